  PROCESSOR 6502
;7: #include <tool.h02>
;#begin <tool.h02>
;6: #define EOL $0A   // ends every line, read or written
;7: #define EOT $00   // follows the last line of an input
;11: void main();      // the tool itself
;12: void quit();      // back to the DOS, from any depth
;16: char tofile;      // 0 for the console
;18: void out();       // out(c): one character; keeps X
;19: void outeol();    // ends the line
;20: void outs();      // outs(&s): a string
;21: void outln();     // outln(&s): a string, and ends the line
;22: void outhex();    // outhex(b): two hexadecimal digits
;23: void outdec();    // outdec(0, high, low): a decimal number
;25: char ask();       // ask(&s): reads a file's name into char s[15]; returns its length
;29: char innam[15];        // its path, as in D1:MAIN.C02
;30: char linelo, linehi;   // the line of the character last read
;31: char depth;            // how many inputs are open
;33: void open();      // open(&s): closes all inputs and opens this file
;34: char inchr();     // the next character; keeps X
;35: char inrow();     // reads a line to page1; returns its last character, and that one's place in X
;36: char enter();     // enter(mark, &s): opens an included file, and returns one of:
;37: enum {OPENED, NOFILE, TODEEP};
;38: void leave();     // closes the innermost
;42: void create();    // create(&s): begins a text file
;43: void finish();    // completes it
;47: char memlo;       // the first free page
;48: char memhi;       // the first page that is not free: that of MEMTOP
;51: char page1[255], page2[255], page3[255], page4[255], page5[255], page6[255];
;53: char ptrlo, ptrhi;   // a pointer
;54: void point();        // point(&v): sets it
;55: char peek();         // peek(n): the byte n places after it
;56: void poke();         // poke(b, n): stores b there
;57: void step();         // step(n): moves it on by n
;59: char altlo, althi;   // a second pointer
;60: char peek2();        // peek2(n): the byte n places after that
;61: void poke2();        // poke2(b, n): stores b there
;65: #pragma zeropage $90 $AF
;66: #include "cio.h02"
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

; The tool is entered here. Its free memory begins on the page after its last byte.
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

A_THIS: DC 0            ; the character in hand,
A_LAST: DC 0            ; and the one before it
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
;67: #include <toolbox.c02>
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
;10: const char oshex = "0123456789ABCDEF";     // the digits
;11: const char ostlo = {$10, $E8, $64, $0A};   // the low bytes of 10000, 1000, 100 and 10,
;12: const char osthi = {$27, $03, $00, $00};   // and their high bytes
;15: void point() {
POINT
;16: ptrlo = X;
  TXA
  STA PTRLO
;17: ptrhi = Y;
  TYA
  STA PTRHI
;18: }
  RTS
;21: void step(osarg) {
STEP
  STA OSARG
;22: ptrlo = ptrlo + osarg;
  LDA PTRLO
  CLC
  ADC OSARG
  STA PTRLO
;23: if (A < osarg) ptrhi++;
  CMP OSARG
  BCS F_0001
  INC PTRHI
F_0001
;24: }
  RTS
;27: void osaim() {
OSAIM
;28: oslo = X;
  TXA
  STA OSLO
;29: oshi = Y;
  TYA
  STA OSHI
;30: }
  RTS
;33: void ostext() {
OSTEXT
;34: for (osidx = 0; osget(osidx); osidx++) out(A);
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
;35: }
  RTS
;38: void outs() {
OUTS
;39: osaim();
  JSR OSAIM
;40: ostext();
  JSR OSTEXT
;41: }
  RTS
