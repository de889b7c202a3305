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
;9: enum {TEND, KA, KX, KY, KAND, KOR, KIF, KELSE, KWHILE, KDO, KFOR, KSELCT, KCASE, KDEFLT,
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
;10: KBREAK, KCONT, KGOTO, KRETRN, KPUSH, KPOP, KINLIN, KSWTCH, KENUM, KMASK,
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
;11: KCHAR, KVOID, KINT, KSTRCT, KCONST, KZPAGE, KALIAS, KALIGN, KEYS};
KCHAR  EQU $18
KVOID  EQU $19
KINT  EQU $1A
KSTRCT  EQU $1B
KCONST  EQU $1C
KZPAGE  EQU $1D
KALIAS  EQU $1E
KALIGN  EQU $1F
KEYS  EQU $20
;13: const char keywds = {"A", "X", "Y", "AND", "OR", "IF", "ELSE", "WHILE", "DO", "FOR",
;14: "SELECT", "CASE", "DEFAULT", "BREAK", "CONTINUE", "GOTO", "RETURN", "PUSH", "POP",
;15: "INLINE", "SWITCH", "ENUM", "BITMASK",
;16: "CHAR", "VOID", "INT", "STRUCT", "CONST", "ZEROPAGE", "ALIAS", "ALIGNED"};
;18: #define TNAME  'a'
TNAME  EQU $61
;19: #define TNUMBR '0'   // a character literal too
TNUMBR  EQU $30
;20: #define TSTRNG '"'
TSTRNG  EQU $22
;21: #define TINC   $80   // ++, and after it -- << >>
TINC  EQU $80
;22: #define TSHIFT $82   // <<
TSHIFT  EQU $82
;23: #define TLE    $84   // <=
TLE  EQU $84
;24: #define TGE    $85   // >=
TGE  EQU $85
;25: #define TNE    $86   // <>
TNE  EQU $86
;26: #define TSAME  $87   // ==
TSAME  EQU $87
;29: const char single = "();,#{}[]:^?*.@=+-<>!&|";
;30: #define LONERS 15
LONERS  EQU $0F
;33: const char pair1 = "+-<><><=&|!";
;34: const char pair2 = "+-<>==>=&|=";
;35: const char paired = {#TINC, $81, #TSHIFT, $83, #TLE, #TGE, #TNE, #TSAME, #KAND, #KOR, 0};
;37: #define WORDMX 10   // how much of a word is kept: more than the longest reserved one
WORDMX  EQU $0A
;39: zeropage char token;          // the token in hand
TOKEN  EQU $B0
;40: zeropage char wordln;         // its length, up to WORDMX, if it is a word, else 0
WORDLN  EQU $B1
;41: char word[#WORDMX];           // a word in upper case, ended by a zero
;42: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $B2
NUMHI  EQU $B3
;43: alias char text = page1;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE1
;44: zeropage char textln;         // its length
TEXTLN  EQU $B4
;45: char name[6];                 // the last name that the parser took, filled up with zeros
;46: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $B5
;53: alias char line = page2;      // the piece in hand
LINE  EQU PAGE2
;54: zeropage char ch;             // the character that the scan has reached
CH  EQU $B6
;55: zeropage char pos, piece;     // its column from 0: the low byte and the high
POS  EQU $B7
PIECE  EQU $B8
;56: zeropage char shown;          // how far the piece's comment has got:
SHOWN  EQU $B9
;57: enum {BLANK, DUE, DONE};
BLANK  EQU $00
DUE  EQU $01
DONE  EQU $02
;58: zeropage char showat;         // where its first token begins
SHOWAT  EQU $BA
;62: enum {HERE, ATTOKN, AFTER, ATNAME};
HERE  EQU $00
ATTOKN  EQU $01
AFTER  EQU $02
ATNAME  EQU $03
;63: char linlo[3], linhi[3], collo[3], colhi[3];
;66: void mark() {
MARK
;67: X = A;
  TAX
;68: linlo[X] = linelo;
  LDA LINELO
  STA LINLO,X
;69: linhi[X] = linehi;
  LDA LINEHI
  STA LINHI,X
;70: collo[X] = pos;
  LDA POS
  STA COLLO,X
;71: colhi[X] = piece;
  LDA PIECE
  STA COLHI,X
;72: }
  RTS
;75: void remark() {
REMARK
;76: X = A;
  TAX
;77: linlo[Y] = linlo[X];
  LDA LINLO,X
  STA LINLO,Y
;78: linhi[Y] = linhi[X];
  LDA LINHI,X
  STA LINHI,Y
;79: collo[Y] = collo[X];
  LDA COLLO,X
  STA COLLO,Y
;80: colhi[Y] = colhi[X];
  LDA COLHI,X
  STA COLHI,Y
;81: }
  RTS
;84: void echo() {
ECHO
;85: if (shown <> #DUE) return;
  LDA SHOWN
  CMP #$01
  BEQ F_0055
  RTS
F_0055
;86: shown++;
  INC SHOWN
;87: out(';');
  LDA #$3B
  JSR OUT
;88: outdec(0, linehi, linelo);
  LDA #$00
  LDY LINEHI
  LDX LINELO
  JSR OUTDEC
;89: outs(": ");
  LDY #>S_0056
  LDX #<S_0056
  JSR OUTS
;90: X = showat;
  LDA SHOWAT
  TAX
;91: do {
T_0057
;92: if (line[X] = #EOL) break;
  LDA LINE,X
  CMP #$0A
  BNE F_0058
  JMP X_0057
F_0058
;93: out(A);
  JSR OUT
;94: X++;
  INX
;95: } while (X);
C_0057
  TXA
  BNE T_0057
X_0057
;96: outeol();
  JSR OUTEOL
;97: }
  RTS
;100: void fill() {
FILL
;101: echo();
  JSR ECHO
;102: piece = (ch = #EOL) ? 0 : piece + 1;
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
;103: shown = #BLANK;
  LDA #$00
  STA SHOWN
;104: pos = 0;
  LDA #$00
  STA POS
;105: X = A;
  TAX
;106: do {
T_005A
;107: inchr();
  JSR INCHR
;108: line[X] = A;
  STA LINE,X
;109: if (A = #EOL or A = #EOT) return;
  CMP #$0A
  BEQ T_005B
  CMP #$00
  BNE F_005B
T_005B
  RTS
F_005B
;110: X++;
  INX
;111: } while (X);
C_005A
  TXA
  BNE T_005A
X_005A
;112: }
  RTS
;115: char nextch() {
NEXTCH
;116: pos++;
  INC POS
;117: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_005C
  LDA POS
  BNE F_005C
T_005C
  JSR FILL
F_005C
;118: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;119: }
  RTS
;122: char skip() {
SKIP
;123: if (A <> ch) return 0;
  CMP CH
  BEQ F_005D
  LDA #$00
  RTS
F_005D
;124: nextch();
  JSR NEXTCH
;125: return 1;
  LDA #$01
  RTS
;126: }
;136: char place;        // the place that the message points at
;137: char msgnam[15];   // the name on the disk of the file that it is in
;140: void failh() {
FAILH
;141: mark(#HERE);
  LDA #$00
  JSR MARK
;142: A = #HERE;
  LDA #$00
;143: goto failat;
  JMP FAILAT
;144: }
;147: void failn() {
FAILN
;148: A = #ATNAME;
  LDA #$03
;149: goto failat;
  JMP FAILAT
;150: }
;153: void fail() {
FAIL
;154: A = #ATTOKN;
  LDA #$01
;155: goto failat;
  JMP FAILAT
;156: }
;159: void failat(place) {
FAILAT
  STA PLACE
;160: infile();
  JSR INFILE
;161: goto failin;
  JMP FAILIN
;162: }
;165: void failin() {
FAILIN
;166: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;167: where();
  JSR WHERE
;168: outs("error: ");
  LDY #>S_005E
  LDX #<S_005E
  JSR OUTS
;169: tell();
  JSR TELL
;170: quit();
  JSR QUIT
;171: }
  RTS
;174: void warn(place) {
WARN
  STA PLACE
;175: infile();
  JSR INFILE
;176: goto warnin;
  JMP WARNIN
;177: }
;180: void warnin() {
WARNIN
;181: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;182: where();
  JSR WHERE
;183: outs("warning: ");
  LDY #>S_005F
  LDX #<S_005F
  JSR OUTS
;184: tell();
  JSR TELL
;185: step(i);
  LDA I
  JSR STEP
;186: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;187: tofile = 1;
  LDA #$01
  STA TOFILE
;188: }
  RTS
;191: void infile() {
INFILE
;192: for (X = 15; X:+; X--) msgnam[X] = innam[X];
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
;193: }
  RTS
;196: void where() {
WHERE
;197: tofile = 0;
  LDA #$00
  STA TOFILE
;198: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;199: out(':');
  LDA #$3A
  JSR OUT
;200: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;201: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_0061
  INC I
F_0061
;202: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;203: out(':');
  LDA #$3A
  JSR OUT
;204: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;205: if (!i) colhi[X]++;
  LDA I
  BNE F_0062
  INC COLHI,X
F_0062
;206: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;207: outs(": ");
  LDY #>S_0063
  LDX #<S_0063
  JSR OUTS
;208: }
  RTS
;211: void tell() {
TELL
;212: for (i = 1; peek(i); i++) {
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
;213: select (A) {
;214: case '~':
  CMP #$7E
  BEQ T_0066
  JMP F_0066
T_0066
;215: out('\'');
  LDA #$27
  JSR OUT
;216: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;217: out('\'');
  LDA #$27
  JSR OUT
  JMP X_0065
F_0066
;218: case '^': outs(&text);
  CMP #$5E
  BEQ T_0067
  JMP F_0067
T_0067
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_0065
F_0067
;219: default: out(A);
  JSR OUT
;220: }
X_0065
;221: }
  JMP C_0064
X_0064
;222: outeol();
  JSR OUTEOL
;223: }
  RTS
;226: void badchr() {
BADCHR
;227: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;228: }
  RTS
;231: zeropage char base;           // of the number
BASE  EQU $BB
;232: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $BC
SUMHI  EQU $BD
;233: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $BE
;235: char invert, highs;           // #pragma ascii: $20 to swap the case, $80 to set bit 7
;238: const char escape = "befnrtv\"'\\";
;239: const char meant = "\b\e\f\n\r\t\v\"'\\";
;242: char digit() {
DIGIT
;243: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0068
  RTS
F_0068
;244: if (ch | $20 - 'a' < 26) return A + 10;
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
;245: return 36;
  LDA #$24
  RTS
;246: }
;249: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;250: sumhi = 0;
  LDA #$00
  STA SUMHI
;251: for (i = base; i; i--) {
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
;252: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;253: if (A < numlo) {
  CMP NUMLO
  BCS F_006B
;254: sumhi++;
  INC SUMHI
;255: if (!sumhi) break;
  LDA SUMHI
  BNE F_006C
  JMP X_006A
F_006C
;256: }
F_006B
;257: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;258: if (A < numhi) break;
  CMP NUMHI
  BCS F_006D
  JMP X_006A
F_006D
;259: }
  JMP C_006A
X_006A
;260: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_006E
  JSR FAIL
  DC "a number is at most 65535",$00
F_006E
;261: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;262: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;263: }
  RTS
;266: void number(base) {
NUMBER
  STA BASE
;267: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;268: numlo = 0;
  LDA #$00
  STA NUMLO
;269: numhi = 0;
  LDA #$00
  STA NUMHI
;270: do {
T_006F
;271: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_0070
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_0070
;272: accrue(A);
  JSR ACCRUE
;273: nextch();
  JSR NEXTCH
;274: } while (digit() < 36);
C_006F
  JSR DIGIT
  CMP #$24
  BCC T_006F
X_006F
;275: }
  RTS
;278: char unesc() {
UNESC
;279: for (X = 0; escape[X]; X++) {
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
;280: if (A = ch) return meant[X];
  CMP CH
  BNE F_0072
  LDA MEANT,X
  RTS
F_0072
;281: }
  JMP C_0071
X_0071
;282: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;283: }
  RTS
;286: char native() {
NATIVE
;287: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_0073
  LDA CH
  RTS
F_0073
;288: if (digit() - 10 < 26) return ch ^ invert | highs;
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
;289: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;290: }
;293: void quoted() {
QUOTED
;294: quote = ch;
  LDA CH
  STA QUOTE
;295: textln = 0;
  LDA #$00
  STA TEXTLN
;296: while (nextch() <> quote) {
C_0075
  JSR NEXTCH
  CMP QUOTE
  BNE T_0075
  JMP X_0075
T_0075
;297: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_0076
  JSR FAIL
  DC "the closing quote is missing",$00
F_0076
;298: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_0077
  JSR BADCHR
F_0077
;299: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_0078
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_0078
;300: text[textln] = (skip('\\')) ? unesc() : native();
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
;301: textln++;
  INC TEXTLN
;302: }
  JMP C_0075
X_0075
;303: nextch();
  JSR NEXTCH
;304: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;305: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;306: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_007A
  RTS
F_007A
;307: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_007B
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_007B
;308: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;309: numlo = text[0];
  LDA TEXT
  STA NUMLO
;310: numhi = 0;
  LDA #$00
  STA NUMHI
;311: }
  RTS
;315: char keyat[#KEYS];    // where each word begins in keywds
;316: char keynxt[#KEYS];   // the next of its chain, or 0
;317: char keyby[26];       // the first of each chain, from 1 for A
;320: void inikey() {
INIKEY
;321: for (X = 26; X; X--) keyby[X] = 0;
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
;322: Y = 0;
  LDA #$00
  TAY
;323: for (token = 1; token < #KEYS; token++) {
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
;324: keyat[token] = Y;
  TYA
  LDX TOKEN
  STA KEYAT,X
;325: i = keywds[Y] & $1F;
  LDA KEYWDS,Y
  AND #$1F
  STA I
;326: keynxt[token] = keyby[i];
  LDX I
  LDA KEYBY,X
  LDX TOKEN
  STA KEYNXT,X
;327: keyby[i] = token;
  LDA TOKEN
  LDX I
  STA KEYBY,X
;328: while (keywds[Y]) Y++;
C_007E
  LDA KEYWDS,Y
  BNE T_007E
  JMP X_007E
T_007E
  INY
  JMP C_007E
X_007E
;329: Y++;
  INY
;330: }
  JMP C_007D
X_007D
;331: }
  RTS
;334: void commnt() {
COMMNT
;335: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;336: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_007F
;337: while (nextch() <> #EOL);
C_0080
  JSR NEXTCH
  CMP #$0A
  BNE T_0080
  JMP X_0080
T_0080
  JMP C_0080
X_0080
;338: return;
  RTS
;339: }
F_007F
;340: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_0081
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_0081
;341: do {
T_0082
;342: while (ch <> '*') {
C_0083
  LDA CH
  CMP #$2A
  BNE T_0083
  JMP X_0083
T_0083
;343: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_0084
  JSR FAIL
  DC "this comment is never closed",$00
F_0084
;344: nextch();
  JSR NEXTCH
;345: }
  JMP C_0083
X_0083
;346: } while (nextch() <> '/');
C_0082
  JSR NEXTCH
  CMP #$2F
  BNE T_0082
X_0082
;347: nextch();
  JSR NEXTCH
;348: }
  RTS
;351: char blanks() {
BLANKS
;352: while () {
C_0085
;353: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_0086
  CMP #$09
  BNE F_0086
T_0086
  JSR NEXTCH
  JMP X_0086
F_0086
;354: else if (A = '/') commnt();
  CMP #$2F
  BNE F_0087
  JSR COMMNT
  JMP X_0086
F_0087
;355: else return;
  RTS
X_0086
;356: }
  JMP C_0085
X_0085
;357: }
  RTS
;360: char upper() {
UPPER
;361: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_0088
  CMP #$7B
  BCS F_0088
  SEC
  SBC #$20
  RTS
F_0088
;362: }
  RTS
;365: char findky() {
FINDKY
;366: X = word[0] & $1F;
  LDA WORD
  AND #$1F
  TAX
;367: for (token = keyby[X]; token; token = keynxt[token]) {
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
;368: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;369: for (X = 0; keywds[Y] = word[X]; X++) {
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
;370: if (!A) return token;
  ORA #$00
  BNE F_008B
  LDA TOKEN
  RTS
F_008B
;371: Y++;
  INY
;372: }
  JMP C_008A
X_008A
;373: }
  JMP C_0089
X_0089
;374: return #TNAME;
  LDA #$61
  RTS
;375: }
;378: void letter() {
LETTER
;379: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_008C
  RTS
F_008C
;380: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;381: wordln++;
  INC WORDLN
;382: word[wordln] = 0;
  LDA #$00
  LDX WORDLN
  STA WORD,X
;383: }
  RTS
;386: void getwrd() {
GETWRD
;387: do {
T_008D
;388: letter();
  JSR LETTER
;389: nextch();
  JSR NEXTCH
;390: } while (digit() < 36);
C_008D
  JSR DIGIT
  CMP #$24
  BCC T_008D
X_008D
;391: token = findky();
  JSR FINDKY
  STA TOKEN
;392: }
  RTS
;395: void punct() {
PUNCT
;396: for (X = 0; single[X] <> ch; X++) {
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
;397: if (!A) badchr();
  ORA #$00
  BNE F_008F
  JSR BADCHR
F_008F
;398: }
  JMP C_008E
X_008E
;399: token = A;
  STA TOKEN
;400: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_0090
  JMP NEXTCH
F_0090
;401: nextch();
  JSR NEXTCH
;402: for (X = 0; pair1[X]; X++) {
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
;403: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_0092
  LDA PAIR2,X
  CMP CH
  BNE F_0092
;404: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;405: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_0093
  JSR FAIL
  DC "write <> for not equal",$00
F_0093
;406: goto nextch;
  JMP NEXTCH
;407: }
F_0092
;408: }
  JMP C_0091
X_0091
;409: }
  RTS
;412: void advanc() {
ADVANC
;413: echo();
  JSR ECHO
;414: mark(#AFTER);
  LDA #$02
  JSR MARK
;415: wordln = 0;
  LDA #$00
  STA WORDLN
;416: while (blanks() = #EOL) nextch();
C_0094
  JSR BLANKS
  CMP #$0A
  BEQ T_0094
  JMP X_0094
T_0094
  JSR NEXTCH
  JMP C_0094
X_0094
;417: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_0095
;418: token = #TEND;
  LDA #$00
  STA TOKEN
;419: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;420: return;
  RTS
;421: }
F_0095
;422: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;423: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_0096
;424: shown++;
  INC SHOWN
;425: showat = pos;
  LDA POS
  STA SHOWAT
;426: }
F_0096
;427: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_0097
  LDA #$0A
  JSR NUMBER
  JMP X_0097
F_0097
;428: else if (A < 36) getwrd();
  CMP #$24
  BCS F_0098
  JSR GETWRD
  JMP X_0097
F_0098
;429: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_0099
  LDA #$10
  JSR NUMBER
  JMP X_0097
F_0099
;430: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_009A
  LDA #$02
  JSR NUMBER
  JMP X_0097
F_009A
;431: else if (ch = '"' or ch = '\'') quoted();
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
;432: else punct();
  JSR PUNCT
X_0097
;433: }
  RTS
;436: char accept() {
ACCEPT
;437: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_009C
  LDA #$00
  RTS
F_009C
;438: advanc();
  JSR ADVANC
;439: return 1;
  LDA #$01
  RTS
;440: }
;443: void expect() {
EXPECT
;444: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_009D
  JMP ADVANC
F_009D
;445: text[0] = A;
  STA TEXT
;446: text[1] = 0;
  LDA #$00
  STA TEXT+1
;447: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;448: }
  RTS
;451: void toname() {
TONAME
;452: X = 6;
  LDA #$06
  TAX
;453: do {
T_009E
;454: X--;
  DEX
;455: if (X < wordln) name[X] = word[X]; else name[X] = 0;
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
;456: } while (X);
C_009E
  TXA
  BNE T_009E
X_009E
;457: }
  RTS
;460: void anynam() {
ANYNAM
;461: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00A0
  JSR FAIL
  DC "expected a name",$00
F_00A0
;462: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00A1
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00A1
;463: toname();
  JSR TONAME
;464: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;465: advanc();
  JSR ADVANC
;466: }
  RTS
;469: void getnam() {
GETNAM
;470: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00A2
  LDA TOKEN
  CMP #$61
  BEQ F_00A2
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00A2
;471: anynam();
  JSR ANYNAM
;472: lookup();
  JSR LOOKUP
;473: }
  RTS
;476: void endlin() {
ENDLIN
;477: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;478: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00A3
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00A3
;479: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;480: echo();
  JSR ECHO
;481: }
  RTS
;488: #define TABLE 56   // pages
TABLE  EQU $38
;494: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;498: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;500: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;501: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;502: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;503: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;504: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;505: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;506: #define TYPED  $40
TYPED  EQU $40
;507: #define TRACED $80
TRACED  EQU $80
;509: alias char headlo = page3, headhi = page4;   // the first entry for each hash
HEADLO  EQU PAGE3
HEADHI  EQU PAGE4
;510: zeropage char hash;                          // of the name
HASH  EQU $BF
;511: zeropage char linklo, linkhi;                // the chain in which it was looked for
LINKLO  EQU $C0
LINKHI  EQU $C1
;512: zeropage char symlo, symhi;                  // its entry, if symhi is not 0
SYMLO  EQU $C2
SYMHI  EQU $C3
;513: zeropage char kind;                          // the kind of that entry
KIND  EQU $C4
;514: zeropage char newlo, newhi;                  // the newest entry
NEWLO  EQU $C5
NEWHI  EQU $C6
;515: zeropage char nflags, nvalue;                // its flags and value, until settle()
NFLAGS  EQU $C7
NVALUE  EQU $C8
;516: zeropage char header;                        // whether the file in hand is a header
HEADER  EQU $C9
;517: zeropage char fileno;                        // the number of the file in hand, from 0
FILENO  EQU $CA
;520: void inisym() {
INISYM
;521: altlo = 0;
  LDA #$00
  STA ALTLO
;522: althi = memlo;
  LDA MEMLO
  STA ALTHI
;523: X = 0;
  LDA #$00
  TAX
;524: do {
T_00A4
;525: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;526: X++;
  INX
;527: } while (X);
C_00A4
  TXA
  BNE T_00A4
X_00A4
;528: }
  RTS
;531: char field() {
FIELD
;532: Y = A;
  TAY
;533: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;534: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;535: return peek(Y);
  TYA
  JSR PEEK
  RTS
;536: }
;539: void flag(i) {
FLAG
  STA I
;540: poke(field(#EFLAGS) | i, #EFLAGS);
  LDA #$09
  JSR FIELD
  ORA I
  LDY #$09
  JSR POKE
;541: }
  RTS
;544: void search() {
SEARCH
;545: linklo = X; symlo = A;
  TXA
  STA LINKLO
  STA SYMLO
;546: linkhi = Y; symhi = A;
  TYA
  STA LINKHI
  STA SYMHI
;547: while (symhi) {
C_00A5
  LDA SYMHI
  BNE T_00A5
  JMP X_00A5
T_00A5
;548: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;549: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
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
;550: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00A7
  RTS
F_00A7
;551: }
  JMP C_00A6
X_00A6
;552: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;553: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;554: }
  JMP C_00A5
X_00A5
;555: }
  RTS
;558: void mangle() {
MANGLE
;559: hash = 0;
  LDA #$00
  STA HASH
;560: for (X = 5; X:+; X--) hash = hash + hash + hash + name[X];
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
;561: }
  RTS
;564: void lookup() {
LOOKUP
;565: mangle();
  JSR MANGLE
;566: i = headlo[hash];
  LDX HASH
  LDA HEADLO,X
  STA I
;567: search(0, headhi[X], i);
  LDA #$00
  LDY HEADHI,X
  LDX I
  JSR SEARCH
;568: }
  RTS
;571: void grow() {
GROW
;572: poke2(A, 0);
  LDY #$00
  JSR POKE2
;573: altlo++;
  INC ALTLO
;574: if (altlo) return;
  LDA ALTLO
  BEQ F_00A9
  RTS
F_00A9
;575: althi++;
  INC ALTHI
;576: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00AA
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00AA
T_00AA
;577: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;578: }
F_00AA
;579: }
  RTS
;582: void entry() {
ENTRY
;583: point();
  JSR POINT
;584: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;585: newhi = althi;
  LDA ALTHI
  STA NEWHI
;586: grow(linklo);
  LDA LINKLO
  JSR GROW
;587: grow(linkhi);
  LDA LINKHI
  JSR GROW
;588: for (i = 0; i < 6; i++) grow(peek(i));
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
;589: grow(#NOKIND);
  LDA #$00
  JSR GROW
;590: grow(0);
  LDA #$00
  JSR GROW
;591: grow(0);
  LDA #$00
  JSR GROW
;592: nflags = 0;
  LDA #$00
  STA NFLAGS
;593: nvalue = 0;
  LDA #$00
  STA NVALUE
;594: }
  RTS
;597: void trace(i) {
TRACE
  STA I
;598: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;599: grow(fileno);
  LDA FILENO
  JSR GROW
;600: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;601: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;602: if (colhi[i]) grow(0); else grow(collo[i]);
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
;603: }
  RTS
;606: void append() {
APPEND
;607: X = A;
  TAX
;608: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00AD
;609: nvalue++;
  INC NVALUE
;610: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00AE
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00AE
;611: }
F_00AD
;612: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;613: grow(X);
  TXA
  JSR GROW
;614: }
  RTS
;617: void addtxt() {
ADDTXT
;618: for (i = 0; text[i]; i++) append(A);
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
;619: append(0);
  LDA #$00
  JSR APPEND
;620: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;621: }
  RTS
;624: void settle(kind) {
SETTLE
  STA KIND
;625: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;626: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;627: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;628: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;629: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;630: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;631: }
  RTS
;634: void unique() {
UNIQUE
;635: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00B0
  JSR FAILN
  DC "~ is already declared",$00
F_00B0
;636: }
  RTS
;639: void declar() {
DECLAR
;640: unique();
  JSR UNIQUE
;641: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;642: headlo[hash] = newlo;
  LDA NEWLO
  LDX HASH
  STA HEADLO,X
;643: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;644: }
  RTS
;647: char known() {
KNOWN
;648: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00B1
  LDA KIND
  RTS
F_00B1
;649: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;650: }
  RTS
;653: void needfn() {
NEEDFN
;654: if (!symhi) {
  LDA SYMHI
  BNE F_00B2
;655: declar();
  JSR DECLAR
;656: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00B3
  LDA #$03
  JSR TRACE
F_00B3
;657: settle(#CODE);
  LDA #$07
  JSR SETTLE
;658: }
F_00B2
;659: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00B4
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00B4
;660: }
  RTS
;663: void needvr() {
NEEDVR
;664: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00B5
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00B5
;665: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00B6
  LDA KIND
  CMP #$07
  BNE F_00B6
T_00B6
  JSR NOTVAR
F_00B6
;666: flag(#USED);
  LDA #$20
  JSR FLAG
;667: }
  RTS
;670: void notvar() {
NOTVAR
;671: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;672: }
  RTS
;675: void needrw() {
NEEDRW
;676: needvr();
  JSR NEEDVR
;677: if (field(#EFLAGS) & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  LDA #$09
  JSR FIELD
  AND #$01
  BEQ F_00B7
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00B7
;678: }
  RTS
;685: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;686: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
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
;687: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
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
;688: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;689: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;690: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;691: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;692: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;694: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $CB
;695: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $CC
;696: zeropage char datum;    // the byte being written
DATUM  EQU $CD
;697: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $CE
;698: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $CF
;699: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $D0
;702: void putmne(mnem) {
PUTMNE
  STA MNEM
;703: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00B8
  LDA #$01
  JMP X_00B8
F_00B8
  LDA #$00
X_00B8
  STA REACH
;704: spoil();
  JSR SPOIL
;705: out(' ');
  LDA #$20
  JSR OUT
;706: out(' ');
  LDA #$20
  JSR OUT
;707: for (X = mnem + mnem + mnem + mnem; mnems[X]; X++) out(A);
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
;708: }
  RTS
;711: void putop() {
PUTOP
;712: putmne(A);
  JSR PUTMNE
;713: out(' ');
  LDA #$20
  JSR OUT
;714: }
  RTS
;717: void emit() {
EMIT
;718: putmne(A);
  JSR PUTMNE
;719: outeol();
  JSR OUTEOL
;720: }
  RTS
;723: void putnam() {
PUTNAM
;724: point();
  JSR POINT
;725: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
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
;726: }
  RTS
;729: void putsym() {
PUTSYM
;730: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;731: }
  RTS
;734: void onsym() {
ONSYM
;735: putop(A);
  JSR PUTOP
;736: putsym();
  JSR PUTSYM
;737: putwrt();
  JSR PUTWRT
;738: outeol();
  JSR OUTEOL
;739: }
  RTS
;742: void symlab() {
SYMLAB
;743: putsym();
  JSR PUTSYM
;744: reach = 1;
  LDA #$01
  STA REACH
;745: outeol();
  JSR OUTEOL
;746: }
  RTS
;749: void putequ() {
PUTEQU
;750: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;751: outs("  EQU ");
  LDY #>S_00BB
  LDX #<S_00BB
  JSR OUTS
;752: }
  RTS
;755: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;756: out('$');
  LDA #$24
  JSR OUT
;757: if (i) outhex(i);
  LDA I
  BEQ F_00BC
  LDA I
  JSR OUTHEX
F_00BC
;758: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;759: }
  RTS
;762: void hexlin() {
HEXLIN
;763: puthex();
  JSR PUTHEX
;764: outeol();
  JSR OUTEOL
;765: }
  RTS
;768: void room(datum) {
ROOM
  STA DATUM
;769: outs("  DS ");
  LDY #>S_00BD
  LDX #<S_00BD
  JSR OUTS
;770: datum++;
  INC DATUM
;771: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00BE
  LDA #$00
  JMP X_00BE
F_00BE
  LDA #$01
X_00BE
  STA I
;772: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;773: outeol();
  JSR OUTEOL
;774: }
  RTS
;777: void putdc() {
PUTDC
;778: reach = 1;
  LDA #$01
  STA REACH
;779: outs("  DC ");
  LDY #>S_00BF
  LDX #<S_00BF
  JSR OUTS
;780: }
  RTS
;783: void unquot() {
UNQUOT
;784: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00C0
  LDA #$22
  JSR OUT
F_00C0
;785: inquot = 0;
  LDA #$00
  STA INQUOT
;786: }
  RTS
;790: char plain() {
PLAIN
;791: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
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
;792: return 0;
  LDA #$00
  RTS
;793: }
;796: void dcbyte(datum) {
DCBYTE
  STA DATUM
;797: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00C2
  JSR DCEND
F_00C2
;798: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00C3
  JSR PUTDC
  JMP X_00C3
F_00C3
;799: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00C4
  JSR PLAIN
  ORA #$00
  BNE F_00C4
T_00C4
;800: unquot();
  JSR UNQUOT
;801: out(',');
  LDA #$2C
  JSR OUT
;802: }
F_00C4
X_00C3
;803: dcfill++;
  INC DCFILL
;804: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00C5
;805: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00C6
  LDA #$22
  JSR OUT
F_00C6
;806: inquot = 1;
  LDA #$01
  STA INQUOT
;807: out(datum);
  LDA DATUM
  JSR OUT
;808: } else puthex(datum, 0);
  JMP X_00C5
F_00C5
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00C5
;809: }
  RTS
;812: void dcend() {
DCEND
;813: unquot();
  JSR UNQUOT
;814: outeol();
  JSR OUTEOL
;815: dcfill = 0;
  LDA #$00
  STA DCFILL
;816: }
  RTS
;820: zeropage char nextlo, nexthi;   // the next entry of a walk through the table
NEXTLO  EQU $D1
NEXTHI  EQU $D2
;821: char origin;                    // the number of the file of the entry in hand
;822: char donelo, donehi;            // the first entry that has not been laid out
;823: char padded;                    // how many empty bytes end the program
;824: char ram;                       // whether there is a rambase
;825: char baslo, bashi;              // that address
;826: char ramlo, ramhi;              // the next free one
;827: char ramend;                    // whether that has gone past $FFFF
;828: char split;                     // whether there is a writebase
;829: char wbaslo, wbashi;            // that address
;833: char walk() {
WALK
;834: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00C7
  LDA NEXTHI
  CMP ALTHI
  BNE F_00C7
  LDA #$00
  RTS
F_00C7
;835: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;836: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;837: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;838: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;839: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;840: step(#EMORE);
  LDA #$0B
  JSR STEP
;841: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00C8
  LDA #$03
  JSR STEP
F_00C8
;842: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00C9
;843: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;844: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;845: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;846: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;847: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;848: step(4);
  LDA #$04
  JSR STEP
;849: }
F_00C9
;850: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;851: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00CA
;852: step(nvalue);
  LDA NVALUE
  JSR STEP
;853: step(1);
  LDA #$01
  JSR STEP
;854: }
F_00CA
;855: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;856: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;857: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;858: return 1;
  LDA #$01
  RTS
;859: }
;862: char inram(i) {
INRAM
  STA I
;863: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
  LDA I
  AND #$01
  CMP #$00
  BNE F_00CB
  LDA I
  AND #$04
  CMP #$00
  BNE F_00CB
  LDA I
  AND #$02
  BEQ F_00CB
  LDA RAM
  RTS
F_00CB
;864: return 0;
  LDA #$00
  RTS
;865: }
;868: char twofac() {
TWOFAC
;869: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00CC
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00CC
;870: }
  RTS
;873: void putwrt() {
PUTWRT
;874: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_00CD
  JSR TWOFAC
  ORA #$00
  BNE F_00CD
T_00CD
  RTS
F_00CD
;875: out('-');
  LDA #$2D
  JSR OUT
;876: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;877: out('+');
  LDA #$2B
  JSR OUT
;878: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;879: }
  RTS
;882: void rampas(i) {
RAMPAS
  STA I
;883: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;884: if (A >= i) return;
  CMP I
  BCC F_00CE
  RTS
F_00CE
;885: ramhi++;
  INC RAMHI
;886: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00CF
  INC RAMEND
F_00CF
;887: }
  RTS
;890: void atram() {
ATRAM
;891: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_00D0
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_00D0
;892: putsym();
  JSR PUTSYM
;893: outs("  EQU ");
  LDY #>S_00D1
  LDX #<S_00D1
  JSR OUTS
;894: hexlin(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR HEXLIN
;895: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;896: if (ramend) {
  LDA RAMEND
  BEQ F_00D2
;897: blame();
  JSR BLAME
;898: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;899: }
F_00D2
;900: rampas(1);
  LDA #$01
  JSR RAMPAS
;901: }
  RTS
;904: void athere() {
ATHERE
;905: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_00D3
  LDY #>S_00D4
  LDX #<S_00D4
  JSR OUTLN
F_00D3
;906: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;907: symlab();
  JSR SYMLAB
;908: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;909: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_00D5
;910: room(nvalue);
  LDA NVALUE
  JSR ROOM
;911: return;
  RTS
;912: }
F_00D5
;913: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;914: do {
T_00D6
;915: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;916: step(1);
  LDA #$01
  JSR STEP
;917: nvalue--;
  DEC NVALUE
;918: } while (nvalue <> $FF);
C_00D6
  LDA NVALUE
  CMP #$FF
  BNE T_00D6
X_00D6
;919: dcend();
  JSR DCEND
;920: }
  RTS
;923: void layout() {
LAYOUT
;924: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;925: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;926: while (walk()) {
C_00D7
  JSR WALK
  ORA #$00
  BNE T_00D7
  JMP X_00D7
T_00D7
;927: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_00D8
  JMP C_00D7
F_00D8
;928: outs(";#at ");
  LDY #>S_00D9
  LDX #<S_00D9
  JSR OUTS
;929: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;930: out(' ');
  LDA #$20
  JSR OUT
;931: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;932: outeol();
  JSR OUTEOL
;933: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_00DA
  JSR ATRAM
  JMP X_00DA
F_00DA
  JSR ATHERE
X_00DA
;934: }
  JMP C_00D7
X_00D7
;935: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;936: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;937: }
  RTS
;944: #define DEEPST 20   // this keeps the compiler's recursion within the 6502's stack
DEEPST  EQU $14
;947: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;949: char fkind[#DEEPST];                    // the frames, from 1: what each is,
;950: char ownlo[#DEEPST], ownhi[#DEEPST];    // its number or entry,
;951: char tstlo[#DEEPST], tsthi[#DEEPST];    // and the number of its latest test
;952: zeropage char level;                    // the innermost frame
LEVEL  EQU $D3
;953: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $D4
SERHI  EQU $D5
;954: char label = "L_0000";                  // the label that was spelled last
;955: const char hexits = "0123456789ABCDEF";
;958: void fresh() {
FRESH
;959: serlo++;
  INC SERLO
;960: if (!serlo) serhi++;
  LDA SERLO
  BNE F_00DB
  INC SERHI
F_00DB
;961: }
  RTS
;964: void retest() {
RETEST
;965: fresh();
  JSR FRESH
;966: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;967: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;968: }
  RTS
;971: void begin(i) {
BEGIN
  STA I
;972: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_00DC
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00DC
;973: level++;
  INC LEVEL
;974: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;975: noflow();
  JSR NOFLOW
;976: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_00DD
;977: retest();
  JSR RETEST
;978: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;979: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;980: } else {
  JMP X_00DD
F_00DD
;981: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;982: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;983: }
X_00DD
;984: }
  RTS
;987: void recall() {
RECALL
;988: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;989: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;990: }
  RTS
;993: void digits(i) {
DIGITS
  STA I
;994: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;995: X = A;
  TAX
;996: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;997: Y++;
  INY
;998: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;999: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1000: }
  RTS
;1003: void spell() {
SPELL
;1004: label[0] = A;
  STA LABEL
;1005: select (A) {
;1006: case 'T', 'F':
  CMP #$54
  BEQ T_00DF
  CMP #$46
  BEQ T_00DF
  JMP F_00DF
T_00DF
;1007: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00DE
F_00DF
;1008: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00E0
  CMP #$43
  BEQ T_00E0
  CMP #$4C
  BEQ T_00E0
  JMP F_00E0
T_00E0
;1009: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00DE
F_00E0
;1010: default:
;1011: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1012: }
X_00DE
;1013: pop i;
  PLA
  STA I
;1014: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1015: pop i;
  PLA
  STA I
;1016: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1017: }
  RTS
;1020: void loose(i) {
LOOSE
  STA I
;1021: fresh();
  JSR FRESH
;1022: spell(i);
  LDA I
  JSR SPELL
;1023: }
  RTS
;1026: void onlab() {
ONLAB
;1027: putop(A);
  JSR PUTOP
;1028: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1029: }
  RTS
;1032: void branch(mnem) {
BRANCH
  STA MNEM
;1033: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1034: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1035: depart();
  JSR DEPART
;1036: }
  RTS
;1039: void jump(i) {
JUMP
  STA I
;1040: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_00E1
  LDA #$28
  LDY I
  JSR BRANCH
F_00E1
;1041: }
  RTS
;1044: void define() {
DEFINE
;1045: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1046: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1047: arrive();
  JSR ARRIVE
;1048: reach = 1;
  LDA #$01
  STA REACH
;1049: }
  RTS
;1052: char around(i) {
AROUND
  STA I
;1053: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_00E2
  TXA
  BEQ F_00E2
  LDA FKIND,X
  CMP I
  BCC T_00E2
F_00E2
  JMP X_00E2
C_00E2
  DEX
  JMP L_00E2
T_00E2
  JMP C_00E2
X_00E2
;1054: return X;
  TXA
  RTS
;1055: }
;1058: void beglab() {
BEGLAB
;1059: begin(A);
  JSR BEGIN
;1060: advanc();
  JSR ADVANC
;1061: }
  RTS
;1064: void endlab() {
ENDLAB
;1065: define('X');
  LDA #$58
  JSR DEFINE
;1066: level--;
  DEC LEVEL
;1067: }
  RTS
;1077: #define LOSTA  $10
LOSTA  EQU $10
;1078: #define LOSTX  $20
LOSTX  EQU $20
;1079: #define ALLOFA $11
ALLOFA  EQU $11
;1081: zeropage char regs;     // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $D6
;1082: char reads;             // the lost bits of those read since the head of a loop began
;1083: char atfork[#DEEPST];   // for each frame: regs at its latest branch,
;1084: char atexit[#DEEPST];   // regs on the ways to its exit,
;1085: char needs[#DEEPST];    // and a loop's reads
;1088: const char watchs = {0, $01, $02, $04};
;1089: const char losts = {0, #LOSTA, #LOSTX, $40};
;1092: void unset() {
UNSET
;1093: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1094: }
  RTS
;1097: void given() {
GIVEN
;1098: X = A;
  TAX
;1099: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1100: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1101: }
  RTS
;1104: void spoil() {
SPOIL
;1105: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_00E3
  LDA #$11
  JSR UNSET
F_00E3
;1106: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_00E4
  LDA MNEM
  CMP #$21
  BCC F_00E4
  BEQ F_00E4
T_00E4
  RTS
F_00E4
;1107: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_00E5
  LDA #$01
  JMP X_00E5
F_00E5
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_00E5
  TAX
;1108: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_00E6
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_00E6
;1109: }
  RTS
;1112: void resta() {
RESTA
;1113: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1114: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1115: }
  RTS
;1118: void rname() {
RNAME
;1119: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_00E7
  LDA #$41
  JMP X_00E7
F_00E7
  SEC
  SBC #$02
  CLC
  ADC #$58
X_00E7
  STA NAME
;1120: name[1] = 0;
  LDA #$00
  STA NAME+1
;1121: }
  RTS
;1124: void isread(i) {
ISREAD
  STA I
;1125: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_00E8
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_00E8
;1126: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_00E9
;1127: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_00EA
  LDA #$11
  JSR UNSET
F_00EA
;1128: return;
  RTS
;1129: }
F_00E9
;1130: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1131: rname(i);
  LDA I
  JSR RNAME
;1132: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1133: }
  RTS
;1136: void noflow() {
NOFLOW
;1137: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1138: atexit[X] = A;
  STA ATEXIT,X
;1139: }
  RTS
;1142: void depart() {
DEPART
;1143: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_00EB
  RTS
F_00EB
;1144: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_00EC
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_00EC
F_00EC
;1145: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_00ED
  CMP #$43
  BNE F_00ED
T_00ED
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_00ED
X_00EC
;1146: }
  RTS
;1149: void arrive() {
ARRIVE
;1150: if (!reach) regs = 0;
  LDA REACH
  BNE F_00EE
  LDA #$00
  STA REGS
F_00EE
;1151: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_00EF
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_00EF
F_00EF
;1152: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_00F0
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_00F0
X_00EF
;1153: }
  RTS
;1156: void cycled() {
CYCLED
;1157: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_00F1
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_00F1
;1158: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_00F2
  LDA #$02
  JSR RNAME
  JMP X_00F2
F_00F2
  LDA #$03
  JSR RNAME
X_00F2
;1159: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1160: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1161: }
F_00F1
;1162: }
  RTS
;1166: char fillo, filhi;   // the chain of source files
;1169: void enrol() {
ENROL
;1170: name[0] = fileno;
  LDA FILENO
  STA NAME
;1171: linklo = fillo;
  LDA FILLO
  STA LINKLO
;1172: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;1173: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1174: for (i = 0; i < 16; i++) append(innam[i]);
  LDA #$00
  STA I
L_00F3
  LDA I
  CMP #$10
  BCC T_00F3
  JMP X_00F3
C_00F3
  INC I
  JMP L_00F3
T_00F3
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_00F3
X_00F3
;1175: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;1176: fillo = newlo;
  LDA NEWLO
  STA FILLO
;1177: filhi = newhi;
  LDA NEWHI
  STA FILHI
;1178: }
  RTS
;1181: void blame() {
BLAME
;1182: for (X = 5; X:+; X--) name[X] = field(X + #ENAME);
  LDA #$05
  TAX
L_00F4
  TXA
  BPL T_00F4
  JMP X_00F4
C_00F4
  DEX
  JMP L_00F4
T_00F4
  STX R_00F5
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_00F5
  STA NAME,X
  JMP C_00F4
X_00F4
;1183: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;1184: while (peek(#ENAME) <> origin) {
C_00F6
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_00F6
  JMP X_00F6
T_00F6
;1185: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;1186: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;1187: ptrlo = i;
  LDA I
  STA PTRLO
;1188: }
  JMP C_00F6
X_00F6
;1189: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
  TAX
L_00F7
  TXA
  BPL T_00F7
  JMP X_00F7
C_00F7
  DEX
  JMP L_00F7
T_00F7
  STX R_00F8
  TXA
  CLC
  ADC #$0B
  JSR PEEK
  LDX R_00F8
  STA MSGNAM,X
  JMP C_00F7
X_00F7
;1190: place = #ATNAME;
  LDA #$03
  STA PLACE
;1191: }
  RTS
;1194: void review() {
REVIEW
;1195: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1196: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1197: while (walk()) {
C_00F9
  JSR WALK
  ORA #$00
  BNE T_00F9
  JMP X_00F9
T_00F9
;1198: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_00FA
  LDA NFLAGS
  AND #$20
  BEQ F_00FA
T_00FA
  JMP C_00F9
F_00FA
;1199: blame();
  JSR BLAME
;1200: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_00FB
  JMP C_00F9
F_00FB
;1201: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_00FC
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_00FC
F_00FC
;1202: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_00FC
;1203: }
  JMP C_00F9
X_00F9
;1204: }
  RTS
;1212: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $D7
OPHI  EQU $D8
;1213: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $D9
;1214: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $DA
;1215: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $DB
;1216: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $DC
;1217: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $DD
IDXHI  EQU $DE
;1218: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $DF
;1219: alias char opbyte = oplo;
OPBYTE  EQU OPLO
;1221: char stowed[71];              // operands that wait: three targets, four arrays and a half
;1222: zeropage char shelf;          // how many bytes of it are taken
SHELF  EQU $E0
;1223: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $E1
;1224: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $E2
SAVHI  EQU $E3
;1227: void setlit(opval) {
SETLIT
  STA OPVAL
;1228: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1229: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1230: }
  RTS
;1233: void setvar() {
SETVAR
;1234: setlit(A);
  JSR SETLIT
;1235: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1236: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1237: opkind = kind;
  LDA KIND
  STA OPKIND
;1238: }
  RTS
;1241: void stow() {
STOW
;1242: Y = shelf;
  LDA SHELF
  TAY
;1243: for (X = 0; X < 9; X++) {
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
;1244: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1245: Y++;
  INY
;1246: }
  JMP C_00FD
X_00FD
;1247: shelf = Y;
  TYA
  STA SHELF
;1248: }
  RTS
;1251: void unstow() {
UNSTOW
;1252: Y = shelf;
  LDA SHELF
  TAY
;1253: for (X = 8; X:+; X--) {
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
;1254: Y--;
  DEY
;1255: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1256: }
  JMP C_00FE
X_00FE
;1257: shelf = Y;
  TYA
  STA SHELF
;1258: }
  RTS
;1261: char iswide() {
ISWIDE
;1262: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_00FF
  LDA #$01
  RTS
F_00FF
;1263: return 0;
  LDA #$00
  RTS
;1264: }
;1267: void pick(i) {
PICK
  STA I
;1268: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0100
;1269: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0101
  INC OPVAL
F_0101
;1270: } else if (ophi) opform = i;
  JMP X_0100
F_0100
  LDA OPHI
  BEQ F_0102
  LDA I
  STA OPFORM
  JMP X_0100
F_0102
;1271: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0103
  LDA OPLO
  STA OPVAL
F_0103
X_0100
;1272: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1273: }
  RTS
;1276: void putref(datum) {
PUTREF
  STA DATUM
;1277: if (!Y) {
  TYA
  BNE F_0104
;1278: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1279: return;
  RTS
;1280: }
F_0104
;1281: putnam();
  JSR PUTNAM
;1282: if (!datum) return;
  LDA DATUM
  BNE F_0105
  RTS
F_0105
;1283: out('+');
  LDA #$2B
  JSR OUT
;1284: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1285: }
  RTS
;1288: void putopd() {
PUTOPD
;1289: if (opform and opform <> '(') out(opform);
  LDA OPFORM
  BEQ F_0106
  LDA OPFORM
  CMP #$28
  BEQ F_0106
  LDA OPFORM
  JSR OUT
F_0106
;1290: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0107
  LDA OPFORM
  BEQ F_0107
  LDA OPVAL
  BEQ F_0107
T_0107
;1291: out('(');
  LDA #$28
  JSR OUT
;1292: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1293: out(')');
  LDA #$29
  JSR OUT
;1294: } else putref(opval, ophi, oplo);
  JMP X_0107
F_0107
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0107
;1295: }
  RTS
;1298: void puthlf(i) {
PUTHLF
  STA I
;1299: stow();
  JSR STOW
;1300: pick(i);
  LDA I
  JSR PICK
;1301: putopd();
  JSR PUTOPD
;1302: unstow();
  JSR UNSTOW
;1303: }
  RTS
;1306: char idxreg() {
IDXREG
;1307: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_0108
  LDA #$03
  RTS
F_0108
;1308: return #KX;
  LDA #$02
  RTS
;1309: }
;1312: void toidx() {
TOIDX
;1313: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0109
  JSR SAVE
F_0109
;1314: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1315: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1316: }
  RTS
;1319: void index() {
INDEX
;1320: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_010A
  JMP TOIDX
F_010A
;1321: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_010B
  RTS
F_010B
;1322: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_010C
  JSR SAVE
F_010C
;1323: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1324: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1325: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_010D
  LDA #$23
  JSR OUT
F_010D
;1326: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1327: outeol();
  JSR OUTEOL
;1328: }
  RTS
;1331: void apply() {
APPLY
;1332: push A;
  PHA
;1333: index();
  JSR INDEX
;1334: pop mnem;
  PLA
  STA MNEM
;1335: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1336: if (!ophi or opform = '<' or opform = '>') out('#');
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
;1337: putopd();
  JSR PUTOPD
;1338: putwrt();
  JSR PUTWRT
;1339: if (opidx) {
  LDA OPIDX
  BEQ F_010F
;1340: out(',');
  LDA #$2C
  JSR OUT
;1341: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1342: }
F_010F
;1343: outeol();
  JSR OUTEOL
;1344: }
  RTS
;1347: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1348: stow();
  JSR STOW
;1349: pick(i);
  LDA I
  JSR PICK
;1350: apply(mnem);
  LDA MNEM
  JSR APPLY
;1351: unstow();
  JSR UNSTOW
;1352: }
  RTS
;1355: char byy() {
BYY
;1356: if (opidx = #KY or opform = '(') return 1;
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
;1357: return 0;
  LDA #$00
  RTS
;1358: }
;1361: void unnamd() {
UNNAMD
;1362: loose(A);
  JSR LOOSE
;1363: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1364: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1365: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1366: }
  RTS
;1369: void stash() {
STASH
;1370: push A;
  PHA
;1371: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1372: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1373: pop i;
  PLA
  STA I
;1374: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1375: }
  RTS
;1378: void hold() {
HOLD
;1379: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_0111
  LDA #$00
  JMP X_0111
F_0111
  LDA OPIDX
X_0111
  STA HELD
;1380: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0112
  JSR SAVE
F_0112
;1381: }
  RTS
;1384: void save() {
SAVE
;1385: if (!held) return;
  LDA HELD
  BNE F_0113
  RTS
F_0113
;1386: stash(held);
  LDA HELD
  JSR STASH
;1387: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1388: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1389: held = 0;
  LDA #$00
  STA HELD
;1390: }
  RTS
;1393: void unhold() {
UNHOLD
;1394: held = 0;
  LDA #$00
  STA HELD
;1395: if (!savhi) return;
  LDA SAVHI
  BNE F_0114
  RTS
F_0114
;1396: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1397: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1398: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1399: idxval = 0;
  LDA #$00
  STA IDXVAL
;1400: savhi = A;
  STA SAVHI
;1401: }
  RTS
;1404: void store() {
STORE
;1405: push opidx;
  LDA OPIDX
  PHA
;1406: unhold();
  JSR UNHOLD
;1407: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1408: pop i;
  PLA
  STA I
;1409: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_0115
  LDA #$20
  JSR UNSET
F_0115
;1410: }
  RTS
;1414: zeropage char live;   // whether A holds a value that such code must keep
LIVE  EQU $E4
;1415: char nested;          // how many subscripts are open
;1418: char litral() {
LITRAL
;1419: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_0116
;1420: getnam();
  JSR GETNAM
;1421: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0117
  JSR FAILN
  DC "~ is not a constant",$00
F_0117
;1422: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1423: }
F_0116
;1424: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_0118
  JMP SIZEOF
F_0118
;1425: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0119
  JMP IDXOF
F_0119
;1426: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_011A
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_011A
;1427: nowide();
  JSR NOWIDE
;1428: push numlo;
  LDA NUMLO
  PHA
;1429: advanc();
  JSR ADVANC
;1430: pop .;
  PLA
;1431: }
  RTS
;1434: char atwide() {
ATWIDE
;1435: if (token = '&' or token = #TSTRNG) return 1;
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
;1436: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_011C
  LDA NUMHI
  RTS
F_011C
;1437: return 0;
  LDA #$00
  RTS
;1438: }
;1441: void nowide() {
NOWIDE
;1442: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_011D
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_011D
;1443: }
  RTS
;1446: void narrow() {
NARROW
;1447: select (opkind) {
  LDA OPKIND
;1448: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_011F
  JMP F_011F
T_011F
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_011E
F_011F
;1449: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0120
  JMP F_0120
T_0120
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_011E
F_0120
;1450: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0121
  JMP F_0121
T_0121
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_011E
F_0121
;1451: default:
;1452: }
X_011E
;1453: }
  RTS
;1456: void factor() {
FACTOR
;1457: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0122
  JMP WIDE
F_0122
;1458: select (token) {
  LDA TOKEN
;1459: case #TNAME:
  CMP #$61
  BEQ T_0124
  JMP F_0124
T_0124
;1460: getnam();
  JSR GETNAM
;1461: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0125
  JMP VARBLE
F_0125
;1462: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0123
F_0124
;1463: case #TNUMBR, '#', '@', '?': setlit(litral());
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
;1464: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0127
  CMP #$02
  BEQ T_0127
  CMP #$03
  BEQ T_0127
  JMP F_0127
T_0127
;1465: isread(token);
  LDA TOKEN
  JSR ISREAD
;1466: setlit(token);
  LDA TOKEN
  JSR SETLIT
;1467: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1468: advanc();
  JSR ADVANC
  JMP X_0123
F_0127
;1469: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_0128
  CMP #$3E
  BEQ T_0128
  JMP F_0128
T_0128
  JMP BYTEOF
F_0128
;1470: case '*': goto deref;
  CMP #$2A
  BEQ T_0129
  JMP F_0129
T_0129
  JMP DEREF
F_0129
;1471: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1472: }
X_0123
;1473: }
  RTS
;1476: void term() {
TERM
;1477: nowide();
  JSR NOWIDE
;1478: live = 1;
  LDA #$01
  STA LIVE
;1479: factor();
  JSR FACTOR
;1480: goto asterm;
  JMP ASTERM
;1481: }
;1485: void asterm() {
ASTERM
;1486: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_012A
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_012A
;1487: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_012B
  JMP NARROW
F_012B
;1488: stash(opval);
  LDA OPVAL
  JSR STASH
;1489: setvar(0);
  LDA #$00
  JSR SETVAR
;1490: }
  RTS
;1493: void varble() {
VARBLE
;1494: path();
  JSR PATH
;1495: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_012C
  RTS
F_012C
;1496: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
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
;1497: goto subscr;
  JMP SUBSCR
;1498: }
;1501: void deref() {
DEREF
;1502: advanc();
  JSR ADVANC
;1503: getnam();
  JSR GETNAM
;1504: needvr();
  JSR NEEDVR
;1505: if (kind <> #INTEGR or field(#EFLAGS) & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_012E
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_012E
T_012E
;1506: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1507: }
F_012E
;1508: setvar(0);
  LDA #$00
  JSR SETVAR
;1509: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1510: opform = '(';
  LDA #$28
  STA OPFORM
;1511: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1512: idxhi = 0;
  LDA #$00
  STA IDXHI
;1513: idxval = A;
  STA IDXVAL
;1514: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_012F
  JSR SUBSCR
F_012F
;1515: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0130
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0130
;1516: }
  RTS
;1519: void subscr() {
SUBSCR
;1520: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0131
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0131
;1521: nested++;
  INC NESTED
;1522: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1523: stow();
  JSR STOW
;1524: advanc();
  JSR ADVANC
;1525: push live;
  LDA LIVE
  PHA
;1526: first();
  JSR FIRST
;1527: pop live;
  PLA
  STA LIVE
;1528: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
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
;1529: nested--;
  DEC NESTED
;1530: expect(']');
  LDA #$5D
  JSR EXPECT
;1531: }
  RTS
;1534: void lone() {
LONE
;1535: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1536: unstow();
  JSR UNSTOW
;1537: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1538: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_0133
  LDA IDXVAL
  STA OPIDX
  JMP X_0133
F_0133
;1539: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0134
  LDA #$61
  STA OPIDX
  JMP X_0133
F_0134
;1540: else {
;1541: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1542: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0135
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0135
;1543: }
X_0133
;1544: }
  RTS
;1547: void reckon() {
RECKON
;1548: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_0136
  LDA #$25
  JSR EMIT
F_0136
;1549: push live;
  LDA LIVE
  PHA
;1550: load();
  JSR LOAD
;1551: rest();
  JSR REST
;1552: unstow();
  JSR UNSTOW
;1553: toidx();
  JSR TOIDX
;1554: pop live;
  PLA
  STA LIVE
;1555: if (live) resta();
  LDA LIVE
  BEQ F_0137
  JSR RESTA
F_0137
;1556: }
  RTS
;1559: void target() {
TARGET
;1560: needrw();
  JSR NEEDRW
;1561: live = 1;
  LDA #$01
  STA LIVE
;1562: goto varble;
  JMP VARBLE
;1563: }
;1566: void dest() {
DEST
;1567: live = 1;
  LDA #$01
  STA LIVE
;1568: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_0138
  JMP DEREF
F_0138
;1569: getnam();
  JSR GETNAM
;1570: goto target;
  JMP TARGET
;1571: }
;1574: void byteof() {
BYTEOF
;1575: push token;
  LDA TOKEN
  PHA
;1576: advanc();
  JSR ADVANC
;1577: wide();
  JSR WIDE
;1578: pop i;
  PLA
  STA I
;1579: pick(i);
  LDA I
  JSR PICK
;1580: }
  RTS
;1583: void wide() {
WIDE
;1584: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0139
;1585: getnam();
  JSR GETNAM
;1586: goto widevr;
  JMP WIDEVR
;1587: }
F_0139
;1588: if (token = '&' or token = #TSTRNG) addrss(); else double();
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
;1589: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1590: }
  RTS
;1593: void widevr() {
WIDEVR
;1594: path();
  JSR PATH
;1595: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_013B
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_013B
;1596: }
  RTS
;1599: void addrss() {
ADDRSS
;1600: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_013C
;1601: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1602: addtxt();
  JSR ADDTXT
;1603: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1604: setvar(0);
  LDA #$00
  JSR SETVAR
;1605: goto advanc;
  JMP ADVANC
;1606: }
F_013C
;1607: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_013D
  JMP GETADR
F_013D
;1608: getnam();
  JSR GETNAM
;1609: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_013E
  JSR NOTVAR
F_013E
;1610: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_013F
  LDA #$00
  JSR SETVAR
  JMP X_013F
F_013F
  JSR PATH
X_013F
;1611: }
  RTS
;1614: void double() {
DOUBLE
;1615: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0140
  JMP GETADR
F_0140
;1616: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;1617: }
  RTS
;1620: void getadr() {
GETADR
;1621: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0141
  JSR FAIL
  DC "expected an address",$00
F_0141
;1622: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;1623: oplo = numhi;
  LDA NUMHI
  STA OPLO
;1624: advanc();
  JSR ADVANC
;1625: }
  RTS
;1629: char nkind;             // the kind of the variable or member in hand
;1630: char type;              // the kind of the variables being declared
;1631: char tysize;            // their size less one
;1632: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1633: char taglo, taghi;      // the chain of struct types
;1634: char tagnam[5];         // the name of the one being defined
;1635: char mbrlo, mbrhi;      // its members so far
;1636: char mbrend;            // the offset of their last byte
;1639: void gettyp() {
GETTYP
;1640: tysize = 0;
  LDA #$00
  STA TYSIZE
;1641: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0142
  LDA #$01
  STA TYPE
  JMP X_0142
F_0142
;1642: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0143
;1643: type = #INTEGR;
  LDA #$03
  STA TYPE
;1644: tysize++;
  INC TYSIZE
;1645: } else if (accept(#KSTRCT)) {
  JMP X_0142
F_0143
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0144
;1646: type = #RECORD;
  LDA #$05
  STA TYPE
;1647: getnam();
  JSR GETNAM
;1648: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;1649: } else { fail(); inline "expected a type"; }
  JMP X_0142
F_0144
  JSR FAIL
  DC "expected a type",$00
X_0142
;1650: }
  RTS
;1653: void oftag() {
OFTAG
;1654: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0145
  RTS
F_0145
;1655: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_0146
  JSR FAILN
  DC "there is no struct ~",$00
F_0146
;1656: tysize = field(#EVALUE);
  LDA #$0A
  JSR FIELD
  STA TYSIZE
;1657: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;1658: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;1659: }
  RTS
;1664: void shape(nkind) {
SHAPE
  STA NKIND
;1665: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;1666: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0147
  RTS
F_0147
;1667: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_0148
  JSR FAIL
  DC "only char can make an array",$00
F_0148
;1668: advanc();
  JSR ADVANC
;1669: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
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
;1670: expect(']');
  LDA #$5D
  JSR EXPECT
;1671: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;1672: }
  RTS
;1675: void retype(i) {
RETYPE
  STA I
;1676: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;1677: grow(tylo);
  LDA TYLO
  JSR GROW
;1678: grow(tyhi);
  LDA TYHI
  JSR GROW
;1679: grow(i);
  LDA I
  JSR GROW
;1680: }
  RTS
;1684: void defstc() {
DEFSTC
;1685: unique();
  JSR UNIQUE
;1686: for (X = 5; X:+; X--) tagnam[X] = name[X];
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
;1687: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1688: advanc();
  JSR ADVANC
;1689: do {
T_014B
;1690: gettyp();
  JSR GETTYP
;1691: oftag();
  JSR OFTAG
;1692: do defmbr(); while (accept(','));
T_014C
  JSR DEFMBR
C_014C
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_014C
X_014C
;1693: expect(';');
  LDA #$3B
  JSR EXPECT
;1694: } while (!accept('}'));
C_014B
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_014B
X_014B
;1695: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;1696: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;1697: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;1698: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;1699: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;1700: retype(0);
  LDA #$00
  JSR RETYPE
;1701: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;1702: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;1703: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;1704: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;1705: expect(';');
  LDA #$3B
  JSR EXPECT
;1706: }
  RTS
;1709: void defmbr() {
DEFMBR
;1710: anynam();
  JSR ANYNAM
;1711: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;1712: unique();
  JSR UNIQUE
;1713: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1714: shape(type);
  LDA TYPE
  JSR SHAPE
;1715: mbrend = (mbrhi) ? mbrend + 1 : 0;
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
;1716: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_014E
  LDA MBREND
  BNE F_014E
  JSR BIGSTC
F_014E
;1717: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;1718: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;1719: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_014F
  JSR BIGSTC
F_014F
;1720: settle(nkind);
  LDA NKIND
  JSR SETTLE
;1721: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;1722: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;1723: }
  RTS
;1726: void bigstc() {
BIGSTC
;1727: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;1728: }
  RTS
;1732: void path() {
PATH
;1733: needvr();
  JSR NEEDVR
;1734: setvar(0);
  LDA #$00
  JSR SETVAR
;1735: while (opkind = #RECORD and accept('.')) {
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
;1736: anynam();
  JSR ANYNAM
;1737: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;1738: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;1739: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;1740: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_0151
  JSR FAILN
  DC "the struct has no member ~",$00
F_0151
;1741: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;1742: opkind = kind;
  LDA KIND
  STA OPKIND
;1743: }
  JMP C_0150
X_0150
;1744: }
  RTS
;1747: char sizeof() {
SIZEOF
;1748: advanc();
  JSR ADVANC
;1749: getnam();
  JSR GETNAM
;1750: path();
  JSR PATH
;1751: if (field(#EFLAGS) & #FILLED = 0 and peek(#EFLAGS) & #TEXTS) {
  LDA #$09
  JSR FIELD
  AND #$04
  CMP #$00
  BNE F_0152
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_0152
;1752: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1753: }
F_0152
;1754: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_0153
  RTS
F_0153
;1755: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;1756: }
  RTS
;1759: char idxof() {
IDXOF
;1760: advanc();
  JSR ADVANC
;1761: getnam();
  JSR GETNAM
;1762: path();
  JSR PATH
;1763: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0154
  LDA SYMHI
  CMP OPHI
  BNE F_0154
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0154
;1764: return opval;
  LDA OPVAL
  RTS
;1765: }
;1768: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $E5
;1771: const char infixs = "+-&|!^";
;1772: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1775: char infix() {
INFIX
;1776: for (X = 0; infixs[X]; X++) {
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
;1777: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_0156
  LDA INFIXO,X
  RTS
F_0156
;1778: }
  JMP C_0155
X_0155
;1779: return 0;
  LDA #$00
  RTS
;1780: }
;1783: void onterm() {
ONTERM
;1784: push A;
  PHA
;1785: advanc();
  JSR ADVANC
;1786: term();
  JSR TERM
;1787: pop i;
  PLA
  STA I
;1788: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_0157
  CLC
  ADC #$23
  JSR EMIT
F_0157
;1789: apply(i);
  LDA I
  JSR APPLY
;1790: }
  RTS
;1793: void expr() {
EXPR
;1794: live = 0;
  LDA #$00
  STA LIVE
;1795: first();
  JSR FIRST
;1796: load();
  JSR LOAD
;1797: goto rest;
  JMP REST
;1798: }
;1801: void first() {
FIRST
;1802: nowide();
  JSR NOWIDE
;1803: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0158
  LDA #$00
  JSR SETLIT
  JMP X_0158
F_0158
  JSR FACTOR
X_0158
;1804: goto narrow;
  JMP NARROW
;1805: }
;1808: void load() {
LOAD
;1809: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_0159
  JMP CALL
F_0159
;1810: nz = 1;
  LDA #$01
  STA NZ
;1811: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_015A
  LDA #$1B
  JSR APPLY
  JMP X_015A
F_015A
;1812: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_015B
  LDA #$00
  STA NZ
  JMP X_015A
F_015B
;1813: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_015A
;1814: }
  RTS
;1817: void rest() {
REST
;1818: while (infix()) {
C_015C
  JSR INFIX
  ORA #$00
  BNE T_015C
  JMP X_015C
T_015C
;1819: onterm(A);
  JSR ONTERM
;1820: nz = 1;
  LDA #$01
  STA NZ
;1821: }
  JMP C_015C
X_015C
;1822: }
  RTS
;1825: char anyval() {
ANYVAL
;1826: live = 0;
  LDA #$00
  STA LIVE
;1827: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_015D
  LDA #$00
  JSR SETLIT
  JMP X_015D
F_015D
  JSR FACTOR
X_015D
;1828: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_015E
  RTS
F_015E
;1829: load();
  JSR LOAD
;1830: rest();
  JSR REST
;1831: return 0;
  LDA #$00
  RTS
;1832: }
;1835: void call() {
CALL
;1836: needfn();
  JSR NEEDFN
;1837: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1838: save();
  JSR SAVE
;1839: advanc();
  JSR ADVANC
;1840: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_015F
  JSR ARGS
F_015F
;1841: expect(')');
  LDA #$29
  JSR EXPECT
;1842: recall();
  JSR RECALL
;1843: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1844: level--;
  DEC LEVEL
;1845: nz = 0;
  LDA #$00
  STA NZ
;1846: }
  RTS
;1849: char gap() {
GAP
;1850: if (token = '*' and digit() = 36) return accept('*');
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
;1851: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;1852: }
;1855: void args() {
ARGS
;1856: if (!gap() and anyval()) goto loadyx;
  JSR GAP
  ORA #$00
  BNE F_0161
  JSR ANYVAL
  ORA #$00
  BEQ F_0161
  JMP LOADYX
F_0161
;1857: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0162
  RTS
F_0162
;1858: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0163
;1859: live = 1;
  LDA #$01
  STA LIVE
;1860: factor();
  JSR FACTOR
;1861: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_0164
  JMP LOADYX
F_0164
;1862: loady();
  JSR LOADY
;1863: }
F_0163
;1864: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0165
  RTS
F_0165
;1865: nowide();
  JSR NOWIDE
;1866: factor();
  JSR FACTOR
;1867: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_0166
  LDA OPVAL
  CMP #$02
  BNE F_0166
  RTS
F_0166
;1868: asterm();
  JSR ASTERM
;1869: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_0167
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_0167
;1870: apply(#OLDX);
  LDA #$17
  JSR APPLY
;1871: }
  RTS
;1874: void loady() {
LOADY
;1875: if (opkind = #REGSTR and opval = #KY) return;
  LDA OPKIND
  CMP #$08
  BNE F_0168
  LDA OPVAL
  CMP #$03
  BNE F_0168
  RTS
F_0168
;1876: asterm();
  JSR ASTERM
;1877: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_0169
;1878: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1879: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1880: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1881: resta();
  JSR RESTA
;1882: } else apply(#OLDY);
  JMP X_0169
F_0169
  LDA #$18
  JSR APPLY
X_0169
;1883: }
  RTS
;1886: void loadyx() {
LOADYX
;1887: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;1888: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1889: }
  RTS
;1894: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $E6
;1895: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $E7
;1896: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $E8
;1897: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $E9
;1898: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $EA
;1901: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1902: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1907: void cond(away) {
COND
  STA AWAY
;1908: joins = 0;
  LDA #$00
  STA JOINS
;1909: test();
  JSR TEST
;1910: while (token = #KAND or token = #KOR) {
C_016A
  LDA TOKEN
  CMP #$04
  BEQ T_016A
  LDA TOKEN
  CMP #$05
  BEQ T_016A
  JMP X_016A
T_016A
;1911: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_016B
  LDA #$54
  JMP X_016B
F_016B
  LDA #$46
X_016B
  STA WAY
;1912: decide(way);
  LDA WAY
  JSR DECIDE
;1913: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_016C
  LDA WAY
  STA JOINS
F_016C
;1914: advanc();
  JSR ADVANC
;1915: test();
  JSR TEST
;1916: }
  JMP C_016A
X_016A
;1917: decide(away);
  LDA AWAY
  JSR DECIDE
;1918: if (joins) define(joins);
  LDA JOINS
  BEQ F_016D
  LDA JOINS
  JSR DEFINE
F_016D
;1919: }
  RTS
;1922: void test() {
TEST
;1923: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1924: expr();
  JSR EXPR
;1925: for (X = 0; compar[X]; X++) {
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
;1926: if (A = token) {
  CMP TOKEN
  BNE F_016F
;1927: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1928: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1929: return;
  RTS
;1930: }
F_016F
;1931: }
  JMP C_016E
X_016E
;1932: if (!nz) {
  LDA NZ
  BNE F_0170
;1933: setlit(0);
  LDA #$00
  JSR SETLIT
;1934: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1935: }
F_0170
;1936: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_0171
  LDA #$01
  STA TRUTH
  JMP X_0171
F_0171
;1937: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_0172
  LDA #$04
  STA TRUTH
  JMP X_0171
F_0172
;1938: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0173
  LDA #$05
  STA TRUTH
  JMP X_0171
F_0173
;1939: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_0171
;1940: }
  RTS
;1943: void decide(way) {
DECIDE
  STA WAY
;1944: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_0174
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_0174
;1945: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1946: case #ATMOST:
  CMP #$06
  BEQ T_0176
  JMP F_0176
T_0176
;1947: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1948: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_0175
F_0176
;1949: case #ABOVE:
  CMP #$07
  BEQ T_0177
  JMP F_0177
T_0177
;1950: fresh();
  JSR FRESH
;1951: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1952: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1953: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_0175
F_0177
;1954: default:
;1955: branch(A, way);
  LDY WAY
  JSR BRANCH
;1956: }
X_0175
;1957: }
  RTS
;1960: char reg;    // the register that is assigned to
;1961: char post;   // the post-operator, from 0: ++ -- << >>
;1962: char slot;   // counts the targets of a plural assignment, or is a routine's argument
;1965: void assign() {
ASSIGN
;1966: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_0178
  JMP TOREG
F_0178
;1967: dest();
  JSR DEST
;1968: goto tovar;
  JMP TOVAR
;1969: }
;1972: void toreg() {
TOREG
;1973: reg = token;
  LDA TOKEN
  STA REG
;1974: advanc();
  JSR ADVANC
;1975: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_0179
;1976: value();
  JSR VALUE
;1977: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_017A
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_017A
;1978: given(reg);
  LDA REG
  JSR GIVEN
;1979: return;
  RTS
;1980: }
F_0179
;1981: postop();
  JSR POSTOP
;1982: isread(reg);
  LDA REG
  JSR ISREAD
;1983: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_017B
  LDA POST
  CMP #$02
  BCC F_017B
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_017B
F_017B
;1984: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_017C
  LDA POST
  CMP #$02
  BCS F_017C
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_017B
F_017C
;1985: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_017D
  LDA POST
  CMP #$02
  BCS F_017D
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_017B
F_017D
;1986: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_017B
;1987: advanc();
  JSR ADVANC
;1988: }
  RTS
;1991: void tovar() {
TOVAR
;1992: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_017E
  JMP TOINT
F_017E
;1993: narrow();
  JSR NARROW
;1994: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_017F
;1995: hold();
  JSR HOLD
;1996: stow();
  JSR STOW
;1997: value();
  JSR VALUE
;1998: unstow();
  JSR UNSTOW
;1999: store();
  JSR STORE
;2000: } else if (token = ';') apply(#OSTA);
  JMP X_017F
F_017F
  LDA TOKEN
  CMP #$3B
  BNE F_0180
  LDA #$12
  JSR APPLY
  JMP X_017F
F_0180
;2001: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_0181
  JSR PLURAL
  JMP X_017F
F_0181
;2002: else modify();
  JSR MODIFY
X_017F
;2003: }
  RTS
;2006: void value() {
VALUE
;2007: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_0182
  JMP EXPR
F_0182
;2008: save();   // before the paths part
  JSR SAVE
;2009: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2010: cond('F');
  LDA #$46
  JSR COND
;2011: expect(')');
  LDA #$29
  JSR EXPECT
;2012: expect('?');
  LDA #$3F
  JSR EXPECT
;2013: expr();
  JSR EXPR
;2014: expect(':');
  LDA #$3A
  JSR EXPECT
;2015: jump('X');
  LDA #$58
  JSR JUMP
;2016: define('F');
  LDA #$46
  JSR DEFINE
;2017: expr();
  JSR EXPR
;2018: endlab();
  JSR ENDLAB
;2019: }
  RTS
;2022: void toint() {
TOINT
;2023: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_0183
  JMP MODIFY
F_0183
;2024: stow();
  JSR STOW
;2025: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_0184
;2026: wide();
  JSR WIDE
;2027: loadyx();
  JSR LOADYX
;2028: } else {
  JMP X_0184
F_0184
;2029: getnam();
  JSR GETNAM
;2030: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_0185
  JSR CALL
  JMP X_0185
F_0185
;2031: else {
;2032: widevr();
  JSR WIDEVR
;2033: loadyx();
  JSR LOADYX
;2034: }
X_0185
;2035: }
X_0184
;2036: unstow();
  JSR UNSTOW
;2037: goto storyx;
  JMP STORYX
;2038: }
;2041: void storyx() {
STORYX
;2042: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2043: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2044: }
  RTS
;2047: void plural() {
PLURAL
;2048: for (slot = 0; slot < 3; slot++) {
  LDA #$00
  STA SLOT
L_0186
  LDA SLOT
  CMP #$03
  BCC T_0186
  JMP X_0186
C_0186
  INC SLOT
  JMP L_0186
T_0186
;2049: hold();
  JSR HOLD
;2050: save();
  JSR SAVE
;2051: unhold();
  JSR UNHOLD
;2052: stow();
  JSR STOW
;2053: if (slot = 2 or opkind = #INTEGR or !accept(',')) break;
  LDA SLOT
  CMP #$02
  BEQ T_0187
  LDA OPKIND
  CMP #$03
  BEQ T_0187
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0187
T_0187
  JMP X_0186
F_0187
;2054: getnam();
  JSR GETNAM
;2055: target();
  JSR TARGET
;2056: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_0188
  LDA OPKIND
  CMP #$03
  BEQ F_0188
T_0188
  JSR NARROW
F_0188
;2057: }
  JMP C_0186
X_0186
;2058: expect('=');
  LDA #$3D
  JSR EXPECT
;2059: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_0189
  JMP NOCALL
F_0189
;2060: getnam();
  JSR GETNAM
;2061: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_018A
  JMP NOCALL
F_018A
;2062: call();
  JSR CALL
;2063: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_018B
  LDA #$02
  JSR RESULT
F_018B
;2064: result(#KY);
  LDA #$03
  JSR RESULT
;2065: unstow();
  JSR UNSTOW
;2066: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2067: }
  RTS
;2070: void nocall() {
NOCALL
;2071: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2072: }
  RTS
;2075: void result(reg) {
RESULT
  STA REG
;2076: unstow();
  JSR UNSTOW
;2077: if (opkind = #INTEGR) storyx();
  LDA OPKIND
  CMP #$03
  BNE F_018C
  JSR STORYX
  JMP X_018C
F_018C
;2078: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_018D
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_018C
F_018D
;2079: else {
;2080: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2081: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2082: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2083: resta();
  JSR RESTA
;2084: }
X_018C
;2085: }
  RTS
;2088: void postop() {
POSTOP
;2089: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;2090: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_018E
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_018E
;2091: }
  RTS
;2094: void modify() {
MODIFY
;2095: postop();
  JSR POSTOP
;2096: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;2097: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_018F
  JSR BYY
  ORA #$00
  BEQ F_018F
T_018F
  JSR VIAA
  JMP X_018F
F_018F
;2098: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_0190
  JSR MODINT
  JMP X_018F
F_0190
;2099: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_018F
;2100: advanc();
  JSR ADVANC
;2101: }
  RTS
;2104: void modint() {
MODINT
;2105: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;2106: case #OINC:
  CMP #$08
  BEQ T_0192
  JMP F_0192
T_0192
;2107: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;2108: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_0191
F_0192
;2109: case #ODEC:
  CMP #$09
  BEQ T_0193
  JMP F_0193
T_0193
;2110: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2111: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2112: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_0191
F_0193
;2113: case #OASL:
  CMP #$0A
  BEQ T_0194
  JMP F_0194
T_0194
;2114: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;2115: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_0191
F_0194
;2116: default:
;2117: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2118: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2119: }
X_0191
;2120: }
  RTS
;2123: void carry(slot) {
CARRY
  STA SLOT
;2124: fresh();
  JSR FRESH
;2125: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2126: half(slot, '>');
  LDA SLOT
  LDY #$3E
  JSR HALF
;2127: define('E');
  LDA #$45
  JSR DEFINE
;2128: }
  RTS
;2131: void viaa() {
VIAA
;2132: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2133: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_0195
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_0195
  INC OPVAL
F_0195
;2134: inbyte(0);
  LDA #$00
  JSR INBYTE
;2135: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0196
;2136: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_0197
  DEC OPVAL
  JMP X_0197
F_0197
  INC OPVAL
X_0197
;2137: inbyte(4);
  LDA #$04
  JSR INBYTE
;2138: }
F_0196
;2139: resta();
  JSR RESTA
;2140: }
  RTS
;2143: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;2146: void inbyte(slot) {
INBYTE
  STA SLOT
;2147: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2148: if (!slot and post < 2) emit(#OCLC);
  LDA SLOT
  BNE F_0198
  LDA POST
  CMP #$02
  BCS F_0198
  LDA #$23
  JSR EMIT
F_0198
;2149: slot = slot + post;
  LDA SLOT
  CLC
  ADC POST
  STA SLOT
;2150: if (post >= 2) emit(postby[slot]);
  LDA POST
  CMP #$02
  BCC F_0199
  LDX SLOT
  LDA POSTBY,X
  JSR EMIT
  JMP X_0199
F_0199
;2151: else {
;2152: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2153: out('#');
  LDA #$23
  JSR OUT
;2154: hexlin(postby[slot], 0);
  LDX SLOT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2155: }
X_0199
;2156: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2157: }
  RTS
;2162: void body() {
BODY
;2163: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_019A
  JMP STMT
F_019A
;2164: stmts();
  JSR STMTS
;2165: expect('}');
  LDA #$7D
  JSR EXPECT
;2166: }
  RTS
;2169: void stmts() {
STMTS
;2170: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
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
;2171: }
  RTS
;2174: void ifst() {
IFST
;2175: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2176: arm();
  JSR ARM
;2177: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_019C
;2178: define('F');
  LDA #$46
  JSR DEFINE
;2179: level--;
  DEC LEVEL
;2180: return;
  RTS
;2181: }
F_019C
;2182: while (token = #KELSE) {
C_019D
  LDA TOKEN
  CMP #$07
  BEQ T_019D
  JMP X_019D
T_019D
;2183: jump('X');
  LDA #$58
  JSR JUMP
;2184: define('F');
  LDA #$46
  JSR DEFINE
;2185: advanc();
  JSR ADVANC
;2186: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_019E
;2187: body();
  JSR BODY
;2188: goto endlab;
  JMP ENDLAB
;2189: }
F_019E
;2190: retest();
  JSR RETEST
;2191: arm();
  JSR ARM
;2192: }
  JMP C_019D
X_019D
;2193: define('F');
  LDA #$46
  JSR DEFINE
;2194: endlab();
  JSR ENDLAB
;2195: }
  RTS
;2198: void arm() {
ARM
;2199: expect('(');
  LDA #$28
  JSR EXPECT
;2200: cond('F');
  LDA #$46
  JSR COND
;2201: expect(')');
  LDA #$29
  JSR EXPECT
;2202: goto body;
  JMP BODY
;2203: }
;2206: void stray() {
STRAY
;2207: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2208: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2209: jump('X');
  LDA #$58
  JSR JUMP
;2210: body();
  JSR BODY
;2211: endlab();
  JSR ENDLAB
;2212: }
  RTS
;2215: void whilst() {
WHILST
;2216: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2217: define('C');
  LDA #$43
  JSR DEFINE
;2218: reads = 0;
  LDA #$00
  STA READS
;2219: expect('(');
  LDA #$28
  JSR EXPECT
;2220: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_019F
;2221: cond('T');
  LDA #$54
  JSR COND
;2222: jump('X');
  LDA #$58
  JSR JUMP
;2223: define('T');
  LDA #$54
  JSR DEFINE
;2224: }
F_019F
;2225: goto looped;
  JMP LOOPED
;2226: }
;2229: void forst() {
FORST
;2230: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2231: expect('(');
  LDA #$28
  JSR EXPECT
;2232: assign();
  JSR ASSIGN
;2233: expect(';');
  LDA #$3B
  JSR EXPECT
;2234: define('L');
  LDA #$4C
  JSR DEFINE
;2235: reads = 0;
  LDA #$00
  STA READS
;2236: cond('T');
  LDA #$54
  JSR COND
;2237: jump('X');
  LDA #$58
  JSR JUMP
;2238: expect(';');
  LDA #$3B
  JSR EXPECT
;2239: define('C');
  LDA #$43
  JSR DEFINE
;2240: assign();
  JSR ASSIGN
;2241: jump('L');
  LDA #$4C
  JSR JUMP
;2242: define('T');
  LDA #$54
  JSR DEFINE
;2243: goto looped;
  JMP LOOPED
;2244: }
;2247: void looped() {
LOOPED
;2248: expect(')');
  LDA #$29
  JSR EXPECT
;2249: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2250: body();
  JSR BODY
;2251: cycled();
  JSR CYCLED
;2252: jump('C');
  LDA #$43
  JSR JUMP
;2253: endlab();
  JSR ENDLAB
;2254: }
  RTS
;2257: void dost() {
DOST
;2258: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2259: define('T');
  LDA #$54
  JSR DEFINE
;2260: body();
  JSR BODY
;2261: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01A0
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_01A0
;2262: define('C');
  LDA #$43
  JSR DEFINE
;2263: expect('(');
  LDA #$28
  JSR EXPECT
;2264: cond('T');
  LDA #$54
  JSR COND
;2265: expect(')');
  LDA #$29
  JSR EXPECT
;2266: expect(';');
  LDA #$3B
  JSR EXPECT
;2267: endlab();
  JSR ENDLAB
;2268: }
  RTS
;2271: void selst() {
SELST
;2272: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2273: expect('(');
  LDA #$28
  JSR EXPECT
;2274: expr();
  JSR EXPR
;2275: expect(')');
  LDA #$29
  JSR EXPECT
;2276: expect('{');
  LDA #$7B
  JSR EXPECT
;2277: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01A1
  JSR FAIL
  DC "a select begins with a case",$00
F_01A1
;2278: while (accept(#KCASE)) {
C_01A2
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01A2
  JMP X_01A2
T_01A2
;2279: casest();
  JSR CASEST
;2280: nz = 0;
  LDA #$00
  STA NZ
;2281: }
  JMP C_01A2
X_01A2
;2282: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01A3
  JSR FAIL
  DC "a select ends with a default",$00
F_01A3
;2283: expect(':');
  LDA #$3A
  JSR EXPECT
;2284: stmts();
  JSR STMTS
;2285: expect('}');
  LDA #$7D
  JSR EXPECT
;2286: endlab();
  JSR ENDLAB
;2287: }
  RTS
;2290: void casest() {
CASEST
;2291: retest();
  JSR RETEST
;2292: do {
T_01A4
;2293: term();
  JSR TERM
;2294: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01A5
  LDA OPHI
  ORA OPVAL
  BEQ F_01A5
T_01A5
  LDA #$22
  JSR APPLY
F_01A5
;2295: nz = 0;
  LDA #$00
  STA NZ
;2296: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2297: } while (accept(','));
C_01A4
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01A4
X_01A4
;2298: expect(':');
  LDA #$3A
  JSR EXPECT
;2299: jump('F');
  LDA #$46
  JSR JUMP
;2300: define('T');
  LDA #$54
  JSR DEFINE
;2301: stmts();
  JSR STMTS
;2302: jump('X');
  LDA #$58
  JSR JUMP
;2303: define('F');
  LDA #$46
  JSR DEFINE
;2304: }
  RTS
;2308: char opener;         // the declaration's first token
;2309: char locks;          // #LOCKED if it has const, else 0
;2310: char count;          // the value of an enum's constant, or a number of parameters
;2311: char zpnext;         // the next free byte of page zero
;2312: char zplast;         // the last to use
;2313: char zpfull;         // whether zpnext has gone past $FF
;2317: void decl() {
DECL
;2318: opener = token;
  LDA TOKEN
  STA OPENER
;2319: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01A6
  JSR ADVANC
F_01A6
;2320: locks = (accept(#KCONST)) ? #LOCKED : 0;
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
;2321: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01A8
  JSR ADVANC
  JMP X_01A8
F_01A8
;2322: else {
;2323: gettyp();
  JSR GETTYP
;2324: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01A9
  LDA TOKEN
  CMP #$7B
  BNE F_01A9
  JMP DEFSTC
F_01A9
;2325: oftag();
  JSR OFTAG
;2326: }
X_01A8
;2327: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01AA
;2328: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01AB
  LDA OPENER
  CMP #$1B
  BCS F_01AB
  JMP FUNCT
F_01AB
;2329: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01AC
  JSR FAILN
  DC "only a function can be void",$00
F_01AC
;2330: vardef();
  JSR VARDEF
;2331: }
F_01AA
;2332: while (accept(',')) if (newnam()) vardef();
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
;2333: expect(';');
  LDA #$3B
  JSR EXPECT
;2334: }
  RTS
;2339: char newnam() {
NEWNAM
;2340: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01AF
;2341: anynam();
  JSR ANYNAM
;2342: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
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
;2343: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2344: return 0;
  LDA #$00
  RTS
;2345: }
F_01AF
;2346: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01B1
  LDA WORDLN
  CMP #$07
  BCC F_01B1
;2347: loose('N');
  LDA #$4E
  JSR LOOSE
;2348: for (X = 5; X:+; X--) word[X] = label[X];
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
;2349: wordln = 6;
  LDA #$06
  STA WORDLN
;2350: }
F_01B1
;2351: getnam();
  JSR GETNAM
;2352: return 1;
  LDA #$01
  RTS
;2353: }
;2356: void vardef() {
VARDEF
;2357: declar();
  JSR DECLAR
;2358: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2359: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01B3
  LDA #$00
  JSR RETYPE
F_01B3
;2360: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01B4
  LDA OPENER
  CMP #$1E
  BNE F_01B4
T_01B4
;2361: if (type = #SIMPLE) shape(#EITHER); else shape(type);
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
;2362: } else {
  JMP X_01B4
F_01B4
;2363: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2364: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01B6
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01B6
;2365: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01B7
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01B7
;2366: shape(type);
  LDA TYPE
  JSR SHAPE
;2367: }
X_01B4
;2368: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01B8
  JSR LOCATN
  JMP X_01B8
F_01B8
;2369: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01B9
  JSR INITL
  JMP X_01B8
F_01B9
;2370: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01BA
  LDA HEADER
  BNE F_01BA
  JSR ZPAGE
F_01BA
X_01B8
;2371: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2372: }
  RTS
;2375: void locatn() {
LOCATN
;2376: expect('=');
  LDA #$3D
  JSR EXPECT
;2377: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_01BB
;2378: getnam();
  JSR GETNAM
;2379: path();
  JSR PATH
;2380: putequ();
  JSR PUTEQU
;2381: putopd();
  JSR PUTOPD
;2382: outeol();
  JSR OUTEOL
;2383: } else {
  JMP X_01BB
F_01BB
;2384: getadr();
  JSR GETADR
;2385: putequ();
  JSR PUTEQU
;2386: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2387: }
X_01BB
;2388: }
  RTS
;2391: void zpage() {
ZPAGE
;2392: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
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
;2393: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2394: }
F_01BC
;2395: putequ();
  JSR PUTEQU
;2396: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;2397: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2398: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_01BD
  INC ZPFULL
F_01BD
;2399: }
  RTS
;2402: void initl() {
INITL
;2403: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01BE
  LDA NFLAGS
  AND #$02
  BNE F_01BE
T_01BE
;2404: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2405: }
F_01BE
;2406: advanc();
  JSR ADVANC
;2407: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01BF
;2408: double();
  JSR DOUBLE
;2409: nvalue = 0;
  LDA #$00
  STA NVALUE
;2410: append(opval);
  LDA OPVAL
  JSR APPEND
;2411: append(oplo);
  LDA OPLO
  JSR APPEND
;2412: return;
  RTS
;2413: }
F_01BF
;2414: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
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
;2415: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01C1
  JMP ITEM
F_01C1
;2416: do item(); while (accept(','));
T_01C2
  JSR ITEM
C_01C2
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01C2
X_01C2
;2417: expect('}');
  LDA #$7D
  JSR EXPECT
;2418: }
  RTS
;2421: void item() {
ITEM
;2422: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_01C3
;2423: addtxt();
  JSR ADDTXT
;2424: advanc();
  JSR ADVANC
;2425: } else append(litral());
  JMP X_01C3
F_01C3
  JSR LITRAL
  JSR APPEND
X_01C3
;2426: }
  RTS
;2429: void enumst() {
ENUMST
;2430: opener = token;
  LDA TOKEN
  STA OPENER
;2431: count = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA COUNT
;2432: advanc();
  JSR ADVANC
;2433: expect('{');
  LDA #$7B
  JSR EXPECT
;2434: while () {
C_01C4
;2435: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01C5
;2436: getnam();
  JSR GETNAM
;2437: declar();
  JSR DECLAR
;2438: defcon(count);
  LDA COUNT
  JSR DEFCON
;2439: }
F_01C5
;2440: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01C6
  JMP X_01C4
F_01C6
;2441: if (opener = #KENUM) {
  LDA OPENER
  CMP #$16
  BNE F_01C7
;2442: count++;
  INC COUNT
;2443: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_01C8
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_01C8
;2444: } else {
  JMP X_01C7
F_01C7
;2445: count<<;
  ASL COUNT
;2446: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01C9
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01C9
;2447: }
X_01C7
;2448: }
  JMP C_01C4
X_01C4
;2449: expect('}');
  LDA #$7D
  JSR EXPECT
;2450: expect(';');
  LDA #$3B
  JSR EXPECT
;2451: }
  RTS
;2454: void defdir() {
DEFDIR
;2455: advanc();
  JSR ADVANC
;2456: getnam();
  JSR GETNAM
;2457: declar();
  JSR DECLAR
;2458: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;2459: }
  RTS
;2462: void defcon(nvalue) {
DEFCON
  STA NVALUE
;2463: settle(#KONST);
  LDA #$06
  JSR SETTLE
;2464: if (header) return;
  LDA HEADER
  BEQ F_01CA
  RTS
F_01CA
;2465: putequ();
  JSR PUTEQU
;2466: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2467: }
  RTS
;2470: void zpdir() {
ZPDIR
;2471: advanc();
  JSR ADVANC
;2472: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;2473: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_01CB
  JSR LITRAL
  JMP X_01CB
F_01CB
  LDA #$FF
X_01CB
  STA ZPLAST
;2474: zpfull = 0;
  LDA #$00
  STA ZPFULL
;2475: }
  RTS
;2478: char parlo[2], parhi[2];   // the variable that gets each of A, Y and X, if parhi is not 0
;2479: char parval[2];            // the offset in it
;2482: const char parops = {#OSTA, #OSTY, #OSTX};
;2486: void funct() {
FUNCT
;2487: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_01CC
  LDA SYMHI
  BNE F_01CC
T_01CC
  JSR NEEDFN
F_01CC
;2488: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;2489: advanc();
  JSR ADVANC
;2490: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;2491: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_01CD
  JSR PARAMS
F_01CD
;2492: expect(')');
  LDA #$29
  JSR EXPECT
;2493: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;2494: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_01CE
;2495: expect(';');
  LDA #$3B
  JSR EXPECT
;2496: return;
  RTS
;2497: }
F_01CE
;2498: nohead();
  JSR NOHEAD
;2499: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_01CF
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_01CF
;2500: locate();
  JSR LOCATE
;2501: for (count = 0; count < 3; count++) {
  LDA #$00
  STA COUNT
L_01D0
  LDA COUNT
  CMP #$03
  BCC T_01D0
  JMP X_01D0
C_01D0
  INC COUNT
  JMP L_01D0
T_01D0
;2502: setlit(parval[count]);
  LDX COUNT
  LDA PARVAL,X
  JSR SETLIT
;2503: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;2504: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;2505: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_01D1
  LDA PAROPS,X
  JSR APPLY
F_01D1
;2506: }
  JMP C_01D0
X_01D0
;2507: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2508: body();
  JSR BODY
;2509: level--;
  DEC LEVEL
;2510: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_01D2
  LDA #$29
  JSR EMIT
F_01D2
;2511: }
  RTS
;2515: void params() {
PARAMS
;2516: count = 0;
  LDA #$00
  STA COUNT
;2517: do {
T_01D3
;2518: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_01D4
;2519: getnam();
  JSR GETNAM
;2520: needvr();
  JSR NEEDVR
;2521: setvar(0);
  LDA #$00
  JSR SETVAR
;2522: if (opkind <> #INTEGR or count = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_01D5
  LDA COUNT
  CMP #$02
  BNE F_01D5
T_01D5
  JSR NARROW
F_01D5
;2523: needrw();
  JSR NEEDRW
;2524: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01D6
;2525: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2526: count = 2;
  LDA #$02
  STA COUNT
;2527: }
F_01D6
;2528: param(0, count);
  LDA #$00
  LDY COUNT
  JSR PARAM
;2529: }
F_01D4
;2530: count++;
  INC COUNT
;2531: } while (count < 3 and accept(','));
C_01D3
  LDA COUNT
  CMP #$03
  BCS F_01D3
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01D3
F_01D3
X_01D3
;2532: }
  RTS
;2535: void param() {
PARAM
;2536: parval[Y] = A;
  STA PARVAL,Y
;2537: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;2538: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;2539: }
  RTS
;2542: void nohead() {
NOHEAD
;2543: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_01D7
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_01D7
;2544: }
  RTS
;2547: void locate() {
LOCATE
;2548: if (header) return;
  LDA HEADER
  BEQ F_01D8
  RTS
F_01D8
;2549: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_01D9
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_01D9
;2550: flag(#USED);
  LDA #$20
  JSR FLAG
;2551: symlab();
  JSR SYMLAB
;2552: regs = 0;
  LDA #$00
  STA REGS
;2553: }
  RTS
;2558: void file() {
FILE
;2559: ch = #EOL;
  LDA #$0A
  STA CH
;2560: nextch();
  JSR NEXTCH
;2561: advanc();
  JSR ADVANC
;2562: if (!header) enrol();
  LDA HEADER
  BNE F_01DA
  JSR ENROL
F_01DA
;2563: while (token <> #TEND) stmt();
C_01DB
  LDA TOKEN
  CMP #$00
  BNE T_01DB
  JMP X_01DB
T_01DB
  JSR STMT
  JMP C_01DB
X_01DB
;2564: }
  RTS
;2567: void stmt() {
STMT
;2568: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_01DC
  LDA TOKEN
  CMP #$20
  BCS F_01DC
  JMP DECL
F_01DC
;2569: select (token) {
  LDA TOKEN
;2570: case #TNAME: goto named;
  CMP #$61
  BEQ T_01DE
  JMP F_01DE
T_01DE
  JMP NAMED
F_01DE
;2571: case '#': goto direct;
  CMP #$23
  BEQ T_01DF
  JMP F_01DF
T_01DF
  JMP DIRECT
F_01DF
;2572: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_01E0
  CMP #$17
  BEQ T_01E0
  JMP F_01E0
T_01E0
  JMP ENUMST
F_01E0
;2573: default: nohead();
  JSR NOHEAD
;2574: }
X_01DD
;2575: select (token) {
  LDA TOKEN
;2576: case #KIF: goto ifst;
  CMP #$06
  BEQ T_01E2
  JMP F_01E2
T_01E2
  JMP IFST
F_01E2
;2577: case #KELSE: goto stray;
  CMP #$07
  BEQ T_01E3
  JMP F_01E3
T_01E3
  JMP STRAY
F_01E3
;2578: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_01E4
  JMP F_01E4
T_01E4
  JMP WHILST
F_01E4
;2579: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_01E5
  JMP F_01E5
T_01E5
  JMP FORST
F_01E5
;2580: case #KDO: goto dost;
  CMP #$09
  BEQ T_01E6
  JMP F_01E6
T_01E6
  JMP DOST
F_01E6
;2581: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_01E7
  JMP F_01E7
T_01E7
  JMP SELST
F_01E7
;2582: default: basic();
  JSR BASIC
;2583: }
X_01E1
;2584: expect(';');
  LDA #$3B
  JSR EXPECT
;2585: }
  RTS
;2588: void named() {
NAMED
;2589: getnam();
  JSR GETNAM
;2590: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_01E8
;2591: needfn();
  JSR NEEDFN
;2592: locate();
  JSR LOCATE
;2593: goto advanc;
  JMP ADVANC
;2594: }
F_01E8
;2595: nohead();
  JSR NOHEAD
;2596: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01E9
  JSR CALL
  JMP X_01E9
F_01E9
;2597: else {
;2598: target();
  JSR TARGET
;2599: tovar();
  JSR TOVAR
;2600: }
X_01E9
;2601: expect(';');
  LDA #$3B
  JSR EXPECT
;2602: }
  RTS
;2605: void basic() {
BASIC
;2606: select (token) {
  LDA TOKEN
;2607: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_01EB
  CMP #$02
  BEQ T_01EB
  CMP #$03
  BEQ T_01EB
  CMP #$2A
  BEQ T_01EB
  JMP F_01EB
T_01EB
  JMP ASSIGN
F_01EB
;2608: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_01EC
  JMP F_01EC
T_01EC
  JMP BRKST
F_01EC
;2609: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_01ED
  JMP F_01ED
T_01ED
  JMP CONTST
F_01ED
;2610: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_01EE
  JMP F_01EE
T_01EE
  JMP GOTOST
F_01EE
;2611: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_01EF
  JMP F_01EF
T_01EF
  JMP RETST
F_01EF
;2612: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_01F0
  JMP F_01F0
T_01F0
T_01F1
  JSR PUSHIT
C_01F1
  LDA TOKEN
  CMP #$2C
  BEQ T_01F1
X_01F1
  JMP X_01EA
F_01F0
;2613: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_01F2
  JMP F_01F2
T_01F2
T_01F3
  JSR POPIT
C_01F3
  LDA TOKEN
  CMP #$2C
  BEQ T_01F3
X_01F3
  JMP X_01EA
F_01F2
;2614: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_01F4
  JMP F_01F4
T_01F4
T_01F5
  JSR INLIT
C_01F5
  LDA TOKEN
  CMP #$2C
  BEQ T_01F5
X_01F5
  JMP X_01EA
F_01F4
;2615: case ';': return;
  CMP #$3B
  BEQ T_01F6
  JMP F_01F6
T_01F6
  RTS
F_01F6
;2616: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_01F7
  JMP F_01F7
T_01F7
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_01EA
F_01F7
;2617: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2618: }
X_01EA
;2619: }
  RTS
;2622: void brkst() {
BRKST
;2623: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;2624: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_01F8
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_01F8
;2625: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;2626: }
  RTS
;2629: void contst() {
CONTST
;2630: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;2631: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_01F9
  JSR FAIL
  DC "continue is outside every loop",$00
F_01F9
;2632: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;2633: }
  RTS
;2636: void goout() {
GOOUT
;2637: X = A;
  TAX
;2638: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;2639: spell(X);
  TXA
  JSR SPELL
;2640: advanc();
  JSR ADVANC
;2641: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;2642: }
  RTS
;2645: void gotost() {
GOTOST
;2646: advanc();
  JSR ADVANC
;2647: getnam();
  JSR GETNAM
;2648: needfn();
  JSR NEEDFN
;2649: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;2650: }
  RTS
;2653: void retst() {
RETST
;2654: advanc();
  JSR ADVANC
;2655: if (token <> ';') args();
  LDA TOKEN
  CMP #$3B
  BEQ F_01FA
  JSR ARGS
F_01FA
;2656: emit(#ORTS);
  LDA #$29
  JSR EMIT
;2657: }
  RTS
;2660: void pushit() {
PUSHIT
;2661: advanc();
  JSR ADVANC
;2662: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_01FB
;2663: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;2664: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2665: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2666: }
F_01FB
;2667: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2668: }
  RTS
;2671: void popit() {
POPIT
;2672: advanc();
  JSR ADVANC
;2673: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_01FC
;2674: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2675: return;
  RTS
;2676: }
F_01FC
;2677: dest();
  JSR DEST
;2678: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01FD
;2679: pull();
  JSR PULL
;2680: opval++;
  INC OPVAL
;2681: } else narrow();
  JMP X_01FD
F_01FD
  JSR NARROW
X_01FD
;2682: pull();
  JSR PULL
;2683: }
  RTS
;2686: void pull() {
PULL
;2687: hold();
  JSR HOLD
;2688: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2689: store();
  JSR STORE
;2690: }
  RTS
;2693: void inlit() {
INLIT
;2694: advanc();
  JSR ADVANC
;2695: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_01FE
  LDA #$01
  JMP X_01FE
F_01FE
  LDA #$00
X_01FE
  STA ISTEXT
;2696: if (istext) {
  LDA ISTEXT
  BEQ F_01FF
;2697: echo();
  JSR ECHO
;2698: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_0200
  LDX TEXTLN
  LDA TEXT,X
  BNE T_0200
  JMP X_0200
C_0200
  INC TEXTLN
  JMP L_0200
T_0200
  JSR DCBYTE
  JMP C_0200
X_0200
;2699: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2700: dcend();
  JSR DCEND
;2701: advanc();
  JSR ADVANC
;2702: } else if (atwide()) {
  JMP X_01FF
F_01FF
  JSR ATWIDE
  ORA #$00
  BEQ F_0201
;2703: wide();
  JSR WIDE
;2704: putdc();
  JSR PUTDC
;2705: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;2706: out(',');
  LDA #$2C
  JSR OUT
;2707: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;2708: outeol();
  JSR OUTEOL
;2709: } else {
  JMP X_01FF
F_0201
;2710: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2711: dcend();
  JSR DCEND
;2712: }
X_01FF
;2713: }
  RTS
;2716: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;2717: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;2718: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;2719: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;2722: char dirwrd() {
DIRWRD
;2723: advanc();
  JSR ADVANC
;2724: Y = 0;
  LDA #$00
  TAY
;2725: for (i = 1; wordln and dirwds[Y]; i++) {
  LDA #$01
  STA I
L_0202
  LDA WORDLN
  BEQ F_0202
  LDA DIRWDS,Y
  BNE T_0202
F_0202
  JMP X_0202
C_0202
  INC I
  JMP L_0202
T_0202
;2726: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0203
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0203
  JMP X_0203
C_0203
  INX
  JMP L_0203
T_0203
;2727: if (!A) return i;
  ORA #$00
  BNE F_0204
  LDA I
  RTS
F_0204
;2728: Y++;
  INY
;2729: }
  JMP C_0203
X_0203
;2730: while (dirwds[Y]) Y++;
C_0205
  LDA DIRWDS,Y
  BNE T_0205
  JMP X_0205
T_0205
  INY
  JMP C_0205
X_0205
;2731: Y++;
  INY
;2732: }
  JMP C_0202
X_0202
;2733: return 0;
  LDA #$00
  RTS
;2734: }
;2737: void direct() {
DIRECT
;2738: select (dirwrd()) {
  JSR DIRWRD
;2739: case #DINCL: goto includ;
  CMP #$01
  BEQ T_0207
  JMP F_0207
T_0207
  JMP INCLUD
F_0207
;2740: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0208
  JMP F_0208
T_0208
  JMP DEFDIR
F_0208
;2741: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0209
  JMP F_0209
T_0209
  JMP PRAGMA
F_0209
;2742: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2743: }
X_0206
;2744: }
  RTS
;2748: void pragma() {
PRAGMA
;2749: select (dirwrd()) {
  JSR DIRWRD
;2750: case #DORIGN:
  CMP #$04
  BEQ T_020B
  JMP F_020B
T_020B
;2751: atadr();
  JSR ATADR
;2752: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2753: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_020A
F_020B
;2754: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_020C
  JMP F_020C
T_020C
  JSR ZPDIR
  JMP X_020A
F_020C
;2755: case #DASCII: ascii();
  CMP #$06
  BEQ T_020D
  JMP F_020D
T_020D
  JSR ASCII
  JMP X_020A
F_020D
;2756: case #DPAD:
  CMP #$07
  BEQ T_020E
  JMP F_020E
T_020E
;2757: advanc();
  JSR ADVANC
;2758: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_020A
F_020E
;2759: case #DRAM:
  CMP #$08
  BEQ T_020F
  JMP F_020F
T_020F
;2760: ram = atadr();
  JSR ATADR
  STA RAM
;2761: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;2762: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;2763: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_020A
F_020F
;2764: case #DWRITE:
  CMP #$09
  BEQ T_0210
  JMP F_0210
T_0210
;2765: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_0211
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_0211
;2766: split = atadr();
  JSR ATADR
  STA SPLIT
;2767: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2768: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_020A
F_0210
;2769: case #DTABLE:
  CMP #$0A
  BEQ T_0212
  JMP F_0212
T_0212
;2770: echo();
  JSR ECHO
;2771: layout();
  JSR LAYOUT
;2772: advanc();
  JSR ADVANC
  JMP X_020A
F_0212
;2773: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2774: }
X_020A
;2775: }
  RTS
;2778: char atadr() {
ATADR
;2779: advanc();
  JSR ADVANC
;2780: getadr();
  JSR GETADR
;2781: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;2782: }
;2785: void ascii() {
ASCII
;2786: select (dirwrd()) {
  JSR DIRWRD
;2787: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0214
  JMP F_0214
T_0214
  LDA #$80
  STA HIGHS
  JMP X_0213
F_0214
;2788: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0215
  JMP F_0215
T_0215
  LDA #$20
  STA INVERT
  JMP X_0213
F_0215
;2789: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2790: }
X_0213
;2791: advanc();
  JSR ADVANC
;2792: }
  RTS
;2800: alias char sieve1 = page5, sieve2 = page6;
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6
;2801: char hash2;        // the name's second hash
;2802: char bit1, bit2;   // its bits, in sieve1[hash] and sieve2[hash2]
;2804: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;2807: void inisie() {
INISIE
;2808: X = 0;
  LDA #$00
  TAX
;2809: do {
T_0216
;2810: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;2811: sieve2[X] = A;
  STA SIEVE2,X
;2812: X++;
  INX
;2813: } while (X);
C_0216
  TXA
  BNE T_0216
X_0216
;2814: }
  RTS
;2818: void bits() {
BITS
;2819: mangle();
  JSR MANGLE
;2820: hash2 = 0;
  LDA #$00
  STA HASH2
;2821: for (X = 0; X < 6; X++) {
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
;2822: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_0218
  LDA #$01
  JMP X_0218
F_0218
  LDA #$00
X_0218
;2823: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;2824: }
  JMP C_0217
X_0217
;2825: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;2826: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;2827: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;2828: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;2829: }
  RTS
;2832: void sift() {
SIFT
;2833: bits();
  JSR BITS
;2834: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;2835: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;2836: }
  RTS
;2839: char sifted() {
SIFTED
;2840: bits();
  JSR BITS
;2841: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_0219
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_0219
;2842: }
  RTS
;2845: void asmfil() {
ASMFIL
;2846: inside();
  JSR INSIDE
;2847: while (inchr() <> #EOT) asmlin(A);
C_021A
  JSR INCHR
  CMP #$00
  BNE T_021A
  JMP X_021A
T_021A
  JSR ASMLIN
  JMP C_021A
X_021A
;2848: reach = 1;
  LDA #$01
  STA REACH
;2849: beyond();
  JSR BEYOND
;2850: }
  RTS
;2854: void asmlin(ch) {
ASMLIN
  STA CH
;2855: quote = 0;
  LDA #$00
  STA QUOTE
;2856: while (ch <> #EOL and A <> #EOT and A <> ';' or quote) {
C_021B
  LDA CH
  CMP #$0A
  BEQ F_021B
  CMP #$00
  BEQ F_021B
  CMP #$3B
  BNE T_021B
  LDA QUOTE
  BNE T_021B
F_021B
  JMP X_021B
T_021B
;2857: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_021C
  JSR ASMWRD
  JMP X_021C
F_021C
;2858: else {
;2859: if (ch = '"' or A = '\'') quote = A;
  LDA CH
  CMP #$22
  BEQ T_021D
  CMP #$27
  BNE F_021D
T_021D
  STA QUOTE
F_021D
;2860: copych();
  JSR COPYCH
;2861: }
X_021C
;2862: }
  JMP C_021B
X_021B
;2863: for (A = ch; A <> #EOL and A <> #EOT; A = inchr()) out(A);
  LDA CH
L_021E
  CMP #$0A
  BEQ F_021E
  CMP #$00
  BNE T_021E
F_021E
  JMP X_021E
C_021E
  JSR INCHR
  JMP L_021E
T_021E
  JSR OUT
  JMP C_021E
X_021E
;2864: outeol();
  JSR OUTEOL
;2865: }
  RTS
;2868: void asmwrd() {
ASMWRD
;2869: wordln = 0;
  LDA #$00
  STA WORDLN
;2870: do {
T_021F
;2871: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_0220
  JSR LETTER
  JMP X_0220
F_0220
  LDA #$0A
  STA WORDLN
X_0220
;2872: copych();
  JSR COPYCH
;2873: } while (inword());
C_021F
  JSR INWORD
  ORA #$00
  BNE T_021F
X_021F
;2874: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_0221
  LDA WORD
  CMP #$41
  BCS F_0221
T_0221
  RTS
F_0221
;2875: toname();
  JSR TONAME
;2876: sift();
  JSR SIFT
;2877: }
  RTS
;2880: char inword() {
INWORD
;2881: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_0222
  LDA CH
  CMP #$5F
  BEQ T_0222
  CMP #$2E
  BEQ T_0222
  CMP #$24
  BNE F_0222
T_0222
  LDA #$01
  RTS
F_0222
;2882: return 0;
  LDA #$00
  RTS
;2883: }
;2886: void copych() {
COPYCH
;2887: out(ch);
  LDA CH
  JSR OUT
;2888: ch = inchr();
  JSR INCHR
  STA CH
;2889: }
  RTS
;2893: char opens, closes;   // the characters around the file's name
;2894: char files;           // how many files have been included
;2897: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;2900: void includ() {
INCLUD
;2901: filnam();
  JSR FILNAM
;2902: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;2903: endlin();
  JSR ENDLIN
;2904: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;2905: addtxt();
  JSR ADDTXT
;2906: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;2907: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;2908: pop i;
  PLA
  STA I
;2909: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0223
  JSR ASMFIL
  JMP X_0223
F_0223
  LDA I
  JSR SRCFIL
X_0223
;2910: pop header;
  PLA
  STA HEADER
;2911: level--;
  DEC LEVEL
;2912: ch = #EOL;
  LDA #$0A
  STA CH
;2913: pos = 0;
  LDA #$00
  STA POS
;2914: piece = 0;
  LDA #$00
  STA PIECE
;2915: advanc();
  JSR ADVANC
;2916: }
  RTS
;2919: void filnam() {
FILNAM
;2920: opens = blanks();
  JSR BLANKS
  STA OPENS
;2921: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;2922: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_0224
  LDA #$3E
  JMP X_0224
F_0224
  LDA #$22
X_0224
  STA CLOSES
;2923: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0225
  LDA OPENS
  CMP #$22
  BNE F_0225
T_0225
;2924: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_0226
  JSR NEXTCH
  CMP CLOSES
  BNE T_0226
  JMP X_0226
C_0226
  INC TEXTLN
  JMP L_0226
T_0226
;2925: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_0227
  LDA TEXTLN
  CMP #$3F
  BNE F_0227
T_0227
  JMP X_0226
F_0227
;2926: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2927: }
  JMP C_0226
X_0226
;2928: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2929: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_0228
  RTS
F_0228
;2930: }
F_0225
;2931: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;2932: }
  RTS
;2935: char filtyp() {
FILTYP
;2936: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_0229
  LDA I
  CMP #$14
  BCS F_0229
  LDA TEXTLN
  CMP #$04
  BCS T_0229
F_0229
  JMP X_0229
C_0229
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_0229
T_0229
;2937: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2938: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_022A
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_022A
  JMP X_022A
C_022A
  INY
  JMP L_022A
T_022A
;2939: if (!A) {
  ORA #$00
  BNE F_022B
;2940: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2941: return ending[X];
  LDA ENDING,X
  RTS
;2942: }
F_022B
;2943: X++;
  INX
;2944: }
  JMP C_022A
X_022A
;2945: }
  JMP C_0229
