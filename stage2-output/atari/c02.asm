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
;11: #define FNNAME 3   // where the name begins, after its device
FNNAME  EQU $03
;13: zeropage char fnlen;    // the length of the path
FNLEN  EQU $99
;14: zeropage char fnat;     // a place in the string that it comes from
FNAT  EQU $9A
;15: zeropage char fnroom;   // how many more characters this part of the name can take
FNROOM  EQU $9B
;16: zeropage char fndot;    // whether the name has its dot
FNDOT  EQU $9C
;17: char fnpath[15];        // the device and the name, as a string: D1:MAIN.C02
;18: char fnpart;            // whether it was typed with a #
;21: void fnsay() {
FNSAY
;22: tofile = 0;
  LDA #$00
  STA TOFILE
;23: outs("error: ");
  LDY #>S_000C
  LDX #<S_000C
  JSR OUTS
;24: outs(&fnpath);
  LDY #>FNPATH
  LDX #<FNPATH
  JSR OUTS
;25: }
  RTS
;28: void fnfail() {
FNFAIL
;29: push Y, X;
  TYA
  PHA
  TXA
  PHA
;30: fnsay();
  JSR FNSAY
;31: pop oslo, oshi;
  PLA
  STA OSLO
  PLA
  STA OSHI
;32: ostext();
  JSR OSTEXT
;33: outeol();
  JSR OUTEOL
;34: quit();
  JSR QUIT
;35: }
  RTS
;38: void fnsure() {
FNSURE
;39: if (osstat:+) return;
  LDA OSSTAT
  BMI F_000D
  RTS
F_000D
;40: select (osstat) {
  LDA OSSTAT
;41: case 130: fnfail(": there is no such device; D: needs a DOS");
  CMP #$82
  BEQ T_000F
  JMP F_000F
T_000F
  LDY #>S_0010
  LDX #<S_0010
  JSR FNFAIL
  JMP X_000E
F_000F
;42: case 138, 160: fnfail(": its drive is not ready");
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
;43: case 162: fnfail(": the disk is full");
  CMP #$A2
  BEQ T_0013
  JMP F_0013
T_0013
  LDY #>S_0014
  LDX #<S_0014
  JSR FNFAIL
  JMP X_000E
F_0013
;44: case 164: fnfail(" is damaged");
  CMP #$A4
  BEQ T_0015
  JMP F_0015
T_0015
  LDY #>S_0016
  LDX #<S_0016
  JSR FNFAIL
  JMP X_000E
F_0015
;45: case 165: fnfail(": the DOS refuses the name");
  CMP #$A5
  BEQ T_0017
  JMP F_0017
T_0017
  LDY #>S_0018
  LDX #<S_0018
  JSR FNFAIL
  JMP X_000E
F_0017
;46: case 167: fnfail(" is locked");
  CMP #$A7
  BEQ T_0019
  JMP F_0019
T_0019
  LDY #>S_001A
  LDX #<S_001A
  JSR FNFAIL
  JMP X_000E
F_0019
;47: case 169: fnfail(": the directory is full");
  CMP #$A9
  BEQ T_001B
  JMP F_001B
T_001B
  LDY #>S_001C
  LDX #<S_001C
  JSR FNFAIL
  JMP X_000E
F_001B
;48: case 170: fnfail(": there is no such file");
  CMP #$AA
  BEQ T_001D
  JMP F_001D
T_001D
  LDY #>S_001E
  LDX #<S_001E
  JSR FNFAIL
  JMP X_000E
F_001D
;49: default: fnsay();
  JSR FNSAY
;50: }
X_000E
;51: outs(": the system reports error ");
  LDY #>S_001F
  LDX #<S_001F
  JSR OUTS
;52: outdec(0, 0, osstat);
  LDA #$00
  LDY #$00
  LDX OSSTAT
  JSR OUTDEC
;53: outeol();
  JSR OUTEOL
;54: quit();
  JSR QUIT
;55: }
  RTS