;44: void outeol() {
OUTEOL
;45: out(#EOL);
  LDA #$0A
  JSR OUT
;46: }
  RTS
;49: void outln() {
OUTLN
;50: outs();
  JSR OUTS
;51: outeol();
  JSR OUTEOL
;52: }
  RTS
;55: void outhex(osarg) {
OUTHEX
  STA OSARG
;56: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;57: out(oshex[A]);
  TAX
  LDA OSHEX,X
  JSR OUT
;58: X = osarg & $0F;
  LDA OSARG
  AND #$0F
  TAX
;59: out(oshex[X]);
  LDA OSHEX,X
  JSR OUT
;60: }
  RTS
;63: void outdec(osarg, osnhi, osnlo) {
OUTDEC
  STA OSARG
  STY OSNHI
  STX OSNLO
;64: osseen = 0;
  LDA #$00
  STA OSSEEN
;65: for (osidx = 0; osidx < 4; osidx++) {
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
;66: osfig = 0;
  LDA #$00
  STA OSFIG
;67: while (osnhi >= osthi[osidx]) {
C_0004
  LDA OSNHI
  LDX OSIDX
  CMP OSTHI,X
  BCS T_0004
  JMP X_0004
T_0004
;68: if (osnlo < ostlo[X]) {
  LDA OSNLO
  CMP OSTLO,X
  BCS F_0005
;69: if (osnhi = osthi[X]) break;
  LDA OSNHI
  CMP OSTHI,X
  BNE F_0006
  JMP X_0004
F_0006
;70: osnhi--;
  DEC OSNHI
;71: }
F_0005
;72: osnlo = osnlo - ostlo[X];
  LDA OSNLO
  SEC
  SBC OSTLO,X
  STA OSNLO
;73: osnhi = osnhi - osthi[X];
  LDA OSNHI
  SEC
  SBC OSTHI,X
  STA OSNHI
;74: osfig++;
  INC OSFIG
;75: }
  JMP C_0004
X_0004
;76: osseen = osseen | osfig;
  LDA OSSEEN
  ORA OSFIG
  STA OSSEEN
;77: if (osseen) out(osfig + '0');
  LDA OSSEEN
  BEQ F_0007
  LDA OSFIG
  CLC
  ADC #$30
  JSR OUT
F_0007
;78: }
  JMP C_0003
X_0003
;79: out(osnlo + '0');
  LDA OSNLO
  CLC
  ADC #$30
  JSR OUT
;80: }
  RTS
;#end
;68: #include "channels.c02"
;#begin "channels.c02"
;5: #define OSEDIT $00   // the screen editor's
OSEDIT  EQU $00
;6: #define OSIN   $20   // that of all its inputs
OSIN  EQU $20
;7: #define OSOUT  $30   // that of its output
OSOUT  EQU $30
;10: #define OSOPEN 3     // open
OSOPEN  EQU $03
;11: #define OSRECD 5     // read a line
OSRECD  EQU $05
;12: #define OSREAD 7     // read bytes
OSREAD  EQU $07
;13: #define OSWRIT 11    // write bytes
OSWRIT  EQU $0B
;14: #define OSCLOS 12    // close
OSCLOS  EQU $0C
;15: #define OSKILL 33    // delete
OSKILL  EQU $21
;18: #define OSRDMD 4     // to read
OSRDMD  EQU $04
;19: #define OSWRMD 8     // to write anew
OSWRMD  EQU $08
;22: #define OSEOF  136   // the file has ended
OSEOF  EQU $88
;23: #define OSLONG 137   // a line was cut to fit its buffer
OSLONG  EQU $89
;26: alias char oscom = $0342;                  // the command
OSCOM  EQU $0342
;27: alias char osbal = $0344, osbah = $0345;   // the buffer's address
OSBAL  EQU $0344
OSBAH  EQU $0345
;28: alias char osbll = $0348, osblh = $0349;   // its length, and afterwards the bytes moved
OSBLL  EQU $0348
OSBLH  EQU $0349
;29: alias char osax1 = $034A, osax2 = $034B;   // the mode, and a byte that only some devices use
OSAX1  EQU $034A
OSAX2  EQU $034B
;31: zeropage char osstat;   // the status of the last call
OSSTAT  EQU $96
;32: zeropage char oskey;    // a character
OSKEY  EQU $97
;33: zeropage char oslen;    // the length of a buffer, or of the answer so far
OSLEN  EQU $98
;36: char oscall(osstat) {
OSCALL
  STA OSSTAT
;37: push X, Y;
  TXA
  PHA
  TYA
  PHA
;38: X = osiocb;
  LDA OSIOCB
  TAX
;39: pop osbah[X], osbal[X];
  PLA
  STA OSBAH,X
  PLA
  STA OSBAL,X
;40: oscom[X] = osstat;
  LDA OSSTAT
  STA OSCOM,X
;41: osbll[X] = oslen;
  LDA OSLEN
  STA OSBLL,X
;42: osblh[X] = 0;
  LDA #$00
  STA OSBLH,X
;43: osstat = oscio();
  JSR OSCIO
  STA OSSTAT
;44: return osstat;
  LDA OSSTAT
  RTS
;45: }
;48: char osshut(osiocb) {
OSSHUT
  STA OSIOCB
;49: return oscall(#OSCLOS);
  LDA #$0C
  JSR OSCALL
  RTS
;50: }
;#end
;69: #include "terminal.c02"
;#begin "terminal.c02"
;3: char osline[39];   // the line, as it was typed
;6: char osup(oskey) {
OSUP
  STA OSKEY
;7: if (oskey - 'a' < 26) oskey = oskey & $DF;
  LDA OSKEY
  SEC
  SBC #$61
  CMP #$1A
  BCS F_0008
  LDA OSKEY
  AND #$DF
  STA OSKEY
F_0008
;8: return oskey;
  LDA OSKEY
  RTS
;9: }
;13: char ask() {
ASK
;14: osaim();
  JSR OSAIM
;15: osiocb = #OSEDIT;
  LDA #$00
  STA OSIOCB
;16: oslen = 40;
  LDA #$28
  STA OSLEN
;17: if (oscall(#OSRECD, &osline):- and osstat <> #OSLONG) osline[0] = #OSEOL;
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
;18: oslen = 0;
  LDA #$00
  STA OSLEN
;19: for (osidx = 0; osup(osline[osidx]) <> #OSEOL; osidx++) {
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
;20: if (oskey > ' ' and oslen < 15) {
  LDA OSKEY
  CMP #$20
  BCC F_000B
  BEQ F_000B
  LDA OSLEN
  CMP #$0F
  BCS F_000B
;21: osput(oskey, oslen);
  LDA OSKEY
  LDY OSLEN
  JSR OSPUT
;22: oslen++;
  INC OSLEN
;23: }
F_000B
;24: }
  JMP C_000A
X_000A
;25: osput(0, oslen);
  LDA #$00
  LDY OSLEN
  JSR OSPUT
;26: return oslen;
  LDA OSLEN
  RTS
;27: }
;#end
;70: #include "naming.c02"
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
;71: #include "reader.c02"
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
;62: char inchr() {
INCHR
;63: if (rdend) return rdline();
  LDA RDEND
  BEQ F_003B
  JSR RDLINE
  RTS
F_003B
;64: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;65: if (A:+ and A >= ' ') return rdnew;
  ORA #$00
  BMI F_003C
  CMP #$20
  BCC F_003C
  LDA RDNEW
  RTS
F_003C
;66: return rdcode(A);
  JSR RDCODE
  RTS
;67: }
;71: char inrow() {
INROW
;72: X = 0;
  LDA #$00
  TAX
;73: inchr();
  JSR INCHR
;74: while () {
C_003D
;75: page1[X] = A;
  STA PAGE1,X
;76: if (A = #EOL or A = #EOT or X = 255) return page1[X];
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
;77: X++;
  INX
;78: rdcode(rdcopy());
  JSR RDCOPY
  JSR RDCODE
;79: }
  JMP C_003D
X_003D
;80: }
  RTS
;#end
;72: #include "nesting.c02"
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
;60: void leave() {
LEAVE
;61: depth--;
  DEC DEPTH
;62: if (depth) rdback();
  LDA DEPTH
  BEQ F_0041
  JSR RDBACK
F_0041
;63: }
  RTS
;66: void open() {
OPEN
;67: fntype();
  JSR FNTYPE
;68: rdneed();
  JSR RDNEED
;69: fnkeep(&rdroot);
  LDY #>RDROOT
  LDX #<RDROOT
  JSR FNKEEP
;70: depth = 1;
  LDA #$01
  STA DEPTH
;71: }
  RTS
;74: char rdtry() {
RDTRY
;75: if (fnopen(#OSIN, #OSRDMD):-) return 0;
  LDA #$20
  LDY #$04
  JSR FNOPEN
  ORA #$00
  BPL F_0042
  LDA #$00
  RTS
F_0042
;76: return 1;
  LDA #$01
  RTS
;77: }
;80: void rdname() {
RDNAME
;81: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;82: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;83: }
  RTS
;86: char rdseek() {
RDSEEK
;87: fnnew(innam[0], innam[1]);
  LDA INNAM
  LDY INNAM+1
  JSR FNNEW
;88: rdname();
  JSR RDNAME
;89: fnrule();
  JSR FNRULE
;90: if (rdtry()) return 1;
  JSR RDTRY
  ORA #$00
  BEQ F_0043
  LDA #$01
  RTS
F_0043
;91: if (fnpath[0] = 'D' and fnpath[1] = '1') return 0;
  LDA FNPATH
  CMP #$44
  BNE F_0044
  LDA FNPATH+1
  CMP #$31
  BNE F_0044
  LDA #$00
  RTS
F_0044
;92: fnpath[0] = 'D';
  LDA #$44
  STA FNPATH
;93: fnpath[1] = '1';
  LDA #$31
  STA FNPATH+1
;94: return rdtry();
  JSR RDTRY
  RTS
;95: }
;99: char rdask() {
RDASK
;100: push tofile;
  LDA TOFILE
  PHA
;101: tofile = 0;
  LDA #$00
  STA TOFILE
;102: do {
T_0045
;103: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;104: outs(": ");
  LDY #>S_0046
  LDX #<S_0046
  JSR OUTS
;105: out(rdmark);
  LDA RDMARK
  JSR OUT
;106: rdname();
  JSR RDNAME
;107: ostext();
  JSR OSTEXT
;108: if (rdmark = '<') out('>'); else out(rdmark);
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
;109: outs(" is in which file? ");
  LDY #>S_0048
  LDX #<S_0048
  JSR OUTS
;110: if (!ask(&rdsaid)) break;
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_0049
  JMP X_0045
F_0049
;111: fntype(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR FNTYPE
;112: } while (!rdtry());
C_0045
  JSR RDTRY
  ORA #$00
  BEQ T_0045
X_0045
;113: pop tofile;
  PLA
  STA TOFILE
;114: return rdsaid[0];
  LDA RDSAID
  RTS
;115: }
;118: char enter(rdmark, rdnhi, rdnlo) {
ENTER
  STA RDMARK
  STY RDNHI
  STX RDNLO
;119: if (depth = 8) return #TODEEP;
  LDA DEPTH
  CMP #$08
  BNE F_004A
  LDA #$02
  RTS
F_004A
;120: rdsave();
  JSR RDSAVE
;121: if (!rdseek() and !rdask()) {
  JSR RDSEEK
  ORA #$00
  BNE F_004B
  JSR RDASK
  ORA #$00
  BNE F_004B
;122: rdback();
  JSR RDBACK
;123: return #NOFILE;
  LDA #$01
  RTS
;124: }
F_004B
;125: depth++;
  INC DEPTH
;126: rdopen();
  JSR RDOPEN
;127: return #OPENED;
  LDA #$00
  RTS
;128: }
;#end
;73: #include "writer.c02"
;#begin "writer.c02"
;3: zeropage char wrlast;   // the last character written
WRLAST  EQU $A4
;4: char wrname[15];        // the path of the unfinished output, or an empty string
;7: void wrsure() {
WRSURE
;8: if (osstat:+) return;
  LDA OSSTAT
  BMI F_004C
  RTS
F_004C
;9: fntype(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNTYPE
;10: fnsure();
  JSR FNSURE
;11: }
  RTS
;14: void wrsave() {
WRSAVE
;15: if (!wrpos) return;
  LDA WRPOS
  BNE F_004D
  RTS
F_004D
;16: osiocb = #OSOUT;
  LDA #$30
  STA OSIOCB
;17: oslen = wrpos;
  LDA WRPOS
  STA OSLEN
;18: wrpos = 0;
  LDA #$00
  STA WRPOS
;19: oscall(#OSWRIT, &wrbuf);
  LDA #$0B
  LDY #>WRBUF
  LDX #<WRBUF
  JSR OSCALL
;20: wrsure();
  JSR WRSURE
;21: }
  RTS
;24: void wrdrop() {
WRDROP
;25: if (!wrname[0]) return;
  LDA WRNAME
  BNE F_004E
  RTS
F_004E
;26: fntype(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNTYPE
;27: wrname[0] = 0;
  LDA #$00
  STA WRNAME
;28: osshut(#OSOUT);
  LDA #$30
  JSR OSSHUT
;29: fncall(#OSKILL);
  LDA #$21
  JSR FNCALL
;30: }
  RTS
;33: void wrdone() {
WRDONE
;34: wrsave();
  JSR WRSAVE
;35: osshut(#OSOUT);
  LDA #$30
  JSR OSSHUT
;36: wrsure();
  JSR WRSURE
;37: wrname[0] = 0;
  LDA #$00
  STA WRNAME
;38: tofile = 0;
  LDA #$00
  STA TOFILE
;39: }
  RTS
;42: void create() {
CREATE
;43: push Y, X;
  TYA
  PHA
  TXA
  PHA
;44: wrdrop();
  JSR WRDROP
;45: pop oslo, oshi;
  PLA
  STA OSLO
  PLA
  STA OSHI
;46: fntype(0, oshi, oslo);
  LDA #$00
  LDY OSHI
  LDX OSLO
  JSR FNTYPE
;47: if (depth and fnsame(&rdroot)) fnfail(" is the source");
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
;48: fnopen(#OSOUT, #OSWRMD);
  LDA #$30
  LDY #$08
  JSR FNOPEN
;49: fnsure();
  JSR FNSURE
;50: fnkeep(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNKEEP
;51: wrpos = 0;
  LDA #$00
  STA WRPOS
;52: wrlast = #EOL;
  LDA #$0A
  STA WRLAST
;53: }
  RTS
;57: void out(oskey) {
OUT
  STA OSKEY
;58: if (!tofile) {
  LDA TOFILE
  BNE F_0051
;59: osshow(oskey);
  LDA OSKEY
  JSR OSSHOW
;60: return;
  RTS
;61: }
F_0051
;62: wrlast = oskey;
  LDA OSKEY
  STA WRLAST
;63: if (A = #EOL) wrbyte(#OSEOL);
  CMP #$0A
  BNE F_0052
  LDA #$9B
  JSR WRBYTE
  JMP X_0052
F_0052
;64: else if (oskey:+) wrbyte(A);
  LDA OSKEY
  BMI F_0053
  JSR WRBYTE
  JMP X_0052
F_0053
;65: else wrbyte('?');
  LDA #$3F
  JSR WRBYTE
X_0052
;66: }
  RTS
;69: void finish() {
FINISH
;70: if (wrlast <> #EOL) wrbyte(#OSEOL);
  LDA WRLAST
  CMP #$0A
  BEQ F_0054
  LDA #$9B
  JSR WRBYTE
F_0054
;71: wrdone();
  JSR WRDONE
;72: }
  RTS
;#end
;74: #include "running.c02"
;#begin "running.c02"
;3: alias char osmtop = $02E6;   // the high byte of MEMTOP
OSMTOP  EQU $02E6
;6: void osinit() {
OSINIT
;7: tofile = 0;
  LDA #$00
  STA TOFILE
;8: depth = 0;
  LDA #$00
  STA DEPTH
;9: wrname[0] = 0;
  LDA #$00
  STA WRNAME
;10: memhi = osmtop;
  LDA OSMTOP
  STA MEMHI
;11: }
  RTS
;14: void quit() {
QUIT
;15: wrdrop();
  JSR WRDROP
;16: osshut(#OSIN);
  LDA #$20
  JSR OSSHUT
;17: osshut(#OSOUT);
  LDA #$30
  JSR OSSHUT
;18: osexit();
  JSR OSEXIT
;19: }
  RTS
;#end
;76: #pragma zeropage $B0   // the tool may have 80 bytes there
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
;46: alias char text = page2;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE2
;47: zeropage char textln;         // its length
TEXTLN  EQU $B4
;48: char name[6];                 // the last name that the parser took, filled up with zeros
;49: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $B5
;56: alias char line = page1;      // the piece in hand
LINE  EQU PAGE1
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
;110: inrow();
  JSR INROW
;111: }
  RTS
;114: char nextch() {
NEXTCH
;115: pos++;
  INC POS
;116: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_005A
  LDA POS
  BNE F_005A
T_005A
  JSR FILL
F_005A
;117: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;118: }
  RTS
;121: char skip() {
SKIP
;122: if (A <> ch) return 0;
  CMP CH
  BEQ F_005B
  LDA #$00
  RTS
F_005B
;123: nextch();
  JSR NEXTCH
;124: return 1;
  LDA #$01
  RTS
;125: }
;135: char place;        // the place that the message points at
;136: char msgnam[15];   // the name on the disk of the file that it is in
;139: void failh() {
FAILH
;140: mark(#HERE);
  LDA #$00
  JSR MARK
;141: A = #HERE;
  LDA #$00
;142: goto failat;
  JMP FAILAT
;143: }
;146: void failn() {
FAILN
;147: A = #ATNAME;
  LDA #$03
;148: goto failat;
  JMP FAILAT
;149: }
;152: void fail() {
FAIL
;153: A = #ATTOKN;
  LDA #$01
;154: goto failat;
  JMP FAILAT
;155: }
;158: void failat(place) {
FAILAT
  STA PLACE
;159: infile();
  JSR INFILE
;160: goto failin;
  JMP FAILIN
;161: }
;164: void failin() {
FAILIN
;165: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;166: where();
  JSR WHERE
;167: outs("error: ");
  LDY #>S_005C
  LDX #<S_005C
  JSR OUTS
;168: tell();
  JSR TELL
;169: quit();
  JSR QUIT
;170: }
  RTS
;173: void warn(place) {
WARN
  STA PLACE
;174: infile();
  JSR INFILE
;175: goto warnin;
  JMP WARNIN
;176: }
;179: void warnin() {
WARNIN
;180: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;181: where();
  JSR WHERE
;182: outs("warning: ");
  LDY #>S_005D
  LDX #<S_005D
  JSR OUTS
;183: tell();
  JSR TELL
;184: step(i);
  LDA I
  JSR STEP
;185: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;186: tofile = 1;
  LDA #$01
  STA TOFILE
;187: }
  RTS
;190: void infile() {
INFILE
;191: for (X = 15; X:+; X--) msgnam[X] = innam[X];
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
;192: }
  RTS
;195: void where() {
WHERE
;196: tofile = 0;
  LDA #$00
  STA TOFILE
;197: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;198: out(':');
  LDA #$3A
  JSR OUT
;199: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;200: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_005F
  INC I
F_005F
;201: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;202: out(':');
  LDA #$3A
  JSR OUT
;203: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;204: if (!i) colhi[X]++;
  LDA I
  BNE F_0060
  INC COLHI,X
F_0060
;205: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;206: outs(": ");
  LDY #>S_0061
  LDX #<S_0061
  JSR OUTS
;207: }
  RTS
;210: void tell() {
TELL
;211: for (i = 1; peek(i); i++) {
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
;212: select (A) {
;213: case '~':
  CMP #$7E
  BEQ T_0064
  JMP F_0064
T_0064
;214: out('\'');
  LDA #$27
  JSR OUT
;215: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;216: out('\'');
  LDA #$27
  JSR OUT
  JMP X_0063
F_0064
;217: case '^': outs(&text);
  CMP #$5E
  BEQ T_0065
  JMP F_0065
T_0065
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_0063
F_0065
;218: default: out(A);
  JSR OUT
;219: }
X_0063
;220: }
  JMP C_0062
X_0062
;221: outeol();
  JSR OUTEOL
;222: }
  RTS
;225: void badchr() {
BADCHR
;226: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;227: }
  RTS
;230: zeropage char base;           // of the number
BASE  EQU $BB
;231: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $BC
SUMHI  EQU $BD
;232: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $BE
;234: char invert, highs;           // #pragma ascii: $20 to swap the case, $80 to set bit 7
;237: const char escape = "befnrtv\"'\\";
;238: const char meant = "\b\e\f\n\r\t\v\"'\\";
;241: char digit() {
DIGIT
;242: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0066
  RTS
F_0066
;243: if (ch | $20 - 'a' < 26) return A + 10;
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
;244: return 36;
  LDA #$24
  RTS
;245: }
;248: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;249: sumhi = 0;
  LDA #$00
  STA SUMHI
;250: for (i = base; i; i--) {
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
;251: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;252: if (A < numlo) {
  CMP NUMLO
  BCS F_0069
;253: sumhi++;
  INC SUMHI
;254: if (!sumhi) break;
  LDA SUMHI
  BNE F_006A
  JMP X_0068
F_006A
;255: }
F_0069
;256: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;257: if (A < numhi) break;
  CMP NUMHI
  BCS F_006B
  JMP X_0068
F_006B
;258: }
  JMP C_0068
X_0068
;259: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_006C
  JSR FAIL
  DC "a number is at most 65535",$00
F_006C
;260: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;261: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;262: }
  RTS
;265: void number(base) {
NUMBER
  STA BASE
;266: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;267: numlo = 0;
  LDA #$00
  STA NUMLO
;268: numhi = 0;
  LDA #$00
  STA NUMHI
;269: do {
T_006D
;270: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_006E
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_006E
;271: accrue(A);
  JSR ACCRUE
;272: nextch();
  JSR NEXTCH
;273: } while (digit() < 36);
C_006D
  JSR DIGIT
  CMP #$24
  BCC T_006D
X_006D
;274: }
  RTS
;277: char unesc() {
UNESC
;278: for (X = 0; escape[X]; X++) {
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
;279: if (A = ch) return meant[X];
  CMP CH
  BNE F_0070
  LDA MEANT,X
  RTS
F_0070
;280: }
  JMP C_006F
X_006F
;281: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;282: }
  RTS
;285: char native() {
NATIVE
;286: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_0071
  LDA CH
  RTS
F_0071
;287: if (digit() - 10 < 26) return ch ^ invert | highs;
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
;288: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;289: }
;292: void quoted() {
QUOTED
;293: quote = ch;
  LDA CH
  STA QUOTE
;294: textln = 0;
  LDA #$00
  STA TEXTLN
;295: while (nextch() <> quote) {
C_0073
  JSR NEXTCH
  CMP QUOTE
  BNE T_0073
  JMP X_0073
T_0073
;296: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_0074
  JSR FAIL
  DC "the closing quote is missing",$00
F_0074
;297: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_0075
  JSR BADCHR
F_0075
;298: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_0076
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_0076
;299: text[textln] = (skip('\\')) ? unesc() : native();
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
;300: textln++;
  INC TEXTLN
;301: }
  JMP C_0073
X_0073
;302: nextch();
  JSR NEXTCH
;303: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;304: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;305: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_0078
  RTS
F_0078
;306: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_0079
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_0079
;307: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;308: numlo = text[0];
  LDA TEXT
  STA NUMLO
;309: numhi = 0;
  LDA #$00
  STA NUMHI
;310: }
  RTS
;314: char keyat[#KEYS];    // where each word begins in keywds
;315: char keynxt[#KEYS];   // the next of its chain, or 0
;316: char keyby[26];       // the first of each chain, from 1 for A
;319: void inikey() {
INIKEY
;320: for (X = 26; X; X--) keyby[X] = 0;
  LDA #$1A
  TAX
L_007A
  TXA
  BNE T_007A
  JMP X_007A
C_007A
  DEX
  JMP L_007A
T_007A
  LDA #$00
  STA KEYBY,X
  JMP C_007A
X_007A
;321: Y = 0;
  LDA #$00
  TAY
;322: for (token = 1; token < #KEYS; token++) {
  LDA #$01
  STA TOKEN
L_007B
  LDA TOKEN
  CMP #$20
  BCC T_007B
  JMP X_007B
C_007B
  INC TOKEN
  JMP L_007B
T_007B
;323: keyat[token] = Y;
  TYA
  LDX TOKEN
  STA KEYAT,X
;324: i = keywds[Y] & $1F;
  LDA KEYWDS,Y
  AND #$1F
  STA I
;325: keynxt[token] = keyby[i];
  LDX I
  LDA KEYBY,X
  LDX TOKEN
  STA KEYNXT,X
;326: keyby[i] = token;
  LDA TOKEN
  LDX I
  STA KEYBY,X
;327: while (keywds[Y]) Y++;
C_007C
  LDA KEYWDS,Y
  BNE T_007C
  JMP X_007C
T_007C
  INY
  JMP C_007C
X_007C
;328: Y++;
  INY
;329: }
  JMP C_007B
X_007B
;330: }
  RTS
;333: void commnt() {
COMMNT
;334: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;335: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_007D
;336: while (nextch() <> #EOL);
C_007E
  JSR NEXTCH
  CMP #$0A
  BNE T_007E
  JMP X_007E
T_007E
  JMP C_007E
X_007E
;337: return;
  RTS
;338: }
F_007D
;339: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_007F
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_007F
;340: do {
T_0080
;341: while (ch <> '*') {
C_0081
  LDA CH
  CMP #$2A
  BNE T_0081
  JMP X_0081
T_0081
;342: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_0082
  JSR FAIL
  DC "this comment is never closed",$00
F_0082
;343: nextch();
  JSR NEXTCH
;344: }
  JMP C_0081
X_0081
;345: } while (nextch() <> '/');
C_0080
  JSR NEXTCH
  CMP #$2F
  BNE T_0080
X_0080
;346: nextch();
  JSR NEXTCH
;347: }
  RTS
;350: char blanks() {
BLANKS
;351: while () {
C_0083
;352: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_0084
  CMP #$09
  BNE F_0084
T_0084
  JSR NEXTCH
  JMP X_0084
F_0084
;353: else if (A = '/') commnt();
  CMP #$2F
  BNE F_0085
  JSR COMMNT
  JMP X_0084
F_0085
;354: else return;
  RTS
X_0084
;355: }
  JMP C_0083
X_0083
;356: }
  RTS
;359: char upper() {
UPPER
;360: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_0086
  CMP #$7B
  BCS F_0086
  SEC
  SBC #$20
  RTS
F_0086
;361: }
  RTS
;364: char findky() {
FINDKY
;365: X = word[0] & $1F;
  LDA WORD
  AND #$1F
  TAX
;366: for (token = keyby[X]; token; token = keynxt[token]) {
  LDA KEYBY,X
  STA TOKEN
L_0087
  LDA TOKEN
  BNE T_0087
  JMP X_0087
C_0087
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
  JMP L_0087
T_0087
;367: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;368: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0088
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_0088
  JMP X_0088
C_0088
  INX
  JMP L_0088
T_0088
;369: if (!A) return token;
  ORA #$00
  BNE F_0089
  LDA TOKEN
  RTS
F_0089
;370: Y++;
  INY
;371: }
  JMP C_0088
X_0088
;372: }
  JMP C_0087
X_0087
;373: return #TNAME;
  LDA #$61
  RTS
;374: }
;377: void letter() {
LETTER
;378: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_008A
  RTS
F_008A
;379: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;380: wordln++;
  INC WORDLN
;381: word[wordln] = 0;
  LDA #$00
  LDX WORDLN
  STA WORD,X
;382: }
  RTS
;385: void getwrd() {
GETWRD
;386: do {
T_008B
;387: letter();
  JSR LETTER
;388: nextch();
  JSR NEXTCH
;389: } while (digit() < 36);
C_008B
  JSR DIGIT
  CMP #$24
  BCC T_008B
X_008B
;390: token = findky();
  JSR FINDKY
  STA TOKEN
;391: }
  RTS
;394: void punct() {
PUNCT
;395: for (X = 0; single[X] <> ch; X++) {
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
;396: if (!A) badchr();
  ORA #$00
  BNE F_008D
  JSR BADCHR
F_008D
;397: }
  JMP C_008C
X_008C
;398: token = A;
  STA TOKEN
;399: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_008E
  JMP NEXTCH
F_008E
;400: nextch();
  JSR NEXTCH
;401: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_008F
  LDA PAIR1,X
  BNE T_008F
  JMP X_008F
C_008F
  INX
  JMP L_008F
T_008F
;402: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_0090
  LDA PAIR2,X
  CMP CH
  BNE F_0090
;403: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;404: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_0091
  JSR FAIL
  DC "write <> for not equal",$00
F_0091
;405: goto nextch;
  JMP NEXTCH
;406: }
F_0090
;407: }
  JMP C_008F
X_008F
;408: }
  RTS
;411: void advanc() {
ADVANC
;412: echo();
  JSR ECHO
;413: mark(#AFTER);
  LDA #$02
  JSR MARK
;414: wordln = 0;
  LDA #$00
  STA WORDLN
;415: while (blanks() = #EOL) nextch();
C_0092
  JSR BLANKS
  CMP #$0A
  BEQ T_0092
  JMP X_0092
T_0092
  JSR NEXTCH
  JMP C_0092
X_0092
;416: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_0093
;417: token = #TEND;
  LDA #$00
  STA TOKEN
;418: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;419: return;
  RTS
;420: }
F_0093
;421: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;422: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_0094
;423: shown++;
  INC SHOWN
;424: showat = pos;
  LDA POS
  STA SHOWAT
;425: }
F_0094
;426: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_0095
  LDA #$0A
  JSR NUMBER
  JMP X_0095
F_0095
;427: else if (A < 36) getwrd();
  CMP #$24
  BCS F_0096
  JSR GETWRD
  JMP X_0095
F_0096
;428: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_0097
  LDA #$10
  JSR NUMBER
  JMP X_0095
F_0097
;429: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_0098
  LDA #$02
  JSR NUMBER
  JMP X_0095
F_0098
;430: else if (ch = '"' or ch = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_0099
  LDA CH
  CMP #$27
  BNE F_0099
T_0099
  JSR QUOTED
  JMP X_0095
F_0099
;431: else punct();
  JSR PUNCT
X_0095
;432: }
  RTS
;435: char accept() {
ACCEPT
;436: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_009A
  LDA #$00
  RTS
F_009A
;437: advanc();
  JSR ADVANC
;438: return 1;
  LDA #$01
  RTS
;439: }
;442: void expect() {
EXPECT
;443: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_009B
  JMP ADVANC
F_009B
;444: text[0] = A;
  STA TEXT
;445: text[1] = 0;
  LDA #$00
  STA TEXT+1
;446: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;447: }
  RTS
;450: void toname() {
TONAME
;451: X = 6;
  LDA #$06
  TAX
;452: do {
T_009C
;453: X--;
  DEX
;454: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_009D
  LDA WORD,X
  STA NAME,X
  JMP X_009D
F_009D
  LDA #$00
  STA NAME,X
X_009D
;455: } while (X);
C_009C
  TXA
  BNE T_009C
X_009C
;456: }
  RTS
;459: void anynam() {
ANYNAM
;460: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_009E
  JSR FAIL
  DC "expected a name",$00
F_009E
;461: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_009F
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_009F
;462: toname();
  JSR TONAME
;463: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;464: advanc();
  JSR ADVANC
;465: }
  RTS
;468: void getnam() {
GETNAM
;469: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00A0
  LDA TOKEN
  CMP #$61
  BEQ F_00A0
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00A0
;470: anynam();
  JSR ANYNAM
;471: lookup();
  JSR LOOKUP
;472: }
  RTS
;475: void endlin() {
ENDLIN
;476: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;477: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00A1
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00A1
;478: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;479: echo();
  JSR ECHO
;480: }
  RTS
;487: #define TABLE 56   // its most pages
TABLE  EQU $38
;493: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;497: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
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
;506: #define TYPED  $40   // it is a struct, a struct type or a member
TYPED  EQU $40
;507: #define TRACED $80   // it says where it was declared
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
T_00A2
;525: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;526: X++;
  INX
;527: } while (X);
C_00A2
  TXA
  BNE T_00A2
X_00A2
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
C_00A3
  LDA SYMHI
  BNE T_00A3
  JMP X_00A3
T_00A3
;548: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;549: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00A4
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00A4
  JMP X_00A4
C_00A4
  INX
  JMP L_00A4
T_00A4
;550: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00A5
  RTS
F_00A5
;551: }
  JMP C_00A4
X_00A4
;552: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;553: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;554: }
  JMP C_00A3
X_00A3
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
L_00A6
  TXA
  BPL T_00A6
  JMP X_00A6
C_00A6
  DEX
  JMP L_00A6
T_00A6
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00A6
X_00A6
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
  BEQ F_00A7
  RTS
F_00A7
;575: althi++;
  INC ALTHI
;576: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00A8
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00A8
T_00A8
;577: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;578: }
F_00A8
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
L_00A9
  LDA I
  CMP #$06
  BCC T_00A9
  JMP X_00A9
C_00A9
  INC I
  JMP L_00A9
T_00A9
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00A9
X_00A9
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
  BEQ F_00AA
  LDA #$00
  JSR GROW
  JMP X_00AA
F_00AA
  LDX I
  LDA COLLO,X
  JSR GROW
X_00AA
;603: }
  RTS
;606: void append() {
APPEND
;607: X = A;
  TAX
;608: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00AB
;609: nvalue++;
  INC NVALUE
;610: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00AC
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00AC
;611: }
F_00AB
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
L_00AD
  LDX I
  LDA TEXT,X
  BNE T_00AD
  JMP X_00AD
C_00AD
  INC I
  JMP L_00AD
T_00AD
  JSR APPEND
  JMP C_00AD
X_00AD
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
  BEQ F_00AE
  JSR FAILN
  DC "~ is already declared",$00
F_00AE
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
  BEQ F_00AF
  LDA KIND
  RTS
F_00AF
;649: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;650: }
  RTS
;653: void needfn() {
NEEDFN
;654: if (!symhi) {
  LDA SYMHI
  BNE F_00B0
;655: declar();
  JSR DECLAR
;656: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00B1
  LDA #$03
  JSR TRACE
F_00B1
;657: settle(#CODE);
  LDA #$07
  JSR SETTLE
;658: }
F_00B0
;659: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00B2
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00B2
;660: }
  RTS
;663: void needvr() {
NEEDVR
;664: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00B3
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00B3
;665: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00B4
  LDA KIND
  CMP #$07
  BNE F_00B4
T_00B4
  JSR NOTVAR
F_00B4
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
  BEQ F_00B5
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00B5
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
  BCS F_00B6
  LDA #$01
  JMP X_00B6
F_00B6
  LDA #$00
X_00B6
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
L_00B7
  LDA MNEMS,X
  BNE T_00B7
  JMP X_00B7
C_00B7
  INX
  JMP L_00B7
T_00B7
  JSR OUT
  JMP C_00B7
X_00B7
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
L_00B8
  TXA
  CMP #$08
  BCS F_00B8
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00B8
F_00B8
  JMP X_00B8
C_00B8
  INX
  JMP L_00B8
T_00B8
  JSR OUT
  JMP C_00B8
X_00B8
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
  LDY #>S_00B9
  LDX #<S_00B9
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
  BEQ F_00BA
  LDA I
  JSR OUTHEX
F_00BA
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
  LDY #>S_00BB
  LDX #<S_00BB
  JSR OUTS
;770: datum++;
  INC DATUM
;771: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00BC
  LDA #$00
  JMP X_00BC
F_00BC
  LDA #$01
X_00BC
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
  LDY #>S_00BD
  LDX #<S_00BD
  JSR OUTS
;780: }
  RTS
;783: void unquot() {
UNQUOT
;784: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00BE
  LDA #$22
  JSR OUT
F_00BE
;785: inquot = 0;
  LDA #$00
  STA INQUOT
;786: }
  RTS
;790: char plain() {
PLAIN
;791: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00BF
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00BF
  LDA DATUM
  CMP #$22
  BEQ F_00BF
  CMP #$5C
  BEQ F_00BF
  CMP #$2A
  BEQ F_00BF
  LDA #$01
  RTS
F_00BF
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
  BNE F_00C0
  JSR DCEND
F_00C0
;798: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00C1
  JSR PUTDC
  JMP X_00C1
F_00C1
;799: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00C2
  JSR PLAIN
  ORA #$00
  BNE F_00C2
T_00C2
;800: unquot();
  JSR UNQUOT
;801: out(',');
  LDA #$2C
  JSR OUT
;802: }
F_00C2
X_00C1
;803: dcfill++;
  INC DCFILL
;804: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00C3
;805: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00C4
  LDA #$22
  JSR OUT
F_00C4
;806: inquot = 1;
  LDA #$01
  STA INQUOT
;807: out(datum);
  LDA DATUM
  JSR OUT
;808: } else puthex(datum, 0);
  JMP X_00C3
F_00C3
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00C3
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
;820: zeropage char nextlo, nexthi;   // the walk's next entry
NEXTLO  EQU $D1
NEXTHI  EQU $D2
;821: char origin;                    // the number of the file of the entry in hand
;822: char fillo, filhi;              // the chain of source files
;826: char walk() {
WALK
;827: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00C5
  LDA NEXTHI
  CMP ALTHI
  BNE F_00C5
  LDA #$00
  RTS
F_00C5
;828: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;829: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;830: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;831: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;832: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;833: step(#EMORE);
  LDA #$0B
  JSR STEP
;834: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00C6
  LDA #$03
  JSR STEP
F_00C6
;835: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00C7
;836: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;837: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;838: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;839: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;840: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;841: step(4);
  LDA #$04
  JSR STEP
;842: }
F_00C7
;843: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;844: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00C8
;845: step(nvalue);
  LDA NVALUE
  JSR STEP
;846: step(1);
  LDA #$01
  JSR STEP
;847: }
F_00C8
;848: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;849: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;850: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;851: return 1;
  LDA #$01
  RTS
;852: }
;855: void enrol() {
ENROL
;856: name[0] = fileno;
  LDA FILENO
  STA NAME
;857: linklo = fillo;
  LDA FILLO
  STA LINKLO
;858: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;859: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;860: for (i = 0; i < 16; i++) append(innam[i]);
  LDA #$00
  STA I
L_00C9
  LDA I
  CMP #$10
  BCC T_00C9
  JMP X_00C9
C_00C9
  INC I
  JMP L_00C9
T_00C9
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_00C9
X_00C9
;861: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;862: fillo = newlo;
  LDA NEWLO
  STA FILLO
;863: filhi = newhi;
  LDA NEWHI
  STA FILHI
;864: }
  RTS
;867: void blame() {
BLAME
;868: for (X = 5; X:+; X--) name[X] = field(X + #ENAME);
  LDA #$05
  TAX
L_00CA
  TXA
  BPL T_00CA
  JMP X_00CA
C_00CA
  DEX
  JMP L_00CA
T_00CA
  STX R_00CB
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_00CB
  STA NAME,X
  JMP C_00CA
X_00CA
;869: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;870: while (peek(#ENAME) <> origin) {
C_00CC
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_00CC
  JMP X_00CC
T_00CC
;871: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;872: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;873: ptrlo = i;
  LDA I
  STA PTRLO
;874: }
  JMP C_00CC
X_00CC
;875: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
  TAX
L_00CD
  TXA
  BPL T_00CD
  JMP X_00CD
C_00CD
  DEX
  JMP L_00CD
T_00CD
  STX R_00CE
  TXA
  CLC
  ADC #$0B
  JSR PEEK
  LDX R_00CE
  STA MSGNAM,X
  JMP C_00CD
X_00CD
;876: place = #ATNAME;
  LDA #$03
  STA PLACE
;877: }
  RTS
;881: char donelo, donehi;  // the first entry that has not been laid out
;882: char padded;          // how many empty bytes end the program
;883: char ram;             // whether there is a rambase
;884: char baslo, bashi;    // that address
;885: char ramlo, ramhi;    // the next free one
;886: char ramend;          // whether that has gone past $FFFF
;887: char split;           // whether there is a writebase
;888: char wbaslo, wbashi;  // that address
;891: char inram(i) {
INRAM
  STA I
;892: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
  LDA I
  AND #$01
  CMP #$00
  BNE F_00CF
  LDA I
  AND #$04
  CMP #$00
  BNE F_00CF
  LDA I
  AND #$02
  BEQ F_00CF
  LDA RAM
  RTS
F_00CF
;893: return 0;
  LDA #$00
  RTS
;894: }
;897: char twofac() {
TWOFAC
;898: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00D0
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00D0
;899: }
  RTS
;902: void putwrt() {
PUTWRT
;903: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_00D1
  JSR TWOFAC
  ORA #$00
  BNE F_00D1
T_00D1
  RTS
F_00D1
;904: out('-');
  LDA #$2D
  JSR OUT
;905: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;906: out('+');
  LDA #$2B
  JSR OUT
;907: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;908: }
  RTS
;911: void rampas(i) {
RAMPAS
  STA I
;912: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;913: if (A >= i) return;
  CMP I
  BCC F_00D2
  RTS
F_00D2
;914: ramhi++;
  INC RAMHI
;915: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00D3
  INC RAMEND
F_00D3
;916: }
  RTS
;919: void atram() {
ATRAM
;920: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_00D4
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_00D4
;921: putsym();
  JSR PUTSYM
;922: outs("  EQU ");
  LDY #>S_00D5
  LDX #<S_00D5
  JSR OUTS
;923: hexlin(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR HEXLIN
;924: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;925: if (ramend) {
  LDA RAMEND
  BEQ F_00D6
;926: blame();
  JSR BLAME
;927: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;928: }
F_00D6
;929: rampas(1);
  LDA #$01
  JSR RAMPAS
;930: }
  RTS
;933: void athere() {
ATHERE
;934: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_00D7
  LDY #>S_00D8
  LDX #<S_00D8
  JSR OUTLN
F_00D7
;935: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;936: symlab();
  JSR SYMLAB
;937: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;938: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_00D9
;939: room(nvalue);
  LDA NVALUE
  JSR ROOM
;940: return;
  RTS
;941: }
F_00D9
;942: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;943: do {
T_00DA
;944: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;945: step(1);
  LDA #$01
  JSR STEP
;946: nvalue--;
  DEC NVALUE
;947: } while (nvalue <> $FF);
C_00DA
  LDA NVALUE
  CMP #$FF
  BNE T_00DA
X_00DA
;948: dcend();
  JSR DCEND
;949: }
  RTS
;952: void layout() {
LAYOUT
;953: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;954: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;955: while (walk()) {
C_00DB
  JSR WALK
  ORA #$00
  BNE T_00DB
  JMP X_00DB
T_00DB
;956: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_00DC
  JMP C_00DB
F_00DC
;957: outs(";#at ");
  LDY #>S_00DD
  LDX #<S_00DD
  JSR OUTS
;958: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;959: out(' ');
  LDA #$20
  JSR OUT
;960: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;961: outeol();
  JSR OUTEOL
;962: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_00DE
  JSR ATRAM
  JMP X_00DE
F_00DE
  JSR ATHERE
X_00DE
;963: }
  JMP C_00DB
X_00DB
;964: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;965: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;966: }
  RTS
;973: #define DEEPST 20   // this keeps the compiler's recursion within the 6502's stack
DEEPST  EQU $14
;976: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;978: char fkind[#DEEPST];                    // the frames, from 1: what each is,
;979: char ownlo[#DEEPST], ownhi[#DEEPST];    // its number or entry,
;980: char tstlo[#DEEPST], tsthi[#DEEPST];    // and the number of its latest test
;981: zeropage char level;                    // the innermost frame
LEVEL  EQU $D3
;982: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $D4
SERHI  EQU $D5
;983: char label = "L_0000";                  // the label that was spelled last
;984: const char hexits = "0123456789ABCDEF"; // the digits of its number
;987: void fresh() {
FRESH
;988: serlo++;
  INC SERLO
;989: if (!serlo) serhi++;
  LDA SERLO
  BNE F_00DF
  INC SERHI
F_00DF
;990: }
  RTS
;993: void retest() {
RETEST
;994: fresh();
  JSR FRESH
;995: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;996: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;997: }
  RTS
;1000: void begin(i) {
BEGIN
  STA I
;1001: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_00E0
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00E0
;1002: level++;
  INC LEVEL
;1003: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;1004: noflow();
  JSR NOFLOW
;1005: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_00E1
;1006: retest();
  JSR RETEST
;1007: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1008: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1009: } else {
  JMP X_00E1
F_00E1
;1010: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1011: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1012: }
X_00E1
;1013: }
  RTS
;1016: void recall() {
RECALL
;1017: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;1018: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;1019: }
  RTS
;1022: void digits(i) {
DIGITS
  STA I
;1023: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;1024: X = A;
  TAX
;1025: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1026: Y++;
  INY
;1027: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;1028: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1029: }
  RTS
;1032: void spell() {
SPELL
;1033: label[0] = A;
  STA LABEL
;1034: select (A) {
;1035: case 'T', 'F':
  CMP #$54
  BEQ T_00E3
  CMP #$46
  BEQ T_00E3
  JMP F_00E3
T_00E3
;1036: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00E2
F_00E3
;1037: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00E4
  CMP #$43
  BEQ T_00E4
  CMP #$4C
  BEQ T_00E4
  JMP F_00E4
T_00E4
;1038: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00E2
F_00E4
;1039: default:
;1040: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1041: }
X_00E2
;1042: pop i;
  PLA
  STA I
;1043: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1044: pop i;
  PLA
  STA I
;1045: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1046: }
  RTS
;1049: void loose(i) {
LOOSE
  STA I
;1050: fresh();
  JSR FRESH
;1051: spell(i);
  LDA I
  JSR SPELL
;1052: }
  RTS
;1055: void onlab() {
ONLAB
;1056: putop(A);
  JSR PUTOP
;1057: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1058: }
  RTS
;1061: void branch(mnem) {
BRANCH
  STA MNEM
;1062: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1063: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1064: depart();
  JSR DEPART
;1065: }
  RTS
;1068: void jump(i) {
JUMP
  STA I
;1069: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_00E5
  LDA #$28
  LDY I
  JSR BRANCH
F_00E5
;1070: }
  RTS
;1073: void define() {
DEFINE
;1074: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1075: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1076: arrive();
  JSR ARRIVE
;1077: reach = 1;
  LDA #$01
  STA REACH
;1078: }
  RTS
;1081: char around(i) {
AROUND
  STA I
;1082: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_00E6
  TXA
  BEQ F_00E6
  LDA FKIND,X
  CMP I
  BCC T_00E6
F_00E6
  JMP X_00E6
C_00E6
  DEX
  JMP L_00E6
T_00E6
  JMP C_00E6
X_00E6
;1083: return X;
  TXA
  RTS
;1084: }
;1087: void beglab() {
BEGLAB
;1088: begin(A);
  JSR BEGIN
;1089: advanc();
  JSR ADVANC
;1090: }
  RTS
;1093: void endlab() {
ENDLAB
;1094: define('X');
  LDA #$58
  JSR DEFINE
;1095: level--;
  DEC LEVEL
;1096: }
  RTS
;1107: #define LOSTA  $10   // A is lost
LOSTA  EQU $10
;1108: #define LOSTX  $20   // X is lost
LOSTX  EQU $20
;1109: #define ALLOFA $11   // A is watched, or lost
ALLOFA  EQU $11
;1111: zeropage char regs;     // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $D6
;1112: char reads;             // the lost bits of those read since the head of a loop began
;1113: char atfork[#DEEPST];   // for each frame: regs at its latest branch,
;1114: char atexit[#DEEPST];   // regs on the ways to its exit,
;1115: char needs[#DEEPST];    // and a loop's reads
;1118: const char watchs = {0, $01, $02, $04};
;1119: const char losts = {0, #LOSTA, #LOSTX, $40};
;1122: void unset() {
UNSET
;1123: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1124: }
  RTS
;1127: void given() {
GIVEN
;1128: X = A;
  TAX
;1129: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1130: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1131: }
  RTS
;1134: void spoil() {
SPOIL
;1135: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_00E7
  LDA #$11
  JSR UNSET
F_00E7
;1136: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_00E8
  LDA MNEM
  CMP #$21
  BCC F_00E8
  BEQ F_00E8
T_00E8
  RTS
F_00E8
;1137: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_00E9
  LDA #$01
  JMP X_00E9
F_00E9
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_00E9
  TAX
;1138: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_00EA
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_00EA
;1139: }
  RTS
;1142: void resta() {
RESTA
;1143: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1144: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1145: }
  RTS
;1148: void rname() {
RNAME
;1149: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_00EB
  LDA #$41
  JMP X_00EB
F_00EB
  SEC
  SBC #$02
  CLC
  ADC #$58
X_00EB
  STA NAME
;1150: name[1] = 0;
  LDA #$00
  STA NAME+1
;1151: }
  RTS
;1154: void isread(i) {
ISREAD
  STA I
;1155: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_00EC
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_00EC
;1156: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_00ED
;1157: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_00EE
  LDA #$11
  JSR UNSET
F_00EE
;1158: return;
  RTS
;1159: }
F_00ED
;1160: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1161: rname(i);
  LDA I
  JSR RNAME
;1162: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1163: }
  RTS
;1166: void noflow() {
NOFLOW
;1167: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1168: atexit[X] = A;
  STA ATEXIT,X
;1169: }
  RTS
;1172: void depart() {
DEPART
;1173: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_00EF
  RTS
F_00EF
;1174: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_00F0
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_00F0
F_00F0
;1175: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_00F1
  CMP #$43
  BNE F_00F1
T_00F1
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_00F1
X_00F0
;1176: }
  RTS
;1179: void arrive() {
ARRIVE
;1180: if (!reach) regs = 0;
  LDA REACH
  BNE F_00F2
  LDA #$00
  STA REGS
F_00F2
;1181: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_00F3
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_00F3
F_00F3
;1182: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_00F4
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_00F4
X_00F3
;1183: }
  RTS
;1186: void cycled() {
CYCLED
;1187: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_00F5
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_00F5
;1188: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_00F6
  LDA #$02
  JSR RNAME
  JMP X_00F6
F_00F6
  LDA #$03
  JSR RNAME
X_00F6
;1189: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1190: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1191: }
F_00F5
;1192: }
  RTS
;1197: void review() {
REVIEW
;1198: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1199: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1200: while (walk()) {
C_00F7
  JSR WALK
  ORA #$00
  BNE T_00F7
  JMP X_00F7
T_00F7
;1201: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_00F8
  LDA NFLAGS
  AND #$20
  BEQ F_00F8
T_00F8
  JMP C_00F7
F_00F8
;1202: blame();
  JSR BLAME
;1203: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_00F9
  JMP C_00F7
F_00F9
;1204: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_00FA
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_00FA
F_00FA
;1205: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_00FA
;1206: }
  JMP C_00F7
X_00F7
;1207: }
  RTS
;1215: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $D7
OPHI  EQU $D8
;1216: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $D9
;1217: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $DA
;1218: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $DB
;1219: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $DC
;1220: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $DD
IDXHI  EQU $DE
;1221: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $DF
;1222: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1224: char stowed[71];              // operands that wait: three targets, four arrays and a half
;1225: zeropage char shelf;          // how many bytes of it are taken
SHELF  EQU $E0
;1226: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $E1
;1227: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $E2
SAVHI  EQU $E3
;1230: void setlit(opval) {
SETLIT
  STA OPVAL
;1231: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1232: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1233: }
  RTS
;1236: void setvar() {
SETVAR
;1237: setlit(A);
  JSR SETLIT
;1238: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1239: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1240: opkind = kind;
  LDA KIND
  STA OPKIND
;1241: }
  RTS
;1244: void stow() {
STOW
;1245: Y = shelf;
  LDA SHELF
  TAY
;1246: for (X = 0; X < 9; X++) {
  LDA #$00
  TAX
L_00FB
  TXA
  CMP #$09
  BCC T_00FB
  JMP X_00FB
C_00FB
  INX
  JMP L_00FB
T_00FB
;1247: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1248: Y++;
  INY
;1249: }
  JMP C_00FB
X_00FB
;1250: shelf = Y;
  TYA
  STA SHELF
;1251: }
  RTS
;1254: void unstow() {
UNSTOW
;1255: Y = shelf;
  LDA SHELF
  TAY
;1256: for (X = 8; X:+; X--) {
  LDA #$08
  TAX
L_00FC
  TXA
  BPL T_00FC
  JMP X_00FC
C_00FC
  DEX
  JMP L_00FC
T_00FC
;1257: Y--;
  DEY
;1258: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1259: }
  JMP C_00FC
X_00FC
;1260: shelf = Y;
  TYA
  STA SHELF
;1261: }
  RTS
;1264: char iswide() {
ISWIDE
;1265: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_00FD
  LDA #$01
  RTS
F_00FD
;1266: return 0;
  LDA #$00
  RTS
;1267: }
;1270: void pick(i) {
PICK
  STA I
;1271: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_00FE
;1272: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_00FF
  INC OPVAL
F_00FF
;1273: } else if (ophi) opform = i;
  JMP X_00FE
F_00FE
  LDA OPHI
  BEQ F_0100
  LDA I
  STA OPFORM
  JMP X_00FE
F_0100
;1274: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0101
  LDA OPLO
  STA OPVAL
F_0101
X_00FE
;1275: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1276: }
  RTS
;1279: void putref(datum) {
PUTREF
  STA DATUM
;1280: if (!Y) {
  TYA
  BNE F_0102
;1281: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1282: return;
  RTS
;1283: }
F_0102
;1284: putnam();
  JSR PUTNAM
;1285: if (!datum) return;
  LDA DATUM
  BNE F_0103
  RTS
F_0103
;1286: out('+');
  LDA #$2B
  JSR OUT
;1287: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1288: }
  RTS
;1291: void putopd() {
PUTOPD
;1292: if (opform and opform <> '(') out(opform);
  LDA OPFORM
  BEQ F_0104
  LDA OPFORM
  CMP #$28
  BEQ F_0104
  LDA OPFORM
  JSR OUT
F_0104
;1293: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0105
  LDA OPFORM
  BEQ F_0105
  LDA OPVAL
  BEQ F_0105
T_0105
;1294: out('(');
  LDA #$28
  JSR OUT
;1295: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1296: out(')');
  LDA #$29
  JSR OUT
;1297: } else putref(opval, ophi, oplo);
  JMP X_0105
F_0105
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0105
;1298: }
  RTS
;1301: void puthlf(i) {
PUTHLF
  STA I
;1302: stow();
  JSR STOW
;1303: pick(i);
  LDA I
  JSR PICK
;1304: putopd();
  JSR PUTOPD
;1305: unstow();
  JSR UNSTOW
;1306: }
  RTS
;1309: char idxreg() {
IDXREG
;1310: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_0106
  LDA #$03
  RTS
F_0106
;1311: return #KX;
  LDA #$02
  RTS
;1312: }
;1315: void toidx() {
TOIDX
;1316: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0107
  JSR SAVE
F_0107
;1317: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1318: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1319: }
  RTS
;1322: void index() {
INDEX
;1323: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_0108
  JMP TOIDX
F_0108
;1324: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0109
  RTS
F_0109
;1325: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_010A
  JSR SAVE
F_010A
;1326: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1327: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1328: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_010B
  LDA #$23
  JSR OUT
F_010B
;1329: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1330: outeol();
  JSR OUTEOL
;1331: }
  RTS
;1334: void apply() {
APPLY
;1335: push A;
  PHA
;1336: index();
  JSR INDEX
;1337: pop mnem;
  PLA
  STA MNEM
;1338: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1339: if (!ophi or opform = '<' or opform = '>') out('#');
  LDA OPHI
  BEQ T_010C
  LDA OPFORM
  CMP #$3C
  BEQ T_010C
  LDA OPFORM
  CMP #$3E
  BNE F_010C
T_010C
  LDA #$23
  JSR OUT
F_010C
;1340: putopd();
  JSR PUTOPD
;1341: putwrt();
  JSR PUTWRT
;1342: if (opidx) {
  LDA OPIDX
  BEQ F_010D
;1343: out(',');
  LDA #$2C
  JSR OUT
;1344: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1345: }
F_010D
;1346: outeol();
  JSR OUTEOL
;1347: }
  RTS
;1350: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1351: stow();
  JSR STOW
;1352: pick(i);
  LDA I
  JSR PICK
;1353: apply(mnem);
  LDA MNEM
  JSR APPLY
;1354: unstow();
  JSR UNSTOW
;1355: }
  RTS
;1358: char byy() {
BYY
;1359: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_010E
  LDA OPFORM
  CMP #$28
  BNE F_010E
T_010E
  LDA #$01
  RTS
F_010E
;1360: return 0;
  LDA #$00
  RTS
;1361: }
;1364: void unnamd() {
UNNAMD
;1365: loose(A);
  JSR LOOSE
;1366: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1367: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1368: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1369: }
  RTS
;1372: void stash() {
STASH
;1373: push A;
  PHA
;1374: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1375: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1376: pop i;
  PLA
  STA I
;1377: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1378: }
  RTS
;1381: void hold() {
HOLD
;1382: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_010F
  LDA #$00
  JMP X_010F
F_010F
  LDA OPIDX
X_010F
  STA HELD
;1383: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0110
  JSR SAVE
F_0110
;1384: }
  RTS
;1387: void save() {
SAVE
;1388: if (!held) return;
  LDA HELD
  BNE F_0111
  RTS
F_0111
;1389: stash(held);
  LDA HELD
  JSR STASH
;1390: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1391: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1392: held = 0;
  LDA #$00
  STA HELD
;1393: }
  RTS
;1396: void unhold() {
UNHOLD
;1397: held = 0;
  LDA #$00
  STA HELD
;1398: if (!savhi) return;
  LDA SAVHI
  BNE F_0112
  RTS
F_0112
;1399: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1400: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1401: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1402: idxval = 0;
  LDA #$00
  STA IDXVAL
;1403: savhi = A;
  STA SAVHI
;1404: }
  RTS
;1407: void store() {
STORE
;1408: push opidx;
  LDA OPIDX
  PHA
;1409: unhold();
  JSR UNHOLD
;1410: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1411: pop i;
  PLA
  STA I
;1412: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_0113
  LDA #$20
  JSR UNSET
F_0113
;1413: }
  RTS
;1417: zeropage char live;   // whether A holds a value that such code must keep
LIVE  EQU $E4
;1418: char nested;          // how many subscripts are open
;1421: char litral() {
LITRAL
;1422: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_0114
;1423: getnam();
  JSR GETNAM
;1424: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0115
  JSR FAILN
  DC "~ is not a constant",$00
F_0115
;1425: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1426: }
F_0114
;1427: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_0116
  JMP SIZEOF
F_0116
;1428: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0117
  JMP IDXOF
F_0117
;1429: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0118
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_0118
;1430: nowide();
  JSR NOWIDE
;1431: push numlo;
  LDA NUMLO
  PHA
;1432: advanc();
  JSR ADVANC
;1433: pop .;
  PLA
;1434: }
  RTS
;1437: char atwide() {
ATWIDE
;1438: if (token = '&' or token = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_0119
  LDA TOKEN
  CMP #$22
  BNE F_0119
T_0119
  LDA #$01
  RTS
F_0119
;1439: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_011A
  LDA NUMHI
  RTS
F_011A
;1440: return 0;
  LDA #$00
  RTS
;1441: }
;1444: void nowide() {
NOWIDE
;1445: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_011B
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_011B
;1446: }
  RTS
;1449: void narrow() {
NARROW
;1450: select (opkind) {
  LDA OPKIND
;1451: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_011D
  JMP F_011D
T_011D
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_011C
F_011D
;1452: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_011E
  JMP F_011E
T_011E
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_011C
F_011E
;1453: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_011F
  JMP F_011F
T_011F
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_011C
F_011F
;1454: default:
;1455: }
X_011C
;1456: }
  RTS
;1459: void factor() {
FACTOR
;1460: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0120
  JMP WIDE
F_0120
;1461: select (token) {
  LDA TOKEN
;1462: case #TNAME:
  CMP #$61
  BEQ T_0122
  JMP F_0122
T_0122
;1463: getnam();
  JSR GETNAM
;1464: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0123
  JMP VARBLE
F_0123
;1465: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0121
F_0122
;1466: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_0124
  CMP #$23
  BEQ T_0124
  CMP #$40
  BEQ T_0124
  CMP #$3F
  BEQ T_0124
  JMP F_0124
T_0124
  JSR LITRAL
  JSR SETLIT
  JMP X_0121
F_0124
;1467: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0125
  CMP #$02
  BEQ T_0125
  CMP #$03
  BEQ T_0125
  JMP F_0125
T_0125
;1468: isread(token);
  LDA TOKEN
  JSR ISREAD
;1469: setlit(token);
  LDA TOKEN
  JSR SETLIT
;1470: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1471: advanc();
  JSR ADVANC
  JMP X_0121
F_0125
;1472: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_0126
  CMP #$3E
  BEQ T_0126
  JMP F_0126
T_0126
  JMP BYTEOF
F_0126
;1473: case '*': goto deref;
  CMP #$2A
  BEQ T_0127
  JMP F_0127
T_0127
  JMP DEREF
F_0127
;1474: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1475: }
X_0121
;1476: }
  RTS
;1479: void term() {
TERM
;1480: nowide();
  JSR NOWIDE
;1481: live = 1;
  LDA #$01
  STA LIVE
;1482: factor();
  JSR FACTOR
;1483: goto asterm;
  JMP ASTERM
;1484: }
;1488: void asterm() {
ASTERM
;1489: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_0128
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_0128
;1490: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_0129
  JMP NARROW
F_0129
;1491: stash(opval);
  LDA OPVAL
  JSR STASH
;1492: setvar(0);
  LDA #$00
  JSR SETVAR
;1493: }
  RTS
;1496: void varble() {
VARBLE
;1497: path();
  JSR PATH
;1498: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_012A
  RTS
F_012A
;1499: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_012B
  LDA OPKIND
  CMP #$03
  BNE F_012B
T_012B
  JSR FAILN
  DC "~ is not an array",$00
F_012B
;1500: goto subscr;
  JMP SUBSCR
;1501: }
;1504: void deref() {
DEREF
;1505: advanc();
  JSR ADVANC
;1506: getnam();
  JSR GETNAM
;1507: needvr();
  JSR NEEDVR
;1508: if (kind <> #INTEGR or field(#EFLAGS) & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_012C
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_012C
T_012C
;1509: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1510: }
F_012C
;1511: setvar(0);
  LDA #$00
  JSR SETVAR
;1512: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1513: opform = '(';
  LDA #$28
  STA OPFORM
;1514: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1515: idxhi = 0;
  LDA #$00
  STA IDXHI
;1516: idxval = A;
  STA IDXVAL
;1517: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_012D
  JSR SUBSCR
F_012D
;1518: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_012E
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_012E
;1519: }
  RTS
;1522: void subscr() {
SUBSCR
;1523: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_012F
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_012F
;1524: nested++;
  INC NESTED
;1525: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1526: stow();
  JSR STOW
;1527: advanc();
  JSR ADVANC
;1528: push live;
  LDA LIVE
  PHA
;1529: first();
  JSR FIRST
;1530: pop live;
  PLA
  STA LIVE
;1531: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_0130
  LDA OPKIND
  CMP #$07
  BEQ T_0130
  LDA OPIDX
  ORA OPFORM
  BEQ F_0130
T_0130
  JSR RECKON
  JMP X_0130
F_0130
  JSR LONE
X_0130
;1532: nested--;
  DEC NESTED
;1533: expect(']');
  LDA #$5D
  JSR EXPECT
;1534: }
  RTS
;1537: void lone() {
LONE
;1538: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1539: unstow();
  JSR UNSTOW
;1540: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1541: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_0131
  LDA IDXVAL
  STA OPIDX
  JMP X_0131
F_0131
;1542: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0132
  LDA #$61
  STA OPIDX
  JMP X_0131
F_0132
;1543: else {
;1544: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1545: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0133
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0133
;1546: }
X_0131
;1547: }
  RTS
;1550: void reckon() {
RECKON
;1551: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_0134
  LDA #$25
  JSR EMIT
F_0134
;1552: push live;
  LDA LIVE
  PHA
;1553: load();
  JSR LOAD
;1554: rest();
  JSR REST
;1555: unstow();
  JSR UNSTOW
;1556: toidx();
  JSR TOIDX
;1557: pop live;
  PLA
  STA LIVE
;1558: if (live) resta();
  LDA LIVE
  BEQ F_0135
  JSR RESTA
F_0135
;1559: }
  RTS
;1562: void target() {
TARGET
;1563: needrw();
  JSR NEEDRW
;1564: live = 1;
  LDA #$01
  STA LIVE
;1565: goto varble;
  JMP VARBLE
;1566: }
;1569: void dest() {
DEST
;1570: live = 1;
  LDA #$01
  STA LIVE
;1571: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_0136
  JMP DEREF
F_0136
;1572: getnam();
  JSR GETNAM
;1573: goto target;
  JMP TARGET
;1574: }
;1577: void byteof() {
BYTEOF
;1578: push token;
  LDA TOKEN
  PHA
;1579: advanc();
  JSR ADVANC
;1580: wide();
  JSR WIDE
;1581: pop i;
  PLA
  STA I
;1582: pick(i);
  LDA I
  JSR PICK
;1583: }
  RTS
;1586: void wide() {
WIDE
;1587: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0137
;1588: getnam();
  JSR GETNAM
;1589: goto widevr;
  JMP WIDEVR
;1590: }
F_0137
;1591: if (token = '&' or token = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_0138
  LDA TOKEN
  CMP #$22
  BNE F_0138
T_0138
  JSR ADDRSS
  JMP X_0138
F_0138
  JSR DOUBLE
X_0138
;1592: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1593: }
  RTS
;1596: void widevr() {
WIDEVR
;1597: path();
  JSR PATH
;1598: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_0139
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_0139
;1599: }
  RTS
;1602: void addrss() {
ADDRSS
;1603: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_013A
;1604: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1605: addtxt();
  JSR ADDTXT
;1606: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1607: setvar(0);
  LDA #$00
  JSR SETVAR
;1608: goto advanc;
  JMP ADVANC
;1609: }
F_013A
;1610: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_013B
  JMP GETADR
F_013B
;1611: getnam();
  JSR GETNAM
;1612: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_013C
  JSR NOTVAR
F_013C
;1613: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_013D
  LDA #$00
  JSR SETVAR
  JMP X_013D
F_013D
  JSR PATH
X_013D
;1614: }
  RTS
;1617: void double() {
DOUBLE
;1618: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_013E
  JMP GETADR
F_013E
;1619: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;1620: }
  RTS
;1623: void getadr() {
GETADR
;1624: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_013F
  JSR FAIL
  DC "expected an address",$00
F_013F
;1625: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;1626: oplo = numhi;
  LDA NUMHI
  STA OPLO
;1627: advanc();
  JSR ADVANC
;1628: }
  RTS
;1632: char nkind;             // the kind of the variable or member in hand
;1633: char type;              // the kind of the variables being declared
;1634: char tysize;            // their size less one
;1635: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1636: char taglo, taghi;      // the chain of struct types
;1637: char tagnam[5];         // the name of the one being defined
;1638: char mbrlo, mbrhi;      // its members so far
;1639: char mbrend;            // the offset of their last byte
;1642: void gettyp() {
GETTYP
;1643: tysize = 0;
  LDA #$00
  STA TYSIZE
;1644: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0140
  LDA #$01
  STA TYPE
  JMP X_0140
F_0140
;1645: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0141
;1646: type = #INTEGR;
  LDA #$03
  STA TYPE
;1647: tysize++;
  INC TYSIZE
;1648: } else if (accept(#KSTRCT)) {
  JMP X_0140
F_0141
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0142
;1649: type = #RECORD;
  LDA #$05
  STA TYPE
;1650: getnam();
  JSR GETNAM
;1651: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;1652: } else { fail(); inline "expected a type"; }
  JMP X_0140
F_0142
  JSR FAIL
  DC "expected a type",$00
X_0140
;1653: }
  RTS
;1656: void oftag() {
OFTAG
;1657: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0143
  RTS
F_0143
;1658: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_0144
  JSR FAILN
  DC "there is no struct ~",$00
F_0144
;1659: tysize = field(#EVALUE);
  LDA #$0A
  JSR FIELD
  STA TYSIZE
;1660: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;1661: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;1662: }
  RTS
;1667: void shape(nkind) {
SHAPE
  STA NKIND
;1668: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;1669: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0145
  RTS
F_0145
;1670: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_0146
  JSR FAIL
  DC "only char can make an array",$00
F_0146
;1671: advanc();
  JSR ADVANC
;1672: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_0147
  LDA TOKEN
  CMP #$5D
  BNE F_0147
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_0147
F_0147
  JSR LITRAL
  STA NVALUE
X_0147
;1673: expect(']');
  LDA #$5D
  JSR EXPECT
;1674: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;1675: }
  RTS
;1678: void retype(i) {
RETYPE
  STA I
;1679: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;1680: grow(tylo);
  LDA TYLO
  JSR GROW
;1681: grow(tyhi);
  LDA TYHI
  JSR GROW
;1682: grow(i);
  LDA I
  JSR GROW
;1683: }
  RTS
;1687: void defstc() {
DEFSTC
;1688: unique();
  JSR UNIQUE
;1689: for (X = 5; X:+; X--) tagnam[X] = name[X];
  LDA #$05
  TAX
L_0148
  TXA
  BPL T_0148
  JMP X_0148
C_0148
  DEX
  JMP L_0148
T_0148
  LDA NAME,X
  STA TAGNAM,X
  JMP C_0148
X_0148
;1690: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1691: advanc();
  JSR ADVANC
;1692: do {
T_0149
;1693: gettyp();
  JSR GETTYP
;1694: oftag();
  JSR OFTAG
;1695: do defmbr(); while (accept(','));
T_014A
  JSR DEFMBR
C_014A
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_014A
X_014A
;1696: expect(';');
  LDA #$3B
  JSR EXPECT
;1697: } while (!accept('}'));
C_0149
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_0149
X_0149
;1698: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;1699: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;1700: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;1701: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;1702: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;1703: retype(0);
  LDA #$00
  JSR RETYPE
;1704: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;1705: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;1706: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;1707: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;1708: expect(';');
  LDA #$3B
  JSR EXPECT
;1709: }
  RTS
;1712: void defmbr() {
DEFMBR
;1713: anynam();
  JSR ANYNAM
;1714: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;1715: unique();
  JSR UNIQUE
;1716: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1717: shape(type);
  LDA TYPE
  JSR SHAPE
;1718: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_014B
  LDA MBREND
  CLC
  ADC #$01
  JMP X_014B
F_014B
  LDA #$00
X_014B
  STA MBREND
;1719: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_014C
  LDA MBREND
  BNE F_014C
  JSR BIGSTC
F_014C
;1720: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;1721: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;1722: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_014D
  JSR BIGSTC
F_014D
;1723: settle(nkind);
  LDA NKIND
  JSR SETTLE
;1724: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;1725: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;1726: }
  RTS
;1729: void bigstc() {
BIGSTC
;1730: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;1731: }
  RTS
;1735: void path() {
PATH
;1736: needvr();
  JSR NEEDVR
;1737: setvar(0);
  LDA #$00
  JSR SETVAR
;1738: while (opkind = #RECORD and accept('.')) {
C_014E
  LDA OPKIND
  CMP #$05
  BNE F_014E
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_014E
F_014E
  JMP X_014E
T_014E
;1739: anynam();
  JSR ANYNAM
;1740: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;1741: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;1742: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;1743: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_014F
  JSR FAILN
  DC "the struct has no member ~",$00
F_014F
;1744: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;1745: opkind = kind;
  LDA KIND
  STA OPKIND
;1746: }
  JMP C_014E
X_014E
;1747: }
  RTS
;1750: char sizeof() {
SIZEOF
;1751: advanc();
  JSR ADVANC
;1752: getnam();
  JSR GETNAM
;1753: path();
  JSR PATH
;1754: if (field(#EFLAGS) & #FILLED = 0 and peek(#EFLAGS) & #TEXTS) {
  LDA #$09
  JSR FIELD
  AND #$04
  CMP #$00
  BNE F_0150
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_0150
;1755: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1756: }
F_0150
;1757: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_0151
  RTS
F_0151
;1758: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;1759: }
  RTS
;1762: char idxof() {
IDXOF
;1763: advanc();
  JSR ADVANC
;1764: getnam();
  JSR GETNAM
;1765: path();
  JSR PATH
;1766: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0152
  LDA SYMHI
  CMP OPHI
  BNE F_0152
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0152
;1767: return opval;
  LDA OPVAL
  RTS
;1768: }
;1771: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $E5
;1774: const char infixs = "+-&|!^";
;1775: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1778: char infix() {
INFIX
;1779: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_0153
  LDA INFIXS,X
  BNE T_0153
  JMP X_0153
C_0153
  INX
  JMP L_0153
T_0153
;1780: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_0154
  LDA INFIXO,X
  RTS
F_0154
;1781: }
  JMP C_0153
X_0153
;1782: return 0;
  LDA #$00
  RTS
;1783: }
;1786: void onterm() {
ONTERM
;1787: push A;
  PHA
;1788: advanc();
  JSR ADVANC
;1789: term();
  JSR TERM
;1790: pop i;
  PLA
  STA I
;1791: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_0155
  CLC
  ADC #$23
  JSR EMIT
F_0155
;1792: apply(i);
  LDA I
  JSR APPLY
;1793: }
  RTS
;1796: void expr() {
EXPR
;1797: live = 0;
  LDA #$00
  STA LIVE
;1798: first();
  JSR FIRST
;1799: load();
  JSR LOAD
;1800: goto rest;
  JMP REST
;1801: }
;1804: void first() {
FIRST
;1805: nowide();
  JSR NOWIDE
;1806: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0156
  LDA #$00
  JSR SETLIT
  JMP X_0156
F_0156
  JSR FACTOR
X_0156
;1807: goto narrow;
  JMP NARROW
;1808: }
;1811: void load() {
LOAD
;1812: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_0157
  JMP CALL
F_0157
;1813: nz = 1;
  LDA #$01
  STA NZ
;1814: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_0158
  LDA #$1B
  JSR APPLY
  JMP X_0158
F_0158
;1815: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_0159
  LDA #$00
  STA NZ
  JMP X_0158
F_0159
;1816: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_0158
;1817: }
  RTS
;1820: void rest() {
REST
;1821: while (infix()) {
C_015A
  JSR INFIX
  ORA #$00
  BNE T_015A
  JMP X_015A
T_015A
;1822: onterm(A);
  JSR ONTERM
;1823: nz = 1;
  LDA #$01
  STA NZ
;1824: }
  JMP C_015A
X_015A
;1825: }
  RTS
;1828: char anyval() {
ANYVAL
;1829: live = 0;
  LDA #$00
  STA LIVE
;1830: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_015B
  LDA #$00
  JSR SETLIT
  JMP X_015B
F_015B
  JSR FACTOR
X_015B
;1831: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_015C
  RTS
F_015C
;1832: load();
  JSR LOAD
;1833: rest();
  JSR REST
;1834: return 0;
  LDA #$00
  RTS
;1835: }
;1838: void call() {
CALL
;1839: needfn();
  JSR NEEDFN
;1840: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1841: save();
  JSR SAVE
;1842: advanc();
  JSR ADVANC
;1843: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_015D
  JSR ARGS
F_015D
;1844: expect(')');
  LDA #$29
  JSR EXPECT
;1845: recall();
  JSR RECALL
;1846: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1847: level--;
  DEC LEVEL
;1848: nz = 0;
  LDA #$00
  STA NZ
;1849: }
  RTS
;1852: char gap() {
GAP
;1853: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_015E
  JSR DIGIT
  CMP #$24
  BNE F_015E
  LDA #$2A
  JSR ACCEPT
  RTS
F_015E
;1854: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;1855: }
;1858: void args() {
ARGS
;1859: if (!gap() and anyval()) goto loadyx;
  JSR GAP
  ORA #$00
  BNE F_015F
  JSR ANYVAL
  ORA #$00
  BEQ F_015F
  JMP LOADYX
F_015F
;1860: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0160
  RTS
F_0160
;1861: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0161
;1862: live = 1;
  LDA #$01
  STA LIVE
;1863: factor();
  JSR FACTOR
;1864: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_0162
  JMP LOADYX
F_0162
;1865: loady();
  JSR LOADY
;1866: }
F_0161
;1867: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0163
  RTS
F_0163
;1868: nowide();
  JSR NOWIDE
;1869: factor();
  JSR FACTOR
;1870: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_0164
  LDA OPVAL
  CMP #$02
  BNE F_0164
  RTS
F_0164
;1871: asterm();
  JSR ASTERM
;1872: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_0165
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_0165
;1873: apply(#OLDX);
  LDA #$17
  JSR APPLY
;1874: }
  RTS
;1877: void loady() {
LOADY
;1878: if (opkind = #REGSTR and opval = #KY) return;
  LDA OPKIND
  CMP #$08
  BNE F_0166
  LDA OPVAL
  CMP #$03
  BNE F_0166
  RTS
F_0166
;1879: asterm();
  JSR ASTERM
;1880: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_0167
;1881: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1882: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1883: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1884: resta();
  JSR RESTA
;1885: } else apply(#OLDY);
  JMP X_0167
F_0167
  LDA #$18
  JSR APPLY
X_0167
;1886: }
  RTS
;1889: void loadyx() {
LOADYX
;1890: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;1891: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1892: }
  RTS
;1897: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $E6
;1898: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $E7
;1899: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $E8
;1900: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $E9
;1901: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $EA
;1904: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1905: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1910: void cond(away) {
COND
  STA AWAY
;1911: joins = 0;
  LDA #$00
  STA JOINS
;1912: test();
  JSR TEST
;1913: while (token = #KAND or token = #KOR) {
C_0168
  LDA TOKEN
  CMP #$04
  BEQ T_0168
  LDA TOKEN
  CMP #$05
  BEQ T_0168
  JMP X_0168
T_0168
;1914: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_0169
  LDA #$54
  JMP X_0169
F_0169
  LDA #$46
X_0169
  STA WAY
;1915: decide(way);
  LDA WAY
  JSR DECIDE
;1916: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_016A
  LDA WAY
  STA JOINS
F_016A
;1917: advanc();
  JSR ADVANC
;1918: test();
  JSR TEST
;1919: }
  JMP C_0168
X_0168
;1920: decide(away);
  LDA AWAY
  JSR DECIDE
;1921: if (joins) define(joins);
  LDA JOINS
  BEQ F_016B
  LDA JOINS
  JSR DEFINE
F_016B
;1922: }
  RTS
;1925: void test() {
TEST
;1926: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1927: expr();
  JSR EXPR
;1928: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_016C
  LDA COMPAR,X
  BNE T_016C
  JMP X_016C
C_016C
  INX
  JMP L_016C
T_016C
;1929: if (A = token) {
  CMP TOKEN
  BNE F_016D
;1930: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1931: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1932: return;
  RTS
;1933: }
F_016D
;1934: }
  JMP C_016C
X_016C
;1935: if (!nz) {
  LDA NZ
  BNE F_016E
;1936: setlit(0);
  LDA #$00
  JSR SETLIT
;1937: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1938: }
F_016E
;1939: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_016F
  LDA #$01
  STA TRUTH
  JMP X_016F
F_016F
;1940: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_0170
  LDA #$04
  STA TRUTH
  JMP X_016F
F_0170
;1941: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0171
  LDA #$05
  STA TRUTH
  JMP X_016F
F_0171
;1942: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_016F
;1943: }
  RTS
;1946: void decide(way) {
DECIDE
  STA WAY
;1947: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_0172
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_0172
;1948: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1949: case #ATMOST:
  CMP #$06
  BEQ T_0174
  JMP F_0174
T_0174
;1950: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1951: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_0173
F_0174
;1952: case #ABOVE:
  CMP #$07
  BEQ T_0175
  JMP F_0175
T_0175
;1953: fresh();
  JSR FRESH
;1954: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1955: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1956: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_0173
F_0175
;1957: default:
;1958: branch(A, way);
  LDY WAY
  JSR BRANCH
;1959: }
X_0173
;1960: }
  RTS
;1963: char post;     // the post-operator, from 0: ++ -- << >>
;1964: char onhigh;   // the instruction for an int's high byte
;1965: char postat;   // a place in postby
;1968: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;1971: void postop() {
POSTOP
;1972: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;1973: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_0176
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_0176
;1974: }
  RTS
;1977: void modify() {
MODIFY
;1978: postop();
  JSR POSTOP
;1979: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;1980: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_0177
  JSR BYY
  ORA #$00
  BEQ F_0177
T_0177
  JSR VIAA
  JMP X_0177
F_0177
;1981: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_0178
  JSR MODINT
  JMP X_0177
F_0178
;1982: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_0177
;1983: advanc();
  JSR ADVANC
;1984: }
  RTS
;1987: void modint() {
MODINT
;1988: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;1989: case #OINC:
  CMP #$08
  BEQ T_017A
  JMP F_017A
T_017A
;1990: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;1991: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_0179
F_017A
;1992: case #ODEC:
  CMP #$09
  BEQ T_017B
  JMP F_017B
T_017B
;1993: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;1994: carry(#ODEC);
  LDA #$09
  JSR CARRY
;1995: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_0179
F_017B
;1996: case #OASL:
  CMP #$0A
  BEQ T_017C
  JMP F_017C
T_017C
;1997: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;1998: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_0179
F_017C
;1999: default:
;2000: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2001: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2002: }
X_0179
;2003: }
  RTS
;2006: void carry(onhigh) {
CARRY
  STA ONHIGH
;2007: fresh();
  JSR FRESH
;2008: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2009: half(onhigh, '>');
  LDA ONHIGH
  LDY #$3E
  JSR HALF
;2010: define('E');
  LDA #$45
  JSR DEFINE
;2011: }
  RTS
;2014: void viaa() {
VIAA
;2015: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2016: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_017D
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_017D
  INC OPVAL
F_017D
;2017: inbyte(0);
  LDA #$00
  JSR INBYTE
;2018: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_017E
;2019: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_017F
  DEC OPVAL
  JMP X_017F
F_017F
  INC OPVAL
X_017F
;2020: inbyte(4);
  LDA #$04
  JSR INBYTE
;2021: }
F_017E
;2022: resta();
  JSR RESTA
;2023: }
  RTS
;2026: void inbyte(postat) {
INBYTE
  STA POSTAT
;2027: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2028: if (!postat and post < 2) emit(#OCLC);
  LDA POSTAT
  BNE F_0180
  LDA POST
  CMP #$02
  BCS F_0180
  LDA #$23
  JSR EMIT
F_0180
;2029: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2030: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_0181
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_0181
F_0181
;2031: else {
;2032: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2033: out('#');
  LDA #$23
  JSR OUT
;2034: hexlin(postby[postat], 0);
  LDX POSTAT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2035: }
X_0181
;2036: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2037: }
  RTS
;2040: char reg;    // the register that is assigned to
;2041: char slot;   // counts the targets of a plural assignment
;2044: void assign() {
ASSIGN
;2045: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_0182
  JMP TOREG
F_0182
;2046: dest();
  JSR DEST
;2047: goto tovar;
  JMP TOVAR
;2048: }
;2051: void toreg() {
TOREG
;2052: reg = token;
  LDA TOKEN
  STA REG
;2053: advanc();
  JSR ADVANC
;2054: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_0183
;2055: value();
  JSR VALUE
;2056: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_0184
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_0184
;2057: given(reg);
  LDA REG
  JSR GIVEN
;2058: return;
  RTS
;2059: }
F_0183
;2060: postop();
  JSR POSTOP
;2061: isread(reg);
  LDA REG
  JSR ISREAD
;2062: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_0185
  LDA POST
  CMP #$02
  BCC F_0185
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_0185
F_0185
;2063: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_0186
  LDA POST
  CMP #$02
  BCS F_0186
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_0185
F_0186
;2064: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_0187
  LDA POST
  CMP #$02
  BCS F_0187
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_0185
F_0187
;2065: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_0185
;2066: advanc();
  JSR ADVANC
;2067: }
  RTS
;2070: void tovar() {
TOVAR
;2071: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_0188
  JMP TOINT
F_0188
;2072: narrow();
  JSR NARROW
;2073: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_0189
;2074: hold();
  JSR HOLD
;2075: stow();
  JSR STOW
;2076: value();
  JSR VALUE
;2077: unstow();
  JSR UNSTOW
;2078: store();
  JSR STORE
;2079: } else if (token = ';') apply(#OSTA);
  JMP X_0189
F_0189
  LDA TOKEN
  CMP #$3B
  BNE F_018A
  LDA #$12
  JSR APPLY
  JMP X_0189
F_018A
;2080: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_018B
  JSR PLURAL
  JMP X_0189
F_018B
;2081: else modify();
  JSR MODIFY
X_0189
;2082: }
  RTS
;2085: void value() {
VALUE
;2086: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_018C
  JMP EXPR
F_018C
;2087: save();   // before the paths part
  JSR SAVE
;2088: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2089: cond('F');
  LDA #$46
  JSR COND
;2090: expect(')');
  LDA #$29
  JSR EXPECT
;2091: expect('?');
  LDA #$3F
  JSR EXPECT
;2092: expr();
  JSR EXPR
;2093: expect(':');
  LDA #$3A
  JSR EXPECT
;2094: jump('X');
  LDA #$58
  JSR JUMP
;2095: define('F');
  LDA #$46
  JSR DEFINE
;2096: expr();
  JSR EXPR
;2097: endlab();
  JSR ENDLAB
;2098: }
  RTS
;2101: void toint() {
TOINT
;2102: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_018D
  JMP MODIFY
F_018D
;2103: stow();
  JSR STOW
;2104: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_018E
;2105: wide();
  JSR WIDE
;2106: loadyx();
  JSR LOADYX
;2107: } else {
  JMP X_018E
F_018E
;2108: getnam();
  JSR GETNAM
;2109: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_018F
  JSR CALL
  JMP X_018F
F_018F
;2110: else {
;2111: widevr();
  JSR WIDEVR
;2112: loadyx();
  JSR LOADYX
;2113: }
X_018F
;2114: }
X_018E
;2115: unstow();
  JSR UNSTOW
;2116: goto storyx;
  JMP STORYX
;2117: }
;2120: void storyx() {
STORYX
;2121: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2122: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2123: }
  RTS
;2126: void plural() {
PLURAL
;2127: for (slot = 0; slot < 3; slot++) {
  LDA #$00
  STA SLOT
L_0190
  LDA SLOT
  CMP #$03
  BCC T_0190
  JMP X_0190
C_0190
  INC SLOT
  JMP L_0190
T_0190
;2128: hold();
  JSR HOLD
;2129: save();
  JSR SAVE
;2130: unhold();
  JSR UNHOLD
;2131: stow();
  JSR STOW
;2132: if (slot = 2 or opkind = #INTEGR or !accept(',')) break;
  LDA SLOT
  CMP #$02
  BEQ T_0191
  LDA OPKIND
  CMP #$03
  BEQ T_0191
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0191
T_0191
  JMP X_0190
F_0191
;2133: getnam();
  JSR GETNAM
;2134: target();
  JSR TARGET
;2135: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_0192
  LDA OPKIND
  CMP #$03
  BEQ F_0192
T_0192
  JSR NARROW
F_0192
;2136: }
  JMP C_0190
X_0190
;2137: expect('=');
  LDA #$3D
  JSR EXPECT
;2138: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_0193
  JMP NOCALL
F_0193
;2139: getnam();
  JSR GETNAM
;2140: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_0194
  JMP NOCALL
F_0194
;2141: call();
  JSR CALL
;2142: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_0195
  LDA #$02
  JSR RESULT
F_0195
;2143: result(#KY);
  LDA #$03
  JSR RESULT
;2144: unstow();
  JSR UNSTOW
;2145: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2146: }
  RTS
;2149: void nocall() {
NOCALL
;2150: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2151: }
  RTS
;2154: void result(reg) {
RESULT
  STA REG
;2155: unstow();
  JSR UNSTOW
;2156: if (opkind = #INTEGR) storyx();
  LDA OPKIND
  CMP #$03
  BNE F_0196
  JSR STORYX
  JMP X_0196
F_0196
;2157: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_0197
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_0196
F_0197
;2158: else {
;2159: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2160: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2161: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2162: resta();
  JSR RESTA
;2163: }
X_0196
;2164: }
  RTS
;2169: void body() {
BODY
;2170: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_0198
  JMP STMT
F_0198
;2171: stmts();
  JSR STMTS
;2172: expect('}');
  LDA #$7D
  JSR EXPECT
;2173: }
  RTS
;2176: void stmts() {
STMTS
;2177: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_0199
  LDA TOKEN
  CMP #$7D
  BEQ F_0199
  CMP #$00
  BEQ F_0199
  CMP #$0C
  BEQ F_0199
  CMP #$0D
  BNE T_0199
F_0199
  JMP X_0199
T_0199
  JSR STMT
  JMP C_0199
X_0199
;2178: }
  RTS
;2181: void ifst() {
IFST
;2182: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2183: arm();
  JSR ARM
;2184: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_019A
;2185: define('F');
  LDA #$46
  JSR DEFINE
;2186: level--;
  DEC LEVEL
;2187: return;
  RTS
;2188: }
F_019A
;2189: while (token = #KELSE) {
C_019B
  LDA TOKEN
  CMP #$07
  BEQ T_019B
  JMP X_019B
T_019B
;2190: jump('X');
  LDA #$58
  JSR JUMP
;2191: define('F');
  LDA #$46
  JSR DEFINE
;2192: advanc();
  JSR ADVANC
;2193: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_019C
;2194: body();
  JSR BODY
;2195: goto endlab;
  JMP ENDLAB
;2196: }
F_019C
;2197: retest();
  JSR RETEST
;2198: arm();
  JSR ARM
;2199: }
  JMP C_019B
X_019B
;2200: define('F');
  LDA #$46
  JSR DEFINE
;2201: endlab();
  JSR ENDLAB
;2202: }
  RTS
;2205: void arm() {
ARM
;2206: expect('(');
  LDA #$28
  JSR EXPECT
;2207: cond('F');
  LDA #$46
  JSR COND
;2208: expect(')');
  LDA #$29
  JSR EXPECT
;2209: goto body;
  JMP BODY
;2210: }
;2213: void stray() {
STRAY
;2214: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2215: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2216: jump('X');
  LDA #$58
  JSR JUMP
;2217: body();
  JSR BODY
;2218: endlab();
  JSR ENDLAB
;2219: }
  RTS
;2222: void whilst() {
WHILST
;2223: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2224: define('C');
  LDA #$43
  JSR DEFINE
;2225: reads = 0;
  LDA #$00
  STA READS
;2226: expect('(');
  LDA #$28
  JSR EXPECT
;2227: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_019D
;2228: cond('T');
  LDA #$54
  JSR COND
;2229: jump('X');
  LDA #$58
  JSR JUMP
;2230: define('T');
  LDA #$54
  JSR DEFINE
;2231: }
F_019D
;2232: goto looped;
  JMP LOOPED
;2233: }
;2236: void forst() {
FORST
;2237: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2238: expect('(');
  LDA #$28
  JSR EXPECT
;2239: assign();
  JSR ASSIGN
;2240: expect(';');
  LDA #$3B
  JSR EXPECT
;2241: define('L');
  LDA #$4C
  JSR DEFINE
;2242: reads = 0;
  LDA #$00
  STA READS
;2243: cond('T');
  LDA #$54
  JSR COND
;2244: jump('X');
  LDA #$58
  JSR JUMP
;2245: expect(';');
  LDA #$3B
  JSR EXPECT
;2246: define('C');
  LDA #$43
  JSR DEFINE
;2247: assign();
  JSR ASSIGN
;2248: jump('L');
  LDA #$4C
  JSR JUMP
;2249: define('T');
  LDA #$54
  JSR DEFINE
;2250: goto looped;
  JMP LOOPED
;2251: }
;2254: void looped() {
LOOPED
;2255: expect(')');
  LDA #$29
  JSR EXPECT
;2256: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2257: body();
  JSR BODY
;2258: cycled();
  JSR CYCLED
;2259: jump('C');
  LDA #$43
  JSR JUMP
;2260: endlab();
  JSR ENDLAB
;2261: }
  RTS
;2264: void dost() {
DOST
;2265: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2266: define('T');
  LDA #$54
  JSR DEFINE
;2267: body();
  JSR BODY
;2268: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_019E
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_019E
;2269: define('C');
  LDA #$43
  JSR DEFINE
;2270: expect('(');
  LDA #$28
  JSR EXPECT
;2271: cond('T');
  LDA #$54
  JSR COND
;2272: expect(')');
  LDA #$29
  JSR EXPECT
;2273: expect(';');
  LDA #$3B
  JSR EXPECT
;2274: endlab();
  JSR ENDLAB
;2275: }
  RTS
;2278: void selst() {
SELST
;2279: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2280: expect('(');
  LDA #$28
  JSR EXPECT
;2281: expr();
  JSR EXPR
;2282: expect(')');
  LDA #$29
  JSR EXPECT
;2283: expect('{');
  LDA #$7B
  JSR EXPECT
;2284: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_019F
  JSR FAIL
  DC "a select begins with a case",$00
F_019F
;2285: while (accept(#KCASE)) {
C_01A0
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01A0
  JMP X_01A0
T_01A0
;2286: casest();
  JSR CASEST
;2287: nz = 0;
  LDA #$00
  STA NZ
;2288: }
  JMP C_01A0
X_01A0
;2289: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01A1
  JSR FAIL
  DC "a select ends with a default",$00
F_01A1
;2290: expect(':');
  LDA #$3A
  JSR EXPECT
;2291: stmts();
  JSR STMTS
;2292: expect('}');
  LDA #$7D
  JSR EXPECT
;2293: endlab();
  JSR ENDLAB
;2294: }
  RTS
;2297: void casest() {
CASEST
;2298: retest();
  JSR RETEST
;2299: do {
T_01A2
;2300: term();
  JSR TERM
;2301: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01A3
  LDA OPHI
  ORA OPVAL
  BEQ F_01A3
T_01A3
  LDA #$22
  JSR APPLY
F_01A3
;2302: nz = 0;
  LDA #$00
  STA NZ
;2303: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2304: } while (accept(','));
C_01A2
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01A2
X_01A2
;2305: expect(':');
  LDA #$3A
  JSR EXPECT
;2306: jump('F');
  LDA #$46
  JSR JUMP
;2307: define('T');
  LDA #$54
  JSR DEFINE
;2308: stmts();
  JSR STMTS
;2309: jump('X');
  LDA #$58
  JSR JUMP
;2310: define('F');
  LDA #$46
  JSR DEFINE
;2311: }
  RTS
;2315: char opener;         // the declaration's first token
;2316: char locks;          // #LOCKED if it has const, else 0
;2317: char zpnext;         // the next free byte of page zero
;2318: char zplast;         // the last to use
;2319: char zpfull;         // whether zpnext has gone past $FF
;2323: void decl() {
DECL
;2324: opener = token;
  LDA TOKEN
  STA OPENER
;2325: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01A4
  JSR ADVANC
F_01A4
;2326: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01A5
  LDA #$01
  JMP X_01A5
F_01A5
  LDA #$00
X_01A5
  STA LOCKS
;2327: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01A6
  JSR ADVANC
  JMP X_01A6
F_01A6
;2328: else {
;2329: gettyp();
  JSR GETTYP
;2330: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01A7
  LDA TOKEN
  CMP #$7B
  BNE F_01A7
  JMP DEFSTC
F_01A7
;2331: oftag();
  JSR OFTAG
;2332: }
X_01A6
;2333: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01A8
;2334: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01A9
  LDA OPENER
  CMP #$1B
  BCS F_01A9
  JMP FUNCT
F_01A9
;2335: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01AA
  JSR FAILN
  DC "only a function can be void",$00
F_01AA
;2336: vardef();
  JSR VARDEF
;2337: }
F_01A8
;2338: while (accept(',')) if (newnam()) vardef();
C_01AB
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01AB
  JMP X_01AB
T_01AB
  JSR NEWNAM
  ORA #$00
  BEQ F_01AC
  JSR VARDEF
F_01AC
  JMP C_01AB
X_01AB
;2339: expect(';');
  LDA #$3B
  JSR EXPECT
;2340: }
  RTS
;2345: char newnam() {
NEWNAM
;2346: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01AD
;2347: anynam();
  JSR ANYNAM
;2348: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01AE
  LDA TOKEN
  CMP #$3B
  BEQ F_01AE
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01AE
;2349: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2350: return 0;
  LDA #$00
  RTS
;2351: }
F_01AD
;2352: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01AF
  LDA WORDLN
  CMP #$07
  BCC F_01AF
;2353: loose('N');
  LDA #$4E
  JSR LOOSE
;2354: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_01B0
  TXA
  BPL T_01B0
  JMP X_01B0
C_01B0
  DEX
  JMP L_01B0
T_01B0
  LDA LABEL,X
  STA WORD,X
  JMP C_01B0
X_01B0
;2355: wordln = 6;
  LDA #$06
  STA WORDLN
;2356: }
F_01AF
;2357: getnam();
  JSR GETNAM
;2358: return 1;
  LDA #$01
  RTS
;2359: }
;2362: void vardef() {
VARDEF
;2363: declar();
  JSR DECLAR
;2364: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2365: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01B1
  LDA #$00
  JSR RETYPE
F_01B1
;2366: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01B2
  LDA OPENER
  CMP #$1E
  BNE F_01B2
T_01B2
;2367: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01B3
  LDA #$02
  JSR SHAPE
  JMP X_01B3
F_01B3
  LDA TYPE
  JSR SHAPE
X_01B3
;2368: } else {
  JMP X_01B2
F_01B2
;2369: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2370: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01B4
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01B4
;2371: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01B5
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01B5
;2372: shape(type);
  LDA TYPE
  JSR SHAPE
;2373: }
X_01B2
;2374: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01B6
  JSR LOCATN
  JMP X_01B6
F_01B6
;2375: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01B7
  JSR INITL
  JMP X_01B6
F_01B7
;2376: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01B8
  LDA HEADER
  BNE F_01B8
  JSR ZPAGE
F_01B8
X_01B6
;2377: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2378: }
  RTS
;2381: void locatn() {
LOCATN
;2382: expect('=');
  LDA #$3D
  JSR EXPECT
;2383: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_01B9
;2384: getnam();
  JSR GETNAM
;2385: path();
  JSR PATH
;2386: putequ();
  JSR PUTEQU
;2387: putopd();
  JSR PUTOPD
;2388: outeol();
  JSR OUTEOL
;2389: } else {
  JMP X_01B9
F_01B9
;2390: getadr();
  JSR GETADR
;2391: putequ();
  JSR PUTEQU
;2392: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2393: }
X_01B9
;2394: }
  RTS
;2397: void zpage() {
ZPAGE
;2398: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_01BA
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_01BA
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_01BA
T_01BA
;2399: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2400: }
F_01BA
;2401: putequ();
  JSR PUTEQU
;2402: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;2403: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2404: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_01BB
  INC ZPFULL
F_01BB
;2405: }
  RTS
;2408: void initl() {
INITL
;2409: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01BC
  LDA NFLAGS
  AND #$02
  BNE F_01BC
T_01BC
;2410: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2411: }
F_01BC
;2412: advanc();
  JSR ADVANC
;2413: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01BD
;2414: double();
  JSR DOUBLE
;2415: nvalue = 0;
  LDA #$00
  STA NVALUE
;2416: append(opval);
  LDA OPVAL
  JSR APPEND
;2417: append(oplo);
  LDA OPLO
  JSR APPEND
;2418: return;
  RTS
;2419: }
F_01BD
;2420: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_01BE
  LDA TOKEN
  CMP #$7B
  BNE F_01BE
T_01BE
  LDA #$04
  STA NKIND
F_01BE
;2421: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01BF
  JMP ITEM
F_01BF
;2422: do item(); while (accept(','));
T_01C0
  JSR ITEM
C_01C0
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01C0
X_01C0
;2423: expect('}');
  LDA #$7D
  JSR EXPECT
;2424: }
  RTS
;2427: void item() {
ITEM
;2428: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_01C1
;2429: addtxt();
  JSR ADDTXT
;2430: advanc();
  JSR ADVANC
;2431: } else append(litral());
  JMP X_01C1
F_01C1
  JSR LITRAL
  JSR APPEND
X_01C1
;2432: }
  RTS
;2436: char ismask;   // 1 in a bitmask, and 0 in an enum
;2437: char count;    // the value of its next constant
;2440: void enumst() {
ENUMST
;2441: ismask = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA ISMASK
;2442: count = A;
  STA COUNT
;2443: advanc();
  JSR ADVANC
;2444: expect('{');
  LDA #$7B
  JSR EXPECT
;2445: while () {
C_01C2
;2446: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01C3
;2447: getnam();
  JSR GETNAM
;2448: declar();
  JSR DECLAR
;2449: defcon(count);
  LDA COUNT
  JSR DEFCON
;2450: }
F_01C3
;2451: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01C4
  JMP X_01C2
F_01C4
;2452: if (ismask) {
  LDA ISMASK
  BEQ F_01C5
;2453: count<<;
  ASL COUNT
;2454: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01C6
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01C6
;2455: } else {
  JMP X_01C5
F_01C5
;2456: count++;
  INC COUNT
;2457: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_01C7
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_01C7
;2458: }
X_01C5
;2459: }
  JMP C_01C2
X_01C2
;2460: expect('}');
  LDA #$7D
  JSR EXPECT
;2461: expect(';');
  LDA #$3B
  JSR EXPECT
;2462: }
  RTS
;2465: void defdir() {
DEFDIR
;2466: advanc();
  JSR ADVANC
;2467: getnam();
  JSR GETNAM
;2468: declar();
  JSR DECLAR
;2469: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;2470: }
  RTS
;2473: void defcon(nvalue) {
DEFCON
  STA NVALUE
;2474: settle(#KONST);
  LDA #$06
  JSR SETTLE
;2475: if (header) return;
  LDA HEADER
  BEQ F_01C8
  RTS
F_01C8
;2476: putequ();
  JSR PUTEQU
;2477: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2478: }
  RTS
;2481: char parlo[2], parhi[2];   // the variable that gets each of A, Y and X, if parhi is not 0
;2482: char parval[2];            // the offset in it
;2483: char parno;                // the one in hand
;2486: const char parops = {#OSTA, #OSTY, #OSTX};
;2490: void funct() {
FUNCT
;2491: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_01C9
  LDA SYMHI
  BNE F_01C9
T_01C9
  JSR NEEDFN
F_01C9
;2492: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;2493: advanc();
  JSR ADVANC
;2494: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;2495: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_01CA
  JSR PARAMS
F_01CA
;2496: expect(')');
  LDA #$29
  JSR EXPECT
;2497: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;2498: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_01CB
;2499: expect(';');
  LDA #$3B
  JSR EXPECT
;2500: return;
  RTS
;2501: }
F_01CB
;2502: nohead();
  JSR NOHEAD
;2503: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_01CC
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_01CC
;2504: locate();
  JSR LOCATE
;2505: for (parno = 0; parno < 3; parno++) {
  LDA #$00
  STA PARNO
L_01CD
  LDA PARNO
  CMP #$03
  BCC T_01CD
  JMP X_01CD
C_01CD
  INC PARNO
  JMP L_01CD
T_01CD
;2506: setlit(parval[parno]);
  LDX PARNO
  LDA PARVAL,X
  JSR SETLIT
;2507: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;2508: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;2509: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_01CE
  LDA PAROPS,X
  JSR APPLY
F_01CE
;2510: }
  JMP C_01CD
X_01CD
;2511: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2512: body();
  JSR BODY
;2513: level--;
  DEC LEVEL
;2514: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_01CF
  LDA #$29
  JSR EMIT
F_01CF
;2515: }
  RTS
;2519: void params() {
PARAMS
;2520: parno = 0;
  LDA #$00
  STA PARNO
;2521: do {
T_01D0
;2522: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_01D1
;2523: getnam();
  JSR GETNAM
;2524: needvr();
  JSR NEEDVR
;2525: setvar(0);
  LDA #$00
  JSR SETVAR
;2526: if (opkind <> #INTEGR or parno = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_01D2
  LDA PARNO
  CMP #$02
  BNE F_01D2
T_01D2
  JSR NARROW
F_01D2
;2527: needrw();
  JSR NEEDRW
;2528: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01D3
;2529: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2530: parno = 2;
  LDA #$02
  STA PARNO
;2531: }
F_01D3
;2532: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;2533: }
F_01D1
;2534: parno++;
  INC PARNO
;2535: } while (parno < 3 and accept(','));
C_01D0
  LDA PARNO
  CMP #$03
  BCS F_01D0
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01D0
F_01D0
X_01D0
;2536: }
  RTS
;2539: void param() {
PARAM
;2540: parval[Y] = A;
  STA PARVAL,Y
;2541: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;2542: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;2543: }
  RTS
;2546: void nohead() {
NOHEAD
;2547: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_01D4
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_01D4
;2548: }
  RTS
;2551: void locate() {
LOCATE
;2552: if (header) return;
  LDA HEADER
  BEQ F_01D5
  RTS
F_01D5
;2553: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_01D6
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_01D6
;2554: flag(#USED);
  LDA #$20
  JSR FLAG
;2555: symlab();
  JSR SYMLAB
;2556: regs = 0;
  LDA #$00
  STA REGS
;2557: }
  RTS
;2562: void file() {
FILE
;2563: ch = #EOL;
  LDA #$0A
  STA CH
;2564: nextch();
  JSR NEXTCH
;2565: advanc();
  JSR ADVANC
;2566: if (!header) enrol();
  LDA HEADER
  BNE F_01D7
  JSR ENROL
F_01D7
;2567: while (token <> #TEND) stmt();
C_01D8
  LDA TOKEN
  CMP #$00
  BNE T_01D8
  JMP X_01D8
T_01D8
  JSR STMT
  JMP C_01D8
X_01D8
;2568: }
  RTS
;2571: void stmt() {
STMT
;2572: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_01D9
  LDA TOKEN
  CMP #$20
  BCS F_01D9
  JMP DECL
F_01D9
;2573: select (token) {
  LDA TOKEN
;2574: case #TNAME: goto named;
  CMP #$61
  BEQ T_01DB
  JMP F_01DB
T_01DB
  JMP NAMED
F_01DB
;2575: case '#': goto direct;
  CMP #$23
  BEQ T_01DC
  JMP F_01DC
T_01DC
  JMP DIRECT
F_01DC
;2576: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_01DD
  CMP #$17
  BEQ T_01DD
  JMP F_01DD
T_01DD
  JMP ENUMST
F_01DD
;2577: default: nohead();
  JSR NOHEAD
;2578: }
X_01DA
;2579: select (token) {
  LDA TOKEN
;2580: case #KIF: goto ifst;
  CMP #$06
  BEQ T_01DF
  JMP F_01DF
T_01DF
  JMP IFST
F_01DF
;2581: case #KELSE: goto stray;
  CMP #$07
  BEQ T_01E0
  JMP F_01E0
T_01E0
  JMP STRAY
F_01E0
;2582: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_01E1
  JMP F_01E1
T_01E1
  JMP WHILST
F_01E1
;2583: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_01E2
  JMP F_01E2
T_01E2
  JMP FORST
F_01E2
;2584: case #KDO: goto dost;
  CMP #$09
  BEQ T_01E3
  JMP F_01E3
T_01E3
  JMP DOST
F_01E3
;2585: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_01E4
  JMP F_01E4
T_01E4
  JMP SELST
F_01E4
;2586: default: basic();
  JSR BASIC
;2587: }
X_01DE
;2588: expect(';');
  LDA #$3B
  JSR EXPECT
;2589: }
  RTS
;2592: void named() {
NAMED
;2593: getnam();
  JSR GETNAM
;2594: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_01E5
;2595: needfn();
  JSR NEEDFN
;2596: locate();
  JSR LOCATE
;2597: goto advanc;
  JMP ADVANC
;2598: }
F_01E5
;2599: nohead();
  JSR NOHEAD
;2600: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01E6
  JSR CALL
  JMP X_01E6
F_01E6
;2601: else {
;2602: target();
  JSR TARGET
;2603: tovar();
  JSR TOVAR
;2604: }
X_01E6
;2605: expect(';');
  LDA #$3B
  JSR EXPECT
;2606: }
  RTS
;2609: void basic() {
BASIC
;2610: select (token) {
  LDA TOKEN
;2611: case #KA, #KX, #KY, '*': goto assign;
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
;2612: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_01E9
  JMP F_01E9
T_01E9
  JMP BRKST
F_01E9
;2613: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_01EA
  JMP F_01EA
T_01EA
  JMP CONTST
F_01EA
;2614: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_01EB
  JMP F_01EB
T_01EB
  JMP GOTOST
F_01EB
;2615: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_01EC
  JMP F_01EC
T_01EC
  JMP RETST
F_01EC
;2616: case #KPUSH: do pushit(); while (token = ',');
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
;2617: case #KPOP: do popit(); while (token = ',');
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
;2618: case #KINLIN: do inlit(); while (token = ',');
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
;2619: case ';': return;
  CMP #$3B
  BEQ T_01F3
  JMP F_01F3
T_01F3
  RTS
F_01F3
;2620: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_01F4
  JMP F_01F4
T_01F4
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_01E7
F_01F4
;2621: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2622: }
X_01E7
;2623: }
  RTS
;2626: void brkst() {
BRKST
;2627: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;2628: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_01F5
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_01F5
;2629: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;2630: }
  RTS
;2633: void contst() {
CONTST
;2634: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;2635: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_01F6
  JSR FAIL
  DC "continue is outside every loop",$00
F_01F6
;2636: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;2637: }
  RTS
;2640: void goout() {
GOOUT
;2641: X = A;
  TAX
;2642: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;2643: spell(X);
  TXA
  JSR SPELL
;2644: advanc();
  JSR ADVANC
;2645: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;2646: }
  RTS
;2649: void gotost() {
GOTOST
;2650: advanc();
  JSR ADVANC
;2651: getnam();
  JSR GETNAM
;2652: needfn();
  JSR NEEDFN
;2653: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;2654: }
  RTS
;2657: void retst() {
RETST
;2658: advanc();
  JSR ADVANC
;2659: if (token <> ';') args();
  LDA TOKEN
  CMP #$3B
  BEQ F_01F7
  JSR ARGS
F_01F7
;2660: emit(#ORTS);
  LDA #$29
  JSR EMIT
;2661: }
  RTS
;2664: void pushit() {
PUSHIT
;2665: advanc();
  JSR ADVANC
;2666: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_01F8
;2667: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;2668: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2669: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2670: }
F_01F8
;2671: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2672: }
  RTS
;2675: void popit() {
POPIT
;2676: advanc();
  JSR ADVANC
;2677: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_01F9
;2678: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2679: return;
  RTS
;2680: }
F_01F9
;2681: dest();
  JSR DEST
;2682: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01FA
;2683: pull();
  JSR PULL
;2684: opval++;
  INC OPVAL
;2685: } else narrow();
  JMP X_01FA
F_01FA
  JSR NARROW
X_01FA
;2686: pull();
  JSR PULL
;2687: }
  RTS
;2690: void pull() {
PULL
;2691: hold();
  JSR HOLD
;2692: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2693: store();
  JSR STORE
;2694: }
  RTS
;2697: void inlit() {
INLIT
;2698: advanc();
  JSR ADVANC
;2699: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_01FB
  LDA #$01
  JMP X_01FB
F_01FB
  LDA #$00
X_01FB
  STA ISTEXT
;2700: if (istext) {
  LDA ISTEXT
  BEQ F_01FC
;2701: echo();
  JSR ECHO
;2702: for (textln = 0; text[textln]; textln++) dcbyte(A);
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
;2703: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2704: dcend();
  JSR DCEND
;2705: advanc();
  JSR ADVANC
;2706: } else if (atwide()) {
  JMP X_01FC
F_01FC
  JSR ATWIDE
  ORA #$00
  BEQ F_01FE
;2707: wide();
  JSR WIDE
;2708: putdc();
  JSR PUTDC
;2709: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;2710: out(',');
  LDA #$2C
  JSR OUT
;2711: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;2712: outeol();
  JSR OUTEOL
;2713: } else {
  JMP X_01FC
F_01FE
;2714: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2715: dcend();
  JSR DCEND
;2716: }
X_01FC
;2717: }
  RTS
;2721: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;2722: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;2723: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;2724: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;2727: char dirwrd() {
DIRWRD
;2728: advanc();
  JSR ADVANC
;2729: Y = 0;
  LDA #$00
  TAY
;2730: for (i = 1; wordln and dirwds[Y]; i++) {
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
;2731: for (X = 0; dirwds[Y] = word[X]; X++) {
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
;2732: if (!A) return i;
  ORA #$00
  BNE F_0201
  LDA I
  RTS
F_0201
;2733: Y++;
  INY
;2734: }
  JMP C_0200
X_0200
;2735: while (dirwds[Y]) Y++;
C_0202
  LDA DIRWDS,Y
  BNE T_0202
  JMP X_0202
T_0202
  INY
  JMP C_0202
X_0202
;2736: Y++;
  INY
;2737: }
  JMP C_01FF
X_01FF
;2738: return 0;
  LDA #$00
  RTS
;2739: }
;2742: void direct() {
DIRECT
;2743: select (dirwrd()) {
  JSR DIRWRD
;2744: case #DINCL: goto includ;
  CMP #$01
  BEQ T_0204
  JMP F_0204
T_0204
  JMP INCLUD
F_0204
;2745: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0205
  JMP F_0205
T_0205
  JMP DEFDIR
F_0205
;2746: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0206
  JMP F_0206
T_0206
  JMP PRAGMA
F_0206
;2747: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2748: }
X_0203
;2749: }
  RTS
;2753: void pragma() {
PRAGMA
;2754: select (dirwrd()) {
  JSR DIRWRD
;2755: case #DORIGN:
  CMP #$04
  BEQ T_0208
  JMP F_0208
T_0208
;2756: atadr();
  JSR ATADR
;2757: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2758: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0207
F_0208
;2759: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_0209
  JMP F_0209
T_0209
  JSR ZPDIR
  JMP X_0207
F_0209
;2760: case #DASCII: ascii();
  CMP #$06
  BEQ T_020A
  JMP F_020A
T_020A
  JSR ASCII
  JMP X_0207
F_020A
;2761: case #DPAD:
  CMP #$07
  BEQ T_020B
  JMP F_020B
T_020B
;2762: advanc();
  JSR ADVANC
;2763: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0207
F_020B
;2764: case #DRAM:
  CMP #$08
  BEQ T_020C
  JMP F_020C
T_020C
;2765: ram = atadr();
  JSR ATADR
  STA RAM
;2766: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;2767: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;2768: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_0207
F_020C
;2769: case #DWRITE:
  CMP #$09
  BEQ T_020D
  JMP F_020D
T_020D
;2770: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_020E
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_020E
;2771: split = atadr();
  JSR ATADR
  STA SPLIT
;2772: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2773: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0207
F_020D
;2774: case #DTABLE:
  CMP #$0A
  BEQ T_020F
  JMP F_020F
T_020F
;2775: echo();
  JSR ECHO
;2776: layout();
  JSR LAYOUT
;2777: advanc();
  JSR ADVANC
  JMP X_0207
F_020F
;2778: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2779: }
X_0207
;2780: }
  RTS
;2783: char atadr() {
ATADR
;2784: advanc();
  JSR ADVANC
;2785: getadr();
  JSR GETADR
;2786: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;2787: }
;2790: void zpdir() {
ZPDIR
;2791: advanc();
  JSR ADVANC
;2792: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;2793: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_0210
  JSR LITRAL
  JMP X_0210
F_0210
  LDA #$FF
X_0210
  STA ZPLAST
;2794: zpfull = 0;
  LDA #$00
  STA ZPFULL
;2795: }
  RTS
;2798: void ascii() {
ASCII
;2799: select (dirwrd()) {
  JSR DIRWRD
;2800: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0212
  JMP F_0212
T_0212
  LDA #$80
  STA HIGHS
  JMP X_0211
F_0212
;2801: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0213
  JMP F_0213
T_0213
  LDA #$20
  STA INVERT
  JMP X_0211
F_0213
;2802: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2803: }
X_0211
;2804: advanc();
  JSR ADVANC
;2805: }
  RTS
;2813: alias char sieve1 = page5, sieve2 = page6;   // the sieve's two halves
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6
;2814: char hash2;                                  // the name's second hash
;2815: char bit1, bit2;                             // its bits, in sieve1[hash] and sieve2[hash2]
;2818: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;2821: void inisie() {
INISIE
;2822: X = 0;
  LDA #$00
  TAX
;2823: do {
T_0214
;2824: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;2825: sieve2[X] = A;
  STA SIEVE2,X
;2826: X++;
  INX
;2827: } while (X);
C_0214
  TXA
  BNE T_0214
X_0214
;2828: }
  RTS
;2832: void bits() {
BITS
;2833: mangle();
  JSR MANGLE
;2834: hash2 = 0;
  LDA #$00
  STA HASH2
;2835: for (X = 0; X < 6; X++) {
  LDA #$00
  TAX
L_0215
  TXA
  CMP #$06
  BCC T_0215
  JMP X_0215
C_0215
  INX
  JMP L_0215
T_0215
;2836: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_0216
  LDA #$01
  JMP X_0216
F_0216
  LDA #$00
X_0216
;2837: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;2838: }
  JMP C_0215
X_0215
;2839: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;2840: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;2841: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;2842: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;2843: }
  RTS
;2846: void sift() {
SIFT
;2847: bits();
  JSR BITS
;2848: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;2849: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;2850: }
  RTS
;2853: char sifted() {
SIFTED
;2854: bits();
  JSR BITS
;2855: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_0217
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_0217
;2856: }
  RTS
;2859: void asmfil() {
ASMFIL
;2860: inside();
  JSR INSIDE
;2861: while (inchr() <> #EOT) asmlin(A);
C_0218
  JSR INCHR
  CMP #$00
  BNE T_0218
  JMP X_0218
T_0218
  JSR ASMLIN
  JMP C_0218
X_0218
;2862: reach = 1;
  LDA #$01
  STA REACH
;2863: beyond();
  JSR BEYOND
;2864: }
  RTS
;2868: void asmlin(ch) {
ASMLIN
  STA CH
;2869: while (online() and ch <> ';') {
C_0219
  JSR ONLINE
  ORA #$00
  BEQ F_0219
  LDA CH
  CMP #$3B
  BNE T_0219
F_0219
  JMP X_0219
T_0219
;2870: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_021A
  JSR ASMWRD
  JMP X_021A
F_021A
;2871: else {
;2872: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_021B
T_021C
  JSR COPYCH
C_021C
  JSR ONLINE
  ORA #$00
  BEQ F_021C
  LDA CH
  CMP #$22
  BNE T_021C
F_021C
X_021C
  JMP X_021B
F_021B
;2873: else if (A = '\'') copych();
  CMP #$27
  BNE F_021D
  JSR COPYCH
F_021D
X_021B
;2874: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_021E
  JSR COPYCH
F_021E
;2875: }
X_021A
;2876: }
  JMP C_0219
X_0219
;2877: while (online()) copych();
C_021F
  JSR ONLINE
  ORA #$00
  BNE T_021F
  JMP X_021F
T_021F
  JSR COPYCH
  JMP C_021F
X_021F
;2878: outeol();
  JSR OUTEOL
;2879: }
  RTS
;2882: char online() {
ONLINE
;2883: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_0220
  CMP #$00
  BNE F_0220
T_0220
  LDA #$00
  RTS
F_0220
;2884: return 1;
  LDA #$01
  RTS
;2885: }
;2888: void asmwrd() {
ASMWRD
;2889: wordln = 0;
  LDA #$00
  STA WORDLN
;2890: do {
T_0221
;2891: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_0222
  JSR LETTER
  JMP X_0222
F_0222
  LDA #$0A
  STA WORDLN
X_0222
;2892: copych();
  JSR COPYCH
;2893: } while (inword());
C_0221
  JSR INWORD
  ORA #$00
  BNE T_0221
X_0221
;2894: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_0223
  LDA WORD
  CMP #$41
  BCS F_0223
T_0223
  RTS
F_0223
;2895: toname();
  JSR TONAME
;2896: sift();
  JSR SIFT
;2897: }
  RTS
;2900: char inword() {
INWORD
;2901: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_0224
  LDA CH
  CMP #$5F
  BEQ T_0224
  CMP #$2E
  BEQ T_0224
  CMP #$24
  BNE F_0224
T_0224
  LDA #$01
  RTS
F_0224
;2902: return 0;
  LDA #$00
  RTS
;2903: }
;2906: void copych() {
COPYCH
;2907: out(ch);
  LDA CH
  JSR OUT
;2908: ch = inchr();
  JSR INCHR
  STA CH
;2909: }
  RTS
;2913: char opens, closes;   // the characters around the file's name
;2914: char files;           // how many files have been included
;2917: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;2920: void includ() {
INCLUD
;2921: filnam();
  JSR FILNAM
;2922: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;2923: endlin();
  JSR ENDLIN
;2924: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;2925: addtxt();
  JSR ADDTXT
;2926: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;2927: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;2928: pop i;
  PLA
  STA I
;2929: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0225
  JSR ASMFIL
  JMP X_0225
F_0225
  LDA I
  JSR SRCFIL
X_0225
;2930: pop header;
  PLA
  STA HEADER
;2931: level--;
  DEC LEVEL
;2932: ch = #EOL;
  LDA #$0A
  STA CH
;2933: pos = 0;
  LDA #$00
  STA POS
;2934: piece = 0;
  LDA #$00
  STA PIECE
;2935: advanc();
  JSR ADVANC
;2936: }
  RTS
;2939: void filnam() {
FILNAM
;2940: opens = blanks();
  JSR BLANKS
  STA OPENS
;2941: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;2942: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_0226
  LDA #$3E
  JMP X_0226
F_0226
  LDA #$22
X_0226
  STA CLOSES
;2943: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0227
  LDA OPENS
  CMP #$22
  BNE F_0227
T_0227
;2944: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_0228
  JSR NEXTCH
  CMP CLOSES
  BNE T_0228
  JMP X_0228
C_0228
  INC TEXTLN
  JMP L_0228
T_0228
;2945: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_0229
  LDA TEXTLN
  CMP #$3F
  BNE F_0229
T_0229
  JMP X_0228
F_0229
;2946: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2947: }
  JMP C_0228
X_0228
;2948: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2949: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_022A
  RTS
F_022A
;2950: }
F_0227
;2951: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;2952: }
  RTS
;2955: char filtyp() {
FILTYP
;2956: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_022B
  LDA I
  CMP #$14
  BCS F_022B
  LDA TEXTLN
  CMP #$04
  BCS T_022B
F_022B
  JMP X_022B
C_022B
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_022B
T_022B
;2957: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2958: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_022C
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_022C
  JMP X_022C
C_022C
  INY
  JMP L_022C
T_022C
;2959: if (!A) {
  ORA #$00
  BNE F_022D
;2960: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2961: return ending[X];
  LDA ENDING,X
  RTS
;2962: }
F_022D
;2963: X++;
  INX
;2964: }
  JMP C_022C
X_022C
;2965: }
  JMP C_022B