X_0229
;2946: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;2947: }
  RTS
;2950: void inside() {
INSIDE
;2951: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;2952: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_022D
  JMP F_022D
T_022D
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_022C
F_022D
;2953: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_022E
  JMP F_022E
T_022E
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_022C
F_022E
;2954: default: files++;
  INC FILES
;2955: }
X_022C
;2956: outs(";#begin ");
  LDY #>S_022F
  LDX #<S_022F
  JSR OUTS
;2957: out(opens);
  LDA OPENS
  JSR OUT
;2958: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;2959: out(closes);
  LDA CLOSES
  JSR OUT
;2960: outeol();
  JSR OUTEOL
;2961: }
  RTS
;2964: void beyond() {
BEYOND
;2965: leave();
  JSR LEAVE
;2966: outln(";#end");
  LDY #>S_0230
  LDX #<S_0230
  JSR OUTLN
;2967: }
  RTS
;2970: void srcfil() {
SRCFIL
;2971: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_0231
  LDA #$01
  JMP X_0231
F_0231
  LDA #$00
X_0231
  STA HEADER
;2972: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;2973: inside();
  JSR INSIDE
;2974: fileno = files;
  LDA FILES
  STA FILENO
;2975: file();
  JSR FILE
;2976: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;2977: if (header) {
  LDA HEADER
  BEQ F_0232
;2978: recall();
  JSR RECALL
;2979: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_0233
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_0233
  JMP X_0233
C_0233
  INX
  JMP L_0233
T_0233
  STA TEXT,X
  JMP C_0233
X_0233
;2980: text[X] = 0;
  LDA #$00
  STA TEXT,X
;2981: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;2982: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;2983: asmfil();
  JSR ASMFIL
;2984: }
F_0232
;2985: beyond();
  JSR BEYOND
;2986: }
  RTS
