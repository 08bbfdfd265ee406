/* The least that a shell can do: prompt, read a pipeline of paths, and vfork, exec and wait. It has
 * no job control, no language and no line editor. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* NOLINTBEGIN(clang-analyzer-unix.Vfork): the child only moves descriptors. */
static void start(const char* path, int input, int output) {
  if (vfork() != 0) return;
  if (input != STDIN_FILENO) dup2(input, STDIN_FILENO);
  if (output != STDOUT_FILENO) dup2(output, STDOUT_FILENO);
  execl(path, path, (char*)NULL);
  _exit(127);
}
/* NOLINTEND(clang-analyzer-unix.Vfork) */

static void run(char* line) {
  int input = STDIN_FILENO;
  for (const char* path = strtok(line, " |\n"); path != NULL;) {
    const char* const next = strtok(NULL, " |\n");
    int ends[2] = {STDIN_FILENO, STDOUT_FILENO};
    if (next != NULL && pipe2(ends, O_CLOEXEC) != 0) exit(1);
    start(path, input, ends[1]);
    if (input != STDIN_FILENO) close(input);
    if (next != NULL) close(ends[1]);
    input = ends[0];
    path = next;
  }
  while (wait(NULL) > 0) continue;
}

int main(void) {
  const char* const prompt = getenv("PS1");
  char line[4096];
  while (prompt != NULL && write(STDERR_FILENO, prompt, strlen(prompt)) > 0) {
    const ssize_t size = read(STDIN_FILENO, line, sizeof line - 1);
    if (size <= 0) break;
    line[size] = '\0';
    run(line);
  }
  return 0;
}