;58: char fncall(osstat) {
FNCALL
  STA OSSTAT
;59: fnpath[fnlen] = #OSEOL;
  LDA #$9B
  LDX FNLEN
  STA FNPATH,X
;60: oscall(osstat, &fnpath);
  LDA OSSTAT
  LDY #>FNPATH
  LDX #<FNPATH
  JSR OSCALL
;61: fnpath[fnlen] = 0;
  LDA #$00
  LDX FNLEN
  STA FNPATH,X
;62: return osstat;
  LDA OSSTAT
  RTS
;63: }
;66: char fnopen(osiocb, oskey) {
FNOPEN
  STA OSIOCB
  STY OSKEY
;67: osshut(osiocb);
  LDA OSIOCB
  JSR OSSHUT
;68: osax1[osiocb] = oskey;
  LDA OSKEY
  LDX OSIOCB
  STA OSAX1,X
;69: osax2[X] = 0;
  LDA #$00
  STA OSAX2,X
;70: return fncall(#OSOPEN);
  LDA #$03
  JSR FNCALL
  RTS
;71: }
;74: void fnnew() {
FNNEW
;75: fnpath[0] = A;
  STA FNPATH
;76: fnpath[1] = Y;
  TYA
  STA FNPATH+1
;77: fnpath[2] = ':';
  LDA #$3A
  STA FNPATH+2
;78: fnpath[#FNNAME] = 0;
  LDA #$00
  STA FNPATH+3
;79: fnlen = #FNNAME;
  LDA #$03
  STA FNLEN
;80: fnroom = 8;
  LDA #$08
  STA FNROOM
;81: fndot = 0; fnpart = A;
  LDA #$00
  STA FNDOT
  STA FNPART
;82: }
  RTS
;85: char fnadd(oskey) {
FNADD
  STA OSKEY
;86: if (oskey = '.' and !fndot) {
  LDA OSKEY
  CMP #$2E
  BNE F_0020
  LDA FNDOT
  BNE F_0020
;87: fndot++;
  INC FNDOT
;88: fnroom = 3;
  LDA #$03
  STA FNROOM
;89: } else if (!fnroom) return 0;
  JMP X_0020
F_0020
  LDA FNROOM
  BNE F_0021
  LDA #$00
  RTS
F_0021
;90: else if (oskey - 'A' < 26 or oskey - '0' < 10) fnroom--;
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
;91: else return 0;
  LDA #$00
  RTS
X_0020
;92: fnpath[fnlen] = oskey;
  LDA OSKEY
  LDX FNLEN
  STA FNPATH,X
;93: fnlen++;
  INC FNLEN
;94: fnpath[fnlen] = 0;
  LDA #$00
  LDX FNLEN
  STA FNPATH,X
;95: return 1;
  LDA #$01
  RTS
;96: }
;99: void fntype() {
FNTYPE
;100: osaim();
  JSR OSAIM
;101: fnnew('D', '1');
  LDA #$44
  LDY #$31
  JSR FNNEW
;102: fnat = 0;
  LDA #$00
  STA FNAT
;103: if (osget(0) and osget(1)) {
  LDA #$00
  JSR OSGET
  ORA #$00
  BEQ F_0023
  LDA #$01
  JSR OSGET
  ORA #$00
  BEQ F_0023
;104: if (osget(1) = ':') fnat = 2;
  LDA #$01
  JSR OSGET
  CMP #$3A
  BNE F_0024
  LDA #$02
  STA FNAT
  JMP X_0024
F_0024
;105: else if (osget(2) = ':') {
  LDA #$02
  JSR OSGET
  CMP #$3A
  BNE F_0025
;106: fnat = 3;
  LDA #$03
  STA FNAT
;107: fnpath[1] = osget(1);
  LDA #$01
  JSR OSGET
  STA FNPATH+1
;108: }
F_0025
X_0024
;109: }
F_0023
;110: if (fnat) fnpath[0] = osget(0);
  LDA FNAT
  BEQ F_0026
  LDA #$00
  JSR OSGET
  STA FNPATH
F_0026
;111: while (osget(fnat)) {
C_0027
  LDA FNAT
  JSR OSGET
  ORA #$00
  BNE T_0027
  JMP X_0027
T_0027
;112: fnat++;
  INC FNAT
;113: oskey = A;
  STA OSKEY
;114: if (A = '#' and !osget(fnat)) {
  CMP #$23
  BNE F_0028
  LDA FNAT
  JSR OSGET
  ORA #$00
  BNE F_0028
;115: fnpart++;
  INC FNPART
;116: oskey = '1';
  LDA #$31
  STA OSKEY
;117: }
F_0028
;118: if (!fnadd(oskey)) fnfail("...: a name is up to 8 letters or digits, a dot, and 3 more");
  LDA OSKEY
  JSR FNADD
  ORA #$00
  BNE F_0029
  LDY #>S_002A
  LDX #<S_002A
  JSR FNFAIL
F_0029
;119: }
  JMP C_0027
X_0027
;120: if (fnlen = #FNNAME and fnpath[0] = 'D') fnfail(" no file was named");
  LDA FNLEN
  CMP #$03
  BNE F_002B
  LDA FNPATH
  CMP #$44
  BNE F_002B
  LDY #>S_002C
  LDX #<S_002C
  JSR FNFAIL
F_002B
;121: }
  RTS
;124: void fnrule() {
FNRULE
;125: osidx = 0;
  LDA #$00
  STA OSIDX
;126: for (fnat = 0; osget(fnat); fnat++) if (A = '/') osidx = fnat + 1;
  LDA #$00
  STA FNAT
L_002D
  LDA FNAT
  JSR OSGET
  ORA #$00
  BNE T_002D
  JMP X_002D
C_002D
  INC FNAT
  JMP L_002D
T_002D
  CMP #$2F
  BNE F_002E
  LDA FNAT
  CLC
  ADC #$01
  STA OSIDX
F_002E
  JMP C_002D
X_002D
;127: for (fnat = osidx; osup(osget(fnat)); fnat++) fnadd(oskey);
  LDA OSIDX
  STA FNAT
L_002F
  LDA FNAT
  JSR OSGET
  JSR OSUP
  ORA #$00
  BNE T_002F
  JMP X_002F
C_002F
  INC FNAT
  JMP L_002F
T_002F
  LDA OSKEY
  JSR FNADD
  JMP C_002F
X_002F
;128: }
  RTS
;131: void fnkeep() {
FNKEEP
;132: osaim();
  JSR OSAIM
;133: for (fnat = 0; fnat < 16; fnat++) osput(fnpath[fnat], fnat);
  LDA #$00
  STA FNAT
L_0030
  LDA FNAT
  CMP #$10
  BCC T_0030
  JMP X_0030
C_0030
  INC FNAT
  JMP L_0030
T_0030
  LDX FNAT
  LDA FNPATH,X
  LDY FNAT
  JSR OSPUT
  JMP C_0030
X_0030
;134: }
  RTS
;137: char fnsame() {
FNSAME
;138: osaim();
  JSR OSAIM
;139: for (fnat = 0; osget(fnat) = fnpath[fnat]; fnat++) if (fnat = fnlen) return 1;
  LDA #$00
  STA FNAT
L_0031
  LDA FNAT
  JSR OSGET
  LDX FNAT
  CMP FNPATH,X
  BEQ T_0031
  JMP X_0031
C_0031
  INC FNAT
  JMP L_0031
T_0031
  LDA FNAT
  CMP FNLEN
  BNE F_0032
  LDA #$01
  RTS
F_0032
  JMP C_0031
X_0031
;140: return 0;
  LDA #$00
  RTS
;141: }
;#end
;71: #include "parts.c02"
;#begin "parts.c02"
;7: #define FNMORE $19   // the mark: ASCII's "end of medium"
FNMORE  EQU $19
;9: char fnsaid[15];   // the operator's answer
;12: void fnnext() {
FNNEXT
;13: fntype();
  JSR FNTYPE
;14: X = fnlen - 1;
  LDA FNLEN
  SEC
  SBC #$01
  TAX
;15: if (fnpath[X] - '1' >= 8) fnfail(": only the parts 1 to 8 can go on in another");
  LDA FNPATH,X
  SEC
  SBC #$31
  CMP #$08
  BCC F_0033
  LDY #>S_0034
  LDX #<S_0034
  JSR FNFAIL
F_0033
;16: fnpath[X]++;
  INC FNPATH,X
;17: }
  RTS
;20: void fnswap() {
FNSWAP
;21: push tofile;
  LDA TOFILE
  PHA
;22: tofile = 0;
  LDA #$00
  STA TOFILE
;23: do {
T_0035
;24: outs("Drive for ");
  LDY #>S_0036
  LDX #<S_0036
  JSR OUTS
;25: for (X = #FNNAME; fnpath[X]; X++) out(A);
  LDA #$03
  TAX
L_0037
  LDA FNPATH,X
  BNE T_0037
  JMP X_0037
C_0037
  INX
  JMP L_0037
T_0037
  JSR OUT
  JMP C_0037
X_0037
;26: outs("? ");
  LDY #>S_0038
  LDX #<S_0038
  JSR OUTS
;27: if (!ask(&fnsaid)) fnfail(": no drive was named");
  LDY #>FNSAID
  LDX #<FNSAID
  JSR ASK
  ORA #$00
  BNE F_0039
  LDY #>S_003A
  LDX #<S_003A
  JSR FNFAIL
F_0039
;28: fnpath[1] = fnsaid[0];
  LDA FNSAID
  STA FNPATH+1
;29: } while (A - '1' >= 8);
C_0035
  SEC
  SBC #$31
  CMP #$08
  BCS T_0035
X_0035
;30: pop tofile;
  PLA
  STA TOFILE
;31: }
  RTS
;#end
;72: #include "reader.c02"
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
;18: void rdload() {
RDLOAD
;19: if (rdstop = #OSBUF) {
  LDA RDSTOP
  CMP #$FA
  BNE F_003B
;20: oslen = A;
  STA OSLEN
;21: osiocb = #OSIN;
  LDA #$20
  STA OSIOCB
;22: if (oscall(#OSREAD, &rdbuf):- and osstat <> #OSEOF) {
  LDA #$07
  LDY #>RDBUF
  LDX #<RDBUF
  JSR OSCALL
  ORA #$00
  BPL F_003C
  LDA OSSTAT
  CMP #$88
  BEQ F_003C
;23: fntype(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNTYPE
;24: fnsure();
  JSR FNSURE
;25: }
F_003C
;26: rdstop = osbll[#OSIN];
  LDA OSBLL+32
  STA RDSTOP
;27: } else rdstop = 0;
  JMP X_003B
F_003B
  LDA #$00
  STA RDSTOP
X_003B
;28: rdpos = 0;
  LDA #$00
  STA RDPOS
;29: rdbflo++;
  INC RDBFLO
;30: if (!rdbflo) rdbfhi++;
  LDA RDBFLO
  BNE F_003D
  INC RDBFHI
F_003D
;31: }
  RTS
;34: void rdopen() {
RDOPEN
;35: fnkeep(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNKEEP
;36: rdbflo = 0; rdbfhi = A;
  LDA #$00
  STA RDBFLO
  STA RDBFHI
;37: rdpos = #OSBUF; rdstop = A;
  LDA #$FA
  STA RDPOS
  STA RDSTOP
;38: rdend = #OSEOL;
  LDA #$9B
  STA RDEND
;39: }
  RTS
;42: char rdtry() {
RDTRY
;43: if (fnopen(#OSIN, #OSRDMD):-) return 0;
  LDA #$20
  LDY #$04
  JSR FNOPEN
  ORA #$00
  BPL F_003E
  LDA #$00
  RTS
F_003E
;44: return 1;
  LDA #$01
  RTS
;45: }
;48: void rdneed() {
RDNEED
;49: while (!rdtry()) fnswap();
C_003F
  JSR RDTRY
  ORA #$00
  BEQ T_003F
  JMP X_003F
T_003F
  JSR FNSWAP
  JMP C_003F
X_003F
;50: rdopen();
  JSR RDOPEN
;51: }
  RTS
;54: void rdpart() {
RDPART
;55: push X;
  TXA
  PHA
;56: fnnext(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNNEXT
;57: rdneed();
  JSR RDNEED
;58: pop fnat;
  PLA
  STA FNAT
;59: X = fnat;
  LDA FNAT
  TAX
;60: }
  RTS
;63: char rdcode(rdnew) {
RDCODE
  STA RDNEW
;64: if (!rdnew) rdend = #RDEOT;
  LDA RDNEW
  BNE F_0040
  LDA #$01
  STA RDEND
  JMP X_0040
F_0040
;65: else if (rdnew = #OSEOL or rdnew = #EOL or rdnew = #RDCR) rdend = rdnew;
  LDA RDNEW
  CMP #$9B
  BEQ T_0041
  LDA RDNEW
  CMP #$0A
  BEQ T_0041
  LDA RDNEW
  CMP #$0D
  BNE F_0041
T_0041
  LDA RDNEW
  STA RDEND
  JMP X_0040
F_0041
;66: else if (rdnew:-) return $7F;
  LDA RDNEW
  BPL F_0042
  LDA #$7F
  RTS
F_0042
;67: else return rdnew;
  LDA RDNEW
  RTS
X_0040
;68: return #EOL;
  LDA #$0A
  RTS
;69: }
;72: char rdline() {
RDLINE
;73: if (rdend = #RDEOT) return #EOT;
  LDA RDEND
  CMP #$01
  BNE F_0043
  LDA #$00
  RTS
F_0043
;74: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;75: if (rdnew = #EOL and rdend = #RDCR) rdnew = rdbyte();
  LDA RDNEW
  CMP #$0A
  BNE F_0044
  LDA RDEND
  CMP #$0D
  BNE F_0044
  JSR RDBYTE
  STA RDNEW
F_0044
;76: if (rdnew = #FNMORE and rdpos = rdstop) {
  LDA RDNEW
  CMP #$19
  BNE F_0045
  LDA RDPOS
  CMP RDSTOP
  BNE F_0045
;77: rdpart();
  JSR RDPART
;78: goto rdline;
  JMP RDLINE
;79: }
F_0045
;80: if (!rdnew) {
  LDA RDNEW
  BNE F_0046
;81: rdend = #RDEOT;
  LDA #$01
  STA RDEND
;82: return #EOT;
  LDA #$00
  RTS
;83: }
F_0046
;84: linelo++;
  INC LINELO
;85: if (!linelo) linehi++;
  LDA LINELO
  BNE F_0047
  INC LINEHI
F_0047
;86: rdend = 0;
  LDA #$00
  STA RDEND
;87: return rdcode(rdnew);
  LDA RDNEW
  JSR RDCODE
  RTS
;88: }
;91: char inchr() {
INCHR
;92: if (rdend) return rdline();
  LDA RDEND
  BEQ F_0048
  JSR RDLINE
  RTS
F_0048
;93: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;94: if (A:+ and A >= ' ') return rdnew;
  ORA #$00
  BMI F_0049
  CMP #$20
  BCC F_0049
  LDA RDNEW
  RTS
F_0049
;95: return rdcode(A);
  JSR RDCODE
  RTS
;96: }
;100: char inrow() {
INROW
;101: X = 0;
  LDA #$00
  TAX
;102: inchr();
  JSR INCHR
;103: while () {
C_004A
;104: page1[X] = A;
  STA PAGE1,X
;105: if (A = #EOL or A = #EOT or X = 255) return page1[X];
  CMP #$0A
  BEQ T_004B
  CMP #$00
  BEQ T_004B
  TXA
  CMP #$FF
  BNE F_004B
T_004B
  LDA PAGE1,X
  RTS
F_004B
;106: X++;
  INX
;107: rdcode(rdcopy());
  JSR RDCOPY
  JSR RDCODE
;108: }
  JMP C_004A
X_004A
;109: }
  RTS
;#end
;73: #include "nesting.c02"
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
;14: char rdroot[15];              // the name of the outermost input
;17: void rdspot() {
RDSPOT
;18: osaim(&rdkept);
  LDY #>RDKEPT
  LDX #<RDKEPT
  JSR OSAIM
;19: A = depth - 1;
  LDA DEPTH
  SEC
  SBC #$01
;20: A<<; A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
  ASL
;21: oslo = A;
  STA OSLO
;22: }
  RTS
;25: void rdsave() {
RDSAVE
;26: rdspot();
  JSR RDSPOT
;27: for (osidx = 0; osidx < 16; osidx++) osput(innam[osidx], osidx);
  LDA #$00
  STA OSIDX
L_004C
  LDA OSIDX
  CMP #$10
  BCC T_004C
  JMP X_004C
C_004C
  INC OSIDX
  JMP L_004C
T_004C
  LDX OSIDX
  LDA INNAM,X
  LDY OSIDX
  JSR OSPUT
  JMP C_004C
X_004C
;28: oslo = oslo + 16;
  LDA OSLO
  CLC
  ADC #$10
  STA OSLO
;29: osput(linelo, #RDLNLO);
  LDA LINELO
  LDY #$00
  JSR OSPUT
;30: osput(linehi, #RDLNHI);
  LDA LINEHI
  LDY #$01
  JSR OSPUT
;31: osput(rdpos, #RDKPOS);
  LDA RDPOS
  LDY #$02
  JSR OSPUT
;32: osput(rdend, #RDKEND);
  LDA RDEND
  LDY #$03
  JSR OSPUT
;33: osput(rdbflo, #RDKBLO);
  LDA RDBFLO
  LDY #$04
  JSR OSPUT
;34: osput(rdbfhi, #RDKBHI);
  LDA RDBFHI
  LDY #$05
  JSR OSPUT
;35: }
  RTS
;38: void rdback() {
RDBACK
;39: rdspot();
  JSR RDSPOT
;40: fntype(0, oshi, oslo);
  LDA #$00
  LDY OSHI
  LDX OSLO
  JSR FNTYPE
;41: rdneed();
  JSR RDNEED
;42: rdspot();
  JSR RDSPOT
;43: oslo = oslo + 16;
  LDA OSLO
  CLC
  ADC #$10
  STA OSLO
;44: while (osget(#RDKBLO) <> rdbflo or osget(#RDKBHI) <> rdbfhi) rdload();
C_004D
  LDA #$04
  JSR OSGET
  CMP RDBFLO
  BNE T_004D
  LDA #$05
  JSR OSGET
  CMP RDBFHI
  BNE T_004D
  JMP X_004D
T_004D
  JSR RDLOAD
  JMP C_004D
X_004D
;45: linelo = osget(#RDLNLO);
  LDA #$00
  JSR OSGET
  STA LINELO
;46: linehi = osget(#RDLNHI);
  LDA #$01
  JSR OSGET
  STA LINEHI
;47: rdpos = osget(#RDKPOS);
  LDA #$02
  JSR OSGET
  STA RDPOS
;48: rdend = osget(#RDKEND);
  LDA #$03
  JSR OSGET
  STA RDEND
;49: }
  RTS
;52: void leave() {
LEAVE
;53: depth--;
  DEC DEPTH
;54: if (depth) rdback();
  LDA DEPTH
  BEQ F_004E
  JSR RDBACK
F_004E
;55: }
  RTS
;58: void open() {
OPEN
;59: fntype();
  JSR FNTYPE
;60: if (fnpart) rdneed();
  LDA FNPART
  BEQ F_004F
  JSR RDNEED
  JMP X_004F
F_004F
;61: else {
;62: rdtry();
  JSR RDTRY
;63: fnsure();
  JSR FNSURE
;64: rdopen();
  JSR RDOPEN
;65: }
X_004F
;66: fnkeep(&rdroot);
  LDY #>RDROOT
  LDX #<RDROOT
  JSR FNKEEP
;67: depth = 1;
  LDA #$01
  STA DEPTH
;68: linelo = 0; linehi = A;
  LDA #$00
  STA LINELO
  STA LINEHI
;69: }
  RTS
;72: void rdname() {
RDNAME
;73: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;74: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;75: }
  RTS
;78: char rdseek() {
RDSEEK
;79: fnnew(innam[0], innam[1]);
  LDA INNAM
  LDY INNAM+1
  JSR FNNEW
;80: rdname();
  JSR RDNAME
;81: fnrule();
  JSR FNRULE
;82: if (rdtry()) return 1;
  JSR RDTRY
  ORA #$00
  BEQ F_0050
  LDA #$01
  RTS
F_0050
;83: if (fnpath[0] = 'D' and fnpath[1] = '1') return 0;
  LDA FNPATH
  CMP #$44
  BNE F_0051
  LDA FNPATH+1
  CMP #$31
  BNE F_0051
  LDA #$00
  RTS
F_0051
;84: fnpath[0] = 'D';
  LDA #$44
  STA FNPATH
;85: fnpath[1] = '1';
  LDA #$31
  STA FNPATH+1
;86: return rdtry();
  JSR RDTRY
  RTS
;87: }
;91: char rdask() {
RDASK
;92: push tofile;
  LDA TOFILE
  PHA
;93: tofile = 0;
  LDA #$00
  STA TOFILE
;94: do {
T_0052
;95: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;96: outs(": ");
  LDY #>S_0053
  LDX #<S_0053
  JSR OUTS
;97: out(rdmark);
  LDA RDMARK
  JSR OUT
;98: rdname();
  JSR RDNAME
;99: ostext();
  JSR OSTEXT
;100: if (rdmark = '<') out('>'); else out(rdmark);
  LDA RDMARK
  CMP #$3C
  BNE F_0054
  LDA #$3E
  JSR OUT
  JMP X_0054
F_0054
  LDA RDMARK
  JSR OUT
X_0054
;101: outs(" is in which file? ");
  LDY #>S_0055
  LDX #<S_0055
  JSR OUTS
;102: if (!ask(&fnsaid)) break;
  LDY #>FNSAID
  LDX #<FNSAID
  JSR ASK
  ORA #$00
  BNE F_0056
  JMP X_0052
F_0056
;103: fntype(&fnsaid);
  LDY #>FNSAID
  LDX #<FNSAID
  JSR FNTYPE
;104: } while (!rdtry());
C_0052
  JSR RDTRY
  ORA #$00
  BEQ T_0052
X_0052
;105: pop tofile;
  PLA
  STA TOFILE
;106: return fnsaid[0];
  LDA FNSAID
  RTS
;107: }
;110: char enter(rdmark, rdnhi, rdnlo) {
ENTER
  STA RDMARK
  STY RDNHI
  STX RDNLO
;111: if (depth = 8) return #TODEEP;
  LDA DEPTH
  CMP #$08
  BNE F_0057
  LDA #$02
  RTS
F_0057
;112: rdsave();
  JSR RDSAVE
;113: if (!rdseek() and !rdask()) {
  JSR RDSEEK
  ORA #$00
  BNE F_0058
  JSR RDASK
  ORA #$00
  BNE F_0058
;114: rdback();
  JSR RDBACK
;115: return #NOFILE;
  LDA #$01
  RTS
;116: }
F_0058
;117: depth++;
  INC DEPTH
;118: rdopen();
  JSR RDOPEN
;119: linelo = 0; linehi = A;
  LDA #$00
  STA LINELO
  STA LINEHI
;120: return #OPENED;
  LDA #$00
  RTS
;121: }
;#end
;74: #include "writer.c02"
;#begin "writer.c02"
;6: #define WRPART 229
WRPART  EQU $E5
;8: zeropage char wrlast;   // the last character written
WRLAST  EQU $A4
;9: char wrname[15];        // the path of the unfinished output, or an empty string
;10: char wrleft;            // counts those buffers down to 1; it is 0 if there are no parts
;13: void wrsure() {
WRSURE
;14: if (osstat:+) return;
  LDA OSSTAT
  BMI F_0059
  RTS
F_0059
;15: fntype(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNTYPE
;16: fnsure();
  JSR FNSURE
;17: }
  RTS
;20: void wrsave() {
WRSAVE
;21: if (!wrpos) return;
  LDA WRPOS
  BNE F_005A
  RTS
F_005A
;22: osiocb = #OSOUT;
  LDA #$30
  STA OSIOCB
;23: oslen = wrpos;
  LDA WRPOS
  STA OSLEN
;24: wrpos = 0;
  LDA #$00
  STA WRPOS
;25: oscall(#OSWRIT, &wrbuf);
  LDA #$0B
  LDY #>WRBUF
  LDX #<WRBUF
  JSR OSCALL
;26: wrsure();
  JSR WRSURE
;27: if (wrleft >= 2) wrleft--;
  LDA WRLEFT
  CMP #$02
  BCC F_005B
  DEC WRLEFT
F_005B
;28: }
  RTS
;31: void wrdrop() {
WRDROP
;32: if (!wrname[0]) return;
  LDA WRNAME
  BNE F_005C
  RTS
F_005C
;33: fntype(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNTYPE
;34: wrname[0] = 0;
  LDA #$00
  STA WRNAME
;35: osshut(#OSOUT);
  LDA #$30
  JSR OSSHUT
;36: fncall(#OSKILL);
  LDA #$21
  JSR FNCALL
;37: }
  RTS
;40: void wrshut() {
WRSHUT
;41: wrsave();
  JSR WRSAVE
;42: osshut(#OSOUT);
  LDA #$30
  JSR OSSHUT
;43: wrsure();
  JSR WRSURE
;44: }
  RTS
;47: void wrdone() {
WRDONE
;48: wrshut();
  JSR WRSHUT
;49: wrname[0] = 0;
  LDA #$00
  STA WRNAME
;50: tofile = 0;
  LDA #$00
  STA TOFILE
;51: }
  RTS
;54: char wropen() {
WROPEN
;55: if (depth and fnsame(&rdroot)) fnfail(" is the source");
  LDA DEPTH
  BEQ F_005D
  LDY #>RDROOT
  LDX #<RDROOT
  JSR FNSAME
  ORA #$00
  BEQ F_005D
  LDY #>S_005E
  LDX #<S_005E
  JSR FNFAIL
F_005D
;56: return fnopen(#OSOUT, #OSWRMD);
  LDA #$30
  LDY #$08
  JSR FNOPEN
  RTS
;57: }
;60: void wrnext() {
WRNEXT
;61: push X, oslo, oshi, osidx;
  TXA
  PHA
  LDA OSLO
  PHA
  LDA OSHI
  PHA
  LDA OSIDX
  PHA
;62: wrbyte(#FNMORE);
  LDA #$19
  JSR WRBYTE
;63: wrshut();
  JSR WRSHUT
;64: fnnext(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNNEXT
;65: do fnswap(); while (wropen():-);
T_005F
  JSR FNSWAP
C_005F
  JSR WROPEN
  ORA #$00
  BMI T_005F
X_005F
;66: fnkeep(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNKEEP
;67: wrleft = #WRPART;
  LDA #$E5
  STA WRLEFT
;68: pop osidx, oshi, oslo, fnat;
  PLA
  STA OSIDX
  PLA
  STA OSHI
  PLA
  STA OSLO
  PLA
  STA FNAT
;69: X = fnat;
  LDA FNAT
  TAX
;70: }
  RTS
;73: void create() {
CREATE
;74: push Y, X;
  TYA
  PHA
  TXA
  PHA
;75: wrdrop();
  JSR WRDROP
;76: pop oslo, oshi;
  PLA
  STA OSLO
  PLA
  STA OSHI
;77: fntype(0, oshi, oslo);
  LDA #$00
  LDY OSHI
  LDX OSLO
  JSR FNTYPE
;78: wropen();
  JSR WROPEN
;79: fnsure();
  JSR FNSURE
;80: fnkeep(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNKEEP
;81: wrleft = (fnpart) ? #WRPART : 0;
  LDA FNPART
  BEQ F_0060
  LDA #$E5
  JMP X_0060
F_0060
  LDA #$00
X_0060
  STA WRLEFT
;82: wrpos = 0;
  LDA #$00
  STA WRPOS
;83: wrlast = #EOL;
  LDA #$0A
  STA WRLAST
;84: }
  RTS
;88: void out(oskey) {
OUT
  STA OSKEY
;89: if (!tofile) {
  LDA TOFILE
  BNE F_0061
;90: osshow(oskey);
  LDA OSKEY
  JSR OSSHOW
;91: return;
  RTS
;92: }
F_0061
;93: wrlast = oskey;
  LDA OSKEY
  STA WRLAST
;94: if (A = #EOL) {
  CMP #$0A
  BNE F_0062
;95: wrbyte(#OSEOL);
  LDA #$9B
  JSR WRBYTE
;96: if (wrleft = 1) wrnext();
  LDA WRLEFT
  CMP #$01
  BNE F_0063
  JSR WRNEXT
F_0063
;97: } else if (oskey:+) wrbyte(A);
  JMP X_0062
F_0062
  LDA OSKEY
  BMI F_0064
  JSR WRBYTE
  JMP X_0062
F_0064
;98: else wrbyte('?');
  LDA #$3F
  JSR WRBYTE
X_0062
;99: }
  RTS
;102: void finish() {
FINISH
;103: if (wrlast <> #EOL) wrbyte(#OSEOL);
  LDA WRLAST
  CMP #$0A
  BEQ F_0065
  LDA #$9B
  JSR WRBYTE
F_0065
;104: wrdone();
  JSR WRDONE
;105: }
  RTS
;#end
;75: #include "running.c02"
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
;77: #pragma zeropage $B0   // the tool may have 80 bytes there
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
  BEQ F_0066
  RTS
F_0066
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
  LDY #>S_0067
  LDX #<S_0067
  JSR OUTS
;95: X = showat;
  LDA SHOWAT
  TAX
;96: do {
T_0068
;97: if (line[X] = #EOL) break;
  LDA LINE,X
  CMP #$0A
  BNE F_0069
  JMP X_0068
F_0069
;98: out(A);
  JSR OUT
;99: X++;
  INX
;100: } while (X);
C_0068
  TXA
  BNE T_0068
X_0068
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
  BNE F_006A
  LDA #$00
  JMP X_006A
F_006A
  LDA PIECE
  CLC
  ADC #$01
X_006A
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
  BEQ T_006B
  LDA POS
  BNE F_006B
T_006B
  JSR FILL
F_006B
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
  BEQ F_006C
  LDA #$00
  RTS
F_006C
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
  LDY #>S_006D
  LDX #<S_006D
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
  LDY #>S_006E
  LDX #<S_006E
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
L_006F
  TXA
  BPL T_006F
  JMP X_006F
C_006F
  DEX
  JMP L_006F
T_006F
  LDA INNAM,X
  STA MSGNAM,X
  JMP C_006F
X_006F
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
  BNE F_0070
  INC I
F_0070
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
  BNE F_0071
  INC COLHI,X
F_0071
;205: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;206: outs(": ");
  LDY #>S_0072
  LDX #<S_0072
  JSR OUTS
;207: }
  RTS
;210: void tell() {
TELL
;211: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_0073
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_0073
  JMP X_0073
C_0073
  INC I
  JMP L_0073
T_0073
;212: select (A) {
;213: case '~':
  CMP #$7E
  BEQ T_0075
  JMP F_0075
T_0075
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
  JMP X_0074
F_0075
;217: case '^': outs(&text);
  CMP #$5E
  BEQ T_0076
  JMP F_0076
T_0076
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_0074
F_0076
;218: default: out(A);
  JSR OUT
;219: }
X_0074
;220: }
  JMP C_0073
X_0073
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
  BCS F_0077
  RTS
F_0077
;243: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_0078
  CLC
  ADC #$0A
  RTS
F_0078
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
L_0079
  LDA I
  BNE T_0079
  JMP X_0079
C_0079
  DEC I
  JMP L_0079
T_0079
;251: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;252: if (A < numlo) {
  CMP NUMLO
  BCS F_007A
;253: sumhi++;
  INC SUMHI
;254: if (!sumhi) break;
  LDA SUMHI
  BNE F_007B
  JMP X_0079
F_007B
;255: }
F_007A
;256: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;257: if (A < numhi) break;
  CMP NUMHI
  BCS F_007C
  JMP X_0079
F_007C
;258: }
  JMP C_0079
X_0079
;259: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_007D
  JSR FAIL
  DC "a number is at most 65535",$00
F_007D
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
T_007E
;270: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_007F
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_007F
;271: accrue(A);
  JSR ACCRUE
;272: nextch();
  JSR NEXTCH
;273: } while (digit() < 36);
C_007E
  JSR DIGIT
  CMP #$24
  BCC T_007E
X_007E
;274: }
  RTS
;277: char unesc() {
UNESC
;278: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_0080
  LDA ESCAPE,X
  BNE T_0080
  JMP X_0080
C_0080
  INX
  JMP L_0080
T_0080
;279: if (A = ch) return meant[X];
  CMP CH
  BNE F_0081
  LDA MEANT,X
  RTS
F_0081
;280: }
  JMP C_0080
X_0080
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
  BEQ F_0082
  LDA CH
  RTS
F_0082
;287: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_0083
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_0083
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
C_0084
  JSR NEXTCH
  CMP QUOTE
  BNE T_0084
  JMP X_0084
T_0084
;296: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_0085
  JSR FAIL
  DC "the closing quote is missing",$00
F_0085
;297: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_0086
  JSR BADCHR
F_0086
;298: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_0087
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_0087
;299: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_0088
  JSR UNESC
  JMP X_0088
F_0088
  JSR NATIVE
X_0088
  LDX TEXTLN
  STA TEXT,X
;300: textln++;
  INC TEXTLN
;301: }
  JMP C_0084
X_0084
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
  BNE F_0089
  RTS
F_0089
;306: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_008A
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_008A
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
L_008B
  TXA
  BNE T_008B
  JMP X_008B
C_008B
  DEX
  JMP L_008B
T_008B
  LDA #$00
  STA KEYBY,X
  JMP C_008B
X_008B
;321: Y = 0;
  LDA #$00
  TAY
;322: for (token = 1; token < #KEYS; token++) {
  LDA #$01
  STA TOKEN
L_008C
  LDA TOKEN
  CMP #$20
  BCC T_008C
  JMP X_008C
C_008C
  INC TOKEN
  JMP L_008C
T_008C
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
C_008D
  LDA KEYWDS,Y
  BNE T_008D
  JMP X_008D
T_008D
  INY
  JMP C_008D
X_008D
;328: Y++;
  INY
;329: }
  JMP C_008C
X_008C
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
  BNE F_008E
;336: while (nextch() <> #EOL);
C_008F
  JSR NEXTCH
  CMP #$0A
  BNE T_008F
  JMP X_008F
T_008F
  JMP C_008F
X_008F
;337: return;
  RTS
;338: }
F_008E
;339: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_0090
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_0090
;340: do {
T_0091
;341: while (ch <> '*') {
C_0092
  LDA CH
  CMP #$2A
  BNE T_0092
  JMP X_0092
T_0092
;342: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_0093
  JSR FAIL
  DC "this comment is never closed",$00
F_0093
;343: nextch();
  JSR NEXTCH
;344: }
  JMP C_0092
X_0092
;345: } while (nextch() <> '/');
C_0091
  JSR NEXTCH
  CMP #$2F
  BNE T_0091
X_0091
;346: nextch();
  JSR NEXTCH
;347: }
  RTS
;350: char blanks() {
BLANKS
;351: while () {
C_0094
;352: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_0095
  CMP #$09
  BNE F_0095
T_0095
  JSR NEXTCH
  JMP X_0095
F_0095
;353: else if (A = '/') commnt();
  CMP #$2F
  BNE F_0096
  JSR COMMNT
  JMP X_0095
F_0096
;354: else return;
  RTS
X_0095
;355: }
  JMP C_0094
X_0094
;356: }
  RTS
;359: char upper() {
UPPER
;360: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_0097
  CMP #$7B
  BCS F_0097
  SEC
  SBC #$20
  RTS
F_0097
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
L_0098
  LDA TOKEN
  BNE T_0098
  JMP X_0098
C_0098
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
  JMP L_0098
T_0098
;367: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;368: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0099
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_0099
  JMP X_0099
C_0099
  INX
  JMP L_0099
T_0099
;369: if (!A) return token;
  ORA #$00
  BNE F_009A
  LDA TOKEN
  RTS
F_009A
;370: Y++;
  INY
;371: }
  JMP C_0099
X_0099
;372: }
  JMP C_0098
X_0098
;373: return #TNAME;
  LDA #$61
  RTS
;374: }
;377: void letter() {
LETTER
;378: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_009B
  RTS
F_009B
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
T_009C
;387: letter();
  JSR LETTER
;388: nextch();
  JSR NEXTCH
;389: } while (digit() < 36);
C_009C
  JSR DIGIT
  CMP #$24
  BCC T_009C
X_009C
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
L_009D
  LDA SINGLE,X
  CMP CH
  BNE T_009D
  JMP X_009D
C_009D
  INX
  JMP L_009D
T_009D
;396: if (!A) badchr();
  ORA #$00
  BNE F_009E
  JSR BADCHR
F_009E
;397: }
  JMP C_009D
X_009D
;398: token = A;
  STA TOKEN
;399: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_009F
  JMP NEXTCH
F_009F
;400: nextch();
  JSR NEXTCH
;401: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_00A0
  LDA PAIR1,X
  BNE T_00A0
  JMP X_00A0
C_00A0
  INX
  JMP L_00A0
T_00A0
;402: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00A1
  LDA PAIR2,X
  CMP CH
  BNE F_00A1
;403: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;404: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00A2
  JSR FAIL
  DC "write <> for not equal",$00
F_00A2
;405: goto nextch;
  JMP NEXTCH
;406: }
F_00A1
;407: }
  JMP C_00A0
X_00A0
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
C_00A3
  JSR BLANKS
  CMP #$0A
  BEQ T_00A3
  JMP X_00A3
T_00A3
  JSR NEXTCH
  JMP C_00A3
X_00A3
;416: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00A4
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
F_00A4
;421: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;422: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00A5
;423: shown++;
  INC SHOWN
;424: showat = pos;
  LDA POS
  STA SHOWAT
;425: }
F_00A5
;426: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00A6
  LDA #$0A
  JSR NUMBER
  JMP X_00A6
F_00A6
;427: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00A7
  JSR GETWRD
  JMP X_00A6
F_00A7
;428: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00A8
  LDA #$10
  JSR NUMBER
  JMP X_00A6
F_00A8
;429: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00A9
  LDA #$02
  JSR NUMBER
  JMP X_00A6
F_00A9
;430: else if (ch = '"' or ch = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00AA
  LDA CH
  CMP #$27
  BNE F_00AA
T_00AA
  JSR QUOTED
  JMP X_00A6
F_00AA
;431: else punct();
  JSR PUNCT
X_00A6
;432: }
  RTS
;435: char accept() {
ACCEPT
;436: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00AB
  LDA #$00
  RTS
F_00AB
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
  BNE F_00AC
  JMP ADVANC
F_00AC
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
T_00AD
;453: X--;
  DEX
;454: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_00AE
  LDA WORD,X
  STA NAME,X
  JMP X_00AE
F_00AE
  LDA #$00
  STA NAME,X
X_00AE
;455: } while (X);
C_00AD
  TXA
  BNE T_00AD
X_00AD
;456: }
  RTS
;459: void anynam() {
ANYNAM
;460: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00AF
  JSR FAIL
  DC "expected a name",$00
F_00AF
;461: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00B0
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00B0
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
  BEQ F_00B1
  LDA TOKEN
  CMP #$61
  BEQ F_00B1
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00B1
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
  BEQ F_00B2
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00B2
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
T_00B3
;525: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;526: X++;
  INX
;527: } while (X);
C_00B3
  TXA
  BNE T_00B3
X_00B3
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
C_00B4
  LDA SYMHI
  BNE T_00B4
  JMP X_00B4
T_00B4
;548: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;549: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00B5
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00B5
  JMP X_00B5
C_00B5
  INX
  JMP L_00B5
T_00B5
;550: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00B6
  RTS
F_00B6
;551: }
  JMP C_00B5
X_00B5
;552: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;553: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;554: }
  JMP C_00B4
X_00B4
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
L_00B7
  TXA
  BPL T_00B7
  JMP X_00B7
C_00B7
  DEX
  JMP L_00B7
T_00B7
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00B7
X_00B7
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
  BEQ F_00B8
  RTS
F_00B8
;575: althi++;
  INC ALTHI
;576: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00B9
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00B9
T_00B9
;577: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;578: }
F_00B9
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
L_00BA
  LDA I
  CMP #$06
  BCC T_00BA
  JMP X_00BA
C_00BA
  INC I
  JMP L_00BA
T_00BA
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00BA
X_00BA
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
  BEQ F_00BB
  LDA #$00
  JSR GROW
  JMP X_00BB
F_00BB
  LDX I
  LDA COLLO,X
  JSR GROW
X_00BB
;603: }
  RTS
;606: void append() {
APPEND
;607: X = A;
  TAX
;608: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00BC
;609: nvalue++;
  INC NVALUE
;610: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00BD
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00BD
;611: }
F_00BC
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
L_00BE
  LDX I
  LDA TEXT,X
  BNE T_00BE
  JMP X_00BE
C_00BE
  INC I
  JMP L_00BE
T_00BE
  JSR APPEND
  JMP C_00BE
X_00BE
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
  BEQ F_00BF
  JSR FAILN
  DC "~ is already declared",$00
F_00BF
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
  BEQ F_00C0
  LDA KIND
  RTS
F_00C0
;649: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;650: }
  RTS
;653: void needfn() {
NEEDFN
;654: if (!symhi) {
  LDA SYMHI
  BNE F_00C1
;655: declar();
  JSR DECLAR
;656: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00C2
  LDA #$03
  JSR TRACE
F_00C2
;657: settle(#CODE);
  LDA #$07
  JSR SETTLE
;658: }
F_00C1
;659: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00C3
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00C3
;660: }
  RTS
;663: void needvr() {
NEEDVR
;664: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00C4
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00C4
;665: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00C5
  LDA KIND
  CMP #$07
  BNE F_00C5
T_00C5
  JSR NOTVAR
F_00C5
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
  BEQ F_00C6
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00C6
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
  BCS F_00C7
  LDA #$01
  JMP X_00C7
F_00C7
  LDA #$00
X_00C7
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
L_00C8
  LDA MNEMS,X
  BNE T_00C8
  JMP X_00C8
C_00C8
  INX
  JMP L_00C8
T_00C8
  JSR OUT
  JMP C_00C8
X_00C8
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
L_00C9
  TXA
  CMP #$08
  BCS F_00C9
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00C9
F_00C9
  JMP X_00C9
C_00C9
  INX
  JMP L_00C9
T_00C9
  JSR OUT
  JMP C_00C9
X_00C9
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
  LDY #>S_00CA
  LDX #<S_00CA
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
  BEQ F_00CB
  LDA I
  JSR OUTHEX
F_00CB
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
  LDY #>S_00CC
  LDX #<S_00CC
  JSR OUTS
;770: datum++;
  INC DATUM
;771: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00CD
  LDA #$00
  JMP X_00CD
F_00CD
  LDA #$01
X_00CD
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
  LDY #>S_00CE
  LDX #<S_00CE
  JSR OUTS
;780: }
  RTS
;783: void unquot() {
UNQUOT
;784: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00CF
  LDA #$22
  JSR OUT
F_00CF
;785: inquot = 0;
  LDA #$00
  STA INQUOT
;786: }
  RTS
;790: char plain() {
PLAIN
;791: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00D0
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00D0
  LDA DATUM
  CMP #$22
  BEQ F_00D0
  CMP #$5C
  BEQ F_00D0
  CMP #$2A
  BEQ F_00D0
  LDA #$01
  RTS
F_00D0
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
  BNE F_00D1
  JSR DCEND
F_00D1
;798: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00D2
  JSR PUTDC
  JMP X_00D2
F_00D2
;799: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00D3
  JSR PLAIN
  ORA #$00
  BNE F_00D3
T_00D3
;800: unquot();
  JSR UNQUOT
;801: out(',');
  LDA #$2C
  JSR OUT
;802: }
F_00D3
X_00D2
;803: dcfill++;
  INC DCFILL
;804: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00D4
;805: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00D5
  LDA #$22
  JSR OUT
F_00D5
;806: inquot = 1;
  LDA #$01
  STA INQUOT
;807: out(datum);
  LDA DATUM
  JSR OUT
;808: } else puthex(datum, 0);
  JMP X_00D4
F_00D4
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00D4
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
  BNE F_00D6
  LDA NEXTHI
  CMP ALTHI
  BNE F_00D6
  LDA #$00
  RTS
F_00D6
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
  BEQ F_00D7
  LDA #$03
  JSR STEP
F_00D7
;835: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00D8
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
F_00D8
;843: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;844: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00D9
;845: step(nvalue);
  LDA NVALUE
  JSR STEP
;846: step(1);
  LDA #$01
  JSR STEP
;847: }
F_00D9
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
L_00DA
  LDA I
  CMP #$10
  BCC T_00DA
  JMP X_00DA
C_00DA
  INC I
  JMP L_00DA
T_00DA
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_00DA
X_00DA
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
L_00DB
  TXA
  BPL T_00DB
  JMP X_00DB
C_00DB
  DEX
  JMP L_00DB
T_00DB
  STX R_00DC
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_00DC
  STA NAME,X
  JMP C_00DB
X_00DB
;869: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;870: while (peek(#ENAME) <> origin) {
C_00DD
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_00DD
  JMP X_00DD
T_00DD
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
  JMP C_00DD
X_00DD
;875: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
  TAX
L_00DE
  TXA
  BPL T_00DE
  JMP X_00DE
C_00DE
  DEX
  JMP L_00DE
T_00DE
  STX R_00DF
  TXA
  CLC
  ADC #$0B
  JSR PEEK
  LDX R_00DF
  STA MSGNAM,X
  JMP C_00DE
X_00DE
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
  BNE F_00E0
  LDA I
  AND #$04
  CMP #$00
  BNE F_00E0
  LDA I
  AND #$02
  BEQ F_00E0
  LDA RAM
  RTS
F_00E0
;893: return 0;
  LDA #$00
  RTS
;894: }
;897: char twofac() {
TWOFAC
;898: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00E1
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00E1
;899: }
  RTS
;902: void putwrt() {
PUTWRT
;903: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_00E2
  JSR TWOFAC
  ORA #$00
  BNE F_00E2
T_00E2
  RTS
F_00E2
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
  BCC F_00E3
  RTS
F_00E3
;914: ramhi++;
  INC RAMHI
;915: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00E4
  INC RAMEND
F_00E4
;916: }
  RTS
;919: void atram() {
ATRAM
;920: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_00E5
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_00E5
;921: putsym();
  JSR PUTSYM
;922: outs("  EQU ");
  LDY #>S_00E6
  LDX #<S_00E6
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
  BEQ F_00E7
;926: blame();
  JSR BLAME
;927: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;928: }
F_00E7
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
  BEQ F_00E8
  LDY #>S_00E9
  LDX #<S_00E9
  JSR OUTLN
F_00E8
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
  BNE F_00EA
;939: room(nvalue);
  LDA NVALUE
  JSR ROOM
;940: return;
  RTS
;941: }
F_00EA
;942: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;943: do {
T_00EB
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
C_00EB
  LDA NVALUE
  CMP #$FF
  BNE T_00EB
X_00EB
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
C_00EC
  JSR WALK
  ORA #$00
  BNE T_00EC
  JMP X_00EC
T_00EC
;956: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_00ED
  JMP C_00EC
F_00ED
;957: outs(";#at ");
  LDY #>S_00EE
  LDX #<S_00EE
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
  BEQ F_00EF
  JSR ATRAM
  JMP X_00EF
F_00EF
  JSR ATHERE
X_00EF
;963: }
  JMP C_00EC
X_00EC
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
  BNE F_00F0
  INC SERHI
F_00F0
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
  BNE F_00F1
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00F1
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
  BCC F_00F2
;1006: retest();
  JSR RETEST
;1007: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1008: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1009: } else {
  JMP X_00F2
F_00F2
;1010: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1011: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1012: }
X_00F2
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
  BEQ T_00F4
  CMP #$46
  BEQ T_00F4
  JMP F_00F4
T_00F4
;1036: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00F3
F_00F4
;1037: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00F5
  CMP #$43
  BEQ T_00F5
  CMP #$4C
  BEQ T_00F5
  JMP F_00F5
T_00F5
;1038: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00F3
F_00F5
;1039: default:
;1040: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1041: }
X_00F3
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
  BEQ F_00F6
  LDA #$28
  LDY I
  JSR BRANCH
F_00F6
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
L_00F7
  TXA
  BEQ F_00F7
  LDA FKIND,X
  CMP I
  BCC T_00F7
F_00F7
  JMP X_00F7
C_00F7
  DEX
  JMP L_00F7
T_00F7
  JMP C_00F7
X_00F7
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
  BNE F_00F8
  LDA #$11
  JSR UNSET
F_00F8
;1136: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_00F9
  LDA MNEM
  CMP #$21
  BCC F_00F9
  BEQ F_00F9
T_00F9
  RTS
F_00F9
;1137: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_00FA
  LDA #$01
  JMP X_00FA
F_00FA
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_00FA
  TAX
;1138: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_00FB
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_00FB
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
  BNE F_00FC
  LDA #$41
  JMP X_00FC
F_00FC
  SEC
  SBC #$02
  CLC
  ADC #$58
X_00FC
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
  BEQ F_00FD
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_00FD
;1156: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_00FE
;1157: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_00FF
  LDA #$11
  JSR UNSET
F_00FF
;1158: return;
  RTS
;1159: }
F_00FE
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
  BNE F_0100
  RTS
F_0100
;1174: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_0101
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_0101
F_0101
;1175: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_0102
  CMP #$43
  BNE F_0102
T_0102
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_0102
X_0101
;1176: }
  RTS
;1179: void arrive() {
ARRIVE
;1180: if (!reach) regs = 0;
  LDA REACH
  BNE F_0103
  LDA #$00
  STA REGS
F_0103
;1181: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_0104
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_0104
F_0104
;1182: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_0105
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_0105
X_0104
;1183: }
  RTS
;1186: void cycled() {
CYCLED
;1187: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_0106
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_0106
;1188: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_0107
  LDA #$02
  JSR RNAME
  JMP X_0107
F_0107
  LDA #$03
  JSR RNAME
X_0107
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
F_0106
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
C_0108
  JSR WALK
  ORA #$00
  BNE T_0108
  JMP X_0108
T_0108
;1201: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_0109
  LDA NFLAGS
  AND #$20
  BEQ F_0109
T_0109
  JMP C_0108
F_0109
;1202: blame();
  JSR BLAME
;1203: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_010A
  JMP C_0108
F_010A
;1204: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_010B
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_010B
F_010B
;1205: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_010B
;1206: }
  JMP C_0108
X_0108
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
L_010C
  TXA
  CMP #$09
  BCC T_010C
  JMP X_010C
C_010C
  INX
  JMP L_010C
T_010C
;1247: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1248: Y++;
  INY
;1249: }
  JMP C_010C
X_010C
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
L_010D
  TXA
  BPL T_010D
  JMP X_010D
C_010D
  DEX
  JMP L_010D
T_010D
;1257: Y--;
  DEY
;1258: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1259: }
  JMP C_010D
X_010D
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
  BCS F_010E
  LDA #$01
  RTS
F_010E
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
  BNE F_010F
;1272: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0110
  INC OPVAL
F_0110
;1273: } else if (ophi) opform = i;
  JMP X_010F
F_010F
  LDA OPHI
  BEQ F_0111
  LDA I
  STA OPFORM
  JMP X_010F
F_0111
;1274: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0112
  LDA OPLO
  STA OPVAL
F_0112
X_010F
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
  BNE F_0113
;1281: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1282: return;
  RTS
;1283: }
F_0113
;1284: putnam();
  JSR PUTNAM
;1285: if (!datum) return;
  LDA DATUM
  BNE F_0114
  RTS
F_0114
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
  BEQ F_0115
  LDA OPFORM
  CMP #$28
  BEQ F_0115
  LDA OPFORM
  JSR OUT
F_0115
;1293: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0116
  LDA OPFORM
  BEQ F_0116
  LDA OPVAL
  BEQ F_0116
T_0116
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
  JMP X_0116
F_0116
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0116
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
  BNE F_0117
  LDA #$03
  RTS
F_0117
;1311: return #KX;
  LDA #$02
  RTS
;1312: }
;1315: void toidx() {
TOIDX
;1316: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0118
  JSR SAVE
F_0118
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
  BNE F_0119
  JMP TOIDX
F_0119
;1324: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_011A
  RTS
F_011A
;1325: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_011B
  JSR SAVE
F_011B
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
  BNE F_011C
  LDA #$23
  JSR OUT
F_011C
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
  BEQ T_011D
  LDA OPFORM
  CMP #$3C
  BEQ T_011D
  LDA OPFORM
  CMP #$3E
  BNE F_011D
T_011D
  LDA #$23
  JSR OUT
F_011D
;1340: putopd();
  JSR PUTOPD
;1341: putwrt();
  JSR PUTWRT
;1342: if (opidx) {
  LDA OPIDX
  BEQ F_011E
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
F_011E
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
  BEQ T_011F
  LDA OPFORM
  CMP #$28
  BNE F_011F
T_011F
  LDA #$01
  RTS
F_011F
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
  BNE F_0120
  LDA #$00
  JMP X_0120
F_0120
  LDA OPIDX
X_0120
  STA HELD
;1383: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0121
  JSR SAVE
F_0121
;1384: }
  RTS
;1387: void save() {
SAVE
;1388: if (!held) return;
  LDA HELD
  BNE F_0122
  RTS
F_0122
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
  BNE F_0123
  RTS
F_0123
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
  BNE F_0124
  LDA #$20
  JSR UNSET
F_0124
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
  BEQ F_0125
;1423: getnam();
  JSR GETNAM
;1424: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0126
  JSR FAILN
  DC "~ is not a constant",$00
F_0126
;1425: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1426: }
F_0125
;1427: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_0127
  JMP SIZEOF
F_0127
;1428: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0128
  JMP IDXOF
F_0128
;1429: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0129
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_0129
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
  BEQ T_012A
  LDA TOKEN
  CMP #$22
  BNE F_012A
T_012A
  LDA #$01
  RTS
F_012A
;1439: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_012B
  LDA NUMHI
  RTS
F_012B
;1440: return 0;
  LDA #$00
  RTS
;1441: }
;1444: void nowide() {
NOWIDE
;1445: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_012C
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_012C
;1446: }
  RTS
;1449: void narrow() {
NARROW
;1450: select (opkind) {
  LDA OPKIND
;1451: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_012E
  JMP F_012E
T_012E
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_012D
F_012E
;1452: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_012F
  JMP F_012F
T_012F
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_012D
F_012F
;1453: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0130
  JMP F_0130
T_0130
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_012D
F_0130
;1454: default:
;1455: }
X_012D
;1456: }
  RTS
;1459: void factor() {
FACTOR
;1460: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0131
  JMP WIDE
F_0131
;1461: select (token) {
  LDA TOKEN
;1462: case #TNAME:
  CMP #$61
  BEQ T_0133
  JMP F_0133
T_0133
;1463: getnam();
  JSR GETNAM
;1464: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0134
  JMP VARBLE
F_0134
;1465: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0132
F_0133
;1466: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_0135
  CMP #$23
  BEQ T_0135
  CMP #$40
  BEQ T_0135
  CMP #$3F
  BEQ T_0135
  JMP F_0135
T_0135
  JSR LITRAL
  JSR SETLIT
  JMP X_0132
F_0135
;1467: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0136
  CMP #$02
  BEQ T_0136
  CMP #$03
  BEQ T_0136
  JMP F_0136
T_0136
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
  JMP X_0132
F_0136
;1472: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_0137
  CMP #$3E
  BEQ T_0137
  JMP F_0137
T_0137
  JMP BYTEOF
F_0137
;1473: case '*': goto deref;
  CMP #$2A
  BEQ T_0138
  JMP F_0138
T_0138
  JMP DEREF
F_0138
;1474: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1475: }
X_0132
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
  BNE F_0139
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_0139
;1490: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_013A
  JMP NARROW
F_013A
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
  BEQ F_013B
  RTS
F_013B
;1499: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_013C
  LDA OPKIND
  CMP #$03
  BNE F_013C
T_013C
  JSR FAILN
  DC "~ is not an array",$00
F_013C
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
  BNE T_013D
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_013D
T_013D
;1509: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1510: }
F_013D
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
  BNE F_013E
  JSR SUBSCR
F_013E
;1518: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_013F
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_013F
;1519: }
  RTS
;1522: void subscr() {
SUBSCR
;1523: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0140
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0140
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
  BNE T_0141
  LDA OPKIND
  CMP #$07
  BEQ T_0141
  LDA OPIDX
  ORA OPFORM
  BEQ F_0141
T_0141
  JSR RECKON
  JMP X_0141
F_0141
  JSR LONE
X_0141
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
  BNE F_0142
  LDA IDXVAL
  STA OPIDX
  JMP X_0142
F_0142
;1542: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0143
  LDA #$61
  STA OPIDX
  JMP X_0142
F_0143
;1543: else {
;1544: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1545: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0144
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0144
;1546: }
X_0142
;1547: }
  RTS
;1550: void reckon() {
RECKON
;1551: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_0145
  LDA #$25
  JSR EMIT
F_0145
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
  BEQ F_0146
  JSR RESTA
F_0146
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
  BNE F_0147
  JMP DEREF
F_0147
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
  BNE F_0148
;1588: getnam();
  JSR GETNAM
;1589: goto widevr;
  JMP WIDEVR
;1590: }
F_0148
;1591: if (token = '&' or token = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_0149
  LDA TOKEN
  CMP #$22
  BNE F_0149
T_0149
  JSR ADDRSS
  JMP X_0149
F_0149
  JSR DOUBLE
X_0149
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
  BNE F_014A
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_014A
;1599: }
  RTS
;1602: void addrss() {
ADDRSS
;1603: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_014B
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
F_014B
;1610: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_014C
  JMP GETADR
F_014C
;1611: getnam();
  JSR GETNAM
;1612: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_014D
  JSR NOTVAR
F_014D
;1613: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_014E
  LDA #$00
  JSR SETVAR
  JMP X_014E
F_014E
  JSR PATH
X_014E
;1614: }
  RTS
;1617: void double() {
DOUBLE
;1618: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_014F
  JMP GETADR
F_014F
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
  BEQ F_0150
  JSR FAIL
  DC "expected an address",$00
F_0150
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
  BEQ F_0151
  LDA #$01
  STA TYPE
  JMP X_0151
F_0151
;1645: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0152
;1646: type = #INTEGR;
  LDA #$03
  STA TYPE
;1647: tysize++;
  INC TYSIZE
;1648: } else if (accept(#KSTRCT)) {
  JMP X_0151
F_0152
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0153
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
  JMP X_0151
F_0153
  JSR FAIL
  DC "expected a type",$00
X_0151
;1653: }
  RTS
;1656: void oftag() {
OFTAG
;1657: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0154
  RTS
F_0154
;1658: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_0155
  JSR FAILN
  DC "there is no struct ~",$00
F_0155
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
  BEQ F_0156
  RTS
F_0156
;1670: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_0157
  JSR FAIL
  DC "only char can make an array",$00
F_0157
;1671: advanc();
  JSR ADVANC
;1672: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_0158
  LDA TOKEN
  CMP #$5D
  BNE F_0158
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_0158
F_0158
  JSR LITRAL
  STA NVALUE
X_0158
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
L_0159
  TXA
  BPL T_0159
  JMP X_0159
C_0159
  DEX
  JMP L_0159
T_0159
  LDA NAME,X
  STA TAGNAM,X
  JMP C_0159
X_0159
;1690: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1691: advanc();
  JSR ADVANC
;1692: do {
T_015A
;1693: gettyp();
  JSR GETTYP
;1694: oftag();
  JSR OFTAG
;1695: do defmbr(); while (accept(','));
T_015B
  JSR DEFMBR
C_015B
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_015B
X_015B
;1696: expect(';');
  LDA #$3B
  JSR EXPECT
;1697: } while (!accept('}'));
C_015A
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_015A
X_015A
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
  BEQ F_015C
  LDA MBREND
  CLC
  ADC #$01
  JMP X_015C
F_015C
  LDA #$00
X_015C
  STA MBREND
;1719: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_015D
  LDA MBREND
  BNE F_015D
  JSR BIGSTC
F_015D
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
  BCS F_015E
  JSR BIGSTC
F_015E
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
C_015F
  LDA OPKIND
  CMP #$05
  BNE F_015F
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_015F
F_015F
  JMP X_015F
T_015F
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
  BNE F_0160
  JSR FAILN
  DC "the struct has no member ~",$00
F_0160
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
  JMP C_015F
X_015F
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
  BNE F_0161
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_0161
;1755: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1756: }
F_0161
;1757: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_0162
  RTS
F_0162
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
  BNE F_0163
  LDA SYMHI
  CMP OPHI
  BNE F_0163
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0163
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
L_0164
  LDA INFIXS,X
  BNE T_0164
  JMP X_0164
C_0164
  INX
  JMP L_0164
T_0164
;1780: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_0165
  LDA INFIXO,X
  RTS
F_0165
;1781: }
  JMP C_0164
X_0164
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
  BCS F_0166
  CLC
  ADC #$23
  JSR EMIT
F_0166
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
  BNE F_0167
  LDA #$00
  JSR SETLIT
  JMP X_0167
F_0167
  JSR FACTOR
X_0167
;1807: goto narrow;
  JMP NARROW
;1808: }
;1811: void load() {
LOAD
;1812: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_0168
  JMP CALL
F_0168
;1813: nz = 1;
  LDA #$01
  STA NZ
;1814: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_0169
  LDA #$1B
  JSR APPLY
  JMP X_0169
F_0169
;1815: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_016A
  LDA #$00
  STA NZ
  JMP X_0169
F_016A
;1816: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_0169
;1817: }
  RTS
;1820: void rest() {
REST
;1821: while (infix()) {
C_016B
  JSR INFIX
  ORA #$00
  BNE T_016B
  JMP X_016B
T_016B
;1822: onterm(A);
  JSR ONTERM
;1823: nz = 1;
  LDA #$01
  STA NZ
;1824: }
  JMP C_016B
X_016B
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
  BNE F_016C
  LDA #$00
  JSR SETLIT
  JMP X_016C
F_016C
  JSR FACTOR
X_016C
;1831: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_016D
  RTS
F_016D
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
  BEQ F_016E
  JSR ARGS
F_016E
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
  BNE F_016F
  JSR DIGIT
  CMP #$24
  BNE F_016F
  LDA #$2A
  JSR ACCEPT
  RTS
F_016F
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
  BNE F_0170
  JSR ANYVAL
  ORA #$00
  BEQ F_0170
  JMP LOADYX
F_0170
;1860: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0171
  RTS
F_0171
;1861: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0172
;1862: live = 1;
  LDA #$01
  STA LIVE
;1863: factor();
  JSR FACTOR
;1864: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_0173
  JMP LOADYX
F_0173
;1865: loady();
  JSR LOADY
;1866: }
F_0172
;1867: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0174
  RTS
F_0174
;1868: nowide();
  JSR NOWIDE
;1869: factor();
  JSR FACTOR
;1870: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_0175
  LDA OPVAL
  CMP #$02
  BNE F_0175
  RTS
F_0175
;1871: asterm();
  JSR ASTERM
;1872: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_0176
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_0176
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
  BNE F_0177
  LDA OPVAL
  CMP #$03
  BNE F_0177
  RTS
F_0177
;1879: asterm();
  JSR ASTERM
;1880: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_0178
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
  JMP X_0178
F_0178
  LDA #$18
  JSR APPLY
X_0178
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
C_0179
  LDA TOKEN
  CMP #$04
  BEQ T_0179
  LDA TOKEN
  CMP #$05
  BEQ T_0179
  JMP X_0179
T_0179
;1914: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_017A
  LDA #$54
  JMP X_017A
F_017A
  LDA #$46
X_017A
  STA WAY
;1915: decide(way);
  LDA WAY
  JSR DECIDE
;1916: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_017B
  LDA WAY
  STA JOINS
F_017B
;1917: advanc();
  JSR ADVANC
;1918: test();
  JSR TEST
;1919: }
  JMP C_0179
X_0179
;1920: decide(away);
  LDA AWAY
  JSR DECIDE
;1921: if (joins) define(joins);
  LDA JOINS
  BEQ F_017C
  LDA JOINS
  JSR DEFINE
F_017C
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
L_017D
  LDA COMPAR,X
  BNE T_017D
  JMP X_017D
C_017D
  INX
  JMP L_017D
T_017D
;1929: if (A = token) {
  CMP TOKEN
  BNE F_017E
;1930: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1931: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1932: return;
  RTS
;1933: }
F_017E
;1934: }
  JMP C_017D
X_017D
;1935: if (!nz) {
  LDA NZ
  BNE F_017F
;1936: setlit(0);
  LDA #$00
  JSR SETLIT
;1937: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1938: }
F_017F
;1939: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_0180
  LDA #$01
  STA TRUTH
  JMP X_0180
F_0180
;1940: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_0181
  LDA #$04
  STA TRUTH
  JMP X_0180
F_0181
;1941: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0182
  LDA #$05
  STA TRUTH
  JMP X_0180
F_0182
;1942: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_0180
;1943: }
  RTS
;1946: void decide(way) {
DECIDE
  STA WAY
;1947: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_0183
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_0183
;1948: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1949: case #ATMOST:
  CMP #$06
  BEQ T_0185
  JMP F_0185
T_0185
;1950: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1951: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_0184
F_0185
;1952: case #ABOVE:
  CMP #$07
  BEQ T_0186
  JMP F_0186
T_0186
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
  JMP X_0184
F_0186
;1957: default:
;1958: branch(A, way);
  LDY WAY
  JSR BRANCH
;1959: }
X_0184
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
  BCC F_0187
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_0187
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
  BNE T_0188
  JSR BYY
  ORA #$00
  BEQ F_0188
T_0188
  JSR VIAA
  JMP X_0188
F_0188
;1981: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_0189
  JSR MODINT
  JMP X_0188
F_0189
;1982: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_0188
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
  BEQ T_018B
  JMP F_018B
T_018B
;1990: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;1991: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_018A
F_018B
;1992: case #ODEC:
  CMP #$09
  BEQ T_018C
  JMP F_018C
T_018C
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
  JMP X_018A
F_018C
;1996: case #OASL:
  CMP #$0A
  BEQ T_018D
  JMP F_018D
T_018D
;1997: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;1998: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_018A
F_018D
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
X_018A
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
  BNE F_018E
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_018E
  INC OPVAL
F_018E
;2017: inbyte(0);
  LDA #$00
  JSR INBYTE
;2018: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_018F
;2019: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_0190
  DEC OPVAL
  JMP X_0190
F_0190
  INC OPVAL
X_0190
;2020: inbyte(4);
  LDA #$04
  JSR INBYTE
;2021: }
F_018F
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
  BNE F_0191
  LDA POST
  CMP #$02
  BCS F_0191
  LDA #$23
  JSR EMIT
F_0191
;2029: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2030: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_0192
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_0192
F_0192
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
X_0192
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
  BCS F_0193
  JMP TOREG
F_0193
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
  BEQ F_0194
;2055: value();
  JSR VALUE
;2056: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_0195
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_0195
;2057: given(reg);
  LDA REG
  JSR GIVEN
;2058: return;
  RTS
;2059: }
F_0194
;2060: postop();
  JSR POSTOP
;2061: isread(reg);
  LDA REG
  JSR ISREAD
;2062: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_0196
  LDA POST
  CMP #$02
  BCC F_0196
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_0196
F_0196
;2063: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_0197
  LDA POST
  CMP #$02
  BCS F_0197
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_0196
F_0197
;2064: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_0198
  LDA POST
  CMP #$02
  BCS F_0198
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_0196
F_0198
;2065: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_0196
;2066: advanc();
  JSR ADVANC
;2067: }
  RTS
;2070: void tovar() {
TOVAR
;2071: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_0199
  JMP TOINT
F_0199
;2072: narrow();
  JSR NARROW
;2073: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_019A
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
  JMP X_019A
F_019A
  LDA TOKEN
  CMP #$3B
  BNE F_019B
  LDA #$12
  JSR APPLY
  JMP X_019A
F_019B
;2080: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_019C
  JSR PLURAL
  JMP X_019A
F_019C
;2081: else modify();
  JSR MODIFY
X_019A
;2082: }
  RTS
;2085: void value() {
VALUE
;2086: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_019D
  JMP EXPR
F_019D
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
  BNE F_019E
  JMP MODIFY
F_019E
;2103: stow();
  JSR STOW
;2104: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_019F
;2105: wide();
  JSR WIDE
;2106: loadyx();
  JSR LOADYX
;2107: } else {
  JMP X_019F
F_019F
;2108: getnam();
  JSR GETNAM
;2109: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01A0
  JSR CALL
  JMP X_01A0
F_01A0
;2110: else {
;2111: widevr();
  JSR WIDEVR
;2112: loadyx();
  JSR LOADYX
;2113: }
X_01A0
;2114: }
X_019F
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
L_01A1
  LDA SLOT
  CMP #$03
  BCC T_01A1
  JMP X_01A1
C_01A1
  INC SLOT
  JMP L_01A1
T_01A1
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
  BEQ T_01A2
  LDA OPKIND
  CMP #$03
  BEQ T_01A2
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01A2
T_01A2
  JMP X_01A1
F_01A2
;2133: getnam();
  JSR GETNAM
;2134: target();
  JSR TARGET
;2135: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01A3
  LDA OPKIND
  CMP #$03
  BEQ F_01A3
T_01A3
  JSR NARROW
F_01A3
;2136: }
  JMP C_01A1
X_01A1
;2137: expect('=');
  LDA #$3D
  JSR EXPECT
;2138: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01A4
  JMP NOCALL
F_01A4
;2139: getnam();
  JSR GETNAM
;2140: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01A5
  JMP NOCALL
F_01A5
;2141: call();
  JSR CALL
;2142: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01A6
  LDA #$02
  JSR RESULT
F_01A6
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
  BNE F_01A7
  JSR STORYX
  JMP X_01A7
F_01A7
;2157: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_01A8
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01A7
F_01A8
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
X_01A7
;2164: }
  RTS
;2169: void body() {
BODY
;2170: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01A9
  JMP STMT
F_01A9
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
C_01AA
  LDA TOKEN
  CMP #$7D
  BEQ F_01AA
  CMP #$00
  BEQ F_01AA
  CMP #$0C
  BEQ F_01AA
  CMP #$0D
  BNE T_01AA
F_01AA
  JMP X_01AA
T_01AA
  JSR STMT
  JMP C_01AA
X_01AA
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
  BEQ F_01AB
;2185: define('F');
  LDA #$46
  JSR DEFINE
;2186: level--;
  DEC LEVEL
;2187: return;
  RTS
;2188: }
F_01AB
;2189: while (token = #KELSE) {
C_01AC
  LDA TOKEN
  CMP #$07
  BEQ T_01AC
  JMP X_01AC
T_01AC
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
  BNE F_01AD
;2194: body();
  JSR BODY
;2195: goto endlab;
  JMP ENDLAB
;2196: }
F_01AD
;2197: retest();
  JSR RETEST
;2198: arm();
  JSR ARM
;2199: }
  JMP C_01AC
X_01AC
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
  BEQ F_01AE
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
F_01AE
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
  BNE F_01AF
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_01AF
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
  BEQ F_01B0
  JSR FAIL
  DC "a select begins with a case",$00
F_01B0
;2285: while (accept(#KCASE)) {
C_01B1
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01B1
  JMP X_01B1
T_01B1
;2286: casest();
  JSR CASEST
;2287: nz = 0;
  LDA #$00
  STA NZ
;2288: }
  JMP C_01B1
X_01B1
;2289: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01B2
  JSR FAIL
  DC "a select ends with a default",$00
F_01B2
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
T_01B3
;2300: term();
  JSR TERM
;2301: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01B4
  LDA OPHI
  ORA OPVAL
  BEQ F_01B4
T_01B4
  LDA #$22
  JSR APPLY
F_01B4
;2302: nz = 0;
  LDA #$00
  STA NZ
;2303: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2304: } while (accept(','));
C_01B3
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01B3
X_01B3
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
  BCC F_01B5
  JSR ADVANC
F_01B5
;2326: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01B6
  LDA #$01
  JMP X_01B6
F_01B6
  LDA #$00
X_01B6
  STA LOCKS
;2327: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01B7
  JSR ADVANC
  JMP X_01B7
F_01B7
;2328: else {
;2329: gettyp();
  JSR GETTYP
;2330: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01B8
  LDA TOKEN
  CMP #$7B
  BNE F_01B8
  JMP DEFSTC
F_01B8
;2331: oftag();
  JSR OFTAG
;2332: }
X_01B7
;2333: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01B9
;2334: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01BA
  LDA OPENER
  CMP #$1B
  BCS F_01BA
  JMP FUNCT
F_01BA
;2335: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01BB
  JSR FAILN
  DC "only a function can be void",$00
F_01BB
;2336: vardef();
  JSR VARDEF
;2337: }
F_01B9
;2338: while (accept(',')) if (newnam()) vardef();
C_01BC
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01BC
  JMP X_01BC
T_01BC
  JSR NEWNAM
  ORA #$00
  BEQ F_01BD
  JSR VARDEF
F_01BD
  JMP C_01BC
X_01BC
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
  BCS F_01BE
;2347: anynam();
  JSR ANYNAM
;2348: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01BF
  LDA TOKEN
  CMP #$3B
  BEQ F_01BF
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01BF
;2349: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2350: return 0;
  LDA #$00
  RTS
;2351: }
F_01BE
;2352: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01C0
  LDA WORDLN
  CMP #$07
  BCC F_01C0
