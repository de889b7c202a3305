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
;29: const char single = "();,=#[]{}+-&|^!<>:?*.@";
;30: const char pair1 = "+-<><><=&|!";
;31: const char pair2 = "+-<>==>=&|=";
;32: const char paired = {#TINC, $81, #TSHIFT, $83, #TLE, #TGE, #TNE, #TSAME, #KAND, #KOR, 0};
;34: zeropage char token;          // the token in hand
TOKEN  EQU $B0
;35: zeropage char wordln;         // its length, up to 10, if it is a word, else 0
WORDLN  EQU $B1
;36: char word[10];                // a word in upper case, filled up with zeros
;37: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $B2
NUMHI  EQU $B3
;38: alias char text = page1;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE1
;39: zeropage char textln;         // its length
TEXTLN  EQU $B4
;40: char name[6];                 // the last name that the parser took, filled up with zeros
;41: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $B5
;48: alias char line = page2;      // the piece in hand
LINE  EQU PAGE2
;49: zeropage char ch;             // the character that the scan has reached
CH  EQU $B6
;50: zeropage char pos, piece;     // its column from 0: the low byte and the high
POS  EQU $B7
PIECE  EQU $B8
;51: zeropage char shown;          // how far the piece's comment has got:
SHOWN  EQU $B9
;52: enum {BLANK, DUE, DONE};
BLANK  EQU $00
DUE  EQU $01
DONE  EQU $02
;53: zeropage char showat;         // where its first token begins
SHOWAT  EQU $BA
;57: enum {HERE, ATTOKN, AFTER, ATNAME};
HERE  EQU $00
ATTOKN  EQU $01
AFTER  EQU $02
ATNAME  EQU $03
;58: char linlo[3], linhi[3], collo[3], colhi[3];
;61: void mark() {
MARK
;62: X = A;
  TAX
;63: linlo[X] = linelo;
  LDA LINELO
  STA LINLO,X
;64: linhi[X] = linehi;
  LDA LINEHI
  STA LINHI,X
;65: collo[X] = pos;
  LDA POS
  STA COLLO,X
;66: colhi[X] = piece;
  LDA PIECE
  STA COLHI,X
;67: }
  RTS
;70: void remark() {
REMARK
;71: X = A;
  TAX
;72: linlo[Y] = linlo[X];
  LDA LINLO,X
  STA LINLO,Y
;73: linhi[Y] = linhi[X];
  LDA LINHI,X
  STA LINHI,Y
;74: collo[Y] = collo[X];
  LDA COLLO,X
  STA COLLO,Y
;75: colhi[Y] = colhi[X];
  LDA COLHI,X
  STA COLHI,Y
;76: }
  RTS
;79: void echo() {
ECHO
;80: if (shown <> #DUE) return;
  LDA SHOWN
  CMP #$01
  BEQ F_0053
  RTS
F_0053
;81: shown++;
  INC SHOWN
;82: out(';');
  LDA #$3B
  JSR OUT
;83: outdec(0, linehi, linelo);
  LDA #$00
  LDY LINEHI
  LDX LINELO
  JSR OUTDEC
;84: outs(": ");
  LDY #>S_0054
  LDX #<S_0054
  JSR OUTS
;85: while (line[showat] <> #EOL) {
C_0055
  LDX SHOWAT
  LDA LINE,X
  CMP #$0A
  BNE T_0055
  JMP X_0055
T_0055
;86: out(A);
  JSR OUT
;87: showat++;
  INC SHOWAT
;88: if (!showat) break;
  LDA SHOWAT
  BNE F_0056
  JMP X_0055
F_0056
;89: }
  JMP C_0055
X_0055
;90: outeol();
  JSR OUTEOL
;91: }
  RTS
;94: void fill() {
FILL
;95: echo();
  JSR ECHO
;96: piece = (ch = #EOL) ? 0 : piece + 1;
  LDA CH
  CMP #$0A
  BNE F_0057
  LDA #$00
  JMP X_0057
F_0057
  LDA PIECE
  CLC
  ADC #$01
X_0057
  STA PIECE
;97: shown = #BLANK;
  LDA #$00
  STA SHOWN
;98: pos = 0;
  LDA #$00
  STA POS
;99: do {
T_0058
;100: line[pos] = inchr();
  JSR INCHR
  LDX POS
  STA LINE,X
;101: if (A = #EOL or A = #EOT) break;
  CMP #$0A
  BEQ T_0059
  CMP #$00
  BNE F_0059
T_0059
  JMP X_0058
F_0059
;102: pos++;
  INC POS
;103: } while (pos);
C_0058
  LDA POS
  BNE T_0058
X_0058
;104: pos = 0;
  LDA #$00
  STA POS
;105: }
  RTS
;108: char nextch() {
NEXTCH
;109: pos++;
  INC POS
;110: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_005A
  LDA POS
  BNE F_005A
T_005A
  JSR FILL
F_005A
;111: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;112: }
  RTS
;115: char skip() {
SKIP
;116: if (A <> ch) return 0;
  CMP CH
  BEQ F_005B
  LDA #$00
  RTS
F_005B
;117: nextch();
  JSR NEXTCH
;118: return 1;
  LDA #$01
  RTS
;119: }
;129: char place;        // the place that the message points at
;130: char msgnam[15];   // the name on the disk of the file that it is in
;133: void failh() {
FAILH
;134: mark(#HERE);
  LDA #$00
  JSR MARK
;135: A = #HERE;
  LDA #$00
;136: goto failat;
  JMP FAILAT
;137: }
;140: void failn() {
FAILN
;141: A = #ATNAME;
  LDA #$03
;142: goto failat;
  JMP FAILAT
;143: }
;146: void fail() {
FAIL
;147: A = #ATTOKN;
  LDA #$01
;148: goto failat;
  JMP FAILAT
;149: }
;152: void failat(place) {
FAILAT
  STA PLACE
;153: infile();
  JSR INFILE
;154: goto failin;
  JMP FAILIN
;155: }
;158: void failin() {
FAILIN
;159: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;160: where();
  JSR WHERE
;161: outs("error: ");
  LDY #>S_005C
  LDX #<S_005C
  JSR OUTS
;162: tell();
  JSR TELL
;163: quit();
  JSR QUIT
;164: }
  RTS
;167: void warn(place) {
WARN
  STA PLACE
;168: infile();
  JSR INFILE
;169: goto warnin;
  JMP WARNIN
;170: }
;173: void warnin() {
WARNIN
;174: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;175: where();
  JSR WHERE
;176: outs("warning: ");
  LDY #>S_005D
  LDX #<S_005D
  JSR OUTS
;177: tell();
  JSR TELL
;178: step(i);
  LDA I
  JSR STEP
;179: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;180: tofile = 1;
  LDA #$01
  STA TOFILE
;181: }
  RTS
;184: void infile() {
INFILE
;185: for (X = 15; X:+; X--) msgnam[X] = innam[X];
  LDA #$0F
  TAX
L_005E
  TXA
  BPL T_005E
  JMP X_005E
C_005E
  DEX
  JMP L_005E
T_005E
  LDA INNAM,X
  STA MSGNAM,X
  JMP C_005E
X_005E
;186: }
  RTS
;189: void where() {
WHERE
;190: tofile = 0;
  LDA #$00
  STA TOFILE
;191: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;192: out(':');
  LDA #$3A
  JSR OUT
;193: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;194: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_005F
  INC I
F_005F
;195: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;196: out(':');
  LDA #$3A
  JSR OUT
;197: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;198: if (!i) colhi[X]++;
  LDA I
  BNE F_0060
  INC COLHI,X
F_0060
;199: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;200: outs(": ");
  LDY #>S_0061
  LDX #<S_0061
  JSR OUTS
;201: }
  RTS
;204: void tell() {
TELL
;205: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_0062
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_0062
  JMP X_0062
C_0062
  INC I
  JMP L_0062
T_0062
;206: select (A) {
;207: case '~':
  CMP #$7E
  BEQ T_0064
  JMP F_0064
T_0064
;208: out('\'');
  LDA #$27
  JSR OUT
;209: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;210: out('\'');
  LDA #$27
  JSR OUT
  JMP X_0063
F_0064
;211: case '^': outs(&text);
  CMP #$5E
  BEQ T_0065
  JMP F_0065
T_0065
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_0063
F_0065
;212: default: out(A);
  JSR OUT
;213: }
X_0063
;214: }
  JMP C_0062
X_0062
;215: outeol();
  JSR OUTEOL
;216: }
  RTS
;219: void badchr() {
BADCHR
;220: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;221: }
  RTS
;224: zeropage char base;           // of the number
BASE  EQU $BB
;225: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $BC
SUMHI  EQU $BD
;226: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $BE
;228: char invert, highs;           // #pragma ascii: $20 to swap the case, $80 to set bit 7
;231: const char escape = "befnrtv\"'\\";
;232: const char meant = "\b\e\f\n\r\t\v\"'\\";
;235: char digit() {
DIGIT
;236: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0066
  RTS
F_0066
;237: if (ch | $20 - 'a' < 26) return A + 10;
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
;238: return 36;
  LDA #$24
  RTS
;239: }
;242: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;243: sumhi = 0;
  LDA #$00
  STA SUMHI
;244: for (i = base; i; i--) {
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
;245: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;246: if (A < numlo) {
  CMP NUMLO
  BCS F_0069
;247: sumhi++;
  INC SUMHI
;248: if (!sumhi) break;
  LDA SUMHI
  BNE F_006A
  JMP X_0068
F_006A
;249: }
F_0069
;250: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;251: if (A < numhi) break;
  CMP NUMHI
  BCS F_006B
  JMP X_0068
F_006B
;252: }
  JMP C_0068
X_0068
;253: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_006C
  JSR FAIL
  DC "a number is at most 65535",$00
F_006C
;254: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;255: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;256: }
  RTS
;259: void number(base) {
NUMBER
  STA BASE
;260: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;261: numlo = 0;
  LDA #$00
  STA NUMLO
;262: numhi = 0;
  LDA #$00
  STA NUMHI
;263: do {
T_006D
;264: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_006E
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_006E
;265: accrue(A);
  JSR ACCRUE
;266: nextch();
  JSR NEXTCH
;267: } while (digit() < 36);
C_006D
  JSR DIGIT
  CMP #$24
  BCC T_006D
X_006D
;268: }
  RTS
;271: char unesc() {
UNESC
;272: for (X = 0; escape[X]; X++) {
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
;273: if (A = ch) return meant[X];
  CMP CH
  BNE F_0070
  LDA MEANT,X
  RTS
F_0070
;274: }
  JMP C_006F
X_006F
;275: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;276: }
  RTS
;279: char native() {
NATIVE
;280: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_0071
  LDA CH
  RTS
F_0071
;281: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_0072
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_0072
;282: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;283: }
;286: void quoted() {
QUOTED
;287: quote = ch;
  LDA CH
  STA QUOTE
;288: textln = 0;
  LDA #$00
  STA TEXTLN
;289: while (nextch() <> quote) {
C_0073
  JSR NEXTCH
  CMP QUOTE
  BNE T_0073
  JMP X_0073
T_0073
;290: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_0074
  JSR FAIL
  DC "the closing quote is missing",$00
F_0074
;291: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_0075
  JSR BADCHR
F_0075
;292: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_0076
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_0076
;293: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_0077
  JSR UNESC
  JMP X_0077
F_0077
  JSR NATIVE
X_0077
  LDX TEXTLN
  STA TEXT,X
;294: textln++;
  INC TEXTLN
;295: }
  JMP C_0073
X_0073
;296: nextch();
  JSR NEXTCH
;297: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;298: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;299: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_0078
  RTS
F_0078
;300: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_0079
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_0079
;301: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;302: numlo = text[0];
  LDA TEXT
  STA NUMLO
;303: numhi = 0;
  LDA #$00
  STA NUMHI
;304: }
  RTS
;307: char keyat[#KEYS];   // where each word begins in keywds
;310: void inikey() {
INIKEY
;311: Y = 0;
  LDA #$00
  TAY
;312: for (X = 1; X < #KEYS; X++) {
  LDA #$01
  TAX
L_007A
  TXA
  CMP #$20
  BCC T_007A
  JMP X_007A
C_007A
  INX
  JMP L_007A
T_007A
;313: keyat[X] = Y;
  TYA
  STA KEYAT,X
;314: while (keywds[Y]) Y++;
C_007B
  LDA KEYWDS,Y
  BNE T_007B
  JMP X_007B
T_007B
  INY
  JMP C_007B
X_007B
;315: Y++;
  INY
;316: }
  JMP C_007A
X_007A
;317: }
  RTS
;320: void commnt() {
COMMNT
;321: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;322: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_007C
;323: while (nextch() <> #EOL);
C_007D
  JSR NEXTCH
  CMP #$0A
  BNE T_007D
  JMP X_007D
T_007D
  JMP C_007D
X_007D
;324: return;
  RTS
;325: }
F_007C
;326: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_007E
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_007E
;327: do {
T_007F
;328: while (ch <> '*') {
C_0080
  LDA CH
  CMP #$2A
  BNE T_0080
  JMP X_0080
T_0080
;329: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_0081
  JSR FAIL
  DC "this comment is never closed",$00
F_0081
;330: nextch();
  JSR NEXTCH
;331: }
  JMP C_0080
X_0080
;332: } while (nextch() <> '/');
C_007F
  JSR NEXTCH
  CMP #$2F
  BNE T_007F
X_007F
;333: nextch();
  JSR NEXTCH
;334: }
  RTS
;337: char blanks() {
BLANKS
;338: while () {
C_0082
;339: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_0083
  CMP #$09
  BNE F_0083
T_0083
  JSR NEXTCH
  JMP X_0083
F_0083
;340: else if (A = '/') commnt();
  CMP #$2F
  BNE F_0084
  JSR COMMNT
  JMP X_0083
F_0084
;341: else return;
  RTS
X_0083
;342: }
  JMP C_0082
X_0082
;343: }
  RTS
;346: char upper() {
UPPER
;347: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_0085
  CMP #$7B
  BCS F_0085
  SEC
  SBC #$20
  RTS
F_0085
;348: }
  RTS
;351: char findky() {
FINDKY
;352: for (token = #KEYS - 1; token; token--) {
  LDA #$20
  SEC
  SBC #$01
  STA TOKEN
L_0086
  LDA TOKEN
  BNE T_0086
  JMP X_0086
C_0086
  DEC TOKEN
  JMP L_0086
T_0086
;353: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;354: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0087
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_0087
  JMP X_0087
C_0087
  INX
  JMP L_0087
T_0087
;355: if (!A) return token;
  ORA #$00
  BNE F_0088
  LDA TOKEN
  RTS
F_0088
;356: Y++;
  INY
;357: }
  JMP C_0087
X_0087
;358: }
  JMP C_0086
X_0086
;359: return #TNAME;
  LDA #$61
  RTS
;360: }
;363: void noword() {
NOWORD
;364: wordln = 0;
  LDA #$00
  STA WORDLN
;365: for (X = 10; X:+; X--) word[X] = 0;
  LDA #$0A
  TAX
L_0089
  TXA
  BPL T_0089
  JMP X_0089
C_0089
  DEX
  JMP L_0089
T_0089
  LDA #$00
  STA WORD,X
  JMP C_0089
X_0089
;366: }
  RTS
;369: void letter() {
LETTER
;370: if (wordln = 10) return;
  LDA WORDLN
  CMP #$0A
  BNE F_008A
  RTS
F_008A
;371: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;372: wordln++;
  INC WORDLN
;373: }
  RTS
;376: void getwrd() {
GETWRD
;377: noword();
  JSR NOWORD
;378: do {
T_008B
;379: letter();
  JSR LETTER
;380: nextch();
  JSR NEXTCH
;381: } while (digit() < 36);
C_008B
  JSR DIGIT
  CMP #$24
  BCC T_008B
X_008B
;382: token = findky();
  JSR FINDKY
  STA TOKEN
;383: }
  RTS
;386: void punct() {
PUNCT
;387: for (X = 0; single[X] <> ch; X++) {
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
;388: if (!A) badchr();
  ORA #$00
  BNE F_008D
  JSR BADCHR
F_008D
;389: }
  JMP C_008C
X_008C
;390: token = ch;
  LDA CH
  STA TOKEN
;391: nextch();
  JSR NEXTCH
;392: for (X = 0; pair1[X]; X++) {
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
;393: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_008F
  LDA PAIR2,X
  CMP CH
  BNE F_008F
;394: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;395: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_0090
  JSR FAIL
  DC "write <> for not equal",$00
F_0090
;396: goto nextch;
  JMP NEXTCH
;397: }
F_008F
;398: }
  JMP C_008E
X_008E
;399: }
  RTS
;402: void advanc() {
ADVANC
;403: echo();
  JSR ECHO
;404: mark(#AFTER);
  LDA #$02
  JSR MARK
;405: wordln = 0;
  LDA #$00
  STA WORDLN
;406: while (blanks() = #EOL) nextch();
C_0091
  JSR BLANKS
  CMP #$0A
  BEQ T_0091
  JMP X_0091
T_0091
  JSR NEXTCH
  JMP C_0091
X_0091
;407: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_0092
;408: token = #TEND;
  LDA #$00
  STA TOKEN
;409: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;410: return;
  RTS
;411: }
F_0092
;412: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;413: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_0093
;414: shown++;
  INC SHOWN
;415: showat = pos;
  LDA POS
  STA SHOWAT
;416: }
F_0093
;417: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_0094
  LDA #$0A
  JSR NUMBER
  JMP X_0094
F_0094
;418: else if (A < 36) getwrd();
  CMP #$24
  BCS F_0095
  JSR GETWRD
  JMP X_0094
F_0095
;419: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_0096
  LDA #$10
  JSR NUMBER
  JMP X_0094
F_0096
;420: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_0097
  LDA #$02
  JSR NUMBER
  JMP X_0094
F_0097
;421: else if (ch = '"' or ch = '\'') quoted();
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
;422: else punct();
  JSR PUNCT
X_0094
;423: }
  RTS
;426: char accept() {
ACCEPT
;427: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_0099
  LDA #$00
  RTS
F_0099
;428: advanc();
  JSR ADVANC
;429: return 1;
  LDA #$01
  RTS
;430: }
;433: void expect() {
EXPECT
;434: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_009A
  JMP ADVANC
F_009A
;435: text[0] = A;
  STA TEXT
;436: text[1] = 0;
  LDA #$00
  STA TEXT+1
;437: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;438: }
  RTS
;441: void toname() {
TONAME
;442: for (X = 5; X:+; X--) name[X] = word[X];
  LDA #$05
  TAX
L_009B
  TXA
  BPL T_009B
  JMP X_009B
C_009B
  DEX
  JMP L_009B
T_009B
  LDA WORD,X
  STA NAME,X
  JMP C_009B
X_009B
;443: }
  RTS
;446: void anynam() {
ANYNAM
;447: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_009C
  JSR FAIL
  DC "expected a name",$00
F_009C
;448: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_009D
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_009D
;449: toname();
  JSR TONAME
;450: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;451: advanc();
  JSR ADVANC
;452: }
  RTS
;455: void getnam() {
GETNAM
;456: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_009E
  LDA TOKEN
  CMP #$61
  BEQ F_009E
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_009E
;457: anynam();
  JSR ANYNAM
;458: lookup();
  JSR LOOKUP
;459: }
  RTS
;462: void endlin() {
ENDLIN
;463: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;464: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_009F
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_009F
;465: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;466: echo();
  JSR ECHO
;467: }
  RTS
;474: #define TABLE 56   // pages
TABLE  EQU $38
;480: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;484: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;486: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;487: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;488: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;489: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;490: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;491: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;492: #define TYPED  $40
TYPED  EQU $40
;493: #define TRACED $80
TRACED  EQU $80
;495: alias char headlo = page3, headhi = page4;   // the first entry for each hash
HEADLO  EQU PAGE3
HEADHI  EQU PAGE4
;496: zeropage char hash;                          // of the name
HASH  EQU $BF
;497: zeropage char linklo, linkhi;                // the chain in which it was looked for
LINKLO  EQU $C0
LINKHI  EQU $C1
;498: zeropage char symlo, symhi;                  // its entry, if symhi is not 0
SYMLO  EQU $C2
SYMHI  EQU $C3
;499: zeropage char kind;                          // the kind of that entry
KIND  EQU $C4
;500: zeropage char newlo, newhi;                  // the newest entry
NEWLO  EQU $C5
NEWHI  EQU $C6
;501: zeropage char nflags, nvalue;                // its flags and value, until settle()
NFLAGS  EQU $C7
NVALUE  EQU $C8
;502: zeropage char header;                        // whether the file in hand is a header
HEADER  EQU $C9
;503: zeropage char fileno;                        // the number of the file in hand, from 0
FILENO  EQU $CA
;506: void inisym() {
INISYM
;507: altlo = 0;
  LDA #$00
  STA ALTLO
;508: althi = memlo;
  LDA MEMLO
  STA ALTHI
;509: X = 0;
  LDA #$00
  TAX
;510: do {
T_00A0
;511: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;512: page5[X] = A;
  STA PAGE5,X
;513: page6[X] = A;
  STA PAGE6,X
;514: X++;
  INX
;515: } while (X);
C_00A0
  TXA
  BNE T_00A0
X_00A0
;516: }
  RTS
;519: char field() {
FIELD
;520: Y = A;
  TAY
;521: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;522: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;523: return peek(Y);
  TYA
  JSR PEEK
  RTS
;524: }
;527: void flag(i) {
FLAG
  STA I
;528: poke(field(#EFLAGS) | i, #EFLAGS);
  LDA #$09
  JSR FIELD
  ORA I
  LDY #$09
  JSR POKE
;529: }
  RTS
;532: void search() {
SEARCH
;533: linklo = X; symlo = A;
  TXA
  STA LINKLO
  STA SYMLO
;534: linkhi = Y; symhi = A;
  TYA
  STA LINKHI
  STA SYMHI
;535: while (symhi) {
C_00A1
  LDA SYMHI
  BNE T_00A1
  JMP X_00A1
T_00A1
;536: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;537: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00A2
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00A2
  JMP X_00A2
C_00A2
  INX
  JMP L_00A2
T_00A2
;538: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00A3
  RTS
F_00A3
;539: }
  JMP C_00A2
X_00A2
;540: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;541: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;542: }
  JMP C_00A1
X_00A1
;543: }
  RTS
;546: void mangle() {
MANGLE
;547: hash = 0;
  LDA #$00
  STA HASH
;548: for (X = 5; X:+; X--) hash = hash + hash + hash + name[X];
  LDA #$05
  TAX
L_00A4
  TXA
  BPL T_00A4
  JMP X_00A4
C_00A4
  DEX
  JMP L_00A4
T_00A4
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00A4
X_00A4
;549: }
  RTS
;552: void lookup() {
LOOKUP
;553: mangle();
  JSR MANGLE
;554: i = headlo[hash];
  LDX HASH
  LDA HEADLO,X
  STA I
;555: search(0, headhi[X], i);
  LDA #$00
  LDY HEADHI,X
  LDX I
  JSR SEARCH
;556: }
  RTS
;559: void grow() {
GROW
;560: poke2(A, 0);
  LDY #$00
  JSR POKE2
;561: altlo++;
  INC ALTLO
;562: if (altlo) return;
  LDA ALTLO
  BEQ F_00A5
  RTS
F_00A5
;563: althi++;
  INC ALTHI
;564: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00A6
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00A6
T_00A6
;565: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;566: }
F_00A6
;567: }
  RTS
;570: void entry() {
ENTRY
;571: point();
  JSR POINT
;572: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;573: newhi = althi;
  LDA ALTHI
  STA NEWHI
;574: grow(linklo);
  LDA LINKLO
  JSR GROW
;575: grow(linkhi);
  LDA LINKHI
  JSR GROW
;576: for (i = 0; i < 6; i++) grow(peek(i));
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
;577: grow(#NOKIND);
  LDA #$00
  JSR GROW
;578: grow(0);
  LDA #$00
  JSR GROW
;579: grow(0);
  LDA #$00
  JSR GROW
;580: nflags = 0;
  LDA #$00
  STA NFLAGS
;581: nvalue = 0;
  LDA #$00
  STA NVALUE
;582: }
  RTS
;585: void trace(i) {
TRACE
  STA I
;586: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;587: grow(fileno);
  LDA FILENO
  JSR GROW
;588: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;589: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;590: if (colhi[i]) grow(0); else grow(collo[i]);
  LDX I
  LDA COLHI,X
  BEQ F_00A8
  LDA #$00
  JSR GROW
  JMP X_00A8
F_00A8
  LDX I
  LDA COLLO,X
  JSR GROW
X_00A8
;591: }
  RTS
;594: void append() {
APPEND
;595: X = A;
  TAX
;596: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00A9
;597: nvalue++;
  INC NVALUE
;598: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00AA
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00AA
;599: }
F_00A9
;600: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;601: grow(X);
  TXA
  JSR GROW
;602: }
  RTS
;605: void addtxt() {
ADDTXT
;606: for (i = 0; text[i]; i++) append(A);
  LDA #$00
  STA I
L_00AB
  LDX I
  LDA TEXT,X
  BNE T_00AB
  JMP X_00AB
C_00AB
  INC I
  JMP L_00AB
T_00AB
  JSR APPEND
  JMP C_00AB
X_00AB
;607: append(0);
  LDA #$00
  JSR APPEND
;608: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;609: }
  RTS
;612: void settle(kind) {
SETTLE
  STA KIND
;613: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;614: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;615: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;616: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;617: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;618: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;619: }
  RTS
;622: void unique() {
UNIQUE
;623: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00AC
  JSR FAILN
  DC "~ is already declared",$00
F_00AC
;624: }
  RTS
;627: void declar() {
DECLAR
;628: unique();
  JSR UNIQUE
;629: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;630: headlo[hash] = newlo;
  LDA NEWLO
  LDX HASH
  STA HEADLO,X
;631: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;632: }
  RTS
;635: char known() {
KNOWN
;636: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00AD
  LDA KIND
  RTS
F_00AD
;637: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;638: }
  RTS
;641: void needfn() {
NEEDFN
;642: if (!symhi) {
  LDA SYMHI
  BNE F_00AE
;643: declar();
  JSR DECLAR
;644: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00AF
  LDA #$03
  JSR TRACE
F_00AF
;645: settle(#CODE);
  LDA #$07
  JSR SETTLE
;646: }
F_00AE
;647: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00B0
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00B0
;648: }
  RTS
;651: void needvr() {
NEEDVR
;652: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00B1
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00B1
;653: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00B2
  LDA KIND
  CMP #$07
  BNE F_00B2
T_00B2
  JSR NOTVAR
F_00B2
;654: flag(#USED);
  LDA #$20
  JSR FLAG
;655: }
  RTS
;658: void notvar() {
NOTVAR
;659: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;660: }
  RTS
;663: void needrw() {
NEEDRW
;664: needvr();
  JSR NEEDVR
;665: if (field(#EFLAGS) & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  LDA #$09
  JSR FIELD
  AND #$01
  BEQ F_00B3
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00B3
;666: }
  RTS
;673: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;674: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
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
;675: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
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
;676: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;677: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;678: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;679: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;680: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;682: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $CB
;683: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $CC
;684: zeropage char datum;    // the byte being written
DATUM  EQU $CD
;685: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $CE
;686: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $CF
;687: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $D0
;690: void putmne(mnem) {
PUTMNE
  STA MNEM
;691: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00B4
  LDA #$01
  JMP X_00B4
F_00B4
  LDA #$00
X_00B4
  STA REACH
;692: spoil();
  JSR SPOIL
;693: out(' ');
  LDA #$20
  JSR OUT
;694: out(' ');
  LDA #$20
  JSR OUT
;695: for (X = mnem + mnem + mnem + mnem; mnems[X]; X++) out(A);
  LDA MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  TAX
L_00B5
  LDA MNEMS,X
  BNE T_00B5
  JMP X_00B5
C_00B5
  INX
  JMP L_00B5
T_00B5
  JSR OUT
  JMP C_00B5
X_00B5
;696: }
  RTS
;699: void putop() {
PUTOP
;700: putmne(A);
  JSR PUTMNE
;701: out(' ');
  LDA #$20
  JSR OUT
;702: }
  RTS
;705: void emit() {
EMIT
;706: putmne(A);
  JSR PUTMNE
;707: outeol();
  JSR OUTEOL
;708: }
  RTS
;711: void putnam() {
PUTNAM
;712: point();
  JSR POINT
;713: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
  LDA #$02
  TAX
L_00B6
  TXA
  CMP #$08
  BCS F_00B6
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00B6
F_00B6
  JMP X_00B6
C_00B6
  INX
  JMP L_00B6
T_00B6
  JSR OUT
  JMP C_00B6
X_00B6
;714: }
  RTS
;717: void putsym() {
PUTSYM
;718: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;719: }
  RTS
;722: void onsym() {
ONSYM
;723: putop(A);
  JSR PUTOP
;724: putsym();
  JSR PUTSYM
;725: putwrt();
  JSR PUTWRT
;726: outeol();
  JSR OUTEOL
;727: }
  RTS
;730: void symlab() {
SYMLAB
;731: putsym();
  JSR PUTSYM
;732: reach = 1;
  LDA #$01
  STA REACH
;733: outeol();
  JSR OUTEOL
;734: }
  RTS
;737: void putequ() {
PUTEQU
;738: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;739: outs("  EQU ");
  LDY #>S_00B7
  LDX #<S_00B7
  JSR OUTS
;740: }
  RTS
;743: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;744: out('$');
  LDA #$24
  JSR OUT
;745: if (i) outhex(i);
  LDA I
  BEQ F_00B8
  LDA I
  JSR OUTHEX
F_00B8
;746: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;747: }
  RTS
;750: void hexlin() {
HEXLIN
;751: puthex();
  JSR PUTHEX
;752: outeol();
  JSR OUTEOL
;753: }
  RTS
;756: void room(datum) {
ROOM
  STA DATUM
;757: outs("  DS ");
  LDY #>S_00B9
  LDX #<S_00B9
  JSR OUTS
;758: datum++;
  INC DATUM
;759: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00BA
  LDA #$00
  JMP X_00BA
F_00BA
  LDA #$01
X_00BA
  STA I
;760: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;761: outeol();
  JSR OUTEOL
;762: }
  RTS
;765: void putdc() {
PUTDC
;766: reach = 1;
  LDA #$01
  STA REACH
;767: outs("  DC ");
  LDY #>S_00BB
  LDX #<S_00BB
  JSR OUTS
;768: }
  RTS
;771: void unquot() {
UNQUOT
;772: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00BC
  LDA #$22
  JSR OUT
F_00BC
;773: inquot = 0;
  LDA #$00
  STA INQUOT
;774: }
  RTS
;778: char plain() {
PLAIN
;779: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00BD
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00BD
  LDA DATUM
  CMP #$22
  BEQ F_00BD
  CMP #$5C
  BEQ F_00BD
  CMP #$2A
  BEQ F_00BD
  LDA #$01
  RTS
F_00BD
;780: return 0;
  LDA #$00
  RTS
;781: }
;784: void dcbyte(datum) {
DCBYTE
  STA DATUM
;785: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00BE
  JSR DCEND
F_00BE
;786: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00BF
  JSR PUTDC
  JMP X_00BF
F_00BF
;787: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00C0
  JSR PLAIN
  ORA #$00
  BNE F_00C0
T_00C0
;788: unquot();
  JSR UNQUOT
;789: out(',');
  LDA #$2C
  JSR OUT
;790: }
F_00C0
X_00BF
;791: dcfill++;
  INC DCFILL
;792: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00C1
;793: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00C2
  LDA #$22
  JSR OUT
F_00C2
;794: inquot = 1;
  LDA #$01
  STA INQUOT
;795: out(datum);
  LDA DATUM
  JSR OUT
;796: } else puthex(datum, 0);
  JMP X_00C1
F_00C1
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00C1
;797: }
  RTS
;800: void dcend() {
DCEND
;801: unquot();
  JSR UNQUOT
;802: outeol();
  JSR OUTEOL
;803: dcfill = 0;
  LDA #$00
  STA DCFILL
;804: }
  RTS
;808: zeropage char nextlo, nexthi;   // the next entry of a walk through the table
NEXTLO  EQU $D1
NEXTHI  EQU $D2
;809: char origin;                    // the number of the file of the entry in hand
;810: char donelo, donehi;            // the first entry that has not been laid out
;811: char padded;                    // how many empty bytes end the program
;812: char ram;                       // whether there is a rambase
;813: char baslo, bashi;              // that address
;814: char ramlo, ramhi;              // the next free one
;815: char ramend;                    // whether that has gone past $FFFF
;816: char split;                     // whether there is a writebase
;817: char wbaslo, wbashi;            // that address
;821: char walk() {
WALK
;822: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00C3
  LDA NEXTHI
  CMP ALTHI
  BNE F_00C3
  LDA #$00
  RTS
F_00C3
;823: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;824: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;825: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;826: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;827: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;828: step(#EMORE);
  LDA #$0B
  JSR STEP
;829: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00C4
  LDA #$03
  JSR STEP
F_00C4
;830: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00C5
;831: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;832: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;833: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;834: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;835: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;836: step(4);
  LDA #$04
  JSR STEP
;837: }
F_00C5
;838: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;839: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00C6
;840: step(nvalue);
  LDA NVALUE
  JSR STEP
;841: step(1);
  LDA #$01
  JSR STEP
;842: }
F_00C6
;843: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;844: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;845: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;846: return 1;
  LDA #$01
  RTS
;847: }
;850: char inram(i) {
INRAM
  STA I
;851: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
  LDA I
  AND #$01
  CMP #$00
  BNE F_00C7
  LDA I
  AND #$04
  CMP #$00
  BNE F_00C7
  LDA I
  AND #$02
  BEQ F_00C7
  LDA RAM
  RTS
F_00C7
;852: return 0;
  LDA #$00
  RTS
;853: }
;856: char twofac() {
TWOFAC
;857: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00C8
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00C8
;858: }
  RTS
;861: void putwrt() {
PUTWRT
;862: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_00C9
  JSR TWOFAC
  ORA #$00
  BNE F_00C9
T_00C9
  RTS
F_00C9
;863: out('-');
  LDA #$2D
  JSR OUT
;864: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;865: out('+');
  LDA #$2B
  JSR OUT
;866: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;867: }
  RTS
;870: void rampas(i) {
RAMPAS
  STA I
;871: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;872: if (A >= i) return;
  CMP I
  BCC F_00CA
  RTS
F_00CA
;873: ramhi++;
  INC RAMHI
;874: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00CB
  INC RAMEND
F_00CB
;875: }
  RTS
;878: void atram() {
ATRAM
;879: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_00CC
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_00CC
;880: putsym();
  JSR PUTSYM
;881: outs("  EQU ");
  LDY #>S_00CD
  LDX #<S_00CD
  JSR OUTS
;882: hexlin(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR HEXLIN
;883: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;884: if (ramend) {
  LDA RAMEND
  BEQ F_00CE
;885: blame();
  JSR BLAME
;886: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;887: }
F_00CE
;888: rampas(1);
  LDA #$01
  JSR RAMPAS
;889: }
  RTS
;892: void athere() {
ATHERE
;893: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_00CF
  LDY #>S_00D0
  LDX #<S_00D0
  JSR OUTLN
F_00CF
;894: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;895: symlab();
  JSR SYMLAB
;896: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;897: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_00D1
;898: room(nvalue);
  LDA NVALUE
  JSR ROOM
;899: return;
  RTS
;900: }
F_00D1
;901: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;902: do {
T_00D2
;903: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;904: step(1);
  LDA #$01
  JSR STEP
;905: nvalue--;
  DEC NVALUE
;906: } while (nvalue <> $FF);
C_00D2
  LDA NVALUE
  CMP #$FF
  BNE T_00D2
X_00D2
;907: dcend();
  JSR DCEND
;908: }
  RTS
;911: void layout() {
LAYOUT
;912: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;913: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;914: while (walk()) {
C_00D3
  JSR WALK
  ORA #$00
  BNE T_00D3
  JMP X_00D3
T_00D3
;915: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_00D4
  JMP C_00D3
F_00D4
;916: outs(";#at ");
  LDY #>S_00D5
  LDX #<S_00D5
  JSR OUTS
;917: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;918: out(' ');
  LDA #$20
  JSR OUT
;919: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;920: outeol();
  JSR OUTEOL
;921: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_00D6
  JSR ATRAM
  JMP X_00D6
F_00D6
  JSR ATHERE
X_00D6
;922: }
  JMP C_00D3
X_00D3
;923: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;924: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;925: }
  RTS
;932: #define DEEPST 20   // this keeps the compiler's recursion within the 6502's stack
DEEPST  EQU $14
;935: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;937: char fkind[#DEEPST];                    // the frames, from 1: what each is,
;938: char ownlo[#DEEPST], ownhi[#DEEPST];    // its number or entry,
;939: char tstlo[#DEEPST], tsthi[#DEEPST];    // and the number of its latest test
;940: zeropage char level;                    // the innermost frame
LEVEL  EQU $D3
;941: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $D4
SERHI  EQU $D5
;942: char label = "L_0000";                  // the label that was spelled last
;943: const char hexits = "0123456789ABCDEF";
;946: void fresh() {
FRESH
;947: serlo++;
  INC SERLO
;948: if (!serlo) serhi++;
  LDA SERLO
  BNE F_00D7
  INC SERHI
F_00D7
;949: }
  RTS
;952: void retest() {
RETEST
;953: fresh();
  JSR FRESH
;954: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;955: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;956: }
  RTS
;959: void begin(i) {
BEGIN
  STA I
;960: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_00D8
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00D8
;961: level++;
  INC LEVEL
;962: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;963: noflow();
  JSR NOFLOW
;964: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_00D9
;965: retest();
  JSR RETEST
;966: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;967: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;968: } else {
  JMP X_00D9
F_00D9
;969: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;970: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;971: }
X_00D9
;972: }
  RTS
;975: void recall() {
RECALL
;976: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;977: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;978: }
  RTS
;981: void digits(i) {
DIGITS
  STA I
;982: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;983: X = A;
  TAX
;984: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;985: Y++;
  INY
;986: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;987: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;988: }
  RTS
;991: void spell() {
SPELL
;992: label[0] = A;
  STA LABEL
;993: select (A) {
;994: case 'T', 'F':
  CMP #$54
  BEQ T_00DB
  CMP #$46
  BEQ T_00DB
  JMP F_00DB
T_00DB
;995: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00DA
F_00DB
;996: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00DC
  CMP #$43
  BEQ T_00DC
  CMP #$4C
  BEQ T_00DC
  JMP F_00DC
T_00DC
;997: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00DA
F_00DC
;998: default:
;999: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1000: }
X_00DA
;1001: pop i;
  PLA
  STA I
;1002: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1003: pop i;
  PLA
  STA I
;1004: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1005: }
  RTS
;1008: void loose(i) {
LOOSE
  STA I
;1009: fresh();
  JSR FRESH
;1010: spell(i);
  LDA I
  JSR SPELL
;1011: }
  RTS
;1014: void onlab() {
ONLAB
;1015: putop(A);
  JSR PUTOP
;1016: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1017: }
  RTS
;1020: void branch(mnem) {
BRANCH
  STA MNEM
;1021: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1022: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1023: depart();
  JSR DEPART
;1024: }
  RTS
;1027: void jump(i) {
JUMP
  STA I
;1028: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_00DD
  LDA #$28
  LDY I
  JSR BRANCH
F_00DD
;1029: }
  RTS
;1032: void define() {
DEFINE
;1033: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1034: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1035: arrive();
  JSR ARRIVE
;1036: reach = 1;
  LDA #$01
  STA REACH
;1037: }
  RTS
;1040: char around(i) {
AROUND
  STA I
;1041: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_00DE
  TXA
  BEQ F_00DE
  LDA FKIND,X
  CMP I
  BCC T_00DE
F_00DE
  JMP X_00DE
C_00DE
  DEX
  JMP L_00DE
T_00DE
  JMP C_00DE
X_00DE
;1042: return X;
  TXA
  RTS
;1043: }
;1046: void beglab() {
BEGLAB
;1047: begin(A);
  JSR BEGIN
;1048: advanc();
  JSR ADVANC
;1049: }
  RTS
;1052: void endlab() {
ENDLAB
;1053: define('X');
  LDA #$58
  JSR DEFINE
;1054: level--;
  DEC LEVEL
;1055: }
  RTS
;1065: #define LOSTA  $10
LOSTA  EQU $10
;1066: #define LOSTX  $20
LOSTX  EQU $20
;1067: #define ALLOFA $11
ALLOFA  EQU $11
;1069: zeropage char regs;     // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $D6
;1070: char reads;             // the lost bits of those read since the head of a loop began
;1071: char atfork[#DEEPST];   // for each frame: regs at its latest branch,
;1072: char atexit[#DEEPST];   // regs on the ways to its exit,
;1073: char needs[#DEEPST];    // and a loop's reads
;1076: const char watchs = {0, $01, $02, $04};
;1077: const char losts = {0, #LOSTA, #LOSTX, $40};
;1080: void unset() {
UNSET
;1081: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1082: }
  RTS
;1085: void given() {
GIVEN
;1086: X = A;
  TAX
;1087: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1088: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1089: }
  RTS
;1092: void spoil() {
SPOIL
;1093: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_00DF
  LDA #$11
  JSR UNSET
F_00DF
;1094: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_00E0
  LDA MNEM
  CMP #$21
  BCC F_00E0
  BEQ F_00E0
T_00E0
  RTS
F_00E0
;1095: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_00E1
  LDA #$01
  JMP X_00E1
F_00E1
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_00E1
  TAX
;1096: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_00E2
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_00E2
;1097: }
  RTS
;1100: void resta() {
RESTA
;1101: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1102: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1103: }
  RTS
;1106: void rname() {
RNAME
;1107: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_00E3
  LDA #$41
  JMP X_00E3
F_00E3
  SEC
  SBC #$02
  CLC
  ADC #$58
X_00E3
  STA NAME
;1108: name[1] = 0;
  LDA #$00
  STA NAME+1
;1109: }
  RTS
;1112: void isread(i) {
ISREAD
  STA I
;1113: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_00E4
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_00E4
;1114: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_00E5
;1115: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_00E6
  LDA #$11
  JSR UNSET
F_00E6
;1116: return;
  RTS
;1117: }
F_00E5
;1118: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1119: rname(i);
  LDA I
  JSR RNAME
;1120: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1121: }
  RTS
;1124: void noflow() {
NOFLOW
;1125: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1126: atexit[X] = A;
  STA ATEXIT,X
;1127: }
  RTS
;1130: void depart() {
DEPART
;1131: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_00E7
  RTS
F_00E7
;1132: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_00E8
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_00E8
F_00E8
;1133: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_00E9
  CMP #$43
  BNE F_00E9
T_00E9
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_00E9
X_00E8
;1134: }
  RTS
;1137: void arrive() {
ARRIVE
;1138: if (!reach) regs = 0;
  LDA REACH
  BNE F_00EA
  LDA #$00
  STA REGS
F_00EA
;1139: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_00EB
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_00EB
F_00EB
;1140: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_00EC
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_00EC
X_00EB
;1141: }
  RTS
;1144: void cycled() {
CYCLED
;1145: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_00ED
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_00ED
;1146: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_00EE
  LDA #$02
  JSR RNAME
  JMP X_00EE
F_00EE
  LDA #$03
  JSR RNAME
X_00EE
;1147: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1148: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1149: }
F_00ED
;1150: }
  RTS
;1158: alias char sieve1 = page5, sieve2 = page6;
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6
;1159: char hash2;            // the name's second hash
;1160: char bit1, bit2;       // its bits, in sieve1[hash] and sieve2[hash2]
;1161: char fillo, filhi;     // the chain of source files
;1163: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;1166: void sieved() {
SIEVED
;1167: mangle();
  JSR MANGLE
;1168: hash2 = 0;
  LDA #$00
  STA HASH2
;1169: for (X = 0; X < 6; X++) hash2 = hash2 + hash2 + hash2 ^ name[X];
  LDA #$00
  TAX
L_00EF
  TXA
  CMP #$06
  BCC T_00EF
  JMP X_00EF
C_00EF
  INX
  JMP L_00EF
T_00EF
  LDA HASH2
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  EOR NAME,X
  STA HASH2
  JMP C_00EF
X_00EF
;1170: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;1171: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;1172: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;1173: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;1174: }
  RTS
;1177: void sift() {
SIFT
;1178: toname();
  JSR TONAME
;1179: sieved();
  JSR SIEVED
;1180: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;1181: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;1182: }
  RTS
;1185: void enrol() {
ENROL
;1186: name[0] = fileno;
  LDA FILENO
  STA NAME
;1187: linklo = fillo;
  LDA FILLO
  STA LINKLO
;1188: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;1189: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1190: for (i = 0; i < 16; i++) append(innam[i]);
  LDA #$00
  STA I
L_00F0
  LDA I
  CMP #$10
  BCC T_00F0
  JMP X_00F0
C_00F0
  INC I
  JMP L_00F0
T_00F0
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_00F0
X_00F0
;1191: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;1192: fillo = newlo;
  LDA NEWLO
  STA FILLO
;1193: filhi = newhi;
  LDA NEWHI
  STA FILHI
;1194: }
  RTS
;1197: void blame() {
BLAME
;1198: for (X = 5; X:+; X--) name[X] = field(X + #ENAME);
  LDA #$05
  TAX
L_00F1
  TXA
  BPL T_00F1
  JMP X_00F1
C_00F1
  DEX
  JMP L_00F1
T_00F1
  STX R_00F2
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_00F2
  STA NAME,X
  JMP C_00F1
X_00F1
;1199: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;1200: while (peek(#ENAME) <> origin) {
C_00F3
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_00F3
  JMP X_00F3
T_00F3
;1201: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;1202: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;1203: ptrlo = i;
  LDA I
  STA PTRLO
;1204: }
  JMP C_00F3
X_00F3
;1205: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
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
  ADC #$0B
  JSR PEEK
  LDX R_00F5
  STA MSGNAM,X
  JMP C_00F4
X_00F4
;1206: place = #ATNAME;
  LDA #$03
  STA PLACE
;1207: }
  RTS
;1210: void review() {
REVIEW
;1211: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1212: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1213: while (walk()) {
C_00F6
  JSR WALK
  ORA #$00
  BNE T_00F6
  JMP X_00F6
T_00F6
;1214: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_00F7
  LDA NFLAGS
  AND #$20
  BEQ F_00F7
T_00F7
  JMP C_00F6
F_00F7
;1215: blame();
  JSR BLAME
;1216: if (kind <> #CODE) {
  LDA KIND
  CMP #$07
  BEQ F_00F8
;1217: warnin(); inline "~ is never used";
  JSR WARNIN
  DC "~ is never used",$00
;1218: continue;
  JMP C_00F6
;1219: }
F_00F8
;1220: sieved();
  JSR SIEVED
;1221: if (!sieve1[hash] & bit1 or !sieve2[hash2] & bit2) { warnin(); inline "~ is never defined"; }
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ T_00F9
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  BNE F_00F9
T_00F9
  JSR WARNIN
  DC "~ is never defined",$00
F_00F9
;1222: }
  JMP C_00F6
X_00F6
;1223: }
  RTS
;1231: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $D7
OPHI  EQU $D8
;1232: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $D9
;1233: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $DA
;1234: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $DB
;1235: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $DC
;1236: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $DD
IDXHI  EQU $DE
;1237: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $DF
;1238: alias char opbyte = oplo;
OPBYTE  EQU OPLO
;1240: char stowed[71];              // operands that wait: three targets, four arrays and a half
;1241: zeropage char shelf;          // how many bytes of it are taken
SHELF  EQU $E0
;1242: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $E1
;1243: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $E2
SAVHI  EQU $E3
;1246: void setlit(opval) {
SETLIT
  STA OPVAL
;1247: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1248: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1249: }
  RTS
;1252: void setvar() {
SETVAR
;1253: setlit(A);
  JSR SETLIT
;1254: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1255: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1256: opkind = kind;
  LDA KIND
  STA OPKIND
;1257: }
  RTS
;1260: void stow() {
STOW
;1261: Y = shelf;
  LDA SHELF
  TAY
;1262: for (X = 0; X < 9; X++) {
  LDA #$00
  TAX
L_00FA
  TXA
  CMP #$09
  BCC T_00FA
  JMP X_00FA
C_00FA
  INX
  JMP L_00FA
T_00FA
;1263: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1264: Y++;
  INY
;1265: }
  JMP C_00FA
X_00FA
;1266: shelf = Y;
  TYA
  STA SHELF
;1267: }
  RTS
;1270: void unstow() {
UNSTOW
;1271: Y = shelf;
  LDA SHELF
  TAY
;1272: for (X = 8; X:+; X--) {
  LDA #$08
  TAX
L_00FB
  TXA
  BPL T_00FB
  JMP X_00FB
C_00FB
  DEX
  JMP L_00FB
T_00FB
;1273: Y--;
  DEY
;1274: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1275: }
  JMP C_00FB
X_00FB
;1276: shelf = Y;
  TYA
  STA SHELF
;1277: }
  RTS
;1280: char iswide() {
ISWIDE
;1281: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_00FC
  LDA #$01
  RTS
F_00FC
;1282: return 0;
  LDA #$00
  RTS
;1283: }
;1286: void pick(i) {
PICK
  STA I
;1287: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_00FD
;1288: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_00FE
  INC OPVAL
F_00FE
;1289: } else if (ophi) opform = i;
  JMP X_00FD
F_00FD
  LDA OPHI
  BEQ F_00FF
  LDA I
  STA OPFORM
  JMP X_00FD
F_00FF
;1290: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0100
  LDA OPLO
  STA OPVAL
F_0100
X_00FD
;1291: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1292: }
  RTS
;1295: void putref(datum) {
PUTREF
  STA DATUM
;1296: if (!Y) {
  TYA
  BNE F_0101
;1297: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1298: return;
  RTS
;1299: }
F_0101
;1300: putnam();
  JSR PUTNAM
;1301: if (!datum) return;
  LDA DATUM
  BNE F_0102
  RTS
F_0102
;1302: out('+');
  LDA #$2B
  JSR OUT
;1303: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1304: }
  RTS
;1307: void putopd() {
PUTOPD
;1308: if (opform and opform <> '(') out(opform);
  LDA OPFORM
  BEQ F_0103
  LDA OPFORM
  CMP #$28
  BEQ F_0103
  LDA OPFORM
  JSR OUT
F_0103
;1309: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0104
  LDA OPFORM
  BEQ F_0104
  LDA OPVAL
  BEQ F_0104
T_0104
;1310: out('(');
  LDA #$28
  JSR OUT
;1311: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1312: out(')');
  LDA #$29
  JSR OUT
;1313: } else putref(opval, ophi, oplo);
  JMP X_0104
F_0104
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0104
;1314: }
  RTS
;1317: void puthlf(i) {
PUTHLF
  STA I
;1318: stow();
  JSR STOW
;1319: pick(i);
  LDA I
  JSR PICK
;1320: putopd();
  JSR PUTOPD
;1321: unstow();
  JSR UNSTOW
;1322: }
  RTS
;1325: char idxreg() {
IDXREG
;1326: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_0105
  LDA #$03
  RTS
F_0105
;1327: return #KX;
  LDA #$02
  RTS
;1328: }
;1331: void toidx() {
TOIDX
;1332: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0106
  JSR SAVE
F_0106
;1333: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1334: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1335: }
  RTS
;1338: void index() {
INDEX
;1339: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_0107
  JMP TOIDX
F_0107
;1340: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0108
  RTS
F_0108
;1341: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0109
  JSR SAVE
F_0109
;1342: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1343: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1344: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_010A
  LDA #$23
  JSR OUT
F_010A
;1345: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1346: outeol();
  JSR OUTEOL
;1347: }
  RTS
;1350: void apply() {
APPLY
;1351: push A;
  PHA
;1352: index();
  JSR INDEX
;1353: pop mnem;
  PLA
  STA MNEM
;1354: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1355: if (!ophi or opform = '<' or opform = '>') out('#');
  LDA OPHI
  BEQ T_010B
  LDA OPFORM
  CMP #$3C
  BEQ T_010B
  LDA OPFORM
  CMP #$3E
  BNE F_010B
T_010B
  LDA #$23
  JSR OUT
F_010B
;1356: putopd();
  JSR PUTOPD
;1357: putwrt();
  JSR PUTWRT
;1358: if (opidx) {
  LDA OPIDX
  BEQ F_010C
;1359: out(',');
  LDA #$2C
  JSR OUT
;1360: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1361: }
F_010C
;1362: outeol();
  JSR OUTEOL
;1363: }
  RTS
;1366: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1367: stow();
  JSR STOW
;1368: pick(i);
  LDA I
  JSR PICK
;1369: apply(mnem);
  LDA MNEM
  JSR APPLY
;1370: unstow();
  JSR UNSTOW
;1371: }
  RTS
;1374: char byy() {
BYY
;1375: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_010D
  LDA OPFORM
  CMP #$28
  BNE F_010D
T_010D
  LDA #$01
  RTS
F_010D
;1376: return 0;
  LDA #$00
  RTS
;1377: }
;1380: void unnamd() {
UNNAMD
;1381: loose(A);
  JSR LOOSE
;1382: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1383: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1384: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1385: }
  RTS
;1388: void stash() {
STASH
;1389: push A;
  PHA
;1390: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1391: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1392: pop i;
  PLA
  STA I
;1393: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1394: }
  RTS
;1397: void hold() {
HOLD
;1398: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_010E
  LDA #$00
  JMP X_010E
F_010E
  LDA OPIDX
X_010E
  STA HELD
;1399: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_010F
  JSR SAVE
F_010F
;1400: }
  RTS
;1403: void save() {
SAVE
;1404: if (!held) return;
  LDA HELD
  BNE F_0110
  RTS
F_0110
;1405: stash(held);
  LDA HELD
  JSR STASH
;1406: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1407: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1408: held = 0;
  LDA #$00
  STA HELD
;1409: }
  RTS
;1412: void unhold() {
UNHOLD
;1413: held = 0;
  LDA #$00
  STA HELD
;1414: if (!savhi) return;
  LDA SAVHI
  BNE F_0111
  RTS
F_0111
;1415: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1416: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1417: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1418: idxval = 0;
  LDA #$00
  STA IDXVAL
;1419: savhi = A;
  STA SAVHI
;1420: }
  RTS
;1423: void store() {
STORE
;1424: push opidx;
  LDA OPIDX
  PHA
;1425: unhold();
  JSR UNHOLD
;1426: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1427: pop i;
  PLA
  STA I
;1428: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_0112
  LDA #$20
  JSR UNSET
F_0112
;1429: }
  RTS
;1433: zeropage char live;   // whether A holds a value that such code must keep
LIVE  EQU $E4
;1434: char nested;          // how many subscripts are open
;1437: char litral() {
LITRAL
;1438: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_0113
;1439: getnam();
  JSR GETNAM
;1440: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0114
  JSR FAILN
  DC "~ is not a constant",$00
F_0114
;1441: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1442: }
F_0113
;1443: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_0115
  JMP SIZEOF
F_0115
;1444: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0116
  JMP IDXOF
F_0116
;1445: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0117
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_0117
;1446: nowide();
  JSR NOWIDE
;1447: push numlo;
  LDA NUMLO
  PHA
;1448: advanc();
  JSR ADVANC
;1449: pop .;
  PLA
;1450: }
  RTS
;1453: char atwide() {
ATWIDE
;1454: if (token = '&' or token = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_0118
  LDA TOKEN
  CMP #$22
  BNE F_0118
T_0118
  LDA #$01
  RTS
F_0118
;1455: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_0119
  LDA NUMHI
  RTS
F_0119
;1456: return 0;
  LDA #$00
  RTS
;1457: }
;1460: void nowide() {
NOWIDE
;1461: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_011A
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_011A
;1462: }
  RTS
;1465: void narrow() {
NARROW
;1466: select (opkind) {
  LDA OPKIND
;1467: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_011C
  JMP F_011C
T_011C
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_011B
F_011C
;1468: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_011D
  JMP F_011D
T_011D
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_011B
F_011D
;1469: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_011E
  JMP F_011E
T_011E
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_011B
F_011E
;1470: default:
;1471: }
X_011B
;1472: }
  RTS
;1475: void factor() {
FACTOR
;1476: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_011F
  JMP WIDE
F_011F
;1477: select (token) {
  LDA TOKEN
;1478: case #TNAME:
  CMP #$61
  BEQ T_0121
  JMP F_0121
T_0121
;1479: getnam();
  JSR GETNAM
;1480: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0122
  JMP VARBLE
F_0122
;1481: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0120
F_0121
;1482: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_0123
  CMP #$23
  BEQ T_0123
  CMP #$40
  BEQ T_0123
  CMP #$3F
  BEQ T_0123
  JMP F_0123
T_0123
  JSR LITRAL
  JSR SETLIT
  JMP X_0120
F_0123
;1483: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0124
  CMP #$02
  BEQ T_0124
  CMP #$03
  BEQ T_0124
  JMP F_0124
T_0124
;1484: isread(token);
  LDA TOKEN
  JSR ISREAD
;1485: setlit(token);
  LDA TOKEN
  JSR SETLIT
;1486: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1487: advanc();
  JSR ADVANC
  JMP X_0120
F_0124
;1488: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_0125
  CMP #$3E
  BEQ T_0125
  JMP F_0125
T_0125
  JMP BYTEOF
F_0125
;1489: case '*': goto deref;
  CMP #$2A
  BEQ T_0126
  JMP F_0126
T_0126
  JMP DEREF
F_0126
;1490: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1491: }
X_0120
;1492: }
  RTS
;1495: void term() {
TERM
;1496: nowide();
  JSR NOWIDE
;1497: live = 1;
  LDA #$01
  STA LIVE
;1498: factor();
  JSR FACTOR
;1499: goto asterm;
  JMP ASTERM
;1500: }
;1504: void asterm() {
ASTERM
;1505: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_0127
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_0127
;1506: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_0128
  JMP NARROW
F_0128
;1507: stash(opval);
  LDA OPVAL
  JSR STASH
;1508: setvar(0);
  LDA #$00
  JSR SETVAR
;1509: }
  RTS
;1512: void varble() {
VARBLE
;1513: path();
  JSR PATH
;1514: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0129
  RTS
F_0129
;1515: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_012A
  LDA OPKIND
  CMP #$03
  BNE F_012A
T_012A
  JSR FAILN
  DC "~ is not an array",$00
F_012A
;1516: goto subscr;
  JMP SUBSCR
;1517: }
;1520: void deref() {
DEREF
;1521: advanc();
  JSR ADVANC
;1522: getnam();
  JSR GETNAM
;1523: needvr();
  JSR NEEDVR
;1524: if (kind <> #INTEGR or field(#EFLAGS) & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_012B
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_012B
T_012B
;1525: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1526: }
F_012B
;1527: setvar(0);
  LDA #$00
  JSR SETVAR
;1528: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1529: opform = '(';
  LDA #$28
  STA OPFORM
;1530: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1531: idxhi = 0;
  LDA #$00
  STA IDXHI
;1532: idxval = A;
  STA IDXVAL
;1533: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_012C
  JSR SUBSCR
F_012C
;1534: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_012D
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_012D
;1535: }
  RTS
;1538: void subscr() {
SUBSCR
;1539: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_012E
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_012E
;1540: nested++;
  INC NESTED
;1541: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1542: stow();
  JSR STOW
;1543: advanc();
  JSR ADVANC
;1544: push live;
  LDA LIVE
  PHA
;1545: first();
  JSR FIRST
;1546: pop live;
  PLA
  STA LIVE
;1547: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_012F
  LDA OPKIND
  CMP #$07
  BEQ T_012F
  LDA OPIDX
  ORA OPFORM
  BEQ F_012F
T_012F
  JSR RECKON
  JMP X_012F
F_012F
  JSR LONE
X_012F
;1548: nested--;
  DEC NESTED
;1549: expect(']');
  LDA #$5D
  JSR EXPECT
;1550: }
  RTS
;1553: void lone() {
LONE
;1554: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1555: unstow();
  JSR UNSTOW
;1556: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1557: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_0130
  LDA IDXVAL
  STA OPIDX
  JMP X_0130
F_0130
;1558: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0131
  LDA #$61
  STA OPIDX
  JMP X_0130
F_0131
;1559: else {
;1560: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1561: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0132
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0132
;1562: }
X_0130
;1563: }
  RTS
;1566: void reckon() {
RECKON
;1567: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_0133
  LDA #$25
  JSR EMIT
F_0133
;1568: push live;
  LDA LIVE
  PHA
;1569: load();
  JSR LOAD
;1570: rest();
  JSR REST
;1571: unstow();
  JSR UNSTOW
;1572: toidx();
  JSR TOIDX
;1573: pop live;
  PLA
  STA LIVE
;1574: if (live) resta();
  LDA LIVE
  BEQ F_0134
  JSR RESTA
F_0134
;1575: }
  RTS
;1578: void target() {
TARGET
;1579: needrw();
  JSR NEEDRW
;1580: live = 1;
  LDA #$01
  STA LIVE
;1581: goto varble;
  JMP VARBLE
;1582: }
;1585: void dest() {
DEST
;1586: live = 1;
  LDA #$01
  STA LIVE
;1587: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_0135
  JMP DEREF
F_0135
;1588: getnam();
  JSR GETNAM
;1589: goto target;
  JMP TARGET
;1590: }
;1593: void byteof() {
BYTEOF
;1594: push token;
  LDA TOKEN
  PHA
;1595: advanc();
  JSR ADVANC
;1596: wide();
  JSR WIDE
;1597: pop i;
  PLA
  STA I
;1598: pick(i);
  LDA I
  JSR PICK
;1599: }
  RTS
;1602: void wide() {
WIDE
;1603: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0136
;1604: getnam();
  JSR GETNAM
;1605: goto widevr;
  JMP WIDEVR
;1606: }
F_0136
;1607: if (token = '&' or token = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_0137
  LDA TOKEN
  CMP #$22
  BNE F_0137
T_0137
  JSR ADDRSS
  JMP X_0137
F_0137
  JSR DOUBLE
X_0137
;1608: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1609: }
  RTS
;1612: void widevr() {
WIDEVR
;1613: path();
  JSR PATH
;1614: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_0138
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_0138
;1615: }
  RTS
;1618: void addrss() {
ADDRSS
;1619: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_0139
;1620: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1621: addtxt();
  JSR ADDTXT
;1622: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1623: setvar(0);
  LDA #$00
  JSR SETVAR
;1624: goto advanc;
  JMP ADVANC
;1625: }
F_0139
;1626: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_013A
  JMP GETADR
F_013A
;1627: getnam();
  JSR GETNAM
;1628: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_013B
  JSR NOTVAR
F_013B
;1629: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_013C
  LDA #$00
  JSR SETVAR
  JMP X_013C
F_013C
  JSR PATH
X_013C
;1630: }
  RTS
;1633: void double() {
DOUBLE
;1634: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_013D
  JMP GETADR
F_013D
;1635: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;1636: }
  RTS
;1639: void getadr() {
GETADR
;1640: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_013E
  JSR FAIL
  DC "expected an address",$00
F_013E
;1641: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;1642: oplo = numhi;
  LDA NUMHI
  STA OPLO
;1643: advanc();
  JSR ADVANC
;1644: }
  RTS
;1648: char nkind;             // the kind of the variable or member in hand
;1649: char type;              // the kind of the variables being declared
;1650: char tysize;            // their size less one
;1651: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1652: char taglo, taghi;      // the chain of struct types
;1653: char tagnam[5];         // the name of the one being defined
;1654: char mbrlo, mbrhi;      // its members so far
;1655: char mbrend;            // the offset of their last byte
;1658: void gettyp() {
GETTYP
;1659: tysize = 0;
  LDA #$00
  STA TYSIZE
;1660: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_013F
  LDA #$01
  STA TYPE
  JMP X_013F
F_013F
;1661: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0140
;1662: type = #INTEGR;
  LDA #$03
  STA TYPE
;1663: tysize++;
  INC TYSIZE
;1664: } else if (accept(#KSTRCT)) {
  JMP X_013F
F_0140
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0141
;1665: type = #RECORD;
  LDA #$05
  STA TYPE
;1666: getnam();
  JSR GETNAM
;1667: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;1668: } else { fail(); inline "expected a type"; }
  JMP X_013F
F_0141
  JSR FAIL
  DC "expected a type",$00
X_013F
;1669: }
  RTS
;1672: void oftag() {
OFTAG
;1673: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0142
  RTS
F_0142
;1674: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_0143
  JSR FAILN
  DC "there is no struct ~",$00
F_0143
;1675: tysize = field(#EVALUE);
  LDA #$0A
  JSR FIELD
  STA TYSIZE
;1676: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;1677: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;1678: }
  RTS
;1683: void shape(nkind) {
SHAPE
  STA NKIND
;1684: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;1685: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0144
  RTS
F_0144
;1686: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_0145
  JSR FAIL
  DC "only char can make an array",$00
F_0145
;1687: advanc();
  JSR ADVANC
;1688: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_0146
  LDA TOKEN
  CMP #$5D
  BNE F_0146
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_0146
F_0146
  JSR LITRAL
  STA NVALUE
X_0146
;1689: expect(']');
  LDA #$5D
  JSR EXPECT
;1690: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;1691: }
  RTS
;1694: void retype(i) {
RETYPE
  STA I
;1695: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;1696: grow(tylo);
  LDA TYLO
  JSR GROW
;1697: grow(tyhi);
  LDA TYHI
  JSR GROW
;1698: grow(i);
  LDA I
  JSR GROW
;1699: }
  RTS
;1703: void defstc() {
DEFSTC
;1704: unique();
  JSR UNIQUE
;1705: for (X = 5; X:+; X--) tagnam[X] = name[X];
  LDA #$05
  TAX
L_0147
  TXA
  BPL T_0147
  JMP X_0147
C_0147
  DEX
  JMP L_0147
T_0147
  LDA NAME,X
  STA TAGNAM,X
  JMP C_0147
X_0147
;1706: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1707: advanc();
  JSR ADVANC
;1708: do {
T_0148
;1709: gettyp();
  JSR GETTYP
;1710: oftag();
  JSR OFTAG
;1711: do defmbr(); while (accept(','));
T_0149
  JSR DEFMBR
C_0149
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0149
X_0149
;1712: expect(';');
  LDA #$3B
  JSR EXPECT
;1713: } while (!accept('}'));
C_0148
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_0148
X_0148
;1714: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;1715: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;1716: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;1717: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;1718: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;1719: retype(0);
  LDA #$00
  JSR RETYPE
;1720: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;1721: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;1722: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;1723: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;1724: expect(';');
  LDA #$3B
  JSR EXPECT
;1725: }
  RTS
;1728: void defmbr() {
DEFMBR
;1729: anynam();
  JSR ANYNAM
;1730: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;1731: unique();
  JSR UNIQUE
;1732: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1733: shape(type);
  LDA TYPE
  JSR SHAPE
;1734: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_014A
  LDA MBREND
  CLC
  ADC #$01
  JMP X_014A
F_014A
  LDA #$00
X_014A
  STA MBREND
;1735: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_014B
  LDA MBREND
  BNE F_014B
  JSR BIGSTC
F_014B
;1736: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;1737: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;1738: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_014C
  JSR BIGSTC
F_014C
;1739: settle(nkind);
  LDA NKIND
  JSR SETTLE
;1740: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;1741: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;1742: }
  RTS
;1745: void bigstc() {
BIGSTC
;1746: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;1747: }
  RTS
;1751: void path() {
PATH
;1752: needvr();
  JSR NEEDVR
;1753: setvar(0);
  LDA #$00
  JSR SETVAR
;1754: while (opkind = #RECORD and accept('.')) {
C_014D
  LDA OPKIND
  CMP #$05
  BNE F_014D
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_014D
F_014D
  JMP X_014D
T_014D
;1755: anynam();
  JSR ANYNAM
;1756: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;1757: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;1758: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;1759: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_014E
  JSR FAILN
  DC "the struct has no member ~",$00
F_014E
;1760: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;1761: opkind = kind;
  LDA KIND
  STA OPKIND
;1762: }
  JMP C_014D
X_014D
;1763: }
  RTS
;1766: char sizeof() {
SIZEOF
;1767: advanc();
  JSR ADVANC
;1768: getnam();
  JSR GETNAM
;1769: path();
  JSR PATH
;1770: if (field(#EFLAGS) & #FILLED = 0 and peek(#EFLAGS) & #TEXTS) {
  LDA #$09
  JSR FIELD
  AND #$04
  CMP #$00
  BNE F_014F
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_014F
;1771: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1772: }
F_014F
;1773: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_0150
  RTS
F_0150
;1774: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;1775: }
  RTS
;1778: char idxof() {
IDXOF
;1779: advanc();
  JSR ADVANC
;1780: getnam();
  JSR GETNAM
;1781: path();
  JSR PATH
;1782: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0151
  LDA SYMHI
  CMP OPHI
  BNE F_0151
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0151
;1783: return opval;
  LDA OPVAL
  RTS
;1784: }
;1787: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $E5
;1790: const char infixs = "+-&|!^";
;1791: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1794: char infix() {
INFIX
;1795: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_0152
  LDA INFIXS,X
  BNE T_0152
  JMP X_0152
C_0152
  INX
  JMP L_0152
T_0152
;1796: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_0153
  LDA INFIXO,X
  RTS
F_0153
;1797: }
  JMP C_0152
X_0152
;1798: return 0;
  LDA #$00
  RTS
;1799: }
;1802: void onterm() {
ONTERM
;1803: push A;
  PHA
;1804: advanc();
  JSR ADVANC
;1805: term();
  JSR TERM
;1806: pop i;
  PLA
  STA I
;1807: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_0154
  CLC
  ADC #$23
  JSR EMIT
F_0154
;1808: apply(i);
  LDA I
  JSR APPLY
;1809: }
  RTS
;1812: void expr() {
EXPR
;1813: live = 0;
  LDA #$00
  STA LIVE
;1814: first();
  JSR FIRST
;1815: load();
  JSR LOAD
;1816: goto rest;
  JMP REST
;1817: }
;1820: void first() {
FIRST
;1821: nowide();
  JSR NOWIDE
;1822: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0155
  LDA #$00
  JSR SETLIT
  JMP X_0155
F_0155
  JSR FACTOR
X_0155
;1823: goto narrow;
  JMP NARROW
;1824: }
;1827: void load() {
LOAD
;1828: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_0156
  JMP CALL
F_0156
;1829: nz = 1;
  LDA #$01
  STA NZ
;1830: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_0157
  LDA #$1B
  JSR APPLY
  JMP X_0157
F_0157
;1831: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_0158
  LDA #$00
  STA NZ
  JMP X_0157
F_0158
;1832: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_0157
;1833: }
  RTS
;1836: void rest() {
REST
;1837: while (infix()) {
C_0159
  JSR INFIX
  ORA #$00
  BNE T_0159
  JMP X_0159
T_0159
;1838: onterm(A);
  JSR ONTERM
;1839: nz = 1;
  LDA #$01
  STA NZ
;1840: }
  JMP C_0159
X_0159
;1841: }
  RTS
;1844: char anyval() {
ANYVAL
;1845: live = 0;
  LDA #$00
  STA LIVE
;1846: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_015A
  LDA #$00
  JSR SETLIT
  JMP X_015A
F_015A
  JSR FACTOR
X_015A
;1847: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_015B
  RTS
F_015B
;1848: load();
  JSR LOAD
;1849: rest();
  JSR REST
;1850: return 0;
  LDA #$00
  RTS
;1851: }
;1854: void call() {
CALL
;1855: needfn();
  JSR NEEDFN
;1856: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1857: save();
  JSR SAVE
;1858: advanc();
  JSR ADVANC
;1859: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_015C
  JSR ARGS
F_015C
;1860: expect(')');
  LDA #$29
  JSR EXPECT
;1861: recall();
  JSR RECALL
;1862: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1863: level--;
  DEC LEVEL
;1864: nz = 0;
  LDA #$00
  STA NZ
;1865: }
  RTS
;1868: char gap() {
GAP
;1869: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_015D
  JSR DIGIT
  CMP #$24
  BNE F_015D
  LDA #$2A
  JSR ACCEPT
  RTS
F_015D
;1870: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;1871: }
;1874: void args() {
ARGS
;1875: if (!gap() and anyval()) goto loadyx;
  JSR GAP
  ORA #$00
  BNE F_015E
  JSR ANYVAL
  ORA #$00
  BEQ F_015E
  JMP LOADYX
F_015E
;1876: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_015F
  RTS
F_015F
;1877: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0160
;1878: live = 1;
  LDA #$01
  STA LIVE
;1879: factor();
  JSR FACTOR
;1880: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_0161
  JMP LOADYX
F_0161
;1881: loady();
  JSR LOADY
;1882: }
F_0160
;1883: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0162
  RTS
F_0162
;1884: nowide();
  JSR NOWIDE
;1885: factor();
  JSR FACTOR
;1886: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_0163
  LDA OPVAL
  CMP #$02
  BNE F_0163
  RTS
F_0163
;1887: asterm();
  JSR ASTERM
;1888: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_0164
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_0164
;1889: apply(#OLDX);
  LDA #$17
  JSR APPLY
;1890: }
  RTS
;1893: void loady() {
LOADY
;1894: if (opkind = #REGSTR and opval = #KY) return;
  LDA OPKIND
  CMP #$08
  BNE F_0165
  LDA OPVAL
  CMP #$03
  BNE F_0165
  RTS
F_0165
;1895: asterm();
  JSR ASTERM
;1896: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_0166
;1897: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1898: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1899: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1900: resta();
  JSR RESTA
;1901: } else apply(#OLDY);
  JMP X_0166
F_0166
  LDA #$18
  JSR APPLY
X_0166
;1902: }
  RTS
;1905: void loadyx() {
LOADYX
;1906: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;1907: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1908: }
  RTS
;1913: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $E6
;1914: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $E7
;1915: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $E8
;1916: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $E9
;1917: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $EA
;1920: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1921: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1926: void cond(away) {
COND
  STA AWAY
;1927: joins = 0;
  LDA #$00
  STA JOINS
;1928: test();
  JSR TEST
;1929: while (token = #KAND or token = #KOR) {
C_0167
  LDA TOKEN
  CMP #$04
  BEQ T_0167
  LDA TOKEN
  CMP #$05
  BEQ T_0167
  JMP X_0167
T_0167
;1930: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_0168
  LDA #$54
  JMP X_0168
F_0168
  LDA #$46
X_0168
  STA WAY
;1931: decide(way);
  LDA WAY
  JSR DECIDE
;1932: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_0169
  LDA WAY
  STA JOINS
F_0169
;1933: advanc();
  JSR ADVANC
;1934: test();
  JSR TEST
;1935: }
  JMP C_0167
X_0167
;1936: decide(away);
  LDA AWAY
  JSR DECIDE
;1937: if (joins) define(joins);
  LDA JOINS
  BEQ F_016A
  LDA JOINS
  JSR DEFINE
F_016A
;1938: }
  RTS
;1941: void test() {
TEST
;1942: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1943: expr();
  JSR EXPR
;1944: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_016B
  LDA COMPAR,X
  BNE T_016B
  JMP X_016B
C_016B
  INX
  JMP L_016B
T_016B
;1945: if (A = token) {
  CMP TOKEN
  BNE F_016C
;1946: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1947: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1948: return;
  RTS
;1949: }
F_016C
;1950: }
  JMP C_016B
X_016B
;1951: if (!nz) {
  LDA NZ
  BNE F_016D
;1952: setlit(0);
  LDA #$00
  JSR SETLIT
;1953: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1954: }
F_016D
;1955: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_016E
  LDA #$01
  STA TRUTH
  JMP X_016E
F_016E
;1956: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_016F
  LDA #$04
  STA TRUTH
  JMP X_016E
F_016F
;1957: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0170
  LDA #$05
  STA TRUTH
  JMP X_016E
F_0170
;1958: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_016E
;1959: }
  RTS
;1962: void decide(way) {
DECIDE
  STA WAY
;1963: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_0171
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_0171
;1964: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1965: case #ATMOST:
  CMP #$06
  BEQ T_0173
  JMP F_0173
T_0173
;1966: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1967: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_0172
F_0173
;1968: case #ABOVE:
  CMP #$07
  BEQ T_0174
  JMP F_0174
T_0174
;1969: fresh();
  JSR FRESH
;1970: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1971: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1972: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_0172
F_0174
;1973: default:
;1974: branch(A, way);
  LDY WAY
  JSR BRANCH
;1975: }
X_0172
;1976: }
  RTS
;1979: char reg;    // the register that is assigned to
;1980: char post;   // the post-operator, from 0: ++ -- << >>
;1981: char slot;   // counts the targets of a plural assignment, or is a routine's argument
;1984: void assign() {
ASSIGN
;1985: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_0175
  JMP TOREG
F_0175
;1986: dest();
  JSR DEST
;1987: goto tovar;
  JMP TOVAR
;1988: }
;1991: void toreg() {
TOREG
;1992: reg = token;
  LDA TOKEN
  STA REG
;1993: advanc();
  JSR ADVANC
;1994: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_0176
;1995: value();
  JSR VALUE
;1996: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_0177
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_0177
;1997: given(reg);
  LDA REG
  JSR GIVEN
;1998: return;
  RTS
;1999: }
F_0176
;2000: postop();
  JSR POSTOP
;2001: isread(reg);
  LDA REG
  JSR ISREAD
;2002: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_0178
  LDA POST
  CMP #$02
  BCC F_0178
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_0178
F_0178
;2003: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_0179
  LDA POST
  CMP #$02
  BCS F_0179
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_0178
F_0179
;2004: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_017A
  LDA POST
  CMP #$02
  BCS F_017A
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_0178
F_017A
;2005: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_0178
;2006: advanc();
  JSR ADVANC
;2007: }
  RTS
;2010: void tovar() {
TOVAR
;2011: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_017B
  JMP TOINT
F_017B
;2012: narrow();
  JSR NARROW
;2013: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_017C
;2014: hold();
  JSR HOLD
;2015: stow();
  JSR STOW
;2016: value();
  JSR VALUE
;2017: unstow();
  JSR UNSTOW
;2018: store();
  JSR STORE
;2019: } else if (token = ';') apply(#OSTA);
  JMP X_017C
F_017C
  LDA TOKEN
  CMP #$3B
  BNE F_017D
  LDA #$12
  JSR APPLY
  JMP X_017C
F_017D
;2020: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_017E
  JSR PLURAL
  JMP X_017C
F_017E
;2021: else modify();
  JSR MODIFY
X_017C
;2022: }
  RTS
;2025: void value() {
VALUE
;2026: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_017F
  JMP EXPR
F_017F
;2027: save();   // before the paths part
  JSR SAVE
;2028: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2029: cond('F');
  LDA #$46
  JSR COND
;2030: expect(')');
  LDA #$29
  JSR EXPECT
;2031: expect('?');
  LDA #$3F
  JSR EXPECT
;2032: expr();
  JSR EXPR
;2033: expect(':');
  LDA #$3A
  JSR EXPECT
;2034: jump('X');
  LDA #$58
  JSR JUMP
;2035: define('F');
  LDA #$46
  JSR DEFINE
;2036: expr();
  JSR EXPR
;2037: endlab();
  JSR ENDLAB
;2038: }
  RTS
;2041: void toint() {
TOINT
;2042: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_0180
  JMP MODIFY
F_0180
;2043: stow();
  JSR STOW
;2044: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_0181
;2045: wide();
  JSR WIDE
;2046: loadyx();
  JSR LOADYX
;2047: } else {
  JMP X_0181
F_0181
;2048: getnam();
  JSR GETNAM
;2049: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_0182
  JSR CALL
  JMP X_0182
F_0182
;2050: else {
;2051: widevr();
  JSR WIDEVR
;2052: loadyx();
  JSR LOADYX
;2053: }
X_0182
;2054: }
X_0181
;2055: unstow();
  JSR UNSTOW
;2056: goto storyx;
  JMP STORYX
;2057: }
;2060: void storyx() {
STORYX
;2061: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2062: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2063: }
  RTS
;2066: void plural() {
PLURAL
;2067: for (slot = 0; slot < 3; slot++) {
  LDA #$00
  STA SLOT
L_0183
  LDA SLOT
  CMP #$03
  BCC T_0183
  JMP X_0183
C_0183
  INC SLOT
  JMP L_0183
T_0183
;2068: hold();
  JSR HOLD
;2069: save();
  JSR SAVE
;2070: unhold();
  JSR UNHOLD
;2071: stow();
  JSR STOW
;2072: if (slot = 2 or opkind = #INTEGR or !accept(',')) break;
  LDA SLOT
  CMP #$02
  BEQ T_0184
  LDA OPKIND
  CMP #$03
  BEQ T_0184
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0184
T_0184
  JMP X_0183
F_0184
;2073: getnam();
  JSR GETNAM
;2074: target();
  JSR TARGET
;2075: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_0185
  LDA OPKIND
  CMP #$03
  BEQ F_0185
T_0185
  JSR NARROW
F_0185
;2076: }
  JMP C_0183
X_0183
;2077: expect('=');
  LDA #$3D
  JSR EXPECT
;2078: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_0186
  JMP NOCALL
F_0186
;2079: getnam();
  JSR GETNAM
;2080: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_0187
  JMP NOCALL
F_0187
;2081: call();
  JSR CALL
;2082: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_0188
  LDA #$02
  JSR RESULT
F_0188
;2083: result(#KY);
  LDA #$03
  JSR RESULT
;2084: unstow();
  JSR UNSTOW
;2085: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2086: }
  RTS
;2089: void nocall() {
NOCALL
;2090: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2091: }
  RTS
;2094: void result(reg) {
RESULT
  STA REG
;2095: unstow();
  JSR UNSTOW
;2096: if (opkind = #INTEGR) storyx();
  LDA OPKIND
  CMP #$03
  BNE F_0189
  JSR STORYX
  JMP X_0189
F_0189
;2097: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_018A
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_0189
F_018A
;2098: else {
;2099: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2100: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2101: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2102: resta();
  JSR RESTA
;2103: }
X_0189
;2104: }
  RTS
;2107: void postop() {
POSTOP
;2108: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;2109: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_018B
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_018B
;2110: }
  RTS
;2113: void modify() {
MODIFY
;2114: postop();
  JSR POSTOP
;2115: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;2116: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_018C
  JSR BYY
  ORA #$00
  BEQ F_018C
T_018C
  JSR VIAA
  JMP X_018C
F_018C
;2117: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_018D
  JSR MODINT
  JMP X_018C
F_018D
;2118: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_018C
;2119: advanc();
  JSR ADVANC
;2120: }
  RTS
;2123: void modint() {
MODINT
;2124: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;2125: case #OINC:
  CMP #$08
  BEQ T_018F
  JMP F_018F
T_018F
;2126: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;2127: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_018E
F_018F
;2128: case #ODEC:
  CMP #$09
  BEQ T_0190
  JMP F_0190
T_0190
;2129: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2130: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2131: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_018E
F_0190
;2132: case #OASL:
  CMP #$0A
  BEQ T_0191
  JMP F_0191
T_0191
;2133: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;2134: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_018E
F_0191
;2135: default:
;2136: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2137: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2138: }
X_018E
;2139: }
  RTS
;2142: void carry(slot) {
CARRY
  STA SLOT
;2143: fresh();
  JSR FRESH
;2144: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2145: half(slot, '>');
  LDA SLOT
  LDY #$3E
  JSR HALF
;2146: define('E');
  LDA #$45
  JSR DEFINE
;2147: }
  RTS
;2150: void viaa() {
VIAA
;2151: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2152: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_0192
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_0192
  INC OPVAL
F_0192
;2153: inbyte(0);
  LDA #$00
  JSR INBYTE
;2154: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0193
;2155: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_0194
  DEC OPVAL
  JMP X_0194
F_0194
  INC OPVAL
X_0194
;2156: inbyte(4);
  LDA #$04
  JSR INBYTE
;2157: }
F_0193
;2158: resta();
  JSR RESTA
;2159: }
  RTS
;2162: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;2165: void inbyte(slot) {
INBYTE
  STA SLOT
;2166: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2167: if (!slot and post < 2) emit(#OCLC);
  LDA SLOT
  BNE F_0195
  LDA POST
  CMP #$02
  BCS F_0195
  LDA #$23
  JSR EMIT
F_0195
;2168: slot = slot + post;
  LDA SLOT
  CLC
  ADC POST
  STA SLOT
;2169: if (post >= 2) emit(postby[slot]);
  LDA POST
  CMP #$02
  BCC F_0196
  LDX SLOT
  LDA POSTBY,X
  JSR EMIT
  JMP X_0196
F_0196
;2170: else {
;2171: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2172: out('#');
  LDA #$23
  JSR OUT
;2173: hexlin(postby[slot], 0);
  LDX SLOT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2174: }
X_0196
;2175: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2176: }
  RTS
;2181: void body() {
BODY
;2182: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_0197
  JMP STMT
F_0197
;2183: stmts();
  JSR STMTS
;2184: expect('}');
  LDA #$7D
  JSR EXPECT
;2185: }
  RTS
;2188: void stmts() {
STMTS
;2189: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_0198
  LDA TOKEN
  CMP #$7D
  BEQ F_0198
  CMP #$00
  BEQ F_0198
  CMP #$0C
  BEQ F_0198
  CMP #$0D
  BNE T_0198
F_0198
  JMP X_0198
T_0198
  JSR STMT
  JMP C_0198
X_0198
;2190: }
  RTS
;2193: void ifst() {
IFST
;2194: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2195: arm();
  JSR ARM
;2196: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_0199
;2197: define('F');
  LDA #$46
  JSR DEFINE
;2198: level--;
  DEC LEVEL
;2199: return;
  RTS
;2200: }
F_0199
;2201: while (token = #KELSE) {
C_019A
  LDA TOKEN
  CMP #$07
  BEQ T_019A
  JMP X_019A
T_019A
;2202: jump('X');
  LDA #$58
  JSR JUMP
;2203: define('F');
  LDA #$46
  JSR DEFINE
;2204: advanc();
  JSR ADVANC
;2205: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_019B
;2206: body();
  JSR BODY
;2207: goto endlab;
  JMP ENDLAB
;2208: }
F_019B
;2209: retest();
  JSR RETEST
;2210: arm();
  JSR ARM
;2211: }
  JMP C_019A
X_019A
;2212: define('F');
  LDA #$46
  JSR DEFINE
;2213: endlab();
  JSR ENDLAB
;2214: }
  RTS
;2217: void arm() {
ARM
;2218: expect('(');
  LDA #$28
  JSR EXPECT
;2219: cond('F');
  LDA #$46
  JSR COND
;2220: expect(')');
  LDA #$29
  JSR EXPECT
;2221: goto body;
  JMP BODY
;2222: }
;2225: void stray() {
STRAY
;2226: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2227: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2228: jump('X');
  LDA #$58
  JSR JUMP
;2229: body();
  JSR BODY
;2230: endlab();
  JSR ENDLAB
;2231: }
  RTS
;2234: void whilst() {
WHILST
;2235: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2236: define('C');
  LDA #$43
  JSR DEFINE
;2237: reads = 0;
  LDA #$00
  STA READS
;2238: expect('(');
  LDA #$28
  JSR EXPECT
;2239: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_019C
;2240: cond('T');
  LDA #$54
  JSR COND
;2241: jump('X');
  LDA #$58
  JSR JUMP
;2242: define('T');
  LDA #$54
  JSR DEFINE
;2243: }
F_019C
;2244: goto looped;
  JMP LOOPED
;2245: }
;2248: void forst() {
FORST
;2249: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2250: expect('(');
  LDA #$28
  JSR EXPECT
;2251: assign();
  JSR ASSIGN
;2252: expect(';');
  LDA #$3B
  JSR EXPECT
;2253: define('L');
  LDA #$4C
  JSR DEFINE
;2254: reads = 0;
  LDA #$00
  STA READS
;2255: cond('T');
  LDA #$54
  JSR COND
;2256: jump('X');
  LDA #$58
  JSR JUMP
;2257: expect(';');
  LDA #$3B
  JSR EXPECT
;2258: define('C');
  LDA #$43
  JSR DEFINE
;2259: assign();
  JSR ASSIGN
;2260: jump('L');
  LDA #$4C
  JSR JUMP
;2261: define('T');
  LDA #$54
  JSR DEFINE
;2262: goto looped;
  JMP LOOPED
;2263: }
;2266: void looped() {
LOOPED
;2267: expect(')');
  LDA #$29
  JSR EXPECT
;2268: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2269: body();
  JSR BODY
;2270: cycled();
  JSR CYCLED
;2271: jump('C');
  LDA #$43
  JSR JUMP
;2272: endlab();
  JSR ENDLAB
;2273: }
  RTS
;2276: void dost() {
DOST
;2277: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2278: define('T');
  LDA #$54
  JSR DEFINE
;2279: body();
  JSR BODY
;2280: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_019D
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_019D
;2281: define('C');
  LDA #$43
  JSR DEFINE
;2282: expect('(');
  LDA #$28
  JSR EXPECT
;2283: cond('T');
  LDA #$54
  JSR COND
;2284: expect(')');
  LDA #$29
  JSR EXPECT
;2285: expect(';');
  LDA #$3B
  JSR EXPECT
;2286: endlab();
  JSR ENDLAB
;2287: }
  RTS
;2290: void selst() {
SELST
;2291: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2292: expect('(');
  LDA #$28
  JSR EXPECT
;2293: expr();
  JSR EXPR
;2294: expect(')');
  LDA #$29
  JSR EXPECT
;2295: expect('{');
  LDA #$7B
  JSR EXPECT
;2296: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_019E
  JSR FAIL
  DC "a select begins with a case",$00
F_019E
;2297: while (accept(#KCASE)) {
C_019F
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_019F
  JMP X_019F
T_019F
;2298: casest();
  JSR CASEST
;2299: nz = 0;
  LDA #$00
  STA NZ
;2300: }
  JMP C_019F
X_019F
;2301: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01A0
  JSR FAIL
  DC "a select ends with a default",$00
F_01A0
;2302: expect(':');
  LDA #$3A
  JSR EXPECT
;2303: stmts();
  JSR STMTS
;2304: expect('}');
  LDA #$7D
  JSR EXPECT
;2305: endlab();
  JSR ENDLAB
;2306: }
  RTS
;2309: void casest() {
CASEST
;2310: retest();
  JSR RETEST
;2311: do {
T_01A1
;2312: term();
  JSR TERM
;2313: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01A2
  LDA OPHI
  ORA OPVAL
  BEQ F_01A2
T_01A2
  LDA #$22
  JSR APPLY
F_01A2
;2314: nz = 0;
  LDA #$00
  STA NZ
;2315: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2316: } while (accept(','));
C_01A1
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01A1
X_01A1
;2317: expect(':');
  LDA #$3A
  JSR EXPECT
;2318: jump('F');
  LDA #$46
  JSR JUMP
;2319: define('T');
  LDA #$54
  JSR DEFINE
;2320: stmts();
  JSR STMTS
;2321: jump('X');
  LDA #$58
  JSR JUMP
;2322: define('F');
  LDA #$46
  JSR DEFINE
;2323: }
  RTS
;2327: char opener;         // the declaration's first token
;2328: char locks;          // #LOCKED if it has const, else 0
;2329: char count;          // the value of an enum's constant, or a number of parameters
;2330: char zpnext;         // the next free byte of page zero
;2331: char zplast = $FF;   // the last to use
;2332: char zpfull;         // whether zpnext has gone past $FF
;2336: void decl() {
DECL
;2337: opener = token;
  LDA TOKEN
  STA OPENER
;2338: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01A3
  JSR ADVANC
F_01A3
;2339: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01A4
  LDA #$01
  JMP X_01A4
F_01A4
  LDA #$00
X_01A4
  STA LOCKS
;2340: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01A5
  JSR ADVANC
  JMP X_01A5
F_01A5
;2341: else {
;2342: gettyp();
  JSR GETTYP
;2343: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01A6
  LDA TOKEN
  CMP #$7B
  BNE F_01A6
  JMP DEFSTC
F_01A6
;2344: oftag();
  JSR OFTAG
;2345: }
X_01A5
;2346: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01A7
;2347: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01A8
  LDA OPENER
  CMP #$1B
  BCS F_01A8
  JMP FUNCT
F_01A8
;2348: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01A9
  JSR FAILN
  DC "only a function can be void",$00
F_01A9
;2349: vardef();
  JSR VARDEF
;2350: }
F_01A7
;2351: while (accept(',')) if (newnam()) vardef();
C_01AA
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01AA
  JMP X_01AA
T_01AA
  JSR NEWNAM
  ORA #$00
  BEQ F_01AB
  JSR VARDEF
F_01AB
  JMP C_01AA
X_01AA
;2352: expect(';');
  LDA #$3B
  JSR EXPECT
;2353: }
  RTS
;2358: char newnam() {
NEWNAM
;2359: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01AC
;2360: anynam();
  JSR ANYNAM
;2361: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01AD
  LDA TOKEN
  CMP #$3B
  BEQ F_01AD
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01AD
;2362: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2363: return 0;
  LDA #$00
  RTS
;2364: }
F_01AC
;2365: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01AE
  LDA WORDLN
  CMP #$07
  BCC F_01AE
;2366: loose('N');
  LDA #$4E
  JSR LOOSE
;2367: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_01AF
  TXA
  BPL T_01AF
  JMP X_01AF
C_01AF
  DEX
  JMP L_01AF
T_01AF
  LDA LABEL,X
  STA WORD,X
  JMP C_01AF
X_01AF
;2368: wordln = 6;
  LDA #$06
  STA WORDLN
;2369: }
F_01AE
;2370: getnam();
  JSR GETNAM
