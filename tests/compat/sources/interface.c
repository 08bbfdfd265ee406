/* Parts of GNO's headers that the host lacks, or has in another form. */
#include <arpa/tftp.h>
#include <fnmatch.h>
#include <glob.h>
#include <gno/kerntool.h>
#include <gno/signal.h>
#include <gno/wait.h>
#include <grp.h>
#include <net/if.h>
#include <netinet/ip.h>
#include <pwd.h>
#include <regex.h>
#include <resolv.h>
#include <sane.h>
#include <sgtty.h>
#include <stddef.h>
#include <sys/mount.h>
#include <utime.h>
#include <utmp.h>
#include "check.h"

char *alloca();
extern __const char *__const sys_siglist[];
FILE *streams[] = {stdin, stdout};

#if !defined USE_OLD_TTY || !defined IPPORT_RESERVED || !defined FIOSETOWN || __BIND < 19950621
#error A macro is missing.
#endif

int give_up(const char *path, int error) { return 1; }

void patterns() {
  glob_t found;
  regex_t pattern;
  char text[40];

  close(creat("globbed", 0600));
  CHECK(glob("globb*", 0, give_up, &found) == 0 && found.gl_errfunc == give_up);
  SAME(found.gl_pathv[0], "globbed");
  globfree(&found);
  CHECK(regerror(REG_EPAREN | REG_ITOA, NULL, text, sizeof text) == 11);
  SAME(text, "REG_EPAREN");
  pattern.re_endp = "REG_EBRACK";
  CHECK(regerror(REG_ATOI, &pattern, text, sizeof text) && atoi(text) == REG_EBRACK);
  CHECK(regerror(REG_NOMATCH, NULL, text, sizeof text) && strcmp(text, "No match") == 0);
}

void records() {
  static union { u_char bytes[12]; HEADER name; struct tftphdr file; struct ip_timestamp stamp; }
      packet = {{1, 2, 3, 0x40, 'x'}};
  struct state *resolver = &_res;
  FontID font;
  int ends[2], owner = getpid(), error = 0;

  CHECK(packet.name.pr && !packet.name.ra && _getshort(packet.bytes) == 0x102 && _getlong(packet.bytes) == 0x1020340);
  CHECK(ntohs(packet.file.th_u.tu_block) == 0x340 && packet.file.th_msg[0] == 'x');
  CHECK(packet.stamp.ipt_oflw == 4 && ntohl(packet.stamp.ipt_timestamp.ipt_time[0]) >> 24 == 'x');
  CHECK(res_init() == 0 && resolver->options & RES_INIT && (IFF_CANTCHANGE & IFF_POINTTOPOINT) != 0);
  CHECK(sizeof(struct lastlog) - offsetof(struct lastlog, ll_wtmpent) == 4 && sizeof(ptrdiff_t) == sizeof(char *));
  font.fidLong = 0;
  font.fidRec.fontStyle = boldMask;
  CHECK(font.fidLong != 0 && sizeof font == 4 && sizeof(Region) == 10);

  socketpair(AF_UNIX, SOCK_STREAM, 0, ends);
  CHECK(ioctl(ends[0], FIOSETOWN, &owner) == 0 && ioctl(ends[0], FIOGETOWN, &error) == 0 && error == owner);
  CHECK(ioctl(ends[0], TIOCREMOTE, &owner) == -1 && errno == ENOTTY);
  KSetGNOQuitRec(0, NULL, 0, &error);
}

/* The worked example that most books on DES use. */
void cipher() {
  unsigned long long key = 0x133457799BBCDFF1, plain = 0x0123456789ABCDEF, secret = 0x85E813540F0AB405;
  char bits[64];
  int at;

  for (at = 0; at < 64; at++) bits[at] = key >> (63 - at) & 1;
  setkey(bits);
  for (at = 0; at < 64; at++) bits[at] = plain >> (63 - at) & 1;
  encrypt(bits, 0);
  for (at = 0; at < 64; at++) CHECK(bits[at] == (secret >> (63 - at) & 1));
  encrypt(bits, 1);
  for (at = 0; at < 64; at++) CHECK(bits[at] == (plain >> (63 - at) & 1));
}

char *shown(int style, int digits, extended number) {
  static char text[DECSTROUTLEN + 1];
  DecForm form = {style, digits};
  Decimal record;

  s_num2dec(&form, number, &record);
  s_dec2str(&form, &record, text);
  return text;
}

int scans(char *text, int length, int is_prefix, extended number) {
  Decimal record;
  short index = 0, valid;

  s_str2dec(text, &index, &record, &valid);
  return index == length && valid == is_prefix && s_relation(s_dec2num(&record), number) == (length ? EQUALTO : UNORDERED);
}

void numerics() {
  volatile extended one = 1, third;
  environment saved;

  SAME(shown(FLOATDECIMAL, 3, 1234.5), " 1.23e+3");
  SAME(shown(FLOATDECIMAL, 1, -0.096), "-1e-1");
  SAME(shown(FLOATDECIMAL, 2, 0), " 0.0e+0");
  SAME(shown(FIXEDDECIMAL, 3, -0.0126), "-0.013");
  SAME(shown(FIXEDDECIMAL, -2, 1260), "1300");
  SAME(shown(FIXEDDECIMAL, 2, 0), "0.00");
  SAME(shown(FIXEDDECIMAL, 2, 1e40), "?");
  SAME(shown(FIXEDDECIMAL, 2, -s_inf()), "-INF");
  CHECK(scans(" -012.50e1x", 10, 0, -125) && scans("12E-", 2, 1, 12) && scans(".0625", 5, 1, 0.0625));
  CHECK(scans("inf", 3, 1, s_inf()) && scans("-IN", 0, 1, 0) && scans("x", 0, 0, 0));
  CHECK(s_classcomp(0.25) == ZERONUM && s_classcomp(7) == NORMALNUM && s_classcomp(1e19) == QNAN);

  s_setenvironment(IEEEDEFAULTENV);
  s_setround(UPWARD);
  s_sethalt(DIVBYZERO, 1);
  s_procentry(&saved);
  CHECK(s_getround() == TONEAREST && !s_testhalt(DIVBYZERO) && !s_testexception(INEXACT));
  s_setprecision(FLOATPRECISION);
  third = one / 3;
  CHECK(s_getprecision() == EXTPRECISION || third == (float)third);
  s_procexit(saved);
  CHECK(s_getround() == UPWARD && s_testhalt(DIVBYZERO) && s_testexception(INEXACT) && s_getprecision() == EXTPRECISION);
  s_setenvironment(IEEEDEFAULTENV);
}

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

  patterns();
  records();
  cipher();
  numerics();
}