;2353: loose('N');
  LDA #$4E
  JSR LOOSE
;2354: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_01C1
  TXA
  BPL T_01C1
  JMP X_01C1
C_01C1
  DEX
  JMP L_01C1
T_01C1
  LDA LABEL,X
  STA WORD,X
  JMP C_01C1
X_01C1
;2355: wordln = 6;
  LDA #$06
  STA WORDLN
;2356: }
F_01C0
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
  BNE F_01C2
  LDA #$00
  JSR RETYPE
F_01C2
;2366: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01C3
  LDA OPENER
  CMP #$1E
  BNE F_01C3
T_01C3
;2367: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01C4
  LDA #$02
  JSR SHAPE
  JMP X_01C4
F_01C4
  LDA TYPE
  JSR SHAPE
X_01C4
;2368: } else {
  JMP X_01C3
F_01C3
;2369: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2370: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01C5
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01C5
;2371: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01C6
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01C6
;2372: shape(type);
  LDA TYPE
  JSR SHAPE
;2373: }
X_01C3
;2374: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01C7
  JSR LOCATN
  JMP X_01C7
F_01C7
;2375: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01C8
  JSR INITL
  JMP X_01C7
F_01C8
;2376: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01C9
  LDA HEADER
  BNE F_01C9
  JSR ZPAGE
