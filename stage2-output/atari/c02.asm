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
;49: void osmore();    // would raise it, but the Atari has no more
;52: char page1[255], page2[255], page3[255], page4[255], page5[255], page6[255];
;54: char ptrlo, ptrhi;   // a pointer
;55: void point();        // point(&v): sets it
;56: char peek();         // peek(n): the byte n places after it
;57: void poke();         // poke(b, n): stores b there
;58: void step();         // step(n): moves it on by n
;60: char altlo, althi;   // a second pointer
;61: char peek2();        // peek2(n): the byte n places after that
;62: void poke2();        // poke2(b, n): stores b there
;66: #pragma zeropage $90 $AF
;67: #include "cio.h02"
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
;68: #include <toolbox.c02>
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
;69: #include "channels.c02"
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
;70: #include "terminal.c02"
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
;18: osline[39] = #OSEOL;   // the Altirra OS puts none after a line that it cuts
  LDA #$9B
  STA OSLINE+39
;19: oslen = 0;
  LDA #$00
  STA OSLEN
;20: for (osidx = 0; osup(osline[osidx]) <> #OSEOL; osidx++) {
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
;21: if (oskey > ' ' and oslen < 15) {
  LDA OSKEY
  CMP #$20
  BCC F_000B
  BEQ F_000B
  LDA OSLEN
  CMP #$0F
  BCS F_000B
;22: osput(oskey, oslen);
  LDA OSKEY
  LDY OSLEN
  JSR OSPUT
;23: oslen++;
  INC OSLEN
;24: }
F_000B
;25: }
  JMP C_000A
X_000A
;26: osput(0, oslen);
  LDA #$00
  LDY OSLEN
  JSR OSPUT
;27: return oslen;
  LDA OSLEN
  RTS
