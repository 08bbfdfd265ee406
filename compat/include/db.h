/* The types of Berkeley DB 1.85. GNO has this header but no library for it, so dbopen does not
 * link. */
#ifndef GNO_CC_DB_H
#define GNO_CC_DB_H

#define RET_ERROR (-1)
#define RET_SUCCESS 0
#define RET_SPECIAL 1
#define MAX_PAGE_NUMBER 0xffffffff
#define MAX_PAGE_OFFSET 65535
#define MAX_REC_NUMBER 0xffffffff

#define R_CURSOR 1
#define R_FIRST 3
#define R_IAFTER 4
#define R_IBEFORE 5
#define R_LAST 6
#define R_NEXT 7
#define R_NOOVERWRITE 8
#define R_PREV 9
#define R_SETCURSOR 10
#define R_RECNOSYNC 11
#define R_DUP 1
#define R_FIXEDLEN 1
#define R_NOKEY 2
#define R_SNAPSHOT 4
#define DB_LOCK 0x2000
#define DB_SHMEM 0x4000
#define DB_TXN 0x8000
#define BTREEMAGIC 0x053162
#define BTREEVERSION 3
#define HASHMAGIC 0x061561
#define HASHVERSION 2

typedef u_int32_t pgno_t, recno_t;
typedef u_int16_t indx_t;
typedef enum { DB_BTREE, DB_HASH, DB_RECNO } DBTYPE;

typedef struct {
  void* data;
  size_t size;
} DBT;

typedef struct __db {
  DBTYPE type;
  int (*close)(), (*del)(), (*get)(), (*put)(), (*seq)(), (*sync)(), (*fd)();
  void* internal;
} DB;

typedef struct {
  u_long flags;
  u_int cachesize, psize;
  int maxkeypage, minkeypage, lorder, (*compare)();
  size_t (*prefix)();
} BTREEINFO;

typedef struct {
  u_int bsize, ffactor, nelem, cachesize;
  u_int32_t (*hash)();
  int lorder;
} HASHINFO;

typedef struct {
  u_long flags;
  u_int cachesize, psize;
  int lorder;
  size_t reclen;
  u_char bval;
  char* bfname;
} RECNOINFO;

DB* dbopen(const char*, int, int, DBTYPE, const void*);

#endif