F_01C9
X_01C7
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
  BNE F_01CA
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
  JMP X_01CA
F_01CA
;2390: getadr();
  JSR GETADR
;2391: putequ();
  JSR PUTEQU
;2392: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2393: }
X_01CA
;2394: }
  RTS
;2397: void zpage() {
ZPAGE
;2398: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_01CB
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_01CB
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_01CB
T_01CB
;2399: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2400: }
F_01CB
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
  BNE F_01CC
  INC ZPFULL
F_01CC
;2405: }
  RTS
;2408: void initl() {
INITL
;2409: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01CD
  LDA NFLAGS
  AND #$02
  BNE F_01CD
T_01CD
;2410: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2411: }
F_01CD
;2412: advanc();
  JSR ADVANC
;2413: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01CE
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
F_01CE
;2420: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_01CF
  LDA TOKEN
  CMP #$7B
  BNE F_01CF
T_01CF
  LDA #$04
  STA NKIND
F_01CF
;2421: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01D0
  JMP ITEM
F_01D0
;2422: do item(); while (accept(','));
T_01D1
  JSR ITEM
C_01D1
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01D1
X_01D1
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
  BNE F_01D2
;2429: addtxt();
  JSR ADDTXT
;2430: advanc();
  JSR ADVANC
;2431: } else append(litral());
  JMP X_01D2
