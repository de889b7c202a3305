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
;8: #include "arrays.h02"
;#begin "arrays.h02"
;4: #define DEEPST 20   // the most frames: this keeps the recursion within the 6502's stack
;6: char line[255];                  // source.c02: the piece in hand,
;7: char linlo[3], linhi[3];         //   and the line
;8: char collo[3], colhi[3];         //   and column of each place
;9: char text[255];                  // tokens.c02: a string or a file's name, ended by a zero;
;10: char word[10];                   //   a word in upper case, ended by a zero;
;11: char name[6];                    //   the last name that the parser took, filled up with zeros
;12: char msgnam[15];                 // errors.c02: the name on the disk of a message's file
;13: char keyat[32];                  // scanner.c02: where each reserved word begins in keywds,
;14: char keynxt[32];                 //   the next with its initial, or 0,
;15: char keyby[26];                  //   and the first with each initial, from 1 for A
;16: char headlo[127], headhi[127];   // symbols.c02: the first entry for each hash
;17: char fkind[20];                  // frames.c02: what each frame is, from 1,
;18: char ownlo[20], ownhi[20];       //   its number or entry,
;19: char tstlo[20], tsthi[20];       //   and the number of its latest test
;20: char atfork[20];                 // registers.c02: regs at each frame's latest branch,
;21: char atexit[20];                 //   regs on the ways to its exit,
;22: char needs[20];                  //   and a loop's reads
;23: char stowed[125];                // operands.c02: up to 13 operands that wait, and one argument
;24: char kptlo[2], kpthi[2];         // holding.c02: the entries of the saved bytes
;25: char tagnam[5];                  // structs.c02: the name of the type being defined
;26: char parlo[2], parhi[2];         // functions.c02: the variable that gets each of A, Y and X,
;27: char parval[2];                  //   if parhi is not 0, and the offset in it
;28: char sieve1[255], sieve2[255];   // assembly.c02: the sieve's two halves
;#begin "arrays.a02"
; See arrays.h02. Each array follows the one above it, and none crosses a page.

LINE    EQU PAGE1
TEXT    EQU PAGE2
HEADLO  EQU PAGE3
HEADHI  EQU HEADLO+128
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6

STOWED  EQU PAGE4
FKIND   EQU STOWED+126
OWNLO   EQU FKIND+21
OWNHI   EQU OWNLO+21
TSTLO   EQU OWNHI+21
TSTHI   EQU TSTLO+21
MSGNAM  EQU TSTHI+21