X_022B
;2966: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;2967: }
  RTS
;2970: void inside() {
INSIDE
;2971: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;2972: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_022F
  JMP F_022F
T_022F
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_022E
F_022F
;2973: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0230
  JMP F_0230
T_0230
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_022E
F_0230
;2974: default: files++;
  INC FILES
;2975: }
X_022E
;2976: outs(";#begin ");
  LDY #>S_0231
  LDX #<S_0231
  JSR OUTS
;2977: out(opens);
  LDA OPENS
  JSR OUT
;2978: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;2979: out(closes);
  LDA CLOSES
  JSR OUT
;2980: outeol();
  JSR OUTEOL
;2981: }
  RTS
;2984: void beyond() {
BEYOND
;2985: leave();
  JSR LEAVE
;2986: outln(";#end");
  LDY #>S_0232
  LDX #<S_0232
  JSR OUTLN
;2987: }
  RTS
;2990: void srcfil() {
SRCFIL
;2991: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_0233
  LDA #$01
  JMP X_0233
F_0233
  LDA #$00
X_0233
  STA HEADER
;2992: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;2993: inside();
  JSR INSIDE
;2994: fileno = files;
  LDA FILES
  STA FILENO
;2995: file();
  JSR FILE
;2996: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;2997: if (header) {
  LDA HEADER
  BEQ F_0234
;2998: recall();
  JSR RECALL
;2999: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_0235
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_0235
  JMP X_0235
C_0235
  INX
  JMP L_0235
T_0235
  STA TEXT,X
  JMP C_0235
X_0235
;3000: text[X] = 0;
  LDA #$00
  STA TEXT,X
;3001: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;3002: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;3003: asmfil();
  JSR ASMFIL
;3004: }
F_0234
;3005: beyond();
  JSR BEYOND
;3006: }
  RTS