F_01D2
  JSR LITRAL
  JSR APPEND
X_01D2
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
C_01D3
;2446: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01D4
;2447: getnam();
  JSR GETNAM
;2448: declar();
  JSR DECLAR
;2449: defcon(count);
  LDA COUNT
  JSR DEFCON
;2450: }
F_01D4
;2451: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01D5
  JMP X_01D3
F_01D5
;2452: if (ismask) {
  LDA ISMASK
  BEQ F_01D6
;2453: count<<;
  ASL COUNT
;2454: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01D7
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01D7
;2455: } else {
  JMP X_01D6
F_01D6
;2456: count++;
  INC COUNT
;2457: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_01D8
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_01D8
;2458: }
X_01D6
;2459: }
  JMP C_01D3
X_01D3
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
  BEQ F_01D9
  RTS
F_01D9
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
  BEQ T_01DA
  LDA SYMHI
  BNE F_01DA
T_01DA
  JSR NEEDFN
F_01DA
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
  BEQ F_01DB
  JSR PARAMS
F_01DB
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
  BEQ F_01DC
;2499: expect(';');
  LDA #$3B
  JSR EXPECT
;2500: return;
  RTS
;2501: }
F_01DC
;2502: nohead();
  JSR NOHEAD
;2503: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_01DD
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_01DD
;2504: locate();
  JSR LOCATE