;2371: return 1;
  LDA #$01
  RTS
;2372: }
;2375: void vardef() {
VARDEF
;2376: declar();
  JSR DECLAR
;2377: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2378: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01B0
  LDA #$00
  JSR RETYPE
F_01B0
;2379: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01B1
  LDA OPENER
  CMP #$1E
  BNE F_01B1
T_01B1
;2380: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01B2
  LDA #$02
  JSR SHAPE
  JMP X_01B2
F_01B2
  LDA TYPE
  JSR SHAPE
X_01B2
;2381: } else {
  JMP X_01B1
F_01B1
;2382: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2383: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01B3
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01B3
;2384: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01B4
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01B4
;2385: shape(type);
  LDA TYPE
  JSR SHAPE
;2386: }
X_01B1
;2387: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01B5
  JSR LOCATN
  JMP X_01B5
F_01B5
;2388: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01B6
  JSR INITL
  JMP X_01B5
F_01B6
;2389: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01B7
  LDA HEADER
  BNE F_01B7
  JSR ZPAGE
F_01B7
X_01B5
;2390: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2391: }
  RTS
;2394: void locatn() {
LOCATN
;2395: expect('=');
  LDA #$3D
  JSR EXPECT
;2396: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_01B8
;2397: getnam();
  JSR GETNAM
;2398: path();
  JSR PATH
;2399: putequ();
  JSR PUTEQU
;2400: putopd();
  JSR PUTOPD
;2401: outeol();
  JSR OUTEOL
;2402: } else {
  JMP X_01B8
F_01B8
;2403: getadr();
  JSR GETADR
;2404: putequ();
  JSR PUTEQU
;2405: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2406: }
X_01B8
;2407: }
  RTS