;3015: char answer[15];   // a file's name on the disk
;3019: void init() {
INIT
;3020: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3021: fileno = 0; header = A; level = A; serlo = A; serhi = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
;3022: held = A; savhi = A; shelf = A; regs = A;
  STA HELD
  STA SAVHI
  STA SHELF
  STA REGS
;3023: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3024: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3025: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3026: reach = 1;
  LDA #$01
  STA REACH
;3027: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3028: inikey();
  JSR INIKEY
;3029: inisym();
  JSR INISYM
;3030: inisie();
  JSR INISIE
;3031: }
  RTS
;3034: void main() {
MAIN
;3035: outs("Source file? ");
  LDY #>S_0236
  LDX #<S_0236
  JSR OUTS
;3036: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0237
  RTS
F_0237
;3037: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;3038: outs("Output file? ");
  LDY #>S_0238
  LDX #<S_0238
  JSR OUTS
;3039: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0239
  RTS
F_0239
;3040: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;3041: init();
  JSR INIT
;3042: tofile = 1;
  LDA #$01
  STA TOFILE
;3043: outln("  PROCESSOR 6502");
  LDY #>S_023A
  LDX #<S_023A
  JSR OUTLN
;3044: file();
  JSR FILE
;3045: layout();
  JSR LAYOUT
;3046: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_023B
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_023B
;3047: outln("L_END");
  LDY #>S_023C
  LDX #<S_023C
  JSR OUTLN
;3048: review();
  JSR REVIEW
;3049: finish();
  JSR FINISH
;3050: outln("Done.");
  LDY #>S_023D
  LDX #<S_023D
  JSR OUTLN
;3051: }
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
;#at 8 3
OSLINE
  DS 40
