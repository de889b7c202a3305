  PROCESSOR 6502
;11: #include <tool.h02>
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
;44: void osspan();    // does nothing: here the name that is typed lets a text go on in parts
;48: char memlo;       // the first free page
;49: char memhi;       // the first page that is not free: that of MEMTOP
;50: void osmore();    // would raise it, but the Atari has no more
;53: char page1[255], page2[255], page3[255], page4[255], page5[255], page6[255];
;55: char ptrlo, ptrhi;   // a pointer
;56: void point();        // point(&v): sets it
;57: char peek();         // peek(n): the byte n places after it
;58: void poke();         // poke(b, n): stores b there
;59: void step();         // step(n): moves it on by n
;61: char altlo, althi;   // a second pointer
;62: char peek2();        // peek2(n): the byte n places after that
;63: void poke2();        // poke2(b, n): stores b there
;67: #pragma zeropage $90 $AF
;68: #include "cio.h02"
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
;#uses $80 $8F the pointers of tool.h02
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

; Above DOS 2 and its buffers.
;#uses $2000 $29FF the buffers and pages of tool.h02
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
OSPAGE  EQU $2900       ; binary.h02's, and free in a tool without that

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
;69: #include <toolbox.c02>
;#begin <toolbox.c02>
;4: zeropage char osarg;           // an argument
OSARG  EQU $90 ;  DS 1
;5: zeropage char osidx;           // a place in a string, or in the powers of ten
OSIDX  EQU $91 ;  DS 1
;6: zeropage char osnlo, osnhi;    // what is left of a number
OSNLO  EQU $92 ;  DS 1
OSNHI  EQU $93 ;  DS 1
;7: zeropage char osfig;           // its next digit
OSFIG  EQU $94 ;  DS 1
;8: zeropage char osseen;          // not zero once a digit has been written
OSSEEN  EQU $95 ;  DS 1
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
;65: osidx = 0;
  LDA #$00
  STA OSIDX
;66: do {
T_0003
;67: osfig = 0;
  LDA #$00
  STA OSFIG
;68: while (osnhi >= osthi[osidx]) {
C_0004
  LDA OSNHI
  LDX OSIDX
  CMP OSTHI,X
  BCS T_0004
  JMP X_0004
T_0004
;69: if (osnlo < ostlo[X]) {
  LDA OSNLO
  CMP OSTLO,X
  BCS F_0005
;70: if (osnhi = osthi[X]) break;
  LDA OSNHI
  CMP OSTHI,X
  BNE F_0006
  JMP X_0004
F_0006
;71: osnhi--;
  DEC OSNHI
;72: }
F_0005
;73: osnlo = osnlo - ostlo[X];
  LDA OSNLO
  SEC
  SBC OSTLO,X
  STA OSNLO
;74: osnhi = osnhi - osthi[X];
  LDA OSNHI
  SEC
  SBC OSTHI,X
  STA OSNHI
;75: osfig++;
  INC OSFIG
;76: }
  JMP C_0004
X_0004
;77: osseen = osseen | osfig;
  LDA OSSEEN
  ORA OSFIG
  STA OSSEEN
;78: if (osseen) out(osfig + '0');
  LDA OSSEEN
  BEQ F_0007
  LDA OSFIG
  CLC
  ADC #$30
  JSR OUT
F_0007
;79: osidx++;
  INC OSIDX
;80: } while (osidx < 4);
C_0003
  LDA OSIDX
  CMP #$04
  BCC T_0003
X_0003
;81: out(osnlo + '0');
  LDA OSNLO
  CLC
  ADC #$30
  JSR OUT
;82: }
  RTS
;#end
;70: #include "channels.c02"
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
OSSTAT  EQU $96 ;  DS 1
;32: zeropage char oskey;    // a character
OSKEY  EQU $97 ;  DS 1
;33: zeropage char oslen;    // the length of a buffer, or of the answer so far
OSLEN  EQU $98 ;  DS 1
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
;71: #include "terminal.c02"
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
;72: #include "naming.c02"
;#begin "naming.c02"
;11: #define FNNAME 3   // where the name begins, after its device
FNNAME  EQU $03
;13: zeropage char fnlen;    // the length of the path
FNLEN  EQU $99 ;  DS 1
;14: zeropage char fnat;     // a place in the string that it comes from
FNAT  EQU $9A ;  DS 1
;15: zeropage char fnroom;   // how many more characters this part of the name can take
FNROOM  EQU $9B ;  DS 1
;16: zeropage char fndot;    // whether the name has its dot
FNDOT  EQU $9C ;  DS 1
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
;73: #include "parts.c02"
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
;74: #include "reader.c02"
;#begin "reader.c02"
;7: #define RDCR  $0D
RDCR  EQU $0D
;8: #define RDEOT 1     // in rdend: the text has ended
RDEOT  EQU $01
;11: zeropage char rdend;            // what ended the line; 0 within one
RDEND  EQU $9D ;  DS 1
;12: zeropage char rdbflo, rdbfhi;   // how many buffers have been read
RDBFLO  EQU $9E ;  DS 1
RDBFHI  EQU $9F ;  DS 1
;14: zeropage char rdnew;            // the byte just read
RDNEW  EQU $A0 ;  DS 1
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
;75: #include "nesting.c02"
;#begin "nesting.c02"
;10: enum {RDLNLO, RDLNHI, RDKPOS, RDKEND, RDKBLO, RDKBHI};
RDLNLO  EQU $00
RDLNHI  EQU $01
RDKPOS  EQU $02
RDKEND  EQU $03
RDKBLO  EQU $04
RDKBHI  EQU $05
;12: zeropage char rdmark;         // the mark before the included file's name
RDMARK  EQU $A1 ;  DS 1
;13: zeropage char rdnlo, rdnhi;   // the address of that name
RDNLO  EQU $A2 ;  DS 1
RDNHI  EQU $A3 ;  DS 1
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
;76: #include "writer.c02"
;#begin "writer.c02"
;6: #define WRPART 229
WRPART  EQU $E5
;8: zeropage char wrlast;   // the last character written
WRLAST  EQU $A4 ;  DS 1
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
;77: #include "running.c02"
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
;15: void osspan() {}
OSSPAN
  RTS