;2410: void zpage() {
ZPAGE
;2411: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_01B9
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_01B9
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_01B9
T_01B9
;2412: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2413: }
F_01B9
;2414: putequ();
  JSR PUTEQU
;2415: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;2416: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2417: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_01BA
  INC ZPFULL
F_01BA
;2418: }
  RTS
;2421: void initl() {
INITL
;2422: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01BB
  LDA NFLAGS
  AND #$02
  BNE F_01BB
T_01BB
;2423: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2424: }
F_01BB
;2425: advanc();
  JSR ADVANC
;2426: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01BC
;2427: double();
  JSR DOUBLE
;2428: nvalue = 0;
  LDA #$00
  STA NVALUE
;2429: append(opval);
  LDA OPVAL
  JSR APPEND
;2430: append(oplo);
  LDA OPLO
  JSR APPEND
;2431: return;
  RTS
;2432: }
F_01BC
;2433: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_01BD
  LDA TOKEN
  CMP #$7B
  BNE F_01BD
T_01BD
  LDA #$04
  STA NKIND
F_01BD
;2434: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01BE
  JMP ITEM
F_01BE
;2435: do item(); while (accept(','));
T_01BF
  JSR ITEM
C_01BF
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01BF
X_01BF
;2436: expect('}');
  LDA #$7D
  JSR EXPECT
