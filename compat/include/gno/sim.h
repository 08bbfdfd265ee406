/* The constants of the Serial Interrupt Manager. Its calls need an Apple IIgs. */
#ifndef GNO_CC_GNO_SIM_H
#define GNO_CC_GNO_SIM_H

#define SIMPrinterPort 1
#define SIMModemPort 2
#define SIMIRQ0 3
#define SIMIRQ1 4
#define SIMIRQ2 5
#define SIMIRQ3 6
#define SIMIRQ4 7
#define SIMIRQ5 8
#define SIMIRQ6 9
#define SIMIRQ7 10

#define SIMNoError 0
#define SIMAlreadyInst 1
#define SIMInvalidAddr 2
#define SIMATalkActive 3
#define SIMNotInstalled 4
#define SIMInvalidPort 5
#define SIMNotFound 6
#define SIMNO8259 7

#endif