;#at 9 14
FNPATH
  DS 16
;#at 9 19
S_000C
  DC "error: ",$00
;#at 9 37
S_0010
  DC ": there is no such device; D: ne"
  DC "eds a DOS",$00
;#at 9 38
S_0012
  DC ": its drive is not ready",$00
;#at 9 39
S_0014
  DC ": the disk is full",$00
;#at 9 40
S_0016
  DC " is damaged",$00
;#at 9 41
S_0018
  DC ": the DOS refuses the name",$00
;#at 9 42
S_001A
  DC " is locked",$00
;#at 9 43
S_001C
  DC ": the directory is full",$00
;#at 9 44
S_001E
  DC ": there is no such file",$00
;#at 9 47
S_001F
  DC ": the system reports error ",$00
;#at 9 108
S_0029
  DC "...: a name is up to 8 letters o"
  DC "r digits, a dot, and 3 more",$00
;#at 9 111
S_002B
  DC " no file was named",$00
;#at 11 14
RDSAID
  DS 16
;#at 11 15
RDROOT
  DS 16
;#at 11 104
S_0046
  DC ": ",$00
;#at 11 109
S_0048
  DC " is in which file? ",$00
;#at 12 4
WRNAME
  DS 16
;#at 12 47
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
;#at 0 135
PLACE
  DS 1