;2437: }
  RTS
;2440: void item() {
ITEM
;2441: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_01C0
;2442: addtxt();
  JSR ADDTXT
;2443: advanc();
  JSR ADVANC
;2444: } else append(litral());
  JMP X_01C0
F_01C0
  JSR LITRAL
  JSR APPEND
X_01C0
;2445: }
  RTS
;2448: void enumst() {
ENUMST
;2449: opener = token;
  LDA TOKEN
  STA OPENER
;2450: count = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA COUNT
;2451: advanc();
  JSR ADVANC
;2452: expect('{');
  LDA #$7B
  JSR EXPECT
;2453: while () {
C_01C1
;2454: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01C2
;2455: getnam();
  JSR GETNAM
;2456: declar();
  JSR DECLAR
;2457: defcon(count);
  LDA COUNT
  JSR DEFCON
;2458: }
F_01C2
;2459: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01C3
  JMP X_01C1
F_01C3
;2460: if (opener = #KENUM) {
  LDA OPENER
  CMP #$16
  BNE F_01C4
;2461: count++;
  INC COUNT
;2462: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_01C5
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_01C5
;2463: } else {
  JMP X_01C4
F_01C4
;2464: count<<;
  ASL COUNT
;2465: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01C6
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01C6
;2466: }
X_01C4
;2467: }
  JMP C_01C1
