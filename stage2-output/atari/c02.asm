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
;60: zeropage char showat;       // where its first token begins
SHOWAT  EQU $BA ;  DS 1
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
PLACE  EQU $BB ;  DS 1
;135: zeropage char missed;   // whether its sentence follows the word "expected"
MISSED  EQU $BC ;  DS 1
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
;255: zeropage char base;           // of the number
BASE  EQU $BD ;  DS 1
;256: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $BE ;  DS 1
SUMHI  EQU $BF ;  DS 1
;257: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $C0 ;  DS 1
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
;499: void rparen() {
RPAREN
;500: expect(')');
  LDA #$29
  JSR EXPECT
;501: }
  RTS
;504: void toname() {
TONAME
;505: X = 6;
  LDA #$06
  TAX
;506: do {
T_00B0
;507: X--;
  DEX
;508: if (X < wordln) name[X] = word[X]; else name[X] = 0;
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
;509: } while (X);
C_00B0
  TXA
  BNE T_00B0
X_00B0
;510: }
  RTS
;513: void anynam() {
ANYNAM
;514: if (!wordln) { miss(); inline "a name"; }
  LDA WORDLN
  BNE F_00B2
  JSR MISS
  DC "a name",$00
F_00B2
;515: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00B3
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00B3
;516: toname();
  JSR TONAME
;517: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;518: goto advanc;
  JMP ADVANC
;519: }
;522: void getnam() {
GETNAM
;523: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00B4
  LDA TOKEN
  CMP #$61
  BEQ F_00B4
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00B4
;524: anynam();
  JSR ANYNAM
;525: goto lookup;
  JMP LOOKUP
;526: }
;529: void nxtnam() {
NXTNAM
;530: advanc();
  JSR ADVANC
;531: goto getnam;
  JMP GETNAM
;532: }
;535: void endlin() {
ENDLIN
;536: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;537: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00B5
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00B5
;538: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;539: goto echo;
  JMP ECHO
;540: }
;547: #define TABLE 56   // its most pages
TABLE  EQU $38
;553: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;557: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;560: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;561: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;562: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;563: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;564: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;565: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;566: #define TYPED  $40   // it is a struct, a struct type or a member
TYPED  EQU $40
;567: #define TRACED $80   // it says where it was declared
TRACED  EQU $80
;570: #define WRAPS  #PAGED    // an alias that may reach past $FF or $FFFF
WRAPS  EQU $10
;571: #define SEALED #LOCKED   // a function that leads only to other such functions, or a header's
SEALED  EQU $01
;572: #define DIGS   #PAGED    // a function that pops what it has not pushed
DIGS  EQU $10
;573: #define INSRC  $A1       // USED, TRACED or SEALED: code that is not a header's
INSRC  EQU $A1
;574: #define RELIED #TEXTS    // code that has been called while a saved byte was not on the stack
RELIED  EQU $08
;576: zeropage char hash;             // of the name
HASH  EQU $C1 ;  DS 1
;577: zeropage char linklo, linkhi;   // the chain in which it was looked for
LINKLO  EQU $C2 ;  DS 1
LINKHI  EQU $C3 ;  DS 1
;578: zeropage char symlo, symhi;     // its entry, if symhi is not 0
SYMLO  EQU $C4 ;  DS 1
SYMHI  EQU $C5 ;  DS 1
;579: zeropage char kind;             // the kind of that entry
KIND  EQU $C6 ;  DS 1
;580: zeropage char newlo, newhi;     // the newest entry
NEWLO  EQU $C7 ;  DS 1
NEWHI  EQU $C8 ;  DS 1
;581: zeropage char nflags, nvalue;   // its flags and value, until settle()
NFLAGS  EQU $C9 ;  DS 1
NVALUE  EQU $CA ;  DS 1
;582: zeropage char header;           // whether the file in hand is a header
HEADER  EQU $CB ;  DS 1
;583: zeropage char fileno;           // the number of the file in hand, from 0
FILENO  EQU $CC ;  DS 1
;586: void inisym() {
INISYM
;587: altlo = 0;
  LDA #$00
  STA ALTLO
;588: althi = memlo;
  LDA MEMLO
  STA ALTHI
;589: X = 0;
  LDA #$00
  TAX
;590: do {
T_00B6
;591: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;592: X++;
  INX
;593: } while (X:+);
C_00B6
  TXA
  BPL T_00B6
X_00B6
;594: }
  RTS