;28: }
;#end
;71: #include "naming.c02"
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
;72: #include "parts.c02"
;#begin "parts.c02"
;7: #define FNMORE $19   // the mark: ASCII's "end of medium"
FNMORE  EQU $19
;9: char fnsaid[15];   // the operator's answer
;12: void fnnext() {
FNNEXT
;13: fntype();
  JSR FNTYPE
;14: fnat = fnlen - 1;
  LDA FNLEN
  SEC
  SBC #$01
  STA FNAT
;15: if (fnpath[fnat] - '1' >= 8) fnfail(": only the parts 1 to 8 can go on in another");
  LDX FNAT
  LDA FNPATH,X
  SEC
  SBC #$31
  CMP #$08
  BCC F_0033
  LDY #>S_0034
  LDX #<S_0034
  JSR FNFAIL
F_0033
;16: fnpath[fnat]++;
  LDX FNAT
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
;73: #include "reader.c02"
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
;74: #include "nesting.c02"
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
;75: #include "writer.c02"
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
;76: #include "running.c02"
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
;14: void osmore() {}
OSMORE
  RTS
;16: void quit() {
QUIT
;17: wrdrop();
  JSR WRDROP
;18: osshut(#OSIN);
  LDA #$20
  JSR OSSHUT
;19: osshut(#OSOUT);
  LDA #$30
  JSR OSSHUT
;20: osexit();
  JSR OSEXIT
;21: }
  RTS
;#end
;78: #pragma zeropage $B0   // the tool may have 80 bytes there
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
;576: if (althi = memhi) osmore();
  LDA ALTHI
  CMP MEMHI
  BNE F_00B9
  JSR OSMORE
F_00B9
;577: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00BA
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00BA
T_00BA
;578: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;579: }
F_00BA
;580: }
  RTS
;583: void entry() {
ENTRY
;584: point();
  JSR POINT
;585: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;586: newhi = althi;
  LDA ALTHI
  STA NEWHI
;587: grow(linklo);
  LDA LINKLO
  JSR GROW
;588: grow(linkhi);
  LDA LINKHI
  JSR GROW
;589: for (i = 0; i < 6; i++) grow(peek(i));
  LDA #$00
  STA I
L_00BB
  LDA I
  CMP #$06
  BCC T_00BB
  JMP X_00BB
C_00BB
  INC I
  JMP L_00BB
T_00BB
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00BB
X_00BB
;590: grow(#NOKIND);
  LDA #$00
  JSR GROW
;591: grow(0);
  LDA #$00
  JSR GROW
;592: grow(0);
  LDA #$00
  JSR GROW
;593: nflags = 0;
  LDA #$00
  STA NFLAGS
;594: nvalue = 0;
  LDA #$00
  STA NVALUE
;595: }
  RTS
;598: void trace(i) {
TRACE
  STA I
;599: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;600: grow(fileno);
  LDA FILENO
  JSR GROW
;601: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;602: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;603: if (colhi[i]) grow(0); else grow(collo[i]);
  LDX I
  LDA COLHI,X
  BEQ F_00BC
  LDA #$00
  JSR GROW
  JMP X_00BC
F_00BC
  LDX I
  LDA COLLO,X
  JSR GROW
X_00BC
;604: }
  RTS
;607: void append() {
APPEND
;608: X = A;
  TAX
;609: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00BD
;610: nvalue++;
  INC NVALUE
;611: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00BE
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00BE
;612: }
F_00BD
;613: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;614: grow(X);
  TXA
  JSR GROW
;615: }
  RTS
;618: void addtxt() {
ADDTXT
;619: for (i = 0; text[i]; i++) append(A);
  LDA #$00
  STA I
L_00BF
  LDX I
  LDA TEXT,X
  BNE T_00BF
  JMP X_00BF
C_00BF
  INC I
  JMP L_00BF
T_00BF
  JSR APPEND
  JMP C_00BF
X_00BF
;620: append(0);
  LDA #$00
  JSR APPEND
;621: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;622: }
  RTS
;625: void settle(kind) {
SETTLE
  STA KIND
;626: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;627: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;628: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;629: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;630: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;631: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;632: }
  RTS
;635: void unique() {
UNIQUE
;636: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00C0
  JSR FAILN
  DC "~ is already declared",$00
F_00C0
;637: }
  RTS
;640: void declar() {
DECLAR
;641: unique();
  JSR UNIQUE
;642: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;643: headlo[hash] = newlo;
  LDA NEWLO
  LDX HASH
  STA HEADLO,X
;644: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;645: }
  RTS
;648: char known() {
KNOWN
;649: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00C1
  LDA KIND
  RTS
F_00C1
;650: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;651: }
  RTS
;654: void needfn() {
NEEDFN
;655: if (!symhi) {
  LDA SYMHI
  BNE F_00C2
;656: declar();
  JSR DECLAR
;657: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00C3
  LDA #$03
  JSR TRACE
F_00C3
;658: settle(#CODE);
  LDA #$07
  JSR SETTLE
;659: }
F_00C2
;660: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00C4
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00C4
;661: }
  RTS
;664: void needvr() {
NEEDVR
;665: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00C5
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00C5
;666: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00C6
  LDA KIND
  CMP #$07
  BNE F_00C6
T_00C6
  JSR NOTVAR
F_00C6
;667: flag(#USED);
  LDA #$20
  JSR FLAG
;668: }
  RTS
;671: void notvar() {
NOTVAR
;672: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;673: }
  RTS
;676: void needrw() {
NEEDRW
;677: needvr();
  JSR NEEDVR
;678: if (field(#EFLAGS) & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  LDA #$09
  JSR FIELD
  AND #$01
  BEQ F_00C7
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00C7
;679: }
  RTS
;686: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;687: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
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
;688: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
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
;689: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;690: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;691: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;692: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;693: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;695: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $CB
;696: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $CC
;697: zeropage char datum;    // the byte being written
DATUM  EQU $CD
;698: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $CE
;699: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $CF
;700: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $D0
;703: void putmne(mnem) {
PUTMNE
  STA MNEM
;704: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00C8
  LDA #$01
  JMP X_00C8
F_00C8
  LDA #$00
X_00C8
  STA REACH
;705: spoil();
  JSR SPOIL
;706: out(' ');
  LDA #$20
  JSR OUT
;707: out(' ');
  LDA #$20
  JSR OUT
;708: for (X = mnem + mnem + mnem + mnem; mnems[X]; X++) out(A);
  LDA MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  TAX
L_00C9
  LDA MNEMS,X
  BNE T_00C9
  JMP X_00C9
C_00C9
  INX
  JMP L_00C9
T_00C9
  JSR OUT
  JMP C_00C9
X_00C9
;709: }
  RTS
;712: void putop() {
PUTOP
;713: putmne(A);
  JSR PUTMNE
;714: out(' ');
  LDA #$20
  JSR OUT
;715: }
  RTS
;718: void emit() {
EMIT
;719: putmne(A);
  JSR PUTMNE
;720: outeol();
  JSR OUTEOL
;721: }
  RTS
;724: void putnam() {
PUTNAM
;725: point();
  JSR POINT
;726: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
  LDA #$02
  TAX
L_00CA
  TXA
  CMP #$08
  BCS F_00CA
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00CA
F_00CA
  JMP X_00CA
C_00CA
  INX
  JMP L_00CA
T_00CA
  JSR OUT
  JMP C_00CA
X_00CA
;727: }
  RTS
;730: void putsym() {
PUTSYM
;731: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;732: }
  RTS
;735: void onsym() {
ONSYM
;736: putop(A);
  JSR PUTOP
;737: putsym();
  JSR PUTSYM
;738: putwrt();
  JSR PUTWRT
;739: outeol();
  JSR OUTEOL
;740: }
  RTS
;743: void symlab() {
SYMLAB
;744: putsym();
  JSR PUTSYM
;745: reach = 1;
  LDA #$01
  STA REACH
;746: outeol();
  JSR OUTEOL
;747: }
  RTS
;750: void putequ() {
PUTEQU
;751: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;752: outs("  EQU ");
  LDY #>S_00CB
  LDX #<S_00CB
  JSR OUTS
;753: }
  RTS
;756: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;757: out('$');
  LDA #$24
  JSR OUT
;758: if (i) outhex(i);
  LDA I
  BEQ F_00CC
  LDA I
  JSR OUTHEX
F_00CC
;759: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;760: }
  RTS
;763: void hexlin() {
HEXLIN
;764: puthex();
  JSR PUTHEX
;765: outeol();
  JSR OUTEOL
;766: }
  RTS
;769: void room(datum) {
ROOM
  STA DATUM
;770: outs("  DS ");
  LDY #>S_00CD
  LDX #<S_00CD
  JSR OUTS
;771: datum++;
  INC DATUM
;772: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00CE
  LDA #$00
  JMP X_00CE
F_00CE
  LDA #$01
X_00CE
  STA I
;773: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;774: outeol();
  JSR OUTEOL
;775: }
  RTS
;778: void putdc() {
PUTDC
;779: reach = 1;
  LDA #$01
  STA REACH
;780: outs("  DC ");
  LDY #>S_00CF
  LDX #<S_00CF
  JSR OUTS
;781: }
  RTS
;784: void unquot() {
UNQUOT
;785: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00D0
  LDA #$22
  JSR OUT
F_00D0
;786: inquot = 0;
  LDA #$00
  STA INQUOT
;787: }
  RTS
;791: char plain() {
PLAIN
;792: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00D1
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00D1
  LDA DATUM
  CMP #$22
  BEQ F_00D1
  CMP #$5C
  BEQ F_00D1
  CMP #$2A
  BEQ F_00D1
  LDA #$01
  RTS
F_00D1
;793: return 0;
  LDA #$00
  RTS
;794: }
;797: void dcbyte(datum) {
DCBYTE
  STA DATUM
;798: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00D2
  JSR DCEND
F_00D2
;799: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00D3
  JSR PUTDC
  JMP X_00D3
F_00D3
;800: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00D4
  JSR PLAIN
  ORA #$00
  BNE F_00D4
T_00D4
;801: unquot();
  JSR UNQUOT
;802: out(',');
  LDA #$2C
  JSR OUT
;803: }
F_00D4
X_00D3
;804: dcfill++;
  INC DCFILL
;805: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00D5
;806: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00D6
  LDA #$22
  JSR OUT
F_00D6
;807: inquot = 1;
  LDA #$01
  STA INQUOT
;808: out(datum);
  LDA DATUM
  JSR OUT
;809: } else puthex(datum, 0);
  JMP X_00D5
F_00D5
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00D5
;810: }
  RTS
;813: void dcend() {
DCEND
;814: unquot();
  JSR UNQUOT
;815: outeol();
  JSR OUTEOL
;816: dcfill = 0;
  LDA #$00
  STA DCFILL
;817: }
  RTS
;821: zeropage char nextlo, nexthi;   // the walk's next entry
NEXTLO  EQU $D1
NEXTHI  EQU $D2
;822: char origin;                    // the number of the file of the entry in hand
;823: char fillo, filhi;              // the chain of source files
;827: char walk() {
WALK
;828: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00D7
  LDA NEXTHI
  CMP ALTHI
  BNE F_00D7
  LDA #$00
  RTS
F_00D7
;829: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;830: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;831: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;832: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;833: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;834: step(#EMORE);
  LDA #$0B
  JSR STEP
;835: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00D8
  LDA #$03
  JSR STEP
F_00D8
;836: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00D9
;837: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;838: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;839: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;840: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;841: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;842: step(4);
  LDA #$04
  JSR STEP
;843: }
F_00D9
;844: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;845: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00DA
;846: step(nvalue);
  LDA NVALUE
  JSR STEP
;847: step(1);
  LDA #$01
  JSR STEP
;848: }
F_00DA
;849: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;850: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;851: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;852: return 1;
  LDA #$01
  RTS
;853: }
;856: void enrol() {
ENROL
;857: name[0] = fileno;
  LDA FILENO
  STA NAME
;858: linklo = fillo;
  LDA FILLO
  STA LINKLO
;859: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;860: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;861: for (i = 0; i < 16; i++) append(innam[i]);
  LDA #$00
  STA I
L_00DB
  LDA I
  CMP #$10
  BCC T_00DB
  JMP X_00DB
C_00DB
  INC I
  JMP L_00DB
T_00DB
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_00DB
X_00DB
;862: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;863: fillo = newlo;
  LDA NEWLO
  STA FILLO
;864: filhi = newhi;
  LDA NEWHI
  STA FILHI
;865: }
  RTS
;868: void blame() {
BLAME
;869: for (X = 5; X:+; X--) name[X] = field(X + #ENAME);
  LDA #$05
  TAX
L_00DC
  TXA
  BPL T_00DC
  JMP X_00DC
C_00DC
  DEX
  JMP L_00DC
T_00DC
  STX R_00DD
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_00DD
  STA NAME,X
  JMP C_00DC
X_00DC
;870: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;871: while (peek(#ENAME) <> origin) {
C_00DE
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_00DE
  JMP X_00DE
T_00DE
;872: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;873: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;874: ptrlo = i;
  LDA I
  STA PTRLO
;875: }
  JMP C_00DE
X_00DE
;876: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
  TAX
L_00DF
  TXA
  BPL T_00DF
  JMP X_00DF
C_00DF
  DEX
  JMP L_00DF
T_00DF
  STX R_00E0
  TXA
  CLC
  ADC #$0B
  JSR PEEK
  LDX R_00E0
  STA MSGNAM,X
  JMP C_00DF
X_00DF
;877: place = #ATNAME;
  LDA #$03
  STA PLACE
;878: }
  RTS
;882: char donelo, donehi;  // the first entry that has not been laid out
;883: char padded;          // how many empty bytes end the program
;884: char ram;             // whether there is a rambase
;885: char baslo, bashi;    // that address
;886: char ramlo, ramhi;    // the next free one
;887: char ramend;          // whether that has gone past $FFFF
;888: char split;           // whether there is a writebase
;889: char wbaslo, wbashi;  // that address
;892: char inram(i) {
INRAM
  STA I
;893: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
  LDA I
  AND #$01
  CMP #$00
  BNE F_00E1
  LDA I
  AND #$04
  CMP #$00
  BNE F_00E1
  LDA I
  AND #$02
  BEQ F_00E1
  LDA RAM
  RTS
F_00E1
;894: return 0;
  LDA #$00
  RTS
;895: }
;898: char twofac() {
TWOFAC
;899: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00E2
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00E2
;900: }
  RTS
;903: void putwrt() {
PUTWRT
;904: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_00E3
  JSR TWOFAC
  ORA #$00
  BNE F_00E3
T_00E3
  RTS
F_00E3
;905: out('-');
  LDA #$2D
  JSR OUT
;906: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;907: out('+');
  LDA #$2B
  JSR OUT
;908: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;909: }
  RTS
;912: void rampas(i) {
RAMPAS
  STA I
;913: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;914: if (A >= i) return;
  CMP I
  BCC F_00E4
  RTS
F_00E4
;915: ramhi++;
  INC RAMHI
;916: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00E5
  INC RAMEND
F_00E5
;917: }
  RTS
;920: void atram() {
ATRAM
;921: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_00E6
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_00E6
;922: putsym();
  JSR PUTSYM
;923: outs("  EQU ");
  LDY #>S_00E7
  LDX #<S_00E7
  JSR OUTS
;924: hexlin(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR HEXLIN
;925: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;926: if (ramend) {
  LDA RAMEND
  BEQ F_00E8
;927: blame();
  JSR BLAME
;928: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;929: }
F_00E8
;930: rampas(1);
  LDA #$01
  JSR RAMPAS
;931: }
  RTS
;934: void athere() {
ATHERE
;935: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_00E9
  LDY #>S_00EA
  LDX #<S_00EA
  JSR OUTLN
F_00E9
;936: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;937: symlab();
  JSR SYMLAB
;938: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;939: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_00EB
;940: room(nvalue);
  LDA NVALUE
  JSR ROOM
;941: return;
  RTS
;942: }
F_00EB
;943: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;944: do {
T_00EC
;945: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;946: step(1);
  LDA #$01
  JSR STEP
;947: nvalue--;
  DEC NVALUE
;948: } while (nvalue <> $FF);
C_00EC
  LDA NVALUE
  CMP #$FF
  BNE T_00EC
X_00EC
;949: dcend();
  JSR DCEND
;950: }
  RTS
;953: void layout() {
LAYOUT
;954: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;955: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;956: while (walk()) {
C_00ED
  JSR WALK
  ORA #$00
  BNE T_00ED
  JMP X_00ED
T_00ED
;957: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_00EE
  JMP C_00ED
F_00EE
;958: outs(";#at ");
  LDY #>S_00EF
  LDX #<S_00EF
  JSR OUTS
;959: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;960: out(' ');
  LDA #$20
  JSR OUT
;961: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;962: outeol();
  JSR OUTEOL
;963: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_00F0
  JSR ATRAM
  JMP X_00F0
F_00F0
  JSR ATHERE
X_00F0
;964: }
  JMP C_00ED
X_00ED
;965: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;966: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;967: }
  RTS
;974: #define DEEPST 20   // this keeps the compiler's recursion within the 6502's stack
DEEPST  EQU $14
;977: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;979: char fkind[#DEEPST];                    // the frames, from 1: what each is,
;980: char ownlo[#DEEPST], ownhi[#DEEPST];    // its number or entry,
;981: char tstlo[#DEEPST], tsthi[#DEEPST];    // and the number of its latest test
;982: zeropage char level;                    // the innermost frame
LEVEL  EQU $D3
;983: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $D4
SERHI  EQU $D5
;984: char label = "L_0000";                  // the label that was spelled last
;985: const char hexits = "0123456789ABCDEF"; // the digits of its number
;988: void fresh() {
FRESH
;989: serlo++;
  INC SERLO
;990: if (!serlo) serhi++;
  LDA SERLO
  BNE F_00F1
  INC SERHI
F_00F1
;991: }
  RTS
;994: void retest() {
RETEST
;995: fresh();
  JSR FRESH
;996: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;997: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;998: }
  RTS
;1001: void begin(i) {
BEGIN
  STA I
;1002: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_00F2
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00F2
;1003: level++;
  INC LEVEL
;1004: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;1005: noflow();
  JSR NOFLOW
;1006: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_00F3
;1007: retest();
  JSR RETEST
;1008: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1009: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1010: } else {
  JMP X_00F3
F_00F3
;1011: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1012: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1013: }
X_00F3
;1014: }
  RTS
;1017: void recall() {
RECALL
;1018: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;1019: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;1020: }
  RTS
;1023: void digits(i) {
DIGITS
  STA I
;1024: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;1025: X = A;
  TAX
;1026: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1027: Y++;
  INY
;1028: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;1029: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1030: }
  RTS
;1033: void spell() {
SPELL
;1034: label[0] = A;
  STA LABEL
;1035: select (A) {
;1036: case 'T', 'F':
  CMP #$54
  BEQ T_00F5
  CMP #$46
  BEQ T_00F5
  JMP F_00F5
T_00F5
;1037: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00F4
F_00F5
;1038: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00F6
  CMP #$43
  BEQ T_00F6
  CMP #$4C
  BEQ T_00F6
  JMP F_00F6
T_00F6
;1039: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00F4
F_00F6
;1040: default:
;1041: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1042: }
X_00F4
;1043: pop i;
  PLA
  STA I
;1044: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1045: pop i;
  PLA
  STA I
;1046: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1047: }
  RTS
;1050: void loose(i) {
LOOSE
  STA I
;1051: fresh();
  JSR FRESH
;1052: spell(i);
  LDA I
  JSR SPELL
;1053: }
  RTS
;1056: void onlab() {
ONLAB
;1057: putop(A);
  JSR PUTOP
;1058: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1059: }
  RTS
;1062: void branch(mnem) {
BRANCH
  STA MNEM
;1063: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1064: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1065: depart();
  JSR DEPART
;1066: }
  RTS
;1069: void jump(i) {
JUMP
  STA I
;1070: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_00F7
  LDA #$28
  LDY I
  JSR BRANCH
F_00F7
;1071: }
  RTS
;1074: void define() {
DEFINE
;1075: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1076: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1077: arrive();
  JSR ARRIVE
;1078: reach = 1;
  LDA #$01
  STA REACH
;1079: }
  RTS
;1082: char around(i) {
AROUND
  STA I
;1083: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_00F8
  TXA
  BEQ F_00F8
  LDA FKIND,X
  CMP I
  BCC T_00F8
F_00F8
  JMP X_00F8
C_00F8
  DEX
  JMP L_00F8
T_00F8
  JMP C_00F8
X_00F8
;1084: return X;
  TXA
  RTS
;1085: }
;1088: void beglab() {
BEGLAB
;1089: begin(A);
  JSR BEGIN
;1090: advanc();
  JSR ADVANC
;1091: }
  RTS
;1094: void endlab() {
ENDLAB
;1095: define('X');
  LDA #$58
  JSR DEFINE
;1096: level--;
  DEC LEVEL
;1097: }
  RTS
;1108: #define LOSTA  $10   // A is lost
LOSTA  EQU $10
;1109: #define LOSTX  $20   // X is lost
LOSTX  EQU $20
;1110: #define ALLOFA $11   // A is watched, or lost
ALLOFA  EQU $11
;1112: zeropage char regs;     // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $D6
;1113: char reads;             // the lost bits of those read since the head of a loop began
;1114: char atfork[#DEEPST];   // for each frame: regs at its latest branch,
;1115: char atexit[#DEEPST];   // regs on the ways to its exit,
;1116: char needs[#DEEPST];    // and a loop's reads
;1119: const char watchs = {0, $01, $02, $04};
;1120: const char losts = {0, #LOSTA, #LOSTX, $40};
;1123: void unset() {
UNSET
;1124: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1125: }
  RTS
;1128: void given() {
GIVEN
;1129: X = A;
  TAX
;1130: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1131: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1132: }
  RTS
;1135: void spoil() {
SPOIL
;1136: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_00F9
  LDA #$11
  JSR UNSET
F_00F9
;1137: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_00FA
  LDA MNEM
  CMP #$21
  BCC F_00FA
  BEQ F_00FA
T_00FA
  RTS
F_00FA
;1138: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_00FB
  LDA #$01
  JMP X_00FB
F_00FB
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_00FB
  TAX
;1139: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_00FC
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_00FC
;1140: }
  RTS
;1143: void resta() {
RESTA
;1144: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1145: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1146: }
  RTS
;1149: void rname() {
RNAME
;1150: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_00FD
  LDA #$41
  JMP X_00FD
F_00FD
  SEC
  SBC #$02
  CLC
  ADC #$58
X_00FD
  STA NAME
;1151: name[1] = 0;
  LDA #$00
  STA NAME+1
;1152: }
  RTS
;1155: void isread(i) {
ISREAD
  STA I
;1156: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_00FE
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_00FE
;1157: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_00FF
;1158: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_0100
  LDA #$11
  JSR UNSET
F_0100
;1159: return;
  RTS
;1160: }
F_00FF
;1161: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1162: rname(i);
  LDA I
  JSR RNAME
;1163: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1164: }
  RTS
;1167: void noflow() {
NOFLOW
;1168: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1169: atexit[X] = A;
  STA ATEXIT,X
;1170: }
  RTS
;1173: void depart() {
DEPART
;1174: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_0101
  RTS
F_0101
;1175: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_0102
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_0102
F_0102
;1176: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_0103
  CMP #$43
  BNE F_0103
T_0103
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_0103
X_0102
;1177: }
  RTS
;1180: void arrive() {
ARRIVE
;1181: if (!reach) regs = 0;
  LDA REACH
  BNE F_0104
  LDA #$00
  STA REGS
F_0104
;1182: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_0105
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_0105
F_0105
;1183: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_0106
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_0106
X_0105
;1184: }
  RTS
;1187: void cycled() {
CYCLED
;1188: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_0107
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_0107
;1189: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_0108
  LDA #$02
  JSR RNAME
  JMP X_0108
F_0108
  LDA #$03
  JSR RNAME
X_0108
;1190: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1191: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1192: }
F_0107
;1193: }
  RTS
;1198: void review() {
REVIEW
;1199: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1200: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1201: while (walk()) {
C_0109
  JSR WALK
  ORA #$00
  BNE T_0109
  JMP X_0109
T_0109
;1202: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_010A
  LDA NFLAGS
  AND #$20
  BEQ F_010A
T_010A
  JMP C_0109
F_010A
;1203: blame();
  JSR BLAME
;1204: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_010B
  JMP C_0109
F_010B
;1205: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_010C
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_010C
F_010C
;1206: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_010C
;1207: }
  JMP C_0109
X_0109
;1208: }
  RTS
;1216: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $D7
OPHI  EQU $D8
;1217: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $D9
;1218: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $DA
;1219: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $DB
;1220: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $DC
;1221: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $DD
IDXHI  EQU $DE
;1222: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $DF
;1223: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1225: char stowed[71];              // operands that wait: three targets, four arrays and a half
;1226: zeropage char shelf;          // how many bytes of it are taken
SHELF  EQU $E0
;1227: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $E1
;1228: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $E2
SAVHI  EQU $E3
;1231: void setlit(opval) {
SETLIT
  STA OPVAL
;1232: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1233: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1234: }
  RTS
;1237: void setvar() {
SETVAR
;1238: setlit(A);
  JSR SETLIT
;1239: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1240: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1241: opkind = kind;
  LDA KIND
  STA OPKIND
;1242: }
  RTS
;1245: void stow() {
STOW
;1246: Y = shelf;
  LDA SHELF
  TAY
;1247: for (X = 0; X < 9; X++) {
  LDA #$00
  TAX
L_010D
  TXA
  CMP #$09
  BCC T_010D
  JMP X_010D
C_010D
  INX
  JMP L_010D
T_010D
;1248: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1249: Y++;
  INY
;1250: }
  JMP C_010D
X_010D
;1251: shelf = Y;
  TYA
  STA SHELF
;1252: }
  RTS
;1255: void unstow() {
UNSTOW
;1256: Y = shelf;
  LDA SHELF
  TAY
;1257: for (X = 8; X:+; X--) {
  LDA #$08
  TAX
L_010E
  TXA
  BPL T_010E
  JMP X_010E
C_010E
  DEX
  JMP L_010E
T_010E
;1258: Y--;
  DEY
;1259: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1260: }
  JMP C_010E
X_010E
;1261: shelf = Y;
  TYA
  STA SHELF
;1262: }
  RTS
;1265: char iswide() {
ISWIDE
;1266: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_010F
  LDA #$01
  RTS
F_010F
;1267: return 0;
  LDA #$00
  RTS
;1268: }
;1271: void pick(i) {
PICK
  STA I
;1272: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0110
;1273: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0111
  INC OPVAL
F_0111
;1274: } else if (ophi) opform = i;
  JMP X_0110
F_0110
  LDA OPHI
  BEQ F_0112
  LDA I
  STA OPFORM
  JMP X_0110
F_0112
;1275: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0113
  LDA OPLO
  STA OPVAL
F_0113
X_0110
;1276: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1277: }
  RTS
;1280: void putref(datum) {
PUTREF
  STA DATUM
;1281: if (!Y) {
  TYA
  BNE F_0114
;1282: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1283: return;
  RTS
;1284: }
F_0114
;1285: putnam();
  JSR PUTNAM
;1286: if (!datum) return;
  LDA DATUM
  BNE F_0115
  RTS
F_0115
;1287: out('+');
  LDA #$2B
  JSR OUT
;1288: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1289: }
  RTS
;1292: void putopd() {
PUTOPD
;1293: if (opform and opform <> '(') out(opform);
  LDA OPFORM
  BEQ F_0116
  LDA OPFORM
  CMP #$28
  BEQ F_0116
  LDA OPFORM
  JSR OUT
F_0116
;1294: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0117
  LDA OPFORM
  BEQ F_0117
  LDA OPVAL
  BEQ F_0117
T_0117
;1295: out('(');
  LDA #$28
  JSR OUT
;1296: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1297: out(')');
  LDA #$29
  JSR OUT
;1298: } else putref(opval, ophi, oplo);
  JMP X_0117
F_0117
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0117
;1299: }
  RTS
;1302: void puthlf(i) {
PUTHLF
  STA I
;1303: stow();
  JSR STOW
;1304: pick(i);
  LDA I
  JSR PICK
;1305: putopd();
  JSR PUTOPD
;1306: unstow();
  JSR UNSTOW
;1307: }
  RTS
;1310: char idxreg() {
IDXREG
;1311: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_0118
  LDA #$03
  RTS
F_0118
;1312: return #KX;
  LDA #$02
  RTS
;1313: }
;1316: void toidx() {
TOIDX
;1317: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0119
  JSR SAVE
F_0119
;1318: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1319: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1320: }
  RTS
;1323: void index() {
INDEX
;1324: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_011A
  JMP TOIDX
F_011A
;1325: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_011B
  RTS
F_011B
;1326: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_011C
  JSR SAVE
F_011C
;1327: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1328: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1329: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_011D
  LDA #$23
  JSR OUT
F_011D
;1330: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1331: outeol();
  JSR OUTEOL
;1332: }
  RTS
;1335: void apply() {
APPLY
;1336: push A;
  PHA
;1337: index();
  JSR INDEX
;1338: pop mnem;
  PLA
  STA MNEM
;1339: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1340: if (!ophi or opform = '<' or opform = '>') out('#');
  LDA OPHI
  BEQ T_011E
  LDA OPFORM
  CMP #$3C
  BEQ T_011E
  LDA OPFORM
  CMP #$3E
  BNE F_011E
T_011E
  LDA #$23
  JSR OUT
F_011E
;1341: putopd();
  JSR PUTOPD
;1342: putwrt();
  JSR PUTWRT
;1343: if (opidx) {
  LDA OPIDX
  BEQ F_011F
;1344: out(',');
  LDA #$2C
  JSR OUT
;1345: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1346: }
F_011F
;1347: outeol();
  JSR OUTEOL
;1348: }
  RTS
;1351: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1352: stow();
  JSR STOW
;1353: pick(i);
  LDA I
  JSR PICK
;1354: apply(mnem);
  LDA MNEM
  JSR APPLY
;1355: unstow();
  JSR UNSTOW
;1356: }
  RTS
;1359: char byy() {
BYY
;1360: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_0120
  LDA OPFORM
  CMP #$28
  BNE F_0120
T_0120
  LDA #$01
  RTS
F_0120
;1361: return 0;
  LDA #$00
  RTS
;1362: }
;1365: void unnamd() {
UNNAMD
;1366: loose(A);
  JSR LOOSE
;1367: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1368: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1369: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1370: }
  RTS
;1373: void stash() {
STASH
;1374: push A;
  PHA
;1375: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1376: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1377: pop i;
  PLA
  STA I
;1378: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1379: }
  RTS
;1382: void hold() {
HOLD
;1383: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_0121
  LDA #$00
  JMP X_0121
F_0121
  LDA OPIDX
X_0121
  STA HELD
;1384: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0122
  JSR SAVE
F_0122
;1385: }
  RTS
;1388: void save() {
SAVE
;1389: if (!held) return;
  LDA HELD
  BNE F_0123
  RTS
F_0123
;1390: stash(held);
  LDA HELD
  JSR STASH
;1391: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1392: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1393: held = 0;
  LDA #$00
  STA HELD
;1394: }
  RTS
;1397: void unhold() {
UNHOLD
;1398: held = 0;
  LDA #$00
  STA HELD
;1399: if (!savhi) return;
  LDA SAVHI
  BNE F_0124
  RTS
F_0124
;1400: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1401: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1402: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1403: idxval = 0;
  LDA #$00
  STA IDXVAL
;1404: savhi = A;
  STA SAVHI
;1405: }
  RTS
;1408: void store() {
STORE
;1409: push opidx;
  LDA OPIDX
  PHA
;1410: unhold();
  JSR UNHOLD
;1411: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1412: pop i;
  PLA
  STA I
;1413: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_0125
  LDA #$20
  JSR UNSET
F_0125
;1414: }
  RTS
;1418: zeropage char live;   // whether A holds a value that such code must keep
LIVE  EQU $E4
;1419: char nested;          // how many subscripts are open
;1422: char litral() {
LITRAL
;1423: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_0126
;1424: getnam();
  JSR GETNAM
;1425: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0127
  JSR FAILN
  DC "~ is not a constant",$00
F_0127
;1426: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1427: }
F_0126
;1428: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_0128
  JMP SIZEOF
F_0128
;1429: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0129
  JMP IDXOF
F_0129
;1430: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_012A
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_012A
;1431: nowide();
  JSR NOWIDE
;1432: push numlo;
  LDA NUMLO
  PHA
;1433: advanc();
  JSR ADVANC
;1434: pop .;
  PLA
;1435: }
  RTS
;1438: char atwide() {
ATWIDE
;1439: if (token = '&' or token = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_012B
  LDA TOKEN
  CMP #$22
  BNE F_012B
T_012B
  LDA #$01
  RTS
F_012B
;1440: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_012C
  LDA NUMHI
  RTS
F_012C
;1441: return 0;
  LDA #$00
  RTS
;1442: }
;1445: void nowide() {
NOWIDE
;1446: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_012D
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_012D
;1447: }
  RTS
;1450: void narrow() {
NARROW
;1451: select (opkind) {
  LDA OPKIND
;1452: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_012F
  JMP F_012F
T_012F
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_012E
F_012F
;1453: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0130
  JMP F_0130
T_0130
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_012E
F_0130
;1454: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0131
  JMP F_0131
T_0131
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_012E
F_0131
;1455: default:
;1456: }
X_012E
;1457: }
  RTS
;1460: void factor() {
FACTOR
;1461: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0132
  JMP WIDE
F_0132
;1462: select (token) {
  LDA TOKEN
;1463: case #TNAME:
  CMP #$61
  BEQ T_0134
  JMP F_0134
T_0134
;1464: getnam();
  JSR GETNAM
;1465: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0135
  JMP VARBLE
F_0135
;1466: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0133
F_0134
;1467: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_0136
  CMP #$23
  BEQ T_0136
  CMP #$40
  BEQ T_0136
  CMP #$3F
  BEQ T_0136
  JMP F_0136
T_0136
  JSR LITRAL
  JSR SETLIT
  JMP X_0133
F_0136
;1468: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0137
  CMP #$02
  BEQ T_0137
  CMP #$03
  BEQ T_0137
  JMP F_0137
T_0137
;1469: isread(token);
  LDA TOKEN
  JSR ISREAD
;1470: setlit(token);
  LDA TOKEN
  JSR SETLIT
;1471: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1472: advanc();
  JSR ADVANC
  JMP X_0133
F_0137
;1473: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_0138
  CMP #$3E
  BEQ T_0138
  JMP F_0138
T_0138
  JMP BYTEOF
F_0138
;1474: case '*': goto deref;
  CMP #$2A
  BEQ T_0139
  JMP F_0139
T_0139
  JMP DEREF
F_0139
;1475: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1476: }
X_0133
;1477: }
  RTS
;1480: void term() {
TERM
;1481: nowide();
  JSR NOWIDE
;1482: live = 1;
  LDA #$01
  STA LIVE
;1483: factor();
  JSR FACTOR
;1484: goto asterm;
  JMP ASTERM
;1485: }
;1489: void asterm() {
ASTERM
;1490: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_013A
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_013A
;1491: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_013B
  JMP NARROW
F_013B
;1492: stash(opval);
  LDA OPVAL
  JSR STASH
;1493: setvar(0);
  LDA #$00
  JSR SETVAR
;1494: }
  RTS
;1497: void varble() {
VARBLE
;1498: path();
  JSR PATH
;1499: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_013C
  RTS
F_013C
;1500: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_013D
  LDA OPKIND
  CMP #$03
  BNE F_013D
T_013D
  JSR FAILN
  DC "~ is not an array",$00
F_013D
;1501: goto subscr;
  JMP SUBSCR
;1502: }
;1505: void deref() {
DEREF
;1506: advanc();
  JSR ADVANC
;1507: getnam();
  JSR GETNAM
;1508: needvr();
  JSR NEEDVR
;1509: if (kind <> #INTEGR or field(#EFLAGS) & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_013E
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_013E
T_013E
;1510: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1511: }
F_013E
;1512: setvar(0);
  LDA #$00
  JSR SETVAR
;1513: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1514: opform = '(';
  LDA #$28
  STA OPFORM
;1515: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1516: idxhi = 0;
  LDA #$00
  STA IDXHI
;1517: idxval = A;
  STA IDXVAL
;1518: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_013F
  JSR SUBSCR
F_013F
;1519: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0140
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0140
;1520: }
  RTS
;1523: void subscr() {
SUBSCR
;1524: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0141
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0141
;1525: nested++;
  INC NESTED
;1526: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1527: stow();
  JSR STOW
;1528: advanc();
  JSR ADVANC
;1529: push live;
  LDA LIVE
  PHA
;1530: first();
  JSR FIRST
;1531: pop live;
  PLA
  STA LIVE
;1532: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_0142
  LDA OPKIND
  CMP #$07
  BEQ T_0142
  LDA OPIDX
  ORA OPFORM
  BEQ F_0142
T_0142
  JSR RECKON
  JMP X_0142
F_0142
  JSR LONE
X_0142
;1533: nested--;
  DEC NESTED
;1534: expect(']');
  LDA #$5D
  JSR EXPECT
;1535: }
  RTS
;1538: void lone() {
LONE
;1539: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1540: unstow();
  JSR UNSTOW
;1541: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1542: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_0143
  LDA IDXVAL
  STA OPIDX
  JMP X_0143
F_0143
;1543: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0144
  LDA #$61
  STA OPIDX
  JMP X_0143
F_0144
;1544: else {
;1545: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1546: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0145
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0145
;1547: }
X_0143
;1548: }
  RTS
;1551: void reckon() {
RECKON
;1552: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_0146
  LDA #$25
  JSR EMIT
F_0146
;1553: push live;
  LDA LIVE
  PHA
;1554: load();
  JSR LOAD
;1555: rest();
  JSR REST
;1556: unstow();
  JSR UNSTOW
;1557: toidx();
  JSR TOIDX
;1558: pop live;
  PLA
  STA LIVE
;1559: if (live) resta();
  LDA LIVE
  BEQ F_0147
  JSR RESTA
F_0147
;1560: }
  RTS
;1563: void target() {
TARGET
;1564: needrw();
  JSR NEEDRW
;1565: live = 1;
  LDA #$01
  STA LIVE
;1566: goto varble;
  JMP VARBLE
;1567: }
;1570: void dest() {
DEST
;1571: live = 1;
  LDA #$01
  STA LIVE
;1572: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_0148
  JMP DEREF
F_0148
;1573: getnam();
  JSR GETNAM
;1574: goto target;
  JMP TARGET
;1575: }
;1578: void byteof() {
BYTEOF
;1579: push token;
  LDA TOKEN
  PHA
;1580: advanc();
  JSR ADVANC
;1581: wide();
  JSR WIDE
;1582: pop i;
  PLA
  STA I
;1583: pick(i);
  LDA I
  JSR PICK
;1584: }
  RTS
;1587: void wide() {
WIDE
;1588: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0149
;1589: getnam();
  JSR GETNAM
;1590: goto widevr;
  JMP WIDEVR
;1591: }
F_0149
;1592: if (token = '&' or token = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_014A
  LDA TOKEN
  CMP #$22
  BNE F_014A
T_014A
  JSR ADDRSS
  JMP X_014A
F_014A
  JSR DOUBLE
X_014A
;1593: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1594: }
  RTS
;1597: void widevr() {
WIDEVR
;1598: path();
  JSR PATH
;1599: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_014B
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_014B
;1600: }
  RTS
;1603: void addrss() {
ADDRSS
;1604: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_014C
;1605: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1606: addtxt();
  JSR ADDTXT
;1607: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1608: setvar(0);
  LDA #$00
  JSR SETVAR
;1609: goto advanc;
  JMP ADVANC
;1610: }
F_014C
;1611: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_014D
  JMP GETADR
F_014D
;1612: getnam();
  JSR GETNAM
;1613: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_014E
  JSR NOTVAR
F_014E
;1614: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_014F
  LDA #$00
  JSR SETVAR
  JMP X_014F
F_014F
  JSR PATH
X_014F
;1615: }
  RTS
;1618: void double() {
DOUBLE
;1619: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0150
  JMP GETADR
F_0150
;1620: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;1621: }
  RTS
;1624: void getadr() {
GETADR
;1625: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0151
  JSR FAIL
  DC "expected an address",$00
F_0151
;1626: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;1627: oplo = numhi;
  LDA NUMHI
  STA OPLO
;1628: advanc();
  JSR ADVANC
;1629: }
  RTS
;1633: char nkind;             // the kind of the variable or member in hand
;1634: char type;              // the kind of the variables being declared
;1635: char tysize;            // their size less one
;1636: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1637: char taglo, taghi;      // the chain of struct types
;1638: char tagnam[5];         // the name of the one being defined
;1639: char mbrlo, mbrhi;      // its members so far
;1640: char mbrend;            // the offset of their last byte
;1643: void gettyp() {
GETTYP
;1644: tysize = 0;
  LDA #$00
  STA TYSIZE
;1645: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0152
  LDA #$01
  STA TYPE
  JMP X_0152
F_0152
;1646: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0153
;1647: type = #INTEGR;
  LDA #$03
  STA TYPE
;1648: tysize++;
  INC TYSIZE
;1649: } else if (accept(#KSTRCT)) {
  JMP X_0152
F_0153
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0154
;1650: type = #RECORD;
  LDA #$05
  STA TYPE
;1651: getnam();
  JSR GETNAM
;1652: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;1653: } else { fail(); inline "expected a type"; }
  JMP X_0152
F_0154
  JSR FAIL
  DC "expected a type",$00
X_0152
;1654: }
  RTS
;1657: void oftag() {
OFTAG
;1658: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0155
  RTS
F_0155
;1659: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_0156
  JSR FAILN
  DC "there is no struct ~",$00
F_0156
;1660: tysize = field(#EVALUE);
  LDA #$0A
  JSR FIELD
  STA TYSIZE
;1661: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;1662: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;1663: }
  RTS
;1668: void shape(nkind) {
SHAPE
  STA NKIND
;1669: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;1670: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0157
  RTS
F_0157
;1671: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_0158
  JSR FAIL
  DC "only char can make an array",$00
F_0158
;1672: advanc();
  JSR ADVANC
;1673: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_0159
  LDA TOKEN
  CMP #$5D
  BNE F_0159
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_0159
F_0159
  JSR LITRAL
  STA NVALUE
X_0159
;1674: expect(']');
  LDA #$5D
  JSR EXPECT
;1675: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;1676: }
  RTS
;1679: void retype(i) {
RETYPE
  STA I
;1680: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;1681: grow(tylo);
  LDA TYLO
  JSR GROW
;1682: grow(tyhi);
  LDA TYHI
  JSR GROW
;1683: grow(i);
  LDA I
  JSR GROW
;1684: }
  RTS
;1688: void defstc() {
DEFSTC
;1689: unique();
  JSR UNIQUE
;1690: for (X = 5; X:+; X--) tagnam[X] = name[X];
  LDA #$05
  TAX
L_015A
  TXA
  BPL T_015A
  JMP X_015A
C_015A
  DEX
  JMP L_015A
T_015A
  LDA NAME,X
  STA TAGNAM,X
  JMP C_015A
X_015A
;1691: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1692: advanc();
  JSR ADVANC
;1693: do {
T_015B
;1694: gettyp();
  JSR GETTYP
;1695: oftag();
  JSR OFTAG
;1696: do defmbr(); while (accept(','));
T_015C
  JSR DEFMBR
C_015C
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_015C
X_015C
;1697: expect(';');
  LDA #$3B
  JSR EXPECT
;1698: } while (!accept('}'));
C_015B
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_015B
X_015B
;1699: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;1700: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;1701: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;1702: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;1703: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;1704: retype(0);
  LDA #$00
  JSR RETYPE
;1705: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;1706: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;1707: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;1708: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;1709: expect(';');
  LDA #$3B
  JSR EXPECT
;1710: }
  RTS
;1713: void defmbr() {
DEFMBR
;1714: anynam();
  JSR ANYNAM
;1715: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;1716: unique();
  JSR UNIQUE
;1717: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1718: shape(type);
  LDA TYPE
  JSR SHAPE
;1719: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_015D
  LDA MBREND
  CLC
  ADC #$01
  JMP X_015D
F_015D
  LDA #$00
X_015D
  STA MBREND
;1720: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_015E
  LDA MBREND
  BNE F_015E
  JSR BIGSTC
F_015E
;1721: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;1722: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;1723: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_015F
  JSR BIGSTC
F_015F
;1724: settle(nkind);
  LDA NKIND
  JSR SETTLE
;1725: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;1726: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;1727: }
  RTS
;1730: void bigstc() {
BIGSTC
;1731: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;1732: }
  RTS
;1736: void path() {
PATH
;1737: needvr();
  JSR NEEDVR
;1738: setvar(0);
  LDA #$00
  JSR SETVAR
;1739: while (opkind = #RECORD and accept('.')) {
C_0160
  LDA OPKIND
  CMP #$05
  BNE F_0160
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_0160
F_0160
  JMP X_0160
T_0160
;1740: anynam();
  JSR ANYNAM
;1741: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;1742: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;1743: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;1744: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_0161
  JSR FAILN
  DC "the struct has no member ~",$00
F_0161
;1745: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;1746: opkind = kind;
  LDA KIND
  STA OPKIND
;1747: }
  JMP C_0160
X_0160
;1748: }
  RTS
;1751: char sizeof() {
SIZEOF
;1752: advanc();
  JSR ADVANC
;1753: getnam();
  JSR GETNAM
;1754: path();
  JSR PATH
;1755: if (field(#EFLAGS) & #FILLED = 0 and peek(#EFLAGS) & #TEXTS) {
  LDA #$09
  JSR FIELD
  AND #$04
  CMP #$00
  BNE F_0162
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_0162
;1756: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1757: }
F_0162
;1758: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_0163
  RTS
F_0163
;1759: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;1760: }
  RTS
;1763: char idxof() {
IDXOF
;1764: advanc();
  JSR ADVANC
;1765: getnam();
  JSR GETNAM
;1766: path();
  JSR PATH
;1767: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0164
  LDA SYMHI
  CMP OPHI
  BNE F_0164
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0164
;1768: return opval;
  LDA OPVAL
  RTS
;1769: }
;1772: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $E5
;1775: const char infixs = "+-&|!^";
;1776: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1779: char infix() {
INFIX
;1780: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_0165
  LDA INFIXS,X
  BNE T_0165
  JMP X_0165
C_0165
  INX
  JMP L_0165
T_0165
;1781: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_0166
  LDA INFIXO,X
  RTS
F_0166
;1782: }
  JMP C_0165
X_0165
;1783: return 0;
  LDA #$00
  RTS
;1784: }
;1787: void onterm() {
ONTERM
;1788: push A;
  PHA
;1789: advanc();
  JSR ADVANC
;1790: term();
  JSR TERM
;1791: pop i;
  PLA
  STA I
;1792: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_0167
  CLC
  ADC #$23
  JSR EMIT
F_0167
;1793: apply(i);
  LDA I
  JSR APPLY
;1794: }
  RTS
;1797: void expr() {
EXPR
;1798: live = 0;
  LDA #$00
  STA LIVE
;1799: first();
  JSR FIRST
;1800: load();
  JSR LOAD
;1801: goto rest;
  JMP REST
;1802: }
;1805: void first() {
FIRST
;1806: nowide();
  JSR NOWIDE
;1807: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0168
  LDA #$00
  JSR SETLIT
  JMP X_0168
F_0168
  JSR FACTOR
X_0168
;1808: goto narrow;
  JMP NARROW
;1809: }
;1812: void load() {
LOAD
;1813: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_0169
  JMP CALL
F_0169
;1814: nz = 1;
  LDA #$01
  STA NZ
;1815: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_016A
  LDA #$1B
  JSR APPLY
  JMP X_016A
F_016A
;1816: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_016B
  LDA #$00
  STA NZ
  JMP X_016A
F_016B
;1817: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_016A
;1818: }
  RTS
;1821: void rest() {
REST
;1822: while (infix()) {
C_016C
  JSR INFIX
  ORA #$00
  BNE T_016C
  JMP X_016C
T_016C
;1823: onterm(A);
  JSR ONTERM
;1824: nz = 1;
  LDA #$01
  STA NZ
;1825: }
  JMP C_016C
X_016C
;1826: }
  RTS
;1829: char anyval() {
ANYVAL
;1830: live = 0;
  LDA #$00
  STA LIVE
;1831: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_016D
  LDA #$00
  JSR SETLIT
  JMP X_016D
F_016D
  JSR FACTOR
X_016D
;1832: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_016E
  RTS
F_016E
;1833: load();
  JSR LOAD
;1834: rest();
  JSR REST
;1835: return 0;
  LDA #$00
  RTS
;1836: }
;1839: void call() {
CALL
;1840: needfn();
  JSR NEEDFN
;1841: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1842: save();
  JSR SAVE
;1843: advanc();
  JSR ADVANC
;1844: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_016F
  JSR ARGS
F_016F
;1845: expect(')');
  LDA #$29
  JSR EXPECT
;1846: recall();
  JSR RECALL
;1847: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1848: level--;
  DEC LEVEL
;1849: nz = 0;
  LDA #$00
  STA NZ
;1850: }
  RTS
;1853: char gap() {
GAP
;1854: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_0170
  JSR DIGIT
  CMP #$24
  BNE F_0170
  LDA #$2A
  JSR ACCEPT
  RTS
F_0170
;1855: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;1856: }
;1859: void args() {
ARGS
;1860: if (!gap() and anyval()) goto loadyx;
  JSR GAP
  ORA #$00
  BNE F_0171
  JSR ANYVAL
  ORA #$00
  BEQ F_0171
  JMP LOADYX
F_0171
;1861: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0172
  RTS
F_0172
;1862: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0173
;1863: live = 1;
  LDA #$01
  STA LIVE
;1864: factor();
  JSR FACTOR
;1865: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_0174
  JMP LOADYX
F_0174
;1866: loady();
  JSR LOADY
;1867: }
F_0173
;1868: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0175
  RTS
F_0175
;1869: nowide();
  JSR NOWIDE
;1870: factor();
  JSR FACTOR
;1871: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_0176
  LDA OPVAL
  CMP #$02
  BNE F_0176
  RTS
F_0176
;1872: asterm();
  JSR ASTERM
;1873: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_0177
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_0177
;1874: apply(#OLDX);
  LDA #$17
  JSR APPLY
;1875: }
  RTS
;1878: void loady() {
LOADY
;1879: if (opkind = #REGSTR and opval = #KY) return;
  LDA OPKIND
  CMP #$08
  BNE F_0178
  LDA OPVAL
  CMP #$03
  BNE F_0178
  RTS
F_0178
;1880: asterm();
  JSR ASTERM
;1881: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_0179
;1882: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1883: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1884: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1885: resta();
  JSR RESTA
;1886: } else apply(#OLDY);
  JMP X_0179
F_0179
  LDA #$18
  JSR APPLY
X_0179
;1887: }
  RTS
;1890: void loadyx() {
LOADYX
;1891: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;1892: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1893: }
  RTS
;1898: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $E6
;1899: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $E7
;1900: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $E8
;1901: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $E9
;1902: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $EA
;1905: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1906: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1911: void cond(away) {
COND
  STA AWAY
;1912: joins = 0;
  LDA #$00
  STA JOINS
;1913: test();
  JSR TEST
;1914: while (token = #KAND or token = #KOR) {
C_017A
  LDA TOKEN
  CMP #$04
  BEQ T_017A
  LDA TOKEN
  CMP #$05
  BEQ T_017A
  JMP X_017A
T_017A
;1915: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_017B
  LDA #$54
  JMP X_017B
F_017B
  LDA #$46
X_017B
  STA WAY
;1916: decide(way);
  LDA WAY
  JSR DECIDE
;1917: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_017C
  LDA WAY
  STA JOINS
F_017C
;1918: advanc();
  JSR ADVANC
;1919: test();
  JSR TEST
;1920: }
  JMP C_017A
X_017A
;1921: decide(away);
  LDA AWAY
  JSR DECIDE
;1922: if (joins) define(joins);
  LDA JOINS
  BEQ F_017D
  LDA JOINS
  JSR DEFINE
F_017D
;1923: }
  RTS
;1926: void test() {
TEST
;1927: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1928: expr();
  JSR EXPR
;1929: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_017E
  LDA COMPAR,X
  BNE T_017E
  JMP X_017E
C_017E
  INX
  JMP L_017E
T_017E
;1930: if (A = token) {
  CMP TOKEN
  BNE F_017F
;1931: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1932: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1933: return;
  RTS
;1934: }
F_017F
;1935: }
  JMP C_017E
X_017E
;1936: if (!nz) {
  LDA NZ
  BNE F_0180
;1937: setlit(0);
  LDA #$00
  JSR SETLIT
;1938: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1939: }
F_0180
;1940: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_0181
  LDA #$01
  STA TRUTH
  JMP X_0181
F_0181
;1941: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_0182
  LDA #$04
  STA TRUTH
  JMP X_0181
F_0182
;1942: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0183
  LDA #$05
  STA TRUTH
  JMP X_0181
F_0183
;1943: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_0181
;1944: }
  RTS
;1947: void decide(way) {
DECIDE
  STA WAY
;1948: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_0184
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_0184
;1949: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1950: case #ATMOST:
  CMP #$06
  BEQ T_0186
  JMP F_0186
T_0186
;1951: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1952: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_0185
F_0186
;1953: case #ABOVE:
  CMP #$07
  BEQ T_0187
  JMP F_0187
T_0187
;1954: fresh();
  JSR FRESH
;1955: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1956: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1957: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_0185
F_0187
;1958: default:
;1959: branch(A, way);
  LDY WAY
  JSR BRANCH
;1960: }
X_0185
;1961: }
  RTS
;1964: char post;     // the post-operator, from 0: ++ -- << >>
;1965: char onhigh;   // the instruction for an int's high byte
;1966: char postat;   // a place in postby
;1969: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;1972: void postop() {
POSTOP
;1973: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;1974: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_0188
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_0188
;1975: }
  RTS
;1978: void modify() {
MODIFY
;1979: postop();
  JSR POSTOP
;1980: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;1981: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_0189
  JSR BYY
  ORA #$00
  BEQ F_0189
T_0189
  JSR VIAA
  JMP X_0189
F_0189
;1982: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_018A
  JSR MODINT
  JMP X_0189
F_018A
;1983: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_0189
;1984: advanc();
  JSR ADVANC
;1985: }
  RTS
;1988: void modint() {
MODINT
;1989: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;1990: case #OINC:
  CMP #$08
  BEQ T_018C
  JMP F_018C
T_018C
;1991: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;1992: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_018B
F_018C
;1993: case #ODEC:
  CMP #$09
  BEQ T_018D
  JMP F_018D
T_018D
;1994: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;1995: carry(#ODEC);
  LDA #$09
  JSR CARRY
;1996: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_018B
F_018D
;1997: case #OASL:
  CMP #$0A
  BEQ T_018E
  JMP F_018E
T_018E
;1998: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;1999: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_018B
F_018E
;2000: default:
;2001: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2002: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2003: }
X_018B
;2004: }
  RTS
;2007: void carry(onhigh) {
CARRY
  STA ONHIGH
;2008: fresh();
  JSR FRESH
;2009: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2010: half(onhigh, '>');
  LDA ONHIGH
  LDY #$3E
  JSR HALF
;2011: define('E');
  LDA #$45
  JSR DEFINE
;2012: }
  RTS
;2015: void viaa() {
VIAA
;2016: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2017: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_018F
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_018F
  INC OPVAL
F_018F
;2018: inbyte(0);
  LDA #$00
  JSR INBYTE
;2019: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0190
;2020: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_0191
  DEC OPVAL
  JMP X_0191
F_0191
  INC OPVAL
X_0191
;2021: inbyte(4);
  LDA #$04
  JSR INBYTE
;2022: }
F_0190
;2023: resta();
  JSR RESTA
;2024: }
  RTS
;2027: void inbyte(postat) {
INBYTE
  STA POSTAT
;2028: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2029: if (!postat and post < 2) emit(#OCLC);
  LDA POSTAT
  BNE F_0192
  LDA POST
  CMP #$02
  BCS F_0192
  LDA #$23
  JSR EMIT
F_0192
;2030: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2031: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_0193
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_0193
F_0193
;2032: else {
;2033: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2034: out('#');
  LDA #$23
  JSR OUT
;2035: hexlin(postby[postat], 0);
  LDX POSTAT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2036: }
X_0193
;2037: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2038: }
  RTS
;2041: char reg;    // the register that is assigned to
;2042: char slot;   // counts the targets of a plural assignment
;2045: void assign() {
ASSIGN
;2046: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_0194
  JMP TOREG
F_0194
;2047: dest();
  JSR DEST
;2048: goto tovar;
  JMP TOVAR
;2049: }
;2052: void toreg() {
TOREG
;2053: reg = token;
  LDA TOKEN
  STA REG
;2054: advanc();
  JSR ADVANC
;2055: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_0195
;2056: value();
  JSR VALUE
;2057: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_0196
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_0196
;2058: given(reg);
  LDA REG
  JSR GIVEN
;2059: return;
  RTS
;2060: }
F_0195
;2061: postop();
  JSR POSTOP
;2062: isread(reg);
  LDA REG
  JSR ISREAD
;2063: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_0197
  LDA POST
  CMP #$02
  BCC F_0197
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_0197
F_0197
;2064: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_0198
  LDA POST
  CMP #$02
  BCS F_0198
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_0197
F_0198
;2065: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_0199
  LDA POST
  CMP #$02
  BCS F_0199
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_0197
F_0199
;2066: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_0197
;2067: advanc();
  JSR ADVANC
;2068: }
  RTS
;2071: void tovar() {
TOVAR
;2072: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_019A
  JMP TOINT
F_019A
;2073: narrow();
  JSR NARROW
;2074: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_019B
;2075: hold();
  JSR HOLD
;2076: stow();
  JSR STOW
;2077: value();
  JSR VALUE
;2078: unstow();
  JSR UNSTOW
;2079: store();
  JSR STORE
;2080: } else if (token = ';') apply(#OSTA);
  JMP X_019B
F_019B
  LDA TOKEN
  CMP #$3B
  BNE F_019C
  LDA #$12
  JSR APPLY
  JMP X_019B
F_019C
;2081: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_019D
  JSR PLURAL
  JMP X_019B
F_019D
;2082: else modify();
  JSR MODIFY
X_019B
;2083: }
  RTS
;2086: void value() {
VALUE
;2087: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_019E
  JMP EXPR
F_019E
;2088: save();   // before the paths part
  JSR SAVE
;2089: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2090: cond('F');
  LDA #$46
  JSR COND
;2091: expect(')');
  LDA #$29
  JSR EXPECT
;2092: expect('?');
  LDA #$3F
  JSR EXPECT
;2093: expr();
  JSR EXPR
;2094: expect(':');
  LDA #$3A
  JSR EXPECT
;2095: jump('X');
  LDA #$58
  JSR JUMP
;2096: define('F');
  LDA #$46
  JSR DEFINE
;2097: expr();
  JSR EXPR
;2098: endlab();
  JSR ENDLAB
;2099: }
  RTS
;2102: void toint() {
TOINT
;2103: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_019F
  JMP MODIFY
F_019F
;2104: stow();
  JSR STOW
;2105: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01A0
;2106: wide();
  JSR WIDE
;2107: loadyx();
  JSR LOADYX
;2108: } else {
  JMP X_01A0
F_01A0
;2109: getnam();
  JSR GETNAM
;2110: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01A1
  JSR CALL
  JMP X_01A1
F_01A1
;2111: else {
;2112: widevr();
  JSR WIDEVR
;2113: loadyx();
  JSR LOADYX
;2114: }
X_01A1
;2115: }
X_01A0
;2116: unstow();
  JSR UNSTOW
;2117: goto storyx;
  JMP STORYX
;2118: }
;2121: void storyx() {
STORYX
;2122: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2123: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2124: }
  RTS
;2127: void plural() {
PLURAL
;2128: for (slot = 0; slot < 3; slot++) {
  LDA #$00
  STA SLOT
L_01A2
  LDA SLOT
  CMP #$03
  BCC T_01A2
  JMP X_01A2
C_01A2
  INC SLOT
  JMP L_01A2
T_01A2
;2129: hold();
  JSR HOLD
;2130: save();
  JSR SAVE
;2131: unhold();
  JSR UNHOLD
;2132: stow();
  JSR STOW
;2133: if (slot = 2 or opkind = #INTEGR or !accept(',')) break;
  LDA SLOT
  CMP #$02
  BEQ T_01A3
  LDA OPKIND
  CMP #$03
  BEQ T_01A3
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01A3
T_01A3
  JMP X_01A2
F_01A3
;2134: getnam();
  JSR GETNAM
;2135: target();
  JSR TARGET
;2136: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01A4
  LDA OPKIND
  CMP #$03
  BEQ F_01A4
T_01A4
  JSR NARROW
F_01A4
;2137: }
  JMP C_01A2
X_01A2
;2138: expect('=');
  LDA #$3D
  JSR EXPECT
;2139: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01A5
  JMP NOCALL
F_01A5
;2140: getnam();
  JSR GETNAM
;2141: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01A6
  JMP NOCALL
F_01A6
;2142: call();
  JSR CALL
;2143: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01A7
  LDA #$02
  JSR RESULT
F_01A7
;2144: result(#KY);
  LDA #$03
  JSR RESULT
;2145: unstow();
  JSR UNSTOW
;2146: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2147: }
  RTS
;2150: void nocall() {
NOCALL
;2151: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2152: }
  RTS
;2155: void result(reg) {
RESULT
  STA REG
;2156: unstow();
  JSR UNSTOW
;2157: if (opkind = #INTEGR) storyx();
  LDA OPKIND
  CMP #$03
  BNE F_01A8
  JSR STORYX
  JMP X_01A8
F_01A8
;2158: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_01A9
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01A8
F_01A9
;2159: else {
;2160: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2161: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2162: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2163: resta();
  JSR RESTA
;2164: }
X_01A8
;2165: }
  RTS
;2170: void body() {
BODY
;2171: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01AA
  JMP STMT
F_01AA
;2172: stmts();
  JSR STMTS
;2173: expect('}');
  LDA #$7D
  JSR EXPECT
;2174: }
  RTS
;2177: void stmts() {
STMTS
;2178: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_01AB
  LDA TOKEN
  CMP #$7D
  BEQ F_01AB
  CMP #$00
  BEQ F_01AB
  CMP #$0C
  BEQ F_01AB
  CMP #$0D
  BNE T_01AB
F_01AB
  JMP X_01AB
T_01AB
  JSR STMT
  JMP C_01AB
X_01AB
;2179: }
  RTS
;2182: void ifst() {
IFST
;2183: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2184: arm();
  JSR ARM
;2185: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_01AC
;2186: define('F');
  LDA #$46
  JSR DEFINE
;2187: level--;
  DEC LEVEL
;2188: return;
  RTS
;2189: }
F_01AC
;2190: while (token = #KELSE) {
C_01AD
  LDA TOKEN
  CMP #$07
  BEQ T_01AD
  JMP X_01AD
T_01AD
;2191: jump('X');
  LDA #$58
  JSR JUMP
;2192: define('F');
  LDA #$46
  JSR DEFINE
;2193: advanc();
  JSR ADVANC
;2194: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_01AE
;2195: body();
  JSR BODY
;2196: goto endlab;
  JMP ENDLAB
;2197: }
F_01AE
;2198: retest();
  JSR RETEST
;2199: arm();
  JSR ARM
;2200: }
  JMP C_01AD
X_01AD
;2201: define('F');
  LDA #$46
  JSR DEFINE
;2202: endlab();
  JSR ENDLAB
;2203: }
  RTS
;2206: void arm() {
ARM
;2207: expect('(');
  LDA #$28
  JSR EXPECT
;2208: cond('F');
  LDA #$46
  JSR COND
;2209: expect(')');
  LDA #$29
  JSR EXPECT
;2210: goto body;
  JMP BODY
;2211: }
;2214: void stray() {
STRAY
;2215: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2216: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2217: jump('X');
  LDA #$58
  JSR JUMP
;2218: body();
  JSR BODY
;2219: endlab();
  JSR ENDLAB
;2220: }
  RTS
;2223: void whilst() {
WHILST
;2224: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2225: define('C');
  LDA #$43
  JSR DEFINE
;2226: reads = 0;
  LDA #$00
  STA READS
;2227: expect('(');
  LDA #$28
  JSR EXPECT
;2228: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_01AF
;2229: cond('T');
  LDA #$54
  JSR COND
;2230: jump('X');
  LDA #$58
  JSR JUMP
;2231: define('T');
  LDA #$54
  JSR DEFINE
;2232: }
F_01AF
;2233: goto looped;
  JMP LOOPED
;2234: }
;2237: void forst() {
FORST
;2238: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2239: expect('(');
  LDA #$28
  JSR EXPECT
;2240: assign();
  JSR ASSIGN
;2241: expect(';');
  LDA #$3B
  JSR EXPECT
;2242: define('L');
  LDA #$4C
  JSR DEFINE
;2243: reads = 0;
  LDA #$00
  STA READS
;2244: cond('T');
  LDA #$54
  JSR COND
;2245: jump('X');
  LDA #$58
  JSR JUMP
;2246: expect(';');
  LDA #$3B
  JSR EXPECT
;2247: define('C');
  LDA #$43
  JSR DEFINE
;2248: assign();
  JSR ASSIGN
;2249: jump('L');
  LDA #$4C
  JSR JUMP
;2250: define('T');
  LDA #$54
  JSR DEFINE
;2251: goto looped;
  JMP LOOPED
;2252: }
;2255: void looped() {
LOOPED
;2256: expect(')');
  LDA #$29
  JSR EXPECT
;2257: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2258: body();
  JSR BODY
;2259: cycled();
  JSR CYCLED
;2260: jump('C');
  LDA #$43
  JSR JUMP
;2261: endlab();
  JSR ENDLAB
;2262: }
  RTS
;2265: void dost() {
DOST
;2266: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2267: define('T');
  LDA #$54
  JSR DEFINE
;2268: body();
  JSR BODY
;2269: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01B0
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_01B0
;2270: define('C');
  LDA #$43
  JSR DEFINE
;2271: expect('(');
  LDA #$28
  JSR EXPECT
;2272: cond('T');
  LDA #$54
  JSR COND
;2273: expect(')');
  LDA #$29
  JSR EXPECT
;2274: expect(';');
  LDA #$3B
  JSR EXPECT
;2275: endlab();
  JSR ENDLAB
;2276: }
  RTS
;2279: void selst() {
SELST
;2280: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2281: expect('(');
  LDA #$28
  JSR EXPECT
;2282: expr();
  JSR EXPR
;2283: expect(')');
  LDA #$29
  JSR EXPECT
;2284: expect('{');
  LDA #$7B
  JSR EXPECT
;2285: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01B1
  JSR FAIL
  DC "a select begins with a case",$00
F_01B1
;2286: while (accept(#KCASE)) {
C_01B2
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01B2
  JMP X_01B2
T_01B2
;2287: casest();
  JSR CASEST
;2288: nz = 0;
  LDA #$00
  STA NZ
;2289: }
  JMP C_01B2
X_01B2
;2290: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01B3
  JSR FAIL
  DC "a select ends with a default",$00
F_01B3
;2291: expect(':');
  LDA #$3A
  JSR EXPECT
;2292: stmts();
  JSR STMTS
;2293: expect('}');
  LDA #$7D
  JSR EXPECT
;2294: endlab();
  JSR ENDLAB
;2295: }
  RTS
;2298: void casest() {
CASEST
;2299: retest();
  JSR RETEST
;2300: do {
T_01B4
;2301: term();
  JSR TERM
;2302: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01B5
  LDA OPHI
  ORA OPVAL
  BEQ F_01B5
T_01B5
  LDA #$22
  JSR APPLY
F_01B5
;2303: nz = 0;
  LDA #$00
  STA NZ
;2304: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2305: } while (accept(','));
C_01B4
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01B4
X_01B4
;2306: expect(':');
  LDA #$3A
  JSR EXPECT
;2307: jump('F');
  LDA #$46
  JSR JUMP
;2308: define('T');
  LDA #$54
  JSR DEFINE
;2309: stmts();
  JSR STMTS
;2310: jump('X');
  LDA #$58
  JSR JUMP
;2311: define('F');
  LDA #$46
  JSR DEFINE
;2312: }
  RTS
;2316: char opener;         // the declaration's first token
;2317: char locks;          // #LOCKED if it has const, else 0
;2318: char zpnext;         // the next free byte of page zero
;2319: char zplast;         // the last to use
;2320: char zpfull;         // whether zpnext has gone past $FF
;2324: void decl() {
DECL
;2325: opener = token;
  LDA TOKEN
  STA OPENER
;2326: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01B6
  JSR ADVANC
F_01B6
;2327: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01B7
  LDA #$01
  JMP X_01B7
F_01B7
  LDA #$00
X_01B7
  STA LOCKS
;2328: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01B8
  JSR ADVANC
  JMP X_01B8
F_01B8
;2329: else {
;2330: gettyp();
  JSR GETTYP
;2331: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01B9
  LDA TOKEN
  CMP #$7B
  BNE F_01B9
  JMP DEFSTC
F_01B9
;2332: oftag();
  JSR OFTAG
;2333: }
X_01B8
;2334: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01BA
;2335: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01BB
  LDA OPENER
  CMP #$1B
  BCS F_01BB
  JMP FUNCT
F_01BB
;2336: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01BC
  JSR FAILN
  DC "only a function can be void",$00
F_01BC
;2337: vardef();
  JSR VARDEF
;2338: }
F_01BA
;2339: while (accept(',')) if (newnam()) vardef();
C_01BD
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01BD
  JMP X_01BD
T_01BD
  JSR NEWNAM
  ORA #$00
  BEQ F_01BE
  JSR VARDEF
F_01BE
  JMP C_01BD
X_01BD
;2340: expect(';');
  LDA #$3B
  JSR EXPECT
;2341: }
  RTS
;2346: char newnam() {
NEWNAM
;2347: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01BF
;2348: anynam();
  JSR ANYNAM
;2349: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01C0
  LDA TOKEN
  CMP #$3B
  BEQ F_01C0
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01C0
;2350: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2351: return 0;
  LDA #$00
  RTS
;2352: }
F_01BF
;2353: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01C1
  LDA WORDLN
  CMP #$07
  BCC F_01C1
;2354: loose('N');
  LDA #$4E
  JSR LOOSE
;2355: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_01C2
  TXA
  BPL T_01C2
  JMP X_01C2
C_01C2
  DEX
  JMP L_01C2
T_01C2
  LDA LABEL,X
  STA WORD,X
  JMP C_01C2
X_01C2
;2356: wordln = 6;
  LDA #$06
  STA WORDLN
;2357: }
F_01C1
;2358: getnam();
  JSR GETNAM