;2505: for (parno = 0; parno < 3; parno++) {
  LDA #$00
  STA PARNO
L_01DE
  LDA PARNO
  CMP #$03
  BCC T_01DE
  JMP X_01DE
C_01DE
  INC PARNO
  JMP L_01DE
T_01DE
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
  BEQ F_01DF
  LDA PAROPS,X
  JSR APPLY
F_01DF
;2510: }
  JMP C_01DE
X_01DE
;2511: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2512: body();
  JSR BODY
;2513: level--;
  DEC LEVEL
;2514: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_01E0
  LDA #$29
  JSR EMIT
F_01E0
;2515: }
  RTS
;2519: void params() {
PARAMS
;2520: parno = 0;
  LDA #$00
  STA PARNO
;2521: do {
T_01E1
;2522: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_01E2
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
  BNE T_01E3
  LDA PARNO
  CMP #$02
  BNE F_01E3
T_01E3
  JSR NARROW
F_01E3
;2527: needrw();
  JSR NEEDRW
;2528: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01E4
;2529: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2530: parno = 2;
  LDA #$02
  STA PARNO
;2531: }
F_01E4
;2532: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;2533: }
F_01E2
;2534: parno++;
  INC PARNO
;2535: } while (parno < 3 and accept(','));
C_01E1
  LDA PARNO
  CMP #$03
  BCS F_01E1
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01E1
F_01E1
X_01E1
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
  BEQ F_01E5
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_01E5
;2548: }
  RTS
