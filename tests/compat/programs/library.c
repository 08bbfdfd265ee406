#include <ctype.h>
#include <dirent.h>
#include <err.h>
#include <gno/contrib.h>
#include <netinet/in.h>
#include <orca.h>
#include <sys/param.h>

#include "cases.h"

#define SAME(left, right) (strcmp(left, right) == 0)

CASE(SystemIsGno) {
  CHECK(needsgno() == 1 && kernStatus() && kernVersion() == 0x0206 && toolerror() == 0);
  CHECK(SAME(__prognameGS(), "library") && SAME(__progname, "library") &&
        SAME(shellid(), "BYTEWRKS"));
  CHECK(BSD >= 199306 && getdtablesize() <= FD_SETSIZE && setruid(getuid()) == 0);
  CHECK(SAME(sys_errlist[ENOENT], strerror(ENOENT)) && sys_nerr > ENOENT && setdebug(0) != -1);
}

static int recurse(int depth) {
  volatile char frame[1000];

  frame[0] = 0;
  _assertStack(2000, 7, "deep.c");
  return depth == 0 ? 0 : recurse(depth - 1) + frame[0];
}

CASE(StackCheckMeasures) {
  int used;

  recurse(0);
  _beginStackCheck();
  recurse(20);
  used = _endStackCheck();
  CHECK(used > 20000 && used < 30000 && _getStackBottom() < (unsigned long)&used);
}

static int withErrorsInto(int fd, int (*body)(int)) {
  dup2(fd, STDERR_FILENO);
  return body(-1);
}

static void expectErrors(int (*body)(int), int status, const char* text) {
  int ends[2];

  CHECK(pipe(ends) == 0);
  CHECK(exitStatus(fork2(withErrorsInto, 512, 0, "", 3, ends[1], body)) == status);
  expectText(ends[0], text);
}

CASE(AssertStackStopsEndlessRecursion) {
  expectErrors(recurse, 1, "library: out of stack at deep.c:7\n");
}

CASE(helperReport) { _reportStack(); }

static int runReport(int unused) { return execl(self, "x", "helperReport", NULL); }

CASE(ReportStackSpeaksAtExit) { expectErrors(runReport, 0, "x: stack usage: "); }

static void lastWords(int status) { warnx("leaving with %d", status); }

static int complain(int unused) {
  errno = ENOENT;
  perror("first");
  err_set_exit(lastWords);
  errno = EPERM;
  err(5, "second %d", 2);
}

CASE(ErrorsNameTheProgram) {
  expectErrors(complain, 5,
               "first: No such file or directory\nlibrary: second 2: Operation not permitted\n"
               "library: leaving with 5\n");
}

CASE(ColonPathsWorkAndHostNamesWithColonsStay) {
  struct dirent **entries, *entry;
  DIR* directory;

  CHECK(mkdir("dir") == 0 && close(open("dir:File", O_CREAT | O_WRONLY | O_BINARY)) == 0);
  CHECK(access("dir/File", R_OK | W_OK) == 0 && access(":bin:sh", X_OK) == 0);
  CHECK(fopen("12:30.log", "w") != NULL && access("./12:30.log", F_OK) == 0);
  CHECK(rename("0:dir:File", "dir:other") == 0 && (directory = opendir("0:dir")) != NULL);
  CHECK((entry = readdir(directory)) != NULL && entry->d_namlen == 5 && readdir(directory) == NULL);
  CHECK(scandir("dir", &entries, NULL, alphacasesort) == 1 && entries[0]->d_namlen == 5);
  CHECK(unlink("dir:other") == 0 && rmdir("8:dir") == 0);
}

CASE(PathHelpers) {
  char *words[] = {":bin:ls", "-l", "a", NULL}, path[] = ":a:b";

  CHECK(SAME(basename("/a/b"), "b") && SAME(basename(":a:c"), "c") &&
        SAME(dirname("a/b/c"), "a/b"));
  CHECK(SAME(dirname("a"), ".") && isRootPath(":a") && isRootPath("31/x") && !isRootPath("./a"));
  CHECK(SAME(buildCmd(words), "ls -l a") && putenv("PATH=/none:/bin") == 0);
  CHECK(SAME(buildPath("sh"), "/bin/sh") && buildPath("no-such") == NULL && errno == ENOENT);
  CHECK(SAME(_mapPath(path), ":a:b") && _setPathMapping(1) == 0 && SAME(_mapPath(path), "/a/b"));
  CHECK(chdir(":") == 0 && SAME(LC_ExpandPath("usr/bin"), ":usr:bin"));
}