;2359: return 1;
  LDA #$01
  RTS
;2360: }
;2363: void vardef() {
VARDEF
;2364: declar();
  JSR DECLAR
;2365: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2366: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01C3
  LDA #$00
  JSR RETYPE
F_01C3
;2367: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01C4
  LDA OPENER
  CMP #$1E
  BNE F_01C4
T_01C4
;2368: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01C5
  LDA #$02
  JSR SHAPE
  JMP X_01C5
F_01C5
  LDA TYPE
  JSR SHAPE
X_01C5
;2369: } else {
  JMP X_01C4
F_01C4
;2370: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2371: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01C6
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01C6
;2372: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01C7
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01C7
;2373: shape(type);
  LDA TYPE
  JSR SHAPE
;2374: }
X_01C4
;2375: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01C8
  JSR LOCATN
  JMP X_01C8
F_01C8
;2376: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01C9
  JSR INITL
  JMP X_01C8
F_01C9
;2377: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01CA
  LDA HEADER
  BNE F_01CA
  JSR ZPAGE
F_01CA
X_01C8
;2378: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2379: }
  RTS
;2382: void locatn() {
LOCATN
;2383: expect('=');
  LDA #$3D
  JSR EXPECT
;2384: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_01CB
;2385: getnam();
  JSR GETNAM
;2386: path();
  JSR PATH
;2387: putequ();
  JSR PUTEQU
;2388: putopd();
  JSR PUTOPD
;2389: outeol();
  JSR OUTEOL
;2390: } else {
  JMP X_01CB
F_01CB
;2391: getadr();
  JSR GETADR
;2392: putequ();
  JSR PUTEQU
;2393: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2394: }
X_01CB
;2395: }
  RTS
