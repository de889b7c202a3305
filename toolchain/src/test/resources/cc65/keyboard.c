/* Reads lines from E:, and single keys from K:. */
#include <conio.h>
#include <stdio.h>

int main(void) {
  char name[20];
  int a, b;
  fgets(name, sizeof name, stdin);
  scanf("%d %d", &a, &b);
  printf("%d for %s", a * b, name);
  while (!kbhit()) {}
  a = cgetc();
  printf("keys %c%c\n", a, cgetc());
  return 0;
}
