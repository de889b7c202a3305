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
;109: inrow();
  JSR INROW
;110: }
  RTS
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
;134: zeropage char place;   // the place that the message points at
PLACE  EQU $BB ;  DS 1
;137: void failh() {
FAILH
;138: mark(#HERE);
  LDA #$00
  JSR MARK
;139: A = #HERE;
  LDA #$00
;140: goto failat;
  JMP FAILAT
;141: }
;144: void failn() {
FAILN
;145: A = #ATNAME;
  LDA #$03
;146: goto failat;
  JMP FAILAT
;147: }
;150: void fail() {
FAIL
;151: A = #ATTOKN;
  LDA #$01
;152: goto failat;
  JMP FAILAT
;153: }
;156: void failat(place) {
FAILAT
  STA PLACE
;157: infile();
  JSR INFILE
;158: goto failin;
  JMP FAILIN
;159: }
;162: void failin() {
FAILIN
;163: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;164: where();
  JSR WHERE
;165: outs("error: ");
  LDY #>S_006D
  LDX #<S_006D
  JSR OUTS
;166: tell();
  JSR TELL
;167: quit();
  JSR QUIT
;168: }
  RTS
;171: void warnsy() {
WARNSY
;172: rename();
  JSR RENAME
;173: A = #ATTOKN;
  LDA #$01
;174: goto warn;
  JMP WARN
;175: }
;178: void warn(place) {
WARN
  STA PLACE
;179: infile();
  JSR INFILE
;180: goto warnin;
  JMP WARNIN
;181: }
;184: void warnin() {
WARNIN
;185: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;186: where();
  JSR WHERE
;187: outs("warning: ");
  LDY #>S_006E
  LDX #<S_006E
  JSR OUTS
;188: tell();
  JSR TELL
;189: step(i);
  LDA I
  JSR STEP
;190: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;191: tofile = 1;
  LDA #$01
  STA TOFILE
;192: }
  RTS
;195: void infile() {
INFILE
;196: point(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR POINT
;197: goto fileat;
  JMP FILEAT
;198: }
;201: void fileat() {
FILEAT
;202: X = 15;
  LDA #$0F
  TAX
;203: do {
T_006F
;204: msgnam[X] = peek(X);
  STX R_0070
  TXA
  JSR PEEK
  LDX R_0070
  STA MSGNAM,X
;205: X--;
  DEX
;206: } while (X:+);
C_006F
  TXA
  BPL T_006F
X_006F
;207: }
  RTS
;210: void where() {
WHERE
;211: tofile = 0;
  LDA #$00
  STA TOFILE
;212: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;213: out(':');
  LDA #$3A
  JSR OUT
;214: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;215: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_0071
  INC I
F_0071
;216: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;217: out(':');
  LDA #$3A
  JSR OUT
;218: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;219: if (!i) colhi[X]++;
  LDA I
  BNE F_0072
  INC COLHI,X
F_0072
;220: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;221: outs(": ");
  LDY #>S_0073
  LDX #<S_0073
  JSR OUTS
;222: }
  RTS
;225: void tell() {
TELL
;226: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_0074
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_0074
  JMP X_0074
C_0074
  INC I
  JMP L_0074
T_0074
;227: select (A) {
;228: case '~':
  CMP #$7E
  BEQ T_0076
  JMP F_0076
T_0076
;229: out('\'');
  LDA #$27
  JSR OUT
;230: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;231: out('\'');
  LDA #$27
  JSR OUT
  JMP X_0075
F_0076
;232: case '^': outs(&text);
  CMP #$5E
  BEQ T_0077
  JMP F_0077
T_0077
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_0075
F_0077
;233: default: out(A);
  JSR OUT
;234: }
X_0075
;235: }
  JMP C_0074
X_0074
;236: outeol();
  JSR OUTEOL
;237: }
  RTS
;240: void badchr() {
BADCHR
;241: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;242: }
  RTS
;245: zeropage char base;           // of the number
BASE  EQU $BC ;  DS 1
;246: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $BD ;  DS 1
SUMHI  EQU $BE ;  DS 1
;247: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $BF ;  DS 1
;249: char invert, highs;   // #pragma ascii: $20 to swap the case, $80 to set bit 7
;252: const char escape = "befnrtv\"'\\";
;253: const char meant = "\b\e\f\n\r\t\v\"'\\";
;256: char digit() {
DIGIT
;257: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0078
  RTS
F_0078
;258: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_0079
  CLC
  ADC #$0A
  RTS
F_0079
;259: return 36;
  LDA #$24
  RTS
;260: }
;263: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;264: sumhi = 0;
  LDA #$00
  STA SUMHI
;265: i = base;
  LDA BASE
  STA I
;266: do {
T_007A
;267: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;268: if (A < numlo) {
  CMP NUMLO
  BCS F_007B
;269: sumhi++;
  INC SUMHI
;270: if (!sumhi) break;
  LDA SUMHI
  BNE F_007C
  JMP X_007A
F_007C
;271: }
F_007B
;272: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;273: if (A < numhi) break;
  CMP NUMHI
  BCS F_007D
  JMP X_007A
F_007D
;274: i--;
  DEC I
;275: } while (i);
C_007A
  LDA I
  BNE T_007A
X_007A
;276: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_007E
  JSR FAIL
  DC "a number is at most 65535",$00
F_007E
;277: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;278: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;279: }
  RTS
;282: void number(base) {
NUMBER
  STA BASE
;283: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;284: numlo = 0;
  LDA #$00
  STA NUMLO
;285: numhi = 0;
  LDA #$00
  STA NUMHI
;286: do {
T_007F
;287: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_0080
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_0080
;288: accrue(A);
  JSR ACCRUE
;289: nextch();
  JSR NEXTCH
;290: } while (digit() < 36);
C_007F
  JSR DIGIT
  CMP #$24
  BCC T_007F
X_007F
;291: }
  RTS
;294: char unesc() {
UNESC
;295: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_0081
  LDA ESCAPE,X
  BNE T_0081
  JMP X_0081
C_0081
  INX
  JMP L_0081
T_0081
;296: if (A = ch) return meant[X];
  CMP CH
  BNE F_0082
  LDA MEANT,X
  RTS
F_0082
;297: }
  JMP C_0081
X_0081
;298: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;299: }
  RTS
;302: char native() {
NATIVE
;303: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_0083
  LDA CH
  RTS
F_0083
;304: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_0084
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_0084
;305: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;306: }
;309: void quoted() {
QUOTED
;310: quote = ch;
  LDA CH
  STA QUOTE
;311: textln = 0;
  LDA #$00
  STA TEXTLN
;312: while (nextch() <> quote) {
C_0085
  JSR NEXTCH
  CMP QUOTE
  BNE T_0085
  JMP X_0085
T_0085
;313: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_0086
  JSR FAIL
  DC "the closing quote is missing",$00
F_0086
;314: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_0087
  JSR BADCHR
F_0087
;315: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_0088
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_0088
;316: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_0089
  JSR UNESC
  JMP X_0089
F_0089
  JSR NATIVE
X_0089
  LDX TEXTLN
  STA TEXT,X
;317: textln++;
  INC TEXTLN
;318: }
  JMP C_0085
X_0085
;319: nextch();
  JSR NEXTCH
;320: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;321: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;322: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_008A
  RTS
F_008A
;323: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_008B
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_008B
;324: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;325: numlo = text[0];
  LDA TEXT
  STA NUMLO
;326: numhi = 0;
  LDA #$00
  STA NUMHI
;327: }
  RTS
;331: void inikey() {
INIKEY
;332: X = 26;
  LDA #$1A
  TAX
;333: do {
T_008C
;334: keyby[X] = 0;
  LDA #$00
  STA KEYBY,X
;335: X--;
  DEX
;336: } while (X);
C_008C
  TXA
  BNE T_008C
X_008C
;337: Y = 0;
  LDA #$00
  TAY
;338: token = 1;
  LDA #$01
  STA TOKEN
;339: do {
T_008D
;340: keyat[token] = Y;
  TYA
  LDX TOKEN
  STA KEYAT,X
;341: i = keywds[Y] & $1F;
  LDA KEYWDS,Y
  AND #$1F
  STA I
;342: keynxt[token] = keyby[i];
  LDX I
  LDA KEYBY,X
  LDX TOKEN
  STA KEYNXT,X
;343: keyby[i] = token;
  LDA TOKEN
  LDX I
  STA KEYBY,X
;344: while (keywds[Y]) Y++;
C_008E
  LDA KEYWDS,Y
  BNE T_008E
  JMP X_008E
T_008E
  INY
  JMP C_008E
X_008E
;345: Y++;
  INY
;346: token++;
  INC TOKEN
;347: } while (token < #KEYS);
C_008D
  LDA TOKEN
  CMP #$20
  BCC T_008D
X_008D
;348: }
  RTS
;351: void commnt() {
COMMNT
;352: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;353: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_008F
;354: while (nextch() <> #EOL);
C_0090
  JSR NEXTCH
  CMP #$0A
  BNE T_0090
  JMP X_0090
T_0090
  JMP C_0090
X_0090
;355: return;
  RTS
;356: }
F_008F
;357: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_0091
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_0091
;358: do {
T_0092
;359: while (ch <> '*') {
C_0093
  LDA CH
  CMP #$2A
  BNE T_0093
  JMP X_0093
T_0093
;360: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_0094
  JSR FAIL
  DC "this comment is never closed",$00
F_0094
;361: nextch();
  JSR NEXTCH
;362: }
  JMP C_0093
X_0093
;363: } while (nextch() <> '/');
C_0092
  JSR NEXTCH
  CMP #$2F
  BNE T_0092
X_0092
;364: nextch();
  JSR NEXTCH
;365: }
  RTS
;368: char blanks() {
BLANKS
;369: while () {
C_0095
;370: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_0096
  CMP #$09
  BNE F_0096
T_0096
  JSR NEXTCH
  JMP X_0096
F_0096
;371: else if (A = '/') commnt();
  CMP #$2F
  BNE F_0097
  JSR COMMNT
  JMP X_0096
F_0097
;372: else return;
  RTS
X_0096
;373: }
  JMP C_0095
X_0095
;374: }
  RTS
;377: char upper() {
UPPER
;378: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_0098
  CMP #$7B
  BCS F_0098
  SEC
  SBC #$20
  RTS
F_0098
;379: }
  RTS
;382: char findky() {
FINDKY
;383: X = word[0] & $1F;
  LDA WORD
  AND #$1F
  TAX
;384: for (token = keyby[X]; token; token = keynxt[token]) {
  LDA KEYBY,X
  STA TOKEN
L_0099
  LDA TOKEN
  BNE T_0099
  JMP X_0099
C_0099
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
  JMP L_0099
T_0099
;385: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;386: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_009A
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_009A
  JMP X_009A
C_009A
  INX
  JMP L_009A
T_009A
;387: if (!A) return token;
  ORA #$00
  BNE F_009B
  LDA TOKEN
  RTS
F_009B
;388: Y++;
  INY
;389: }
  JMP C_009A
X_009A
;390: }
  JMP C_0099
X_0099
;391: return #TNAME;
  LDA #$61
  RTS
;392: }
;395: void letter() {
LETTER
;396: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_009C
  RTS
F_009C
;397: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;398: wordln++;
  INC WORDLN
;399: word[wordln] = 0;
  LDA #$00
  LDX WORDLN
  STA WORD,X
;400: }
  RTS
;403: void getwrd() {
GETWRD
;404: do {
T_009D
;405: letter();
  JSR LETTER
;406: nextch();
  JSR NEXTCH
;407: } while (digit() < 36);
C_009D
  JSR DIGIT
  CMP #$24
  BCC T_009D
X_009D
;408: token = findky();
  JSR FINDKY
  STA TOKEN
;409: }
  RTS
;412: void punct() {
PUNCT
;413: for (X = 0; single[X] <> ch; X++) {
  LDA #$00
  TAX
L_009E
  LDA SINGLE,X
  CMP CH
  BNE T_009E
  JMP X_009E
C_009E
  INX
  JMP L_009E
T_009E
;414: if (!A) badchr();
  ORA #$00
  BNE F_009F
  JSR BADCHR
F_009F
;415: }
  JMP C_009E
X_009E
;416: token = A;
  STA TOKEN
;417: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_00A0
  JMP NEXTCH
F_00A0
;418: nextch();
  JSR NEXTCH
;419: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_00A1
  LDA PAIR1,X
  BNE T_00A1
  JMP X_00A1
C_00A1
  INX
  JMP L_00A1
T_00A1
;420: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00A2
  LDA PAIR2,X
  CMP CH
  BNE F_00A2
;421: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;422: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00A3
  JSR FAIL
  DC "write <> for not equal",$00
F_00A3
;423: goto nextch;
  JMP NEXTCH
;424: }
F_00A2
;425: }
  JMP C_00A1
X_00A1
;426: }
  RTS