;2398: void zpage() {
ZPAGE
;2399: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_01CC
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_01CC
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_01CC
T_01CC
;2400: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2401: }
F_01CC
;2402: putequ();
  JSR PUTEQU
;2403: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;2404: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2405: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_01CD
  INC ZPFULL
F_01CD
;2406: }
  RTS
;2409: void initl() {
INITL
;2410: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01CE
  LDA NFLAGS
  AND #$02
  BNE F_01CE
T_01CE
;2411: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2412: }
F_01CE
;2413: advanc();
  JSR ADVANC
;2414: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01CF
;2415: double();
  JSR DOUBLE
;2416: nvalue = 0;
  LDA #$00
  STA NVALUE
;2417: append(opval);
  LDA OPVAL
  JSR APPEND
;2418: append(oplo);
  LDA OPLO
  JSR APPEND
;2419: return;
  RTS
;2420: }
F_01CF
;2421: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_01D0
  LDA TOKEN
  CMP #$7B
  BNE F_01D0
T_01D0
  LDA #$04
  STA NKIND
F_01D0
;2422: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01D1
  JMP ITEM
F_01D1
;2423: do item(); while (accept(','));
T_01D2
  JSR ITEM
C_01D2
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01D2
X_01D2
;2424: expect('}');
  LDA #$7D
  JSR EXPECT