;#at 0 136
MSGNAM
  DS 16
;#at 0 167
S_005C
  DC "error: ",$00
;#at 0 182
S_005D
  DC "warning: ",$00
;#at 0 206
S_0061
  DC ": ",$00
;#at 0 234
INVERT
  DS 1
;#at 0 234
HIGHS
  DS 1
;#at 0 237
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 238
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 314
KEYAT
  DS 33
;#at 0 315
KEYNXT
  DS 33
;#at 0 316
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
S_00B9
  DC "  EQU ",$00
;#at 0 769
S_00BB
  DC "  DS ",$00
;#at 0 779
S_00BD
  DC "  DC ",$00
;#at 0 821
ORIGIN
  DS 1
;#at 0 822
FILLO
  DS 1
;#at 0 822
FILHI
  DS 1
;#at 0 868
R_00CB
  DS 1
;#at 0 875
R_00CE
  DS 1
;#at 0 881
DONELO
  DS 1
;#at 0 881
DONEHI
  DS 1
;#at 0 882
PADDED
  DS 1
;#at 0 883
RAM
  DS 1
;#at 0 884
BASLO
  DS 1
;#at 0 884
BASHI
  DS 1
;#at 0 885
RAMLO
  DS 1
;#at 0 885
RAMHI
  DS 1