;429: void advanc() {
ADVANC
;430: echo();
  JSR ECHO
;431: mark(#AFTER);
  LDA #$02
  JSR MARK
;432: wordln = 0;
  LDA #$00
  STA WORDLN
;433: while (blanks() = #EOL) nextch();
C_00A4
  JSR BLANKS
  CMP #$0A
  BEQ T_00A4
  JMP X_00A4
T_00A4
  JSR NEXTCH
  JMP C_00A4
X_00A4
;434: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00A5
;435: token = #TEND;
  LDA #$00
  STA TOKEN
;436: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;437: return;
  RTS
;438: }
F_00A5
;439: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;440: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00A6
;441: shown++;
  INC SHOWN
;442: showat = pos;
  LDA POS
  STA SHOWAT
;443: }
F_00A6
;444: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00A7
  LDA #$0A
  JSR NUMBER
  JMP X_00A7
F_00A7
;445: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00A8
  JSR GETWRD
  JMP X_00A7
F_00A8
;446: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00A9
  LDA #$10
  JSR NUMBER
  JMP X_00A7
F_00A9
;447: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00AA
  LDA #$02
  JSR NUMBER
  JMP X_00A7
F_00AA
;448: else if (ch = '"' or A = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00AB
  CMP #$27
  BNE F_00AB
T_00AB
  JSR QUOTED
  JMP X_00A7
F_00AB
;449: else punct();
  JSR PUNCT
X_00A7
;450: }
  RTS
;453: char accept() {
ACCEPT
;454: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00AC
  LDA #$00
  RTS
F_00AC
;455: advanc();
  JSR ADVANC
;456: return 1;
  LDA #$01
  RTS
;457: }
;460: char comma() {
COMMA
;461: return accept(',');
  LDA #$2C
  JSR ACCEPT
  RTS
;462: }
;465: void semi() {
SEMI
;466: expect(';');
  LDA #$3B
  JSR EXPECT
;467: }
  RTS
;470: void expect() {
EXPECT
;471: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_00AD
  JMP ADVANC
F_00AD
;472: text[0] = A;
  STA TEXT
;473: text[1] = 0;
  LDA #$00
  STA TEXT+1
;474: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;475: }
  RTS
;478: void toname() {
TONAME
;479: X = 6;
  LDA #$06
  TAX
;480: do {
T_00AE
;481: X--;
  DEX
;482: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_00AF
  LDA WORD,X
  STA NAME,X
  JMP X_00AF
F_00AF
  LDA #$00
  STA NAME,X
X_00AF
;483: } while (X);
C_00AE
  TXA
  BNE T_00AE
X_00AE
;484: }
  RTS
;487: void anynam() {
ANYNAM
;488: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00B0
  JSR FAIL
  DC "expected a name",$00
F_00B0
;489: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00B1
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00B1
;490: toname();
  JSR TONAME
;491: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;492: goto advanc;
  JMP ADVANC
;493: }
;496: void getnam() {
GETNAM
;497: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00B2
  LDA TOKEN
  CMP #$61
  BEQ F_00B2
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00B2
;498: anynam();
  JSR ANYNAM
;499: goto lookup;
  JMP LOOKUP
;500: }
;503: void nxtnam() {
NXTNAM
;504: advanc();
  JSR ADVANC
;505: goto getnam;
  JMP GETNAM
;506: }
;509: void endlin() {
ENDLIN
;510: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;511: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00B3
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00B3
;512: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;513: goto echo;
  JMP ECHO
;514: }
;521: #define TABLE 56   // its most pages
TABLE  EQU $38
;527: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;531: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;534: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;535: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;536: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;537: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;538: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;539: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;540: #define TYPED  $40   // it is a struct, a struct type or a member
TYPED  EQU $40
;541: #define TRACED $80   // it says where it was declared
TRACED  EQU $80
;544: #define WRAPS  #PAGED    // an alias that may reach past $FF or $FFFF
WRAPS  EQU $10
;545: #define TIDY   #LOCKED   // a function that pops nothing before it pushes
TIDY  EQU $01
;546: #define RELIED #TEXTS    // code that has been called while a saved byte was not on the stack
RELIED  EQU $08
;548: zeropage char hash;             // of the name
HASH  EQU $C0 ;  DS 1
;549: zeropage char linklo, linkhi;   // the chain in which it was looked for
LINKLO  EQU $C1 ;  DS 1
LINKHI  EQU $C2 ;  DS 1
;550: zeropage char symlo, symhi;     // its entry, if symhi is not 0
SYMLO  EQU $C3 ;  DS 1
SYMHI  EQU $C4 ;  DS 1
;551: zeropage char kind;             // the kind of that entry
KIND  EQU $C5 ;  DS 1
;552: zeropage char newlo, newhi;     // the newest entry
NEWLO  EQU $C6 ;  DS 1
NEWHI  EQU $C7 ;  DS 1
;553: zeropage char nflags, nvalue;   // its flags and value, until settle()
NFLAGS  EQU $C8 ;  DS 1
NVALUE  EQU $C9 ;  DS 1
;554: zeropage char header;           // whether the file in hand is a header
HEADER  EQU $CA ;  DS 1
;555: zeropage char fileno;           // the number of the file in hand, from 0
FILENO  EQU $CB ;  DS 1
;558: void inisym() {
INISYM
;559: altlo = 0;
  LDA #$00
  STA ALTLO
;560: althi = memlo;
  LDA MEMLO
  STA ALTHI
;561: X = 0;
  LDA #$00
  TAX
;562: do {
T_00B4
;563: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;564: X++;
  INX
;565: } while (X:+);
C_00B4
  TXA
  BPL T_00B4
X_00B4
;566: }
  RTS
;569: char field() {
FIELD
;570: Y = A;
  TAY
;571: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;572: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;573: return peek(Y);
  TYA
  JSR PEEK
  RTS
;574: }
;577: char flags() {
FLAGS
;578: return field(#EFLAGS);
  LDA #$09
  JSR FIELD
  RTS
;579: }
;582: char valof() {
VALOF
;583: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;584: }
;587: void flag(i) {
FLAG
  STA I
;588: poke(flags() | i, #EFLAGS);
  JSR FLAGS
  ORA I
  LDY #$09
  JSR POKE
;589: }
  RTS
;592: void unflag(i) {
UNFLAG
  STA I
;593: poke(flags() | i ^ i, #EFLAGS);
  JSR FLAGS
  ORA I
  EOR I
  LDY #$09
  JSR POKE
;594: }
  RTS
;597: void rename() {
RENAME
;598: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;599: step(#ENAME);
  LDA #$02
  JSR STEP
;600: goto nameat;
  JMP NAMEAT
;601: }
;604: void nameat() {
NAMEAT
;605: X = 5;
  LDA #$05
  TAX
;606: do {
T_00B5
;607: name[X] = peek(X);
  STX R_00B6
  TXA
  JSR PEEK
  LDX R_00B6
  STA NAME,X
;608: X--;
  DEX
;609: } while (X:+);
C_00B5
  TXA
  BPL T_00B5
X_00B5
;610: }
  RTS
;613: void search() {
SEARCH
;614: linklo = X; symlo = A;
  TXA
  STA LINKLO
  STA SYMLO
;615: linkhi = Y; symhi = A;
  TYA
  STA LINKHI
  STA SYMHI
;616: while (symhi) {
C_00B7
  LDA SYMHI
  BNE T_00B7
  JMP X_00B7
T_00B7
;617: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;618: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00B8
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00B8
  JMP X_00B8
C_00B8
  INX
  JMP L_00B8
T_00B8
;619: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00B9
  RTS
F_00B9
;620: }
  JMP C_00B8
X_00B8
;621: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;622: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;623: }
  JMP C_00B7
X_00B7
;624: }
  RTS
;627: void mangle() {
MANGLE
;628: hash = 0;
  LDA #$00
  STA HASH
;629: X = 5;
  LDA #$05
  TAX
;630: do {
T_00BA
;631: hash = hash + hash + hash + name[X];
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
;632: X--;
  DEX
;633: } while (X:+);
C_00BA
  TXA
  BPL T_00BA
X_00BA
;634: }
  RTS
;637: void lookup() {
LOOKUP
;638: mangle();
  JSR MANGLE
;639: X = hash & $7F;
  LDA HASH
  AND #$7F
  TAX
;640: i = headlo[X];
  LDA HEADLO,X
  STA I
;641: search(0, headhi[X], i);
  LDA #$00
  LDY HEADHI,X
  LDX I
  JSR SEARCH
;642: }
  RTS
;645: void grow() {
GROW
;646: poke2(A, 0);
  LDY #$00
  JSR POKE2
;647: altlo++;
  INC ALTLO
;648: if (altlo) return;
  LDA ALTLO
  BEQ F_00BB
  RTS
F_00BB
;649: althi++;
  INC ALTHI
;650: if (althi = memhi) osmore();
  LDA ALTHI
  CMP MEMHI
  BNE F_00BC
  JSR OSMORE
F_00BC
;651: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00BD
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00BD
T_00BD
;652: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;653: }
F_00BD
;654: }
  RTS
;657: void entry() {
ENTRY
;658: point();
  JSR POINT
;659: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;660: newhi = althi;
  LDA ALTHI
  STA NEWHI
;661: grow(linklo);
  LDA LINKLO
  JSR GROW
;662: grow(linkhi);
  LDA LINKHI
  JSR GROW
;663: i = 0;
  LDA #$00
  STA I
;664: do {
T_00BE
;665: grow(peek(i));
  LDA I
  JSR PEEK
  JSR GROW
;666: i++;
  INC I
;667: } while (i < 6);
C_00BE
  LDA I
  CMP #$06
  BCC T_00BE
X_00BE
;668: grow(#NOKIND);
  LDA #$00
  JSR GROW
;669: grow(0);
  LDA #$00
  JSR GROW
;670: grow(0);
  LDA #$00
  JSR GROW
;671: nflags = 0;
  LDA #$00
  STA NFLAGS
;672: nvalue = 0;
  LDA #$00
  STA NVALUE
;673: }
  RTS
;676: void trace(i) {
TRACE
  STA I
;677: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;678: grow(fileno);
  LDA FILENO
  JSR GROW
;679: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;680: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;681: if (colhi[i]) grow(0); else grow(collo[i]);
  LDX I
  LDA COLHI,X
  BEQ F_00BF
  LDA #$00
  JSR GROW
  JMP X_00BF
F_00BF
  LDX I
  LDA COLLO,X
  JSR GROW
X_00BF
;682: }
  RTS
;685: void append() {
APPEND
;686: X = A;
  TAX
;687: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00C0
;688: nvalue++;
  INC NVALUE
;689: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00C1
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00C1
;690: }
F_00C0
;691: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;692: grow(X);
  TXA
  JSR GROW
;693: }
  RTS
;696: void addtxt() {
ADDTXT
;697: for (i = 0; text[i]; i++) append(A);
  LDA #$00
  STA I
L_00C2
  LDX I
  LDA TEXT,X
  BNE T_00C2
  JMP X_00C2
C_00C2
  INC I
  JMP L_00C2
T_00C2
  JSR APPEND
  JMP C_00C2
X_00C2
;698: append(0);
  LDA #$00
  JSR APPEND
;699: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;700: }
  RTS
;703: void settle(kind) {
SETTLE
  STA KIND
;704: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;705: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;706: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;707: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;708: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;709: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;710: }
  RTS
;713: void unique() {
UNIQUE
;714: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00C3
  JSR FAILN
  DC "~ is already declared",$00
F_00C3
;715: }
  RTS
;718: void declar() {
DECLAR
;719: unique();
  JSR UNIQUE
;720: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;721: X = hash & $7F;
  LDA HASH
  AND #$7F
  TAX
;722: headlo[X] = newlo;
  LDA NEWLO
  STA HEADLO,X
;723: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;724: }
  RTS
;727: char known() {
KNOWN
;728: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00C4
  LDA KIND
  RTS
F_00C4
;729: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;730: }
  RTS
;733: void needfn() {
NEEDFN
;734: if (!symhi) {
  LDA SYMHI
  BNE F_00C5
;735: declar();
  JSR DECLAR
;736: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00C6
  LDA #$03
  JSR TRACE
F_00C6
;737: settle(#CODE);
  LDA #$07
  JSR SETTLE
;738: }
F_00C5
;739: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00C7
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00C7
;740: }
  RTS
;743: void needvr() {
NEEDVR
;744: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00C8
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00C8
;745: if (kind = #NOKIND or A = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00C9
  CMP #$07
  BNE F_00C9
T_00C9
  JSR NOTVAR
F_00C9
;746: flag(#USED);
  LDA #$20
  JSR FLAG
;747: }
  RTS
;750: void notvar() {
NOTVAR
;751: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;752: }
  RTS
;755: void needrw() {
NEEDRW
;756: needvr();
  JSR NEEDVR
;757: if (flags() & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  JSR FLAGS
  AND #$01
  BEQ F_00CA
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00CA
;758: }
  RTS
;765: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;766: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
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
;767: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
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
;768: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;769: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;770: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;771: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;772: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;774: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $CC ;  DS 1
;775: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $CD ;  DS 1
;776: zeropage char datum;    // the byte being written
DATUM  EQU $CE ;  DS 1
;777: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $CF ;  DS 1
;778: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $D0 ;  DS 1
;779: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $D1 ;  DS 1
;782: void putmne(mnem) {
PUTMNE
  STA MNEM
;783: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00CB
  LDA #$01
  JMP X_00CB
F_00CB
  LDA #$00
X_00CB
  STA REACH
;784: spoil();
  JSR SPOIL
;785: out(' ');
  LDA #$20
  JSR OUT
;786: out(' ');
  LDA #$20
  JSR OUT
;787: X = mnem + mnem + mnem + mnem;
  LDA MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  TAX
;788: do {
T_00CC
;789: out(mnems[X]);
  LDA MNEMS,X
  JSR OUT
;790: X++;
  INX
;791: } while (mnems[X]);
C_00CC
  LDA MNEMS,X
  BNE T_00CC
X_00CC
;792: }
  RTS
;795: void putop() {
PUTOP
;796: putmne(A);
  JSR PUTMNE
;797: out(' ');
  LDA #$20
  JSR OUT
;798: }
  RTS
;801: void emit() {
EMIT
;802: putmne(A);
  JSR PUTMNE
;803: goto outeol;
  JMP OUTEOL
;804: }
;807: void putnam() {
PUTNAM
;808: point();
  JSR POINT
;809: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
  LDA #$02
  TAX
L_00CD
  TXA
  CMP #$08
  BCS F_00CD
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00CD
F_00CD
  JMP X_00CD
C_00CD
  INX
  JMP L_00CD
T_00CD
  JSR OUT
  JMP C_00CD
X_00CD
;810: }
  RTS
;813: void putsym() {
PUTSYM
;814: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;815: }
  RTS
;818: void onsym() {
ONSYM
;819: putop(A);
  JSR PUTOP
;820: putsym();
  JSR PUTSYM
;821: putwrt();
  JSR PUTWRT
;822: goto outeol;
  JMP OUTEOL
;823: }
;826: void symlab() {
SYMLAB
;827: putsym();
  JSR PUTSYM
;828: reach = 1;
  LDA #$01
  STA REACH
;829: goto outeol;
  JMP OUTEOL
;830: }
;833: void putequ() {
PUTEQU
;834: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;835: outs("  EQU ");
  LDY #>S_00CE
  LDX #<S_00CE
  JSR OUTS
;836: }
  RTS
;839: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;840: out('$');
  LDA #$24
  JSR OUT
;841: if (i) outhex(i);
  LDA I
  BEQ F_00CF
  LDA I
  JSR OUTHEX
F_00CF
;842: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;843: }
  RTS
;846: void hexlin() {
HEXLIN
;847: puthex();
  JSR PUTHEX
;848: goto outeol;
  JMP OUTEOL
;849: }
;852: void allot() {
ALLOT
;853: puthex();
  JSR PUTHEX
;854: outs(" ;");
  LDY #>S_00D0
  LDX #<S_00D0
  JSR OUTS
;855: room(nvalue);
  LDA NVALUE
  JSR ROOM
;856: }
  RTS
;859: void room(datum) {
ROOM
  STA DATUM
;860: outs("  DS ");
  LDY #>S_00D1
  LDX #<S_00D1
  JSR OUTS
;861: datum++;
  INC DATUM
;862: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00D2
  LDA #$00
  JMP X_00D2
F_00D2
  LDA #$01
X_00D2
  STA I
;863: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;864: goto outeol;
  JMP OUTEOL
;865: }
;868: void putdc() {
PUTDC
;869: reach = 1;
  LDA #$01
  STA REACH
;870: outs("  DC ");
  LDY #>S_00D3
  LDX #<S_00D3
  JSR OUTS
;871: }
  RTS
;874: void unquot() {
UNQUOT
;875: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00D4
  LDA #$22
  JSR OUT
F_00D4
;876: inquot = 0;
  LDA #$00
  STA INQUOT
;877: }
  RTS
;881: char plain() {
PLAIN
;882: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00D5
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00D5
  LDA DATUM
  CMP #$22
  BEQ F_00D5
  CMP #$5C
  BEQ F_00D5
  CMP #$2A
  BEQ F_00D5
  LDA #$01
  RTS
F_00D5
;883: return 0;
  LDA #$00
  RTS
;884: }
;887: void dcbyte(datum) {
DCBYTE
  STA DATUM
;888: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00D6
  JSR DCEND
F_00D6
;889: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00D7
  JSR PUTDC
  JMP X_00D7
F_00D7
;890: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00D8
  JSR PLAIN
  ORA #$00
  BNE F_00D8
T_00D8
;891: unquot();
  JSR UNQUOT
;892: out(',');
  LDA #$2C
  JSR OUT
;893: }
F_00D8
X_00D7
;894: dcfill++;
  INC DCFILL
;895: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00D9
;896: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00DA
  LDA #$22
  JSR OUT
F_00DA
;897: inquot = 1;
  LDA #$01
  STA INQUOT
;898: out(datum);
  LDA DATUM
  JSR OUT
;899: } else puthex(datum, 0);
  JMP X_00D9
F_00D9
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00D9
;900: }
  RTS
;903: void dcend() {
DCEND
;904: unquot();
  JSR UNQUOT
;905: outeol();
  JSR OUTEOL
;906: dcfill = 0;
  LDA #$00
  STA DCFILL
;907: }
  RTS
;911: zeropage char nextlo, nexthi;   // the walk's next entry
NEXTLO  EQU $D2 ;  DS 1
NEXTHI  EQU $D3 ;  DS 1
;912: char origin;                    // the number of the file of the entry in hand
;913: char fillo, filhi;              // the chain of source files
;917: char walk() {
WALK
;918: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00DB
  LDA NEXTHI
  CMP ALTHI
  BNE F_00DB
  LDA #$00
  RTS
F_00DB
;919: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;920: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;921: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;922: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;923: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;924: step(#EMORE);
  LDA #$0B
  JSR STEP
;925: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00DC
  LDA #$03
  JSR STEP
F_00DC
;926: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00DD
;927: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;928: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;929: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;930: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;931: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;932: step(4);
  LDA #$04
  JSR STEP
;933: }
F_00DD
;934: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;935: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00DE
;936: step(nvalue);
  LDA NVALUE
  JSR STEP
;937: step(1);
  LDA #$01
  JSR STEP
;938: }
F_00DE
;939: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;940: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;941: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;942: return 1;
  LDA #$01
  RTS
;943: }
;946: void enrol() {
ENROL
;947: name[0] = fileno;
  LDA FILENO
  STA NAME
;948: linklo = fillo;
  LDA FILLO
  STA LINKLO
;949: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;950: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;951: i = 0;
  LDA #$00
  STA I
;952: do {
T_00DF
;953: append(innam[i]);
  LDX I
  LDA INNAM,X
  JSR APPEND
;954: i++;
  INC I
;955: } while (i < 16);
C_00DF
  LDA I
  CMP #$10
  BCC T_00DF
X_00DF
;956: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;957: fillo = newlo;
  LDA NEWLO
  STA FILLO
;958: filhi = newhi;
  LDA NEWHI
  STA FILHI
;959: }
  RTS
;962: void blame() {
BLAME
;963: rename();
  JSR RENAME
;964: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;965: while (peek(#ENAME) <> origin) {
C_00E0
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_00E0
  JMP X_00E0
T_00E0
;966: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;967: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;968: ptrlo = i;
  LDA I
  STA PTRLO
;969: }
  JMP C_00E0
X_00E0
;970: step(#EMORE);
  LDA #$0B
  JSR STEP
;971: fileat();
  JSR FILEAT
;972: place = #ATNAME;
  LDA #$03
  STA PLACE
;973: }
  RTS
;977: char donelo, donehi;  // the first entry that has not been laid out
;978: char padded;          // how many empty bytes end the program
;979: char ram;             // whether there is a rambase
;980: char baslo, bashi;    // that address
;981: char ramlo, ramhi;    // the next free one
;982: char ramend;          // whether that has gone past $FFFF
;983: char split;           // whether there is a writebase
;984: char wbaslo, wbashi;  // that address
;987: char inram(i) {
INRAM
  STA I
;988: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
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
;989: return 0;
  LDA #$00
  RTS
;990: }
;993: char twofac() {
TWOFAC
;994: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00E2
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00E2
;995: }
  RTS
;998: void putwrt() {
PUTWRT
;999: if (mnem - #OSTA >= 3 or !twofac()) return;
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
;1000: out('-');
  LDA #$2D
  JSR OUT
;1001: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;1002: out('+');
  LDA #$2B
  JSR OUT
;1003: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;1004: }
  RTS
;1007: void rampas(i) {
RAMPAS
  STA I
;1008: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;1009: if (A >= i) return;
  CMP I
  BCC F_00E4
  RTS
F_00E4
;1010: ramhi++;
  INC RAMHI
;1011: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00E5
  INC RAMEND
F_00E5
;1012: }
  RTS
;1015: void atram() {
ATRAM
;1016: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_00E6
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_00E6
;1017: putsym();
  JSR PUTSYM
;1018: outs("  EQU ");
  LDY #>S_00E7
  LDX #<S_00E7
  JSR OUTS
;1019: allot(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR ALLOT
;1020: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;1021: if (ramend) {
  LDA RAMEND
  BEQ F_00E8
;1022: blame();
  JSR BLAME
;1023: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;1024: }
F_00E8
;1025: rampas(1);
  LDA #$01
  JSR RAMPAS
;1026: }
  RTS
;1029: void athere() {
ATHERE
;1030: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_00E9
  LDY #>S_00EA
  LDX #<S_00EA
  JSR OUTLN
F_00E9
;1031: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;1032: symlab();
  JSR SYMLAB
;1033: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;1034: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_00EB
;1035: room(nvalue);
  LDA NVALUE
  JSR ROOM
;1036: return;
  RTS
;1037: }
F_00EB
;1038: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;1039: do {
T_00EC
;1040: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;1041: step(1);
  LDA #$01
  JSR STEP
;1042: nvalue--;
  DEC NVALUE
;1043: } while (nvalue <> $FF);
C_00EC
  LDA NVALUE
  CMP #$FF
  BNE T_00EC
X_00EC
;1044: dcend();
  JSR DCEND
;1045: }
  RTS
;1048: void layout() {
LAYOUT
;1049: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;1050: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;1051: while (walk()) {
C_00ED
  JSR WALK
  ORA #$00
  BNE T_00ED
  JMP X_00ED
T_00ED
;1052: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_00EE
  JMP C_00ED
F_00EE
;1053: outs(";#at ");
  LDY #>S_00EF
  LDX #<S_00EF
  JSR OUTS
;1054: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;1055: out(' ');
  LDA #$20
  JSR OUT
;1056: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;1057: outeol();
  JSR OUTEOL
;1058: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_00F0
  JSR ATRAM
  JMP X_00F0
F_00F0
  JSR ATHERE
X_00F0
;1059: }
  JMP C_00ED
X_00ED
;1060: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;1061: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;1062: }
  RTS
;1070: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;1072: zeropage char level;                    // the innermost frame
LEVEL  EQU $D4 ;  DS 1
;1073: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $D5 ;  DS 1
SERHI  EQU $D6 ;  DS 1
;1074: char label = "L_0000";                  // the label that was spelled last
;1075: const char hexits = "0123456789ABCDEF"; // the digits of its number
;1078: void fresh() {
FRESH
;1079: serlo++;
  INC SERLO
;1080: if (!serlo) serhi++;
  LDA SERLO
  BNE F_00F1
  INC SERHI
F_00F1
;1081: }
  RTS
;1084: void retest() {
RETEST
;1085: fresh();
  JSR FRESH
;1086: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;1087: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;1088: }
  RTS
;1091: void begin(i) {
BEGIN
  STA I
;1092: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_00F2
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00F2
;1093: level++;
  INC LEVEL
;1094: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;1095: noflow();
  JSR NOFLOW
;1096: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_00F3
;1097: retest();
  JSR RETEST
;1098: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1099: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1100: } else {
  JMP X_00F3
F_00F3
;1101: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1102: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1103: }
X_00F3
;1104: }
  RTS
;1107: void recall() {
RECALL
;1108: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;1109: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;1110: }
  RTS
;1113: void digits(i) {
DIGITS
  STA I
;1114: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;1115: X = A;
  TAX
;1116: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1117: Y++;
  INY
;1118: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;1119: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1120: }
  RTS
;1123: void spell() {
SPELL
;1124: label[0] = A;
  STA LABEL
;1125: select (A) {
;1126: case 'T', 'F':
  CMP #$54
  BEQ T_00F5
  CMP #$46
  BEQ T_00F5
  JMP F_00F5
T_00F5
;1127: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00F4
F_00F5
;1128: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00F6
  CMP #$43
  BEQ T_00F6
  CMP #$4C
  BEQ T_00F6
  JMP F_00F6
T_00F6
;1129: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00F4
F_00F6
;1130: default:
;1131: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1132: }
X_00F4
;1133: pop i;
  PLA
  STA I
;1134: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1135: pop i;
  PLA
  STA I
;1136: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1137: }
  RTS
;1140: void loose(i) {
LOOSE
  STA I
;1141: fresh();
  JSR FRESH
;1142: spell(i);
  LDA I
  JSR SPELL
;1143: }
  RTS
;1146: void onlab() {
ONLAB
;1147: putop(A);
  JSR PUTOP
;1148: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1149: }
  RTS
;1152: void branch(mnem) {
BRANCH
  STA MNEM
;1153: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1154: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1155: depart();
  JSR DEPART
;1156: }
  RTS
;1159: void jump(i) {
JUMP
  STA I
;1160: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_00F7
  LDA #$28
  LDY I
  JSR BRANCH
F_00F7
;1161: }
  RTS
;1164: void define() {
DEFINE
;1165: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1166: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1167: arrive();
  JSR ARRIVE
;1168: reach = 1;
  LDA #$01
  STA REACH
;1169: }
  RTS
;1172: char around(i) {
AROUND
  STA I
;1173: for (X = level; X and fkind[X] < i; X--);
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
;1174: return X;
  TXA
  RTS
;1175: }
;1178: void beglab() {
BEGLAB
;1179: begin(A);
  JSR BEGIN
;1180: advanc();
  JSR ADVANC
;1181: }
  RTS
;1184: void endlab() {
ENDLAB
;1185: define('X');
  LDA #$58
  JSR DEFINE
;1186: level--;
  DEC LEVEL
;1187: }
  RTS
;1198: #define LOSTA  $10   // A is lost
LOSTA  EQU $10
;1199: #define LOSTX  $20   // X is lost
LOSTX  EQU $20
;1200: #define INTACT $01   // for stale: the function has had no call and no load
INTACT  EQU $01
;1201: #define ALLOFA $11   // A is watched, or lost
ALLOFA  EQU $11
;1203: zeropage char regs;    // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $D7 ;  DS 1
;1204: zeropage char stale;   // the lost bits of those loaded since a list of arguments began
STALE  EQU $D8 ;  DS 1
;1205: char reads;            // the lost bits of those read since the head of a loop began
;1206: zeropage char peeks;   // the watched bits of those that a function reads or may hand on
PEEKS  EQU $D9 ;  DS 1
;1209: const char watchs = {0, $01, $02, $04};
;1210: const char losts = {0, #LOSTA, #LOSTX, $40};
;1213: void unset() {
UNSET
;1214: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1215: }
  RTS
;1218: void given() {
GIVEN
;1219: X = A;
  TAX
;1220: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1221: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1222: }
  RTS
;1225: void spoil() {
SPOIL
;1226: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_00F9
  LDA #$11
  JSR UNSET
F_00F9
;1227: if (mnem < #OTAX or A > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_00FA
  CMP #$21
  BCC F_00FA
  BEQ F_00FA
T_00FA
  RTS
F_00FA
;1228: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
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
;1229: stale = stale | losts[X];
  LDA STALE
  ORA LOSTS,X
  STA STALE
;1230: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_00FC
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_00FC
;1231: }
  RTS
;1234: void resta() {
RESTA
;1235: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1236: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1237: }
  RTS
;1240: void rname() {
RNAME
;1241: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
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
;1242: name[1] = 0;
  LDA #$00
  STA NAME+1
;1243: }
  RTS
;1246: void isread(i) {
ISREAD
  STA I
;1247: peeks = peeks | watchs[i];
  LDA PEEKS
  LDX I
  ORA WATCHS,X
  STA PEEKS
;1248: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_00FE
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_00FE
;1249: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_00FF
;1250: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_0100
  LDA #$11
  JSR UNSET
F_0100
;1251: return;
  RTS
;1252: }
F_00FF
;1253: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1254: rname(i);
  LDA I
  JSR RNAME
;1255: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1256: }
  RTS
;1259: void handed() {
HANDED
;1260: peeks = peeks | watchs[#KA];
  LDA PEEKS
  ORA WATCHS+1
  STA PEEKS
;1261: }
  RTS
;1264: void noflow() {
NOFLOW
;1265: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1266: atexit[X] = A;
  STA ATEXIT,X
;1267: }
  RTS
;1270: void depart() {
DEPART
;1271: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_0101
  RTS
F_0101
;1272: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_0102
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_0102
F_0102
;1273: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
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
;1274: }
  RTS
;1277: void arrive() {
ARRIVE
;1278: if (!reach) regs = 0;
  LDA REACH
  BNE F_0104
  LDA #$00
  STA REGS
F_0104
;1279: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_0105
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_0105
F_0105
;1280: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_0106
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_0106
X_0105
;1281: }
  RTS
;1284: void cycled() {
CYCLED
;1285: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_0107
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_0107
;1286: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_0108
  LDA #$02
  JSR RNAME
  JMP X_0108
F_0108
  LDA #$03
  JSR RNAME
X_0108
;1287: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1288: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1289: }
F_0107
;1290: }
  RTS
;1298: #define INA    $01   // a byte in A
INA  EQU $01
;1299: #define INY    $02
INY  EQU $02
;1300: #define INX    $04
INX  EQU $04
;1301: #define INYX   $06
INYX  EQU $06
;1302: #define INALL  $07
INALL  EQU $07
;1303: #define PAIR   $08   // Y and X are one value
PAIR  EQU $08
;1304: #define MORE   $10   // further registers may count
MORE  EQU $10
;1305: #define ADDRES $0E   // an address
ADDRES  EQU $0E
;1306: #define WIDENS $1E   // an int, to which a byte is widened
WIDENS  EQU $1E
;1307: #define TAKES  $1F   // all of those: a byte, and then an int
TAKES  EQU $1F
;1308: #define NOBYTE $20   // the result is an int and no byte
NOBYTE  EQU $20
;1309: #define NOINT  $40   // it is a byte and no int
NOINT  EQU $40
;1310: #define ANYRES $9F   // all but those two
ANYRES  EQU $9F
;1311: #define SIGNED $80   // the signature is known
SIGNED  EQU $80
;1313: zeropage char wanted;   // the signature of the innermost call, or of a declaration
WANTED  EQU $DA ;  DS 1
;1314: zeropage char passed;   // the arguments of that call
PASSED  EQU $DB ;  DS 1
;1315: char lacks;             // the registers that they leave out
;1316: char fnclo, fnchi;      // the entry of the function being defined, if fnchi is not 0
;1319: void sign(i) {
SIGN
  STA I
;1320: valof();
  JSR VALOF
;1321: poke(i, #EVALUE);
  LDA I
  LDY #$0A
  JSR POKE
;1322: }
  RTS
;1326: char misfit(i) {
MISFIT
  STA I
;1327: if (valof():-) return A & i;
  JSR VALOF
  ORA #$00
  BPL F_0109
  AND I
  RTS
F_0109
;1328: sign(A | i);
  ORA I
  JSR SIGN
;1329: return 0;
  LDA #$00
  RTS
;1330: }
;1333: void asbyte() {
ASBYTE
;1334: if (!misfit(#NOBYTE)) return;
  LDA #$20
  JSR MISFIT
  ORA #$00
  BNE F_010A
  RTS
F_010A
;1335: warnsy(); inline "~ returns an int, not a byte";
  JSR WARNSY
  DC "~ returns an int, not a byte",$00
;1336: }
  RTS
;1339: void asint() {
ASINT
;1340: if (!misfit(#NOINT)) return;
  LDA #$40
  JSR MISFIT
  ORA #$00
  BNE F_010B
  RTS
F_010B
;1341: warnsy(); inline "~ returns a byte, not an int";
  JSR WARNSY
  DC "~ returns a byte, not an int",$00
;1342: }
  RTS
;1346: char handon() {
HANDON
;1347: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_010C
;1348: if (A & #NOBYTE) return #WIDENS;
  AND #$20
  BEQ F_010D
  LDA #$1E
  RTS
F_010D
;1349: if (valof() & #NOINT) return #INA | #INY | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_010E
  LDA #$01
  ORA #$02
  ORA #$10
  RTS
F_010E
;1350: }
F_010C
;1351: return #INALL | #MORE;
  LDA #$07
  ORA #$10
  RTS
;1352: }
;1355: void fits(passed) {
FITS
  STA PASSED
;1356: lacks = passed ^ #INALL & wanted & #INALL;
  LDA PASSED
  EOR #$07
  AND WANTED
  AND #$07
  STA LACKS
;1357: if (wanted | passed & #MORE) i = 0;
  LDA WANTED
  ORA PASSED
  AND #$10
  BEQ F_010F
  LDA #$00
  STA I
  JMP X_010F
F_010F
;1358: else if (wanted & #INALL) i = wanted ^ #INYX & passed & #INYX;
  LDA WANTED
  AND #$07
  BEQ F_0110
  LDA WANTED
  EOR #$06
  AND PASSED
  AND #$06
  STA I
  JMP X_010F
F_0110
;1359: else i = passed;
  LDA PASSED
  STA I
X_010F
;1360: if (!lacks | i) return;
  LDA LACKS
  ORA I
  BNE F_0111
  RTS
F_0111
;1361: if (passed & #PAIR and wanted & #PAIR = 0 and wanted & #INALL) {
  LDA PASSED
  AND #$08
  BEQ F_0112
  LDA WANTED
  AND #$08
  CMP #$00
  BNE F_0112
  LDA WANTED
  AND #$07
  BEQ F_0112
;1362: warnsy(); inline "~ wants a byte here, not two";
  JSR WARNSY
  DC "~ wants a byte here, not two",$00
;1363: } else if (lacks & #INX and wanted & #PAIR) {
  JMP X_0112
F_0112
  LDA LACKS
  AND #$04
  BEQ F_0113
  LDA WANTED
  AND #$08
  BEQ F_0113
;1364: warnsy(); inline "~ wants an int or an address here";
  JSR WARNSY
  DC "~ wants an int or an address her"
  DC "e",$00
;1365: } else if (lacks) {
  JMP X_0112
F_0113
  LDA LACKS
  BEQ F_0114
;1366: warnsy(); inline "too few arguments for ~";
  JSR WARNSY
  DC "too few arguments for ~",$00
;1367: } else {
  JMP X_0112
F_0114
;1368: warnsy(); inline "too many arguments for ~";
  JSR WARNSY
  DC "too many arguments for ~",$00
;1369: }
X_0112
;1370: }
  RTS
;1374: void signit() {
SIGNIT
;1375: if (kind <> #CODE) return;
  LDA KIND
  CMP #$07
  BEQ F_0115
  RTS
F_0115
;1376: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_0116
;1377: if (A & #TAKES <> #MORE) return;
  AND #$1F
  CMP #$10
  BEQ F_0117
  RTS
F_0117
;1378: } else if (A & wanted) {
  JMP X_0116
F_0116
  AND WANTED
  BEQ F_0118
;1379: warnsy(); inline "an earlier call of ~ does not fit this";
  JSR WARNSY
  DC "an earlier call of ~ does not fi"
  DC "t this",$00
;1380: }
F_0118
X_0116
;1381: sign(wanted | #SIGNED);
  LDA WANTED
  ORA #$80
  JSR SIGN
;1382: }
  RTS
;1387: void signat() {
SIGNAT
;1388: nextch();
  JSR NEXTCH
;1389: nextch();
  JSR NEXTCH
;1390: nextch();
  JSR NEXTCH
;1391: passed = #INA;
  LDA #$01
  STA PASSED
;1392: do {
T_0119
;1393: advanc();
  JSR ADVANC
;1394: select (token) {
  LDA TOKEN
;1395: case #KCHAR: wanted = wanted | passed;
  CMP #$18
  BEQ T_011B
  JMP F_011B
T_011B
  LDA WANTED
  ORA PASSED
  STA WANTED
  JMP X_011A
F_011B
;1396: case #KINT: wanted = wanted | #WIDENS;
  CMP #$1A
  BEQ T_011C
  JMP F_011C
T_011C
  LDA WANTED
  ORA #$1E
  STA WANTED
  JMP X_011A
F_011C
;1397: case '&': wanted = wanted | #ADDRES;
  CMP #$26
  BEQ T_011D
  JMP F_011D
T_011D
  LDA WANTED
  ORA #$0E
  STA WANTED
  JMP X_011A
F_011D
;1398: case '.', #KVOID:
  CMP #$2E
  BEQ T_011E
  CMP #$19
  BEQ T_011E
  JMP F_011E
T_011E
  JMP X_011A
F_011E
;1399: default: notype();
  JSR NOTYPE
;1400: }
X_011A
;1401: passed<<;
  ASL PASSED
;1402: advanc();
  JSR ADVANC
;1403: } while (token = ',');
C_0119
  LDA TOKEN
  CMP #$2C
  BEQ T_0119
X_0119
;1404: if (accept('-')) {
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_011F
;1405: expect('>');
  LDA #$3E
  JSR EXPECT
;1406: if (!accept(#KINT)) notype();
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BNE F_0120
  JSR NOTYPE
F_0120
;1407: wanted = #NOINT ^ $FF & wanted;
  LDA #$40
  EOR #$FF
  AND WANTED
  STA WANTED
;1408: }
F_011F
;1409: if (token <> '*' or !skip('/')) notype();
  LDA TOKEN
  CMP #$2A
  BNE T_0121
  LDA #$2F
  JSR SKIP
  ORA #$00
  BNE F_0121
T_0121
  JSR NOTYPE
F_0121
;1410: }
  RTS
;1415: void review() {
REVIEW
;1416: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1417: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1418: while (walk()) {
C_0122
  JSR WALK
  ORA #$00
  BNE T_0122
  JMP X_0122
T_0122
;1419: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_0123
  LDA NFLAGS
  AND #$20
  BEQ F_0123
T_0123
  JMP C_0122
F_0123
;1420: blame();
  JSR BLAME
;1421: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_0124
  JMP C_0122
F_0124
;1422: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_0125
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_0125
F_0125
;1423: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_0125
;1424: }
  JMP C_0122
X_0122
;1425: }
  RTS
;1429: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $DC ;  DS 1
OPHI  EQU $DD ;  DS 1
;1430: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $DE ;  DS 1
;1431: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $DF ;  DS 1
;1432: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $E0 ;  DS 1
;1433: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $E1 ;  DS 1
;1434: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $E2 ;  DS 1
IDXHI  EQU $E3 ;  DS 1
;1435: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $E4 ;  DS 1
;1436: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1438: zeropage char shelf;   // how many bytes of stowed are taken
SHELF  EQU $E5 ;  DS 1
;1439: zeropage char held;    // the register that holding.c02 has yet to save, or 0
HELD  EQU $E6 ;  DS 1
;1442: void setlit(opval) {
SETLIT
  STA OPVAL
;1443: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1444: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1445: }
  RTS
;1448: void setvar() {
SETVAR
;1449: setlit(A);
  JSR SETLIT
;1450: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1451: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1452: opkind = kind;
  LDA KIND
  STA OPKIND
;1453: }
  RTS
;1456: void setreg() {
SETREG
;1457: setlit(A);
  JSR SETLIT
;1458: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1459: }
  RTS
;1462: char isreg() {
ISREG
;1463: if (A = opval and opkind = #REGSTR) return;
  CMP OPVAL
  BNE F_0126
  LDA OPKIND
  CMP #$08
  BNE F_0126
  RTS
F_0126
;1464: return 0;
  LDA #$00
  RTS
;1465: }
;1468: char stowat() {
STOWAT
;1469: Y = A;
  TAY
;1470: X = 8;
  LDA #$08
  TAX
;1471: do {
T_0127
;1472: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1473: Y++;
  INY
;1474: X--;
  DEX
;1475: } while (X:+);
C_0127
  TXA
  BPL T_0127
X_0127
;1476: return Y;
  TYA
  RTS
;1477: }
;1480: void fetch() {
FETCH
;1481: Y = A;
  TAY
;1482: X = 8;
  LDA #$08
  TAX
;1483: do {
T_0128
;1484: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1485: Y++;
  INY
;1486: X--;
  DEX
;1487: } while (X:+);
C_0128
  TXA
  BPL T_0128
X_0128
;1488: }
  RTS
;1491: void stow() {
STOW
;1492: shelf = stowat(shelf);
  LDA SHELF
  JSR STOWAT
  STA SHELF
;1493: }
  RTS
;1496: void unstow() {
UNSTOW
;1497: shelf = shelf - 9;
  LDA SHELF
  SEC
  SBC #$09
  STA SHELF
;1498: fetch(A);
  JSR FETCH
;1499: }
  RTS
;1502: char iswide() {
ISWIDE
;1503: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_0129
  LDA #$01
  RTS
F_0129
;1504: return 0;
  LDA #$00
  RTS
;1505: }
;1508: void pick(i) {
PICK
  STA I
;1509: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_012A
;1510: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_012B
  INC OPVAL
F_012B
;1511: } else if (ophi) opform = i;
  JMP X_012A
F_012A
  LDA OPHI
  BEQ F_012C
  LDA I
  STA OPFORM
  JMP X_012A
F_012C
;1512: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_012D
  LDA OPLO
  STA OPVAL
F_012D
X_012A
;1513: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1514: }
  RTS
;1517: void putref(datum) {
PUTREF
  STA DATUM
;1518: if (!Y) {
  TYA
  BNE F_012E
;1519: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1520: return;
  RTS
;1521: }
F_012E
;1522: putnam();
  JSR PUTNAM
;1523: if (!datum) return;
  LDA DATUM
  BNE F_012F
  RTS
F_012F
;1524: out('+');
  LDA #$2B
  JSR OUT
;1525: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1526: }
  RTS
;1529: void putopd() {
PUTOPD
;1530: if (opform and A <> '(') out(opform);
  LDA OPFORM
  BEQ F_0130
  CMP #$28
  BEQ F_0130
  LDA OPFORM
  JSR OUT
F_0130
;1531: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0131
  LDA OPFORM
  BEQ F_0131
  LDA OPVAL
  BEQ F_0131
T_0131
;1532: out('(');
  LDA #$28
  JSR OUT
;1533: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1534: out(')');
  LDA #$29
  JSR OUT
;1535: } else putref(opval, ophi, oplo);
  JMP X_0131
F_0131
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0131
;1536: }
  RTS
;1539: void puthlf(i) {
PUTHLF
  STA I
;1540: stow();
  JSR STOW
;1541: pick(i);
  LDA I
  JSR PICK
;1542: putopd();
  JSR PUTOPD
;1543: goto unstow;
  JMP UNSTOW
;1544: }
;1547: char idxreg() {
IDXREG
;1548: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_0132
  LDA #$03
  RTS
F_0132
;1549: return #KX;
  LDA #$02
  RTS
;1550: }
;1553: void toidx() {
TOIDX
;1554: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0133
  JSR SAVE
F_0133
;1555: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1556: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1557: }
  RTS
;1560: void index() {
INDEX
;1561: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_0134
  JMP TOIDX
F_0134
;1562: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0135
  RTS
F_0135
;1563: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0136
  JSR SAVE
F_0136
;1564: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1565: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1566: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_0137
  LDA #$23
  JSR OUT
F_0137
;1567: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1568: goto outeol;
  JMP OUTEOL
;1569: }
;1572: void apply() {
APPLY
;1573: push A;
  PHA
;1574: index();
  JSR INDEX
;1575: pop mnem;
  PLA
  STA MNEM
;1576: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1577: if (!ophi or opform = '<' or A = '>') out('#');
  LDA OPHI
  BEQ T_0138
  LDA OPFORM
  CMP #$3C
  BEQ T_0138
  CMP #$3E
  BNE F_0138
T_0138
  LDA #$23
  JSR OUT
F_0138
;1578: putopd();
  JSR PUTOPD
;1579: putwrt();
  JSR PUTWRT
;1580: if (opidx) {
  LDA OPIDX
  BEQ F_0139
;1581: out(',');
  LDA #$2C
  JSR OUT
;1582: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1583: }
F_0139
;1584: goto outeol;
  JMP OUTEOL
;1585: }
;1588: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1589: stow();
  JSR STOW
;1590: pick(i);
  LDA I
  JSR PICK
;1591: apply(mnem);
  LDA MNEM
  JSR APPLY
;1592: goto unstow;
  JMP UNSTOW
;1593: }
;1596: char byy() {
BYY
;1597: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_013A
  LDA OPFORM
  CMP #$28
  BNE F_013A
T_013A
  LDA #$01
  RTS
F_013A
;1598: return 0;
  LDA #$00
  RTS
;1599: }
;1602: void unnamd() {
UNNAMD
;1603: loose(A);
  JSR LOOSE
;1604: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1605: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1606: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1607: }
  RTS
;1616: char saved;                // whether the held register has been saved
;1617: zeropage char kept;        // how many saved bytes the statement has
KEPT  EQU $E7 ;  DS 1
;1618: zeropage char keptat;      // the one of them in hand
KEPTAT  EQU $E8 ;  DS 1
;1619: char pushed;               // whether the function being defined has had a push
;1622: void stash() {
STASH
;1623: push A;
  PHA
;1624: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1625: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1626: pop i;
  PLA
  STA I
;1627: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1628: }
  RTS
;1631: void byname() {
BYNAME
;1632: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1633: idxlo = symlo;
  LDA SYMLO
  STA IDXLO
;1634: idxhi = symhi;
  LDA SYMHI
  STA IDXHI
;1635: idxval = 0;
  LDA #$00
  STA IDXVAL
;1636: }
  RTS
;1639: void hold() {
HOLD
;1640: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_013B
  LDA #$00
  JMP X_013B
F_013B
  LDA OPIDX
X_013B
  STA HELD
;1641: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_013C
  JSR SAVE
F_013C
;1642: }
  RTS
;1645: void save() {
SAVE
;1646: if (!held) return;
  LDA HELD
  BNE F_013D
  RTS
F_013D
;1647: stash(held);
  LDA HELD
  JSR STASH
;1648: kptlo[kept] = symlo;
  LDA SYMLO
  LDX KEPT
  STA KPTLO,X
;1649: kpthi[X] = symhi;
  LDA SYMHI
  STA KPTHI,X
;1650: kept++;
  INC KEPT
;1651: saved++;
  INC SAVED
;1652: held = 0;
  LDA #$00
  STA HELD
;1653: }
  RTS
;1656: void tokept() {
TOKEPT
;1657: X = A - 1;
  SEC
  SBC #$01
  TAX
;1658: symlo = kptlo[X];
  LDA KPTLO,X
  STA SYMLO
;1659: symhi = kpthi[X];
  LDA KPTHI,X
  STA SYMHI
;1660: }
  RTS
;1663: void unhold() {
UNHOLD
;1664: held = 0;
  LDA #$00
  STA HELD
;1665: if (!saved) return;
  LDA SAVED
  BNE F_013E
  RTS
F_013E
;1666: saved--;
  DEC SAVED
;1667: tokept(kept);
  LDA KEPT
  JSR TOKEPT
;1668: goto byname;
  JMP BYNAME
;1669: }
;1672: void store() {
STORE
;1673: push opidx;
  LDA OPIDX
  PHA
;1674: unhold();
  JSR UNHOLD
;1675: kept = 0;
  LDA #$00
  STA KEPT
;1676: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1677: pop i;
  PLA
  STA I
;1678: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_013F
  LDA #$20
  JSR UNSET
F_013F
;1679: }
  RTS
;1682: void guard() {
GUARD
;1683: keptat = 0;
  LDA #$00
  STA KEPTAT
;1684: if (kept and stacks()) {
  LDA KEPT
  BEQ F_0140
  JSR STACKS
  ORA #$00
  BEQ F_0140
;1685: do {
T_0141
;1686: keptat++;
  INC KEPTAT
;1687: shunt(#OPHA);
  LDA #$25
  JSR SHUNT
;1688: } while (keptat < kept);
C_0141
  LDA KEPTAT
  CMP KEPT
  BCC T_0141
X_0141
;1689: }
F_0140
;1690: recall();
  JSR RECALL
;1691: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1692: while (keptat) {
C_0142
  LDA KEPTAT
  BNE T_0142
  JMP X_0142
T_0142
;1693: shunt(#OPLA);
  LDA #$21
  JSR SHUNT
;1694: keptat--;
  DEC KEPTAT
;1695: }
  JMP C_0142
X_0142
;1696: goto recall;
  JMP RECALL
;1697: }
;1700: char stacks() {
STACKS
;1701: i = flags();
  JSR FLAGS
  STA I
;1702: if (i & #TIDY) return;
  LDA I
  AND #$01
  BEQ F_0143
  RTS
F_0143
;1703: if (i & #USED) unkept();
  LDA I
  AND #$20
  BEQ F_0144
  JSR UNKEPT
  JMP X_0144
F_0144
;1704: else if (i & #TRACED and !pushed) return 1;
  LDA I
  AND #$80
  BEQ F_0145
  LDA PUSHED
  BNE F_0145
  LDA #$01
  RTS
F_0145
;1705: else flag(#RELIED);
  LDA #$08
  JSR FLAG
X_0144
;1706: return 0;
  LDA #$00
  RTS
;1707: }
;1710: void unkept() {
UNKEPT
;1711: warnsy(); inline "a recursion through ~ would lose a target's subscript";
  JSR WARNSY
  DC "a recursion through ~ would lose"
  DC " a target's subscript",$00
;1712: }
  RTS
;1715: void shunt() {
SHUNT
;1716: push A;
  PHA
;1717: tokept(keptat);
  LDA KEPTAT
  JSR TOKEPT
;1718: sign(1);
  LDA #$01
  JSR SIGN
;1719: kind = #INTEGR;
  LDA #$03
  STA KIND
;1720: setvar(0);
  LDA #$00
  JSR SETVAR
;1721: half(#OSTA, '>');
  LDA #$12
  LDY #$3E
  JSR HALF
;1722: pop i;
  PLA
  STA I
;1723: if (i = #OPHA) {
  LDA I
  CMP #$25
  BNE F_0146
;1724: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1725: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1726: } else {
  JMP X_0146
F_0146
;1727: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1728: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1729: }
X_0146
;1730: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;1731: }
  RTS
;1735: zeropage char live;     // whether A holds a value that such code must keep
LIVE  EQU $E9 ;  DS 1
;1736: zeropage char waitng;   // whether a first argument has yet to be loaded there
WAITNG  EQU $EA ;  DS 1
;1737: char nested;            // how many subscripts are open
;1740: char litral() {
LITRAL
;1741: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_0147
;1742: getnam();
  JSR GETNAM
;1743: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0148
  JSR FAILN
  DC "~ is not a constant",$00
F_0148
;1744: return valof();
  JSR VALOF
  RTS
;1745: }
F_0147
;1746: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_0149
  JMP SIZEOF
F_0149
;1747: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_014A
  JMP IDXOF
F_014A
;1748: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_014B
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_014B
;1749: nowide();
  JSR NOWIDE
;1750: push numlo;
  LDA NUMLO
  PHA
;1751: advanc();
  JSR ADVANC
;1752: pop .;
  PLA
;1753: }
  RTS
;1756: char atwide() {
ATWIDE
;1757: if (token = '&' or A = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_014C
  CMP #$22
  BNE F_014C
T_014C
  LDA #$01
  RTS
F_014C
;1758: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_014D
  LDA NUMHI
  RTS
F_014D
;1759: return 0;
  LDA #$00
  RTS
;1760: }
;1763: void nowide() {
NOWIDE
;1764: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_014E
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_014E
;1765: }
  RTS
;1768: void narrow() {
NARROW
;1769: select (opkind) {
  LDA OPKIND
;1770: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_0150
  JMP F_0150
T_0150
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_014F
F_0150
;1771: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0151
  JMP F_0151
T_0151
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_014F
F_0151
;1772: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0152
  JMP F_0152
T_0152
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_014F
F_0152
;1773: default:
;1774: }
X_014F
;1775: }
  RTS
;1778: void factor() {
FACTOR
;1779: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0153
  JMP WIDE
F_0153
;1780: select (token) {
  LDA TOKEN
;1781: case #TNAME:
  CMP #$61
  BEQ T_0155
  JMP F_0155
T_0155
;1782: getnam();
  JSR GETNAM
;1783: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0156
  JMP VARBLE
F_0156
;1784: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0154
F_0155
;1785: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_0157
  CMP #$23
  BEQ T_0157
  CMP #$40
  BEQ T_0157
  CMP #$3F
  BEQ T_0157
  JMP F_0157
T_0157
  JSR LITRAL
  JSR SETLIT
  JMP X_0154
F_0157
;1786: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0158
  CMP #$02
  BEQ T_0158
  CMP #$03
  BEQ T_0158
  JMP F_0158
T_0158
;1787: isread(token);
  LDA TOKEN
  JSR ISREAD
;1788: setreg(token);
  LDA TOKEN
  JSR SETREG
;1789: advanc();
  JSR ADVANC
  JMP X_0154
F_0158
;1790: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_0159
  CMP #$3E
  BEQ T_0159
  JMP F_0159
T_0159
  JMP BYTEOF
F_0159
;1791: case '*': goto deref;
  CMP #$2A
  BEQ T_015A
  JMP F_015A
T_015A
  JMP DEREF
F_015A
;1792: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1793: }
X_0154
;1794: }
  RTS
;1797: void term() {
TERM
;1798: nowide();
  JSR NOWIDE
;1799: live = 1;
  LDA #$01
  STA LIVE
;1800: factor();
  JSR FACTOR
;1801: goto asterm;
  JMP ASTERM
;1802: }
;1806: void asterm() {
ASTERM
;1807: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_015B
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_015B
;1808: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_015C
  JMP NARROW
F_015C
;1809: stash(opval);
  LDA OPVAL
  JSR STASH
;1810: setvar(0);
  LDA #$00
  JSR SETVAR
;1811: }
  RTS
;1814: void varble() {
VARBLE
;1815: path();
  JSR PATH
;1816: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_015D
  RTS
F_015D
;1817: if (opkind = #SIMPLE or A = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_015E
  CMP #$03
  BNE F_015E
T_015E
  JSR FAILN
  DC "~ is not an array",$00
F_015E
;1818: goto subscr;
  JMP SUBSCR
;1819: }
;1822: void deref() {
DEREF
;1823: nxtnam();
  JSR NXTNAM
;1824: needvr();
  JSR NEEDVR
;1825: if (kind <> #INTEGR or flags() & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_015F
  JSR FLAGS
  AND #$02
  BEQ F_015F
T_015F
;1826: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1827: }
F_015F
;1828: if (flags() & #WRAPS) { failn(); inline "the high byte of ~ is not in page zero"; }
  JSR FLAGS
  AND #$10
  BEQ F_0160
  JSR FAILN
  DC "the high byte of ~ is not in pag"
  DC "e zero",$00
F_0160
;1829: setvar(0);
  LDA #$00
  JSR SETVAR
;1830: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1831: opform = '(';
  LDA #$28
  STA OPFORM
;1832: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1833: idxhi = 0;
  LDA #$00
  STA IDXHI
;1834: idxval = A;
  STA IDXVAL
;1835: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_0161
  JSR SUBSCR
F_0161
;1836: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0162
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0162
;1837: }
  RTS
;1840: void subscr() {
SUBSCR
;1841: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0163
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0163
;1842: nested++;
  INC NESTED
;1843: push bound();
  JSR BOUND
  PHA
;1844: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1845: stow();
  JSR STOW
;1846: advanc();
  JSR ADVANC
;1847: push live;
  LDA LIVE
  PHA
;1848: first();
  JSR FIRST
;1849: pop live;
  PLA
  STA LIVE
;1850: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_0164
  LDA OPKIND
  CMP #$07
  BEQ T_0164
  LDA OPIDX
  ORA OPFORM
  BEQ F_0164
T_0164
  JSR RECKON
  JMP X_0164
F_0164
  JSR LONE
X_0164
;1851: nested--;
  DEC NESTED
;1852: pop i;
  PLA
  STA I
;1853: within();
  JSR WITHIN
;1854: expect(']');
  LDA #$5D
  JSR EXPECT
;1855: }
  RTS
;1858: char bound() {
BOUND
;1859: if (kind < #ARRAY or unsizd()) return $FF;
  LDA KIND
  CMP #$04
  BCC T_0165
  JSR UNSIZD
  ORA #$00
  BEQ F_0165
T_0165
  LDA #$FF
  RTS
F_0165
;1860: return valof();
  JSR VALOF
  RTS
;1861: }
;1864: void within() {
WITHIN
;1865: if (!opidx) {
  LDA OPIDX
  BNE F_0166
;1866: if (i < idxval) { warn(#ATTOKN); inline "this subscript is past the end"; }
  LDA I
  CMP IDXVAL
  BCS F_0167
  LDA #$01
  JSR WARN
  DC "this subscript is past the end",$00
F_0167
;1867: return;
  RTS
;1868: }
F_0166
;1869: symlo = oplo;
  LDA OPLO
  STA SYMLO
;1870: symhi = ophi;
  LDA OPHI
  STA SYMHI
;1871: if (flags() & #STORED or !flags() & #WRAPS) return;
  JSR FLAGS
  AND #$02
  BNE T_0168
  JSR FLAGS
  AND #$10
  BNE F_0168
T_0168
  RTS
F_0168
;1872: unflag(#WRAPS);
  LDA #$10
  JSR UNFLAG
;1873: warnsy(); inline "a subscript of ~ may wrap round at $FF or $FFFF";
  JSR WARNSY
  DC "a subscript of ~ may wrap round "
  DC "at $FF or $FFFF",$00
;1874: }
  RTS
;1877: void lone() {
LONE
;1878: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1879: unstow();
  JSR UNSTOW
;1880: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1881: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_0169
  LDA IDXVAL
  STA OPIDX
  JMP X_0169
F_0169
;1882: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_016A
  LDA #$61
  STA OPIDX
  JMP X_0169
F_016A
;1883: else {
;1884: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1885: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_016B
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_016B
;1886: }
X_0169
;1887: }
  RTS
;1890: void reckon() {
RECKON
;1891: if (waitng and opkind = #REGSTR) asterm();
  LDA WAITNG
  BEQ F_016C
  LDA OPKIND
  CMP #$08
  BNE F_016C
  JSR ASTERM
F_016C
;1892: loada();
  JSR LOADA
;1893: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_016D
  LDA #$25
  JSR EMIT
F_016D
;1894: push live;
  LDA LIVE
  PHA
;1895: load();
  JSR LOAD
;1896: rest();
  JSR REST
;1897: unstow();
  JSR UNSTOW
;1898: toidx();
  JSR TOIDX
;1899: pop live;
  PLA
  STA LIVE
;1900: if (live) resta();
  LDA LIVE
  BEQ F_016E
  JSR RESTA
F_016E
;1901: }
  RTS
;1904: void target() {
TARGET
;1905: needrw();
  JSR NEEDRW
;1906: live = 1;
  LDA #$01
  STA LIVE
;1907: goto varble;
  JMP VARBLE
;1908: }
;1911: void dest() {
DEST
;1912: live = 1;
  LDA #$01
  STA LIVE
;1913: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_016F
  JMP DEREF
F_016F
;1914: getnam();
  JSR GETNAM
;1915: goto target;
  JMP TARGET
;1916: }
;1919: void byteof() {
BYTEOF
;1920: push token;
  LDA TOKEN
  PHA
;1921: advanc();
  JSR ADVANC
;1922: wide();
  JSR WIDE
;1923: pop i;
  PLA
  STA I
;1924: pick(i);
  LDA I
  JSR PICK
;1925: }
  RTS
;1928: void wide() {
WIDE
;1929: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0170
;1930: getnam();
  JSR GETNAM
;1931: goto widevr;
  JMP WIDEVR
;1932: }
F_0170
;1933: if (token = '&' or A = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_0171
  CMP #$22
  BNE F_0171
T_0171
  JSR ADDRSS
  JMP X_0171
F_0171
  JSR DOUBLE
X_0171
;1934: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1935: }
  RTS
;1938: void widevr() {
WIDEVR
;1939: path();
  JSR PATH
;1940: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_0172
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_0172
;1941: }
  RTS
;1944: void addrss() {
ADDRSS
;1945: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_0173
;1946: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1947: addtxt();
  JSR ADDTXT
;1948: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1949: setvar(0);
  LDA #$00
  JSR SETVAR
;1950: goto advanc;
  JMP ADVANC
;1951: }
F_0173
;1952: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0174
  JMP GETADR
F_0174
;1953: getnam();
  JSR GETNAM
;1954: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_0175
  JSR NOTVAR
F_0175
;1955: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_0176
  LDA #$00
  JSR SETVAR
  JMP X_0176
F_0176
  JSR PATH
X_0176
;1956: }
  RTS
;1959: void double() {
DOUBLE
;1960: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0177
  JMP GETADR
F_0177
;1961: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;1962: }
  RTS
;1965: void getadr() {
GETADR
;1966: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0178
  JSR FAIL
  DC "expected an address",$00
F_0178
;1967: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;1968: oplo = numhi;
  LDA NUMHI
  STA OPLO
;1969: goto advanc;
  JMP ADVANC
;1970: }
;1974: zeropage char nkind;    // the kind of the variable or member in hand
NKIND  EQU $EB ;  DS 1
;1975: zeropage char type;     // the kind of the variables being declared
TYPE  EQU $EC ;  DS 1
;1976: char tysize;            // their size less one
;1977: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1978: char taglo, taghi;      // the chain of struct types
;1979: char mbrlo, mbrhi;      // its members so far
;1980: zeropage char mbrend;   // the offset of their last byte
MBREND  EQU $ED ;  DS 1
;1983: void gettyp() {
GETTYP
;1984: tysize = 0;
  LDA #$00
  STA TYSIZE
;1985: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0179
  LDA #$01
  STA TYPE
  JMP X_0179
F_0179
;1986: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_017A
;1987: type = #INTEGR;
  LDA #$03
  STA TYPE
;1988: tysize++;
  INC TYSIZE
;1989: } else if (accept(#KSTRCT)) {
  JMP X_0179
F_017A
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_017B
;1990: type = #RECORD;
  LDA #$05
  STA TYPE
;1991: getnam();
  JSR GETNAM
;1992: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;1993: } else notype();
  JMP X_0179
F_017B
  JSR NOTYPE
X_0179
;1994: }
  RTS
;1997: void notype() {
NOTYPE
;1998: fail(); inline "expected a type";
  JSR FAIL
  DC "expected a type",$00
;1999: }
  RTS
;2002: void oftag() {
OFTAG
;2003: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_017C
  RTS
F_017C
;2004: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_017D
  JSR FAILN
  DC "there is no struct ~",$00
F_017D
;2005: tysize = valof();
  JSR VALOF
  STA TYSIZE
;2006: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;2007: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;2008: }
  RTS
;2013: void shape(nkind) {
SHAPE
  STA NKIND
;2014: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;2015: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_017E
  RTS
F_017E
;2016: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_017F
  JSR FAIL
  DC "only char can make an array",$00
F_017F
;2017: advanc();
  JSR ADVANC
;2018: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_0180
  LDA TOKEN
  CMP #$5D
  BNE F_0180
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_0180
F_0180
  JSR LITRAL
  STA NVALUE
X_0180
;2019: expect(']');
  LDA #$5D
  JSR EXPECT
;2020: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;2021: }
  RTS
;2024: void retype(i) {
RETYPE
  STA I
;2025: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;2026: grow(tylo);
  LDA TYLO
  JSR GROW
;2027: grow(tyhi);
  LDA TYHI
  JSR GROW
;2028: grow(i);
  LDA I
  JSR GROW
;2029: }
  RTS
;2033: void defstc() {
DEFSTC
;2034: unique();
  JSR UNIQUE
;2035: X = 5;
  LDA #$05
  TAX
;2036: do {
T_0181
;2037: tagnam[X] = name[X];
  LDA NAME,X
  STA TAGNAM,X
;2038: X--;
  DEX
;2039: } while (X:+);
C_0181
  TXA
  BPL T_0181
X_0181
;2040: mbrhi = 0;
  LDA #$00
  STA MBRHI
;2041: advanc();
  JSR ADVANC
;2042: do {
T_0182
;2043: gettyp();
  JSR GETTYP
;2044: oftag();
  JSR OFTAG
;2045: do defmbr(); while (comma());
T_0183
  JSR DEFMBR
C_0183
  JSR COMMA
  ORA #$00
  BNE T_0183
X_0183
;2046: semi();
  JSR SEMI
;2047: } while (!accept('}'));
C_0182
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_0182
X_0182
;2048: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;2049: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;2050: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;2051: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;2052: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;2053: retype(0);
  LDA #$00
  JSR RETYPE
;2054: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;2055: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;2056: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;2057: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;2058: goto semi;
  JMP SEMI
;2059: }
;2062: void defmbr() {
DEFMBR
;2063: anynam();
  JSR ANYNAM
;2064: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;2065: unique();
  JSR UNIQUE
;2066: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;2067: shape(type);
  LDA TYPE
  JSR SHAPE
;2068: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_0184
  LDA MBREND
  CLC
  ADC #$01
  JMP X_0184
F_0184
  LDA #$00
X_0184
  STA MBREND
;2069: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_0185
  LDA MBREND
  BNE F_0185
  JSR BIGSTC
F_0185
;2070: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;2071: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;2072: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_0186
  JSR BIGSTC
F_0186
;2073: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2074: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;2075: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;2076: }
  RTS
;2079: void bigstc() {
BIGSTC
;2080: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;2081: }
  RTS
;2085: void path() {
PATH
;2086: needvr();
  JSR NEEDVR
;2087: setvar(0);
  LDA #$00
  JSR SETVAR
;2088: while (opkind = #RECORD and accept('.')) {
C_0187
  LDA OPKIND
  CMP #$05
  BNE F_0187
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_0187
F_0187
  JMP X_0187
T_0187
;2089: anynam();
  JSR ANYNAM
;2090: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;2091: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;2092: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;2093: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_0188
  JSR FAILN
  DC "the struct has no member ~",$00
F_0188
;2094: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;2095: opkind = kind;
  LDA KIND
  STA OPKIND
;2096: }
  JMP C_0187
X_0187
;2097: }
  RTS
;2100: char unsizd() {
UNSIZD
;2101: if (flags() & #FILLED) return 0;
  JSR FLAGS
  AND #$04
  BEQ F_0189
  LDA #$00
  RTS
F_0189
;2102: return flags() & #TEXTS;
  JSR FLAGS
  AND #$08
  RTS
;2103: }
;2106: char sizeof() {
SIZEOF
;2107: nxtnam();
  JSR NXTNAM
;2108: path();
  JSR PATH
;2109: if (unsizd()) { failn(); inline "the size of ~ is not declared"; }
  JSR UNSIZD
  ORA #$00
  BEQ F_018A
  JSR FAILN
  DC "the size of ~ is not declared",$00
F_018A
;2110: if (valof() + 1) return;
  JSR VALOF
  CLC
  ADC #$01
  BEQ F_018B
  RTS
F_018B
;2111: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;2112: }
  RTS
;2115: char idxof() {
IDXOF
;2116: nxtnam();
  JSR NXTNAM
;2117: path();
  JSR PATH
;2118: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_018C
  LDA SYMHI
  CMP OPHI
  BNE F_018C
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_018C
;2119: return opval;
  LDA OPVAL
  RTS
;2120: }
;2123: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $EE ;  DS 1
;2126: const char infixs = "+-&|!^";
;2127: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;2130: char infix() {
INFIX
;2131: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_018D
  LDA INFIXS,X
  BNE T_018D
  JMP X_018D
C_018D
  INX
  JMP L_018D
T_018D
;2132: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_018E
  LDA INFIXO,X
  RTS
F_018E
;2133: }
  JMP C_018D
X_018D
;2134: return 0;
  LDA #$00
  RTS
;2135: }
;2138: void onterm() {
ONTERM
;2139: push A;
  PHA
;2140: advanc();
  JSR ADVANC
;2141: term();
  JSR TERM
;2142: pop i;
  PLA
  STA I
;2143: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_018F
  CLC
  ADC #$23
  JSR EMIT
F_018F
;2144: apply(i);
  LDA I
  JSR APPLY
;2145: }
  RTS
;2148: void expr() {
EXPR
;2149: live = 0;
  LDA #$00
  STA LIVE
;2150: first();
  JSR FIRST
;2151: load();
  JSR LOAD
;2152: goto rest;
  JMP REST
;2153: }
;2156: void first() {
FIRST
;2157: nowide();
  JSR NOWIDE
;2158: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0190
  LDA #$00
  JSR SETLIT
  JMP X_0190
F_0190
  JSR FACTOR
X_0190
;2159: goto narrow;
  JMP NARROW
;2160: }
;2163: void anyfst() {
ANYFST
;2164: live = 0;
  LDA #$00
  STA LIVE
;2165: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0191
  LDA #$00
  JSR SETLIT
  JMP X_0191
F_0191
  JSR FACTOR
X_0191
;2166: }
  RTS
;2169: void load() {
LOAD
;2170: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_0192
;2171: call();
  JSR CALL
;2172: goto asbyte;
  JMP ASBYTE
;2173: }
F_0192
;2174: nz = 1;
  LDA #$01
  STA NZ
;2175: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_0193
  LDA #$1B
  JSR APPLY
  JMP X_0193
F_0193
;2176: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_0194
  LDA #$00
  STA NZ
  JMP X_0193
F_0194
;2177: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_0193
;2178: }
  RTS
;2181: void rest() {
REST
;2182: while (infix()) {
C_0195
  JSR INFIX
  ORA #$00
  BNE T_0195
  JMP X_0195
T_0195
;2183: onterm(A);
  JSR ONTERM
;2184: nz = 1;
  LDA #$01
  STA NZ
;2185: }
  JMP C_0195
X_0195
;2186: }
  RTS
;2189: char anyval() {
ANYVAL
;2190: anyfst();
  JSR ANYFST
;2191: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_0196
  RTS
F_0196
;2192: load();
  JSR LOAD
;2193: rest();
  JSR REST
;2194: return 0;
  LDA #$00
  RTS
;2195: }
;2201: zeropage char reg;   // the register that is being loaded or stored
REG  EQU $EF ;  DS 1
;2203: #define EARLY 117   // the place in stowed of an argument that waits
EARLY  EQU $75
;2206: void call() {
CALL
;2207: needfn();
  JSR NEEDFN
;2208: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;2209: push wanted;
  LDA WANTED
  PHA
;2210: wanted = valof();
  JSR VALOF
  STA WANTED
;2211: save();
  JSR SAVE
;2212: advanc();
  JSR ADVANC
;2213: passed = (token = ')') ? noargs() : args();
  LDA TOKEN
  CMP #$29
  BNE F_0197
  JSR NOARGS
  JMP X_0197
F_0197
  JSR ARGS
X_0197
  STA PASSED
;2214: recall();
  JSR RECALL
;2215: if (wanted:-) fits(passed); else misfit(passed ^ #INALL & #INALL);
  LDA WANTED
  BPL F_0198
  LDA PASSED
  JSR FITS
  JMP X_0198
F_0198
  LDA PASSED
  EOR #$07
  AND #$07
  JSR MISFIT
X_0198
;2216: pop wanted;
  PLA
  STA WANTED
;2217: expect(')');
  LDA #$29
  JSR EXPECT
;2218: guard();
  JSR GUARD
;2219: level--;
  DEC LEVEL
;2220: nz = 0;
  LDA #$00
  STA NZ
;2221: stale = A;
  STA STALE
;2222: }
  RTS
;2226: char noargs() {
NOARGS
;2227: handed();
  JSR HANDED
;2228: if (stale = #INTACT or regs & #INALL) return #INALL | #MORE;
  LDA STALE
  CMP #$01
  BEQ T_0199
  LDA REGS
  AND #$07
  BEQ F_0199
T_0199
  LDA #$07
  ORA #$10
  RTS
F_0199
;2229: return 0;
  LDA #$00
  RTS
;2230: }
;2233: char gap() {
GAP
;2234: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_019A
  JSR DIGIT
  CMP #$24
  BNE F_019A
  LDA #$2A
  JSR ACCEPT
  RTS
F_019A
;2235: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;2236: }
;2240: char args() {
ARGS
;2241: stale = 0;
  LDA #$00
  STA STALE
;2242: if (gap()) setreg(#KA); else anyfst();
  JSR GAP
  ORA #$00
  BEQ F_019B
  LDA #$01
  JSR SETREG
  JMP X_019B
F_019B
  JSR ANYFST
X_019B
;2243: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_019C
;2244: loadyx();
  JSR LOADYX
;2245: return #ADDRES;
  LDA #$0E
  RTS
;2246: }
F_019C
;2247: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_019D
;2248: call();
  JSR CALL
;2249: if (token = ')' or A = ';') goto handon;
  LDA TOKEN
  CMP #$29
  BEQ T_019E
  CMP #$3B
  BNE F_019E
T_019E
  JMP HANDON
F_019E
;2250: asbyte();
  JSR ASBYTE
;2251: } else if (token = ',' and !opidx and !isreg(#KA)) {
  JMP X_019D
F_019D
  LDA TOKEN
  CMP #$2C
  BNE F_019F
  LDA OPIDX
  BNE F_019F
  LDA #$01
  JSR ISREG
  ORA #$00
  BNE F_019F
;2252: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2253: waitng++;
  INC WAITNG
;2254: } else load();
  JMP X_019D
F_019F
  JSR LOAD
X_019D
;2255: rest();
  JSR REST
;2256: if (comma()) goto later;
  JSR COMMA
  ORA #$00
  BEQ F_01A0
  JMP LATER
F_01A0
;2257: if (opkind = #REGSTR or wanted & #TAKES <> #WIDENS) return #INA;
  LDA OPKIND
  CMP #$08
  BEQ T_01A1
  LDA WANTED
  AND #$1F
  CMP #$1E
  BEQ F_01A1
T_01A1
  LDA #$01
  RTS
F_01A1
;2258: emit(#OTAX);
  LDA #$15
  JSR EMIT
;2259: goto widen;
  JMP WIDEN
;2260: }
;2263: char later() {
LATER
;2264: if (gap()) setreg(#KY); else argfac();
  JSR GAP
  ORA #$00
  BEQ F_01A2
  LDA #$03
  JSR SETREG
  JMP X_01A2
F_01A2
  JSR ARGFAC
X_01A2
;2265: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01A3
;2266: loada();
  JSR LOADA
;2267: loadyx();
  JSR LOADYX
;2268: return #INA | #ADDRES;
  LDA #$01
  ORA #$0E
  RTS
;2269: }
F_01A3
;2270: if (!isreg(#KY)) {
  LDA #$03
  JSR ISREG
  ORA #$00
  BNE F_01A4
;2271: if (opidx = #KA and waitng) {
  LDA OPIDX
  CMP #$01
  BNE F_01A5
  LDA WAITNG
  BEQ F_01A5
;2272: stash(#KA);
  LDA #$01
  JSR STASH
;2273: byname();
  JSR BYNAME
;2274: }
F_01A5
;2275: if (token <> ',' and opkind < #INTEGR and wanted & #TAKES = #TAKES) {
  LDA TOKEN
  CMP #$2C
  BEQ F_01A6
  LDA OPKIND
  CMP #$03
  BCS F_01A6
  LDA WANTED
  AND #$1F
  CMP #$1F
  BNE F_01A6
;2276: loada();
  JSR LOADA
;2277: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2278: goto widen;
  JMP WIDEN
;2279: }
F_01A6
;2280: asterm();
  JSR ASTERM
;2281: }
F_01A4
;2282: stow();
  JSR STOW
;2283: if (comma()) goto third;
  JSR COMMA
  ORA #$00
  BEQ F_01A7
  JMP THIRD
F_01A7
;2284: loada();
  JSR LOADA
;2285: loady();
  JSR LOADY
;2286: return #INA | #INY;
  LDA #$01
  ORA #$02
  RTS
;2287: }
;2290: char third() {
THIRD
;2291: nowide();
  JSR NOWIDE
;2292: push opidx;
  LDA OPIDX
  PHA
;2293: argfac();
  JSR ARGFAC
;2294: pop i;
  PLA
  STA I
;2295: if (!isreg(#KX) or i = #TNAME or A = #KA) asterm();
  LDA #$02
  JSR ISREG
  ORA #$00
  BEQ T_01A8
  LDA I
  CMP #$61
  BEQ T_01A8
  CMP #$01
  BNE F_01A8
T_01A8
  JSR ASTERM
F_01A8
;2296: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_01A9
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_01A9
;2297: loada();
  JSR LOADA
;2298: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2299: loady();
  JSR LOADY
;2300: fetch(#EARLY);
  LDA #$75
  JSR FETCH
;2301: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2302: return #INALL;
  LDA #$07
  RTS
;2303: }
;2306: void argfac() {
ARGFAC
;2307: live = 1;
  LDA #$01
  STA LIVE
;2308: factor();
  JSR FACTOR
;2309: if (opkind = #REGSTR) i = opval; else i = (opidx = #KA) ? #KA : 0;
  LDA OPKIND
  CMP #$08
  BNE F_01AA
  LDA OPVAL
  STA I
  JMP X_01AA
F_01AA
  LDA OPIDX
  CMP #$01
  BNE F_01AB
  LDA #$01
  JMP X_01AB
F_01AB
  LDA #$00
X_01AB
  STA I
X_01AA
;2310: if (!losts[i] & stale) return;
  LDX I
  LDA LOSTS,X
  AND STALE
  BNE F_01AC
  RTS
F_01AC
;2311: rname(i);
  LDA I
  JSR RNAME
;2312: warn(#AFTER); inline "an earlier argument has overwritten ~";
  LDA #$02
  JSR WARN
  DC "an earlier argument has overwrit"
  DC "ten ~",$00
;2313: }
  RTS
;2316: void loada() {
LOADA
;2317: if (!waitng) return;
  LDA WAITNG
  BNE F_01AD
  RTS
F_01AD
;2318: waitng--;
  DEC WAITNG
;2319: stow();
  JSR STOW
;2320: fetch(#EARLY);
  LDA #$75
  JSR FETCH
;2321: load();
  JSR LOAD
;2322: goto unstow;
  JMP UNSTOW
;2323: }
;2326: void loady() {
LOADY
;2327: unstow();
  JSR UNSTOW
;2328: loadin(#KY);
  LDA #$03
  JSR LOADIN
;2329: }
  RTS
;2333: void loadin(reg) {
LOADIN
  STA REG
;2334: if (opkind = #REGSTR) return;
  LDA OPKIND
  CMP #$08
  BNE F_01AE
  RTS
F_01AE
;2335: if (opidx and reg = #KX or byy()) {
  LDA OPIDX
  BEQ F_01AF
  LDA REG
  CMP #$02
  BEQ T_01AF
  JSR BYY
  ORA #$00
  BEQ F_01AF
T_01AF
;2336: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2337: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2338: emit(reg - #KX + #OTAX);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;2339: resta();
  JSR RESTA
;2340: } else apply(reg - #KX + #OLDX);
  JMP X_01AF
F_01AF
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR APPLY
X_01AF
;2341: }
  RTS
;2344: void loadyx() {
LOADYX
;2345: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;2346: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;2347: }
  RTS
;2350: char widen() {
WIDEN
;2351: setlit(0);
  LDA #$00
  JSR SETLIT
;2352: apply(#OLDY);
  LDA #$18
  JSR APPLY
;2353: return wanted & #TAKES;
  LDA WANTED
  AND #$1F
  RTS
;2354: }
;2359: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $F0 ;  DS 1
;2360: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $F1 ;  DS 1
;2361: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $F2 ;  DS 1
;2362: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $F3 ;  DS 1
;2363: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $F4 ;  DS 1
;2366: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;2367: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;2372: void cond(away) {
COND
  STA AWAY
;2373: joins = 0;
  LDA #$00
  STA JOINS
;2374: test();
  JSR TEST
;2375: while (token = #KAND or A = #KOR) {
C_01B0
  LDA TOKEN
  CMP #$04
  BEQ T_01B0
  CMP #$05
  BEQ T_01B0
  JMP X_01B0
T_01B0
;2376: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_01B1
  LDA #$54
  JMP X_01B1
F_01B1
  LDA #$46
X_01B1
  STA WAY
;2377: decide(way);
  LDA WAY
  JSR DECIDE
;2378: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_01B2
  LDA WAY
  STA JOINS
F_01B2
;2379: advanc();
  JSR ADVANC
;2380: test();
  JSR TEST
;2381: }
  JMP C_01B0
X_01B0
;2382: decide(away);
  LDA AWAY
  JSR DECIDE
;2383: if (joins) define(joins);
  LDA JOINS
  BEQ F_01B3
  LDA JOINS
  JSR DEFINE
F_01B3
;2384: }
  RTS
;2387: void test() {
TEST
;2388: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;2389: expr();
  JSR EXPR
;2390: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_01B4
  LDA COMPAR,X
  BNE T_01B4
  JMP X_01B4
C_01B4
  INX
  JMP L_01B4
T_01B4
;2391: if (A = token) {
  CMP TOKEN
  BNE F_01B5
;2392: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;2393: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;2394: return;
  RTS
;2395: }
F_01B5
;2396: }
  JMP C_01B4
X_01B4
;2397: if (!nz) {
  LDA NZ
  BNE F_01B6
;2398: setlit(0);
  LDA #$00
  JSR SETLIT
;2399: apply(#OORA);
  LDA #$1F
  JSR APPLY
;2400: }
F_01B6
;2401: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01B7
  LDA #$01
  STA TRUTH
  JMP X_01B7
F_01B7
;2402: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01B8
  LDA #$04
  STA TRUTH
  JMP X_01B7
F_01B8
;2403: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01B9
  LDA #$05
  STA TRUTH
  JMP X_01B7
F_01B9
;2404: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_01B7
;2405: }
  RTS
;2408: void decide(way) {
DECIDE
  STA WAY
;2409: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01BA
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01BA
;2410: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;2411: case #ATMOST:
  CMP #$06
  BEQ T_01BC
  JMP F_01BC
T_01BC
;2412: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;2413: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01BB
F_01BC
;2414: case #ABOVE:
  CMP #$07
  BEQ T_01BD
  JMP F_01BD
T_01BD
;2415: fresh();
  JSR FRESH
;2416: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;2417: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;2418: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_01BB
F_01BD
;2419: default:
;2420: branch(A, way);
  LDY WAY
  JSR BRANCH
;2421: }
X_01BB
;2422: }
  RTS
;2425: zeropage char post;     // the post-operator, from 0: ++ -- << >>
POST  EQU $F5 ;  DS 1
;2426: char onhigh;            // the instruction for an int's high byte
;2427: zeropage char postat;   // a place in postby
POSTAT  EQU $F6 ;  DS 1
;2430: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;2433: void postop() {
POSTOP
;2434: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;2435: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_01BE
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_01BE
;2436: }
  RTS
;2439: void modify() {
MODIFY
;2440: postop();
  JSR POSTOP
;2441: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;2442: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_01BF
  JSR BYY
  ORA #$00
  BEQ F_01BF
T_01BF
  JSR VIAA
  JMP X_01BF
F_01BF
;2443: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01C0
  JSR MODINT
  JMP X_01BF
F_01C0
;2444: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01BF
;2445: advanc();
  JSR ADVANC
;2446: }
  RTS
;2449: void modint() {
MODINT
;2450: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;2451: case #OINC:
  CMP #$08
  BEQ T_01C2
  JMP F_01C2
T_01C2
;2452: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;2453: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01C1
F_01C2
;2454: case #ODEC:
  CMP #$09
  BEQ T_01C3
  JMP F_01C3
T_01C3
;2455: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2456: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2457: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_01C1
F_01C3
;2458: case #OASL:
  CMP #$0A
  BEQ T_01C4
  JMP F_01C4
T_01C4
;2459: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;2460: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_01C1
F_01C4
;2461: default:
;2462: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2463: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2464: }
X_01C1
;2465: }
  RTS
;2468: void carry(onhigh) {
CARRY
  STA ONHIGH
;2469: fresh();
  JSR FRESH
;2470: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2471: half(onhigh, '>');
  LDA ONHIGH
  LDY #$3E
  JSR HALF
;2472: define('E');
  LDA #$45
  JSR DEFINE
;2473: }
  RTS
;2476: void viaa() {
VIAA
;2477: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2478: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_01C5
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01C5
  INC OPVAL
F_01C5
;2479: inbyte(0);
  LDA #$00
  JSR INBYTE
;2480: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01C6
;2481: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01C7
  DEC OPVAL
  JMP X_01C7
F_01C7
  INC OPVAL
X_01C7
;2482: inbyte(4);
  LDA #$04
  JSR INBYTE
;2483: }
F_01C6
;2484: resta();
  JSR RESTA
;2485: }
  RTS
;2488: void inbyte(postat) {
INBYTE
  STA POSTAT
;2489: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2490: if (!postat and post < 2) emit(#OCLC);
  LDA POSTAT
  BNE F_01C8
  LDA POST
  CMP #$02
  BCS F_01C8
  LDA #$23
  JSR EMIT
F_01C8
;2491: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2492: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_01C9
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01C9
F_01C9
;2493: else {
;2494: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2495: out('#');
  LDA #$23
  JSR OUT
;2496: hexlin(postby[postat], 0);
  LDX POSTAT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2497: }
X_01C9
;2498: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2499: }
  RTS
;2502: zeropage char slot;   // counts the targets of a plural assignment
SLOT  EQU $F7 ;  DS 1
;2505: void assign() {
ASSIGN
;2506: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01CA
  JMP TOREG
F_01CA
;2507: dest();
  JSR DEST
;2508: goto tovar;
  JMP TOVAR
;2509: }
;2512: void toreg() {
TOREG
;2513: reg = token;
  LDA TOKEN
  STA REG
;2514: advanc();
  JSR ADVANC
;2515: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01CB
;2516: push reg;
  LDA REG
  PHA
;2517: value();
  JSR VALUE
;2518: pop reg;
  PLA
  STA REG
;2519: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_01CC
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_01CC
;2520: given(reg);
  LDA REG
  JSR GIVEN
;2521: return;
  RTS
;2522: }
F_01CB
;2523: postop();
  JSR POSTOP
;2524: isread(reg);
  LDA REG
  JSR ISREAD
;2525: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01CD
  LDA POST
  CMP #$02
  BCC F_01CD
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01CD
F_01CD
;2526: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01CE
  LDA POST
  CMP #$02
  BCS F_01CE
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01CD
F_01CE
;2527: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01CF
  LDA POST
  CMP #$02
  BCS F_01CF
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01CD
F_01CF
;2528: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01CD
;2529: goto advanc;
  JMP ADVANC
;2530: }
;2533: void tovar() {
TOVAR
;2534: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01D0
  JMP TOINT
F_01D0
;2535: narrow();
  JSR NARROW
;2536: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01D1
;2537: hold();
  JSR HOLD
;2538: stow();
  JSR STOW
;2539: value();
  JSR VALUE
;2540: unstow();
  JSR UNSTOW
;2541: store();
  JSR STORE
;2542: } else if (token = ';') {
  JMP X_01D1
F_01D1
  LDA TOKEN
  CMP #$3B
  BNE F_01D2
;2543: handed();
  JSR HANDED
;2544: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2545: } else if (token = ',') plural();
  JMP X_01D1
F_01D2
  LDA TOKEN
  CMP #$2C
  BNE F_01D3
  JSR PLURAL
  JMP X_01D1
F_01D3
;2546: else modify();
  JSR MODIFY
X_01D1
;2547: }
  RTS
;2550: void value() {
VALUE
;2551: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_01D4
  JMP EXPR
F_01D4
;2552: save();   // before the paths part
  JSR SAVE
;2553: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2554: cond('F');
  LDA #$46
  JSR COND
;2555: expect(')');
  LDA #$29
  JSR EXPECT
;2556: expect('?');
  LDA #$3F
  JSR EXPECT
;2557: expr();
  JSR EXPR
;2558: expect(':');
  LDA #$3A
  JSR EXPECT
;2559: orelse();
  JSR ORELSE
;2560: expr();
  JSR EXPR
;2561: goto endlab;
  JMP ENDLAB
;2562: }
;2565: void toint() {
TOINT
;2566: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_01D5
  JMP MODIFY
F_01D5
;2567: stow();
  JSR STOW
;2568: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01D6
;2569: wide();
  JSR WIDE
;2570: loadyx();
  JSR LOADYX
;2571: } else {
  JMP X_01D6
F_01D6
;2572: getnam();
  JSR GETNAM
;2573: if (token = '(') {
  LDA TOKEN
  CMP #$28
  BNE F_01D7
;2574: call();
  JSR CALL
;2575: asint();
  JSR ASINT
;2576: } else {
  JMP X_01D7
F_01D7
;2577: widevr();
  JSR WIDEVR
;2578: loadyx();
  JSR LOADYX
;2579: }
X_01D7
;2580: }
X_01D6
;2581: unstow();
  JSR UNSTOW
;2582: goto storyx;
  JMP STORYX
;2583: }
;2586: void storyx() {
STORYX
;2587: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2588: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2589: }
  RTS
;2592: void plural() {
PLURAL
;2593: slot = 0;
  LDA #$00
  STA SLOT
;2594: do {
T_01D8
;2595: hold();
  JSR HOLD
;2596: save();
  JSR SAVE
;2597: unhold();
  JSR UNHOLD
;2598: stow();
  JSR STOW
;2599: if (slot = 2 or opkind = #INTEGR or !comma()) break;
  LDA SLOT
  CMP #$02
  BEQ T_01D9
  LDA OPKIND
  CMP #$03
  BEQ T_01D9
  JSR COMMA
  ORA #$00
  BNE F_01D9
T_01D9
  JMP X_01D8
F_01D9
;2600: getnam();
  JSR GETNAM
;2601: target();
  JSR TARGET
;2602: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01DA
  LDA OPKIND
  CMP #$03
  BEQ F_01DA
T_01DA
  JSR NARROW
F_01DA
;2603: slot++;
  INC SLOT
;2604: } while (slot < 3);
C_01D8
  LDA SLOT
  CMP #$03
  BCC T_01D8
X_01D8
;2605: expect('=');
  LDA #$3D
  JSR EXPECT
;2606: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01DB
  JMP NOCALL
F_01DB
;2607: getnam();
  JSR GETNAM
;2608: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01DC
  JMP NOCALL
F_01DC
;2609: call();
  JSR CALL
;2610: kept = 0;
  LDA #$00
  STA KEPT
;2611: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01DD
  LDA #$02
  JSR RESULT
F_01DD
;2612: result(#KY);
  LDA #$03
  JSR RESULT
;2613: unstow();
  JSR UNSTOW
;2614: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2615: }
  RTS
;2618: void nocall() {
NOCALL
;2619: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2620: }
  RTS
;2623: void result(reg) {
RESULT
  STA REG
;2624: unstow();
  JSR UNSTOW
;2625: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01DE
;2626: asint();
  JSR ASINT
;2627: storyx();
  JSR STORYX
;2628: } else if (!opidx) apply(reg - #KX + #OSTX);
  JMP X_01DE
F_01DE
  LDA OPIDX
  BNE F_01DF
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01DE
F_01DF
;2629: else {
;2630: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2631: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2632: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2633: resta();
  JSR RESTA
;2634: }
X_01DE
;2635: }
  RTS
;2640: void body() {
BODY
;2641: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01E0
  JMP STMT
F_01E0
;2642: stmts();
  JSR STMTS
;2643: expect('}');
  LDA #$7D
  JSR EXPECT
;2644: }
  RTS
;2647: void stmts() {
STMTS
;2648: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_01E1
  LDA TOKEN
  CMP #$7D
  BEQ F_01E1
  CMP #$00
  BEQ F_01E1
  CMP #$0C
  BEQ F_01E1
  CMP #$0D
  BNE T_01E1
F_01E1
  JMP X_01E1
T_01E1
  JSR STMT
  JMP C_01E1
X_01E1
;2649: }
  RTS
;2652: void ifst() {
IFST
;2653: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2654: arm();
  JSR ARM
;2655: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_01E2
;2656: define('F');
  LDA #$46
  JSR DEFINE
;2657: level--;
  DEC LEVEL
;2658: return;
  RTS
;2659: }
F_01E2
;2660: while (token = #KELSE) {
C_01E3
  LDA TOKEN
  CMP #$07
  BEQ T_01E3
  JMP X_01E3
T_01E3
;2661: orelse();
  JSR ORELSE
;2662: advanc();
  JSR ADVANC
;2663: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_01E4
;2664: body();
  JSR BODY
;2665: goto endlab;
  JMP ENDLAB
;2666: }
F_01E4
;2667: retest();
  JSR RETEST
;2668: arm();
  JSR ARM
;2669: }
  JMP C_01E3
X_01E3
;2670: define('F');
  LDA #$46
  JSR DEFINE
;2671: goto endlab;
  JMP ENDLAB
;2672: }
;2675: void arm() {
ARM
;2676: expect('(');
  LDA #$28
  JSR EXPECT
;2677: cond('F');
  LDA #$46
  JSR COND
;2678: expect(')');
  LDA #$29
  JSR EXPECT
;2679: goto body;
  JMP BODY
;2680: }
;2683: void stray() {
STRAY
;2684: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2685: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2686: jump('X');
  LDA #$58
  JSR JUMP
;2687: body();
  JSR BODY
;2688: goto endlab;
  JMP ENDLAB
;2689: }
;2692: void whilst() {
WHILST
;2693: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2694: define('C');
  LDA #$43
  JSR DEFINE
;2695: reads = 0;
  LDA #$00
  STA READS
;2696: expect('(');
  LDA #$28
  JSR EXPECT
;2697: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_01E5
;2698: cond('T');
  LDA #$54
  JSR COND
;2699: jump('X');
  LDA #$58
  JSR JUMP
;2700: define('T');
  LDA #$54
  JSR DEFINE
;2701: }
F_01E5
;2702: goto looped;
  JMP LOOPED
;2703: }
;2706: void forst() {
FORST
;2707: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2708: expect('(');
  LDA #$28
  JSR EXPECT
;2709: assign();
  JSR ASSIGN
;2710: semi();
  JSR SEMI
;2711: define('L');
  LDA #$4C
  JSR DEFINE
;2712: reads = 0;
  LDA #$00
  STA READS
;2713: cond('T');
  LDA #$54
  JSR COND
;2714: jump('X');
  LDA #$58
  JSR JUMP
;2715: semi();
  JSR SEMI
;2716: define('C');
  LDA #$43
  JSR DEFINE
;2717: assign();
  JSR ASSIGN
;2718: jump('L');
  LDA #$4C
  JSR JUMP
;2719: define('T');
  LDA #$54
  JSR DEFINE
;2720: goto looped;
  JMP LOOPED
;2721: }
;2724: void looped() {
LOOPED
;2725: expect(')');
  LDA #$29
  JSR EXPECT
;2726: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2727: body();
  JSR BODY
;2728: cycled();
  JSR CYCLED
;2729: jump('C');
  LDA #$43
  JSR JUMP
;2730: goto endlab;
  JMP ENDLAB
;2731: }
;2734: void dost() {
DOST
;2735: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2736: define('T');
  LDA #$54
  JSR DEFINE
;2737: body();
  JSR BODY
;2738: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01E6
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_01E6
;2739: define('C');
  LDA #$43
  JSR DEFINE
;2740: expect('(');
  LDA #$28
  JSR EXPECT
;2741: cond('T');
  LDA #$54
  JSR COND
;2742: expect(')');
  LDA #$29
  JSR EXPECT
;2743: semi();
  JSR SEMI
;2744: goto endlab;
  JMP ENDLAB
;2745: }
;2748: void selst() {
SELST
;2749: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2750: expect('(');
  LDA #$28
  JSR EXPECT
;2751: expr();
  JSR EXPR
;2752: expect(')');
  LDA #$29
  JSR EXPECT
;2753: expect('{');
  LDA #$7B
  JSR EXPECT
;2754: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01E7
  JSR FAIL
  DC "a select begins with a case",$00
F_01E7
;2755: while (accept(#KCASE)) {
C_01E8
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01E8
  JMP X_01E8
T_01E8
;2756: casest();
  JSR CASEST
;2757: nz = 0;
  LDA #$00
  STA NZ
;2758: }
  JMP C_01E8
X_01E8
;2759: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01E9
  JSR FAIL
  DC "a select ends with a default",$00
F_01E9
;2760: expect(':');
  LDA #$3A
  JSR EXPECT
;2761: stmts();
  JSR STMTS
;2762: expect('}');
  LDA #$7D
  JSR EXPECT
;2763: goto endlab;
  JMP ENDLAB
;2764: }
;2767: void casest() {
CASEST
;2768: retest();
  JSR RETEST
;2769: do {
T_01EA
;2770: term();
  JSR TERM
;2771: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01EB
  LDA OPHI
  ORA OPVAL
  BEQ F_01EB
T_01EB
  LDA #$22
  JSR APPLY
F_01EB
;2772: nz = 0;
  LDA #$00
  STA NZ
;2773: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2774: } while (comma());
C_01EA
  JSR COMMA
  ORA #$00
  BNE T_01EA
X_01EA
;2775: expect(':');
  LDA #$3A
  JSR EXPECT
;2776: jump('F');
  LDA #$46
  JSR JUMP
;2777: define('T');
  LDA #$54
  JSR DEFINE
;2778: stmts();
  JSR STMTS
;2779: goto orelse;
  JMP ORELSE
;2780: }
;2783: void orelse() {
ORELSE
;2784: jump('X');
  LDA #$58
  JSR JUMP
;2785: define('F');
  LDA #$46
  JSR DEFINE
;2786: }
  RTS
;2790: zeropage char opener;   // the declaration's first token
OPENER  EQU $F8 ;  DS 1
;2791: char locks;             // #LOCKED if it has const, else 0
;2792: zeropage char zpnext;   // the next free byte of page zero
ZPNEXT  EQU $F9 ;  DS 1
;2793: char zplast;            // the last to use
;2794: char zpfull;            // whether zpnext has gone past $FF
;2798: void decl() {
DECL
;2799: opener = token;
  LDA TOKEN
  STA OPENER
;2800: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01EC
  JSR ADVANC
F_01EC
;2801: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01ED
  LDA #$01
  JMP X_01ED
F_01ED
  LDA #$00
X_01ED
  STA LOCKS
;2802: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01EE
  JSR ADVANC
  JMP X_01EE
F_01EE
;2803: else {
;2804: gettyp();
  JSR GETTYP
;2805: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01EF
  LDA TOKEN
  CMP #$7B
  BNE F_01EF
  JMP DEFSTC
F_01EF
;2806: oftag();
  JSR OFTAG
;2807: }
X_01EE
;2808: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01F0
;2809: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01F1
  LDA OPENER
  CMP #$1B
  BCS F_01F1
  JMP FUNCT
F_01F1
;2810: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01F2
  JSR FAILN
  DC "only a function can be void",$00
F_01F2
;2811: vardef();
  JSR VARDEF
;2812: }
F_01F0
;2813: while (comma()) if (newnam()) vardef();
C_01F3
  JSR COMMA
  ORA #$00
  BNE T_01F3
  JMP X_01F3
T_01F3
  JSR NEWNAM
  ORA #$00
  BEQ F_01F4
  JSR VARDEF
F_01F4
  JMP C_01F3
X_01F3
;2814: semi();
  JSR SEMI
;2815: }
  RTS
;2820: char newnam() {
NEWNAM
;2821: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01F5
;2822: anynam();
  JSR ANYNAM
;2823: if (token <> ',' and A <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01F6
  CMP #$3B
  BEQ F_01F6
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01F6
;2824: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2825: return 0;
  LDA #$00
  RTS
;2826: }
F_01F5
;2827: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01F7
  LDA WORDLN
  CMP #$07
  BCC F_01F7
;2828: loose('N');
  LDA #$4E
  JSR LOOSE
;2829: X = 5;
  LDA #$05
  TAX
;2830: do {
T_01F8
;2831: word[X] = label[X];
  LDA LABEL,X
  STA WORD,X
;2832: X--;
  DEX
;2833: } while (X:+);
C_01F8
  TXA
  BPL T_01F8
X_01F8
;2834: wordln = 6;
  LDA #$06
  STA WORDLN
;2835: }
F_01F7
;2836: getnam();
  JSR GETNAM
;2837: return 1;
  LDA #$01
  RTS
;2838: }
;2841: void vardef() {
VARDEF
;2842: declar();
  JSR DECLAR
;2843: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2844: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01F9
  LDA #$00
  JSR RETYPE
F_01F9
;2845: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01FA
  LDA OPENER
  CMP #$1E
  BNE F_01FA
T_01FA
;2846: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01FB
  LDA #$02
  JSR SHAPE
  JMP X_01FB
F_01FB
  LDA TYPE
  JSR SHAPE
X_01FB
;2847: } else {
  JMP X_01FA
F_01FA
;2848: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2849: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01FC
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01FC
;2850: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01FD
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01FD
;2851: shape(type);
  LDA TYPE
  JSR SHAPE
;2852: }
X_01FA
;2853: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01FE
  JSR LOCATN
  JMP X_01FE
F_01FE
;2854: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01FF
  JSR INITL
  JMP X_01FE
F_01FF
;2855: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_0200
  LDA HEADER
  BNE F_0200
  JSR ZPAGE
F_0200
X_01FE
;2856: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2857: if (nkind <> #INTEGR) return;
  LDA NKIND
  CMP #$03
  BEQ F_0201
  RTS
F_0201
;2858: outs(";#int ");
  LDY #>S_0202
  LDX #<S_0202
  JSR OUTS
;2859: putsym();
  JSR PUTSYM
;2860: outeol();
  JSR OUTEOL
;2861: }
  RTS
;2864: void locatn() {
LOCATN
;2865: expect('=');
  LDA #$3D
  JSR EXPECT
;2866: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0203
;2867: getnam();
  JSR GETNAM
;2868: path();
  JSR PATH
;2869: putequ();
  JSR PUTEQU
;2870: putopd();
  JSR PUTOPD
;2871: outeol();
  JSR OUTEOL
;2872: } else {
  JMP X_0203
F_0203
;2873: getadr();
  JSR GETADR
;2874: putequ();
  JSR PUTEQU
;2875: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2876: if (nkind = #EITHER or nflags & #TEXTS) i = $FF; else i = nvalue;
  LDA NKIND
  CMP #$02
  BEQ T_0204
  LDA NFLAGS
  AND #$08
  BEQ F_0204
T_0204
  LDA #$FF
  STA I
  JMP X_0204
F_0204
  LDA NVALUE
  STA I
X_0204
;2877: if (oplo + 1 < 2 and opval + i < opval) nflags = nflags | #WRAPS;
  LDA OPLO
  CLC
  ADC #$01
  CMP #$02
  BCS F_0205
  LDA OPVAL
  CLC
  ADC I
  CMP OPVAL
  BCS F_0205
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_0205
;2878: }
X_0203
;2879: }
  RTS
;2882: void zpage() {
ZPAGE
;2883: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_0206
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_0206
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_0206
T_0206
;2884: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2885: }
F_0206
;2886: putequ();
  JSR PUTEQU
;2887: allot(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR ALLOT
;2888: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2889: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_0207
  INC ZPFULL
F_0207
;2890: }
  RTS
;2893: void initl() {
INITL
;2894: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_0208
  LDA NFLAGS
  AND #$02
  BNE F_0208
T_0208
;2895: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2896: }
F_0208
;2897: advanc();
  JSR ADVANC
;2898: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_0209
;2899: double();
  JSR DOUBLE
;2900: nvalue = 0;
  LDA #$00
  STA NVALUE
;2901: append(opval);
  LDA OPVAL
  JSR APPEND
;2902: append(oplo);
  LDA OPLO
  JSR APPEND
;2903: return;
  RTS
;2904: }
F_0209
;2905: if (token = #TSTRNG or A = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_020A
  CMP #$7B
  BNE F_020A
T_020A
  LDA #$04
  STA NKIND
F_020A
;2906: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_020B
  JMP ITEM
F_020B
;2907: do item(); while (comma());
T_020C
  JSR ITEM
C_020C
  JSR COMMA
  ORA #$00
  BNE T_020C
X_020C
;2908: expect('}');
  LDA #$7D
  JSR EXPECT
;2909: }
  RTS
;2912: void item() {
ITEM
;2913: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_020D
;2914: addtxt();
  JSR ADDTXT
;2915: advanc();
  JSR ADVANC
;2916: } else append(litral());
  JMP X_020D
F_020D
  JSR LITRAL
  JSR APPEND
X_020D
;2917: }
  RTS
;2921: char ismask;           // 1 in a bitmask, and 0 in an enum
;2922: zeropage char count;   // the value of its next constant
COUNT  EQU $FA ;  DS 1
;2925: void enumst() {
ENUMST
;2926: ismask = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA ISMASK
;2927: count = A;
  STA COUNT
;2928: advanc();
  JSR ADVANC
;2929: expect('{');
  LDA #$7B
  JSR EXPECT
;2930: while () {
C_020E
;2931: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_020F
;2932: getnam();
  JSR GETNAM
;2933: declar();
  JSR DECLAR
;2934: defcon(count);
  LDA COUNT
  JSR DEFCON
;2935: }
F_020F
;2936: if (!comma()) break;
  JSR COMMA
  ORA #$00
  BNE F_0210
  JMP X_020E
F_0210
;2937: if (ismask) {
  LDA ISMASK
  BEQ F_0211
;2938: count<<;
  ASL COUNT
;2939: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_0212
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_0212
;2940: } else {
  JMP X_0211
F_0211
;2941: count++;
  INC COUNT
;2942: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_0213
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_0213
;2943: }
X_0211
;2944: }
  JMP C_020E
X_020E
;2945: expect('}');
  LDA #$7D
  JSR EXPECT
;2946: semi();
  JSR SEMI
;2947: }
  RTS
;2950: void defdir() {
DEFDIR
;2951: nxtnam();
  JSR NXTNAM
;2952: declar();
  JSR DECLAR
;2953: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;2954: }
  RTS
;2957: void defcon(nvalue) {
DEFCON
  STA NVALUE
;2958: settle(#KONST);
  LDA #$06
  JSR SETTLE
;2959: if (header) return;
  LDA HEADER
  BEQ F_0214
  RTS
F_0214
;2960: putequ();
  JSR PUTEQU
;2961: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2962: }
  RTS
;2965: zeropage char parno;   // the parameter in hand
PARNO  EQU $FB ;  DS 1
;2968: const char parops = {#OSTA, #OSTY, #OSTX};
;2971: const char gives = {#NOINT, 0, #NOBYTE};
;2976: void funct() {
FUNCT
;2977: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_0215
  LDA SYMHI
  BNE F_0215
T_0215
  JSR NEEDFN
F_0215
;2978: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;2979: Y = opener - #KCHAR;
  LDA OPENER
  SEC
  SBC #$18
  TAY
;2980: wanted = gives[Y];
  LDA GIVES,Y
  STA WANTED
;2981: Y = pos + 2;
  LDA POS
  CLC
  ADC #$02
  TAY
;2982: if (line[Y] = ':' and ch = '/') signat(); else wanted = wanted | #MORE;
  LDA LINE,Y
  CMP #$3A
  BNE F_0216
  LDA CH
  CMP #$2F
  BNE F_0216
  JSR SIGNAT
  JMP X_0216
F_0216
  LDA WANTED
  ORA #$10
  STA WANTED
X_0216
;2983: advanc();
  JSR ADVANC
;2984: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;2985: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_0217
  JSR PARAMS
F_0217
;2986: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;2987: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;2988: expect(')');
  LDA #$29
  JSR EXPECT
;2989: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_0218
;2990: if (header or wanted & #TAKES <> #MORE) signit();
  LDA HEADER
  BNE T_0219
  LDA WANTED
  AND #$1F
  CMP #$10
  BEQ F_0219
T_0219
  JSR SIGNIT
F_0219
;2991: semi();
  JSR SEMI
;2992: return;
  RTS
;2993: }
F_0218
;2994: nohead();
  JSR NOHEAD
;2995: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_021A
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_021A
;2996: locate();
  JSR LOCATE
;2997: signit();
  JSR SIGNIT
;2998: flag(#TIDY);
  LDA #$01
  JSR FLAG
;2999: stale = (valof() & #TAKES) ? #INTACT : 0;
  JSR VALOF
  AND #$1F
  BEQ F_021B
  LDA #$01
  JMP X_021B
F_021B
  LDA #$00
X_021B
  STA STALE
;3000: fnclo = symlo;
  LDA SYMLO
  STA FNCLO
;3001: fnchi = symhi;
  LDA SYMHI
  STA FNCHI
;3002: pushed = 0; peeks = A;
  LDA #$00
  STA PUSHED
  STA PEEKS
;3003: parno = 0;
  LDA #$00
  STA PARNO
;3004: do {
T_021C
;3005: setlit(parval[parno]);
  LDX PARNO
  LDA PARVAL,X
  JSR SETLIT
;3006: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;3007: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;3008: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_021D
  LDA PAROPS,X
  JSR APPLY
F_021D
;3009: parno++;
  INC PARNO
;3010: } while (parno < 3);
C_021C
  LDA PARNO
  CMP #$03
  BCC T_021C
X_021C
;3011: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;3012: body();
  JSR BODY
;3013: level--;
  DEC LEVEL
;3014: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_021E
  LDA #$29
  JSR EMIT
F_021E
;3015: infunc();
  JSR INFUNC
;3016: fnchi = 0;
  LDA #$00
  STA FNCHI
;3017: if (valof() & #INALL) peeks>>;
  JSR VALOF
  AND #$07
  BEQ F_021F
  LSR PEEKS
F_021F
;3018: if (!peeks and valof() & #PAIR = 0) sign(valof() | #MORE ^ #MORE);
  LDA PEEKS
  BNE F_0220
  JSR VALOF
  AND #$08
  CMP #$00
  BNE F_0220
  JSR VALOF
  ORA #$10
  EOR #$10
  JSR SIGN
F_0220
;3019: }
  RTS
;3022: char infunc() {
INFUNC
;3023: symlo = fnclo;
  LDA FNCLO
  STA SYMLO
;3024: symhi = fnchi;
  LDA FNCHI
  STA SYMHI
;3025: }
  RTS
;3029: void yields() {
YIELDS
;3030: wanted = #MORE;
  LDA #$10
  STA WANTED
;3031: if (infunc()) {
  JSR INFUNC
  ORA #$00
  BEQ F_0221
;3032: if (valof() & #NOBYTE) wanted = #WIDENS;
  JSR VALOF
  AND #$20
  BEQ F_0222
  LDA #$1E
  STA WANTED
  JMP X_0222
F_0222
;3033: else if (valof() & #NOINT) wanted = #INA | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_0223
  LDA #$01
  ORA #$10
  STA WANTED
F_0223
X_0222
;3034: }
F_0221
;3035: passed = args();
  JSR ARGS
  STA PASSED
;3036: if (!infunc()) return;
  JSR INFUNC
  ORA #$00
  BNE F_0224
  RTS
F_0224
;3037: if (passed & #INALL = #INALL) sign(valof() & #ANYRES);
  LDA PASSED
  AND #$07
  CMP #$07
  BNE F_0225
  JSR VALOF
  AND #$9F
  JSR SIGN
F_0225
;3038: fits(passed);
  LDA PASSED
  JSR FITS
;3039: }
  RTS
;3043: void params() {
PARAMS
;3044: parno = 0;
  LDA #$00
  STA PARNO
;3045: do {
T_0226
;3046: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0227
;3047: getnam();
  JSR GETNAM
;3048: needvr();
  JSR NEEDVR
;3049: setvar(0);
  LDA #$00
  JSR SETVAR
;3050: if (opkind <> #INTEGR or parno = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_0228
  LDA PARNO
  CMP #$02
  BNE F_0228
T_0228
  JSR NARROW
F_0228
;3051: needrw();
  JSR NEEDRW
;3052: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0229
;3053: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;3054: parno = 2;
  LDA #$02
  STA PARNO
;3055: wanted = wanted | #WIDENS;
  LDA WANTED
  ORA #$1E
  STA WANTED
;3056: }
F_0229
;3057: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;3058: }
F_0227
;3059: parno++;
  INC PARNO
;3060: } while (parno < 3 and comma());
C_0226
  LDA PARNO
  CMP #$03
  BCS F_0226
  JSR COMMA
  ORA #$00
  BNE T_0226
F_0226
X_0226
;3061: }
  RTS
;3064: void param() {
PARAM
;3065: parval[Y] = A;
  STA PARVAL,Y
;3066: wanted = wanted | bitsof[Y];
  LDA WANTED
  ORA BITSOF,Y
  STA WANTED
;3067: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;3068: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;3069: }
  RTS
;3072: void nohead() {
NOHEAD
;3073: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_022A
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_022A
;3074: }
  RTS
;3077: void locate() {
LOCATE
;3078: if (header) return;
  LDA HEADER
  BEQ F_022B
  RTS
F_022B
;3079: if (flags() & #USED) { fail(); inline "this function or label is already defined"; }
  JSR FLAGS
  AND #$20
  BEQ F_022C
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_022C
;3080: flag(#USED);
  LDA #$20
  JSR FLAG
;3081: if (flags() & #RELIED) unkept();
  JSR FLAGS
  AND #$08
  BEQ F_022D
  JSR UNKEPT
F_022D
;3082: symlab();
  JSR SYMLAB
;3083: regs = 0;
  LDA #$00
  STA REGS
;3084: }
  RTS
;3089: void file() {
FILE
;3090: ch = #EOL;
  LDA #$0A
  STA CH
;3091: nextch();
  JSR NEXTCH
;3092: advanc();
  JSR ADVANC
;3093: if (!header) enrol();
  LDA HEADER
  BNE F_022E
  JSR ENROL
F_022E
;3094: while (token <> #TEND) stmt();
C_022F
  LDA TOKEN
  CMP #$00
  BNE T_022F
  JMP X_022F
T_022F
  JSR STMT
  JMP C_022F
X_022F
;3095: }
  RTS
;3098: void stmt() {
STMT
;3099: if (token >= #KCHAR and A < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_0230
  CMP #$20
  BCS F_0230
  JMP DECL
F_0230
;3100: if (A = #TNAME) goto named;
  CMP #$61
  BNE F_0231
  JMP NAMED
F_0231
;3101: if (A = '#') goto direct;
  CMP #$23
  BNE F_0232
  JMP DIRECT
F_0232
;3102: if (A = #KENUM or A = #KMASK) goto enumst;
  CMP #$16
  BEQ T_0233
  CMP #$17
  BNE F_0233
T_0233
  JMP ENUMST
F_0233
;3103: nohead();
  JSR NOHEAD
;3104: if (token = #KIF) goto ifst;
  LDA TOKEN
  CMP #$06
  BNE F_0234
  JMP IFST
F_0234
;3105: if (A = #KELSE) goto stray;
  CMP #$07
  BNE F_0235
  JMP STRAY
F_0235
;3106: if (A = #KWHILE) goto whilst;
  CMP #$08
  BNE F_0236
  JMP WHILST
F_0236
;3107: if (A = #KFOR) goto forst;
  CMP #$0A
  BNE F_0237
  JMP FORST
F_0237
;3108: if (A = #KDO) goto dost;
  CMP #$09
  BNE F_0238
  JMP DOST
F_0238
;3109: if (A = #KSELCT) goto selst;
  CMP #$0B
  BNE F_0239
  JMP SELST
F_0239
;3110: basic();
  JSR BASIC
;3111: goto semi;
  JMP SEMI
;3112: }
;3115: void named() {
NAMED
;3116: getnam();
  JSR GETNAM
;3117: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_023A
;3118: needfn();
  JSR NEEDFN
;3119: locate();
  JSR LOCATE
;3120: goto advanc;
  JMP ADVANC
;3121: }
F_023A
;3122: nohead();
  JSR NOHEAD
;3123: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_023B
  JSR CALL
  JMP X_023B
F_023B
;3124: else {
;3125: target();
  JSR TARGET
;3126: tovar();
  JSR TOVAR
;3127: }
X_023B
;3128: goto semi;
  JMP SEMI
;3129: }
;3132: void basic() {
BASIC
;3133: select (token) {
  LDA TOKEN
;3134: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_023D
  CMP #$02
  BEQ T_023D
  CMP #$03
  BEQ T_023D
  CMP #$2A
  BEQ T_023D
  JMP F_023D
T_023D
  JMP ASSIGN
F_023D
;3135: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_023E
  JMP F_023E
T_023E
  JMP BRKST
F_023E
;3136: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_023F
  JMP F_023F
T_023F
  JMP CONTST
F_023F
;3137: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0240
  JMP F_0240
T_0240
  JMP GOTOST
F_0240
;3138: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0241
  JMP F_0241
T_0241
  JMP RETST
F_0241
;3139: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_0242
  JMP F_0242
T_0242
T_0243
  JSR PUSHIT
C_0243
  LDA TOKEN
  CMP #$2C
  BEQ T_0243
X_0243
  JMP X_023C
F_0242
;3140: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0244
  JMP F_0244
T_0244
T_0245
  JSR POPIT
C_0245
  LDA TOKEN
  CMP #$2C
  BEQ T_0245
X_0245
  JMP X_023C
F_0244
;3141: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_0246
  JMP F_0246
T_0246
T_0247
  JSR INLIT
C_0247
  LDA TOKEN
  CMP #$2C
  BEQ T_0247
X_0247
  JMP X_023C
F_0246
;3142: case ';': return;
  CMP #$3B
  BEQ T_0248
  JMP F_0248
T_0248
  RTS
F_0248
;3143: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_0249
  JMP F_0249
T_0249
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_023C
F_0249
;3144: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;3145: }
X_023C
;3146: }
  RTS
;3149: void brkst() {
BRKST
;3150: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;3151: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_024A
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_024A
;3152: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;3153: }
  RTS
;3156: void contst() {
CONTST
;3157: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;3158: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_024B
  JSR FAIL
  DC "continue is outside every loop",$00
F_024B
;3159: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;3160: }
  RTS
;3163: void goout() {
GOOUT
;3164: X = A;
  TAX
;3165: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;3166: spell(X);
  TXA
  JSR SPELL
;3167: advanc();
  JSR ADVANC
;3168: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;3169: }
  RTS
;3172: void gotost() {
GOTOST
;3173: nxtnam();
  JSR NXTNAM
;3174: needfn();
  JSR NEEDFN
;3175: handed();
  JSR HANDED
;3176: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;3177: }
  RTS
;3180: void retst() {
RETST
;3181: advanc();
  JSR ADVANC
;3182: if (token <> ';') yields();
  LDA TOKEN
  CMP #$3B
  BEQ F_024C
  JSR YIELDS
F_024C
;3183: emit(#ORTS);
  LDA #$29
  JSR EMIT
;3184: }
  RTS
;3187: void pushit() {
PUSHIT
;3188: pushed = 1;
  LDA #$01
  STA PUSHED
;3189: advanc();
  JSR ADVANC
;3190: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_024D
;3191: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;3192: emit(#OPHA);
  LDA #$25
  JSR EMIT
;3193: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;3194: }
F_024D
;3195: emit(#OPHA);
  LDA #$25
  JSR EMIT
;3196: }
  RTS
;3199: void popit() {
POPIT
;3200: if (!pushed and infunc()) unflag(#TIDY);
  LDA PUSHED
  BNE F_024E
  JSR INFUNC
  ORA #$00
  BEQ F_024E
  LDA #$01
  JSR UNFLAG
F_024E
;3201: advanc();
  JSR ADVANC
;3202: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_024F
;3203: emit(#OPLA);
  LDA #$21
  JSR EMIT
;3204: return;
  RTS
;3205: }
F_024F
;3206: dest();
  JSR DEST
;3207: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0250
;3208: pull();
  JSR PULL
;3209: opval++;
  INC OPVAL
;3210: } else narrow();
  JMP X_0250
F_0250
  JSR NARROW
X_0250
;3211: pull();
  JSR PULL
;3212: }
  RTS
;3215: void pull() {
PULL
;3216: hold();
  JSR HOLD
;3217: emit(#OPLA);
  LDA #$21
  JSR EMIT
;3218: store();
  JSR STORE
;3219: }
  RTS
;3222: void inlit() {
INLIT
;3223: advanc();
  JSR ADVANC
;3224: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_0251
  LDA #$01
  JMP X_0251
F_0251
  LDA #$00
X_0251
  STA ISTEXT
;3225: if (istext) {
  LDA ISTEXT
  BEQ F_0252
;3226: echo();
  JSR ECHO
;3227: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_0253
  LDX TEXTLN
  LDA TEXT,X
  BNE T_0253
  JMP X_0253
C_0253
  INC TEXTLN
  JMP L_0253
T_0253
  JSR DCBYTE
  JMP C_0253
X_0253
;3228: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;3229: dcend();
  JSR DCEND
;3230: advanc();
  JSR ADVANC
;3231: } else if (atwide()) {
  JMP X_0252
F_0252
  JSR ATWIDE
  ORA #$00
  BEQ F_0254
;3232: wide();
  JSR WIDE
;3233: putdc();
  JSR PUTDC
;3234: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;3235: out(',');
  LDA #$2C
  JSR OUT
;3236: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;3237: outeol();
  JSR OUTEOL
;3238: } else {
  JMP X_0252
F_0254
;3239: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;3240: dcend();
  JSR DCEND
;3241: }
X_0252
;3242: }
  RTS
;3246: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;3247: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;3248: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;3249: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;3252: char dirwrd() {
DIRWRD
;3253: advanc();
  JSR ADVANC
;3254: Y = 0;
  LDA #$00
  TAY
;3255: for (i = 1; wordln and dirwds[Y]; i++) {
  LDA #$01
  STA I
L_0255
  LDA WORDLN
  BEQ F_0255
  LDA DIRWDS,Y
  BNE T_0255
F_0255
  JMP X_0255
C_0255
  INC I
  JMP L_0255
T_0255
;3256: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0256
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0256
  JMP X_0256
C_0256
  INX
  JMP L_0256
T_0256
;3257: if (!A) return i;
  ORA #$00
  BNE F_0257
  LDA I
  RTS
F_0257
;3258: Y++;
  INY
;3259: }
  JMP C_0256
X_0256
;3260: while (dirwds[Y]) Y++;
C_0258
  LDA DIRWDS,Y
  BNE T_0258
  JMP X_0258
T_0258
  INY
  JMP C_0258
X_0258
;3261: Y++;
  INY
;3262: }
  JMP C_0255
X_0255
;3263: return 0;
  LDA #$00
  RTS
;3264: }
;3267: void direct() {
DIRECT
;3268: select (dirwrd()) {
  JSR DIRWRD
;3269: case #DINCL: goto includ;
  CMP #$01
  BEQ T_025A
  JMP F_025A
T_025A
  JMP INCLUD
F_025A
;3270: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_025B
  JMP F_025B
T_025B
  JMP DEFDIR
F_025B
;3271: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_025C
  JMP F_025C
T_025C
  JMP PRAGMA
F_025C
;3272: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;3273: }
X_0259
;3274: }
  RTS
;3278: void pragma() {
PRAGMA
;3279: select (dirwrd()) {
  JSR DIRWRD
;3280: case #DORIGN:
  CMP #$04
  BEQ T_025E
  JMP F_025E
T_025E
;3281: atadr();
  JSR ATADR
;3282: putop(#OORG);
  LDA #$26
  JSR PUTOP
;3283: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_025D
F_025E
;3284: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_025F
  JMP F_025F
T_025F
  JSR ZPDIR
  JMP X_025D
F_025F
;3285: case #DASCII: ascii();
  CMP #$06
  BEQ T_0260
  JMP F_0260
T_0260
  JSR ASCII
  JMP X_025D
F_0260
;3286: case #DPAD:
  CMP #$07
  BEQ T_0261
  JMP F_0261
T_0261
;3287: advanc();
  JSR ADVANC
;3288: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_025D
F_0261
;3289: case #DRAM:
  CMP #$08
  BEQ T_0262
  JMP F_0262
T_0262
;3290: ram = atadr();
  JSR ATADR
  STA RAM
;3291: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;3292: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;3293: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_025D
F_0262
;3294: case #DWRITE:
  CMP #$09
  BEQ T_0263
  JMP F_0263
T_0263
;3295: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_0264
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_0264
;3296: split = atadr();
  JSR ATADR
  STA SPLIT
;3297: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;3298: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_025D
F_0263
;3299: case #DTABLE:
  CMP #$0A
  BEQ T_0265
  JMP F_0265
T_0265
;3300: echo();
  JSR ECHO
;3301: layout();
  JSR LAYOUT
;3302: advanc();
  JSR ADVANC
  JMP X_025D
F_0265
;3303: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;3304: }
X_025D
;3305: }
  RTS
;3308: char atadr() {
ATADR
;3309: advanc();
  JSR ADVANC
;3310: getadr();
  JSR GETADR
;3311: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;3312: }
;3315: void zpdir() {
ZPDIR
;3316: advanc();
  JSR ADVANC
;3317: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;3318: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_0266
  JSR LITRAL
  JMP X_0266
F_0266
  LDA #$FF
X_0266
  STA ZPLAST
;3319: zpfull = 0;
  LDA #$00
  STA ZPFULL
;3320: }
  RTS
;3323: void ascii() {
ASCII
;3324: select (dirwrd()) {
  JSR DIRWRD
;3325: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0268
  JMP F_0268
T_0268
  LDA #$80
  STA HIGHS
  JMP X_0267
F_0268
;3326: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0269
  JMP F_0269
T_0269
  LDA #$20
  STA INVERT
  JMP X_0267
F_0269
;3327: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;3328: }
X_0267
;3329: advanc();
  JSR ADVANC
;3330: }
  RTS
;3338: zeropage char hash2;   // the name's second hash
HASH2  EQU $FC ;  DS 1
;3339: char bit1, bit2;       // its bits, in sieve1[hash] and sieve2[hash2]
;3342: void inisie() {
INISIE
;3343: X = 0;
  LDA #$00
  TAX
;3344: do {
T_026A
;3345: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;3346: sieve2[X] = A;
  STA SIEVE2,X
;3347: X++;
  INX
;3348: } while (X);
C_026A
  TXA
  BNE T_026A
X_026A
;3349: }
  RTS
;3353: void bits() {
BITS
;3354: mangle();
  JSR MANGLE
;3355: hash2 = 0;
  LDA #$00
  STA HASH2
;3356: X = 0;
  LDA #$00
  TAX
;3357: do {
T_026B
;3358: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_026C
  LDA #$01
  JMP X_026C
F_026C
  LDA #$00
X_026C
;3359: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;3360: X++;
  INX
;3361: } while (X < 6);
C_026B
  TXA
  CMP #$06
  BCC T_026B
X_026B
;3362: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;3363: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;3364: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;3365: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;3366: }
  RTS
;3369: void sift() {
SIFT
;3370: bits();
  JSR BITS
;3371: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;3372: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;3373: }
  RTS
;3376: char sifted() {
SIFTED
;3377: bits();
  JSR BITS
;3378: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_026D
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_026D
;3379: }
  RTS
;3382: void asmfil() {
ASMFIL
;3383: inside();
  JSR INSIDE
;3384: while (inchr() <> #EOT) asmlin(A);
C_026E
  JSR INCHR
  CMP #$00
  BNE T_026E
  JMP X_026E
T_026E
  JSR ASMLIN
  JMP C_026E
X_026E
;3385: reach = 1;
  LDA #$01
  STA REACH
;3386: beyond();
  JSR BEYOND
;3387: }
  RTS
;3391: void asmlin(ch) {
ASMLIN
  STA CH
;3392: while (online() and ch <> ';') {
C_026F
  JSR ONLINE
  ORA #$00
  BEQ F_026F
  LDA CH
  CMP #$3B
  BNE T_026F
F_026F
  JMP X_026F
T_026F
;3393: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_0270
  JSR ASMWRD
  JMP X_0270
F_0270
;3394: else {
;3395: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_0271
T_0272
  JSR COPYCH
C_0272
  JSR ONLINE
  ORA #$00
  BEQ F_0272
  LDA CH
  CMP #$22
  BNE T_0272
F_0272
X_0272
  JMP X_0271
F_0271
;3396: else if (A = '\'') copych();
  CMP #$27
  BNE F_0273
  JSR COPYCH
F_0273
X_0271
;3397: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_0274
  JSR COPYCH
F_0274
;3398: }
X_0270
;3399: }
  JMP C_026F
X_026F
;3400: while (online()) copych();
C_0275
  JSR ONLINE
  ORA #$00
  BNE T_0275
  JMP X_0275
T_0275
  JSR COPYCH
  JMP C_0275
X_0275
;3401: outeol();
  JSR OUTEOL
;3402: }
  RTS
;3405: char online() {
ONLINE
;3406: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_0276
  CMP #$00
  BNE F_0276
T_0276
  LDA #$00
  RTS
F_0276
;3407: return 1;
  LDA #$01
  RTS
;3408: }
;3411: void asmwrd() {
ASMWRD
;3412: wordln = 0;
  LDA #$00
  STA WORDLN
;3413: do {
T_0277
;3414: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_0278
  JSR LETTER
  JMP X_0278
F_0278
  LDA #$0A
  STA WORDLN
X_0278
;3415: copych();
  JSR COPYCH
;3416: } while (inword());
C_0277
  JSR INWORD
  ORA #$00
  BNE T_0277
X_0277
;3417: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_0279
  LDA WORD
  CMP #$41
  BCS F_0279
T_0279
  RTS
F_0279
;3418: toname();
  JSR TONAME
;3419: sift();
  JSR SIFT
;3420: }
  RTS
;3423: char inword() {
INWORD
;3424: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_027A
  LDA CH
  CMP #$5F
  BEQ T_027A
  CMP #$2E
  BEQ T_027A
  CMP #$24
  BNE F_027A
T_027A
  LDA #$01
  RTS
F_027A
;3425: return 0;
  LDA #$00
  RTS
;3426: }
;3429: void copych() {
COPYCH
;3430: out(ch);
  LDA CH
  JSR OUT
;3431: ch = inchr();
  JSR INCHR
  STA CH
;3432: }
  RTS
;3436: zeropage char opens, closes;   // the characters around the file's name
OPENS  EQU $FD ;  DS 1
CLOSES  EQU $FE ;  DS 1
;3437: char files;                    // how many files have been included
;3440: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;3443: void includ() {
INCLUD
;3444: filnam();
  JSR FILNAM
;3445: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;3446: endlin();
  JSR ENDLIN
;3447: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;3448: addtxt();
  JSR ADDTXT
;3449: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;3450: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;3451: pop i;
  PLA
  STA I
;3452: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_027B
  JSR ASMFIL
  JMP X_027B
F_027B
  LDA I
  JSR SRCFIL
X_027B
;3453: pop header;
  PLA
  STA HEADER
;3454: level--;
  DEC LEVEL
;3455: ch = #EOL;
  LDA #$0A
  STA CH
;3456: pos = 0;
  LDA #$00
  STA POS
;3457: piece = 0;
  LDA #$00
  STA PIECE
;3458: goto advanc;
  JMP ADVANC
;3459: }
;3462: void supply() {
SUPPLY
;3463: point("IPRINT");
  LDY #>S_027C
  LDX #<S_027C
  JSR POINT
;3464: nameat();
  JSR NAMEAT
;3465: lookup();
  JSR LOOKUP
;3466: if (!symhi or kind <> #CODE or flags() & #USED or flags():+ or sifted()) return;
  LDA SYMHI
  BEQ T_027D
  LDA KIND
  CMP #$07
  BNE T_027D
  JSR FLAGS
  AND #$20
  BNE T_027D
  JSR FLAGS
  ORA #$00
  BPL T_027D
  JSR SIFTED
  ORA #$00
  BEQ F_027D
T_027D
  RTS
F_027D
;3467: point("iprint.a02");
  LDY #>S_027E
  LDX #<S_027E
  JSR POINT
;3468: textat();
  JSR TEXTAT
;3469: opens = '<';
  LDA #$3C
  STA OPENS
;3470: closes = '>';
  LDA #$3E
  STA CLOSES
;3471: asmfil();
  JSR ASMFIL
;3472: }
  RTS
;3475: char textat() {
TEXTAT
;3476: X = $FF;
  LDA #$FF
  TAX
;3477: do {
T_027F
;3478: X++;
  INX
;3479: text[X] = peek(X);
  STX R_0280
  TXA
  JSR PEEK
  LDX R_0280
  STA TEXT,X
;3480: } while (A);
C_027F
  ORA #$00
  BNE T_027F
X_027F
;3481: return X;
  TXA
  RTS
;3482: }
;3485: void filnam() {
FILNAM
;3486: opens = blanks();
  JSR BLANKS
  STA OPENS
;3487: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;3488: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_0281
  LDA #$3E
  JMP X_0281
F_0281
  LDA #$22
X_0281
  STA CLOSES
;3489: if (opens = '<' or A = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0282
  CMP #$22
  BNE F_0282
T_0282
;3490: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_0283
  JSR NEXTCH
  CMP CLOSES
  BNE T_0283
  JMP X_0283
C_0283
  INC TEXTLN
  JMP L_0283
T_0283
;3491: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_0284
  LDA TEXTLN
  CMP #$3F
  BNE F_0284
T_0284
  JMP X_0283
F_0284
;3492: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;3493: }
  JMP C_0283
X_0283
;3494: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;3495: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_0285
  RTS
F_0285
;3496: }
F_0282
;3497: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;3498: }
  RTS
;3501: char filtyp() {
FILTYP
;3502: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_0286
  LDA I
  CMP #$14
  BCS F_0286
  LDA TEXTLN
  CMP #$04
  BCS T_0286
F_0286
  JMP X_0286
C_0286
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_0286
T_0286
;3503: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;3504: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_0287
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_0287
  JMP X_0287
C_0287
  INY
  JMP L_0287
T_0287
;3505: if (!A) {
  ORA #$00
  BNE F_0288
;3506: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;3507: return ending[X];
  LDA ENDING,X
  RTS
;3508: }
F_0288
;3509: X++;
  INX
;3510: }
  JMP C_0287
X_0287
;3511: }
  JMP C_0286
X_0286
;3512: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;3513: }
  RTS
;3516: void inside() {
INSIDE
;3517: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;3518: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_028A
  JMP F_028A
T_028A
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_0289
F_028A
;3519: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_028B
  JMP F_028B
T_028B
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_0289
F_028B
;3520: default: files++;
  INC FILES
;3521: }
X_0289
;3522: outs(";#begin ");
  LDY #>S_028C
  LDX #<S_028C
  JSR OUTS
;3523: out(opens);
  LDA OPENS
  JSR OUT
;3524: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;3525: out(closes);
  LDA CLOSES
  JSR OUT
;3526: goto outeol;
  JMP OUTEOL
;3527: }
;3530: void beyond() {
BEYOND
;3531: leave();
  JSR LEAVE
;3532: outln(";#end");
  LDY #>S_028D
  LDX #<S_028D
  JSR OUTLN
;3533: }
  RTS
;3536: void srcfil() {
SRCFIL
;3537: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_028E
  LDA #$01
  JMP X_028E
F_028E
  LDA #$00
X_028E
  STA HEADER
;3538: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;3539: inside();
  JSR INSIDE
;3540: fileno = files;
  LDA FILES
  STA FILENO
;3541: file();
  JSR FILE
;3542: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;3543: if (header) {
  LDA HEADER
  BEQ F_028F
;3544: ptrlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA PTRLO
;3545: ptrhi = ownhi[X];
  LDA OWNHI,X
  STA PTRHI
;3546: step(#EMORE);
  LDA #$0B
  JSR STEP
;3547: X = textat() - 3;
  JSR TEXTAT
  SEC
  SBC #$03
  TAX
;3548: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;3549: asmfil();
  JSR ASMFIL
;3550: }
F_028F
;3551: goto beyond;
  JMP BEYOND
;3552: }
;3564: void init() {
INIT
;3565: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3566: fileno = 0; header = A; level = A; serlo = A; serhi = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
;3567: held = A; saved = A; kept = A; pushed = A; shelf = A; regs = A; waitng = A; fnchi = A;
  STA HELD
  STA SAVED
  STA KEPT
  STA PUSHED
  STA SHELF
  STA REGS
  STA WAITNG
  STA FNCHI
;3568: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3569: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3570: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3571: reach = 1;
  LDA #$01
  STA REACH
;3572: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3573: inikey();
  JSR INIKEY
;3574: inisym();
  JSR INISYM
;3575: inisie();
  JSR INISIE
;3576: }
  RTS
;3579: void main() {
MAIN
;3580: outs("Source file? ");
  LDY #>S_0290
  LDX #<S_0290
  JSR OUTS
;3581: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_0291
  RTS
F_0291
;3582: open(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OPEN
;3583: outs("Output file? ");
  LDY #>S_0292
  LDX #<S_0292
  JSR OUTS
;3584: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_0293
  RTS
F_0293
;3585: create(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR CREATE
;3586: osspan();
  JSR OSSPAN
;3587: init();
  JSR INIT
;3588: tofile = 1;
  LDA #$01
  STA TOFILE
;3589: outln("  PROCESSOR 6502");
  LDY #>S_0294
  LDX #<S_0294
  JSR OUTLN
;3590: file();
  JSR FILE
;3591: supply();
  JSR SUPPLY
;3592: layout();
  JSR LAYOUT
;3593: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_0295
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_0295
;3594: outln("L_END");
  LDY #>S_0296
  LDX #<S_0296
  JSR OUTLN
;3595: review();
  JSR REVIEW
;3596: finish();
  JSR FINISH
;3597: outln("Done.");
  LDY #>S_0297
  LDX #<S_0297
  JSR OUTLN
;3598: }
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
;#at 0 165
S_006D
  DC "error: ",$00
;#at 0 187
S_006E
  DC "warning: ",$00
;#at 0 204
R_0070
  DS 1
;#at 0 221
S_0073
  DC ": ",$00
;#at 0 249
INVERT
  DS 1
;#at 0 249
HIGHS
  DS 1
;#at 0 252
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 253
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 607
R_00B6
  DS 1
;#at 0 769
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 835
S_00CE
  DC "  EQU ",$00
;#at 0 854
S_00D0
  DC " ;",$00
;#at 0 860
S_00D1
  DC "  DS ",$00
;#at 0 870
S_00D3
  DC "  DC ",$00
;#at 0 912
ORIGIN
  DS 1
;#at 0 913
FILLO
  DS 1
;#at 0 913
FILHI
  DS 1
;#at 0 977
DONELO
  DS 1
;#at 0 977
DONEHI
  DS 1
;#at 0 978
PADDED
  DS 1
;#at 0 979
RAM
  DS 1
;#at 0 980
BASLO
  DS 1
;#at 0 980
BASHI
  DS 1
;#at 0 981
RAMLO
  DS 1
;#at 0 981
RAMHI
  DS 1
;#at 0 982
RAMEND
  DS 1
;#at 0 983
SPLIT
  DS 1
;#at 0 984
WBASLO
  DS 1
;#at 0 984
WBASHI
  DS 1
;#at 0 1018
S_00E7
  DC "  EQU ",$00
;#at 0 1030
S_00EA
  DC "  ALIGN 256",$00
;#at 0 1053
S_00EF
  DC ";#at ",$00
;#at 0 1074
LABEL
  DC "L_0000",$00
;#at 0 1075
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1205
READS
  DS 1
;#at 0 1209
WATCHS
  DC $00,$01,$02,$04
;#at 0 1210
LOSTS
  DC $00,$10,$20,$40
;#at 0 1315
LACKS
  DS 1
;#at 0 1316
FNCLO
  DS 1
;#at 0 1316
FNCHI
  DS 1
;#at 0 1616
SAVED
  DS 1
;#at 0 1619
PUSHED
  DS 1
;#at 0 1737
NESTED
  DS 1
;#at 0 1976
TYSIZE
  DS 1
;#at 0 1977
TYLO
  DS 1
;#at 0 1977
TYHI
  DS 1
;#at 0 1978
TAGLO
  DS 1
;#at 0 1978
TAGHI
  DS 1
;#at 0 1979
MBRLO
  DS 1
;#at 0 1979
MBRHI
  DS 1
;#at 0 2126
INFIXS
  DC "+-&|!^",$00
;#at 0 2127
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 2366
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 2367
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 2426
ONHIGH
  DS 1
;#at 0 2430
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2791
LOCKS
  DS 1
;#at 0 2793
ZPLAST
  DS 1
;#at 0 2794
ZPFULL
  DS 1
;#at 0 2858
S_0202
  DC ";#int ",$00
;#at 0 2921
ISMASK
  DS 1
;#at 0 2968
PAROPS
  DC $12,$14,$13
;#at 0 2971
GIVES
  DC $40,$00,$20
;#at 0 3248
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 3339
BIT1
  DS 1
;#at 0 3339
BIT2
  DS 1
;#at 0 3437
FILES
  DS 1
;#at 0 3440
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 3463
S_027C
  DC "IPRINT",$00
;#at 0 3467
S_027E
  DC "iprint.a02",$00
;#at 0 3479
R_0280
  DS 1
;#at 0 3522
S_028C
  DC ";#begin ",$00
;#at 0 3532
S_028D
  DC ";#end",$00
;#at 0 3580
S_0290
  DC "Source file? ",$00
;#at 0 3583
S_0292
  DC "Output file? ",$00
;#at 0 3589
S_0294
  DC "  PROCESSOR 6502",$00
;#at 0 3594
S_0296
  DC "L_END",$00
;#at 0 3597
S_0297
  DC "Done.",$00
L_END