;2425: }
  RTS
;2428: void item() {
ITEM
;2429: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_01D3
;2430: addtxt();
  JSR ADDTXT
;2431: advanc();
  JSR ADVANC
;2432: } else append(litral());
  JMP X_01D3
F_01D3
  JSR LITRAL
  JSR APPEND
X_01D3
;2433: }
  RTS
;2437: char ismask;   // 1 in a bitmask, and 0 in an enum
;2438: char count;    // the value of its next constant
;2441: void enumst() {
ENUMST
;2442: ismask = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA ISMASK
;2443: count = A;
  STA COUNT
;2444: advanc();
  JSR ADVANC
;2445: expect('{');
  LDA #$7B
  JSR EXPECT
;2446: while () {
C_01D4
;2447: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01D5
;2448: getnam();
  JSR GETNAM
;2449: declar();
  JSR DECLAR
;2450: defcon(count);
  LDA COUNT
  JSR DEFCON
;2451: }
F_01D5
;2452: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01D6
  JMP X_01D4
F_01D6
;2453: if (ismask) {
  LDA ISMASK
  BEQ F_01D7
;2454: count<<;
  ASL COUNT
;2455: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01D8
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01D8
;2456: } else {
  JMP X_01D7
F_01D7
;2457: count++;
  INC COUNT
;2458: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_01D9
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_01D9
;2459: }
X_01D7
;2460: }
  JMP C_01D4
