/* The terminal interface of 4.3BSD, which is GNO's. The runtime maps it onto termios. */
#ifndef GNO_CC_SGTTY_H
#define GNO_CC_SGTTY_H

struct sgttyb {
  char sg_ispeed;
  char sg_ospeed;
  char sg_erase;
  char sg_kill;
  short sg_flags;
};

/* In both of these, -1 turns a key off. */
struct tchars {
  char t_intrc, t_quitc, t_startc, t_stopc, t_eofc, t_brkc;
};
struct ltchars {
  char t_suspc, t_dsuspc, t_rprntc, t_flushc, t_werasc, t_lnextc;
};

/* Requests that the runtime answers itself. No Linux driver uses this range. */
#define GNOCC_REQUEST(number) (0x474e00 + (number))
#define TIOCGETP GNOCC_REQUEST(1)
#define TIOCSETP GNOCC_REQUEST(2)
#define TIOCSETN GNOCC_REQUEST(3)
#define TIOCGETC GNOCC_REQUEST(4)
#define TIOCSETC GNOCC_REQUEST(5)
#define TIOCGLTC GNOCC_REQUEST(6)
#define TIOCSLTC GNOCC_REQUEST(7)
#define TIOCLGET GNOCC_REQUEST(8)
#define TIOCLSET GNOCC_REQUEST(9)
#define TIOCLBIS GNOCC_REQUEST(10)
#define TIOCLBIC GNOCC_REQUEST(11)
#define TIOCFLUSH GNOCC_REQUEST(12)
#define TIOCHPCL GNOCC_REQUEST(13)
#define TIOCSTOP GNOCC_REQUEST(14)
#define TIOCSTART GNOCC_REQUEST(15)
#define TIOCSDTR GNOCC_REQUEST(16)
#define TIOCCDTR GNOCC_REQUEST(17)
#define TIOCDRAIN GNOCC_REQUEST(18)
#define TIOCGETA GNOCC_REQUEST(19)
#define TIOCSETA GNOCC_REQUEST(20)
#define TIOCSETAW GNOCC_REQUEST(21)
#define TIOCSETAF GNOCC_REQUEST(22)
#define TIOCGHUP GNOCC_REQUEST(23)
#define TIOCSHUP GNOCC_REQUEST(24)
/* The IIgs console's keyboard map, which no host terminal has: ENOTTY. */
#define TIOCGETK GNOCC_REQUEST(25)
#define TIOCSETK GNOCC_REQUEST(26)
#define OAMAP 1
#define OA2META 2
#define OA2HIBIT 4
#define VT100ARROW 8

/* For TIOCSHUP: which line, if any, reports the carrier. */
#define CDxNIL 0x00
#define CDxGPI 0x08
#define CDxCTS 0x20

#define OTTYDISC 0
#define TTYDISC 0
#define NETLDISC 1
#define NTTYDISC 2

/* sg_flags */
#define TANDEM 0x0001
#define CBREAK 0x0002
#define LCASE 0x0004
#define CRMOD 0x0010
#define RAW 0x0020
#define ODDP 0x0040
#define EVENP 0x0080
#define ANYP 0x00c0
#define NLDELAY 0x0300
#define NL2 0x0200
#define NL3 0x0300
#define TBDELAY 0x0c00
#define CRDELAY 0x3000
#define VTDELAY 0x4000
#define BSDELAY 0x8000
#define ALLDELAY 0xff00

/* The local mode word */
#define LCRTBS 0x0001
#define LPRTERA 0x0002
#define LCRTERA 0x0004
#define LTILDE 0x0008
#define LMDMBUF 0x0010
#define LLITOUT 0x0020
#define LTOSTOP 0x0040
#define LFLUSHO 0x0080
#define LNOHANG 0x0100
#define LPASSOUT 0x0200
#define LCRTKIL 0x0400
#define LPASS8 0x0800
#define LCTLECH 0x1000
#define LPENDIN 0x2000
#define LDECCTQ 0x4000
#define LNOFLSH 0x8000

/* The same bits, as the upper half of a long whose lower half is sg_flags */
#define CRTBS (LCRTBS * 0x10000L)
#define PRTERA (LPRTERA * 0x10000L)
#define CRTERA (LCRTERA * 0x10000L)
#define TILDE (LTILDE * 0x10000L)
#define MDMBUF (LMDMBUF * 0x10000L)
#define LITOUT (LLITOUT * 0x10000L)
#define NOHANG (LNOHANG * 0x10000L)
#define CRTKIL (LCRTKIL * 0x10000L)
#define PASS8 (LPASS8 * 0x10000L)
#define CTLECH (LCTLECH * 0x10000L)
#define DECCTQ (LDECCTQ * 0x10000L)

/* Names that <termios.h> has too */
#ifndef _TERMIOS_H
#define TOSTOP (LTOSTOP * 0x10000L)
#define FLUSHO (LFLUSHO * 0x10000L)
#define PENDIN (LPENDIN * 0x10000L)
#define NOFLSH (LNOFLSH * 0x10000L)
#define ECHO 0x0008
#define NL0 0
#define NL1 0x0100
#define TAB0 0
#define TAB1 0x0400
#define TAB2 0x0800
#define XTABS 0x0c00
#define CR0 0
#define CR1 0x1000
#define CR2 0x2000
#define CR3 0x3000
#define FF0 0
#define FF1 0x4000
#define BS0 0
#define BS1 0x8000
#define B0 0
#define B50 1
#define B75 2
#define B110 3
#define B134 4
#define B150 5
#define B200 6
#define B300 7
#define B600 8
#define B1200 9
#define B1800 10
#define B2400 11
#define B4800 12
#define B9600 13
#define B19200 14
#define B38400 15
#define B57600 16
#define B115200 17
#define EXTA B19200
#define EXTB B38400
#endif

#endif