;2995: char answer[15];   // a file's name on the disk
;2999: void init() {
INIT
;3000: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3001: fileno = 0; header = A; level = A; serlo = A; serhi = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
;3002: held = A; savhi = A; shelf = A; regs = A;
  STA HELD
  STA SAVHI
  STA SHELF
  STA REGS
;3003: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3004: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3005: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3006: reach = 1;
  LDA #$01
  STA REACH
;3007: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3008: inikey();
  JSR INIKEY
;3009: inisym();
  JSR INISYM
;3010: inisie();
  JSR INISIE
;3011: }
  RTS
;3013: void main() {
MAIN
;3014: outs("Source file? ");
  LDY #>S_0234
  LDX #<S_0234
  JSR OUTS
;3015: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0235
  RTS
F_0235
;3016: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;3017: outs("Output file? ");
  LDY #>S_0236
  LDX #<S_0236
  JSR OUTS
;3018: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0237
  RTS
F_0237
;3019: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;3020: init();
  JSR INIT
;3021: tofile = 1;
  LDA #$01
  STA TOFILE
;3022: outln("  PROCESSOR 6502");
  LDY #>S_0238
  LDX #<S_0238
  JSR OUTLN
;3023: file();
  JSR FILE
;3024: layout();
  JSR LAYOUT
;3025: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_0239
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_0239
;3026: outln("L_END");
  LDY #>S_023A
  LDX #<S_023A
  JSR OUTLN
;3027: review();
  JSR REVIEW
;3028: finish();
  JSR FINISH
;3029: outln("Done.");
  LDY #>S_023B
  LDX #<S_023B
  JSR OUTLN
;3030: }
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
;#at 0 13
KEYWDS
  DC "A",$00,"X",$00,"Y",$00,"AND",$00,"OR",$00,"IF",$00,"ELSE",$00,"WHILE",$00,"DO",$00,"FO"
  DC "R",$00,"SELECT",$00,"CASE",$00,"DEFAULT",$00,"BREAK",$00,"CONT"
  DC "INUE",$00,"GOTO",$00,"RETURN",$00,"PUSH",$00,"POP",$00,"INLINE"
  DC $00,"SWITCH",$00,"ENUM",$00,"BITMASK",$00,"CHAR",$00,"VOID",$00,"I"
  DC "NT",$00,"STRUCT",$00,"CONST",$00,"ZEROPAGE",$00,"ALIAS",$00,"A"
  DC "LIGNED",$00
