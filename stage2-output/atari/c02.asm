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
;26: char enter();
;27: enum {OPENED, NOFILE, TODEEP};
;28: void leave();
;30: void create();
;31: void finish();
;33: char memlo;
;34: char memhi;
;35: char page1[255], page2[255], page3[255], page4[255], page5[255], page6[255];
;37: char ptrlo, ptrhi;
;38: void point();
;39: char peek();
;40: void poke();
;41: void step();
;42: char altlo, althi;
;43: char peek2();
;44: void poke2();
;48: #pragma zeropage $90 $AF
;49: #include "cio.h02"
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
;24: char wrpos;         // the bytes in wrbuf
;25: void wrbyte();      // wrbyte(b): stores it; calls wrsave() when wrbuf is full; keeps X
;27: #include "layout.a02"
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
;28: #include "os.a02"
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
;50: #include <toolbox.c02>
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
;51: #include "channels.c02"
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
;52: #include "naming.c02"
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
;53: #include "reader.c02"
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
;#end
;54: #include "nesting.c02"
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
L_003D
  LDA OSIDX
  CMP #$10
  BCC T_003D
  JMP X_003D
C_003D
  INC OSIDX
  JMP L_003D
T_003D
  LDX OSIDX
  LDA INNAM,X
  LDY OSIDX
  JSR OSPUT
  JMP C_003D
X_003D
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
C_003E
  LDA #$04
  JSR OSGET
  CMP RDBFLO
  BNE T_003E
  LDA #$05
  JSR OSGET
  CMP RDBFHI
  BNE T_003E
  JMP X_003E
T_003E
  JSR RDLOAD
  JMP C_003E
X_003E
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
  BEQ F_003F
  JSR RDBACK
F_003F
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
  BPL F_0040
  LDA #$00
  RTS
F_0040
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
  BEQ F_0041
  LDA #$01
  RTS
F_0041
;89: if (fnpath[0] = 'D' and fnpath[1] = '1') return 0;
  LDA FNPATH
  CMP #$44
  BNE F_0042
  LDA FNPATH+1
  CMP #$31
  BNE F_0042
  LDA #$00
  RTS
F_0042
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
T_0043
;101: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;102: outs(": ");
  LDY #>S_0044
  LDX #<S_0044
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
  BNE F_0045
  LDA #$3E
  JSR OUT
  JMP X_0045
F_0045
  LDA RDMARK
  JSR OUT
X_0045
;107: outs(" is in which file? ");
  LDY #>S_0046
  LDX #<S_0046
  JSR OUTS
;108: if (!ask(&rdsaid)) break;
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_0047
  JMP X_0043
F_0047
;109: fntype(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR FNTYPE
;110: } while (!rdtry());
C_0043
  JSR RDTRY
  ORA #$00
  BEQ T_0043
X_0043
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
  BNE F_0048
  LDA #$02
  RTS
F_0048
;117: rdsave();
  JSR RDSAVE
;118: if (!rdseek() and !rdask()) {
  JSR RDSEEK
  ORA #$00
  BNE F_0049
  JSR RDASK
  ORA #$00
  BNE F_0049
;119: rdback();
  JSR RDBACK
;120: return #NOFILE;
  LDA #$01
  RTS
;121: }
F_0049
;122: depth++;
  INC DEPTH
;123: rdopen();
  JSR RDOPEN
;124: return #OPENED;
  LDA #$00
  RTS
;125: }
;#end
;55: #include "writer.c02"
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
  BMI F_004A
  RTS
F_004A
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
  BNE F_004B
  RTS
F_004B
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
  BNE F_004C
  RTS
F_004C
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
  BEQ F_004D
  LDY #>RDROOT
  LDX #<RDROOT
  JSR FNSAME
  ORA #$00
  BEQ F_004D
  LDY #>S_004E
  LDX #<S_004E
  JSR FNFAIL
F_004D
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
  BNE F_004F
;58: osshow(oskey);
  LDA OSKEY
  JSR OSSHOW
;59: return;
  RTS
;60: }
F_004F
;61: wrlast = oskey;
  LDA OSKEY
  STA WRLAST
;62: if (A = #EOL) wrbyte(#OSEOL);
  CMP #$0A
  BNE F_0050
  LDA #$9B
  JSR WRBYTE
  JMP X_0050
F_0050
;63: else if (oskey:+) wrbyte(A);
  LDA OSKEY
  BMI F_0051
  JSR WRBYTE
  JMP X_0050
F_0051
;64: else wrbyte('?');
  LDA #$3F
  JSR WRBYTE
X_0050
;65: }
  RTS