X_01C1
;2468: expect('}');
  LDA #$7D
  JSR EXPECT
;2469: expect(';');
  LDA #$3B
  JSR EXPECT
;2470: }
  RTS
;2473: void defdir() {
DEFDIR
;2474: advanc();
  JSR ADVANC
;2475: getnam();
  JSR GETNAM
;2476: declar();
  JSR DECLAR
;2477: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;2478: }
  RTS
;2481: void defcon(nvalue) {
DEFCON
  STA NVALUE
;2482: settle(#KONST);
  LDA #$06
  JSR SETTLE
;2483: if (header) return;
  LDA HEADER
  BEQ F_01C7
  RTS
F_01C7
;2484: putequ();
  JSR PUTEQU
;2485: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2486: }
  RTS
;2489: void zpdir() {
ZPDIR
;2490: advanc();
  JSR ADVANC
;2491: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;2492: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_01C8
  JSR LITRAL
  JMP X_01C8
F_01C8
  LDA #$FF
X_01C8
  STA ZPLAST
;2493: zpfull = 0;
  LDA #$00
  STA ZPFULL
;2494: }
  RTS
;2497: char parlo[2], parhi[2];   // the variable that gets each of A, Y and X, if parhi is not 0
;2498: char parval[2];            // the offset in it
;2501: const char parops = {#OSTA, #OSTY, #OSTX};
;2505: void funct() {
FUNCT
;2506: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_01C9
  LDA SYMHI
  BNE F_01C9
T_01C9
  JSR NEEDFN
F_01C9
;2507: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;2508: advanc();
  JSR ADVANC
;2509: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;2510: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_01CA
  JSR PARAMS
F_01CA
;2511: expect(')');
  LDA #$29
  JSR EXPECT
;2512: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;2513: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_01CB
;2514: expect(';');
  LDA #$3B
  JSR EXPECT
;2515: return;
  RTS
;2516: }
F_01CB
;2517: nohead();
  JSR NOHEAD
;2518: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_01CC
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_01CC
;2519: locate();
  JSR LOCATE
;2520: for (count = 0; count < 3; count++) {
  LDA #$00
  STA COUNT
L_01CD
  LDA COUNT
  CMP #$03
  BCC T_01CD
  JMP X_01CD
C_01CD
  INC COUNT
  JMP L_01CD
T_01CD
;2521: setlit(parval[count]);
  LDX COUNT
  LDA PARVAL,X
  JSR SETLIT
;2522: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;2523: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;2524: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_01CE
  LDA PAROPS,X
  JSR APPLY
F_01CE
;2525: }
  JMP C_01CD
X_01CD
;2526: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2527: body();
  JSR BODY
;2528: level--;
  DEC LEVEL
;2529: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_01CF
  LDA #$29
  JSR EMIT
F_01CF
;2530: }
  RTS
;2534: void params() {
PARAMS
;2535: count = 0;
  LDA #$00
  STA COUNT
;2536: do {
T_01D0
;2537: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_01D1
;2538: getnam();
  JSR GETNAM
;2539: needvr();
  JSR NEEDVR
;2540: setvar(0);
  LDA #$00
  JSR SETVAR
;2541: if (opkind <> #INTEGR or count = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_01D2
  LDA COUNT
  CMP #$02
  BNE F_01D2
T_01D2
  JSR NARROW
F_01D2
;2542: needrw();
  JSR NEEDRW
;2543: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01D3
;2544: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2545: count = 2;
  LDA #$02
  STA COUNT
;2546: }
F_01D3
;2547: param(0, count);
  LDA #$00
  LDY COUNT
  JSR PARAM
;2548: }
F_01D1
;2549: count++;
  INC COUNT
;2550: } while (count < 3 and accept(','));
C_01D0
  LDA COUNT
  CMP #$03
  BCS F_01D0
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01D0
F_01D0
X_01D0
;2551: }
  RTS