X_01D4
;2461: expect('}');
  LDA #$7D
  JSR EXPECT
;2462: expect(';');
  LDA #$3B
  JSR EXPECT
;2463: }
  RTS
;2466: void defdir() {
DEFDIR
;2467: advanc();
  JSR ADVANC
;2468: getnam();
  JSR GETNAM
;2469: declar();
  JSR DECLAR
;2470: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;2471: }
  RTS
;2474: void defcon(nvalue) {
DEFCON
  STA NVALUE
;2475: settle(#KONST);
  LDA #$06
  JSR SETTLE
;2476: if (header) return;
  LDA HEADER
  BEQ F_01DA
  RTS
F_01DA
;2477: putequ();
  JSR PUTEQU
;2478: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2479: }
  RTS
;2482: char parlo[2], parhi[2];   // the variable that gets each of A, Y and X, if parhi is not 0
;2483: char parval[2];            // the offset in it
;2484: char parno;                // the one in hand
;2487: const char parops = {#OSTA, #OSTY, #OSTX};
;2491: void funct() {
FUNCT
;2492: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_01DB
  LDA SYMHI
  BNE F_01DB
T_01DB
  JSR NEEDFN
F_01DB
;2493: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;2494: advanc();
  JSR ADVANC
;2495: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;2496: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_01DC
  JSR PARAMS
F_01DC
;2497: expect(')');
  LDA #$29
  JSR EXPECT
;2498: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;2499: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_01DD
;2500: expect(';');
  LDA #$3B
  JSR EXPECT
;2501: return;
  RTS
;2502: }
F_01DD
;2503: nohead();
  JSR NOHEAD
;2504: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_01DE
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_01DE
;2505: locate();
  JSR LOCATE
;2506: for (parno = 0; parno < 3; parno++) {
  LDA #$00
  STA PARNO
L_01DF
  LDA PARNO
  CMP #$03
  BCC T_01DF
  JMP X_01DF
C_01DF
  INC PARNO
  JMP L_01DF
T_01DF
;2507: setlit(parval[parno]);
  LDX PARNO
  LDA PARVAL,X
  JSR SETLIT
;2508: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;2509: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;2510: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_01E0
  LDA PAROPS,X
  JSR APPLY
F_01E0
;2511: }
  JMP C_01DF
X_01DF
;2512: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2513: body();
  JSR BODY
;2514: level--;
  DEC LEVEL
;2515: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_01E1
  LDA #$29
  JSR EMIT
F_01E1
;2516: }
  RTS
;2520: void params() {
PARAMS
;2521: parno = 0;
  LDA #$00
  STA PARNO
;2522: do {
T_01E2
;2523: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_01E3
;2524: getnam();
  JSR GETNAM
;2525: needvr();
  JSR NEEDVR
;2526: setvar(0);
  LDA #$00
  JSR SETVAR
;2527: if (opkind <> #INTEGR or parno = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_01E4
  LDA PARNO
  CMP #$02
  BNE F_01E4
T_01E4
  JSR NARROW
F_01E4
;2528: needrw();
  JSR NEEDRW
;2529: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01E5
;2530: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2531: parno = 2;
  LDA #$02
  STA PARNO
;2532: }
F_01E5
;2533: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;2534: }
F_01E3
;2535: parno++;
  INC PARNO
;2536: } while (parno < 3 and accept(','));
C_01E2
  LDA PARNO
  CMP #$03
  BCS F_01E2
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01E2
F_01E2
X_01E2
;2537: }
  RTS
;2540: void param() {
PARAM
;2541: parval[Y] = A;
  STA PARVAL,Y
;2542: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;2543: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;2544: }
  RTS
;2547: void nohead() {
NOHEAD
;2548: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_01E6
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_01E6
;2549: }
  RTS