ATFORK  EQU OSPAGE
ATEXIT  EQU ATFORK+21
NEEDS   EQU ATEXIT+21
KEYAT   EQU NEEDS+21
KEYNXT  EQU KEYAT+33
KEYBY   EQU KEYNXT+33
LINLO   EQU KEYBY+27
LINHI   EQU LINLO+4
COLLO   EQU LINHI+4
COLHI   EQU COLLO+4
WORD    EQU COLHI+4
NAME    EQU WORD+11
KPTLO   EQU NAME+7
KPTHI   EQU KPTLO+3
TAGNAM  EQU KPTHI+3
PARLO   EQU TAGNAM+6
PARHI   EQU PARLO+3
PARVAL  EQU PARHI+3
;#end
;#end
;11: enum {TEND, KA, KX, KY, KAND, KOR, KIF, KELSE, KWHILE, KDO, KFOR, KSELCT, KCASE, KDEFLT,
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
;12: KBREAK, KCONT, KGOTO, KRETRN, KPUSH, KPOP, KINLIN, KSWTCH, KENUM, KMASK,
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
;13: KCHAR, KVOID, KINT, KSTRCT, KCONST, KZPAGE, KALIAS, KALIGN, KEYS};
KCHAR  EQU $18
KVOID  EQU $19
KINT  EQU $1A
KSTRCT  EQU $1B
KCONST  EQU $1C
KZPAGE  EQU $1D
KALIAS  EQU $1E
KALIGN  EQU $1F
KEYS  EQU $20
;16: const char keywds = {"A", "X", "Y", "AND", "OR", "IF", "ELSE", "WHILE", "DO", "FOR",
;17: "SELECT", "CASE", "DEFAULT", "BREAK", "CONTINUE", "GOTO", "RETURN", "PUSH", "POP",
;18: "INLINE", "SWITCH", "ENUM", "BITMASK",
;19: "CHAR", "VOID", "INT", "STRUCT", "CONST", "ZEROPAGE", "ALIAS", "ALIGNED"};
;22: #define TNAME  'a'   // a word that is not reserved
TNAME  EQU $61
;23: #define TNUMBR '0'   // a number or a character literal
TNUMBR  EQU $30
;24: #define TSTRNG '"'   // a string
TSTRNG  EQU $22
;25: #define TINC   $80   // ++, and after it -- << >>
TINC  EQU $80
;26: #define TSHIFT $82   // <<
TSHIFT  EQU $82
;27: #define TLE    $84   // <=
TLE  EQU $84
;28: #define TGE    $85   // >=
TGE  EQU $85
;29: #define TNE    $86   // <>
TNE  EQU $86
;30: #define TSAME  $87   // ==
TSAME  EQU $87
;33: const char single = "();,#{}[]:^?*.@=+-<>!&|";
;34: #define LONERS 15   // so many of them, from the first, begin no longer token
LONERS  EQU $0F
;37: const char pair1 = "+-<><><=&|!";
;38: const char pair2 = "+-<>==>=&|=";
;39: const char paired = {#TINC, $81, #TSHIFT, $83, #TLE, #TGE, #TNE, #TSAME, #KAND, #KOR, 0};
;41: #define WORDMX 10   // how much of a word is kept: more than the longest reserved one
WORDMX  EQU $0A
;44: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;46: zeropage char token;          // the token in hand
TOKEN  EQU $B0 ;  DS 1
;47: zeropage char wordln;         // its length, up to WORDMX, if it is a word, else 0
WORDLN  EQU $B1 ;  DS 1
;48: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $B2 ;  DS 1
NUMHI  EQU $B3 ;  DS 1
;49: zeropage char textln;         // the length of text
TEXTLN  EQU $B4 ;  DS 1
;50: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $B5 ;  DS 1
;57: zeropage char ch;           // the character that the scan has reached
CH  EQU $B6 ;  DS 1
;58: zeropage char pos, piece;   // its column from 0: the low byte and the high
POS  EQU $B7 ;  DS 1
PIECE  EQU $B8 ;  DS 1
;59: zeropage char shown;        // how far the piece's comment has got
SHOWN  EQU $B9 ;  DS 1
;60: char showat;                // where its first token begins
;63: enum {BLANK, DUE, DONE};
BLANK  EQU $00
DUE  EQU $01
DONE  EQU $02
;67: enum {HERE, ATTOKN, AFTER, ATNAME};
HERE  EQU $00
ATTOKN  EQU $01
AFTER  EQU $02
ATNAME  EQU $03
;70: void mark() {
MARK
;71: X = A;
  TAX
;72: linlo[X] = linelo;
  LDA LINELO
  STA LINLO,X
;73: linhi[X] = linehi;
  LDA LINEHI
  STA LINHI,X
;74: collo[X] = pos;
  LDA POS
  STA COLLO,X
;75: colhi[X] = piece;
  LDA PIECE
  STA COLHI,X
;76: }
  RTS
;79: void remark() {
REMARK
;80: X = A;
  TAX
;81: linlo[Y] = linlo[X];
  LDA LINLO,X
  STA LINLO,Y
;82: linhi[Y] = linhi[X];
  LDA LINHI,X
  STA LINHI,Y
;83: collo[Y] = collo[X];
  LDA COLLO,X
  STA COLLO,Y
;84: colhi[Y] = colhi[X];
  LDA COLHI,X
  STA COLHI,Y
;85: }
  RTS
;88: void echo() {
ECHO
;89: if (shown <> #DUE) return;
  LDA SHOWN
  CMP #$01
  BEQ F_0066
  RTS
F_0066
;90: shown++;
  INC SHOWN
;91: out(';');
  LDA #$3B
  JSR OUT
;92: outdec(0, linehi, linelo);
  LDA #$00
  LDY LINEHI
  LDX LINELO
  JSR OUTDEC
;93: outs(": ");
  LDY #>S_0067
  LDX #<S_0067
  JSR OUTS
;94: X = showat;
  LDA SHOWAT
  TAX
;95: do {
T_0068
;96: if (line[X] = #EOL) break;
  LDA LINE,X
  CMP #$0A
  BNE F_0069
  JMP X_0068
F_0069
;97: out(A);
  JSR OUT
;98: X++;
  INX
;99: } while (X);
C_0068
  TXA
  BNE T_0068
X_0068
;100: goto outeol;
  JMP OUTEOL
;101: }
;104: void fill() {
FILL
;105: echo();
  JSR ECHO
;106: piece = (ch = #EOL) ? 0 : piece + 1;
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
;107: shown = #BLANK;
  LDA #$00
  STA SHOWN
;108: pos = 0;
  LDA #$00
  STA POS
;109: goto inrow;
  JMP INROW
;110: }
;113: char nextch() {
NEXTCH
;114: pos++;
  INC POS
;115: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_006B
  LDA POS
  BNE F_006B
T_006B
  JSR FILL
F_006B
;116: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;117: }
  RTS
;120: char skip() {
SKIP
;121: if (A <> ch) return 0;
  CMP CH
  BEQ F_006C
  LDA #$00
  RTS
F_006C
;122: nextch();
  JSR NEXTCH
;123: return 1;
  LDA #$01
  RTS
;124: }
;134: zeropage char place;    // the place that the message points at
PLACE  EQU $BA ;  DS 1
;135: zeropage char missed;   // whether its sentence follows the word "expected"
MISSED  EQU $BB ;  DS 1
;138: void failh() {
FAILH
;139: mark(#HERE);
  LDA #$00
  JSR MARK
;140: A = #HERE;
  LDA #$00
;141: goto failat;
  JMP FAILAT
;142: }
;145: void failn() {
FAILN
;146: A = #ATNAME;
  LDA #$03
;147: goto failat;
  JMP FAILAT
;148: }
;151: void miss() {
MISS
;152: missed++;
  INC MISSED
;153: goto fail;
  JMP FAIL
;154: }
;157: void fail() {
FAIL
;158: A = #ATTOKN;
  LDA #$01
;159: goto failat;
  JMP FAILAT
;160: }
;163: void failat(place) {
FAILAT
  STA PLACE
;164: infile();
  JSR INFILE
;165: goto failin;
  JMP FAILIN
;166: }
;169: void failin() {
FAILIN
;170: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;171: where();
  JSR WHERE
;172: outs("error: ");
  LDY #>S_006D
  LDX #<S_006D
  JSR OUTS
;173: if (missed) outs("expected ");
  LDA MISSED
  BEQ F_006E
  LDY #>S_006F
  LDX #<S_006F
  JSR OUTS
F_006E
;174: tell();
  JSR TELL
;175: goto quit;
  JMP QUIT
;176: }
;179: void warnsy() {
WARNSY
;180: rename();
  JSR RENAME
;181: A = #ATTOKN;
  LDA #$01
;182: goto warn;
  JMP WARN
;183: }
;186: void warn(place) {
WARN
  STA PLACE
;187: infile();
  JSR INFILE
;188: goto warnin;
  JMP WARNIN
;189: }
;192: void warnin() {
WARNIN
;193: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;194: where();
  JSR WHERE
;195: outs("warning: ");
  LDY #>S_0070
  LDX #<S_0070
  JSR OUTS
;196: tell();
  JSR TELL
;197: step(i);
  LDA I
  JSR STEP
;198: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;199: tofile = 1;
  LDA #$01
  STA TOFILE
;200: }
  RTS
;203: void infile() {
INFILE
;204: point(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR POINT
;205: goto fileat;
  JMP FILEAT
;206: }
;209: void fileat() {
FILEAT
;210: X = 15;
  LDA #$0F
  TAX
;211: do {
T_0071
;212: msgnam[X] = peek(X);
  STX R_0072
  TXA
  JSR PEEK
  LDX R_0072
  STA MSGNAM,X
;213: X--;
  DEX
;214: } while (X:+);
C_0071
  TXA
  BPL T_0071
X_0071
;215: }
  RTS
;218: void where() {
WHERE
;219: tofile = 0;
  LDA #$00
  STA TOFILE
;220: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;221: out(':');
  LDA #$3A
  JSR OUT
;222: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;223: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_0073
  INC I
F_0073
;224: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;225: out(':');
  LDA #$3A
  JSR OUT
;226: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;227: if (!i) colhi[X]++;
  LDA I
  BNE F_0074
  INC COLHI,X
F_0074
;228: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;229: outs(": ");
  LDY #>S_0075
  LDX #<S_0075
  JSR OUTS
;230: }
  RTS
;233: void tell() {
TELL
;234: i = 1;
  LDA #$01
  STA I
;235: while (peek(i)) {
C_0076
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_0076
  JMP X_0076
T_0076
;236: select (A) {
;237: case '~':
  CMP #$7E
  BEQ T_0078
  JMP F_0078
T_0078
;238: out('\'');
  LDA #$27
  JSR OUT
;239: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;240: out('\'');
  LDA #$27
  JSR OUT
  JMP X_0077
F_0078
;241: case '^': outs(&text);
  CMP #$5E
  BEQ T_0079
  JMP F_0079
T_0079
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_0077
F_0079
;242: default: out(A);
  JSR OUT
;243: }
X_0077
;244: i++;
  INC I
;245: }
  JMP C_0076
X_0076
;246: goto outeol;
  JMP OUTEOL
;247: }
;250: void badchr() {
BADCHR
;251: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;252: }
  RTS
;255: char base;                    // of the number
;256: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $BC ;  DS 1
SUMHI  EQU $BD ;  DS 1
;257: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $BE ;  DS 1
;259: char invert, highs;   // #pragma ascii: $20 to swap the case, $80 to set bit 7
;262: const char escape = "befnrtv\"'\\";
;263: const char meant = "\b\e\f\n\r\t\v\"'\\";
;266: char digit() {
DIGIT
;267: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_007A
  RTS
F_007A
;268: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_007B
  CLC
  ADC #$0A
  RTS
F_007B
;269: return 36;
  LDA #$24
  RTS
;270: }
;273: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;274: sumhi = 0;
  LDA #$00
  STA SUMHI
;275: i = base;
  LDA BASE
  STA I
;276: do {
T_007C
;277: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;278: if (A < numlo) {
  CMP NUMLO
  BCS F_007D
;279: sumhi++;
  INC SUMHI
;280: if (!sumhi) break;
  LDA SUMHI
  BNE F_007E
  JMP X_007C
F_007E
;281: }
F_007D
;282: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;283: if (A < numhi) break;
  CMP NUMHI
  BCS F_007F
  JMP X_007C
F_007F
;284: i--;
  DEC I
;285: } while (i);
C_007C
  LDA I
  BNE T_007C
X_007C
;286: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_0080
  JSR FAIL
  DC "a number is at most 65535",$00
F_0080
;287: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;288: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;289: }
  RTS
;292: void number(base) {
NUMBER
  STA BASE
;293: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;294: numlo = 0;
  LDA #$00
  STA NUMLO
;295: numhi = 0;
  LDA #$00
  STA NUMHI
;296: do {
T_0081
;297: if (digit() >= base) { missed++; failh(); inline "a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_0082
  INC MISSED
  JSR FAILH
  DC "a digit of the number's base",$00
F_0082
;298: accrue(A);
  JSR ACCRUE
;299: nextch();
  JSR NEXTCH
;300: } while (digit() < 36);
C_0081
  JSR DIGIT
  CMP #$24
  BCC T_0081
X_0081
;301: }
  RTS
;304: char unesc() {
UNESC
;305: X = 0;
  LDA #$00
  TAX
;306: while (escape[X]) {
C_0083
  LDA ESCAPE,X
  BNE T_0083
  JMP X_0083
T_0083
;307: if (A = ch) return meant[X];
  CMP CH
  BNE F_0084
  LDA MEANT,X
  RTS
F_0084
;308: X++;
  INX
;309: }
  JMP C_0083
X_0083
;310: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;311: }
  RTS
;314: char native() {
NATIVE
;315: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_0085
  LDA CH
  RTS
F_0085
;316: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_0086
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_0086
;317: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;318: }
;321: void quoted() {
QUOTED
;322: quote = ch;
  LDA CH
  STA QUOTE
;323: textln = 0;
  LDA #$00
  STA TEXTLN
;324: while (nextch() <> quote) {
C_0087
  JSR NEXTCH
  CMP QUOTE
  BNE T_0087
  JMP X_0087
T_0087
;325: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_0088
  JSR FAIL
  DC "the closing quote is missing",$00
F_0088
;326: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_0089
  JSR BADCHR
F_0089
;327: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_008A
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_008A
;328: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_008B
  JSR UNESC
  JMP X_008B
F_008B
  JSR NATIVE
X_008B
  LDX TEXTLN
  STA TEXT,X
;329: textln++;
  INC TEXTLN
;330: }
  JMP C_0087
X_0087
;331: nextch();
  JSR NEXTCH
;332: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;333: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;334: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_008C
  RTS
F_008C
;335: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_008D
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_008D
;336: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;337: numlo = text[0];
  LDA TEXT
  STA NUMLO
;338: numhi = 0;
  LDA #$00
  STA NUMHI
;339: }
  RTS
;343: void inikey() {
INIKEY
;344: X = 26;
  LDA #$1A
  TAX
;345: do {
T_008E
;346: keyby[X] = 0;
  LDA #$00
  STA KEYBY,X
;347: X--;
  DEX
;348: } while (X);
C_008E
  TXA
  BNE T_008E
X_008E
;349: Y = 0;
  LDA #$00
  TAY
;350: token = 1;
  LDA #$01
  STA TOKEN
;351: do {
T_008F
;352: keyat[token] = Y;
  TYA
  LDX TOKEN
  STA KEYAT,X
;353: i = keywds[Y] & $1F;
  LDA KEYWDS,Y
  AND #$1F
  STA I
;354: keynxt[token] = keyby[i];
  LDX I
  LDA KEYBY,X
  LDX TOKEN
  STA KEYNXT,X
;355: keyby[i] = token;
  LDA TOKEN
  LDX I
  STA KEYBY,X
;356: while (keywds[Y]) Y++;
C_0090
  LDA KEYWDS,Y
  BNE T_0090
  JMP X_0090
T_0090
  INY
  JMP C_0090
X_0090
;357: Y++;
  INY
;358: token++;
  INC TOKEN
;359: } while (token < #KEYS);
C_008F
  LDA TOKEN
  CMP #$20
  BCC T_008F
X_008F
;360: }
  RTS
;363: void commnt() {
COMMNT
;364: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;365: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_0091
;366: while (nextch() <> #EOL);
C_0092
  JSR NEXTCH
  CMP #$0A
  BNE T_0092
  JMP X_0092
T_0092
  JMP C_0092
X_0092
;367: return;
  RTS
;368: }
F_0091
;369: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_0093
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_0093
;370: do {
T_0094
;371: while (ch <> '*') {
C_0095
  LDA CH
  CMP #$2A
  BNE T_0095
  JMP X_0095
T_0095
;372: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_0096
  JSR FAIL
  DC "this comment is never closed",$00
F_0096
;373: nextch();
  JSR NEXTCH
;374: }
  JMP C_0095
X_0095
;375: } while (nextch() <> '/');
C_0094
  JSR NEXTCH
  CMP #$2F
  BNE T_0094
X_0094
;376: goto nextch;
  JMP NEXTCH
;377: }
;380: char blanks() {
BLANKS
;381: while () {
C_0097
;382: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_0098
  CMP #$09
  BNE F_0098
T_0098
  JSR NEXTCH
  JMP X_0098
F_0098
;383: else if (A = '/') commnt();
  CMP #$2F
  BNE F_0099
  JSR COMMNT
  JMP X_0098
F_0099
;384: else return;
  RTS
X_0098
;385: }
  JMP C_0097
X_0097
;386: }
  RTS
;389: char upper() {
UPPER
;390: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_009A
  CMP #$7B
  BCS F_009A
  SEC
  SBC #$20
  RTS
F_009A
;391: }
  RTS
;394: char findky() {
FINDKY
;395: X = word[0] & $1F;
  LDA WORD
  AND #$1F
  TAX
;396: token = keyby[X];
  LDA KEYBY,X
  STA TOKEN
;397: while (token) {
C_009B
  LDA TOKEN
  BNE T_009B
  JMP X_009B
T_009B
;398: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;399: X = 0;
  LDA #$00
  TAX
;400: while (keywds[Y] = word[X]) {
C_009C
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_009C
  JMP X_009C
T_009C
;401: if (!A) return token;
  ORA #$00
  BNE F_009D
  LDA TOKEN
  RTS
F_009D
;402: Y++;
  INY
;403: X++;
  INX
;404: }
  JMP C_009C
X_009C
;405: token = keynxt[token];
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
;406: }
  JMP C_009B
X_009B
;407: return #TNAME;
  LDA #$61
  RTS
;408: }
;411: void letter() {
LETTER
;412: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_009E
  RTS
F_009E
;413: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;414: wordln++;
  INC WORDLN
;415: word[wordln] = 0;
  LDA #$00
  LDX WORDLN
  STA WORD,X
;416: }
  RTS
;419: void getwrd() {
GETWRD
;420: do {
T_009F
;421: letter();
  JSR LETTER
;422: nextch();
  JSR NEXTCH
;423: } while (digit() < 36);
C_009F
  JSR DIGIT
  CMP #$24
  BCC T_009F
X_009F
;424: token = findky();
  JSR FINDKY
  STA TOKEN
;425: }
  RTS
;428: void punct() {
PUNCT
;429: X = 0;
  LDA #$00
  TAX
;430: while (single[X] <> ch) {
C_00A0
  LDA SINGLE,X
  CMP CH
  BNE T_00A0
  JMP X_00A0
T_00A0
;431: if (!A) badchr();
  ORA #$00
  BNE F_00A1
  JSR BADCHR
F_00A1
;432: X++;
  INX
;433: }
  JMP C_00A0
X_00A0
;434: token = A;
  STA TOKEN
;435: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_00A2
  JMP NEXTCH
F_00A2
;436: nextch();
  JSR NEXTCH
;437: X = 0;
  LDA #$00
  TAX
;438: while (pair1[X]) {
C_00A3
  LDA PAIR1,X
  BNE T_00A3
  JMP X_00A3
T_00A3
;439: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00A4
  LDA PAIR2,X
  CMP CH
  BNE F_00A4
;440: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;441: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00A5
  JSR FAIL
  DC "write <> for not equal",$00
F_00A5
;442: goto nextch;
  JMP NEXTCH
;443: }
F_00A4
;444: X++;
  INX
;445: }
  JMP C_00A3
X_00A3
;446: }
  RTS
;449: void advanc() {
ADVANC
;450: echo();
  JSR ECHO
;451: mark(#AFTER);
  LDA #$02
  JSR MARK
;452: wordln = 0;
  LDA #$00
  STA WORDLN
;453: while (blanks() = #EOL) nextch();
C_00A6
  JSR BLANKS
  CMP #$0A
  BEQ T_00A6
  JMP X_00A6
T_00A6
  JSR NEXTCH
  JMP C_00A6
X_00A6
;454: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00A7
;455: token = #TEND;
  LDA #$00
  STA TOKEN
;456: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;457: return;
  RTS
;458: }
F_00A7
;459: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;460: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00A8
;461: shown++;
  INC SHOWN
;462: showat = pos;
  LDA POS
  STA SHOWAT
;463: }
F_00A8
;464: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00A9
  LDA #$0A
  JSR NUMBER
  JMP X_00A9
F_00A9
;465: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00AA
  JSR GETWRD
  JMP X_00A9
F_00AA
;466: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00AB
  LDA #$10
  JSR NUMBER
  JMP X_00A9
F_00AB
;467: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00AC
  LDA #$02
  JSR NUMBER
  JMP X_00A9
F_00AC
;468: else if (ch = '"' or A = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00AD
  CMP #$27
  BNE F_00AD
T_00AD
  JSR QUOTED
  JMP X_00A9
F_00AD
;469: else punct();
  JSR PUNCT
X_00A9
;470: }
  RTS
;473: char accept() {
ACCEPT
;474: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00AE
  LDA #$00
  RTS
F_00AE
;475: advanc();
  JSR ADVANC
;476: return 1;
  LDA #$01
  RTS
;477: }
;480: char comma() {
COMMA
;481: return accept(',');
  LDA #$2C
  JSR ACCEPT
  RTS
;482: }
;485: void semi() {
SEMI
;486: expect(';');
  LDA #$3B
  JSR EXPECT
;487: }
  RTS
;490: void expect() {
EXPECT
;491: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_00AF
  JMP ADVANC
F_00AF
;492: text[0] = A;
  STA TEXT
;493: text[1] = 0;
  LDA #$00
  STA TEXT+1
;494: missed++;
  INC MISSED
;495: failat(#AFTER); inline "^";
  LDA #$02
  JSR FAILAT
  DC "^",$00
;496: }
  RTS
;499: void lparen() {
LPAREN
;500: expect('(');
  LDA #$28
  JSR EXPECT
;501: }
  RTS
;504: void rparen() {
RPAREN
;505: expect(')');
  LDA #$29
  JSR EXPECT
;506: }
  RTS
;509: void toname() {
TONAME
;510: X = 6;
  LDA #$06
  TAX
;511: do {
T_00B0
;512: X--;
  DEX
;513: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_00B1
  LDA WORD,X
  STA NAME,X
  JMP X_00B1
F_00B1
  LDA #$00
  STA NAME,X
X_00B1
;514: } while (X);
C_00B0
  TXA
  BNE T_00B0
X_00B0
;515: }
  RTS
;518: void anynam() {
ANYNAM
;519: if (!wordln) { miss(); inline "a name"; }
  LDA WORDLN
  BNE F_00B2
  JSR MISS
  DC "a name",$00
F_00B2
;520: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00B3
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00B3
;521: toname();
  JSR TONAME
;522: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;523: goto advanc;
  JMP ADVANC
;524: }
;527: void getnam() {
GETNAM
;528: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00B4
  LDA TOKEN
  CMP #$61
  BEQ F_00B4
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00B4
;529: anynam();
  JSR ANYNAM
;530: goto lookup;
  JMP LOOKUP
;531: }
;534: void nxtnam() {
NXTNAM
;535: advanc();
  JSR ADVANC
;536: goto getnam;
  JMP GETNAM
;537: }
;540: void endlin() {
ENDLIN
;541: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;542: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00B5
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00B5
;543: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;544: goto echo;
  JMP ECHO
;545: }
;552: #define TABLE 56   // its most pages
TABLE  EQU $38
;558: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;562: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;565: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;566: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;567: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;568: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;569: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;570: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;571: #define TYPED  $40   // it is a struct, a struct type or a member
TYPED  EQU $40
;572: #define TRACED $80   // it says where it was declared
TRACED  EQU $80
;575: #define WRAPS  #PAGED    // an alias that may reach past $FF or $FFFF
WRAPS  EQU $10
;576: #define SEALED #LOCKED   // a function that leads only to other such functions, or a header's
SEALED  EQU $01
;577: #define DIGS   #PAGED    // a function that pops what it has not pushed, or might: see stacks()
DIGS  EQU $10
;578: #define INSRC  $A1       // USED, TRACED or SEALED: code that is not a header's
INSRC  EQU $A1
;579: #define RELIED #TEXTS    // code that has been called while a saved byte was not on the stack
RELIED  EQU $08
;581: zeropage char hash;             // of the name
HASH  EQU $BF ;  DS 1
;582: zeropage char linklo, linkhi;   // the chain in which it was looked for
LINKLO  EQU $C0 ;  DS 1
LINKHI  EQU $C1 ;  DS 1
;583: zeropage char symlo, symhi;     // its entry, if symhi is not 0
SYMLO  EQU $C2 ;  DS 1
SYMHI  EQU $C3 ;  DS 1
;584: zeropage char kind;             // the kind of that entry
KIND  EQU $C4 ;  DS 1
;585: zeropage char newlo, newhi;     // the newest entry
NEWLO  EQU $C5 ;  DS 1
NEWHI  EQU $C6 ;  DS 1
;586: zeropage char nflags, nvalue;   // its flags and value, until settle()
NFLAGS  EQU $C7 ;  DS 1
NVALUE  EQU $C8 ;  DS 1
;587: zeropage char header;           // whether the file in hand is a header
HEADER  EQU $C9 ;  DS 1
;588: zeropage char fileno;           // the number of the file in hand, from 0
FILENO  EQU $CA ;  DS 1
;591: void inisym() {
INISYM
;592: altlo = 0;
  LDA #$00
  STA ALTLO
;593: althi = memlo;
  LDA MEMLO
  STA ALTHI
;594: X = 0;
  LDA #$00
  TAX
;595: do {
T_00B6
;596: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;597: X++;
  INX
;598: } while (X:+);
C_00B6
  TXA
  BPL T_00B6
X_00B6
;599: }
  RTS
;602: char field() {
FIELD
;603: Y = A;
  TAY
;604: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;605: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;606: return peek(Y);
  TYA
  JSR PEEK
  RTS
;607: }
;610: char flags() {
FLAGS
;611: return field(#EFLAGS);
  LDA #$09
  JSR FIELD
  RTS
;612: }
;615: char valof() {
VALOF
;616: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;617: }
;620: void flag(i) {
FLAG
  STA I
;621: poke(flags() | i, #EFLAGS);
  JSR FLAGS
  ORA I
  LDY #$09
  JSR POKE
;622: }
  RTS
;625: void unflag(i) {
UNFLAG
  STA I
;626: poke(flags() | i ^ i, #EFLAGS);
  JSR FLAGS
  ORA I
  EOR I
  LDY #$09
  JSR POKE
;627: }
  RTS
;630: void rename() {
RENAME
;631: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;632: step(#ENAME);
  LDA #$02
  JSR STEP
;633: goto nameat;
  JMP NAMEAT
;634: }
;637: void nameat() {
NAMEAT
;638: X = 5;
  LDA #$05
  TAX
;639: do {
T_00B7
;640: name[X] = peek(X);
  STX R_00B8
  TXA
  JSR PEEK
  LDX R_00B8
  STA NAME,X
;641: X--;
  DEX
;642: } while (X:+);
C_00B7
  TXA
  BPL T_00B7
X_00B7
;643: }
  RTS
;646: void search() {
SEARCH
;647: linklo = X; symlo = A;
  TXA
  STA LINKLO
  STA SYMLO
;648: linkhi = Y; symhi = A;
  TYA
  STA LINKHI
  STA SYMHI
;649: while (symhi) {
C_00B9
  LDA SYMHI
  BNE T_00B9
  JMP X_00B9
T_00B9
;650: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;651: X = 0;
  LDA #$00
  TAX
;652: while (peek(X + #ENAME) = name[X]) {
C_00BA
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00BA
  JMP X_00BA
T_00BA
;653: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00BB
  RTS
F_00BB
;654: X++;
  INX
;655: }
  JMP C_00BA
X_00BA
;656: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;657: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;658: }
  JMP C_00B9
X_00B9
;659: }
  RTS
;662: void mangle() {
MANGLE
;663: hash = 0;
  LDA #$00
  STA HASH
;664: X = 5;
  LDA #$05
  TAX
;665: do {
T_00BC
;666: hash = hash + hash + hash + name[X];
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
;667: X--;
  DEX
;668: } while (X:+);
C_00BC
  TXA
  BPL T_00BC
X_00BC
;669: }
  RTS
;672: void lookup() {
LOOKUP
;673: mangle();
  JSR MANGLE
;674: X = hash & $7F;
  LDA HASH
  AND #$7F
  TAX
;675: i = headlo[X];
  LDA HEADLO,X
  STA I
;676: search(0, headhi[X], i);
  LDA #$00
  LDY HEADHI,X
  LDX I
  JSR SEARCH
;677: }
  RTS
;680: void grow() {
GROW
;681: poke2(A, 0);
  LDY #$00
  JSR POKE2
;682: altlo++;
  INC ALTLO
;683: if (altlo) return;
  LDA ALTLO
  BEQ F_00BD
  RTS
F_00BD
;684: althi++;
  INC ALTHI
;685: if (althi = memhi) osmore();
  LDA ALTHI
  CMP MEMHI
  BNE F_00BE
  JSR OSMORE
F_00BE
;686: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00BF
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00BF
T_00BF
;687: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;688: }
F_00BF
;689: }
  RTS
;692: void entry() {
ENTRY
;693: point();
  JSR POINT
;694: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;695: newhi = althi;
  LDA ALTHI
  STA NEWHI
;696: grow(linklo);
  LDA LINKLO
  JSR GROW
;697: grow(linkhi);
  LDA LINKHI
  JSR GROW
;698: i = 0;
  LDA #$00
  STA I
;699: do {
T_00C0
;700: grow(peek(i));
  LDA I
  JSR PEEK
  JSR GROW
;701: i++;
  INC I
;702: } while (i < 6);
C_00C0
  LDA I
  CMP #$06
  BCC T_00C0
X_00C0
;703: grow(#NOKIND);
  LDA #$00
  JSR GROW
;704: grow(0);
  LDA #$00
  JSR GROW
;705: grow(0);
  LDA #$00
  JSR GROW
;706: nflags = 0;
  LDA #$00
  STA NFLAGS
;707: nvalue = 0;
  LDA #$00
  STA NVALUE
;708: }
  RTS
;711: void trace(i) {
TRACE
  STA I
;712: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;713: grow(fileno);
  LDA FILENO
  JSR GROW
;714: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;715: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;716: if (colhi[i]) grow(0); else grow(collo[i]);
  LDX I
  LDA COLHI,X
  BEQ F_00C1
  LDA #$00
  JSR GROW
  JMP X_00C1
F_00C1
  LDX I
  LDA COLLO,X
  JSR GROW
X_00C1
;717: }
  RTS
;720: void append() {
APPEND
;721: X = A;
  TAX
;722: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00C2
;723: nvalue++;
  INC NVALUE
;724: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00C3
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00C3
;725: }
F_00C2
;726: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;727: grow(X);
  TXA
  JSR GROW
;728: }
  RTS
;731: void addtxt() {
ADDTXT
;732: for (i = 0; text[i]; i++) append(A);
  LDA #$00
  STA I
L_00C4
  LDX I
  LDA TEXT,X
  BNE T_00C4
  JMP X_00C4
C_00C4
  INC I
  JMP L_00C4
T_00C4
  JSR APPEND
  JMP C_00C4
X_00C4
;733: append(0);
  LDA #$00
  JSR APPEND
;734: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;735: }
  RTS
;738: void settle(kind) {
SETTLE
  STA KIND
;739: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;740: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;741: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;742: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;743: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;744: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;745: }
  RTS
;748: void unique() {
UNIQUE
;749: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00C5
  JSR FAILN
  DC "~ is already declared",$00
F_00C5
;750: }
  RTS
;753: void declar() {
DECLAR
;754: unique();
  JSR UNIQUE
;755: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;756: X = hash & $7F;
  LDA HASH
  AND #$7F
  TAX
;757: headlo[X] = newlo;
  LDA NEWLO
  STA HEADLO,X
;758: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;759: }
  RTS
;762: char known() {
KNOWN
;763: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00C6
  LDA KIND
  RTS
F_00C6
;764: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;765: }
  RTS
;768: void needfn() {
NEEDFN
;769: if (!symhi) {
  LDA SYMHI
  BNE F_00C7
;770: declar();
  JSR DECLAR
;771: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00C8
  LDA #$03
  JSR TRACE
F_00C8
;772: settle(#CODE);
  LDA #$07
  JSR SETTLE
;773: }
F_00C7
;774: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00C9
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00C9
;775: }
  RTS
;778: void needvr() {
NEEDVR
;779: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00CA
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00CA
;780: if (kind = #NOKIND or A = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00CB
  CMP #$07
  BNE F_00CB
T_00CB
  JSR NOTVAR
F_00CB
;781: flag(#USED);
  LDA #$20
  JSR FLAG
;782: }
  RTS
;785: void notvar() {
NOTVAR
;786: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;787: }
  RTS
;790: void needrw() {
NEEDRW
;791: needvr();
  JSR NEEDVR
;792: if (flags() & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  JSR FLAGS
  AND #$01
  BEQ F_00CC
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00CC
;793: }
  RTS
;800: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;801: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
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
;802: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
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
;803: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;804: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;805: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;806: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;807: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;809: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $CB ;  DS 1
;810: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $CC ;  DS 1
;811: zeropage char datum;    // the byte being written
DATUM  EQU $CD ;  DS 1
;812: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $CE ;  DS 1
;813: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $CF ;  DS 1
;814: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $D0 ;  DS 1
;817: void putmne(mnem) {
PUTMNE
  STA MNEM
;818: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00CD
  LDA #$01
  JMP X_00CD
F_00CD
  LDA #$00
X_00CD
  STA REACH
;819: spoil();
  JSR SPOIL
;820: out(' ');
  LDA #$20
  JSR OUT
;821: out(' ');
  LDA #$20
  JSR OUT
;822: X = mnem + mnem + mnem + mnem;
  LDA MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  TAX
;823: do {
T_00CE
;824: out(mnems[X]);
  LDA MNEMS,X
  JSR OUT
;825: X++;
  INX
;826: } while (mnems[X]);
C_00CE
  LDA MNEMS,X
  BNE T_00CE
X_00CE
;827: }
  RTS
;830: void putop() {
PUTOP
;831: putmne(A);
  JSR PUTMNE
;832: out(' ');
  LDA #$20
  JSR OUT
;833: }
  RTS
;836: void emit() {
EMIT
;837: putmne(A);
  JSR PUTMNE
;838: goto outeol;
  JMP OUTEOL
;839: }
;842: void pusha() {
PUSHA
;843: emit(#OPHA);
  LDA #$25
  JSR EMIT
;844: }
  RTS
;847: void pulla() {
PULLA
;848: emit(#OPLA);
  LDA #$21
  JSR EMIT
;849: }
  RTS
;852: void copyto() {
COPYTO
;853: emit(A - #KX + #OTAX);
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;854: }
  RTS
;857: void putnam() {
PUTNAM
;858: point();
  JSR POINT
;859: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
  LDA #$02
  TAX
L_00CF
  TXA
  CMP #$08
  BCS F_00CF
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00CF
F_00CF
  JMP X_00CF
C_00CF
  INX
  JMP L_00CF
T_00CF
  JSR OUT
  JMP C_00CF
X_00CF
;860: }
  RTS
;863: void putsym() {
PUTSYM
;864: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;865: }
  RTS
;868: void onsym() {
ONSYM
;869: putop(A);
  JSR PUTOP
;870: putsym();
  JSR PUTSYM
;871: putwrt();
  JSR PUTWRT
;872: goto outeol;
  JMP OUTEOL
;873: }
;876: void symlab() {
SYMLAB
;877: putsym();
  JSR PUTSYM
;878: reach = 1;
  LDA #$01
  STA REACH
;879: goto outeol;
  JMP OUTEOL
;880: }
;883: void putequ() {
PUTEQU
;884: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;885: goto equals;
  JMP EQUALS
;886: }
;889: void equals() {
EQUALS
;890: outs("  EQU ");
  LDY #>S_00D0
  LDX #<S_00D0
  JSR OUTS
;891: }
  RTS
;894: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;895: out('$');
  LDA #$24
  JSR OUT
;896: if (i) outhex(i);
  LDA I
  BEQ F_00D1
  LDA I
  JSR OUTHEX
F_00D1
;897: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;898: }
  RTS
;901: void hexlin() {
HEXLIN
;902: puthex();
  JSR PUTHEX
;903: goto outeol;
  JMP OUTEOL
;904: }
;907: void allot() {
ALLOT
;908: puthex();
  JSR PUTHEX
;909: outs(" ;");
  LDY #>S_00D2
  LDX #<S_00D2
  JSR OUTS
;910: room(nvalue);
  LDA NVALUE
  JSR ROOM
;911: }
  RTS
;914: void room(datum) {
ROOM
  STA DATUM
;915: outs("  DS ");
  LDY #>S_00D3
  LDX #<S_00D3
  JSR OUTS
;916: datum++;
  INC DATUM
;917: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00D4
  LDA #$00
  JMP X_00D4
F_00D4
  LDA #$01
X_00D4
  STA I
;918: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;919: goto outeol;
  JMP OUTEOL
;920: }
;923: void putdc() {
PUTDC
;924: reach = 1;
  LDA #$01
  STA REACH
;925: outs("  DC ");
  LDY #>S_00D5
  LDX #<S_00D5
  JSR OUTS
;926: }
  RTS
;929: void unquot() {
UNQUOT
;930: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00D6
  LDA #$22
  JSR OUT
F_00D6
;931: inquot = 0;
  LDA #$00
  STA INQUOT
;932: }
  RTS
;936: char plain() {
PLAIN
;937: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00D7
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00D7
  LDA DATUM
  CMP #$22
  BEQ F_00D7
  CMP #$5C
  BEQ F_00D7
  CMP #$2A
  BEQ F_00D7
  LDA #$01
  RTS
F_00D7
;938: return 0;
  LDA #$00
  RTS
;939: }
;942: void dcbyte(datum) {
DCBYTE
  STA DATUM
;943: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00D8
  JSR DCEND
F_00D8
;944: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00D9
  JSR PUTDC
  JMP X_00D9
F_00D9
;945: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00DA
  JSR PLAIN
  ORA #$00
  BNE F_00DA
T_00DA
;946: unquot();
  JSR UNQUOT
;947: out(',');
  LDA #$2C
  JSR OUT
;948: }
F_00DA
X_00D9
;949: dcfill++;
  INC DCFILL
;950: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00DB
;951: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00DC
  LDA #$22
  JSR OUT
F_00DC
;952: inquot = 1;
  LDA #$01
  STA INQUOT
;953: out(datum);
  LDA DATUM
  JSR OUT
;954: } else puthex(datum, 0);
  JMP X_00DB
F_00DB
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00DB
;955: }
  RTS
;958: void dcend() {
DCEND
;959: unquot();
  JSR UNQUOT
;960: outeol();
  JSR OUTEOL
;961: dcfill = 0;
  LDA #$00
  STA DCFILL
;962: }
  RTS
;966: zeropage char nextlo, nexthi;   // the walk's next entry
NEXTLO  EQU $D1 ;  DS 1
NEXTHI  EQU $D2 ;  DS 1
;967: char origin;                    // the number of the file of the entry in hand
;968: char fillo, filhi;              // the chain of source files
;972: char walk() {
WALK
;973: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00DD
  LDA NEXTHI
  CMP ALTHI
  BNE F_00DD
  LDA #$00
  RTS
F_00DD
;974: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;975: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;976: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;977: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;978: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;979: step(#EMORE);
  LDA #$0B
  JSR STEP
;980: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00DE
  LDA #$03
  JSR STEP
F_00DE
;981: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00DF
;982: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;983: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;984: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;985: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;986: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;987: step(4);
  LDA #$04
  JSR STEP
;988: }
F_00DF
;989: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;990: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00E0
;991: step(nvalue);
  LDA NVALUE
  JSR STEP
;992: step(1);
  LDA #$01
  JSR STEP
;993: }
F_00E0
;994: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;995: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;996: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;997: return 1;
  LDA #$01
  RTS
;998: }
;1001: void enrol() {
ENROL
;1002: name[0] = fileno;
  LDA FILENO
  STA NAME
;1003: linklo = fillo;
  LDA FILLO
  STA LINKLO
;1004: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;1005: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1006: i = 0;
  LDA #$00
  STA I
;1007: do {
T_00E1
;1008: append(innam[i]);
  LDX I
  LDA INNAM,X
  JSR APPEND
;1009: i++;
  INC I
;1010: } while (i < 16);
C_00E1
  LDA I
  CMP #$10
  BCC T_00E1
X_00E1
;1011: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;1012: fillo = newlo;
  LDA NEWLO
  STA FILLO
;1013: filhi = newhi;
  LDA NEWHI
  STA FILHI
;1014: }
  RTS
;1017: void blame() {
BLAME
;1018: rename();
  JSR RENAME
;1019: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;1020: while (peek(#ENAME) <> origin) {
C_00E2
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_00E2
  JMP X_00E2
T_00E2
;1021: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;1022: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;1023: ptrlo = i;
  LDA I
  STA PTRLO
;1024: }
  JMP C_00E2
X_00E2
;1025: step(#EMORE);
  LDA #$0B
  JSR STEP
;1026: fileat();
  JSR FILEAT
;1027: place = #ATNAME;
  LDA #$03
  STA PLACE
;1028: }
  RTS
;1032: char donelo, donehi;  // the first entry that has not been laid out
;1033: char padded;          // how many empty bytes end the program
;1034: char ram;             // whether there is a rambase
;1035: char baslo, bashi;    // that address
;1036: char ramlo, ramhi;    // the next free one
;1037: char ramend;          // whether that has gone past $FFFF
;1038: char split;           // whether there is a writebase
;1039: char wbaslo, wbashi;  // that address
;1042: char inram(i) {
INRAM
  STA I
;1043: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
  LDA I
  AND #$01
  CMP #$00
  BNE F_00E3
  LDA I
  AND #$04
  CMP #$00
  BNE F_00E3
  LDA I
  AND #$02
  BEQ F_00E3
  LDA RAM
  RTS
F_00E3
;1044: return 0;
  LDA #$00
  RTS
;1045: }
;1048: char twofac() {
TWOFAC
;1049: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00E4
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00E4
;1050: }
  RTS
;1053: void putwrt() {
PUTWRT
;1054: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_00E5
  JSR TWOFAC
  ORA #$00
  BNE F_00E5
T_00E5
  RTS
F_00E5
;1055: out('-');
  LDA #$2D
  JSR OUT
;1056: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;1057: out('+');
  LDA #$2B
  JSR OUT
;1058: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;1059: }
  RTS
;1062: void rampas(i) {
RAMPAS
  STA I
;1063: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;1064: if (A >= i) return;
  CMP I
  BCC F_00E6
  RTS
F_00E6
;1065: ramhi++;
  INC RAMHI
;1066: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00E7
  INC RAMEND
F_00E7
;1067: }
  RTS
;1070: void atram() {
ATRAM
;1071: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_00E8
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_00E8
;1072: putsym();
  JSR PUTSYM
;1073: equals();
  JSR EQUALS
;1074: allot(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR ALLOT
;1075: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;1076: if (ramend) {
  LDA RAMEND
  BEQ F_00E9
;1077: blame();
  JSR BLAME
;1078: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;1079: }
F_00E9
;1080: rampas(1);
  LDA #$01
  JSR RAMPAS
;1081: }
  RTS
;1084: void athere() {
ATHERE
;1085: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_00EA
  LDY #>S_00EB
  LDX #<S_00EB
  JSR OUTLN
F_00EA
;1086: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;1087: symlab();
  JSR SYMLAB
;1088: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;1089: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_00EC
;1090: room(nvalue);
  LDA NVALUE
  JSR ROOM
;1091: return;
  RTS
;1092: }
F_00EC
;1093: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;1094: do {
T_00ED
;1095: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;1096: step(1);
  LDA #$01
  JSR STEP
;1097: nvalue--;
  DEC NVALUE
;1098: } while (nvalue <> $FF);
C_00ED
  LDA NVALUE
  CMP #$FF
  BNE T_00ED
X_00ED
;1099: goto dcend;
  JMP DCEND
;1100: }
;1103: void layout() {
LAYOUT
;1104: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;1105: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;1106: while (walk()) {
C_00EE
  JSR WALK
  ORA #$00
  BNE T_00EE
  JMP X_00EE
T_00EE
;1107: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_00EF
  JMP C_00EE
F_00EF
;1108: outs(";#at ");
  LDY #>S_00F0
  LDX #<S_00F0
  JSR OUTS
;1109: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;1110: out(' ');
  LDA #$20
  JSR OUT
;1111: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;1112: outeol();
  JSR OUTEOL
;1113: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_00F1
  JSR ATRAM
  JMP X_00F1
F_00F1
  JSR ATHERE
X_00F1
;1114: }
  JMP C_00EE
X_00EE
;1115: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;1116: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;1117: }
  RTS
;1125: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;1127: zeropage char level;                    // the innermost frame
LEVEL  EQU $D3 ;  DS 1
;1128: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $D4 ;  DS 1
SERHI  EQU $D5 ;  DS 1
;1129: char label = "L_0000";                  // the label that was spelled last
;1130: const char hexits = "0123456789ABCDEF"; // the digits of its number
;1133: void fresh() {
FRESH
;1134: serlo++;
  INC SERLO
;1135: if (!serlo) serhi++;
  LDA SERLO
  BNE F_00F2
  INC SERHI
F_00F2
;1136: }
  RTS
;1139: void retest() {
RETEST
;1140: fresh();
  JSR FRESH
;1141: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;1142: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;1143: }
  RTS
;1146: void begin(i) {
BEGIN
  STA I
;1147: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_00F3
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00F3
;1148: level++;
  INC LEVEL
;1149: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;1150: noflow();
  JSR NOFLOW
;1151: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_00F4
;1152: retest();
  JSR RETEST
;1153: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1154: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1155: } else {
  JMP X_00F4
F_00F4
;1156: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1157: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1158: }
X_00F4
;1159: }
  RTS
;1162: void recall() {
RECALL
;1163: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;1164: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;1165: }
  RTS
;1168: void digits(i) {
DIGITS
  STA I
;1169: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;1170: X = A;
  TAX
;1171: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1172: Y++;
  INY
;1173: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;1174: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1175: }
  RTS
;1178: void spell() {
SPELL
;1179: label[0] = A;
  STA LABEL
;1180: select (A) {
;1181: case 'T', 'F':
  CMP #$54
  BEQ T_00F6
  CMP #$46
  BEQ T_00F6
  JMP F_00F6
T_00F6
;1182: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00F5
F_00F6
;1183: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00F7
  CMP #$43
  BEQ T_00F7
  CMP #$4C
  BEQ T_00F7
  JMP F_00F7
T_00F7
;1184: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00F5
F_00F7
;1185: default:
;1186: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1187: }
X_00F5
;1188: pop i;
  PLA
  STA I
;1189: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1190: pop i;
  PLA
  STA I
;1191: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1192: }
  RTS
;1195: void loose(i) {
LOOSE
  STA I
;1196: fresh();
  JSR FRESH
;1197: spell(i);
  LDA I
  JSR SPELL
;1198: }
  RTS
;1201: void onlab() {
ONLAB
;1202: putop(A);
  JSR PUTOP
;1203: goto putlab;
  JMP PUTLAB
;1204: }
;1207: void putlab() {
PUTLAB
;1208: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1209: }
  RTS
;1212: void branch(mnem) {
BRANCH
  STA MNEM
;1213: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1214: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1215: goto depart;
  JMP DEPART
;1216: }
;1219: void jump(i) {
JUMP
  STA I
;1220: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_00F8
  LDA #$28
  LDY I
  JSR BRANCH
F_00F8
;1221: }
  RTS
;1224: void define() {
DEFINE
;1225: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1226: putlab();
  JSR PUTLAB
;1227: arrive();
  JSR ARRIVE
;1228: reach = 1;
  LDA #$01
  STA REACH
;1229: }
  RTS
;1232: char around(i) {
AROUND
  STA I
;1233: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_00F9
  TXA
  BEQ F_00F9
  LDA FKIND,X
  CMP I
  BCC T_00F9
F_00F9
  JMP X_00F9
C_00F9
  DEX
  JMP L_00F9
T_00F9
  JMP C_00F9
X_00F9
;1234: return X;
  TXA
  RTS
;1235: }
;1238: void beglab() {
BEGLAB
;1239: begin(A);
  JSR BEGIN
;1240: goto advanc;
  JMP ADVANC
;1241: }
;1244: void endlab() {
ENDLAB
;1245: define('X');
  LDA #$58
  JSR DEFINE
;1246: level--;
  DEC LEVEL
;1247: }
  RTS
;1258: #define LOSTA  $10   // A is lost
LOSTA  EQU $10
;1259: #define LOSTX  $20   // X is lost
LOSTX  EQU $20
;1260: #define INTACT $01   // for stale: the function has had no call and no load
INTACT  EQU $01
;1261: #define ALLOFA $11   // A is watched, or lost
ALLOFA  EQU $11
;1263: zeropage char regs;    // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $D6 ;  DS 1
;1264: zeropage char stale;   // the lost bits of those loaded since a list of arguments began
STALE  EQU $D7 ;  DS 1
;1265: zeropage char reads;   // the lost bits of those read since the head of a loop began
READS  EQU $D8 ;  DS 1
;1266: zeropage char peeks;   // the watched bits of those that a function reads or may hand on
PEEKS  EQU $D9 ;  DS 1
;1269: const char watchs = {0, $01, $02, $04};
;1270: const char losts = {0, #LOSTA, #LOSTX, $40};
;1273: void unset() {
UNSET
;1274: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1275: }
  RTS
;1278: void given() {
GIVEN
;1279: X = A;
  TAX
;1280: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1281: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1282: }
  RTS
;1285: void spoil() {
SPOIL
;1286: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_00FA
  LDA #$11
  JSR UNSET
F_00FA
;1287: if (mnem < #OTAX or A > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_00FB
  CMP #$21
  BCC F_00FB
  BEQ F_00FB
T_00FB
  RTS
F_00FB
;1288: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_00FC
  LDA #$01
  JMP X_00FC
F_00FC
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_00FC
  TAX
;1289: stale = stale | losts[X];
  LDA STALE
  ORA LOSTS,X
  STA STALE
;1290: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_00FD
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_00FD
;1291: }
  RTS
;1294: void resta() {
RESTA
;1295: pulla();
  JSR PULLA
;1296: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1297: }
  RTS
;1300: void rname() {
RNAME
;1301: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_00FE
  LDA #$41
  JMP X_00FE
F_00FE
  SEC
  SBC #$02
  CLC
  ADC #$58
X_00FE
  STA NAME
;1302: name[1] = 0;
  LDA #$00
  STA NAME+1
;1303: }
  RTS
;1306: void isread(i) {
ISREAD
  STA I
;1307: peeks = peeks | watchs[i];
  LDA PEEKS
  LDX I
  ORA WATCHS,X
  STA PEEKS
;1308: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_00FF
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_00FF
;1309: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_0100
;1310: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_0101
  LDA #$11
  JSR UNSET
F_0101
;1311: return;
  RTS
;1312: }
F_0100
;1313: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1314: rname(i);
  LDA I
  JSR RNAME
;1315: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1316: }
  RTS
;1319: void handed() {
HANDED
;1320: peeks = peeks | watchs[#KA];
  LDA PEEKS
  ORA WATCHS+1
  STA PEEKS
;1321: }
  RTS
;1324: void noflow() {
NOFLOW
;1325: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1326: atexit[X] = A;
  STA ATEXIT,X
;1327: }
  RTS
;1330: void depart() {
DEPART
;1331: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_0102
  RTS
F_0102
;1332: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_0103
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_0103
F_0103
;1333: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_0104
  CMP #$43
  BNE F_0104
T_0104
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_0104
X_0103
;1334: }
  RTS
;1337: void arrive() {
ARRIVE
;1338: if (!reach) regs = 0;
  LDA REACH
  BNE F_0105
  LDA #$00
  STA REGS
F_0105
;1339: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_0106
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_0106
F_0106
;1340: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_0107
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_0107
X_0106
;1341: }
  RTS
;1344: void cycled() {
CYCLED
;1345: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_0108
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_0108
;1346: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_0109
  LDA #$02
  JSR RNAME
  JMP X_0109
F_0109
  LDA #$03
  JSR RNAME
X_0109
;1347: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1348: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1349: }
F_0108
;1350: }
  RTS
;1358: #define INA    $01   // a byte in A
INA  EQU $01
;1359: #define INY    $02
INY  EQU $02
;1360: #define INX    $04
INX  EQU $04
;1361: #define INYX   $06
INYX  EQU $06
;1362: #define INALL  $07
INALL  EQU $07
;1363: #define PAIR   $08   // Y and X are one value
PAIR  EQU $08
;1364: #define MORE   $10   // further registers may count
MORE  EQU $10
;1365: #define ADDRES $0E   // an address
ADDRES  EQU $0E
;1366: #define WIDENS $1E   // an int, to which a byte is widened
WIDENS  EQU $1E
;1367: #define TAKES  $1F   // all of those: a byte, and then an int
TAKES  EQU $1F
;1368: #define NOBYTE $20   // the result is an int and no byte
NOBYTE  EQU $20
;1369: #define NOINT  $40   // it is a byte and no int
NOINT  EQU $40
;1370: #define ANYRES $9F   // all but those two
ANYRES  EQU $9F
;1371: #define SIGNED $80   // the signature is known
SIGNED  EQU $80
;1373: zeropage char wanted;   // the signature of the innermost call, or of a declaration
WANTED  EQU $DA ;  DS 1
;1374: zeropage char passed;   // the arguments of that call
PASSED  EQU $DB ;  DS 1
;1375: char lacks;             // the registers that they leave out
;1376: char fnclo, fnchi;      // the entry of the function being defined, if fnchi is not 0
;1379: void sign(i) {
SIGN
  STA I
;1380: valof();
  JSR VALOF
;1381: poke(i, #EVALUE);
  LDA I
  LDY #$0A
  JSR POKE
;1382: }
  RTS
;1386: char misfit(i) {
MISFIT
  STA I
;1387: if (valof():-) return A & i;
  JSR VALOF
  ORA #$00
  BPL F_010A
  AND I
  RTS
F_010A
;1388: sign(A | i);
  ORA I
  JSR SIGN
;1389: return 0;
  LDA #$00
  RTS
;1390: }
;1393: void asbyte() {
ASBYTE
;1394: if (!misfit(#NOBYTE)) return;
  LDA #$20
  JSR MISFIT
  ORA #$00
  BNE F_010B
  RTS
F_010B
;1395: warnsy(); inline "~ returns an int, not a byte";
  JSR WARNSY
  DC "~ returns an int, not a byte",$00
;1396: }
  RTS
;1399: void asint() {
ASINT
;1400: if (!misfit(#NOINT)) return;
  LDA #$40
  JSR MISFIT
  ORA #$00
  BNE F_010C
  RTS
F_010C
;1401: warnsy(); inline "~ returns a byte, not an int";
  JSR WARNSY
  DC "~ returns a byte, not an int",$00
;1402: }
  RTS
;1406: char handon() {
HANDON
;1407: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_010D
;1408: if (A & #NOBYTE) return #WIDENS;
  AND #$20
  BEQ F_010E
  LDA #$1E
  RTS
F_010E
;1409: if (valof() & #NOINT) return #INA | #INY | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_010F
  LDA #$01
  ORA #$02
  ORA #$10
  RTS
F_010F
;1410: }
F_010D
;1411: return #INALL | #MORE;
  LDA #$07
  ORA #$10
  RTS
;1412: }
;1415: void fits(passed) {
FITS
  STA PASSED
;1416: lacks = passed ^ #INALL & wanted & #INALL;
  LDA PASSED
  EOR #$07
  AND WANTED
  AND #$07
  STA LACKS
;1417: if (wanted & #INX or wanted | passed & #MORE) i = 0;
  LDA WANTED
  AND #$04
  BNE T_0110
  LDA WANTED
  ORA PASSED
  AND #$10
  BEQ F_0110
T_0110
  LDA #$00
  STA I
  JMP X_0110
F_0110
;1418: else if (wanted & #INALL) i = wanted ^ #INYX & passed & #INYX;
  LDA WANTED
  AND #$07
  BEQ F_0111
  LDA WANTED
  EOR #$06
  AND PASSED
  AND #$06
  STA I
  JMP X_0110
F_0111
;1419: else i = passed;
  LDA PASSED
  STA I
X_0110
;1420: if (!lacks | i) return;
  LDA LACKS
  ORA I
  BNE F_0112
  RTS
F_0112
;1421: if (passed & #PAIR and wanted & #PAIR = 0 and wanted & #INALL) {
  LDA PASSED
  AND #$08
  BEQ F_0113
  LDA WANTED
  AND #$08
  CMP #$00
  BNE F_0113
  LDA WANTED
  AND #$07
  BEQ F_0113
;1422: warnsy(); inline "~ wants a byte here, not two";
  JSR WARNSY
  DC "~ wants a byte here, not two",$00
;1423: } else if (lacks & #INX and wanted & #PAIR) {
  JMP X_0113
F_0113
  LDA LACKS
  AND #$04
  BEQ F_0114
  LDA WANTED
  AND #$08
  BEQ F_0114
;1424: warnsy(); inline "~ wants an int or an address here";
  JSR WARNSY
  DC "~ wants an int or an address her"
  DC "e",$00
;1425: } else if (lacks) {
  JMP X_0113
F_0114
  LDA LACKS
  BEQ F_0115
;1426: warnsy(); inline "too few arguments for ~";
  JSR WARNSY
  DC "too few arguments for ~",$00
;1427: } else {
  JMP X_0113
F_0115
;1428: warnsy(); inline "too many arguments for ~";
  JSR WARNSY
  DC "too many arguments for ~",$00
;1429: }
X_0113
;1430: }
  RTS
;1434: void signit() {
SIGNIT
;1435: if (kind <> #CODE) return;
  LDA KIND
  CMP #$07
  BEQ F_0116
  RTS
F_0116
;1436: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_0117
;1437: if (A & #TAKES <> #MORE) return;
  AND #$1F
  CMP #$10
  BEQ F_0118
  RTS
F_0118
;1438: } else if (A & wanted) {
  JMP X_0117
F_0117
  AND WANTED
  BEQ F_0119
;1439: warnsy(); inline "an earlier call of ~ does not fit this";
  JSR WARNSY
  DC "an earlier call of ~ does not fi"
  DC "t this",$00
;1440: }
F_0119
X_0117
;1441: sign(wanted | #SIGNED);
  LDA WANTED
  ORA #$80
  JSR SIGN
;1442: }
  RTS
;1447: void signat() {
SIGNAT
;1448: nextch();
  JSR NEXTCH
;1449: nextch();
  JSR NEXTCH
;1450: nextch();
  JSR NEXTCH
;1451: passed = #INA;
  LDA #$01
  STA PASSED
;1452: do {
T_011A
;1453: advanc();
  JSR ADVANC
;1454: select (token) {
  LDA TOKEN
;1455: case #KCHAR: wanted = wanted | passed;
  CMP #$18
  BEQ T_011C
  JMP F_011C
T_011C
  LDA WANTED
  ORA PASSED
  STA WANTED
  JMP X_011B
F_011C
;1456: case #KINT: wanted = wanted | #WIDENS;
  CMP #$1A
  BEQ T_011D
  JMP F_011D
T_011D
  LDA WANTED
  ORA #$1E
  STA WANTED
  JMP X_011B
F_011D
;1457: case '&': wanted = wanted | #ADDRES;
  CMP #$26
  BEQ T_011E
  JMP F_011E
T_011E
  LDA WANTED
  ORA #$0E
  STA WANTED
  JMP X_011B
F_011E
;1458: case '.', #KVOID:
  CMP #$2E
  BEQ T_011F
  CMP #$19
  BEQ T_011F
  JMP F_011F
T_011F
  JMP X_011B
F_011F
;1459: default: notype();
  JSR NOTYPE
;1460: }
X_011B
;1461: passed<<;
  ASL PASSED
;1462: advanc();
  JSR ADVANC
;1463: } while (token = ',');
C_011A
  LDA TOKEN
  CMP #$2C
  BEQ T_011A
X_011A
;1464: if (accept('-')) {
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0120
;1465: expect('>');
  LDA #$3E
  JSR EXPECT
;1466: if (!accept(#KINT)) notype();
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BNE F_0121
  JSR NOTYPE
F_0121
;1467: wanted = #NOINT ^ $FF & wanted;
  LDA #$40
  EOR #$FF
  AND WANTED
  STA WANTED
;1468: }
F_0120
;1469: if (token <> '*' or !skip('/')) notype();
  LDA TOKEN
  CMP #$2A
  BNE T_0122
  LDA #$2F
  JSR SKIP
  ORA #$00
  BNE F_0122
T_0122
  JSR NOTYPE
F_0122
;1470: }
  RTS
;1475: void review() {
REVIEW
;1476: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1477: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1478: while (walk()) {
C_0123
  JSR WALK
  ORA #$00
  BNE T_0123
  JMP X_0123
T_0123
;1479: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_0124
  LDA NFLAGS
  AND #$20
  BEQ F_0124
T_0124
  JMP C_0123
F_0124
;1480: blame();
  JSR BLAME
;1481: if (!sifted()) {
  JSR SIFTED
  ORA #$00
  BNE F_0125
;1482: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_0126
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_0126
F_0126
;1483: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_0126
;1484: }
F_0125
;1485: if (kind = #CODE and nflags & #DIGS) dig();
  LDA KIND
  CMP #$07
  BNE F_0127
  LDA NFLAGS
  AND #$10
  BEQ F_0127
  JSR DIG
F_0127
;1486: }
  JMP C_0123
X_0123
;1487: }
  RTS
;1491: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $DC ;  DS 1
OPHI  EQU $DD ;  DS 1
;1492: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $DE ;  DS 1
;1493: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $DF ;  DS 1
;1494: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $E0 ;  DS 1
;1495: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $E1 ;  DS 1
;1496: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $E2 ;  DS 1
IDXHI  EQU $E3 ;  DS 1
;1497: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $E4 ;  DS 1
;1498: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1500: zeropage char shelf;   // how many bytes of stowed are taken
SHELF  EQU $E5 ;  DS 1
;1501: zeropage char held;    // the register that holding.c02 has yet to save, or 0
HELD  EQU $E6 ;  DS 1
;1504: void setlit(opval) {
SETLIT
  STA OPVAL
;1505: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1506: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1507: }
  RTS
;1510: void setvar() {
SETVAR
;1511: setlit(0);
  LDA #$00
  JSR SETLIT
;1512: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1513: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1514: opkind = kind;
  LDA KIND
  STA OPKIND
;1515: }
  RTS
;1518: void setreg() {
SETREG
;1519: setlit(A);
  JSR SETLIT
;1520: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1521: }
  RTS
;1524: char isreg() {
ISREG
;1525: if (A = opval and opkind = #REGSTR) return;
  CMP OPVAL
  BNE F_0128
  LDA OPKIND
  CMP #$08
  BNE F_0128
  RTS
F_0128
;1526: return 0;
  LDA #$00
  RTS
;1527: }
;1530: char stowat() {
STOWAT
;1531: Y = A;
  TAY
;1532: X = 8;
  LDA #$08
  TAX
;1533: do {
T_0129
;1534: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1535: Y++;
  INY
;1536: X--;
  DEX
;1537: } while (X:+);
C_0129
  TXA
  BPL T_0129
X_0129
;1538: return Y;
  TYA
  RTS
;1539: }
;1542: void fetch() {
FETCH
;1543: Y = A;
  TAY
;1544: X = 8;
  LDA #$08
  TAX
;1545: do {
T_012A
;1546: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1547: Y++;
  INY
;1548: X--;
  DEX
;1549: } while (X:+);
C_012A
  TXA
  BPL T_012A
X_012A
;1550: }
  RTS
;1553: void stow() {
STOW
;1554: shelf = stowat(shelf);
  LDA SHELF
  JSR STOWAT
  STA SHELF
;1555: }
  RTS
;1558: void unstow() {
UNSTOW
;1559: shelf = shelf - 9;
  LDA SHELF
  SEC
  SBC #$09
  STA SHELF
;1560: goto fetch;
  JMP FETCH
;1561: }
;1564: char iswide() {
ISWIDE
;1565: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_012B
  LDA #$01
  RTS
F_012B
;1566: return 0;
  LDA #$00
  RTS
;1567: }
;1570: void pick(i) {
PICK
  STA I
;1571: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_012C
;1572: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_012D
  INC OPVAL
F_012D
;1573: } else if (ophi) opform = i;
  JMP X_012C
F_012C
  LDA OPHI
  BEQ F_012E
  LDA I
  STA OPFORM
  JMP X_012C
F_012E
;1574: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_012F
  LDA OPLO
  STA OPVAL
F_012F
X_012C
;1575: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1576: }
  RTS
;1579: void putref(datum) {
PUTREF
  STA DATUM
;1580: if (!Y) {
  TYA
  BNE F_0130
;1581: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1582: return;
  RTS
;1583: }
F_0130
;1584: putnam();
  JSR PUTNAM
;1585: if (!datum) return;
  LDA DATUM
  BNE F_0131
  RTS
F_0131
;1586: out('+');
  LDA #$2B
  JSR OUT
;1587: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1588: }
  RTS
;1591: void putopd() {
PUTOPD
;1592: if (opform and A <> '(') out(opform);
  LDA OPFORM
  BEQ F_0132
  CMP #$28
  BEQ F_0132
  LDA OPFORM
  JSR OUT
F_0132
;1593: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0133
  LDA OPFORM
  BEQ F_0133
  LDA OPVAL
  BEQ F_0133
T_0133
;1594: out('(');
  LDA #$28
  JSR OUT
;1595: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1596: out(')');
  LDA #$29
  JSR OUT
;1597: } else putref(opval, ophi, oplo);
  JMP X_0133
F_0133
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0133
;1598: }
  RTS
;1601: void puthlf(i) {
PUTHLF
  STA I
;1602: stow();
  JSR STOW
;1603: pick(i);
  LDA I
  JSR PICK
;1604: putopd();
  JSR PUTOPD
;1605: goto unstow;
  JMP UNSTOW
;1606: }
;1609: char idxreg() {
IDXREG
;1610: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_0134
  LDA #$03
  RTS
F_0134
;1611: return #KX;
  LDA #$02
  RTS
;1612: }
;1615: void toidx() {
TOIDX
;1616: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0135
  JSR SAVE
F_0135
;1617: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1618: copyto(opidx);
  LDA OPIDX
  JSR COPYTO
;1619: }
  RTS
;1622: void index() {
INDEX
;1623: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_0136
  JMP TOIDX
F_0136
;1624: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0137
  RTS
F_0137
;1625: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0138
  JSR SAVE
F_0138
;1626: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1627: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1628: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_0139
  LDA #$23
  JSR OUT
F_0139
;1629: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1630: goto outeol;
  JMP OUTEOL
;1631: }
;1634: void apply() {
APPLY
;1635: push A;
  PHA
;1636: index();
  JSR INDEX
;1637: pop mnem;
  PLA
  STA MNEM
;1638: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1639: if (!ophi or opform = '<' or A = '>') out('#');
  LDA OPHI
  BEQ T_013A
  LDA OPFORM
  CMP #$3C
  BEQ T_013A
  CMP #$3E
  BNE F_013A
T_013A
  LDA #$23
  JSR OUT
F_013A
;1640: putopd();
  JSR PUTOPD
;1641: putwrt();
  JSR PUTWRT
;1642: if (opidx) {
  LDA OPIDX
  BEQ F_013B
;1643: out(',');
  LDA #$2C
  JSR OUT
;1644: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1645: }
F_013B
;1646: goto outeol;
  JMP OUTEOL
;1647: }
;1650: void storea() {
STOREA
;1651: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1652: }
  RTS
;1655: void lohalf() {
LOHALF
;1656: half(A, '<');
  LDY #$3C
  JSR HALF
;1657: }
  RTS
;1660: void hihalf() {
HIHALF
;1661: half(A, '>');
  LDY #$3E
  JSR HALF
;1662: }
  RTS
;1665: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1666: stow();
  JSR STOW
;1667: pick(i);
  LDA I
  JSR PICK
;1668: apply(mnem);
  LDA MNEM
  JSR APPLY
;1669: goto unstow;
  JMP UNSTOW
;1670: }
;1673: char byy() {
BYY
;1674: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_013C
  LDA OPFORM
  CMP #$28
  BNE F_013C
T_013C
  LDA #$01
  RTS
F_013C
;1675: return 0;
  LDA #$00
  RTS
;1676: }
;1679: void unnamd() {
UNNAMD
;1680: loose(A);
  JSR LOOSE
;1681: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1682: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1683: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1684: }
  RTS
;1694: zeropage char saved;       // whether the held register has been saved
SAVED  EQU $E7 ;  DS 1
;1695: zeropage char kept;        // how many saved bytes the statement has
KEPT  EQU $E8 ;  DS 1
;1696: zeropage char keptat;      // the one of them in hand
KEPTAT  EQU $E9 ;  DS 1
;1697: zeropage char pushed;      // how many more bytes the function's text has pushed than popped
PUSHED  EQU $EA ;  DS 1
;1698: char leaks;                // whether it cannot be SEALED
;1699: char burlo, burhi;         // the last code for which a saved byte went on the stack, if any
;1700: zeropage char dug;         // whether code that digs has come since the first
DUG  EQU $EB ;  DS 1
;1703: void stash() {
STASH
;1704: push A;
  PHA
;1705: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1706: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1707: pop i;
  PLA
  STA I
;1708: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1709: }
  RTS
;1712: void byname() {
BYNAME
;1713: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1714: idxlo = symlo;
  LDA SYMLO
  STA IDXLO
;1715: idxhi = symhi;
  LDA SYMHI
  STA IDXHI
;1716: idxval = 0;
  LDA #$00
  STA IDXVAL
;1717: }
  RTS
;1720: void hold() {
HOLD
;1721: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_013D
  LDA #$00
  JMP X_013D
F_013D
  LDA OPIDX
X_013D
  STA HELD
;1722: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_013E
  JSR SAVE
F_013E
;1723: }
  RTS
;1726: void save() {
SAVE
;1727: if (!held) return;
  LDA HELD
  BNE F_013F
  RTS
F_013F
;1728: stash(held);
  LDA HELD
  JSR STASH
;1729: kptlo[kept] = symlo;
  LDA SYMLO
  LDX KEPT
  STA KPTLO,X
;1730: kpthi[X] = symhi;
  LDA SYMHI
  STA KPTHI,X
;1731: kept++;
  INC KEPT
;1732: saved++;
  INC SAVED
;1733: held = 0;
  LDA #$00
  STA HELD
;1734: }
  RTS
;1737: void tokept() {
TOKEPT
;1738: X = A - 1;
  SEC
  SBC #$01
  TAX
;1739: symlo = kptlo[X];
  LDA KPTLO,X
  STA SYMLO
;1740: symhi = kpthi[X];
  LDA KPTHI,X
  STA SYMHI
;1741: }
  RTS
;1744: void unhold() {
UNHOLD
;1745: held = 0;
  LDA #$00
  STA HELD
;1746: if (!saved) return;
  LDA SAVED
  BNE F_0140
  RTS
F_0140
;1747: saved--;
  DEC SAVED
;1748: tokept(kept);
  LDA KEPT
  JSR TOKEPT
;1749: goto byname;
  JMP BYNAME
;1750: }
;1753: void store() {
STORE
;1754: push opidx;
  LDA OPIDX
  PHA
;1755: unhold();
  JSR UNHOLD
;1756: kept = 0;
  LDA #$00
  STA KEPT
;1757: storea();
  JSR STOREA
;1758: pop i;
  PLA
  STA I
;1759: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_0141
  LDA #$20
  JSR UNSET
F_0141
;1760: }
  RTS
;1763: void guard() {
GUARD
;1764: keptat = 0;
  LDA #$00
  STA KEPTAT
;1765: if (kept and stacks()) {
  LDA KEPT
  BEQ F_0142
  JSR STACKS
  ORA #$00
  BEQ F_0142
;1766: do {
T_0143
;1767: keptat++;
  INC KEPTAT
;1768: shunt(#OPHA);
  LDA #$25
  JSR SHUNT
;1769: } while (keptat < kept);
C_0143
  LDA KEPTAT
  CMP KEPT
  BCC T_0143
X_0143
;1770: }
F_0142
;1771: recall();
  JSR RECALL
;1772: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1773: while (keptat) {
C_0144
  LDA KEPTAT
  BNE T_0144
  JMP X_0144
T_0144
;1774: shunt(#OPLA);
  LDA #$21
  JSR SHUNT
;1775: keptat--;
  DEC KEPTAT
;1776: }
  JMP C_0144
X_0144
;1777: goto recall;
  JMP RECALL
;1778: }
;1781: void enters() {
ENTERS
;1782: needfn();
  JSR NEEDFN
;1783: if (flags() & #INSRC and !A & #SEALED) leaks = 1;
  JSR FLAGS
  AND #$A1
  BEQ F_0145
  AND #$01
  BNE F_0145
  LDA #$01
  STA LEAKS
F_0145
;1784: }
  RTS
;1788: char stacks() {
STACKS
;1789: i = flags();
  JSR FLAGS
  STA I
;1790: if (i & #SEALED) return 0;
  LDA I
  AND #$01
  BEQ F_0146
  LDA #$00
  RTS
F_0146
;1791: if (i & #USED) {
  LDA I
  AND #$20
  BEQ F_0147
;1792: if (!i & #DIGS and !pushed or valof():-) goto bury;
  LDA I
  AND #$10
  BNE F_0148
  LDA PUSHED
  BEQ T_0148
  JSR VALOF
  ORA #$00
  BPL F_0148
T_0148
  JMP BURY
F_0148
;1793: unkept();
  JSR UNKEPT
;1794: } else if (i & #TRACED and !pushed) {
  JMP X_0147
F_0147
  LDA I
  AND #$80
  BEQ F_0149
  LDA PUSHED
  BNE F_0149
;1795: flag(#DIGS);
  LDA #$10
  JSR FLAG
;1796: goto bury;
  JMP BURY
;1797: } else flag(#RELIED);
F_0149
  LDA #$08
  JSR FLAG
X_0147
;1798: return 0;
  LDA #$00
  RTS
;1799: }
;1802: char bury() {
BURY
;1803: burlo = symlo;
  LDA SYMLO
  STA BURLO
;1804: burhi = symhi;
  LDA SYMHI
  STA BURHI
;1805: if (dug) unkept();
  LDA DUG
  BEQ F_014A
  JSR UNKEPT
F_014A
;1806: return 1;
  LDA #$01
  RTS
;1807: }
;1810: void dig() {
DIG
;1811: if (infunc()) flag(#DIGS);
  JSR INFUNC
  ORA #$00
  BEQ F_014B
  LDA #$10
  JSR FLAG
F_014B
;1812: if (dug or !burhi) return;
  LDA DUG
  BNE T_014C
  LDA BURHI
  BNE F_014C
T_014C
  RTS
F_014C
;1813: dug++;
  INC DUG
;1814: symlo = burlo;
  LDA BURLO
  STA SYMLO
;1815: symhi = burhi;
  LDA BURHI
  STA SYMHI
;1816: goto unkept;
  JMP UNKEPT
;1817: }
;1820: void unkept() {
UNKEPT
;1821: warnsy(); inline "a recursion through ~ would lose a target's subscript";
  JSR WARNSY
  DC "a recursion through ~ would lose"
  DC " a target's subscript",$00
;1822: }
  RTS
;1825: void shunt() {
SHUNT
;1826: push A;
  PHA
;1827: tokept(keptat);
  LDA KEPTAT
  JSR TOKEPT
;1828: sign(1);
  LDA #$01
  JSR SIGN
;1829: kind = #INTEGR;
  LDA #$03
  STA KIND
;1830: setvar();
  JSR SETVAR
;1831: hihalf(#OSTA);
  LDA #$12
  JSR HIHALF
;1832: outln("  LDA #L_DIGS");
  LDY #>S_014D
  LDX #<S_014D
  JSR OUTLN
;1833: loose('E');
  LDA #$45
  JSR LOOSE
;1834: onlab(#OBNE);
  LDA #$01
  JSR ONLAB
;1835: pop i;
  PLA
  STA I
;1836: if (i = #OPHA) {
  LDA I
  CMP #$25
  BNE F_014E
;1837: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1838: pusha();
  JSR PUSHA
;1839: } else {
  JMP X_014E
F_014E
;1840: pulla();
  JSR PULLA
;1841: storea();
  JSR STOREA
;1842: }
X_014E
;1843: putlab();
  JSR PUTLAB
;1844: hihalf(#OLDA);
  LDA #$1B
  JSR HIHALF
;1845: }
  RTS
;1848: void eqdigs() {
EQDIGS
;1849: if (!burhi) return;
  LDA BURHI
  BNE F_014F
  RTS
F_014F
;1850: outs("L_DIGS");
  LDY #>S_0150
  LDX #<S_0150
  JSR OUTS
;1851: equals();
  JSR EQUALS
;1852: hexlin(dug, 0);
  LDA DUG
  LDY #$00
  JSR HEXLIN
;1853: }
  RTS
;1857: zeropage char live;     // whether A holds a value that such code must keep
LIVE  EQU $EC ;  DS 1
;1858: zeropage char waitng;   // whether a first argument has yet to be loaded there
WAITNG  EQU $ED ;  DS 1
;1859: char nested;            // how many subscripts are open
;1862: char litral() {
LITRAL
;1863: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_0151
;1864: getnam();
  JSR GETNAM
;1865: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0152
  JSR FAILN
  DC "~ is not a constant",$00
F_0152
;1866: return valof();
  JSR VALOF
  RTS
;1867: }
F_0151
;1868: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_0153
  JMP SIZEOF
F_0153
;1869: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0154
  JMP IDXOF
F_0154
;1870: if (token <> #TNUMBR) { miss(); inline "a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0155
  JSR MISS
  DC "a literal or a constant",$00
F_0155
;1871: nowide();
  JSR NOWIDE
;1872: push numlo;
  LDA NUMLO
  PHA
;1873: advanc();
  JSR ADVANC
;1874: pop .;
  PLA
;1875: }
  RTS
;1878: char atwide() {
ATWIDE
;1879: if (token = '&' or A = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_0156
  CMP #$22
  BNE F_0156
T_0156
  LDA #$01
  RTS
F_0156
;1880: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_0157
  LDA NUMHI
  RTS
F_0157
;1881: return 0;
  LDA #$00
  RTS
;1882: }
;1885: void nowide() {
NOWIDE
;1886: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_0158
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_0158
;1887: }
  RTS
;1890: void narrow() {
NARROW
;1891: select (opkind) {
  LDA OPKIND
;1892: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_015A
  JMP F_015A
T_015A
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_0159
F_015A
;1893: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_015B
  JMP F_015B
T_015B
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_0159
F_015B
;1894: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_015C
  JMP F_015C
T_015C
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_0159
F_015C
;1895: default:
;1896: }
X_0159
;1897: }
  RTS
;1900: void factor() {
FACTOR
;1901: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_015D
  JMP WIDE
F_015D
;1902: select (token) {
  LDA TOKEN
;1903: case #TNAME:
  CMP #$61
  BEQ T_015F
  JMP F_015F
T_015F
;1904: getnam();
  JSR GETNAM
;1905: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0160
  JMP VARBLE
F_0160
;1906: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_015E
F_015F
;1907: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_0161
  CMP #$23
  BEQ T_0161
  CMP #$40
  BEQ T_0161
  CMP #$3F
  BEQ T_0161
  JMP F_0161
T_0161
  JSR LITRAL
  JSR SETLIT
  JMP X_015E
F_0161
;1908: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0162
  CMP #$02
  BEQ T_0162
  CMP #$03
  BEQ T_0162
  JMP F_0162
T_0162
;1909: isread(token);
  LDA TOKEN
  JSR ISREAD
;1910: setreg(token);
  LDA TOKEN
  JSR SETREG
;1911: advanc();
  JSR ADVANC
  JMP X_015E
F_0162
;1912: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_0163
  CMP #$3E
  BEQ T_0163
  JMP F_0163
T_0163
  JMP BYTEOF
F_0163
;1913: case '*': goto deref;
  CMP #$2A
  BEQ T_0164
  JMP F_0164
T_0164
  JMP DEREF
F_0164
;1914: default: miss(); inline "a variable, a literal or a constant";
  JSR MISS
  DC "a variable, a literal or a const"
  DC "ant",$00
;1915: }
X_015E
;1916: }
  RTS
;1919: void term() {
TERM
;1920: nowide();
  JSR NOWIDE
;1921: live = 1;
  LDA #$01
  STA LIVE
;1922: factor();
  JSR FACTOR
;1923: goto asterm;
  JMP ASTERM
;1924: }
;1928: void asterm() {
ASTERM
;1929: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_0165
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_0165
;1930: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_0166
  JMP NARROW
F_0166
;1931: stash(opval);
  LDA OPVAL
  JSR STASH
;1932: setvar();
  JSR SETVAR
;1933: }
  RTS
;1936: void varble() {
VARBLE
;1937: path();
  JSR PATH
;1938: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0167
  RTS
F_0167
;1939: if (opkind = #SIMPLE or A = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_0168
  CMP #$03
  BNE F_0168
T_0168
  JSR FAILN
  DC "~ is not an array",$00
F_0168
;1940: goto subscr;
  JMP SUBSCR
;1941: }
;1944: void deref() {
DEREF
;1945: nxtnam();
  JSR NXTNAM
;1946: needvr();
  JSR NEEDVR
;1947: if (kind <> #INTEGR or flags() & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_0169
  JSR FLAGS
  AND #$02
  BEQ F_0169
T_0169
;1948: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1949: }
F_0169
;1950: if (flags() & #WRAPS) { failn(); inline "the high byte of ~ is not in page zero"; }
  JSR FLAGS
  AND #$10
  BEQ F_016A
  JSR FAILN
  DC "the high byte of ~ is not in pag"
  DC "e zero",$00
F_016A
;1951: setvar();
  JSR SETVAR
;1952: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1953: opform = '(';
  LDA #$28
  STA OPFORM
;1954: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1955: idxhi = 0;
  LDA #$00
  STA IDXHI
;1956: idxval = A;
  STA IDXVAL
;1957: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_016B
  JSR SUBSCR
F_016B
;1958: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_016C
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_016C
;1959: }
  RTS
;1962: void subscr() {
SUBSCR
;1963: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_016D
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_016D
;1964: nested++;
  INC NESTED
;1965: push bound();
  JSR BOUND
  PHA
;1966: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1967: stow();
  JSR STOW
;1968: advanc();
  JSR ADVANC
;1969: push live;
  LDA LIVE
  PHA
;1970: first();
  JSR FIRST
;1971: pop live;
  PLA
  STA LIVE
;1972: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_016E
  LDA OPKIND
  CMP #$07
  BEQ T_016E
  LDA OPIDX
  ORA OPFORM
  BEQ F_016E
T_016E
  JSR RECKON
  JMP X_016E
F_016E
  JSR LONE
X_016E
;1973: nested--;
  DEC NESTED
;1974: pop i;
  PLA
  STA I
;1975: within();
  JSR WITHIN
;1976: expect(']');
  LDA #$5D
  JSR EXPECT
;1977: }
  RTS
;1980: char bound() {
BOUND
;1981: if (kind < #ARRAY or unsizd()) return $FF;
  LDA KIND
  CMP #$04
  BCC T_016F
  JSR UNSIZD
  ORA #$00
  BEQ F_016F
T_016F
  LDA #$FF
  RTS
F_016F
;1982: return valof();
  JSR VALOF
  RTS
;1983: }
;1986: void within() {
WITHIN
;1987: if (!opidx) {
  LDA OPIDX
  BNE F_0170
;1988: if (i < idxval) { warn(#ATTOKN); inline "this subscript is past the end"; }
  LDA I
  CMP IDXVAL
  BCS F_0171
  LDA #$01
  JSR WARN
  DC "this subscript is past the end",$00
F_0171
;1989: return;
  RTS
;1990: }
F_0170
;1991: symlo = oplo;
  LDA OPLO
  STA SYMLO
;1992: symhi = ophi;
  LDA OPHI
  STA SYMHI
;1993: if (flags() & #STORED or !flags() & #WRAPS) return;
  JSR FLAGS
  AND #$02
  BNE T_0172
  JSR FLAGS
  AND #$10
  BNE F_0172
T_0172
  RTS
F_0172
;1994: unflag(#WRAPS);
  LDA #$10
  JSR UNFLAG
;1995: warnsy(); inline "a subscript of ~ may wrap round at $FF or $FFFF";
  JSR WARNSY
  DC "a subscript of ~ may wrap round "
  DC "at $FF or $FFFF",$00
;1996: }
  RTS
;1999: void lone() {
LONE
;2000: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;2001: unstow();
  JSR UNSTOW
;2002: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;2003: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_0173
  LDA IDXVAL
  STA OPIDX
  JMP X_0173
F_0173
;2004: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0174
  LDA #$61
  STA OPIDX
  JMP X_0173
F_0174
;2005: else {
;2006: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;2007: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0175
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0175
;2008: }
X_0173
;2009: }
  RTS
;2012: void reckon() {
RECKON
;2013: if (waitng and opkind = #REGSTR) asterm();
  LDA WAITNG
  BEQ F_0176
  LDA OPKIND
  CMP #$08
  BNE F_0176
  JSR ASTERM
F_0176
;2014: loada();
  JSR LOADA
;2015: if (live) pusha();
  LDA LIVE
  BEQ F_0177
  JSR PUSHA
F_0177
;2016: push live;
  LDA LIVE
  PHA
;2017: load();
  JSR LOAD
;2018: rest();
  JSR REST
;2019: unstow();
  JSR UNSTOW
;2020: toidx();
  JSR TOIDX
;2021: pop live;
  PLA
  STA LIVE
;2022: if (live) resta();
  LDA LIVE
  BEQ F_0178
  JSR RESTA
F_0178
;2023: }
  RTS
;2026: void target() {
TARGET
;2027: needrw();
  JSR NEEDRW
;2028: live = 1;
  LDA #$01
  STA LIVE
;2029: goto varble;
  JMP VARBLE
;2030: }
;2033: void dest() {
DEST
;2034: live = 1;
  LDA #$01
  STA LIVE
;2035: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_0179
  JMP DEREF
F_0179
;2036: getnam();
  JSR GETNAM
;2037: goto target;
  JMP TARGET
;2038: }
;2041: void byteof() {
BYTEOF
;2042: push token;
  LDA TOKEN
  PHA
;2043: advanc();
  JSR ADVANC
;2044: wide();
  JSR WIDE
;2045: pop i;
  PLA
  STA I
;2046: pick(i);
  LDA I
  JSR PICK
;2047: }
  RTS
;2050: void wide() {
WIDE
;2051: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_017A
;2052: getnam();
  JSR GETNAM
;2053: goto widevr;
  JMP WIDEVR
;2054: }
F_017A
;2055: if (token = '&' or A = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_017B
  CMP #$22
  BNE F_017B
T_017B
  JSR ADDRSS
  JMP X_017B
F_017B
  JSR DOUBLE
X_017B
;2056: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;2057: }
  RTS
;2060: void widevr() {
WIDEVR
;2061: path();
  JSR PATH
;2062: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_017C
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_017C
;2063: }
  RTS
;2066: void addrss() {
ADDRSS
;2067: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_017D
;2068: unnamd('S');
  LDA #$53
  JSR UNNAMD
;2069: addtxt();
  JSR ADDTXT
;2070: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;2071: setvar();
  JSR SETVAR
;2072: goto advanc;
  JMP ADVANC
;2073: }
F_017D
;2074: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_017E
  JMP GETADR
F_017E
;2075: getnam();
  JSR GETNAM
;2076: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_017F
  JSR NOTVAR
F_017F
;2077: if (kind = #CODE) setvar(); else path();
  LDA KIND
  CMP #$07
  BNE F_0180
  JSR SETVAR
  JMP X_0180
F_0180
  JSR PATH
X_0180
;2078: }
  RTS
;2081: void double() {
DOUBLE
;2082: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0181
  JMP GETADR
F_0181
;2083: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;2084: }
  RTS
;2087: void getadr() {
GETADR
;2088: if (token <> #TNUMBR) { miss(); inline "an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0182
  JSR MISS
  DC "an address",$00
F_0182
;2089: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;2090: oplo = numhi;
  LDA NUMHI
  STA OPLO
;2091: goto advanc;
  JMP ADVANC
;2092: }
;2096: zeropage char nkind;    // the kind of the variable or member in hand
NKIND  EQU $EE ;  DS 1
;2097: zeropage char type;     // the kind of the variables being declared
TYPE  EQU $EF ;  DS 1
;2098: char tysize;            // their size less one
;2099: char tylo, tyhi;        // and, if they are structs, the chain of their members
;2100: char taglo, taghi;      // the chain of struct types
;2101: char mbrlo, mbrhi;      // its members so far
;2102: zeropage char mbrend;   // the offset of their last byte
MBREND  EQU $F0 ;  DS 1
;2105: void gettyp() {
GETTYP
;2106: tysize = 0;
  LDA #$00
  STA TYSIZE
;2107: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0183
  LDA #$01
  STA TYPE
  JMP X_0183
F_0183
;2108: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0184
;2109: type = #INTEGR;
  LDA #$03
  STA TYPE
;2110: tysize++;
  INC TYSIZE
;2111: } else if (accept(#KSTRCT)) {
  JMP X_0183
F_0184
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0185
;2112: type = #RECORD;
  LDA #$05
  STA TYPE
;2113: getnam();
  JSR GETNAM
;2114: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;2115: } else notype();
  JMP X_0183
F_0185
  JSR NOTYPE
X_0183
;2116: }
  RTS
;2119: void notype() {
NOTYPE
;2120: miss(); inline "a type";
  JSR MISS
  DC "a type",$00
;2121: }
  RTS
;2124: void oftag() {
OFTAG
;2125: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0186
  RTS
F_0186
;2126: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_0187
  JSR FAILN
  DC "there is no struct ~",$00
F_0187
;2127: tysize = valof();
  JSR VALOF
  STA TYSIZE
;2128: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;2129: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;2130: }
  RTS
;2135: void shape(nkind) {
SHAPE
  STA NKIND
;2136: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;2137: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0188
  RTS
F_0188
;2138: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_0189
  JSR FAIL
  DC "only char can make an array",$00
F_0189
;2139: advanc();
  JSR ADVANC
;2140: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_018A
  LDA TOKEN
  CMP #$5D
  BNE F_018A
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_018A
F_018A
  JSR LITRAL
  STA NVALUE
X_018A
;2141: expect(']');
  LDA #$5D
  JSR EXPECT
;2142: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;2143: }
  RTS
;2146: void retype(i) {
RETYPE
  STA I
;2147: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;2148: grow(tylo);
  LDA TYLO
  JSR GROW
;2149: grow(tyhi);
  LDA TYHI
  JSR GROW
;2150: grow(i);
  LDA I
  JSR GROW
;2151: }
  RTS
;2155: void defstc() {
DEFSTC
;2156: unique();
  JSR UNIQUE
;2157: X = 5;
  LDA #$05
  TAX
;2158: do {
T_018B
;2159: tagnam[X] = name[X];
  LDA NAME,X
  STA TAGNAM,X
;2160: X--;
  DEX
;2161: } while (X:+);
C_018B
  TXA
  BPL T_018B
X_018B
;2162: mbrhi = 0;
  LDA #$00
  STA MBRHI
;2163: advanc();
  JSR ADVANC
;2164: do {
T_018C
;2165: gettyp();
  JSR GETTYP
;2166: oftag();
  JSR OFTAG
;2167: do defmbr(); while (comma());
T_018D
  JSR DEFMBR
C_018D
  JSR COMMA
  ORA #$00
  BNE T_018D
X_018D
;2168: semi();
  JSR SEMI
;2169: } while (!accept('}'));
C_018C
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_018C
X_018C
;2170: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;2171: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;2172: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;2173: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;2174: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;2175: retype(0);
  LDA #$00
  JSR RETYPE
;2176: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;2177: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;2178: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;2179: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;2180: goto semi;
  JMP SEMI
;2181: }
;2184: void defmbr() {
DEFMBR
;2185: anynam();
  JSR ANYNAM
;2186: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;2187: unique();
  JSR UNIQUE
;2188: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;2189: shape(type);
  LDA TYPE
  JSR SHAPE
;2190: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_018E
  LDA MBREND
  CLC
  ADC #$01
  JMP X_018E
F_018E
  LDA #$00
X_018E
  STA MBREND
;2191: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_018F
  LDA MBREND
  BNE F_018F
  JSR BIGSTC
F_018F
;2192: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;2193: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;2194: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_0190
  JSR BIGSTC
F_0190
;2195: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2196: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;2197: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;2198: }
  RTS
;2201: void bigstc() {
BIGSTC
;2202: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;2203: }
  RTS
;2207: void path() {
PATH
;2208: needvr();
  JSR NEEDVR
;2209: setvar();
  JSR SETVAR
;2210: while (opkind = #RECORD and accept('.')) {
C_0191
  LDA OPKIND
  CMP #$05
  BNE F_0191
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_0191
F_0191
  JMP X_0191
T_0191
;2211: anynam();
  JSR ANYNAM
;2212: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;2213: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;2214: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;2215: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_0192
  JSR FAILN
  DC "the struct has no member ~",$00
F_0192
;2216: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;2217: opkind = kind;
  LDA KIND
  STA OPKIND
;2218: }
  JMP C_0191
X_0191
;2219: }
  RTS
;2222: char unsizd() {
UNSIZD
;2223: if (flags() & #FILLED) return 0;
  JSR FLAGS
  AND #$04
  BEQ F_0193
  LDA #$00
  RTS
F_0193
;2224: return flags() & #TEXTS;
  JSR FLAGS
  AND #$08
  RTS
;2225: }
;2228: char sizeof() {
SIZEOF
;2229: nxtnam();
  JSR NXTNAM
;2230: path();
  JSR PATH
;2231: if (unsizd()) { failn(); inline "the size of ~ is not declared"; }
  JSR UNSIZD
  ORA #$00
  BEQ F_0194
  JSR FAILN
  DC "the size of ~ is not declared",$00
F_0194
;2232: if (valof() + 1) return;
  JSR VALOF
  CLC
  ADC #$01
  BEQ F_0195
  RTS
F_0195
;2233: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;2234: }
  RTS
;2237: char idxof() {
IDXOF
;2238: nxtnam();
  JSR NXTNAM
;2239: path();
  JSR PATH
;2240: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0196
  LDA SYMHI
  CMP OPHI
  BNE F_0196
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0196
;2241: return opval;
  LDA OPVAL
  RTS
;2242: }
;2245: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $F1 ;  DS 1
;2248: const char infixs = "+-&|!^";
;2249: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;2252: char infix() {
INFIX
;2253: X = 0;
  LDA #$00
  TAX
;2254: while (infixs[X]) {
C_0197
  LDA INFIXS,X
  BNE T_0197
  JMP X_0197
T_0197
;2255: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_0198
  LDA INFIXO,X
  RTS
F_0198
;2256: X++;
  INX
;2257: }
  JMP C_0197
X_0197
;2258: return 0;
  LDA #$00
  RTS
;2259: }
;2262: void onterm() {
ONTERM
;2263: push A;
  PHA
;2264: advanc();
  JSR ADVANC
;2265: term();
  JSR TERM
;2266: pop i;
  PLA
  STA I
;2267: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_0199
  CLC
  ADC #$23
  JSR EMIT
F_0199
;2268: apply(i);
  LDA I
  JSR APPLY
;2269: }
  RTS
;2272: void expr() {
EXPR
;2273: live = 0;
  LDA #$00
  STA LIVE
;2274: first();
  JSR FIRST
;2275: load();
  JSR LOAD
;2276: goto rest;
  JMP REST
;2277: }
;2280: void first() {
FIRST
;2281: nowide();
  JSR NOWIDE
;2282: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_019A
  LDA #$00
  JSR SETLIT
  JMP X_019A
F_019A
  JSR FACTOR
X_019A
;2283: goto narrow;
  JMP NARROW
;2284: }
;2287: void anyfst() {
ANYFST
;2288: live = 0;
  LDA #$00
  STA LIVE
;2289: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_019B
  LDA #$00
  JSR SETLIT
  JMP X_019B
F_019B
  JSR FACTOR
X_019B
;2290: }
  RTS
;2293: void load() {
LOAD
;2294: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_019C
;2295: call();
  JSR CALL
;2296: goto asbyte;
  JMP ASBYTE
;2297: }
F_019C
;2298: nz = 1;
  LDA #$01
  STA NZ
;2299: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_019D
  LDA #$1B
  JSR APPLY
  JMP X_019D
F_019D
;2300: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_019E
  LDA #$00
  STA NZ
  JMP X_019D
F_019E
;2301: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_019D
;2302: }
  RTS
;2305: void rest() {
REST
;2306: while (infix()) {
C_019F
  JSR INFIX
  ORA #$00
  BNE T_019F
  JMP X_019F
T_019F
;2307: onterm(A);
  JSR ONTERM
;2308: nz = 1;
  LDA #$01
  STA NZ
;2309: }
  JMP C_019F
X_019F
;2310: }
  RTS
;2313: char anyval() {
ANYVAL
;2314: anyfst();
  JSR ANYFST
;2315: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_01A0
  RTS
F_01A0
;2316: load();
  JSR LOAD
;2317: rest();
  JSR REST
;2318: return 0;
  LDA #$00
  RTS
;2319: }
;2325: zeropage char reg;   // the register that is being loaded or stored
REG  EQU $F2 ;  DS 1
;2327: #define EARLY 117   // the place in stowed of an argument that waits
EARLY  EQU $75
;2330: void call() {
CALL
;2331: enters();
  JSR ENTERS
;2332: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;2333: push wanted;
  LDA WANTED
  PHA
;2334: wanted = valof();
  JSR VALOF
  STA WANTED
;2335: save();
  JSR SAVE
;2336: advanc();
  JSR ADVANC
;2337: passed = (token = ')') ? noargs() : args();
  LDA TOKEN
  CMP #$29
  BNE F_01A1
  JSR NOARGS
  JMP X_01A1
F_01A1
  JSR ARGS
X_01A1
  STA PASSED
;2338: recall();
  JSR RECALL
;2339: if (wanted:-) fits(passed); else misfit(passed ^ #INALL & #INALL);
  LDA WANTED
  BPL F_01A2
  LDA PASSED
  JSR FITS
  JMP X_01A2
F_01A2
  LDA PASSED
  EOR #$07
  AND #$07
  JSR MISFIT
X_01A2
;2340: pop wanted;
  PLA
  STA WANTED
;2341: rparen();
  JSR RPAREN
;2342: guard();
  JSR GUARD
;2343: level--;
  DEC LEVEL
;2344: nz = 0;
  LDA #$00
  STA NZ
;2345: stale = A;
  STA STALE
;2346: }
  RTS
;2350: char noargs() {
NOARGS
;2351: handed();
  JSR HANDED
;2352: if (stale = #INTACT or regs & #INALL) return #INALL | #MORE;
  LDA STALE
  CMP #$01
  BEQ T_01A3
  LDA REGS
  AND #$07
  BEQ F_01A3
T_01A3
  LDA #$07
  ORA #$10
  RTS
F_01A3
;2353: return 0;
  LDA #$00
  RTS
;2354: }
;2357: char gap() {
GAP
;2358: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_01A4
  JSR DIGIT
  CMP #$24
  BNE F_01A4
  LDA #$2A
  JSR ACCEPT
  RTS
F_01A4
;2359: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;2360: }
;2364: char args() {
ARGS
;2365: stale = 0;
  LDA #$00
  STA STALE
;2366: if (gap()) setreg(#KA); else anyfst();
  JSR GAP
  ORA #$00
  BEQ F_01A5
  LDA #$01
  JSR SETREG
  JMP X_01A5
F_01A5
  JSR ANYFST
X_01A5
;2367: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01A6
;2368: loadyx();
  JSR LOADYX
;2369: return #ADDRES;
  LDA #$0E
  RTS
;2370: }
F_01A6
;2371: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_01A7
;2372: call();
  JSR CALL
;2373: if (token = ')' or A = ';') goto handon;
  LDA TOKEN
  CMP #$29
  BEQ T_01A8
  CMP #$3B
  BNE F_01A8
T_01A8
  JMP HANDON
F_01A8
;2374: asbyte();
  JSR ASBYTE
;2375: } else if (token = ',' and !opidx and !isreg(#KA)) {
  JMP X_01A7
F_01A7
  LDA TOKEN
  CMP #$2C
  BNE F_01A9
  LDA OPIDX
  BNE F_01A9
  LDA #$01
  JSR ISREG
  ORA #$00
  BNE F_01A9
;2376: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2377: waitng++;
  INC WAITNG
;2378: } else load();
  JMP X_01A7
F_01A9
  JSR LOAD
X_01A7
;2379: rest();
  JSR REST
;2380: if (comma()) goto later;
  JSR COMMA
  ORA #$00
  BEQ F_01AA
  JMP LATER
F_01AA
;2381: if (opkind = #REGSTR or wanted & #TAKES <> #WIDENS) return #INA;
  LDA OPKIND
  CMP #$08
  BEQ T_01AB
  LDA WANTED
  AND #$1F
  CMP #$1E
  BEQ F_01AB
T_01AB
  LDA #$01
  RTS
F_01AB
;2382: emit(#OTAX);
  LDA #$15
  JSR EMIT
;2383: goto widen;
  JMP WIDEN
;2384: }
;2387: char later() {
LATER
;2388: if (gap()) setreg(#KY); else argfac();
  JSR GAP
  ORA #$00
  BEQ F_01AC
  LDA #$03
  JSR SETREG
  JMP X_01AC
F_01AC
  JSR ARGFAC
X_01AC
;2389: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01AD
;2390: loada();
  JSR LOADA
;2391: loadyx();
  JSR LOADYX
;2392: return #INA | #ADDRES;
  LDA #$01
  ORA #$0E
  RTS
;2393: }
F_01AD
;2394: if (!isreg(#KY)) {
  LDA #$03
  JSR ISREG
  ORA #$00
  BNE F_01AE
;2395: if (opidx = #KA and waitng) {
  LDA OPIDX
  CMP #$01
  BNE F_01AF
  LDA WAITNG
  BEQ F_01AF
;2396: stash(#KA);
  LDA #$01
  JSR STASH
;2397: byname();
  JSR BYNAME
;2398: }
F_01AF
;2399: if (token <> ',' and opkind < #INTEGR and wanted & #TAKES = #TAKES) {
  LDA TOKEN
  CMP #$2C
  BEQ F_01B0
  LDA OPKIND
  CMP #$03
  BCS F_01B0
  LDA WANTED
  AND #$1F
  CMP #$1F
  BNE F_01B0
;2400: loada();
  JSR LOADA
;2401: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2402: goto widen;
  JMP WIDEN
;2403: }
F_01B0
;2404: asterm();
  JSR ASTERM
;2405: }
F_01AE
;2406: stow();
  JSR STOW
;2407: if (comma()) goto third;
  JSR COMMA
  ORA #$00
  BEQ F_01B1
  JMP THIRD
F_01B1
;2408: loada();
  JSR LOADA
;2409: loady();
  JSR LOADY
;2410: return #INA | #INY;
  LDA #$01
  ORA #$02
  RTS
;2411: }
;2414: char third() {
THIRD
;2415: nowide();
  JSR NOWIDE
;2416: push opidx;
  LDA OPIDX
  PHA
;2417: argfac();
  JSR ARGFAC
;2418: pop i;
  PLA
  STA I
;2419: if (!isreg(#KX) or i = #TNAME or A = #KA) asterm();
  LDA #$02
  JSR ISREG
  ORA #$00
  BEQ T_01B2
  LDA I
  CMP #$61
  BEQ T_01B2
  CMP #$01
  BNE F_01B2
T_01B2
  JSR ASTERM
F_01B2
;2420: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_01B3
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_01B3
;2421: loada();
  JSR LOADA
;2422: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2423: loady();
  JSR LOADY
;2424: fetch(#EARLY);
  LDA #$75
  JSR FETCH
;2425: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2426: return #INALL;
  LDA #$07
  RTS
;2427: }
;2430: void argfac() {
ARGFAC
;2431: live = 1;
  LDA #$01
  STA LIVE
;2432: factor();
  JSR FACTOR
;2433: if (opkind = #REGSTR) i = opval; else i = (opidx = #KA) ? #KA : 0;
  LDA OPKIND
  CMP #$08
  BNE F_01B4
  LDA OPVAL
  STA I
  JMP X_01B4
F_01B4
  LDA OPIDX
  CMP #$01
  BNE F_01B5
  LDA #$01
  JMP X_01B5
F_01B5
  LDA #$00
X_01B5
  STA I
X_01B4
;2434: if (!losts[i] & stale) return;
  LDX I
  LDA LOSTS,X
  AND STALE
  BNE F_01B6
  RTS
F_01B6
;2435: rname(i);
  LDA I
  JSR RNAME
;2436: warn(#AFTER); inline "an earlier argument has overwritten ~";
  LDA #$02
  JSR WARN
  DC "an earlier argument has overwrit"
  DC "ten ~",$00
;2437: }
  RTS
;2440: void loada() {
LOADA
;2441: if (!waitng) return;
  LDA WAITNG
  BNE F_01B7
  RTS
F_01B7
;2442: waitng--;
  DEC WAITNG
;2443: stow();
  JSR STOW
;2444: fetch(#EARLY);
  LDA #$75
  JSR FETCH
;2445: load();
  JSR LOAD
;2446: goto unstow;
  JMP UNSTOW
;2447: }
;2450: void loady() {
LOADY
;2451: unstow();
  JSR UNSTOW
;2452: loadin(#KY);
  LDA #$03
  JSR LOADIN
;2453: }
  RTS
;2457: void loadin(reg) {
LOADIN
  STA REG
;2458: if (opkind = #REGSTR) return;
  LDA OPKIND
  CMP #$08
  BNE F_01B8
  RTS
F_01B8
;2459: if (opidx and reg = #KX or byy()) {
  LDA OPIDX
  BEQ F_01B9
  LDA REG
  CMP #$02
  BEQ T_01B9
  JSR BYY
  ORA #$00
  BEQ F_01B9
T_01B9
;2460: pusha();
  JSR PUSHA
;2461: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2462: copyto(reg);
  LDA REG
  JSR COPYTO
;2463: resta();
  JSR RESTA
;2464: } else apply(reg - #KX + #OLDX);
  JMP X_01B9
F_01B9
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR APPLY
X_01B9
;2465: }
  RTS
;2468: void loadyx() {
LOADYX
;2469: hihalf(#OLDY);
  LDA #$18
  JSR HIHALF
;2470: lohalf(#OLDX);
  LDA #$17
  JSR LOHALF
;2471: }
  RTS
;2474: char widen() {
WIDEN
;2475: setlit(0);
  LDA #$00
  JSR SETLIT
;2476: apply(#OLDY);
  LDA #$18
  JSR APPLY
;2477: return wanted & #TAKES;
  LDA WANTED
  AND #$1F
  RTS
;2478: }
;2483: char negate;            // 1 if the test began with !, else 0
;2484: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $F3 ;  DS 1
;2485: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $F4 ;  DS 1
;2486: char away;              // the outcome that leaves the condition by a branch
;2487: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $F5 ;  DS 1
;2490: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;2491: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;2496: void cond(away) {
COND
  STA AWAY
;2497: joins = 0;
  LDA #$00
  STA JOINS
;2498: test();
  JSR TEST
;2499: while (token = #KAND or A = #KOR) {
C_01BA
  LDA TOKEN
  CMP #$04
  BEQ T_01BA
  CMP #$05
  BEQ T_01BA
  JMP X_01BA
T_01BA
;2500: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_01BB
  LDA #$54
  JMP X_01BB
F_01BB
  LDA #$46
X_01BB
  STA WAY
;2501: decide(way);
  LDA WAY
  JSR DECIDE
;2502: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_01BC
  LDA WAY
  STA JOINS
F_01BC
;2503: advanc();
  JSR ADVANC
;2504: test();
  JSR TEST
;2505: }
  JMP C_01BA
X_01BA
;2506: decide(away);
  LDA AWAY
  JSR DECIDE
;2507: if (joins) define(joins);
  LDA JOINS
  BEQ F_01BD
  LDA JOINS
  JSR DEFINE
F_01BD
;2508: }
  RTS
;2511: void test() {
TEST
;2512: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;2513: expr();
  JSR EXPR
;2514: X = 0;
  LDA #$00
  TAX
;2515: while (compar[X]) {
C_01BE
  LDA COMPAR,X
  BNE T_01BE
  JMP X_01BE
T_01BE
;2516: if (A = token) {
  CMP TOKEN
  BNE F_01BF
;2517: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;2518: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;2519: return;
  RTS
;2520: }
F_01BF
;2521: X++;
  INX
;2522: }
  JMP C_01BE
X_01BE
;2523: if (!nz) {
  LDA NZ
  BNE F_01C0
;2524: setlit(0);
  LDA #$00
  JSR SETLIT
;2525: apply(#OORA);
  LDA #$1F
  JSR APPLY
;2526: }
F_01C0
;2527: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01C1
  LDA #$01
  STA TRUTH
  JMP X_01C1
F_01C1
;2528: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01C2
  LDA #$04
  STA TRUTH
  JMP X_01C1
F_01C2
;2529: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01C3
  LDA #$05
  STA TRUTH
  JMP X_01C1
F_01C3
;2530: else { miss(); inline "+ or - after the colon of a test"; }
  JSR MISS
  DC "+ or - after the colon of a test"
  DC $00
X_01C1
;2531: }
  RTS
;2534: void decide(way) {
DECIDE
  STA WAY
;2535: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01C4
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01C4
;2536: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;2537: case #ATMOST:
  CMP #$06
  BEQ T_01C6
  JMP F_01C6
T_01C6
;2538: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;2539: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01C5
F_01C6
;2540: case #ABOVE:
  CMP #$07
  BEQ T_01C7
  JMP F_01C7
T_01C7
;2541: fresh();
  JSR FRESH
;2542: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;2543: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;2544: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_01C5
F_01C7
;2545: default:
;2546: branch(A, way);
  LDY WAY
  JSR BRANCH
;2547: }
X_01C5
;2548: }
  RTS
;2551: zeropage char post;     // the post-operator, from 0: ++ -- << >>
POST  EQU $F6 ;  DS 1
;2552: char onhigh;            // the instruction for an int's high byte
;2553: zeropage char postat;   // a place in postby
POSTAT  EQU $F7 ;  DS 1
;2556: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;2559: void postop() {
POSTOP
;2560: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;2561: if (post >= 4) { miss(); inline "= ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_01C8
  JSR MISS
  DC "= ++ -- << or >>",$00
F_01C8
;2562: }
  RTS
;2565: void modify() {
MODIFY
;2566: postop();
  JSR POSTOP
;2567: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;2568: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_01C9
  JSR BYY
  ORA #$00
  BEQ F_01C9
T_01C9
  JSR VIAA
  JMP X_01C9
F_01C9
;2569: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01CA
  JSR MODINT
  JMP X_01C9
F_01CA
;2570: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01C9
;2571: goto advanc;
  JMP ADVANC
;2572: }
;2575: void modint() {
MODINT
;2576: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;2577: case #OINC:
  CMP #$08
  BEQ T_01CC
  JMP F_01CC
T_01CC
;2578: lohalf(#OINC);
  LDA #$08
  JSR LOHALF
;2579: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01CB
F_01CC
;2580: case #ODEC:
  CMP #$09
  BEQ T_01CD
  JMP F_01CD
T_01CD
;2581: lohalf(#OLDA);
  LDA #$1B
  JSR LOHALF
;2582: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2583: lohalf(#ODEC);
  LDA #$09
  JSR LOHALF
  JMP X_01CB
F_01CD
;2584: case #OASL:
  CMP #$0A
  BEQ T_01CE
  JMP F_01CE
T_01CE
;2585: lohalf(#OASL);
  LDA #$0A
  JSR LOHALF
;2586: hihalf(#OROL);
  LDA #$0C
  JSR HIHALF
  JMP X_01CB
F_01CE
;2587: default:
;2588: hihalf(#OLSR);
  LDA #$0B
  JSR HIHALF
;2589: lohalf(#OROR);
  LDA #$0D
  JSR LOHALF
;2590: }
X_01CB
;2591: }
  RTS
;2594: void carry(onhigh) {
CARRY
  STA ONHIGH
;2595: fresh();
  JSR FRESH
;2596: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2597: hihalf(onhigh);
  LDA ONHIGH
  JSR HIHALF
;2598: define('E');
  LDA #$45
  JSR DEFINE
;2599: }
  RTS
;2602: void viaa() {
VIAA
;2603: pusha();
  JSR PUSHA
;2604: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_01CF
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01CF
  INC OPVAL
F_01CF
;2605: inbyte(0);
  LDA #$00
  JSR INBYTE
;2606: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01D0
;2607: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01D1
  DEC OPVAL
  JMP X_01D1
F_01D1
  INC OPVAL
X_01D1
;2608: inbyte(4);
  LDA #$04
  JSR INBYTE
;2609: }
F_01D0
;2610: goto resta;
  JMP RESTA
;2611: }
;2614: void inbyte(postat) {
INBYTE
  STA POSTAT
;2615: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2616: if (!postat and post < 2) emit(#OCLC);
  LDA POSTAT
  BNE F_01D2
  LDA POST
  CMP #$02
  BCS F_01D2
  LDA #$23
  JSR EMIT
F_01D2
;2617: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2618: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_01D3
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01D3
F_01D3
;2619: else {
;2620: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2621: out('#');
  LDA #$23
  JSR OUT
;2622: hexlin(postby[postat], 0);
  LDX POSTAT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2623: }
X_01D3
;2624: goto storea;
  JMP STOREA
;2625: }
;2628: zeropage char slot;   // counts the targets of a plural assignment
SLOT  EQU $F8 ;  DS 1
;2631: void assign() {
ASSIGN
;2632: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01D4
  JMP TOREG
F_01D4
;2633: dest();
  JSR DEST
;2634: goto tovar;
  JMP TOVAR
;2635: }
;2638: void toreg() {
TOREG
;2639: reg = token;
  LDA TOKEN
  STA REG
;2640: advanc();
  JSR ADVANC
;2641: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01D5
;2642: push reg;
  LDA REG
  PHA
;2643: value();
  JSR VALUE
;2644: pop reg;
  PLA
  STA REG
;2645: if (reg <> #KA) copyto(reg);
  LDA REG
  CMP #$01
  BEQ F_01D6
  LDA REG
  JSR COPYTO
F_01D6
;2646: given(reg);
  LDA REG
  JSR GIVEN
;2647: return;
  RTS
;2648: }
F_01D5
;2649: postop();
  JSR POSTOP
;2650: isread(reg);
  LDA REG
  JSR ISREAD
;2651: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01D7
  LDA POST
  CMP #$02
  BCC F_01D7
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01D7
F_01D7
;2652: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01D8
  LDA POST
  CMP #$02
  BCS F_01D8
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01D7
F_01D8
;2653: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01D9
  LDA POST
  CMP #$02
  BCS F_01D9
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01D7
F_01D9
;2654: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01D7
;2655: goto advanc;
  JMP ADVANC
;2656: }
;2659: void tovar() {
TOVAR
;2660: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01DA
  JMP TOINT
F_01DA
;2661: narrow();
  JSR NARROW
;2662: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01DB
;2663: hold();
  JSR HOLD
;2664: stow();
  JSR STOW
;2665: value();
  JSR VALUE
;2666: unstow();
  JSR UNSTOW
;2667: store();
  JSR STORE
;2668: } else if (token = ';') {
  JMP X_01DB
F_01DB
  LDA TOKEN
  CMP #$3B
  BNE F_01DC
;2669: handed();
  JSR HANDED
;2670: storea();
  JSR STOREA
;2671: } else if (token = ',') plural();
  JMP X_01DB
F_01DC
  LDA TOKEN
  CMP #$2C
  BNE F_01DD
  JSR PLURAL
  JMP X_01DB
F_01DD
;2672: else modify();
  JSR MODIFY
X_01DB
;2673: }
  RTS
;2676: void value() {
VALUE
;2677: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_01DE
  JMP EXPR
F_01DE
;2678: save();   // before the paths part
  JSR SAVE
;2679: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2680: cond('F');
  LDA #$46
  JSR COND
;2681: rparen();
  JSR RPAREN
;2682: expect('?');
  LDA #$3F
  JSR EXPECT
;2683: expr();
  JSR EXPR
;2684: expect(':');
  LDA #$3A
  JSR EXPECT
;2685: orelse();
  JSR ORELSE
;2686: expr();
  JSR EXPR
;2687: goto endlab;
  JMP ENDLAB
;2688: }
;2691: void toint() {
TOINT
;2692: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_01DF
  JMP MODIFY
F_01DF
;2693: stow();
  JSR STOW
;2694: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01E0
;2695: wide();
  JSR WIDE
;2696: loadyx();
  JSR LOADYX
;2697: } else {
  JMP X_01E0
F_01E0
;2698: getnam();
  JSR GETNAM
;2699: if (token = '(') {
  LDA TOKEN
  CMP #$28
  BNE F_01E1
;2700: call();
  JSR CALL
;2701: asint();
  JSR ASINT
;2702: } else {
  JMP X_01E1
F_01E1
;2703: widevr();
  JSR WIDEVR
;2704: loadyx();
  JSR LOADYX
;2705: }
X_01E1
;2706: }
X_01E0
;2707: unstow();
  JSR UNSTOW
;2708: goto storyx;
  JMP STORYX
;2709: }
;2712: void storyx() {
STORYX
;2713: hihalf(#OSTY);
  LDA #$14
  JSR HIHALF
;2714: lohalf(#OSTX);
  LDA #$13
  JSR LOHALF
;2715: }
  RTS
;2718: void plural() {
PLURAL
;2719: slot = 0;
  LDA #$00
  STA SLOT
;2720: do {
T_01E2
;2721: hold();
  JSR HOLD
;2722: save();
  JSR SAVE
;2723: unhold();
  JSR UNHOLD
;2724: stow();
  JSR STOW
;2725: if (slot = 2 or opkind = #INTEGR or !comma()) break;
  LDA SLOT
  CMP #$02
  BEQ T_01E3
  LDA OPKIND
  CMP #$03
  BEQ T_01E3
  JSR COMMA
  ORA #$00
  BNE F_01E3
T_01E3
  JMP X_01E2
F_01E3
;2726: getnam();
  JSR GETNAM
;2727: target();
  JSR TARGET
;2728: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01E4
  LDA OPKIND
  CMP #$03
  BEQ F_01E4
T_01E4
  JSR NARROW
F_01E4
;2729: slot++;
  INC SLOT
;2730: } while (slot < 3);
C_01E2
  LDA SLOT
  CMP #$03
  BCC T_01E2
X_01E2
;2731: expect('=');
  LDA #$3D
  JSR EXPECT
;2732: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01E5
  JMP NOCALL
F_01E5
;2733: getnam();
  JSR GETNAM
;2734: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01E6
  JMP NOCALL
F_01E6
;2735: call();
  JSR CALL
;2736: kept = 0;
  LDA #$00
  STA KEPT
;2737: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01E7
  LDA #$02
  JSR RESULT
F_01E7
;2738: result(#KY);
  LDA #$03
  JSR RESULT
;2739: unstow();
  JSR UNSTOW
;2740: goto storea;
  JMP STOREA
;2741: }
;2744: void nocall() {
NOCALL
;2745: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2746: }
  RTS
;2749: void result(reg) {
RESULT
  STA REG
;2750: unstow();
  JSR UNSTOW
;2751: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01E8
;2752: asint();
  JSR ASINT
;2753: storyx();
  JSR STORYX
;2754: } else if (!opidx) apply(reg - #KX + #OSTX);
  JMP X_01E8
F_01E8
  LDA OPIDX
  BNE F_01E9
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01E8
F_01E9
;2755: else {
;2756: pusha();
  JSR PUSHA
;2757: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2758: storea();
  JSR STOREA
;2759: resta();
  JSR RESTA
;2760: }
X_01E8
;2761: }
  RTS
;2766: void body() {
BODY
;2767: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01EA
  JMP STMT
F_01EA
;2768: stmts();
  JSR STMTS
;2769: expect('}');
  LDA #$7D
  JSR EXPECT
;2770: }
  RTS
;2773: void stmts() {
STMTS
;2774: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_01EB
  LDA TOKEN
  CMP #$7D
  BEQ F_01EB
  CMP #$00
  BEQ F_01EB
  CMP #$0C
  BEQ F_01EB
  CMP #$0D
  BNE T_01EB
F_01EB
  JMP X_01EB
T_01EB
  JSR STMT
  JMP C_01EB
X_01EB
;2775: }
  RTS
;2778: void ifst() {
IFST
;2779: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2780: arm();
  JSR ARM
;2781: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_01EC
;2782: define('F');
  LDA #$46
  JSR DEFINE
;2783: level--;
  DEC LEVEL
;2784: return;
  RTS
;2785: }
F_01EC
;2786: while (token = #KELSE) {
C_01ED
  LDA TOKEN
  CMP #$07
  BEQ T_01ED
  JMP X_01ED
T_01ED
;2787: orelse();
  JSR ORELSE
;2788: advanc();
  JSR ADVANC
;2789: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_01EE
;2790: body();
  JSR BODY
;2791: goto endlab;
  JMP ENDLAB
;2792: }
F_01EE
;2793: retest();
  JSR RETEST
;2794: arm();
  JSR ARM
;2795: }
  JMP C_01ED
X_01ED
;2796: define('F');
  LDA #$46
  JSR DEFINE
;2797: goto endlab;
  JMP ENDLAB
;2798: }
;2801: void arm() {
ARM
;2802: lparen();
  JSR LPAREN
;2803: cond('F');
  LDA #$46
  JSR COND
;2804: rparen();
  JSR RPAREN
;2805: goto body;
  JMP BODY
;2806: }
;2809: void stray() {
STRAY
;2810: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2811: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2812: jump('X');
  LDA #$58
  JSR JUMP
;2813: body();
  JSR BODY
;2814: goto endlab;
  JMP ENDLAB
;2815: }
;2818: void whilst() {
WHILST
;2819: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2820: define('C');
  LDA #$43
  JSR DEFINE
;2821: reads = 0;
  LDA #$00
  STA READS
;2822: lparen();
  JSR LPAREN
;2823: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_01EF
;2824: cond('T');
  LDA #$54
  JSR COND
;2825: jump('X');
  LDA #$58
  JSR JUMP
;2826: define('T');
  LDA #$54
  JSR DEFINE
;2827: }
F_01EF
;2828: goto looped;
  JMP LOOPED
;2829: }
;2832: void forst() {
FORST
;2833: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2834: lparen();
  JSR LPAREN
;2835: assign();
  JSR ASSIGN
;2836: semi();
  JSR SEMI
;2837: define('L');
  LDA #$4C
  JSR DEFINE
;2838: reads = 0;
  LDA #$00
  STA READS
;2839: cond('T');
  LDA #$54
  JSR COND
;2840: jump('X');
  LDA #$58
  JSR JUMP
;2841: semi();
  JSR SEMI
;2842: define('C');
  LDA #$43
  JSR DEFINE
;2843: assign();
  JSR ASSIGN
;2844: jump('L');
  LDA #$4C
  JSR JUMP
;2845: define('T');
  LDA #$54
  JSR DEFINE
;2846: goto looped;
  JMP LOOPED
;2847: }
;2850: void looped() {
LOOPED
;2851: rparen();
  JSR RPAREN
;2852: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2853: body();
  JSR BODY
;2854: cycled();
  JSR CYCLED
;2855: jump('C');
  LDA #$43
  JSR JUMP
;2856: goto endlab;
  JMP ENDLAB
;2857: }
;2860: void dost() {
DOST
;2861: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2862: define('T');
  LDA #$54
  JSR DEFINE
;2863: body();
  JSR BODY
;2864: if (!accept(#KWHILE)) { miss(); inline "the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01F0
  JSR MISS
  DC "the while that ends a do",$00
F_01F0
;2865: define('C');
  LDA #$43
  JSR DEFINE
;2866: lparen();
  JSR LPAREN
;2867: cond('T');
  LDA #$54
  JSR COND
;2868: rparen();
  JSR RPAREN
;2869: semi();
  JSR SEMI
;2870: goto endlab;
  JMP ENDLAB
;2871: }
;2874: void selst() {
SELST
;2875: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2876: lparen();
  JSR LPAREN
;2877: expr();
  JSR EXPR
;2878: rparen();
  JSR RPAREN
;2879: expect('{');
  LDA #$7B
  JSR EXPECT
;2880: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01F1
  JSR FAIL
  DC "a select begins with a case",$00
F_01F1
;2881: while (accept(#KCASE)) {
C_01F2
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01F2
  JMP X_01F2
T_01F2
;2882: casest();
  JSR CASEST
;2883: nz = 0;
  LDA #$00
  STA NZ
;2884: }
  JMP C_01F2
X_01F2
;2885: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01F3
  JSR FAIL
  DC "a select ends with a default",$00
F_01F3
;2886: expect(':');
  LDA #$3A
  JSR EXPECT
;2887: stmts();
  JSR STMTS
;2888: expect('}');
  LDA #$7D
  JSR EXPECT
;2889: goto endlab;
  JMP ENDLAB
;2890: }
;2893: void casest() {
CASEST
;2894: retest();
  JSR RETEST
;2895: do {
T_01F4
;2896: term();
  JSR TERM
;2897: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01F5
  LDA OPHI
  ORA OPVAL
  BEQ F_01F5
T_01F5
  LDA #$22
  JSR APPLY
F_01F5
;2898: nz = 0;
  LDA #$00
  STA NZ
;2899: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2900: } while (comma());
C_01F4
  JSR COMMA
  ORA #$00
  BNE T_01F4
X_01F4
;2901: expect(':');
  LDA #$3A
  JSR EXPECT
;2902: jump('F');
  LDA #$46
  JSR JUMP
;2903: define('T');
  LDA #$54
  JSR DEFINE
;2904: stmts();
  JSR STMTS
;2905: goto orelse;
  JMP ORELSE
;2906: }
;2909: void orelse() {
ORELSE
;2910: jump('X');
  LDA #$58
  JSR JUMP
;2911: define('F');
  LDA #$46
  JSR DEFINE
;2912: }
  RTS
;2916: zeropage char opener;   // the declaration's first token
OPENER  EQU $F9 ;  DS 1
;2917: char locks;             // #LOCKED if it has const, else 0
;2918: zeropage char zpnext;   // the next free byte of page zero
ZPNEXT  EQU $FA ;  DS 1
;2919: char zplast;            // the last to use
;2920: char zpfull;            // whether zpnext has gone past $FF
;2924: void decl() {
DECL
;2925: opener = token;
  LDA TOKEN
  STA OPENER
;2926: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01F6
  JSR ADVANC
F_01F6
;2927: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01F7
  LDA #$01
  JMP X_01F7
F_01F7
  LDA #$00
X_01F7
  STA LOCKS
;2928: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01F8
  JSR ADVANC
  JMP X_01F8
F_01F8
;2929: else {
;2930: gettyp();
  JSR GETTYP
;2931: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01F9
  LDA TOKEN
  CMP #$7B
  BNE F_01F9
  JMP DEFSTC
F_01F9
;2932: oftag();
  JSR OFTAG
;2933: }
X_01F8
;2934: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01FA
;2935: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01FB
  LDA OPENER
  CMP #$1B
  BCS F_01FB
  JMP FUNCT
F_01FB
;2936: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01FC
  JSR FAILN
  DC "only a function can be void",$00
F_01FC
;2937: vardef();
  JSR VARDEF
;2938: }
F_01FA
;2939: while (comma()) if (newnam()) vardef();
C_01FD
  JSR COMMA
  ORA #$00
  BNE T_01FD
  JMP X_01FD
T_01FD
  JSR NEWNAM
  ORA #$00
  BEQ F_01FE
  JSR VARDEF
F_01FE
  JMP C_01FD
X_01FD
;2940: goto semi;
  JMP SEMI
;2941: }
;2946: char newnam() {
NEWNAM
;2947: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01FF
;2948: anynam();
  JSR ANYNAM
;2949: if (token <> ',' and A <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_0200
  CMP #$3B
  BEQ F_0200
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_0200
;2950: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2951: return 0;
  LDA #$00
  RTS
;2952: }
F_01FF
;2953: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_0201
  LDA WORDLN
  CMP #$07
  BCC F_0201
;2954: loose('N');
  LDA #$4E
  JSR LOOSE
;2955: X = 5;
  LDA #$05
  TAX
;2956: do {
T_0202
;2957: word[X] = label[X];
  LDA LABEL,X
  STA WORD,X
;2958: X--;
  DEX
;2959: } while (X:+);
C_0202
  TXA
  BPL T_0202
X_0202
;2960: wordln = 6;
  LDA #$06
  STA WORDLN
;2961: }
F_0201
;2962: getnam();
  JSR GETNAM
;2963: return 1;
  LDA #$01
  RTS
;2964: }
;2967: void vardef() {
VARDEF
;2968: declar();
  JSR DECLAR
;2969: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2970: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_0203
  LDA #$00
  JSR RETYPE
F_0203
;2971: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_0204
  LDA OPENER
  CMP #$1E
  BNE F_0204
T_0204
;2972: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_0205
  LDA #$02
  JSR SHAPE
  JMP X_0205
F_0205
  LDA TYPE
  JSR SHAPE
X_0205
;2973: } else {
  JMP X_0204
F_0204
;2974: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2975: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_0206
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_0206
;2976: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_0207
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_0207
;2977: shape(type);
  LDA TYPE
  JSR SHAPE
;2978: }
X_0204
;2979: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_0208
  JSR LOCATN
  JMP X_0208
F_0208
;2980: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_0209
  JSR INITL
  JMP X_0208
F_0209
;2981: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_020A
  LDA HEADER
  BNE F_020A
  JSR ZPAGE
F_020A
X_0208
;2982: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2983: if (nkind <> #INTEGR) return;
  LDA NKIND
  CMP #$03
  BEQ F_020B
  RTS
F_020B
;2984: outs(";#int ");
  LDY #>S_020C
  LDX #<S_020C
  JSR OUTS
;2985: putsym();
  JSR PUTSYM
;2986: goto outeol;
  JMP OUTEOL
;2987: }
;2990: void locatn() {
LOCATN
;2991: expect('=');
  LDA #$3D
  JSR EXPECT
;2992: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_020D
;2993: getnam();
  JSR GETNAM
;2994: path();
  JSR PATH
;2995: if (!flags() & #STORED) nflags = flags() & #WRAPS | nflags;
  JSR FLAGS
  AND #$02
  BNE F_020E
  JSR FLAGS
  AND #$10
  ORA NFLAGS
  STA NFLAGS
F_020E
;2996: putequ();
  JSR PUTEQU
;2997: putopd();
  JSR PUTOPD
;2998: outeol();
  JSR OUTEOL
;2999: } else {
  JMP X_020D
F_020D
;3000: getadr();
  JSR GETADR
;3001: putequ();
  JSR PUTEQU
;3002: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;3003: if (nkind = #EITHER or nflags & #TEXTS) i = $FF; else i = nvalue;
  LDA NKIND
  CMP #$02
  BEQ T_020F
  LDA NFLAGS
  AND #$08
  BEQ F_020F
T_020F
  LDA #$FF
  STA I
  JMP X_020F
F_020F
  LDA NVALUE
  STA I
X_020F
;3004: if (oplo + 1 < 2 and opval + i < opval) nflags = nflags | #WRAPS;
  LDA OPLO
  CLC
  ADC #$01
  CMP #$02
  BCS F_0210
  LDA OPVAL
  CLC
  ADC I
  CMP OPVAL
  BCS F_0210
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_0210
;3005: }
X_020D
;3006: }
  RTS
;3009: void zpage() {
ZPAGE
;3010: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_0211
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_0211
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_0211
T_0211
;3011: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;3012: }
F_0211
;3013: putequ();
  JSR PUTEQU
;3014: allot(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR ALLOT
;3015: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;3016: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_0212
  INC ZPFULL
F_0212
;3017: }
  RTS
;3020: void initl() {
INITL
;3021: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_0213
  LDA NFLAGS
  AND #$02
  BNE F_0213
T_0213
;3022: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;3023: }
F_0213
;3024: advanc();
  JSR ADVANC
;3025: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_0214
;3026: double();
  JSR DOUBLE
;3027: nvalue = 0;
  LDA #$00
  STA NVALUE
;3028: append(opval);
  LDA OPVAL
  JSR APPEND
;3029: append(oplo);
  LDA OPLO
  JSR APPEND
;3030: return;
  RTS
;3031: }
F_0214
;3032: if (token = #TSTRNG or A = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_0215
  CMP #$7B
  BNE F_0215
T_0215
  LDA #$04
  STA NKIND
F_0215
;3033: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_0216
  JMP ITEM
F_0216
;3034: do item(); while (comma());
T_0217
  JSR ITEM
C_0217
  JSR COMMA
  ORA #$00
  BNE T_0217
X_0217
;3035: expect('}');
  LDA #$7D
  JSR EXPECT
;3036: }
  RTS
;3039: void item() {
ITEM
;3040: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_0218
;3041: addtxt();
  JSR ADDTXT
;3042: advanc();
  JSR ADVANC
;3043: } else append(litral());
  JMP X_0218
F_0218
  JSR LITRAL
  JSR APPEND
X_0218
;3044: }
  RTS
;3048: char ismask;           // 1 in a bitmask, and 0 in an enum
;3049: zeropage char count;   // the value of its next constant
COUNT  EQU $FB ;  DS 1
;3052: void enumst() {
ENUMST
;3053: ismask = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA ISMASK
;3054: count = A;
  STA COUNT
;3055: advanc();
  JSR ADVANC
;3056: expect('{');
  LDA #$7B
  JSR EXPECT
;3057: while () {
C_0219
;3058: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_021A
;3059: getnam();
  JSR GETNAM
;3060: declar();
  JSR DECLAR
;3061: defcon(count);
  LDA COUNT
  JSR DEFCON
;3062: }
F_021A
;3063: if (!comma()) break;
  JSR COMMA
  ORA #$00
  BNE F_021B
  JMP X_0219
F_021B
;3064: if (ismask) {
  LDA ISMASK
  BEQ F_021C
;3065: count<<;
  ASL COUNT
;3066: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_021D
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_021D
;3067: } else {
  JMP X_021C
F_021C
;3068: count++;
  INC COUNT
;3069: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_021E
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_021E
;3070: }
X_021C
;3071: }
  JMP C_0219
X_0219
;3072: expect('}');
  LDA #$7D
  JSR EXPECT
;3073: goto semi;
  JMP SEMI
;3074: }
;3077: void defdir() {
DEFDIR
;3078: nxtnam();
  JSR NXTNAM
;3079: declar();
  JSR DECLAR
;3080: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;3081: }
  RTS
;3084: void defcon(nvalue) {
DEFCON
  STA NVALUE
;3085: settle(#KONST);
  LDA #$06
  JSR SETTLE
;3086: if (header) return;
  LDA HEADER
  BEQ F_021F
  RTS
F_021F
;3087: putequ();
  JSR PUTEQU
;3088: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;3089: }
  RTS
;3092: zeropage char parno;   // the parameter in hand
PARNO  EQU $FC ;  DS 1
;3095: const char parops = {#OSTA, #OSTY, #OSTX};
;3098: const char gives = {#NOINT, 0, #NOBYTE};
;3103: void funct() {
FUNCT
;3104: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_0220
  LDA SYMHI
  BNE F_0220
T_0220
  JSR NEEDFN
F_0220
;3105: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;3106: Y = opener - #KCHAR;
  LDA OPENER
  SEC
  SBC #$18
  TAY
;3107: wanted = gives[Y];
  LDA GIVES,Y
  STA WANTED
;3108: Y = pos + 2;
  LDA POS
  CLC
  ADC #$02
  TAY
;3109: if (line[Y] = ':' and ch = '/') signat(); else wanted = wanted | #MORE;
  LDA LINE,Y
  CMP #$3A
  BNE F_0221
  LDA CH
  CMP #$2F
  BNE F_0221
  JSR SIGNAT
  JMP X_0221
F_0221
  LDA WANTED
  ORA #$10
  STA WANTED
X_0221
;3110: advanc();
  JSR ADVANC
;3111: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;3112: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_0222
  JSR PARAMS
F_0222
;3113: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;3114: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;3115: rparen();
  JSR RPAREN
;3116: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_0223
;3117: if (header or wanted & #TAKES <> #MORE) signit();
  LDA HEADER
  BNE T_0224
  LDA WANTED
  AND #$1F
  CMP #$10
  BEQ F_0224
T_0224
  JSR SIGNIT
F_0224
;3118: goto semi;
  JMP SEMI
;3119: }
F_0223
;3120: nohead();
  JSR NOHEAD
;3121: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_0225
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_0225
;3122: locate();
  JSR LOCATE
;3123: signit();
  JSR SIGNIT
;3124: stale = (valof() & #TAKES) ? #INTACT : 0;
  JSR VALOF
  AND #$1F
  BEQ F_0226
  LDA #$01
  JMP X_0226
F_0226
  LDA #$00
X_0226
  STA STALE
;3125: fnclo = symlo;
  LDA SYMLO
  STA FNCLO
;3126: fnchi = symhi;
  LDA SYMHI
  STA FNCHI
;3127: pushed = 0; peeks = A; leaks = A;
  LDA #$00
  STA PUSHED
  STA PEEKS
  STA LEAKS
;3128: parno = 0;
  LDA #$00
  STA PARNO
;3129: do {
T_0227
;3130: setlit(parval[parno]);
  LDX PARNO
  LDA PARVAL,X
  JSR SETLIT
;3131: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;3132: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;3133: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_0228
  LDA PAROPS,X
  JSR APPLY
F_0228
;3134: parno++;
  INC PARNO
;3135: } while (parno < 3);
C_0227
  LDA PARNO
  CMP #$03
  BCC T_0227
X_0227
;3136: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;3137: body();
  JSR BODY
;3138: level--;
  DEC LEVEL
;3139: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0229
  LDA #$29
  JSR EMIT
F_0229
;3140: infunc();
  JSR INFUNC
;3141: fnchi = 0; pushed = A;
  LDA #$00
  STA FNCHI
  STA PUSHED
;3142: if (!leaks) flag(#SEALED);
  LDA LEAKS
  BNE F_022A
  LDA #$01
  JSR FLAG
F_022A
;3143: if (valof() & #INALL) peeks>>;
  JSR VALOF
  AND #$07
  BEQ F_022B
  LSR PEEKS
F_022B
;3144: if (!peeks and valof() & #PAIR = 0) sign(valof() | #MORE ^ #MORE);
  LDA PEEKS
  BNE F_022C
  JSR VALOF
  AND #$08
  CMP #$00
  BNE F_022C
  JSR VALOF
  ORA #$10
  EOR #$10
  JSR SIGN
F_022C
;3145: }
  RTS
;3148: char infunc() {
INFUNC
;3149: symlo = fnclo;
  LDA FNCLO
  STA SYMLO
;3150: symhi = fnchi;
  LDA FNCHI
  STA SYMHI
;3151: }
  RTS
;3155: void yields() {
YIELDS
;3156: wanted = #MORE;
  LDA #$10
  STA WANTED
;3157: if (infunc()) {
  JSR INFUNC
  ORA #$00
  BEQ F_022D
;3158: if (valof() & #NOBYTE) wanted = #WIDENS;
  JSR VALOF
  AND #$20
  BEQ F_022E
  LDA #$1E
  STA WANTED
  JMP X_022E
F_022E
;3159: else if (valof() & #NOINT) wanted = #INA | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_022F
  LDA #$01
  ORA #$10
  STA WANTED
F_022F
X_022E
;3160: }
F_022D
;3161: passed = args();
  JSR ARGS
  STA PASSED
;3162: if (!infunc()) return;
  JSR INFUNC
  ORA #$00
  BNE F_0230
  RTS
F_0230
;3163: if (passed & #INALL = #INALL) sign(valof() & #ANYRES);
  LDA PASSED
  AND #$07
  CMP #$07
  BNE F_0231
  JSR VALOF
  AND #$9F
  JSR SIGN
F_0231
;3164: fits(passed);
  LDA PASSED
  JSR FITS
;3165: }
  RTS
;3169: void params() {
PARAMS
;3170: parno = 0;
  LDA #$00
  STA PARNO
;3171: do {
T_0232
;3172: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0233
;3173: getnam();
  JSR GETNAM
;3174: needvr();
  JSR NEEDVR
;3175: setvar();
  JSR SETVAR
;3176: if (opkind <> #INTEGR or parno = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_0234
  LDA PARNO
  CMP #$02
  BNE F_0234
T_0234
  JSR NARROW
F_0234
;3177: needrw();
  JSR NEEDRW
;3178: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0235
;3179: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;3180: parno = 2;
  LDA #$02
  STA PARNO
;3181: wanted = wanted | #WIDENS;
  LDA WANTED
  ORA #$1E
  STA WANTED
;3182: }
F_0235
;3183: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;3184: }
F_0233
;3185: parno++;
  INC PARNO
;3186: } while (parno < 3 and comma());
C_0232
  LDA PARNO
  CMP #$03
  BCS F_0232
  JSR COMMA
  ORA #$00
  BNE T_0232
F_0232
X_0232
;3187: }
  RTS
;3190: void param() {
PARAM
;3191: parval[Y] = A;
  STA PARVAL,Y
;3192: wanted = wanted | bitsof[Y];
  LDA WANTED
  ORA BITSOF,Y
  STA WANTED
;3193: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;3194: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;3195: }
  RTS
;3198: void nohead() {
NOHEAD
;3199: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_0236
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_0236
;3200: }
  RTS
;3203: void locate() {
LOCATE
;3204: if (header) return;
  LDA HEADER
  BEQ F_0237
  RTS
F_0237
;3205: if (flags() & #USED) { fail(); inline "this function or label is already defined"; }
  JSR FLAGS
  AND #$20
  BEQ F_0238
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_0238
;3206: flag(#USED);
  LDA #$20
  JSR FLAG
;3207: unflag(#DIGS);
  LDA #$10
  JSR UNFLAG
;3208: if (flags() & #RELIED) unkept();
  JSR FLAGS
  AND #$08
  BEQ F_0239
  JSR UNKEPT
F_0239
;3209: symlab();
  JSR SYMLAB
;3210: regs = 0;
  LDA #$00
  STA REGS
;3211: }
  RTS
;3216: void file() {
FILE
;3217: ch = #EOL;
  LDA #$0A
  STA CH
;3218: nextch();
  JSR NEXTCH
;3219: advanc();
  JSR ADVANC
;3220: if (!header) enrol();
  LDA HEADER
  BNE F_023A
  JSR ENROL
F_023A
;3221: while (token <> #TEND) stmt();
C_023B
  LDA TOKEN
  CMP #$00
  BNE T_023B
  JMP X_023B
T_023B
  JSR STMT
  JMP C_023B
X_023B
;3222: }
  RTS
;3225: void stmt() {
STMT
;3226: if (token >= #KCHAR and A < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_023C
  CMP #$20
  BCS F_023C
  JMP DECL
F_023C
;3227: if (A = #TNAME) goto named;
  CMP #$61
  BNE F_023D
  JMP NAMED
F_023D
;3228: if (A = '#') goto direct;
  CMP #$23
  BNE F_023E
  JMP DIRECT
F_023E
;3229: if (A = #KENUM or A = #KMASK) goto enumst;
  CMP #$16
  BEQ T_023F
  CMP #$17
  BNE F_023F
T_023F
  JMP ENUMST
F_023F
;3230: nohead();
  JSR NOHEAD
;3231: if (token = #KIF) goto ifst;
  LDA TOKEN
  CMP #$06
  BNE F_0240
  JMP IFST
F_0240
;3232: if (A = #KELSE) goto stray;
  CMP #$07
  BNE F_0241
  JMP STRAY
F_0241
;3233: if (A = #KWHILE) goto whilst;
  CMP #$08
  BNE F_0242
  JMP WHILST
F_0242
;3234: if (A = #KFOR) goto forst;
  CMP #$0A
  BNE F_0243
  JMP FORST
F_0243
;3235: if (A = #KDO) goto dost;
  CMP #$09
  BNE F_0244
  JMP DOST
F_0244
;3236: if (A = #KSELCT) goto selst;
  CMP #$0B
  BNE F_0245
  JMP SELST
F_0245
;3237: basic();
  JSR BASIC
;3238: goto semi;
  JMP SEMI
;3239: }
;3242: void named() {
NAMED
;3243: getnam();
  JSR GETNAM
;3244: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_0246
;3245: needfn();
  JSR NEEDFN
;3246: locate();
  JSR LOCATE
;3247: goto advanc;
  JMP ADVANC
;3248: }
F_0246
;3249: nohead();
  JSR NOHEAD
;3250: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_0247
  JSR CALL
  JMP X_0247
F_0247
;3251: else {
;3252: target();
  JSR TARGET
;3253: tovar();
  JSR TOVAR
;3254: }
X_0247
;3255: goto semi;
  JMP SEMI
;3256: }
;3259: void basic() {
BASIC
;3260: select (token) {
  LDA TOKEN
;3261: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_0249
  CMP #$02
  BEQ T_0249
  CMP #$03
  BEQ T_0249
  CMP #$2A
  BEQ T_0249
  JMP F_0249
T_0249
  JMP ASSIGN
F_0249
;3262: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_024A
  JMP F_024A
T_024A
  JMP BRKST
F_024A
;3263: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_024B
  JMP F_024B
T_024B
  JMP CONTST
F_024B
;3264: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_024C
  JMP F_024C
T_024C
  JMP GOTOST
F_024C
;3265: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_024D
  JMP F_024D
T_024D
  JMP RETST
F_024D
;3266: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_024E
  JMP F_024E
T_024E
T_024F
  JSR PUSHIT
C_024F
  LDA TOKEN
  CMP #$2C
  BEQ T_024F
X_024F
  JMP X_0248
F_024E
;3267: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0250
  JMP F_0250
T_0250
T_0251
  JSR POPIT
C_0251
  LDA TOKEN
  CMP #$2C
  BEQ T_0251
X_0251
  JMP X_0248
F_0250
;3268: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_0252
  JMP F_0252
T_0252
T_0253
  JSR INLIT
C_0253
  LDA TOKEN
  CMP #$2C
  BEQ T_0253
X_0253
  JMP X_0248
F_0252
;3269: case ';': return;
  CMP #$3B
  BEQ T_0254
  JMP F_0254
T_0254
  RTS
F_0254
;3270: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_0255
  JMP F_0255
T_0255
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_0248
F_0255
;3271: default: miss(); inline "a statement";
  JSR MISS
  DC "a statement",$00
;3272: }
X_0248
;3273: }
  RTS
;3276: void brkst() {
BRKST
;3277: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;3278: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_0256
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_0256
;3279: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;3280: }
  RTS
;3283: void contst() {
CONTST
;3284: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;3285: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_0257
  JSR FAIL
  DC "continue is outside every loop",$00
F_0257
;3286: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;3287: }
  RTS
;3290: void goout() {
GOOUT
;3291: X = A;
  TAX
;3292: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;3293: spell(X);
  TXA
  JSR SPELL
;3294: advanc();
  JSR ADVANC
;3295: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;3296: }
  RTS
;3299: void gotost() {
GOTOST
;3300: nxtnam();
  JSR NXTNAM
;3301: enters();
  JSR ENTERS
;3302: handed();
  JSR HANDED
;3303: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;3304: if (flags() & #DIGS) goto dig;
  JSR FLAGS
  AND #$10
  BEQ F_0258
  JMP DIG
F_0258
;3305: }
  RTS
;3308: void retst() {
RETST
;3309: advanc();
  JSR ADVANC
;3310: if (token <> ';') yields();
  LDA TOKEN
  CMP #$3B
  BEQ F_0259
  JSR YIELDS
F_0259
;3311: emit(#ORTS);
  LDA #$29
  JSR EMIT
;3312: }
  RTS
;3315: void pushit() {
PUSHIT
;3316: pushed++;
  INC PUSHED
;3317: advanc();
  JSR ADVANC
;3318: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_025A
;3319: pushed++;
  INC PUSHED
;3320: hihalf(#OLDA);
  LDA #$1B
  JSR HIHALF
;3321: pusha();
  JSR PUSHA
;3322: lohalf(#OLDA);
  LDA #$1B
  JSR LOHALF
;3323: }
F_025A
;3324: pusha();
  JSR PUSHA
;3325: }
  RTS
;3328: void popit() {
POPIT
;3329: unpush();
  JSR UNPUSH
;3330: advanc();
  JSR ADVANC
;3331: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_025B
;3332: pulla();
  JSR PULLA
;3333: return;
  RTS
;3334: }
F_025B
;3335: dest();
  JSR DEST
;3336: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_025C
;3337: unpush();
  JSR UNPUSH
;3338: pull();
  JSR PULL
;3339: opval++;
  INC OPVAL
;3340: } else narrow();
  JMP X_025C
F_025C
  JSR NARROW
X_025C
;3341: goto pull;
  JMP PULL
;3342: }
;3345: void unpush() {
UNPUSH
;3346: if (!pushed) goto dig;
  LDA PUSHED
  BNE F_025D
  JMP DIG
F_025D
;3347: pushed--;
  DEC PUSHED
;3348: }
  RTS
;3351: void pull() {
PULL
;3352: hold();
  JSR HOLD
;3353: pulla();
  JSR PULLA
;3354: goto store;
  JMP STORE
;3355: }
;3358: void inlit() {
INLIT
;3359: advanc();
  JSR ADVANC
;3360: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_025E
  LDA #$01
  JMP X_025E
F_025E
  LDA #$00
X_025E
  STA ISTEXT
;3361: if (istext) {
  LDA ISTEXT
  BEQ F_025F
;3362: echo();
  JSR ECHO
;3363: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_0260
  LDX TEXTLN
  LDA TEXT,X
  BNE T_0260
  JMP X_0260
C_0260
  INC TEXTLN
  JMP L_0260
T_0260
  JSR DCBYTE
  JMP C_0260
X_0260
;3364: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;3365: dcend();
  JSR DCEND
;3366: advanc();
  JSR ADVANC
;3367: } else if (atwide()) {
  JMP X_025F
F_025F
  JSR ATWIDE
  ORA #$00
  BEQ F_0261
;3368: wide();
  JSR WIDE
;3369: putdc();
  JSR PUTDC
;3370: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;3371: out(',');
  LDA #$2C
  JSR OUT
;3372: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;3373: outeol();
  JSR OUTEOL
;3374: } else {
  JMP X_025F
F_0261
;3375: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;3376: dcend();
  JSR DCEND
;3377: }
X_025F
;3378: }
  RTS
;3382: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;3383: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;3384: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;3385: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;3388: char dirwrd() {
DIRWRD
;3389: advanc();
  JSR ADVANC
;3390: Y = 0;
  LDA #$00
  TAY
;3391: i = 1;
  LDA #$01
  STA I
;3392: while (wordln and dirwds[Y]) {
C_0262
  LDA WORDLN
  BEQ F_0262
  LDA DIRWDS,Y
  BNE T_0262
F_0262
  JMP X_0262
T_0262
;3393: X = 0;
  LDA #$00
  TAX
;3394: while (dirwds[Y] = word[X]) {
C_0263
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0263
  JMP X_0263
T_0263
;3395: if (!A) return i;
  ORA #$00
  BNE F_0264
  LDA I
  RTS
F_0264
;3396: Y++;
  INY
;3397: X++;
  INX
;3398: }
  JMP C_0263
X_0263
;3399: while (dirwds[Y]) Y++;
C_0265
  LDA DIRWDS,Y
  BNE T_0265
  JMP X_0265
T_0265
  INY
  JMP C_0265
X_0265
;3400: Y++;
  INY
;3401: i++;
  INC I
;3402: }
  JMP C_0262
X_0262
;3403: return 0;
  LDA #$00
  RTS
;3404: }
;3407: void direct() {
DIRECT
;3408: select (dirwrd()) {
  JSR DIRWRD
;3409: case #DINCL: goto includ;
  CMP #$01
  BEQ T_0267
  JMP F_0267
T_0267
  JMP INCLUD
F_0267
;3410: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0268
  JMP F_0268
T_0268
  JMP DEFDIR
F_0268
;3411: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0269
  JMP F_0269
T_0269
  JMP PRAGMA
F_0269
;3412: default: miss(); inline "include, define or pragma";
  JSR MISS
  DC "include, define or pragma",$00
;3413: }
X_0266
;3414: }
  RTS
;3418: void pragma() {
PRAGMA
;3419: select (dirwrd()) {
  JSR DIRWRD
;3420: case #DORIGN:
  CMP #$04
  BEQ T_026B
  JMP F_026B
T_026B
;3421: atadr();
  JSR ATADR
;3422: putop(#OORG);
  LDA #$26
  JSR PUTOP
;3423: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_026A
F_026B
;3424: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_026C
  JMP F_026C
T_026C
  JSR ZPDIR
  JMP X_026A
F_026C
;3425: case #DASCII: ascii();
  CMP #$06
  BEQ T_026D
  JMP F_026D
T_026D
  JSR ASCII
  JMP X_026A
F_026D
;3426: case #DPAD:
  CMP #$07
  BEQ T_026E
  JMP F_026E
T_026E
;3427: advanc();
  JSR ADVANC
;3428: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_026A
F_026E
;3429: case #DRAM:
  CMP #$08
  BEQ T_026F
  JMP F_026F
T_026F
;3430: ram = atadr();
  JSR ATADR
  STA RAM
;3431: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;3432: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;3433: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_026A
F_026F
;3434: case #DWRITE:
  CMP #$09
  BEQ T_0270
  JMP F_0270
T_0270
;3435: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_0271
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_0271
;3436: split = atadr();
  JSR ATADR
  STA SPLIT
;3437: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;3438: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_026A
F_0270
;3439: case #DTABLE:
  CMP #$0A
  BEQ T_0272
  JMP F_0272
T_0272
;3440: echo();
  JSR ECHO
;3441: layout();
  JSR LAYOUT
;3442: advanc();
  JSR ADVANC
  JMP X_026A
F_0272
;3443: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;3444: }
X_026A
;3445: }
  RTS
;3448: char atadr() {
ATADR
;3449: advanc();
  JSR ADVANC
;3450: getadr();
  JSR GETADR
;3451: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;3452: }
;3455: void zpdir() {
ZPDIR
;3456: advanc();
  JSR ADVANC
;3457: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;3458: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_0273
  JSR LITRAL
  JMP X_0273
F_0273
  LDA #$FF
X_0273
  STA ZPLAST
;3459: zpfull = 0;
  LDA #$00
  STA ZPFULL
;3460: }
  RTS
;3463: void ascii() {
ASCII
;3464: select (dirwrd()) {
  JSR DIRWRD
;3465: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0275
  JMP F_0275
T_0275
  LDA #$80
  STA HIGHS
  JMP X_0274
F_0275
;3466: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0276
  JMP F_0276
T_0276
  LDA #$20
  STA INVERT
  JMP X_0274
F_0276
;3467: default: miss(); inline "high or invert";
  JSR MISS
  DC "high or invert",$00
;3468: }
X_0274
;3469: goto advanc;
  JMP ADVANC
;3470: }
;3478: zeropage char hash2;   // the name's second hash
HASH2  EQU $FD ;  DS 1
;3479: char bit1, bit2;       // its bits, in sieve1[hash] and sieve2[hash2]
;3482: void inisie() {
INISIE
;3483: X = 0;
  LDA #$00
  TAX
;3484: do {
T_0277
;3485: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;3486: sieve2[X] = A;
  STA SIEVE2,X
;3487: X++;
  INX
;3488: } while (X);
C_0277
  TXA
  BNE T_0277
X_0277
;3489: }
  RTS
;3493: void bits() {
BITS
;3494: mangle();
  JSR MANGLE
;3495: hash2 = 0;
  LDA #$00
  STA HASH2
;3496: X = 0;
  LDA #$00
  TAX
;3497: do {
T_0278
;3498: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_0279
  LDA #$01
  JMP X_0279
F_0279
  LDA #$00
X_0279
;3499: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;3500: X++;
  INX
;3501: } while (X < 6);
C_0278
  TXA
  CMP #$06
  BCC T_0278
X_0278
;3502: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;3503: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;3504: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;3505: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;3506: }
  RTS
;3509: void sift() {
SIFT
;3510: bits();
  JSR BITS
;3511: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;3512: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;3513: }
  RTS
;3516: char sifted() {
SIFTED
;3517: bits();
  JSR BITS
;3518: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_027A
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_027A
;3519: }
  RTS
;3522: void asmfil() {
ASMFIL
;3523: inside();
  JSR INSIDE
;3524: while (inchr() <> #EOT) asmlin(A);
C_027B
  JSR INCHR
  CMP #$00
  BNE T_027B
  JMP X_027B
T_027B
  JSR ASMLIN
  JMP C_027B
X_027B
;3525: reach = 1;
  LDA #$01
  STA REACH
;3526: goto beyond;
  JMP BEYOND
;3527: }
;3531: void asmlin(ch) {
ASMLIN
  STA CH
;3532: while (online() and ch <> ';') {
C_027C
  JSR ONLINE
  ORA #$00
  BEQ F_027C
  LDA CH
  CMP #$3B
  BNE T_027C
F_027C
  JMP X_027C
T_027C
;3533: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_027D
  JSR ASMWRD
  JMP X_027D
F_027D
;3534: else {
;3535: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_027E
T_027F
  JSR COPYCH
C_027F
  JSR ONLINE
  ORA #$00
  BEQ F_027F
  LDA CH
  CMP #$22
  BNE T_027F
F_027F
X_027F
  JMP X_027E
F_027E
;3536: else if (A = '\'') copych();
  CMP #$27
  BNE F_0280
  JSR COPYCH
F_0280
X_027E
;3537: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_0281
  JSR COPYCH
F_0281
;3538: }
X_027D
;3539: }
  JMP C_027C
X_027C
;3540: while (online()) copych();
C_0282
  JSR ONLINE
  ORA #$00
  BNE T_0282
  JMP X_0282
T_0282
  JSR COPYCH
  JMP C_0282
X_0282
;3541: goto outeol;
  JMP OUTEOL
;3542: }
;3545: char online() {
ONLINE
;3546: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_0283
  CMP #$00
  BNE F_0283
T_0283
  LDA #$00
  RTS
F_0283
;3547: return 1;
  LDA #$01
  RTS
;3548: }
;3551: void asmwrd() {
ASMWRD
;3552: wordln = 0;
  LDA #$00
  STA WORDLN
;3553: do {
T_0284
;3554: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_0285
  JSR LETTER
  JMP X_0285
F_0285
  LDA #$0A
  STA WORDLN
X_0285
;3555: copych();
  JSR COPYCH
;3556: } while (inword());
C_0284
  JSR INWORD
  ORA #$00
  BNE T_0284
X_0284
;3557: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_0286
  LDA WORD
  CMP #$41
  BCS F_0286
T_0286
  RTS
F_0286
;3558: toname();
  JSR TONAME
;3559: goto sift;
  JMP SIFT
;3560: }
;3563: char inword() {
INWORD
;3564: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_0287
  LDA CH
  CMP #$5F
  BEQ T_0287
  CMP #$2E
  BEQ T_0287
  CMP #$24
  BNE F_0287
T_0287
  LDA #$01
  RTS
F_0287
;3565: return 0;
  LDA #$00
  RTS
;3566: }
;3569: void copych() {
COPYCH
;3570: out(ch);
  LDA CH
  JSR OUT
;3571: ch = inchr();
  JSR INCHR
  STA CH
;3572: }
  RTS
;3576: zeropage char opens, closes;   // the characters around the file's name
OPENS  EQU $FE ;  DS 1
CLOSES  EQU $FF ;  DS 1
;3577: char files;                    // how many files have been included
;3580: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;3583: void includ() {
INCLUD
;3584: filnam();
  JSR FILNAM
;3585: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;3586: endlin();
  JSR ENDLIN
;3587: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;3588: addtxt();
  JSR ADDTXT
;3589: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;3590: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;3591: pop i;
  PLA
  STA I
;3592: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0288
  JSR ASMFIL
  JMP X_0288
F_0288
  LDA I
  JSR SRCFIL
X_0288
;3593: pop header;
  PLA
  STA HEADER
;3594: level--;
  DEC LEVEL
;3595: ch = #EOL;
  LDA #$0A
  STA CH
;3596: pos = 0;
  LDA #$00
  STA POS
;3597: piece = 0;
  LDA #$00
  STA PIECE
;3598: goto advanc;
  JMP ADVANC
;3599: }
;3602: void supply() {
SUPPLY
;3603: point("IPRINT");
  LDY #>S_0289
  LDX #<S_0289
  JSR POINT
;3604: nameat();
  JSR NAMEAT
;3605: lookup();
  JSR LOOKUP
;3606: if (!symhi or kind <> #CODE or flags() & #USED or flags():+ or sifted()) return;
  LDA SYMHI
  BEQ T_028A
  LDA KIND
  CMP #$07
  BNE T_028A
  JSR FLAGS
  AND #$20
  BNE T_028A
  JSR FLAGS
  ORA #$00
  BPL T_028A
  JSR SIFTED
  ORA #$00
  BEQ F_028A
T_028A
  RTS
F_028A
;3607: point("iprint.a02");
  LDY #>S_028B
  LDX #<S_028B
  JSR POINT
;3608: textat();
  JSR TEXTAT
;3609: opens = '<';
  LDA #$3C
  STA OPENS
;3610: closes = '>';
  LDA #$3E
  STA CLOSES
;3611: goto asmfil;
  JMP ASMFIL
;3612: }
;3615: char textat() {
TEXTAT
;3616: X = $FF;
  LDA #$FF
  TAX
;3617: do {
T_028C
;3618: X++;
  INX
;3619: text[X] = peek(X);
  STX R_028D
  TXA
  JSR PEEK
  LDX R_028D
  STA TEXT,X
;3620: } while (A);
C_028C
  ORA #$00
  BNE T_028C
X_028C
;3621: return X;
  TXA
  RTS
;3622: }
;3625: void filnam() {
FILNAM
;3626: opens = blanks();
  JSR BLANKS
  STA OPENS
;3627: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;3628: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_028E
  LDA #$3E
  JMP X_028E
F_028E
  LDA #$22
X_028E
  STA CLOSES
;3629: if (opens = '<' or A = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_028F
  CMP #$22
  BNE F_028F
T_028F
;3630: textln = 0;
  LDA #$00
  STA TEXTLN
;3631: while (nextch() <> closes) {
C_0290
  JSR NEXTCH
  CMP CLOSES
  BNE T_0290
  JMP X_0290
T_0290
;3632: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_0291
  LDA TEXTLN
  CMP #$3F
  BNE F_0291
T_0291
  JMP X_0290
F_0291
;3633: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;3634: textln++;
  INC TEXTLN
;3635: }
  JMP C_0290
X_0290
;3636: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;3637: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_0292
  RTS
F_0292
;3638: }
F_028F
;3639: miss(); inline "<name> or \"name\" of at most 63 characters";
  JSR MISS
  DC "<name> or ",$22,"name",$22," of at most 63 c"
  DC "haracters",$00
;3640: }
  RTS
;3643: char filtyp() {
FILTYP
;3644: i = 0;
  LDA #$00
  STA I
;3645: while (i < 20 and textln >= 4) {
C_0293
  LDA I
  CMP #$14
  BCS F_0293
  LDA TEXTLN
  CMP #$04
  BCS T_0293
F_0293
  JMP X_0293
T_0293
;3646: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;3647: Y = i;
  LDA I
  TAY
;3648: while (upper(text[X]) = ending[Y]) {
C_0294
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_0294
  JMP X_0294
T_0294
;3649: if (!A) {
  ORA #$00
  BNE F_0295
;3650: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;3651: return ending[X];
  LDA ENDING,X
  RTS
;3652: }
F_0295
;3653: X++;
  INX
;3654: Y++;
  INY
;3655: }
  JMP C_0294
X_0294
;3656: i = i + 5;
  LDA I
  CLC
  ADC #$05
  STA I
;3657: }
  JMP C_0293
X_0293
;3658: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;3659: }
  RTS
;3662: void inside() {
INSIDE
;3663: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;3664: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_0297
  JMP F_0297
T_0297
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_0296
F_0297
;3665: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0298
  JMP F_0298
T_0298
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_0296
F_0298
;3666: default: files++;
  INC FILES
;3667: }
X_0296
;3668: outs(";#begin ");
  LDY #>S_0299
  LDX #<S_0299
  JSR OUTS
;3669: out(opens);
  LDA OPENS
  JSR OUT
;3670: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;3671: out(closes);
  LDA CLOSES
  JSR OUT
;3672: goto outeol;
  JMP OUTEOL
;3673: }
;3676: void beyond() {
BEYOND
;3677: leave();
  JSR LEAVE
;3678: outln(";#end");
  LDY #>S_029A
  LDX #<S_029A
  JSR OUTLN
;3679: }
  RTS
;3682: void srcfil() {
SRCFIL
;3683: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_029B
  LDA #$01
  JMP X_029B
F_029B
  LDA #$00
X_029B
  STA HEADER
;3684: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;3685: inside();
  JSR INSIDE
;3686: fileno = files;
  LDA FILES
  STA FILENO
;3687: file();
  JSR FILE
;3688: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;3689: if (header) {
  LDA HEADER
  BEQ F_029C
;3690: ptrlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA PTRLO
;3691: ptrhi = ownhi[X];
  LDA OWNHI,X
  STA PTRHI
;3692: step(#EMORE);
  LDA #$0B
  JSR STEP
;3693: X = textat() - 3;
  JSR TEXTAT
  SEC
  SBC #$03
  TAX
;3694: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;3695: asmfil();
  JSR ASMFIL
;3696: }
F_029C
;3697: goto beyond;
  JMP BEYOND
;3698: }
;3710: void init() {
INIT
;3711: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3712: fileno = 0; header = A; level = A; serlo = A; serhi = A; missed = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
  STA MISSED
;3713: held = A; saved = A; kept = A; pushed = A; burhi = A; dug = A;
  STA HELD
  STA SAVED
  STA KEPT
  STA PUSHED
  STA BURHI
  STA DUG
;3714: shelf = A; regs = A; waitng = A; fnchi = A;
  STA SHELF
  STA REGS
  STA WAITNG
  STA FNCHI
;3715: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3716: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3717: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3718: reach = 1;
  LDA #$01
  STA REACH
;3719: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3720: inikey();
  JSR INIKEY
;3721: inisym();
  JSR INISYM
;3722: goto inisie;
  JMP INISIE
;3723: }
;3726: void main() {
MAIN
;3727: outs("Source file? ");
  LDY #>S_029D
  LDX #<S_029D
  JSR OUTS
;3728: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_029E
  RTS
F_029E
;3729: open(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OPEN
;3730: outs("Output file? ");
  LDY #>S_029F
  LDX #<S_029F
  JSR OUTS
;3731: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_02A0
  RTS
F_02A0
;3732: create(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR CREATE
;3733: osspan();
  JSR OSSPAN
;3734: init();
  JSR INIT
;3735: tofile = 1;
  LDA #$01
  STA TOFILE
;3736: outln("  PROCESSOR 6502");
  LDY #>S_02A1
  LDX #<S_02A1
  JSR OUTLN
;3737: file();
  JSR FILE
;3738: supply();
  JSR SUPPLY
;3739: layout();
  JSR LAYOUT
;3740: review();
  JSR REVIEW
;3741: eqdigs();
  JSR EQDIGS
;3742: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_02A2
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_02A2
;3743: outln("L_END");
  LDY #>S_02A3
  LDX #<S_02A3
  JSR OUTLN
;3744: finish();
  JSR FINISH
;3745: outln("Done.");
  LDY #>S_02A4
  LDX #<S_02A4
  JSR OUTLN
;3746: }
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
;#at 0 16
KEYWDS
  DC "A",$00,"X",$00,"Y",$00,"AND",$00,"OR",$00,"IF",$00,"ELSE",$00,"WHILE",$00,"DO",$00,"FO"
  DC "R",$00,"SELECT",$00,"CASE",$00,"DEFAULT",$00,"BREAK",$00,"CONT"
  DC "INUE",$00,"GOTO",$00,"RETURN",$00,"PUSH",$00,"POP",$00,"INLINE"
  DC $00,"SWITCH",$00,"ENUM",$00,"BITMASK",$00,"CHAR",$00,"VOID",$00,"I"
  DC "NT",$00,"STRUCT",$00,"CONST",$00,"ZEROPAGE",$00,"ALIAS",$00,"A"
  DC "LIGNED",$00
;#at 0 33
SINGLE
  DC "();,#{}[]:^?",$2A,".@=+-<>!&|",$00
;#at 0 37
PAIR1
  DC "+-<><><=&|!",$00
;#at 0 38
PAIR2
  DC "+-<>==>=&|=",$00
;#at 0 39
PAIRED
  DC $80,$81,$82,$83,$84,$85,$86,$87,$04,$05,$00
;#at 0 44
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 60
SHOWAT
  DS 1
;#at 0 93
S_0067
  DC ": ",$00
;#at 0 172
S_006D
  DC "error: ",$00
;#at 0 173
S_006F
  DC "expected ",$00
;#at 0 195
S_0070
  DC "warning: ",$00
;#at 0 212
R_0072
  DS 1
;#at 0 229
S_0075
  DC ": ",$00
;#at 0 255
BASE
  DS 1
;#at 0 259
INVERT
  DS 1
;#at 0 259
HIGHS
  DS 1
;#at 0 262
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 263
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 640
R_00B8
  DS 1
;#at 0 804
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 890
S_00D0
  DC "  EQU ",$00
;#at 0 909
S_00D2
  DC " ;",$00
;#at 0 915
S_00D3
  DC "  DS ",$00
;#at 0 925
S_00D5
  DC "  DC ",$00
;#at 0 967
ORIGIN
  DS 1
;#at 0 968
FILLO
  DS 1
;#at 0 968
FILHI
  DS 1
;#at 0 1032
DONELO
  DS 1
;#at 0 1032
DONEHI
  DS 1
;#at 0 1033
PADDED
  DS 1
;#at 0 1034
RAM
  DS 1
;#at 0 1035
BASLO
  DS 1
;#at 0 1035
BASHI
  DS 1
;#at 0 1036
RAMLO
  DS 1
;#at 0 1036
RAMHI
  DS 1
;#at 0 1037
RAMEND
  DS 1
;#at 0 1038
SPLIT
  DS 1
;#at 0 1039
WBASLO
  DS 1
;#at 0 1039
WBASHI
  DS 1
;#at 0 1085
S_00EB
  DC "  ALIGN 256",$00
;#at 0 1108
S_00F0
  DC ";#at ",$00
;#at 0 1129
LABEL
  DC "L_0000",$00
;#at 0 1130
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1269
WATCHS
  DC $00,$01,$02,$04
;#at 0 1270
LOSTS
  DC $00,$10,$20,$40
;#at 0 1375
LACKS
  DS 1
;#at 0 1376
FNCLO
  DS 1
;#at 0 1376
FNCHI
  DS 1
;#at 0 1698
LEAKS
  DS 1
;#at 0 1699
BURLO
  DS 1
;#at 0 1699
BURHI
  DS 1
;#at 0 1832
S_014D
  DC "  LDA #L_DIGS",$00
;#at 0 1850
S_0150
  DC "L_DIGS",$00
;#at 0 1859
NESTED
  DS 1
;#at 0 2098
TYSIZE
  DS 1
;#at 0 2099
TYLO
  DS 1
;#at 0 2099
TYHI
  DS 1
;#at 0 2100
TAGLO
  DS 1
;#at 0 2100
TAGHI
  DS 1
;#at 0 2101
MBRLO
  DS 1
;#at 0 2101
MBRHI
  DS 1
;#at 0 2248
INFIXS
  DC "+-&|!^",$00
;#at 0 2249
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 2483
NEGATE
  DS 1
;#at 0 2486
AWAY
  DS 1
;#at 0 2490
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 2491
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 2552
ONHIGH
  DS 1
;#at 0 2556
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2917
LOCKS
  DS 1
;#at 0 2919
ZPLAST
  DS 1
;#at 0 2920
ZPFULL
  DS 1
;#at 0 2984
S_020C
  DC ";#int ",$00
;#at 0 3048
ISMASK
  DS 1
;#at 0 3095
PAROPS
  DC $12,$14,$13
;#at 0 3098
GIVES
  DC $40,$00,$20
;#at 0 3384
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 3479
BIT1
  DS 1
;#at 0 3479
BIT2
  DS 1
;#at 0 3577
FILES
  DS 1
;#at 0 3580
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 3603
S_0289
  DC "IPRINT",$00
;#at 0 3607
S_028B
  DC "iprint.a02",$00
;#at 0 3619
R_028D
  DS 1
;#at 0 3668
S_0299
  DC ";#begin ",$00
;#at 0 3678
S_029A
  DC ";#end",$00
;#at 0 3727
S_029D
  DC "Source file? ",$00
;#at 0 3730
S_029F
  DC "Output file? ",$00
;#at 0 3736
S_02A1
  DC "  PROCESSOR 6502",$00
;#at 0 3743
S_02A3
  DC "L_END",$00
;#at 0 3745
S_02A4
  DC "Done.",$00
L_END