;2554: void param() {
PARAM
;2555: parval[Y] = A;
  STA PARVAL,Y
;2556: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;2557: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;2558: }
  RTS
;2561: void nohead() {
NOHEAD
;2562: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_01D4
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_01D4
;2563: }
  RTS
;2566: void locate() {
LOCATE
;2567: if (header) return;
  LDA HEADER
  BEQ F_01D5
  RTS
F_01D5
;2568: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_01D6
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_01D6
;2569: flag(#USED);
  LDA #$20
  JSR FLAG
;2570: symlab();
  JSR SYMLAB
;2571: regs = 0;
  LDA #$00
  STA REGS
;2572: }
  RTS
;2577: void file() {
FILE
;2578: ch = #EOL;
  LDA #$0A
  STA CH
;2579: nextch();
  JSR NEXTCH
;2580: advanc();
  JSR ADVANC
;2581: if (!header) enrol();
  LDA HEADER
  BNE F_01D7
  JSR ENROL
F_01D7
;2582: while (token <> #TEND) stmt();
C_01D8
  LDA TOKEN
  CMP #$00
  BNE T_01D8
  JMP X_01D8
T_01D8
  JSR STMT
  JMP C_01D8
X_01D8
;2583: }
  RTS
;2586: void stmt() {
STMT
;2587: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_01D9
  LDA TOKEN
  CMP #$20
  BCS F_01D9
  JMP DECL
F_01D9
;2588: select (token) {
  LDA TOKEN
;2589: case #TNAME: goto named;
  CMP #$61
  BEQ T_01DB
  JMP F_01DB
T_01DB
  JMP NAMED
F_01DB
;2590: case '#': goto direct;
  CMP #$23
  BEQ T_01DC
  JMP F_01DC
T_01DC
  JMP DIRECT
F_01DC
;2591: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_01DD
  CMP #$17
  BEQ T_01DD
  JMP F_01DD
T_01DD
  JMP ENUMST
F_01DD
;2592: default: nohead();
  JSR NOHEAD
;2593: }
X_01DA
;2594: select (token) {
  LDA TOKEN
;2595: case #KIF: goto ifst;
  CMP #$06
  BEQ T_01DF
  JMP F_01DF
T_01DF
  JMP IFST
F_01DF
;2596: case #KELSE: goto stray;
  CMP #$07
  BEQ T_01E0
  JMP F_01E0
T_01E0
  JMP STRAY
F_01E0
;2597: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_01E1
  JMP F_01E1
T_01E1
  JMP WHILST
F_01E1
;2598: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_01E2
  JMP F_01E2
T_01E2
  JMP FORST
F_01E2
;2599: case #KDO: goto dost;
  CMP #$09
  BEQ T_01E3
  JMP F_01E3
T_01E3
  JMP DOST
F_01E3
;2600: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_01E4
  JMP F_01E4
T_01E4
  JMP SELST
F_01E4
;2601: default: basic();
  JSR BASIC
;2602: }
X_01DE
;2603: expect(';');
  LDA #$3B
  JSR EXPECT
;2604: }
  RTS
;2607: void named() {
NAMED
;2608: getnam();
  JSR GETNAM
;2609: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_01E5
;2610: needfn();
  JSR NEEDFN
;2611: locate();
  JSR LOCATE
;2612: goto advanc;
  JMP ADVANC
;2613: }
F_01E5
;2614: nohead();
  JSR NOHEAD
;2615: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01E6
  JSR CALL
  JMP X_01E6
F_01E6
;2616: else {
;2617: target();
  JSR TARGET
;2618: tovar();
  JSR TOVAR
;2619: }
X_01E6
;2620: expect(';');
  LDA #$3B
  JSR EXPECT
;2621: }
  RTS
;2624: void basic() {
BASIC
;2625: select (token) {
  LDA TOKEN
;2626: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_01E8
  CMP #$02
  BEQ T_01E8
  CMP #$03
  BEQ T_01E8
  CMP #$2A
  BEQ T_01E8
  JMP F_01E8
T_01E8
  JMP ASSIGN
F_01E8
;2627: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_01E9
  JMP F_01E9
T_01E9
  JMP BRKST
F_01E9
;2628: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_01EA
  JMP F_01EA
T_01EA
  JMP CONTST
F_01EA
;2629: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_01EB
  JMP F_01EB
T_01EB
  JMP GOTOST
F_01EB
;2630: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_01EC
  JMP F_01EC
T_01EC
  JMP RETST
F_01EC
;2631: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_01ED
  JMP F_01ED
T_01ED
T_01EE
  JSR PUSHIT
C_01EE
  LDA TOKEN
  CMP #$2C
  BEQ T_01EE
X_01EE
  JMP X_01E7
F_01ED
;2632: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_01EF
  JMP F_01EF
T_01EF
T_01F0
  JSR POPIT
C_01F0
  LDA TOKEN
  CMP #$2C
  BEQ T_01F0
X_01F0
  JMP X_01E7
F_01EF
;2633: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_01F1
  JMP F_01F1
T_01F1
T_01F2
  JSR INLIT
C_01F2
  LDA TOKEN
  CMP #$2C
  BEQ T_01F2
X_01F2
  JMP X_01E7
F_01F1
;2634: case ';': return;
  CMP #$3B
  BEQ T_01F3
  JMP F_01F3
T_01F3
  RTS
F_01F3
;2635: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_01F4
  JMP F_01F4
T_01F4
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_01E7
F_01F4
;2636: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2637: }
X_01E7
;2638: }
  RTS
;2641: void brkst() {
BRKST
;2642: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;2643: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_01F5
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_01F5
;2644: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;2645: }
  RTS
;2648: void contst() {
CONTST
;2649: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;2650: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_01F6
  JSR FAIL
  DC "continue is outside every loop",$00
F_01F6
;2651: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;2652: }
  RTS
;2655: void goout() {
GOOUT
;2656: X = A;
  TAX
;2657: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;2658: spell(X);
  TXA
  JSR SPELL
;2659: advanc();
  JSR ADVANC
;2660: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;2661: }
  RTS
;2664: void gotost() {
GOTOST
;2665: advanc();
  JSR ADVANC
;2666: getnam();
  JSR GETNAM
;2667: needfn();
  JSR NEEDFN
;2668: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;2669: }
  RTS
;2672: void retst() {
RETST
;2673: advanc();
  JSR ADVANC
;2674: if (token <> ';') args();
  LDA TOKEN
  CMP #$3B
  BEQ F_01F7
  JSR ARGS
F_01F7
;2675: emit(#ORTS);
  LDA #$29
  JSR EMIT
;2676: }
  RTS
;2679: void pushit() {
PUSHIT
;2680: advanc();
  JSR ADVANC
;2681: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_01F8
;2682: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;2683: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2684: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2685: }
F_01F8
;2686: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2687: }
  RTS
;2690: void popit() {
POPIT
;2691: advanc();
  JSR ADVANC
;2692: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_01F9
;2693: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2694: return;
  RTS
;2695: }
F_01F9
;2696: dest();
  JSR DEST
;2697: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01FA
;2698: pull();
  JSR PULL
;2699: opval++;
  INC OPVAL
;2700: } else narrow();
  JMP X_01FA
