/* The desktop's part of <types.h>. No call here takes these, but a program may keep data in them.
 */
#ifndef GNO_CC_DESKTOP_RECORDS_H
#define GNO_CC_DESKTOP_RECORDS_H

typedef Byte Pattern[32], *PatternPtr, Mask[8];
typedef Word ColorTable[16], *ColorTablePtr, **ColorTableHndl;

typedef Integer TextStyle;
#define plainMask 0
#define boldMask 1
#define italicMask 2
#define underlineMask 4
#define outlineMask 8
#define shadowMask 16

#define fFastPortAware 0x4000
#define fUseShadowing 0x8000

typedef struct LocInfo {
  Word portSCB;
  Pointer ptrToPixImage;
  Word width;
  Rect boundsRect;
} LocInfo, *LocInfoPtr, **LocInfoHndl;

typedef struct Region {
  Word rgnSize;
  Rect rgnBBox;
} Region, *RegionPtr, **RegionHndl;

typedef struct Font {
  Word offseToMF, family;
  TextStyle style;
  Word size, version, fbrExtent, highowTLoc;
} Font, *FontPtr, **FontHndl;

typedef union FontID {
  struct {
    Word famNum;
    Byte fontStyle, fontSize;
  } fidRec;
  Long fidLong;
} FontID, *FontIDPtr, **FontIDHndl;

typedef struct QDProcs {
  VoidProcPtr stdText, stdLine, stdRect, stdRRect, stdOval, stdArc, stdPoly, stdRgn, stdPixels,
      stdComment, stdTxMeas, stdTxBnds, stdGetPic, stdPutPic;
} QDProcs, *QDProcsPtr, **QDProcsHndl;

typedef struct GrafPort {
  LocInfo portInfo;
  Rect portRect;
  RegionHndl clipRgn, visRgn;
  Pattern bkPat;
  Point pnLoc, pnSize;
  Word pnMode;
  Pattern pnPat;
  Mask pnMask;
  Word pnVis;
  FontHndl fontHandle;
  FontID fontID;
  Word fontFlags, txSize;
  TextStyle txFace;
  Word txMode;
  Fixed spExtra, chExtra;
  Word fgColor, bgColor;
  Handle picSave, rgnSave, polySave;
  QDProcsPtr grafProcs;
  Word arcRot;
  Longint userField, sysField;
} GrafPort, *GrafPortPtr, **GrafPortHndl, *WindowPtr;

typedef struct CtlRec {
  struct CtlRec** ctlNext;
  WindowPtr ctlOwner;
  Rect ctlRect;
  Byte ctlFlag, ctlHilite;
  Word ctlValue;
  LongProcPtr ctlProc, ctlAction;
  Longint ctlData, ctlRefCon;
  Pointer ctlColor;
  Byte ctlReserved[16];
  LongWord ctlID;
  Word ctlMoreFlags, ctlVersion;
} CtlRec, *CtlRecPtr, **CtlRecHndl, ***CtlRecHndlPtr;

typedef struct BarColors {
  Word barOutline, barNorArrow, barSelArrow, barArrowBack, barNorThumb, barSelThumb, barPageRgn,
      barInactive;
} BarColors, *BarColorsPtr, **BarColorsHndl;

typedef struct EventRecord {
  Word what;
  LongWord message, when;
  Point where;
  Word modifiers;
  LongWord wmTaskData, wmTaskMask, wmLastClickTick;
  Word wmClickCount;
  LongWord wmTaskData2, wmTaskData3, wmTaskData4;
  Point wmLastClickPt;
} EventRecord, *EventRecordPtr, **EventRecordHndl, WmTaskRec, *WmTaskRecPtr;

#endif