;2552: void locate() {
LOCATE
;2553: if (header) return;
  LDA HEADER
  BEQ F_01E7
  RTS
F_01E7
;2554: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_01E8
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_01E8
;2555: flag(#USED);
  LDA #$20
  JSR FLAG
;2556: symlab();
  JSR SYMLAB
;2557: regs = 0;
  LDA #$00
  STA REGS
;2558: }
  RTS
;2563: void file() {
FILE
;2564: ch = #EOL;
  LDA #$0A
  STA CH
;2565: nextch();
  JSR NEXTCH
;2566: advanc();
  JSR ADVANC
;2567: if (!header) enrol();
  LDA HEADER
  BNE F_01E9
  JSR ENROL
F_01E9
;2568: while (token <> #TEND) stmt();
C_01EA
  LDA TOKEN
  CMP #$00
  BNE T_01EA
  JMP X_01EA
T_01EA
  JSR STMT
  JMP C_01EA
X_01EA
;2569: }
  RTS
;2572: void stmt() {
STMT
;2573: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_01EB
  LDA TOKEN
  CMP #$20
  BCS F_01EB
  JMP DECL
F_01EB
;2574: select (token) {
  LDA TOKEN
;2575: case #TNAME: goto named;
  CMP #$61
  BEQ T_01ED
  JMP F_01ED
T_01ED
  JMP NAMED
F_01ED
;2576: case '#': goto direct;
  CMP #$23
  BEQ T_01EE
  JMP F_01EE
T_01EE
  JMP DIRECT
F_01EE
;2577: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_01EF
  CMP #$17
  BEQ T_01EF
  JMP F_01EF
T_01EF
  JMP ENUMST
F_01EF
;2578: default: nohead();
  JSR NOHEAD
;2579: }
X_01EC
;2580: select (token) {
  LDA TOKEN
;2581: case #KIF: goto ifst;
  CMP #$06
  BEQ T_01F1
  JMP F_01F1
T_01F1
  JMP IFST
F_01F1
;2582: case #KELSE: goto stray;
  CMP #$07
  BEQ T_01F2
  JMP F_01F2
T_01F2
  JMP STRAY
F_01F2
;2583: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_01F3
  JMP F_01F3
T_01F3
  JMP WHILST
F_01F3
;2584: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_01F4
  JMP F_01F4
T_01F4
  JMP FORST
F_01F4
;2585: case #KDO: goto dost;
  CMP #$09
  BEQ T_01F5
  JMP F_01F5
T_01F5
  JMP DOST
F_01F5
;2586: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_01F6
  JMP F_01F6
T_01F6
  JMP SELST
F_01F6
;2587: default: basic();
  JSR BASIC
;2588: }
X_01F0
;2589: expect(';');
  LDA #$3B
  JSR EXPECT
;2590: }
  RTS
;2593: void named() {
NAMED
;2594: getnam();
  JSR GETNAM
;2595: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_01F7
;2596: needfn();
  JSR NEEDFN
;2597: locate();
  JSR LOCATE
;2598: goto advanc;
  JMP ADVANC
;2599: }
F_01F7
;2600: nohead();
  JSR NOHEAD
;2601: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01F8
  JSR CALL
  JMP X_01F8
F_01F8
;2602: else {
;2603: target();
  JSR TARGET
;2604: tovar();
  JSR TOVAR
;2605: }
X_01F8
;2606: expect(';');
  LDA #$3B
  JSR EXPECT
;2607: }
  RTS
;2610: void basic() {
BASIC
;2611: select (token) {
  LDA TOKEN
;2612: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_01FA
  CMP #$02
  BEQ T_01FA
  CMP #$03
  BEQ T_01FA
  CMP #$2A
  BEQ T_01FA
  JMP F_01FA
T_01FA
  JMP ASSIGN
F_01FA
;2613: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_01FB
  JMP F_01FB
T_01FB
  JMP BRKST
F_01FB
;2614: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_01FC
  JMP F_01FC
T_01FC
  JMP CONTST
F_01FC
;2615: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_01FD
  JMP F_01FD
T_01FD
  JMP GOTOST
F_01FD
;2616: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_01FE
  JMP F_01FE
T_01FE
  JMP RETST
F_01FE
;2617: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_01FF
  JMP F_01FF
T_01FF
T_0200
  JSR PUSHIT
C_0200
  LDA TOKEN
  CMP #$2C
  BEQ T_0200
X_0200
  JMP X_01F9
F_01FF
;2618: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0201
  JMP F_0201
T_0201
T_0202
  JSR POPIT
C_0202
  LDA TOKEN
  CMP #$2C
  BEQ T_0202
X_0202
  JMP X_01F9
F_0201
;2619: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_0203
  JMP F_0203
T_0203
T_0204
  JSR INLIT
C_0204
  LDA TOKEN
  CMP #$2C
  BEQ T_0204
X_0204
  JMP X_01F9
F_0203
;2620: case ';': return;
  CMP #$3B
  BEQ T_0205
  JMP F_0205
T_0205
  RTS
F_0205
;2621: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_0206
  JMP F_0206
T_0206
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_01F9
F_0206
;2622: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2623: }
X_01F9
;2624: }
  RTS
;2627: void brkst() {
BRKST
;2628: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;2629: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_0207
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_0207
;2630: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;2631: }
  RTS
;2634: void contst() {
CONTST
;2635: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;2636: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_0208
  JSR FAIL
  DC "continue is outside every loop",$00
F_0208
;2637: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;2638: }
  RTS
;2641: void goout() {
GOOUT
;2642: X = A;
  TAX
;2643: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;2644: spell(X);
  TXA
  JSR SPELL
;2645: advanc();
  JSR ADVANC
;2646: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;2647: }
  RTS
;2650: void gotost() {
GOTOST
;2651: advanc();
  JSR ADVANC
;2652: getnam();
  JSR GETNAM
;2653: needfn();
  JSR NEEDFN
;2654: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;2655: }
  RTS
;2658: void retst() {
RETST
;2659: advanc();
  JSR ADVANC
;2660: if (token <> ';') args();
  LDA TOKEN
  CMP #$3B
  BEQ F_0209
  JSR ARGS
F_0209
;2661: emit(#ORTS);
  LDA #$29
  JSR EMIT
;2662: }
  RTS
;2665: void pushit() {
PUSHIT
;2666: advanc();
  JSR ADVANC
;2667: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_020A
;2668: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;2669: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2670: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2671: }
F_020A
;2672: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2673: }
  RTS
;2676: void popit() {
POPIT
;2677: advanc();
  JSR ADVANC
;2678: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_020B
;2679: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2680: return;
  RTS
;2681: }
F_020B
;2682: dest();
  JSR DEST
;2683: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_020C
;2684: pull();
  JSR PULL
;2685: opval++;
  INC OPVAL
;2686: } else narrow();
  JMP X_020C
F_020C
  JSR NARROW
X_020C
;2687: pull();
  JSR PULL
;2688: }
  RTS
;2691: void pull() {
PULL
;2692: hold();
  JSR HOLD
;2693: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2694: store();
  JSR STORE
;2695: }
  RTS
;2698: void inlit() {
INLIT
;2699: advanc();
  JSR ADVANC
;2700: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_020D
  LDA #$01
  JMP X_020D
F_020D
  LDA #$00
X_020D
  STA ISTEXT
;2701: if (istext) {
  LDA ISTEXT
  BEQ F_020E
;2702: echo();
  JSR ECHO
;2703: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_020F
  LDX TEXTLN
  LDA TEXT,X
  BNE T_020F
  JMP X_020F
C_020F
  INC TEXTLN
  JMP L_020F
T_020F
  JSR DCBYTE
  JMP C_020F
X_020F
;2704: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2705: dcend();
  JSR DCEND
;2706: advanc();
  JSR ADVANC
;2707: } else if (atwide()) {
  JMP X_020E
F_020E
  JSR ATWIDE
  ORA #$00
  BEQ F_0210
;2708: wide();
  JSR WIDE
;2709: putdc();
  JSR PUTDC
;2710: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;2711: out(',');
  LDA #$2C
  JSR OUT
;2712: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;2713: outeol();
  JSR OUTEOL
;2714: } else {
  JMP X_020E
F_0210
;2715: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2716: dcend();
  JSR DCEND
;2717: }
X_020E
;2718: }
  RTS
;2722: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;2723: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;2724: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;2725: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;2728: char dirwrd() {
DIRWRD
;2729: advanc();
  JSR ADVANC
;2730: Y = 0;
  LDA #$00
  TAY
;2731: for (i = 1; wordln and dirwds[Y]; i++) {
  LDA #$01
  STA I
L_0211
  LDA WORDLN
  BEQ F_0211
  LDA DIRWDS,Y
  BNE T_0211
F_0211
  JMP X_0211
C_0211
  INC I
  JMP L_0211
T_0211
;2732: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0212
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0212
  JMP X_0212
C_0212
  INX
  JMP L_0212
T_0212
;2733: if (!A) return i;
  ORA #$00
  BNE F_0213
  LDA I
  RTS
F_0213
;2734: Y++;
  INY
;2735: }
  JMP C_0212
X_0212
;2736: while (dirwds[Y]) Y++;
C_0214
  LDA DIRWDS,Y
  BNE T_0214
  JMP X_0214
T_0214
  INY
  JMP C_0214
X_0214
;2737: Y++;
  INY
;2738: }
  JMP C_0211
X_0211
;2739: return 0;
  LDA #$00
  RTS
;2740: }
;2743: void direct() {
DIRECT
;2744: select (dirwrd()) {
  JSR DIRWRD
;2745: case #DINCL: goto includ;
  CMP #$01
  BEQ T_0216
  JMP F_0216
T_0216
  JMP INCLUD
F_0216
;2746: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0217
  JMP F_0217
T_0217
  JMP DEFDIR
F_0217
;2747: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0218
  JMP F_0218
T_0218
  JMP PRAGMA
F_0218
;2748: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2749: }
X_0215
;2750: }
  RTS
;2754: void pragma() {
PRAGMA
;2755: select (dirwrd()) {
  JSR DIRWRD
;2756: case #DORIGN:
  CMP #$04
  BEQ T_021A
  JMP F_021A
T_021A
;2757: atadr();
  JSR ATADR
;2758: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2759: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0219
F_021A
;2760: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_021B
  JMP F_021B
T_021B
  JSR ZPDIR
  JMP X_0219
F_021B
;2761: case #DASCII: ascii();
  CMP #$06
  BEQ T_021C
  JMP F_021C
T_021C
  JSR ASCII
  JMP X_0219
F_021C
;2762: case #DPAD:
  CMP #$07
  BEQ T_021D
  JMP F_021D
T_021D
;2763: advanc();
  JSR ADVANC
;2764: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0219
F_021D
;2765: case #DRAM:
  CMP #$08
  BEQ T_021E
  JMP F_021E
T_021E
;2766: ram = atadr();
  JSR ATADR
  STA RAM
;2767: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;2768: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;2769: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_0219
F_021E
;2770: case #DWRITE:
  CMP #$09
  BEQ T_021F
  JMP F_021F
T_021F
;2771: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_0220
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_0220
;2772: split = atadr();
  JSR ATADR
  STA SPLIT
;2773: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2774: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0219
F_021F
;2775: case #DTABLE:
  CMP #$0A
  BEQ T_0221
  JMP F_0221
T_0221
;2776: echo();
  JSR ECHO
;2777: layout();
  JSR LAYOUT
;2778: advanc();
  JSR ADVANC
  JMP X_0219
F_0221
;2779: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2780: }
X_0219
;2781: }
  RTS
;2784: char atadr() {
ATADR
;2785: advanc();
  JSR ADVANC
;2786: getadr();
  JSR GETADR
;2787: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;2788: }
;2791: void zpdir() {
ZPDIR
;2792: advanc();
  JSR ADVANC
;2793: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;2794: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_0222
  JSR LITRAL
  JMP X_0222
F_0222
  LDA #$FF
X_0222
  STA ZPLAST
;2795: zpfull = 0;
  LDA #$00
  STA ZPFULL
;2796: }
  RTS
;2799: void ascii() {
ASCII
;2800: select (dirwrd()) {
  JSR DIRWRD
;2801: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0224
  JMP F_0224
T_0224
  LDA #$80
  STA HIGHS
  JMP X_0223
F_0224
;2802: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0225
  JMP F_0225
T_0225
  LDA #$20
  STA INVERT
  JMP X_0223
F_0225
;2803: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2804: }
X_0223
;2805: advanc();
  JSR ADVANC
;2806: }
  RTS
;2814: alias char sieve1 = page5, sieve2 = page6;   // the sieve's two halves
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6
;2815: char hash2;                                  // the name's second hash
;2816: char bit1, bit2;                             // its bits, in sieve1[hash] and sieve2[hash2]
;2819: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;2822: void inisie() {
INISIE
;2823: X = 0;
  LDA #$00
  TAX
;2824: do {
T_0226
;2825: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;2826: sieve2[X] = A;
  STA SIEVE2,X
;2827: X++;
  INX
;2828: } while (X);
C_0226
  TXA
  BNE T_0226
X_0226
;2829: }
  RTS
;2833: void bits() {
BITS
;2834: mangle();
  JSR MANGLE
;2835: hash2 = 0;
  LDA #$00
  STA HASH2
;2836: for (X = 0; X < 6; X++) {
  LDA #$00
  TAX
L_0227
  TXA
  CMP #$06
  BCC T_0227
  JMP X_0227
C_0227
  INX
  JMP L_0227
T_0227
;2837: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_0228
  LDA #$01
  JMP X_0228
F_0228
  LDA #$00
X_0228
;2838: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;2839: }
  JMP C_0227
X_0227
;2840: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;2841: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;2842: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;2843: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;2844: }
  RTS