F_01FA
  JSR NARROW
X_01FA
;2701: pull();
  JSR PULL
;2702: }
  RTS
;2705: void pull() {
PULL
;2706: hold();
  JSR HOLD
;2707: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2708: store();
  JSR STORE
;2709: }
  RTS
;2712: void inlit() {
INLIT
;2713: advanc();
  JSR ADVANC
;2714: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_01FB
  LDA #$01
  JMP X_01FB
F_01FB
  LDA #$00
X_01FB
  STA ISTEXT
;2715: if (istext) {
  LDA ISTEXT
  BEQ F_01FC
;2716: echo();
  JSR ECHO
;2717: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_01FD
  LDX TEXTLN
  LDA TEXT,X
  BNE T_01FD
  JMP X_01FD
C_01FD
  INC TEXTLN
  JMP L_01FD
T_01FD
  JSR DCBYTE
  JMP C_01FD
X_01FD
;2718: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2719: dcend();
  JSR DCEND
;2720: advanc();
  JSR ADVANC
;2721: } else if (atwide()) {
  JMP X_01FC
F_01FC
  JSR ATWIDE
  ORA #$00
  BEQ F_01FE
;2722: wide();
  JSR WIDE
;2723: putdc();
  JSR PUTDC
;2724: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;2725: out(',');
  LDA #$2C
  JSR OUT
;2726: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;2727: outeol();
  JSR OUTEOL
;2728: } else {
  JMP X_01FC
F_01FE
;2729: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2730: dcend();
  JSR DCEND
;2731: }
X_01FC
;2732: }
  RTS
;2735: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;2736: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;2737: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;2738: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;2741: char dirwrd() {
DIRWRD
;2742: advanc();
  JSR ADVANC
;2743: Y = 0;
  LDA #$00
  TAY
;2744: for (i = 1; wordln and dirwds[Y]; i++) {
  LDA #$01
  STA I
L_01FF
  LDA WORDLN
  BEQ F_01FF
  LDA DIRWDS,Y
  BNE T_01FF
F_01FF
  JMP X_01FF
C_01FF
  INC I
  JMP L_01FF
T_01FF
;2745: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0200
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0200
  JMP X_0200
C_0200
  INX
  JMP L_0200
T_0200
;2746: if (!A) return i;
  ORA #$00
  BNE F_0201
  LDA I
  RTS
F_0201
;2747: Y++;
  INY
;2748: }
  JMP C_0200
X_0200
;2749: while (dirwds[Y]) Y++;
C_0202
  LDA DIRWDS,Y
  BNE T_0202
  JMP X_0202
T_0202
  INY
  JMP C_0202
X_0202
;2750: Y++;
  INY
;2751: }
  JMP C_01FF
