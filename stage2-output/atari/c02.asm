  PROCESSOR 6502
;7: #include <tool.h02>
;#begin <tool.h02>
;6: #define EOL $0A
;7: #define EOT $00
;9: void main();
;10: void quit();
;12: char tofile;
;13: void out();
;14: void outeol();
;15: void outs();
;16: void outln();
;17: void outhex();
;18: void outdec();
;19: char ask();
;21: char innam[15];
;22: char linelo, linehi;
;23: char depth;
;24: void open();
;25: char inchr();
;26: char inrow();
;27: char enter();
;28: enum {OPENED, NOFILE, TODEEP};
;29: void leave();
;31: void create();
;32: void finish();
;34: char memlo;
;35: char memhi;
;36: char page1[255], page2[255], page3[255], page4[255], page5[255], page6[255];
;38: char ptrlo, ptrhi;
;39: void point();
;40: char peek();
;41: void poke();
;42: void step();
;43: char altlo, althi;
;44: char peek2();
;45: void poke2();
;49: #pragma zeropage $90 $AF
;50: #include "cio.h02"
;#begin "cio.h02"
;4: #define OSEOL $9B   // ends a line in ATASCII
;5: #define OSBUF 250   // the bytes moved at a time: two sectors
;7: char rdbuf[255];    // the part of the innermost input that is in hand
;8: char rdkept[255];   // the states of the inputs that wait, 32 bytes for each
;9: char wrbuf[255];    // what is not yet written of the output
;11: char osiocb;        // the IOCB in use, times 16
;12: char oscio();       // calls CIO with it, and returns the status
;13: void osshow();      // osshow(c): writes an ASCII character to the screen; keeps X
;14: void osexit();      // goes back to the DOS
;16: char oslo, oshi;    // a pointer for names and strings
;17: char osget();       // osget(n): the byte n places after it; keeps X
;18: void osput();       // osput(b, n): stores b there; keeps X
;20: char rdpos;         // the place in rdbuf of the next byte
;21: char rdstop;        // the bytes in rdbuf
;22: char rdbyte();      // the next byte, or 0 at the end; calls rdload() for more; keeps X
;23: char rdcopy();      // first moves plain characters from rdbuf to page1, from X on and short
;26: char wrpos;         // the bytes in wrbuf
;27: void wrbyte();      // wrbyte(b): stores it; calls wrsave() when wrbuf is full; keeps X
;29: #include "layout.a02"
;#begin "layout.a02"
; A tool's memory map and start.

; Page zero. The OS has the lower half, and C02 allots from $90 on.
LINELO  EQU $80
LINEHI  EQU $81
OSIOCB  EQU $82
OSLO    EQU $83
OSHI    EQU $84
PTRLO   EQU $85
PTRHI   EQU $86
ALTLO   EQU $87
ALTHI   EQU $88
TOFILE  EQU $89
DEPTH   EQU $8A
MEMLO   EQU $8B
MEMHI   EQU $8C
RDPOS   EQU $8D
RDSTOP  EQU $8E
WRPOS   EQU $8F

; Above DOS 2 and its buffers. Page $29 is that of binary.h02.
PAGE1   EQU $2000
PAGE2   EQU $2100
PAGE3   EQU $2200
PAGE4   EQU $2300
PAGE5   EQU $2400
PAGE6   EQU $2500
RDBUF   EQU $2600
RDKEPT  EQU $2700
INNAM   EQU $27E0       ; the eighth input never waits
WRBUF   EQU $2800

        ORG $2A00
        LDX #>L_END
        INX
        STX MEMLO
        JSR OSINIT
        JSR MAIN
        JMP QUIT
;#end
;30: #include "os.a02"
;#begin "os.a02"
; The console of the Atari's OS, in ASCII, and the way back to its DOS. Both system.h02 and
; tool.h02 stand on this file. The OS's names begin with A_, which keeps them out of a
; program's way.

A_DOSVEC EQU $000A
A_CH     EQU $02FC      ; the code of a key that waits, or $FF
A_ICCOM  EQU $0342      ; the first IOCB's command,
A_ICBAL  EQU $0344      ; buffer,
A_ICBLL  EQU $0348      ; length
A_ICAX1  EQU $034A      ; and mode
A_CIOV   EQU $E456

A_EOL    EQU $9B
A_KEYS   EQU $70        ; the IOCB that K: borrows, times 16

; Writes the character in A to E:, and keeps A, X and Y. CR, LF and CR LF each end a line.
A_SHOW: STA A_THIS
        TXA
        PHA
        TYA
        PHA
        LDY A_LAST
        LDA A_THIS
        STA A_LAST
        BEQ A_SHOWN
        CMP #10
        BNE A_CODE
        CPY #13
        BEQ A_SHOWN
A_CODE: CMP #7
        BCC A_PLAIN
        CMP #14
        BCS A_SIGN
        TAY
        LDA A_CTRLS-7,Y
        BNE A_PLAIN
A_SIGN: CMP #$7D        ; the editor would obey these three, unless ESC comes first
        BCC A_PLAIN
        CMP #$80
        BCS A_PLAIN
        LDA #$1B
        JSR A_PUT
        LDA A_THIS
A_PLAIN: JSR A_PUT
A_SHOWN: PLA
        TAY
        PLA
        TAX
        LDA A_THIS
        RTS

A_THIS: DC 0
A_LAST: DC 0
A_CTRLS: DC $FD,$1E,$7F,A_EOL,$1D,$7D,A_EOL     ; ATASCII for the codes 7 to 13

; Writes the ATASCII code in A to E:.
A_PUT:  LDX #0
        LDY #11

; Gives IOCB X the command Y with a length of 0, so that one byte goes by way of A.
A_BYTE: PHA
        TYA
        STA A_ICCOM,X
        LDA #0
        STA A_ICBLL,X
        STA A_ICBLL+1,X
        PLA
        JMP A_CIOV

; Waits for a key, and returns its ATASCII code, or 0 for BREAK and control-3.
A_KEY:  LDX #A_KEYS
        LDA #<A_KNAME
        STA A_ICBAL,X
        LDA #>A_KNAME
        STA A_ICBAL+1,X
        LDA #4
        STA A_ICAX1,X
        LDY #3          ; open
        JSR A_BYTE
        LDY #7          ; get
        JSR A_BYTE
        BPL A_GOT
        LDA #0
A_GOT:  PHA
        LDY #12         ; close
        JSR A_BYTE
        PLA
        RTS

A_KNAME: DC "K:",A_EOL

; Goes back to the DOS. One that is in RAM may clear the screen for its menu, so a key
; must be pressed first.
A_EXIT: LDA A_DOSVEC+1
        CMP #$C0
        BCS A_GONE
        JSR A_KEY
A_GONE: JMP (A_DOSVEC)
;#end
;#begin "cio.a02"
; See cio.h02.

OSSHOW  EQU A_SHOW
OSEXIT  EQU A_EXIT

OSCIO:  LDX OSIOCB
        JSR A_CIOV
        TYA
        RTS

OSGET:  TAY
        LDA (OSLO),Y
        RTS

OSPUT:  STA (OSLO),Y
        RTS

RDCOPY: LDY RDPOS
        DEY
RDNEXT: INY
        INX             ; one ahead, so as to be 0 at the last place of PAGE1
        BEQ RDHALT
        CPY RDSTOP
        BEQ RDHALT
        LDA RDBUF,Y
        BMI RDHALT
        STA PAGE1-1,X
        CMP #$20
        BCS RDNEXT
RDHALT: STY RDPOS
        DEX

RDBYTE: LDY RDPOS
        CPY RDSTOP
        BEQ RDTURN
RDTAKE: INC RDPOS
        LDA RDBUF,Y
        RTS
RDTURN: TXA
        PHA
        JSR RDLOAD
        PLA
        TAX
        LDY #0
        LDA RDSTOP
        BNE RDTAKE
        RTS

WRBYTE: LDY WRPOS
        STA WRBUF,Y
        INC WRPOS
        CPY #250-1      ; OSBUF
        BEQ WRTURN
        RTS
WRTURN: TXA
        PHA
        JSR WRSAVE
        PLA
        TAX
        RTS
;#end
;#end
;51: #include <toolbox.c02>
;#begin <toolbox.c02>
;4: zeropage char osarg;           // an argument
OSARG  EQU $90
;5: zeropage char osidx;           // a place in a string, or in the powers of ten
OSIDX  EQU $91
;6: zeropage char osnlo, osnhi;    // what is left of a number
OSNLO  EQU $92
OSNHI  EQU $93
;7: zeropage char osfig;           // its next digit
OSFIG  EQU $94
;8: zeropage char osseen;          // not zero once a digit has been written
OSSEEN  EQU $95
;10: const char oshex = "0123456789ABCDEF";
;11: const char ostlo = {$10, $E8, $64, $0A};   // 10000, 1000, 100 and 10
;12: const char osthi = {$27, $03, $00, $00};
;14: void point() {
POINT
;15: ptrlo = X;
  TXA
  STA PTRLO
;16: ptrhi = Y;
  TYA
  STA PTRHI
;17: }
  RTS
;19: void step(osarg) {
STEP
  STA OSARG
;20: ptrlo = ptrlo + osarg;
  LDA PTRLO
  CLC
  ADC OSARG
  STA PTRLO
;21: if (A < osarg) ptrhi++;
  CMP OSARG
  BCS F_0001
  INC PTRHI
F_0001
;22: }
  RTS
;25: void osaim() {
OSAIM
;26: oslo = X;
  TXA
  STA OSLO
;27: oshi = Y;
  TYA
  STA OSHI
;28: }
  RTS
;31: void ostext() {
OSTEXT
;32: for (osidx = 0; osget(osidx); osidx++) out(A);
  LDA #$00
  STA OSIDX
L_0002
  LDA OSIDX
  JSR OSGET
  ORA #$00
  BNE T_0002
  JMP X_0002
C_0002
  INC OSIDX
  JMP L_0002
T_0002
  JSR OUT
  JMP C_0002
X_0002
;33: }
  RTS
;35: void outs() {
OUTS
;36: osaim();
  JSR OSAIM
;37: ostext();
  JSR OSTEXT
;38: }
  RTS