;#at 0 29
SINGLE
  DC "();,#{}[]:^?",$2A,".@=+-<>!&|",$00
;#at 0 33
PAIR1
  DC "+-<><><=&|!",$00
;#at 0 34
PAIR2
  DC "+-<>==>=&|=",$00
;#at 0 35
PAIRED
  DC $80,$81,$82,$83,$84,$85,$86,$87,$04,$05,$00
;#at 0 41
WORD
  DS 11
;#at 0 45
NAME
  DS 7
;#at 0 63
LINLO
  DS 4
;#at 0 63
LINHI
  DS 4
;#at 0 63
COLLO
  DS 4
;#at 0 63
COLHI
  DS 4
;#at 0 89
S_0056
  DC ": ",$00
;#at 0 136
PLACE
  DS 1
;#at 0 137
MSGNAM
  DS 16
;#at 0 168
S_005E
  DC "error: ",$00
;#at 0 183
S_005F
  DC "warning: ",$00
;#at 0 207
S_0063
  DC ": ",$00
;#at 0 235
INVERT
  DS 1
;#at 0 235
HIGHS
  DS 1
;#at 0 238
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 239
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 315
KEYAT
  DS 33
;#at 0 316
KEYNXT
  DS 33
;#at 0 317
KEYBY
  DS 27