;#at 0 886
RAMEND
  DS 1
;#at 0 887
SPLIT
  DS 1
;#at 0 888
WBASLO
  DS 1
;#at 0 888
WBASHI
  DS 1
;#at 0 922
S_00D5
  DC "  EQU ",$00
;#at 0 934
S_00D8
  DC "  ALIGN 256",$00
;#at 0 957
S_00DD
  DC ";#at ",$00
;#at 0 978
FKIND
  DS 21
;#at 0 979
OWNLO
  DS 21
;#at 0 979
OWNHI
  DS 21
;#at 0 980
TSTLO
  DS 21
;#at 0 980
TSTHI
  DS 21
;#at 0 983
LABEL
  DC "L_0000",$00
;#at 0 984
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1112
READS
  DS 1
;#at 0 1113
ATFORK
  DS 21
;#at 0 1114
ATEXIT
  DS 21
;#at 0 1115
NEEDS
  DS 21
;#at 0 1118
WATCHS
  DC $00,$01,$02,$04
;#at 0 1119
LOSTS
  DC $00,$10,$20,$40
;#at 0 1224
STOWED
  DS 72
;#at 0 1418
NESTED
  DS 1
;#at 0 1632
NKIND
  DS 1
;#at 0 1633
TYPE
  DS 1