;40: void outeol() {
OUTEOL
;41: out(#EOL);
  LDA #$0A
  JSR OUT
;42: }
  RTS
;44: void outln() {
OUTLN
;45: outs();
  JSR OUTS
;46: outeol();
  JSR OUTEOL
;47: }
  RTS
;49: void outhex(osarg) {
OUTHEX
  STA OSARG
;50: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;51: out(oshex[A]);
  TAX
  LDA OSHEX,X
  JSR OUT
;52: X = osarg & $0F;
  LDA OSARG
  AND #$0F
  TAX
;53: out(oshex[X]);
  LDA OSHEX,X
  JSR OUT
;54: }
  RTS
;56: void outdec(osarg, osnhi, osnlo) {
OUTDEC
  STA OSARG
  STY OSNHI
  STX OSNLO
;57: osseen = 0;
  LDA #$00
  STA OSSEEN
;58: for (osidx = 0; osidx < 4; osidx++) {
  LDA #$00
  STA OSIDX
L_0003
  LDA OSIDX
  CMP #$04
  BCC T_0003
  JMP X_0003
C_0003
  INC OSIDX
  JMP L_0003
T_0003
;59: osfig = 0;
  LDA #$00
  STA OSFIG
;60: while (osnhi >= osthi[osidx]) {
C_0004
  LDA OSNHI
  LDX OSIDX
  CMP OSTHI,X
  BCS T_0004
  JMP X_0004
T_0004
;61: if (osnlo < ostlo[X]) {
  LDA OSNLO
  CMP OSTLO,X
  BCS F_0005
;62: if (osnhi = osthi[X]) break;
  LDA OSNHI
  CMP OSTHI,X
  BNE F_0006
  JMP X_0004
F_0006
;63: osnhi--;
  DEC OSNHI
;64: }
F_0005
;65: osnlo = osnlo - ostlo[X];
  LDA OSNLO
  SEC
  SBC OSTLO,X
  STA OSNLO
;66: osnhi = osnhi - osthi[X];
  LDA OSNHI
  SEC
  SBC OSTHI,X
  STA OSNHI
;67: osfig++;
  INC OSFIG
;68: }
  JMP C_0004
X_0004
;69: osseen = osseen | osfig;
  LDA OSSEEN
  ORA OSFIG
  STA OSSEEN
;70: if (osseen) out(osfig + '0');
  LDA OSSEEN
  BEQ F_0007
  LDA OSFIG
  CLC
  ADC #$30
  JSR OUT
F_0007
;71: }
  JMP C_0003
X_0003
;72: out(osnlo + '0');
  LDA OSNLO
  CLC
  ADC #$30
  JSR OUT
;73: }
  RTS
;#end
;52: #include "channels.c02"
;#begin "channels.c02"
;4: #define OSEDIT $00
OSEDIT  EQU $00
;5: #define OSIN   $20
OSIN  EQU $20
;6: #define OSOUT  $30
OSOUT  EQU $30
;9: #define OSOPEN 3
OSOPEN  EQU $03
;10: #define OSRECD 5
OSRECD  EQU $05
;11: #define OSREAD 7
OSREAD  EQU $07
;12: #define OSWRIT 11
OSWRIT  EQU $0B
;13: #define OSCLOS 12
OSCLOS  EQU $0C
;14: #define OSKILL 33
OSKILL  EQU $21
;15: #define OSRDMD 4
OSRDMD  EQU $04
;16: #define OSWRMD 8
OSWRMD  EQU $08
;19: #define OSEOF  136   // the file has ended
OSEOF  EQU $88
;20: #define OSLONG 137   // a line was cut to fit its buffer
OSLONG  EQU $89
;23: alias char oscom = $0342;
OSCOM  EQU $0342
;24: alias char osbal = $0344, osbah = $0345;
OSBAL  EQU $0344
OSBAH  EQU $0345
;25: alias char osbll = $0348, osblh = $0349;
OSBLL  EQU $0348
OSBLH  EQU $0349
;26: alias char osax1 = $034A, osax2 = $034B;
OSAX1  EQU $034A
OSAX2  EQU $034B
;28: zeropage char osstat;   // the status of the last call
OSSTAT  EQU $96
;29: zeropage char oskey;    // a character
OSKEY  EQU $97
;30: zeropage char oslen;    // the length of a buffer, or of the answer so far
OSLEN  EQU $98
;33: char oscall(osstat) {
OSCALL
  STA OSSTAT
;34: push X, Y;
  TXA
  PHA
  TYA
  PHA
;35: X = osiocb;
  LDA OSIOCB
  TAX
;36: pop osbah[X], osbal[X];
  PLA
  STA OSBAH,X
  PLA
  STA OSBAL,X
;37: oscom[X] = osstat;
  LDA OSSTAT
  STA OSCOM,X
;38: osbll[X] = oslen;
  LDA OSLEN
  STA OSBLL,X
;39: osblh[X] = 0;
  LDA #$00
  STA OSBLH,X
;40: osstat = oscio();
  JSR OSCIO
  STA OSSTAT
;41: return osstat;
  LDA OSSTAT
  RTS
;42: }
;45: char osshut(osiocb) {
OSSHUT
  STA OSIOCB
;46: return oscall(#OSCLOS);
  LDA #$0C
  JSR OSCALL
  RTS
;47: }
;50: char osup(oskey) {
OSUP
  STA OSKEY
;51: if (oskey - 'a' < 26) oskey = oskey & $DF;
  LDA OSKEY
  SEC
  SBC #$61
  CMP #$1A
  BCS F_0008
  LDA OSKEY
  AND #$DF
  STA OSKEY
F_0008
;52: return oskey;
  LDA OSKEY
  RTS
;53: }
;55: char osline[39];   // a line from the console
;58: char ask() {
ASK
;59: osaim();
  JSR OSAIM
;60: osiocb = #OSEDIT;
  LDA #$00
  STA OSIOCB
;61: oslen = 40;
  LDA #$28
  STA OSLEN
;62: if (oscall(#OSRECD, &osline):- and osstat <> #OSLONG) osline[0] = #OSEOL;
  LDA #$05
  LDY #>OSLINE
  LDX #<OSLINE
  JSR OSCALL
  ORA #$00
  BPL F_0009
  LDA OSSTAT
  CMP #$89
  BEQ F_0009
  LDA #$9B
  STA OSLINE
F_0009
;63: oslen = 0;
  LDA #$00
  STA OSLEN
;64: for (osidx = 0; osup(osline[osidx]) <> #OSEOL; osidx++) {
  LDA #$00
  STA OSIDX
L_000A
  LDX OSIDX
  LDA OSLINE,X
  JSR OSUP
  CMP #$9B
  BNE T_000A
  JMP X_000A
C_000A
  INC OSIDX
  JMP L_000A
T_000A
;65: if (oskey > ' ' and oslen < 15) {
  LDA OSKEY
  CMP #$20
  BCC F_000B
  BEQ F_000B
  LDA OSLEN
  CMP #$0F
  BCS F_000B
;66: osput(oskey, oslen);
  LDA OSKEY
  LDY OSLEN
  JSR OSPUT
;67: oslen++;
  INC OSLEN
;68: }
F_000B
;69: }
  JMP C_000A
X_000A
;70: osput(0, oslen);
  LDA #$00
  LDY OSLEN
  JSR OSPUT
;71: return oslen;
  LDA OSLEN
  RTS
;72: }
;#end
;53: #include "naming.c02"
;#begin "naming.c02"
;8: #define FNNAME 3   // where the name begins, after its device
FNNAME  EQU $03
;10: zeropage char fnlen;    // the length of the path
FNLEN  EQU $99
;11: zeropage char fnat;     // a place in the string that it comes from
FNAT  EQU $9A
;12: zeropage char fnroom;   // how many more characters this part of the name can take
FNROOM  EQU $9B
;13: zeropage char fndot;    // whether the name has its dot
FNDOT  EQU $9C
;14: char fnpath[15];        // the device and the name, as a string: D1:MAIN.C02
;17: void fnsay() {
FNSAY
;18: tofile = 0;
  LDA #$00
  STA TOFILE
;19: outs("error: ");
  LDY #>S_000C
  LDX #<S_000C
  JSR OUTS
;20: outs(&fnpath);
  LDY #>FNPATH
  LDX #<FNPATH
  JSR OUTS
;21: }
  RTS
;24: void fnfail() {
FNFAIL
;25: push Y, X;
  TYA
  PHA
  TXA
  PHA
;26: fnsay();
  JSR FNSAY
;27: pop oslo, oshi;
  PLA
  STA OSLO
  PLA
  STA OSHI
;28: ostext();
  JSR OSTEXT
;29: outeol();
  JSR OUTEOL
;30: quit();
  JSR QUIT
;31: }
  RTS
;34: void fnsure() {
FNSURE
;35: if (osstat:+) return;
  LDA OSSTAT
  BMI F_000D
  RTS
F_000D
;36: select (osstat) {
  LDA OSSTAT
;37: case 130: fnfail(": there is no such device; D: needs a DOS");
  CMP #$82
  BEQ T_000F
  JMP F_000F
T_000F
  LDY #>S_0010
  LDX #<S_0010
  JSR FNFAIL
  JMP X_000E
F_000F
;38: case 138, 160: fnfail(": its drive is not ready");
  CMP #$8A
  BEQ T_0011
  CMP #$A0
  BEQ T_0011
  JMP F_0011
T_0011
  LDY #>S_0012
  LDX #<S_0012
  JSR FNFAIL
  JMP X_000E
F_0011
;39: case 162: fnfail(": the disk is full");
  CMP #$A2
  BEQ T_0013
  JMP F_0013
T_0013
  LDY #>S_0014
  LDX #<S_0014
  JSR FNFAIL
  JMP X_000E
F_0013
;40: case 164: fnfail(" is damaged");
  CMP #$A4
  BEQ T_0015
  JMP F_0015
T_0015
  LDY #>S_0016
  LDX #<S_0016
  JSR FNFAIL
  JMP X_000E
F_0015
;41: case 165: fnfail(": the DOS refuses the name");
  CMP #$A5
  BEQ T_0017
  JMP F_0017
T_0017
  LDY #>S_0018
  LDX #<S_0018
  JSR FNFAIL
  JMP X_000E
F_0017
;42: case 167: fnfail(" is locked");
  CMP #$A7
  BEQ T_0019
  JMP F_0019
T_0019
  LDY #>S_001A
  LDX #<S_001A
  JSR FNFAIL
  JMP X_000E
F_0019
;43: case 169: fnfail(": the directory is full");
  CMP #$A9
  BEQ T_001B
  JMP F_001B
T_001B
  LDY #>S_001C
  LDX #<S_001C
  JSR FNFAIL
  JMP X_000E
F_001B
;44: case 170: fnfail(": there is no such file");
  CMP #$AA
  BEQ T_001D
  JMP F_001D
T_001D
  LDY #>S_001E
  LDX #<S_001E
  JSR FNFAIL
  JMP X_000E
F_001D
;45: default: fnsay();
  JSR FNSAY
;46: }
X_000E
;47: outs(": the system reports error ");
  LDY #>S_001F
  LDX #<S_001F
  JSR OUTS
;48: outdec(0, 0, osstat);
  LDA #$00
  LDY #$00
  LDX OSSTAT
  JSR OUTDEC
;49: outeol();
  JSR OUTEOL
;50: quit();
  JSR QUIT
;51: }
  RTS
;54: char fncall(osstat) {
FNCALL
  STA OSSTAT
;55: fnpath[fnlen] = #OSEOL;
  LDA #$9B
  LDX FNLEN
  STA FNPATH,X
;56: oscall(osstat, &fnpath);
  LDA OSSTAT
  LDY #>FNPATH
  LDX #<FNPATH
  JSR OSCALL
;57: fnpath[fnlen] = 0;
  LDA #$00
  LDX FNLEN
  STA FNPATH,X
;58: return osstat;
  LDA OSSTAT
  RTS
;59: }
;62: char fnopen(osiocb, oskey) {
FNOPEN
  STA OSIOCB
  STY OSKEY
;63: osshut(osiocb);
  LDA OSIOCB
  JSR OSSHUT
;64: osax1[osiocb] = oskey;
  LDA OSKEY
  LDX OSIOCB
  STA OSAX1,X
;65: osax2[X] = 0;
  LDA #$00
  STA OSAX2,X
;66: return fncall(#OSOPEN);
  LDA #$03
  JSR FNCALL
  RTS
;67: }
;70: void fnnew() {
FNNEW
;71: fnpath[0] = A;
  STA FNPATH
;72: fnpath[1] = Y;
  TYA
  STA FNPATH+1
;73: fnpath[2] = ':';
  LDA #$3A
  STA FNPATH+2
;74: fnpath[#FNNAME] = 0;
  LDA #$00
  STA FNPATH+3
;75: fnlen = #FNNAME;
  LDA #$03
  STA FNLEN
;76: fnroom = 8;
  LDA #$08
  STA FNROOM
;77: fndot = 0;
  LDA #$00
  STA FNDOT
;78: }
  RTS
;81: char fnadd(oskey) {
FNADD
  STA OSKEY
;82: if (oskey = '.' and !fndot) {
  LDA OSKEY
  CMP #$2E
  BNE F_0020
  LDA FNDOT
  BNE F_0020
;83: fndot++;
  INC FNDOT
;84: fnroom = 3;
  LDA #$03
  STA FNROOM
;85: } else if (!fnroom) return 0;
  JMP X_0020
F_0020
  LDA FNROOM
  BNE F_0021
  LDA #$00
  RTS
F_0021
;86: else if (oskey - 'A' < 26 or oskey - '0' < 10) fnroom--;
  LDA OSKEY
  SEC
  SBC #$41
  CMP #$1A
  BCC T_0022
  LDA OSKEY
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0022
T_0022
  DEC FNROOM
  JMP X_0020
F_0022
;87: else return 0;
  LDA #$00
  RTS
X_0020
;88: fnpath[fnlen] = oskey;
  LDA OSKEY
  LDX FNLEN
  STA FNPATH,X
;89: fnlen++;
  INC FNLEN
;90: fnpath[fnlen] = 0;
  LDA #$00
  LDX FNLEN
  STA FNPATH,X
;91: return 1;
  LDA #$01
  RTS
;92: }
;95: void fntype() {
FNTYPE
;96: osaim();
  JSR OSAIM
;97: fnnew('D', '1');
  LDA #$44
  LDY #$31
  JSR FNNEW
;98: fnat = 0;
  LDA #$00
  STA FNAT
;99: if (osget(0) and osget(1)) {
  LDA #$00
  JSR OSGET
  ORA #$00
  BEQ F_0023
  LDA #$01
  JSR OSGET
  ORA #$00
  BEQ F_0023
;100: if (osget(1) = ':') fnat = 2;
  LDA #$01
  JSR OSGET
  CMP #$3A
  BNE F_0024
  LDA #$02
  STA FNAT
  JMP X_0024
F_0024
;101: else if (osget(2) = ':') {
  LDA #$02
  JSR OSGET
  CMP #$3A
  BNE F_0025
;102: fnat = 3;
  LDA #$03
  STA FNAT
;103: fnpath[1] = osget(1);
  LDA #$01
  JSR OSGET
  STA FNPATH+1
;104: }
F_0025
X_0024
;105: }
F_0023
;106: if (fnat) fnpath[0] = osget(0);
  LDA FNAT
  BEQ F_0026
  LDA #$00
  JSR OSGET
  STA FNPATH
F_0026
;107: while (osget(fnat)) {
C_0027
  LDA FNAT
  JSR OSGET
  ORA #$00
  BNE T_0027
  JMP X_0027
T_0027
;108: if (!fnadd(A)) fnfail("...: a name is up to 8 letters or digits, a dot, and 3 more");
  JSR FNADD
  ORA #$00
  BNE F_0028
  LDY #>S_0029
  LDX #<S_0029
  JSR FNFAIL
F_0028
;109: fnat++;
  INC FNAT
;110: }
  JMP C_0027
X_0027
;111: if (fnlen = #FNNAME and fnpath[0] = 'D') fnfail(" no file was named");
  LDA FNLEN
  CMP #$03
  BNE F_002A
  LDA FNPATH
  CMP #$44
  BNE F_002A
  LDY #>S_002B
  LDX #<S_002B
  JSR FNFAIL
F_002A
;112: }
  RTS
;115: void fnrule() {
FNRULE
;116: osidx = 0;
  LDA #$00
  STA OSIDX
;117: for (fnat = 0; osget(fnat); fnat++) if (A = '/') osidx = fnat + 1;
  LDA #$00
  STA FNAT
L_002C
  LDA FNAT
  JSR OSGET
  ORA #$00
  BNE T_002C
  JMP X_002C
C_002C
  INC FNAT
  JMP L_002C
T_002C
  CMP #$2F
  BNE F_002D
  LDA FNAT
  CLC
  ADC #$01
  STA OSIDX
F_002D
  JMP C_002C
X_002C
;118: for (fnat = osidx; osup(osget(fnat)); fnat++) fnadd(oskey);
  LDA OSIDX
  STA FNAT
L_002E
  LDA FNAT
  JSR OSGET
  JSR OSUP
  ORA #$00
  BNE T_002E
  JMP X_002E
C_002E
  INC FNAT
  JMP L_002E
T_002E
  LDA OSKEY
  JSR FNADD
  JMP C_002E
X_002E
;119: }
  RTS
;122: void fnkeep() {
FNKEEP
;123: osaim();
  JSR OSAIM
;124: for (fnat = 0; fnat < 16; fnat++) osput(fnpath[fnat], fnat);
  LDA #$00
  STA FNAT
L_002F
  LDA FNAT
  CMP #$10
  BCC T_002F
  JMP X_002F
C_002F
  INC FNAT
  JMP L_002F
T_002F
  LDX FNAT
  LDA FNPATH,X
  LDY FNAT
  JSR OSPUT
  JMP C_002F
X_002F
;125: }
  RTS
;128: char fnsame() {
FNSAME
;129: osaim();
  JSR OSAIM
;130: for (fnat = 0; osget(fnat) = fnpath[fnat]; fnat++) if (fnat = fnlen) return 1;
  LDA #$00
  STA FNAT
L_0030
  LDA FNAT
  JSR OSGET
  LDX FNAT
  CMP FNPATH,X
  BEQ T_0030
  JMP X_0030
C_0030
  INC FNAT
  JMP L_0030
T_0030
  LDA FNAT
  CMP FNLEN
  BNE F_0031
  LDA #$01
  RTS
F_0031
  JMP C_0030
X_0030
;131: return 0;
  LDA #$00
  RTS
;132: }
;#end
;54: #include "reader.c02"
;#begin "reader.c02"
;7: #define RDCR  $0D
RDCR  EQU $0D
;8: #define RDEOT 1     // in rdend: the text has ended
RDEOT  EQU $01
;11: zeropage char rdend;            // what ended the line; 0 within one
RDEND  EQU $9D
;12: zeropage char rdbflo, rdbfhi;   // how many buffers have been read
RDBFLO  EQU $9E
RDBFHI  EQU $9F
;14: zeropage char rdnew;            // the byte just read
RDNEW  EQU $A0
;17: void rdload() {
RDLOAD
;18: osiocb = #OSIN;
  LDA #$20
  STA OSIOCB
;19: oslen = #OSBUF;
  LDA #$FA
  STA OSLEN
;20: if (oscall(#OSREAD, &rdbuf):- and osstat <> #OSEOF) {
  LDA #$07
  LDY #>RDBUF
  LDX #<RDBUF
  JSR OSCALL
  ORA #$00
  BPL F_0032
  LDA OSSTAT
  CMP #$88
  BEQ F_0032
;21: fntype(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNTYPE
;22: fnsure();
  JSR FNSURE
;23: }
F_0032
;24: rdstop = osbll[#OSIN];
  LDA OSBLL+32
  STA RDSTOP
;25: rdpos = 0;
  LDA #$00
  STA RDPOS
;26: rdbflo++;
  INC RDBFLO
;27: if (!rdbflo) rdbfhi++;
  LDA RDBFLO
  BNE F_0033
  INC RDBFHI
F_0033
;28: }
  RTS
;31: void rdopen() {
RDOPEN
;32: fnkeep(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNKEEP
;33: linelo = 0; linehi = A; rdpos = A; rdstop = A; rdbflo = A; rdbfhi = A;
  LDA #$00
  STA LINELO
  STA LINEHI
  STA RDPOS
  STA RDSTOP
  STA RDBFLO
  STA RDBFHI
;34: rdend = #OSEOL;
  LDA #$9B
  STA RDEND
;35: }
  RTS
;38: char rdcode(rdnew) {
RDCODE
  STA RDNEW
;39: if (!rdnew) rdend = #RDEOT;
  LDA RDNEW
  BNE F_0034
  LDA #$01
  STA RDEND
  JMP X_0034
F_0034
;40: else if (rdnew = #OSEOL or rdnew = #EOL or rdnew = #RDCR) rdend = rdnew;
  LDA RDNEW
  CMP #$9B
  BEQ T_0035
  LDA RDNEW
  CMP #$0A
  BEQ T_0035
  LDA RDNEW
  CMP #$0D
  BNE F_0035
T_0035
  LDA RDNEW
  STA RDEND
  JMP X_0034
F_0035
;41: else if (rdnew:-) return $7F;
  LDA RDNEW
  BPL F_0036
  LDA #$7F
  RTS
F_0036
;42: else return rdnew;
  LDA RDNEW
  RTS
X_0034
;43: return #EOL;
  LDA #$0A
  RTS
;44: }
;47: char rdline() {
RDLINE
;48: if (rdend = #RDEOT) return #EOT;
  LDA RDEND
  CMP #$01
  BNE F_0037
  LDA #$00
  RTS
F_0037
;49: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;50: if (rdnew = #EOL and rdend = #RDCR) rdnew = rdbyte();
  LDA RDNEW
  CMP #$0A
  BNE F_0038
  LDA RDEND
  CMP #$0D
  BNE F_0038
  JSR RDBYTE
  STA RDNEW
F_0038
;51: if (!rdnew) {
  LDA RDNEW
  BNE F_0039
;52: rdend = #RDEOT;
  LDA #$01
  STA RDEND
;53: return #EOT;
  LDA #$00
  RTS
;54: }
F_0039
;55: linelo++;
  INC LINELO
;56: if (!linelo) linehi++;
  LDA LINELO
  BNE F_003A
  INC LINEHI
F_003A
;57: rdend = 0;
  LDA #$00
  STA RDEND
;58: return rdcode(rdnew);
  LDA RDNEW
  JSR RDCODE
  RTS
;59: }
;61: char inchr() {
INCHR
;62: if (rdend) return rdline();
  LDA RDEND
  BEQ F_003B
  JSR RDLINE
  RTS
F_003B
;63: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;64: if (A:+ and A >= ' ') return rdnew;
  ORA #$00
  BMI F_003C
  CMP #$20
  BCC F_003C
  LDA RDNEW
  RTS
F_003C
;65: return rdcode(A);
  JSR RDCODE
  RTS
;66: }
;68: char inrow() {
INROW
;69: X = 0;
  LDA #$00
  TAX
;70: inchr();
  JSR INCHR
;71: while () {
C_003D
;72: page1[X] = A;
  STA PAGE1,X
;73: if (A = #EOL or A = #EOT or X = 255) return page1[X];
  CMP #$0A
  BEQ T_003E
  CMP #$00
  BEQ T_003E
  TXA
  CMP #$FF
  BNE F_003E
T_003E
  LDA PAGE1,X
  RTS
F_003E
;74: X++;
  INX
;75: rdcode(rdcopy());
  JSR RDCOPY
  JSR RDCODE
;76: }
  JMP C_003D
X_003D
;77: }
  RTS
;#end
;55: #include "nesting.c02"
;#begin "nesting.c02"
;10: enum {RDLNLO, RDLNHI, RDKPOS, RDKEND, RDKBLO, RDKBHI};
RDLNLO  EQU $00
RDLNHI  EQU $01
RDKPOS  EQU $02
RDKEND  EQU $03
RDKBLO  EQU $04
RDKBHI  EQU $05
;12: zeropage char rdmark;         // the mark before the included file's name
RDMARK  EQU $A1
;13: zeropage char rdnlo, rdnhi;   // the address of that name
RDNLO  EQU $A2
RDNHI  EQU $A3
;14: char rdsaid[15];              // the operator's answer
;15: char rdroot[15];              // the name of the outermost input
;18: void rdspot() {
RDSPOT
;19: osaim(&rdkept);
  LDY #>RDKEPT
  LDX #<RDKEPT
  JSR OSAIM
;20: A = depth - 1;
  LDA DEPTH
  SEC
  SBC #$01
;21: A<<; A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
  ASL
;22: oslo = A;
  STA OSLO
;23: }
  RTS
;26: void rdsave() {
RDSAVE
;27: rdspot();
  JSR RDSPOT
;28: for (osidx = 0; osidx < 16; osidx++) osput(innam[osidx], osidx);
  LDA #$00
  STA OSIDX
L_003F
  LDA OSIDX
  CMP #$10
  BCC T_003F
  JMP X_003F
C_003F
  INC OSIDX
  JMP L_003F
T_003F
  LDX OSIDX
  LDA INNAM,X
  LDY OSIDX
  JSR OSPUT
  JMP C_003F
X_003F
;29: oslo = oslo + 16;
  LDA OSLO
  CLC
  ADC #$10
  STA OSLO
;30: osput(linelo, #RDLNLO);
  LDA LINELO
  LDY #$00
  JSR OSPUT
;31: osput(linehi, #RDLNHI);
  LDA LINEHI
  LDY #$01
  JSR OSPUT
;32: osput(rdpos, #RDKPOS);
  LDA RDPOS
  LDY #$02
  JSR OSPUT
;33: osput(rdend, #RDKEND);
  LDA RDEND
  LDY #$03
  JSR OSPUT
;34: osput(rdbflo, #RDKBLO);
  LDA RDBFLO
  LDY #$04
  JSR OSPUT
;35: osput(rdbfhi, #RDKBHI);
  LDA RDBFHI
  LDY #$05
  JSR OSPUT
;36: }
  RTS
;39: void rdneed() {
RDNEED
;40: fnopen(#OSIN, #OSRDMD);
  LDA #$20
  LDY #$04
  JSR FNOPEN
;41: fnsure();
  JSR FNSURE
;42: rdopen();
  JSR RDOPEN
;43: }
  RTS
;46: void rdback() {
RDBACK
;47: rdspot();
  JSR RDSPOT
;48: fntype(0, oshi, oslo);
  LDA #$00
  LDY OSHI
  LDX OSLO
  JSR FNTYPE
;49: rdneed();
  JSR RDNEED
;50: rdspot();
  JSR RDSPOT
;51: oslo = oslo + 16;
  LDA OSLO
  CLC
  ADC #$10
  STA OSLO
;52: while (osget(#RDKBLO) <> rdbflo or osget(#RDKBHI) <> rdbfhi) rdload();
C_0040
  LDA #$04
  JSR OSGET
  CMP RDBFLO
  BNE T_0040
  LDA #$05
  JSR OSGET
  CMP RDBFHI
  BNE T_0040
  JMP X_0040
T_0040
  JSR RDLOAD
  JMP C_0040
X_0040
;53: linelo = osget(#RDLNLO);
  LDA #$00
  JSR OSGET
  STA LINELO
;54: linehi = osget(#RDLNHI);
  LDA #$01
  JSR OSGET
  STA LINEHI
;55: rdpos = osget(#RDKPOS);
  LDA #$02
  JSR OSGET
  STA RDPOS
;56: rdend = osget(#RDKEND);
  LDA #$03
  JSR OSGET
  STA RDEND
;57: }
  RTS
;59: void leave() {
LEAVE
;60: depth--;
  DEC DEPTH
;61: if (depth) rdback();
  LDA DEPTH
  BEQ F_0041
  JSR RDBACK
F_0041
;62: }
  RTS
;64: void open() {
OPEN
;65: fntype();
  JSR FNTYPE
;66: rdneed();
  JSR RDNEED
;67: fnkeep(&rdroot);
  LDY #>RDROOT
  LDX #<RDROOT
  JSR FNKEEP
;68: depth = 1;
  LDA #$01
  STA DEPTH
;69: }
  RTS
;72: char rdtry() {
RDTRY
;73: if (fnopen(#OSIN, #OSRDMD):-) return 0;
  LDA #$20
  LDY #$04
  JSR FNOPEN
  ORA #$00
  BPL F_0042
  LDA #$00
  RTS
F_0042
;74: return 1;
  LDA #$01
  RTS
;75: }
;78: void rdname() {
RDNAME
;79: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;80: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;81: }
  RTS
;84: char rdseek() {
RDSEEK
;85: fnnew(innam[0], innam[1]);
  LDA INNAM
  LDY INNAM+1
  JSR FNNEW
;86: rdname();
  JSR RDNAME
;87: fnrule();
  JSR FNRULE
;88: if (rdtry()) return 1;
  JSR RDTRY
  ORA #$00
  BEQ F_0043
  LDA #$01
  RTS
F_0043
;89: if (fnpath[0] = 'D' and fnpath[1] = '1') return 0;
  LDA FNPATH
  CMP #$44
  BNE F_0044
  LDA FNPATH+1
  CMP #$31
  BNE F_0044
  LDA #$00
  RTS
F_0044
;90: fnpath[0] = 'D';
  LDA #$44
  STA FNPATH
;91: fnpath[1] = '1';
  LDA #$31
  STA FNPATH+1
;92: return rdtry();
  JSR RDTRY
  RTS
;93: }
;97: char rdask() {
RDASK
;98: push tofile;
  LDA TOFILE
  PHA
;99: tofile = 0;
  LDA #$00
  STA TOFILE
;100: do {
T_0045
;101: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;102: outs(": ");
  LDY #>S_0046
  LDX #<S_0046
  JSR OUTS
;103: out(rdmark);
  LDA RDMARK
  JSR OUT
;104: rdname();
  JSR RDNAME
;105: ostext();
  JSR OSTEXT
;106: if (rdmark = '<') out('>'); else out(rdmark);
  LDA RDMARK
  CMP #$3C
  BNE F_0047
  LDA #$3E
  JSR OUT
  JMP X_0047
F_0047
  LDA RDMARK
  JSR OUT
X_0047
;107: outs(" is in which file? ");
  LDY #>S_0048
  LDX #<S_0048
  JSR OUTS
;108: if (!ask(&rdsaid)) break;
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_0049
  JMP X_0045
F_0049
;109: fntype(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR FNTYPE
;110: } while (!rdtry());
C_0045
  JSR RDTRY
  ORA #$00
  BEQ T_0045
X_0045
;111: pop tofile;
  PLA
  STA TOFILE
;112: return rdsaid[0];
  LDA RDSAID
  RTS
;113: }
;115: char enter(rdmark, rdnhi, rdnlo) {
ENTER
  STA RDMARK
  STY RDNHI
  STX RDNLO
;116: if (depth = 8) return #TODEEP;
  LDA DEPTH
  CMP #$08
  BNE F_004A
  LDA #$02
  RTS
F_004A
;117: rdsave();
  JSR RDSAVE
;118: if (!rdseek() and !rdask()) {
  JSR RDSEEK
  ORA #$00
  BNE F_004B
  JSR RDASK
  ORA #$00
  BNE F_004B
;119: rdback();
  JSR RDBACK
;120: return #NOFILE;
  LDA #$01
  RTS
;121: }
F_004B
;122: depth++;
  INC DEPTH
;123: rdopen();
  JSR RDOPEN
;124: return #OPENED;
  LDA #$00
  RTS
;125: }
;#end
;56: #include "writer.c02"
;#begin "writer.c02"
;3: alias char osmtop = $02E6;   // the high byte of MEMTOP
OSMTOP  EQU $02E6
;5: zeropage char wrlast;   // the last character written
WRLAST  EQU $A4
;6: char wrname[15];        // the path of the unfinished output, or an empty string
;9: void wrsure() {
WRSURE
;10: if (osstat:+) return;
  LDA OSSTAT
  BMI F_004C
  RTS
F_004C
;11: fntype(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNTYPE
;12: fnsure();
  JSR FNSURE
;13: }
  RTS
;16: void wrsave() {
WRSAVE
;17: if (!wrpos) return;
  LDA WRPOS
  BNE F_004D
  RTS
F_004D
;18: osiocb = #OSOUT;
  LDA #$30
  STA OSIOCB
;19: oslen = wrpos;
  LDA WRPOS
  STA OSLEN
;20: wrpos = 0;
  LDA #$00
  STA WRPOS
;21: oscall(#OSWRIT, &wrbuf);
  LDA #$0B
  LDY #>WRBUF
  LDX #<WRBUF
  JSR OSCALL
;22: wrsure();
  JSR WRSURE
;23: }
  RTS
;26: void wrdrop() {
WRDROP
;27: if (!wrname[0]) return;
  LDA WRNAME
  BNE F_004E
  RTS
F_004E
;28: fntype(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNTYPE
;29: wrname[0] = 0;
  LDA #$00
  STA WRNAME
;30: osshut(#OSOUT);
  LDA #$30
  JSR OSSHUT
;31: fncall(#OSKILL);
  LDA #$21
  JSR FNCALL
;32: }
  RTS
;35: void wrdone() {
WRDONE
;36: wrsave();
  JSR WRSAVE
;37: osshut(#OSOUT);
  LDA #$30
  JSR OSSHUT
;38: wrsure();
  JSR WRSURE
;39: wrname[0] = 0;
  LDA #$00
  STA WRNAME
;40: tofile = 0;
  LDA #$00
  STA TOFILE
;41: }
  RTS
;43: void create() {
CREATE
;44: push Y, X;
  TYA
  PHA
  TXA
  PHA
;45: wrdrop();
  JSR WRDROP
;46: pop oslo, oshi;
  PLA
  STA OSLO
  PLA
  STA OSHI
;47: fntype(0, oshi, oslo);
  LDA #$00
  LDY OSHI
  LDX OSLO
  JSR FNTYPE
;48: if (depth and fnsame(&rdroot)) fnfail(" is the source");
  LDA DEPTH
  BEQ F_004F
  LDY #>RDROOT
  LDX #<RDROOT
  JSR FNSAME
  ORA #$00
  BEQ F_004F
  LDY #>S_0050
  LDX #<S_0050
  JSR FNFAIL
F_004F
;49: fnopen(#OSOUT, #OSWRMD);
  LDA #$30
  LDY #$08
  JSR FNOPEN
;50: fnsure();
  JSR FNSURE
;51: fnkeep(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNKEEP
;52: wrpos = 0;
  LDA #$00
  STA WRPOS
;53: wrlast = #EOL;
  LDA #$0A
  STA WRLAST
;54: }
  RTS
;56: void out(oskey) {
OUT
  STA OSKEY
;57: if (!tofile) {
  LDA TOFILE
  BNE F_0051
;58: osshow(oskey);
  LDA OSKEY
  JSR OSSHOW
;59: return;
  RTS
;60: }
F_0051
;61: wrlast = oskey;
  LDA OSKEY
  STA WRLAST
;62: if (A = #EOL) wrbyte(#OSEOL);
  CMP #$0A
  BNE F_0052
  LDA #$9B
  JSR WRBYTE
  JMP X_0052
F_0052
;63: else if (oskey:+) wrbyte(A);
  LDA OSKEY
  BMI F_0053
  JSR WRBYTE
  JMP X_0052
F_0053
;64: else wrbyte('?');
  LDA #$3F
  JSR WRBYTE
X_0052
;65: }
  RTS
;67: void finish() {
FINISH
;68: if (wrlast <> #EOL) wrbyte(#OSEOL);
  LDA WRLAST
  CMP #$0A
  BEQ F_0054
  LDA #$9B
  JSR WRBYTE
F_0054
;69: wrdone();
  JSR WRDONE
;70: }
  RTS
;73: void osinit() {
OSINIT
;74: tofile = 0;
  LDA #$00
  STA TOFILE
;75: depth = 0;
  LDA #$00
  STA DEPTH
;76: wrname[0] = 0;
  LDA #$00
  STA WRNAME
;77: memhi = osmtop;
  LDA OSMTOP
  STA MEMHI
;78: }
  RTS
;80: void quit() {
QUIT
;81: wrdrop();
  JSR WRDROP
;82: osshut(#OSIN);
  LDA #$20
  JSR OSSHUT
;83: osshut(#OSOUT);
  LDA #$30
  JSR OSSHUT
;84: osexit();
  JSR OSEXIT
;85: }
  RTS
;#end
;58: #pragma zeropage $B0   // the tool may have 80 bytes there
;#begin <tool.a02>
; The pointers of tool.h02, which C02 cannot follow.

PEEK:   TAY
        LDA (PTRLO),Y
        RTS

POKE:   STA (PTRLO),Y
        RTS

PEEK2:  TAY
        LDA (ALTLO),Y
        RTS

POKE2:  STA (ALTLO),Y
        RTS
;#end
;#end
;10: enum {TEND, KA, KX, KY, KAND, KOR, KIF, KELSE, KWHILE, KDO, KFOR, KSELCT, KCASE, KDEFLT,
TEND  EQU $00
KA  EQU $01
KX  EQU $02
KY  EQU $03
KAND  EQU $04
KOR  EQU $05
KIF  EQU $06
KELSE  EQU $07
KWHILE  EQU $08
KDO  EQU $09
KFOR  EQU $0A
KSELCT  EQU $0B
KCASE  EQU $0C
KDEFLT  EQU $0D
;11: KBREAK, KCONT, KGOTO, KRETRN, KPUSH, KPOP, KINLIN, KSWTCH, KENUM, KMASK,
KBREAK  EQU $0E
KCONT  EQU $0F
KGOTO  EQU $10
KRETRN  EQU $11
KPUSH  EQU $12
KPOP  EQU $13
KINLIN  EQU $14
KSWTCH  EQU $15
KENUM  EQU $16
KMASK  EQU $17
;12: KCHAR, KVOID, KINT, KSTRCT, KCONST, KZPAGE, KALIAS, KALIGN, KEYS};
KCHAR  EQU $18
KVOID  EQU $19
KINT  EQU $1A
KSTRCT  EQU $1B
KCONST  EQU $1C
KZPAGE  EQU $1D
KALIAS  EQU $1E
KALIGN  EQU $1F
KEYS  EQU $20
;15: const char keywds = {"A", "X", "Y", "AND", "OR", "IF", "ELSE", "WHILE", "DO", "FOR",
;16: "SELECT", "CASE", "DEFAULT", "BREAK", "CONTINUE", "GOTO", "RETURN", "PUSH", "POP",
;17: "INLINE", "SWITCH", "ENUM", "BITMASK",
;18: "CHAR", "VOID", "INT", "STRUCT", "CONST", "ZEROPAGE", "ALIAS", "ALIGNED"};
;21: #define TNAME  'a'   // a word that is not reserved
TNAME  EQU $61
;22: #define TNUMBR '0'   // a number or a character literal
TNUMBR  EQU $30
;23: #define TSTRNG '"'   // a string
TSTRNG  EQU $22
;24: #define TINC   $80   // ++, and after it -- << >>
TINC  EQU $80
;25: #define TSHIFT $82   // <<
TSHIFT  EQU $82
;26: #define TLE    $84   // <=
TLE  EQU $84
;27: #define TGE    $85   // >=
TGE  EQU $85
;28: #define TNE    $86   // <>
TNE  EQU $86
;29: #define TSAME  $87   // ==
TSAME  EQU $87
;32: const char single = "();,#{}[]:^?*.@=+-<>!&|";
;33: #define LONERS 15   // so many of them, from the first, begin no longer token
LONERS  EQU $0F
;36: const char pair1 = "+-<><><=&|!";
;37: const char pair2 = "+-<>==>=&|=";
;38: const char paired = {#TINC, $81, #TSHIFT, $83, #TLE, #TGE, #TNE, #TSAME, #KAND, #KOR, 0};
;40: #define WORDMX 10   // how much of a word is kept: more than the longest reserved one
WORDMX  EQU $0A
;42: zeropage char token;          // the token in hand
TOKEN  EQU $B0
;43: zeropage char wordln;         // its length, up to WORDMX, if it is a word, else 0
WORDLN  EQU $B1
;44: char word[#WORDMX];           // a word in upper case, ended by a zero
;45: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $B2
NUMHI  EQU $B3
;46: alias char text = page1;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE1
;47: zeropage char textln;         // its length
TEXTLN  EQU $B4
;48: char name[6];                 // the last name that the parser took, filled up with zeros
;49: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $B5
;56: alias char line = page2;      // the piece in hand
LINE  EQU PAGE2
;57: zeropage char ch;             // the character that the scan has reached
CH  EQU $B6
;58: zeropage char pos, piece;     // its column from 0: the low byte and the high
POS  EQU $B7
PIECE  EQU $B8
;59: zeropage char shown;          // how far the piece's comment has got
SHOWN  EQU $B9
;60: zeropage char showat;         // where its first token begins
SHOWAT  EQU $BA
;63: enum {BLANK, DUE, DONE};
BLANK  EQU $00
DUE  EQU $01
DONE  EQU $02
;67: enum {HERE, ATTOKN, AFTER, ATNAME};
HERE  EQU $00
ATTOKN  EQU $01
AFTER  EQU $02
ATNAME  EQU $03
;68: char linlo[3], linhi[3], collo[3], colhi[3];   // the line and the column of each
;71: void mark() {
MARK
;72: X = A;
  TAX
;73: linlo[X] = linelo;
  LDA LINELO
  STA LINLO,X
;74: linhi[X] = linehi;
  LDA LINEHI
  STA LINHI,X
;75: collo[X] = pos;
  LDA POS
  STA COLLO,X
;76: colhi[X] = piece;
  LDA PIECE
  STA COLHI,X
;77: }
  RTS
;80: void remark() {
REMARK
;81: X = A;
  TAX
;82: linlo[Y] = linlo[X];
  LDA LINLO,X
  STA LINLO,Y
;83: linhi[Y] = linhi[X];
  LDA LINHI,X
  STA LINHI,Y
;84: collo[Y] = collo[X];
  LDA COLLO,X
  STA COLLO,Y
;85: colhi[Y] = colhi[X];
  LDA COLHI,X
  STA COLHI,Y
;86: }
  RTS
;89: void echo() {
ECHO
;90: if (shown <> #DUE) return;
  LDA SHOWN
  CMP #$01
  BEQ F_0055
  RTS
F_0055
;91: shown++;
  INC SHOWN
;92: out(';');
  LDA #$3B
  JSR OUT
;93: outdec(0, linehi, linelo);
  LDA #$00
  LDY LINEHI
  LDX LINELO
  JSR OUTDEC
;94: outs(": ");
  LDY #>S_0056
  LDX #<S_0056
  JSR OUTS
;95: X = showat;
  LDA SHOWAT
  TAX
;96: do {
T_0057
;97: if (line[X] = #EOL) break;
  LDA LINE,X
  CMP #$0A
  BNE F_0058
  JMP X_0057
F_0058
;98: out(A);
  JSR OUT
;99: X++;
  INX
;100: } while (X);
C_0057
  TXA
  BNE T_0057
X_0057
;101: outeol();
  JSR OUTEOL
;102: }
  RTS
;105: void fill() {
FILL
;106: echo();
  JSR ECHO
;107: piece = (ch = #EOL) ? 0 : piece + 1;
  LDA CH
  CMP #$0A
  BNE F_0059
  LDA #$00
  JMP X_0059
F_0059
  LDA PIECE
  CLC
  ADC #$01
X_0059
  STA PIECE
;108: shown = #BLANK;
  LDA #$00
  STA SHOWN
;109: pos = 0;
  LDA #$00
  STA POS
;110: X = A;
  TAX
;111: do {
T_005A
;112: inchr();
  JSR INCHR
;113: line[X] = A;
  STA LINE,X
;114: if (A = #EOL or A = #EOT) return;
  CMP #$0A
  BEQ T_005B
  CMP #$00
  BNE F_005B
T_005B
  RTS
F_005B
;115: X++;
  INX
;116: } while (X);
C_005A
  TXA
  BNE T_005A
X_005A
;117: }
  RTS
;120: char nextch() {
NEXTCH
;121: pos++;
  INC POS
;122: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_005C
  LDA POS
  BNE F_005C
T_005C
  JSR FILL
F_005C
;123: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;124: }
  RTS
;127: char skip() {
SKIP
;128: if (A <> ch) return 0;
  CMP CH
  BEQ F_005D
  LDA #$00
  RTS
F_005D
;129: nextch();
  JSR NEXTCH
;130: return 1;
  LDA #$01
  RTS
;131: }
;141: char place;        // the place that the message points at
;142: char msgnam[15];   // the name on the disk of the file that it is in
;145: void failh() {
FAILH
;146: mark(#HERE);
  LDA #$00
  JSR MARK
;147: A = #HERE;
  LDA #$00
;148: goto failat;
  JMP FAILAT
;149: }
;152: void failn() {
FAILN
;153: A = #ATNAME;
  LDA #$03
;154: goto failat;
  JMP FAILAT
;155: }
;158: void fail() {
FAIL
;159: A = #ATTOKN;
  LDA #$01
;160: goto failat;
  JMP FAILAT
;161: }
;164: void failat(place) {
FAILAT
  STA PLACE
;165: infile();
  JSR INFILE
;166: goto failin;
  JMP FAILIN
;167: }
;170: void failin() {
FAILIN
;171: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;172: where();
  JSR WHERE
;173: outs("error: ");
  LDY #>S_005E
  LDX #<S_005E
  JSR OUTS
;174: tell();
  JSR TELL
;175: quit();
  JSR QUIT
;176: }
  RTS
;179: void warn(place) {
WARN
  STA PLACE
;180: infile();
  JSR INFILE
;181: goto warnin;
  JMP WARNIN
;182: }
;185: void warnin() {
WARNIN
;186: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;187: where();
  JSR WHERE
;188: outs("warning: ");
  LDY #>S_005F
  LDX #<S_005F
  JSR OUTS
;189: tell();
  JSR TELL
;190: step(i);
  LDA I
  JSR STEP
;191: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;192: tofile = 1;
  LDA #$01
  STA TOFILE
;193: }
  RTS
;196: void infile() {
INFILE
;197: for (X = 15; X:+; X--) msgnam[X] = innam[X];
  LDA #$0F
  TAX
L_0060
  TXA
  BPL T_0060
  JMP X_0060
C_0060
  DEX
  JMP L_0060
T_0060
  LDA INNAM,X
  STA MSGNAM,X
  JMP C_0060
X_0060
;198: }
  RTS
;201: void where() {
WHERE
;202: tofile = 0;
  LDA #$00
  STA TOFILE
;203: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;204: out(':');
  LDA #$3A
  JSR OUT
;205: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;206: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_0061
  INC I
F_0061
;207: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;208: out(':');
  LDA #$3A
  JSR OUT
;209: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;210: if (!i) colhi[X]++;
  LDA I
  BNE F_0062
  INC COLHI,X
F_0062
;211: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;212: outs(": ");
  LDY #>S_0063
  LDX #<S_0063
  JSR OUTS
;213: }
  RTS
;216: void tell() {
TELL
;217: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_0064
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_0064
  JMP X_0064
C_0064
  INC I
  JMP L_0064
T_0064
;218: select (A) {
;219: case '~':
  CMP #$7E
  BEQ T_0066
  JMP F_0066
T_0066
;220: out('\'');
  LDA #$27
  JSR OUT
;221: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;222: out('\'');
  LDA #$27
  JSR OUT
  JMP X_0065
F_0066
;223: case '^': outs(&text);
  CMP #$5E
  BEQ T_0067
  JMP F_0067
T_0067
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_0065
F_0067
;224: default: out(A);
  JSR OUT
;225: }
X_0065
;226: }
  JMP C_0064
X_0064
;227: outeol();
  JSR OUTEOL
;228: }
  RTS
;231: void badchr() {
BADCHR
;232: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;233: }
  RTS
;236: zeropage char base;           // of the number
BASE  EQU $BB
;237: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $BC
SUMHI  EQU $BD
;238: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $BE
;240: char invert, highs;           // #pragma ascii: $20 to swap the case, $80 to set bit 7
;243: const char escape = "befnrtv\"'\\";
;244: const char meant = "\b\e\f\n\r\t\v\"'\\";
;247: char digit() {
DIGIT
;248: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0068
  RTS
F_0068
;249: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_0069
  CLC
  ADC #$0A
  RTS
F_0069
;250: return 36;
  LDA #$24
  RTS
;251: }
;254: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;255: sumhi = 0;
  LDA #$00
  STA SUMHI
;256: for (i = base; i; i--) {
  LDA BASE
  STA I
L_006A
  LDA I
  BNE T_006A
  JMP X_006A
C_006A
  DEC I
  JMP L_006A
T_006A
;257: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;258: if (A < numlo) {
  CMP NUMLO
  BCS F_006B
;259: sumhi++;
  INC SUMHI
;260: if (!sumhi) break;
  LDA SUMHI
  BNE F_006C
  JMP X_006A
F_006C
;261: }
F_006B
;262: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;263: if (A < numhi) break;
  CMP NUMHI
  BCS F_006D
  JMP X_006A
F_006D
;264: }
  JMP C_006A
X_006A
;265: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_006E
  JSR FAIL
  DC "a number is at most 65535",$00
F_006E
;266: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;267: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;268: }
  RTS
;271: void number(base) {
NUMBER
  STA BASE
;272: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;273: numlo = 0;
  LDA #$00
  STA NUMLO
;274: numhi = 0;
  LDA #$00
  STA NUMHI
;275: do {
T_006F
;276: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_0070
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_0070
;277: accrue(A);
  JSR ACCRUE
;278: nextch();
  JSR NEXTCH
;279: } while (digit() < 36);
C_006F
  JSR DIGIT
  CMP #$24
  BCC T_006F
X_006F
;280: }
  RTS
;283: char unesc() {
UNESC
;284: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_0071
  LDA ESCAPE,X
  BNE T_0071
  JMP X_0071
C_0071
  INX
  JMP L_0071
T_0071
;285: if (A = ch) return meant[X];
  CMP CH
  BNE F_0072
  LDA MEANT,X
  RTS
F_0072
;286: }
  JMP C_0071
X_0071
;287: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;288: }
  RTS
;291: char native() {
NATIVE
;292: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_0073
  LDA CH
  RTS
F_0073
;293: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_0074
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_0074
;294: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;295: }
;298: void quoted() {
QUOTED
;299: quote = ch;
  LDA CH
  STA QUOTE
;300: textln = 0;
  LDA #$00
  STA TEXTLN
;301: while (nextch() <> quote) {
C_0075
  JSR NEXTCH
  CMP QUOTE
  BNE T_0075
  JMP X_0075
T_0075
;302: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_0076
  JSR FAIL
  DC "the closing quote is missing",$00
F_0076
;303: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_0077
  JSR BADCHR
F_0077
;304: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_0078
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_0078
;305: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_0079
  JSR UNESC
  JMP X_0079
F_0079
  JSR NATIVE
X_0079
  LDX TEXTLN
  STA TEXT,X
;306: textln++;
  INC TEXTLN
;307: }
  JMP C_0075
X_0075
;308: nextch();
  JSR NEXTCH
;309: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;310: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;311: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_007A
  RTS
F_007A
;312: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_007B
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_007B
;313: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;314: numlo = text[0];
  LDA TEXT
  STA NUMLO
;315: numhi = 0;
  LDA #$00
  STA NUMHI
;316: }
  RTS
;320: char keyat[#KEYS];    // where each word begins in keywds
;321: char keynxt[#KEYS];   // the next of its chain, or 0
;322: char keyby[26];       // the first of each chain, from 1 for A
;325: void inikey() {
INIKEY
;326: for (X = 26; X; X--) keyby[X] = 0;
  LDA #$1A
  TAX
L_007C
  TXA
  BNE T_007C
  JMP X_007C
C_007C
  DEX
  JMP L_007C
T_007C
  LDA #$00
  STA KEYBY,X
  JMP C_007C
X_007C
;327: Y = 0;
  LDA #$00
  TAY
;328: for (token = 1; token < #KEYS; token++) {
  LDA #$01
  STA TOKEN
L_007D
  LDA TOKEN
  CMP #$20
  BCC T_007D
  JMP X_007D
C_007D
  INC TOKEN
  JMP L_007D
T_007D
;329: keyat[token] = Y;
  TYA
  LDX TOKEN
  STA KEYAT,X
;330: i = keywds[Y] & $1F;
  LDA KEYWDS,Y
  AND #$1F
  STA I
;331: keynxt[token] = keyby[i];
  LDX I
  LDA KEYBY,X
  LDX TOKEN
  STA KEYNXT,X
;332: keyby[i] = token;
  LDA TOKEN
  LDX I
  STA KEYBY,X
;333: while (keywds[Y]) Y++;
C_007E
  LDA KEYWDS,Y
  BNE T_007E
  JMP X_007E
T_007E
  INY
  JMP C_007E
X_007E
;334: Y++;
  INY
;335: }
  JMP C_007D
X_007D
;336: }
  RTS
;339: void commnt() {
COMMNT
;340: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;341: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_007F
;342: while (nextch() <> #EOL);
C_0080
  JSR NEXTCH
  CMP #$0A
  BNE T_0080
  JMP X_0080
T_0080
  JMP C_0080
X_0080
;343: return;
  RTS
;344: }
F_007F
;345: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_0081
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_0081
;346: do {
T_0082
;347: while (ch <> '*') {
C_0083
  LDA CH
  CMP #$2A
  BNE T_0083
  JMP X_0083
T_0083
;348: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_0084
  JSR FAIL
  DC "this comment is never closed",$00
F_0084
;349: nextch();
  JSR NEXTCH
;350: }
  JMP C_0083
X_0083
;351: } while (nextch() <> '/');
C_0082
  JSR NEXTCH
  CMP #$2F
  BNE T_0082
X_0082
;352: nextch();
  JSR NEXTCH
;353: }
  RTS
;356: char blanks() {
BLANKS
;357: while () {
C_0085
;358: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_0086
  CMP #$09
  BNE F_0086
T_0086
  JSR NEXTCH
  JMP X_0086
F_0086
;359: else if (A = '/') commnt();
  CMP #$2F
  BNE F_0087
  JSR COMMNT
  JMP X_0086
F_0087
;360: else return;
  RTS
X_0086
;361: }
  JMP C_0085
X_0085
;362: }
  RTS
;365: char upper() {
UPPER
;366: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_0088
  CMP #$7B
  BCS F_0088
  SEC
  SBC #$20
  RTS
F_0088
;367: }
  RTS
;370: char findky() {
FINDKY
;371: X = word[0] & $1F;
  LDA WORD
  AND #$1F
  TAX
;372: for (token = keyby[X]; token; token = keynxt[token]) {
  LDA KEYBY,X
  STA TOKEN
L_0089
  LDA TOKEN
  BNE T_0089
  JMP X_0089
C_0089
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
  JMP L_0089
T_0089
;373: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;374: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_008A
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_008A
  JMP X_008A
C_008A
  INX
  JMP L_008A
T_008A
;375: if (!A) return token;
  ORA #$00
  BNE F_008B
  LDA TOKEN
  RTS
F_008B
;376: Y++;
  INY
;377: }
  JMP C_008A
X_008A
;378: }
  JMP C_0089
X_0089
;379: return #TNAME;
  LDA #$61
  RTS
;380: }
;383: void letter() {
LETTER
;384: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_008C
  RTS
F_008C
;385: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;386: wordln++;
  INC WORDLN
;387: word[wordln] = 0;
  LDA #$00
  LDX WORDLN
  STA WORD,X
;388: }
  RTS
;391: void getwrd() {
GETWRD
;392: do {
T_008D
;393: letter();
  JSR LETTER
;394: nextch();
  JSR NEXTCH
;395: } while (digit() < 36);
C_008D
  JSR DIGIT
  CMP #$24
  BCC T_008D
X_008D
;396: token = findky();
  JSR FINDKY
  STA TOKEN
;397: }
  RTS
;400: void punct() {
PUNCT
;401: for (X = 0; single[X] <> ch; X++) {
  LDA #$00
  TAX
L_008E
  LDA SINGLE,X
  CMP CH
  BNE T_008E
  JMP X_008E
C_008E
  INX
  JMP L_008E
T_008E
;402: if (!A) badchr();
  ORA #$00
  BNE F_008F
  JSR BADCHR
F_008F
;403: }
  JMP C_008E
X_008E
;404: token = A;
  STA TOKEN
;405: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_0090
  JMP NEXTCH
F_0090
;406: nextch();
  JSR NEXTCH
;407: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_0091
  LDA PAIR1,X
  BNE T_0091
  JMP X_0091
C_0091
  INX
  JMP L_0091
T_0091
;408: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_0092
  LDA PAIR2,X
  CMP CH
  BNE F_0092
;409: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;410: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_0093
  JSR FAIL
  DC "write <> for not equal",$00
F_0093
;411: goto nextch;
  JMP NEXTCH
;412: }
F_0092
;413: }
  JMP C_0091
X_0091
;414: }
  RTS
;417: void advanc() {
ADVANC
;418: echo();
  JSR ECHO
;419: mark(#AFTER);
  LDA #$02
  JSR MARK
;420: wordln = 0;
  LDA #$00
  STA WORDLN
;421: while (blanks() = #EOL) nextch();
C_0094
  JSR BLANKS
  CMP #$0A
  BEQ T_0094
  JMP X_0094
T_0094
  JSR NEXTCH
  JMP C_0094
X_0094
;422: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_0095
;423: token = #TEND;
  LDA #$00
  STA TOKEN
;424: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;425: return;
  RTS
;426: }
F_0095
;427: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;428: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_0096
;429: shown++;
  INC SHOWN
;430: showat = pos;
  LDA POS
  STA SHOWAT
;431: }
F_0096
;432: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_0097
  LDA #$0A
  JSR NUMBER
  JMP X_0097
F_0097
;433: else if (A < 36) getwrd();
  CMP #$24
  BCS F_0098
  JSR GETWRD
  JMP X_0097
F_0098
;434: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_0099
  LDA #$10
  JSR NUMBER
  JMP X_0097
F_0099
;435: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_009A
  LDA #$02
  JSR NUMBER
  JMP X_0097
F_009A
;436: else if (ch = '"' or ch = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_009B
  LDA CH
  CMP #$27
  BNE F_009B
T_009B
  JSR QUOTED
  JMP X_0097
F_009B
;437: else punct();
  JSR PUNCT
X_0097
;438: }
  RTS
;441: char accept() {
ACCEPT
;442: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_009C
  LDA #$00
  RTS
F_009C
;443: advanc();
  JSR ADVANC
;444: return 1;
  LDA #$01
  RTS
;445: }
;448: void expect() {
EXPECT
;449: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_009D
  JMP ADVANC
F_009D
;450: text[0] = A;
  STA TEXT
;451: text[1] = 0;
  LDA #$00
  STA TEXT+1
;452: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;453: }
  RTS
;456: void toname() {
TONAME
;457: X = 6;
  LDA #$06
  TAX
;458: do {
T_009E
;459: X--;
  DEX
;460: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_009F
  LDA WORD,X
  STA NAME,X
  JMP X_009F
F_009F
  LDA #$00
  STA NAME,X
X_009F
;461: } while (X);
C_009E
  TXA
  BNE T_009E
X_009E
;462: }
  RTS
;465: void anynam() {
ANYNAM
;466: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00A0
  JSR FAIL
  DC "expected a name",$00
F_00A0
;467: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00A1
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00A1
;468: toname();
  JSR TONAME
;469: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;470: advanc();
  JSR ADVANC
;471: }
  RTS
;474: void getnam() {
GETNAM
;475: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00A2
  LDA TOKEN
  CMP #$61
  BEQ F_00A2
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00A2
;476: anynam();
  JSR ANYNAM
;477: lookup();
  JSR LOOKUP
;478: }
  RTS
;481: void endlin() {
ENDLIN
;482: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;483: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00A3
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00A3
;484: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;485: echo();
  JSR ECHO
;486: }
  RTS
;493: #define TABLE 56   // its most pages
TABLE  EQU $38
;499: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;503: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;506: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;507: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;508: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;509: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;510: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;511: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;512: #define TYPED  $40   // it is a struct, a struct type or a member
TYPED  EQU $40
;513: #define TRACED $80   // it says where it was declared
TRACED  EQU $80
;515: alias char headlo = page3, headhi = page4;   // the first entry for each hash
HEADLO  EQU PAGE3
HEADHI  EQU PAGE4
;516: zeropage char hash;                          // of the name
HASH  EQU $BF
;517: zeropage char linklo, linkhi;                // the chain in which it was looked for
LINKLO  EQU $C0
LINKHI  EQU $C1
;518: zeropage char symlo, symhi;                  // its entry, if symhi is not 0
SYMLO  EQU $C2
SYMHI  EQU $C3
;519: zeropage char kind;                          // the kind of that entry
KIND  EQU $C4
;520: zeropage char newlo, newhi;                  // the newest entry
NEWLO  EQU $C5
NEWHI  EQU $C6
;521: zeropage char nflags, nvalue;                // its flags and value, until settle()
NFLAGS  EQU $C7
NVALUE  EQU $C8
;522: zeropage char header;                        // whether the file in hand is a header
HEADER  EQU $C9
;523: zeropage char fileno;                        // the number of the file in hand, from 0
FILENO  EQU $CA
;526: void inisym() {
INISYM
;527: altlo = 0;
  LDA #$00
  STA ALTLO
;528: althi = memlo;
  LDA MEMLO
  STA ALTHI
;529: X = 0;
  LDA #$00
  TAX
;530: do {
T_00A4
;531: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;532: X++;
  INX
;533: } while (X);
C_00A4
  TXA
  BNE T_00A4
X_00A4
;534: }
  RTS
;537: char field() {
FIELD
;538: Y = A;
  TAY
;539: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;540: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;541: return peek(Y);
  TYA
  JSR PEEK
  RTS
;542: }
;545: void flag(i) {
FLAG
  STA I
;546: poke(field(#EFLAGS) | i, #EFLAGS);
  LDA #$09
  JSR FIELD
  ORA I
  LDY #$09
  JSR POKE
;547: }
  RTS
;550: void search() {
SEARCH
;551: linklo = X; symlo = A;
  TXA
  STA LINKLO
  STA SYMLO
;552: linkhi = Y; symhi = A;
  TYA
  STA LINKHI
  STA SYMHI
;553: while (symhi) {
C_00A5
  LDA SYMHI
  BNE T_00A5
  JMP X_00A5
T_00A5
;554: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;555: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00A6
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00A6
  JMP X_00A6
C_00A6
  INX
  JMP L_00A6
T_00A6
;556: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00A7
  RTS
F_00A7
;557: }
  JMP C_00A6
X_00A6
;558: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;559: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;560: }
  JMP C_00A5
X_00A5
;561: }
  RTS
;564: void mangle() {
MANGLE
;565: hash = 0;
  LDA #$00
  STA HASH
;566: for (X = 5; X:+; X--) hash = hash + hash + hash + name[X];
  LDA #$05
  TAX
L_00A8
  TXA
  BPL T_00A8
  JMP X_00A8
C_00A8
  DEX
  JMP L_00A8
T_00A8
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00A8
X_00A8
;567: }
  RTS
;570: void lookup() {
LOOKUP
;571: mangle();
  JSR MANGLE
;572: i = headlo[hash];
  LDX HASH
  LDA HEADLO,X
  STA I
;573: search(0, headhi[X], i);
  LDA #$00
  LDY HEADHI,X
  LDX I
  JSR SEARCH
;574: }
  RTS
;577: void grow() {
GROW
;578: poke2(A, 0);
  LDY #$00
  JSR POKE2
;579: altlo++;
  INC ALTLO
;580: if (altlo) return;
  LDA ALTLO
  BEQ F_00A9
  RTS
F_00A9
;581: althi++;
  INC ALTHI
;582: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00AA
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00AA
T_00AA
;583: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;584: }
F_00AA
;585: }
  RTS
;588: void entry() {
ENTRY
;589: point();
  JSR POINT
;590: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;591: newhi = althi;
  LDA ALTHI
  STA NEWHI
;592: grow(linklo);
  LDA LINKLO
  JSR GROW
;593: grow(linkhi);
  LDA LINKHI
  JSR GROW
;594: for (i = 0; i < 6; i++) grow(peek(i));
  LDA #$00
  STA I
L_00AB
  LDA I
  CMP #$06
  BCC T_00AB
  JMP X_00AB
C_00AB
  INC I
  JMP L_00AB
T_00AB
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00AB
X_00AB
;595: grow(#NOKIND);
  LDA #$00
  JSR GROW
;596: grow(0);
  LDA #$00
  JSR GROW
;597: grow(0);
  LDA #$00
  JSR GROW
;598: nflags = 0;
  LDA #$00
  STA NFLAGS
;599: nvalue = 0;
  LDA #$00
  STA NVALUE
;600: }
  RTS
;603: void trace(i) {
TRACE
  STA I
;604: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;605: grow(fileno);
  LDA FILENO
  JSR GROW
;606: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;607: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;608: if (colhi[i]) grow(0); else grow(collo[i]);
  LDX I
  LDA COLHI,X
  BEQ F_00AC
  LDA #$00
  JSR GROW
  JMP X_00AC
F_00AC
  LDX I
  LDA COLLO,X
  JSR GROW
X_00AC
;609: }
  RTS
;612: void append() {
APPEND
;613: X = A;
  TAX
;614: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00AD
;615: nvalue++;
  INC NVALUE
;616: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00AE
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00AE
;617: }
F_00AD
;618: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;619: grow(X);
  TXA
  JSR GROW
;620: }
  RTS
;623: void addtxt() {
ADDTXT
;624: for (i = 0; text[i]; i++) append(A);
  LDA #$00
  STA I
L_00AF
  LDX I
  LDA TEXT,X
  BNE T_00AF
  JMP X_00AF
C_00AF
  INC I
  JMP L_00AF
T_00AF
  JSR APPEND
  JMP C_00AF
X_00AF
;625: append(0);
  LDA #$00
  JSR APPEND
;626: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;627: }
  RTS
;630: void settle(kind) {
SETTLE
  STA KIND
;631: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;632: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;633: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;634: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;635: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;636: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;637: }
  RTS
;640: void unique() {
UNIQUE
;641: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00B0
  JSR FAILN
  DC "~ is already declared",$00
F_00B0
;642: }
  RTS
;645: void declar() {
DECLAR
;646: unique();
  JSR UNIQUE
;647: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;648: headlo[hash] = newlo;
  LDA NEWLO
  LDX HASH
  STA HEADLO,X
;649: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;650: }
  RTS
;653: char known() {
KNOWN
;654: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00B1
  LDA KIND
  RTS
F_00B1
;655: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;656: }
  RTS
;659: void needfn() {
NEEDFN
;660: if (!symhi) {
  LDA SYMHI
  BNE F_00B2
;661: declar();
  JSR DECLAR
;662: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00B3
  LDA #$03
  JSR TRACE
F_00B3
;663: settle(#CODE);
  LDA #$07
  JSR SETTLE
;664: }
F_00B2
;665: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00B4
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00B4
;666: }
  RTS
;669: void needvr() {
NEEDVR
;670: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00B5
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00B5
;671: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00B6
  LDA KIND
  CMP #$07
  BNE F_00B6
T_00B6
  JSR NOTVAR
F_00B6
;672: flag(#USED);
  LDA #$20
  JSR FLAG
;673: }
  RTS
;676: void notvar() {
NOTVAR
;677: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;678: }
  RTS
;681: void needrw() {
NEEDRW
;682: needvr();
  JSR NEEDVR
;683: if (field(#EFLAGS) & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  LDA #$09
  JSR FIELD
  AND #$01
  BEQ F_00B7
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00B7
;684: }
  RTS
;691: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;692: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
OINC  EQU $08
ODEC  EQU $09
OASL  EQU $0A
OLSR  EQU $0B
OROL  EQU $0C
OROR  EQU $0D
OINX  EQU $0E
OINY  EQU $10
OSTA  EQU $12
OSTX  EQU $13
OSTY  EQU $14
;693: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
OTAX  EQU $15
OTAY  EQU $16
OLDX  EQU $17
OLDY  EQU $18
OTXA  EQU $19
OTYA  EQU $1A
OLDA  EQU $1B
OADC  EQU $1C
OSBC  EQU $1D
OAND  EQU $1E
OORA  EQU $1F
OEOR  EQU $20
OPLA  EQU $21
;694: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;695: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;696: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;697: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;698: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;700: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $CB
;701: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $CC
;702: zeropage char datum;    // the byte being written
DATUM  EQU $CD
;703: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $CE
;704: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $CF
;705: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $D0
;708: void putmne(mnem) {
PUTMNE
  STA MNEM
;709: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00B8
  LDA #$01
  JMP X_00B8
F_00B8
  LDA #$00
X_00B8
  STA REACH
;710: spoil();
  JSR SPOIL
;711: out(' ');
  LDA #$20
  JSR OUT
;712: out(' ');
  LDA #$20
  JSR OUT
;713: for (X = mnem + mnem + mnem + mnem; mnems[X]; X++) out(A);
  LDA MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  TAX
L_00B9
  LDA MNEMS,X
  BNE T_00B9
  JMP X_00B9
C_00B9
  INX
  JMP L_00B9
T_00B9
  JSR OUT
  JMP C_00B9
X_00B9
;714: }
  RTS
;717: void putop() {
PUTOP
;718: putmne(A);
  JSR PUTMNE
;719: out(' ');
  LDA #$20
  JSR OUT
;720: }
  RTS
;723: void emit() {
EMIT
;724: putmne(A);
  JSR PUTMNE
;725: outeol();
  JSR OUTEOL
;726: }
  RTS
;729: void putnam() {
PUTNAM
;730: point();
  JSR POINT
;731: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
  LDA #$02
  TAX
L_00BA
  TXA
  CMP #$08
  BCS F_00BA
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00BA
F_00BA
  JMP X_00BA
C_00BA
  INX
  JMP L_00BA
T_00BA
  JSR OUT
  JMP C_00BA
X_00BA
;732: }
  RTS
;735: void putsym() {
PUTSYM
;736: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;737: }
  RTS
;740: void onsym() {
ONSYM
;741: putop(A);
  JSR PUTOP
;742: putsym();
  JSR PUTSYM
;743: putwrt();
  JSR PUTWRT
;744: outeol();
  JSR OUTEOL
;745: }
  RTS
;748: void symlab() {
SYMLAB
;749: putsym();
  JSR PUTSYM
;750: reach = 1;
  LDA #$01
  STA REACH
;751: outeol();
  JSR OUTEOL
;752: }
  RTS
;755: void putequ() {
PUTEQU
;756: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;757: outs("  EQU ");
  LDY #>S_00BB
  LDX #<S_00BB
  JSR OUTS
;758: }
  RTS
;761: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;762: out('$');
  LDA #$24
  JSR OUT
;763: if (i) outhex(i);
  LDA I
  BEQ F_00BC
  LDA I
  JSR OUTHEX
F_00BC
;764: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;765: }
  RTS
;768: void hexlin() {
HEXLIN
;769: puthex();
  JSR PUTHEX
;770: outeol();
  JSR OUTEOL
;771: }
  RTS
;774: void room(datum) {
ROOM
  STA DATUM
;775: outs("  DS ");
  LDY #>S_00BD
  LDX #<S_00BD
  JSR OUTS
;776: datum++;
  INC DATUM
;777: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00BE
  LDA #$00
  JMP X_00BE
F_00BE
  LDA #$01
X_00BE
  STA I
;778: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;779: outeol();
  JSR OUTEOL
;780: }
  RTS
;783: void putdc() {
PUTDC
;784: reach = 1;
  LDA #$01
  STA REACH
;785: outs("  DC ");
  LDY #>S_00BF
  LDX #<S_00BF
  JSR OUTS
;786: }
  RTS
;789: void unquot() {
UNQUOT
;790: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00C0
  LDA #$22
  JSR OUT
F_00C0
;791: inquot = 0;
  LDA #$00
  STA INQUOT
;792: }
  RTS
;796: char plain() {
PLAIN
;797: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00C1
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00C1
  LDA DATUM
  CMP #$22
  BEQ F_00C1
  CMP #$5C
  BEQ F_00C1
  CMP #$2A
  BEQ F_00C1
  LDA #$01
  RTS
F_00C1
;798: return 0;
  LDA #$00
  RTS
;799: }
;802: void dcbyte(datum) {
DCBYTE
  STA DATUM
;803: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00C2
  JSR DCEND
F_00C2
;804: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00C3
  JSR PUTDC
  JMP X_00C3
F_00C3
;805: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00C4
  JSR PLAIN
  ORA #$00
  BNE F_00C4
T_00C4
;806: unquot();
  JSR UNQUOT
;807: out(',');
  LDA #$2C
  JSR OUT
;808: }
F_00C4
X_00C3
;809: dcfill++;
  INC DCFILL
;810: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00C5
;811: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00C6
  LDA #$22
  JSR OUT
F_00C6
;812: inquot = 1;
  LDA #$01
  STA INQUOT
;813: out(datum);
  LDA DATUM
  JSR OUT
;814: } else puthex(datum, 0);
  JMP X_00C5
F_00C5
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00C5
;815: }
  RTS
;818: void dcend() {
DCEND
;819: unquot();
  JSR UNQUOT
;820: outeol();
  JSR OUTEOL
;821: dcfill = 0;
  LDA #$00
  STA DCFILL
;822: }
  RTS
;826: zeropage char nextlo, nexthi;   // the walk's next entry
NEXTLO  EQU $D1
NEXTHI  EQU $D2
;827: char origin;                    // the number of the file of the entry in hand
;828: char fillo, filhi;              // the chain of source files
;832: char walk() {
WALK
;833: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00C7
  LDA NEXTHI
  CMP ALTHI
  BNE F_00C7
  LDA #$00
  RTS
F_00C7
;834: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;835: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;836: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;837: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;838: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;839: step(#EMORE);
  LDA #$0B
  JSR STEP
;840: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00C8
  LDA #$03
  JSR STEP
F_00C8
;841: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00C9
;842: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;843: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;844: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;845: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;846: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;847: step(4);
  LDA #$04
  JSR STEP
;848: }
F_00C9
;849: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;850: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00CA
;851: step(nvalue);
  LDA NVALUE
  JSR STEP
;852: step(1);
  LDA #$01
  JSR STEP
;853: }
F_00CA
;854: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;855: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;856: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;857: return 1;
  LDA #$01
  RTS
;858: }
;861: void enrol() {
ENROL
;862: name[0] = fileno;
  LDA FILENO
  STA NAME
;863: linklo = fillo;
  LDA FILLO
  STA LINKLO
;864: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;865: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;866: for (i = 0; i < 16; i++) append(innam[i]);
  LDA #$00
  STA I
L_00CB
  LDA I
  CMP #$10
  BCC T_00CB
  JMP X_00CB
C_00CB
  INC I
  JMP L_00CB
T_00CB
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_00CB
X_00CB
;867: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;868: fillo = newlo;
  LDA NEWLO
  STA FILLO
;869: filhi = newhi;
  LDA NEWHI
  STA FILHI
;870: }
  RTS
;873: void blame() {
BLAME
;874: for (X = 5; X:+; X--) name[X] = field(X + #ENAME);
  LDA #$05
  TAX
L_00CC
  TXA
  BPL T_00CC
  JMP X_00CC
C_00CC
  DEX
  JMP L_00CC
T_00CC
  STX R_00CD
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_00CD
  STA NAME,X
  JMP C_00CC
X_00CC
;875: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;876: while (peek(#ENAME) <> origin) {
C_00CE
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_00CE
  JMP X_00CE
T_00CE
;877: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;878: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;879: ptrlo = i;
  LDA I
  STA PTRLO
;880: }
  JMP C_00CE
X_00CE
;881: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
  TAX
L_00CF
  TXA
  BPL T_00CF
  JMP X_00CF
C_00CF
  DEX
  JMP L_00CF
T_00CF
  STX R_00D0
  TXA
  CLC
  ADC #$0B
  JSR PEEK
  LDX R_00D0
  STA MSGNAM,X
  JMP C_00CF
X_00CF
;882: place = #ATNAME;
  LDA #$03
  STA PLACE
;883: }
  RTS
;887: char donelo, donehi;  // the first entry that has not been laid out
;888: char padded;          // how many empty bytes end the program
;889: char ram;             // whether there is a rambase
;890: char baslo, bashi;    // that address
;891: char ramlo, ramhi;    // the next free one
;892: char ramend;          // whether that has gone past $FFFF
;893: char split;           // whether there is a writebase
;894: char wbaslo, wbashi;  // that address
;897: char inram(i) {
INRAM
  STA I
;898: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
  LDA I
  AND #$01
  CMP #$00
  BNE F_00D1
  LDA I
  AND #$04
  CMP #$00
  BNE F_00D1
  LDA I
  AND #$02
  BEQ F_00D1
  LDA RAM
  RTS
F_00D1
;899: return 0;
  LDA #$00
  RTS
;900: }
;903: char twofac() {
TWOFAC
;904: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00D2
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00D2
;905: }
  RTS
;908: void putwrt() {
PUTWRT
;909: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_00D3
  JSR TWOFAC
  ORA #$00
  BNE F_00D3
T_00D3
  RTS
F_00D3
;910: out('-');
  LDA #$2D
  JSR OUT
;911: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;912: out('+');
  LDA #$2B
  JSR OUT
;913: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;914: }
  RTS
;917: void rampas(i) {
RAMPAS
  STA I
;918: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;919: if (A >= i) return;
  CMP I
  BCC F_00D4
  RTS
F_00D4
;920: ramhi++;
  INC RAMHI
;921: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00D5
  INC RAMEND
F_00D5
;922: }
  RTS
;925: void atram() {
ATRAM
;926: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_00D6
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_00D6
;927: putsym();
  JSR PUTSYM
;928: outs("  EQU ");
  LDY #>S_00D7
  LDX #<S_00D7
  JSR OUTS
;929: hexlin(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR HEXLIN
;930: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;931: if (ramend) {
  LDA RAMEND
  BEQ F_00D8
;932: blame();
  JSR BLAME
;933: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;934: }
F_00D8
;935: rampas(1);
  LDA #$01
  JSR RAMPAS
;936: }
  RTS
;939: void athere() {
ATHERE
;940: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_00D9
  LDY #>S_00DA
  LDX #<S_00DA
  JSR OUTLN
F_00D9
;941: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;942: symlab();
  JSR SYMLAB
;943: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;944: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_00DB
;945: room(nvalue);
  LDA NVALUE
  JSR ROOM
;946: return;
  RTS
;947: }
F_00DB
;948: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;949: do {
T_00DC
;950: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;951: step(1);
  LDA #$01
  JSR STEP
;952: nvalue--;
  DEC NVALUE
;953: } while (nvalue <> $FF);
C_00DC
  LDA NVALUE
  CMP #$FF
  BNE T_00DC
X_00DC
;954: dcend();
  JSR DCEND
;955: }
  RTS
;958: void layout() {
LAYOUT
;959: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;960: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;961: while (walk()) {
C_00DD
  JSR WALK
  ORA #$00
  BNE T_00DD
  JMP X_00DD
T_00DD
;962: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_00DE
  JMP C_00DD
F_00DE
;963: outs(";#at ");
  LDY #>S_00DF
  LDX #<S_00DF
  JSR OUTS
;964: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;965: out(' ');
  LDA #$20
  JSR OUT
;966: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;967: outeol();
  JSR OUTEOL
;968: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_00E0
  JSR ATRAM
  JMP X_00E0
F_00E0
  JSR ATHERE
X_00E0
;969: }
  JMP C_00DD
X_00DD
;970: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;971: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;972: }
  RTS
;979: #define DEEPST 20   // this keeps the compiler's recursion within the 6502's stack
DEEPST  EQU $14
;982: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;984: char fkind[#DEEPST];                    // the frames, from 1: what each is,
;985: char ownlo[#DEEPST], ownhi[#DEEPST];    // its number or entry,
;986: char tstlo[#DEEPST], tsthi[#DEEPST];    // and the number of its latest test
;987: zeropage char level;                    // the innermost frame
LEVEL  EQU $D3
;988: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $D4
SERHI  EQU $D5
;989: char label = "L_0000";                  // the label that was spelled last
;990: const char hexits = "0123456789ABCDEF"; // the digits of its number
;993: void fresh() {
FRESH
;994: serlo++;
  INC SERLO
;995: if (!serlo) serhi++;
  LDA SERLO
  BNE F_00E1
  INC SERHI
F_00E1
;996: }
  RTS
;999: void retest() {
RETEST
;1000: fresh();
  JSR FRESH
;1001: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;1002: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;1003: }
  RTS
;1006: void begin(i) {
BEGIN
  STA I
;1007: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_00E2
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00E2
;1008: level++;
  INC LEVEL
;1009: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;1010: noflow();
  JSR NOFLOW
;1011: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_00E3
;1012: retest();
  JSR RETEST
;1013: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1014: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1015: } else {
  JMP X_00E3
F_00E3
;1016: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1017: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1018: }
X_00E3
;1019: }
  RTS
;1022: void recall() {
RECALL
;1023: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;1024: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;1025: }
  RTS
;1028: void digits(i) {
DIGITS
  STA I
;1029: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;1030: X = A;
  TAX
;1031: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1032: Y++;
  INY
;1033: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;1034: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1035: }
  RTS
;1038: void spell() {
SPELL
;1039: label[0] = A;
  STA LABEL
;1040: select (A) {
;1041: case 'T', 'F':
  CMP #$54
  BEQ T_00E5
  CMP #$46
  BEQ T_00E5
  JMP F_00E5
T_00E5
;1042: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00E4
F_00E5
;1043: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00E6
  CMP #$43
  BEQ T_00E6
  CMP #$4C
  BEQ T_00E6
  JMP F_00E6
T_00E6
;1044: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00E4
F_00E6
;1045: default:
;1046: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1047: }
X_00E4
;1048: pop i;
  PLA
  STA I
;1049: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1050: pop i;
  PLA
  STA I
;1051: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1052: }
  RTS
;1055: void loose(i) {
LOOSE
  STA I
;1056: fresh();
  JSR FRESH
;1057: spell(i);
  LDA I
  JSR SPELL
;1058: }
  RTS
;1061: void onlab() {
ONLAB
;1062: putop(A);
  JSR PUTOP
;1063: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1064: }
  RTS
;1067: void branch(mnem) {
BRANCH
  STA MNEM
;1068: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1069: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1070: depart();
  JSR DEPART
;1071: }
  RTS
;1074: void jump(i) {
JUMP
  STA I
;1075: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_00E7
  LDA #$28
  LDY I
  JSR BRANCH
F_00E7
;1076: }
  RTS
;1079: void define() {
DEFINE
;1080: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1081: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1082: arrive();
  JSR ARRIVE
;1083: reach = 1;
  LDA #$01
  STA REACH
;1084: }
  RTS
;1087: char around(i) {
AROUND
  STA I
;1088: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_00E8
  TXA
  BEQ F_00E8
  LDA FKIND,X
  CMP I
  BCC T_00E8
F_00E8
  JMP X_00E8
C_00E8
  DEX
  JMP L_00E8
T_00E8
  JMP C_00E8
X_00E8
;1089: return X;
  TXA
  RTS
;1090: }
;1093: void beglab() {
BEGLAB
;1094: begin(A);
  JSR BEGIN
;1095: advanc();
  JSR ADVANC
;1096: }
  RTS
;1099: void endlab() {
ENDLAB
;1100: define('X');
  LDA #$58
  JSR DEFINE
;1101: level--;
  DEC LEVEL
;1102: }
  RTS
;1113: #define LOSTA  $10   // A is lost
LOSTA  EQU $10
;1114: #define LOSTX  $20   // X is lost
LOSTX  EQU $20
;1115: #define ALLOFA $11   // A is watched, or lost
ALLOFA  EQU $11
;1117: zeropage char regs;     // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $D6
;1118: char reads;             // the lost bits of those read since the head of a loop began
;1119: char atfork[#DEEPST];   // for each frame: regs at its latest branch,
;1120: char atexit[#DEEPST];   // regs on the ways to its exit,
;1121: char needs[#DEEPST];    // and a loop's reads
;1124: const char watchs = {0, $01, $02, $04};
;1125: const char losts = {0, #LOSTA, #LOSTX, $40};
;1128: void unset() {
UNSET
;1129: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1130: }
  RTS
;1133: void given() {
GIVEN
;1134: X = A;
  TAX
;1135: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1136: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1137: }
  RTS
;1140: void spoil() {
SPOIL
;1141: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_00E9
  LDA #$11
  JSR UNSET
F_00E9
;1142: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_00EA
  LDA MNEM
  CMP #$21
  BCC F_00EA
  BEQ F_00EA
T_00EA
  RTS
F_00EA
;1143: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_00EB
  LDA #$01
  JMP X_00EB
F_00EB
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_00EB
  TAX
;1144: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_00EC
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_00EC
;1145: }
  RTS
;1148: void resta() {
RESTA
;1149: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1150: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1151: }
  RTS
;1154: void rname() {
RNAME
;1155: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_00ED
  LDA #$41
  JMP X_00ED
F_00ED
  SEC
  SBC #$02
  CLC
  ADC #$58
X_00ED
  STA NAME
;1156: name[1] = 0;
  LDA #$00
  STA NAME+1
;1157: }
  RTS
;1160: void isread(i) {
ISREAD
  STA I
;1161: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_00EE
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_00EE
;1162: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_00EF
;1163: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_00F0
  LDA #$11
  JSR UNSET
F_00F0
;1164: return;
  RTS
;1165: }
F_00EF
;1166: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1167: rname(i);
  LDA I
  JSR RNAME
;1168: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1169: }
  RTS
;1172: void noflow() {
NOFLOW
;1173: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1174: atexit[X] = A;
  STA ATEXIT,X
;1175: }
  RTS
;1178: void depart() {
DEPART
;1179: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_00F1
  RTS
F_00F1
;1180: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_00F2
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_00F2
F_00F2
;1181: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_00F3
  CMP #$43
  BNE F_00F3
T_00F3
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_00F3
X_00F2
;1182: }
  RTS
;1185: void arrive() {
ARRIVE
;1186: if (!reach) regs = 0;
  LDA REACH
  BNE F_00F4
  LDA #$00
  STA REGS
F_00F4
;1187: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_00F5
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_00F5
F_00F5
;1188: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_00F6
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_00F6
X_00F5
;1189: }
  RTS
;1192: void cycled() {
CYCLED
;1193: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_00F7
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_00F7
;1194: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_00F8
  LDA #$02
  JSR RNAME
  JMP X_00F8
F_00F8
  LDA #$03
  JSR RNAME
X_00F8
;1195: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1196: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1197: }
F_00F7
;1198: }
  RTS
;1203: void review() {
REVIEW
;1204: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1205: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1206: while (walk()) {
C_00F9
  JSR WALK
  ORA #$00
  BNE T_00F9
  JMP X_00F9
T_00F9
;1207: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_00FA
  LDA NFLAGS
  AND #$20
  BEQ F_00FA
T_00FA
  JMP C_00F9
F_00FA
;1208: blame();
  JSR BLAME
;1209: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_00FB
  JMP C_00F9
F_00FB
;1210: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_00FC
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_00FC
F_00FC
;1211: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_00FC
;1212: }
  JMP C_00F9
X_00F9
;1213: }
  RTS
;1221: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $D7
OPHI  EQU $D8
;1222: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $D9
;1223: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $DA
;1224: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $DB
;1225: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $DC
;1226: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $DD
IDXHI  EQU $DE
;1227: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $DF
;1228: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1230: char stowed[71];              // operands that wait: three targets, four arrays and a half
;1231: zeropage char shelf;          // how many bytes of it are taken
SHELF  EQU $E0
;1232: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $E1
;1233: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $E2
SAVHI  EQU $E3
;1236: void setlit(opval) {
SETLIT
  STA OPVAL
;1237: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1238: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1239: }
  RTS
;1242: void setvar() {
SETVAR
;1243: setlit(A);
  JSR SETLIT
;1244: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1245: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1246: opkind = kind;
  LDA KIND
  STA OPKIND
;1247: }
  RTS
;1250: void stow() {
STOW
;1251: Y = shelf;
  LDA SHELF
  TAY
;1252: for (X = 0; X < 9; X++) {
  LDA #$00
  TAX
L_00FD
  TXA
  CMP #$09
  BCC T_00FD
  JMP X_00FD
C_00FD
  INX
  JMP L_00FD
T_00FD
;1253: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1254: Y++;
  INY
;1255: }
  JMP C_00FD
X_00FD
;1256: shelf = Y;
  TYA
  STA SHELF
;1257: }
  RTS
;1260: void unstow() {
UNSTOW
;1261: Y = shelf;
  LDA SHELF
  TAY
;1262: for (X = 8; X:+; X--) {
  LDA #$08
  TAX
L_00FE
  TXA
  BPL T_00FE
  JMP X_00FE
C_00FE
  DEX
  JMP L_00FE
T_00FE
;1263: Y--;
  DEY
;1264: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1265: }
  JMP C_00FE
X_00FE
;1266: shelf = Y;
  TYA
  STA SHELF
;1267: }
  RTS
;1270: char iswide() {
ISWIDE
;1271: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_00FF
  LDA #$01
  RTS
F_00FF
;1272: return 0;
  LDA #$00
  RTS
;1273: }
;1276: void pick(i) {
PICK
  STA I
;1277: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0100
;1278: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0101
  INC OPVAL
F_0101
;1279: } else if (ophi) opform = i;
  JMP X_0100
F_0100
  LDA OPHI
  BEQ F_0102
  LDA I
  STA OPFORM
  JMP X_0100
F_0102
;1280: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0103
  LDA OPLO
  STA OPVAL
F_0103
X_0100
;1281: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1282: }
  RTS
;1285: void putref(datum) {
PUTREF
  STA DATUM
;1286: if (!Y) {
  TYA
  BNE F_0104
;1287: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1288: return;
  RTS
;1289: }
F_0104
;1290: putnam();
  JSR PUTNAM
;1291: if (!datum) return;
  LDA DATUM
  BNE F_0105
  RTS
F_0105
;1292: out('+');
  LDA #$2B
  JSR OUT
;1293: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1294: }
  RTS
;1297: void putopd() {
PUTOPD
;1298: if (opform and opform <> '(') out(opform);
  LDA OPFORM
  BEQ F_0106
  LDA OPFORM
  CMP #$28
  BEQ F_0106
  LDA OPFORM
  JSR OUT
F_0106
;1299: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0107
  LDA OPFORM
  BEQ F_0107
  LDA OPVAL
  BEQ F_0107
T_0107
;1300: out('(');
  LDA #$28
  JSR OUT
;1301: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1302: out(')');
  LDA #$29
  JSR OUT
;1303: } else putref(opval, ophi, oplo);
  JMP X_0107
F_0107
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0107
;1304: }
  RTS
;1307: void puthlf(i) {
PUTHLF
  STA I
;1308: stow();
  JSR STOW
;1309: pick(i);
  LDA I
  JSR PICK
;1310: putopd();
  JSR PUTOPD
;1311: unstow();
  JSR UNSTOW
;1312: }
  RTS
;1315: char idxreg() {
IDXREG
;1316: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_0108
  LDA #$03
  RTS
F_0108
;1317: return #KX;
  LDA #$02
  RTS
;1318: }
;1321: void toidx() {
TOIDX
;1322: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0109
  JSR SAVE
F_0109
;1323: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1324: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1325: }
  RTS
;1328: void index() {
INDEX
;1329: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_010A
  JMP TOIDX
F_010A
;1330: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_010B
  RTS
F_010B
;1331: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_010C
  JSR SAVE
F_010C
;1332: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1333: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1334: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_010D
  LDA #$23
  JSR OUT
F_010D
;1335: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1336: outeol();
  JSR OUTEOL
;1337: }
  RTS
;1340: void apply() {
APPLY
;1341: push A;
  PHA
;1342: index();
  JSR INDEX
;1343: pop mnem;
  PLA
  STA MNEM
;1344: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1345: if (!ophi or opform = '<' or opform = '>') out('#');
  LDA OPHI
  BEQ T_010E
  LDA OPFORM
  CMP #$3C
  BEQ T_010E
  LDA OPFORM
  CMP #$3E
  BNE F_010E
T_010E
  LDA #$23
  JSR OUT
F_010E
;1346: putopd();
  JSR PUTOPD
;1347: putwrt();
  JSR PUTWRT
;1348: if (opidx) {
  LDA OPIDX
  BEQ F_010F
;1349: out(',');
  LDA #$2C
  JSR OUT
;1350: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1351: }
F_010F
;1352: outeol();
  JSR OUTEOL
;1353: }
  RTS
;1356: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1357: stow();
  JSR STOW
;1358: pick(i);
  LDA I
  JSR PICK
;1359: apply(mnem);
  LDA MNEM
  JSR APPLY
;1360: unstow();
  JSR UNSTOW
;1361: }
  RTS
;1364: char byy() {
BYY
;1365: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_0110
  LDA OPFORM
  CMP #$28
  BNE F_0110
T_0110
  LDA #$01
  RTS
F_0110
;1366: return 0;
  LDA #$00
  RTS
;1367: }
;1370: void unnamd() {
UNNAMD
;1371: loose(A);
  JSR LOOSE
;1372: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1373: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1374: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1375: }
  RTS
;1378: void stash() {
STASH
;1379: push A;
  PHA
;1380: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1381: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1382: pop i;
  PLA
  STA I
;1383: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1384: }
  RTS
;1387: void hold() {
HOLD
;1388: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_0111
  LDA #$00
  JMP X_0111
F_0111
  LDA OPIDX
X_0111
  STA HELD
;1389: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0112
  JSR SAVE
F_0112
;1390: }
  RTS
;1393: void save() {
SAVE
;1394: if (!held) return;
  LDA HELD
  BNE F_0113
  RTS
F_0113
;1395: stash(held);
  LDA HELD
  JSR STASH
;1396: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1397: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1398: held = 0;
  LDA #$00
  STA HELD
;1399: }
  RTS
;1402: void unhold() {
UNHOLD
;1403: held = 0;
  LDA #$00
  STA HELD
;1404: if (!savhi) return;
  LDA SAVHI
  BNE F_0114
  RTS
F_0114
;1405: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1406: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1407: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1408: idxval = 0;
  LDA #$00
  STA IDXVAL
;1409: savhi = A;
  STA SAVHI
;1410: }
  RTS
;1413: void store() {
STORE
;1414: push opidx;
  LDA OPIDX
  PHA
;1415: unhold();
  JSR UNHOLD
;1416: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1417: pop i;
  PLA
  STA I
;1418: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_0115
  LDA #$20
  JSR UNSET
F_0115
;1419: }
  RTS
;1423: zeropage char live;   // whether A holds a value that such code must keep
LIVE  EQU $E4
;1424: char nested;          // how many subscripts are open
;1427: char litral() {
LITRAL
;1428: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_0116
;1429: getnam();
  JSR GETNAM
;1430: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0117
  JSR FAILN
  DC "~ is not a constant",$00
F_0117
;1431: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1432: }
F_0116
;1433: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_0118
  JMP SIZEOF
F_0118
;1434: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0119
  JMP IDXOF
F_0119
;1435: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_011A
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_011A
;1436: nowide();
  JSR NOWIDE
;1437: push numlo;
  LDA NUMLO
  PHA
;1438: advanc();
  JSR ADVANC
;1439: pop .;
  PLA
;1440: }
  RTS
;1443: char atwide() {
ATWIDE
;1444: if (token = '&' or token = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_011B
  LDA TOKEN
  CMP #$22
  BNE F_011B
T_011B
  LDA #$01
  RTS
F_011B
;1445: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_011C
  LDA NUMHI
  RTS
F_011C
;1446: return 0;
  LDA #$00
  RTS
;1447: }
;1450: void nowide() {
NOWIDE
;1451: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_011D
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_011D
;1452: }
  RTS
;1455: void narrow() {
NARROW
;1456: select (opkind) {
  LDA OPKIND
;1457: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_011F
  JMP F_011F
T_011F
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_011E
F_011F
;1458: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0120
  JMP F_0120
T_0120
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_011E
F_0120
;1459: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0121
  JMP F_0121
T_0121
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_011E
F_0121
;1460: default:
;1461: }
X_011E
;1462: }
  RTS
;1465: void factor() {
FACTOR
;1466: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0122
  JMP WIDE
F_0122
;1467: select (token) {
  LDA TOKEN
;1468: case #TNAME:
  CMP #$61
  BEQ T_0124
  JMP F_0124
T_0124
;1469: getnam();
  JSR GETNAM
;1470: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0125
  JMP VARBLE
F_0125
;1471: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0123
F_0124
;1472: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_0126
  CMP #$23
  BEQ T_0126
  CMP #$40
  BEQ T_0126
  CMP #$3F
  BEQ T_0126
  JMP F_0126
T_0126
  JSR LITRAL
  JSR SETLIT
  JMP X_0123
F_0126
;1473: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0127
  CMP #$02
  BEQ T_0127
  CMP #$03
  BEQ T_0127
  JMP F_0127
T_0127
;1474: isread(token);
  LDA TOKEN
  JSR ISREAD
;1475: setlit(token);
  LDA TOKEN
  JSR SETLIT
;1476: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1477: advanc();
  JSR ADVANC
  JMP X_0123
F_0127
;1478: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_0128
  CMP #$3E
  BEQ T_0128
  JMP F_0128
T_0128
  JMP BYTEOF
F_0128
;1479: case '*': goto deref;
  CMP #$2A
  BEQ T_0129
  JMP F_0129
T_0129
  JMP DEREF
F_0129
;1480: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1481: }
X_0123
;1482: }
  RTS
;1485: void term() {
TERM
;1486: nowide();
  JSR NOWIDE
;1487: live = 1;
  LDA #$01
  STA LIVE
;1488: factor();
  JSR FACTOR
;1489: goto asterm;
  JMP ASTERM
;1490: }
;1494: void asterm() {
ASTERM
;1495: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_012A
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_012A
;1496: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_012B
  JMP NARROW
F_012B
;1497: stash(opval);
  LDA OPVAL
  JSR STASH
;1498: setvar(0);
  LDA #$00
  JSR SETVAR
;1499: }
  RTS
;1502: void varble() {
VARBLE
;1503: path();
  JSR PATH
;1504: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_012C
  RTS
F_012C
;1505: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_012D
  LDA OPKIND
  CMP #$03
  BNE F_012D
T_012D
  JSR FAILN
  DC "~ is not an array",$00
F_012D
;1506: goto subscr;
  JMP SUBSCR
;1507: }
;1510: void deref() {
DEREF
;1511: advanc();
  JSR ADVANC
;1512: getnam();
  JSR GETNAM
;1513: needvr();
  JSR NEEDVR
;1514: if (kind <> #INTEGR or field(#EFLAGS) & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_012E
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_012E
T_012E
;1515: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1516: }
F_012E
;1517: setvar(0);
  LDA #$00
  JSR SETVAR
;1518: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1519: opform = '(';
  LDA #$28
  STA OPFORM
;1520: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1521: idxhi = 0;
  LDA #$00
  STA IDXHI
;1522: idxval = A;
  STA IDXVAL
;1523: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_012F
  JSR SUBSCR
F_012F
;1524: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0130
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0130
;1525: }
  RTS
;1528: void subscr() {
SUBSCR
;1529: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0131
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0131
;1530: nested++;
  INC NESTED
;1531: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1532: stow();
  JSR STOW
;1533: advanc();
  JSR ADVANC
;1534: push live;
  LDA LIVE
  PHA
;1535: first();
  JSR FIRST
;1536: pop live;
  PLA
  STA LIVE
;1537: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_0132
  LDA OPKIND
  CMP #$07
  BEQ T_0132
  LDA OPIDX
  ORA OPFORM
  BEQ F_0132
T_0132
  JSR RECKON
  JMP X_0132
F_0132
  JSR LONE
X_0132
;1538: nested--;
  DEC NESTED
;1539: expect(']');
  LDA #$5D
  JSR EXPECT
;1540: }
  RTS
;1543: void lone() {
LONE
;1544: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1545: unstow();
  JSR UNSTOW
;1546: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1547: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_0133
  LDA IDXVAL
  STA OPIDX
  JMP X_0133
F_0133
;1548: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0134
  LDA #$61
  STA OPIDX
  JMP X_0133
F_0134
;1549: else {
;1550: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1551: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0135
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0135
;1552: }
X_0133
;1553: }
  RTS
;1556: void reckon() {
RECKON
;1557: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_0136
  LDA #$25
  JSR EMIT
F_0136
;1558: push live;
  LDA LIVE
  PHA
;1559: load();
  JSR LOAD
;1560: rest();
  JSR REST
;1561: unstow();
  JSR UNSTOW
;1562: toidx();
  JSR TOIDX
;1563: pop live;
  PLA
  STA LIVE
;1564: if (live) resta();
  LDA LIVE
  BEQ F_0137
  JSR RESTA
F_0137
;1565: }
  RTS
;1568: void target() {
TARGET
;1569: needrw();
  JSR NEEDRW
;1570: live = 1;
  LDA #$01
  STA LIVE
;1571: goto varble;
  JMP VARBLE
;1572: }
;1575: void dest() {
DEST
;1576: live = 1;
  LDA #$01
  STA LIVE
;1577: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_0138
  JMP DEREF
F_0138
;1578: getnam();
  JSR GETNAM
;1579: goto target;
  JMP TARGET
;1580: }
;1583: void byteof() {
BYTEOF
;1584: push token;
  LDA TOKEN
  PHA
;1585: advanc();
  JSR ADVANC
;1586: wide();
  JSR WIDE
;1587: pop i;
  PLA
  STA I
;1588: pick(i);
  LDA I
  JSR PICK
;1589: }
  RTS
;1592: void wide() {
WIDE
;1593: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0139
;1594: getnam();
  JSR GETNAM
;1595: goto widevr;
  JMP WIDEVR
;1596: }
F_0139
;1597: if (token = '&' or token = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_013A
  LDA TOKEN
  CMP #$22
  BNE F_013A
T_013A
  JSR ADDRSS
  JMP X_013A
F_013A
  JSR DOUBLE
X_013A
;1598: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1599: }
  RTS
;1602: void widevr() {
WIDEVR
;1603: path();
  JSR PATH
;1604: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_013B
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_013B
;1605: }
  RTS
;1608: void addrss() {
ADDRSS
;1609: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_013C
;1610: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1611: addtxt();
  JSR ADDTXT
;1612: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1613: setvar(0);
  LDA #$00
  JSR SETVAR
;1614: goto advanc;
  JMP ADVANC
;1615: }
F_013C
;1616: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_013D
  JMP GETADR
F_013D
;1617: getnam();
  JSR GETNAM
;1618: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_013E
  JSR NOTVAR
F_013E
;1619: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_013F
  LDA #$00
  JSR SETVAR
  JMP X_013F
F_013F
  JSR PATH
X_013F
;1620: }
  RTS
;1623: void double() {
DOUBLE
;1624: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0140
  JMP GETADR
F_0140
;1625: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;1626: }
  RTS
;1629: void getadr() {
GETADR
;1630: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0141
  JSR FAIL
  DC "expected an address",$00
F_0141
;1631: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;1632: oplo = numhi;
  LDA NUMHI
  STA OPLO
;1633: advanc();
  JSR ADVANC
;1634: }
  RTS
;1638: char nkind;             // the kind of the variable or member in hand
;1639: char type;              // the kind of the variables being declared
;1640: char tysize;            // their size less one
;1641: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1642: char taglo, taghi;      // the chain of struct types
;1643: char tagnam[5];         // the name of the one being defined
;1644: char mbrlo, mbrhi;      // its members so far
;1645: char mbrend;            // the offset of their last byte
;1648: void gettyp() {
GETTYP
;1649: tysize = 0;
  LDA #$00
  STA TYSIZE
;1650: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0142
  LDA #$01
  STA TYPE
  JMP X_0142
F_0142
;1651: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0143
;1652: type = #INTEGR;
  LDA #$03
  STA TYPE
;1653: tysize++;
  INC TYSIZE
;1654: } else if (accept(#KSTRCT)) {
  JMP X_0142
F_0143
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0144
;1655: type = #RECORD;
  LDA #$05
  STA TYPE
;1656: getnam();
  JSR GETNAM
;1657: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;1658: } else { fail(); inline "expected a type"; }
  JMP X_0142
F_0144
  JSR FAIL
  DC "expected a type",$00
X_0142
;1659: }
  RTS
;1662: void oftag() {
OFTAG
;1663: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0145
  RTS
F_0145
;1664: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_0146
  JSR FAILN
  DC "there is no struct ~",$00
F_0146
;1665: tysize = field(#EVALUE);
  LDA #$0A
  JSR FIELD
  STA TYSIZE
;1666: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;1667: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;1668: }
  RTS
;1673: void shape(nkind) {
SHAPE
  STA NKIND
;1674: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;1675: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0147
  RTS
F_0147
;1676: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_0148
  JSR FAIL
  DC "only char can make an array",$00
F_0148
;1677: advanc();
  JSR ADVANC
;1678: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_0149
  LDA TOKEN
  CMP #$5D
  BNE F_0149
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_0149
F_0149
  JSR LITRAL
  STA NVALUE
X_0149
;1679: expect(']');
  LDA #$5D
  JSR EXPECT
;1680: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;1681: }
  RTS
;1684: void retype(i) {
RETYPE
  STA I
;1685: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;1686: grow(tylo);
  LDA TYLO
  JSR GROW
;1687: grow(tyhi);
  LDA TYHI
  JSR GROW
;1688: grow(i);
  LDA I
  JSR GROW
;1689: }
  RTS
;1693: void defstc() {
DEFSTC
;1694: unique();
  JSR UNIQUE
;1695: for (X = 5; X:+; X--) tagnam[X] = name[X];
  LDA #$05
  TAX
L_014A
  TXA
  BPL T_014A
  JMP X_014A
C_014A
  DEX
  JMP L_014A
T_014A
  LDA NAME,X
  STA TAGNAM,X
  JMP C_014A
X_014A
;1696: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1697: advanc();
  JSR ADVANC
;1698: do {
T_014B
;1699: gettyp();
  JSR GETTYP
;1700: oftag();
  JSR OFTAG
;1701: do defmbr(); while (accept(','));
T_014C
  JSR DEFMBR
C_014C
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_014C
X_014C
;1702: expect(';');
  LDA #$3B
  JSR EXPECT
;1703: } while (!accept('}'));
C_014B
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_014B
X_014B
;1704: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;1705: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;1706: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;1707: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;1708: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;1709: retype(0);
  LDA #$00
  JSR RETYPE
;1710: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;1711: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;1712: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;1713: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;1714: expect(';');
  LDA #$3B
  JSR EXPECT
;1715: }
  RTS
;1718: void defmbr() {
DEFMBR
;1719: anynam();
  JSR ANYNAM
;1720: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;1721: unique();
  JSR UNIQUE
;1722: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1723: shape(type);
  LDA TYPE
  JSR SHAPE
;1724: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_014D
  LDA MBREND
  CLC
  ADC #$01
  JMP X_014D
F_014D
  LDA #$00
X_014D
  STA MBREND
;1725: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_014E
  LDA MBREND
  BNE F_014E
  JSR BIGSTC
F_014E
;1726: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;1727: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;1728: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_014F
  JSR BIGSTC
F_014F
;1729: settle(nkind);
  LDA NKIND
  JSR SETTLE
;1730: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;1731: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;1732: }
  RTS
;1735: void bigstc() {
BIGSTC
;1736: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;1737: }
  RTS
;1741: void path() {
PATH
;1742: needvr();
  JSR NEEDVR
;1743: setvar(0);
  LDA #$00
  JSR SETVAR
;1744: while (opkind = #RECORD and accept('.')) {
C_0150
  LDA OPKIND
  CMP #$05
  BNE F_0150
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_0150
F_0150
  JMP X_0150
T_0150
;1745: anynam();
  JSR ANYNAM
;1746: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;1747: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;1748: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;1749: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_0151
  JSR FAILN
  DC "the struct has no member ~",$00
F_0151
;1750: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;1751: opkind = kind;
  LDA KIND
  STA OPKIND
;1752: }
  JMP C_0150
X_0150
;1753: }
  RTS
;1756: char sizeof() {
SIZEOF
;1757: advanc();
  JSR ADVANC
;1758: getnam();
  JSR GETNAM
;1759: path();
  JSR PATH
;1760: if (field(#EFLAGS) & #FILLED = 0 and peek(#EFLAGS) & #TEXTS) {
  LDA #$09
  JSR FIELD
  AND #$04
  CMP #$00
  BNE F_0152
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_0152
;1761: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1762: }
F_0152
;1763: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_0153
  RTS
F_0153
;1764: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;1765: }
  RTS
;1768: char idxof() {
IDXOF
;1769: advanc();
  JSR ADVANC
;1770: getnam();
  JSR GETNAM
;1771: path();
  JSR PATH
;1772: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0154
  LDA SYMHI
  CMP OPHI
  BNE F_0154
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0154
;1773: return opval;
  LDA OPVAL
  RTS
;1774: }
;1777: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $E5
;1780: const char infixs = "+-&|!^";
;1781: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1784: char infix() {
INFIX
;1785: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_0155
  LDA INFIXS,X
  BNE T_0155
  JMP X_0155
C_0155
  INX
  JMP L_0155
T_0155
;1786: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_0156
  LDA INFIXO,X
  RTS
F_0156
;1787: }
  JMP C_0155
X_0155
;1788: return 0;
  LDA #$00
  RTS
;1789: }
;1792: void onterm() {
ONTERM
;1793: push A;
  PHA
;1794: advanc();
  JSR ADVANC
;1795: term();
  JSR TERM
;1796: pop i;
  PLA
  STA I
;1797: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_0157
  CLC
  ADC #$23
  JSR EMIT
F_0157
;1798: apply(i);
  LDA I
  JSR APPLY
;1799: }
  RTS
;1802: void expr() {
EXPR
;1803: live = 0;
  LDA #$00
  STA LIVE
;1804: first();
  JSR FIRST
;1805: load();
  JSR LOAD
;1806: goto rest;
  JMP REST
;1807: }
;1810: void first() {
FIRST
;1811: nowide();
  JSR NOWIDE
;1812: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0158
  LDA #$00
  JSR SETLIT
  JMP X_0158
F_0158
  JSR FACTOR
X_0158
;1813: goto narrow;
  JMP NARROW
;1814: }
;1817: void load() {
LOAD
;1818: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_0159
  JMP CALL
F_0159
;1819: nz = 1;
  LDA #$01
  STA NZ
;1820: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_015A
  LDA #$1B
  JSR APPLY
  JMP X_015A
F_015A
;1821: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_015B
  LDA #$00
  STA NZ
  JMP X_015A
F_015B
;1822: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_015A
;1823: }
  RTS
;1826: void rest() {
REST
;1827: while (infix()) {
C_015C
  JSR INFIX
  ORA #$00
  BNE T_015C
  JMP X_015C
T_015C
;1828: onterm(A);
  JSR ONTERM
;1829: nz = 1;
  LDA #$01
  STA NZ
;1830: }
  JMP C_015C
X_015C
;1831: }
  RTS
;1834: char anyval() {
ANYVAL
;1835: live = 0;
  LDA #$00
  STA LIVE
;1836: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_015D
  LDA #$00
  JSR SETLIT
  JMP X_015D
F_015D
  JSR FACTOR
X_015D
;1837: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_015E
  RTS
F_015E
;1838: load();
  JSR LOAD
;1839: rest();
  JSR REST
;1840: return 0;
  LDA #$00
  RTS
;1841: }
;1844: void call() {
CALL
;1845: needfn();
  JSR NEEDFN
;1846: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1847: save();
  JSR SAVE
;1848: advanc();
  JSR ADVANC
;1849: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_015F
  JSR ARGS
F_015F
;1850: expect(')');
  LDA #$29
  JSR EXPECT
;1851: recall();
  JSR RECALL
;1852: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1853: level--;
  DEC LEVEL
;1854: nz = 0;
  LDA #$00
  STA NZ
;1855: }
  RTS
;1858: char gap() {
GAP
;1859: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_0160
  JSR DIGIT
  CMP #$24
  BNE F_0160
  LDA #$2A
  JSR ACCEPT
  RTS
F_0160
;1860: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;1861: }
;1864: void args() {
ARGS
;1865: if (!gap() and anyval()) goto loadyx;
  JSR GAP
  ORA #$00
  BNE F_0161
  JSR ANYVAL
  ORA #$00
  BEQ F_0161
  JMP LOADYX
F_0161
;1866: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0162
  RTS
F_0162
;1867: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0163
;1868: live = 1;
  LDA #$01
  STA LIVE
;1869: factor();
  JSR FACTOR
;1870: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_0164
  JMP LOADYX
F_0164
;1871: loady();
  JSR LOADY
;1872: }
F_0163
;1873: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0165
  RTS
F_0165
;1874: nowide();
  JSR NOWIDE
;1875: factor();
  JSR FACTOR
;1876: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_0166
  LDA OPVAL
  CMP #$02
  BNE F_0166
  RTS
F_0166
;1877: asterm();
  JSR ASTERM
;1878: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_0167
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_0167
;1879: apply(#OLDX);
  LDA #$17
  JSR APPLY
;1880: }
  RTS
;1883: void loady() {
LOADY
;1884: if (opkind = #REGSTR and opval = #KY) return;
  LDA OPKIND
  CMP #$08
  BNE F_0168
  LDA OPVAL
  CMP #$03
  BNE F_0168
  RTS
F_0168
;1885: asterm();
  JSR ASTERM
;1886: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_0169
;1887: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1888: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1889: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1890: resta();
  JSR RESTA
;1891: } else apply(#OLDY);
  JMP X_0169
F_0169
  LDA #$18
  JSR APPLY
X_0169
;1892: }
  RTS
;1895: void loadyx() {
LOADYX
;1896: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;1897: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1898: }
  RTS
;1903: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $E6
;1904: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $E7
;1905: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $E8
;1906: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $E9
;1907: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $EA
;1910: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1911: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1916: void cond(away) {
COND
  STA AWAY
;1917: joins = 0;
  LDA #$00
  STA JOINS
;1918: test();
  JSR TEST
;1919: while (token = #KAND or token = #KOR) {
C_016A
  LDA TOKEN
  CMP #$04
  BEQ T_016A
  LDA TOKEN
  CMP #$05
  BEQ T_016A
  JMP X_016A
T_016A
;1920: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_016B
  LDA #$54
  JMP X_016B
F_016B
  LDA #$46
X_016B
  STA WAY
;1921: decide(way);
  LDA WAY
  JSR DECIDE
;1922: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_016C
  LDA WAY
  STA JOINS
F_016C
;1923: advanc();
  JSR ADVANC
;1924: test();
  JSR TEST
;1925: }
  JMP C_016A
X_016A
;1926: decide(away);
  LDA AWAY
  JSR DECIDE
;1927: if (joins) define(joins);
  LDA JOINS
  BEQ F_016D
  LDA JOINS
  JSR DEFINE
F_016D
;1928: }
  RTS
;1931: void test() {
TEST
;1932: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1933: expr();
  JSR EXPR
;1934: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_016E
  LDA COMPAR,X
  BNE T_016E
  JMP X_016E
C_016E
  INX
  JMP L_016E
T_016E
;1935: if (A = token) {
  CMP TOKEN
  BNE F_016F
;1936: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1937: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1938: return;
  RTS
;1939: }
F_016F
;1940: }
  JMP C_016E
X_016E
;1941: if (!nz) {
  LDA NZ
  BNE F_0170
;1942: setlit(0);
  LDA #$00
  JSR SETLIT
;1943: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1944: }
F_0170
;1945: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_0171
  LDA #$01
  STA TRUTH
  JMP X_0171
F_0171
;1946: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_0172
  LDA #$04
  STA TRUTH
  JMP X_0171
F_0172
;1947: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0173
  LDA #$05
  STA TRUTH
  JMP X_0171
F_0173
;1948: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_0171
;1949: }
  RTS
;1952: void decide(way) {
DECIDE
  STA WAY
;1953: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_0174
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_0174
;1954: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1955: case #ATMOST:
  CMP #$06
  BEQ T_0176
  JMP F_0176
T_0176
;1956: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1957: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_0175
F_0176
;1958: case #ABOVE:
  CMP #$07
  BEQ T_0177
  JMP F_0177
T_0177
;1959: fresh();
  JSR FRESH
;1960: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1961: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1962: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_0175
F_0177
;1963: default:
;1964: branch(A, way);
  LDY WAY
  JSR BRANCH
;1965: }
X_0175
;1966: }
  RTS
;1969: char post;     // the post-operator, from 0: ++ -- << >>
;1970: char onhigh;   // the instruction for an int's high byte
;1971: char postat;   // a place in postby
;1974: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;1977: void postop() {
POSTOP
;1978: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;1979: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_0178
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_0178
;1980: }
  RTS
;1983: void modify() {
MODIFY
;1984: postop();
  JSR POSTOP
;1985: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;1986: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_0179
  JSR BYY
  ORA #$00
  BEQ F_0179
T_0179
  JSR VIAA
  JMP X_0179
F_0179
;1987: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_017A
  JSR MODINT
  JMP X_0179
F_017A
;1988: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_0179
;1989: advanc();
  JSR ADVANC
;1990: }
  RTS
;1993: void modint() {
MODINT
;1994: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;1995: case #OINC:
  CMP #$08
  BEQ T_017C
  JMP F_017C
T_017C
;1996: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;1997: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_017B
F_017C
;1998: case #ODEC:
  CMP #$09
  BEQ T_017D
  JMP F_017D
T_017D
;1999: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2000: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2001: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_017B
F_017D
;2002: case #OASL:
  CMP #$0A
  BEQ T_017E
  JMP F_017E
T_017E
;2003: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;2004: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_017B
F_017E
;2005: default:
;2006: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2007: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2008: }
X_017B
;2009: }
  RTS
;2012: void carry(onhigh) {
CARRY
  STA ONHIGH
;2013: fresh();
  JSR FRESH
;2014: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2015: half(onhigh, '>');
  LDA ONHIGH
  LDY #$3E
  JSR HALF
;2016: define('E');
  LDA #$45
  JSR DEFINE
;2017: }
  RTS
;2020: void viaa() {
VIAA
;2021: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2022: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_017F
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_017F
  INC OPVAL
F_017F
;2023: inbyte(0);
  LDA #$00
  JSR INBYTE
;2024: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0180
;2025: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_0181
  DEC OPVAL
  JMP X_0181
F_0181
  INC OPVAL
X_0181
;2026: inbyte(4);
  LDA #$04
  JSR INBYTE
;2027: }
F_0180
;2028: resta();
  JSR RESTA
;2029: }
  RTS
;2032: void inbyte(postat) {
INBYTE
  STA POSTAT
;2033: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2034: if (!postat and post < 2) emit(#OCLC);
  LDA POSTAT
  BNE F_0182
  LDA POST
  CMP #$02
  BCS F_0182
  LDA #$23
  JSR EMIT
F_0182
;2035: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2036: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_0183
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_0183
F_0183
;2037: else {
;2038: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2039: out('#');
  LDA #$23
  JSR OUT
;2040: hexlin(postby[postat], 0);
  LDX POSTAT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2041: }
X_0183
;2042: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2043: }
  RTS
;2046: char reg;    // the register that is assigned to
;2047: char slot;   // counts the targets of a plural assignment
;2050: void assign() {
ASSIGN
;2051: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_0184
  JMP TOREG
F_0184
;2052: dest();
  JSR DEST
;2053: goto tovar;
  JMP TOVAR
;2054: }
;2057: void toreg() {
TOREG
;2058: reg = token;
  LDA TOKEN
  STA REG
;2059: advanc();
  JSR ADVANC
;2060: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_0185
;2061: value();
  JSR VALUE
;2062: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_0186
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_0186
;2063: given(reg);
  LDA REG
  JSR GIVEN
;2064: return;
  RTS
;2065: }
F_0185
;2066: postop();
  JSR POSTOP
;2067: isread(reg);
  LDA REG
  JSR ISREAD
;2068: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_0187
  LDA POST
  CMP #$02
  BCC F_0187
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_0187
F_0187
;2069: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_0188
  LDA POST
  CMP #$02
  BCS F_0188
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_0187
F_0188
;2070: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_0189
  LDA POST
  CMP #$02
  BCS F_0189
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_0187
F_0189
;2071: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_0187
;2072: advanc();
  JSR ADVANC
;2073: }
  RTS
;2076: void tovar() {
TOVAR
;2077: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_018A
  JMP TOINT
F_018A
;2078: narrow();
  JSR NARROW
;2079: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_018B
;2080: hold();
  JSR HOLD
;2081: stow();
  JSR STOW
;2082: value();
  JSR VALUE
;2083: unstow();
  JSR UNSTOW
;2084: store();
  JSR STORE
;2085: } else if (token = ';') apply(#OSTA);
  JMP X_018B
F_018B
  LDA TOKEN
  CMP #$3B
  BNE F_018C
  LDA #$12
  JSR APPLY
  JMP X_018B
F_018C
;2086: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_018D
  JSR PLURAL
  JMP X_018B
F_018D
;2087: else modify();
  JSR MODIFY
X_018B
;2088: }
  RTS
;2091: void value() {
VALUE
;2092: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_018E
  JMP EXPR
F_018E
;2093: save();   // before the paths part
  JSR SAVE
;2094: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2095: cond('F');
  LDA #$46
  JSR COND
;2096: expect(')');
  LDA #$29
  JSR EXPECT
;2097: expect('?');
  LDA #$3F
  JSR EXPECT
;2098: expr();
  JSR EXPR
;2099: expect(':');
  LDA #$3A
  JSR EXPECT
;2100: jump('X');
  LDA #$58
  JSR JUMP
;2101: define('F');
  LDA #$46
  JSR DEFINE
;2102: expr();
  JSR EXPR
;2103: endlab();
  JSR ENDLAB
;2104: }
  RTS
;2107: void toint() {
TOINT
;2108: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_018F
  JMP MODIFY
F_018F
;2109: stow();
  JSR STOW
;2110: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_0190
;2111: wide();
  JSR WIDE
;2112: loadyx();
  JSR LOADYX
;2113: } else {
  JMP X_0190
F_0190
;2114: getnam();
  JSR GETNAM
;2115: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_0191
  JSR CALL
  JMP X_0191
F_0191
;2116: else {
;2117: widevr();
  JSR WIDEVR
;2118: loadyx();
  JSR LOADYX
;2119: }
X_0191
;2120: }
X_0190
;2121: unstow();
  JSR UNSTOW
;2122: goto storyx;
  JMP STORYX
;2123: }
;2126: void storyx() {
STORYX
;2127: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2128: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2129: }
  RTS
;2132: void plural() {
PLURAL
;2133: for (slot = 0; slot < 3; slot++) {
  LDA #$00
  STA SLOT
L_0192
  LDA SLOT
  CMP #$03
  BCC T_0192
  JMP X_0192
C_0192
  INC SLOT
  JMP L_0192
T_0192
;2134: hold();
  JSR HOLD
;2135: save();
  JSR SAVE
;2136: unhold();
  JSR UNHOLD
;2137: stow();
  JSR STOW
;2138: if (slot = 2 or opkind = #INTEGR or !accept(',')) break;
  LDA SLOT
  CMP #$02
  BEQ T_0193
  LDA OPKIND
  CMP #$03
  BEQ T_0193
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0193
T_0193
  JMP X_0192
F_0193
;2139: getnam();
  JSR GETNAM
;2140: target();
  JSR TARGET
;2141: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_0194
  LDA OPKIND
  CMP #$03
  BEQ F_0194
T_0194
  JSR NARROW
F_0194
;2142: }
  JMP C_0192
X_0192
;2143: expect('=');
  LDA #$3D
  JSR EXPECT
;2144: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_0195
  JMP NOCALL
F_0195
;2145: getnam();
  JSR GETNAM
;2146: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_0196
  JMP NOCALL
F_0196
;2147: call();
  JSR CALL
;2148: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_0197
  LDA #$02
  JSR RESULT
F_0197
;2149: result(#KY);
  LDA #$03
  JSR RESULT
;2150: unstow();
  JSR UNSTOW
;2151: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2152: }
  RTS
;2155: void nocall() {
NOCALL
;2156: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2157: }
  RTS
;2160: void result(reg) {
RESULT
  STA REG
;2161: unstow();
  JSR UNSTOW
;2162: if (opkind = #INTEGR) storyx();
  LDA OPKIND
  CMP #$03
  BNE F_0198
  JSR STORYX
  JMP X_0198
F_0198
;2163: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_0199
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_0198
F_0199
;2164: else {
;2165: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2166: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2167: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2168: resta();
  JSR RESTA
;2169: }
X_0198
;2170: }
  RTS
;2175: void body() {
BODY
;2176: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_019A
  JMP STMT
F_019A
;2177: stmts();
  JSR STMTS
;2178: expect('}');
  LDA #$7D
  JSR EXPECT
;2179: }
  RTS
;2182: void stmts() {
STMTS
;2183: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_019B
  LDA TOKEN
  CMP #$7D
  BEQ F_019B
  CMP #$00
  BEQ F_019B
  CMP #$0C
  BEQ F_019B
  CMP #$0D
  BNE T_019B
F_019B
  JMP X_019B
T_019B
  JSR STMT
  JMP C_019B
X_019B
;2184: }
  RTS
;2187: void ifst() {
IFST
;2188: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2189: arm();
  JSR ARM
;2190: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_019C
;2191: define('F');
  LDA #$46
  JSR DEFINE
;2192: level--;
  DEC LEVEL
;2193: return;
  RTS
;2194: }
F_019C
;2195: while (token = #KELSE) {
C_019D
  LDA TOKEN
  CMP #$07
  BEQ T_019D
  JMP X_019D
T_019D
;2196: jump('X');
  LDA #$58
  JSR JUMP
;2197: define('F');
  LDA #$46
  JSR DEFINE
;2198: advanc();
  JSR ADVANC
;2199: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_019E
;2200: body();
  JSR BODY
;2201: goto endlab;
  JMP ENDLAB
;2202: }
F_019E
;2203: retest();
  JSR RETEST
;2204: arm();
  JSR ARM
;2205: }
  JMP C_019D
X_019D
;2206: define('F');
  LDA #$46
  JSR DEFINE
;2207: endlab();
  JSR ENDLAB
;2208: }
  RTS
;2211: void arm() {
ARM
;2212: expect('(');
  LDA #$28
  JSR EXPECT
;2213: cond('F');
  LDA #$46
  JSR COND
;2214: expect(')');
  LDA #$29
  JSR EXPECT
;2215: goto body;
  JMP BODY
;2216: }
;2219: void stray() {
STRAY
;2220: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2221: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2222: jump('X');
  LDA #$58
  JSR JUMP
;2223: body();
  JSR BODY
;2224: endlab();
  JSR ENDLAB
;2225: }
  RTS
;2228: void whilst() {
WHILST
;2229: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2230: define('C');
  LDA #$43
  JSR DEFINE
;2231: reads = 0;
  LDA #$00
  STA READS
;2232: expect('(');
  LDA #$28
  JSR EXPECT
;2233: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_019F
;2234: cond('T');
  LDA #$54
  JSR COND
;2235: jump('X');
  LDA #$58
  JSR JUMP
;2236: define('T');
  LDA #$54
  JSR DEFINE
;2237: }
F_019F
;2238: goto looped;
  JMP LOOPED
;2239: }
;2242: void forst() {
FORST
;2243: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2244: expect('(');
  LDA #$28
  JSR EXPECT
;2245: assign();
  JSR ASSIGN
;2246: expect(';');
  LDA #$3B
  JSR EXPECT
;2247: define('L');
  LDA #$4C
  JSR DEFINE
;2248: reads = 0;
  LDA #$00
  STA READS
;2249: cond('T');
  LDA #$54
  JSR COND
;2250: jump('X');
  LDA #$58
  JSR JUMP
;2251: expect(';');
  LDA #$3B
  JSR EXPECT
;2252: define('C');
  LDA #$43
  JSR DEFINE
;2253: assign();
  JSR ASSIGN
;2254: jump('L');
  LDA #$4C
  JSR JUMP
;2255: define('T');
  LDA #$54
  JSR DEFINE
;2256: goto looped;
  JMP LOOPED
;2257: }
;2260: void looped() {
LOOPED
;2261: expect(')');
  LDA #$29
  JSR EXPECT
;2262: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2263: body();
  JSR BODY
;2264: cycled();
  JSR CYCLED
;2265: jump('C');
  LDA #$43
  JSR JUMP
;2266: endlab();
  JSR ENDLAB
;2267: }
  RTS
;2270: void dost() {
DOST
;2271: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2272: define('T');
  LDA #$54
  JSR DEFINE
;2273: body();
  JSR BODY
;2274: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01A0
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_01A0
;2275: define('C');
  LDA #$43
  JSR DEFINE
;2276: expect('(');
  LDA #$28
  JSR EXPECT
;2277: cond('T');
  LDA #$54
  JSR COND
;2278: expect(')');
  LDA #$29
  JSR EXPECT
;2279: expect(';');
  LDA #$3B
  JSR EXPECT
;2280: endlab();
  JSR ENDLAB
;2281: }
  RTS
;2284: void selst() {
SELST
;2285: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2286: expect('(');
  LDA #$28
  JSR EXPECT
;2287: expr();
  JSR EXPR
;2288: expect(')');
  LDA #$29
  JSR EXPECT
;2289: expect('{');
  LDA #$7B
  JSR EXPECT
;2290: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01A1
  JSR FAIL
  DC "a select begins with a case",$00
F_01A1
;2291: while (accept(#KCASE)) {
C_01A2
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01A2
  JMP X_01A2
T_01A2
;2292: casest();
  JSR CASEST
;2293: nz = 0;
  LDA #$00
  STA NZ
;2294: }
  JMP C_01A2
X_01A2
;2295: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01A3
  JSR FAIL
  DC "a select ends with a default",$00
F_01A3
;2296: expect(':');
  LDA #$3A
  JSR EXPECT
;2297: stmts();
  JSR STMTS
;2298: expect('}');
  LDA #$7D
  JSR EXPECT
;2299: endlab();
  JSR ENDLAB
;2300: }
  RTS
;2303: void casest() {
CASEST
;2304: retest();
  JSR RETEST
;2305: do {
T_01A4
;2306: term();
  JSR TERM
;2307: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01A5
  LDA OPHI
  ORA OPVAL
  BEQ F_01A5
T_01A5
  LDA #$22
  JSR APPLY
F_01A5
;2308: nz = 0;
  LDA #$00
  STA NZ
;2309: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2310: } while (accept(','));
C_01A4
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01A4
X_01A4
;2311: expect(':');
  LDA #$3A
  JSR EXPECT
;2312: jump('F');
  LDA #$46
  JSR JUMP
;2313: define('T');
  LDA #$54
  JSR DEFINE
;2314: stmts();
  JSR STMTS
;2315: jump('X');
  LDA #$58
  JSR JUMP
;2316: define('F');
  LDA #$46
  JSR DEFINE
;2317: }
  RTS
;2321: char opener;         // the declaration's first token
;2322: char locks;          // #LOCKED if it has const, else 0
;2323: char zpnext;         // the next free byte of page zero
;2324: char zplast;         // the last to use
;2325: char zpfull;         // whether zpnext has gone past $FF
;2329: void decl() {
DECL
;2330: opener = token;
  LDA TOKEN
  STA OPENER
;2331: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01A6
  JSR ADVANC
F_01A6
;2332: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01A7
  LDA #$01
  JMP X_01A7
F_01A7
  LDA #$00
X_01A7
  STA LOCKS
;2333: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01A8
  JSR ADVANC
  JMP X_01A8
F_01A8
;2334: else {
;2335: gettyp();
  JSR GETTYP
;2336: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01A9
  LDA TOKEN
  CMP #$7B
  BNE F_01A9
  JMP DEFSTC
F_01A9
;2337: oftag();
  JSR OFTAG
;2338: }
X_01A8
;2339: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01AA
;2340: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01AB
  LDA OPENER
  CMP #$1B
  BCS F_01AB
  JMP FUNCT
F_01AB
;2341: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01AC
  JSR FAILN
  DC "only a function can be void",$00
F_01AC
;2342: vardef();
  JSR VARDEF
;2343: }
F_01AA
;2344: while (accept(',')) if (newnam()) vardef();
C_01AD
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01AD
  JMP X_01AD
T_01AD
  JSR NEWNAM
  ORA #$00
  BEQ F_01AE
  JSR VARDEF
F_01AE
  JMP C_01AD
X_01AD
;2345: expect(';');
  LDA #$3B
  JSR EXPECT
;2346: }
  RTS
;2351: char newnam() {
NEWNAM
;2352: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01AF
;2353: anynam();
  JSR ANYNAM
;2354: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01B0
  LDA TOKEN
  CMP #$3B
  BEQ F_01B0
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01B0
;2355: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2356: return 0;
  LDA #$00
  RTS
;2357: }
F_01AF
;2358: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01B1
  LDA WORDLN
  CMP #$07
  BCC F_01B1
;2359: loose('N');
  LDA #$4E
  JSR LOOSE
;2360: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_01B2
  TXA
  BPL T_01B2
  JMP X_01B2
C_01B2
  DEX
  JMP L_01B2
T_01B2
  LDA LABEL,X
  STA WORD,X
  JMP C_01B2
X_01B2
;2361: wordln = 6;
  LDA #$06
  STA WORDLN
;2362: }
F_01B1
;2363: getnam();
  JSR GETNAM
;2364: return 1;
  LDA #$01
  RTS
;2365: }
;2368: void vardef() {
VARDEF
;2369: declar();
  JSR DECLAR
;2370: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2371: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01B3
  LDA #$00
  JSR RETYPE
F_01B3
;2372: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01B4
  LDA OPENER
  CMP #$1E
  BNE F_01B4
T_01B4
;2373: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01B5
  LDA #$02
  JSR SHAPE
  JMP X_01B5
F_01B5
  LDA TYPE
  JSR SHAPE
X_01B5
;2374: } else {
  JMP X_01B4
F_01B4
;2375: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2376: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01B6
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01B6
;2377: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01B7
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01B7
;2378: shape(type);
  LDA TYPE
  JSR SHAPE
;2379: }
X_01B4
;2380: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01B8
  JSR LOCATN
  JMP X_01B8
F_01B8
;2381: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01B9
  JSR INITL
  JMP X_01B8
F_01B9
;2382: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01BA
  LDA HEADER
  BNE F_01BA
  JSR ZPAGE
F_01BA
X_01B8
;2383: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2384: }
  RTS
;2387: void locatn() {
LOCATN
;2388: expect('=');
  LDA #$3D
  JSR EXPECT
;2389: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_01BB
;2390: getnam();
  JSR GETNAM
;2391: path();
  JSR PATH
;2392: putequ();
  JSR PUTEQU
;2393: putopd();
  JSR PUTOPD
;2394: outeol();
  JSR OUTEOL
;2395: } else {
  JMP X_01BB
F_01BB
;2396: getadr();
  JSR GETADR
;2397: putequ();
  JSR PUTEQU
;2398: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2399: }
X_01BB
;2400: }
  RTS
;2403: void zpage() {
ZPAGE
;2404: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_01BC
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_01BC
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_01BC
T_01BC
;2405: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2406: }
F_01BC
;2407: putequ();
  JSR PUTEQU
;2408: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;2409: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2410: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_01BD
  INC ZPFULL
F_01BD
;2411: }
  RTS
;2414: void initl() {
INITL
;2415: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01BE
  LDA NFLAGS
  AND #$02
  BNE F_01BE
T_01BE
;2416: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2417: }
F_01BE
;2418: advanc();
  JSR ADVANC
;2419: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01BF
;2420: double();
  JSR DOUBLE
;2421: nvalue = 0;
  LDA #$00
  STA NVALUE
;2422: append(opval);
  LDA OPVAL
  JSR APPEND
;2423: append(oplo);
  LDA OPLO
  JSR APPEND
;2424: return;
  RTS
;2425: }
F_01BF
;2426: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_01C0
  LDA TOKEN
  CMP #$7B
  BNE F_01C0
T_01C0
  LDA #$04
  STA NKIND
F_01C0
;2427: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01C1
  JMP ITEM
F_01C1
;2428: do item(); while (accept(','));
T_01C2
  JSR ITEM
C_01C2
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01C2
X_01C2
;2429: expect('}');
  LDA #$7D
  JSR EXPECT
;2430: }
  RTS
;2433: void item() {
ITEM
;2434: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_01C3
;2435: addtxt();
  JSR ADDTXT
;2436: advanc();
  JSR ADVANC
;2437: } else append(litral());
  JMP X_01C3
F_01C3
  JSR LITRAL
  JSR APPEND
X_01C3
;2438: }
  RTS
;2442: char ismask;   // 1 in a bitmask, and 0 in an enum
;2443: char count;    // the value of its next constant
;2446: void enumst() {
ENUMST
;2447: ismask = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA ISMASK
;2448: count = A;
  STA COUNT
;2449: advanc();
  JSR ADVANC
;2450: expect('{');
  LDA #$7B
  JSR EXPECT
;2451: while () {
C_01C4
;2452: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01C5
;2453: getnam();
  JSR GETNAM
;2454: declar();
  JSR DECLAR
;2455: defcon(count);
  LDA COUNT
  JSR DEFCON
;2456: }
F_01C5
;2457: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01C6
  JMP X_01C4
F_01C6
;2458: if (ismask) {
  LDA ISMASK
  BEQ F_01C7
;2459: count<<;
  ASL COUNT
;2460: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01C8
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01C8
;2461: } else {
  JMP X_01C7
F_01C7
;2462: count++;
  INC COUNT
;2463: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_01C9
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_01C9
;2464: }
X_01C7
;2465: }
  JMP C_01C4
X_01C4
;2466: expect('}');
  LDA #$7D
  JSR EXPECT
;2467: expect(';');
  LDA #$3B
  JSR EXPECT
;2468: }
  RTS
;2471: void defdir() {
DEFDIR
;2472: advanc();
  JSR ADVANC
;2473: getnam();
  JSR GETNAM
;2474: declar();
  JSR DECLAR
;2475: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;2476: }
  RTS
;2479: void defcon(nvalue) {
DEFCON
  STA NVALUE
;2480: settle(#KONST);
  LDA #$06
  JSR SETTLE
;2481: if (header) return;
  LDA HEADER
  BEQ F_01CA
  RTS
F_01CA
;2482: putequ();
  JSR PUTEQU
;2483: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2484: }
  RTS
;2487: char parlo[2], parhi[2];   // the variable that gets each of A, Y and X, if parhi is not 0
;2488: char parval[2];            // the offset in it
;2489: char parno;                // the one in hand
;2492: const char parops = {#OSTA, #OSTY, #OSTX};
;2496: void funct() {
FUNCT
;2497: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_01CB
  LDA SYMHI
  BNE F_01CB
T_01CB
  JSR NEEDFN
F_01CB
;2498: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;2499: advanc();
  JSR ADVANC
;2500: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;2501: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_01CC
  JSR PARAMS
F_01CC
;2502: expect(')');
  LDA #$29
  JSR EXPECT
;2503: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;2504: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_01CD
;2505: expect(';');
  LDA #$3B
  JSR EXPECT
;2506: return;
  RTS
;2507: }
F_01CD
;2508: nohead();
  JSR NOHEAD
;2509: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_01CE
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_01CE
;2510: locate();
  JSR LOCATE
;2511: for (parno = 0; parno < 3; parno++) {
  LDA #$00
  STA PARNO
L_01CF
  LDA PARNO
  CMP #$03
  BCC T_01CF
  JMP X_01CF
C_01CF
  INC PARNO
  JMP L_01CF
T_01CF
;2512: setlit(parval[parno]);
  LDX PARNO
  LDA PARVAL,X
  JSR SETLIT
;2513: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;2514: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;2515: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_01D0
  LDA PAROPS,X
  JSR APPLY
F_01D0
;2516: }
  JMP C_01CF
X_01CF
;2517: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2518: body();
  JSR BODY
;2519: level--;
  DEC LEVEL
;2520: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_01D1
  LDA #$29
  JSR EMIT
F_01D1
;2521: }
  RTS
;2525: void params() {
PARAMS
;2526: parno = 0;
  LDA #$00
  STA PARNO
;2527: do {
T_01D2
;2528: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_01D3
;2529: getnam();
  JSR GETNAM
;2530: needvr();
  JSR NEEDVR
;2531: setvar(0);
  LDA #$00
  JSR SETVAR
;2532: if (opkind <> #INTEGR or parno = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_01D4
  LDA PARNO
  CMP #$02
  BNE F_01D4
T_01D4
  JSR NARROW
F_01D4
;2533: needrw();
  JSR NEEDRW
;2534: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01D5
;2535: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2536: parno = 2;
  LDA #$02
  STA PARNO
;2537: }
F_01D5
;2538: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;2539: }
F_01D3
;2540: parno++;
  INC PARNO
;2541: } while (parno < 3 and accept(','));
C_01D2
  LDA PARNO
  CMP #$03
  BCS F_01D2
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01D2
F_01D2
X_01D2
;2542: }
  RTS
;2545: void param() {
PARAM
;2546: parval[Y] = A;
  STA PARVAL,Y
;2547: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;2548: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;2549: }
  RTS
;2552: void nohead() {
NOHEAD
;2553: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_01D6
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_01D6
;2554: }
  RTS
;2557: void locate() {
LOCATE
;2558: if (header) return;
  LDA HEADER
  BEQ F_01D7
  RTS
F_01D7
;2559: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_01D8
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_01D8
;2560: flag(#USED);
  LDA #$20
  JSR FLAG
;2561: symlab();
  JSR SYMLAB
;2562: regs = 0;
  LDA #$00
  STA REGS
;2563: }
  RTS
;2568: void file() {
FILE
;2569: ch = #EOL;
  LDA #$0A
  STA CH
;2570: nextch();
  JSR NEXTCH
;2571: advanc();
  JSR ADVANC
;2572: if (!header) enrol();
  LDA HEADER
  BNE F_01D9
  JSR ENROL
F_01D9
;2573: while (token <> #TEND) stmt();
C_01DA
  LDA TOKEN
  CMP #$00
  BNE T_01DA
  JMP X_01DA
T_01DA
  JSR STMT
  JMP C_01DA
X_01DA
;2574: }
  RTS
;2577: void stmt() {
STMT
;2578: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_01DB
  LDA TOKEN
  CMP #$20
  BCS F_01DB
  JMP DECL
F_01DB
;2579: select (token) {
  LDA TOKEN
;2580: case #TNAME: goto named;
  CMP #$61
  BEQ T_01DD
  JMP F_01DD
T_01DD
  JMP NAMED
F_01DD
;2581: case '#': goto direct;
  CMP #$23
  BEQ T_01DE
  JMP F_01DE
T_01DE
  JMP DIRECT
F_01DE
;2582: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_01DF
  CMP #$17
  BEQ T_01DF
  JMP F_01DF
T_01DF
  JMP ENUMST
F_01DF
;2583: default: nohead();
  JSR NOHEAD
;2584: }
X_01DC
;2585: select (token) {
  LDA TOKEN
;2586: case #KIF: goto ifst;
  CMP #$06
  BEQ T_01E1
  JMP F_01E1
T_01E1
  JMP IFST
F_01E1
;2587: case #KELSE: goto stray;
  CMP #$07
  BEQ T_01E2
  JMP F_01E2
T_01E2
  JMP STRAY
F_01E2
;2588: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_01E3
  JMP F_01E3
T_01E3
  JMP WHILST
F_01E3
;2589: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_01E4
  JMP F_01E4
T_01E4
  JMP FORST
F_01E4
;2590: case #KDO: goto dost;
  CMP #$09
  BEQ T_01E5
  JMP F_01E5
T_01E5
  JMP DOST
F_01E5
;2591: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_01E6
  JMP F_01E6
T_01E6
  JMP SELST
F_01E6
;2592: default: basic();
  JSR BASIC
;2593: }
X_01E0
;2594: expect(';');
  LDA #$3B
  JSR EXPECT
;2595: }
  RTS
;2598: void named() {
NAMED
;2599: getnam();
  JSR GETNAM
;2600: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_01E7
;2601: needfn();
  JSR NEEDFN
;2602: locate();
  JSR LOCATE
;2603: goto advanc;
  JMP ADVANC
;2604: }
F_01E7
;2605: nohead();
  JSR NOHEAD
;2606: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01E8
  JSR CALL
  JMP X_01E8
F_01E8
;2607: else {
;2608: target();
  JSR TARGET
;2609: tovar();
  JSR TOVAR
;2610: }
X_01E8
;2611: expect(';');
  LDA #$3B
  JSR EXPECT
;2612: }
  RTS
;2615: void basic() {
BASIC
;2616: select (token) {
  LDA TOKEN
;2617: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_01EA
  CMP #$02
  BEQ T_01EA
  CMP #$03
  BEQ T_01EA
  CMP #$2A
  BEQ T_01EA
  JMP F_01EA
T_01EA
  JMP ASSIGN
F_01EA
;2618: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_01EB
  JMP F_01EB
T_01EB
  JMP BRKST
F_01EB
;2619: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_01EC
  JMP F_01EC
T_01EC
  JMP CONTST
F_01EC
;2620: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_01ED
  JMP F_01ED
T_01ED
  JMP GOTOST
F_01ED
;2621: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_01EE
  JMP F_01EE
T_01EE
  JMP RETST
F_01EE
;2622: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_01EF
  JMP F_01EF
T_01EF
T_01F0
  JSR PUSHIT
C_01F0
  LDA TOKEN
  CMP #$2C
  BEQ T_01F0
X_01F0
  JMP X_01E9
F_01EF
;2623: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_01F1
  JMP F_01F1
T_01F1
T_01F2
  JSR POPIT
C_01F2
  LDA TOKEN
  CMP #$2C
  BEQ T_01F2
X_01F2
  JMP X_01E9
F_01F1
;2624: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_01F3
  JMP F_01F3
T_01F3
T_01F4
  JSR INLIT
C_01F4
  LDA TOKEN
  CMP #$2C
  BEQ T_01F4
X_01F4
  JMP X_01E9
F_01F3
;2625: case ';': return;
  CMP #$3B
  BEQ T_01F5
  JMP F_01F5
T_01F5
  RTS
F_01F5
;2626: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_01F6
  JMP F_01F6
T_01F6
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_01E9
F_01F6
;2627: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2628: }
X_01E9
;2629: }
  RTS
;2632: void brkst() {
BRKST
;2633: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;2634: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_01F7
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_01F7
;2635: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;2636: }
  RTS
;2639: void contst() {
CONTST
;2640: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;2641: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_01F8
  JSR FAIL
  DC "continue is outside every loop",$00
F_01F8
;2642: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;2643: }
  RTS
;2646: void goout() {
GOOUT
;2647: X = A;
  TAX
;2648: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;2649: spell(X);
  TXA
  JSR SPELL
;2650: advanc();
  JSR ADVANC
;2651: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;2652: }
  RTS
;2655: void gotost() {
GOTOST
;2656: advanc();
  JSR ADVANC
;2657: getnam();
  JSR GETNAM
;2658: needfn();
  JSR NEEDFN
;2659: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;2660: }
  RTS
;2663: void retst() {
RETST
;2664: advanc();
  JSR ADVANC
;2665: if (token <> ';') args();
  LDA TOKEN
  CMP #$3B
  BEQ F_01F9
  JSR ARGS
F_01F9
;2666: emit(#ORTS);
  LDA #$29
  JSR EMIT
;2667: }
  RTS
;2670: void pushit() {
PUSHIT
;2671: advanc();
  JSR ADVANC
;2672: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_01FA
;2673: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;2674: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2675: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2676: }
F_01FA
;2677: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2678: }
  RTS
;2681: void popit() {
POPIT
;2682: advanc();
  JSR ADVANC
;2683: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_01FB
;2684: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2685: return;
  RTS
;2686: }
F_01FB
;2687: dest();
  JSR DEST
;2688: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01FC
;2689: pull();
  JSR PULL
;2690: opval++;
  INC OPVAL
;2691: } else narrow();
  JMP X_01FC
F_01FC
  JSR NARROW
X_01FC
;2692: pull();
  JSR PULL
;2693: }
  RTS
;2696: void pull() {
PULL
;2697: hold();
  JSR HOLD
;2698: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2699: store();
  JSR STORE
;2700: }
  RTS
;2703: void inlit() {
INLIT
;2704: advanc();
  JSR ADVANC
;2705: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_01FD
  LDA #$01
  JMP X_01FD
F_01FD
  LDA #$00
X_01FD
  STA ISTEXT
;2706: if (istext) {
  LDA ISTEXT
  BEQ F_01FE
;2707: echo();
  JSR ECHO
;2708: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_01FF
  LDX TEXTLN
  LDA TEXT,X
  BNE T_01FF
  JMP X_01FF
C_01FF
  INC TEXTLN
  JMP L_01FF
T_01FF
  JSR DCBYTE
  JMP C_01FF
X_01FF
;2709: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2710: dcend();
  JSR DCEND
;2711: advanc();
  JSR ADVANC
;2712: } else if (atwide()) {
  JMP X_01FE
F_01FE
  JSR ATWIDE
  ORA #$00
  BEQ F_0200
;2713: wide();
  JSR WIDE
;2714: putdc();
  JSR PUTDC
;2715: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;2716: out(',');
  LDA #$2C
  JSR OUT
;2717: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;2718: outeol();
  JSR OUTEOL
;2719: } else {
  JMP X_01FE
F_0200
;2720: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2721: dcend();
  JSR DCEND
;2722: }
X_01FE
;2723: }
  RTS
;2727: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
DINCL  EQU $01
DDEFIN  EQU $02
DPRAGM  EQU $03
DORIGN  EQU $04
DZPAGE  EQU $05
DASCII  EQU $06
DPAD  EQU $07
DRAM  EQU $08
DWRITE  EQU $09
DTABLE  EQU $0A
;2728: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;2729: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;2730: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;2733: char dirwrd() {
DIRWRD
;2734: advanc();
  JSR ADVANC
;2735: Y = 0;
  LDA #$00
  TAY
;2736: for (i = 1; wordln and dirwds[Y]; i++) {
  LDA #$01
  STA I
L_0201
  LDA WORDLN
  BEQ F_0201
  LDA DIRWDS,Y
  BNE T_0201
F_0201
  JMP X_0201
C_0201
  INC I
  JMP L_0201
T_0201
;2737: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0202
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0202
  JMP X_0202
C_0202
  INX
  JMP L_0202
T_0202
;2738: if (!A) return i;
  ORA #$00
  BNE F_0203
  LDA I
  RTS
F_0203
;2739: Y++;
  INY
;2740: }
  JMP C_0202
X_0202
;2741: while (dirwds[Y]) Y++;
C_0204
  LDA DIRWDS,Y
  BNE T_0204
  JMP X_0204
T_0204
  INY
  JMP C_0204
X_0204
;2742: Y++;
  INY
;2743: }
  JMP C_0201
X_0201
;2744: return 0;
  LDA #$00
  RTS
;2745: }
;2748: void direct() {
DIRECT
;2749: select (dirwrd()) {
  JSR DIRWRD
;2750: case #DINCL: goto includ;
  CMP #$01
  BEQ T_0206
  JMP F_0206
T_0206
  JMP INCLUD
F_0206
;2751: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0207
  JMP F_0207
T_0207
  JMP DEFDIR
F_0207
;2752: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0208
  JMP F_0208
T_0208
  JMP PRAGMA
F_0208
;2753: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2754: }
X_0205
;2755: }
  RTS
;2759: void pragma() {
PRAGMA
;2760: select (dirwrd()) {
  JSR DIRWRD
;2761: case #DORIGN:
  CMP #$04
  BEQ T_020A
  JMP F_020A
T_020A
;2762: atadr();
  JSR ATADR
;2763: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2764: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0209
F_020A
;2765: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_020B
  JMP F_020B
T_020B
  JSR ZPDIR
  JMP X_0209
F_020B
;2766: case #DASCII: ascii();
  CMP #$06
  BEQ T_020C
  JMP F_020C
T_020C
  JSR ASCII
  JMP X_0209
F_020C
;2767: case #DPAD:
  CMP #$07
  BEQ T_020D
  JMP F_020D
T_020D
;2768: advanc();
  JSR ADVANC
;2769: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0209
F_020D
;2770: case #DRAM:
  CMP #$08
  BEQ T_020E
  JMP F_020E
T_020E
;2771: ram = atadr();
  JSR ATADR
  STA RAM
;2772: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;2773: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;2774: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_0209
F_020E
;2775: case #DWRITE:
  CMP #$09
  BEQ T_020F
  JMP F_020F
T_020F
;2776: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_0210
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_0210
;2777: split = atadr();
  JSR ATADR
  STA SPLIT
;2778: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2779: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0209
F_020F
;2780: case #DTABLE:
  CMP #$0A
  BEQ T_0211
  JMP F_0211
T_0211
;2781: echo();
  JSR ECHO
;2782: layout();
  JSR LAYOUT
;2783: advanc();
  JSR ADVANC
  JMP X_0209
F_0211
;2784: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2785: }
X_0209
;2786: }
  RTS
;2789: char atadr() {
ATADR
;2790: advanc();
  JSR ADVANC
;2791: getadr();
  JSR GETADR
;2792: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;2793: }
;2796: void zpdir() {
ZPDIR
;2797: advanc();
  JSR ADVANC
;2798: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;2799: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_0212
  JSR LITRAL
  JMP X_0212
F_0212
  LDA #$FF
X_0212
  STA ZPLAST
;2800: zpfull = 0;
  LDA #$00
  STA ZPFULL
;2801: }
  RTS
;2804: void ascii() {
ASCII
;2805: select (dirwrd()) {
  JSR DIRWRD
;2806: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0214
  JMP F_0214
T_0214
  LDA #$80
  STA HIGHS
  JMP X_0213
F_0214
;2807: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0215
  JMP F_0215
T_0215
  LDA #$20
  STA INVERT
  JMP X_0213
F_0215
;2808: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2809: }
X_0213
;2810: advanc();
  JSR ADVANC
;2811: }
  RTS
;2819: alias char sieve1 = page5, sieve2 = page6;   // the sieve's two halves
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6
;2820: char hash2;                                  // the name's second hash
;2821: char bit1, bit2;                             // its bits, in sieve1[hash] and sieve2[hash2]
;2824: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;2827: void inisie() {
INISIE
;2828: X = 0;
  LDA #$00
  TAX
;2829: do {
T_0216
;2830: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;2831: sieve2[X] = A;
  STA SIEVE2,X
;2832: X++;
  INX
;2833: } while (X);
C_0216
  TXA
  BNE T_0216
X_0216
;2834: }
  RTS
;2838: void bits() {
BITS
;2839: mangle();
  JSR MANGLE
;2840: hash2 = 0;
  LDA #$00
  STA HASH2
;2841: for (X = 0; X < 6; X++) {
  LDA #$00
  TAX
L_0217
  TXA
  CMP #$06
  BCC T_0217
  JMP X_0217
C_0217
  INX
  JMP L_0217
T_0217
;2842: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_0218
  LDA #$01
  JMP X_0218
F_0218
  LDA #$00
X_0218
;2843: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;2844: }
  JMP C_0217
X_0217
;2845: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;2846: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;2847: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;2848: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;2849: }
  RTS
;2852: void sift() {
SIFT
;2853: bits();
  JSR BITS
;2854: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;2855: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;2856: }
  RTS
;2859: char sifted() {
SIFTED
;2860: bits();
  JSR BITS
;2861: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_0219
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_0219
;2862: }
  RTS
;2865: void asmfil() {
ASMFIL
;2866: inside();
  JSR INSIDE
;2867: while (inchr() <> #EOT) asmlin(A);
C_021A
  JSR INCHR
  CMP #$00
  BNE T_021A
  JMP X_021A
T_021A
  JSR ASMLIN
  JMP C_021A
X_021A
;2868: reach = 1;
  LDA #$01
  STA REACH
;2869: beyond();
  JSR BEYOND
;2870: }
  RTS
;2874: void asmlin(ch) {
ASMLIN
  STA CH
;2875: while (online() and ch <> ';') {
C_021B
  JSR ONLINE
  ORA #$00
  BEQ F_021B
  LDA CH
  CMP #$3B
  BNE T_021B
F_021B
  JMP X_021B
T_021B
;2876: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_021C
  JSR ASMWRD
  JMP X_021C
F_021C
;2877: else {
;2878: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_021D
T_021E
  JSR COPYCH
C_021E
  JSR ONLINE
  ORA #$00
  BEQ F_021E
  LDA CH
  CMP #$22
  BNE T_021E
F_021E
X_021E
  JMP X_021D
F_021D
;2879: else if (A = '\'') copych();
  CMP #$27
  BNE F_021F
  JSR COPYCH
F_021F
X_021D
;2880: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_0220
  JSR COPYCH
F_0220
;2881: }
X_021C
;2882: }
  JMP C_021B
X_021B
;2883: while (online()) copych();
C_0221
  JSR ONLINE
  ORA #$00
  BNE T_0221
  JMP X_0221
T_0221
  JSR COPYCH
  JMP C_0221
X_0221
;2884: outeol();
  JSR OUTEOL
;2885: }
  RTS
;2888: char online() {
ONLINE
;2889: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_0222
  CMP #$00
  BNE F_0222
T_0222
  LDA #$00
  RTS
F_0222
;2890: return 1;
  LDA #$01
  RTS
;2891: }
;2894: void asmwrd() {
ASMWRD
;2895: wordln = 0;
  LDA #$00
  STA WORDLN
;2896: do {
T_0223
;2897: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_0224
  JSR LETTER
  JMP X_0224
F_0224
  LDA #$0A
  STA WORDLN
X_0224
;2898: copych();
  JSR COPYCH
;2899: } while (inword());
C_0223
  JSR INWORD
  ORA #$00
  BNE T_0223
X_0223
;2900: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_0225
  LDA WORD
  CMP #$41
  BCS F_0225
T_0225
  RTS
F_0225
;2901: toname();
  JSR TONAME
;2902: sift();
  JSR SIFT
;2903: }
  RTS
;2906: char inword() {
INWORD
;2907: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_0226
  LDA CH
  CMP #$5F
  BEQ T_0226
  CMP #$2E
  BEQ T_0226
  CMP #$24
  BNE F_0226
T_0226
  LDA #$01
  RTS
F_0226
;2908: return 0;
  LDA #$00
  RTS
;2909: }
;2912: void copych() {
COPYCH
;2913: out(ch);
  LDA CH
  JSR OUT
;2914: ch = inchr();
  JSR INCHR
  STA CH
;2915: }
  RTS
;2919: char opens, closes;   // the characters around the file's name
;2920: char files;           // how many files have been included
;2923: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;2926: void includ() {
INCLUD
;2927: filnam();
  JSR FILNAM
;2928: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;2929: endlin();
  JSR ENDLIN
;2930: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;2931: addtxt();
  JSR ADDTXT
;2932: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;2933: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;2934: pop i;
  PLA
  STA I
;2935: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0227
  JSR ASMFIL
  JMP X_0227
F_0227
  LDA I
  JSR SRCFIL
X_0227
;2936: pop header;
  PLA
  STA HEADER
;2937: level--;
  DEC LEVEL
;2938: ch = #EOL;
  LDA #$0A
  STA CH
;2939: pos = 0;
  LDA #$00
  STA POS
;2940: piece = 0;
  LDA #$00
  STA PIECE
;2941: advanc();
  JSR ADVANC
;2942: }
  RTS
;2945: void filnam() {
FILNAM
;2946: opens = blanks();
  JSR BLANKS
  STA OPENS
;2947: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;2948: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_0228
  LDA #$3E
  JMP X_0228
F_0228
  LDA #$22
X_0228
  STA CLOSES
;2949: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0229
  LDA OPENS
  CMP #$22
  BNE F_0229
T_0229
;2950: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_022A
  JSR NEXTCH
  CMP CLOSES
  BNE T_022A
  JMP X_022A
C_022A
  INC TEXTLN
  JMP L_022A
T_022A
;2951: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_022B
  LDA TEXTLN
  CMP #$3F
  BNE F_022B
T_022B
  JMP X_022A
F_022B
;2952: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2953: }
  JMP C_022A
X_022A
;2954: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2955: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_022C
  RTS
F_022C
;2956: }
F_0229
;2957: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;2958: }
  RTS
;2961: char filtyp() {
FILTYP
;2962: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_022D
  LDA I
  CMP #$14
  BCS F_022D
  LDA TEXTLN
  CMP #$04
  BCS T_022D
F_022D
  JMP X_022D
C_022D
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_022D
T_022D
;2963: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2964: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_022E
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_022E
  JMP X_022E
C_022E
  INY
  JMP L_022E
T_022E
;2965: if (!A) {
  ORA #$00
  BNE F_022F
;2966: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2967: return ending[X];
  LDA ENDING,X
  RTS
;2968: }
F_022F
;2969: X++;
  INX
;2970: }
  JMP C_022E
X_022E
;2971: }
  JMP C_022D
X_022D
;2972: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;2973: }
  RTS
;2976: void inside() {
INSIDE
;2977: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;2978: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_0231
  JMP F_0231
T_0231
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_0230
F_0231
;2979: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0232
  JMP F_0232
T_0232
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_0230
F_0232
;2980: default: files++;
  INC FILES
;2981: }
X_0230
;2982: outs(";#begin ");
  LDY #>S_0233
  LDX #<S_0233
  JSR OUTS
;2983: out(opens);
  LDA OPENS
  JSR OUT
;2984: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;2985: out(closes);
  LDA CLOSES
  JSR OUT
;2986: outeol();
  JSR OUTEOL
;2987: }
  RTS
;2990: void beyond() {
BEYOND
;2991: leave();
  JSR LEAVE
;2992: outln(";#end");
  LDY #>S_0234
  LDX #<S_0234
  JSR OUTLN
;2993: }
  RTS
;2996: void srcfil() {
SRCFIL
;2997: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_0235
  LDA #$01
  JMP X_0235
F_0235
  LDA #$00
X_0235
  STA HEADER
;2998: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;2999: inside();
  JSR INSIDE
;3000: fileno = files;
  LDA FILES
  STA FILENO
;3001: file();
  JSR FILE
;3002: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;3003: if (header) {
  LDA HEADER
  BEQ F_0236
;3004: recall();
  JSR RECALL
;3005: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_0237
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_0237
  JMP X_0237
C_0237
  INX
  JMP L_0237
T_0237
  STA TEXT,X
  JMP C_0237
X_0237
;3006: text[X] = 0;
  LDA #$00
  STA TEXT,X
;3007: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;3008: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;3009: asmfil();
  JSR ASMFIL
;3010: }
F_0236
;3011: beyond();
  JSR BEYOND
;3012: }
  RTS
;3021: char answer[15];   // a file's name on the disk
;3025: void init() {
INIT
;3026: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3027: fileno = 0; header = A; level = A; serlo = A; serhi = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
;3028: held = A; savhi = A; shelf = A; regs = A;
  STA HELD
  STA SAVHI
  STA SHELF
  STA REGS
;3029: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3030: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3031: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3032: reach = 1;
  LDA #$01
  STA REACH
;3033: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3034: inikey();
  JSR INIKEY
;3035: inisym();
  JSR INISYM
;3036: inisie();
  JSR INISIE
;3037: }
  RTS
;3040: void main() {
MAIN
;3041: outs("Source file? ");
  LDY #>S_0238
  LDX #<S_0238
  JSR OUTS
;3042: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0239
  RTS
F_0239
;3043: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;3044: outs("Output file? ");
  LDY #>S_023A
  LDX #<S_023A
  JSR OUTS
;3045: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_023B
  RTS
F_023B
;3046: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;3047: init();
  JSR INIT
;3048: tofile = 1;
  LDA #$01
  STA TOFILE
;3049: outln("  PROCESSOR 6502");
  LDY #>S_023C
  LDX #<S_023C
  JSR OUTLN
;3050: file();
  JSR FILE
;3051: layout();
  JSR LAYOUT
;3052: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_023D
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_023D
;3053: outln("L_END");
  LDY #>S_023E
  LDX #<S_023E
  JSR OUTLN
;3054: review();
  JSR REVIEW
;3055: finish();
  JSR FINISH
;3056: outln("Done.");
  LDY #>S_023F
  LDX #<S_023F
  JSR OUTLN
;3057: }
  RTS
;#at 6 10
OSHEX
  DC "0123456789ABCDEF",$00
;#at 6 11
OSTLO
  DC $10,$E8,$64,$0A
;#at 6 12
OSTHI
  DC $27,$03,$00,$00
;#at 7 55
OSLINE
  DS 40
;#at 8 14
FNPATH
  DS 16
;#at 8 19
S_000C
  DC "error: ",$00
;#at 8 37
S_0010
  DC ": there is no such device; D: ne"
  DC "eds a DOS",$00
;#at 8 38
S_0012
  DC ": its drive is not ready",$00
;#at 8 39
S_0014
  DC ": the disk is full",$00
;#at 8 40
S_0016
  DC " is damaged",$00
;#at 8 41
S_0018
  DC ": the DOS refuses the name",$00
;#at 8 42
S_001A
  DC " is locked",$00
;#at 8 43
S_001C
  DC ": the directory is full",$00
;#at 8 44
S_001E
  DC ": there is no such file",$00
;#at 8 47
S_001F
  DC ": the system reports error ",$00
;#at 8 108
S_0029
  DC "...: a name is up to 8 letters o"
  DC "r digits, a dot, and 3 more",$00
;#at 8 111
S_002B
  DC " no file was named",$00
;#at 10 14
RDSAID
  DS 16
;#at 10 15
RDROOT
  DS 16
;#at 10 102
S_0046
  DC ": ",$00
;#at 10 107
S_0048
  DC " is in which file? ",$00
;#at 11 6
WRNAME
  DS 16
;#at 11 48
S_0050
  DC " is the source",$00
;#at 0 15
KEYWDS
  DC "A",$00,"X",$00,"Y",$00,"AND",$00,"OR",$00,"IF",$00,"ELSE",$00,"WHILE",$00,"DO",$00,"FO"
  DC "R",$00,"SELECT",$00,"CASE",$00,"DEFAULT",$00,"BREAK",$00,"CONT"
  DC "INUE",$00,"GOTO",$00,"RETURN",$00,"PUSH",$00,"POP",$00,"INLINE"
  DC $00,"SWITCH",$00,"ENUM",$00,"BITMASK",$00,"CHAR",$00,"VOID",$00,"I"
  DC "NT",$00,"STRUCT",$00,"CONST",$00,"ZEROPAGE",$00,"ALIAS",$00,"A"
  DC "LIGNED",$00
;#at 0 32
SINGLE
  DC "();,#{}[]:^?",$2A,".@=+-<>!&|",$00
;#at 0 36
PAIR1
  DC "+-<><><=&|!",$00
;#at 0 37
PAIR2
  DC "+-<>==>=&|=",$00
;#at 0 38
PAIRED
  DC $80,$81,$82,$83,$84,$85,$86,$87,$04,$05,$00
;#at 0 44
WORD
  DS 11
;#at 0 48
NAME
  DS 7
;#at 0 68
LINLO
  DS 4
;#at 0 68
LINHI
  DS 4
;#at 0 68
COLLO
  DS 4
;#at 0 68
COLHI
  DS 4
;#at 0 94
S_0056
  DC ": ",$00
;#at 0 141
PLACE
  DS 1
;#at 0 142
MSGNAM
  DS 16
;#at 0 173
S_005E
  DC "error: ",$00
;#at 0 188
S_005F
  DC "warning: ",$00
;#at 0 212
S_0063
  DC ": ",$00
;#at 0 240
INVERT
  DS 1
;#at 0 240
HIGHS
  DS 1
;#at 0 243
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 244
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 320
KEYAT
  DS 33
;#at 0 321
KEYNXT
  DS 33
;#at 0 322
KEYBY
  DS 27
;#at 0 695
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 757
S_00BB
  DC "  EQU ",$00
;#at 0 775
S_00BD
  DC "  DS ",$00
;#at 0 785
S_00BF
  DC "  DC ",$00
;#at 0 827
ORIGIN
  DS 1
;#at 0 828
FILLO
  DS 1
;#at 0 828
FILHI
  DS 1
;#at 0 874
R_00CD
  DS 1
;#at 0 881
R_00D0
  DS 1
;#at 0 887
DONELO
  DS 1
;#at 0 887
DONEHI
  DS 1
;#at 0 888
PADDED
  DS 1
;#at 0 889
RAM
  DS 1
;#at 0 890
BASLO
  DS 1
;#at 0 890
BASHI
  DS 1
;#at 0 891
RAMLO
  DS 1
;#at 0 891
RAMHI
  DS 1
;#at 0 892
RAMEND
  DS 1
;#at 0 893
SPLIT
  DS 1
;#at 0 894
WBASLO
  DS 1
;#at 0 894
WBASHI
  DS 1
;#at 0 928
S_00D7
  DC "  EQU ",$00
;#at 0 940
S_00DA
  DC "  ALIGN 256",$00
;#at 0 963
S_00DF
  DC ";#at ",$00
;#at 0 984
FKIND
  DS 21
;#at 0 985
OWNLO
  DS 21
;#at 0 985
OWNHI
  DS 21
;#at 0 986
TSTLO
  DS 21
;#at 0 986
TSTHI
  DS 21
;#at 0 989
LABEL
  DC "L_0000",$00
;#at 0 990
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1118
READS
  DS 1
;#at 0 1119
ATFORK
  DS 21
;#at 0 1120
ATEXIT
  DS 21
;#at 0 1121
NEEDS
  DS 21
;#at 0 1124
WATCHS
  DC $00,$01,$02,$04
;#at 0 1125
LOSTS
  DC $00,$10,$20,$40
;#at 0 1230
STOWED
  DS 72
;#at 0 1424
NESTED
  DS 1
;#at 0 1638
NKIND
  DS 1
;#at 0 1639
TYPE
  DS 1
;#at 0 1640
TYSIZE
  DS 1
;#at 0 1641
TYLO
  DS 1
;#at 0 1641
TYHI
  DS 1
;#at 0 1642
TAGLO
  DS 1
;#at 0 1642
TAGHI
  DS 1
;#at 0 1643
TAGNAM
  DS 6
;#at 0 1644
MBRLO
  DS 1
;#at 0 1644
MBRHI
  DS 1
;#at 0 1645
MBREND
  DS 1
;#at 0 1780
INFIXS
  DC "+-&|!^",$00
;#at 0 1781
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 1910
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1911
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1969
POST
  DS 1
;#at 0 1970
ONHIGH
  DS 1
;#at 0 1971
POSTAT
  DS 1
;#at 0 1974
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2046
REG
  DS 1
;#at 0 2047
SLOT
  DS 1
;#at 0 2321
OPENER
  DS 1
;#at 0 2322
LOCKS
  DS 1
;#at 0 2323
ZPNEXT
  DS 1
;#at 0 2324
ZPLAST
  DS 1
;#at 0 2325
ZPFULL
  DS 1
;#at 0 2442
ISMASK
  DS 1
;#at 0 2443
COUNT
  DS 1
;#at 0 2487
PARLO
  DS 3
;#at 0 2487
PARHI
  DS 3
;#at 0 2488
PARVAL
  DS 3
;#at 0 2489
PARNO
  DS 1
;#at 0 2492
PAROPS
  DC $12,$14,$13
;#at 0 2729
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 2820
HASH2
  DS 1
;#at 0 2821
BIT1
  DS 1
;#at 0 2821
BIT2
  DS 1
;#at 0 2824
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 2919
OPENS
  DS 1
;#at 0 2919
CLOSES
  DS 1
;#at 0 2920
FILES
  DS 1
;#at 0 2923
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 2982
S_0233
  DC ";#begin ",$00
;#at 0 2992
S_0234
  DC ";#end",$00
;#at 0 3021
ANSWER
  DS 16
;#at 0 3041
S_0238
  DC "Source file? ",$00
;#at 0 3044
S_023A
  DC "Output file? ",$00
;#at 0 3049
S_023C
  DC "  PROCESSOR 6502",$00
;#at 0 3053
S_023E
  DC "L_END",$00
;#at 0 3056
S_023F
  DC "Done.",$00
L_END
