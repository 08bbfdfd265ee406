/*
 * Each program here is a set of cases, built by gno-cc. With no argument it lists them; with a name
 * it runs that one, and prints "passed" at the end.
 */
#ifndef CASES_H
#define CASES_H

#include <gno/gno.h>
#include <gno/kvm.h>

struct testCase {
  const char* name;
  void (*run)(void);
  struct testCase* next;
};
static struct testCase* cases;

#define CASE(name)                                           \
  static void name(void);                                    \
  __attribute__((constructor)) static void add##name(void) { \
    static struct testCase entry = {#name, name, NULL};      \
    entry.next = cases;                                      \
    cases = &entry;                                          \
  }                                                          \
  static void name(void)

#define CHECK(condition)                                                                           \
  ((condition) ? (void)0                                                                           \
               : (printf("%s:%d: failed: %s (errno %d)\n", __FILE__, __LINE__, #condition, errno), \
                  exit(99)))
#define FAILS(call, number) CHECK((errno = 0, (long)(call) == -1L && errno == (number)))

/* The harness ends a case that never gets there. */
#define AWAIT(condition) \
  while (!(condition)) usleep(500)

/* Waits for a child, which must exit. */
static __inline__ int exitStatus(int pid) {
  union wait status;

  CHECK(pid > 0 && waitpid(pid, &status, 0) == pid && WIFEXITED(status));
  return WEXITSTATUS(status);
}

static __inline__ void killAndCollect(int pid) {
  union wait status;

  CHECK(pid > 0 && kill(pid, SIGKILL) == 0 && waitpid(pid, &status, 0) == pid);
  CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
}

/* procUNUSED for a process that has ended. */
static __inline__ int stateOf(int pid) {
  kvmt* table = kvm_open();
  struct pentry* entry = kvmgetproc(table, pid);
  int state = entry != NULL ? entry->processState : procUNUSED;

  kvm_close(table);
  return state;
}

/* Reads until `text` has come, and checks that nothing else has. */
static __inline__ void expectText(int fd, const char* text) {
  char byte;

  for (; *text != '\0'; text++) CHECK(read(fd, &byte, 1) == 1 && byte == *text);
}

static __inline__ int forever(void) {
  for (;;) pause();
}

static __inline__ void doNothing(int sig, int code) {}

static char* self;
static char** extraWords;

/* A case whose name starts with "helper" is for another case to run, and is not listed. */
int main(int argc, char** argv) {
  struct testCase* each;

  self = argv[0];
  extraWords = argv + 2;
  for (each = cases; each != NULL; each = each->next) {
    int isHelper = strncmp(each->name, "helper", 6) == 0;
    if (argc == 1 && !isHelper) puts(each->name);
    if (argc == 1 || strcmp(each->name, argv[1]) != 0) continue;
    each->run();
    if (!isHelper) puts("passed");
    return 0;
  }
  return argc == 1 ? 0 : 2;
}

#endif