X_01FF
;2752: return 0;
  LDA #$00
  RTS
;2753: }
;2756: void direct() {
DIRECT
;2757: select (dirwrd()) {
  JSR DIRWRD
;2758: case #DINCL: goto includ;
  CMP #$01
  BEQ T_0204
  JMP F_0204
T_0204
  JMP INCLUD
F_0204
;2759: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0205
  JMP F_0205
T_0205
  JMP DEFDIR
F_0205
;2760: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0206
  JMP F_0206
T_0206
  JMP PRAGMA
F_0206
;2761: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2762: }
X_0203
;2763: }
  RTS
;2767: void pragma() {
PRAGMA
;2768: select (dirwrd()) {
  JSR DIRWRD
;2769: case #DORIGN:
  CMP #$04
  BEQ T_0208
  JMP F_0208
T_0208
;2770: atadr();
  JSR ATADR
;2771: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2772: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0207
F_0208
;2773: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_0209
  JMP F_0209
T_0209
  JSR ZPDIR
  JMP X_0207
F_0209
;2774: case #DASCII: ascii();
  CMP #$06
  BEQ T_020A
  JMP F_020A
T_020A
  JSR ASCII
  JMP X_0207
F_020A
;2775: case #DPAD:
  CMP #$07
  BEQ T_020B
  JMP F_020B
T_020B
;2776: advanc();
  JSR ADVANC
;2777: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0207
F_020B
;2778: case #DRAM:
  CMP #$08
  BEQ T_020C
  JMP F_020C
T_020C
;2779: ram = atadr();
  JSR ATADR
  STA RAM
;2780: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;2781: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;2782: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_0207
F_020C
;2783: case #DWRITE:
  CMP #$09
  BEQ T_020D
  JMP F_020D
T_020D
;2784: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_020E
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_020E
;2785: split = atadr();
  JSR ATADR
  STA SPLIT
;2786: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2787: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0207
F_020D
;2788: case #DTABLE:
  CMP #$0A
  BEQ T_020F
  JMP F_020F
T_020F
;2789: echo();
  JSR ECHO
;2790: layout();
  JSR LAYOUT
;2791: advanc();
  JSR ADVANC
  JMP X_0207
F_020F
;2792: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2793: }
X_0207
;2794: }
  RTS
;2797: char atadr() {
ATADR
;2798: advanc();
  JSR ADVANC
;2799: getadr();
  JSR GETADR
;2800: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;2801: }
;2804: void ascii() {
ASCII
;2805: select (dirwrd()) {
  JSR DIRWRD
;2806: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0211
  JMP F_0211
T_0211
  LDA #$80
  STA HIGHS
  JMP X_0210
F_0211
;2807: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0212
  JMP F_0212
T_0212
  LDA #$20
  STA INVERT
  JMP X_0210
F_0212
;2808: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2809: }
X_0210
;2810: advanc();
  JSR ADVANC
;2811: }
  RTS
;2815: char opens, closes;   // the characters around the file's name
;2816: char files;           // how many files have been included
;2819: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;2822: void includ() {
INCLUD
;2823: filnam();
  JSR FILNAM
;2824: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;2825: endlin();
  JSR ENDLIN
;2826: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;2827: addtxt();
  JSR ADDTXT
;2828: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;2829: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;2830: pop i;
  PLA
  STA I
;2831: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0213
  JSR ASMFIL
  JMP X_0213
F_0213
  LDA I
  JSR SRCFIL
X_0213
;2832: pop header;
  PLA
  STA HEADER
;2833: level--;
  DEC LEVEL
;2834: ch = #EOL;
  LDA #$0A
  STA CH
;2835: pos = 0;
  LDA #$00
  STA POS
;2836: piece = 0;
  LDA #$00
  STA PIECE
;2837: advanc();
  JSR ADVANC
;2838: }
  RTS
;2841: void filnam() {
FILNAM
;2842: opens = blanks();
  JSR BLANKS
  STA OPENS
;2843: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;2844: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_0214
  LDA #$3E
  JMP X_0214
F_0214
  LDA #$22
X_0214
  STA CLOSES
;2845: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0215
  LDA OPENS
  CMP #$22
  BNE F_0215
T_0215
;2846: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_0216
  JSR NEXTCH
  CMP CLOSES
  BNE T_0216
  JMP X_0216
C_0216
  INC TEXTLN
  JMP L_0216
T_0216
;2847: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_0217
  LDA TEXTLN
  CMP #$3F
  BNE F_0217
T_0217
  JMP X_0216
F_0217
;2848: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2849: }
  JMP C_0216
X_0216
;2850: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2851: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_0218
  RTS
F_0218
;2852: }
F_0215
;2853: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;2854: }
  RTS
;2857: char filtyp() {
FILTYP
;2858: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_0219
  LDA I
  CMP #$14
  BCS F_0219
  LDA TEXTLN
  CMP #$04
  BCS T_0219
F_0219
  JMP X_0219
C_0219
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_0219
T_0219
;2859: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2860: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_021A
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_021A
  JMP X_021A
C_021A
  INY
  JMP L_021A
T_021A
;2861: if (!A) {
  ORA #$00
  BNE F_021B
;2862: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2863: return ending[X];
  LDA ENDING,X
  RTS
;2864: }
F_021B
;2865: X++;
  INX
;2866: }
  JMP C_021A
X_021A
;2867: }
  JMP C_0219
X_0219
;2868: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;2869: }
  RTS
;2872: void inside() {
INSIDE
;2873: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;2874: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_021D
  JMP F_021D
T_021D
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_021C
F_021D
;2875: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_021E
  JMP F_021E
T_021E
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_021C
F_021E
;2876: default: files++;
  INC FILES
;2877: }
X_021C
;2878: outs(";#begin ");
  LDY #>S_021F
  LDX #<S_021F
  JSR OUTS
;2879: out(opens);
  LDA OPENS
  JSR OUT
;2880: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;2881: out(closes);
  LDA CLOSES
  JSR OUT
;2882: outeol();
  JSR OUTEOL
;2883: }
  RTS
;2886: void beyond() {
BEYOND
;2887: leave();
  JSR LEAVE
;2888: outln(";#end");
  LDY #>S_0220
  LDX #<S_0220
  JSR OUTLN
;2889: }
  RTS
;2892: void asmfil() {
ASMFIL
;2893: inside();
  JSR INSIDE
;2894: while (inchr() <> #EOT) {
C_0221
  JSR INCHR
  CMP #$00
  BNE T_0221
  JMP X_0221
T_0221
;2895: ch = A;
  STA CH
;2896: noword();
  JSR NOWORD
;2897: while (digit() < 36) {
C_0222
  JSR DIGIT
  CMP #$24
  BCC T_0222
  JMP X_0222
T_0222
;2898: letter();
  JSR LETTER
;2899: out(ch);
  LDA CH
  JSR OUT
;2900: ch = inchr();
  JSR INCHR
  STA CH
;2901: }
  JMP C_0222
X_0222
;2902: if (wordln - 1 < 6 and ch <> '_') sift();
  LDA WORDLN
  SEC
  SBC #$01
  CMP #$06
  BCS F_0223
  LDA CH
  CMP #$5F
  BEQ F_0223
  JSR SIFT
F_0223
;2903: for (A = ch; A <> #EOL and A <> #EOT; A = inchr()) out(A);
  LDA CH
L_0224
  CMP #$0A
  BEQ F_0224
  CMP #$00
  BNE T_0224
F_0224
  JMP X_0224
C_0224
  JSR INCHR
  JMP L_0224
T_0224
  JSR OUT
  JMP C_0224
X_0224
;2904: outeol();
  JSR OUTEOL
;2905: }
  JMP C_0221
X_0221
;2906: reach = 1;
  LDA #$01
  STA REACH
;2907: beyond();
  JSR BEYOND
;2908: }
  RTS
;2911: void srcfil() {
SRCFIL
;2912: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_0225
  LDA #$01
  JMP X_0225
F_0225
  LDA #$00
X_0225
  STA HEADER
;2913: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;2914: inside();
  JSR INSIDE
;2915: fileno = files;
  LDA FILES
  STA FILENO
;2916: file();
  JSR FILE
;2917: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;2918: if (header) {
  LDA HEADER
  BEQ F_0226
;2919: recall();
  JSR RECALL
;2920: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_0227
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_0227
  JMP X_0227
C_0227
  INX
  JMP L_0227
T_0227
  STA TEXT,X
  JMP C_0227
X_0227
;2921: text[X] = 0;
  LDA #$00
  STA TEXT,X
;2922: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;2923: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;2924: asmfil();
  JSR ASMFIL
;2925: }
F_0226
;2926: beyond();
  JSR BEYOND
;2927: }
  RTS
;2936: char answer[15];   // a file's name on the disk
;2940: void init() {
INIT
;2941: shown = #BLANK;
  LDA #$00
  STA SHOWN
;2942: fileno = 0; header = A; level = A; serlo = A; serhi = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
;2943: held = A; savhi = A; shelf = A; regs = A;
  STA HELD
  STA SAVHI
  STA SHELF
  STA REGS
;2944: inquot = A; dcfill = A;
  STA INQUOT
  STA DCFILL
;2945: reach = 1;
  LDA #$01
  STA REACH
;2946: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;2947: inikey();
  JSR INIKEY
;2948: inisym();
  JSR INISYM
;2949: }
  RTS
;2951: void main() {
MAIN
;2952: outs("Source file? ");
  LDY #>S_0228
  LDX #<S_0228
  JSR OUTS
;2953: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0229
  RTS
F_0229
;2954: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;2955: outs("Output file? ");
  LDY #>S_022A
  LDX #<S_022A
  JSR OUTS
;2956: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_022B
  RTS
F_022B
;2957: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;2958: init();
  JSR INIT
;2959: tofile = 1;
  LDA #$01
  STA TOFILE
;2960: outln("  PROCESSOR 6502");
  LDY #>S_022C
  LDX #<S_022C
  JSR OUTLN
;2961: file();
  JSR FILE
;2962: layout();
  JSR LAYOUT
;2963: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_022D
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_022D
;2964: outln("L_END");
  LDY #>S_022E
  LDX #<S_022E
  JSR OUTLN
;2965: review();
  JSR REVIEW
;2966: finish();
  JSR FINISH
;2967: outln("Done.");
  LDY #>S_022F
  LDX #<S_022F
  JSR OUTLN
;2968: }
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
  DC "();,=#[]{}+-&|^!<>:?",$2A,".@",$00
;#at 0 30
PAIR1
  DC "+-<><><=&|!",$00
;#at 0 31
PAIR2
  DC "+-<>==>=&|=",$00
;#at 0 32
PAIRED
  DC $80,$81,$82,$83,$84,$85,$86,$87,$04,$05,$00
;#at 0 36
WORD
  DS 11
;#at 0 40
NAME
  DS 7
;#at 0 58
LINLO
  DS 4
;#at 0 58
LINHI
  DS 4
;#at 0 58
COLLO
  DS 4
;#at 0 58
COLHI
  DS 4
;#at 0 84
S_0054
  DC ": ",$00
;#at 0 129
PLACE
  DS 1
;#at 0 130
MSGNAM
  DS 16
;#at 0 161
S_005C
  DC "error: ",$00
;#at 0 176
S_005D
  DC "warning: ",$00
;#at 0 200
S_0061
  DC ": ",$00
;#at 0 228
INVERT
  DS 1
;#at 0 228
HIGHS
  DS 1
;#at 0 231
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 232
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 307
KEYAT
  DS 33
;#at 0 677
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 739
S_00B7
  DC "  EQU ",$00
;#at 0 757
S_00B9
  DC "  DS ",$00
;#at 0 767
S_00BB
  DC "  DC ",$00
;#at 0 809
ORIGIN
  DS 1
;#at 0 810
DONELO
  DS 1
;#at 0 810
DONEHI
  DS 1
;#at 0 811
PADDED
  DS 1
;#at 0 812
RAM
  DS 1
;#at 0 813
BASLO
  DS 1
;#at 0 813
BASHI
  DS 1
;#at 0 814
RAMLO
  DS 1
;#at 0 814
RAMHI
  DS 1
;#at 0 815
RAMEND
  DS 1
;#at 0 816
SPLIT
  DS 1
;#at 0 817
WBASLO
  DS 1
;#at 0 817
WBASHI
  DS 1
;#at 0 881
S_00CD
  DC "  EQU ",$00
;#at 0 893
S_00D0
  DC "  ALIGN 256",$00
;#at 0 916
S_00D5
  DC ";#at ",$00
;#at 0 937
FKIND
  DS 21
;#at 0 938
OWNLO
  DS 21
;#at 0 938
OWNHI
  DS 21
;#at 0 939
TSTLO
  DS 21
;#at 0 939
TSTHI
  DS 21
;#at 0 942
LABEL
  DC "L_0000",$00
;#at 0 943
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1070
READS
  DS 1
;#at 0 1071
ATFORK
  DS 21
;#at 0 1072
ATEXIT
  DS 21
;#at 0 1073
NEEDS
  DS 21
;#at 0 1076
WATCHS
  DC $00,$01,$02,$04
;#at 0 1077
LOSTS
  DC $00,$10,$20,$40
;#at 0 1159
HASH2
  DS 1
;#at 0 1160
BIT1
  DS 1
;#at 0 1160
BIT2
  DS 1
;#at 0 1161
FILLO
  DS 1
;#at 0 1161
FILHI
  DS 1
;#at 0 1163
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 1198
R_00F2
  DS 1
;#at 0 1205
R_00F5
  DS 1
;#at 0 1240
STOWED
  DS 72
;#at 0 1434
NESTED
  DS 1
;#at 0 1648
NKIND
  DS 1
;#at 0 1649
TYPE
  DS 1
;#at 0 1650
TYSIZE
  DS 1
;#at 0 1651
TYLO
  DS 1
;#at 0 1651
TYHI
  DS 1
;#at 0 1652
TAGLO
  DS 1
;#at 0 1652
TAGHI
  DS 1
;#at 0 1653
TAGNAM
  DS 6
;#at 0 1654
MBRLO
  DS 1
;#at 0 1654
MBRHI
  DS 1
;#at 0 1655
MBREND
  DS 1
;#at 0 1790
INFIXS
  DC "+-&|!^",$00
;#at 0 1791
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 1920
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1921
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1979
REG
  DS 1
;#at 0 1980
POST
  DS 1
;#at 0 1981
SLOT
  DS 1
;#at 0 2162
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2327
OPENER
  DS 1
;#at 0 2328
LOCKS
  DS 1
;#at 0 2329
COUNT
  DS 1
;#at 0 2330
ZPNEXT
  DS 1
;#at 0 2331
ZPLAST
  DC $FF
;#at 0 2332
ZPFULL
  DS 1
;#at 0 2497
PARLO
  DS 3
;#at 0 2497
PARHI
  DS 3
;#at 0 2498
PARVAL
  DS 3
;#at 0 2501
PAROPS
  DC $12,$14,$13
;#at 0 2737
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 2815
OPENS
  DS 1
;#at 0 2815
CLOSES
  DS 1
;#at 0 2816
FILES
  DS 1
;#at 0 2819
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 2878
S_021F
  DC ";#begin ",$00
;#at 0 2888
S_0220
  DC ";#end",$00
;#at 0 2936
ANSWER
  DS 16
;#at 0 2952
S_0228
  DC "Source file? ",$00
;#at 0 2955
S_022A
  DC "Output file? ",$00
;#at 0 2960
S_022C
  DC "  PROCESSOR 6502",$00
;#at 0 2964
S_022E
  DC "L_END",$00
;#at 0 2967
S_022F
  DC "Done.",$00
L_END