;2551: void locate() {
LOCATE
;2552: if (header) return;
  LDA HEADER
  BEQ F_01E6
  RTS
F_01E6
;2553: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_01E7
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_01E7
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
  BNE F_01E8
  JSR ENROL
F_01E8
;2567: while (token <> #TEND) stmt();
C_01E9
  LDA TOKEN
  CMP #$00
  BNE T_01E9
  JMP X_01E9
T_01E9
  JSR STMT
  JMP C_01E9
X_01E9
;2568: }
  RTS
;2571: void stmt() {
STMT
;2572: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_01EA
  LDA TOKEN
  CMP #$20
  BCS F_01EA
  JMP DECL
F_01EA
;2573: select (token) {
  LDA TOKEN
;2574: case #TNAME: goto named;
  CMP #$61
  BEQ T_01EC
  JMP F_01EC
T_01EC
  JMP NAMED
F_01EC
;2575: case '#': goto direct;
  CMP #$23
  BEQ T_01ED
  JMP F_01ED
T_01ED
  JMP DIRECT
F_01ED
;2576: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_01EE
  CMP #$17
  BEQ T_01EE
  JMP F_01EE
T_01EE
  JMP ENUMST
F_01EE
;2577: default: nohead();
  JSR NOHEAD
;2578: }
X_01EB
;2579: select (token) {
  LDA TOKEN
;2580: case #KIF: goto ifst;
  CMP #$06
  BEQ T_01F0
  JMP F_01F0
T_01F0
  JMP IFST
F_01F0
;2581: case #KELSE: goto stray;
  CMP #$07
  BEQ T_01F1
  JMP F_01F1
T_01F1
  JMP STRAY
F_01F1
;2582: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_01F2
  JMP F_01F2
T_01F2
  JMP WHILST
F_01F2
;2583: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_01F3
  JMP F_01F3
T_01F3
  JMP FORST
F_01F3
;2584: case #KDO: goto dost;
  CMP #$09
  BEQ T_01F4
  JMP F_01F4
T_01F4
  JMP DOST
F_01F4
;2585: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_01F5
  JMP F_01F5
T_01F5
  JMP SELST
F_01F5
;2586: default: basic();
  JSR BASIC
;2587: }
X_01EF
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
  BNE F_01F6
;2595: needfn();
  JSR NEEDFN
;2596: locate();
  JSR LOCATE
;2597: goto advanc;
  JMP ADVANC
;2598: }
F_01F6
;2599: nohead();
  JSR NOHEAD
;2600: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01F7
  JSR CALL
  JMP X_01F7
F_01F7
;2601: else {
;2602: target();
  JSR TARGET
;2603: tovar();
  JSR TOVAR
;2604: }
X_01F7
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
  BEQ T_01F9
  CMP #$02
  BEQ T_01F9
  CMP #$03
  BEQ T_01F9
  CMP #$2A
  BEQ T_01F9
  JMP F_01F9
T_01F9
  JMP ASSIGN
F_01F9
;2612: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_01FA
  JMP F_01FA
T_01FA
  JMP BRKST
F_01FA
;2613: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_01FB
  JMP F_01FB
T_01FB
  JMP CONTST
F_01FB
;2614: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_01FC
  JMP F_01FC
T_01FC
  JMP GOTOST
F_01FC
;2615: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_01FD
  JMP F_01FD
T_01FD
  JMP RETST
F_01FD
;2616: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_01FE
  JMP F_01FE
T_01FE
T_01FF
  JSR PUSHIT
C_01FF
  LDA TOKEN
  CMP #$2C
  BEQ T_01FF
X_01FF
  JMP X_01F8
F_01FE
;2617: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0200
  JMP F_0200
T_0200
T_0201
  JSR POPIT
C_0201
  LDA TOKEN
  CMP #$2C
  BEQ T_0201
X_0201
  JMP X_01F8
F_0200
;2618: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_0202
  JMP F_0202
T_0202
T_0203
  JSR INLIT
C_0203
  LDA TOKEN
  CMP #$2C
  BEQ T_0203
X_0203
  JMP X_01F8
F_0202
;2619: case ';': return;
  CMP #$3B
  BEQ T_0204
  JMP F_0204
T_0204
  RTS
F_0204
;2620: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_0205
  JMP F_0205
T_0205
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_01F8
F_0205
;2621: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2622: }
X_01F8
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
  BNE F_0206
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_0206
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
  BNE F_0207
  JSR FAIL
  DC "continue is outside every loop",$00
F_0207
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
  BEQ F_0208
  JSR ARGS
F_0208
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
  BEQ F_0209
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
F_0209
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
  BEQ F_020A
;2678: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2679: return;
  RTS
;2680: }
F_020A
;2681: dest();
  JSR DEST
;2682: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_020B
;2683: pull();
  JSR PULL
;2684: opval++;
  INC OPVAL
;2685: } else narrow();
  JMP X_020B
F_020B
  JSR NARROW
X_020B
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
  BNE F_020C
  LDA #$01
  JMP X_020C
