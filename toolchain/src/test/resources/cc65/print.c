/* Prints through stdio, with arithmetic from cc65's run-time, and ends with the heap in use. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned long fib(unsigned char n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }

int main(void) {
  char *big = malloc(20000);
  strcpy(big + 19990, "heap");
  printf("%lu %5d|%-4x|%s\n", fib(15) * 100000UL, -42, 0xBEE, big + 19990);
  fputs("to stderr\n", stderr);
  return 0;
}
