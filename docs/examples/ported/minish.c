/*
 * A small job-control shell, written as for GNO. It launches a job in the order that gsh does: the
 * first stage makes the group, each stage joins it, and a background job gives the terminal back.
 *
 *     gno-cc -o minish minish.c
 *
 * It knows `a | b`, a final `&`, `fg`, `jobs` and `exit`.
 */
#include <fcntl.h>
#include <gno/gno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#pragma stacksize 2048

#define JOBS 8
#define STAGES 8
#define LINE 256

#define FIRST 1      /* This stage makes the group. */
#define GIVES_BACK 2 /* This stage ends a background launch. */

static struct job {
  int pids[STAGES]; /* Zero once a stage has ended. */
  int live, stopped;
  char text[LINE];
} jobs[JOBS];

static struct job* volatile foreground;
static int tty, shell;
static int launched; /* A semaphore: the newest stage is done with the shell's memory. */

static void setKeys(sig_t action) {
  signal(SIGINT, action);
  signal(SIGQUIT, action);
  signal(SIGTSTP, action);
}

#pragma databank 1

/* Runs in the child. */
static int runStage(char* command, int in, int out, int unused, int role) {
  char line[LINE], name[LINE] = "";
  char* path;

  if (role & FIRST) tcnewpgrp(tty);
  settpgrp(tty);
  if (role & GIVES_BACK) tctpgrp(tty, shell);

  dup2(in, STDIN_FILENO);
  dup2(out, STDOUT_FILENO);
  if (in != STDIN_FILENO) close(in);
  if (out != STDOUT_FILENO) close(out);
  if (unused != -1) close(unused);
  close(tty);

  strcpy(line, command);
  sscanf(line, "%s", name);
  if ((path = buildPath(name)) != NULL) strcpy(name, path);
  free(path); /* The heap is the shell's, so exec would not free this. */
  ssignal(launched);

  setKeys(SIG_DFL);
  _execve(name, line);
  fprintf(stderr, "%s: not found\n", name);
  return 127;
}

/* GNO's wait also returns for a child that has stopped. */
static void childChanged(int sig, int code) {
  union wait status;
  int pid = wait(&status), stage;
  struct job* job;

  for (job = jobs; job < jobs + JOBS; job++) {
    for (stage = 0; stage < STAGES; stage++) {
      if (job->pids[stage] != pid) continue;
      if (WIFSTOPPED(status)) {
        job->stopped++;
      } else {
        job->pids[stage] = 0;
        job->live--;
      }
      if (job == foreground && job->stopped >= job->live) {
        tctpgrp(tty, shell);
        foreground = NULL;
      }
    }
  }
}

#pragma databank 0

static void show(struct job* job) {
  printf("[%d] %s %s\n", (int)(job - jobs) + 1, job->stopped ? "Stopped" : "Running", job->text);
}

static void await(struct job* job) {
  for (foreground = job; foreground != NULL;) sigpause(0L);
  if (job->live > 0) show(job);
}

static void launch(struct job* job, char* line) {
  char *command, *ampersand = strrchr(line, '&');
  int in = STDIN_FILENO, ends[2], role, pid;

  memset(job, 0, sizeof *job);
  if (ampersand != NULL) *ampersand = '\0';
  strcpy(job->text, line);

  for (role = FIRST; (command = strsep(&line, "|")) != NULL; role = 0) {
    ends[0] = -1;
    ends[1] = STDOUT_FILENO;
    if (line == NULL && ampersand != NULL) role |= GIVES_BACK;
    if (job->live == STAGES || (line != NULL && pipe(ends) == -1)) break;
    /* Six words of arguments: two for the pointer, and one for each int. */
    pid = fork2(runStage, 1024, 0, "stage", 6, command, in, ends[1], ends[0], role);
    if (in != STDIN_FILENO) close(in);
    if (ends[1] != STDOUT_FILENO) close(ends[1]);
    in = ends[0];
    if (pid == -1) break;
    job->pids[job->live++] = pid;
    swait(launched);
  }
  if (command != NULL) {
    fprintf(stderr, "minish: cannot start every stage\n");
    if (in > STDERR_FILENO) close(in);
    tctpgrp(tty, shell);
  } else if (ampersand != NULL) {
    show(job);
  } else {
    await(job);
  }
}

static void resume(struct job* job) {
  int stage = 0;

  while (job->pids[stage] == 0) stage++;
  tctpgrp(tty, job->pids[stage]);
  job->stopped = 0;
  kill(-_getpgrp(job->pids[stage]), SIGCONT);
  await(job);
}

static void obey(char* line) {
  struct job *job, *newest = NULL, *vacant = NULL;

  for (job = jobs; job < jobs + JOBS; job++) {
    if (job->live > 0) newest = job;
    if (job->live == 0 && vacant == NULL) vacant = job;
    if (job->live > 0 && strcmp(line, "jobs") == 0) show(job);
  }
  if (strcmp(line, "fg") == 0) {
    if (newest != NULL) resume(newest);
  } else if (vacant == NULL) {
    fprintf(stderr, "minish: too many jobs\n");
  } else if (line[0] != '\0' && strcmp(line, "jobs") != 0) {
    launch(vacant, line);
  }
}

int main(void) {
  char line[LINE];
  long mask;

  shell = getpid();
  launched = screate(0);
  if ((tty = open(".tty", O_RDWR)) == -1 || tcnewpgrp(tty) == -1 || settpgrp(tty) == -1) {
    perror("minish: .tty");
    return 1;
  }
  setKeys(SIG_IGN);
  signal(SIGCHLD, childChanged);

  for (;;) {
    printf("%% ");
    fflush(stdout);
    if (fgets(line, sizeof line, stdin) == NULL) return 0;
    line[strcspn(line, "\n")] = '\0';
    if (strcmp(line, "exit") == 0) return 0;
    mask = sigblock(sigmask(SIGCHLD)); /* The handler must not see a job half made. */
    obey(line);
    sigsetmask(mask);
  }
}