;#at 0 689
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 751
S_00BB
  DC "  EQU ",$00
;#at 0 769
S_00BD
  DC "  DS ",$00
;#at 0 779
S_00BF
  DC "  DC ",$00
;#at 0 821
ORIGIN
  DS 1
;#at 0 822
DONELO
  DS 1
;#at 0 822
DONEHI
  DS 1
;#at 0 823
PADDED
  DS 1
;#at 0 824
RAM
  DS 1
;#at 0 825
BASLO
  DS 1
;#at 0 825
BASHI
  DS 1
;#at 0 826
RAMLO
  DS 1
;#at 0 826
RAMHI
  DS 1
;#at 0 827
RAMEND
  DS 1
;#at 0 828
SPLIT
  DS 1
;#at 0 829
WBASLO
  DS 1
;#at 0 829
WBASHI
  DS 1
;#at 0 893
S_00D1
  DC "  EQU ",$00
;#at 0 905
S_00D4
  DC "  ALIGN 256",$00
;#at 0 928
S_00D9
  DC ";#at ",$00
;#at 0 949
FKIND
  DS 21
;#at 0 950
OWNLO
  DS 21
;#at 0 950
OWNHI
  DS 21
;#at 0 951
TSTLO
  DS 21
;#at 0 951
TSTHI
  DS 21