;2847: void sift() {
SIFT
;2848: bits();
  JSR BITS
;2849: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;2850: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;2851: }
  RTS
;2854: char sifted() {
SIFTED
;2855: bits();
  JSR BITS
;2856: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_0229
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_0229
;2857: }
  RTS
;2860: void asmfil() {
ASMFIL
;2861: inside();
  JSR INSIDE
;2862: while (inchr() <> #EOT) asmlin(A);
C_022A
  JSR INCHR
  CMP #$00
  BNE T_022A
  JMP X_022A
T_022A
  JSR ASMLIN
  JMP C_022A
X_022A
;2863: reach = 1;
  LDA #$01
  STA REACH
;2864: beyond();
  JSR BEYOND
;2865: }
  RTS
;2869: void asmlin(ch) {
ASMLIN
  STA CH
;2870: while (online() and ch <> ';') {
C_022B
  JSR ONLINE
  ORA #$00
  BEQ F_022B
  LDA CH
  CMP #$3B
  BNE T_022B
F_022B
  JMP X_022B
T_022B
;2871: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_022C
  JSR ASMWRD
  JMP X_022C
F_022C
;2872: else {
;2873: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_022D
T_022E
  JSR COPYCH
C_022E
  JSR ONLINE
  ORA #$00
  BEQ F_022E
  LDA CH
  CMP #$22
  BNE T_022E
F_022E
X_022E
  JMP X_022D
F_022D
;2874: else if (A = '\'') copych();
  CMP #$27
  BNE F_022F
  JSR COPYCH
F_022F
X_022D
;2875: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_0230
  JSR COPYCH
F_0230
;2876: }
X_022C
;2877: }
  JMP C_022B
X_022B
;2878: while (online()) copych();
C_0231
  JSR ONLINE
  ORA #$00
  BNE T_0231
  JMP X_0231
T_0231
  JSR COPYCH
  JMP C_0231
X_0231
;2879: outeol();
  JSR OUTEOL
;2880: }
  RTS
;2883: char online() {
ONLINE
;2884: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_0232
  CMP #$00
  BNE F_0232
T_0232
  LDA #$00
  RTS
F_0232
;2885: return 1;
  LDA #$01
  RTS
;2886: }
;2889: void asmwrd() {
ASMWRD
;2890: wordln = 0;
  LDA #$00
  STA WORDLN
;2891: do {
T_0233
;2892: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_0234
  JSR LETTER
  JMP X_0234
F_0234
  LDA #$0A
  STA WORDLN
X_0234
;2893: copych();
  JSR COPYCH
;2894: } while (inword());
C_0233
  JSR INWORD
  ORA #$00
  BNE T_0233
X_0233
;2895: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_0235
  LDA WORD
  CMP #$41
  BCS F_0235
T_0235
  RTS
F_0235
;2896: toname();
  JSR TONAME
;2897: sift();
  JSR SIFT
;2898: }
  RTS
;2901: char inword() {
INWORD
;2902: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_0236
  LDA CH
  CMP #$5F
  BEQ T_0236
  CMP #$2E
  BEQ T_0236
  CMP #$24
  BNE F_0236
T_0236
  LDA #$01
  RTS
F_0236
;2903: return 0;
  LDA #$00
  RTS
;2904: }
;2907: void copych() {
COPYCH
;2908: out(ch);
  LDA CH
  JSR OUT
;2909: ch = inchr();
  JSR INCHR
  STA CH
;2910: }
  RTS
;2914: char opens, closes;   // the characters around the file's name
;2915: char files;           // how many files have been included
;2918: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;2921: void includ() {
INCLUD
;2922: filnam();
  JSR FILNAM
;2923: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;2924: endlin();
  JSR ENDLIN
;2925: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;2926: addtxt();
  JSR ADDTXT
;2927: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;2928: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;2929: pop i;
  PLA
  STA I
;2930: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0237
  JSR ASMFIL
  JMP X_0237
F_0237
  LDA I
  JSR SRCFIL
X_0237
;2931: pop header;
  PLA
  STA HEADER
;2932: level--;
  DEC LEVEL
;2933: ch = #EOL;
  LDA #$0A
  STA CH
;2934: pos = 0;
  LDA #$00
  STA POS
;2935: piece = 0;
  LDA #$00
  STA PIECE
;2936: advanc();
  JSR ADVANC
;2937: }
  RTS
;2940: void filnam() {
FILNAM
;2941: opens = blanks();
  JSR BLANKS
  STA OPENS
;2942: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;2943: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_0238
  LDA #$3E
  JMP X_0238
F_0238
  LDA #$22
X_0238
  STA CLOSES
;2944: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0239
  LDA OPENS
  CMP #$22
  BNE F_0239
T_0239
;2945: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_023A
  JSR NEXTCH
  CMP CLOSES
  BNE T_023A
  JMP X_023A
C_023A
  INC TEXTLN
  JMP L_023A
T_023A
;2946: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_023B
  LDA TEXTLN
  CMP #$3F
  BNE F_023B
T_023B
  JMP X_023A
F_023B
;2947: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2948: }
  JMP C_023A
X_023A
;2949: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2950: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_023C
  RTS
F_023C
;2951: }
F_0239
;2952: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;2953: }
  RTS
;2956: char filtyp() {
FILTYP
;2957: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_023D
  LDA I
  CMP #$14
  BCS F_023D
  LDA TEXTLN
  CMP #$04
  BCS T_023D
F_023D
  JMP X_023D
C_023D
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_023D
T_023D
;2958: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2959: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_023E
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_023E
  JMP X_023E
C_023E
  INY
  JMP L_023E
T_023E
;2960: if (!A) {
  ORA #$00
  BNE F_023F
;2961: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2962: return ending[X];
  LDA ENDING,X
  RTS
;2963: }
F_023F
;2964: X++;
  INX
;2965: }
  JMP C_023E
X_023E
;2966: }
  JMP C_023D
X_023D
;2967: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;2968: }
  RTS
;2971: void inside() {
INSIDE
;2972: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;2973: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_0241
  JMP F_0241
T_0241
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_0240
F_0241
;2974: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0242
  JMP F_0242
T_0242
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_0240
F_0242
;2975: default: files++;
  INC FILES
;2976: }
X_0240
;2977: outs(";#begin ");
  LDY #>S_0243
  LDX #<S_0243
  JSR OUTS
;2978: out(opens);
  LDA OPENS
  JSR OUT
;2979: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;2980: out(closes);
  LDA CLOSES
  JSR OUT
;2981: outeol();
  JSR OUTEOL
;2982: }
  RTS
;2985: void beyond() {
BEYOND
;2986: leave();
  JSR LEAVE
;2987: outln(";#end");
  LDY #>S_0244
  LDX #<S_0244
  JSR OUTLN
;2988: }
  RTS
;2991: void srcfil() {
SRCFIL
;2992: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_0245
  LDA #$01
  JMP X_0245
F_0245
  LDA #$00
X_0245
  STA HEADER
;2993: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;2994: inside();
  JSR INSIDE
;2995: fileno = files;
  LDA FILES
  STA FILENO
;2996: file();
  JSR FILE
;2997: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;2998: if (header) {
  LDA HEADER
  BEQ F_0246
;2999: recall();
  JSR RECALL
;3000: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_0247
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_0247
  JMP X_0247
C_0247
  INX
  JMP L_0247
T_0247
  STA TEXT,X
  JMP C_0247
X_0247
;3001: text[X] = 0;
  LDA #$00
  STA TEXT,X
;3002: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;3003: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;3004: asmfil();
  JSR ASMFIL
;3005: }
F_0246
;3006: beyond();
  JSR BEYOND
;3007: }
  RTS
;3016: char answer[15];   // a file's name on the disk
;3020: void init() {
INIT
;3021: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3022: fileno = 0; header = A; level = A; serlo = A; serhi = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
;3023: held = A; savhi = A; shelf = A; regs = A;
  STA HELD
  STA SAVHI
  STA SHELF
  STA REGS
;3024: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3025: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3026: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3027: reach = 1;
  LDA #$01
  STA REACH
;3028: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3029: inikey();
  JSR INIKEY
;3030: inisym();
  JSR INISYM
;3031: inisie();
  JSR INISIE
;3032: }
  RTS
;3035: void main() {
MAIN
;3036: outs("Source file? ");
  LDY #>S_0248
  LDX #<S_0248
  JSR OUTS
;3037: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0249
  RTS
F_0249
;3038: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;3039: outs("Output file? ");
  LDY #>S_024A
  LDX #<S_024A
  JSR OUTS
;3040: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_024B
  RTS
F_024B
;3041: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;3042: init();
  JSR INIT
;3043: tofile = 1;
  LDA #$01
  STA TOFILE
;3044: outln("  PROCESSOR 6502");
  LDY #>S_024C
  LDX #<S_024C
  JSR OUTLN
;3045: file();
  JSR FILE
;3046: layout();
  JSR LAYOUT
;3047: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_024D
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_024D
;3048: outln("L_END");
  LDY #>S_024E
  LDX #<S_024E
  JSR OUTLN
;3049: review();
  JSR REVIEW
;3050: finish();
  JSR FINISH
;3051: outln("Done.");
  LDY #>S_024F
  LDX #<S_024F
  JSR OUTLN
;3052: }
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
;#at 0 690
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 752
S_00CB
  DC "  EQU ",$00
;#at 0 770
S_00CD
  DC "  DS ",$00
;#at 0 780
S_00CF
  DC "  DC ",$00
;#at 0 822
ORIGIN
  DS 1
;#at 0 823
FILLO
  DS 1
;#at 0 823
FILHI
  DS 1
;#at 0 869
R_00DD
  DS 1
;#at 0 876
R_00E0
  DS 1
;#at 0 882
DONELO
  DS 1
;#at 0 882
DONEHI
  DS 1
;#at 0 883
PADDED
  DS 1
;#at 0 884
RAM
  DS 1
;#at 0 885
BASLO
  DS 1
;#at 0 885
BASHI
  DS 1
;#at 0 886
RAMLO
  DS 1
;#at 0 886
RAMHI
  DS 1
;#at 0 887
RAMEND
  DS 1
;#at 0 888
SPLIT
  DS 1
;#at 0 889
WBASLO
  DS 1
;#at 0 889
WBASHI
  DS 1
;#at 0 923
S_00E7
  DC "  EQU ",$00
;#at 0 935
S_00EA
  DC "  ALIGN 256",$00
;#at 0 958
S_00EF
  DC ";#at ",$00
;#at 0 979
FKIND
  DS 21
;#at 0 980
OWNLO
  DS 21
;#at 0 980
OWNHI
  DS 21
;#at 0 981
TSTLO
  DS 21
;#at 0 981
TSTHI
  DS 21
;#at 0 984
LABEL
  DC "L_0000",$00
;#at 0 985
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1113
READS
  DS 1
;#at 0 1114
ATFORK
  DS 21
;#at 0 1115
ATEXIT
  DS 21
;#at 0 1116
NEEDS
  DS 21
;#at 0 1119
WATCHS
  DC $00,$01,$02,$04
;#at 0 1120
LOSTS
  DC $00,$10,$20,$40
;#at 0 1225
STOWED
  DS 72
;#at 0 1419
NESTED
  DS 1
;#at 0 1633
NKIND
  DS 1
;#at 0 1634
TYPE
  DS 1
;#at 0 1635
TYSIZE
  DS 1
;#at 0 1636
TYLO
  DS 1
;#at 0 1636
TYHI
  DS 1
;#at 0 1637
TAGLO
  DS 1
;#at 0 1637
TAGHI
  DS 1
;#at 0 1638
TAGNAM
  DS 6
;#at 0 1639
MBRLO
  DS 1
;#at 0 1639
MBRHI
  DS 1
;#at 0 1640
MBREND
  DS 1
;#at 0 1775
INFIXS
  DC "+-&|!^",$00
;#at 0 1776
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 1905
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1906
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1964
POST
  DS 1
;#at 0 1965
ONHIGH
  DS 1
;#at 0 1966
POSTAT
  DS 1
;#at 0 1969
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2041
REG
  DS 1
;#at 0 2042
SLOT
  DS 1
;#at 0 2316
OPENER
  DS 1
;#at 0 2317
LOCKS
  DS 1
;#at 0 2318
ZPNEXT
  DS 1
;#at 0 2319
ZPLAST
  DS 1
;#at 0 2320
ZPFULL
  DS 1
;#at 0 2437
ISMASK
  DS 1
;#at 0 2438
COUNT
  DS 1
;#at 0 2482
PARLO
  DS 3
;#at 0 2482
PARHI
  DS 3
;#at 0 2483
PARVAL
  DS 3
;#at 0 2484
PARNO
  DS 1
;#at 0 2487
PAROPS
  DC $12,$14,$13
;#at 0 2724
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 2815
HASH2
  DS 1
;#at 0 2816
BIT1
  DS 1
;#at 0 2816
BIT2
  DS 1
;#at 0 2819
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 2914
OPENS
  DS 1
;#at 0 2914
CLOSES
  DS 1
;#at 0 2915
FILES
  DS 1
;#at 0 2918
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 2977
S_0243
  DC ";#begin ",$00
;#at 0 2987
S_0244
  DC ";#end",$00
;#at 0 3016
ANSWER
  DS 16
;#at 0 3036
S_0248
  DC "Source file? ",$00
;#at 0 3039
S_024A
  DC "Output file? ",$00
;#at 0 3044
S_024C
  DC "  PROCESSOR 6502",$00
;#at 0 3048
S_024E
  DC "L_END",$00
;#at 0 3051
S_024F
  DC "Done.",$00
L_END