;597: char field() {
FIELD
;598: Y = A;
  TAY
;599: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;600: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;601: return peek(Y);
  TYA
  JSR PEEK
  RTS
;602: }
;605: char flags() {
FLAGS
;606: return field(#EFLAGS);
  LDA #$09
  JSR FIELD
  RTS
;607: }
;610: char valof() {
VALOF
;611: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;612: }
;615: void flag(i) {
FLAG
  STA I
;616: poke(flags() | i, #EFLAGS);
  JSR FLAGS
  ORA I
  LDY #$09
  JSR POKE
;617: }
  RTS
;620: void unflag(i) {
UNFLAG
  STA I
;621: poke(flags() | i ^ i, #EFLAGS);
  JSR FLAGS
  ORA I
  EOR I
  LDY #$09
  JSR POKE
;622: }
  RTS
;625: void rename() {
RENAME
;626: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;627: step(#ENAME);
  LDA #$02
  JSR STEP
;628: goto nameat;
  JMP NAMEAT
;629: }
;632: void nameat() {
NAMEAT
;633: X = 5;
  LDA #$05
  TAX
;634: do {
T_00B7
;635: name[X] = peek(X);
  STX R_00B8
  TXA
  JSR PEEK
  LDX R_00B8
  STA NAME,X
;636: X--;
  DEX
;637: } while (X:+);
C_00B7
  TXA
  BPL T_00B7
X_00B7
;638: }
  RTS
;641: void search() {
SEARCH
;642: linklo = X; symlo = A;
  TXA
  STA LINKLO
  STA SYMLO
;643: linkhi = Y; symhi = A;
  TYA
  STA LINKHI
  STA SYMHI
;644: while (symhi) {
C_00B9
  LDA SYMHI
  BNE T_00B9
  JMP X_00B9
T_00B9
;645: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;646: X = 0;
  LDA #$00
  TAX
;647: while (peek(X + #ENAME) = name[X]) {
C_00BA
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00BA
  JMP X_00BA
T_00BA
;648: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00BB
  RTS
F_00BB
;649: X++;
  INX
;650: }
  JMP C_00BA
X_00BA
;651: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;652: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;653: }
  JMP C_00B9
X_00B9
;654: }
  RTS
;657: void mangle() {
MANGLE
;658: hash = 0;
  LDA #$00
  STA HASH
;659: X = 5;
  LDA #$05
  TAX
;660: do {
T_00BC
;661: hash = hash + hash + hash + name[X];
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
;662: X--;
  DEX
;663: } while (X:+);
C_00BC
  TXA
  BPL T_00BC
X_00BC
;664: }
  RTS
;667: void lookup() {
LOOKUP
;668: mangle();
  JSR MANGLE
;669: X = hash & $7F;
  LDA HASH
  AND #$7F
  TAX
;670: i = headlo[X];
  LDA HEADLO,X
  STA I
;671: search(0, headhi[X], i);
  LDA #$00
  LDY HEADHI,X
  LDX I
  JSR SEARCH
;672: }
  RTS
;675: void grow() {
GROW
;676: poke2(A, 0);
  LDY #$00
  JSR POKE2
;677: altlo++;
  INC ALTLO
;678: if (altlo) return;
  LDA ALTLO
  BEQ F_00BD
  RTS
F_00BD
;679: althi++;
  INC ALTHI
;680: if (althi = memhi) osmore();
  LDA ALTHI
  CMP MEMHI
  BNE F_00BE
  JSR OSMORE
F_00BE
;681: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00BF
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00BF
T_00BF
;682: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;683: }
F_00BF
;684: }
  RTS
;687: void entry() {
ENTRY
;688: point();
  JSR POINT
;689: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;690: newhi = althi;
  LDA ALTHI
  STA NEWHI
;691: grow(linklo);
  LDA LINKLO
  JSR GROW
;692: grow(linkhi);
  LDA LINKHI
  JSR GROW
;693: i = 0;
  LDA #$00
  STA I
;694: do {
T_00C0
;695: grow(peek(i));
  LDA I
  JSR PEEK
  JSR GROW
;696: i++;
  INC I
;697: } while (i < 6);
C_00C0
  LDA I
  CMP #$06
  BCC T_00C0
X_00C0
;698: grow(#NOKIND);
  LDA #$00
  JSR GROW
;699: grow(0);
  LDA #$00
  JSR GROW
;700: grow(0);
  LDA #$00
  JSR GROW
;701: nflags = 0;
  LDA #$00
  STA NFLAGS
;702: nvalue = 0;
  LDA #$00
  STA NVALUE
;703: }
  RTS
;706: void trace(i) {
TRACE
  STA I
;707: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;708: grow(fileno);
  LDA FILENO
  JSR GROW
;709: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;710: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;711: if (colhi[i]) grow(0); else grow(collo[i]);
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
;712: }
  RTS
;715: void append() {
APPEND
;716: X = A;
  TAX
;717: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00C2
;718: nvalue++;
  INC NVALUE
;719: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00C3
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00C3
;720: }
F_00C2
;721: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;722: grow(X);
  TXA
  JSR GROW
;723: }
  RTS
;726: void addtxt() {
ADDTXT
;727: for (i = 0; text[i]; i++) append(A);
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
;728: append(0);
  LDA #$00
  JSR APPEND
;729: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;730: }
  RTS
;733: void settle(kind) {
SETTLE
  STA KIND
;734: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;735: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;736: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;737: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;738: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;739: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;740: }
  RTS
;743: void unique() {
UNIQUE
;744: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00C5
  JSR FAILN
  DC "~ is already declared",$00
F_00C5
;745: }
  RTS
;748: void declar() {
DECLAR
;749: unique();
  JSR UNIQUE
;750: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;751: X = hash & $7F;
  LDA HASH
  AND #$7F
  TAX
;752: headlo[X] = newlo;
  LDA NEWLO
  STA HEADLO,X
;753: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;754: }
  RTS
;757: char known() {
KNOWN
;758: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00C6
  LDA KIND
  RTS
F_00C6
;759: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;760: }
  RTS
;763: void needfn() {
NEEDFN
;764: if (!symhi) {
  LDA SYMHI
  BNE F_00C7
;765: declar();
  JSR DECLAR
;766: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00C8
  LDA #$03
  JSR TRACE
F_00C8
;767: settle(#CODE);
  LDA #$07
  JSR SETTLE
;768: }
F_00C7
;769: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00C9
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00C9
;770: }
  RTS
;773: void needvr() {
NEEDVR
;774: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00CA
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00CA
;775: if (kind = #NOKIND or A = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00CB
  CMP #$07
  BNE F_00CB
T_00CB
  JSR NOTVAR
F_00CB
;776: flag(#USED);
  LDA #$20
  JSR FLAG
;777: }
  RTS
;780: void notvar() {
NOTVAR
;781: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;782: }
  RTS
;785: void needrw() {
NEEDRW
;786: needvr();
  JSR NEEDVR
;787: if (flags() & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  JSR FLAGS
  AND #$01
  BEQ F_00CC
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00CC
;788: }
  RTS
;795: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;796: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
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
;797: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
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
;798: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;799: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;800: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;801: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;802: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;804: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $CD ;  DS 1
;805: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $CE ;  DS 1
;806: zeropage char datum;    // the byte being written
DATUM  EQU $CF ;  DS 1
;807: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $D0 ;  DS 1
;808: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $D1 ;  DS 1
;809: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $D2 ;  DS 1
;812: void putmne(mnem) {
PUTMNE
  STA MNEM
;813: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00CD
  LDA #$01
  JMP X_00CD
F_00CD
  LDA #$00
X_00CD
  STA REACH
;814: spoil();
  JSR SPOIL
;815: out(' ');
  LDA #$20
  JSR OUT
;816: out(' ');
  LDA #$20
  JSR OUT
;817: X = mnem + mnem + mnem + mnem;
  LDA MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  TAX
;818: do {
T_00CE
;819: out(mnems[X]);
  LDA MNEMS,X
  JSR OUT
;820: X++;
  INX
;821: } while (mnems[X]);
C_00CE
  LDA MNEMS,X
  BNE T_00CE
X_00CE
;822: }
  RTS
;825: void putop() {
PUTOP
;826: putmne(A);
  JSR PUTMNE
;827: out(' ');
  LDA #$20
  JSR OUT
;828: }
  RTS
;831: void emit() {
EMIT
;832: putmne(A);
  JSR PUTMNE
;833: goto outeol;
  JMP OUTEOL
;834: }
;837: void copyto() {
COPYTO
;838: emit(A - #KX + #OTAX);
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;839: }
  RTS
;842: void putnam() {
PUTNAM
;843: point();
  JSR POINT
;844: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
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
;845: }
  RTS
;848: void putsym() {
PUTSYM
;849: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;850: }
  RTS
;853: void onsym() {
ONSYM
;854: putop(A);
  JSR PUTOP
;855: putsym();
  JSR PUTSYM
;856: putwrt();
  JSR PUTWRT
;857: goto outeol;
  JMP OUTEOL
;858: }
;861: void symlab() {
SYMLAB
;862: putsym();
  JSR PUTSYM
;863: reach = 1;
  LDA #$01
  STA REACH
;864: goto outeol;
  JMP OUTEOL
;865: }
;868: void putequ() {
PUTEQU
;869: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;870: goto equals;
  JMP EQUALS
;871: }
;874: void equals() {
EQUALS
;875: outs("  EQU ");
  LDY #>S_00D0
  LDX #<S_00D0
  JSR OUTS
;876: }
  RTS
;879: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;880: out('$');
  LDA #$24
  JSR OUT
;881: if (i) outhex(i);
  LDA I
  BEQ F_00D1
  LDA I
  JSR OUTHEX
F_00D1
;882: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;883: }
  RTS
;886: void hexlin() {
HEXLIN
;887: puthex();
  JSR PUTHEX
;888: goto outeol;
  JMP OUTEOL
;889: }
;892: void allot() {
ALLOT
;893: puthex();
  JSR PUTHEX
;894: outs(" ;");
  LDY #>S_00D2
  LDX #<S_00D2
  JSR OUTS
;895: room(nvalue);
  LDA NVALUE
  JSR ROOM
;896: }
  RTS
;899: void room(datum) {
ROOM
  STA DATUM
;900: outs("  DS ");
  LDY #>S_00D3
  LDX #<S_00D3
  JSR OUTS
;901: datum++;
  INC DATUM
;902: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00D4
  LDA #$00
  JMP X_00D4
F_00D4
  LDA #$01
X_00D4
  STA I
;903: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;904: goto outeol;
  JMP OUTEOL
;905: }
;908: void putdc() {
PUTDC
;909: reach = 1;
  LDA #$01
  STA REACH
;910: outs("  DC ");
  LDY #>S_00D5
  LDX #<S_00D5
  JSR OUTS
;911: }
  RTS
;914: void unquot() {
UNQUOT
;915: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00D6
  LDA #$22
  JSR OUT
F_00D6
;916: inquot = 0;
  LDA #$00
  STA INQUOT
;917: }
  RTS
;921: char plain() {
PLAIN
;922: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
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
;923: return 0;
  LDA #$00
  RTS
;924: }
;927: void dcbyte(datum) {
DCBYTE
  STA DATUM
;928: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00D8
  JSR DCEND
F_00D8
;929: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00D9
  JSR PUTDC
  JMP X_00D9
F_00D9
;930: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00DA
  JSR PLAIN
  ORA #$00
  BNE F_00DA
T_00DA
;931: unquot();
  JSR UNQUOT
;932: out(',');
  LDA #$2C
  JSR OUT
;933: }
F_00DA
X_00D9
;934: dcfill++;
  INC DCFILL
;935: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00DB
;936: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00DC
  LDA #$22
  JSR OUT
F_00DC
;937: inquot = 1;
  LDA #$01
  STA INQUOT
;938: out(datum);
  LDA DATUM
  JSR OUT
;939: } else puthex(datum, 0);
  JMP X_00DB
F_00DB
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00DB
;940: }
  RTS
;943: void dcend() {
DCEND
;944: unquot();
  JSR UNQUOT
;945: outeol();
  JSR OUTEOL
;946: dcfill = 0;
  LDA #$00
  STA DCFILL
;947: }
  RTS
;951: zeropage char nextlo, nexthi;   // the walk's next entry
NEXTLO  EQU $D3 ;  DS 1
NEXTHI  EQU $D4 ;  DS 1
;952: char origin;                    // the number of the file of the entry in hand
;953: char fillo, filhi;              // the chain of source files
;957: char walk() {
WALK
;958: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00DD
  LDA NEXTHI
  CMP ALTHI
  BNE F_00DD
  LDA #$00
  RTS
F_00DD
;959: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;960: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;961: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;962: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;963: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;964: step(#EMORE);
  LDA #$0B
  JSR STEP
;965: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00DE
  LDA #$03
  JSR STEP
F_00DE
;966: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00DF
;967: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;968: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;969: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;970: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;971: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;972: step(4);
  LDA #$04
  JSR STEP
;973: }
F_00DF
;974: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;975: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00E0
;976: step(nvalue);
  LDA NVALUE
  JSR STEP
;977: step(1);
  LDA #$01
  JSR STEP
;978: }
F_00E0
;979: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;980: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;981: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;982: return 1;
  LDA #$01
  RTS
;983: }
;986: void enrol() {
ENROL
;987: name[0] = fileno;
  LDA FILENO
  STA NAME
;988: linklo = fillo;
  LDA FILLO
  STA LINKLO
;989: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;990: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;991: i = 0;
  LDA #$00
  STA I
;992: do {
T_00E1
;993: append(innam[i]);
  LDX I
  LDA INNAM,X
  JSR APPEND
;994: i++;
  INC I
;995: } while (i < 16);
C_00E1
  LDA I
  CMP #$10
  BCC T_00E1
X_00E1
;996: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;997: fillo = newlo;
  LDA NEWLO
  STA FILLO
;998: filhi = newhi;
  LDA NEWHI
  STA FILHI
;999: }
  RTS
;1002: void blame() {
BLAME
;1003: rename();
  JSR RENAME
;1004: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;1005: while (peek(#ENAME) <> origin) {
C_00E2
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_00E2
  JMP X_00E2
T_00E2
;1006: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;1007: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;1008: ptrlo = i;
  LDA I
  STA PTRLO
;1009: }
  JMP C_00E2
X_00E2
;1010: step(#EMORE);
  LDA #$0B
  JSR STEP
;1011: fileat();
  JSR FILEAT
;1012: place = #ATNAME;
  LDA #$03
  STA PLACE
;1013: }
  RTS
;1017: char donelo, donehi;  // the first entry that has not been laid out
;1018: char padded;          // how many empty bytes end the program
;1019: char ram;             // whether there is a rambase
;1020: char baslo, bashi;    // that address
;1021: char ramlo, ramhi;    // the next free one
;1022: char ramend;          // whether that has gone past $FFFF
;1023: char split;           // whether there is a writebase
;1024: char wbaslo, wbashi;  // that address
;1027: char inram(i) {
INRAM
  STA I
;1028: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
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
;1029: return 0;
  LDA #$00
  RTS
;1030: }
;1033: char twofac() {
TWOFAC
;1034: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00E4
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00E4
;1035: }
  RTS
;1038: void putwrt() {
PUTWRT
;1039: if (mnem - #OSTA >= 3 or !twofac()) return;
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
;1040: out('-');
  LDA #$2D
  JSR OUT
;1041: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;1042: out('+');
  LDA #$2B
  JSR OUT
;1043: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;1044: }
  RTS
;1047: void rampas(i) {
RAMPAS
  STA I
;1048: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;1049: if (A >= i) return;
  CMP I
  BCC F_00E6
  RTS
F_00E6
;1050: ramhi++;
  INC RAMHI
;1051: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00E7
  INC RAMEND
F_00E7
;1052: }
  RTS
;1055: void atram() {
ATRAM
;1056: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_00E8
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_00E8
;1057: putsym();
  JSR PUTSYM
;1058: equals();
  JSR EQUALS
;1059: allot(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR ALLOT
;1060: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;1061: if (ramend) {
  LDA RAMEND
  BEQ F_00E9
;1062: blame();
  JSR BLAME
;1063: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;1064: }
F_00E9
;1065: rampas(1);
  LDA #$01
  JSR RAMPAS
;1066: }
  RTS
;1069: void athere() {
ATHERE
;1070: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_00EA
  LDY #>S_00EB
  LDX #<S_00EB
  JSR OUTLN
F_00EA
;1071: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;1072: symlab();
  JSR SYMLAB
;1073: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;1074: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_00EC
;1075: room(nvalue);
  LDA NVALUE
  JSR ROOM
;1076: return;
  RTS
;1077: }
F_00EC
;1078: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;1079: do {
T_00ED
;1080: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;1081: step(1);
  LDA #$01
  JSR STEP
;1082: nvalue--;
  DEC NVALUE
;1083: } while (nvalue <> $FF);
C_00ED
  LDA NVALUE
  CMP #$FF
  BNE T_00ED
X_00ED
;1084: goto dcend;
  JMP DCEND
;1085: }
;1088: void layout() {
LAYOUT
;1089: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;1090: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;1091: while (walk()) {
C_00EE
  JSR WALK
  ORA #$00
  BNE T_00EE
  JMP X_00EE
T_00EE
;1092: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_00EF
  JMP C_00EE
F_00EF
;1093: outs(";#at ");
  LDY #>S_00F0
  LDX #<S_00F0
  JSR OUTS
;1094: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;1095: out(' ');
  LDA #$20
  JSR OUT
;1096: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;1097: outeol();
  JSR OUTEOL
;1098: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_00F1
  JSR ATRAM
  JMP X_00F1
F_00F1
  JSR ATHERE
X_00F1
;1099: }
  JMP C_00EE
X_00EE
;1100: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;1101: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;1102: }
  RTS
;1110: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;1112: zeropage char level;                    // the innermost frame
LEVEL  EQU $D5 ;  DS 1
;1113: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $D6 ;  DS 1
SERHI  EQU $D7 ;  DS 1
;1114: char label = "L_0000";                  // the label that was spelled last
;1115: const char hexits = "0123456789ABCDEF"; // the digits of its number
;1118: void fresh() {
FRESH
;1119: serlo++;
  INC SERLO
;1120: if (!serlo) serhi++;
  LDA SERLO
  BNE F_00F2
  INC SERHI
F_00F2
;1121: }
  RTS
;1124: void retest() {
RETEST
;1125: fresh();
  JSR FRESH
;1126: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;1127: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;1128: }
  RTS
;1131: void begin(i) {
BEGIN
  STA I
;1132: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_00F3
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00F3
;1133: level++;
  INC LEVEL
;1134: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;1135: noflow();
  JSR NOFLOW
;1136: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_00F4
;1137: retest();
  JSR RETEST
;1138: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1139: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1140: } else {
  JMP X_00F4
F_00F4
;1141: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1142: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1143: }
X_00F4
;1144: }
  RTS
;1147: void recall() {
RECALL
;1148: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;1149: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;1150: }
  RTS
;1153: void digits(i) {
DIGITS
  STA I
;1154: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;1155: X = A;
  TAX
;1156: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1157: Y++;
  INY
;1158: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;1159: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1160: }
  RTS
;1163: void spell() {
SPELL
;1164: label[0] = A;
  STA LABEL
;1165: select (A) {
;1166: case 'T', 'F':
  CMP #$54
  BEQ T_00F6
  CMP #$46
  BEQ T_00F6
  JMP F_00F6
T_00F6
;1167: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00F5
F_00F6
;1168: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00F7
  CMP #$43
  BEQ T_00F7
  CMP #$4C
  BEQ T_00F7
  JMP F_00F7
T_00F7
;1169: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00F5
F_00F7
;1170: default:
;1171: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1172: }
X_00F5
;1173: pop i;
  PLA
  STA I
;1174: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1175: pop i;
  PLA
  STA I
;1176: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1177: }
  RTS
;1180: void loose(i) {
LOOSE
  STA I
;1181: fresh();
  JSR FRESH
;1182: spell(i);
  LDA I
  JSR SPELL
;1183: }
  RTS
;1186: void onlab() {
ONLAB
;1187: putop(A);
  JSR PUTOP
;1188: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1189: }
  RTS
;1192: void branch(mnem) {
BRANCH
  STA MNEM
;1193: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1194: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1195: goto depart;
  JMP DEPART
;1196: }
;1199: void jump(i) {
JUMP
  STA I
;1200: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_00F8
  LDA #$28
  LDY I
  JSR BRANCH
F_00F8
;1201: }
  RTS
;1204: void define() {
DEFINE
;1205: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1206: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1207: arrive();
  JSR ARRIVE
;1208: reach = 1;
  LDA #$01
  STA REACH
;1209: }
  RTS
;1212: char around(i) {
AROUND
  STA I
;1213: for (X = level; X and fkind[X] < i; X--);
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
;1214: return X;
  TXA
  RTS
;1215: }
;1218: void beglab() {
BEGLAB
;1219: begin(A);
  JSR BEGIN
;1220: goto advanc;
  JMP ADVANC
;1221: }
;1224: void endlab() {
ENDLAB
;1225: define('X');
  LDA #$58
  JSR DEFINE
;1226: level--;
  DEC LEVEL
;1227: }
  RTS
;1238: #define LOSTA  $10   // A is lost
LOSTA  EQU $10
;1239: #define LOSTX  $20   // X is lost
LOSTX  EQU $20
;1240: #define INTACT $01   // for stale: the function has had no call and no load
INTACT  EQU $01
;1241: #define ALLOFA $11   // A is watched, or lost
ALLOFA  EQU $11
;1243: zeropage char regs;    // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $D8 ;  DS 1
;1244: zeropage char stale;   // the lost bits of those loaded since a list of arguments began
STALE  EQU $D9 ;  DS 1
;1245: char reads;            // the lost bits of those read since the head of a loop began
;1246: zeropage char peeks;   // the watched bits of those that a function reads or may hand on
PEEKS  EQU $DA ;  DS 1
;1249: const char watchs = {0, $01, $02, $04};
;1250: const char losts = {0, #LOSTA, #LOSTX, $40};
;1253: void unset() {
UNSET
;1254: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1255: }
  RTS
;1258: void given() {
GIVEN
;1259: X = A;
  TAX
;1260: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1261: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1262: }
  RTS
;1265: void spoil() {
SPOIL
;1266: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_00FA
  LDA #$11
  JSR UNSET
F_00FA
;1267: if (mnem < #OTAX or A > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_00FB
  CMP #$21
  BCC F_00FB
  BEQ F_00FB
T_00FB
  RTS
F_00FB
;1268: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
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
;1269: stale = stale | losts[X];
  LDA STALE
  ORA LOSTS,X
  STA STALE
;1270: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_00FD
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_00FD
;1271: }
  RTS
;1274: void resta() {
RESTA
;1275: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1276: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1277: }
  RTS
;1280: void rname() {
RNAME
;1281: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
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
;1282: name[1] = 0;
  LDA #$00
  STA NAME+1
;1283: }
  RTS
;1286: void isread(i) {
ISREAD
  STA I
;1287: peeks = peeks | watchs[i];
  LDA PEEKS
  LDX I
  ORA WATCHS,X
  STA PEEKS
;1288: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_00FF
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_00FF
;1289: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_0100
;1290: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_0101
  LDA #$11
  JSR UNSET
F_0101
;1291: return;
  RTS
;1292: }
F_0100
;1293: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1294: rname(i);
  LDA I
  JSR RNAME
;1295: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1296: }
  RTS
;1299: void handed() {
HANDED
;1300: peeks = peeks | watchs[#KA];
  LDA PEEKS
  ORA WATCHS+1
  STA PEEKS
;1301: }
  RTS
;1304: void noflow() {
NOFLOW
;1305: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1306: atexit[X] = A;
  STA ATEXIT,X
;1307: }
  RTS
;1310: void depart() {
DEPART
;1311: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_0102
  RTS
F_0102
;1312: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_0103
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_0103
F_0103
;1313: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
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
;1314: }
  RTS
;1317: void arrive() {
ARRIVE
;1318: if (!reach) regs = 0;
  LDA REACH
  BNE F_0105
  LDA #$00
  STA REGS
F_0105
;1319: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_0106
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_0106
F_0106
;1320: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_0107
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_0107
X_0106
;1321: }
  RTS
;1324: void cycled() {
CYCLED
;1325: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_0108
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_0108
;1326: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_0109
  LDA #$02
  JSR RNAME
  JMP X_0109
F_0109
  LDA #$03
  JSR RNAME
X_0109
;1327: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1328: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1329: }
F_0108
;1330: }
  RTS
;1338: #define INA    $01   // a byte in A
INA  EQU $01
;1339: #define INY    $02
INY  EQU $02
;1340: #define INX    $04
INX  EQU $04
;1341: #define INYX   $06
INYX  EQU $06
;1342: #define INALL  $07
INALL  EQU $07
;1343: #define PAIR   $08   // Y and X are one value
PAIR  EQU $08
;1344: #define MORE   $10   // further registers may count
MORE  EQU $10
;1345: #define ADDRES $0E   // an address
ADDRES  EQU $0E
;1346: #define WIDENS $1E   // an int, to which a byte is widened
WIDENS  EQU $1E
;1347: #define TAKES  $1F   // all of those: a byte, and then an int
TAKES  EQU $1F
;1348: #define NOBYTE $20   // the result is an int and no byte
NOBYTE  EQU $20
;1349: #define NOINT  $40   // it is a byte and no int
NOINT  EQU $40
;1350: #define ANYRES $9F   // all but those two
ANYRES  EQU $9F
;1351: #define SIGNED $80   // the signature is known
SIGNED  EQU $80
;1353: zeropage char wanted;   // the signature of the innermost call, or of a declaration
WANTED  EQU $DB ;  DS 1
;1354: zeropage char passed;   // the arguments of that call
PASSED  EQU $DC ;  DS 1
;1355: char lacks;             // the registers that they leave out
;1356: char fnclo, fnchi;      // the entry of the function being defined, if fnchi is not 0
;1359: void sign(i) {
SIGN
  STA I
;1360: valof();
  JSR VALOF
;1361: poke(i, #EVALUE);
  LDA I
  LDY #$0A
  JSR POKE
;1362: }
  RTS
;1366: char misfit(i) {
MISFIT
  STA I
;1367: if (valof():-) return A & i;
  JSR VALOF
  ORA #$00
  BPL F_010A
  AND I
  RTS
F_010A
;1368: sign(A | i);
  ORA I
  JSR SIGN
;1369: return 0;
  LDA #$00
  RTS
;1370: }
;1373: void asbyte() {
ASBYTE
;1374: if (!misfit(#NOBYTE)) return;
  LDA #$20
  JSR MISFIT
  ORA #$00
  BNE F_010B
  RTS
F_010B
;1375: warnsy(); inline "~ returns an int, not a byte";
  JSR WARNSY
  DC "~ returns an int, not a byte",$00
;1376: }
  RTS
;1379: void asint() {
ASINT
;1380: if (!misfit(#NOINT)) return;
  LDA #$40
  JSR MISFIT
  ORA #$00
  BNE F_010C
  RTS
F_010C
;1381: warnsy(); inline "~ returns a byte, not an int";
  JSR WARNSY
  DC "~ returns a byte, not an int",$00
;1382: }
  RTS
;1386: char handon() {
HANDON
;1387: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_010D
;1388: if (A & #NOBYTE) return #WIDENS;
  AND #$20
  BEQ F_010E
  LDA #$1E
  RTS
F_010E
;1389: if (valof() & #NOINT) return #INA | #INY | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_010F
  LDA #$01
  ORA #$02
  ORA #$10
  RTS
F_010F
;1390: }
F_010D
;1391: return #INALL | #MORE;
  LDA #$07
  ORA #$10
  RTS
;1392: }
;1395: void fits(passed) {
FITS
  STA PASSED
;1396: lacks = passed ^ #INALL & wanted & #INALL;
  LDA PASSED
  EOR #$07
  AND WANTED
  AND #$07
  STA LACKS
;1397: if (wanted & #INX or wanted | passed & #MORE) i = 0;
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
;1398: else if (wanted & #INALL) i = wanted ^ #INYX & passed & #INYX;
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
;1399: else i = passed;
  LDA PASSED
  STA I
X_0110
;1400: if (!lacks | i) return;
  LDA LACKS
  ORA I
  BNE F_0112
  RTS
F_0112
;1401: if (passed & #PAIR and wanted & #PAIR = 0 and wanted & #INALL) {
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
;1402: warnsy(); inline "~ wants a byte here, not two";
  JSR WARNSY
  DC "~ wants a byte here, not two",$00
;1403: } else if (lacks & #INX and wanted & #PAIR) {
  JMP X_0113
F_0113
  LDA LACKS
  AND #$04
  BEQ F_0114
  LDA WANTED
  AND #$08
  BEQ F_0114
;1404: warnsy(); inline "~ wants an int or an address here";
  JSR WARNSY
  DC "~ wants an int or an address her"
  DC "e",$00
;1405: } else if (lacks) {
  JMP X_0113
F_0114
  LDA LACKS
  BEQ F_0115
;1406: warnsy(); inline "too few arguments for ~";
  JSR WARNSY
  DC "too few arguments for ~",$00
;1407: } else {
  JMP X_0113
F_0115
;1408: warnsy(); inline "too many arguments for ~";
  JSR WARNSY
  DC "too many arguments for ~",$00
;1409: }
X_0113
;1410: }
  RTS
;1414: void signit() {
SIGNIT
;1415: if (kind <> #CODE) return;
  LDA KIND
  CMP #$07
  BEQ F_0116
  RTS
F_0116
;1416: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_0117
;1417: if (A & #TAKES <> #MORE) return;
  AND #$1F
  CMP #$10
  BEQ F_0118
  RTS
F_0118
;1418: } else if (A & wanted) {
  JMP X_0117
F_0117
  AND WANTED
  BEQ F_0119
;1419: warnsy(); inline "an earlier call of ~ does not fit this";
  JSR WARNSY
  DC "an earlier call of ~ does not fi"
  DC "t this",$00
;1420: }
F_0119
X_0117
;1421: sign(wanted | #SIGNED);
  LDA WANTED
  ORA #$80
  JSR SIGN
;1422: }
  RTS
;1427: void signat() {
SIGNAT
;1428: nextch();
  JSR NEXTCH
;1429: nextch();
  JSR NEXTCH
;1430: nextch();
  JSR NEXTCH
;1431: passed = #INA;
  LDA #$01
  STA PASSED
;1432: do {
T_011A
;1433: advanc();
  JSR ADVANC
;1434: select (token) {
  LDA TOKEN
;1435: case #KCHAR: wanted = wanted | passed;
  CMP #$18
  BEQ T_011C
  JMP F_011C
T_011C
  LDA WANTED
  ORA PASSED
  STA WANTED
  JMP X_011B
F_011C
;1436: case #KINT: wanted = wanted | #WIDENS;
  CMP #$1A
  BEQ T_011D
  JMP F_011D
T_011D
  LDA WANTED
  ORA #$1E
  STA WANTED
  JMP X_011B
F_011D
;1437: case '&': wanted = wanted | #ADDRES;
  CMP #$26
  BEQ T_011E
  JMP F_011E
T_011E
  LDA WANTED
  ORA #$0E
  STA WANTED
  JMP X_011B
F_011E
;1438: case '.', #KVOID:
  CMP #$2E
  BEQ T_011F
  CMP #$19
  BEQ T_011F
  JMP F_011F
T_011F
  JMP X_011B
F_011F
;1439: default: notype();
  JSR NOTYPE
;1440: }
X_011B
;1441: passed<<;
  ASL PASSED
;1442: advanc();
  JSR ADVANC
;1443: } while (token = ',');
C_011A
  LDA TOKEN
  CMP #$2C
  BEQ T_011A
X_011A
;1444: if (accept('-')) {
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0120
;1445: expect('>');
  LDA #$3E
  JSR EXPECT
;1446: if (!accept(#KINT)) notype();
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BNE F_0121
  JSR NOTYPE
F_0121
;1447: wanted = #NOINT ^ $FF & wanted;
  LDA #$40
  EOR #$FF
  AND WANTED
  STA WANTED
;1448: }
F_0120
;1449: if (token <> '*' or !skip('/')) notype();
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
;1450: }
  RTS
;1455: void review() {
REVIEW
;1456: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1457: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1458: while (walk()) {
C_0123
  JSR WALK
  ORA #$00
  BNE T_0123
  JMP X_0123
T_0123
;1459: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_0124
  LDA NFLAGS
  AND #$20
  BEQ F_0124
T_0124
  JMP C_0123
F_0124
;1460: blame();
  JSR BLAME
;1461: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_0125
  JMP C_0123
F_0125
;1462: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_0126
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_0126
F_0126
;1463: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_0126
;1464: }
  JMP C_0123
X_0123
;1465: }
  RTS
;1469: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $DD ;  DS 1
OPHI  EQU $DE ;  DS 1
;1470: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $DF ;  DS 1
;1471: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $E0 ;  DS 1
;1472: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $E1 ;  DS 1
;1473: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $E2 ;  DS 1
;1474: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $E3 ;  DS 1
IDXHI  EQU $E4 ;  DS 1
;1475: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $E5 ;  DS 1
;1476: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1478: zeropage char shelf;   // how many bytes of stowed are taken
SHELF  EQU $E6 ;  DS 1
;1479: zeropage char held;    // the register that holding.c02 has yet to save, or 0
HELD  EQU $E7 ;  DS 1
;1482: void setlit(opval) {
SETLIT
  STA OPVAL
;1483: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1484: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1485: }
  RTS
;1488: void setvar() {
SETVAR
;1489: setlit(0);
  LDA #$00
  JSR SETLIT
;1490: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1491: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1492: opkind = kind;
  LDA KIND
  STA OPKIND
;1493: }
  RTS
;1496: void setreg() {
SETREG
;1497: setlit(A);
  JSR SETLIT
;1498: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1499: }
  RTS
;1502: char isreg() {
ISREG
;1503: if (A = opval and opkind = #REGSTR) return;
  CMP OPVAL
  BNE F_0127
  LDA OPKIND
  CMP #$08
  BNE F_0127
  RTS
F_0127
;1504: return 0;
  LDA #$00
  RTS
;1505: }
;1508: char stowat() {
STOWAT
;1509: Y = A;
  TAY
;1510: X = 8;
  LDA #$08
  TAX
;1511: do {
T_0128
;1512: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1513: Y++;
  INY
;1514: X--;
  DEX
;1515: } while (X:+);
C_0128
  TXA
  BPL T_0128
X_0128
;1516: return Y;
  TYA
  RTS
;1517: }
;1520: void fetch() {
FETCH
;1521: Y = A;
  TAY
;1522: X = 8;
  LDA #$08
  TAX
;1523: do {
T_0129
;1524: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1525: Y++;
  INY
;1526: X--;
  DEX
;1527: } while (X:+);
C_0129
  TXA
  BPL T_0129
X_0129
;1528: }
  RTS
;1531: void stow() {
STOW
;1532: shelf = stowat(shelf);
  LDA SHELF
  JSR STOWAT
  STA SHELF
;1533: }
  RTS
;1536: void unstow() {
UNSTOW
;1537: shelf = shelf - 9;
  LDA SHELF
  SEC
  SBC #$09
  STA SHELF
;1538: goto fetch;
  JMP FETCH
;1539: }
;1542: char iswide() {
ISWIDE
;1543: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_012A
  LDA #$01
  RTS
F_012A
;1544: return 0;
  LDA #$00
  RTS
;1545: }
;1548: void pick(i) {
PICK
  STA I
;1549: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_012B
;1550: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_012C
  INC OPVAL
F_012C
;1551: } else if (ophi) opform = i;
  JMP X_012B
F_012B
  LDA OPHI
  BEQ F_012D
  LDA I
  STA OPFORM
  JMP X_012B
F_012D
;1552: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_012E
  LDA OPLO
  STA OPVAL
F_012E
X_012B
;1553: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1554: }
  RTS
;1557: void putref(datum) {
PUTREF
  STA DATUM
;1558: if (!Y) {
  TYA
  BNE F_012F
;1559: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1560: return;
  RTS
;1561: }
F_012F
;1562: putnam();
  JSR PUTNAM
;1563: if (!datum) return;
  LDA DATUM
  BNE F_0130
  RTS
F_0130
;1564: out('+');
  LDA #$2B
  JSR OUT
;1565: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1566: }
  RTS
;1569: void putopd() {
PUTOPD
;1570: if (opform and A <> '(') out(opform);
  LDA OPFORM
  BEQ F_0131
  CMP #$28
  BEQ F_0131
  LDA OPFORM
  JSR OUT
F_0131
;1571: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0132
  LDA OPFORM
  BEQ F_0132
  LDA OPVAL
  BEQ F_0132
T_0132
;1572: out('(');
  LDA #$28
  JSR OUT
;1573: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1574: out(')');
  LDA #$29
  JSR OUT
;1575: } else putref(opval, ophi, oplo);
  JMP X_0132
F_0132
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0132
;1576: }
  RTS
;1579: void puthlf(i) {
PUTHLF
  STA I
;1580: stow();
  JSR STOW
;1581: pick(i);
  LDA I
  JSR PICK
;1582: putopd();
  JSR PUTOPD
;1583: goto unstow;
  JMP UNSTOW
;1584: }
;1587: char idxreg() {
IDXREG
;1588: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_0133
  LDA #$03
  RTS
F_0133
;1589: return #KX;
  LDA #$02
  RTS
;1590: }
;1593: void toidx() {
TOIDX
;1594: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0134
  JSR SAVE
F_0134
;1595: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1596: copyto(opidx);
  LDA OPIDX
  JSR COPYTO
;1597: }
  RTS
;1600: void index() {
INDEX
;1601: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_0135
  JMP TOIDX
F_0135
;1602: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0136
  RTS
F_0136
;1603: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0137
  JSR SAVE
F_0137
;1604: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1605: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1606: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_0138
  LDA #$23
  JSR OUT
F_0138
;1607: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1608: goto outeol;
  JMP OUTEOL
;1609: }
;1612: void apply() {
APPLY
;1613: push A;
  PHA
;1614: index();
  JSR INDEX
;1615: pop mnem;
  PLA
  STA MNEM
;1616: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1617: if (!ophi or opform = '<' or A = '>') out('#');
  LDA OPHI
  BEQ T_0139
  LDA OPFORM
  CMP #$3C
  BEQ T_0139
  CMP #$3E
  BNE F_0139
T_0139
  LDA #$23
  JSR OUT
F_0139
;1618: putopd();
  JSR PUTOPD
;1619: putwrt();
  JSR PUTWRT
;1620: if (opidx) {
  LDA OPIDX
  BEQ F_013A
;1621: out(',');
  LDA #$2C
  JSR OUT
;1622: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1623: }
F_013A
;1624: goto outeol;
  JMP OUTEOL
;1625: }
;1628: void lohalf() {
LOHALF
;1629: half(A, '<');
  LDY #$3C
  JSR HALF
;1630: }
  RTS
;1633: void hihalf() {
HIHALF
;1634: half(A, '>');
  LDY #$3E
  JSR HALF
;1635: }
  RTS
;1638: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1639: stow();
  JSR STOW
;1640: pick(i);
  LDA I
  JSR PICK
;1641: apply(mnem);
  LDA MNEM
  JSR APPLY
;1642: goto unstow;
  JMP UNSTOW
;1643: }
;1646: char byy() {
BYY
;1647: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_013B
  LDA OPFORM
  CMP #$28
  BNE F_013B
T_013B
  LDA #$01
  RTS
F_013B
;1648: return 0;
  LDA #$00
  RTS
;1649: }
;1652: void unnamd() {
UNNAMD
;1653: loose(A);
  JSR LOOSE
;1654: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1655: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1656: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1657: }
  RTS
;1666: char saved;                // whether the held register has been saved
;1667: zeropage char kept;        // how many saved bytes the statement has
KEPT  EQU $E8 ;  DS 1
;1668: zeropage char keptat;      // the one of them in hand
KEPTAT  EQU $E9 ;  DS 1
;1669: char pushed;               // whether the function being defined has had a push
;1670: char leaks;                // whether it cannot be SEALED
;1671: char buried;               // whether a saved byte has gone on the stack for code that comes later
;1674: void stash() {
STASH
;1675: push A;
  PHA
;1676: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1677: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1678: pop i;
  PLA
  STA I
;1679: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1680: }
  RTS
;1683: void byname() {
BYNAME
;1684: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1685: idxlo = symlo;
  LDA SYMLO
  STA IDXLO
;1686: idxhi = symhi;
  LDA SYMHI
  STA IDXHI
;1687: idxval = 0;
  LDA #$00
  STA IDXVAL
;1688: }
  RTS
;1691: void hold() {
HOLD
;1692: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_013C
  LDA #$00
  JMP X_013C
F_013C
  LDA OPIDX
X_013C
  STA HELD
;1693: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_013D
  JSR SAVE
F_013D
;1694: }
  RTS
;1697: void save() {
SAVE
;1698: if (!held) return;
  LDA HELD
  BNE F_013E
  RTS
F_013E
;1699: stash(held);
  LDA HELD
  JSR STASH
;1700: kptlo[kept] = symlo;
  LDA SYMLO
  LDX KEPT
  STA KPTLO,X
;1701: kpthi[X] = symhi;
  LDA SYMHI
  STA KPTHI,X
;1702: kept++;
  INC KEPT
;1703: saved++;
  INC SAVED
;1704: held = 0;
  LDA #$00
  STA HELD
;1705: }
  RTS
;1708: void tokept() {
TOKEPT
;1709: X = A - 1;
  SEC
  SBC #$01
  TAX
;1710: symlo = kptlo[X];
  LDA KPTLO,X
  STA SYMLO
;1711: symhi = kpthi[X];
  LDA KPTHI,X
  STA SYMHI
;1712: }
  RTS
;1715: void unhold() {
UNHOLD
;1716: held = 0;
  LDA #$00
  STA HELD
;1717: if (!saved) return;
  LDA SAVED
  BNE F_013F
  RTS
F_013F
;1718: saved--;
  DEC SAVED
;1719: tokept(kept);
  LDA KEPT
  JSR TOKEPT
;1720: goto byname;
  JMP BYNAME
;1721: }
;1724: void store() {
STORE
;1725: push opidx;
  LDA OPIDX
  PHA
;1726: unhold();
  JSR UNHOLD
;1727: kept = 0;
  LDA #$00
  STA KEPT
;1728: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1729: pop i;
  PLA
  STA I
;1730: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_0140
  LDA #$20
  JSR UNSET
F_0140
;1731: }
  RTS
;1734: void guard() {
GUARD
;1735: keptat = 0;
  LDA #$00
  STA KEPTAT
;1736: if (kept and stacks()) {
  LDA KEPT
  BEQ F_0141
  JSR STACKS
  ORA #$00
  BEQ F_0141
;1737: do {
T_0142
;1738: keptat++;
  INC KEPTAT
;1739: shunt(#OPHA);
  LDA #$25
  JSR SHUNT
;1740: } while (keptat < kept);
C_0142
  LDA KEPTAT
  CMP KEPT
  BCC T_0142
X_0142
;1741: }
F_0141
;1742: recall();
  JSR RECALL
;1743: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1744: while (keptat) {
C_0143
  LDA KEPTAT
  BNE T_0143
  JMP X_0143
T_0143
;1745: shunt(#OPLA);
  LDA #$21
  JSR SHUNT
;1746: keptat--;
  DEC KEPTAT
;1747: }
  JMP C_0143
X_0143
;1748: goto recall;
  JMP RECALL
;1749: }
;1752: void enters() {
ENTERS
;1753: needfn();
  JSR NEEDFN
;1754: if (flags() & #INSRC and !A & #SEALED) leaks = 1;
  JSR FLAGS
  AND #$A1
  BEQ F_0144
  AND #$01
  BNE F_0144
  LDA #$01
  STA LEAKS
F_0144
;1755: }
  RTS
;1759: char stacks() {
STACKS
;1760: i = flags();
  JSR FLAGS
  STA I
;1761: if (i & #SEALED) return 0;
  LDA I
  AND #$01
  BEQ F_0145
  LDA #$00
  RTS
F_0145
;1762: if (i & #USED) {
  LDA I
  AND #$20
  BEQ F_0146
;1763: if (!i & #DIGS and !pushed or valof():-) return 1;
  LDA I
  AND #$10
  BNE F_0147
  LDA PUSHED
  BEQ T_0147
  JSR VALOF
  ORA #$00
  BPL F_0147
T_0147
  LDA #$01
  RTS
F_0147
;1764: unkept();
  JSR UNKEPT
;1765: } else if (i & #TRACED and !pushed) {
  JMP X_0146
F_0146
  LDA I
  AND #$80
  BEQ F_0148
  LDA PUSHED
  BNE F_0148
;1766: buried = 1;
  LDA #$01
  STA BURIED
;1767: return;
  RTS
;1768: } else flag(#RELIED);
F_0148
  LDA #$08
  JSR FLAG
X_0146
;1769: return 0;
  LDA #$00
  RTS
;1770: }
;1773: void dig() {
DIG
;1774: if (buried) { warn(#ATTOKN); inline "a kept subscript may lie in the way here"; }
  LDA BURIED
  BEQ F_0149
  LDA #$01
  JSR WARN
  DC "a kept subscript may lie in the "
  DC "way here",$00
F_0149
;1775: buried = 0;
  LDA #$00
  STA BURIED
;1776: if (infunc()) flag(#DIGS);
  JSR INFUNC
  ORA #$00
  BEQ F_014A
  LDA #$10
  JSR FLAG
F_014A
;1777: }
  RTS
;1780: void unkept() {
UNKEPT
;1781: warnsy(); inline "a recursion through ~ would lose a target's subscript";
  JSR WARNSY
  DC "a recursion through ~ would lose"
  DC " a target's subscript",$00
;1782: }
  RTS
;1785: void shunt() {
SHUNT
;1786: push A;
  PHA
;1787: tokept(keptat);
  LDA KEPTAT
  JSR TOKEPT
;1788: sign(1);
  LDA #$01
  JSR SIGN
;1789: kind = #INTEGR;
  LDA #$03
  STA KIND
;1790: setvar();
  JSR SETVAR
;1791: hihalf(#OSTA);
  LDA #$12
  JSR HIHALF
;1792: pop i;
  PLA
  STA I
;1793: if (i = #OPHA) {
  LDA I
  CMP #$25
  BNE F_014B
;1794: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1795: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1796: } else {
  JMP X_014B
F_014B
;1797: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1798: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1799: }
X_014B
;1800: hihalf(#OLDA);
  LDA #$1B
  JSR HIHALF
;1801: }
  RTS
;1805: zeropage char live;     // whether A holds a value that such code must keep
LIVE  EQU $EA ;  DS 1
;1806: zeropage char waitng;   // whether a first argument has yet to be loaded there
WAITNG  EQU $EB ;  DS 1
;1807: char nested;            // how many subscripts are open
;1810: char litral() {
LITRAL
;1811: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_014C
;1812: getnam();
  JSR GETNAM
;1813: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_014D
  JSR FAILN
  DC "~ is not a constant",$00
F_014D
;1814: return valof();
  JSR VALOF
  RTS
;1815: }
F_014C
;1816: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_014E
  JMP SIZEOF
F_014E
;1817: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_014F
  JMP IDXOF
F_014F
;1818: if (token <> #TNUMBR) { miss(); inline "a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0150
  JSR MISS
  DC "a literal or a constant",$00
F_0150
;1819: nowide();
  JSR NOWIDE
;1820: push numlo;
  LDA NUMLO
  PHA
;1821: advanc();
  JSR ADVANC
;1822: pop .;
  PLA
;1823: }
  RTS
;1826: char atwide() {
ATWIDE
;1827: if (token = '&' or A = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_0151
  CMP #$22
  BNE F_0151
T_0151
  LDA #$01
  RTS
F_0151
;1828: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_0152
  LDA NUMHI
  RTS
F_0152
;1829: return 0;
  LDA #$00
  RTS
;1830: }
;1833: void nowide() {
NOWIDE
;1834: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_0153
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_0153
;1835: }
  RTS
;1838: void narrow() {
NARROW
;1839: select (opkind) {
  LDA OPKIND
;1840: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_0155
  JMP F_0155
T_0155
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_0154
F_0155
;1841: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0156
  JMP F_0156
T_0156
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_0154
F_0156
;1842: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0157
  JMP F_0157
T_0157
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_0154
F_0157
;1843: default:
;1844: }
X_0154
;1845: }
  RTS
;1848: void factor() {
FACTOR
;1849: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0158
  JMP WIDE
F_0158
;1850: select (token) {
  LDA TOKEN
;1851: case #TNAME:
  CMP #$61
  BEQ T_015A
  JMP F_015A
T_015A
;1852: getnam();
  JSR GETNAM
;1853: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_015B
  JMP VARBLE
F_015B
;1854: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0159
F_015A
;1855: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_015C
  CMP #$23
  BEQ T_015C
  CMP #$40
  BEQ T_015C
  CMP #$3F
  BEQ T_015C
  JMP F_015C
T_015C
  JSR LITRAL
  JSR SETLIT
  JMP X_0159
F_015C
;1856: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_015D
  CMP #$02
  BEQ T_015D
  CMP #$03
  BEQ T_015D
  JMP F_015D
T_015D
;1857: isread(token);
  LDA TOKEN
  JSR ISREAD
;1858: setreg(token);
  LDA TOKEN
  JSR SETREG
;1859: advanc();
  JSR ADVANC
  JMP X_0159
F_015D
;1860: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_015E
  CMP #$3E
  BEQ T_015E
  JMP F_015E
T_015E
  JMP BYTEOF
F_015E
;1861: case '*': goto deref;
  CMP #$2A
  BEQ T_015F
  JMP F_015F
T_015F
  JMP DEREF
F_015F
;1862: default: miss(); inline "a variable, a literal or a constant";
  JSR MISS
  DC "a variable, a literal or a const"
  DC "ant",$00
;1863: }
X_0159
;1864: }
  RTS
;1867: void term() {
TERM
;1868: nowide();
  JSR NOWIDE
;1869: live = 1;
  LDA #$01
  STA LIVE
;1870: factor();
  JSR FACTOR
;1871: goto asterm;
  JMP ASTERM
;1872: }
;1876: void asterm() {
ASTERM
;1877: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_0160
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_0160
;1878: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_0161
  JMP NARROW
F_0161
;1879: stash(opval);
  LDA OPVAL
  JSR STASH
;1880: setvar();
  JSR SETVAR
;1881: }
  RTS
;1884: void varble() {
VARBLE
;1885: path();
  JSR PATH
;1886: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0162
  RTS
F_0162
;1887: if (opkind = #SIMPLE or A = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_0163
  CMP #$03
  BNE F_0163
T_0163
  JSR FAILN
  DC "~ is not an array",$00
F_0163
;1888: goto subscr;
  JMP SUBSCR
;1889: }
;1892: void deref() {
DEREF
;1893: nxtnam();
  JSR NXTNAM
;1894: needvr();
  JSR NEEDVR
;1895: if (kind <> #INTEGR or flags() & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_0164
  JSR FLAGS
  AND #$02
  BEQ F_0164
T_0164
;1896: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1897: }
F_0164
;1898: if (flags() & #WRAPS) { failn(); inline "the high byte of ~ is not in page zero"; }
  JSR FLAGS
  AND #$10
  BEQ F_0165
  JSR FAILN
  DC "the high byte of ~ is not in pag"
  DC "e zero",$00
F_0165
;1899: setvar();
  JSR SETVAR
;1900: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1901: opform = '(';
  LDA #$28
  STA OPFORM
;1902: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1903: idxhi = 0;
  LDA #$00
  STA IDXHI
;1904: idxval = A;
  STA IDXVAL
;1905: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_0166
  JSR SUBSCR
F_0166
;1906: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0167
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0167
;1907: }
  RTS
;1910: void subscr() {
SUBSCR
;1911: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0168
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0168
;1912: nested++;
  INC NESTED
;1913: push bound();
  JSR BOUND
  PHA
;1914: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1915: stow();
  JSR STOW
;1916: advanc();
  JSR ADVANC
;1917: push live;
  LDA LIVE
  PHA
;1918: first();
  JSR FIRST
;1919: pop live;
  PLA
  STA LIVE
;1920: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_0169
  LDA OPKIND
  CMP #$07
  BEQ T_0169
  LDA OPIDX
  ORA OPFORM
  BEQ F_0169
T_0169
  JSR RECKON
  JMP X_0169
F_0169
  JSR LONE
X_0169
;1921: nested--;
  DEC NESTED
;1922: pop i;
  PLA
  STA I
;1923: within();
  JSR WITHIN
;1924: expect(']');
  LDA #$5D
  JSR EXPECT
;1925: }
  RTS
;1928: char bound() {
BOUND
;1929: if (kind < #ARRAY or unsizd()) return $FF;
  LDA KIND
  CMP #$04
  BCC T_016A
  JSR UNSIZD
  ORA #$00
  BEQ F_016A
T_016A
  LDA #$FF
  RTS
F_016A
;1930: return valof();
  JSR VALOF
  RTS
;1931: }
;1934: void within() {
WITHIN
;1935: if (!opidx) {
  LDA OPIDX
  BNE F_016B
;1936: if (i < idxval) { warn(#ATTOKN); inline "this subscript is past the end"; }
  LDA I
  CMP IDXVAL
  BCS F_016C
  LDA #$01
  JSR WARN
  DC "this subscript is past the end",$00
F_016C
;1937: return;
  RTS
;1938: }
F_016B
;1939: symlo = oplo;
  LDA OPLO
  STA SYMLO
;1940: symhi = ophi;
  LDA OPHI
  STA SYMHI
;1941: if (flags() & #STORED or !flags() & #WRAPS) return;
  JSR FLAGS
  AND #$02
  BNE T_016D
  JSR FLAGS
  AND #$10
  BNE F_016D
T_016D
  RTS
F_016D
;1942: unflag(#WRAPS);
  LDA #$10
  JSR UNFLAG
;1943: warnsy(); inline "a subscript of ~ may wrap round at $FF or $FFFF";
  JSR WARNSY
  DC "a subscript of ~ may wrap round "
  DC "at $FF or $FFFF",$00
;1944: }
  RTS
;1947: void lone() {
LONE
;1948: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1949: unstow();
  JSR UNSTOW
;1950: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1951: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_016E
  LDA IDXVAL
  STA OPIDX
  JMP X_016E
F_016E
;1952: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_016F
  LDA #$61
  STA OPIDX
  JMP X_016E
F_016F
;1953: else {
;1954: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1955: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0170
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0170
;1956: }
X_016E
;1957: }
  RTS
;1960: void reckon() {
RECKON
;1961: if (waitng and opkind = #REGSTR) asterm();
  LDA WAITNG
  BEQ F_0171
  LDA OPKIND
  CMP #$08
  BNE F_0171
  JSR ASTERM
F_0171
;1962: loada();
  JSR LOADA
;1963: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_0172
  LDA #$25
  JSR EMIT
F_0172
;1964: push live;
  LDA LIVE
  PHA
;1965: load();
  JSR LOAD
;1966: rest();
  JSR REST
;1967: unstow();
  JSR UNSTOW
;1968: toidx();
  JSR TOIDX
;1969: pop live;
  PLA
  STA LIVE
;1970: if (live) resta();
  LDA LIVE
  BEQ F_0173
  JSR RESTA
F_0173
;1971: }
  RTS
;1974: void target() {
TARGET
;1975: needrw();
  JSR NEEDRW
;1976: live = 1;
  LDA #$01
  STA LIVE
;1977: goto varble;
  JMP VARBLE
;1978: }
;1981: void dest() {
DEST
;1982: live = 1;
  LDA #$01
  STA LIVE
;1983: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_0174
  JMP DEREF
F_0174
;1984: getnam();
  JSR GETNAM
;1985: goto target;
  JMP TARGET
;1986: }
;1989: void byteof() {
BYTEOF
;1990: push token;
  LDA TOKEN
  PHA
;1991: advanc();
  JSR ADVANC
;1992: wide();
  JSR WIDE
;1993: pop i;
  PLA
  STA I
;1994: pick(i);
  LDA I
  JSR PICK
;1995: }
  RTS
;1998: void wide() {
WIDE
;1999: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0175
;2000: getnam();
  JSR GETNAM
;2001: goto widevr;
  JMP WIDEVR
;2002: }
F_0175
;2003: if (token = '&' or A = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_0176
  CMP #$22
  BNE F_0176
T_0176
  JSR ADDRSS
  JMP X_0176
F_0176
  JSR DOUBLE
X_0176
;2004: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;2005: }
  RTS
;2008: void widevr() {
WIDEVR
;2009: path();
  JSR PATH
;2010: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_0177
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_0177
;2011: }
  RTS
;2014: void addrss() {
ADDRSS
;2015: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_0178
;2016: unnamd('S');
  LDA #$53
  JSR UNNAMD
;2017: addtxt();
  JSR ADDTXT
;2018: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;2019: setvar();
  JSR SETVAR
;2020: goto advanc;
  JMP ADVANC
;2021: }
F_0178
;2022: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0179
  JMP GETADR
F_0179
;2023: getnam();
  JSR GETNAM
;2024: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_017A
  JSR NOTVAR
F_017A
;2025: if (kind = #CODE) setvar(); else path();
  LDA KIND
  CMP #$07
  BNE F_017B
  JSR SETVAR
  JMP X_017B
F_017B
  JSR PATH
X_017B
;2026: }
  RTS
;2029: void double() {
DOUBLE
;2030: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_017C
  JMP GETADR
F_017C
;2031: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;2032: }
  RTS
;2035: void getadr() {
GETADR
;2036: if (token <> #TNUMBR) { miss(); inline "an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_017D
  JSR MISS
  DC "an address",$00
F_017D
;2037: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;2038: oplo = numhi;
  LDA NUMHI
  STA OPLO
;2039: goto advanc;
  JMP ADVANC
;2040: }
;2044: zeropage char nkind;    // the kind of the variable or member in hand
NKIND  EQU $EC ;  DS 1
;2045: zeropage char type;     // the kind of the variables being declared
TYPE  EQU $ED ;  DS 1
;2046: char tysize;            // their size less one
;2047: char tylo, tyhi;        // and, if they are structs, the chain of their members
;2048: char taglo, taghi;      // the chain of struct types
;2049: char mbrlo, mbrhi;      // its members so far
;2050: zeropage char mbrend;   // the offset of their last byte
MBREND  EQU $EE ;  DS 1
;2053: void gettyp() {
GETTYP
;2054: tysize = 0;
  LDA #$00
  STA TYSIZE
;2055: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_017E
  LDA #$01
  STA TYPE
  JMP X_017E
F_017E
;2056: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_017F
;2057: type = #INTEGR;
  LDA #$03
  STA TYPE
;2058: tysize++;
  INC TYSIZE
;2059: } else if (accept(#KSTRCT)) {
  JMP X_017E
F_017F
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0180
;2060: type = #RECORD;
  LDA #$05
  STA TYPE
;2061: getnam();
  JSR GETNAM
;2062: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;2063: } else notype();
  JMP X_017E
F_0180
  JSR NOTYPE
X_017E
;2064: }
  RTS
;2067: void notype() {
NOTYPE
;2068: miss(); inline "a type";
  JSR MISS
  DC "a type",$00
;2069: }
  RTS
;2072: void oftag() {
OFTAG
;2073: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0181
  RTS
F_0181
;2074: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_0182
  JSR FAILN
  DC "there is no struct ~",$00
F_0182
;2075: tysize = valof();
  JSR VALOF
  STA TYSIZE
;2076: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;2077: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;2078: }
  RTS
;2083: void shape(nkind) {
SHAPE
  STA NKIND
;2084: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;2085: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0183
  RTS
F_0183
;2086: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_0184
  JSR FAIL
  DC "only char can make an array",$00
F_0184
;2087: advanc();
  JSR ADVANC
;2088: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_0185
  LDA TOKEN
  CMP #$5D
  BNE F_0185
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_0185
F_0185
  JSR LITRAL
  STA NVALUE
X_0185
;2089: expect(']');
  LDA #$5D
  JSR EXPECT
;2090: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;2091: }
  RTS
;2094: void retype(i) {
RETYPE
  STA I
;2095: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;2096: grow(tylo);
  LDA TYLO
  JSR GROW
;2097: grow(tyhi);
  LDA TYHI
  JSR GROW
;2098: grow(i);
  LDA I
  JSR GROW
;2099: }
  RTS
;2103: void defstc() {
DEFSTC
;2104: unique();
  JSR UNIQUE
;2105: X = 5;
  LDA #$05
  TAX
;2106: do {
T_0186
;2107: tagnam[X] = name[X];
  LDA NAME,X
  STA TAGNAM,X
;2108: X--;
  DEX
;2109: } while (X:+);
C_0186
  TXA
  BPL T_0186
X_0186
;2110: mbrhi = 0;
  LDA #$00
  STA MBRHI
;2111: advanc();
  JSR ADVANC
;2112: do {
T_0187
;2113: gettyp();
  JSR GETTYP
;2114: oftag();
  JSR OFTAG
;2115: do defmbr(); while (comma());
T_0188
  JSR DEFMBR
C_0188
  JSR COMMA
  ORA #$00
  BNE T_0188
X_0188
;2116: semi();
  JSR SEMI
;2117: } while (!accept('}'));
C_0187
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_0187
X_0187
;2118: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;2119: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;2120: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;2121: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;2122: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;2123: retype(0);
  LDA #$00
  JSR RETYPE
;2124: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;2125: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;2126: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;2127: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;2128: goto semi;
  JMP SEMI
;2129: }
;2132: void defmbr() {
DEFMBR
;2133: anynam();
  JSR ANYNAM
;2134: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;2135: unique();
  JSR UNIQUE
;2136: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;2137: shape(type);
  LDA TYPE
  JSR SHAPE
;2138: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_0189
  LDA MBREND
  CLC
  ADC #$01
  JMP X_0189
F_0189
  LDA #$00
X_0189
  STA MBREND
;2139: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_018A
  LDA MBREND
  BNE F_018A
  JSR BIGSTC
F_018A
;2140: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;2141: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;2142: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_018B
  JSR BIGSTC
F_018B
;2143: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2144: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;2145: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;2146: }
  RTS
;2149: void bigstc() {
BIGSTC
;2150: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;2151: }
  RTS
;2155: void path() {
PATH
;2156: needvr();
  JSR NEEDVR
;2157: setvar();
  JSR SETVAR
;2158: while (opkind = #RECORD and accept('.')) {
C_018C
  LDA OPKIND
  CMP #$05
  BNE F_018C
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_018C
F_018C
  JMP X_018C
T_018C
;2159: anynam();
  JSR ANYNAM
;2160: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;2161: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;2162: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;2163: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_018D
  JSR FAILN
  DC "the struct has no member ~",$00
F_018D
;2164: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;2165: opkind = kind;
  LDA KIND
  STA OPKIND
;2166: }
  JMP C_018C
X_018C
;2167: }
  RTS
;2170: char unsizd() {
UNSIZD
;2171: if (flags() & #FILLED) return 0;
  JSR FLAGS
  AND #$04
  BEQ F_018E
  LDA #$00
  RTS
F_018E
;2172: return flags() & #TEXTS;
  JSR FLAGS
  AND #$08
  RTS
;2173: }
;2176: char sizeof() {
SIZEOF
;2177: nxtnam();
  JSR NXTNAM
;2178: path();
  JSR PATH
;2179: if (unsizd()) { failn(); inline "the size of ~ is not declared"; }
  JSR UNSIZD
  ORA #$00
  BEQ F_018F
  JSR FAILN
  DC "the size of ~ is not declared",$00
F_018F
;2180: if (valof() + 1) return;
  JSR VALOF
  CLC
  ADC #$01
  BEQ F_0190
  RTS
F_0190
;2181: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;2182: }
  RTS
;2185: char idxof() {
IDXOF
;2186: nxtnam();
  JSR NXTNAM
;2187: path();
  JSR PATH
;2188: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0191
  LDA SYMHI
  CMP OPHI
  BNE F_0191
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0191
;2189: return opval;
  LDA OPVAL
  RTS
;2190: }
;2193: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $EF ;  DS 1
;2196: const char infixs = "+-&|!^";
;2197: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;2200: char infix() {
INFIX
;2201: X = 0;
  LDA #$00
  TAX
;2202: while (infixs[X]) {
C_0192
  LDA INFIXS,X
  BNE T_0192
  JMP X_0192
T_0192
;2203: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_0193
  LDA INFIXO,X
  RTS
F_0193
;2204: X++;
  INX
;2205: }
  JMP C_0192
X_0192
;2206: return 0;
  LDA #$00
  RTS
;2207: }
;2210: void onterm() {
ONTERM
;2211: push A;
  PHA
;2212: advanc();
  JSR ADVANC
;2213: term();
  JSR TERM
;2214: pop i;
  PLA
  STA I
;2215: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_0194
  CLC
  ADC #$23
  JSR EMIT
F_0194
;2216: apply(i);
  LDA I
  JSR APPLY
;2217: }
  RTS
;2220: void expr() {
EXPR
;2221: live = 0;
  LDA #$00
  STA LIVE
;2222: first();
  JSR FIRST
;2223: load();
  JSR LOAD
;2224: goto rest;
  JMP REST
;2225: }
;2228: void first() {
FIRST
;2229: nowide();
  JSR NOWIDE
;2230: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0195
  LDA #$00
  JSR SETLIT
  JMP X_0195
F_0195
  JSR FACTOR
X_0195
;2231: goto narrow;
  JMP NARROW
;2232: }
;2235: void anyfst() {
ANYFST
;2236: live = 0;
  LDA #$00
  STA LIVE
;2237: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0196
  LDA #$00
  JSR SETLIT
  JMP X_0196
F_0196
  JSR FACTOR
X_0196
;2238: }
  RTS
;2241: void load() {
LOAD
;2242: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_0197
;2243: call();
  JSR CALL
;2244: goto asbyte;
  JMP ASBYTE
;2245: }
F_0197
;2246: nz = 1;
  LDA #$01
  STA NZ
;2247: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_0198
  LDA #$1B
  JSR APPLY
  JMP X_0198
F_0198
;2248: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_0199
  LDA #$00
  STA NZ
  JMP X_0198
F_0199
;2249: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_0198
;2250: }
  RTS
;2253: void rest() {
REST
;2254: while (infix()) {
C_019A
  JSR INFIX
  ORA #$00
  BNE T_019A
  JMP X_019A
T_019A
;2255: onterm(A);
  JSR ONTERM
;2256: nz = 1;
  LDA #$01
  STA NZ
;2257: }
  JMP C_019A
X_019A
;2258: }
  RTS
;2261: char anyval() {
ANYVAL
;2262: anyfst();
  JSR ANYFST
;2263: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_019B
  RTS
F_019B
;2264: load();
  JSR LOAD
;2265: rest();
  JSR REST
;2266: return 0;
  LDA #$00
  RTS
;2267: }
;2273: zeropage char reg;   // the register that is being loaded or stored
REG  EQU $F0 ;  DS 1
;2275: #define EARLY 117   // the place in stowed of an argument that waits
EARLY  EQU $75
;2278: void call() {
CALL
;2279: enters();
  JSR ENTERS
;2280: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;2281: push wanted;
  LDA WANTED
  PHA
;2282: wanted = valof();
  JSR VALOF
  STA WANTED
;2283: save();
  JSR SAVE
;2284: advanc();
  JSR ADVANC
;2285: passed = (token = ')') ? noargs() : args();
  LDA TOKEN
  CMP #$29
  BNE F_019C
  JSR NOARGS
  JMP X_019C
F_019C
  JSR ARGS
X_019C
  STA PASSED
;2286: recall();
  JSR RECALL
;2287: if (wanted:-) fits(passed); else misfit(passed ^ #INALL & #INALL);
  LDA WANTED
  BPL F_019D
  LDA PASSED
  JSR FITS
  JMP X_019D
F_019D
  LDA PASSED
  EOR #$07
  AND #$07
  JSR MISFIT
X_019D
;2288: pop wanted;
  PLA
  STA WANTED
;2289: rparen();
  JSR RPAREN
;2290: guard();
  JSR GUARD
;2291: level--;
  DEC LEVEL
;2292: nz = 0;
  LDA #$00
  STA NZ
;2293: stale = A;
  STA STALE
;2294: }
  RTS
;2298: char noargs() {
NOARGS
;2299: handed();
  JSR HANDED
;2300: if (stale = #INTACT or regs & #INALL) return #INALL | #MORE;
  LDA STALE
  CMP #$01
  BEQ T_019E
  LDA REGS
  AND #$07
  BEQ F_019E
T_019E
  LDA #$07
  ORA #$10
  RTS
F_019E
;2301: return 0;
  LDA #$00
  RTS
;2302: }
;2305: char gap() {
GAP
;2306: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_019F
  JSR DIGIT
  CMP #$24
  BNE F_019F
  LDA #$2A
  JSR ACCEPT
  RTS
F_019F
;2307: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;2308: }
;2312: char args() {
ARGS
;2313: stale = 0;
  LDA #$00
  STA STALE
;2314: if (gap()) setreg(#KA); else anyfst();
  JSR GAP
  ORA #$00
  BEQ F_01A0
  LDA #$01
  JSR SETREG
  JMP X_01A0
F_01A0
  JSR ANYFST
X_01A0
;2315: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01A1
;2316: loadyx();
  JSR LOADYX
;2317: return #ADDRES;
  LDA #$0E
  RTS
;2318: }
F_01A1
;2319: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_01A2
;2320: call();
  JSR CALL
;2321: if (token = ')' or A = ';') goto handon;
  LDA TOKEN
  CMP #$29
  BEQ T_01A3
  CMP #$3B
  BNE F_01A3
T_01A3
  JMP HANDON
F_01A3
;2322: asbyte();
  JSR ASBYTE
;2323: } else if (token = ',' and !opidx and !isreg(#KA)) {
  JMP X_01A2
F_01A2
  LDA TOKEN
  CMP #$2C
  BNE F_01A4
  LDA OPIDX
  BNE F_01A4
  LDA #$01
  JSR ISREG
  ORA #$00
  BNE F_01A4
;2324: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2325: waitng++;
  INC WAITNG
;2326: } else load();
  JMP X_01A2
F_01A4
  JSR LOAD
X_01A2
;2327: rest();
  JSR REST
;2328: if (comma()) goto later;
  JSR COMMA
  ORA #$00
  BEQ F_01A5
  JMP LATER
F_01A5
;2329: if (opkind = #REGSTR or wanted & #TAKES <> #WIDENS) return #INA;
  LDA OPKIND
  CMP #$08
  BEQ T_01A6
  LDA WANTED
  AND #$1F
  CMP #$1E
  BEQ F_01A6
T_01A6
  LDA #$01
  RTS
F_01A6
;2330: emit(#OTAX);
  LDA #$15
  JSR EMIT
;2331: goto widen;
  JMP WIDEN
;2332: }
;2335: char later() {
LATER
;2336: if (gap()) setreg(#KY); else argfac();
  JSR GAP
  ORA #$00
  BEQ F_01A7
  LDA #$03
  JSR SETREG
  JMP X_01A7
F_01A7
  JSR ARGFAC
X_01A7
;2337: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01A8
;2338: loada();
  JSR LOADA
;2339: loadyx();
  JSR LOADYX
;2340: return #INA | #ADDRES;
  LDA #$01
  ORA #$0E
  RTS
;2341: }
F_01A8
;2342: if (!isreg(#KY)) {
  LDA #$03
  JSR ISREG
  ORA #$00
  BNE F_01A9
;2343: if (opidx = #KA and waitng) {
  LDA OPIDX
  CMP #$01
  BNE F_01AA
  LDA WAITNG
  BEQ F_01AA
;2344: stash(#KA);
  LDA #$01
  JSR STASH
;2345: byname();
  JSR BYNAME
;2346: }
F_01AA
;2347: if (token <> ',' and opkind < #INTEGR and wanted & #TAKES = #TAKES) {
  LDA TOKEN
  CMP #$2C
  BEQ F_01AB
  LDA OPKIND
  CMP #$03
  BCS F_01AB
  LDA WANTED
  AND #$1F
  CMP #$1F
  BNE F_01AB
;2348: loada();
  JSR LOADA
;2349: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2350: goto widen;
  JMP WIDEN
;2351: }
F_01AB
;2352: asterm();
  JSR ASTERM
;2353: }
F_01A9
;2354: stow();
  JSR STOW
;2355: if (comma()) goto third;
  JSR COMMA
  ORA #$00
  BEQ F_01AC
  JMP THIRD
F_01AC
;2356: loada();
  JSR LOADA
;2357: loady();
  JSR LOADY
;2358: return #INA | #INY;
  LDA #$01
  ORA #$02
  RTS
;2359: }
;2362: char third() {
THIRD
;2363: nowide();
  JSR NOWIDE
;2364: push opidx;
  LDA OPIDX
  PHA
;2365: argfac();
  JSR ARGFAC
;2366: pop i;
  PLA
  STA I
;2367: if (!isreg(#KX) or i = #TNAME or A = #KA) asterm();
  LDA #$02
  JSR ISREG
  ORA #$00
  BEQ T_01AD
  LDA I
  CMP #$61
  BEQ T_01AD
  CMP #$01
  BNE F_01AD
T_01AD
  JSR ASTERM
F_01AD
;2368: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_01AE
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_01AE
;2369: loada();
  JSR LOADA
;2370: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2371: loady();
  JSR LOADY
;2372: fetch(#EARLY);
  LDA #$75
  JSR FETCH
;2373: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2374: return #INALL;
  LDA #$07
  RTS
;2375: }
;2378: void argfac() {
ARGFAC
;2379: live = 1;
  LDA #$01
  STA LIVE
;2380: factor();
  JSR FACTOR
;2381: if (opkind = #REGSTR) i = opval; else i = (opidx = #KA) ? #KA : 0;
  LDA OPKIND
  CMP #$08
  BNE F_01AF
  LDA OPVAL
  STA I
  JMP X_01AF
F_01AF
  LDA OPIDX
  CMP #$01
  BNE F_01B0
  LDA #$01
  JMP X_01B0
F_01B0
  LDA #$00
X_01B0
  STA I
X_01AF
;2382: if (!losts[i] & stale) return;
  LDX I
  LDA LOSTS,X
  AND STALE
  BNE F_01B1
  RTS
F_01B1
;2383: rname(i);
  LDA I
  JSR RNAME
;2384: warn(#AFTER); inline "an earlier argument has overwritten ~";
  LDA #$02
  JSR WARN
  DC "an earlier argument has overwrit"
  DC "ten ~",$00
;2385: }
  RTS
;2388: void loada() {
LOADA
;2389: if (!waitng) return;
  LDA WAITNG
  BNE F_01B2
  RTS
F_01B2
;2390: waitng--;
  DEC WAITNG
;2391: stow();
  JSR STOW
;2392: fetch(#EARLY);
  LDA #$75
  JSR FETCH
;2393: load();
  JSR LOAD
;2394: goto unstow;
  JMP UNSTOW
;2395: }
;2398: void loady() {
LOADY
;2399: unstow();
  JSR UNSTOW
;2400: loadin(#KY);
  LDA #$03
  JSR LOADIN
;2401: }
  RTS
;2405: void loadin(reg) {
LOADIN
  STA REG
;2406: if (opkind = #REGSTR) return;
  LDA OPKIND
  CMP #$08
  BNE F_01B3
  RTS
F_01B3
;2407: if (opidx and reg = #KX or byy()) {
  LDA OPIDX
  BEQ F_01B4
  LDA REG
  CMP #$02
  BEQ T_01B4
  JSR BYY
  ORA #$00
  BEQ F_01B4
T_01B4
;2408: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2409: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2410: copyto(reg);
  LDA REG
  JSR COPYTO
;2411: resta();
  JSR RESTA
;2412: } else apply(reg - #KX + #OLDX);
  JMP X_01B4
F_01B4
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR APPLY
X_01B4
;2413: }
  RTS
;2416: void loadyx() {
LOADYX
;2417: hihalf(#OLDY);
  LDA #$18
  JSR HIHALF
;2418: lohalf(#OLDX);
  LDA #$17
  JSR LOHALF
;2419: }
  RTS
;2422: char widen() {
WIDEN
;2423: setlit(0);
  LDA #$00
  JSR SETLIT
;2424: apply(#OLDY);
  LDA #$18
  JSR APPLY
;2425: return wanted & #TAKES;
  LDA WANTED
  AND #$1F
  RTS
;2426: }
;2431: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $F1 ;  DS 1
;2432: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $F2 ;  DS 1
;2433: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $F3 ;  DS 1
;2434: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $F4 ;  DS 1
;2435: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $F5 ;  DS 1
;2438: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;2439: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;2444: void cond(away) {
COND
  STA AWAY
;2445: joins = 0;
  LDA #$00
  STA JOINS
;2446: test();
  JSR TEST
;2447: while (token = #KAND or A = #KOR) {
C_01B5
  LDA TOKEN
  CMP #$04
  BEQ T_01B5
  CMP #$05
  BEQ T_01B5
  JMP X_01B5
T_01B5
;2448: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_01B6
  LDA #$54
  JMP X_01B6
F_01B6
  LDA #$46
X_01B6
  STA WAY
;2449: decide(way);
  LDA WAY
  JSR DECIDE
;2450: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_01B7
  LDA WAY
  STA JOINS
F_01B7
;2451: advanc();
  JSR ADVANC
;2452: test();
  JSR TEST
;2453: }
  JMP C_01B5
X_01B5
;2454: decide(away);
  LDA AWAY
  JSR DECIDE
;2455: if (joins) define(joins);
  LDA JOINS
  BEQ F_01B8
  LDA JOINS
  JSR DEFINE
F_01B8
;2456: }
  RTS
;2459: void test() {
TEST
;2460: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;2461: expr();
  JSR EXPR
;2462: X = 0;
  LDA #$00
  TAX
;2463: while (compar[X]) {
C_01B9
  LDA COMPAR,X
  BNE T_01B9
  JMP X_01B9
T_01B9
;2464: if (A = token) {
  CMP TOKEN
  BNE F_01BA
;2465: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;2466: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;2467: return;
  RTS
;2468: }
F_01BA
;2469: X++;
  INX
;2470: }
  JMP C_01B9
X_01B9
;2471: if (!nz) {
  LDA NZ
  BNE F_01BB
;2472: setlit(0);
  LDA #$00
  JSR SETLIT
;2473: apply(#OORA);
  LDA #$1F
  JSR APPLY
;2474: }
F_01BB
;2475: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01BC
  LDA #$01
  STA TRUTH
  JMP X_01BC
F_01BC
;2476: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01BD
  LDA #$04
  STA TRUTH
  JMP X_01BC
F_01BD
;2477: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01BE
  LDA #$05
  STA TRUTH
  JMP X_01BC
F_01BE
;2478: else { miss(); inline "+ or - after the colon of a test"; }
  JSR MISS
  DC "+ or - after the colon of a test"
  DC $00
X_01BC
;2479: }
  RTS
;2482: void decide(way) {
DECIDE
  STA WAY
;2483: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01BF
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01BF
;2484: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;2485: case #ATMOST:
  CMP #$06
  BEQ T_01C1
  JMP F_01C1
T_01C1
;2486: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;2487: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01C0
F_01C1
;2488: case #ABOVE:
  CMP #$07
  BEQ T_01C2
  JMP F_01C2
T_01C2
;2489: fresh();
  JSR FRESH
;2490: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;2491: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;2492: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_01C0
F_01C2
;2493: default:
;2494: branch(A, way);
  LDY WAY
  JSR BRANCH
;2495: }
X_01C0
;2496: }
  RTS
;2499: zeropage char post;     // the post-operator, from 0: ++ -- << >>
POST  EQU $F6 ;  DS 1
;2500: char onhigh;            // the instruction for an int's high byte
;2501: zeropage char postat;   // a place in postby
POSTAT  EQU $F7 ;  DS 1
;2504: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;2507: void postop() {
POSTOP
;2508: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;2509: if (post >= 4) { miss(); inline "= ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_01C3
  JSR MISS
  DC "= ++ -- << or >>",$00
F_01C3
;2510: }
  RTS
;2513: void modify() {
MODIFY
;2514: postop();
  JSR POSTOP
;2515: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;2516: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_01C4
  JSR BYY
  ORA #$00
  BEQ F_01C4
T_01C4
  JSR VIAA
  JMP X_01C4
F_01C4
;2517: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01C5
  JSR MODINT
  JMP X_01C4
F_01C5
;2518: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01C4
;2519: goto advanc;
  JMP ADVANC
;2520: }
;2523: void modint() {
MODINT
;2524: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;2525: case #OINC:
  CMP #$08
  BEQ T_01C7
  JMP F_01C7
T_01C7
;2526: lohalf(#OINC);
  LDA #$08
  JSR LOHALF
;2527: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01C6
F_01C7
;2528: case #ODEC:
  CMP #$09
  BEQ T_01C8
  JMP F_01C8
T_01C8
;2529: lohalf(#OLDA);
  LDA #$1B
  JSR LOHALF
;2530: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2531: lohalf(#ODEC);
  LDA #$09
  JSR LOHALF
  JMP X_01C6
F_01C8
;2532: case #OASL:
  CMP #$0A
  BEQ T_01C9
  JMP F_01C9
T_01C9
;2533: lohalf(#OASL);
  LDA #$0A
  JSR LOHALF
;2534: hihalf(#OROL);
  LDA #$0C
  JSR HIHALF
  JMP X_01C6
F_01C9
;2535: default:
;2536: hihalf(#OLSR);
  LDA #$0B
  JSR HIHALF
;2537: lohalf(#OROR);
  LDA #$0D
  JSR LOHALF
;2538: }
X_01C6
;2539: }
  RTS
;2542: void carry(onhigh) {
CARRY
  STA ONHIGH
;2543: fresh();
  JSR FRESH
;2544: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2545: hihalf(onhigh);
  LDA ONHIGH
  JSR HIHALF
;2546: define('E');
  LDA #$45
  JSR DEFINE
;2547: }
  RTS
;2550: void viaa() {
VIAA
;2551: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2552: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_01CA
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01CA
  INC OPVAL
F_01CA
;2553: inbyte(0);
  LDA #$00
  JSR INBYTE
;2554: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01CB
;2555: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01CC
  DEC OPVAL
  JMP X_01CC
F_01CC
  INC OPVAL
X_01CC
;2556: inbyte(4);
  LDA #$04
  JSR INBYTE
;2557: }
F_01CB
;2558: goto resta;
  JMP RESTA
;2559: }
;2562: void inbyte(postat) {
INBYTE
  STA POSTAT
;2563: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2564: if (!postat and post < 2) emit(#OCLC);
  LDA POSTAT
  BNE F_01CD
  LDA POST
  CMP #$02
  BCS F_01CD
  LDA #$23
  JSR EMIT
F_01CD
;2565: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2566: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_01CE
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01CE
F_01CE
;2567: else {
;2568: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2569: out('#');
  LDA #$23
  JSR OUT
;2570: hexlin(postby[postat], 0);
  LDX POSTAT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2571: }
X_01CE
;2572: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2573: }
  RTS
;2576: zeropage char slot;   // counts the targets of a plural assignment
SLOT  EQU $F8 ;  DS 1
;2579: void assign() {
ASSIGN
;2580: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01CF
  JMP TOREG
F_01CF
;2581: dest();
  JSR DEST
;2582: goto tovar;
  JMP TOVAR
;2583: }
;2586: void toreg() {
TOREG
;2587: reg = token;
  LDA TOKEN
  STA REG
;2588: advanc();
  JSR ADVANC
;2589: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01D0
;2590: push reg;
  LDA REG
  PHA
;2591: value();
  JSR VALUE
;2592: pop reg;
  PLA
  STA REG
;2593: if (reg <> #KA) copyto(reg);
  LDA REG
  CMP #$01
  BEQ F_01D1
  LDA REG
  JSR COPYTO
F_01D1
;2594: given(reg);
  LDA REG
  JSR GIVEN
;2595: return;
  RTS
;2596: }
F_01D0
;2597: postop();
  JSR POSTOP
;2598: isread(reg);
  LDA REG
  JSR ISREAD
;2599: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01D2
  LDA POST
  CMP #$02
  BCC F_01D2
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01D2
F_01D2
;2600: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01D3
  LDA POST
  CMP #$02
  BCS F_01D3
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01D2
F_01D3
;2601: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01D4
  LDA POST
  CMP #$02
  BCS F_01D4
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01D2
F_01D4
;2602: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01D2
;2603: goto advanc;
  JMP ADVANC
;2604: }
;2607: void tovar() {
TOVAR
;2608: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01D5
  JMP TOINT
F_01D5
;2609: narrow();
  JSR NARROW
;2610: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01D6
;2611: hold();
  JSR HOLD
;2612: stow();
  JSR STOW
;2613: value();
  JSR VALUE
;2614: unstow();
  JSR UNSTOW
;2615: store();
  JSR STORE
;2616: } else if (token = ';') {
  JMP X_01D6
F_01D6
  LDA TOKEN
  CMP #$3B
  BNE F_01D7
;2617: handed();
  JSR HANDED
;2618: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2619: } else if (token = ',') plural();
  JMP X_01D6
F_01D7
  LDA TOKEN
  CMP #$2C
  BNE F_01D8
  JSR PLURAL
  JMP X_01D6
F_01D8
;2620: else modify();
  JSR MODIFY
X_01D6
;2621: }
  RTS
;2624: void value() {
VALUE
;2625: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_01D9
  JMP EXPR
F_01D9
;2626: save();   // before the paths part
  JSR SAVE
;2627: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2628: cond('F');
  LDA #$46
  JSR COND
;2629: rparen();
  JSR RPAREN
;2630: expect('?');
  LDA #$3F
  JSR EXPECT
;2631: expr();
  JSR EXPR
;2632: expect(':');
  LDA #$3A
  JSR EXPECT
;2633: orelse();
  JSR ORELSE
;2634: expr();
  JSR EXPR
;2635: goto endlab;
  JMP ENDLAB
;2636: }
;2639: void toint() {
TOINT
;2640: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_01DA
  JMP MODIFY
F_01DA
;2641: stow();
  JSR STOW
;2642: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01DB
;2643: wide();
  JSR WIDE
;2644: loadyx();
  JSR LOADYX
;2645: } else {
  JMP X_01DB
F_01DB
;2646: getnam();
  JSR GETNAM
;2647: if (token = '(') {
  LDA TOKEN
  CMP #$28
  BNE F_01DC
;2648: call();
  JSR CALL
;2649: asint();
  JSR ASINT
;2650: } else {
  JMP X_01DC
F_01DC
;2651: widevr();
  JSR WIDEVR
;2652: loadyx();
  JSR LOADYX
;2653: }
X_01DC
;2654: }
X_01DB
;2655: unstow();
  JSR UNSTOW
;2656: goto storyx;
  JMP STORYX
;2657: }
;2660: void storyx() {
STORYX
;2661: hihalf(#OSTY);
  LDA #$14
  JSR HIHALF
;2662: lohalf(#OSTX);
  LDA #$13
  JSR LOHALF
;2663: }
  RTS
;2666: void plural() {
PLURAL
;2667: slot = 0;
  LDA #$00
  STA SLOT
;2668: do {
T_01DD
;2669: hold();
  JSR HOLD
;2670: save();
  JSR SAVE
;2671: unhold();
  JSR UNHOLD
;2672: stow();
  JSR STOW
;2673: if (slot = 2 or opkind = #INTEGR or !comma()) break;
  LDA SLOT
  CMP #$02
  BEQ T_01DE
  LDA OPKIND
  CMP #$03
  BEQ T_01DE
  JSR COMMA
  ORA #$00
  BNE F_01DE
T_01DE
  JMP X_01DD
F_01DE
;2674: getnam();
  JSR GETNAM
;2675: target();
  JSR TARGET
;2676: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01DF
  LDA OPKIND
  CMP #$03
  BEQ F_01DF
T_01DF
  JSR NARROW
F_01DF
;2677: slot++;
  INC SLOT
;2678: } while (slot < 3);
C_01DD
  LDA SLOT
  CMP #$03
  BCC T_01DD
X_01DD
;2679: expect('=');
  LDA #$3D
  JSR EXPECT
;2680: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01E0
  JMP NOCALL
F_01E0
;2681: getnam();
  JSR GETNAM
;2682: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01E1
  JMP NOCALL
F_01E1
;2683: call();
  JSR CALL
;2684: kept = 0;
  LDA #$00
  STA KEPT
;2685: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01E2
  LDA #$02
  JSR RESULT
F_01E2
;2686: result(#KY);
  LDA #$03
  JSR RESULT
;2687: unstow();
  JSR UNSTOW
;2688: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2689: }
  RTS
;2692: void nocall() {
NOCALL
;2693: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2694: }
  RTS
;2697: void result(reg) {
RESULT
  STA REG
;2698: unstow();
  JSR UNSTOW
;2699: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01E3
;2700: asint();
  JSR ASINT
;2701: storyx();
  JSR STORYX
;2702: } else if (!opidx) apply(reg - #KX + #OSTX);
  JMP X_01E3
F_01E3
  LDA OPIDX
  BNE F_01E4
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01E3
F_01E4
;2703: else {
;2704: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2705: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2706: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2707: resta();
  JSR RESTA
;2708: }
X_01E3
;2709: }
  RTS
;2714: void body() {
BODY
;2715: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01E5
  JMP STMT
F_01E5
;2716: stmts();
  JSR STMTS
;2717: expect('}');
  LDA #$7D
  JSR EXPECT
;2718: }
  RTS
;2721: void stmts() {
STMTS
;2722: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_01E6
  LDA TOKEN
  CMP #$7D
  BEQ F_01E6
  CMP #$00
  BEQ F_01E6
  CMP #$0C
  BEQ F_01E6
  CMP #$0D
  BNE T_01E6
F_01E6
  JMP X_01E6
T_01E6
  JSR STMT
  JMP C_01E6
X_01E6
;2723: }
  RTS
;2726: void ifst() {
IFST
;2727: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2728: arm();
  JSR ARM
;2729: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_01E7
;2730: define('F');
  LDA #$46
  JSR DEFINE
;2731: level--;
  DEC LEVEL
;2732: return;
  RTS
;2733: }
F_01E7
;2734: while (token = #KELSE) {
C_01E8
  LDA TOKEN
  CMP #$07
  BEQ T_01E8
  JMP X_01E8
T_01E8
;2735: orelse();
  JSR ORELSE
;2736: advanc();
  JSR ADVANC
;2737: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_01E9
;2738: body();
  JSR BODY
;2739: goto endlab;
  JMP ENDLAB
;2740: }
F_01E9
;2741: retest();
  JSR RETEST
;2742: arm();
  JSR ARM
;2743: }
  JMP C_01E8
X_01E8
;2744: define('F');
  LDA #$46
  JSR DEFINE
;2745: goto endlab;
  JMP ENDLAB
;2746: }
;2749: void arm() {
ARM
;2750: expect('(');
  LDA #$28
  JSR EXPECT
;2751: cond('F');
  LDA #$46
  JSR COND
;2752: rparen();
  JSR RPAREN
;2753: goto body;
  JMP BODY
;2754: }
;2757: void stray() {
STRAY
;2758: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2759: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2760: jump('X');
  LDA #$58
  JSR JUMP
;2761: body();
  JSR BODY
;2762: goto endlab;
  JMP ENDLAB
;2763: }
;2766: void whilst() {
WHILST
;2767: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2768: define('C');
  LDA #$43
  JSR DEFINE
;2769: reads = 0;
  LDA #$00
  STA READS
;2770: expect('(');
  LDA #$28
  JSR EXPECT
;2771: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_01EA
;2772: cond('T');
  LDA #$54
  JSR COND
;2773: jump('X');
  LDA #$58
  JSR JUMP
;2774: define('T');
  LDA #$54
  JSR DEFINE
;2775: }
F_01EA
;2776: goto looped;
  JMP LOOPED
;2777: }
;2780: void forst() {
FORST
;2781: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2782: expect('(');
  LDA #$28
  JSR EXPECT
;2783: assign();
  JSR ASSIGN
;2784: semi();
  JSR SEMI
;2785: define('L');
  LDA #$4C
  JSR DEFINE
;2786: reads = 0;
  LDA #$00
  STA READS
;2787: cond('T');
  LDA #$54
  JSR COND
;2788: jump('X');
  LDA #$58
  JSR JUMP
;2789: semi();
  JSR SEMI
;2790: define('C');
  LDA #$43
  JSR DEFINE
;2791: assign();
  JSR ASSIGN
;2792: jump('L');
  LDA #$4C
  JSR JUMP
;2793: define('T');
  LDA #$54
  JSR DEFINE
;2794: goto looped;
  JMP LOOPED
;2795: }
;2798: void looped() {
LOOPED
;2799: rparen();
  JSR RPAREN
;2800: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2801: body();
  JSR BODY
;2802: cycled();
  JSR CYCLED
;2803: jump('C');
  LDA #$43
  JSR JUMP
;2804: goto endlab;
  JMP ENDLAB
;2805: }
;2808: void dost() {
DOST
;2809: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2810: define('T');
  LDA #$54
  JSR DEFINE
;2811: body();
  JSR BODY
;2812: if (!accept(#KWHILE)) { miss(); inline "the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01EB
  JSR MISS
  DC "the while that ends a do",$00
F_01EB
;2813: define('C');
  LDA #$43
  JSR DEFINE
;2814: expect('(');
  LDA #$28
  JSR EXPECT
;2815: cond('T');
  LDA #$54
  JSR COND
;2816: rparen();
  JSR RPAREN
;2817: semi();
  JSR SEMI
;2818: goto endlab;
  JMP ENDLAB
;2819: }
;2822: void selst() {
SELST
;2823: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2824: expect('(');
  LDA #$28
  JSR EXPECT
;2825: expr();
  JSR EXPR
;2826: rparen();
  JSR RPAREN
;2827: expect('{');
  LDA #$7B
  JSR EXPECT
;2828: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01EC
  JSR FAIL
  DC "a select begins with a case",$00
F_01EC
;2829: while (accept(#KCASE)) {
C_01ED
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01ED
  JMP X_01ED
T_01ED
;2830: casest();
  JSR CASEST
;2831: nz = 0;
  LDA #$00
  STA NZ
;2832: }
  JMP C_01ED
X_01ED
;2833: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01EE
  JSR FAIL
  DC "a select ends with a default",$00
F_01EE
;2834: expect(':');
  LDA #$3A
  JSR EXPECT
;2835: stmts();
  JSR STMTS
;2836: expect('}');
  LDA #$7D
  JSR EXPECT
;2837: goto endlab;
  JMP ENDLAB
;2838: }
;2841: void casest() {
CASEST
;2842: retest();
  JSR RETEST
;2843: do {
T_01EF
;2844: term();
  JSR TERM
;2845: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01F0
  LDA OPHI
  ORA OPVAL
  BEQ F_01F0
T_01F0
  LDA #$22
  JSR APPLY
F_01F0
;2846: nz = 0;
  LDA #$00
  STA NZ
;2847: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2848: } while (comma());
C_01EF
  JSR COMMA
  ORA #$00
  BNE T_01EF
X_01EF
;2849: expect(':');
  LDA #$3A
  JSR EXPECT
;2850: jump('F');
  LDA #$46
  JSR JUMP
;2851: define('T');
  LDA #$54
  JSR DEFINE
;2852: stmts();
  JSR STMTS
;2853: goto orelse;
  JMP ORELSE
;2854: }
;2857: void orelse() {
ORELSE
;2858: jump('X');
  LDA #$58
  JSR JUMP
;2859: define('F');
  LDA #$46
  JSR DEFINE
;2860: }
  RTS
;2864: zeropage char opener;   // the declaration's first token
OPENER  EQU $F9 ;  DS 1
;2865: char locks;             // #LOCKED if it has const, else 0
;2866: zeropage char zpnext;   // the next free byte of page zero
ZPNEXT  EQU $FA ;  DS 1
;2867: char zplast;            // the last to use
;2868: char zpfull;            // whether zpnext has gone past $FF
;2872: void decl() {
DECL
;2873: opener = token;
  LDA TOKEN
  STA OPENER
;2874: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01F1
  JSR ADVANC
F_01F1
;2875: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01F2
  LDA #$01
  JMP X_01F2
F_01F2
  LDA #$00
X_01F2
  STA LOCKS
;2876: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01F3
  JSR ADVANC
  JMP X_01F3
F_01F3
;2877: else {
;2878: gettyp();
  JSR GETTYP
;2879: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01F4
  LDA TOKEN
  CMP #$7B
  BNE F_01F4
  JMP DEFSTC
F_01F4
;2880: oftag();
  JSR OFTAG
;2881: }
X_01F3
;2882: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01F5
;2883: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01F6
  LDA OPENER
  CMP #$1B
  BCS F_01F6
  JMP FUNCT
F_01F6
;2884: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01F7
  JSR FAILN
  DC "only a function can be void",$00
F_01F7
;2885: vardef();
  JSR VARDEF
;2886: }
F_01F5
;2887: while (comma()) if (newnam()) vardef();
C_01F8
  JSR COMMA
  ORA #$00
  BNE T_01F8
  JMP X_01F8
T_01F8
  JSR NEWNAM
  ORA #$00
  BEQ F_01F9
  JSR VARDEF
F_01F9
  JMP C_01F8
X_01F8
;2888: goto semi;
  JMP SEMI
;2889: }
;2894: char newnam() {
NEWNAM
;2895: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01FA
;2896: anynam();
  JSR ANYNAM
;2897: if (token <> ',' and A <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01FB
  CMP #$3B
  BEQ F_01FB
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01FB
;2898: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2899: return 0;
  LDA #$00
  RTS
;2900: }
F_01FA
;2901: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01FC
  LDA WORDLN
  CMP #$07
  BCC F_01FC
;2902: loose('N');
  LDA #$4E
  JSR LOOSE
;2903: X = 5;
  LDA #$05
  TAX
;2904: do {
T_01FD
;2905: word[X] = label[X];
  LDA LABEL,X
  STA WORD,X
;2906: X--;
  DEX
;2907: } while (X:+);
C_01FD
  TXA
  BPL T_01FD
X_01FD
;2908: wordln = 6;
  LDA #$06
  STA WORDLN
;2909: }
F_01FC
;2910: getnam();
  JSR GETNAM
;2911: return 1;
  LDA #$01
  RTS
;2912: }
;2915: void vardef() {
VARDEF
;2916: declar();
  JSR DECLAR
;2917: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2918: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01FE
  LDA #$00
  JSR RETYPE
F_01FE
;2919: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01FF
  LDA OPENER
  CMP #$1E
  BNE F_01FF
T_01FF
;2920: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_0200
  LDA #$02
  JSR SHAPE
  JMP X_0200
F_0200
  LDA TYPE
  JSR SHAPE
X_0200
;2921: } else {
  JMP X_01FF
F_01FF
;2922: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2923: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_0201
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_0201
;2924: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_0202
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_0202
;2925: shape(type);
  LDA TYPE
  JSR SHAPE
;2926: }
X_01FF
;2927: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_0203
  JSR LOCATN
  JMP X_0203
F_0203
;2928: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_0204
  JSR INITL
  JMP X_0203
F_0204
;2929: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_0205
  LDA HEADER
  BNE F_0205
  JSR ZPAGE
F_0205
X_0203
;2930: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2931: if (nkind <> #INTEGR) return;
  LDA NKIND
  CMP #$03
  BEQ F_0206
  RTS
F_0206
;2932: outs(";#int ");
  LDY #>S_0207
  LDX #<S_0207
  JSR OUTS
;2933: putsym();
  JSR PUTSYM
;2934: goto outeol;
  JMP OUTEOL
;2935: }
;2938: void locatn() {
LOCATN
;2939: expect('=');
  LDA #$3D
  JSR EXPECT
;2940: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0208
;2941: getnam();
  JSR GETNAM
;2942: path();
  JSR PATH
;2943: if (!flags() & #STORED) nflags = flags() & #WRAPS | nflags;
  JSR FLAGS
  AND #$02
  BNE F_0209
  JSR FLAGS
  AND #$10
  ORA NFLAGS
  STA NFLAGS
F_0209
;2944: putequ();
  JSR PUTEQU
;2945: putopd();
  JSR PUTOPD
;2946: outeol();
  JSR OUTEOL
;2947: } else {
  JMP X_0208
F_0208
;2948: getadr();
  JSR GETADR
;2949: putequ();
  JSR PUTEQU
;2950: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2951: if (nkind = #EITHER or nflags & #TEXTS) i = $FF; else i = nvalue;
  LDA NKIND
  CMP #$02
  BEQ T_020A
  LDA NFLAGS
  AND #$08
  BEQ F_020A
T_020A
  LDA #$FF
  STA I
  JMP X_020A
F_020A
  LDA NVALUE
  STA I
X_020A
;2952: if (oplo + 1 < 2 and opval + i < opval) nflags = nflags | #WRAPS;
  LDA OPLO
  CLC
  ADC #$01
  CMP #$02
  BCS F_020B
  LDA OPVAL
  CLC
  ADC I
  CMP OPVAL
  BCS F_020B
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_020B
;2953: }
X_0208
;2954: }
  RTS
;2957: void zpage() {
ZPAGE
;2958: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_020C
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_020C
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_020C
T_020C
;2959: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2960: }
F_020C
;2961: putequ();
  JSR PUTEQU
;2962: allot(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR ALLOT
;2963: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2964: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_020D
  INC ZPFULL
F_020D
;2965: }
  RTS
;2968: void initl() {
INITL
;2969: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_020E
  LDA NFLAGS
  AND #$02
  BNE F_020E
T_020E
;2970: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2971: }
F_020E
;2972: advanc();
  JSR ADVANC
;2973: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_020F
;2974: double();
  JSR DOUBLE
;2975: nvalue = 0;
  LDA #$00
  STA NVALUE
;2976: append(opval);
  LDA OPVAL
  JSR APPEND
;2977: append(oplo);
  LDA OPLO
  JSR APPEND
;2978: return;
  RTS
;2979: }
F_020F
;2980: if (token = #TSTRNG or A = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_0210
  CMP #$7B
  BNE F_0210
T_0210
  LDA #$04
  STA NKIND
F_0210
;2981: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_0211
  JMP ITEM
F_0211
;2982: do item(); while (comma());
T_0212
  JSR ITEM
C_0212
  JSR COMMA
  ORA #$00
  BNE T_0212
X_0212
;2983: expect('}');
  LDA #$7D
  JSR EXPECT
;2984: }
  RTS
;2987: void item() {
ITEM
;2988: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_0213
;2989: addtxt();
  JSR ADDTXT
;2990: advanc();
  JSR ADVANC
;2991: } else append(litral());
  JMP X_0213
F_0213
  JSR LITRAL
  JSR APPEND
X_0213
;2992: }
  RTS
;2996: char ismask;           // 1 in a bitmask, and 0 in an enum
;2997: zeropage char count;   // the value of its next constant
COUNT  EQU $FB ;  DS 1
;3000: void enumst() {
ENUMST
;3001: ismask = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA ISMASK
;3002: count = A;
  STA COUNT
;3003: advanc();
  JSR ADVANC
;3004: expect('{');
  LDA #$7B
  JSR EXPECT
;3005: while () {
C_0214
;3006: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_0215
;3007: getnam();
  JSR GETNAM
;3008: declar();
  JSR DECLAR
;3009: defcon(count);
  LDA COUNT
  JSR DEFCON
;3010: }
F_0215
;3011: if (!comma()) break;
  JSR COMMA
  ORA #$00
  BNE F_0216
  JMP X_0214
F_0216
;3012: if (ismask) {
  LDA ISMASK
  BEQ F_0217
;3013: count<<;
  ASL COUNT
;3014: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_0218
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_0218
;3015: } else {
  JMP X_0217
F_0217
;3016: count++;
  INC COUNT
;3017: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_0219
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_0219
;3018: }
X_0217
;3019: }
  JMP C_0214
X_0214
;3020: expect('}');
  LDA #$7D
  JSR EXPECT
;3021: goto semi;
  JMP SEMI
;3022: }
;3025: void defdir() {
DEFDIR
;3026: nxtnam();
  JSR NXTNAM
;3027: declar();
  JSR DECLAR
;3028: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;3029: }
  RTS
;3032: void defcon(nvalue) {
DEFCON
  STA NVALUE
;3033: settle(#KONST);
  LDA #$06
  JSR SETTLE
;3034: if (header) return;
  LDA HEADER
  BEQ F_021A
  RTS
F_021A
;3035: putequ();
  JSR PUTEQU
;3036: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;3037: }
  RTS
;3040: zeropage char parno;   // the parameter in hand
PARNO  EQU $FC ;  DS 1
;3043: const char parops = {#OSTA, #OSTY, #OSTX};
;3046: const char gives = {#NOINT, 0, #NOBYTE};
;3051: void funct() {
FUNCT
;3052: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_021B
  LDA SYMHI
  BNE F_021B
T_021B
  JSR NEEDFN
F_021B
;3053: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;3054: Y = opener - #KCHAR;
  LDA OPENER
  SEC
  SBC #$18
  TAY
;3055: wanted = gives[Y];
  LDA GIVES,Y
  STA WANTED
;3056: Y = pos + 2;
  LDA POS
  CLC
  ADC #$02
  TAY
;3057: if (line[Y] = ':' and ch = '/') signat(); else wanted = wanted | #MORE;
  LDA LINE,Y
  CMP #$3A
  BNE F_021C
  LDA CH
  CMP #$2F
  BNE F_021C
  JSR SIGNAT
  JMP X_021C
F_021C
  LDA WANTED
  ORA #$10
  STA WANTED
X_021C
;3058: advanc();
  JSR ADVANC
;3059: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;3060: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_021D
  JSR PARAMS
F_021D
;3061: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;3062: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;3063: rparen();
  JSR RPAREN
;3064: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_021E
;3065: if (header or wanted & #TAKES <> #MORE) signit();
  LDA HEADER
  BNE T_021F
  LDA WANTED
  AND #$1F
  CMP #$10
  BEQ F_021F
T_021F
  JSR SIGNIT
F_021F
;3066: goto semi;
  JMP SEMI
;3067: }
F_021E
;3068: nohead();
  JSR NOHEAD
;3069: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_0220
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_0220
;3070: locate();
  JSR LOCATE
;3071: signit();
  JSR SIGNIT
;3072: stale = (valof() & #TAKES) ? #INTACT : 0;
  JSR VALOF
  AND #$1F
  BEQ F_0221
  LDA #$01
  JMP X_0221
F_0221
  LDA #$00
X_0221
  STA STALE
;3073: fnclo = symlo;
  LDA SYMLO
  STA FNCLO
;3074: fnchi = symhi;
  LDA SYMHI
  STA FNCHI
;3075: pushed = 0; peeks = A; leaks = A;
  LDA #$00
  STA PUSHED
  STA PEEKS
  STA LEAKS
;3076: parno = 0;
  LDA #$00
  STA PARNO
;3077: do {
T_0222
;3078: setlit(parval[parno]);
  LDX PARNO
  LDA PARVAL,X
  JSR SETLIT
;3079: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;3080: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;3081: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_0223
  LDA PAROPS,X
  JSR APPLY
F_0223
;3082: parno++;
  INC PARNO
;3083: } while (parno < 3);
C_0222
  LDA PARNO
  CMP #$03
  BCC T_0222
X_0222
;3084: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;3085: body();
  JSR BODY
;3086: level--;
  DEC LEVEL
;3087: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0224
  LDA #$29
  JSR EMIT
F_0224
;3088: infunc();
  JSR INFUNC
;3089: fnchi = 0; pushed = A;
  LDA #$00
  STA FNCHI
  STA PUSHED
;3090: if (!leaks) flag(#SEALED);
  LDA LEAKS
  BNE F_0225
  LDA #$01
  JSR FLAG
F_0225
;3091: if (valof() & #INALL) peeks>>;
  JSR VALOF
  AND #$07
  BEQ F_0226
  LSR PEEKS
F_0226
;3092: if (!peeks and valof() & #PAIR = 0) sign(valof() | #MORE ^ #MORE);
  LDA PEEKS
  BNE F_0227
  JSR VALOF
  AND #$08
  CMP #$00
  BNE F_0227
  JSR VALOF
  ORA #$10
  EOR #$10
  JSR SIGN
F_0227
;3093: }
  RTS
;3096: char infunc() {
INFUNC
;3097: symlo = fnclo;
  LDA FNCLO
  STA SYMLO
;3098: symhi = fnchi;
  LDA FNCHI
  STA SYMHI
;3099: }
  RTS
;3103: void yields() {
YIELDS
;3104: wanted = #MORE;
  LDA #$10
  STA WANTED
;3105: if (infunc()) {
  JSR INFUNC
  ORA #$00
  BEQ F_0228
;3106: if (valof() & #NOBYTE) wanted = #WIDENS;
  JSR VALOF
  AND #$20
  BEQ F_0229
  LDA #$1E
  STA WANTED
  JMP X_0229
F_0229
;3107: else if (valof() & #NOINT) wanted = #INA | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_022A
  LDA #$01
  ORA #$10
  STA WANTED
F_022A
X_0229
;3108: }
F_0228
;3109: passed = args();
  JSR ARGS
  STA PASSED
;3110: if (!infunc()) return;
  JSR INFUNC
  ORA #$00
  BNE F_022B
  RTS
F_022B
;3111: if (passed & #INALL = #INALL) sign(valof() & #ANYRES);
  LDA PASSED
  AND #$07
  CMP #$07
  BNE F_022C
  JSR VALOF
  AND #$9F
  JSR SIGN
F_022C
;3112: fits(passed);
  LDA PASSED
  JSR FITS
;3113: }
  RTS
;3117: void params() {
PARAMS
;3118: parno = 0;
  LDA #$00
  STA PARNO
;3119: do {
T_022D
;3120: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_022E
;3121: getnam();
  JSR GETNAM
;3122: needvr();
  JSR NEEDVR
;3123: setvar();
  JSR SETVAR
;3124: if (opkind <> #INTEGR or parno = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_022F
  LDA PARNO
  CMP #$02
  BNE F_022F
T_022F
  JSR NARROW
F_022F
;3125: needrw();
  JSR NEEDRW
;3126: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0230
;3127: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;3128: parno = 2;
  LDA #$02
  STA PARNO
;3129: wanted = wanted | #WIDENS;
  LDA WANTED
  ORA #$1E
  STA WANTED
;3130: }
F_0230
;3131: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;3132: }
F_022E
;3133: parno++;
  INC PARNO
;3134: } while (parno < 3 and comma());
C_022D
  LDA PARNO
  CMP #$03
  BCS F_022D
  JSR COMMA
  ORA #$00
  BNE T_022D
F_022D
X_022D
;3135: }
  RTS
;3138: void param() {
PARAM
;3139: parval[Y] = A;
  STA PARVAL,Y
;3140: wanted = wanted | bitsof[Y];
  LDA WANTED
  ORA BITSOF,Y
  STA WANTED
;3141: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;3142: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;3143: }
  RTS
;3146: void nohead() {
NOHEAD
;3147: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_0231
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_0231
;3148: }
  RTS
;3151: void locate() {
LOCATE
;3152: if (header) return;
  LDA HEADER
  BEQ F_0232
  RTS
F_0232
;3153: if (flags() & #USED) { fail(); inline "this function or label is already defined"; }
  JSR FLAGS
  AND #$20
  BEQ F_0233
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_0233
;3154: flag(#USED);
  LDA #$20
  JSR FLAG
;3155: if (flags() & #RELIED) unkept();
  JSR FLAGS
  AND #$08
  BEQ F_0234
  JSR UNKEPT
F_0234
;3156: symlab();
  JSR SYMLAB
;3157: regs = 0;
  LDA #$00
  STA REGS
;3158: }
  RTS
;3163: void file() {
FILE
;3164: ch = #EOL;
  LDA #$0A
  STA CH
;3165: nextch();
  JSR NEXTCH
;3166: advanc();
  JSR ADVANC
;3167: if (!header) enrol();
  LDA HEADER
  BNE F_0235
  JSR ENROL
F_0235
;3168: while (token <> #TEND) stmt();
C_0236
  LDA TOKEN
  CMP #$00
  BNE T_0236
  JMP X_0236
T_0236
  JSR STMT
  JMP C_0236
X_0236
;3169: }
  RTS
;3172: void stmt() {
STMT
;3173: if (token >= #KCHAR and A < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_0237
  CMP #$20
  BCS F_0237
  JMP DECL
F_0237
;3174: if (A = #TNAME) goto named;
  CMP #$61
  BNE F_0238
  JMP NAMED
F_0238
;3175: if (A = '#') goto direct;
  CMP #$23
  BNE F_0239
  JMP DIRECT
F_0239
;3176: if (A = #KENUM or A = #KMASK) goto enumst;
  CMP #$16
  BEQ T_023A
  CMP #$17
  BNE F_023A
T_023A
  JMP ENUMST
F_023A
;3177: nohead();
  JSR NOHEAD
;3178: if (token = #KIF) goto ifst;
  LDA TOKEN
  CMP #$06
  BNE F_023B
  JMP IFST
F_023B
;3179: if (A = #KELSE) goto stray;
  CMP #$07
  BNE F_023C
  JMP STRAY
F_023C
;3180: if (A = #KWHILE) goto whilst;
  CMP #$08
  BNE F_023D
  JMP WHILST
F_023D
;3181: if (A = #KFOR) goto forst;
  CMP #$0A
  BNE F_023E
  JMP FORST
F_023E
;3182: if (A = #KDO) goto dost;
  CMP #$09
  BNE F_023F
  JMP DOST
F_023F
;3183: if (A = #KSELCT) goto selst;
  CMP #$0B
  BNE F_0240
  JMP SELST
F_0240
;3184: basic();
  JSR BASIC
;3185: goto semi;
  JMP SEMI
;3186: }
;3189: void named() {
NAMED
;3190: getnam();
  JSR GETNAM
;3191: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_0241
;3192: needfn();
  JSR NEEDFN
;3193: locate();
  JSR LOCATE
;3194: goto advanc;
  JMP ADVANC
;3195: }
F_0241
;3196: nohead();
  JSR NOHEAD
;3197: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_0242
  JSR CALL
  JMP X_0242
F_0242
;3198: else {
;3199: target();
  JSR TARGET
;3200: tovar();
  JSR TOVAR
;3201: }
X_0242
;3202: goto semi;
  JMP SEMI
;3203: }
;3206: void basic() {
BASIC
;3207: select (token) {
  LDA TOKEN
;3208: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_0244
  CMP #$02
  BEQ T_0244
  CMP #$03
  BEQ T_0244
  CMP #$2A
  BEQ T_0244
  JMP F_0244
T_0244
  JMP ASSIGN
F_0244
;3209: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_0245
  JMP F_0245
T_0245
  JMP BRKST
F_0245
;3210: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_0246
  JMP F_0246
T_0246
  JMP CONTST
F_0246
;3211: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0247
  JMP F_0247
T_0247
  JMP GOTOST
F_0247
;3212: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0248
  JMP F_0248
T_0248
  JMP RETST
F_0248
;3213: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_0249
  JMP F_0249
T_0249
T_024A
  JSR PUSHIT
C_024A
  LDA TOKEN
  CMP #$2C
  BEQ T_024A
X_024A
  JMP X_0243
F_0249
;3214: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_024B
  JMP F_024B
T_024B
T_024C
  JSR POPIT
C_024C
  LDA TOKEN
  CMP #$2C
  BEQ T_024C
X_024C
  JMP X_0243
F_024B
;3215: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_024D
  JMP F_024D
T_024D
T_024E
  JSR INLIT
C_024E
  LDA TOKEN
  CMP #$2C
  BEQ T_024E
X_024E
  JMP X_0243
F_024D
;3216: case ';': return;
  CMP #$3B
  BEQ T_024F
  JMP F_024F
T_024F
  RTS
F_024F
;3217: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_0250
  JMP F_0250
T_0250
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_0243
F_0250
;3218: default: miss(); inline "a statement";
  JSR MISS
  DC "a statement",$00
;3219: }
X_0243
;3220: }
  RTS
;3223: void brkst() {
BRKST
;3224: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;3225: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_0251
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_0251
;3226: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;3227: }
  RTS
;3230: void contst() {
CONTST
;3231: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;3232: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_0252
  JSR FAIL
  DC "continue is outside every loop",$00
F_0252
;3233: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;3234: }
  RTS
;3237: void goout() {
GOOUT
;3238: X = A;
  TAX
;3239: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;3240: spell(X);
  TXA
  JSR SPELL
;3241: advanc();
  JSR ADVANC
;3242: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;3243: }
  RTS
;3246: void gotost() {
GOTOST
;3247: nxtnam();
  JSR NXTNAM
;3248: enters();
  JSR ENTERS
;3249: handed();
  JSR HANDED
;3250: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;3251: if (flags() & #DIGS) goto dig;
  JSR FLAGS
  AND #$10
  BEQ F_0253
  JMP DIG
F_0253
;3252: }
  RTS
;3255: void retst() {
RETST
;3256: advanc();
  JSR ADVANC
;3257: if (token <> ';') yields();
  LDA TOKEN
  CMP #$3B
  BEQ F_0254
  JSR YIELDS
F_0254
;3258: emit(#ORTS);
  LDA #$29
  JSR EMIT
;3259: }
  RTS
;3262: void pushit() {
PUSHIT
;3263: pushed = 1;
  LDA #$01
  STA PUSHED
;3264: advanc();
  JSR ADVANC
;3265: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_0255
;3266: hihalf(#OLDA);
  LDA #$1B
  JSR HIHALF
;3267: emit(#OPHA);
  LDA #$25
  JSR EMIT
;3268: lohalf(#OLDA);
  LDA #$1B
  JSR LOHALF
;3269: }
F_0255
;3270: emit(#OPHA);
  LDA #$25
  JSR EMIT
;3271: }
  RTS
;3274: void popit() {
POPIT
;3275: if (!pushed) dig();
  LDA PUSHED
  BNE F_0256
  JSR DIG
F_0256
;3276: advanc();
  JSR ADVANC
;3277: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_0257
;3278: emit(#OPLA);
  LDA #$21
  JSR EMIT
;3279: return;
  RTS
;3280: }
F_0257
;3281: dest();
  JSR DEST
;3282: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0258
;3283: pull();
  JSR PULL
;3284: opval++;
  INC OPVAL
;3285: } else narrow();
  JMP X_0258
F_0258
  JSR NARROW
X_0258
;3286: goto pull;
  JMP PULL
;3287: }
;3290: void pull() {
PULL
;3291: hold();
  JSR HOLD
;3292: emit(#OPLA);
  LDA #$21
  JSR EMIT
;3293: goto store;
  JMP STORE
;3294: }
;3297: void inlit() {
INLIT
;3298: advanc();
  JSR ADVANC
;3299: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_0259
  LDA #$01
  JMP X_0259
F_0259
  LDA #$00
X_0259
  STA ISTEXT
;3300: if (istext) {
  LDA ISTEXT
  BEQ F_025A
;3301: echo();
  JSR ECHO
;3302: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_025B
  LDX TEXTLN
  LDA TEXT,X
  BNE T_025B
  JMP X_025B
C_025B
  INC TEXTLN
  JMP L_025B
T_025B
  JSR DCBYTE
  JMP C_025B
X_025B
;3303: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;3304: dcend();
  JSR DCEND
;3305: advanc();
  JSR ADVANC
;3306: } else if (atwide()) {
  JMP X_025A
F_025A
  JSR ATWIDE
  ORA #$00
  BEQ F_025C
;3307: wide();
  JSR WIDE
;3308: putdc();
  JSR PUTDC
;3309: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;3310: out(',');
  LDA #$2C
  JSR OUT
;3311: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;3312: outeol();
  JSR OUTEOL
;3313: } else {
  JMP X_025A
F_025C
;3314: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;3315: dcend();
  JSR DCEND
;3316: }
X_025A
;3317: }
  RTS
;3321: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;3322: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;3323: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;3324: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;3327: char dirwrd() {
DIRWRD
;3328: advanc();
  JSR ADVANC
;3329: Y = 0;
  LDA #$00
  TAY
;3330: i = 1;
  LDA #$01
  STA I
;3331: while (wordln and dirwds[Y]) {
C_025D
  LDA WORDLN
  BEQ F_025D
  LDA DIRWDS,Y
  BNE T_025D
F_025D
  JMP X_025D
T_025D
;3332: X = 0;
  LDA #$00
  TAX
;3333: while (dirwds[Y] = word[X]) {
C_025E
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_025E
  JMP X_025E
T_025E
;3334: if (!A) return i;
  ORA #$00
  BNE F_025F
  LDA I
  RTS
F_025F
;3335: Y++;
  INY
;3336: X++;
  INX
;3337: }
  JMP C_025E
X_025E
;3338: while (dirwds[Y]) Y++;
C_0260
  LDA DIRWDS,Y
  BNE T_0260
  JMP X_0260
T_0260
  INY
  JMP C_0260
X_0260
;3339: Y++;
  INY
;3340: i++;
  INC I
;3341: }
  JMP C_025D
X_025D
;3342: return 0;
  LDA #$00
  RTS
;3343: }
;3346: void direct() {
DIRECT
;3347: select (dirwrd()) {
  JSR DIRWRD
;3348: case #DINCL: goto includ;
  CMP #$01
  BEQ T_0262
  JMP F_0262
T_0262
  JMP INCLUD
F_0262
;3349: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0263
  JMP F_0263
T_0263
  JMP DEFDIR
F_0263
;3350: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0264
  JMP F_0264
T_0264
  JMP PRAGMA
F_0264
;3351: default: miss(); inline "include, define or pragma";
  JSR MISS
  DC "include, define or pragma",$00
;3352: }
X_0261
;3353: }
  RTS
;3357: void pragma() {
PRAGMA
;3358: select (dirwrd()) {
  JSR DIRWRD
;3359: case #DORIGN:
  CMP #$04
  BEQ T_0266
  JMP F_0266
T_0266
;3360: atadr();
  JSR ATADR
;3361: putop(#OORG);
  LDA #$26
  JSR PUTOP
;3362: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0265
F_0266
;3363: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_0267
  JMP F_0267
T_0267
  JSR ZPDIR
  JMP X_0265
F_0267
;3364: case #DASCII: ascii();
  CMP #$06
  BEQ T_0268
  JMP F_0268
T_0268
  JSR ASCII
  JMP X_0265
F_0268
;3365: case #DPAD:
  CMP #$07
  BEQ T_0269
  JMP F_0269
T_0269
;3366: advanc();
  JSR ADVANC
;3367: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0265
F_0269
;3368: case #DRAM:
  CMP #$08
  BEQ T_026A
  JMP F_026A
T_026A
;3369: ram = atadr();
  JSR ATADR
  STA RAM
;3370: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;3371: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;3372: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_0265
F_026A
;3373: case #DWRITE:
  CMP #$09
  BEQ T_026B
  JMP F_026B
T_026B
;3374: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_026C
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_026C
;3375: split = atadr();
  JSR ATADR
  STA SPLIT
;3376: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;3377: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0265
F_026B
;3378: case #DTABLE:
  CMP #$0A
  BEQ T_026D
  JMP F_026D
T_026D
;3379: echo();
  JSR ECHO
;3380: layout();
  JSR LAYOUT
;3381: advanc();
  JSR ADVANC
  JMP X_0265
F_026D
;3382: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;3383: }
X_0265
;3384: }
  RTS
;3387: char atadr() {
ATADR
;3388: advanc();
  JSR ADVANC
;3389: getadr();
  JSR GETADR
;3390: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;3391: }
;3394: void zpdir() {
ZPDIR
;3395: advanc();
  JSR ADVANC
;3396: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;3397: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_026E
  JSR LITRAL
  JMP X_026E
F_026E
  LDA #$FF
X_026E
  STA ZPLAST
;3398: zpfull = 0;
  LDA #$00
  STA ZPFULL
;3399: }
  RTS
;3402: void ascii() {
ASCII
;3403: select (dirwrd()) {
  JSR DIRWRD
;3404: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0270
  JMP F_0270
T_0270
  LDA #$80
  STA HIGHS
  JMP X_026F
F_0270
;3405: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0271
  JMP F_0271
T_0271
  LDA #$20
  STA INVERT
  JMP X_026F
F_0271
;3406: default: miss(); inline "high or invert";
  JSR MISS
  DC "high or invert",$00
;3407: }
X_026F
;3408: goto advanc;
  JMP ADVANC
;3409: }
;3417: zeropage char hash2;   // the name's second hash
HASH2  EQU $FD ;  DS 1
;3418: char bit1, bit2;       // its bits, in sieve1[hash] and sieve2[hash2]
;3421: void inisie() {
INISIE
;3422: X = 0;
  LDA #$00
  TAX
;3423: do {
T_0272
;3424: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;3425: sieve2[X] = A;
  STA SIEVE2,X
;3426: X++;
  INX
;3427: } while (X);
C_0272
  TXA
  BNE T_0272
X_0272
;3428: }
  RTS
;3432: void bits() {
BITS
;3433: mangle();
  JSR MANGLE
;3434: hash2 = 0;
  LDA #$00
  STA HASH2
;3435: X = 0;
  LDA #$00
  TAX
;3436: do {
T_0273
;3437: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_0274
  LDA #$01
  JMP X_0274
F_0274
  LDA #$00
X_0274
;3438: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;3439: X++;
  INX
;3440: } while (X < 6);
C_0273
  TXA
  CMP #$06
  BCC T_0273
X_0273
;3441: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;3442: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;3443: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;3444: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;3445: }
  RTS
;3448: void sift() {
SIFT
;3449: bits();
  JSR BITS
;3450: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;3451: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;3452: }
  RTS
;3455: char sifted() {
SIFTED
;3456: bits();
  JSR BITS
;3457: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_0275
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_0275
;3458: }
  RTS
;3461: void asmfil() {
ASMFIL
;3462: inside();
  JSR INSIDE
;3463: while (inchr() <> #EOT) asmlin(A);
C_0276
  JSR INCHR
  CMP #$00
  BNE T_0276
  JMP X_0276
T_0276
  JSR ASMLIN
  JMP C_0276
X_0276
;3464: reach = 1;
  LDA #$01
  STA REACH
;3465: goto beyond;
  JMP BEYOND
;3466: }
;3470: void asmlin(ch) {
ASMLIN
  STA CH
;3471: while (online() and ch <> ';') {
C_0277
  JSR ONLINE
  ORA #$00
  BEQ F_0277
  LDA CH
  CMP #$3B
  BNE T_0277
F_0277
  JMP X_0277
T_0277
;3472: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_0278
  JSR ASMWRD
  JMP X_0278
F_0278
;3473: else {
;3474: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_0279
T_027A
  JSR COPYCH
C_027A
  JSR ONLINE
  ORA #$00
  BEQ F_027A
  LDA CH
  CMP #$22
  BNE T_027A
F_027A
X_027A
  JMP X_0279
F_0279
;3475: else if (A = '\'') copych();
  CMP #$27
  BNE F_027B
  JSR COPYCH
F_027B
X_0279
;3476: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_027C
  JSR COPYCH
F_027C
;3477: }
X_0278
;3478: }
  JMP C_0277
X_0277
;3479: while (online()) copych();
C_027D
  JSR ONLINE
  ORA #$00
  BNE T_027D
  JMP X_027D
T_027D
  JSR COPYCH
  JMP C_027D
X_027D
;3480: goto outeol;
  JMP OUTEOL
;3481: }
;3484: char online() {
ONLINE
;3485: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_027E
  CMP #$00
  BNE F_027E
T_027E
  LDA #$00
  RTS
F_027E
;3486: return 1;
  LDA #$01
  RTS
;3487: }
;3490: void asmwrd() {
ASMWRD
;3491: wordln = 0;
  LDA #$00
  STA WORDLN
;3492: do {
T_027F
;3493: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_0280
  JSR LETTER
  JMP X_0280
F_0280
  LDA #$0A
  STA WORDLN
X_0280
;3494: copych();
  JSR COPYCH
;3495: } while (inword());
C_027F
  JSR INWORD
  ORA #$00
  BNE T_027F
X_027F
;3496: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_0281
  LDA WORD
  CMP #$41
  BCS F_0281
T_0281
  RTS
F_0281
;3497: toname();
  JSR TONAME
;3498: goto sift;
  JMP SIFT
;3499: }
;3502: char inword() {
INWORD
;3503: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_0282
  LDA CH
  CMP #$5F
  BEQ T_0282
  CMP #$2E
  BEQ T_0282
  CMP #$24
  BNE F_0282
T_0282
  LDA #$01
  RTS
F_0282
;3504: return 0;
  LDA #$00
  RTS
;3505: }
;3508: void copych() {
COPYCH
;3509: out(ch);
  LDA CH
  JSR OUT
;3510: ch = inchr();
  JSR INCHR
  STA CH
;3511: }
  RTS
;3515: zeropage char opens, closes;   // the characters around the file's name
OPENS  EQU $FE ;  DS 1
CLOSES  EQU $FF ;  DS 1
;3516: char files;                    // how many files have been included
;3519: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;3522: void includ() {
INCLUD
;3523: filnam();
  JSR FILNAM
;3524: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;3525: endlin();
  JSR ENDLIN
;3526: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;3527: addtxt();
  JSR ADDTXT
;3528: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;3529: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;3530: pop i;
  PLA
  STA I
;3531: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0283
  JSR ASMFIL
  JMP X_0283
F_0283
  LDA I
  JSR SRCFIL
X_0283
;3532: pop header;
  PLA
  STA HEADER
;3533: level--;
  DEC LEVEL
;3534: ch = #EOL;
  LDA #$0A
  STA CH
;3535: pos = 0;
  LDA #$00
  STA POS
;3536: piece = 0;
  LDA #$00
  STA PIECE
;3537: goto advanc;
  JMP ADVANC
;3538: }
;3541: void supply() {
SUPPLY
;3542: point("IPRINT");
  LDY #>S_0284
  LDX #<S_0284
  JSR POINT
;3543: nameat();
  JSR NAMEAT
;3544: lookup();
  JSR LOOKUP
;3545: if (!symhi or kind <> #CODE or flags() & #USED or flags():+ or sifted()) return;
  LDA SYMHI
  BEQ T_0285
  LDA KIND
  CMP #$07
  BNE T_0285
  JSR FLAGS
  AND #$20
  BNE T_0285
  JSR FLAGS
  ORA #$00
  BPL T_0285
  JSR SIFTED
  ORA #$00
  BEQ F_0285
T_0285
  RTS
F_0285
;3546: point("iprint.a02");
  LDY #>S_0286
  LDX #<S_0286
  JSR POINT
;3547: textat();
  JSR TEXTAT
;3548: opens = '<';
  LDA #$3C
  STA OPENS
;3549: closes = '>';
  LDA #$3E
  STA CLOSES
;3550: goto asmfil;
  JMP ASMFIL
;3551: }
;3554: char textat() {
TEXTAT
;3555: X = $FF;
  LDA #$FF
  TAX
;3556: do {
T_0287
;3557: X++;
  INX
;3558: text[X] = peek(X);
  STX R_0288
  TXA
  JSR PEEK
  LDX R_0288
  STA TEXT,X
;3559: } while (A);
C_0287
  ORA #$00
  BNE T_0287
X_0287
;3560: return X;
  TXA
  RTS
;3561: }
;3564: void filnam() {
FILNAM
;3565: opens = blanks();
  JSR BLANKS
  STA OPENS
;3566: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;3567: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_0289
  LDA #$3E
  JMP X_0289
F_0289
  LDA #$22
X_0289
  STA CLOSES
;3568: if (opens = '<' or A = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_028A
  CMP #$22
  BNE F_028A
T_028A
;3569: textln = 0;
  LDA #$00
  STA TEXTLN
;3570: while (nextch() <> closes) {
C_028B
  JSR NEXTCH
  CMP CLOSES
  BNE T_028B
  JMP X_028B
T_028B
;3571: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_028C
  LDA TEXTLN
  CMP #$3F
  BNE F_028C
T_028C
  JMP X_028B
F_028C
;3572: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;3573: textln++;
  INC TEXTLN
;3574: }
  JMP C_028B
X_028B
;3575: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;3576: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_028D
  RTS
F_028D
;3577: }
F_028A
;3578: miss(); inline "<name> or \"name\" of at most 63 characters";
  JSR MISS
  DC "<name> or ",$22,"name",$22," of at most 63 c"
  DC "haracters",$00
;3579: }
  RTS
;3582: char filtyp() {
FILTYP
;3583: i = 0;
  LDA #$00
  STA I
;3584: while (i < 20 and textln >= 4) {
C_028E
  LDA I
  CMP #$14
  BCS F_028E
  LDA TEXTLN
  CMP #$04
  BCS T_028E
F_028E
  JMP X_028E
T_028E
;3585: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;3586: Y = i;
  LDA I
  TAY
;3587: while (upper(text[X]) = ending[Y]) {
C_028F
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_028F
  JMP X_028F
T_028F
;3588: if (!A) {
  ORA #$00
  BNE F_0290
;3589: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;3590: return ending[X];
  LDA ENDING,X
  RTS
;3591: }
F_0290
;3592: X++;
  INX
;3593: Y++;
  INY
;3594: }
  JMP C_028F
X_028F
;3595: i = i + 5;
  LDA I
  CLC
  ADC #$05
  STA I
;3596: }
  JMP C_028E
X_028E
;3597: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;3598: }
  RTS
;3601: void inside() {
INSIDE
;3602: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;3603: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_0292
  JMP F_0292
T_0292
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_0291
F_0292
;3604: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0293
  JMP F_0293
T_0293
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_0291
F_0293
;3605: default: files++;
  INC FILES
;3606: }
X_0291
;3607: outs(";#begin ");
  LDY #>S_0294
  LDX #<S_0294
  JSR OUTS
;3608: out(opens);
  LDA OPENS
  JSR OUT
;3609: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;3610: out(closes);
  LDA CLOSES
  JSR OUT
;3611: goto outeol;
  JMP OUTEOL
;3612: }
;3615: void beyond() {
BEYOND
;3616: leave();
  JSR LEAVE
;3617: outln(";#end");
  LDY #>S_0295
  LDX #<S_0295
  JSR OUTLN
;3618: }
  RTS
;3621: void srcfil() {
SRCFIL
;3622: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_0296
  LDA #$01
  JMP X_0296
F_0296
  LDA #$00
X_0296
  STA HEADER
;3623: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;3624: inside();
  JSR INSIDE
;3625: fileno = files;
  LDA FILES
  STA FILENO
;3626: file();
  JSR FILE
;3627: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;3628: if (header) {
  LDA HEADER
  BEQ F_0297
;3629: ptrlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA PTRLO
;3630: ptrhi = ownhi[X];
  LDA OWNHI,X
  STA PTRHI
;3631: step(#EMORE);
  LDA #$0B
  JSR STEP
;3632: X = textat() - 3;
  JSR TEXTAT
  SEC
  SBC #$03
  TAX
;3633: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;3634: asmfil();
  JSR ASMFIL
;3635: }
F_0297
;3636: goto beyond;
  JMP BEYOND
;3637: }
;3649: void init() {
INIT
;3650: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3651: fileno = 0; header = A; level = A; serlo = A; serhi = A; missed = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
  STA MISSED
;3652: held = A; saved = A; kept = A; pushed = A; buried = A;
  STA HELD
  STA SAVED
  STA KEPT
  STA PUSHED
  STA BURIED
;3653: shelf = A; regs = A; waitng = A; fnchi = A;
  STA SHELF
  STA REGS
  STA WAITNG
  STA FNCHI
;3654: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3655: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3656: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3657: reach = 1;
  LDA #$01
  STA REACH
;3658: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3659: inikey();
  JSR INIKEY
;3660: inisym();
  JSR INISYM
;3661: goto inisie;
  JMP INISIE
;3662: }
;3665: void main() {
MAIN
;3666: outs("Source file? ");
  LDY #>S_0298
  LDX #<S_0298
  JSR OUTS
;3667: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_0299
  RTS
F_0299
;3668: open(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OPEN
;3669: outs("Output file? ");
  LDY #>S_029A
  LDX #<S_029A
  JSR OUTS
;3670: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_029B
  RTS
F_029B
;3671: create(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR CREATE
;3672: osspan();
  JSR OSSPAN
;3673: init();
  JSR INIT
;3674: tofile = 1;
  LDA #$01
  STA TOFILE
;3675: outln("  PROCESSOR 6502");
  LDY #>S_029C
  LDX #<S_029C
  JSR OUTLN
;3676: file();
  JSR FILE
;3677: supply();
  JSR SUPPLY
;3678: layout();
  JSR LAYOUT
;3679: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_029D
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_029D
;3680: outln("L_END");
  LDY #>S_029E
  LDX #<S_029E
  JSR OUTLN
;3681: review();
  JSR REVIEW
;3682: finish();
  JSR FINISH
;3683: outln("Done.");
  LDY #>S_029F
  LDX #<S_029F
  JSR OUTLN
;3684: }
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
;#at 0 635
R_00B8
  DS 1
;#at 0 799
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 875
S_00D0
  DC "  EQU ",$00
;#at 0 894
S_00D2
  DC " ;",$00
;#at 0 900
S_00D3
  DC "  DS ",$00
;#at 0 910
S_00D5
  DC "  DC ",$00
;#at 0 952
ORIGIN
  DS 1
;#at 0 953
FILLO
  DS 1
;#at 0 953
FILHI
  DS 1
;#at 0 1017
DONELO
  DS 1
;#at 0 1017
DONEHI
  DS 1
;#at 0 1018
PADDED
  DS 1
;#at 0 1019
RAM
  DS 1
;#at 0 1020
BASLO
  DS 1
;#at 0 1020
BASHI
  DS 1
;#at 0 1021
RAMLO
  DS 1
;#at 0 1021
RAMHI
  DS 1
;#at 0 1022
RAMEND
  DS 1
;#at 0 1023
SPLIT
  DS 1
;#at 0 1024
WBASLO
  DS 1
;#at 0 1024
WBASHI
  DS 1
;#at 0 1070
S_00EB
  DC "  ALIGN 256",$00
;#at 0 1093
S_00F0
  DC ";#at ",$00
;#at 0 1114
LABEL
  DC "L_0000",$00
;#at 0 1115
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1245
READS
  DS 1
;#at 0 1249
WATCHS
  DC $00,$01,$02,$04
;#at 0 1250
LOSTS
  DC $00,$10,$20,$40
;#at 0 1355
LACKS
  DS 1
;#at 0 1356
FNCLO
  DS 1
;#at 0 1356
FNCHI
  DS 1
;#at 0 1666
SAVED
  DS 1
;#at 0 1669
PUSHED
  DS 1
;#at 0 1670
LEAKS
  DS 1
;#at 0 1671
BURIED
  DS 1
;#at 0 1807
NESTED
  DS 1
;#at 0 2046
TYSIZE
  DS 1
;#at 0 2047
TYLO
  DS 1
;#at 0 2047
TYHI
  DS 1
;#at 0 2048
TAGLO
  DS 1
;#at 0 2048
TAGHI
  DS 1
;#at 0 2049
MBRLO
  DS 1
;#at 0 2049
MBRHI
  DS 1
;#at 0 2196
INFIXS
  DC "+-&|!^",$00
;#at 0 2197
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 2438
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 2439
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 2500
ONHIGH
  DS 1
;#at 0 2504
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2865
LOCKS
  DS 1
;#at 0 2867
ZPLAST
  DS 1
;#at 0 2868
ZPFULL
  DS 1
;#at 0 2932
S_0207
  DC ";#int ",$00
;#at 0 2996
ISMASK
  DS 1
;#at 0 3043
PAROPS
  DC $12,$14,$13
;#at 0 3046
GIVES
  DC $40,$00,$20
;#at 0 3323
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 3418
BIT1
  DS 1
;#at 0 3418
BIT2
  DS 1
;#at 0 3516
FILES
  DS 1
;#at 0 3519
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 3542
S_0284
  DC "IPRINT",$00
;#at 0 3546
S_0286
  DC "iprint.a02",$00
;#at 0 3558
R_0288
  DS 1
;#at 0 3607
S_0294
  DC ";#begin ",$00
;#at 0 3617
S_0295
  DC ";#end",$00
;#at 0 3666
S_0298
  DC "Source file? ",$00
;#at 0 3669
S_029A
  DC "Output file? ",$00
;#at 0 3675
S_029C
  DC "  PROCESSOR 6502",$00
;#at 0 3680
S_029E
  DC "L_END",$00
;#at 0 3683
S_029F
  DC "Done.",$00
L_END