;#at 0 954
LABEL
  DC "L_0000",$00
;#at 0 955
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1082
READS
  DS 1
;#at 0 1083
ATFORK
  DS 21
;#at 0 1084
ATEXIT
  DS 21
;#at 0 1085
NEEDS
  DS 21
;#at 0 1088
WATCHS
  DC $00,$01,$02,$04
;#at 0 1089
LOSTS
  DC $00,$10,$20,$40
;#at 0 1166
FILLO
  DS 1
;#at 0 1166
FILHI
  DS 1
;#at 0 1182
R_00F5
  DS 1
;#at 0 1189
R_00F8
  DS 1
;#at 0 1221
STOWED
  DS 72
;#at 0 1415
NESTED
  DS 1
;#at 0 1629
NKIND
  DS 1
;#at 0 1630
TYPE
  DS 1
;#at 0 1631
TYSIZE
  DS 1
;#at 0 1632
TYLO
  DS 1
;#at 0 1632
TYHI
  DS 1
;#at 0 1633
TAGLO
  DS 1
;#at 0 1633
TAGHI
  DS 1
;#at 0 1634
TAGNAM
  DS 6
;#at 0 1635
MBRLO
  DS 1
;#at 0 1635
MBRHI
  DS 1
;#at 0 1636
MBREND
  DS 1
