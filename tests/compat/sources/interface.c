/* Parts of GNO's headers that the host lacks, or has in another form. */
#include <fnmatch.h>
#include <gno/kerntool.h>
#include <gno/signal.h>
#include <gno/wait.h>
#include <grp.h>
#include <pwd.h>
#include <regex.h>
#include <sane.h>
#include <sys/mount.h>
#include <utime.h>
#include <utmp.h>
#include "check.h"

char *alloca();
extern __const char *__const sys_siglist[];
FILE *streams[] = {stdin, stdout};

main() {
  struct passwd *root = getpwuid(0);
  struct statfs disk;
  struct timespec spec;
  struct timeval value = {1, 2};
  struct utimbuf times = {5, 6};
  struct stat file;
  char options[] = "ro, size=4 odd", *rest = options, *text, *names[] = {"size", "ro", NULL};
  FILE *saved = stdout;
  regex_t pattern;
  fd_set set;
  extended seed = 1;
  short quotient;
  int error = 0, count;

  FD_ZERO(&set);
  FD_SET(1, &set);
  TIMEVAL_TO_TIMESPEC(&value, &spec);
  CHECK(set.fds_bits[0] == 2 && spec.ts_nsec == 2000 && stdout->_file == STDOUT_FILENO);
  CHECK(streams[0] == stdin && streams[1] == stdout && htons(1) == ntohs(1) && sys_siglist[SIGINT]);
  CHECK(*root->pw_class == 0 && root->pw_expire == 0 && root->pw_fields & _PWF_SHELL && setpwent() && setgrent());
  CHECK(statfs(".", &disk) == 0 && disk.f_bsize > 0 && disk.f_fsid.lo == 1 && disk.f_type == MOUNT_HFS);
  CHECK(sizeof(struct wtmp) == sizeof(struct utmp) && fnmatch("A*", "ab", FNM_IGNORECASE) == 0);
  for (count = 0; count < 100; count++) CHECK(rand() <= 32767);
  text = alloca(300);
  for (count = 0; count < 299; count++) text[count] = 'a' + count % 26;
  text[count] = 0;
  for (count = 1; count < 299; count++) {
    strcpy(text, text + 1);
    CHECK(text[0] == 'a' + count % 26 && text[298 - count] == 'a' + 298 % 26);
  }

  stdout = fopen("out", "w");
  printf("abc");
  fclose(stdout);
  stdout = saved;
  CHECK(utime("0:out", &times) == 0 && stat("out", &file) == 0 && file.st_size == 3 && file.st_mtime == 6);

  CHECK(getsubopt(&rest, names, &text) == 1 && getsubopt(&rest, names, &text) == 0 && *text == '4');
  CHECK(getsubopt(&rest, names, &text) == -1 && strcmp(suboptarg, "odd") == 0 && *rest == 0);
  CHECK(Kkill(Kgetpid(), 0, &error) == 0 && error == 0 && Kdup(-1, &error) == -1 && error == EBADF);

  pattern.re_endp = (text = "a.*tail") + 3;
  CHECK(regcomp(&pattern, text, REG_NOSPEC | REG_PEND) == 0);
  CHECK(regexec(&pattern, "a.*", 0, NULL, 0) == 0 && regexec(&pattern, "ab", 0, NULL, 0) != 0);

  CHECK(s_randomx(&seed) == 16807 && s_remainder(11, 4, &quotient) == -1 && quotient == 3);
  CHECK(s_relation(1, s_nan(NANDIV)) == UNORDERED && s_classdouble(0) == ZERONUM && s_copysign(-1, 2) == -2);
  CHECK(s_fabs(s_annuity(1, 2) - 0.75) < 1e-9 && s_scalb(3, 1) == 8);
}