F_020C
  LDA #$00
X_020C
  STA ISTEXT
;2700: if (istext) {
  LDA ISTEXT
  BEQ F_020D
;2701: echo();
  JSR ECHO
;2702: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_020E
  LDX TEXTLN
  LDA TEXT,X
  BNE T_020E
  JMP X_020E
C_020E
  INC TEXTLN
  JMP L_020E
T_020E
  JSR DCBYTE
  JMP C_020E
X_020E
;2703: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2704: dcend();
  JSR DCEND
;2705: advanc();
  JSR ADVANC
;2706: } else if (atwide()) {
  JMP X_020D
F_020D
  JSR ATWIDE
  ORA #$00
  BEQ F_020F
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
  JMP X_020D
F_020F
;2714: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2715: dcend();
  JSR DCEND
;2716: }
X_020D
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
L_0210
  LDA WORDLN
  BEQ F_0210
  LDA DIRWDS,Y
  BNE T_0210
F_0210
  JMP X_0210
C_0210
  INC I
  JMP L_0210
T_0210
;2731: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0211
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0211
  JMP X_0211
C_0211
  INX
  JMP L_0211
T_0211
;2732: if (!A) return i;
  ORA #$00
  BNE F_0212
  LDA I
  RTS
F_0212
;2733: Y++;
  INY
;2734: }
  JMP C_0211
X_0211
;2735: while (dirwds[Y]) Y++;
C_0213
  LDA DIRWDS,Y
  BNE T_0213
  JMP X_0213
T_0213
  INY
  JMP C_0213
X_0213
;2736: Y++;
  INY
;2737: }
  JMP C_0210
X_0210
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
  BEQ T_0215
  JMP F_0215
T_0215
  JMP INCLUD
F_0215
;2745: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0216
  JMP F_0216
T_0216
  JMP DEFDIR
F_0216
;2746: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0217
  JMP F_0217
T_0217
  JMP PRAGMA
F_0217
;2747: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2748: }
X_0214
;2749: }
  RTS
;2753: void pragma() {
PRAGMA
;2754: select (dirwrd()) {
  JSR DIRWRD
;2755: case #DORIGN:
  CMP #$04
  BEQ T_0219
  JMP F_0219
T_0219
;2756: atadr();
  JSR ATADR
;2757: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2758: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0218
F_0219
;2759: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_021A
  JMP F_021A
T_021A
  JSR ZPDIR
  JMP X_0218
F_021A
;2760: case #DASCII: ascii();
  CMP #$06
  BEQ T_021B
  JMP F_021B
T_021B
  JSR ASCII
  JMP X_0218
F_021B
;2761: case #DPAD:
  CMP #$07
  BEQ T_021C
  JMP F_021C
T_021C
;2762: advanc();
  JSR ADVANC
;2763: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0218
F_021C
;2764: case #DRAM:
  CMP #$08
  BEQ T_021D
  JMP F_021D
T_021D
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
  JMP X_0218
F_021D
;2769: case #DWRITE:
  CMP #$09
  BEQ T_021E
  JMP F_021E
T_021E
;2770: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_021F
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_021F
;2771: split = atadr();
  JSR ATADR
  STA SPLIT
;2772: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2773: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0218
F_021E
;2774: case #DTABLE:
  CMP #$0A
  BEQ T_0220
  JMP F_0220
T_0220
;2775: echo();
  JSR ECHO
;2776: layout();
  JSR LAYOUT
;2777: advanc();
  JSR ADVANC
  JMP X_0218
F_0220
;2778: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2779: }
X_0218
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
  BNE F_0221
  JSR LITRAL
  JMP X_0221
F_0221
  LDA #$FF
X_0221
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
  BEQ T_0223
  JMP F_0223
T_0223
  LDA #$80
  STA HIGHS
  JMP X_0222
F_0223
;2801: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0224
  JMP F_0224
T_0224
  LDA #$20
  STA INVERT
  JMP X_0222
F_0224
;2802: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2803: }
X_0222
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
T_0225
;2824: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;2825: sieve2[X] = A;
  STA SIEVE2,X
;2826: X++;
  INX
;2827: } while (X);
C_0225
  TXA
  BNE T_0225
X_0225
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
L_0226
  TXA
  CMP #$06
  BCC T_0226
  JMP X_0226
C_0226
  INX
  JMP L_0226
T_0226
;2836: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_0227
  LDA #$01
  JMP X_0227
F_0227
  LDA #$00
X_0227
;2837: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;2838: }
  JMP C_0226
X_0226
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
  BEQ F_0228
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_0228
;2856: }
  RTS
;2859: void asmfil() {
ASMFIL
;2860: inside();
  JSR INSIDE
;2861: while (inchr() <> #EOT) asmlin(A);
C_0229
  JSR INCHR
  CMP #$00
  BNE T_0229
  JMP X_0229
T_0229
  JSR ASMLIN
  JMP C_0229
X_0229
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
C_022A
  JSR ONLINE
  ORA #$00
  BEQ F_022A
  LDA CH
  CMP #$3B
  BNE T_022A
F_022A
  JMP X_022A
T_022A
;2870: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_022B
  JSR ASMWRD
  JMP X_022B
F_022B
;2871: else {
;2872: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_022C
T_022D
  JSR COPYCH
C_022D
  JSR ONLINE
  ORA #$00
  BEQ F_022D
  LDA CH
  CMP #$22
  BNE T_022D
F_022D
X_022D
  JMP X_022C
F_022C
;2873: else if (A = '\'') copych();
  CMP #$27
  BNE F_022E
  JSR COPYCH
F_022E
X_022C
;2874: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_022F
  JSR COPYCH
F_022F
;2875: }
X_022B
;2876: }
  JMP C_022A
X_022A
;2877: while (online()) copych();
C_0230
  JSR ONLINE
  ORA #$00
  BNE T_0230
  JMP X_0230
T_0230
  JSR COPYCH
  JMP C_0230
X_0230
;2878: outeol();
  JSR OUTEOL
;2879: }
  RTS
;2882: char online() {
ONLINE
;2883: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_0231
  CMP #$00
  BNE F_0231
T_0231
  LDA #$00
  RTS
F_0231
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
T_0232
;2891: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_0233
  JSR LETTER
  JMP X_0233
F_0233
  LDA #$0A
  STA WORDLN
X_0233
;2892: copych();
  JSR COPYCH
;2893: } while (inword());
C_0232
  JSR INWORD
  ORA #$00
  BNE T_0232
X_0232
;2894: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_0234
  LDA WORD
  CMP #$41
  BCS F_0234
T_0234
  RTS
F_0234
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
  BCC T_0235
  LDA CH
  CMP #$5F
  BEQ T_0235
  CMP #$2E
  BEQ T_0235
  CMP #$24
  BNE F_0235
T_0235
  LDA #$01
  RTS
F_0235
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
  BNE F_0236
  JSR ASMFIL
  JMP X_0236
F_0236
  LDA I
  JSR SRCFIL
X_0236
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
  BNE F_0237
  LDA #$3E
  JMP X_0237
F_0237
  LDA #$22
X_0237
  STA CLOSES
;2943: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0238
  LDA OPENS
  CMP #$22
  BNE F_0238
T_0238
;2944: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_0239
  JSR NEXTCH
  CMP CLOSES
  BNE T_0239
  JMP X_0239
C_0239
  INC TEXTLN
  JMP L_0239
T_0239
;2945: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_023A
  LDA TEXTLN
  CMP #$3F
  BNE F_023A
T_023A
  JMP X_0239
F_023A
;2946: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2947: }
  JMP C_0239
X_0239
;2948: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2949: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_023B
  RTS
F_023B
;2950: }
F_0238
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
L_023C
  LDA I
  CMP #$14
  BCS F_023C
  LDA TEXTLN
  CMP #$04
  BCS T_023C
F_023C
  JMP X_023C
C_023C
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_023C
T_023C
;2957: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2958: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_023D
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_023D
  JMP X_023D
C_023D
  INY
  JMP L_023D
T_023D
;2959: if (!A) {
  ORA #$00
  BNE F_023E
;2960: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2961: return ending[X];
  LDA ENDING,X
  RTS
;2962: }
F_023E
;2963: X++;
  INX
;2964: }
  JMP C_023D
X_023D
;2965: }
  JMP C_023C
X_023C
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
  BEQ T_0240
  JMP F_0240
T_0240
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_023F
F_0240
;2973: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0241
  JMP F_0241
T_0241
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_023F
F_0241
;2974: default: files++;
  INC FILES
;2975: }
X_023F
;2976: outs(";#begin ");
  LDY #>S_0242
  LDX #<S_0242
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
  LDY #>S_0243
  LDX #<S_0243
  JSR OUTLN
;2987: }
  RTS
;2990: void srcfil() {
SRCFIL
;2991: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_0244
  LDA #$01
  JMP X_0244
F_0244
  LDA #$00
X_0244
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
  BEQ F_0245
;2998: recall();
  JSR RECALL
;2999: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_0246
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_0246
  JMP X_0246
C_0246
  INX
  JMP L_0246
T_0246
  STA TEXT,X
  JMP C_0246
X_0246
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
F_0245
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
  LDY #>S_0247
  LDX #<S_0247
  JSR OUTS
;3036: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0248
  RTS
F_0248
;3037: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;3038: outs("Output file? ");
  LDY #>S_0249
  LDX #<S_0249
  JSR OUTS
;3039: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_024A
  RTS
F_024A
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
  LDY #>S_024B
  LDX #<S_024B
  JSR OUTLN
;3044: file();
  JSR FILE
;3045: layout();
  JSR LAYOUT
;3046: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_024C
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_024C
;3047: outln("L_END");
  LDY #>S_024D
  LDX #<S_024D
  JSR OUTLN
;3048: review();
  JSR REVIEW
;3049: finish();
  JSR FINISH
;3050: outln("Done.");
  LDY #>S_024E
  LDX #<S_024E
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
;#at 9 17
FNPATH
  DS 16
;#at 9 18
FNPART
  DS 1
;#at 9 23
S_000C
  DC "error: ",$00
;#at 9 41
S_0010
  DC ": there is no such device; D: ne"
  DC "eds a DOS",$00
;#at 9 42
S_0012
  DC ": its drive is not ready",$00
;#at 9 43
S_0014
  DC ": the disk is full",$00
;#at 9 44
S_0016
  DC " is damaged",$00
;#at 9 45
S_0018
  DC ": the DOS refuses the name",$00
;#at 9 46
S_001A
  DC " is locked",$00
;#at 9 47
S_001C
  DC ": the directory is full",$00
;#at 9 48
S_001E
  DC ": there is no such file",$00
;#at 9 51
S_001F
  DC ": the system reports error ",$00
;#at 9 118
S_002A
  DC "...: a name is up to 8 letters o"
  DC "r digits, a dot, and 3 more",$00
;#at 9 120
S_002C
  DC " no file was named",$00
;#at 10 9
FNSAID
  DS 16
;#at 10 15
S_0034
  DC ": only the parts 1 to 8 can go o"
  DC "n in another",$00
;#at 10 24
S_0036
  DC "Drive for ",$00
;#at 10 26
S_0038
  DC "? ",$00
;#at 10 27
S_003A
  DC ": no drive was named",$00
;#at 12 14
RDROOT
  DS 16
;#at 12 96
S_0053
  DC ": ",$00
;#at 12 101
S_0055
  DC " is in which file? ",$00
;#at 13 9
WRNAME
  DS 16
;#at 13 10
WRLEFT
  DS 1
;#at 13 55
S_005E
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
S_0067
  DC ": ",$00
;#at 0 135
PLACE
  DS 1
;#at 0 136
MSGNAM
  DS 16
;#at 0 167
S_006D
  DC "error: ",$00
;#at 0 182
S_006E
  DC "warning: ",$00
;#at 0 206
S_0072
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
S_00CA
  DC "  EQU ",$00
;#at 0 769
S_00CC
  DC "  DS ",$00
;#at 0 779
S_00CE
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
R_00DC
  DS 1
;#at 0 875
R_00DF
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
S_00E6
  DC "  EQU ",$00
;#at 0 934
S_00E9
  DC "  ALIGN 256",$00
;#at 0 957
S_00EE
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
S_0242
  DC ";#begin ",$00
;#at 0 2986
S_0243
  DC ";#end",$00
;#at 0 3015
ANSWER
  DS 16
;#at 0 3035
S_0247
  DC "Source file? ",$00
;#at 0 3038
S_0249
  DC "Output file? ",$00
;#at 0 3043
S_024B
  DC "  PROCESSOR 6502",$00
;#at 0 3047
S_024D
  DC "L_END",$00
;#at 0 3050
S_024E
  DC "Done.",$00
L_END