;#at 0 1634
TYSIZE
  DS 1
;#at 0 1635
TYLO
  DS 1
;#at 0 1635
TYHI
  DS 1
;#at 0 1636
TAGLO
  DS 1
;#at 0 1636
TAGHI
  DS 1
;#at 0 1637
TAGNAM
  DS 6
;#at 0 1638
MBRLO
  DS 1
;#at 0 1638
MBRHI
  DS 1
;#at 0 1639
MBREND
  DS 1
;#at 0 1774
INFIXS
  DC "+-&|!^",$00
;#at 0 1775
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 1904
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1905
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1963
POST
  DS 1
;#at 0 1964
ONHIGH
  DS 1
;#at 0 1965
POSTAT
  DS 1
;#at 0 1968
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2040
REG
  DS 1
;#at 0 2041
SLOT
  DS 1
;#at 0 2315
OPENER
  DS 1
;#at 0 2316
LOCKS
  DS 1
;#at 0 2317
ZPNEXT
  DS 1
;#at 0 2318
ZPLAST
  DS 1
;#at 0 2319
ZPFULL
  DS 1
;#at 0 2436
ISMASK
  DS 1
;#at 0 2437
COUNT
  DS 1
;#at 0 2481
PARLO
  DS 3
;#at 0 2481
PARHI
  DS 3
;#at 0 2482
PARVAL
  DS 3
;#at 0 2483
PARNO
  DS 1
;#at 0 2486
PAROPS
  DC $12,$14,$13
;#at 0 2723
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 2814
HASH2
  DS 1
;#at 0 2815
BIT1
  DS 1
;#at 0 2815
BIT2
  DS 1
;#at 0 2818
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 2913
OPENS
  DS 1
;#at 0 2913
CLOSES
  DS 1
;#at 0 2914
FILES
  DS 1
;#at 0 2917
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 2976
S_0231
  DC ";#begin ",$00
;#at 0 2986
S_0232
  DC ";#end",$00
;#at 0 3015
ANSWER
  DS 16
;#at 0 3035
S_0236
  DC "Source file? ",$00
;#at 0 3038
S_0238
  DC "Output file? ",$00
;#at 0 3043
S_023A
  DC "  PROCESSOR 6502",$00
;#at 0 3047
S_023C
  DC "L_END",$00
;#at 0 3050
S_023D
  DC "Done.",$00
L_END