;#at 0 1771
INFIXS
  DC "+-&|!^",$00
;#at 0 1772
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 1901
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1902
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1960
REG
  DS 1
;#at 0 1961
POST
  DS 1
;#at 0 1962
SLOT
  DS 1
;#at 0 2143
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2308
OPENER
  DS 1
;#at 0 2309
LOCKS
  DS 1
;#at 0 2310
COUNT
  DS 1
;#at 0 2311
ZPNEXT
  DS 1
;#at 0 2312
ZPLAST
  DS 1
;#at 0 2313
ZPFULL
  DS 1
;#at 0 2478
PARLO
  DS 3
;#at 0 2478
PARHI
  DS 3
;#at 0 2479
PARVAL
  DS 3
;#at 0 2482
PAROPS
  DC $12,$14,$13
;#at 0 2718
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 2801
HASH2
  DS 1
;#at 0 2802
BIT1
  DS 1
;#at 0 2802
BIT2
  DS 1
;#at 0 2804
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 2893
OPENS
  DS 1
;#at 0 2893
CLOSES
  DS 1
;#at 0 2894
FILES
  DS 1
;#at 0 2897
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 2956
S_022F
  DC ";#begin ",$00
;#at 0 2966
S_0230
  DC ";#end",$00
;#at 0 2995
ANSWER
  DS 16
;#at 0 3014
S_0234
  DC "Source file? ",$00
;#at 0 3017
S_0236
  DC "Output file? ",$00
;#at 0 3022
S_0238
  DC "  PROCESSOR 6502",$00
;#at 0 3026
S_023A
  DC "L_END",$00
;#at 0 3029
S_023B
  DC "Done.",$00
L_END