;17: void quit() {
QUIT
;18: wrdrop();
  JSR WRDROP
;19: osshut(#OSIN);
  LDA #$20
  JSR OSSHUT
;20: osshut(#OSOUT);
  LDA #$30
  JSR OSSHUT
;21: osexit();
  JSR OSEXIT
;22: }
  RTS
;#end
;79: #pragma zeropage $B0   // the tool may have 80 bytes there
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
;12: #include <binary.h02>
;#begin <binary.h02>
;7: enum {PIECES, RUNNER};
;9: void bincre();    // bincre(kind, &s): begins a binary file
;10: void binorg();    // binorg(0, high, low): the address of the next byte
;11: void binput();    // binput(b): one byte
;12: void binend();    // completes the file
;16: char bndata[255];   // the piece that is being gathered
;18: #include "pieces.c02"
;#begin "pieces.c02"
;6: #include <gather.c02>
;#begin <gather.c02>
;4: zeropage char bnsome;    // the bytes in the piece
BNSOME  EQU $B0 ;  DS 1
;5: zeropage char bnmove;    // whether binorg() has been called since the last of them
BNMOVE  EQU $B1 ;  DS 1
;6: zeropage char bnbyte;    // the byte to write
BNBYTE  EQU $B2 ;  DS 1
;7: char bnkind;             // #PIECES or #RUNNER
;8: char bnany;              // whether the file has a piece already
;9: char bnatlo, bnathi;     // the address of the piece's first byte
;10: char bntolo, bntohi;     // the address after its last, once bnspan() has worked it out
;11: char bnlo, bnhi;         // the address that binorg() was given
;13: void bnsave();           // writes the piece, which has bytes, as a #RUNNER has it
;16: void bnnew() {
BNNEW
;17: bnsome = 0; bnmove = A; bnany = A; bnatlo = A; bnathi = A;
  LDA #$00
  STA BNSOME
  STA BNMOVE
  STA BNANY
  STA BNATLO
  STA BNATHI
;18: }
  RTS
;21: void bnspan() {
BNSPAN
;22: bntohi = bnathi;
  LDA BNATHI
  STA BNTOHI
;23: bntolo = bnatlo + bnsome;
  LDA BNATLO
  CLC
  ADC BNSOME
  STA BNTOLO
;24: if (A < bnsome) bntohi++;
  CMP BNSOME
  BCS F_0066
  INC BNTOHI
F_0066
;25: }
  RTS
;28: void bnaddr() {
BNADDR
;29: wrbyte(bnatlo);
  LDA BNATLO
  JSR WRBYTE
;30: wrbyte(bnathi);
  LDA BNATHI
  JSR WRBYTE
;31: }
  RTS
;34: void bnbody() {
BNBODY
;35: for (X = 0; X < bnsome; X++) wrbyte(bndata[X]);
  LDA #$00
  TAX
L_0067
  TXA
  CMP BNSOME
  BCC T_0067
  JMP X_0067
C_0067
  INX
  JMP L_0067
T_0067
  LDA BNDATA,X
  JSR WRBYTE
  JMP C_0067
X_0067
;36: }
  RTS
;39: void bnwhol() {
BNWHOL
;40: wrbyte(bnsome);
  LDA BNSOME
  JSR WRBYTE
;41: bnaddr();
  JSR BNADDR
;42: bnbody();
  JSR BNBODY
;43: }
  RTS
;46: void bndump() {
BNDUMP
;47: if (!bnsome) return;
  LDA BNSOME
  BNE F_0068
  RTS
F_0068
;48: bnspan();
  JSR BNSPAN
;49: if (bnkind = #PIECES) bnwhol(); else bnsave();
  LDA BNKIND
  CMP #$00
  BNE F_0069
  JSR BNWHOL
  JMP X_0069
F_0069
  JSR BNSAVE
X_0069
;50: bnany = 1;
  LDA #$01
  STA BNANY
;51: bnsome = 0;
  LDA #$00
  STA BNSOME
;52: }
  RTS
;55: void bnturn() {
BNTURN
;56: bnspan();
  JSR BNSPAN
;57: if (!bnmove) {
  LDA BNMOVE
  BNE F_006A
;58: bnlo = bntolo;
  LDA BNTOLO
  STA BNLO
;59: bnhi = bntohi;
  LDA BNTOHI
  STA BNHI
;60: }
F_006A
;61: bnmove = 0;
  LDA #$00
  STA BNMOVE
;62: if (bnsome <> 255 and bnlo = bntolo and bnhi = bntohi) return;
  LDA BNSOME
  CMP #$FF
  BEQ F_006B
  LDA BNLO
  CMP BNTOLO
  BNE F_006B
  LDA BNHI
  CMP BNTOHI
  BNE F_006B
  RTS
F_006B
;63: bndump();
  JSR BNDUMP
;64: bnatlo = bnlo;
  LDA BNLO
  STA BNATLO
;65: bnathi = bnhi;
  LDA BNHI
  STA BNATHI
;66: }
  RTS
;68: void binorg(bnbyte, bnhi, bnlo) {
BINORG
  STA BNBYTE
  STY BNHI
  STX BNLO
;69: bnmove = 1;
  LDA #$01
  STA BNMOVE
;70: }
  RTS
;72: void binput(bnbyte) {
BINPUT
  STA BNBYTE
;73: if (bnmove or bnsome = 255) bnturn();
  LDA BNMOVE
  BNE T_006C
  LDA BNSOME
  CMP #$FF
  BNE F_006C
T_006C
  JSR BNTURN
F_006C
;74: bndata[bnsome] = bnbyte;
  LDA BNBYTE
  LDX BNSOME
  STA BNDATA,X
;75: bnsome++;
  INC BNSOME
;76: }
  RTS
;80: char bnlast() {
BNLAST
;81: bndump();
  JSR BNDUMP
;82: if (bnkind = #RUNNER) return bnany;
  LDA BNKIND
  CMP #$01
  BNE F_006D
  LDA BNANY
  RTS
F_006D
;83: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;84: return 1;
  LDA #$01
  RTS
;85: }
;#end
;9: const char bnhead = {$FF, $FF, $E0, $02, $E1, $02};
;12: void bincre(bnkind, bnhi, bnlo) {
BINCRE
  STA BNKIND
  STY BNHI
  STX BNLO
;13: create(0, bnhi, bnlo);
  LDA #$00
  LDY BNHI
  LDX BNLO
  JSR CREATE
;14: bnnew();
  JSR BNNEW
;15: }
  RTS
;18: void bnsave() {
BNSAVE
;19: if (!bnany) {
  LDA BNANY
  BNE F_006E
;20: for (X = 0; X < 6; X++) wrbyte(bnhead[X]);
  LDA #$00
  TAX
L_006F
  TXA
  CMP #$06
  BCC T_006F
  JMP X_006F
C_006F
  INX
  JMP L_006F
T_006F
  LDA BNHEAD,X
  JSR WRBYTE
  JMP C_006F
X_006F
;21: bnaddr();
  JSR BNADDR
;22: }
F_006E
;23: bnaddr();
  JSR BNADDR
;24: wrbyte(bntolo - 1);
  LDA BNTOLO
  SEC
  SBC #$01
  JSR WRBYTE
;25: if (bntolo) wrbyte(bntohi); else wrbyte(bntohi - 1);
  LDA BNTOLO
  BEQ F_0070
  LDA BNTOHI
  JSR WRBYTE
  JMP X_0070
F_0070
  LDA BNTOHI
  SEC
  SBC #$01
  JSR WRBYTE
X_0070
;26: bnbody();
  JSR BNBODY
;27: }
  RTS
;30: void binend() {
BINEND
;31: if (!bnlast()) {
  JSR BNLAST
  ORA #$00
  BNE F_0071
;32: fntype(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNTYPE
;33: fnfail(": there is nothing to run");
  LDY #>S_0072
  LDX #<S_0072
  JSR FNFAIL
;34: }
F_0071
;35: wrdone();
  JSR WRDONE
;36: }
  RTS
;#end
;#begin <binary.a02>
; The place of binary.h02's buffer.

BNDATA  EQU OSPAGE
;#end
;#end
;14: #include "numbers.c02"
;#begin "numbers.c02"
;7: zeropage char val0, val1, val2;   // the value
VAL0  EQU $B3 ;  DS 1
VAL1  EQU $B4 ;  DS 1
VAL2  EQU $B5 ;  DS 1
;8: zeropage char lft0, lft1, lft2;   // the left operand
LFT0  EQU $B6 ;  DS 1
LFT1  EQU $B7 ;  DS 1
LFT2  EQU $B8 ;  DS 1
;9: alias char val = val0;            // each of the two as an array
VAL  EQU VAL0
;10: alias char lft = lft0;
LFT  EQU LFT0
;11: zeropage char big;                // set once a result has been too large
BIG  EQU $B9 ;  DS 1
;12: zeropage char swaps;              // a byte that is kept for a moment
SWAPS  EQU $BA ;  DS 1
;13: char bits0, bits1, bits2;         // a multiplier, or a dividend that becomes the quotient
;14: char rest0, rest1, rest2;         // a remainder, while the divisor is tried on it
;15: zeropage char turns;              // the bits still to do
TURNS  EQU $BB ;  DS 1
;16: char lsign, qsign;                // in bit 7, the signs of a dividend and of the quotient
;19: void small(val0) {
SMALL
  STA VAL0
;20: val1 = 0; val2 = A;
  LDA #$00
  STA VAL1
  STA VAL2
;21: }
  RTS
;24: void copy() {
COPY
;25: lft0 = val0; lft1 = val1; lft2 = val2;
  LDA VAL0
  STA LFT0
  LDA VAL1
  STA LFT1
  LDA VAL2
  STA LFT2
;26: }
  RTS
;29: void swap() {
SWAP
;30: X = 2;
  LDA #$02
  TAX
;31: do {
T_0073
;32: Y = val[X];
  LDA VAL,X
  TAY
;33: val[X] = lft[X];
  LDA LFT,X
  STA VAL,X
;34: lft[X] = Y;
  TYA
  STA LFT,X
;35: X--;
  DEX
;36: } while (X:+);
C_0073
  TXA
  BPL T_0073
X_0073
;37: }
  RTS
;40: void check() {
CHECK
;41: if (val2 + $40 :-) big = 1;
  LDA VAL2
  CLC
  ADC #$40
  BPL F_0074
  LDA #$01
  STA BIG
F_0074
;42: }
  RTS
;45: void carry() {
CARRY
;46: val1++;
  INC VAL1
;47: if (!val1) val2++;
  LDA VAL1
  BNE F_0075
  INC VAL2
F_0075
;48: }
  RTS
;51: void add() {
ADD
;52: val0 = val0 + lft0;
  LDA VAL0
  CLC
  ADC LFT0
  STA VAL0
;53: if (A < lft0) carry();
  CMP LFT0
  BCS F_0076
  JSR CARRY
F_0076
;54: val1 = val1 + lft1;
  LDA VAL1
  CLC
  ADC LFT1
  STA VAL1
;55: if (A < lft1) val2++;
  CMP LFT1
  BCS F_0077
  INC VAL2
F_0077
;56: val2 = val2 + lft2;
  LDA VAL2
  CLC
  ADC LFT2
  STA VAL2
;57: check();
  JSR CHECK
;58: }
  RTS
;61: void invert() {
INVERT
;62: val0 = val0 ^ $FF; val1 = val1 ^ $FF; val2 = val2 ^ $FF;
  LDA VAL0
  EOR #$FF
  STA VAL0
  LDA VAL1
  EOR #$FF
  STA VAL1
  LDA VAL2
  EOR #$FF
  STA VAL2
;63: }
  RTS
;66: void negate() {
NEGATE
;67: invert();
  JSR INVERT
;68: val0++;
  INC VAL0
;69: if (!val0) carry();
  LDA VAL0
  BNE F_0078
  JSR CARRY
F_0078
;70: }
  RTS
;73: void double() {
DOUBLE
;74: val2<<;
  ASL VAL2
;75: if (val1:-) val2++;
  LDA VAL1
  BPL F_0079
  INC VAL2
F_0079
;76: val1<<;
  ASL VAL1
;77: if (val0:-) val1++;
  LDA VAL0
  BPL F_007A
  INC VAL1
F_007A
;78: val0<<;
  ASL VAL0
;79: check();
  JSR CHECK
;80: }
  RTS
;83: void halve() {
HALVE
;84: val0>>;
  LSR VAL0
;85: if (val1 & 1) val0 = val0 | $80;
  LDA VAL1
  AND #$01
  BEQ F_007B
  LDA VAL0
  ORA #$80
  STA VAL0
F_007B
;86: val1>>;
  LSR VAL1
;87: if (val2 & 1) val1 = val1 | $80;
  LDA VAL2
  AND #$01
  BEQ F_007C
  LDA VAL1
  ORA #$80
  STA VAL1
F_007C
;88: val2>>;
  LSR VAL2
;89: if (val2 & $40) val2 = val2 | $80;
  LDA VAL2
  AND #$40
  BEQ F_007D
  LDA VAL2
  ORA #$80
  STA VAL2
F_007D
;90: }
  RTS
;93: void tobits() {
TOBITS
;94: bits0 = val0; bits1 = val1; bits2 = val2;
  LDA VAL0
  STA BITS0
  LDA VAL1
  STA BITS1
  LDA VAL2
  STA BITS2
;95: turns = 24;
  LDA #$18
  STA TURNS
;96: small(0);
  LDA #$00
  JSR SMALL
;97: }
  RTS
;100: char turn() {
TURN
;101: double();
  JSR DOUBLE
;102: Y = bits2 & $80;
  LDA BITS2
  AND #$80
  TAY
;103: bits2<<;
  ASL BITS2
;104: if (bits1:-) bits2++;
  LDA BITS1
  BPL F_007E
  INC BITS2
F_007E
;105: bits1<<;
  ASL BITS1
;106: if (bits0:-) bits1++;
  LDA BITS0
  BPL F_007F
  INC BITS1
F_007F
;107: bits0<<;
  ASL BITS0
;108: turns--;
  DEC TURNS
;109: return Y;
  TYA
  RTS
;110: }
;113: void times() {
TIMES
;114: if (val2:-) {
  LDA VAL2
  BPL F_0080
;115: negate();
  JSR NEGATE
;116: swap();
  JSR SWAP
;117: negate();
  JSR NEGATE
;118: swap();
  JSR SWAP
;119: }
F_0080
;120: tobits();
  JSR TOBITS
;121: do {
T_0081
;122: if (turn()) add();
  JSR TURN
  ORA #$00
  BEQ F_0082
  JSR ADD
F_0082
;123: } while (turns);
C_0081
  LDA TURNS
  BNE T_0081
X_0081
;124: }
  RTS
;128: void divide() {
DIVIDE
;129: lsign = lft2;
  LDA LFT2
  STA LSIGN
;130: qsign = A ^ val2;
  EOR VAL2
  STA QSIGN
;131: if (val2:+) negate();
  LDA VAL2
  BMI F_0083
  JSR NEGATE
F_0083
;132: swap();
  JSR SWAP
;133: if (lsign:-) negate();
  LDA LSIGN
  BPL F_0084
  JSR NEGATE
F_0084
;134: tobits();
  JSR TOBITS
;135: do {
T_0085
;136: if (turn()) val0++;
  JSR TURN
  ORA #$00
  BEQ F_0086
  INC VAL0
F_0086
;137: rest0 = val0; rest1 = val1; rest2 = val2;
  LDA VAL0
  STA REST0
  LDA VAL1
  STA REST1
  LDA VAL2
  STA REST2
;138: add();
  JSR ADD
;139: if (val2:+) bits0++;
  LDA VAL2
  BMI F_0087
  INC BITS0
  JMP X_0087
F_0087
;140: else {
;141: val0 = rest0; val1 = rest1; val2 = rest2;
  LDA REST0
  STA VAL0
  LDA REST1
  STA VAL1
  LDA REST2
  STA VAL2
;142: }
X_0087
;143: } while (turns);
C_0085
  LDA TURNS
  BNE T_0085
X_0085
;144: if (lsign:-) negate();
  LDA LSIGN
  BPL F_0088
  JSR NEGATE
F_0088
;145: big = 0;
  LDA #$00
  STA BIG
;146: }
  RTS
;149: void over() {
OVER
;150: divide();
  JSR DIVIDE
;151: val0 = bits0; val1 = bits1; val2 = bits2;
  LDA BITS0
  STA VAL0
  LDA BITS1
  STA VAL1
  LDA BITS2
  STA VAL2
;152: if (qsign:-) negate();
  LDA QSIGN
  BPL F_0089
  JSR NEGATE
F_0089
;153: check();
  JSR CHECK
;154: }
  RTS
;#end
;15: #include "errors.c02"
;#begin "errors.c02"
;12: zeropage char report;   // whether this pass is such a repeat
REPORT  EQU $BC ;  DS 1
;13: zeropage char held;     // whether this pass has held a message back
HELD  EQU $BD ;  DS 1
;14: zeropage char writes;   // whether this pass still writes the object file
WRITES  EQU $BE ;  DS 1
;15: zeropage char errcol;   // the column of a message
ERRCOL  EQU $BF ;  DS 1
;18: void where(errcol) {
WHERE
  STA ERRCOL
;19: tofile = 0;
  LDA #$00
  STA TOFILE
;20: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;21: out(':');
  LDA #$3A
  JSR OUT
;22: outdec(0, linehi, linelo);
  LDA #$00
  LDY LINEHI
  LDX LINELO
  JSR OUTDEC
;23: out(':');
  LDA #$3A
  JSR OUT
;24: errcol++;
  INC ERRCOL
;25: outdec(0, 0, errcol);
  LDA #$00
  LDY #$00
  LDX ERRCOL
  JSR OUTDEC
;26: }
  RTS
;29: void error() {
ERROR
;30: where(A);
  JSR WHERE
;31: outs(": error: ");
  LDY #>S_008A
  LDX #<S_008A
  JSR OUTS
;32: }
  RTS
;35: char letter() {
LETTER
;36: step(1);
  LDA #$01
  JSR STEP
;37: return peek(0);
  LDA #$00
  JSR PEEK
  RTS
;38: }
;41: void tell() {
TELL
;42: while (letter()) {
C_008B
  JSR LETTER
  ORA #$00
  BNE T_008B
  JMP X_008B
T_008B
;43: if (A = '~') outnam();
  CMP #$7E
  BNE F_008C
  JSR OUTNAM
  JMP X_008C
F_008C
;44: else if (A = '^') outhex(val1);
  CMP #$5E
  BNE F_008D
  LDA VAL1
  JSR OUTHEX
  JMP X_008C
F_008D
;45: else if (A = '@') outs(" a branch that was lengthened to 5 bytes: use a label");
  CMP #$40
  BNE F_008E
  LDY #>S_008F
  LDX #<S_008F
  JSR OUTS
  JMP X_008C
F_008E
;46: else out(A);
  JSR OUT
X_008C
;47: }
  JMP C_008B
X_008B
;48: outeol();
  JSR OUTEOL
;49: }
  RTS
;52: void stop() {
STOP
;53: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;54: tell();
  JSR TELL
;55: goto quit;
  JMP QUIT
;56: }
;59: void fail() {
FAIL
;60: error(A);
  JSR ERROR
;61: goto stop;
  JMP STOP
;62: }
;65: void lacks() {
LACKS
;66: wants(A);
  JSR WANTS
;67: goto stop;
  JMP STOP
;68: }
;71: void wants() {
WANTS
;72: error(A);
  JSR ERROR
;73: outs("expected ");
  LDY #>S_0090
  LDX #<S_0090
  JSR OUTS
;74: }
  RTS
;77: char counts() {
COUNTS
;78: if (report) return;
  LDA REPORT
  BEQ F_0091
  RTS
F_0091
;79: writes = A;
  STA WRITES
;80: held = 1;
  LDA #$01
  STA HELD
;81: return 0;
  LDA #$00
  RTS
;82: }
;85: void hold(errcol) {
HOLD
  STA ERRCOL
;86: if (!counts()) goto ignore;
  JSR COUNTS
  ORA #$00
  BNE F_0092
  JMP IGNORE
F_0092
;87: A = errcol;
  LDA ERRCOL
;88: goto fail;
  JMP FAIL
;89: }
;92: void ignore() {
IGNORE
;93: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;94: do {} while (letter());
T_0093
C_0093
  JSR LETTER
  ORA #$00
  BNE T_0093
X_0093
;95: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;96: }
  RTS
;99: void warn(errcol) {
WARN
  STA ERRCOL
;100: if (!counts()) goto ignore;
  JSR COUNTS
  ORA #$00
  BNE F_0094
  JMP IGNORE
F_0094
;101: where(errcol);
  LDA ERRCOL
  JSR WHERE
;102: outs(": warning: ");
  LDY #>S_0095
  LDX #<S_0095
  JSR OUTS
;103: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;104: tell();
  JSR TELL
;105: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;106: }
  RTS
;#end
;16: #include "cursor.c02"
;#begin "cursor.c02"
;6: #define ENDS  ';'   // in ch, where the statement ends, with a comment or without
ENDS  EQU $3B
;7: #define TAB   $09
TAB  EQU $09
;8: #define DELETE $7F  // the first that is not printable. hop puts it for any beyond ASCII.
DELETE  EQU $7F
;9: #define UPPER $DF   // makes a letter a capital
UPPER  EQU $DF
;12: #define CDIGIT 1    // the first of the digits
CDIGIT  EQU $01
;13: #define CUPPER 11   // of the capitals
CUPPER  EQU $0B
;14: #define CUNDER 37   // the underscore
CUNDER  EQU $25
;15: #define CLOWER 38   // the first of the small letters, where case counts
CLOWER  EQU $26
;17: alias char text = page1;    // the line, ended by #EOL, or by 0 where it was cut
TEXT  EQU PAGE1
;18: alias char codes = page2;   // the code of each character
CODES  EQU PAGE2
;20: zeropage char dasm;         // whether the source is in the DASM dialect
DASM  EQU $C0 ;  DS 1
;21: zeropage char at;           // the column of the very next character
AT  EQU $C1 ;  DS 1
;22: zeropage char ch;           // that character, in upper case; a tab is a blank
CH  EQU $C2 ;  DS 1
;23: zeropage char wanted;       // a character that is looked for, or was taken
WANTED  EQU $C3 ;  DS 1
;24: zeropage char from, upto;   // the columns of the span's first character, and after its last
FROM  EQU $C4 ;  DS 1
UPTO  EQU $C5 ;  DS 1
;27: void number(wanted, from, upto) {
NUMBER
  STA WANTED
  STY FROM
  STX UPTO
;28: X = from;
  LDA FROM
  TAX
;29: do {
T_0096
;30: codes[X] = wanted;
  LDA WANTED
  STA CODES,X
;31: if (A) wanted++;
  ORA #$00
  BEQ F_0097
  INC WANTED
F_0097
;32: X++;
  INX
;33: } while (X <> upto);
C_0096
  TXA
  CMP UPTO
  BNE T_0096
X_0096
;34: }
  RTS
;37: void cased() {
CASED
;38: wanted = (A) ? #CLOWER : #CUPPER;
  ORA #$00
  BEQ F_0098
  LDA #$26
  JMP X_0098
F_0098
  LDA #$0B
X_0098
  STA WANTED
;39: number(A, 'a', '{');
  LDY #$61
  LDX #$7B
  JSR NUMBER
;40: }
  RTS
;43: void newcod() {
NEWCOD
;44: number(0, 0, 0);
  LDA #$00
  LDY #$00
  LDX #$00
  JSR NUMBER
;45: number(#CDIGIT, '0', ':');
  LDA #$01
  LDY #$30
  LDX #$3A
  JSR NUMBER
;46: number(#CUPPER, 'A', '[');
  LDA #$0B
  LDY #$41
  LDX #$5B
  JSR NUMBER
;47: number(#CUNDER, '_', '`');
  LDA #$25
  LDY #$5F
  LDX #$60
  JSR NUMBER
;48: cased(0);
  LDA #$00
  JSR CASED
;49: }
  RTS
;52: char getlin() {
GETLIN
;53: if (!inrow()) return;
  JSR INROW
  ORA #$00
  BNE F_0099
  RTS
F_0099
;54: if (X = 255) {
  TXA
  CMP #$FF
  BNE F_009A
;55: text[254] = 0;
  LDA #$00
  STA TEXT+254
;56: A = text[255];
  LDA TEXT+255
;57: while (A <> #EOL) inchr();
C_009B
  CMP #$0A
  BNE T_009B
  JMP X_009B
T_009B
  JSR INCHR
  JMP C_009B
X_009B
;58: }
F_009A
;59: return 1;
  LDA #$01
  RTS
;60: }
;63: void seek(at) {
SEEK
  STA AT
;64: ch = text[A];
  TAX
  LDA TEXT,X
  STA CH
;65: if (A >= ' ') {
  CMP #$20
  BCC F_009C
;66: if (A >= 'a' and A < '{') ch = A & #UPPER;
  CMP #$61
  BCC F_009D
  CMP #$7B
  BCS F_009D
  AND #$DF
  STA CH
F_009D
;67: return;
  RTS
;68: }
F_009C
;69: if (A = #EOL) ch = #ENDS;
  CMP #$0A
  BNE F_009E
  LDA #$3B
  STA CH
  JMP X_009E
F_009E
;70: else if (A = #TAB) ch = ' ';
  CMP #$09
  BNE F_009F
  LDA #$20
  STA CH
  JMP X_009E
F_009F
;71: else if (!A) { fail(at); inline "the line is too long"; }
  ORA #$00
  BNE F_00A0
  LDA AT
  JSR FAIL
  DC "the line is too long",$00
F_00A0
X_009E
;72: }
  RTS
;75: void next() {
NEXT
;76: A = at + 1;
  LDA AT
  CLC
  ADC #$01
;77: goto seek;
  JMP SEEK
;78: }
;81: char token() {
TOKEN
;82: if (ch <> ' ') return;
  LDA CH
  CMP #$20
  BEQ F_00A1
  RTS
F_00A1
;83: X = at;
  LDA AT
  TAX
;84: do X++; while (text[X] = ' ' or A = #TAB);
T_00A2
  INX
C_00A2
  LDA TEXT,X
  CMP #$20
  BEQ T_00A2
  CMP #$09
  BEQ T_00A2
X_00A2
;85: seek(X);
  TXA
  JSR SEEK
;86: return ch;
  LDA CH
  RTS
;87: }
;90: char column() {
COLUMN
;91: if (ch = ' ') token();
  LDA CH
  CMP #$20
  BNE F_00A3
  JSR TOKEN
F_00A3
;92: return at;
  LDA AT
  RTS
;93: }
;96: char touch() {
TOUCH
;97: if (A <> ch) return 0;
  CMP CH
  BEQ F_00A4
  LDA #$00
  RTS
F_00A4
;98: next();
  JSR NEXT
;99: return 1;
  LDA #$01
  RTS
;100: }
;103: char accept(wanted) {
ACCEPT
  STA WANTED
;104: token();
  JSR TOKEN
;105: return touch(wanted);
  LDA WANTED
  JSR TOUCH
  RTS
;106: }
;109: void need(wanted) {
NEED
  STA WANTED
;110: if (touch(wanted)) return;
  LDA WANTED
  JSR TOUCH
  ORA #$00
  BEQ F_00A5
  RTS
F_00A5
;111: wants(at);
  LDA AT
  JSR WANTS
;112: out(wanted);
  LDA WANTED
  JSR OUT
;113: stop(); inline "";
  JSR STOP
  DC $00
;114: }
  RTS
;117: void expect(wanted) {
EXPECT
  STA WANTED
;118: token();
  JSR TOKEN
;119: need(wanted);
  LDA WANTED
  JSR NEED
;120: }
  RTS
;123: char quoted(errcol) {
QUOTED
  STA ERRCOL
;124: wanted = text[at];
  LDX AT
  LDA TEXT,X
  STA WANTED
;125: if (A = #EOL) { fail(errcol); inline "the line ends inside quotes"; }
  CMP #$0A
  BNE F_00A6
  LDA ERRCOL
  JSR FAIL
  DC "the line ends inside quotes",$00
F_00A6
;126: next();
  JSR NEXT
;127: if (wanted - ' ' >= 95) { fail(errcol); inline "only printable ASCII may stand in quotes"; }
  LDA WANTED
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00A7
  LDA ERRCOL
  JSR FAIL
  DC "only printable ASCII may stand i"
  DC "n quotes",$00
F_00A7
;128: return wanted;
  LDA WANTED
  RTS
;129: }
;132: void span() {
SPAN
;133: from = at;
  LDA AT
  STA FROM
;134: X = A;
  TAX
;135: X--;
  DEX
;136: do {
T_00A8
;137: X++;
  INX
;138: Y = text[X];
  LDA TEXT,X
  TAY
;139: } while (codes[Y]);
C_00A8
  LDA CODES,Y
  BNE T_00A8
X_00A8
;140: upto = X;
  TXA
  STA UPTO
;141: goto seek;
  JMP SEEK
;142: }
;145: void word() {
WORD
;146: if (ch - 'A' < 26) goto span;
  LDA CH
  SEC
  SBC #$41
  CMP #$1A
  BCS F_00A9
  JMP SPAN
F_00A9
;147: from = at;
  LDA AT
  STA FROM
;148: upto = A;
  STA UPTO
;149: }
  RTS
;152: void outnam() {
OUTNAM
;153: X = from;
  LDA FROM
  TAX
;154: while (X <> upto) {
C_00AA
  TXA
  CMP UPTO
  BNE T_00AA
  JMP X_00AA
T_00AA
;155: if (dasm or text[X] < 'a') A = text[X]; else A = A & #UPPER;
  LDA DASM
  BNE T_00AB
  LDA TEXT,X
  CMP #$61
  BCS F_00AB
T_00AB
  LDA TEXT,X
  JMP X_00AB
F_00AB
  AND #$DF
X_00AB
;156: out(A);
  JSR OUT
;157: X++;
  INX
;158: }
  JMP C_00AA
X_00AA
;159: }
  RTS
;#end
;17: #include "symbols.c02"
;#begin "symbols.c02"
;13: enum {EFLAGS, EKEY, ., ., ., EVALUE, ., EPAGES};   // an entry's pages within its group
EFLAGS  EQU $00
EKEY  EQU $01
EVALUE  EQU $05
EPAGES  EQU $07
;15: #define MOSTG  10    // the most groups. The first begins at memlo
MOSTG  EQU $0A
;16: #define SHARE  250   // how many of a group's 256 entries are used, to keep searches short
SHARE  EQU $FA
;17: #define BPAGES 2     // the pages of the branches' bits, which follow the table
BPAGES  EQU $02
;20: #define FKIND $07   // one of the kinds below
FKIND  EQU $07
;21: #define FODD  $08   // whether the last pass to define the name had an odd number
FODD  EQU $08
;22: #define FKEY  $F0   // four bits of the key
FKEY  EQU $F0
;24: #define KPART  1    // no name that ends here has been met
KPART  EQU $01
;25: #define KUSED  2    // it has been used, but no pass has defined it
KUSED  EQU $02
;26: #define KOPEN  3    // it is defined, but has no value yet
KOPEN  EQU $03
;27: #define KMINUS 4    // it has a value, whose third byte is -1,
KMINUS  EQU $04
;28: #define KPLAIN 5    //   or 0,
KPLAIN  EQU $05
;29: #define KABOVE 6    //   or 1
KABOVE  EQU $06
;30: #define KPLACE 7    // it has a value that is a place in the code; see counting.c02
KPLACE  EQU $07
;33: enum {., MGOON, MLOCAL, MSEG};
MGOON  EQU $01
MLOCAL  EQU $02
MSEG  EQU $03
;35: const char groups = {0, 7, 14, 21, 28, 35, 42, 49};   // where a search may begin, from memlo
;37: zeropage char key0, key1, key2, key3;   // the key: three codes with a fourth in their top bits,
KEY0  EQU $C6 ;  DS 1
KEY1  EQU $C7 ;  DS 1
KEY2  EQU $C8 ;  DS 1
KEY3  EQU $C9 ;  DS 1
;38: zeropage char key4;                     // a byte, and the bits of #FKEY
KEY4  EQU $CA ;  DS 1
;39: zeropage char taken;                    // the column of the name's next character
TAKEN  EQU $CB ;  DS 1
;40: zeropage char entry;                    // the first page of the entry found; ptrlo is its place
ENTRY  EQU $CC ;  DS 1
;41: zeropage char flags;                    // its #EFLAGS
FLAGS  EQU $CD ;  DS 1
;42: zeropage char stamp;                    // #FODD for an entry that this pass defines
STAMP  EQU $CE ;  DS 1
;43: zeropage char endtab;                   // the page after the table
ENDTAB  EQU $CF ;  DS 1
;44: char spread;                            // how many groups a search may begin in, less one
;45: char mostlo, mosthi;                    // how many entries may be used,
;46: char usedlo, usedhi;                    // and how many are
;47: char scopel, scopeh;                    // the number of the SUBROUTINE that owns local names here
;48: char lastl, lasth;                      // that of the latest. Each high byte counts in #FKEY.
;51: void newtab() {
NEWTAB
;52: usedlo = 0; usedhi = A; mostlo = A; mosthi = A; stamp = A; ptrlo = A;
  LDA #$00
  STA USEDLO
  STA USEDHI
  STA MOSTLO
  STA MOSTHI
  STA STAMP
  STA PTRLO
;53: ptrhi = memlo;
  LDA MEMLO
  STA PTRHI
;54: for (X = 0; X < #MOSTG and ptrhi + #EPAGES + #BPAGES <= memhi; X++) {
  LDA #$00
  TAX
L_00AC
  TXA
  CMP #$0A
  BCS F_00AC
  LDA PTRHI
  CLC
  ADC #$07
  CLC
  ADC #$02
  CMP MEMHI
  BCC T_00AC
  BEQ T_00AC
F_00AC
  JMP X_00AC
C_00AC
  INX
  JMP L_00AC
T_00AC
;55: do {
T_00AD
;56: poke(0, 0);
  LDA #$00
  LDY #$00
  JSR POKE
;57: ptrlo++;
  INC PTRLO
;58: } while (ptrlo);
C_00AD
  LDA PTRLO
  BNE T_00AD
X_00AD
;59: ptrhi = ptrhi + #EPAGES;
  LDA PTRHI
  CLC
  ADC #$07
  STA PTRHI
;60: mostlo = mostlo + #SHARE;
  LDA MOSTLO
  CLC
  ADC #$FA
  STA MOSTLO
;61: if (A < #SHARE) mosthi++;
  CMP #$FA
  BCS F_00AE
  INC MOSTHI
F_00AE
;62: }
  JMP C_00AC
X_00AC
;63: endtab = ptrhi;
  LDA PTRHI
  STA ENDTAB
;64: spread = (X < 8) ? 3 : 7;
  TXA
  CMP #$08
  BCS F_00AF
  LDA #$03
  JMP X_00AF
F_00AF
  LDA #$07
X_00AF
  STA SPREAD
;65: if (X < 4) { stop(); inline "error: there is too little memory"; }
  TXA
  CMP #$04
  BCS F_00B0
  JSR STOP
  DC "error: there is too little memor"
  DC "y",$00
F_00B0
;66: }
  RTS
;69: void endscp() {
ENDSCP
;70: scopel = 0; scopeh = A;
  LDA #$00
  STA SCOPEL
  STA SCOPEH
;71: }
  RTS
;74: void newscp() {
NEWSCP
;75: endscp();
  JSR ENDSCP
;76: lastl = A; lasth = A;
  STA LASTL
  STA LASTH
;77: }
  RTS
;80: void begscp(errcol) {
BEGSCP
  STA ERRCOL
;81: lastl++;
  INC LASTL
;82: if (!lastl) {
  LDA LASTL
  BNE F_00B1
;83: lasth = lasth + $10;
  LDA LASTH
  CLC
  ADC #$10
  STA LASTH
;84: if (!A) { fail(errcol); inline "there are more than 4095 subroutines"; }
  ORA #$00
  BNE F_00B2
  LDA ERRCOL
  JSR FAIL
  DC "there are more than 4095 subrout"
  DC "ines",$00
F_00B2
;85: }
F_00B1
;86: scopel = lastl;
  LDA LASTL
  STA SCOPEL
;87: scopeh = lasth;
  LDA LASTH
  STA SCOPEH
;88: }
  RTS
;91: char onward() {
ONWARD
;92: ptrhi++;
  INC PTRHI
;93: return peek(0);
  LDA #$00
  JSR PEEK
  RTS
;94: }
;97: void append() {
APPEND
;98: ptrhi++;
  INC PTRHI
;99: poke(A, 0);
  LDY #$00
  JSR POKE
;100: }
  RTS
;103: void keep() {
KEEP
;104: ptrhi = entry;
  LDA ENTRY
  STA PTRHI
;105: poke(flags, 0);
  LDA FLAGS
  LDY #$00
  JSR POKE
;106: }
  RTS
;109: void occupy() {
OCCUPY
;110: if (usedlo = mostlo and usedhi = mosthi) { fail(from); inline "the table of names is full"; }
  LDA USEDLO
  CMP MOSTLO
  BNE F_00B3
  LDA USEDHI
  CMP MOSTHI
  BNE F_00B3
  LDA FROM
  JSR FAIL
  DC "the table of names is full",$00
F_00B3
;111: usedlo++;
  INC USEDLO
;112: if (!usedlo) usedhi++;
  LDA USEDLO
  BNE F_00B4
  INC USEDHI
F_00B4
;113: flags = key4 | #KPART;
  LDA KEY4
  ORA #$01
  STA FLAGS
;114: keep();
  JSR KEEP
;115: append(key3); append(key2); append(key1); append(key0);
  LDA KEY3
  JSR APPEND
  LDA KEY2
  JSR APPEND
  LDA KEY1
  JSR APPEND
  LDA KEY0
  JSR APPEND
;116: }
  RTS
;119: void locate() {
LOCATE
;120: A<<; A<<;
  ASL
  ASL
;121: X = A;  key0 = A & $C0 | key0;
  TAX
  AND #$C0
  ORA KEY0
  STA KEY0
;122: A = X;  A<<; A<<;
  TXA
  ASL
  ASL
;123: X = A;  key1 = A & $C0 | key1;
  TAX
  AND #$C0
  ORA KEY1
  STA KEY1
;124: A = X;  A<<; A<<;
  TXA
  ASL
  ASL
;125: key2 = A & $C0 | key2;
  AND #$C0
  ORA KEY2
  STA KEY2
;127: ptrlo = A ^ key4;
  EOR KEY4
  STA PTRLO
;128: A<<; A<<;  ptrlo = A + ptrlo + key0;
  ASL
  ASL
  CLC
  ADC PTRLO
  CLC
  ADC KEY0
  STA PTRLO
;129: A<<; A<<;  ptrlo = A + ptrlo + key1;
  ASL
  ASL
  CLC
  ADC PTRLO
  CLC
  ADC KEY1
  STA PTRLO
;130: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;131: ptrlo = A + ptrlo + key3;
  CLC
  ADC PTRLO
  CLC
  ADC KEY3
  STA PTRLO
;133: X = key1 + key3 & spread;
  LDA KEY1
  CLC
  ADC KEY3
  AND SPREAD
  TAX
;134: entry = memlo + groups[X];
  LDA MEMLO
  CLC
  ADC GROUPS,X
  STA ENTRY
;136: while () {
C_00B5
;137: do {
T_00B6
;138: ptrhi = A;
  STA PTRHI
;139: flags = peek(0);
  LDA #$00
  JSR PEEK
  STA FLAGS
;140: if (!A) goto occupy;
  ORA #$00
  BNE F_00B7
  JMP OCCUPY
F_00B7
;141: if (A & #FKEY = key4 and onward() = key3 and onward() = key2) {
  AND #$F0
  CMP KEY4
  BNE F_00B8
  JSR ONWARD
  CMP KEY3
  BNE F_00B8
  JSR ONWARD
  CMP KEY2
  BNE F_00B8
;142: if (onward() = key1 and onward() = key0) return;
  JSR ONWARD
  CMP KEY1
  BNE F_00B9
  JSR ONWARD
  CMP KEY0
  BNE F_00B9
  RTS
F_00B9
;143: }
F_00B8
;144: entry = entry + #EPAGES;
  LDA ENTRY
  CLC
  ADC #$07
  STA ENTRY
;145: } while (A <> endtab);
C_00B6
  CMP ENDTAB
  BNE T_00B6
X_00B6
;146: ptrlo++;
  INC PTRLO
;147: entry = memlo;
  LDA MEMLO
  STA ENTRY
;148: }
  JMP C_00B5
X_00B5
;149: }
  RTS
;152: char take() {
TAKE
;153: if (X = upto) return 0;
  TXA
  CMP UPTO
  BNE F_00BA
  LDA #$00
  RTS
F_00BA
;154: Y = text[X];
  LDA TEXT,X
  TAY
;155: X++;
  INX
;156: return codes[Y];
  LDA CODES,Y
  RTS
;157: }
;160: void three() {
THREE
;161: key0 = take(); key1 = take(); key2 = take();
  JSR TAKE
  STA KEY0
  JSR TAKE
  STA KEY1
  JSR TAKE
  STA KEY2
;162: }
  RTS
;166: void marked(wanted, key4, key3) {
MARKED
  STA WANTED
  STY KEY4
  STX KEY3
;167: X = taken;
  LDA TAKEN
  TAX
;168: three();
  JSR THREE
;169: taken = X;
  TXA
  STA TAKEN
;170: locate(wanted);
  LDA WANTED
  JSR LOCATE
;171: }
  RTS
;175: void extend() {
EXTEND
;176: A = entry;
  LDA ENTRY
;177: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;178: key4 = A;
  STA KEY4
;179: marked(#MGOON, key4, ptrlo);
  LDA #$01
  LDY KEY4
  LDX PTRLO
  JSR MARKED
;180: }
  RTS
;183: void rest() {
REST
;184: while (taken <> upto) extend();
C_00BB
  LDA TAKEN
  CMP UPTO
  BNE T_00BB
  JMP X_00BB
T_00BB
  JSR EXTEND
  JMP C_00BB
X_00BB
;185: }
  RTS
;188: void find() {
FIND
;189: if (text[from] = '.') {
  LDX FROM
  LDA TEXT,X
  CMP #$2E
  BNE F_00BC
;190: X++;
  INX
;191: taken = X;
  TXA
  STA TAKEN
;192: marked(#MLOCAL, scopeh, scopel);
  LDA #$02
  LDY SCOPEH
  LDX SCOPEL
  JSR MARKED
;193: goto rest;
  JMP REST
;194: }
F_00BC
;195: wanted = take();
  JSR TAKE
  STA WANTED
;196: three();
  JSR THREE
;197: key3 = take();
  JSR TAKE
  STA KEY3
;198: key4 = take();
  JSR TAKE
  STA KEY4
;199: taken = X;
  TXA
  STA TAKEN
;200: A = key4;   // the sixth code's low four bits stay here, and the other two join the fifth
  LDA KEY4
;201: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;202: X = A;
  TAX
;203: A = key4;
  LDA KEY4
;204: A<<; A<<;
  ASL
  ASL
;205: key3 = A & $C0 | key3;
  AND #$C0
  ORA KEY3
  STA KEY3
;206: key4 = X;
  TXA
  STA KEY4
;207: locate(wanted);
  LDA WANTED
  JSR LOCATE
;208: if (taken <> upto) goto rest;
  LDA TAKEN
  CMP UPTO
  BEQ F_00BD
  JMP REST
F_00BD
;209: }
  RTS
;212: char isdone() {
ISDONE
;213: if (flags & #FKIND >= #KOPEN and flags & #FODD = stamp) return 1;
  LDA FLAGS
  AND #$07
  CMP #$03
  BCC F_00BE
  LDA FLAGS
  AND #$08
  CMP STAMP
  BNE F_00BE
  LDA #$01
  RTS
F_00BE
;214: return 0;
  LDA #$00
  RTS
;215: }
;218: void fetch() {
FETCH
;219: ptrhi = entry + #EVALUE;
  LDA ENTRY
  CLC
  ADC #$05
  STA PTRHI
;220: val0 = peek(0);
  LDA #$00
  JSR PEEK
  STA VAL0
;221: val1 = onward();
  JSR ONWARD
  STA VAL1
;222: if (flags & #FKIND = #KPLACE) A = #KPLAIN;
  LDA FLAGS
  AND #$07
  CMP #$07
  BNE F_00BF
  LDA #$05
F_00BF
;223: val2 = A - #KPLAIN;
  SEC
  SBC #$05
  STA VAL2
;224: }
  RTS
;227: void brand(swaps) {
BRAND
  STA SWAPS
;228: flags = flags & #FKEY | stamp | swaps;
  LDA FLAGS
  AND #$F0
  ORA STAMP
  ORA SWAPS
  STA FLAGS
;229: keep();
  JSR KEEP
;230: }
  RTS
;233: void store() {
STORE
;234: if (!A or val2) A = val2 + #KPLAIN; else A = #KPLACE;
  ORA #$00
  BEQ T_00C0
  LDA VAL2
  BEQ F_00C0
T_00C0
  LDA VAL2
  CLC
  ADC #$05
  JMP X_00C0
F_00C0
  LDA #$07
X_00C0
;235: brand(A);
  JSR BRAND
;236: ptrhi = entry + #EVALUE;
  LDA ENTRY
  CLC
  ADC #$05
  STA PTRHI
;237: poke(val0, 0);
  LDA VAL0
  LDY #$00
  JSR POKE
;238: append(val1);
  LDA VAL1
  JSR APPEND
;239: }
  RTS
;#end
;18: #include "listing.c02"
;#begin "listing.c02"
;12: zeropage char lists;        // whether this pass writes the rows
LISTS  EQU $D0 ;  DS 1
;13: zeropage char names;        // whether it writes the names
NAMES  EQU $D1 ;  DS 1
;14: zeropage char pclo, pchi;   // the address of the next byte
PCLO  EQU $D2 ;  DS 1
PCHI  EQU $D3 ;  DS 1
;15: char shown;                 // how many bytes the row has
;16: char told;                  // whether the line's text has been written
;19: void rowtop() {
ROWTOP
;20: if (!lists) return;
  LDA LISTS
  BNE F_00C1
  RTS
F_00C1
;21: outs("-- begin ");
  LDY #>S_00C2
  LDX #<S_00C2
  JSR OUTS
;22: outln(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTLN
;23: }
  RTS
;26: void outpc() {
OUTPC
;27: outhex(pchi);
  LDA PCHI
  JSR OUTHEX
;28: outhex(pclo);
  LDA PCLO
  JSR OUTHEX
;29: }
  RTS
;32: void row() {
ROW
;33: outpc();
  JSR OUTPC
;34: out(' ');
  LDA #$20
  JSR OUT
;35: shown = 0;
  LDA #$00
  STA SHOWN
;36: }
  RTS
;39: void rowbeg() {
ROWBEG
;40: told = 0;
  LDA #$00
  STA TOLD
;41: row();
  JSR ROW
;42: }
  RTS
;45: void rowend() {
ROWEND
;46: if (!told and text[0] <> #EOL) {
  LDA TOLD
  BNE F_00C3
  LDA TEXT
  CMP #$0A
  BEQ F_00C3
;47: X = shown + shown + shown;
  LDA SHOWN
  CLC
  ADC SHOWN
  CLC
  ADC SHOWN
  TAX
;48: do {
T_00C4
;49: out(' ');
  LDA #$20
  JSR OUT
;50: X++;
  INX
;51: } while (X < 14);
C_00C4
  TXA
  CMP #$0E
  BCC T_00C4
X_00C4
;52: X = 0;
  LDA #$00
  TAX
;53: do {
T_00C5
;54: out(text[X]);
  LDA TEXT,X
  JSR OUT
;55: X++;
  INX
;56: } while (text[X] and A <> #EOL);
C_00C5
  LDA TEXT,X
  BEQ F_00C5
  CMP #$0A
  BNE T_00C5
F_00C5
X_00C5
;57: }
F_00C3
;58: told = 1;
  LDA #$01
  STA TOLD
;59: outeol();
  JSR OUTEOL
;60: }
  RTS
;63: void rowbyt(swaps) {
ROWBYT
  STA SWAPS
;64: if (shown = 4) {
  LDA SHOWN
  CMP #$04
  BNE F_00C6
;65: rowend();
  JSR ROWEND
;66: row();
  JSR ROW
;67: }
F_00C6
;68: shown++;
  INC SHOWN
;69: out(' ');
  LDA #$20
  JSR OUT
;70: outhex(swaps);
  LDA SWAPS
  JSR OUTHEX
;71: }
  RTS
;74: void rownam() {
ROWNAM
;75: if (text[from] = '.') return;
  LDX FROM
  LDA TEXT,X
  CMP #$2E
  BNE F_00C7
  RTS
F_00C7
;76: outhex(val1);
  LDA VAL1
  JSR OUTHEX
;77: outhex(val0);
  LDA VAL0
  JSR OUTHEX
;78: outs("  ");
  LDY #>S_00C8
  LDX #<S_00C8
  JSR OUTS
;79: outnam();
  JSR OUTNAM
;80: outeol();
  JSR OUTEOL
;81: }
  RTS
;#end
;19: #include "layout.c02"
;#begin "layout.c02"
;9: #define MOSTP 100   // passes
MOSTP  EQU $64
;12: #define UNKNWN $01  // a name in the expression has no value yet
UNKNWN  EQU $01
;13: #define FORWRD $02  // a name in it is defined further down, and has last pass's value
FORWRD  EQU $02
;14: #define PLACE  $04  // the value is a place in the code. counting.c02 has the other bits.
PLACE  EQU $04
;16: zeropage char doubts;           // what is doubtful about the value
DOUBTS  EQU $D4 ;  DS 1
;17: zeropage char defcol;           // the column of a name or an operand
DEFCOL  EQU $D5 ;  DS 1
;18: zeropage char driftl, drifth;   // how far the code here has moved since the last pass
DRIFTL  EQU $D6 ;  DS 1
DRIFTH  EQU $D7 ;  DS 1
;19: zeropage char farbit;           // the latest branch's bit in the byte at the second pointer
FARBIT  EQU $D8 ;  DS 1
;20: zeropage char distlo, disthi;   // the distance that it must go
DISTLO  EQU $D9 ;  DS 1
DISTHI  EQU $DA ;  DS 1
;21: zeropage char pass;             // the number of this pass, from 1 to at most 255
PASS  EQU $DB ;  DS 1
;22: char strict;                    // whether a branch out of range is an error
;23: char again;                     // whether this pass has met a reason for another
;24: char shrink, willsh;            // whether this pass's distances may be too long; the next's
;25: char seen;                      // the kind of the name being defined, until now
;26: char moves;                     // whether it moves with the code, as a label does
;29: void newlay() {
NEWLAY
;30: shrink = (pass) ? willsh : 1;
  LDA PASS
  BEQ F_00C9
  LDA WILLSH
  JMP X_00C9
F_00C9
  LDA #$01
X_00C9
  STA SHRINK
;31: if (pass <> 255) pass++;
  LDA PASS
  CMP #$FF
  BEQ F_00CA
  INC PASS
F_00CA
;32: stamp = stamp ^ #FODD;
  LDA STAMP
  EOR #$08
  STA STAMP
;33: willsh = 0; again = A; held = A; driftl = A; drifth = A; farbit = A;
  LDA #$00
  STA WILLSH
  STA AGAIN
  STA HELD
  STA DRIFTL
  STA DRIFTH
  STA FARBIT
;34: altlo = $FF;
  LDA #$FF
  STA ALTLO
;35: althi = endtab - 1;
  LDA ENDTAB
  SEC
  SBC #$01
  STA ALTHI
;36: }
  RTS
;39: char endlay() {
ENDLAY
;40: report = (again) ? 0 : held;
  LDA AGAIN
  BEQ F_00CB
  LDA #$00
  JMP X_00CB
F_00CB
  LDA HELD
X_00CB
  STA REPORT
;41: return again | held ^ 1;
  LDA AGAIN
  ORA HELD
  EOR #$01
  RTS
;42: }
;45: void redo() {
REDO
;46: again = 1;
  LDA #$01
  STA AGAIN
;47: writes = 0;
  LDA #$00
  STA WRITES
;48: }
  RTS
;51: void unsetl() {
UNSETL
;52: if (pass >= #MOSTP) { fail(defcol); inline "this line's value still changes after 100 passes"; }
  LDA PASS
  CMP #$64
  BCC F_00CC
  LDA DEFCOL
  JSR FAIL
  DC "this line's value still changes "
  DC "after 100 passes",$00
F_00CC
;53: redo();
  JSR REDO
;54: }
  RTS
;57: void lookup() {
LOOKUP
;58: find();
  JSR FIND
;59: if (flags & #FKIND >= #KMINUS) {
  LDA FLAGS
  AND #$07
  CMP #$04
  BCC F_00CD
;60: doubts = (A = #KPLACE) ? #PLACE : 0;
  CMP #$07
  BNE F_00CE
  LDA #$04
  JMP X_00CE
F_00CE
  LDA #$00
X_00CE
  STA DOUBTS
;61: if (flags & #FODD <> stamp) doubts = doubts | #FORWRD;
  LDA FLAGS
  AND #$08
  CMP STAMP
  BEQ F_00CF
  LDA DOUBTS
  ORA #$02
  STA DOUBTS
F_00CF
;62: goto fetch;
  JMP FETCH
;63: }
F_00CD
;64: if (A = #KPART) brand(#KUSED);
  CMP #$01
  BNE F_00D0
  LDA #$02
  JSR BRAND
F_00D0
;65: small(0);
  LDA #$00
  JSR SMALL
;66: doubts = #UNKNWN | #FORWRD;
  LDA #$01
  ORA #$02
  STA DOUBTS
;67: if (!counts()) return;
  JSR COUNTS
  ORA #$00
  BNE F_00D1
  RTS
F_00D1
;68: if (flags & #FKIND = #KUSED) { fail(from); inline "'~' is undefined"; }
  LDA FLAGS
  AND #$07
  CMP #$02
  BNE F_00D2
  LDA FROM
  JSR FAIL
  DC "'~' is undefined",$00
F_00D2
;69: fail(from); inline "'~' is undefined: it rests on itself or on an undefined name";
  LDA FROM
  JSR FAIL
  DC "'~' is undefined: it rests on it"
  DC "self or on an undefined name",$00
;70: }
  RTS
;73: void define(moves) {
DEFINE
  STA MOVES
;74: defcol = from;
  LDA FROM
  STA DEFCOL
;75: find();
  JSR FIND
;76: if (isdone()) { fail(from); inline "'~' is already defined"; }
  JSR ISDONE
  ORA #$00
  BEQ F_00D3
  LDA FROM
  JSR FAIL
  DC "'~' is already defined",$00
F_00D3
;77: seen = flags & #FKIND;
  LDA FLAGS
  AND #$07
  STA SEEN
;78: if (A = #KUSED) unsetl();
  CMP #$02
  BNE F_00D4
  JSR UNSETL
F_00D4
;79: if (doubts & #UNKNWN) {
  LDA DOUBTS
  AND #$01
  BEQ F_00D5
;80: if (seen < #KOPEN) A = #KOPEN;
  LDA SEEN
  CMP #$03
  BCS F_00D6
  LDA #$03
F_00D6
;81: goto brand;
  JMP BRAND
;82: }
F_00D5
;83: if (seen >= #KMINUS) {
  LDA SEEN
  CMP #$04
  BCC F_00D7
;84: copy();
  JSR COPY
;85: fetch();
  JSR FETCH
;86: swap();
  JSR SWAP
;87: if (val0 <> lft0 or val1 <> lft1 or val2 <> lft2) unsetl();
  LDA VAL0
  CMP LFT0
  BNE T_00D8
  LDA VAL1
  CMP LFT1
  BNE T_00D8
  LDA VAL2
  CMP LFT2
  BEQ F_00D8
T_00D8
  JSR UNSETL
F_00D8
;88: if (moves) {
  LDA MOVES
  BEQ F_00D9
;89: driftl = val0 - lft0;
  LDA VAL0
  SEC
  SBC LFT0
  STA DRIFTL
;90: drifth = val1 - lft1;
  LDA VAL1
  SEC
  SBC LFT1
  STA DRIFTH
;91: if (val0 < lft0) drifth--;
  LDA VAL0
  CMP LFT0
  BCS F_00DA
  DEC DRIFTH
F_00DA
;92: }
F_00D9
;93: } else if (A <> #KPART) {
  JMP X_00D7
F_00D7
  CMP #$01
  BEQ F_00DB
;94: unsetl();
  JSR UNSETL
;95: if (!val1) willsh = 1;
  LDA VAL1
  BNE F_00DC
  LDA #$01
  STA WILLSH
F_00DC
;96: }
F_00DB
X_00D7
;97: store(doubts & #PLACE);
  LDA DOUBTS
  AND #$04
  JSR STORE
;98: if (names) rownam();
  LDA NAMES
  BEQ F_00DD
  JSR ROWNAM
F_00DD
;99: }
  RTS
;102: char nxtbit() {
NXTBIT
;103: farbit<<;
  ASL FARBIT
;104: if (!farbit) {
  LDA FARBIT
  BNE F_00DE
;105: farbit++;
  INC FARBIT
;106: altlo++;
  INC ALTLO
;107: if (!altlo) {
  LDA ALTLO
  BNE F_00DF
;108: althi++;
  INC ALTHI
;109: if (althi - endtab = #BPAGES) { fail(defcol); inline "there are more than 4096 branches"; }
  LDA ALTHI
  SEC
  SBC ENDTAB
  CMP #$02
  BNE F_00E0
  LDA DEFCOL
  JSR FAIL
  DC "there are more than 4096 branche"
  DC "s",$00
F_00E0
;110: }
F_00DF
;111: if (pass = 1) poke2(0, 0);
  LDA PASS
  CMP #$01
  BNE F_00E1
  LDA #$00
  LDY #$00
  JSR POKE2
F_00E1
;112: }
F_00DE
;113: return peek2(0) & farbit;
  LDA #$00
  JSR PEEK2
  AND FARBIT
  RTS
;114: }
;117: char beyond(swaps, lft0) {
BEYOND
  STA SWAPS
  STY LFT0
;118: lft0 = lft0 + distlo;
  LDA LFT0
  CLC
  ADC DISTLO
  STA LFT0
;119: if (A < distlo) swaps++;
  CMP DISTLO
  BCS F_00E2
  INC SWAPS
F_00E2
;120: if (lft0:-) swaps++;
  LDA LFT0
  BPL F_00E3
  INC SWAPS
F_00E3
;121: return swaps + disthi;
  LDA SWAPS
  CLC
  ADC DISTHI
  RTS
;122: }
;126: char isfar(defcol) {
ISFAR
  STA DEFCOL
;127: if (nxtbit()) return 1;
  JSR NXTBIT
  ORA #$00
  BEQ F_00E4
  LDA #$01
  RTS
F_00E4
;128: if (doubts & #UNKNWN) return 0;
  LDA DOUBTS
  AND #$01
  BEQ F_00E5
  LDA #$00
  RTS
F_00E5
;129: if (!strict | shrink) {
  LDA STRICT
  ORA SHRINK
  BNE F_00E6
;130: if (doubts & #FORWRD) beyond(drifth, driftl); else beyond(0, 0);
  LDA DOUBTS
  AND #$02
  BEQ F_00E7
  LDA DRIFTH
  LDY DRIFTL
  JSR BEYOND
  JMP X_00E7
F_00E7
  LDA #$00
  LDY #$00
  JSR BEYOND
X_00E7
;131: if (A <> 0) {
  CMP #$00
  BEQ F_00E8
;132: poke2(peek2(0) | farbit, 0);
  LDA #$00
  JSR PEEK2
  ORA FARBIT
  LDY #$00
  JSR POKE2
;133: driftl = driftl + 3;
  LDA DRIFTL
  CLC
  ADC #$03
  STA DRIFTL
;134: if (A < 3) drifth++;
  CMP #$03
  BCS F_00E9
  INC DRIFTH
F_00E9
;135: return 1;
  LDA #$01
  RTS
;136: }
F_00E8
;137: }
F_00E6
;138: if (beyond(0, 0)) {
  LDA #$00
  LDY #$00
  JSR BEYOND
  ORA #$00
  BEQ F_00EA
;139: hold(defcol); inline "the branch is out of range: it reaches 128 bytes back and 127 ahead";
  LDA DEFCOL
  JSR HOLD
  DC "the branch is out of range: it r"
  DC "eaches 128 bytes back and 127 ah"
  DC "ead",$00
;140: if (!strict) unsetl();
  LDA STRICT
  BNE F_00EB
  JSR UNSETL
F_00EB
;141: }
F_00EA
;142: return 0;
  LDA #$00
  RTS
;143: }
;#end
;20: #include "counting.c02"
;#begin "counting.c02"
;12: #define WIDTH 64   // the far branches in a window
WIDTH  EQU $40
;15: #define FORTH  $08   // forwards,
FORTH  EQU $08
;16: #define BACK   $10   // backwards,
BACK  EQU $10
;17: #define BYONE  $20   // or backwards by one byte
BYONE  EQU $20
;18: #define MINUS  $40   // it has taken something away
MINUS  EQU $40
;19: #define PAST   $80   // it has gone past $FFFF
PAST  EQU $80
;20: #define WRAPS  $C0   // those two
WRAPS  EQU $C0
;23: #define WHOLE  $38   // an address,
WHOLE  EQU $38
;24: #define DATUM  $18   // data, where NAME-1 is what RTS needs,
DATUM  EQU $18
;25: #define BIASED $08   // and an indexed address, where NAME-32 is for an index from 32 on
BIASED  EQU $08
;27: zeropage char valcol;           // the column of a whole expression
VALCOL  EQU $DC ;  DS 1
;28: zeropage char based;            // #PLACE if the sum in hand has a place for its left operand
BASED  EQU $DD ;  DS 1
;29: zeropage char window;           // the window's number. Other warnings are given in window 0.
WINDOW  EQU $DE ;  DS 1
;30: zeropage char known;            // how many of its far branches a pass has met
KNOWN  EQU $DF ;  DS 1
;31: zeropage char farwin, farno;    // the window of the next far branch, and its place there
FARWIN  EQU $E0 ;  DS 1
FARNO  EQU $E1 ;  DS 1
;32: zeropage char ranklo, rankhi;   // an address that is held against them
RANKLO  EQU $E2 ;  DS 1
RANKHI  EQU $E3 ;  DS 1
;33: char farlo[63], farhi[63];      // their addresses
;34: char ranked;                    // how many of them begin below the value
;35: char summed;                    // whether this pass has met a sum with a place
;36: char way;                       // #FORTH, #BACK or #BYONE, for the sum in hand
;39: void newwin(window) {
NEWWIN
  STA WINDOW
;40: known = 0;
  LDA #$00
  STA KNOWN
;41: }
  RTS
;44: void newfar() {
NEWFAR
;45: farwin = 0; farno = A; summed = A;
  LDA #$00
  STA FARWIN
  STA FARNO
  STA SUMMED
;46: }
  RTS
;49: char nxtwin() {
NXTWIN
;50: if (!summed or farwin - window = 0) return;
  LDA SUMMED
  BEQ T_00EC
  LDA FARWIN
  SEC
  SBC WINDOW
  CMP #$00
  BNE F_00EC
T_00EC
  RTS
F_00EC
;51: newwin(window + 1);
  LDA WINDOW
  CLC
  ADC #$01
  JSR NEWWIN
;52: return 1;
  LDA #$01
  RTS
;53: }
;57: void record() {
RECORD
;58: X = farno;
  LDA FARNO
  TAX
;59: if (A = known) known++;
  CMP KNOWN
  BNE F_00ED
  INC KNOWN
  JMP X_00ED
F_00ED
;60: else if (farlo[X] = pclo and farhi[X] = pchi) return;
  LDA FARLO,X
  CMP PCLO
  BNE F_00EE
  LDA FARHI,X
  CMP PCHI
  BNE F_00EE
  RTS
F_00EE
X_00ED
;61: farlo[X] = pclo;
  LDA PCLO
  STA FARLO,X
;62: farhi[X] = pchi;
  LDA PCHI
  STA FARHI,X
;63: redo();
  JSR REDO
;64: }
  RTS
;67: void addfar() {
ADDFAR
;68: if (farwin = window) record();
  LDA FARWIN
  CMP WINDOW
  BNE F_00EF
  JSR RECORD
F_00EF
;69: farno++;
  INC FARNO
;70: if (farno <> #WIDTH) return;
  LDA FARNO
  CMP #$40
  BEQ F_00F0
  RTS
F_00F0
;71: farno = 0;
  LDA #$00
  STA FARNO
;72: farwin++;
  INC FARWIN
;73: }
  RTS
;76: char rank(rankhi, ranklo) {
RANK
  STA RANKHI
  STY RANKLO
;77: Y = 0;
  LDA #$00
  TAY
;78: X = known;
  LDA KNOWN
  TAX
;79: while (X) {
C_00F1
  TXA
  BNE T_00F1
  JMP X_00F1
T_00F1
;80: X--;
  DEX
;81: if (farhi[X] = rankhi) {
  LDA FARHI,X
  CMP RANKHI
  BNE F_00F2
;82: if (farlo[X] < ranklo) Y++;
  LDA FARLO,X
  CMP RANKLO
  BCS F_00F3
  INY
F_00F3
;83: } else if (A < rankhi) Y++;
  JMP X_00F2
F_00F2
  CMP RANKHI
  BCS F_00F4
  INY
F_00F4
X_00F2
;84: }
  JMP C_00F1
X_00F1
;85: return Y;
  TYA
  RTS
;86: }
;89: char inside() {
INSIDE
;90: ranked = rank(val1, val0);
  LDA VAL1
  LDY VAL0
  JSR RANK
  STA RANKED
;91: ranklo = val0 - 4;
  LDA VAL0
  SEC
  SBC #$04
  STA RANKLO
;92: if (A >= val0) {
  CMP VAL0
  BCC F_00F5
;93: if (!val1) return ranked;
  LDA VAL1
  BNE F_00F6
  LDA RANKED
  RTS
F_00F6
;94: rankhi--;
  DEC RANKHI
;95: }
F_00F5
;96: return rank(rankhi, ranklo) ^ ranked;
  LDA RANKHI
  LDY RANKLO
  JSR RANK
  EOR RANKED
  RTS
;97: }
;100: void doubt() {
DOUBT
;101: doubts = A | doubts;
  ORA DOUBTS
  STA DOUBTS
;102: }
  RTS
;105: void plus() {
PLUS
;106: way = #FORTH;
  LDA #$08
  STA WAY
;107: if (val2:-) way = (val0 & val1 = $FF) ? #BYONE : #BACK;
  LDA VAL2
  BPL F_00F7
  LDA VAL0
  AND VAL1
  CMP #$FF
  BNE F_00F8
  LDA #$20
  JMP X_00F8
F_00F8
  LDA #$10
X_00F8
  STA WAY
F_00F7
;108: if (val1:-) doubt(#MINUS);
  LDA VAL1
  BPL F_00F9
  LDA #$40
  JSR DOUBT
F_00F9
;109: if (val1 = val2) doubt(based);
  LDA VAL1
  CMP VAL2
  BNE F_00FA
  LDA BASED
  JSR DOUBT
F_00FA
;110: add();
  JSR ADD
;111: if (val2 = 1) doubt(#PAST);
  LDA VAL2
  CMP #$01
  BNE F_00FB
  LDA #$80
  JSR DOUBT
F_00FB
;112: if (!based) return;
  LDA BASED
  BNE F_00FC
  RTS
F_00FC
;113: summed = A;
  STA SUMMED
;114: if (inside() or rank(lft1, lft0) <> ranked) doubt(way);
  JSR INSIDE
  ORA #$00
  BNE T_00FD
  LDA LFT1
  LDY LFT0
  JSR RANK
  CMP RANKED
  BEQ F_00FD
T_00FD
  LDA WAY
  JSR DOUBT
F_00FD
;115: }
  RTS
;118: void caveat() {
CAVEAT
;119: if (A & doubts) { warn(valcol); inline "this counts bytes across@"; }
  AND DOUBTS
  BEQ F_00FE
  LDA VALCOL
  JSR WARN
  DC "this counts bytes across@",$00
F_00FE
;120: }
  RTS
;124: void target() {
TARGET
;125: if (report and doubts & #PLACE and inside()) { fail(valcol); inline "the target lies inside@"; }
  LDA REPORT
  BEQ F_00FF
  LDA DOUBTS
  AND #$04
  BEQ F_00FF
  JSR INSIDE
  ORA #$00
  BEQ F_00FF
  LDA VALCOL
  JSR FAIL
  DC "the target lies inside@",$00
F_00FF
;126: }
  RTS
;#end
;21: #include "output.c02"
;#begin "output.c02"
;7: #define NOORG $FF   // in pctop: there is no origin yet
NOORG  EQU $FF
;8: #define MOSTR 255   // runs
MOSTR  EQU $FF
;10: alias char firstl = page3;   // for each run, its first address
FIRSTL  EQU PAGE3
;11: alias char firsth = page4;
FIRSTH  EQU PAGE4
;12: alias char finall = page5;   // and its last
FINALL  EQU PAGE5
;13: alias char finalh = page6;
FINALH  EQU PAGE6
;15: zeropage char pctop;                    // above pchi: 0, or 1 at $10000, or #NOORG
PCTOP  EQU $E4 ;  DS 1
;16: zeropage char herelo, herehi, heretp;   // the address at which the line began
HERELO  EQU $E5 ;  DS 1
HEREHI  EQU $E6 ;  DS 1
HERETP  EQU $E7 ;  DS 1
;17: zeropage char outcol;                   // the column of what is being emitted
OUTCOL  EQU $E8 ;  DS 1
;18: zeropage char byte;                     // the byte being emitted
BYTE  EQU $E9 ;  DS 1
;19: zeropage char inrun;                    // whether the next byte goes on with a run
INRUN  EQU $EA ;  DS 1
;20: zeropage char spaces;                   // whether this segment only reserves space
SPACES  EQU $EB ;  DS 1
;21: zeropage char fenced;                   // whether this run has a fence
FENCED  EQU $EC ;  DS 1
;22: char fencel, fenceh;                    // its address
;23: char runs;                              // how many runs have ended
;24: char stages;                            // whether one may load over another, so that none is noted
;27: void needpc(errcol) {
NEEDPC
  STA ERRCOL
;28: if (pctop:-) {
  LDA PCTOP
  BPL F_0100
;29: fail(errcol); inline "there is no origin yet: put *= first, or PROCESSOR 6502 and ORG";
  LDA ERRCOL
  JSR FAIL
  DC "there is no origin yet: put ",$2A,"= f"
  DC "irst, or PROCESSOR 6502 and ORG",$00
;30: }
F_0100
;31: }
  RTS
;34: void getpc() {
GETPC
;35: val0 = pclo; val1 = pchi; val2 = pctop;
  LDA PCLO
  STA VAL0
  LDA PCHI
  STA VAL1
  LDA PCTOP
  STA VAL2
;36: doubts = #PLACE;
  LDA #$04
  STA DOUBTS
;37: }
  RTS
;40: void setpc() {
SETPC
;41: if (inrun) {
  LDA INRUN
  BEQ F_0101
;42: inrun--;
  DEC INRUN
;43: finall[runs] = pclo - 1;
  LDA PCLO
  SEC
  SBC #$01
  LDX RUNS
  STA FINALL,X
;44: finalh[X] = (pclo) ? pchi : pchi - 1;
  STX R_0102
  LDA PCLO
  BEQ F_0103
  LDA PCHI
  JMP X_0103
F_0103
  LDA PCHI
  SEC
  SBC #$01
X_0103
  LDX R_0102
  STA FINALH,X
;45: runs++;
  INC RUNS
;46: }
F_0101
;47: pclo = val0; pchi = val1; pctop = val2;
  LDA VAL0
  STA PCLO
  LDA VAL1
  STA PCHI
  LDA VAL2
  STA PCTOP
;48: }
  RTS
;51: char ahead() {
AHEAD
;52: if (A = pchi) {
  CMP PCHI
  BNE F_0104
;53: if (Y > pclo) return 1;
  TYA
  CMP PCLO
  BCC F_0105
  BEQ F_0105
  LDA #$01
  RTS
F_0105
;54: } else if (A >= pchi) return 1;
  JMP X_0104
F_0104
  CMP PCHI
  BCC F_0106
  LDA #$01
  RTS
F_0106
X_0104
;55: return 0;
  LDA #$00
  RTS
;56: }
;59: void fence() {
FENCE
;60: if (finalh[X] < pchi) return;
  LDA FINALH,X
  CMP PCHI
  BCS F_0107
  RTS
F_0107
;61: if (A = pchi and finall[X] < pclo) return;
  CMP PCHI
  BNE F_0108
  LDA FINALL,X
  CMP PCLO
  BCS F_0108
  RTS
F_0108
;62: if (fenced and firsth[X] >= fenceh) {
  LDA FENCED
  BEQ F_0109
  LDA FIRSTH,X
  CMP FENCEH
  BCC F_0109
;63: if (A <> fenceh or firstl[X] >= fencel) return;
  CMP FENCEH
  BNE T_010A
  LDA FIRSTL,X
  CMP FENCEL
  BCC F_010A
T_010A
  RTS
F_010A
;64: }
F_0109
;65: fencel = firstl[X];
  LDA FIRSTL,X
  STA FENCEL
;66: fenceh = firsth[X];
  LDA FIRSTH,X
  STA FENCEH
;67: fenced = 1;
  LDA #$01
  STA FENCED
;68: }
  RTS
;71: void begrun() {
BEGRUN
;72: if (stages) runs = 0;
  LDA STAGES
  BEQ F_010B
  LDA #$00
  STA RUNS
F_010B
;73: if (runs = #MOSTR) { fail(outcol); inline "more than 255 origins have code"; }
  LDA RUNS
  CMP #$FF
  BNE F_010C
  LDA OUTCOL
  JSR FAIL
  DC "more than 255 origins have code",$00
F_010C
;74: inrun++;
  INC INRUN
;75: fenced = 0;
  LDA #$00
  STA FENCED
;76: for (X = A; X <> runs; X++) fence();
  TAX
L_010D
  TXA
  CMP RUNS
  BNE T_010D
  JMP X_010D
C_010D
  INX
  JMP L_010D
T_010D
  JSR FENCE
  JMP C_010D
X_010D
;77: firstl[X] = pclo;
  LDA PCLO
  STA FIRSTL,X
;78: firsth[X] = pchi;
  LDA PCHI
  STA FIRSTH,X
;79: if (writes) binorg(0, pchi, pclo);
  LDA WRITES
  BEQ F_010E
  LDA #$00
  LDY PCHI
  LDX PCLO
  JSR BINORG
F_010E
;80: }
  RTS
;83: void clash() {
CLASH
;84: if (!counts()) return;
  JSR COUNTS
  ORA #$00
  BNE F_010F
  RTS
F_010F
;85: error(outcol);
  LDA OUTCOL
  JSR ERROR
;86: outs("origins overlap: $");
  LDY #>S_0110
  LDX #<S_0110
  JSR OUTS
;87: outpc();
  JSR OUTPC
;88: stop(); inline " already holds code";
  JSR STOP
  DC " already holds code",$00
;89: }
  RTS
;92: void emit(byte) {
EMIT
  STA BYTE
;93: if (pctop) {
  LDA PCTOP
  BEQ F_0111
;94: needpc(outcol);
  LDA OUTCOL
  JSR NEEDPC
;95: hold(outcol); inline "the code runs past $FFFF";
  LDA OUTCOL
  JSR HOLD
  DC "the code runs past $FFFF",$00
;96: return;
  RTS
;97: }
F_0111
;98: if (!spaces) {
  LDA SPACES
  BNE F_0112
;99: if (!inrun) begrun();
  LDA INRUN
  BNE F_0113
  JSR BEGRUN
F_0113
;100: if (fenced and !ahead(fenceh, fencel)) clash();
  LDA FENCED
  BEQ F_0114
  LDA FENCEH
  LDY FENCEL
  JSR AHEAD
  ORA #$00
  BNE F_0114
  JSR CLASH
F_0114
;101: if (writes) binput(byte);
  LDA WRITES
  BEQ F_0115
  LDA BYTE
  JSR BINPUT
F_0115
;102: if (lists) rowbyt(byte);
  LDA LISTS
  BEQ F_0116
  LDA BYTE
  JSR ROWBYT
F_0116
;103: }
F_0112
;104: pclo++;
  INC PCLO
;105: if (pclo) return;
  LDA PCLO
  BEQ F_0117
  RTS
F_0117
;106: pchi++;
  INC PCHI
;107: if (!pchi) pctop++;
  LDA PCHI
  BNE F_0118
  INC PCTOP
F_0118
;108: }
  RTS
;111: void emit2() {
EMIT2
;112: emit(val0);
  LDA VAL0
  JSR EMIT
;113: emit(val1);
  LDA VAL1
  JSR EMIT
;114: }
  RTS
;#end
;22: #include "segments.c02"
;#begin "segments.c02"
;4: char seglo, seghi;   // this segment's entry; the first has none
;7: void nopc() {
NOPC
;8: small(0);
  LDA #$00
  JSR SMALL
;9: val2 = #NOORG;
  LDA #$FF
  STA VAL2
;10: }
  RTS
;13: void depart() {
DEPART
;14: if (!seghi) return;
  LDA SEGHI
  BNE F_0119
  RTS
F_0119
;15: entry = A;
  STA ENTRY
;16: ptrhi = A;
  STA PTRHI
;17: ptrlo = seglo;
  LDA SEGLO
  STA PTRLO
;18: flags = peek(0);
  LDA #$00
  JSR PEEK
  STA FLAGS
;19: getpc();
  JSR GETPC
;20: store(0);
  LDA #$00
  JSR STORE
;21: }
  RTS
;25: void resume(spaces) {
RESUME
  STA SPACES
;26: depart();
  JSR DEPART
;27: taken = from;
  LDA FROM
  STA TAKEN
;28: marked(#MSEG, 0, 0);
  LDA #$03
  LDY #$00
  LDX #$00
  JSR MARKED
;29: rest();
  JSR REST
;30: seglo = ptrlo;
  LDA PTRLO
  STA SEGLO
;31: seghi = entry;
  LDA ENTRY
  STA SEGHI
;32: if (isdone()) fetch(); else nopc();
  JSR ISDONE
  ORA #$00
  BEQ F_011A
  JSR FETCH
  JMP X_011A
F_011A
  JSR NOPC
X_011A
;33: setpc();
  JSR SETPC
;34: extend();
  JSR EXTEND
;35: if (flags & #FKIND = #KPART) {
  LDA FLAGS
  AND #$07
  CMP #$01
  BNE F_011B
;36: small(spaces);
  LDA SPACES
  JSR SMALL
;37: store(0);
  LDA #$00
  JSR STORE
;38: }
F_011B
;39: fetch();
  JSR FETCH
;40: spaces = val0;
  LDA VAL0
  STA SPACES
;41: }
  RTS
;44: void newout() {
NEWOUT
;45: inrun = 0; runs = A; spaces = A; seghi = A;
  LDA #$00
  STA INRUN
  STA RUNS
  STA SPACES
  STA SEGHI
;46: nopc();
  JSR NOPC
;47: setpc();
  JSR SETPC
;48: }
  RTS
;#end
;23: #include "opcodes.c02"
;#begin "opcodes.c02"
;6: enum {BARE, IMMED, ZP, ZPX, ZPY, ABS, ABSX, ABSY, INDIR, INDX, INDY};
BARE  EQU $00
IMMED  EQU $01
ZP  EQU $02
ZPX  EQU $03
ZPY  EQU $04
ABS  EQU $05
ABSX  EQU $06
ABSY  EQU $07
INDIR  EQU $08
INDX  EQU $09
INDY  EQU $0A
;7: #define WIDEN 3
WIDEN  EQU $03
;9: const char widths = {0, 1, 1, 1, 1, 2, 2, 2, 2, 1, 1};   // the bytes after the opcode
;12: #define IMPLY  0
IMPLY  EQU $00
;13: #define BRANCH 11
BRANCH  EQU $0B
;14: #define ALU    22
ALU  EQU $16
;15: #define STORA  33
STORA  EQU $21
;16: #define SHIFT  44
SHIFT  EQU $2C
;17: #define COUNT  55
COUNT  EQU $37
;18: #define LOADX  66
LOADX  EQU $42
;19: #define LOADY  77
LOADY  EQU $4D
;20: #define STORX  88
STORX  EQU $58
;21: #define STORY  99
STORY  EQU $63
;22: #define COMPAR 110
COMPAR  EQU $6E
;23: #define TESTS  121
TESTS  EQU $79
;24: #define JUMP   132
JUMP  EQU $84
;25: #define CALL   143
CALL  EQU $8F
;27: #define NO $FF
NO  EQU $FF
;29: const char grid = {
;31: $00, #NO, #NO, #NO, #NO, #NO, #NO,  #NO,  #NO,  #NO, #NO,    // #IMPLY
;32: #NO, #NO, #NO, #NO, #NO, #NO, #NO,  #NO,  #NO,  #NO, #NO,    // #BRANCH
;33: #NO, $09, $05, $15, #NO, $0D, $1D,  $19,  #NO,  $01, $11,    // #ALU
;34: #NO, #NO, $05, $15, #NO, $0D, $1D,  $19,  #NO,  $01, $11,    // #STORA
;35: $0A, #NO, $06, $16, #NO, $0E, $1E,  #NO,  #NO,  #NO, #NO,    // #SHIFT
;36: #NO, #NO, $06, $16, #NO, $0E, $1E,  #NO,  #NO,  #NO, #NO,    // #COUNT
;37: #NO, $02, $06, #NO, $16, $0E, #NO,  $1E,  #NO,  #NO, #NO,    // #LOADX
;38: #NO, $00, $04, $14, #NO, $0C, $1C,  #NO,  #NO,  #NO, #NO,    // #LOADY
;39: #NO, #NO, $06, #NO, $16, $0E, #NO,  #NO,  #NO,  #NO, #NO,    // #STORX
;40: #NO, #NO, $04, $14, #NO, $0C, #NO,  #NO,  #NO,  #NO, #NO,    // #STORY
;41: #NO, $00, $04, #NO, #NO, $0C, #NO,  #NO,  #NO,  #NO, #NO,    // #COMPAR
;42: #NO, #NO, $04, #NO, #NO, $0C, #NO,  #NO,  #NO,  #NO, #NO,    // #TESTS
;43: #NO, #NO, #NO, #NO, #NO, $0C, #NO,  #NO,  $2C,  #NO, #NO,    // #JUMP
;44: #NO, #NO, #NO, #NO, #NO, $00, #NO,  #NO,  #NO,  #NO, #NO};   // #CALL
;46: #define MNSIZE 224   // the bytes of the mnemonics in the next table
MNSIZE  EQU $E0
;50: const char mnems = {
;51: 'A','D','C',$60,  'A','N','D',$20,  'A','S','L',$00,
;52: 'B','N','E',$D0,  'B','E','Q',$F0,  'B','C','C',$90,  'B','C','S',$B0,
;53: 'B','P','L',$10,  'B','M','I',$30,  'B','I','T',$20,  'B','V','C',$50,
;54: 'B','V','S',$70,  'B','R','K',$00,
;55: 'C','M','P',$C0,  'C','L','C',$18,  'C','P','X',$E0,  'C','P','Y',$C0,
;56: 'C','L','V',$B8,  'C','L','D',$D8,  'C','L','I',$58,
;57: 'D','E','C',$C0,  'D','E','X',$CA,  'D','E','Y',$88,
;58: 'E','O','R',$40,
;59: 'I','N','C',$E0,  'I','N','X',$E8,  'I','N','Y',$C8,
;60: 'J','S','R',$20,  'J','M','P',$40,
;61: 'L','D','A',$A0,  'L','D','X',$A0,  'L','D','Y',$A0,  'L','S','R',$40,
;62: 'N','O','P',$EA,
;63: 'O','R','A',$00,
;64: 'P','H','A',$48,  'P','L','A',$68,  'P','H','P',$08,  'P','L','P',$28,
;65: 'R','T','S',$60,  'R','O','L',$20,  'R','O','R',$60,  'R','T','I',$40,
;66: 'S','T','A',$80,  'S','E','C',$38,  'S','B','C',$E0,  'S','T','X',$80,
;67: 'S','T','Y',$80,  'S','E','D',$F8,  'S','E','I',$78,
;68: 'T','A','X',$AA,  'T','X','A',$8A,  'T','A','Y',$A8,  'T','Y','A',$98,
;69: 'T','S','X',$BA,  'T','X','S',$9A,
;70: 0};
;73: const char kinds = {
;74: #ALU,    #ALU,    #SHIFT,
;75: #BRANCH, #BRANCH, #BRANCH, #BRANCH,
;76: #BRANCH, #BRANCH, #TESTS,  #BRANCH,
;77: #BRANCH, #IMPLY,
;78: #ALU,    #IMPLY,  #COMPAR, #COMPAR,
;79: #IMPLY,  #IMPLY,  #IMPLY,
;80: #COUNT,  #IMPLY,  #IMPLY,
;81: #ALU,
;82: #COUNT,  #IMPLY,  #IMPLY,
;83: #CALL,   #JUMP,
;84: #ALU,    #LOADX,  #LOADY,  #SHIFT,
;85: #IMPLY,
;86: #ALU,
;87: #IMPLY,  #IMPLY,  #IMPLY,  #IMPLY,
;88: #IMPLY,  #SHIFT,  #SHIFT,  #IMPLY,
;89: #STORA,  #IMPLY,  #ALU,    #STORX,
;90: #STORY,  #IMPLY,  #IMPLY,
;91: #IMPLY,  #IMPLY,  #IMPLY,  #IMPLY,
;92: #IMPLY,  #IMPLY};
;94: char initls[25];        // for each letter, where in mnems those with that initial begin
;95: zeropage char mnem;     // the place in mnems of the mnemonic found
MNEM  EQU $ED ;  DS 1
;96: zeropage char base;     // its base
BASE  EQU $EE ;  DS 1
;97: zeropage char family;   // its family
FAMILY  EQU $EF ;  DS 1
;100: void newops() {
NEWOPS
;101: mnem = #MNSIZE;
  LDA #$E0
  STA MNEM
;102: do {
T_011C
;103: mnem = mnem - 4;
  LDA MNEM
  SEC
  SBC #$04
  STA MNEM
;104: X = mnems[mnem] - 'A';
  LDX MNEM
  LDA MNEMS,X
  SEC
  SBC #$41
  TAX
;105: initls[X] = mnem;
  LDA MNEM
  STA INITLS,X
;106: } while (A <> 0);
C_011C
  CMP #$00
  BNE T_011C
X_011C
;107: }
  RTS
;110: void recall(mnem) {
RECALL
  STA MNEM
;111: X = A + 3;
  CLC
  ADC #$03
  TAX
;112: base = mnems[X];
  LDA MNEMS,X
  STA BASE
;113: A = X;
  TXA
;114: A>>; A>>;
  LSR
  LSR
;115: family = kinds[A];
  TAX
  LDA KINDS,X
  STA FAMILY
;116: }
  RTS
;119: char ismnem() {
ISMNEM
;120: if (upto - from <> 3) return 0;
  LDA UPTO
  SEC
  SBC FROM
  CMP #$03
  BEQ F_011D
  LDA #$00
  RTS
F_011D
;121: key0 = text[from] & #UPPER;
  LDX FROM
  LDA TEXT,X
  AND #$DF
  STA KEY0
;122: Y = A - 'A';
  SEC
  SBC #$41
  TAY
;123: X++;
  INX
;124: key1 = text[X] & #UPPER;
  LDA TEXT,X
  AND #$DF
  STA KEY1
;125: X++;
  INX
;126: key2 = text[X] & #UPPER;
  LDA TEXT,X
  AND #$DF
  STA KEY2
;127: for (X = initls[Y]; mnems[X] = key0; X++) {
  LDA INITLS,Y
  TAX
L_011E
  LDA MNEMS,X
  CMP KEY0
  BEQ T_011E
  JMP X_011E
C_011E
  INX
  JMP L_011E
T_011E
;128: X++;
  INX
;129: Y = mnems[X];
  LDA MNEMS,X
  TAY
;130: X++;
  INX
;131: if (Y = key1 and mnems[X] = key2) {
  TYA
  CMP KEY1
  BNE F_011F
  LDA MNEMS,X
  CMP KEY2
  BNE F_011F
;132: recall(X - 2);
  TXA
  SEC
  SBC #$02
  JSR RECALL
;133: return 1;
  LDA #$01
  RTS
;134: }
F_011F
;135: X++;
  INX
;136: }
  JMP C_011E
X_011E
;137: return 0;
  LDA #$00
  RTS
;138: }
;141: void outmne() {
OUTMNE
;142: X = mnem;
  LDA MNEM
  TAX
;143: do {
T_0120
;144: out(mnems[X]);
  LDA MNEMS,X
  JSR OUT
;145: X++;
  INX
;146: } while (X - mnem < 3);
C_0120
  TXA
  SEC
  SBC MNEM
  CMP #$03
  BCC T_0120
X_0120
;147: }
  RTS
;150: char has() {
HAS
;151: X = A + family;
  CLC
  ADC FAMILY
  TAX
;152: return grid[X] + 1;
  LDA GRID,X
  CLC
  ADC #$01
  RTS
;153: }
;#end
;24: #include "terms.c02"
;#begin "terms.c02"
;4: #define OSILEN 6    // the characters of a name that count in the OSI dialect
OSILEN  EQU $06
;5: #define LONGST 32   // the most that one may have in the DASM dialect
LONGST  EQU $20
;7: zeropage char termat;   // the column of the term
TERMAT  EQU $F0 ;  DS 1
;8: zeropage char radix;    // the base of its digits
RADIX  EQU $F1 ;  DS 1
;11: void oname() {
ONAME
;12: if (upto - from > #OSILEN) upto = from + #OSILEN;
  LDA UPTO
  SEC
  SBC FROM
  CMP #$06
  BCC F_0121
  BEQ F_0121
  LDA FROM
  CLC
  ADC #$06
  STA UPTO
F_0121
;13: }
  RTS
;16: void toolng() {
TOOLNG
;17: fail(A); inline "the name is too long";
  JSR FAIL
  DC "the name is too long",$00
;18: }
  RTS
;21: void dname() {
DNAME
;22: termat = column();
  JSR COLUMN
  STA TERMAT
;23: if (ch = '.') {
  LDA CH
  CMP #$2E
  BNE F_0122
;24: next();
  JSR NEXT
;25: A = #CDIGIT;
  LDA #$01
;26: } else A = #CUPPER;
  JMP X_0122
F_0122
  LDA #$0B
X_0122
;27: if (A > codes[ch]) { lacks(termat); inline "a name"; }
  LDX CH
  CMP CODES,X
  BCC F_0123
  BEQ F_0123
  LDA TERMAT
  JSR LACKS
  DC "a name",$00
F_0123
;28: span();
  JSR SPAN
;29: from = termat;
  LDA TERMAT
  STA FROM
;30: if (upto - from > #LONGST) toolng(termat);
  LDA UPTO
  SEC
  SBC FROM
  CMP #$20
  BCC F_0124
  BEQ F_0124
  LDA TERMAT
  JSR TOOLNG
F_0124
;31: }
  RTS
;34: char digit() {
DIGIT
;35: wanted = codes[ch] - #CDIGIT;
  LDX CH
  LDA CODES,X
  SEC
  SBC #$01
  STA WANTED
;36: if (A >= radix) {
  CMP RADIX
  BCC F_0125
;37: wants(termat);
  LDA TERMAT
  JSR WANTS
;38: outs("a number in base ");
  LDY #>S_0126
  LDX #<S_0126
  JSR OUTS
;39: outdec(0, 0, radix);
  LDA #$00
  LDY #$00
  LDX RADIX
  JSR OUTDEC
;40: stop(); inline "";
  JSR STOP
  DC $00
;41: }
F_0125
;42: next();
  JSR NEXT
;43: return wanted;
  LDA WANTED
  RTS
;44: }
;47: void accrue() {
ACCRUE
;48: if (radix = 16 and !val2 | val1 and val0 < 16) {
  LDA RADIX
  CMP #$10
  BNE F_0127
  LDA VAL2
  ORA VAL1
  BNE F_0127
  LDA VAL0
  CMP #$10
  BCS F_0127
;49: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;50: val0 = A;
  STA VAL0
;51: val0 = digit() | val0;
  JSR DIGIT
  ORA VAL0
  STA VAL0
;52: return;
  RTS
;53: }
F_0127
;54: big = 0;
  LDA #$00
  STA BIG
;55: copy();
  JSR COPY
;56: double();
  JSR DOUBLE
;57: if (radix > 2) {
  LDA RADIX
  CMP #$02
  BCC F_0128
  BEQ F_0128
;58: double();
  JSR DOUBLE
;59: if (radix = 10) add();
  LDA RADIX
  CMP #$0A
  BNE F_0129
  JSR ADD
F_0129
;60: double();
  JSR DOUBLE
;61: if (radix = 16) double();
  LDA RADIX
  CMP #$10
  BNE F_012A
  JSR DOUBLE
F_012A
;62: }
F_0128
;63: lft0 = digit();
  JSR DIGIT
  STA LFT0
;64: lft1 = 0; lft2 = A;
  LDA #$00
  STA LFT1
  STA LFT2
;65: add();
  JSR ADD
;66: if (!dasm) big = val2;
  LDA DASM
  BNE F_012B
  LDA VAL2
  STA BIG
F_012B
;67: if (big) { fail(termat); inline "the number is too large"; }
  LDA BIG
  BEQ F_012C
  LDA TERMAT
  JSR FAIL
  DC "the number is too large",$00
F_012C
;68: }
  RTS
;71: void digits(radix) {
DIGITS
  STA RADIX
;72: small(digit());
  JSR DIGIT
  JSR SMALL
;73: while (codes[ch]) accrue();
C_012D
  LDX CH
  LDA CODES,X
  BNE T_012D
  JMP X_012D
T_012D
  JSR ACCRUE
  JMP C_012D
X_012D
;74: }
  RTS
;77: void octal() {
OCTAL
;78: digits(8);
  LDA #$08
  JSR DIGITS
;79: }
  RTS
;82: void here() {
HERE
;83: needpc(termat);
  LDA TERMAT
  JSR NEEDPC
;84: val0 = herelo; val1 = herehi; val2 = heretp;
  LDA HERELO
  STA VAL0
  LDA HEREHI
  STA VAL1
  LDA HERETP
  STA VAL2
;85: doubts = #PLACE;
  LDA #$04
  STA DOUBTS
;86: }
  RTS
;89: void primry() {
PRIMRY
;90: if (touch('$')) digits(16);
  LDA #$24
  JSR TOUCH
  ORA #$00
  BEQ F_012E
  LDA #$10
  JSR DIGITS
  JMP X_012E
F_012E
;91: else if (ch - '0' < 10) digits(10);
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_012F
  LDA #$0A
  JSR DIGITS
  JMP X_012E
F_012F
;92: else if (touch('%')) digits(2);
  LDA #$25
  JSR TOUCH
  ORA #$00
  BEQ F_0130
  LDA #$02
  JSR DIGITS
  JMP X_012E
F_0130
;93: else if (touch('*')) here();
  LDA #$2A
  JSR TOUCH
  ORA #$00
  BEQ F_0131
  JSR HERE
  JMP X_012E
F_0131
;94: else charac();
  JSR CHARAC
X_012E
;95: }
  RTS
;98: void charac() {
CHARAC
;99: if (!touch('\'')) { lacks(termat); inline "a number, a name or *"; }
  LDA #$27
  JSR TOUCH
  ORA #$00
  BNE F_0132
  LDA TERMAT
  JSR LACKS
  DC "a number, a name or ",$2A,$00
F_0132
;100: small(quoted(termat));
  LDA TERMAT
  JSR QUOTED
  JSR SMALL
;101: touch('\'');
  LDA #$27
  JSR TOUCH
;102: }
  RTS
;#end
;25: #include "ranges.c02"
;#begin "ranges.c02"
;5: #define RADDR  0
RADDR  EQU $00
;6: #define RORIG  6
RORIG  EQU $06
;7: #define RZP    12
RZP  EQU $0C
;8: #define RCOUNT 18
RCOUNT  EQU $12
;9: #define RALIGN 24
RALIGN  EQU $18
;10: #define RSHIFT 30
RSHIFT  EQU $1E
;11: #define ROBYTE 36
ROBYTE  EQU $24
;12: #define RBYTE  42
RBYTE  EQU $2A
;13: #define RWORD  48
RWORD  EQU $30
;14: #define RNAME  54
RNAME  EQU $36
;17: const char bounds = {
;18: $80,$00,$00,  $81,$00,$00,    // #RADDR
;19: $80,$00,$00,  $81,$00,$01,    // #RORIG
;20: $80,$00,$00,  $80,$01,$00,    // #RZP
;21: $80,$00,$00,  $81,$00,$00,    // #RCOUNT
;22: $80,$00,$01,  $81,$00,$00,    // #RALIGN
;23: $80,$00,$00,  $80,$00,$20,    // #RSHIFT
;24: $7F,$FF,$80,  $80,$01,$00,    // #ROBYTE, in the OSI dialect
;25: $7F,$FF,$01,  $80,$01,$00,    // #RBYTE, in the DASM dialect
;26: $7F,$00,$01,  $81,$00,$00,    // #RWORD
;27: $7F,$00,$00,  $82,$00,$00};   // #RNAME
;29: zeropage char range;   // one of the ranges
RANGE  EQU $F2 ;  DS 1
;32: char below() {
BELOW
;33: X = A;
  TAX
;34: if (val2 ^ $80 = bounds[X]) {
  LDA VAL2
  EOR #$80
  CMP BOUNDS,X
  BNE F_0133
;35: X++;
  INX
;36: if (val1 = bounds[X]) {
  LDA VAL1
  CMP BOUNDS,X
  BNE F_0134
;37: X++;
  INX
;38: A = val0;
  LDA VAL0
;39: }
F_0134
;40: }
F_0133
;41: if (A < bounds[X]) return 1;
  CMP BOUNDS,X
  BCS F_0135
  LDA #$01
  RTS
F_0135
;42: return 0;
  LDA #$00
  RTS
;43: }
;46: void misfit() {
MISFIT
;47: outs("the value is out of range for a");
  LDY #>S_0136
  LDX #<S_0136
  JSR OUTS
;48: if (range = #RADDR or A = #RORIG) { stop(); inline "n address"; }
  LDA RANGE
  CMP #$00
  BEQ T_0137
  CMP #$06
  BNE F_0137
T_0137
  JSR STOP
  DC "n address",$00
F_0137
;49: if (A = #RZP) { stop(); inline "n address in page zero"; }
  CMP #$0C
  BNE F_0138
  JSR STOP
  DC "n address in page zero",$00
F_0138
;50: if (A = #RCOUNT or A = #RALIGN) { stop(); inline " size"; }
  CMP #$12
  BEQ T_0139
  CMP #$18
  BNE F_0139
T_0139
  JSR STOP
  DC " size",$00
F_0139
;51: if (A = #RSHIFT) { stop(); inline " shift"; }
  CMP #$1E
  BNE F_013A
  JSR STOP
  DC " shift",$00
F_013A
;52: if (A = #RWORD) { stop(); inline " word"; }
  CMP #$30
  BNE F_013B
  JSR STOP
  DC " word",$00
F_013B
;53: if (A = #RNAME) { stop(); inline " name"; }
  CMP #$36
  BNE F_013C
  JSR STOP
  DC " name",$00
F_013C
;54: stop(); inline " byte";
  JSR STOP
  DC " byte",$00
;55: }
  RTS
;58: void within(errcol, range) {
WITHIN
  STA ERRCOL
  STY RANGE
;59: if (below(range) or !below(range + 3)) {
  LDA RANGE
  JSR BELOW
  ORA #$00
  BNE T_013D
  LDA RANGE
  CLC
  ADC #$03
  JSR BELOW
  ORA #$00
  BNE F_013D
T_013D
;60: if (counts()) {
  JSR COUNTS
  ORA #$00
  BEQ F_013E
;61: error(errcol);
  LDA ERRCOL
  JSR ERROR
;62: misfit();
  JSR MISFIT
;63: }
F_013E
;64: } else if (!doubts & #UNKNWN) return;
  JMP X_013D
F_013D
  LDA DOUBTS
  AND #$01
  BNE F_013F
  RTS
F_013F
X_013D
;65: val2 = bounds[range] ^ $80;
  LDX RANGE
  LDA BOUNDS,X
  EOR #$80
  STA VAL2
;66: X++;
  INX
;67: val1 = bounds[X];
  LDA BOUNDS,X
  STA VAL1
;68: X++;
  INX
;69: val0 = bounds[X];
  LDA BOUNDS,X
  STA VAL0
;70: }
  RTS
;#end
;26: #include "expression.c02"
;#begin "expression.c02"
;6: #define DEEPST 12   // the brackets, signs and operators that can be open, as that stack allows
DEEPST  EQU $0C
;8: const char opers = "|^&<>+-*/%";                      // a shift has its character twice
;9: const char levels = {1, 2, 3, 4, 4, 5, 5, 6, 6, 6};   // how tightly each binds
;11: zeropage char least;    // the loosest level that the expression in hand may take
LEAST  EQU $F3 ;  DS 1
;12: zeropage char oper;     // an operator
OPER  EQU $F4 ;  DS 1
;13: zeropage char parens;   // 0 in an instruction's address, where ( means indirection
PARENS  EQU $F5 ;  DS 1
;14: char prec;              // the level of the operator that comes next
;15: char rhtcol;            // the column of a right operand
;16: char nests;             // how many brackets, signs and operators are open
;19: void bound(errcol) {
BOUND
  STA ERRCOL
;20: if (!big) return;
  LDA BIG
  BNE F_0140
  RTS
F_0140
;21: hold(errcol); inline "the value is too large";
  LDA ERRCOL
  JSR HOLD
  DC "the value is too large",$00
;22: small(0);
  LDA #$00
  JSR SMALL
;23: }
  RTS
;26: char nozero() {
NOZERO
;27: if (val0 | val1 | val2) return;
  LDA VAL0
  ORA VAL1
  ORA VAL2
  BEQ F_0141
  RTS
F_0141
;28: hold(rhtcol); inline "division by zero";
  LDA RHTCOL
  JSR HOLD
  DC "division by zero",$00
;29: return 0;
  LDA #$00
  RTS
;30: }
;33: void shifts() {
SHIFTS
;34: within(rhtcol, #RSHIFT);
  LDA RHTCOL
  LDY #$1E
  JSR WITHIN
;35: swap();
  JSR SWAP
;36: while (lft0) {
C_0142
  LDA LFT0
  BNE T_0142
  JMP X_0142
T_0142
;37: if (oper = '<') double(); else halve();
  LDA OPER
  CMP #$3C
  BNE F_0143
  JSR DOUBLE
  JMP X_0143
F_0143
  JSR HALVE
X_0143
;38: lft0--;
  DEC LFT0
;39: }
  JMP C_0142
X_0142
;40: }
  RTS
;43: void apply() {
APPLY
;44: if (oper = '+') goto plus;
  LDA OPER
  CMP #$2B
  BNE F_0144
  JMP PLUS
F_0144
;45: if (A = '-') {
  CMP #$2D
  BNE F_0145
;46: negate();
  JSR NEGATE
;47: goto plus;
  JMP PLUS
;48: }
F_0145
;49: if (A = '*') {
  CMP #$2A
  BNE F_0146
;50: times();
  JSR TIMES
;51: if (!dasm) val2 = A;
  LDA DASM
  BNE F_0147
  STA VAL2
F_0147
;52: return;
  RTS
;53: }
F_0146
;54: if (A = '<' or A = '>') goto shifts;
  CMP #$3C
  BEQ T_0148
  CMP #$3E
  BNE F_0148
T_0148
  JMP SHIFTS
F_0148
;55: if (A = '/' or A = '%') {
  CMP #$2F
  BEQ T_0149
  CMP #$25
  BNE F_0149
T_0149
;56: if (!nozero()) return;
  JSR NOZERO
  ORA #$00
  BNE F_014A
  RTS
F_014A
;57: if (oper = '/') goto over;
  LDA OPER
  CMP #$2F
  BNE F_014B
  JMP OVER
F_014B
;58: goto divide;
  JMP DIVIDE
;59: }
F_0149
;60: X = 2;
  LDA #$02
  TAX
;61: do {
T_014C
;62: if (oper = '|') A = val[X] | lft[X];
  LDA OPER
  CMP #$7C
  BNE F_014D
  LDA VAL,X
  ORA LFT,X
  JMP X_014D
F_014D
;63: else if (A = '^') A = val[X] ^ lft[X];
  CMP #$5E
  BNE F_014E
  LDA VAL,X
  EOR LFT,X
  JMP X_014D
F_014E
;64: else A = val[X] & lft[X];
  LDA VAL,X
  AND LFT,X
X_014D
;65: val[X] = A;
  STA VAL,X
;66: X--;
  DEX
;67: } while (X:+);
C_014C
  TXA
  BPL T_014C
X_014C
;68: }
  RTS
;71: void nest() {
NEST
;72: if (nests = #DEEPST) { fail(at); inline "the expression is nested too deeply"; }
  LDA NESTS
  CMP #$0C
  BNE F_014F
  LDA AT
  JSR FAIL
  DC "the expression is nested too dee"
  DC "ply",$00
F_014F
;73: nests++;
  INC NESTS
;74: }
  RTS
;77: void binary() {
BINARY
;78: push least, val0, val1, val2, doubts, ch;
  LDA LEAST
  PHA
  LDA VAL0
  PHA
  LDA VAL1
  PHA
  LDA VAL2
  PHA
  LDA DOUBTS
  PHA
  LDA CH
  PHA
;79: oper = A;
  STA OPER
;80: next();
  JSR NEXT
;81: if (oper = '<' or A = '>') need(oper);
  LDA OPER
  CMP #$3C
  BEQ T_0150
  CMP #$3E
  BNE F_0150
T_0150
  LDA OPER
  JSR NEED
F_0150
;82: push column();
  JSR COLUMN
  PHA
;83: nest();
  JSR NEST
;84: if (dasm) dexpr(prec + 1); else oterm();
  LDA DASM
  BEQ F_0151
  LDA PREC
  CLC
  ADC #$01
  JSR DEXPR
  JMP X_0151
F_0151
  JSR OTERM
X_0151
;85: nests--;
  DEC NESTS
;86: pop rhtcol, oper, swaps, lft2, lft1, lft0, least;
  PLA
  STA RHTCOL
  PLA
  STA OPER
  PLA
  STA SWAPS
  PLA
  STA LFT2
  PLA
  STA LFT1
  PLA
  STA LFT0
  PLA
  STA LEAST
;87: based = doubts ^ swaps & #PLACE;
  LDA DOUBTS
  EOR SWAPS
  AND #$04
  STA BASED
;88: if (A & doubts) {
  AND DOUBTS
  BEQ F_0152
;89: if (oper = '+') swap(); else based = 0;
  LDA OPER
  CMP #$2B
  BNE F_0153
  JSR SWAP
  JMP X_0153
F_0153
  LDA #$00
  STA BASED
X_0153
;90: }
F_0152
;91: doubts = doubts | swaps | #PLACE ^ #PLACE;
  LDA DOUBTS
  ORA SWAPS
  ORA #$04
  EOR #$04
  STA DOUBTS
;92: big = 0;
  LDA #$00
  STA BIG
;93: if (!dasm) {
  LDA DASM
  BNE F_0154
;94: lft2 = A; val2 = A;
  STA LFT2
  STA VAL2
;95: }
F_0154
;96: apply();
  JSR APPLY
;97: if (dasm) bound(rhtcol);
  LDA DASM
  BEQ F_0155
  LDA RHTCOL
  JSR BOUND
F_0155
;98: }
  RTS
;101: void oterm() {
OTERM
;102: termat = column();
  JSR COLUMN
  STA TERMAT
;103: doubts = 0;
  LDA #$00
  STA DOUBTS
;104: if (ch - 'A' < 26) {
  LDA CH
  SEC
  SBC #$41
  CMP #$1A
  BCS F_0156
;105: span();
  JSR SPAN
;106: oname();
  JSR ONAME
;107: lookup();
  JSR LOOKUP
;108: val2 = 0;
  LDA #$00
  STA VAL2
;109: return;
  RTS
;110: }
F_0156
;111: if (touch('@')) goto octal;
  LDA #$40
  JSR TOUCH
  ORA #$00
  BEQ F_0157
  JMP OCTAL
F_0157
;112: goto primry;
  JMP PRIMRY
;113: }
;116: void oexpr() {
OEXPR
;117: if (ch = '-') {
  LDA CH
  CMP #$2D
  BNE F_0158
;118: small(0);
  LDA #$00
  JSR SMALL
;119: doubts = A;
  STA DOUBTS
;120: } else oterm();
  JMP X_0158
F_0158
  JSR OTERM
X_0158
;121: while (token() < '0') {
C_0159
  JSR TOKEN
  CMP #$30
  BCC T_0159
  JMP X_0159
T_0159
;122: if (A <> '+' and A <> '-' and A <> '*' and A <> '/') return;
  CMP #$2B
  BEQ F_015A
  CMP #$2D
  BEQ F_015A
  CMP #$2A
  BEQ F_015A
  CMP #$2F
  BEQ F_015A
  RTS
F_015A
;123: binary();
  JSR BINARY
;124: }
  JMP C_0159
X_0159
;125: }
  RTS
;129: void compnd() {
COMPND
;130: nest();
  JSR NEST
;131: push least, at, ch;
  LDA LEAST
  PHA
  LDA AT
  PHA
  LDA CH
  PHA
;132: oper = A;
  STA OPER
;133: next();
  JSR NEXT
;134: if (oper = '[' or A = '(') dexpr(1); else dterm();
  LDA OPER
  CMP #$5B
  BEQ T_015B
  CMP #$28
  BNE F_015B
T_015B
  LDA #$01
  JSR DEXPR
  JMP X_015B
F_015B
  JSR DTERM
X_015B
;135: pop oper, termat, least;
  PLA
  STA OPER
  PLA
  STA TERMAT
  PLA
  STA LEAST
;136: nests--;
  DEC NESTS
;137: if (oper = '#') return;
  LDA OPER
  CMP #$23
  BNE F_015C
  RTS
F_015C
;138: if (A = '[' or A = '(') {
  CMP #$5B
  BEQ T_015D
  CMP #$28
  BNE F_015D
T_015D
;139: A = (A = '[') ? ']' : ')';
  CMP #$5B
  BNE F_015E
  LDA #$5D
  JMP X_015E
F_015E
  LDA #$29
X_015E
;140: goto expect;
  JMP EXPECT
;141: }
F_015D
;142: doubts = doubts | #PLACE ^ #PLACE;
  LDA DOUBTS
  ORA #$04
  EOR #$04
  STA DOUBTS
;143: if (oper = '<') small(val0);
  LDA OPER
  CMP #$3C
  BNE F_015F
  LDA VAL0
  JSR SMALL
F_015F
;144: if (oper = '>') small(val1);
  LDA OPER
  CMP #$3E
  BNE F_0160
  LDA VAL1
  JSR SMALL
F_0160
;145: if (oper = '~') invert();
  LDA OPER
  CMP #$7E
  BNE F_0161
  JSR INVERT
F_0161
;146: if (oper <> '-') return;
  LDA OPER
  CMP #$2D
  BEQ F_0162
  RTS
F_0162
;147: negate();
  JSR NEGATE
;148: big = 0;
  LDA #$00
  STA BIG
;149: check();
  JSR CHECK
;150: bound(termat);
  LDA TERMAT
  JSR BOUND
;151: }
  RTS
;154: void dotted() {
DOTTED
;155: next();
  JSR NEXT
;156: if (!codes[ch]) goto here;
  LDX CH
  LDA CODES,X
  BNE F_0163
  JMP HERE
F_0163
;157: seek(termat);
  LDA TERMAT
  JSR SEEK
;158: dname();
  JSR DNAME
;159: lookup();
  JSR LOOKUP
;160: }
  RTS
;163: void dterm() {
DTERM
;164: termat = column();
  JSR COLUMN
  STA TERMAT
;165: if (codes[ch] >= #CUPPER) {
  LDX CH
  LDA CODES,X
  CMP #$0B
  BCC F_0164
;166: dname();
  JSR DNAME
;167: goto lookup;
  JMP LOOKUP
;168: }
F_0164
;169: doubts = 0;
  LDA #$00
  STA DOUBTS
;170: if (ch = '$') goto primry;
  LDA CH
  CMP #$24
  BNE F_0165
  JMP PRIMRY
F_0165
;171: if (A = '-' or A = '~' or A = '<' or A = '>' or A = '[') goto compnd;
  CMP #$2D
  BEQ T_0166
  CMP #$7E
  BEQ T_0166
  CMP #$3C
  BEQ T_0166
  CMP #$3E
  BEQ T_0166
  CMP #$5B
  BNE F_0166
T_0166
  JMP COMPND
F_0166
;172: if (A = '.') goto dotted;
  CMP #$2E
  BNE F_0167
  JMP DOTTED
F_0167
;173: if (A = '0') goto octal;
  CMP #$30
  BNE F_0168
  JMP OCTAL
F_0168
;174: if (A = '(' or A = '#') {
  CMP #$28
  BEQ T_0169
  CMP #$23
  BNE F_0169
T_0169
;175: if (parens) goto compnd;
  LDA PARENS
  BEQ F_016A
  JMP COMPND
F_016A
;176: }
F_0169
;177: primry();
  JSR PRIMRY
;178: }
  RTS
;181: char level() {
LEVEL
;182: if (token() = #ENDS or A = ',') return 0;
  JSR TOKEN
  CMP #$3B
  BEQ T_016B
  CMP #$2C
  BNE F_016B
T_016B
  LDA #$00
  RTS
F_016B
;183: X = 0;
  LDA #$00
  TAX
;184: do {
T_016C
;185: if (opers[X] = ch) return levels[X];
  LDA OPERS,X
  CMP CH
  BNE F_016D
  LDA LEVELS,X
  RTS
F_016D
;186: X++;
  INX
;187: } while (opers[X]);
C_016C
  LDA OPERS,X
  BNE T_016C
X_016C
;188: }
  RTS
;191: void dexpr(least) {
DEXPR
  STA LEAST
;192: dterm();
  JSR DTERM
;193: while (level() >= least) {
C_016E
  JSR LEVEL
  CMP LEAST
  BCS T_016E
  JMP X_016E
T_016E
;194: prec = A;
  STA PREC
;195: binary();
  JSR BINARY
;196: }
  JMP C_016E
X_016E
;197: }
  RTS
;200: void expr(parens) {
EXPR
  STA PARENS
;201: valcol = column();
  JSR COLUMN
  STA VALCOL
;202: if (!dasm) goto oexpr;
  LDA DASM
  BNE F_016F
  JMP OEXPR
F_016F
;203: dexpr(1);
  LDA #$01
  JSR DEXPR
;204: }
  RTS
;207: void ranged() {
RANGED
;208: push A;
  PHA
;209: expr(1);
  LDA #$01
  JSR EXPR
;210: pop range;
  PLA
  STA RANGE
;211: within(valcol, range);
  LDA VALCOL
  LDY RANGE
  JSR WITHIN
;212: }
  RTS
;215: void addres() {
ADDRES
;216: expr(0);
  LDA #$00
  JSR EXPR
;217: if (!dasm) {
  LDA DASM
  BNE F_0170
;218: val2 = A;
  STA VAL2
;219: if (doubts & #WRAPS = #PAST and !window) {
  LDA DOUBTS
  AND #$C0
  CMP #$80
  BNE F_0171
  LDA WINDOW
  BNE F_0171
;220: warn(valcol); inline "the sum wraps past $FFFF";
  LDA VALCOL
  JSR WARN
  DC "the sum wraps past $FFFF",$00
;221: }
F_0171
;222: } else if (doubts & #UNKNWN | val2) within(valcol, #RADDR);
  JMP X_0170
F_0170
  LDA DOUBTS
  AND #$01
  ORA VAL2
  BEQ F_0172
  LDA VALCOL
  LDY #$00
  JSR WITHIN
F_0172
X_0170
;223: }
  RTS
;227: char bytval() {
BYTVAL
;228: expr(1);
  LDA #$01
  JSR EXPR
;229: caveat(#DATUM);
  LDA #$18
  JSR CAVEAT
;230: if (!doubts & #UNKNWN | val1 | val2) return val0;
  LDA DOUBTS
  AND #$01
  ORA VAL1
  ORA VAL2
  BNE F_0173
  LDA VAL0
  RTS
F_0173
;231: if (dasm) within(valcol, #RBYTE);
  LDA DASM
  BEQ F_0174
  LDA VALCOL
  LDY #$2A
  JSR WITHIN
  JMP X_0174
F_0174
;232: else {
;233: if (val2:+) val2 = 0;
  LDA VAL2
  BMI F_0175
  LDA #$00
  STA VAL2
F_0175
;234: within(valcol, #ROBYTE);
  LDA VALCOL
  LDY #$24
  JSR WITHIN
;235: }
X_0174
;236: return val0;
  LDA VAL0
  RTS
;237: }
;240: void twoval() {
TWOVAL
;241: if (dasm) ranged(#RWORD); else addres();
  LDA DASM
  BEQ F_0176
  LDA #$30
  JSR RANGED
  JMP X_0176
F_0176
  JSR ADDRES
X_0176
;242: caveat(#DATUM);
  LDA #$18
  JSR CAVEAT
;243: }
  RTS
;246: void symval() {
SYMVAL
;247: if (dasm) ranged(#RNAME); else addres();
  LDA DASM
  BEQ F_0177
  LDA #$36
  JSR RANGED
  JMP X_0177
F_0177
  JSR ADDRES
X_0177
;248: caveat(#WHOLE);
  LDA #$38
  JSR CAVEAT
;249: }
  RTS
;#end
;27: #include "instruction.c02"
;#begin "instruction.c02"
;4: #define OPPOSE $20   // the bit in which a branch's code differs from the opposite one's
OPPOSE  EQU $20
;5: #define JMPABS $4C
JMPABS  EQU $4C
;7: zeropage char mode;     // an addressing mode
MODE  EQU $F6 ;  DS 1
;8: zeropage char opcol;    // the column of the operand
OPCOL  EQU $F7 ;  DS 1
;9: zeropage char forced;   // 1 or 2 if a suffix gives the bytes of the address, or else 0
FORCED  EQU $F8 ;  DS 1
;12: void nomode() {
NOMODE
;13: error(opcol);
  LDA OPCOL
  JSR ERROR
;14: outmne();
  JSR OUTMNE
;15: if (mode = #BARE and !forced) { stop(); inline " needs an operand"; }
  LDA MODE
  CMP #$00
  BNE F_0178
  LDA FORCED
  BNE F_0178
  JSR STOP
  DC " needs an operand",$00
F_0178
;16: stop(); inline " has no such addressing mode";
  JSR STOP
  DC " has no such addressing mode",$00
;17: }
  RTS
;20: void encode(mode) {
ENCODE
  STA MODE
;21: if (!has(A)) nomode();
  JSR HAS
  ORA #$00
  BNE F_0179
  JSR NOMODE
F_0179
;22: emit(A - 1 + base);
  SEC
  SBC #$01
  CLC
  ADC BASE
  JSR EMIT
;23: if (!widths[mode]) return;
  LDX MODE
  LDA WIDTHS,X
  BNE F_017A
  RTS
F_017A
;24: if (A = 2) goto emit2;
  CMP #$02
  BNE F_017B
  JMP EMIT2
F_017B
;25: emit(val0);
  LDA VAL0
  JSR EMIT
;26: }
  RTS
;29: void refer(mode) {
REFER
  STA MODE
;30: if (widths[A] = 1 and val1 and has(mode)) within(opcol, #RZP);
  TAX
  LDA WIDTHS,X
  CMP #$01
  BNE F_017C
  LDA VAL1
  BEQ F_017C
  LDA MODE
  JSR HAS
  ORA #$00
  BEQ F_017C
  LDA OPCOL
  LDY #$0C
  JSR WITHIN
F_017C
;31: encode(mode);
  LDA MODE
  JSR ENCODE
;32: }
  RTS
;36: char brief() {
BRIEF
;37: if (forced) return A & 1;
  LDA FORCED
  BEQ F_017D
  AND #$01
  RTS
F_017D
;38: if (!doubts & #UNKNWN | val1 and has(mode)) return;
  LDA DOUBTS
  AND #$01
  ORA VAL1
  BNE F_017E
  LDA MODE
  JSR HAS
  ORA #$00
  BEQ F_017E
  RTS
F_017E
;39: if (has(mode + #WIDEN)) return 0;
  LDA MODE
  CLC
  ADC #$03
  JSR HAS
  ORA #$00
  BEQ F_017F
  LDA #$00
  RTS
F_017F
;40: return 1;
  LDA #$01
  RTS
;41: }
;44: void either(mode) {
EITHER
  STA MODE
;45: if (!brief()) mode = mode + #WIDEN;
  JSR BRIEF
  ORA #$00
  BNE F_0180
  LDA MODE
  CLC
  ADC #$03
  STA MODE
F_0180
;46: refer(mode);
  LDA MODE
  JSR REFER
;47: }
  RTS
;50: void goesto() {
GOESTO
;51: needpc(outcol);
  LDA OUTCOL
  JSR NEEDPC
;52: distlo = val0 - herelo;
  LDA VAL0
  SEC
  SBC HERELO
  STA DISTLO
;53: disthi = val1 - herehi;
  LDA VAL1
  SEC
  SBC HEREHI
  STA DISTHI
;54: if (val0 < herelo) disthi--;
  LDA VAL0
  CMP HERELO
  BCS F_0181
  DEC DISTHI
F_0181
;55: if (distlo < 2) disthi--;
  LDA DISTLO
  CMP #$02
  BCS F_0182
  DEC DISTHI
F_0182
;56: distlo = distlo - 2;
  LDA DISTLO
  SEC
  SBC #$02
  STA DISTLO
;57: if (isfar(opcol)) {
  LDA OPCOL
  JSR ISFAR
  ORA #$00
  BEQ F_0183
;58: addfar();
  JSR ADDFAR
;59: emit(base ^ #OPPOSE);
  LDA BASE
  EOR #$20
  JSR EMIT
;60: emit(3);
  LDA #$03
  JSR EMIT
;61: emit(#JMPABS);
  LDA #$4C
  JSR EMIT
;62: goto emit2;
  JMP EMIT2
;63: }
F_0183
;64: emit(base);
  LDA BASE
  JSR EMIT
;65: emit(distlo);
  LDA DISTLO
  JSR EMIT
;66: }
  RTS
;70: void gap() {
GAP
;71: if (!dasm) token();
  LDA DASM
  BNE F_0184
  JSR TOKEN
F_0184
;72: }
  RTS
;75: void index(wanted) {
INDEX
  STA WANTED
;76: gap();
  JSR GAP
;77: need(wanted);
  LDA WANTED
  JSR NEED
;78: }
  RTS
;82: void viaptr() {
VIAPTR
;83: refer(A);
  JSR REFER
;84: if (val0 <> $FF or window) return;
  LDA VAL0
  CMP #$FF
  BNE T_0185
  LDA WINDOW
  BEQ F_0185
T_0185
  RTS
F_0185
;85: warn(valcol); inline "the pointer at $^FF takes its high byte from $^00";
  LDA VALCOL
  JSR WARN
  DC "the pointer at $^FF takes its hi"
  DC "gh byte from $^00",$00
;86: }
  RTS
;89: void indrct() {
INDRCT
;90: addres();
  JSR ADDRES
;91: caveat(#WHOLE);
  LDA #$38
  JSR CAVEAT
;92: if (accept(',')) {
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BEQ F_0186
;93: index('X');
  LDA #$58
  JSR INDEX
;94: expect(')');
  LDA #$29
  JSR EXPECT
;95: viaptr(#INDX);
  LDA #$09
  JSR VIAPTR
;96: return;
  RTS
;97: }
F_0186
;98: expect(')');
  LDA #$29
  JSR EXPECT
;99: gap();
  JSR GAP
;100: if (touch(',')) {
  LDA #$2C
  JSR TOUCH
  ORA #$00
  BEQ F_0187
;101: index('Y');
  LDA #$59
  JSR INDEX
;102: viaptr(#INDY);
  LDA #$0A
  JSR VIAPTR
;103: } else viaptr(#INDIR);
  JMP X_0187
F_0187
  LDA #$08
  JSR VIAPTR
X_0187
;104: }
  RTS
;107: void plain() {
PLAIN
;108: addres();
  JSR ADDRES
;109: if (ch <> ',') {
  LDA CH
  CMP #$2C
  BEQ F_0188
;110: if (family = #BRANCH or A = #JUMP or A = #CALL) target();
  LDA FAMILY
  CMP #$0B
  BEQ T_0189
  CMP #$84
  BEQ T_0189
  CMP #$8F
  BNE F_0189
T_0189
  JSR TARGET
F_0189
;111: caveat(#WHOLE);
  LDA #$38
  JSR CAVEAT
;112: if (family = #BRANCH and !forced) goto goesto;
  LDA FAMILY
  CMP #$0B
  BNE F_018A
  LDA FORCED
  BNE F_018A
  JMP GOESTO
F_018A
;113: either(#ZP);
  LDA #$02
  JSR EITHER
;114: return;
  RTS
;115: }
F_0188
;116: caveat(#BIASED);
  LDA #$08
  JSR CAVEAT
;117: next();
  JSR NEXT
;118: gap();
  JSR GAP
;119: if (touch('X')) either(#ZPX);
  LDA #$58
  JSR TOUCH
  ORA #$00
  BEQ F_018B
  LDA #$03
  JSR EITHER
  JMP X_018B
F_018B
;120: else if (touch('Y')) either(#ZPY);
  LDA #$59
  JSR TOUCH
  ORA #$00
  BEQ F_018C
  LDA #$04
  JSR EITHER
  JMP X_018B
F_018C
;121: else { lacks(at); inline "X or Y"; }
  LDA AT
  JSR LACKS
  DC "X or Y",$00
X_018B
;122: }
  RTS
;125: void oprand(forced) {
OPRAND
  STA FORCED
;126: opcol = column();
  JSR COLUMN
  STA OPCOL
;127: if (ch <> #ENDS and A <> '#' and A <> '(') goto plain;
  LDA CH
  CMP #$3B
  BEQ F_018D
  CMP #$23
  BEQ F_018D
  CMP #$28
  BEQ F_018D
  JMP PLAIN
F_018D
;128: if (forced) goto nomode;
  LDA FORCED
  BEQ F_018E
  JMP NOMODE
F_018E
;129: if (touch('(')) goto indrct;
  LDA #$28
  JSR TOUCH
  ORA #$00
  BEQ F_018F
  JMP INDRCT
F_018F
;130: if (touch('#')) {
  LDA #$23
  JSR TOUCH
  ORA #$00
  BEQ F_0190
;131: bytval();
  JSR BYTVAL
;132: encode(#IMMED);
  LDA #$01
  JSR ENCODE
;133: } else encode(#BARE);
  JMP X_0190
F_0190
  LDA #$00
  JSR ENCODE
X_0190
;134: }
  RTS
;#end
;28: #include "parser.c02"
;#begin "parser.c02"
;4: enum {NODIR, DBYTE, DEQU, DDC, DDS, DWORD, DDB, DDW, DDBYTE, DHEX, DORG, DALIGN, DSEG, DSUB,
NODIR  EQU $00
DBYTE  EQU $01
DEQU  EQU $02
DDC  EQU $03
DDS  EQU $04
DWORD  EQU $05
DDB  EQU $06
DDW  EQU $07
DDBYTE  EQU $08
DHEX  EQU $09
DORG  EQU $0A
DALIGN  EQU $0B
DSEG  EQU $0C
DSUB  EQU $0D
;5: DENDS, DINCL, DPROC, DEND, INSTR};
DENDS  EQU $0E
DINCL  EQU $0F
DPROC  EQU $10
DEND  EQU $11
INSTR  EQU $12
;6: const char dirs =
;7: "BYTE EQU DC DS WORD DB DW DBYTE HEX ORG ALIGN SEG SUBROUTINE ENDSUBROUTINE INCLUDE PROCESSOR END ";
;9: zeropage char lblcol, lblend;   // the span of the line's label; empty if none is to be defined
LBLCOL  EQU $F9 ;  DS 1
LBLEND  EQU $FA ;  DS 1
;10: zeropage char ended;            // whether the innermost file has had its END
ENDED  EQU $FB ;  DS 1
;11: zeropage char verb;             // one of the directives, or #INSTR for a mnemonic
VERB  EQU $FC ;  DS 1
;14: char direct() {
DIRECT
;15: verb = #NODIR;
  LDA #$00
  STA VERB
;16: X = 0;
  LDA #$00
  TAX
;17: do {
T_0191
;18: verb++;
  INC VERB
;19: Y = from;
  LDA FROM
  TAY
;20: while (text[Y] & #UPPER = dirs[X]) {
C_0192
  LDA TEXT,Y
  AND #$DF
  CMP DIRS,X
  BEQ T_0192
  JMP X_0192
T_0192
;21: X++;
  INX
;22: Y++;
  INY
;23: }
  JMP C_0192
X_0192
;24: if (dirs[X] = ' ' and Y = upto) return verb;
  LDA DIRS,X
  CMP #$20
  BNE F_0193
  TYA
  CMP UPTO
  BNE F_0193
  LDA VERB
  RTS
F_0193
;25: while (dirs[X] <> ' ') X++;
C_0194
  LDA DIRS,X
  CMP #$20
  BNE T_0194
  JMP X_0194
T_0194
  INX
  JMP C_0194
X_0194
;26: X++;
  INX
;27: } while (dirs[X]);
C_0191
  LDA DIRS,X
  BNE T_0191
X_0191
;28: return #NODIR;
  LDA #$00
  RTS
;29: }
;32: void relabl() {
RELABL
;33: upto = lblend;
  LDA LBLEND
  STA UPTO
;34: from = lblcol;
  LDA LBLCOL
  STA FROM
;35: lblend = A;
  STA LBLEND
;36: }
  RTS
;39: void label() {
LABEL
;40: if (lblcol = lblend) return;
  LDA LBLCOL
  CMP LBLEND
  BNE F_0195
  RTS
F_0195
;41: needpc(A);
  JSR NEEDPC
;42: relabl();
  JSR RELABL
;43: getpc();
  JSR GETPC
;44: define(1);
  LDA #$01
  JSR DEFINE
;45: }
  RTS
;48: void noverb(upto) {
NOVERB
  STA UPTO
;49: wants(outcol);
  LDA OUTCOL
  JSR WANTS
;50: outs("an instruction or a directive");
  LDY #>S_0196
  LDX #<S_0196
  JSR OUTS
;51: from = lblcol;
  LDA LBLCOL
  STA FROM
;52: if (A = upto) { stop(); inline ""; }
  CMP UPTO
  BNE F_0197
  JSR STOP
  DC $00
F_0197
;53: stop(); inline " after the label ~";
  JSR STOP
  DC " after the label ~",$00
;54: }
  RTS
;57: void equate() {
EQUATE
;58: moves = (token() = '*') ? 1 : 0;
  JSR TOKEN
  CMP #$2A
  BNE F_0198
  LDA #$01
  JMP X_0198
F_0198
  LDA #$00
X_0198
  STA MOVES
;59: symval();
  JSR SYMVAL
;60: relabl();
  JSR RELABL
;61: define(moves);
  LDA MOVES
  JSR DEFINE
;62: }
  RTS
;65: void origin() {
ORIGIN
;66: expr(1);
  LDA #$01
  JSR EXPR
;67: if (doubts & #UNKNWN) {
  LDA DOUBTS
  AND #$01
  BEQ F_0199
;68: fail(valcol); inline "an origin may use only names that have a value above it";
  LDA VALCOL
  JSR FAIL
  DC "an origin may use only names tha"
  DC "t have a value above it",$00
;69: }
F_0199
;70: within(valcol, #RORIG);
  LDA VALCOL
  LDY #$06
  JSR WITHIN
;71: setpc();
  JSR SETPC
;72: }
  RTS
;75: void words() {
WORDS
;76: do {
T_019A
;77: outcol = column();
  JSR COLUMN
  STA OUTCOL
;78: twoval();
  JSR TWOVAL
;79: if (verb = #DDBYTE) {
  LDA VERB
  CMP #$08
  BNE F_019B
;80: emit(val1);
  LDA VAL1
  JSR EMIT
;81: emit(val0);
  LDA VAL0
  JSR EMIT
;82: } else emit2();
  JMP X_019B
F_019B
  JSR EMIT2
X_019B
;83: } while (accept(','));
C_019A
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_019A
X_019A
;84: }
  RTS
;87: void string(oper) {
STRING
  STA OPER
;88: while () {
C_019C
;89: byte = quoted(outcol);
  LDA OUTCOL
  JSR QUOTED
  STA BYTE
;90: if (A = oper) {
  CMP OPER
  BNE F_019D
;91: if (dasm or !touch(oper)) return;
  LDA DASM
  BNE T_019E
  LDA OPER
  JSR TOUCH
  ORA #$00
  BNE F_019E
T_019E
  RTS
F_019E
;92: }
F_019D
;93: emit(byte);
  LDA BYTE
  JSR EMIT
;94: }
  JMP C_019C
X_019C
;95: }
  RTS
;98: void items() {
ITEMS
;99: do {
T_019F
;100: outcol = column();
  JSR COLUMN
  STA OUTCOL
;101: oper = (dasm) ? '"' : '\'';
  LDA DASM
  BEQ F_01A0
  LDA #$22
  JMP X_01A0
F_01A0
  LDA #$27
X_01A0
  STA OPER
;102: if (touch(oper)) string(oper); else emit(bytval());
  LDA OPER
  JSR TOUCH
  ORA #$00
  BEQ F_01A1
  LDA OPER
  JSR STRING
  JMP X_01A1
F_01A1
  JSR BYTVAL
  JSR EMIT
X_01A1
;103: } while (accept(','));
C_019F
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_019F
X_019F
;104: }
  RTS
;#end
;29: #include "osiline.c02"
;#begin "osiline.c02"
;3: char nameto;   // the column after what counts of the line's label
;7: char beside() {
BESIDE
;8: if (accept('*')) return accept('=');
  LDA #$2A
  JSR ACCEPT
  ORA #$00
  BEQ F_01A2
  LDA #$3D
  JSR ACCEPT
  RTS
F_01A2
;9: if (ch = '=' or A = '.') return 1;
  LDA CH
  CMP #$3D
  BEQ T_01A3
  CMP #$2E
  BNE F_01A3
T_01A3
  LDA #$01
  RTS
F_01A3
;10: verb = family;
  LDA FAMILY
  STA VERB
;11: word();
  JSR WORD
;12: if (!ismnem()) return 0;
  JSR ISMNEM
  ORA #$00
  BNE F_01A4
  LDA #$00
  RTS
F_01A4
;13: if (verb = #IMPLY) return 1;
  LDA VERB
  CMP #$00
  BNE F_01A5
  LDA #$01
  RTS
F_01A5
;14: if (token() = ',' or A = '+' or A = '-' or A = '/' or A = #ENDS) return 0;
  JSR TOKEN
  CMP #$2C
  BEQ T_01A6
  CMP #$2B
  BEQ T_01A6
  CMP #$2D
  BEQ T_01A6
  CMP #$2F
  BEQ T_01A6
  CMP #$3B
  BNE F_01A6
T_01A6
  LDA #$00
  RTS
F_01A6
;15: return 1;
  LDA #$01
  RTS
;16: }
;20: char glance() {
GLANCE
;21: if (token() - 'A' < 26) {
  JSR TOKEN
  SEC
  SBC #$41
  CMP #$1A
  BCS F_01A7
;22: X = at + 3;
  LDA AT
  CLC
  ADC #$03
  TAX
;23: Y = text[X];
  LDA TEXT,X
  TAY
;24: return codes[Y];
  LDA CODES,Y
  RTS
;25: }
F_01A7
;26: if (ch = '*' or A = '=' or A = '.') return 0;
  LDA CH
  CMP #$2A
  BEQ T_01A8
  CMP #$3D
  BEQ T_01A8
  CMP #$2E
  BNE F_01A8
T_01A8
  LDA #$00
  RTS
F_01A8
;27: return 1;
  LDA #$01
  RTS
;28: }
;31: char isverb() {
ISVERB
;32: if (!ismnem()) return;
  JSR ISMNEM
  ORA #$00
  BNE F_01A9
  RTS
F_01A9
;33: if (glance()) return;
  JSR GLANCE
  ORA #$00
  BEQ F_01AA
  RTS
F_01AA
;34: push from, upto, mnem;
  LDA FROM
  PHA
  LDA UPTO
  PHA
  LDA MNEM
  PHA
;35: verb = beside();
  JSR BESIDE
  STA VERB
;36: pop mnem, upto, from;
  PLA
  STA MNEM
  PLA
  STA UPTO
  PLA
  STA FROM
;37: recall(mnem);
  LDA MNEM
  JSR RECALL
;38: seek(upto);
  LDA UPTO
  JSR SEEK
;39: return verb ^ 1;
  LDA VERB
  EOR #$01
  RTS
;40: }
;43: void odirec() {
ODIREC
;44: token();
  JSR TOKEN
;45: word();
  JSR WORD
;46: if (direct() = #DBYTE) goto items;
  JSR DIRECT
  CMP #$01
  BNE F_01AB
  JMP ITEMS
F_01AB
;47: if (A = #DWORD or A = #DDBYTE) goto words;
  CMP #$05
  BEQ T_01AC
  CMP #$08
  BNE F_01AC
T_01AC
  JMP WORDS
F_01AC
;48: if (A <> #DEND) { lacks(outcol); inline ".BYTE, .WORD, .DBYTE or .END"; }
  CMP #$11
  BEQ F_01AD
  LDA OUTCOL
  JSR LACKS
  DC ".BYTE, .WORD, .DBYTE or .END",$00
F_01AD
;49: ended++;
  INC ENDED
;50: }
  RTS
;53: void oinstr() {
OINSTR
;54: opcol = column();
  JSR COLUMN
  STA OPCOL
;55: if (family = #SHIFT and touch('A') and token() <> #ENDS) seek(opcol);
  LDA FAMILY
  CMP #$2C
  BNE F_01AE
  LDA #$41
  JSR TOUCH
  ORA #$00
  BEQ F_01AE
  JSR TOKEN
  CMP #$3B
  BEQ F_01AE
  LDA OPCOL
  JSR SEEK
F_01AE
;56: oprand(0);
  LDA #$00
  JSR OPRAND
;57: }
  RTS
;60: void ostmt() {
OSTMT
;61: outcol = column();
  JSR COLUMN
  STA OUTCOL
;62: if (ch = #ENDS) return;
  LDA CH
  CMP #$3B
  BNE F_01AF
  RTS
F_01AF
;63: if (touch('*')) {
  LDA #$2A
  JSR TOUCH
  ORA #$00
  BEQ F_01B0
;64: expect('=');
  LDA #$3D
  JSR EXPECT
;65: goto origin;
  JMP ORIGIN
;66: }
F_01B0
;67: if (touch('.')) goto odirec;
  LDA #$2E
  JSR TOUCH
  ORA #$00
  BEQ F_01B1
  JMP ODIREC
F_01B1
;68: word();
  JSR WORD
;69: if (!ismnem()) noverb(nameto);
  JSR ISMNEM
  ORA #$00
  BNE F_01B2
  LDA NAMETO
  JSR NOVERB
F_01B2
;70: goto oinstr;
  JMP OINSTR
;71: }
;74: void oline() {
OLINE
;75: while (ch - '0' < 10) next();
C_01B3
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCC T_01B3
  JMP X_01B3
T_01B3
  JSR NEXT
  JMP C_01B3
X_01B3
;76: lblcol = column();
  JSR COLUMN
  STA LBLCOL
;77: outcol = A;
  STA OUTCOL
;78: word();
  JSR WORD
;79: if (isverb()) goto oinstr;
  JSR ISVERB
  ORA #$00
  BEQ F_01B4
  JMP OINSTR
F_01B4
;80: oname();
  JSR ONAME
;81: lblend = upto;
  LDA UPTO
  STA LBLEND
;82: nameto = A;
  STA NAMETO
;83: if (A <> lblcol and accept('=')) goto equate;
  CMP LBLCOL
  BEQ F_01B5
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01B5
  JMP EQUATE
F_01B5
;84: if (ch < #DELETE) label();   // or else that character is the first fault
  LDA CH
  CMP #$7F
  BCS F_01B6
  JSR LABEL
F_01B6
;85: ostmt();
  JSR OSTMT
;86: }
  RTS
;#end
;30: #include "dasmline.c02"
;#begin "dasmline.c02"
;4: #define LONGFN 63   // the characters of an included file's name
LONGFN  EQU $3F
;6: zeropage char suffix;   // the letter after the operation's dot, or 0
SUFFIX  EQU $FD ;  DS 1
;7: zeropage char inclat;   // the column of the quote after the name of a file to include, or 0
INCLAT  EQU $FE ;  DS 1
;8: char timesl, timesh;    // how often a fill is still to be emitted
;11: void blank() {
BLANK
;12: if (ch > ' ' and ch <> #ENDS) { lacks(at); inline "a blank"; }
  LDA CH
  CMP #$20
  BCC F_01B7
  BEQ F_01B7
  LDA CH
  CMP #$3B
  BEQ F_01B7
  LDA AT
  JSR LACKS
  DC "a blank",$00
F_01B7
;13: }
  RTS
;16: void optnam() {
OPTNAM
;17: if (token() = #ENDS) goto span;
  JSR TOKEN
  CMP #$3B
  BNE F_01B8
  JMP SPAN
F_01B8
;18: goto dname;
  JMP DNAME
;19: }
;22: void settim() {
SETTIM
;23: timesl = val0; timesh = val1;
  LDA VAL0
  STA TIMESL
  LDA VAL1
  STA TIMESH
;24: }
  RTS
;27: void gettim() {
GETTIM
;28: val0 = timesl; val1 = timesh; val2 = 0;
  LDA TIMESL
  STA VAL0
  LDA TIMESH
  STA VAL1
  LDA #$00
  STA VAL2
;29: }
  RTS
;32: void size() {
SIZE
;33: ranged();
  JSR RANGED
;34: goto settim;
  JMP SETTIM
;35: }
;38: void getfil() {
GETFIL
;39: if (!accept(',')) goto small;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01B9
  JMP SMALL
F_01B9
;40: if (suffix = 'W') goto twoval;
  LDA SUFFIX
  CMP #$57
  BNE F_01BA
  JMP TWOVAL
F_01BA
;41: goto bytval;
  JMP BYTVAL
;42: }
;45: void fill() {
FILL
;46: while (timesl | timesh) {
C_01BB
  LDA TIMESL
  ORA TIMESH
  BNE T_01BB
  JMP X_01BB
T_01BB
;47: if (suffix = 'W') emit2(); else emit(val0);
  LDA SUFFIX
  CMP #$57
  BNE F_01BC
  JSR EMIT2
  JMP X_01BC
F_01BC
  LDA VAL0
  JSR EMIT
X_01BC
;48: if (!timesl) timesh--;
  LDA TIMESL
  BNE F_01BD
  DEC TIMESH
F_01BD
;49: timesl--;
  DEC TIMESL
;50: }
  JMP C_01BB
X_01BB
;51: }
  RTS
;54: void space() {
SPACE
;55: size(#RCOUNT);
  LDA #$12
  JSR SIZE
;56: getfil();
  JSR GETFIL
;57: fill();
  JSR FILL
;58: }
  RTS
;61: void align() {
ALIGN
;62: opcol = column();
  JSR COLUMN
  STA OPCOL
;63: size(#RALIGN);
  LDA #$18
  JSR SIZE
;64: getfil();
  JSR GETFIL
;65: needpc(opcol);
  LDA OPCOL
  JSR NEEDPC
;66: push val0;
  LDA VAL0
  PHA
;67: getpc();
  JSR GETPC
;68: copy();
  JSR COPY
;69: gettim();
  JSR GETTIM
;70: divide();
  JSR DIVIDE
;71: if (val0 | val1) {
  LDA VAL0
  ORA VAL1
  BEQ F_01BE
;72: negate();
  JSR NEGATE
;73: copy();
  JSR COPY
;74: gettim();
  JSR GETTIM
;75: add();
  JSR ADD
;76: }
F_01BE
;77: settim();
  JSR SETTIM
;78: pop val0;
  PLA
  STA VAL0
;79: fill();
  JSR FILL
;80: }
  RTS
;83: void hex() {
HEX
;84: radix = 16;
  LDA #$10
  STA RADIX
;85: do {
T_01BF
;86: termat = column();
  JSR COLUMN
  STA TERMAT
;87: outcol = A;
  STA OUTCOL
;88: digit();
  JSR DIGIT
;89: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;90: byte = A;
  STA BYTE
;91: emit(digit() | byte);
  JSR DIGIT
  ORA BYTE
  JSR EMIT
;92: } while (token() <> #ENDS);
C_01BF
  JSR TOKEN
  CMP #$3B
  BNE T_01BF
X_01BF
;93: }
  RTS
;96: void includ() {
INCLUD
;97: opcol = column();
  JSR COLUMN
  STA OPCOL
;98: need('"');
  LDA #$22
  JSR NEED
;99: do {
T_01C0
;100: if (at - opcol - 1 > #LONGFN) toolng(opcol);
  LDA AT
  SEC
  SBC OPCOL
  SEC
  SBC #$01
  CMP #$3F
  BCC F_01C1
  BEQ F_01C1
  LDA OPCOL
  JSR TOOLNG
F_01C1
;101: } while (quoted(opcol) <> '"');
C_01C0
  LDA OPCOL
  JSR QUOTED
  CMP #$22
  BNE T_01C0
X_01C0
;102: inclat = at - 1;
  LDA AT
  SEC
  SBC #$01
  STA INCLAT
;103: }
  RTS
;106: void proces() {
PROCES
;107: expr(1);
  LDA #$01
  JSR EXPR
;108: if (doubts & #UNKNWN | val2 or val1 <> $19 or val0 <> $66) {
  LDA DOUBTS
  AND #$01
  ORA VAL2
  BNE T_01C2
  LDA VAL1
  CMP #$19
  BNE T_01C2
  LDA VAL0
  CMP #$66
  BEQ F_01C2
T_01C2
;109: fail(valcol); inline "the only processor is 6502";
  LDA VALCOL
  JSR FAIL
  DC "the only processor is 6502",$00
;110: }
F_01C2
;111: }
  RTS
;114: void segmnt() {
SEGMNT
;115: optnam();
  JSR OPTNAM
;116: resume(suffix);
  LDA SUFFIX
  JSR RESUME
;117: }
  RTS
;120: void subrtn() {
SUBRTN
;121: optnam();
  JSR OPTNAM
;122: begscp(outcol);
  LDA OUTCOL
  JSR BEGSCP
;123: }
  RTS
;126: void dinstr() {
DINSTR
;127: label();
  JSR LABEL
;128: if (suffix) A = (A = 'W') ? 2 : 1;
  LDA SUFFIX
  BEQ F_01C3
  CMP #$57
  BNE F_01C4
  LDA #$02
  JMP X_01C4
F_01C4
  LDA #$01
X_01C4
F_01C3
;129: oprand(A);
  JSR OPRAND
;130: }
  RTS
;133: void obey() {
OBEY
;134: if (verb = #DEQU) {
  LDA VERB
  CMP #$02
  BNE F_01C5
;135: if (lblcol <> lblend) goto equate;
  LDA LBLCOL
  CMP LBLEND
  BEQ F_01C6
  JMP EQUATE
F_01C6
;136: lacks(outcol); inline "a name in column 1";
  LDA OUTCOL
  JSR LACKS
  DC "a name in column 1",$00
;137: }
F_01C5
;138: if (A = #DDC or A = #DDB or A = #DBYTE) {
  CMP #$03
  BEQ T_01C7
  CMP #$06
  BEQ T_01C7
  CMP #$01
  BNE F_01C7
T_01C7
;139: if (suffix = 'W') goto words;
  LDA SUFFIX
  CMP #$57
  BNE F_01C8
  JMP WORDS
F_01C8
;140: goto items;
  JMP ITEMS
;141: }
F_01C7
;142: if (A = #DDW or A = #DWORD) goto words;
  CMP #$07
  BEQ T_01C9
  CMP #$05
  BNE F_01C9
T_01C9
  JMP WORDS
F_01C9
;143: if (A = #DDS) goto space;
  CMP #$04
  BNE F_01CA
  JMP SPACE
F_01CA
;144: if (A = #DORG) goto origin;
  CMP #$0A
  BNE F_01CB
  JMP ORIGIN
F_01CB
;145: if (A = #DALIGN) goto align;
  CMP #$0B
  BNE F_01CC
  JMP ALIGN
F_01CC
;146: if (A = #DSEG) goto segmnt;
  CMP #$0C
  BNE F_01CD
  JMP SEGMNT
F_01CD
;147: if (A = #DSUB) goto subrtn;
  CMP #$0D
  BNE F_01CE
  JMP SUBRTN
F_01CE
;148: if (A = #DENDS) goto endscp;
  CMP #$0E
  BNE F_01CF
  JMP ENDSCP
F_01CF
;149: if (A = #DHEX) goto hex;
  CMP #$09
  BNE F_01D0
  JMP HEX
F_01D0
;150: if (A = #DINCL) goto includ;
  CMP #$0F
  BNE F_01D1
  JMP INCLUD
F_01D1
;151: if (A = #DPROC) goto proces;
  CMP #$10
  BNE F_01D2
  JMP PROCES
F_01D2
;152: ended++;
  INC ENDED
;153: }
  RTS
;157: void ddirec() {
DDIREC
;158: if (verb <> #DEQU and A <> #DORG and A <> #DALIGN and A <> #DSEG and A <> #DSUB) label();
  LDA VERB
  CMP #$02
  BEQ F_01D3
  CMP #$0A
  BEQ F_01D3
  CMP #$0B
  BEQ F_01D3
  CMP #$0C
  BEQ F_01D3
  CMP #$0D
  BEQ F_01D3
  JSR LABEL
F_01D3
;159: obey();
  JSR OBEY
;160: label();
  JSR LABEL
;161: }
  RTS
;164: char suits() {
SUITS
;165: X = verb;
  LDA VERB
  TAX
;166: if (suffix = 'B' or A = 'W') {
  LDA SUFFIX
  CMP #$42
  BEQ T_01D4
  CMP #$57
  BNE F_01D4
T_01D4
;167: if (X = #DDC or A = #DDS or A = #INSTR) return;
  TXA
  CMP #$03
  BEQ T_01D5
  CMP #$04
  BEQ T_01D5
  CMP #$12
  BNE F_01D5
T_01D5
  RTS
F_01D5
;168: } else if (A = 'Z') {
  JMP X_01D4
F_01D4
  CMP #$5A
  BNE F_01D6
;169: if (X = #INSTR) return;
  TXA
  CMP #$12
  BNE F_01D7
  RTS
F_01D7
;170: } else if (A = 'U' and X = #DSEG) return;
  JMP X_01D4
F_01D6
  CMP #$55
  BNE F_01D8
  TXA
  CMP #$0C
  BNE F_01D8
  RTS
F_01D8
X_01D4
;171: return 0;
  LDA #$00
  RTS
;172: }
;175: void operat() {
OPERAT
;176: if (ch = '.') next();
  LDA CH
  CMP #$2E
  BNE F_01D9
  JSR NEXT
F_01D9
;177: word();
  JSR WORD
;178: if (ismnem()) verb = #INSTR;
  JSR ISMNEM
  ORA #$00
  BEQ F_01DA
  LDA #$12
  STA VERB
  JMP X_01DA
F_01DA
;179: else if (!direct() or A = #DDBYTE) noverb(lblend);
  JSR DIRECT
  ORA #$00
  BEQ T_01DB
  CMP #$08
  BNE F_01DB
T_01DB
  LDA LBLEND
  JSR NOVERB
F_01DB
X_01DA
;180: if (ch = '.') {
  LDA CH
  CMP #$2E
  BNE F_01DC
;181: next();
  JSR NEXT
;182: suffix = ch;
  LDA CH
  STA SUFFIX
;183: if (!suits()) {
  JSR SUITS
  ORA #$00
  BNE F_01DD
;184: dasm = 0;   // so that the word is shown in capitals
  LDA #$00
  STA DASM
;185: fail(outcol); inline "there is no such suffix for ~";
  LDA OUTCOL
  JSR FAIL
  DC "there is no such suffix for ~",$00
;186: }
F_01DD
;187: next();
  JSR NEXT
;188: }
F_01DC
;189: blank();
  JSR BLANK
;190: if (verb = #INSTR) goto dinstr;
  LDA VERB
  CMP #$12
  BNE F_01DE
  JMP DINSTR
F_01DE
;191: goto ddirec;
  JMP DDIREC
;192: }
;195: void dline() {
DLINE
;196: if (ch = '*') {
  LDA CH
  CMP #$2A
  BNE F_01DF
;197: next();
  JSR NEXT
;198: expect('=');
  LDA #$3D
  JSR EXPECT
;199: goto origin;
  JMP ORIGIN
;200: }
F_01DF
;201: lblcol = 0; lblend = A; suffix = A;
  LDA #$00
  STA LBLCOL
  STA LBLEND
  STA SUFFIX
;202: if (!at) {
  LDA AT
  BNE F_01E0
;203: dname();
  JSR DNAME
;204: lblend = upto;
  LDA UPTO
  STA LBLEND
;205: if (!touch(':') and ch <> '=') blank();
  LDA #$3A
  JSR TOUCH
  ORA #$00
  BNE F_01E1
  LDA CH
  CMP #$3D
  BEQ F_01E1
  JSR BLANK
F_01E1
;206: }
F_01E0
;207: outcol = column();
  JSR COLUMN
  STA OUTCOL
;208: if (ch = #ENDS) goto label;
  LDA CH
  CMP #$3B
  BNE F_01E2
  JMP LABEL
F_01E2
;209: if (A <> '=') goto operat;
  CMP #$3D
  BEQ F_01E3
  JMP OPERAT
F_01E3
;210: next();
  JSR NEXT
;211: verb = #DEQU;
  LDA #$02
  STA VERB
;212: goto ddirec;
  JMP DDIREC
;213: }
;#end
;31: #include "pass.c02"
;#begin "pass.c02"
;6: zeropage char begun;   // whether this pass has met a statement
BEGUN  EQU $FF ;  DS 1
;7: char more;             // whether the source is in several files
;8: char source[15];       // the name of the one in hand
;11: char query() {
QUERY
;12: push tofile;
  LDA TOFILE
  PHA
;13: tofile = 0;
  LDA #$00
  STA TOFILE
;14: outs();
  JSR OUTS
;15: ask(&source);
  LDY #>SOURCE
  LDX #<SOURCE
  JSR ASK
;16: pop tofile;
  PLA
  STA TOFILE
;17: return source[0];
  LDA SOURCE
  RTS
;18: }
;21: void asksrc() {
ASKSRC
;22: if (!query("Source file? ")) quit();
  LDY #>S_01E5
  LDX #<S_01E5
  JSR QUERY
  ORA #$00
  BNE F_01E4
  JSR QUIT
F_01E4
;23: }
  RTS
;26: void rewind() {
REWIND
;27: if (more and pass) asksrc();
  LDA MORE
  BEQ F_01E6
  LDA PASS
  BEQ F_01E6
  JSR ASKSRC
F_01E6
;28: open(&source);
  LDY #>SOURCE
  LDX #<SOURCE
  JSR OPEN
;29: }
  RTS
;32: char goeson() {
GOESON
;33: if (!more or !query("Next source file? ")) return 0;
  LDA MORE
  BEQ T_01E7
  LDY #>S_01E8
  LDX #<S_01E8
  JSR QUERY
  ORA #$00
  BNE F_01E7
T_01E7
  LDA #$00
  RTS
F_01E7
;34: open(&source);
  LDY #>SOURCE
  LDX #<SOURCE
  JSR OPEN
;35: return 1;
  LDA #$01
  RTS
;36: }
;39: void line() {
LINE
;40: seek(0);
  LDA #$00
  JSR SEEK
;41: if (token() = #ENDS) return;
  JSR TOKEN
  CMP #$3B
  BNE F_01E9
  RTS
F_01E9
;42: if (!begun) {
  LDA BEGUN
  BNE F_01EA
;43: begun++;
  INC BEGUN
;44: word();
  JSR WORD
;45: dasm = (direct() = #DPROC) ? 1 : 0;
  JSR DIRECT
  CMP #$10
  BNE F_01EB
  LDA #$01
  JMP X_01EB
F_01EB
  LDA #$00
X_01EB
  STA DASM
;46: cased(A);
  JSR CASED
;47: seek(0);
  LDA #$00
  JSR SEEK
;48: token();
  JSR TOKEN
;49: }
F_01EA
;50: if (dasm) dline(); else oline();
  LDA DASM
  BEQ F_01EC
  JSR DLINE
  JMP X_01EC
F_01EC
  JSR OLINE
X_01EC
;51: if (token() <> #ENDS) { lacks(at); inline "the end of the line, or ; before a comment"; }
  JSR TOKEN
  CMP #$3B
  BEQ F_01ED
  LDA AT
  JSR LACKS
  DC "the end of the line, or ; before"
  DC " a comment",$00
F_01ED
;52: }
  RTS
;55: void nested() {
NESTED
;56: upto = inclat;
  LDA INCLAT
  STA UPTO
;57: text[upto] = 0;
  LDA #$00
  LDX UPTO
  STA TEXT,X
;58: inclat = A;
  STA INCLAT
;59: from = opcol + 1;
  LDA OPCOL
  CLC
  ADC #$01
  STA FROM
;60: point(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR POINT
;61: step(from);
  LDA FROM
  JSR STEP
;62: if (enter('"', ptrhi, ptrlo) = #OPENED) goto rowtop;
  LDA #$22
  LDY PTRHI
  LDX PTRLO
  JSR ENTER
  CMP #$00
  BNE F_01EE
  JMP ROWTOP
F_01EE
;63: if (A = #TODEEP) { fail(opcol); inline "files are included too deeply"; }
  CMP #$02
  BNE F_01EF
  LDA OPCOL
  JSR FAIL
  DC "files are included too deeply",$00
F_01EF
;64: fail(opcol); inline "cannot find ~";
  LDA OPCOL
  JSR FAIL
  DC "cannot find ~",$00
;65: }
  RTS
;68: void file() {
FILE
;69: rowtop();
  JSR ROWTOP
;70: do {
T_01F0
;71: while (getlin()) {
C_01F1
  JSR GETLIN
  ORA #$00
  BNE T_01F1
  JMP X_01F1
T_01F1
;72: herelo = pclo; herehi = pchi; heretp = pctop;
  LDA PCLO
  STA HERELO
  LDA PCHI
  STA HEREHI
  LDA PCTOP
  STA HERETP
;73: if (lists) rowbeg();
  LDA LISTS
  BEQ F_01F2
  JSR ROWBEG
F_01F2
;74: if (!ended) line();
  LDA ENDED
  BNE F_01F3
  JSR LINE
F_01F3
;75: if (lists) rowend();
  LDA LISTS
  BEQ F_01F4
  JSR ROWEND
F_01F4
;76: if (inclat) nested();
  LDA INCLAT
  BEQ F_01F5
  JSR NESTED
F_01F5
;77: }
  JMP C_01F1
X_01F1
;78: if (lists) outln("-- end");
  LDA LISTS
  BEQ F_01F6
  LDY #>S_01F7
  LDX #<S_01F7
  JSR OUTLN
F_01F6
;79: leave();
  JSR LEAVE
;80: if (depth) ended = 0;
  LDA DEPTH
  BEQ F_01F8
  LDA #$00
  STA ENDED
F_01F8
;81: } while (depth);
C_01F0
  LDA DEPTH
  BNE T_01F0
X_01F0
;82: }
  RTS
;85: void onepas() {
ONEPAS
;86: begun = 0; ended = A; inclat = A; nests = A;
  LDA #$00
  STA BEGUN
  STA ENDED
  STA INCLAT
  STA NESTS
;87: newscp();
  JSR NEWSCP
;88: newlay();
  JSR NEWLAY
;89: newfar();
  JSR NEWFAR
;90: newout();
  JSR NEWOUT
;91: do file(); while (goeson());
T_01F9
  JSR FILE
C_01F9
  JSR GOESON
  ORA #$00
  BNE T_01F9
X_01F9
;92: }
  RTS
;#end
;33: char object[15], lstnam[15];   // the files to write; either name may be empty
;34: char format;                   // the object's: #RUNNER or #PIECES
;35: char wishes;                   // whether a listing is wanted
;36: char needed;                   // how many passes the program took
;39: void prompt() {
PROMPT
;40: asksrc();
  JSR ASKSRC
;41: outs("Object file? ");
  LDY #>S_01FA
  LDX #<S_01FA
  JSR OUTS
;42: ask(&object);
  LDY #>OBJECT
  LDX #<OBJECT
  JSR ASK
;43: outs("Options (Listing, More sources, Pieces, Strict)? ");
  LDY #>S_01FB
  LDX #<S_01FB
  JSR OUTS
;44: ask(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
;45: wishes = 0; more = A; strict = A; stages = A;
  LDA #$00
  STA WISHES
  STA MORE
  STA STRICT
  STA STAGES
;46: format = #RUNNER;
  LDA #$01
  STA FORMAT
;47: for (X = 0; text[X]; X++) {
  LDA #$00
  TAX
L_01FC
  LDA TEXT,X
  BNE T_01FC
  JMP X_01FC
C_01FC
  INX
  JMP L_01FC
T_01FC
;48: if (A = 'L') wishes = A;
  CMP #$4C
  BNE F_01FD
  STA WISHES
  JMP X_01FD
F_01FD
;49: else if (A = 'M') more = A;
  CMP #$4D
  BNE F_01FE
  STA MORE
  JMP X_01FD
F_01FE
;50: else if (A = 'O') stages = A;
  CMP #$4F
  BNE F_01FF
  STA STAGES
  JMP X_01FD
F_01FF
;51: else if (A = 'S') strict = A;
  CMP #$53
  BNE F_0200
  STA STRICT
  JMP X_01FD
F_0200
;52: else if (A = 'P') format = #PIECES;
  CMP #$50
  BNE F_0201
  LDA #$00
  STA FORMAT
  JMP X_01FD
F_0201
;53: else { stop(); inline "error: the options are L, M, O, P and S"; }
  JSR STOP
  DC "error: the options are L, M, O, "
  DC "P and S",$00
X_01FD
;54: }
  JMP C_01FC
X_01FC
;55: if (!wishes) return;
  LDA WISHES
  BNE F_0202
  RTS
F_0202
;56: outs("Listing file? ");
  LDY #>S_0203
  LDX #<S_0203
  JSR OUTS
;57: ask(&lstnam);
  LDY #>LSTNAM
  LDX #<LSTNAM
  JSR ASK
;58: }
  RTS
;61: void passes() {
PASSES
;62: do {
T_0204
;63: rewind();
  JSR REWIND
;64: writes = object[0];
  LDA OBJECT
  STA WRITES
;65: if (A) bincre(format, &object);
  ORA #$00
  BEQ F_0205
  LDA FORMAT
  LDY #>OBJECT
  LDX #<OBJECT
  JSR BINCRE
F_0205
;66: onepas();
  JSR ONEPAS
;67: } while (!endlay() or nxtwin());
C_0204
  JSR ENDLAY
  ORA #$00
  BEQ T_0204
  JSR NXTWIN
  ORA #$00
  BNE T_0204
X_0204
;68: if (writes) binend();
  LDA WRITES
  BEQ F_0206
  JSR BINEND
F_0206
;69: writes = 0;
  LDA #$00
  STA WRITES
;70: needed = pass;
  LDA PASS
  STA NEEDED
;71: }
  RTS
;75: void list() {
LIST
;76: rewind();
  JSR REWIND
;77: if (lstnam[0]) {
  LDA LSTNAM
  BEQ F_0207
;78: create(&lstnam);
  LDY #>LSTNAM
  LDX #<LSTNAM
  JSR CREATE
;79: tofile = 1;
  LDA #$01
  STA TOFILE
;80: }
F_0207
;81: lists++;
  INC LISTS
;82: onepas();
  JSR ONEPAS
;83: lists--;
  DEC LISTS
;84: rewind();
  JSR REWIND
;85: outln("-- symbols");
  LDY #>S_0208
  LDX #<S_0208
  JSR OUTLN
;86: names++;
  INC NAMES
;87: onepas();
  JSR ONEPAS
;88: if (tofile) finish();
  LDA TOFILE
  BEQ F_0209
  JSR FINISH
F_0209
;89: }
  RTS
;92: void main() {
MAIN
;93: pass = 0; report = A; lists = A; names = A;
  LDA #$00
  STA PASS
  STA REPORT
  STA LISTS
  STA NAMES
;94: newcod();
  JSR NEWCOD
;95: newops();
  JSR NEWOPS
;96: newtab();
  JSR NEWTAB
;97: newwin(0);
  LDA #$00
  JSR NEWWIN
;98: prompt();
  JSR PROMPT
;99: passes();
  JSR PASSES
;100: if (wishes) list();
  LDA WISHES
  BEQ F_020A
  JSR LIST
F_020A
;101: outs("Done. Passes: ");
  LDY #>S_020B
  LDX #<S_020B
  JSR OUTS
;102: outdec(0, 0, needed);
  LDA #$00
  LDY #$00
  LDX NEEDED
  JSR OUTDEC
;103: outs(". Entries for names: ");
  LDY #>S_020C
  LDX #<S_020C
  JSR OUTS
;104: outdec(0, usedhi, usedlo);
  LDA #$00
  LDY USEDHI
  LDX USEDLO
  JSR OUTDEC
;105: outs(" of ");
  LDY #>S_020D
  LDX #<S_020D
  JSR OUTS
;106: outdec(0, mosthi, mostlo);
  LDA #$00
  LDY MOSTHI
  LDX MOSTLO
  JSR OUTDEC
;107: outln(".");
  LDY #>S_020E
  LDX #<S_020E
  JSR OUTLN
;108: }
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
;#at 18 7
BNKIND
  DS 1
;#at 18 8
BNANY
  DS 1
;#at 18 9
BNATLO
  DS 1
;#at 18 9
BNATHI
  DS 1
;#at 18 10
BNTOLO
  DS 1
;#at 18 10
BNTOHI
  DS 1
;#at 18 11
BNLO
  DS 1
;#at 18 11
BNHI
  DS 1
;#at 17 9
BNHEAD
  DC $FF,$FF,$E0,$02,$E1,$02
;#at 17 33
S_0072
  DC ": there is nothing to run",$00
;#at 20 13
BITS0
  DS 1
;#at 20 13
BITS1
  DS 1
;#at 20 13
BITS2
  DS 1
;#at 20 14
REST0
  DS 1
;#at 20 14
REST1
  DS 1
;#at 20 14
REST2
  DS 1
;#at 20 16
LSIGN
  DS 1
;#at 20 16
QSIGN
  DS 1
;#at 21 31
S_008A
  DC ": error: ",$00
;#at 21 45
S_008F
  DC " a branch that was lengthened to"
  DC " 5 bytes: use a label",$00
;#at 21 73
S_0090
  DC "expected ",$00
;#at 21 102
S_0095
  DC ": warning: ",$00
;#at 23 35
GROUPS
  DC $00,$07,$0E,$15,$1C,$23,$2A,$31
;#at 23 44
SPREAD
  DS 1
;#at 23 45
MOSTLO
  DS 1
;#at 23 45
MOSTHI
  DS 1
;#at 23 46
USEDLO
  DS 1
;#at 23 46
USEDHI
  DS 1
;#at 23 47
SCOPEL
  DS 1
;#at 23 47
SCOPEH
  DS 1
;#at 23 48
LASTL
  DS 1
;#at 23 48
LASTH
  DS 1
;#at 24 15
SHOWN
  DS 1
;#at 24 16
TOLD
  DS 1
;#at 24 21
S_00C2
  DC "-- begin ",$00
;#at 24 78
S_00C8
  DC "  ",$00
;#at 25 22
STRICT
  DS 1
;#at 25 23
AGAIN
  DS 1
;#at 25 24
SHRINK
  DS 1
;#at 25 24
WILLSH
  DS 1
;#at 25 25
SEEN
  DS 1
;#at 25 26
MOVES
  DS 1
;#at 26 33
FARLO
  DS 64
;#at 26 33
FARHI
  DS 64
;#at 26 34
RANKED
  DS 1
;#at 26 35
SUMMED
  DS 1
;#at 26 36
WAY
  DS 1
;#at 27 22
FENCEL
  DS 1
;#at 27 22
FENCEH
  DS 1
;#at 27 23
RUNS
  DS 1
;#at 27 24
STAGES
  DS 1
;#at 27 44
R_0102
  DS 1
;#at 27 86
S_0110
  DC "origins overlap: $",$00
;#at 28 4
SEGLO
  DS 1
;#at 28 4
SEGHI
  DS 1
;#at 29 9
WIDTHS
  DC $00,$01,$01,$01,$01,$02,$02,$02,$02,$01,$01
;#at 29 29
GRID
  DC $00,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$09,$05,$15,$FF,$0D,$1D,$19,$FF,$01
  DC $11,$FF,$FF,$05,$15,$FF,$0D,$1D,$19,$FF,$01,$11,$0A,$FF,$06,$16,$FF,$0E,$1E,$FF,$FF,$FF,$FF,$FF,$FF,$06,$16,$FF,$0E,$1E,$FF,$FF
  DC $FF,$FF,$FF,$02,$06,$FF,$16,$0E,$FF,$1E,$FF,$FF,$FF,$FF,$00,$04,$14,$FF,$0C,$1C,$FF,$FF,$FF,$FF,$FF,$FF,$06,$FF,$16,$0E,$FF,$FF
  DC $FF,$FF,$FF,$FF,$FF,$04,$14,$FF,$0C,$FF,$FF,$FF,$FF,$FF,$FF,$00,$04,$FF,$FF,$0C,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$04,$FF,$FF,$0C,$FF
  DC $FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$0C,$FF,$FF,$2C,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$00,$FF,$FF,$FF,$FF,$FF
;#at 29 50
MNEMS
  DC $41,$44,$43,$60,$41,$4E,$44,$20,$41,$53,$4C,$00,$42,$4E,$45,$D0,$42,$45,$51,$F0,$42,$43,$43,$90,$42,$43,$53,$B0,$42,$50,$4C,$10
  DC $42,$4D,$49,$30,$42,$49,$54,$20,$42,$56,$43,$50,$42,$56,$53,$70,$42,$52,$4B,$00,$43,$4D,$50,$C0,$43,$4C,$43,$18,$43,$50,$58,$E0
  DC $43,$50,$59,$C0,$43,$4C,$56,$B8,$43,$4C,$44,$D8,$43,$4C,$49,$58,$44,$45,$43,$C0,$44,$45,$58,$CA,$44,$45,$59,$88,$45,$4F,$52,$40
  DC $49,$4E,$43,$E0,$49,$4E,$58,$E8,$49,$4E,$59,$C8,$4A,$53,$52,$20,$4A,$4D,$50,$40,$4C,$44,$41,$A0,$4C,$44,$58,$A0,$4C,$44,$59,$A0
  DC $4C,$53,$52,$40,$4E,$4F,$50,$EA,$4F,$52,$41,$00,$50,$48,$41,$48,$50,$4C,$41,$68,$50,$48,$50,$08,$50,$4C,$50,$28,$52,$54,$53,$60
  DC $52,$4F,$4C,$20,$52,$4F,$52,$60,$52,$54,$49,$40,$53,$54,$41,$80,$53,$45,$43,$38,$53,$42,$43,$E0,$53,$54,$58,$80,$53,$54,$59,$80
  DC $53,$45,$44,$F8,$53,$45,$49,$78,$54,$41,$58,$AA,$54,$58,$41,$8A,$54,$41,$59,$A8,$54,$59,$41,$98,$54,$53,$58,$BA,$54,$58,$53,$9A
  DC $00
;#at 29 73
KINDS
  DC $16,$16,$2C,$0B,$0B,$0B,$0B,$0B,$0B,$79,$0B,$0B,$00,$16,$00,$6E,$6E,$00,$00,$00,$37,$00,$00,$16,$37,$00,$00,$8F,$84,$16,$42,$4D
  DC $2C,$00,$16,$00,$00,$00,$00,$00,$2C,$2C,$00,$21,$00,$16,$58,$63,$00,$00,$00,$00,$00,$00,$00,$00
;#at 29 94
INITLS
  DS 26
;#at 30 38
S_0126
  DC "a number in base ",$00
;#at 31 17
BOUNDS
  DC $80,$00,$00,$81,$00,$00,$80,$00,$00,$81,$00,$01,$80,$00,$00,$80,$01,$00,$80,$00,$00,$81,$00,$00,$80,$00,$01,$81,$00,$00,$80,$00
  DC $00,$80,$00,$20,$7F,$FF,$80,$80,$01,$00,$7F,$FF,$01,$80,$01,$00,$7F,$00,$01,$81,$00,$00,$7F,$00,$00,$82,$00,$00
;#at 31 47
S_0136
  DC "the value is out of range for a",$00
;#at 32 8
OPERS
  DC "|^&<>+-",$2A,"/%",$00
;#at 32 9
LEVELS
  DC $01,$02,$03,$04,$04,$05,$05,$06,$06,$06
;#at 32 14
PREC
  DS 1
;#at 32 15
RHTCOL
  DS 1
;#at 32 16
NESTS
  DS 1
;#at 34 6
DIRS
  DC "BYTE EQU DC DS WORD DB DW DBYTE "
  DC "HEX ORG ALIGN SEG SUBROUTINE END"
  DC "SUBROUTINE INCLUDE PROCESSOR END"
  DC " ",$00
;#at 34 50
S_0196
  DC "an instruction or a directive",$00
;#at 35 3
NAMETO
  DS 1
;#at 36 8
TIMESL
  DS 1
;#at 36 8
TIMESH
  DS 1
;#at 37 7
MORE
  DS 1
;#at 37 8
SOURCE
  DS 16
;#at 37 22
S_01E5
  DC "Source file? ",$00
;#at 37 33
S_01E8
  DC "Next source file? ",$00
;#at 37 78
S_01F7
  DC "-- end",$00
;#at 0 33
OBJECT
  DS 16
;#at 0 33
LSTNAM
  DS 16
;#at 0 34
FORMAT
  DS 1
;#at 0 35
WISHES
  DS 1
;#at 0 36
NEEDED
  DS 1
;#at 0 41
S_01FA
  DC "Object file? ",$00
;#at 0 43
S_01FB
  DC "Options (Listing, More sources, "
  DC "Pieces, Strict)? ",$00
;#at 0 56
S_0203
  DC "Listing file? ",$00
;#at 0 85
S_0208
  DC "-- symbols",$00
;#at 0 101
S_020B
  DC "Done. Passes: ",$00
;#at 0 103
S_020C
  DC ". Entries for names: ",$00
;#at 0 105
S_020D
  DC " of ",$00
;#at 0 107
S_020E
  DC ".",$00
L_END