;67: void finish() {
FINISH
;68: if (wrlast <> #EOL) wrbyte(#OSEOL);
  LDA WRLAST
  CMP #$0A
  BEQ F_0052
  LDA #$9B
  JSR WRBYTE
F_0052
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
;57: #pragma zeropage $B0   // the tool may have 80 bytes there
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
;11: KBREAK, KCONT, KGOTO, KRETRN, KPUSH, KPOP, KINLIN, KSWTCH,
KBREAK  EQU $0E
KCONT  EQU $0F
KGOTO  EQU $10
KRETRN  EQU $11
KPUSH  EQU $12
KPOP  EQU $13
KINLIN  EQU $14
KSWTCH  EQU $15
;12: KCHAR, KVOID, KCONST, KZPAGE, KALIAS, KENUM, KINT, ., ., .,
KCHAR  EQU $16
KVOID  EQU $17
KCONST  EQU $18
KZPAGE  EQU $19
KALIAS  EQU $1A
KENUM  EQU $1B
KINT  EQU $1C
;13: KINCL, KDEFIN, KPRAGM, KORIGN, KASCII, ., ., ., ., KEYS};
KINCL  EQU $20
KDEFIN  EQU $21
KPRAGM  EQU $22
KORIGN  EQU $23
KASCII  EQU $24
KEYS  EQU $29
;15: const char keywds = {"A", "X", "Y", "AND", "OR", "IF", "ELSE", "WHILE", "DO", "FOR",
;16: "SELECT", "CASE", "DEFAULT", "BREAK", "CONTINUE", "GOTO", "RETURN", "PUSH", "POP",
;17: "INLINE", "SWITCH", "CHAR", "VOID", "CONST", "ZEROPAGE", "ALIAS", "ENUM",
;18: "INT", "STRUCT", "BITMASK", "ALIGNED", "INCLUDE", "DEFINE", "PRAGMA", "ORIGIN",
;19: "ASCII", "PADDING", "RAMBASE", "VARTABLE", "WRITEBASE"};
;21: #define TNAME  'a'
TNAME  EQU $61
;22: #define TNUMBR '0'   // a character literal too
TNUMBR  EQU $30
;23: #define TSTRNG '"'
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
;32: const char single = "();,=#[]{}+-&|^!<>:?*.@";
;33: const char pair1 = "+-<><><=&|!";
;34: const char pair2 = "+-<>==>=&|=";
;35: const char paired = {#TINC, $81, #TSHIFT, $83, #TLE, #TGE, #TNE, #TSAME, #KAND, #KOR, 0};
;37: zeropage char token;          // the token in hand
TOKEN  EQU $B0
;38: zeropage char key;            // its place in keywds, or 0
KEY  EQU $B1
;39: zeropage char wordln;         // its length, up to 10, if it is a word, else 0
WORDLN  EQU $B2
;40: char word[10];                // a word in upper case, filled up with zeros
;41: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $B3
NUMHI  EQU $B4
;42: alias char text = page1;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE1
;43: zeropage char textln;         // its length
TEXTLN  EQU $B5
;44: char name[6];                 // the last name that the parser took, filled up with zeros
;45: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $B6
;48: char isreg() {
ISREG
;49: if (token - #KA < 3) return token;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_0053
  LDA TOKEN
  RTS
F_0053
;50: return 0;
  LDA #$00
  RTS
;51: }
;58: alias char line = page2;      // the piece in hand
LINE  EQU PAGE2
;59: zeropage char ch;             // the character that the scan has reached
CH  EQU $B7
;60: zeropage char pos, piece;     // its column from 0: the low byte and the high
POS  EQU $B8
PIECE  EQU $B9
;61: zeropage char shown;          // how far the piece's comment has got:
SHOWN  EQU $BA
;62: enum {BLANK, DUE, DONE};
BLANK  EQU $00
DUE  EQU $01
DONE  EQU $02
;63: zeropage char showat;         // where its first token begins
SHOWAT  EQU $BB
;67: enum {HERE, ATTOKN, AFTER, ATNAME};
HERE  EQU $00
ATTOKN  EQU $01
AFTER  EQU $02
ATNAME  EQU $03
;68: char linlo[3], linhi[3], collo[3], colhi[3];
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
  BEQ F_0054
  RTS
F_0054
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
  LDY #>S_0055
  LDX #<S_0055
  JSR OUTS
;95: while (line[showat] <> #EOL) {
C_0056
  LDX SHOWAT
  LDA LINE,X
  CMP #$0A
  BNE T_0056
  JMP X_0056
T_0056
;96: out(A);
  JSR OUT
;97: showat++;
  INC SHOWAT
;98: if (!showat) break;
  LDA SHOWAT
  BNE F_0057
  JMP X_0056
F_0057
;99: }
  JMP C_0056
X_0056
;100: outeol();
  JSR OUTEOL
;101: }
  RTS
;104: void fill() {
FILL
;105: echo();
  JSR ECHO
;106: piece = (ch = #EOL) ? 0 : piece + 1;
  LDA CH
  CMP #$0A
  BNE F_0058
  LDA #$00
  JMP X_0058
F_0058
  LDA PIECE
  CLC
  ADC #$01
X_0058
  STA PIECE
;107: shown = #BLANK;
  LDA #$00
  STA SHOWN
;108: pos = 0;
  LDA #$00
  STA POS
;109: do {
T_0059
;110: line[pos] = inchr();
  JSR INCHR
  LDX POS
  STA LINE,X
;111: if (A = #EOL or A = #EOT) break;
  CMP #$0A
  BEQ T_005A
  CMP #$00
  BNE F_005A
T_005A
  JMP X_0059
F_005A
;112: pos++;
  INC POS
;113: } while (pos);
C_0059
  LDA POS
  BNE T_0059
X_0059
;114: pos = 0;
  LDA #$00
  STA POS
;115: }
  RTS
;118: char nextch() {
NEXTCH
;119: pos++;
  INC POS
;120: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_005B
  LDA POS
  BNE F_005B
T_005B
  JSR FILL
F_005B
;121: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;122: }
  RTS
;125: char skip() {
SKIP
;126: if (A <> ch) return 0;
  CMP CH
  BEQ F_005C
  LDA #$00
  RTS
F_005C
;127: nextch();
  JSR NEXTCH
;128: return 1;
  LDA #$01
  RTS
;129: }
;140: zeropage char place;   // the place that the message points at
PLACE  EQU $BC
;143: void failh() {
FAILH
;144: mark(#HERE);
  LDA #$00
  JSR MARK
;145: A = #HERE;
  LDA #$00
;146: goto failat;
  JMP FAILAT
;147: }
;150: void failn() {
FAILN
;151: A = #ATNAME;
  LDA #$03
;152: goto failat;
  JMP FAILAT
;153: }
;156: void fail() {
FAIL
;157: A = #ATTOKN;
  LDA #$01
;158: goto failat;
  JMP FAILAT
;159: }
;162: void failat(place) {
FAILAT
  STA PLACE
;163: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;164: tofile = 0;
  LDA #$00
  STA TOFILE
;165: where();
  JSR WHERE
;166: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_005D
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_005D
  JMP X_005D
C_005D
  INC I
  JMP L_005D
T_005D
;167: select (A) {
;168: case '~': out('\''); outs(&name); out('\'');
  CMP #$7E
  BEQ T_005F
  JMP F_005F
T_005F
  LDA #$27
  JSR OUT
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
  LDA #$27
  JSR OUT
  JMP X_005E
F_005F
;169: case '^': outs(&text);
  CMP #$5E
  BEQ T_0060
  JMP F_0060
T_0060
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_005E
F_0060
;170: case '%': outs(" is outside the bootstrap subset");
  CMP #$25
  BEQ T_0061
  JMP F_0061
T_0061
  LDY #>S_0062
  LDX #<S_0062
  JSR OUTS
  JMP X_005E
F_0061
;171: default: out(A);
  JSR OUT
;172: }
X_005E
;173: }
  JMP C_005D
X_005D
;174: outeol();
  JSR OUTEOL
;175: quit();
  JSR QUIT
;176: }
  RTS
;179: void where() {
WHERE
;180: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;181: out(':');
  LDA #$3A
  JSR OUT
;182: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;183: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_0063
  INC I
F_0063
;184: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;185: out(':');
  LDA #$3A
  JSR OUT
;186: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;187: if (!i) colhi[X]++;
  LDA I
  BNE F_0064
  INC COLHI,X
F_0064
;188: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;189: outs(": error: ");
  LDY #>S_0065
  LDX #<S_0065
  JSR OUTS
;190: }
  RTS
;194: void badchr() {
BADCHR
;195: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;196: }
  RTS
;198: void laterw() {
LATERW
;199: fail(); inline "this word%";
  JSR FAIL
  DC "this word%",$00
;200: }
  RTS
;202: void laterp() {
LATERP
;203: fail(); inline "this prefix operator%";
  JSR FAIL
  DC "this prefix operator%",$00
;204: }
  RTS
;206: void lateri() {
LATERI
;207: fail(); inline "a byte is 0 to 255, and a value of two bytes%";
  JSR FAIL
  DC "a byte is 0 to 255, and a value "
  DC "of two bytes%",$00
;208: }
  RTS
;210: void laters() {
LATERS
;211: fail(); inline "an expression as a subscript%";
  JSR FAIL
  DC "an expression as a subscript%",$00
;212: }
  RTS
;214: void laterv() {
LATERV
;215: fail(); inline "assigning or returning several values%";
  JSR FAIL
  DC "assigning or returning several v"
  DC "alues%",$00
;216: }
  RTS
;219: zeropage char base;           // of the number
BASE  EQU $BD
;220: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $BE
SUMHI  EQU $BF
;221: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $C0
;224: const char escape = "befnrtv\"'\\";
;225: const char meant = "\b\e\f\n\r\t\v\"'\\";
;228: char digit() {
DIGIT
;229: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0066
  RTS
F_0066
;230: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_0067
  CLC
  ADC #$0A
  RTS
F_0067
;231: return 36;
  LDA #$24
  RTS
;232: }
;235: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;236: sumhi = 0;
  LDA #$00
  STA SUMHI
;237: for (i = base; i; i--) {
  LDA BASE
  STA I
L_0068
  LDA I
  BNE T_0068
  JMP X_0068
C_0068
  DEC I
  JMP L_0068
T_0068
;238: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;239: if (A < numlo) {
  CMP NUMLO
  BCS F_0069
;240: sumhi++;
  INC SUMHI
;241: if (!sumhi) break;
  LDA SUMHI
  BNE F_006A
  JMP X_0068
F_006A
;242: }
F_0069
;243: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;244: if (A < numhi) break;
  CMP NUMHI
  BCS F_006B
  JMP X_0068
F_006B
;245: }
  JMP C_0068
X_0068
;246: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_006C
  JSR FAIL
  DC "a number is at most 65535",$00
F_006C
;247: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;248: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;249: }
  RTS
;252: void number(base) {
NUMBER
  STA BASE
;253: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;254: numlo = 0;
  LDA #$00
  STA NUMLO
;255: numhi = 0;
  LDA #$00
  STA NUMHI
;256: do {
T_006D
;257: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_006E
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_006E
;258: accrue(A);
  JSR ACCRUE
;259: nextch();
  JSR NEXTCH
;260: } while (digit() < 36);
C_006D
  JSR DIGIT
  CMP #$24
  BCC T_006D
X_006D
;261: }
  RTS
;264: char unesc() {
UNESC
;265: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_006F
  LDA ESCAPE,X
  BNE T_006F
  JMP X_006F
C_006F
  INX
  JMP L_006F
T_006F
;266: if (A = ch) return meant[X];
  CMP CH
  BNE F_0070
  LDA MEANT,X
  RTS
F_0070
;267: }
  JMP C_006F
X_006F
;268: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;269: }
  RTS
;272: void quoted() {
QUOTED
;273: quote = ch;
  LDA CH
  STA QUOTE
;274: textln = 0;
  LDA #$00
  STA TEXTLN
;275: while (nextch() <> quote) {
C_0071
  JSR NEXTCH
  CMP QUOTE
  BNE T_0071
  JMP X_0071
T_0071
;276: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_0072
  JSR FAIL
  DC "the closing quote is missing",$00
F_0072
;277: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_0073
  JSR BADCHR
F_0073
;278: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_0074
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_0074
;279: text[textln] = (skip('\\')) ? unesc() : ch;
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_0075
  JSR UNESC
  JMP X_0075
F_0075
  LDA CH
X_0075
  LDX TEXTLN
  STA TEXT,X
;280: textln++;
  INC TEXTLN
;281: }
  JMP C_0071
X_0071
;282: nextch();
  JSR NEXTCH
;283: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;284: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;285: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_0076
  RTS
F_0076
;286: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_0077
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_0077
;287: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;288: numlo = text[0];
  LDA TEXT
  STA NUMLO
;289: numhi = 0;
  LDA #$00
  STA NUMHI
;290: }
  RTS
;293: char keyat[#KEYS];   // where each word begins in keywds
;296: void inikey() {
INIKEY
;297: Y = 0;
  LDA #$00
  TAY
;298: for (X = 1; X < #KEYS; X++) {
  LDA #$01
  TAX
L_0078
  TXA
  CMP #$29
  BCC T_0078
  JMP X_0078
C_0078
  INX
  JMP L_0078
T_0078
;299: keyat[X] = Y;
  TYA
  STA KEYAT,X
;300: while (keywds[Y]) Y++;
C_0079
  LDA KEYWDS,Y
  BNE T_0079
  JMP X_0079
T_0079
  INY
  JMP C_0079
X_0079
;301: Y++;
  INY
;302: }
  JMP C_0078
X_0078
;303: }
  RTS
;306: void commnt() {
COMMNT
;307: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;308: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_007A
;309: while (nextch() <> #EOL);
C_007B
  JSR NEXTCH
  CMP #$0A
  BNE T_007B
  JMP X_007B
T_007B
  JMP C_007B
X_007B
;310: return;
  RTS
;311: }
F_007A
;312: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_007C
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_007C
;313: do {
T_007D
;314: while (ch <> '*') {
C_007E
  LDA CH
  CMP #$2A
  BNE T_007E
  JMP X_007E
T_007E
;315: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_007F
  JSR FAIL
  DC "this comment is never closed",$00
F_007F
;316: nextch();
  JSR NEXTCH
;317: }
  JMP C_007E
X_007E
;318: } while (nextch() <> '/');
C_007D
  JSR NEXTCH
  CMP #$2F
  BNE T_007D
X_007D
;319: nextch();
  JSR NEXTCH
;320: }
  RTS
;323: char blanks() {
BLANKS
;324: while () {
C_0080
;325: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_0081
  CMP #$09
  BNE F_0081
T_0081
  JSR NEXTCH
  JMP X_0081
F_0081
;326: else if (A = '/') commnt();
  CMP #$2F
  BNE F_0082
  JSR COMMNT
  JMP X_0081
F_0082
;327: else return;
  RTS
X_0081
;328: }
  JMP C_0080
X_0080
;329: }
  RTS
;332: char upper() {
UPPER
;333: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_0083
  CMP #$7B
  BCS F_0083
  SEC
  SBC #$20
  RTS
F_0083
;334: }
  RTS
;337: void findky() {
FINDKY
;338: for (key = #KEYS - 1; key; key--) {
  LDA #$29
  SEC
  SBC #$01
  STA KEY
L_0084
  LDA KEY
  BNE T_0084
  JMP X_0084
C_0084
  DEC KEY
  JMP L_0084
T_0084
;339: Y = keyat[key];
  LDX KEY
  LDA KEYAT,X
  TAY
;340: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0085
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_0085
  JMP X_0085
C_0085
  INX
  JMP L_0085
T_0085
;341: if (!A) return;
  ORA #$00
  BNE F_0086
  RTS
F_0086
;342: Y++;
  INY
;343: }
  JMP C_0085
X_0085
;344: }
  JMP C_0084
X_0084
;345: }
  RTS
;348: void getwrd() {
GETWRD
;349: for (X = 10; X:+; X--) word[X] = 0;
  LDA #$0A
  TAX
L_0087
  TXA
  BPL T_0087
  JMP X_0087
C_0087
  DEX
  JMP L_0087
T_0087
  LDA #$00
  STA WORD,X
  JMP C_0087
X_0087
;350: do {
T_0088
;351: if (wordln < 10) {
  LDA WORDLN
  CMP #$0A
  BCS F_0089
;352: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;353: wordln++;
  INC WORDLN
;354: }
F_0089
;355: nextch();
  JSR NEXTCH
;356: } while (digit() < 36);
C_0088
  JSR DIGIT
  CMP #$24
  BCC T_0088
X_0088
;357: findky();
  JSR FINDKY
;358: token = (key and key < #KINCL) ? key : #TNAME;
  LDA KEY
  BEQ F_008A
  LDA KEY
  CMP #$20
  BCS F_008A
  LDA KEY
  JMP X_008A
F_008A
  LDA #$61
X_008A
  STA TOKEN
;359: if (token - #KINT < 4) laterw();
  LDA TOKEN
  SEC
  SBC #$1C
  CMP #$04
  BCS F_008B
  JSR LATERW
F_008B
;360: }
  RTS
;363: void punct() {
PUNCT
;364: for (X = 0; single[X] <> ch; X++) {
  LDA #$00
  TAX
L_008C
  LDA SINGLE,X
  CMP CH
  BNE T_008C
  JMP X_008C
C_008C
  INX
  JMP L_008C
T_008C
;365: if (!A) badchr();
  ORA #$00
  BNE F_008D
  JSR BADCHR
F_008D
;366: }
  JMP C_008C
X_008C
;367: token = ch;
  LDA CH
  STA TOKEN
;368: nextch();
  JSR NEXTCH
;369: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_008E
  LDA PAIR1,X
  BNE T_008E
  JMP X_008E
C_008E
  INX
  JMP L_008E
T_008E
;370: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_008F
  LDA PAIR2,X
  CMP CH
  BNE F_008F
;371: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;372: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_0090
  JSR FAIL
  DC "write <> for not equal",$00
F_0090
;373: goto nextch;
  JMP NEXTCH
;374: }
F_008F
;375: }
  JMP C_008E
X_008E
;376: }
  RTS
;379: void advanc() {
ADVANC
;380: echo();
  JSR ECHO
;381: mark(#AFTER);
  LDA #$02
  JSR MARK
;382: wordln = 0;
  LDA #$00
  STA WORDLN
;383: key = 0;
  LDA #$00
  STA KEY
;384: while (blanks() = #EOL) nextch();
C_0091
  JSR BLANKS
  CMP #$0A
  BEQ T_0091
  JMP X_0091
T_0091
  JSR NEXTCH
  JMP C_0091
X_0091
;385: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_0092
;386: token = #TEND;
  LDA #$00
  STA TOKEN
;387: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;388: return;
  RTS
;389: }
F_0092
;390: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;391: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_0093
;392: shown++;
  INC SHOWN
;393: showat = pos;
  LDA POS
  STA SHOWAT
;394: }
F_0093
;395: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_0094
  LDA #$0A
  JSR NUMBER
  JMP X_0094
F_0094
;396: else if (A < 36) getwrd();
  CMP #$24
  BCS F_0095
  JSR GETWRD
  JMP X_0094
F_0095
;397: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_0096
  LDA #$10
  JSR NUMBER
  JMP X_0094
F_0096
;398: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_0097
  LDA #$02
  JSR NUMBER
  JMP X_0094
F_0097
;399: else if (ch = '"' or ch = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_0098
  LDA CH
  CMP #$27
  BNE F_0098
T_0098
  JSR QUOTED
  JMP X_0094
F_0098
;400: else punct();
  JSR PUNCT
X_0094
;401: }
  RTS
;404: char accept() {
ACCEPT
;405: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_0099
  LDA #$00
  RTS
F_0099
;406: advanc();
  JSR ADVANC
;407: return 1;
  LDA #$01
  RTS
;408: }
;411: void expect() {
EXPECT
;412: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_009A
  JMP ADVANC
F_009A
;413: text[0] = A;
  STA TEXT
;414: text[1] = 0;
  LDA #$00
  STA TEXT+1
;415: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;416: }
  RTS
;419: void getnam() {
GETNAM
;420: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_009B
  JSR FAIL
  DC "expected a name",$00
F_009B
;421: if (token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA TOKEN
  CMP #$61
  BEQ F_009C
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_009C
;422: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_009D
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_009D
;423: for (X = 5; X:+; X--) name[X] = word[X];
  LDA #$05
  TAX
L_009E
  TXA
  BPL T_009E
  JMP X_009E
C_009E
  DEX
  JMP L_009E
T_009E
  LDA WORD,X
  STA NAME,X
  JMP C_009E
X_009E
;424: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;425: advanc();
  JSR ADVANC
;426: lookup();
  JSR LOOKUP
;427: }
  RTS
;430: void endlin() {
ENDLIN
;431: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;432: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_009F
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_009F
;433: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;434: echo();
  JSR ECHO
;435: }
  RTS
;442: #define TABLE 48   // pages
TABLE  EQU $30
;447: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EFILE, ELINLO, ELINHI};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EFILE  EQU $0B
ELINLO  EQU $0C
ELINHI  EQU $0D
;450: enum {NOKIND, SIMPLE, ARRAY, EITHER, KONST, CODE};
NOKIND  EQU $00
SIMPLE  EQU $01
ARRAY  EQU $02
EITHER  EQU $03
KONST  EQU $04
CODE  EQU $05
;452: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;453: #define PLACED $02   // a function or label whose place in the code is known
PLACED  EQU $02
;454: #define STORED $04   // a variable that gets its bytes after the code
STORED  EQU $04
;455: #define FILLED $08   // it has initial bytes
FILLED  EQU $08
;456: #define TEXTS  $10   // a string is among them
TEXTS  EQU $10
;458: alias char headlo = page3, headhi = page4;   // the first entry of each chain
HEADLO  EQU PAGE3
HEADHI  EQU PAGE4
;459: zeropage char hash;                          // of the name
HASH  EQU $C1
;460: zeropage char symlo, symhi;                  // its entry, if symhi is not 0
SYMLO  EQU $C2
SYMHI  EQU $C3
;461: zeropage char kind;                          // the kind of that entry
KIND  EQU $C4
;462: zeropage char newlo, newhi;                  // the newest entry
NEWLO  EQU $C5
NEWHI  EQU $C6
;463: zeropage char nflags, nvalue;                // its flags and value, until settle()
NFLAGS  EQU $C7
NVALUE  EQU $C8
;464: zeropage char fileno;                        // counts files in the order of their opening
FILENO  EQU $C9
;467: void inisym() {
INISYM
;468: altlo = 0;
  LDA #$00
  STA ALTLO
;469: althi = memlo;
  LDA MEMLO
  STA ALTHI
;470: X = 0;
  LDA #$00
  TAX
;471: do {
T_00A0
;472: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;473: X++;
  INX
;474: } while (X);
C_00A0
  TXA
  BNE T_00A0
X_00A0
;475: }
  RTS
;478: char field() {
FIELD
;479: Y = A;
  TAY
;480: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;481: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;482: return peek(Y);
  TYA
  JSR PEEK
  RTS
;483: }
;486: void lookup() {
LOOKUP
;487: hash = 0;
  LDA #$00
  STA HASH
;488: for (X = 5; X:+; X--) hash = hash + hash + hash + name[X];
  LDA #$05
  TAX
L_00A1
  TXA
  BPL T_00A1
  JMP X_00A1
C_00A1
  DEX
  JMP L_00A1
T_00A1
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00A1
X_00A1
;489: symlo = headlo[hash];
  LDX HASH
  LDA HEADLO,X
  STA SYMLO
;490: symhi = headhi[X];
  LDA HEADHI,X
  STA SYMHI
;491: while (symhi) {
C_00A2
  LDA SYMHI
  BNE T_00A2
  JMP X_00A2
T_00A2
;492: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;493: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00A3
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00A3
  JMP X_00A3
C_00A3
  INX
  JMP L_00A3
T_00A3
;494: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00A4
  RTS
F_00A4
;495: }
  JMP C_00A3
X_00A3
;496: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;497: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;498: }
  JMP C_00A2
X_00A2
;499: }
  RTS
;502: void grow() {
GROW
;503: poke2(A, 0);
  LDY #$00
  JSR POKE2
;504: altlo++;
  INC ALTLO
;505: if (altlo) return;
  LDA ALTLO
  BEQ F_00A5
  RTS
F_00A5
;506: althi++;
  INC ALTHI
;507: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00A6
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$30
  BNE F_00A6
T_00A6
;508: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;509: }
F_00A6
;510: }
  RTS
;513: void entry() {
ENTRY
;514: point();
  JSR POINT
;515: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;516: newhi = althi;
  LDA ALTHI
  STA NEWHI
;517: grow(headlo[hash]);
  LDX HASH
  LDA HEADLO,X
  JSR GROW
;518: grow(headhi[hash]);
  LDX HASH
  LDA HEADHI,X
  JSR GROW
;519: for (i = 0; i < 6; i++) grow(peek(i));
  LDA #$00
  STA I
L_00A7
  LDA I
  CMP #$06
  BCC T_00A7
  JMP X_00A7
C_00A7
  INC I
  JMP L_00A7
T_00A7
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00A7
X_00A7
;520: grow(#NOKIND);
  LDA #$00
  JSR GROW
;521: grow(0);
  LDA #$00
  JSR GROW
;522: grow(0);
  LDA #$00
  JSR GROW
;523: nflags = 0;
  LDA #$00
  STA NFLAGS
;524: nvalue = 0;
  LDA #$00
  STA NVALUE
;525: }
  RTS
;528: void keep(i) {
KEEP
  STA I
;529: nflags = nflags | #STORED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;530: grow(fileno);
  LDA FILENO
  JSR GROW
;531: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;532: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;533: }
  RTS
;536: void append() {
APPEND
;537: X = A;
  TAX
;538: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$08
  BEQ F_00A8
;539: nvalue++;
  INC NVALUE
;540: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00A9
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00A9
;541: }
F_00A8
;542: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;543: grow(X);
  TXA
  JSR GROW
;544: }
  RTS
;547: void addtxt() {
ADDTXT
;548: for (i = 0; text[i]; i++) append(A);
  LDA #$00
  STA I
L_00AA
  LDX I
  LDA TEXT,X
  BNE T_00AA
  JMP X_00AA
C_00AA
  INC I
  JMP L_00AA
T_00AA
  JSR APPEND
  JMP C_00AA
X_00AA
;549: append(0);
  LDA #$00
  JSR APPEND
;550: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
;551: }
  RTS
;554: void settle(kind) {
SETTLE
  STA KIND
;555: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;556: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;557: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;558: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;559: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;560: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;561: }
  RTS
;564: void declar() {
DECLAR
;565: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00AB
  JSR FAILN
  DC "~ is already declared",$00
F_00AB
;566: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;567: headlo[hash] = newlo;
  LDA NEWLO
  LDX HASH
  STA HEADLO,X
;568: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;569: }
  RTS
;572: char known() {
KNOWN
;573: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00AC
  LDA KIND
  RTS
F_00AC
;574: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;575: }
  RTS
;578: void needfn() {
NEEDFN
;579: if (!symhi) {
  LDA SYMHI
  BNE F_00AD
;580: declar();
  JSR DECLAR
;581: settle(#CODE);
  LDA #$05
  JSR SETTLE
;582: }
F_00AD
;583: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$05
  BEQ F_00AE
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00AE
;584: }
  RTS
;587: void needvr() {
NEEDVR
;588: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$04
  BNE F_00AF
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00AF
;589: if (kind - #SIMPLE >= 3) notvar();
  LDA KIND
  SEC
  SBC #$01
  CMP #$03
  BCC F_00B0
  JSR NOTVAR
F_00B0
;590: }
  RTS
;593: void notvar() {
NOTVAR
;594: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;595: }
  RTS
;598: void needsv() {
NEEDSV
;599: needvr();
  JSR NEEDVR
;600: if (kind = #ARRAY) { failn(); inline "~ is an array, not a simple variable"; }
  LDA KIND
  CMP #$02
  BNE F_00B1
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
F_00B1
;601: }
  RTS
;604: void needrw() {
NEEDRW
;605: needvr();
  JSR NEEDVR
;606: if (field(#EFLAGS) & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  LDA #$09
  JSR FIELD
  AND #$01
  BEQ F_00B2
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00B2
;607: }
  RTS
;613: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;614: OINC, ., ., ., OINX, ., OINY, ., OSTA, OSTX, OSTY, OTXA, ., OTAX, OTAY,
OINC  EQU $08
OINX  EQU $0C
OINY  EQU $0E
OSTA  EQU $10
OSTX  EQU $11
OSTY  EQU $12
OTXA  EQU $13
OTAX  EQU $15
OTAY  EQU $16
;615: OLDA, OLDX, OLDY, OADC, OSBC, OAND, OORA, OEOR, OCMP,
OLDA  EQU $17
OLDX  EQU $18
OLDY  EQU $19
OADC  EQU $1A
OSBC  EQU $1B
OAND  EQU $1C
OORA  EQU $1D
OEOR  EQU $1E
OCMP  EQU $1F
;616: OCLC, OSEC, OPHA, OPLA, OORG, OJSR, OJMP, ORTS};
OCLC  EQU $20
OSEC  EQU $21
OPHA  EQU $22
OPLA  EQU $23
OORG  EQU $24
OJSR  EQU $25
OJMP  EQU $26
ORTS  EQU $27
;617: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;618: "INC", "DEC", "ASL", "LSR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;619: "TXA", "TYA", "TAX", "TAY", "LDA", "LDX", "LDY", "ADC", "SBC", "AND", "ORA", "EOR",
;620: "CMP", "CLC", "SEC", "PHA", "PLA", "ORG", "JSR", "JMP", "RTS"};
;622: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $CA
;623: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $CB
;624: zeropage char datum;    // the byte being written
DATUM  EQU $CC
;625: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $CD
;626: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $CE
;627: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $CF
;630: void putmne(mnem) {
PUTMNE
  STA MNEM
;631: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$26
  BCS F_00B3
  LDA #$01
  JMP X_00B3
F_00B3
  LDA #$00
X_00B3
  STA REACH
;632: out(' ');
  LDA #$20
  JSR OUT
;633: out(' ');
  LDA #$20
  JSR OUT
;634: mnem<<;
  ASL MNEM
;635: mnem<<;
  ASL MNEM
;636: for (X = mnem; mnems[X]; X++) out(A);
  LDA MNEM
  TAX
L_00B4
  LDA MNEMS,X
  BNE T_00B4
  JMP X_00B4
C_00B4
  INX
  JMP L_00B4
T_00B4
  JSR OUT
  JMP C_00B4
X_00B4
;637: }
  RTS
;640: void putop() {
PUTOP
;641: putmne(A);
  JSR PUTMNE
;642: out(' ');
  LDA #$20
  JSR OUT
;643: }
  RTS
;646: void emit() {
EMIT
;647: putmne(A);
  JSR PUTMNE
;648: outeol();
  JSR OUTEOL
;649: }
  RTS
;652: void putnam() {
PUTNAM
;653: point();
  JSR POINT
;654: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
  LDA #$02
  TAX
L_00B5
  TXA
  CMP #$08
  BCS F_00B5
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00B5
F_00B5
  JMP X_00B5
C_00B5
  INX
  JMP L_00B5
T_00B5
  JSR OUT
  JMP C_00B5
X_00B5
;655: }
  RTS
;658: void putsym() {
PUTSYM
;659: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;660: }
  RTS
;663: void onsym() {
ONSYM
;664: putop(A);
  JSR PUTOP
;665: putsym();
  JSR PUTSYM
;666: outeol();
  JSR OUTEOL
;667: }
  RTS
;670: void symlab() {
SYMLAB
;671: putsym();
  JSR PUTSYM
;672: reach = 1;
  LDA #$01
  STA REACH
;673: outeol();
  JSR OUTEOL
;674: }
  RTS
;677: void putequ() {
PUTEQU
;678: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;679: outs("  EQU ");
  LDY #>S_00B6
  LDX #<S_00B6
  JSR OUTS
;680: }
  RTS
;683: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;684: out('$');
  LDA #$24
  JSR OUT
;685: if (i) outhex(i);
  LDA I
  BEQ F_00B7
  LDA I
  JSR OUTHEX
F_00B7
;686: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;687: }
  RTS
;690: void hexlin() {
HEXLIN
;691: puthex();
  JSR PUTHEX
;692: outeol();
  JSR OUTEOL
;693: }
  RTS
;696: void putdc() {
PUTDC
;697: reach = 1;
  LDA #$01
  STA REACH
;698: outs("  DC ");
  LDY #>S_00B8
  LDX #<S_00B8
  JSR OUTS
;699: }
  RTS
;702: void unquot() {
UNQUOT
;703: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00B9
  LDA #$22
  JSR OUT
F_00B9
;704: inquot = 0;
  LDA #$00
  STA INQUOT
;705: }
  RTS
;708: char plain() {
PLAIN
;709: if (istext and datum - ' ' < 95 and datum <> '"' and datum <> '\\') return 1;
  LDA ISTEXT
  BEQ F_00BA
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00BA
  LDA DATUM
  CMP #$22
  BEQ F_00BA
  LDA DATUM
  CMP #$5C
  BEQ F_00BA
  LDA #$01
  RTS
F_00BA
;710: return 0;
  LDA #$00
  RTS
;711: }
;714: void dcbyte(datum) {
DCBYTE
  STA DATUM
;715: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00BB
  JSR DCEND
F_00BB
;716: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00BC
  JSR PUTDC
  JMP X_00BC
F_00BC
;717: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00BD
  JSR PLAIN
  ORA #$00
  BNE F_00BD
T_00BD
;718: unquot();
  JSR UNQUOT
;719: out(',');
  LDA #$2C
  JSR OUT
;720: }
F_00BD
X_00BC
;721: dcfill++;
  INC DCFILL
;722: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00BE
;723: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00BF
  LDA #$22
  JSR OUT
F_00BF
;724: inquot = 1;
  LDA #$01
  STA INQUOT
;725: out(datum);
  LDA DATUM
  JSR OUT
;726: } else puthex(datum, 0);
  JMP X_00BE
F_00BE
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00BE
;727: }
  RTS
;730: void dcend() {
DCEND
;731: unquot();
  JSR UNQUOT
;732: outeol();
  JSR OUTEOL
;733: dcfill = 0;
  LDA #$00
  STA DCFILL
;734: }
  RTS
;740: void headng() {
HEADNG
;741: outs(";#at ");
  LDY #>S_00C0
  LDX #<S_00C0
  JSR OUTS
;742: outdec(0, 0, fileno);
  LDA #$00
  LDY #$00
  LDX FILENO
  JSR OUTDEC
;743: out(' ');
  LDA #$20
  JSR OUT
;744: outdec(0, numhi, numlo);
  LDA #$00
  LDY NUMHI
  LDX NUMLO
  JSR OUTDEC
;745: outeol();
  JSR OUTEOL
;746: putnam(0, ptrhi, ptrlo);
  LDA #$00
  LDY PTRHI
  LDX PTRLO
  JSR PUTNAM
;747: outeol();
  JSR OUTEOL
;748: if (nflags & #FILLED) return;
  LDA NFLAGS
  AND #$08
  BEQ F_00C1
  RTS
F_00C1
;749: outs("  DS ");
  LDY #>S_00C2
  LDX #<S_00C2
  JSR OUTS
;750: numlo = nvalue + 1;
  LDA NVALUE
  CLC
  ADC #$01
  STA NUMLO
;751: numhi = (numlo) ? 0 : 1;
  LDA NUMLO
  BEQ F_00C3
  LDA #$00
  JMP X_00C3
F_00C3
  LDA #$01
X_00C3
  STA NUMHI
;752: outdec(0, numhi, numlo);
  LDA #$00
  LDY NUMHI
  LDX NUMLO
  JSR OUTDEC
;753: outeol();
  JSR OUTEOL
;754: }
  RTS
;757: void values() {
VALUES
;758: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$10
  STA ISTEXT
;759: do {
T_00C4
;760: if (nflags & #STORED) dcbyte(peek(0));
  LDA NFLAGS
  AND #$04
  BEQ F_00C5
  LDA #$00
  JSR PEEK
  JSR DCBYTE
F_00C5
;761: step(1);
  LDA #$01
  JSR STEP
;762: nvalue--;
  DEC NVALUE
;763: } while (nvalue <> $FF);
C_00C4
  LDA NVALUE
  CMP #$FF
  BNE T_00C4
X_00C4
;764: if (dcfill) dcend();
  LDA DCFILL
  BEQ F_00C6
  JSR DCEND
F_00C6
;765: }
  RTS
;768: void layout() {
LAYOUT
;769: point(0, memlo, 0);
  LDA #$00
  LDY MEMLO
  LDX #$00
  JSR POINT
;770: while (ptrlo <> altlo or ptrhi <> althi) {
C_00C7
  LDA PTRLO
  CMP ALTLO
  BNE T_00C7
  LDA PTRHI
  CMP ALTHI
  BNE T_00C7
  JMP X_00C7
T_00C7
;771: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;772: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;773: if (nflags & #STORED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00C8
;774: fileno = peek(#EFILE);
  LDA #$0B
  JSR PEEK
  STA FILENO
;775: numlo = peek(#ELINLO);
  LDA #$0C
  JSR PEEK
  STA NUMLO
;776: numhi = peek(#ELINHI);
  LDA #$0D
  JSR PEEK
  STA NUMHI
;777: headng();
  JSR HEADNG
;778: step(3);
  LDA #$03
  JSR STEP
;779: }
F_00C8
;780: step(#EFILE);
  LDA #$0B
  JSR STEP
;781: if (nflags & #FILLED) values();
  LDA NFLAGS
  AND #$08
  BEQ F_00C9
  JSR VALUES
F_00C9
;782: }
  JMP C_00C7
X_00C7
;783: }
  RTS
;790: #define DEEPST 20   // this keeps the compiler's recursion within the 6502's stack
DEEPST  EQU $14
;793: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;795: char fkind[#DEEPST];                    // the frames, from 1: what each is,
;796: char ownlo[#DEEPST], ownhi[#DEEPST];    // its number or entry,
;797: char tstlo[#DEEPST], tsthi[#DEEPST];    // and the number of its latest test
;798: zeropage char level;                    // the innermost frame
LEVEL  EQU $D0
;799: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $D1
SERHI  EQU $D2
;800: char label = "L_0000";                  // the label that was spelled last
;801: const char hexits = "0123456789ABCDEF";
;804: void fresh() {
FRESH
;805: serlo++;
  INC SERLO
;806: if (!serlo) serhi++;
  LDA SERLO
  BNE F_00CA
  INC SERHI
F_00CA
;807: }
  RTS
;810: void retest() {
RETEST
;811: fresh();
  JSR FRESH
;812: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;813: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;814: }
  RTS
;817: void begin(i) {
BEGIN
  STA I
;818: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_00CB
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00CB
;819: level++;
  INC LEVEL
;820: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;821: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_00CC
;822: retest();
  JSR RETEST
;823: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;824: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;825: } else {
  JMP X_00CC
F_00CC
;826: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;827: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;828: }
X_00CC
;829: }
  RTS
;832: void recall() {
RECALL
;833: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;834: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;835: }
  RTS
;838: void digits(i) {
DIGITS
  STA I
;839: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;840: X = A;
  TAX
;841: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;842: Y++;
  INY
;843: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;844: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;845: }
  RTS
;848: void spell() {
SPELL
;849: label[0] = A;
  STA LABEL
;850: select (A) {
;851: case 'T', 'F':
  CMP #$54
  BEQ T_00CE
  CMP #$46
  BEQ T_00CE
  JMP F_00CE
T_00CE
;852: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00CD
F_00CE
;853: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00CF
  CMP #$43
  BEQ T_00CF
  CMP #$4C
  BEQ T_00CF
  JMP F_00CF
T_00CF
;854: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00CD
F_00CF
;855: default:
;856: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;857: }
X_00CD
;858: pop i;
  PLA
  STA I
;859: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;860: pop i;
  PLA
  STA I
;861: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;862: }
  RTS
;865: void loose(i) {
LOOSE
  STA I
;866: fresh();
  JSR FRESH
;867: spell(i);
  LDA I
  JSR SPELL
;868: }
  RTS
;871: void onlab() {
ONLAB
;872: putop(A);
  JSR PUTOP
;873: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;874: }
  RTS
;877: void branch(mnem) {
BRANCH
  STA MNEM
;878: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;879: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;880: }
  RTS
;883: void jump(i) {
JUMP
  STA I
;884: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_00D0
  LDA #$26
  LDY I
  JSR BRANCH
F_00D0
;885: }
  RTS
;888: void define() {
DEFINE
;889: spell(A, level);
  LDY LEVEL
  JSR SPELL
;890: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;891: reach = 1;
  LDA #$01
  STA REACH
;892: }
  RTS
;895: char around(i) {
AROUND
  STA I
;896: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_00D1
  TXA
  BEQ F_00D1
  LDA FKIND,X
  CMP I
  BCC T_00D1
F_00D1
  JMP X_00D1
C_00D1
  DEX
  JMP L_00D1
T_00D1
  JMP C_00D1
X_00D1
;897: return X;
  TXA
  RTS
;898: }
;901: void beglab() {
BEGLAB
;902: begin(A);
  JSR BEGIN
;903: advanc();
  JSR ADVANC
;904: }
  RTS
;907: void endlab() {
ENDLAB
;908: define('X');
  LDA #$58
  JSR DEFINE
;909: level--;
  DEC LEVEL
;910: }
  RTS
;918: zeropage char oplo, ophi;     // the operand's variable; ophi is 0 for a literal
OPLO  EQU $D3
OPHI  EQU $D4
;919: zeropage char opval;          // the literal, or an offset from the variable
OPVAL  EQU $D5
;920: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $D6
;921: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does
IDXLO  EQU $D7
IDXHI  EQU $D8
;922: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $D9
;923: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $DA
SAVHI  EQU $DB
;926: void noprfx() {
NOPRFX
;927: select (token) {
  LDA TOKEN
;928: case '<', '>', '@', '?', '*': laterp();
  CMP #$3C
  BEQ T_00D3
  CMP #$3E
  BEQ T_00D3
  CMP #$40
  BEQ T_00D3
  CMP #$3F
  BEQ T_00D3
  CMP #$2A
  BEQ T_00D3
  JMP F_00D3
T_00D3
  JSR LATERP
  JMP X_00D2
F_00D3
;929: default:
;930: }
X_00D2
;931: }
  RTS
;934: char litral() {
LITRAL
;935: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_00D4
;936: getnam();
  JSR GETNAM
;937: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$04
  BEQ F_00D5
  JSR FAILN
  DC "~ is not a constant",$00
F_00D5
;938: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;939: }
F_00D4
;940: noprfx();
  JSR NOPRFX
;941: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_00D6
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_00D6
;942: if (numhi) lateri();
  LDA NUMHI
  BEQ F_00D7
  JSR LATERI
F_00D7
;943: push numlo;
  LDA NUMLO
  PHA
;944: advanc();
  JSR ADVANC
;945: pop .;
  PLA
;946: }
  RTS
;949: void setlit(opval) {
SETLIT
  STA OPVAL
;950: ophi = 0;
  LDA #$00
  STA OPHI
;951: opidx = 0;
  LDA #$00
  STA OPIDX
;952: }
  RTS
;955: void term() {
TERM
;956: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_00D8
;957: getnam();
  JSR GETNAM
;958: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_00D9
  JMP VARBLE
F_00D9
;959: failn(); inline "a call can only be the first term of an expression";
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
;960: }
F_00D8
;961: if (isreg()) { fail(); inline "a register after the first term%"; }
  JSR ISREG
  ORA #$00
  BEQ F_00DA
  JSR FAIL
  DC "a register after the first term%"
  DC $00
F_00DA
;962: if (isaddr()) lateri();
  JSR ISADDR
  ORA #$00
  BEQ F_00DB
  JSR LATERI
F_00DB
;963: noprfx();
  JSR NOPRFX
;964: if (token <> #TNUMBR and token <> '#') {
  LDA TOKEN
  CMP #$30
  BEQ F_00DC
  LDA TOKEN
  CMP #$23
  BEQ F_00DC
;965: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;966: }
F_00DC
;967: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;968: }
  RTS
;971: void varble() {
VARBLE
;972: setlit(0);
  LDA #$00
  JSR SETLIT
;973: oplo = symlo;
  LDA SYMLO
  STA OPLO
;974: ophi = symhi;
  LDA SYMHI
  STA OPHI
;975: if (token <> '[') goto needsv;
  LDA TOKEN
  CMP #$5B
  BEQ F_00DD
  JMP NEEDSV
F_00DD
;976: needvr();
  JSR NEEDVR
;977: if (kind = #SIMPLE) { failn(); inline "~ is not an array"; }
  LDA KIND
  CMP #$01
  BNE F_00DE
  JSR FAILN
  DC "~ is not an array",$00
F_00DE
;978: advanc();
  JSR ADVANC
;979: subscr();
  JSR SUBSCR
;980: if (infix()) laters();
  JSR INFIX
  ORA #$00
  BEQ F_00DF
  JSR LATERS
F_00DF
;981: expect(']');
  LDA #$5D
  JSR EXPECT
;982: }
  RTS
;985: void subscr() {
SUBSCR
;986: if (isreg()) {
  JSR ISREG
  ORA #$00
  BEQ F_00E0
;987: opidx = token;
  LDA TOKEN
  STA OPIDX
;988: advanc();
  JSR ADVANC
;989: } else if (token = #TNAME) {
  JMP X_00E0
F_00E0
  LDA TOKEN
  CMP #$61
  BNE F_00E1
;990: opidx = token;
  LDA TOKEN
  STA OPIDX
;991: getnam();
  JSR GETNAM
;992: if (token = '(' or token = '[') laters();
  LDA TOKEN
  CMP #$28
  BEQ T_00E2
  LDA TOKEN
  CMP #$5B
  BNE F_00E2
T_00E2
  JSR LATERS
F_00E2
;993: needsv();
  JSR NEEDSV
;994: idxlo = symlo;
  LDA SYMLO
  STA IDXLO
;995: idxhi = symhi;
  LDA SYMHI
  STA IDXHI
;996: } else {
  JMP X_00E0
F_00E1
;997: if (token = '-') laters();
  LDA TOKEN
  CMP #$2D
  BNE F_00E3
  JSR LATERS
F_00E3
;998: opval = litral();
  JSR LITRAL
  STA OPVAL
;999: }
X_00E0
;1000: }
  RTS
;1003: void target() {
TARGET
;1004: needrw();
  JSR NEEDRW
;1005: varble();
  JSR VARBLE
;1006: }
  RTS
;1009: char isaddr() {
ISADDR
;1010: if (token = '&' or token = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_00E4
  LDA TOKEN
  CMP #$22
  BNE F_00E4
T_00E4
  LDA #$01
  RTS
F_00E4
;1011: return 0;
  LDA #$00
  RTS
;1012: }
;1015: void unnamd() {
UNNAMD
;1016: loose(A);
  JSR LOOSE
;1017: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1018: keep(#ATTOKN);
  LDA #$01
  JSR KEEP
;1019: }
  RTS
;1022: void addrss() {
ADDRSS
;1023: if (accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BEQ F_00E5
;1024: getnam();
  JSR GETNAM
;1025: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$04
  BNE F_00E6
  JSR NOTVAR
F_00E6
;1026: return;
  RTS
;1027: }
F_00E5
;1028: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1029: addtxt();
  JSR ADDTXT
;1030: settle(#ARRAY);
  LDA #$02
  JSR SETTLE
;1031: advanc();
  JSR ADVANC
;1032: }
  RTS
;1035: void half(mnem, datum) {
HALF
  STA MNEM
  STY DATUM
;1036: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1037: out('#');
  LDA #$23
  JSR OUT
;1038: out(datum);
  LDA DATUM
  JSR OUT
;1039: putsym();
  JSR PUTSYM
;1040: outeol();
  JSR OUTEOL
;1041: }
  RTS
;1044: void index() {
INDEX
;1045: if (opidx <> #KA and opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$01
  BEQ F_00E7
  LDA OPIDX
  CMP #$61
  BEQ F_00E7
  RTS
F_00E7
;1046: if (held = #KX) save();
  LDA HELD
  CMP #$02
  BNE F_00E8
  JSR SAVE
F_00E8
;1047: if (opidx = #KA) emit(#OTAX);
  LDA OPIDX
  CMP #$01
  BNE F_00E9
  LDA #$15
  JSR EMIT
  JMP X_00E9
F_00E9
;1048: else {
;1049: putop(#OLDX);
  LDA #$18
  JSR PUTOP
;1050: putnam(0, idxhi, idxlo);
  LDA #$00
  LDY IDXHI
  LDX IDXLO
  JSR PUTNAM
;1051: outeol();
  JSR OUTEOL
;1052: }
X_00E9
;1053: opidx = #KX;
  LDA #$02
  STA OPIDX
;1054: }
  RTS
;1057: void apply() {
APPLY
;1058: push A;
  PHA
;1059: index();
  JSR INDEX
;1060: pop mnem;
  PLA
  STA MNEM
;1061: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1062: if (!ophi) {
  LDA OPHI
  BNE F_00EA
;1063: out('#');
  LDA #$23
  JSR OUT
;1064: hexlin(opval, 0);
  LDA OPVAL
  LDY #$00
  JSR HEXLIN
;1065: return;
  RTS
;1066: }
F_00EA
;1067: putnam(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR PUTNAM
;1068: if (opval) {
  LDA OPVAL
  BEQ F_00EB
;1069: out('+');
  LDA #$2B
  JSR OUT
;1070: outdec(0, 0, opval);
  LDA #$00
  LDY #$00
  LDX OPVAL
  JSR OUTDEC
;1071: }
F_00EB
;1072: if (opidx) {
  LDA OPIDX
  BEQ F_00EC
;1073: out(',');
  LDA #$2C
  JSR OUT
;1074: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1075: }
F_00EC
;1076: outeol();
  JSR OUTEOL
;1077: }
  RTS
;1080: void hold() {
HOLD
;1081: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_00ED
  LDA #$00
  JMP X_00ED
F_00ED
  LDA OPIDX
X_00ED
  STA HELD
;1082: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_00EE
  JSR SAVE
F_00EE
;1083: }
  RTS
;1086: void save() {
SAVE
;1087: if (!held) return;
  LDA HELD
  BNE F_00EF
  RTS
F_00EF
;1088: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1089: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1090: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1091: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1092: onsym(held - #KA + #OSTA);
  LDA HELD
  SEC
  SBC #$01
  CLC
  ADC #$10
  JSR ONSYM
;1093: held = 0;
  LDA #$00
  STA HELD
;1094: }
  RTS
;1097: void store() {
STORE
;1098: held = 0;
  LDA #$00
  STA HELD
;1099: if (savhi) {
  LDA SAVHI
  BEQ F_00F0
;1100: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1101: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1102: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1103: savhi = 0;
  LDA #$00
  STA SAVHI
;1104: }
F_00F0
;1105: apply(#OSTA);
  LDA #$10
  JSR APPLY
;1106: }
  RTS
;1109: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $DC
;1112: const char infixs = "+-&|!^";
;1113: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1116: char infix() {
INFIX
;1117: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_00F1
  LDA INFIXS,X
  BNE T_00F1
  JMP X_00F1
C_00F1
  INX
  JMP L_00F1
T_00F1
;1118: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_00F2
  LDA INFIXO,X
  RTS
F_00F2
;1119: }
  JMP C_00F1
X_00F1
;1120: return 0;
  LDA #$00
  RTS
;1121: }
;1124: void onterm() {
ONTERM
;1125: push A;
  PHA
;1126: term();
  JSR TERM
;1127: pop mnem;
  PLA
  STA MNEM
;1128: apply(mnem);
  LDA MNEM
  JSR APPLY
;1129: }
  RTS
;1132: void expr() {
EXPR
;1133: first();
  JSR FIRST
;1134: while (infix()) {
C_00F3
  JSR INFIX
  ORA #$00
  BNE T_00F3
  JMP X_00F3
T_00F3
;1135: push A;
  PHA
;1136: advanc();
  JSR ADVANC
;1137: pop i;
  PLA
  STA I
;1138: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1A
  CMP #$02
  BCS F_00F4
  CLC
  ADC #$20
  JSR EMIT
F_00F4
;1139: onterm(i);
  LDA I
  JSR ONTERM
;1140: nz = 1;
  LDA #$01
  STA NZ
;1141: }
  JMP C_00F3
X_00F3
;1142: }
  RTS
;1145: void first() {
FIRST
;1146: if (isreg()) {
  JSR ISREG
  ORA #$00
  BEQ F_00F5
;1147: nz = token - #KA;
  LDA TOKEN
  SEC
  SBC #$01
  STA NZ
;1148: advanc();
  JSR ADVANC
;1149: if (nz) emit(nz - 1 + #OTXA);
  LDA NZ
  BEQ F_00F6
  LDA NZ
  SEC
  SBC #$01
  CLC
  ADC #$13
  JSR EMIT
F_00F6
;1150: return;
  RTS
;1151: }
F_00F5
;1152: if (token = '-') setlit(0);
  LDA TOKEN
  CMP #$2D
  BNE F_00F7
  LDA #$00
  JSR SETLIT
  JMP X_00F7
F_00F7
;1153: else if (token <> #TNAME) term();
  LDA TOKEN
  CMP #$61
  BEQ F_00F8
  JSR TERM
  JMP X_00F7
F_00F8
;1154: else {
;1155: getnam();
  JSR GETNAM
;1156: if (token = '(') goto call;
  LDA TOKEN
  CMP #$28
  BNE F_00F9
  JMP CALL
F_00F9
;1157: varble();
  JSR VARBLE
;1158: }
X_00F7
;1159: apply(#OLDA);
  LDA #$17
  JSR APPLY
;1160: nz = 1;
  LDA #$01
  STA NZ
;1161: }
  RTS
;1164: void call() {
CALL
;1165: needfn();
  JSR NEEDFN
;1166: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1167: save();
  JSR SAVE
;1168: advanc();
  JSR ADVANC
;1169: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_00FA
  JSR ARGS
F_00FA
;1170: expect(')');
  LDA #$29
  JSR EXPECT
;1171: recall();
  JSR RECALL
;1172: onsym(#OJSR);
  LDA #$25
  JSR ONSYM
;1173: level--;
  DEC LEVEL
;1174: nz = 0;
  LDA #$00
  STA NZ
;1175: }
  RTS
;1178: void args() {
ARGS
;1179: if (!isaddr()) {
  JSR ISADDR
  ORA #$00
  BNE F_00FB
;1180: expr();
  JSR EXPR
;1181: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_00FC
  RTS
F_00FC
;1182: }
F_00FB
;1183: if (isaddr()) {
  JSR ISADDR
  ORA #$00
  BEQ F_00FD
;1184: addrss();
  JSR ADDRSS
;1185: half(#OLDY, '>');
  LDA #$19
  LDY #$3E
  JSR HALF
;1186: half(#OLDX, '<');
  LDA #$18
  LDY #$3C
  JSR HALF
;1187: return;
  RTS
;1188: }
F_00FD
;1189: term();
  JSR TERM
;1190: loady();
  JSR LOADY
;1191: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_00FE
  RTS
F_00FE
;1192: term();
  JSR TERM
;1193: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_00FF
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_00FF
;1194: apply(#OLDX);
  LDA #$18
  JSR APPLY
;1195: }
  RTS
;1198: void loady() {
LOADY
;1199: if (opidx = #KY) {
  LDA OPIDX
  CMP #$03
  BNE F_0100
;1200: emit(#OPHA);
  LDA #$22
  JSR EMIT
;1201: apply(#OLDA);
  LDA #$17
  JSR APPLY
;1202: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1203: emit(#OPLA);
  LDA #$23
  JSR EMIT
;1204: } else apply(#OLDY);
  JMP X_0100
F_0100
  LDA #$19
  JSR APPLY
X_0100
;1205: }
  RTS
;1210: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $DD
;1211: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $DE
;1212: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $DF
;1213: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $E0
;1214: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $E1
;1217: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1218: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1223: void cond(away) {
COND
  STA AWAY
;1224: joins = 0;
  LDA #$00
  STA JOINS
;1225: test();
  JSR TEST
;1226: while (token = #KAND or token = #KOR) {
C_0101
  LDA TOKEN
  CMP #$04
  BEQ T_0101
  LDA TOKEN
  CMP #$05
  BEQ T_0101
  JMP X_0101
T_0101
;1227: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_0102
  LDA #$54
  JMP X_0102
F_0102
  LDA #$46
X_0102
  STA WAY
;1228: decide(way);
  LDA WAY
  JSR DECIDE
;1229: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_0103
  LDA WAY
  STA JOINS
F_0103
;1230: advanc();
  JSR ADVANC
;1231: test();
  JSR TEST
;1232: }
  JMP C_0101
X_0101
;1233: decide(away);
  LDA AWAY
  JSR DECIDE
;1234: if (joins) define(joins);
  LDA JOINS
  BEQ F_0104
  LDA JOINS
  JSR DEFINE
F_0104
;1235: }
  RTS
;1238: void test() {
TEST
;1239: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1240: expr();
  JSR EXPR
;1241: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_0105
  LDA COMPAR,X
  BNE T_0105
  JMP X_0105
C_0105
  INX
  JMP L_0105
T_0105
;1242: if (A = token) {
  CMP TOKEN
  BNE F_0106
;1243: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1244: advanc();
  JSR ADVANC
;1245: onterm(#OCMP);
  LDA #$1F
  JSR ONTERM
;1246: return;
  RTS
;1247: }
F_0106
;1248: }
  JMP C_0105
X_0105
;1249: if (!nz) {
  LDA NZ
  BNE F_0107
;1250: setlit(0);
  LDA #$00
  JSR SETLIT
;1251: apply(#OORA);
  LDA #$1D
  JSR APPLY
;1252: }
F_0107
;1253: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_0108
  LDA #$01
  STA TRUTH
  JMP X_0108
F_0108
;1254: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_0109
  LDA #$04
  STA TRUTH
  JMP X_0108
F_0109
;1255: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_010A
  LDA #$05
  STA TRUTH
  JMP X_0108
F_010A
;1256: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_0108
;1257: }
  RTS
;1260: void decide(way) {
DECIDE
  STA WAY
;1261: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_010B
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_010B
;1262: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1263: case #ATMOST:
  CMP #$06
  BEQ T_010D
  JMP F_010D
T_010D
;1264: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1265: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_010C
F_010D
;1266: case #ABOVE:
  CMP #$07
  BEQ T_010E
  JMP F_010E
T_010E
;1267: fresh();
  JSR FRESH
;1268: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1269: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1270: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_010C
F_010E
;1271: default:
;1272: branch(A, way);
  LDY WAY
  JSR BRANCH
;1273: }
X_010C
;1274: }
  RTS
;1277: zeropage char reg;    // the register that is assigned to
REG  EQU $E2
;1278: zeropage char post;   // the post-operator, from 0: ++ -- << >>
POST  EQU $E3
;1281: void assign() {
ASSIGN
;1282: if (isreg()) goto toreg;
  JSR ISREG
  ORA #$00
  BEQ F_010F
  JMP TOREG
F_010F
;1283: getnam();
  JSR GETNAM
;1284: goto tovar;
  JMP TOVAR
;1285: }
;1288: void toreg() {
TOREG
;1289: reg = token;
  LDA TOKEN
  STA REG
;1290: advanc();
  JSR ADVANC
;1291: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_0110
;1292: value();
  JSR VALUE
;1293: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_0111
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_0111
;1294: return;
  RTS
;1295: }
F_0110
;1296: postop();
  JSR POSTOP
;1297: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_0112
  LDA POST
  CMP #$02
  BCC F_0112
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_0112
F_0112
;1298: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_0113
  LDA POST
  CMP #$02
  BCS F_0113
  LDA POST
  CLC
  ADC #$0C
  JSR EMIT
  JMP X_0112
F_0113
;1299: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_0114
  LDA POST
  CMP #$02
  BCS F_0114
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_0112
F_0114
;1300: else goto badreg;
  JMP BADREG
X_0112
;1301: advanc();
  JSR ADVANC
;1302: }
  RTS
;1305: void badreg() {
BADREG
;1306: fail(); inline "A takes only << and >>, and X and Y only ++ and --";
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
;1307: }
  RTS
;1310: void tovar() {
TOVAR
;1311: target();
  JSR TARGET
;1312: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_0115
;1313: hold();
  JSR HOLD
;1314: push oplo, ophi, opval, opidx, idxlo, idxhi;
  LDA OPLO
  PHA
  LDA OPHI
  PHA
  LDA OPVAL
  PHA
  LDA OPIDX
  PHA
  LDA IDXLO
  PHA
  LDA IDXHI
  PHA
;1315: value();
  JSR VALUE
;1316: pop idxhi, idxlo, opidx, opval, ophi, oplo;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA OPIDX
  PLA
  STA OPVAL
  PLA
  STA OPHI
  PLA
  STA OPLO
;1317: store();
  JSR STORE
;1318: } else if (token = ';') apply(#OSTA);
  JMP X_0115
F_0115
  LDA TOKEN
  CMP #$3B
  BNE F_0116
  LDA #$10
  JSR APPLY
  JMP X_0115
F_0116
;1319: else {
;1320: postop();
  JSR POSTOP
;1321: modify();
  JSR MODIFY
;1322: advanc();
  JSR ADVANC
;1323: }
X_0115
;1324: }
  RTS
;1327: void postop() {
POSTOP
;1328: if (token = ',') laterv();
  LDA TOKEN
  CMP #$2C
  BNE F_0117
  JSR LATERV
F_0117
;1329: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;1330: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_0118
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_0118
;1331: }
  RTS
;1335: void modify() {
MODIFY
;1336: if (opidx <> #KY) {
  LDA OPIDX
  CMP #$03
  BEQ F_0119
;1337: apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
;1338: return;
  RTS
;1339: }
F_0119
;1340: emit(#OPHA);
  LDA #$22
  JSR EMIT
;1341: apply(#OLDA);
  LDA #$17
  JSR APPLY
;1342: if (post >= 2) emit(post + #OINC);
  LDA POST
  CMP #$02
  BCC F_011A
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_011A
F_011A
;1343: else {
;1344: emit(#OCLC);
  LDA #$20
  JSR EMIT
;1345: putop(#OADC);
  LDA #$1A
  JSR PUTOP
;1346: if (post) outln("#$FF"); else outln("#$01");
  LDA POST
  BEQ F_011B
  LDY #>S_011C
  LDX #<S_011C
  JSR OUTLN
  JMP X_011B
F_011B
  LDY #>S_011D
  LDX #<S_011D
  JSR OUTLN
X_011B
;1347: }
X_011A
;1348: apply(#OSTA);
  LDA #$10
  JSR APPLY
;1349: emit(#OPLA);
  LDA #$23
  JSR EMIT
;1350: }
  RTS
;1353: void value() {
VALUE
;1354: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_011E
  JMP EXPR
F_011E
;1355: save();   // before the paths part
  JSR SAVE
;1356: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;1357: cond('F');
  LDA #$46
  JSR COND
;1358: expect(')');
  LDA #$29
  JSR EXPECT
;1359: expect('?');
  LDA #$3F
  JSR EXPECT
;1360: expr();
  JSR EXPR
;1361: expect(':');
  LDA #$3A
  JSR EXPECT
;1362: jump('X');
  LDA #$58
  JSR JUMP
;1363: define('F');
  LDA #$46
  JSR DEFINE
;1364: expr();
  JSR EXPR
;1365: endlab();
  JSR ENDLAB
;1366: }
  RTS
;1371: void body() {
BODY
;1372: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_011F
  JMP STMT
F_011F
;1373: stmts();
  JSR STMTS
;1374: expect('}');
  LDA #$7D
  JSR EXPECT
;1375: }
  RTS
;1378: void stmts() {
STMTS
;1379: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_0120
  LDA TOKEN
  CMP #$7D
  BEQ F_0120
  CMP #$00
  BEQ F_0120
  CMP #$0C
  BEQ F_0120
  CMP #$0D
  BNE T_0120
F_0120
  JMP X_0120
T_0120
  JSR STMT
  JMP C_0120
X_0120
;1380: }
  RTS
;1383: void ifst() {
IFST
;1384: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;1385: arm();
  JSR ARM
;1386: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_0121
;1387: define('F');
  LDA #$46
  JSR DEFINE
;1388: level--;
  DEC LEVEL
;1389: return;
  RTS
;1390: }
F_0121
;1391: while (token = #KELSE) {
C_0122
  LDA TOKEN
  CMP #$07
  BEQ T_0122
  JMP X_0122
T_0122
;1392: jump('X');
  LDA #$58
  JSR JUMP
;1393: define('F');
  LDA #$46
  JSR DEFINE
;1394: advanc();
  JSR ADVANC
;1395: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_0123
;1396: body();
  JSR BODY
;1397: goto endlab;
  JMP ENDLAB
;1398: }
F_0123
;1399: retest();
  JSR RETEST
;1400: arm();
  JSR ARM
;1401: }
  JMP C_0122
X_0122
;1402: define('F');
  LDA #$46
  JSR DEFINE
;1403: endlab();
  JSR ENDLAB
;1404: }
  RTS
;1407: void arm() {
ARM
;1408: expect('(');
  LDA #$28
  JSR EXPECT
;1409: cond('F');
  LDA #$46
  JSR COND
;1410: expect(')');
  LDA #$29
  JSR EXPECT
;1411: goto body;
  JMP BODY
;1412: }
;1415: void whilst() {
WHILST
;1416: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;1417: define('C');
  LDA #$43
  JSR DEFINE
;1418: expect('(');
  LDA #$28
  JSR EXPECT
;1419: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_0124
;1420: cond('T');
  LDA #$54
  JSR COND
;1421: jump('X');
  LDA #$58
  JSR JUMP
;1422: define('T');
  LDA #$54
  JSR DEFINE
;1423: }
F_0124
;1424: goto looped;
  JMP LOOPED
;1425: }
;1428: void forst() {
FORST
;1429: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;1430: expect('(');
  LDA #$28
  JSR EXPECT
;1431: assign();
  JSR ASSIGN
;1432: expect(';');
  LDA #$3B
  JSR EXPECT
;1433: define('L');
  LDA #$4C
  JSR DEFINE
;1434: cond('T');
  LDA #$54
  JSR COND
;1435: jump('X');
  LDA #$58
  JSR JUMP
;1436: expect(';');
  LDA #$3B
  JSR EXPECT
;1437: define('C');
  LDA #$43
  JSR DEFINE
;1438: assign();
  JSR ASSIGN
;1439: jump('L');
  LDA #$4C
  JSR JUMP
;1440: define('T');
  LDA #$54
  JSR DEFINE
;1441: goto looped;
  JMP LOOPED
;1442: }
;1445: void looped() {
LOOPED
;1446: expect(')');
  LDA #$29
  JSR EXPECT
;1447: body();
  JSR BODY
;1448: jump('C');
  LDA #$43
  JSR JUMP
;1449: endlab();
  JSR ENDLAB
;1450: }
  RTS
;1453: void dost() {
DOST
;1454: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;1455: define('T');
  LDA #$54
  JSR DEFINE
;1456: body();
  JSR BODY
;1457: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_0125
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_0125
;1458: define('C');
  LDA #$43
  JSR DEFINE
;1459: expect('(');
  LDA #$28
  JSR EXPECT
;1460: cond('T');
  LDA #$54
  JSR COND
;1461: expect(')');
  LDA #$29
  JSR EXPECT
;1462: expect(';');
  LDA #$3B
  JSR EXPECT
;1463: endlab();
  JSR ENDLAB
;1464: }
  RTS
;1467: void selst() {
SELST
;1468: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;1469: expect('(');
  LDA #$28
  JSR EXPECT
;1470: expr();
  JSR EXPR
;1471: expect(')');
  LDA #$29
  JSR EXPECT
;1472: expect('{');
  LDA #$7B
  JSR EXPECT
;1473: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_0126
  JSR FAIL
  DC "a select begins with a case",$00
F_0126
;1474: while (accept(#KCASE)) {
C_0127
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_0127
  JMP X_0127
T_0127
;1475: casest();
  JSR CASEST
;1476: nz = 0;
  LDA #$00
  STA NZ
;1477: }
  JMP C_0127
X_0127
;1478: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_0128
  JSR FAIL
  DC "a select ends with a default",$00
F_0128
;1479: expect(':');
  LDA #$3A
  JSR EXPECT
;1480: stmts();
  JSR STMTS
;1481: expect('}');
  LDA #$7D
  JSR EXPECT
;1482: endlab();
  JSR ENDLAB
;1483: }
  RTS
;1486: void casest() {
CASEST
;1487: retest();
  JSR RETEST
;1488: do {
T_0129
;1489: term();
  JSR TERM
;1490: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_012A
  LDA OPHI
  ORA OPVAL
  BEQ F_012A
T_012A
  LDA #$1F
  JSR APPLY
F_012A
;1491: nz = 0;
  LDA #$00
  STA NZ
;1492: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;1493: } while (accept(','));
C_0129
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0129
X_0129
;1494: expect(':');
  LDA #$3A
  JSR EXPECT
;1495: jump('F');
  LDA #$46
  JSR JUMP
;1496: define('T');
  LDA #$54
  JSR DEFINE
;1497: stmts();
  JSR STMTS
;1498: jump('X');
  LDA #$58
  JSR JUMP
;1499: define('F');
  LDA #$46
  JSR DEFINE
;1500: }
  RTS
;1504: zeropage char header;           // whether the file in hand is a header
HEADER  EQU $E4
;1505: zeropage char opener;           // the declaration's first token
OPENER  EQU $E5
;1506: zeropage char locks;            // #LOCKED if it has const, else 0
LOCKS  EQU $E6
;1507: zeropage char shape;            // the kind of the variable being declared
SHAPE  EQU $E7
;1508: zeropage char count;            // of parameters, or of an enum's values
COUNT  EQU $E8
;1509: zeropage char zpnext, zplast;   // the next free byte of page zero, and the last to use
ZPNEXT  EQU $E9
ZPLAST  EQU $EA
;1510: zeropage char zpfull;           // whether zpnext has gone past $FF
ZPFULL  EQU $EB
;1511: char parlo[2], parhi[2];        // the parameters
;1514: const char parops = {#OSTA, #OSTY, #OSTX};
;1518: void decl() {
DECL
;1519: opener = token;
  LDA TOKEN
  STA OPENER
;1520: if (token = #KALIAS or token = #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1A
  BEQ T_012B
  LDA TOKEN
  CMP #$19
  BNE F_012B
T_012B
  JSR ADVANC
F_012B
;1521: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_012C
  LDA #$01
  JMP X_012C
F_012C
  LDA #$00
X_012C
  STA LOCKS
;1522: if (opener <> #KVOID and token <> #KCHAR) { fail(); inline "expected char"; }
  LDA OPENER
  CMP #$17
  BEQ F_012D
  LDA TOKEN
  CMP #$16
  BEQ F_012D
  JSR FAIL
  DC "expected char",$00
F_012D
;1523: advanc();
  JSR ADVANC
;1524: newnam();
  JSR NEWNAM
;1525: if (token = '(' and opener - #KCHAR < 2) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_012E
  LDA OPENER
  SEC
  SBC #$16
  CMP #$02
  BCS F_012E
  JMP FUNCT
F_012E
;1526: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$17
  BNE F_012F
  JSR FAILN
  DC "only a function can be void",$00
F_012F
;1527: vardef();
  JSR VARDEF
;1528: while (accept(',')) {
C_0130
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0130
  JMP X_0130
T_0130
;1529: newnam();
  JSR NEWNAM
;1530: vardef();
  JSR VARDEF
;1531: }
  JMP C_0130
X_0130
;1532: expect(';');
  LDA #$3B
  JSR EXPECT
;1533: }
  RTS
;1537: void newnam() {
NEWNAM
;1538: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_0131
  LDA WORDLN
  CMP #$07
  BCC F_0131
;1539: loose('N');
  LDA #$4E
  JSR LOOSE
;1540: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_0132
  TXA
  BPL T_0132
  JMP X_0132
C_0132
  DEX
  JMP L_0132
T_0132
  LDA LABEL,X
  STA WORD,X
  JMP C_0132
X_0132
;1541: wordln = 6;
  LDA #$06
  STA WORDLN
;1542: }
F_0131
;1543: getnam();
  JSR GETNAM
;1544: }
  RTS
;1547: void vardef() {
VARDEF
;1548: declar();
  JSR DECLAR
;1549: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;1550: shape = (header or opener = #KALIAS) ? #EITHER : #SIMPLE;
  LDA HEADER
  BNE T_0133
  LDA OPENER
  CMP #$1A
  BNE F_0133
T_0133
  LDA #$03
  JMP X_0133
F_0133
  LDA #$01
X_0133
  STA SHAPE
;1551: if (shape = #SIMPLE and opener <> #KZPAGE) keep(#ATNAME);
  LDA SHAPE
  CMP #$01
  BNE F_0134
  LDA OPENER
  CMP #$19
  BEQ F_0134
  LDA #$03
  JSR KEEP
F_0134
;1552: if (accept('[')) {
  LDA #$5B
  JSR ACCEPT
  ORA #$00
  BEQ F_0135
;1553: if (shape = #SIMPLE or token <> ']') nvalue = litral();
  LDA SHAPE
  CMP #$01
  BEQ T_0136
  LDA TOKEN
  CMP #$5D
  BEQ F_0136
T_0136
  JSR LITRAL
  STA NVALUE
F_0136
;1554: expect(']');
  LDA #$5D
  JSR EXPECT
;1555: shape = #ARRAY;
  LDA #$02
  STA SHAPE
;1556: }
F_0135
;1557: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1A
  BNE F_0137
  JSR LOCATN
  JMP X_0137
F_0137
;1558: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_0138
  JSR INITL
  JMP X_0137
F_0138
;1559: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$19
  BNE F_0139
  LDA HEADER
  BNE F_0139
  JSR ZPAGE
F_0139
X_0137
;1560: settle(shape);
  LDA SHAPE
  JSR SETTLE
;1561: }
  RTS
;1564: void locatn() {
LOCATN
;1565: expect('=');
  LDA #$3D
  JSR EXPECT
;1566: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_013A
;1567: getnam();
  JSR GETNAM
;1568: needvr();
  JSR NEEDVR
;1569: putequ();
  JSR PUTEQU
;1570: putsym();
  JSR PUTSYM
;1571: outeol();
  JSR OUTEOL
;1572: } else {
  JMP X_013A
F_013A
;1573: getadr();
  JSR GETADR
;1574: putequ();
  JSR PUTEQU
;1575: hexlin(oplo, ophi);
  LDA OPLO
  LDY OPHI
  JSR HEXLIN
;1576: }
X_013A
;1577: }
  RTS
;1580: void getadr() {
GETADR
;1581: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_013B
  JSR FAIL
  DC "expected an address",$00
F_013B
;1582: oplo = numlo;
  LDA NUMLO
  STA OPLO
;1583: ophi = numhi;
  LDA NUMHI
  STA OPHI
;1584: advanc();
  JSR ADVANC
;1585: }
  RTS
;1588: void zpage() {
ZPAGE
;1589: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_013C
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_013C
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_013C
T_013C
;1590: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;1591: }
F_013C
;1592: putequ();
  JSR PUTEQU
;1593: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;1594: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;1595: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_013D
  INC ZPFULL
F_013D
;1596: }
  RTS
;1599: void initl() {
INITL
;1600: if (shape <> #SIMPLE or opener = #KZPAGE) {
  LDA SHAPE
  CMP #$01
  BNE T_013E
  LDA OPENER
  CMP #$19
  BNE F_013E
T_013E
;1601: fail(); inline "no initial value goes with a subscript, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, zeropage or a header",$00
;1602: }
F_013E
;1603: advanc();
  JSR ADVANC
;1604: if (token = #TSTRNG or token = '{') shape = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_013F
  LDA TOKEN
  CMP #$7B
  BNE F_013F
T_013F
  LDA #$02
  STA SHAPE
F_013F
;1605: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_0140
  JMP ITEM
F_0140
;1606: do item(); while (accept(','));
T_0141
  JSR ITEM
C_0141
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0141
X_0141
;1607: expect('}');
  LDA #$7D
  JSR EXPECT
;1608: }
  RTS
;1611: void item() {
ITEM
;1612: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_0142
;1613: addtxt();
  JSR ADDTXT
;1614: advanc();
  JSR ADVANC
;1615: } else append(litral());
  JMP X_0142
F_0142
  JSR LITRAL
  JSR APPEND
X_0142
;1616: }
  RTS
;1619: void funct() {
FUNCT
;1620: needfn();
  JSR NEEDFN
;1621: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;1622: advanc();
  JSR ADVANC
;1623: count = 0;
  LDA #$00
  STA COUNT
;1624: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_0143
  JSR PARAMS
F_0143
;1625: expect(')');
  LDA #$29
  JSR EXPECT
;1626: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;1627: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_0144
;1628: expect(';');
  LDA #$3B
  JSR EXPECT
;1629: return;
  RTS
;1630: }
F_0144
;1631: nohead();
  JSR NOHEAD
;1632: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_0145
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_0145
;1633: locate();
  JSR LOCATE
;1634: for (i = 0; i < count; i++) {
  LDA #$00
  STA I
L_0146
  LDA I
  CMP COUNT
  BCC T_0146
  JMP X_0146
C_0146
  INC I
  JMP L_0146
T_0146
;1635: symlo = parlo[i];
  LDX I
  LDA PARLO,X
  STA SYMLO
;1636: symhi = parhi[X];
  LDA PARHI,X
  STA SYMHI
;1637: onsym(parops[X]);
  LDA PAROPS,X
  JSR ONSYM
;1638: }
  JMP C_0146
X_0146
;1639: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;1640: body();
  JSR BODY
;1641: level--;
  DEC LEVEL
;1642: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0147
  LDA #$27
  JSR EMIT
F_0147
;1643: }
  RTS
;1646: void params() {
PARAMS
;1647: do {
T_0148
;1648: getnam();
  JSR GETNAM
;1649: needsv();
  JSR NEEDSV
;1650: needrw();
  JSR NEEDRW
;1651: parlo[count] = symlo;
  LDA SYMLO
  LDX COUNT
  STA PARLO,X
;1652: parhi[X] = symhi;
  LDA SYMHI
  STA PARHI,X
;1653: count++;
  INC COUNT
;1654: } while (count < 3 and accept(','));
C_0148
  LDA COUNT
  CMP #$03
  BCS F_0148
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0148
F_0148
X_0148
;1655: }
  RTS
;1658: void nohead() {
NOHEAD
;1659: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_0149
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_0149
;1660: }
  RTS
;1663: void locate() {
LOCATE
;1664: if (header) return;
  LDA HEADER
  BEQ F_014A
  RTS
F_014A
;1665: if (field(#EFLAGS) & #PLACED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_014B
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_014B
;1666: poke(#PLACED, #EFLAGS);
  LDA #$02
  LDY #$09
  JSR POKE
;1667: symlab();
  JSR SYMLAB
;1668: }
  RTS
;1671: void enumst() {
ENUMST
;1672: advanc();
  JSR ADVANC
;1673: expect('{');
  LDA #$7B
  JSR EXPECT
;1674: count = 0;
  LDA #$00
  STA COUNT
;1675: while () {
C_014C
;1676: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_014D
;1677: getnam();
  JSR GETNAM
;1678: declar();
  JSR DECLAR
;1679: defcon(count);
  LDA COUNT
  JSR DEFCON
;1680: }
F_014D
;1681: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_014E
  JMP X_014C
F_014E
;1682: count++;
  INC COUNT
;1683: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_014F
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_014F
;1684: }
  JMP C_014C
X_014C
;1685: expect('}');
  LDA #$7D
  JSR EXPECT
;1686: expect(';');
  LDA #$3B
  JSR EXPECT
;1687: }
  RTS
;1690: void defdir() {
DEFDIR
;1691: advanc();
  JSR ADVANC
;1692: getnam();
  JSR GETNAM
;1693: declar();
  JSR DECLAR
;1694: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;1695: }
  RTS
;1698: void defcon(nvalue) {
DEFCON
  STA NVALUE
;1699: settle(#KONST);
  LDA #$04
  JSR SETTLE
;1700: if (header) return;
  LDA HEADER
  BEQ F_0150
  RTS
F_0150
;1701: putequ();
  JSR PUTEQU
;1702: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;1703: }
  RTS
;1706: void zpdir() {
ZPDIR
;1707: advanc();
  JSR ADVANC
;1708: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;1709: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_0151
  JSR LITRAL
  JMP X_0151
F_0151
  LDA #$FF
X_0151
  STA ZPLAST
;1710: zpfull = 0;
  LDA #$00
  STA ZPFULL
;1711: }
  RTS
;1716: void file() {
FILE
;1717: ch = #EOL;
  LDA #$0A
  STA CH
;1718: nextch();
  JSR NEXTCH
;1719: advanc();
  JSR ADVANC
;1720: while (token <> #TEND) stmt();
C_0152
  LDA TOKEN
  CMP #$00
  BNE T_0152
  JMP X_0152
T_0152
  JSR STMT
  JMP C_0152
X_0152
;1721: }
  RTS
;1724: void stmt() {
STMT
;1725: select (token) {
  LDA TOKEN
;1726: case #TNAME: goto named;
  CMP #$61
  BEQ T_0154
  JMP F_0154
T_0154
  JMP NAMED
F_0154
;1727: case '#': goto direct;
  CMP #$23
  BEQ T_0155
  JMP F_0155
T_0155
  JMP DIRECT
F_0155
;1728: case #KCHAR, #KVOID, #KCONST, #KZPAGE, #KALIAS: goto decl;
  CMP #$16
  BEQ T_0156
  CMP #$17
  BEQ T_0156
  CMP #$18
  BEQ T_0156
  CMP #$19
  BEQ T_0156
  CMP #$1A
  BEQ T_0156
  JMP F_0156
T_0156
  JMP DECL
F_0156
;1729: case #KENUM: goto enumst;
  CMP #$1B
  BEQ T_0157
  JMP F_0157
T_0157
  JMP ENUMST
F_0157
;1730: default: nohead();
  JSR NOHEAD
;1731: }
X_0153
;1732: select (token) {
  LDA TOKEN
;1733: case #KIF: goto ifst;
  CMP #$06
  BEQ T_0159
  JMP F_0159
T_0159
  JMP IFST
F_0159
;1734: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_015A
  JMP F_015A
T_015A
  JMP WHILST
F_015A
;1735: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_015B
  JMP F_015B
T_015B
  JMP FORST
F_015B
;1736: case #KDO: goto dost;
  CMP #$09
  BEQ T_015C
  JMP F_015C
T_015C
  JMP DOST
F_015C
;1737: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_015D
  JMP F_015D
T_015D
  JMP SELST
F_015D
;1738: default: basic();
  JSR BASIC
;1739: }
X_0158
;1740: expect(';');
  LDA #$3B
  JSR EXPECT
;1741: }
  RTS
;1744: void named() {
NAMED
;1745: getnam();
  JSR GETNAM
;1746: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_015E
;1747: needfn();
  JSR NEEDFN
;1748: locate();
  JSR LOCATE
;1749: goto advanc;
  JMP ADVANC
;1750: }
F_015E
;1751: nohead();
  JSR NOHEAD
;1752: if (token = '(') call(); else tovar();
  LDA TOKEN
  CMP #$28
  BNE F_015F
  JSR CALL
  JMP X_015F
F_015F
  JSR TOVAR
X_015F
;1753: expect(';');
  LDA #$3B
  JSR EXPECT
;1754: }
  RTS
;1757: void basic() {
BASIC
;1758: select (token) {
  LDA TOKEN
;1759: case #KA, #KX, #KY: goto toreg;
  CMP #$01
  BEQ T_0161
  CMP #$02
  BEQ T_0161
  CMP #$03
  BEQ T_0161
  JMP F_0161
T_0161
  JMP TOREG
F_0161
;1760: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_0162
  JMP F_0162
T_0162
  JMP BRKST
F_0162
;1761: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_0163
  JMP F_0163
T_0163
  JMP CONTST
F_0163
;1762: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0164
  JMP F_0164
T_0164
  JMP GOTOST
F_0164
;1763: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0165
  JMP F_0165
T_0165
  JMP RETST
F_0165
;1764: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_0166
  JMP F_0166
T_0166
T_0167
  JSR PUSHIT
C_0167
  LDA TOKEN
  CMP #$2C
  BEQ T_0167
X_0167
  JMP X_0160
F_0166
;1765: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0168
  JMP F_0168
T_0168
T_0169
  JSR POPIT
C_0169
  LDA TOKEN
  CMP #$2C
  BEQ T_0169
X_0169
  JMP X_0160
F_0168
;1766: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_016A
  JMP F_016A
T_016A
T_016B
  JSR INLIT
C_016B
  LDA TOKEN
  CMP #$2C
  BEQ T_016B
X_016B
  JMP X_0160
F_016A
;1767: case ';': return;
  CMP #$3B
  BEQ T_016C
  JMP F_016C
T_016C
  RTS
F_016C
;1768: case '*': goto laterp;
  CMP #$2A
  BEQ T_016D
  JMP F_016D
T_016D
  JMP LATERP
F_016D
;1769: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_016E
  JMP F_016E
T_016E
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_0160
F_016E
;1770: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;1771: }
X_0160
;1772: }
  RTS
;1775: void brkst() {
BRKST
;1776: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;1777: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_016F
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_016F
;1778: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;1779: }
  RTS
;1782: void contst() {
CONTST
;1783: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;1784: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_0170
  JSR FAIL
  DC "continue is outside every loop",$00
F_0170
;1785: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;1786: }
  RTS
;1789: void goout() {
GOOUT
;1790: spell();
  JSR SPELL
;1791: advanc();
  JSR ADVANC
;1792: onlab(#OJMP);
  LDA #$26
  JSR ONLAB
;1793: }
  RTS
;1796: void gotost() {
GOTOST
;1797: advanc();
  JSR ADVANC
;1798: getnam();
  JSR GETNAM
;1799: needfn();
  JSR NEEDFN
;1800: onsym(#OJMP);
  LDA #$26
  JSR ONSYM
;1801: }
  RTS
;1804: void retst() {
RETST
;1805: advanc();
  JSR ADVANC
;1806: if (token <> ';') expr();
  LDA TOKEN
  CMP #$3B
  BEQ F_0171
  JSR EXPR
F_0171
;1807: if (token = ',') laterv();
  LDA TOKEN
  CMP #$2C
  BNE F_0172
  JSR LATERV
F_0172
;1808: emit(#ORTS);
  LDA #$27
  JSR EMIT
;1809: }
  RTS
;1812: void pushit() {
PUSHIT
;1813: advanc();
  JSR ADVANC
;1814: if (isaddr()) {
  JSR ISADDR
  ORA #$00
  BEQ F_0173
;1815: addrss();
  JSR ADDRSS
;1816: half(#OLDA, '>');
  LDA #$17
  LDY #$3E
  JSR HALF
;1817: emit(#OPHA);
  LDA #$22
  JSR EMIT
;1818: half(#OLDA, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1819: } else expr();
  JMP X_0173
F_0173
  JSR EXPR
X_0173
;1820: emit(#OPHA);
  LDA #$22
  JSR EMIT
;1821: }
  RTS
;1824: void popit() {
POPIT
;1825: advanc();
  JSR ADVANC
;1826: if (accept('*') or accept('.')) {
  LDA #$2A
  JSR ACCEPT
  ORA #$00
  BNE T_0174
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BEQ F_0174
T_0174
;1827: emit(#OPLA);
  LDA #$23
  JSR EMIT
;1828: return;
  RTS
;1829: }
F_0174
;1830: getnam();
  JSR GETNAM
;1831: target();
  JSR TARGET
;1832: hold();
  JSR HOLD
;1833: emit(#OPLA);
  LDA #$23
  JSR EMIT
;1834: store();
  JSR STORE
;1835: }
  RTS
;1838: void inlit() {
INLIT
;1839: advanc();
  JSR ADVANC
;1840: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_0175
  LDA #$01
  JMP X_0175
F_0175
  LDA #$00
X_0175
  STA ISTEXT
;1841: if (istext) {
  LDA ISTEXT
  BEQ F_0176
;1842: echo();
  JSR ECHO
;1843: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_0177
  LDX TEXTLN
  LDA TEXT,X
  BNE T_0177
  JMP X_0177
C_0177
  INC TEXTLN
  JMP L_0177
T_0177
  JSR DCBYTE
  JMP C_0177
X_0177
;1844: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;1845: dcend();
  JSR DCEND
;1846: advanc();
  JSR ADVANC
;1847: } else if (token = '&') {
  JMP X_0176
F_0176
  LDA TOKEN
  CMP #$26
  BNE F_0178
;1848: addrss();
  JSR ADDRSS
;1849: putdc();
  JSR PUTDC
;1850: out('<');
  LDA #$3C
  JSR OUT
;1851: putsym();
  JSR PUTSYM
;1852: outs(",>");
  LDY #>S_0179
  LDX #<S_0179
  JSR OUTS
;1853: putsym();
  JSR PUTSYM
;1854: outeol();
  JSR OUTEOL
;1855: } else {
  JMP X_0176
F_0178
;1856: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;1857: dcend();
  JSR DCEND
;1858: }
X_0176
;1859: }
  RTS
;1863: zeropage char opens, closes;   // the characters around the file's name
OPENS  EQU $EC
CLOSES  EQU $ED
;1864: zeropage char files;           // how many files have been included
FILES  EQU $EE
;1867: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;1870: void direct() {
DIRECT
;1871: advanc();
  JSR ADVANC
;1872: select (key) {
  LDA KEY
;1873: case #KINCL: goto includ;
  CMP #$20
  BEQ T_017B
  JMP F_017B
T_017B
  JMP INCLUD
F_017B
;1874: case #KDEFIN: goto defdir;
  CMP #$21
  BEQ T_017C
  JMP F_017C
T_017C
  JMP DEFDIR
F_017C
;1875: case #KPRAGM: goto pragma;
  CMP #$22
  BEQ T_017D
  JMP F_017D
T_017D
  JMP PRAGMA
F_017D
;1876: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;1877: }
X_017A
;1878: }
  RTS
;1881: void pragma() {
PRAGMA
;1882: advanc();
  JSR ADVANC
;1883: if (key = #KZPAGE) goto zpdir;
  LDA KEY
  CMP #$19
  BNE F_017E
  JMP ZPDIR
F_017E
;1884: if (key >= #KASCII) laterw();
  LDA KEY
  CMP #$24
  BCC F_017F
  JSR LATERW
F_017F
;1885: if (key <> #KORIGN) { fail(); inline "there is no such pragma"; }
  LDA KEY
  CMP #$23
  BEQ F_0180
  JSR FAIL
  DC "there is no such pragma",$00
F_0180
;1886: advanc();
  JSR ADVANC
;1887: getadr();
  JSR GETADR
;1888: putop(#OORG);
  LDA #$24
  JSR PUTOP
;1889: hexlin(oplo, ophi);
  LDA OPLO
  LDY OPHI
  JSR HEXLIN
;1890: }
  RTS
;1893: void includ() {
INCLUD
;1894: filnam();
  JSR FILNAM
;1895: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;1896: endlin();
  JSR ENDLIN
;1897: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1898: addtxt();
  JSR ADDTXT
;1899: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;1900: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;1901: pop i;
  PLA
  STA I
;1902: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0181
  JSR ASMFIL
  JMP X_0181
F_0181
  LDA I
  JSR SRCFIL
X_0181
;1903: pop header;
  PLA
  STA HEADER
;1904: level--;
  DEC LEVEL
;1905: ch = #EOL;
  LDA #$0A
  STA CH
;1906: pos = 0;
  LDA #$00
  STA POS
;1907: piece = 0;
  LDA #$00
  STA PIECE
;1908: advanc();
  JSR ADVANC
;1909: }
  RTS
;1912: void filnam() {
FILNAM
;1913: opens = blanks();
  JSR BLANKS
  STA OPENS
;1914: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;1915: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_0182
  LDA #$3E
  JMP X_0182
F_0182
  LDA #$22
X_0182
  STA CLOSES
;1916: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0183
  LDA OPENS
  CMP #$22
  BNE F_0183
T_0183
;1917: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_0184
  JSR NEXTCH
  CMP CLOSES
  BNE T_0184
  JMP X_0184
C_0184
  INC TEXTLN
  JMP L_0184
T_0184
;1918: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_0185
  LDA TEXTLN
  CMP #$3F
  BNE F_0185
T_0185
  JMP X_0184
F_0185
;1919: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;1920: }
  JMP C_0184
X_0184
;1921: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;1922: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_0186
  RTS
F_0186
;1923: }
F_0183
;1924: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;1925: }
  RTS
;1928: char filtyp() {
FILTYP
;1929: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_0187
  LDA I
  CMP #$14
  BCS F_0187
  LDA TEXTLN
  CMP #$04
  BCS T_0187
F_0187
  JMP X_0187
C_0187
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_0187
T_0187
;1930: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;1931: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_0188
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_0188
  JMP X_0188
C_0188
  INY
  JMP L_0188
T_0188
;1932: if (!A) {
  ORA #$00
  BNE F_0189
;1933: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;1934: return ending[X];
  LDA ENDING,X
  RTS
;1935: }
F_0189
;1936: X++;
  INX
;1937: }
  JMP C_0188
X_0188
;1938: }
  JMP C_0187
X_0187
;1939: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;1940: }
  RTS
;1943: void inside() {
INSIDE
;1944: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;1945: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_018B
  JMP F_018B
T_018B
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_018A
F_018B
;1946: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_018C
  JMP F_018C
T_018C
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_018A
F_018C
;1947: default: files++;
  INC FILES
;1948: }
X_018A
;1949: outs(";#begin ");
  LDY #>S_018D
  LDX #<S_018D
  JSR OUTS
;1950: out(opens);
  LDA OPENS
  JSR OUT
;1951: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;1952: out(closes);
  LDA CLOSES
  JSR OUT
;1953: outeol();
  JSR OUTEOL
;1954: }
  RTS
;1957: void beyond() {
BEYOND
;1958: leave();
  JSR LEAVE
;1959: outln(";#end");
  LDY #>S_018E
  LDX #<S_018E
  JSR OUTLN
;1960: }
  RTS
;1963: void asmfil() {
ASMFIL
;1964: inside();
  JSR INSIDE
;1965: while (inchr() <> #EOT) out(A);
C_018F
  JSR INCHR
  CMP #$00
  BNE T_018F
  JMP X_018F
T_018F
  JSR OUT
  JMP C_018F
X_018F
;1966: reach = 1;
  LDA #$01
  STA REACH
;1967: beyond();
  JSR BEYOND
;1968: }
  RTS
;1971: void srcfil() {
SRCFIL
;1972: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_0190
  LDA #$01
  JMP X_0190
F_0190
  LDA #$00
X_0190
  STA HEADER
;1973: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;1974: inside();
  JSR INSIDE
;1975: fileno = files;
  LDA FILES
  STA FILENO
;1976: file();
  JSR FILE
;1977: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;1978: if (header) {
  LDA HEADER
  BEQ F_0191
;1979: recall();
  JSR RECALL
;1980: for (X = 0; field(X + #EFILE); X++) text[X] = A;
  LDA #$00
  TAX
L_0192
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_0192
  JMP X_0192
C_0192
  INX
  JMP L_0192
T_0192
  STA TEXT,X
  JMP C_0192
X_0192
;1981: text[X] = 0;
  LDA #$00
  STA TEXT,X
;1982: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;1983: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;1984: asmfil();
  JSR ASMFIL
;1985: }
F_0191
;1986: beyond();
  JSR BEYOND
;1987: }
  RTS
;1992: char answer[15];   // a file's name on the disk
;1996: void init() {
INIT
;1997: shown = #BLANK;
  LDA #$00
  STA SHOWN
;1998: fileno = 0; files = A; header = A;
  LDA #$00
  STA FILENO
  STA FILES
  STA HEADER
;1999: level = A; serlo = A; serhi = A;
  STA LEVEL
  STA SERLO
  STA SERHI
;2000: held = A; savhi = A;
  STA HELD
  STA SAVHI
;2001: inquot = A; dcfill = A;
  STA INQUOT
  STA DCFILL
;2002: zpnext = A; zpfull = A;
  STA ZPNEXT
  STA ZPFULL
;2003: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;2004: reach = 1;
  LDA #$01
  STA REACH
;2005: inikey();
  JSR INIKEY
;2006: inisym();
  JSR INISYM
;2007: }
  RTS
;2009: void main() {
MAIN
;2010: outs("Source file? ");
  LDY #>S_0193
  LDX #<S_0193
  JSR OUTS
;2011: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0194
  RTS
F_0194
;2012: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;2013: outs("Output file? ");
  LDY #>S_0195
  LDX #<S_0195
  JSR OUTS
;2014: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0196
  RTS
F_0196
;2015: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;2016: init();
  JSR INIT
;2017: tofile = 1;
  LDA #$01
  STA TOFILE
;2018: outln("  PROCESSOR 6502");
  LDY #>S_0197
  LDX #<S_0197
  JSR OUTLN
;2019: file();
  JSR FILE
;2020: layout();
  JSR LAYOUT
;2021: outln("L_END");
  LDY #>S_0198
  LDX #<S_0198
  JSR OUTLN
;2022: finish();
  JSR FINISH
;2023: outln("Done.");
  LDY #>S_0199
  LDX #<S_0199
  JSR OUTLN
;2024: }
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
S_0044
  DC ": ",$00
;#at 10 107
S_0046
  DC " is in which file? ",$00
;#at 11 6
WRNAME
  DS 16
;#at 11 48
S_004E
  DC " is the source",$00
;#at 0 15
KEYWDS
  DC "A",$00,"X",$00,"Y",$00,"AND",$00,"OR",$00,"IF",$00,"ELSE",$00,"WHILE",$00,"DO",$00,"FO"
  DC "R",$00,"SELECT",$00,"CASE",$00,"DEFAULT",$00,"BREAK",$00,"CONT"
  DC "INUE",$00,"GOTO",$00,"RETURN",$00,"PUSH",$00,"POP",$00,"INLINE"
  DC $00,"SWITCH",$00,"CHAR",$00,"VOID",$00,"CONST",$00,"ZEROPAGE"
  DC $00,"ALIAS",$00,"ENUM",$00,"INT",$00,"STRUCT",$00,"BITMASK",$00,"A"
  DC "LIGNED",$00,"INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORI"
  DC "GIN",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"VARTAB"
  DC "LE",$00,"WRITEBASE",$00
;#at 0 32
SINGLE
  DC "();,=#[]{}+-&|^!<>:?*.@",$00
;#at 0 33
PAIR1
  DC "+-<><><=&|!",$00
;#at 0 34
PAIR2
  DC "+-<>==>=&|=",$00
;#at 0 35
PAIRED
  DC $80,$81,$82,$83,$84,$85,$86,$87,$04,$05,$00
;#at 0 40
WORD
  DS 11
;#at 0 44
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
S_0055
  DC ": ",$00
;#at 0 170
S_0062
  DC " is outside the bootstrap subset"
  DC $00
;#at 0 189
S_0065
  DC ": error: ",$00
;#at 0 224
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 225
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 293
KEYAT
  DS 42
;#at 0 617
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"INX",$00,"DEX",$00,"INY",$00,"DEY",$00
  DC "STA",$00,"STX",$00,"STY",$00,"TXA",$00,"TYA",$00,"TAX",$00,"TAY",$00,"LDA",$00
  DC "LDX",$00,"LDY",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00,"EOR",$00,"CMP",$00
  DC "CLC",$00,"SEC",$00,"PHA",$00,"PLA",$00,"ORG",$00,"JSR",$00,"JMP",$00,"RTS",$00
;#at 0 679
S_00B6
  DC "  EQU ",$00
;#at 0 698
S_00B8
  DC "  DC ",$00
;#at 0 741
S_00C0
  DC ";#at ",$00
;#at 0 749
S_00C2
  DC "  DS ",$00
;#at 0 795
FKIND
  DS 21
;#at 0 796
OWNLO
  DS 21
;#at 0 796
OWNHI
  DS 21
;#at 0 797
TSTLO
  DS 21
;#at 0 797
TSTHI
  DS 21
;#at 0 800
LABEL
  DC "L_0000",$00
;#at 0 801
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1112
INFIXS
  DC "+-&|!^",$00
;#at 0 1113
INFIXO
  DC $1A,$1B,$1C,$1D,$1D,$1E
;#at 0 1217
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1218
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1346
S_011C
  DC "#$FF",$00
;#at 0 1346
S_011D
  DC "#$01",$00
;#at 0 1511
PARLO
  DS 3
;#at 0 1511
PARHI
  DS 3
;#at 0 1514
PAROPS
  DC $10,$12,$11
;#at 0 1852
S_0179
  DC ",>",$00
;#at 0 1867
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 1949
S_018D
  DC ";#begin ",$00
;#at 0 1959
S_018E
  DC ";#end",$00
;#at 0 1992
ANSWER
  DS 16
;#at 0 2010
S_0193
  DC "Source file? ",$00
;#at 0 2013
S_0195
  DC "Output file? ",$00
;#at 0 2018
S_0197
  DC "  PROCESSOR 6502",$00
;#at 0 2021
S_0198
  DC "L_END",$00
;#at 0 2023
S_0199
  DC "Done.",$00
L_END
