/* Writes a file, adds to it, renames it, reads it back, and meets the errors on the way. */
#include <errno.h>
#include <stdio.h>

int main(void) {
  char line[20];
  unsigned i, sum = 0;
  FILE *file = fopen("D:DRAFT", "w");
  for (i = 1; i <= 200; ++i) fprintf(file, "%u\n", i);
  fclose(file);
  file = fopen("D:DRAFT", "a");
  fputs("1000\n", file);
  fclose(file);
  rename("D:DRAFT", "NUMBERS.TXT");

  file = fopen("NUMBERS.TXT", "r");
  while (fgets(line, sizeof line, file) && sscanf(line, "%u", &i) == 1) sum += i;
  printf("sum %u, end %d\n", sum, feof(file) != 0);
  fclose(file);

  fclose(fopen("D:GONE", "w"));
  printf("removed %d\n", remove("D:GONE"));
  file = fopen("D:GONE", "r");
  printf("missing %d\n", file == NULL && errno == ENOENT);
  return 0;
}
