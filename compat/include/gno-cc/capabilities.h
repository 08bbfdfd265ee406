/* The variables in which BSD's curses shows the terminal's entry, each with its termcap name. */
#ifndef GNO_CC_CAPABILITIES_H
#define GNO_CC_CAPABILITIES_H

/* clang-format off */
#define GNOCC_TERMINAL_FLAGS(each) \
  each(AM, "am") each(BS, "bs") each(DA, "da") each(EO, "eo") each(HC, "hc") \
  each(IN, "in") each(MI, "mi") each(MS, "ms") each(NC, "nc") each(NS, "ns") \
  each(OS, "os") each(UL, "ul") each(XB, "xb") each(XN, "xn") each(XT, "xt") \
  each(XS, "xs") each(XX, "xx") each(GT, "pt")

#define GNOCC_TERMINAL_STRINGS(each) \
  each(AL, "al") each(BT, "bt") each(CD, "cd") each(CE, "ce") each(CL, "cl") \
  each(CM, "cm") each(CR, "cr") each(CS, "cs") each(DC, "dc") each(DL, "dl") \
  each(DM, "dm") each(DO, "do") each(ED, "ed") each(EI, "ei") each(K0, "k0") \
  each(K1, "k1") each(K2, "k2") each(K3, "k3") each(K4, "k4") each(K5, "k5") \
  each(K6, "k6") each(K7, "k7") each(K8, "k8") each(K9, "k9") each(HO, "ho") \
  each(IC, "ic") each(IM, "im") each(IP, "ip") each(KD, "kd") each(KE, "ke") \
  each(KH, "kh") each(KL, "kl") each(KR, "kr") each(KS, "ks") each(KU, "ku") \
  each(LL, "ll") each(MA, "ma") each(ND, "nd") each(NL, "nl") each(RC, "rc") \
  each(SC, "sc") each(SE, "se") each(SF, "sf") each(SO, "so") each(SR, "sr") \
  each(TA, "ta") each(TE, "te") each(TI, "ti") each(UC, "uc") each(UE, "ue") \
  each(US, "us") each(VB, "vb") each(VS, "vs") each(VE, "ve") each(al, "al") \
  each(dl, "dl") each(sf, "sf") each(sr, "sr") each(AL_PARM, "AL") each(DL_PARM, "DL") \
  each(UP_PARM, "UP") each(DOWN_PARM, "DO") each(LEFT_PARM, "LE") each(RIGHT_PARM, "RI")
/* clang-format on */

#endif