CASE(EnvironmentCopiesAndStacks) {
  char setting[] = "A=1", *more[] = {"A=2", "B=3", NULL};

  CHECK(environInit() == 0 && putenv(setting) == 0);
  setting[2] = 'x';
  CHECK(environPush() == 0 && buildEnv(more) == 0 && SAME(getenv("A"), "2"));
  environPop();
  CHECK(SAME(getenv("A"), "1") && getenv("B") == NULL);
}

CASE(GetoptStopsAtTheFirstOperandAndRestarts) {
  char* words[] = {"x", "-a", "file", "-b", NULL};

  CHECK(getopt(4, words, "ab") == 'a' && getopt(4, words, "ab") == -1 && optind == 2);
  CHECK(getopt_restart() == 0 && getopt(4, words, "ab") == 'a');
}

CASE(GetoptReadsValuesAndALoneDash) {
  char* words[] = {"x", "-ab1", "-b", "2", "-", "-z", "-b", NULL};

  CHECK(getopt(7, words, ":-ab:") == 'a' && getopt(7, words, ":-ab:") == 'b' && SAME(optarg, "1"));
  CHECK(getopt(7, words, ":-ab:") == 'b' && SAME(optarg, "2") && getopt(7, words, ":-ab:") == '-');
  CHECK(getopt(7, words, ":-ab:") == '?' && optopt == 'z' && getopt(7, words, ":-ab:") == ':');
}

CASE(Strings) {
  char text[] = "aBcb", buffer[12];

  CHECK(stricmp(text, "ABCB") == 0 && strincmp(text, "abx", 2) == 0 && strpos(text, 'z') == -1);
  CHECK(SAME(strlwr(text), "abcb") && strpos(text, 'b') == 1 && strrpos(text, 'b') == 3);
  CHECK(strrpbrk(text, "ac") == text + 2 && SAME(strupr(strrev(text)), "BCBA"));
  CHECK(SAME(strnset(text, '-', 2), "--BA") && SAME(strset(text, '='), "===="));
  CHECK(SAME(c2pstr("a\tb"), "\pa\tb") && SAME(p2cstr("\p\101\x42."), "AB."));
  CHECK(sprintmt(buffer, sizeof buffer, "%s %ld", "number", 1234567L) == buffer + 11);
  CHECK(iscsym('_') && !iscsymf('1') && !isodigit('8') && toint('b') == 11);
  CHECK(SAME(strtok("a b", " "), "a") && SAME(strtok(NULL, NULL), "b") && fclose(NULL) == EOF);
  strmode(S_IFDIR | 0755, buffer);
  CHECK(SAME(buffer, "drwxr-xr-x "));
}

CASE(StringArrays) {
  LC_StringArray_t array = LC_StringArrayNew();
  char* words[] = {"a", "b", "c", "d", "e"};
  int each;

  for (each = 0; each < 5; each++) LC_StringArrayAdd(array, words[each]);
  LC_StringArrayDelete(array, "b");
  CHECK(array->lc_vec[array->lc_used] == NULL && SAME(LC_StringArrayCat(array, 1), "a c d e"));
  LC_StringArrayDestroy(array);
}

CASE(TitleShowsInTheProcessTable) {
  setproctitle("at step %d", 3);
  CHECK(strstr(kvmgetproc(kvm_open(), getpid())->args, "library: at step 3") != NULL);
}

CASE(NetworkTypesHaveGnosShape) {
  struct sockaddr_in address;
  struct fd_set set;

  address.sin_addr.s_addr = htonl(0x01020304);
  CHECK(sizeof address.sin_addr == 4 && address.sin_addr.S_un.S_un_b.s_b2 == 2);
  CHECK(sizeof set == sizeof(fd_set));
}
