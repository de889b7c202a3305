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
;499: void toname() {
TONAME
;500: X = 6;
  LDA #$06
  TAX
;501: do {
T_00B0
;502: X--;
  DEX
;503: if (X < wordln) name[X] = word[X]; else name[X] = 0;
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
;504: } while (X);
C_00B0
  TXA
  BNE T_00B0
X_00B0
;505: }
  RTS
;508: void anynam() {
ANYNAM
;509: if (!wordln) { miss(); inline "a name"; }
  LDA WORDLN
  BNE F_00B2
  JSR MISS
  DC "a name",$00
F_00B2
;510: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00B3
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00B3
;511: toname();
  JSR TONAME
;512: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;513: goto advanc;
  JMP ADVANC
;514: }
;517: void getnam() {
GETNAM
;518: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00B4
  LDA TOKEN
  CMP #$61
  BEQ F_00B4
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00B4
;519: anynam();
  JSR ANYNAM
;520: goto lookup;
  JMP LOOKUP
;521: }
;524: void nxtnam() {
NXTNAM
;525: advanc();
  JSR ADVANC
;526: goto getnam;
  JMP GETNAM
;527: }
;530: void endlin() {
ENDLIN
;531: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;532: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00B5
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00B5
;533: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;534: goto echo;
  JMP ECHO
;535: }
;542: #define TABLE 56   // its most pages
TABLE  EQU $38
;548: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;552: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;555: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;556: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;557: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;558: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;559: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;560: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;561: #define TYPED  $40   // it is a struct, a struct type or a member
TYPED  EQU $40
;562: #define TRACED $80   // it says where it was declared
TRACED  EQU $80
;565: #define WRAPS  #PAGED    // an alias that may reach past $FF or $FFFF
WRAPS  EQU $10
;566: #define SEALED #LOCKED   // a function that leads only to other such functions, or a header's
SEALED  EQU $01
;567: #define DIGS   #PAGED    // a function that pops what it has not pushed
DIGS  EQU $10
;568: #define INSRC  $A1       // USED, TRACED or SEALED: code that is not a header's
INSRC  EQU $A1
;569: #define RELIED #TEXTS    // code that has been called while a saved byte was not on the stack
RELIED  EQU $08
;571: zeropage char hash;             // of the name
HASH  EQU $C1 ;  DS 1
;572: zeropage char linklo, linkhi;   // the chain in which it was looked for
LINKLO  EQU $C2 ;  DS 1
LINKHI  EQU $C3 ;  DS 1
;573: zeropage char symlo, symhi;     // its entry, if symhi is not 0
SYMLO  EQU $C4 ;  DS 1
SYMHI  EQU $C5 ;  DS 1
;574: zeropage char kind;             // the kind of that entry
KIND  EQU $C6 ;  DS 1
;575: zeropage char newlo, newhi;     // the newest entry
NEWLO  EQU $C7 ;  DS 1
NEWHI  EQU $C8 ;  DS 1
;576: zeropage char nflags, nvalue;   // its flags and value, until settle()
NFLAGS  EQU $C9 ;  DS 1
NVALUE  EQU $CA ;  DS 1
;577: zeropage char header;           // whether the file in hand is a header
HEADER  EQU $CB ;  DS 1
;578: zeropage char fileno;           // the number of the file in hand, from 0
FILENO  EQU $CC ;  DS 1
;581: void inisym() {
INISYM
;582: altlo = 0;
  LDA #$00
  STA ALTLO
;583: althi = memlo;
  LDA MEMLO
  STA ALTHI
;584: X = 0;
  LDA #$00
  TAX
;585: do {
T_00B6
;586: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;587: X++;
  INX
;588: } while (X:+);
C_00B6
  TXA
  BPL T_00B6
X_00B6
;589: }
  RTS
;592: char field() {
FIELD
;593: Y = A;
  TAY
;594: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;595: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;596: return peek(Y);
  TYA
  JSR PEEK
  RTS
;597: }
;600: char flags() {
FLAGS
;601: return field(#EFLAGS);
  LDA #$09
  JSR FIELD
  RTS
;602: }
;605: char valof() {
VALOF
;606: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;607: }
;610: void flag(i) {
FLAG
  STA I
;611: poke(flags() | i, #EFLAGS);
  JSR FLAGS
  ORA I
  LDY #$09
  JSR POKE
;612: }
  RTS
;615: void unflag(i) {
UNFLAG
  STA I
;616: poke(flags() | i ^ i, #EFLAGS);
  JSR FLAGS
  ORA I
  EOR I
  LDY #$09
  JSR POKE
;617: }
  RTS
;620: void rename() {
RENAME
;621: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;622: step(#ENAME);
  LDA #$02
  JSR STEP
;623: goto nameat;
  JMP NAMEAT
;624: }
;627: void nameat() {
NAMEAT
;628: X = 5;
  LDA #$05
  TAX
;629: do {
T_00B7
;630: name[X] = peek(X);
  STX R_00B8
  TXA
  JSR PEEK
  LDX R_00B8
  STA NAME,X
;631: X--;
  DEX
;632: } while (X:+);
C_00B7
  TXA
  BPL T_00B7
X_00B7
;633: }
  RTS
;636: void search() {
SEARCH
;637: linklo = X; symlo = A;
  TXA
  STA LINKLO
  STA SYMLO
;638: linkhi = Y; symhi = A;
  TYA
  STA LINKHI
  STA SYMHI
;639: while (symhi) {
C_00B9
  LDA SYMHI
  BNE T_00B9
  JMP X_00B9
T_00B9
;640: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;641: X = 0;
  LDA #$00
  TAX
;642: while (peek(X + #ENAME) = name[X]) {
C_00BA
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00BA
  JMP X_00BA
T_00BA
;643: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00BB
  RTS
F_00BB
;644: X++;
  INX
;645: }
  JMP C_00BA
X_00BA
;646: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;647: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;648: }
  JMP C_00B9
X_00B9
;649: }
  RTS
;652: void mangle() {
MANGLE
;653: hash = 0;
  LDA #$00
  STA HASH
;654: X = 5;
  LDA #$05
  TAX
;655: do {
T_00BC
;656: hash = hash + hash + hash + name[X];
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
;657: X--;
  DEX
;658: } while (X:+);
C_00BC
  TXA
  BPL T_00BC
X_00BC
;659: }
  RTS
;662: void lookup() {
LOOKUP
;663: mangle();
  JSR MANGLE
;664: X = hash & $7F;
  LDA HASH
  AND #$7F
  TAX
;665: i = headlo[X];
  LDA HEADLO,X
  STA I
;666: search(0, headhi[X], i);
  LDA #$00
  LDY HEADHI,X
  LDX I
  JSR SEARCH
;667: }
  RTS
;670: void grow() {
GROW
;671: poke2(A, 0);
  LDY #$00
  JSR POKE2
;672: altlo++;
  INC ALTLO
;673: if (altlo) return;
  LDA ALTLO
  BEQ F_00BD
  RTS
F_00BD
;674: althi++;
  INC ALTHI
;675: if (althi = memhi) osmore();
  LDA ALTHI
  CMP MEMHI
  BNE F_00BE
  JSR OSMORE
F_00BE
;676: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00BF
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00BF
T_00BF
;677: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;678: }
F_00BF
;679: }
  RTS
;682: void entry() {
ENTRY
;683: point();
  JSR POINT
;684: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;685: newhi = althi;
  LDA ALTHI
  STA NEWHI
;686: grow(linklo);
  LDA LINKLO
  JSR GROW
;687: grow(linkhi);
  LDA LINKHI
  JSR GROW
;688: i = 0;
  LDA #$00
  STA I
;689: do {
T_00C0
;690: grow(peek(i));
  LDA I
  JSR PEEK
  JSR GROW
;691: i++;
  INC I
;692: } while (i < 6);
C_00C0
  LDA I
  CMP #$06
  BCC T_00C0
X_00C0
;693: grow(#NOKIND);
  LDA #$00
  JSR GROW
;694: grow(0);
  LDA #$00
  JSR GROW
;695: grow(0);
  LDA #$00
  JSR GROW
;696: nflags = 0;
  LDA #$00
  STA NFLAGS
;697: nvalue = 0;
  LDA #$00
  STA NVALUE
;698: }
  RTS
;701: void trace(i) {
TRACE
  STA I
;702: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;703: grow(fileno);
  LDA FILENO
  JSR GROW
;704: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;705: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;706: if (colhi[i]) grow(0); else grow(collo[i]);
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
;707: }
  RTS
;710: void append() {
APPEND
;711: X = A;
  TAX
;712: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00C2
;713: nvalue++;
  INC NVALUE
;714: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00C3
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00C3
;715: }
F_00C2
;716: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;717: grow(X);
  TXA
  JSR GROW
;718: }
  RTS
;721: void addtxt() {
ADDTXT
;722: for (i = 0; text[i]; i++) append(A);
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
;723: append(0);
  LDA #$00
  JSR APPEND
;724: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;725: }
  RTS
;728: void settle(kind) {
SETTLE
  STA KIND
;729: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;730: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;731: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;732: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;733: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;734: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;735: }
  RTS
;738: void unique() {
UNIQUE
;739: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00C5
  JSR FAILN
  DC "~ is already declared",$00
F_00C5
;740: }
  RTS
;743: void declar() {
DECLAR
;744: unique();
  JSR UNIQUE
;745: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;746: X = hash & $7F;
  LDA HASH
  AND #$7F
  TAX
;747: headlo[X] = newlo;
  LDA NEWLO
  STA HEADLO,X
;748: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;749: }
  RTS
;752: char known() {
KNOWN
;753: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00C6
  LDA KIND
  RTS
F_00C6
;754: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;755: }
  RTS
;758: void needfn() {
NEEDFN
;759: if (!symhi) {
  LDA SYMHI
  BNE F_00C7
;760: declar();
  JSR DECLAR
;761: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00C8
  LDA #$03
  JSR TRACE
F_00C8
;762: settle(#CODE);
  LDA #$07
  JSR SETTLE
;763: }
F_00C7
;764: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00C9
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00C9
;765: }
  RTS
;768: void needvr() {
NEEDVR
;769: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00CA
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00CA
;770: if (kind = #NOKIND or A = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00CB
  CMP #$07
  BNE F_00CB
T_00CB
  JSR NOTVAR
F_00CB
;771: flag(#USED);
  LDA #$20
  JSR FLAG
;772: }
  RTS
;775: void notvar() {
NOTVAR
;776: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;777: }
  RTS
;780: void needrw() {
NEEDRW
;781: needvr();
  JSR NEEDVR
;782: if (flags() & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  JSR FLAGS
  AND #$01
  BEQ F_00CC
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00CC
;783: }
  RTS
;790: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;791: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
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
;792: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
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
;793: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;794: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;795: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;796: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;797: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;799: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $CD ;  DS 1
;800: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $CE ;  DS 1
;801: zeropage char datum;    // the byte being written
DATUM  EQU $CF ;  DS 1
;802: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $D0 ;  DS 1
;803: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $D1 ;  DS 1
;804: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $D2 ;  DS 1
;807: void putmne(mnem) {
PUTMNE
  STA MNEM
;808: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00CD
  LDA #$01
  JMP X_00CD
F_00CD
  LDA #$00
X_00CD
  STA REACH
;809: spoil();
  JSR SPOIL
;810: out(' ');
  LDA #$20
  JSR OUT
;811: out(' ');
  LDA #$20
  JSR OUT
;812: X = mnem + mnem + mnem + mnem;
  LDA MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  TAX
;813: do {
T_00CE
;814: out(mnems[X]);
  LDA MNEMS,X
  JSR OUT
;815: X++;
  INX
;816: } while (mnems[X]);
C_00CE
  LDA MNEMS,X
  BNE T_00CE
X_00CE
;817: }
  RTS
;820: void putop() {
PUTOP
;821: putmne(A);
  JSR PUTMNE
;822: out(' ');
  LDA #$20
  JSR OUT
;823: }
  RTS
;826: void emit() {
EMIT
;827: putmne(A);
  JSR PUTMNE
;828: goto outeol;
  JMP OUTEOL
;829: }
;832: void putnam() {
PUTNAM
;833: point();
  JSR POINT
;834: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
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
;835: }
  RTS
;838: void putsym() {
PUTSYM
;839: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;840: }
  RTS
;843: void onsym() {
ONSYM
;844: putop(A);
  JSR PUTOP
;845: putsym();
  JSR PUTSYM
;846: putwrt();
  JSR PUTWRT
;847: goto outeol;
  JMP OUTEOL
;848: }
;851: void symlab() {
SYMLAB
;852: putsym();
  JSR PUTSYM
;853: reach = 1;
  LDA #$01
  STA REACH
;854: goto outeol;
  JMP OUTEOL
;855: }
;858: void putequ() {
PUTEQU
;859: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;860: outs("  EQU ");
  LDY #>S_00D0
  LDX #<S_00D0
  JSR OUTS
;861: }
  RTS
;864: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;865: out('$');
  LDA #$24
  JSR OUT
;866: if (i) outhex(i);
  LDA I
  BEQ F_00D1
  LDA I
  JSR OUTHEX
F_00D1
;867: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;868: }
  RTS
;871: void hexlin() {
HEXLIN
;872: puthex();
  JSR PUTHEX
;873: goto outeol;
  JMP OUTEOL
;874: }
;877: void allot() {
ALLOT
;878: puthex();
  JSR PUTHEX
;879: outs(" ;");
  LDY #>S_00D2
  LDX #<S_00D2
  JSR OUTS
;880: room(nvalue);
  LDA NVALUE
  JSR ROOM
;881: }
  RTS
;884: void room(datum) {
ROOM
  STA DATUM
;885: outs("  DS ");
  LDY #>S_00D3
  LDX #<S_00D3
  JSR OUTS
;886: datum++;
  INC DATUM
;887: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00D4
  LDA #$00
  JMP X_00D4
F_00D4
  LDA #$01
X_00D4
  STA I
;888: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;889: goto outeol;
  JMP OUTEOL
;890: }
;893: void putdc() {
PUTDC
;894: reach = 1;
  LDA #$01
  STA REACH
;895: outs("  DC ");
  LDY #>S_00D5
  LDX #<S_00D5
  JSR OUTS
;896: }
  RTS
;899: void unquot() {
UNQUOT
;900: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00D6
  LDA #$22
  JSR OUT
F_00D6
;901: inquot = 0;
  LDA #$00
  STA INQUOT
;902: }
  RTS
;906: char plain() {
PLAIN
;907: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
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
;908: return 0;
  LDA #$00
  RTS
;909: }
;912: void dcbyte(datum) {
DCBYTE
  STA DATUM
;913: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00D8
  JSR DCEND
F_00D8
;914: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00D9
  JSR PUTDC
  JMP X_00D9
F_00D9
;915: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00DA
  JSR PLAIN
  ORA #$00
  BNE F_00DA
T_00DA
;916: unquot();
  JSR UNQUOT
;917: out(',');
  LDA #$2C
  JSR OUT
;918: }
F_00DA
X_00D9
;919: dcfill++;
  INC DCFILL
;920: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00DB
;921: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00DC
  LDA #$22
  JSR OUT
F_00DC
;922: inquot = 1;
  LDA #$01
  STA INQUOT
;923: out(datum);
  LDA DATUM
  JSR OUT
;924: } else puthex(datum, 0);
  JMP X_00DB
F_00DB
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00DB
;925: }
  RTS
;928: void dcend() {
DCEND
;929: unquot();
  JSR UNQUOT
;930: outeol();
  JSR OUTEOL
;931: dcfill = 0;
  LDA #$00
  STA DCFILL
;932: }
  RTS
;936: zeropage char nextlo, nexthi;   // the walk's next entry
NEXTLO  EQU $D3 ;  DS 1
NEXTHI  EQU $D4 ;  DS 1
;937: char origin;                    // the number of the file of the entry in hand
;938: char fillo, filhi;              // the chain of source files
;942: char walk() {
WALK
;943: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00DD
  LDA NEXTHI
  CMP ALTHI
  BNE F_00DD
  LDA #$00
  RTS
F_00DD
;944: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;945: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;946: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;947: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;948: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;949: step(#EMORE);
  LDA #$0B
  JSR STEP
;950: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00DE
  LDA #$03
  JSR STEP
F_00DE
;951: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00DF
;952: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;953: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;954: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;955: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;956: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;957: step(4);
  LDA #$04
  JSR STEP
;958: }
F_00DF
;959: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;960: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00E0
;961: step(nvalue);
  LDA NVALUE
  JSR STEP
;962: step(1);
  LDA #$01
  JSR STEP
;963: }
F_00E0
;964: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;965: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;966: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;967: return 1;
  LDA #$01
  RTS
;968: }
;971: void enrol() {
ENROL
;972: name[0] = fileno;
  LDA FILENO
  STA NAME
;973: linklo = fillo;
  LDA FILLO
  STA LINKLO
;974: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;975: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;976: i = 0;
  LDA #$00
  STA I
;977: do {
T_00E1
;978: append(innam[i]);
  LDX I
  LDA INNAM,X
  JSR APPEND
;979: i++;
  INC I
;980: } while (i < 16);
C_00E1
  LDA I
  CMP #$10
  BCC T_00E1
X_00E1
;981: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;982: fillo = newlo;
  LDA NEWLO
  STA FILLO
;983: filhi = newhi;
  LDA NEWHI
  STA FILHI
;984: }
  RTS
;987: void blame() {
BLAME
;988: rename();
  JSR RENAME
;989: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;990: while (peek(#ENAME) <> origin) {
C_00E2
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_00E2
  JMP X_00E2
T_00E2
;991: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;992: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;993: ptrlo = i;
  LDA I
  STA PTRLO
;994: }
  JMP C_00E2
X_00E2
;995: step(#EMORE);
  LDA #$0B
  JSR STEP
;996: fileat();
  JSR FILEAT
;997: place = #ATNAME;
  LDA #$03
  STA PLACE
;998: }
  RTS
;1002: char donelo, donehi;  // the first entry that has not been laid out
;1003: char padded;          // how many empty bytes end the program
;1004: char ram;             // whether there is a rambase
;1005: char baslo, bashi;    // that address
;1006: char ramlo, ramhi;    // the next free one
;1007: char ramend;          // whether that has gone past $FFFF
;1008: char split;           // whether there is a writebase
;1009: char wbaslo, wbashi;  // that address
;1012: char inram(i) {
INRAM
  STA I
;1013: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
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
;1014: return 0;
  LDA #$00
  RTS
;1015: }
;1018: char twofac() {
TWOFAC
;1019: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00E4
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00E4
;1020: }
  RTS
;1023: void putwrt() {
PUTWRT
;1024: if (mnem - #OSTA >= 3 or !twofac()) return;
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
;1025: out('-');
  LDA #$2D
  JSR OUT
;1026: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;1027: out('+');
  LDA #$2B
  JSR OUT
;1028: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;1029: }
  RTS
;1032: void rampas(i) {
RAMPAS
  STA I
;1033: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;1034: if (A >= i) return;
  CMP I
  BCC F_00E6
  RTS
F_00E6
;1035: ramhi++;
  INC RAMHI
;1036: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00E7
  INC RAMEND
F_00E7
;1037: }
  RTS
;1040: void atram() {
ATRAM
;1041: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_00E8
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_00E8
;1042: putsym();
  JSR PUTSYM
;1043: outs("  EQU ");
  LDY #>S_00E9
  LDX #<S_00E9
  JSR OUTS
;1044: allot(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR ALLOT
;1045: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;1046: if (ramend) {
  LDA RAMEND
  BEQ F_00EA
;1047: blame();
  JSR BLAME
;1048: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;1049: }
F_00EA
;1050: rampas(1);
  LDA #$01
  JSR RAMPAS
;1051: }
  RTS
;1054: void athere() {
ATHERE
;1055: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_00EB
  LDY #>S_00EC
  LDX #<S_00EC
  JSR OUTLN
F_00EB
;1056: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;1057: symlab();
  JSR SYMLAB
;1058: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;1059: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_00ED
;1060: room(nvalue);
  LDA NVALUE
  JSR ROOM
;1061: return;
  RTS
;1062: }
F_00ED
;1063: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;1064: do {
T_00EE
;1065: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;1066: step(1);
  LDA #$01
  JSR STEP
;1067: nvalue--;
  DEC NVALUE
;1068: } while (nvalue <> $FF);
C_00EE
  LDA NVALUE
  CMP #$FF
  BNE T_00EE
X_00EE
;1069: goto dcend;
  JMP DCEND
;1070: }
;1073: void layout() {
LAYOUT
;1074: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;1075: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;1076: while (walk()) {
C_00EF
  JSR WALK
  ORA #$00
  BNE T_00EF
  JMP X_00EF
T_00EF
;1077: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_00F0
  JMP C_00EF
F_00F0
;1078: outs(";#at ");
  LDY #>S_00F1
  LDX #<S_00F1
  JSR OUTS
;1079: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;1080: out(' ');
  LDA #$20
  JSR OUT
;1081: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;1082: outeol();
  JSR OUTEOL
;1083: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_00F2
  JSR ATRAM
  JMP X_00F2
F_00F2
  JSR ATHERE
X_00F2
;1084: }
  JMP C_00EF
X_00EF
;1085: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;1086: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;1087: }
  RTS
;1095: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;1097: zeropage char level;                    // the innermost frame
LEVEL  EQU $D5 ;  DS 1
;1098: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $D6 ;  DS 1
SERHI  EQU $D7 ;  DS 1
;1099: char label = "L_0000";                  // the label that was spelled last
;1100: const char hexits = "0123456789ABCDEF"; // the digits of its number
;1103: void fresh() {
FRESH
;1104: serlo++;
  INC SERLO
;1105: if (!serlo) serhi++;
  LDA SERLO
  BNE F_00F3
  INC SERHI
F_00F3
;1106: }
  RTS
;1109: void retest() {
RETEST
;1110: fresh();
  JSR FRESH
;1111: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;1112: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;1113: }
  RTS
;1116: void begin(i) {
BEGIN
  STA I
;1117: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_00F4
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00F4
;1118: level++;
  INC LEVEL
;1119: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;1120: noflow();
  JSR NOFLOW
;1121: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_00F5
;1122: retest();
  JSR RETEST
;1123: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1124: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1125: } else {
  JMP X_00F5
F_00F5
;1126: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1127: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1128: }
X_00F5
;1129: }
  RTS
;1132: void recall() {
RECALL
;1133: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;1134: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;1135: }
  RTS
;1138: void digits(i) {
DIGITS
  STA I
;1139: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;1140: X = A;
  TAX
;1141: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1142: Y++;
  INY
;1143: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;1144: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1145: }
  RTS
;1148: void spell() {
SPELL
;1149: label[0] = A;
  STA LABEL
;1150: select (A) {
;1151: case 'T', 'F':
  CMP #$54
  BEQ T_00F7
  CMP #$46
  BEQ T_00F7
  JMP F_00F7
T_00F7
;1152: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00F6
F_00F7
;1153: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00F8
  CMP #$43
  BEQ T_00F8
  CMP #$4C
  BEQ T_00F8
  JMP F_00F8
T_00F8
;1154: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00F6
F_00F8
;1155: default:
;1156: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1157: }
X_00F6
;1158: pop i;
  PLA
  STA I
;1159: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1160: pop i;
  PLA
  STA I
;1161: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1162: }
  RTS
;1165: void loose(i) {
LOOSE
  STA I
;1166: fresh();
  JSR FRESH
;1167: spell(i);
  LDA I
  JSR SPELL
;1168: }
  RTS
;1171: void onlab() {
ONLAB
;1172: putop(A);
  JSR PUTOP
;1173: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1174: }
  RTS
;1177: void branch(mnem) {
BRANCH
  STA MNEM
;1178: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1179: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1180: goto depart;
  JMP DEPART
;1181: }
;1184: void jump(i) {
JUMP
  STA I
;1185: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_00F9
  LDA #$28
  LDY I
  JSR BRANCH
F_00F9
;1186: }
  RTS
;1189: void define() {
DEFINE
;1190: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1191: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1192: arrive();
  JSR ARRIVE
;1193: reach = 1;
  LDA #$01
  STA REACH
;1194: }
  RTS
;1197: char around(i) {
AROUND
  STA I
;1198: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_00FA
  TXA
  BEQ F_00FA
  LDA FKIND,X
  CMP I
  BCC T_00FA
F_00FA
  JMP X_00FA
C_00FA
  DEX
  JMP L_00FA
T_00FA
  JMP C_00FA
X_00FA
;1199: return X;
  TXA
  RTS
;1200: }
;1203: void beglab() {
BEGLAB
;1204: begin(A);
  JSR BEGIN
;1205: goto advanc;
  JMP ADVANC
;1206: }
;1209: void endlab() {
ENDLAB
;1210: define('X');
  LDA #$58
  JSR DEFINE
;1211: level--;
  DEC LEVEL
;1212: }
  RTS
;1223: #define LOSTA  $10   // A is lost
LOSTA  EQU $10
;1224: #define LOSTX  $20   // X is lost
LOSTX  EQU $20
;1225: #define INTACT $01   // for stale: the function has had no call and no load
INTACT  EQU $01
;1226: #define ALLOFA $11   // A is watched, or lost
ALLOFA  EQU $11
;1228: zeropage char regs;    // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $D8 ;  DS 1
;1229: zeropage char stale;   // the lost bits of those loaded since a list of arguments began
STALE  EQU $D9 ;  DS 1
;1230: char reads;            // the lost bits of those read since the head of a loop began
;1231: zeropage char peeks;   // the watched bits of those that a function reads or may hand on
PEEKS  EQU $DA ;  DS 1
;1234: const char watchs = {0, $01, $02, $04};
;1235: const char losts = {0, #LOSTA, #LOSTX, $40};
;1238: void unset() {
UNSET
;1239: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1240: }
  RTS
;1243: void given() {
GIVEN
;1244: X = A;
  TAX
;1245: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1246: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1247: }
  RTS
;1250: void spoil() {
SPOIL
;1251: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_00FB
  LDA #$11
  JSR UNSET
F_00FB
;1252: if (mnem < #OTAX or A > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_00FC
  CMP #$21
  BCC F_00FC
  BEQ F_00FC
T_00FC
  RTS
F_00FC
;1253: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_00FD
  LDA #$01
  JMP X_00FD
F_00FD
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_00FD
  TAX
;1254: stale = stale | losts[X];
  LDA STALE
  ORA LOSTS,X
  STA STALE
;1255: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_00FE
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_00FE
;1256: }
  RTS
;1259: void resta() {
RESTA
;1260: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1261: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1262: }
  RTS
;1265: void rname() {
RNAME
;1266: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_00FF
  LDA #$41
  JMP X_00FF
F_00FF
  SEC
  SBC #$02
  CLC
  ADC #$58
X_00FF
  STA NAME
;1267: name[1] = 0;
  LDA #$00
  STA NAME+1
;1268: }
  RTS
;1271: void isread(i) {
ISREAD
  STA I
;1272: peeks = peeks | watchs[i];
  LDA PEEKS
  LDX I
  ORA WATCHS,X
  STA PEEKS
;1273: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_0100
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_0100
;1274: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_0101
;1275: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_0102
  LDA #$11
  JSR UNSET
F_0102
;1276: return;
  RTS
;1277: }
F_0101
;1278: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1279: rname(i);
  LDA I
  JSR RNAME
;1280: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1281: }
  RTS
;1284: void handed() {
HANDED
;1285: peeks = peeks | watchs[#KA];
  LDA PEEKS
  ORA WATCHS+1
  STA PEEKS
;1286: }
  RTS
;1289: void noflow() {
NOFLOW
;1290: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1291: atexit[X] = A;
  STA ATEXIT,X
;1292: }
  RTS
;1295: void depart() {
DEPART
;1296: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_0103
  RTS
F_0103
;1297: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_0104
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_0104
F_0104
;1298: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_0105
  CMP #$43
  BNE F_0105
T_0105
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_0105
X_0104
;1299: }
  RTS
;1302: void arrive() {
ARRIVE
;1303: if (!reach) regs = 0;
  LDA REACH
  BNE F_0106
  LDA #$00
  STA REGS
F_0106
;1304: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_0107
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_0107
F_0107
;1305: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_0108
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_0108
X_0107
;1306: }
  RTS
;1309: void cycled() {
CYCLED
;1310: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_0109
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_0109
;1311: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_010A
  LDA #$02
  JSR RNAME
  JMP X_010A
F_010A
  LDA #$03
  JSR RNAME
X_010A
;1312: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1313: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1314: }
F_0109
;1315: }
  RTS
;1323: #define INA    $01   // a byte in A
INA  EQU $01
;1324: #define INY    $02
INY  EQU $02
;1325: #define INX    $04
INX  EQU $04
;1326: #define INYX   $06
INYX  EQU $06
;1327: #define INALL  $07
INALL  EQU $07
;1328: #define PAIR   $08   // Y and X are one value
PAIR  EQU $08
;1329: #define MORE   $10   // further registers may count
MORE  EQU $10
;1330: #define ADDRES $0E   // an address
ADDRES  EQU $0E
;1331: #define WIDENS $1E   // an int, to which a byte is widened
WIDENS  EQU $1E
;1332: #define TAKES  $1F   // all of those: a byte, and then an int
TAKES  EQU $1F
;1333: #define NOBYTE $20   // the result is an int and no byte
NOBYTE  EQU $20
;1334: #define NOINT  $40   // it is a byte and no int
NOINT  EQU $40
;1335: #define ANYRES $9F   // all but those two
ANYRES  EQU $9F
;1336: #define SIGNED $80   // the signature is known
SIGNED  EQU $80
;1338: zeropage char wanted;   // the signature of the innermost call, or of a declaration
WANTED  EQU $DB ;  DS 1
;1339: zeropage char passed;   // the arguments of that call
PASSED  EQU $DC ;  DS 1
;1340: char lacks;             // the registers that they leave out
;1341: char fnclo, fnchi;      // the entry of the function being defined, if fnchi is not 0
;1344: void sign(i) {
SIGN
  STA I
;1345: valof();
  JSR VALOF
;1346: poke(i, #EVALUE);
  LDA I
  LDY #$0A
  JSR POKE
;1347: }
  RTS
;1351: char misfit(i) {
MISFIT
  STA I
;1352: if (valof():-) return A & i;
  JSR VALOF
  ORA #$00
  BPL F_010B
  AND I
  RTS
F_010B
;1353: sign(A | i);
  ORA I
  JSR SIGN
;1354: return 0;
  LDA #$00
  RTS
;1355: }
;1358: void asbyte() {
ASBYTE
;1359: if (!misfit(#NOBYTE)) return;
  LDA #$20
  JSR MISFIT
  ORA #$00
  BNE F_010C
  RTS
F_010C
;1360: warnsy(); inline "~ returns an int, not a byte";
  JSR WARNSY
  DC "~ returns an int, not a byte",$00
;1361: }
  RTS
;1364: void asint() {
ASINT
;1365: if (!misfit(#NOINT)) return;
  LDA #$40
  JSR MISFIT
  ORA #$00
  BNE F_010D
  RTS
F_010D
;1366: warnsy(); inline "~ returns a byte, not an int";
  JSR WARNSY
  DC "~ returns a byte, not an int",$00
;1367: }
  RTS
;1371: char handon() {
HANDON
;1372: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_010E
;1373: if (A & #NOBYTE) return #WIDENS;
  AND #$20
  BEQ F_010F
  LDA #$1E
  RTS
F_010F
;1374: if (valof() & #NOINT) return #INA | #INY | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_0110
  LDA #$01
  ORA #$02
  ORA #$10
  RTS
F_0110
;1375: }
F_010E
;1376: return #INALL | #MORE;
  LDA #$07
  ORA #$10
  RTS
;1377: }
;1380: void fits(passed) {
FITS
  STA PASSED
;1381: lacks = passed ^ #INALL & wanted & #INALL;
  LDA PASSED
  EOR #$07
  AND WANTED
  AND #$07
  STA LACKS
;1382: if (wanted & #INX or wanted | passed & #MORE) i = 0;
  LDA WANTED
  AND #$04
  BNE T_0111
  LDA WANTED
  ORA PASSED
  AND #$10
  BEQ F_0111
T_0111
  LDA #$00
  STA I
  JMP X_0111
F_0111
;1383: else if (wanted & #INALL) i = wanted ^ #INYX & passed & #INYX;
  LDA WANTED
  AND #$07
  BEQ F_0112
  LDA WANTED
  EOR #$06
  AND PASSED
  AND #$06
  STA I
  JMP X_0111
F_0112
;1384: else i = passed;
  LDA PASSED
  STA I
X_0111
;1385: if (!lacks | i) return;
  LDA LACKS
  ORA I
  BNE F_0113
  RTS
F_0113
;1386: if (passed & #PAIR and wanted & #PAIR = 0 and wanted & #INALL) {
  LDA PASSED
  AND #$08
  BEQ F_0114
  LDA WANTED
  AND #$08
  CMP #$00
  BNE F_0114
  LDA WANTED
  AND #$07
  BEQ F_0114
;1387: warnsy(); inline "~ wants a byte here, not two";
  JSR WARNSY
  DC "~ wants a byte here, not two",$00
;1388: } else if (lacks & #INX and wanted & #PAIR) {
  JMP X_0114
F_0114
  LDA LACKS
  AND #$04
  BEQ F_0115
  LDA WANTED
  AND #$08
  BEQ F_0115
;1389: warnsy(); inline "~ wants an int or an address here";
  JSR WARNSY
  DC "~ wants an int or an address her"
  DC "e",$00
;1390: } else if (lacks) {
  JMP X_0114
F_0115
  LDA LACKS
  BEQ F_0116
;1391: warnsy(); inline "too few arguments for ~";
  JSR WARNSY
  DC "too few arguments for ~",$00
;1392: } else {
  JMP X_0114
F_0116
;1393: warnsy(); inline "too many arguments for ~";
  JSR WARNSY
  DC "too many arguments for ~",$00
;1394: }
X_0114
;1395: }
  RTS
;1399: void signit() {
SIGNIT
;1400: if (kind <> #CODE) return;
  LDA KIND
  CMP #$07
  BEQ F_0117
  RTS
F_0117
;1401: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_0118
;1402: if (A & #TAKES <> #MORE) return;
  AND #$1F
  CMP #$10
  BEQ F_0119
  RTS
F_0119
;1403: } else if (A & wanted) {
  JMP X_0118
F_0118
  AND WANTED
  BEQ F_011A
;1404: warnsy(); inline "an earlier call of ~ does not fit this";
  JSR WARNSY
  DC "an earlier call of ~ does not fi"
  DC "t this",$00
;1405: }
F_011A
X_0118
;1406: sign(wanted | #SIGNED);
  LDA WANTED
  ORA #$80
  JSR SIGN
;1407: }
  RTS
;1412: void signat() {
SIGNAT
;1413: nextch();
  JSR NEXTCH
;1414: nextch();
  JSR NEXTCH
;1415: nextch();
  JSR NEXTCH
;1416: passed = #INA;
  LDA #$01
  STA PASSED
;1417: do {
T_011B
;1418: advanc();
  JSR ADVANC
;1419: select (token) {
  LDA TOKEN
;1420: case #KCHAR: wanted = wanted | passed;
  CMP #$18
  BEQ T_011D
  JMP F_011D
T_011D
  LDA WANTED
  ORA PASSED
  STA WANTED
  JMP X_011C
F_011D
;1421: case #KINT: wanted = wanted | #WIDENS;
  CMP #$1A
  BEQ T_011E
  JMP F_011E
T_011E
  LDA WANTED
  ORA #$1E
  STA WANTED
  JMP X_011C
F_011E
;1422: case '&': wanted = wanted | #ADDRES;
  CMP #$26
  BEQ T_011F
  JMP F_011F
T_011F
  LDA WANTED
  ORA #$0E
  STA WANTED
  JMP X_011C
F_011F
;1423: case '.', #KVOID:
  CMP #$2E
  BEQ T_0120
  CMP #$19
  BEQ T_0120
  JMP F_0120
T_0120
  JMP X_011C
F_0120
;1424: default: notype();
  JSR NOTYPE
;1425: }
X_011C
;1426: passed<<;
  ASL PASSED
;1427: advanc();
  JSR ADVANC
;1428: } while (token = ',');
C_011B
  LDA TOKEN
  CMP #$2C
  BEQ T_011B
X_011B
;1429: if (accept('-')) {
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0121
;1430: expect('>');
  LDA #$3E
  JSR EXPECT
;1431: if (!accept(#KINT)) notype();
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BNE F_0122
  JSR NOTYPE
F_0122
;1432: wanted = #NOINT ^ $FF & wanted;
  LDA #$40
  EOR #$FF
  AND WANTED
  STA WANTED
;1433: }
F_0121
;1434: if (token <> '*' or !skip('/')) notype();
  LDA TOKEN
  CMP #$2A
  BNE T_0123
  LDA #$2F
  JSR SKIP
  ORA #$00
  BNE F_0123
T_0123
  JSR NOTYPE
F_0123
;1435: }
  RTS
;1440: void review() {
REVIEW
;1441: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1442: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1443: while (walk()) {
C_0124
  JSR WALK
  ORA #$00
  BNE T_0124
  JMP X_0124
T_0124
;1444: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_0125
  LDA NFLAGS
  AND #$20
  BEQ F_0125
T_0125
  JMP C_0124
F_0125
;1445: blame();
  JSR BLAME
;1446: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_0126
  JMP C_0124
F_0126
;1447: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_0127
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_0127
F_0127
;1448: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_0127
;1449: }
  JMP C_0124
X_0124
;1450: }
  RTS
;1454: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $DD ;  DS 1
OPHI  EQU $DE ;  DS 1
;1455: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $DF ;  DS 1
;1456: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $E0 ;  DS 1
;1457: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $E1 ;  DS 1
;1458: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $E2 ;  DS 1
;1459: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $E3 ;  DS 1
IDXHI  EQU $E4 ;  DS 1
;1460: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $E5 ;  DS 1
;1461: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1463: zeropage char shelf;   // how many bytes of stowed are taken
SHELF  EQU $E6 ;  DS 1
;1464: zeropage char held;    // the register that holding.c02 has yet to save, or 0
HELD  EQU $E7 ;  DS 1
;1467: void setlit(opval) {
SETLIT
  STA OPVAL
;1468: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1469: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1470: }
  RTS
;1473: void setvar() {
SETVAR
;1474: setlit(A);
  JSR SETLIT
;1475: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1476: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1477: opkind = kind;
  LDA KIND
  STA OPKIND
;1478: }
  RTS
;1481: void setreg() {
SETREG
;1482: setlit(A);
  JSR SETLIT
;1483: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1484: }
  RTS
;1487: char isreg() {
ISREG
;1488: if (A = opval and opkind = #REGSTR) return;
  CMP OPVAL
  BNE F_0128
  LDA OPKIND
  CMP #$08
  BNE F_0128
  RTS
F_0128
;1489: return 0;
  LDA #$00
  RTS
;1490: }
;1493: char stowat() {
STOWAT
;1494: Y = A;
  TAY
;1495: X = 8;
  LDA #$08
  TAX
;1496: do {
T_0129
;1497: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1498: Y++;
  INY
;1499: X--;
  DEX
;1500: } while (X:+);
C_0129
  TXA
  BPL T_0129
X_0129
;1501: return Y;
  TYA
  RTS
;1502: }
;1505: void fetch() {
FETCH
;1506: Y = A;
  TAY
;1507: X = 8;
  LDA #$08
  TAX
;1508: do {
T_012A
;1509: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1510: Y++;
  INY
;1511: X--;
  DEX
;1512: } while (X:+);
C_012A
  TXA
  BPL T_012A
X_012A
;1513: }
  RTS
;1516: void stow() {
STOW
;1517: shelf = stowat(shelf);
  LDA SHELF
  JSR STOWAT
  STA SHELF
;1518: }
  RTS
;1521: void unstow() {
UNSTOW
;1522: shelf = shelf - 9;
  LDA SHELF
  SEC
  SBC #$09
  STA SHELF
;1523: goto fetch;
  JMP FETCH
;1524: }
;1527: char iswide() {
ISWIDE
;1528: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_012B
  LDA #$01
  RTS
F_012B
;1529: return 0;
  LDA #$00
  RTS
;1530: }
;1533: void pick(i) {
PICK
  STA I
;1534: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_012C
;1535: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_012D
  INC OPVAL
F_012D
;1536: } else if (ophi) opform = i;
  JMP X_012C
F_012C
  LDA OPHI
  BEQ F_012E
  LDA I
  STA OPFORM
  JMP X_012C
F_012E
;1537: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_012F
  LDA OPLO
  STA OPVAL
F_012F
X_012C
;1538: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1539: }
  RTS
;1542: void putref(datum) {
PUTREF
  STA DATUM
;1543: if (!Y) {
  TYA
  BNE F_0130
;1544: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1545: return;
  RTS
;1546: }
F_0130
;1547: putnam();
  JSR PUTNAM
;1548: if (!datum) return;
  LDA DATUM
  BNE F_0131
  RTS
F_0131
;1549: out('+');
  LDA #$2B
  JSR OUT
;1550: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1551: }
  RTS
;1554: void putopd() {
PUTOPD
;1555: if (opform and A <> '(') out(opform);
  LDA OPFORM
  BEQ F_0132
  CMP #$28
  BEQ F_0132
  LDA OPFORM
  JSR OUT
F_0132
;1556: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0133
  LDA OPFORM
  BEQ F_0133
  LDA OPVAL
  BEQ F_0133
T_0133
;1557: out('(');
  LDA #$28
  JSR OUT
;1558: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1559: out(')');
  LDA #$29
  JSR OUT
;1560: } else putref(opval, ophi, oplo);
  JMP X_0133
F_0133
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0133
;1561: }
  RTS
;1564: void puthlf(i) {
PUTHLF
  STA I
;1565: stow();
  JSR STOW
;1566: pick(i);
  LDA I
  JSR PICK
;1567: putopd();
  JSR PUTOPD
;1568: goto unstow;
  JMP UNSTOW
;1569: }
;1572: char idxreg() {
IDXREG
;1573: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_0134
  LDA #$03
  RTS
F_0134
;1574: return #KX;
  LDA #$02
  RTS
;1575: }
;1578: void toidx() {
TOIDX
;1579: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0135
  JSR SAVE
F_0135
;1580: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1581: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1582: }
  RTS
;1585: void index() {
INDEX
;1586: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_0136
  JMP TOIDX
F_0136
;1587: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0137
  RTS
F_0137
;1588: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0138
  JSR SAVE
F_0138
;1589: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1590: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1591: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_0139
  LDA #$23
  JSR OUT
F_0139
;1592: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1593: goto outeol;
  JMP OUTEOL
;1594: }
;1597: void apply() {
APPLY
;1598: push A;
  PHA
;1599: index();
  JSR INDEX
;1600: pop mnem;
  PLA
  STA MNEM
;1601: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1602: if (!ophi or opform = '<' or A = '>') out('#');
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
;1603: putopd();
  JSR PUTOPD
;1604: putwrt();
  JSR PUTWRT
;1605: if (opidx) {
  LDA OPIDX
  BEQ F_013B
;1606: out(',');
  LDA #$2C
  JSR OUT
;1607: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1608: }
F_013B
;1609: goto outeol;
  JMP OUTEOL
;1610: }
;1613: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1614: stow();
  JSR STOW
;1615: pick(i);
  LDA I
  JSR PICK
;1616: apply(mnem);
  LDA MNEM
  JSR APPLY
;1617: goto unstow;
  JMP UNSTOW
;1618: }
;1621: char byy() {
BYY
;1622: if (opidx = #KY or opform = '(') return 1;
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
;1623: return 0;
  LDA #$00
  RTS
;1624: }
;1627: void unnamd() {
UNNAMD
;1628: loose(A);
  JSR LOOSE
;1629: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1630: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1631: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1632: }
  RTS
;1641: char saved;                // whether the held register has been saved
;1642: zeropage char kept;        // how many saved bytes the statement has
KEPT  EQU $E8 ;  DS 1
;1643: zeropage char keptat;      // the one of them in hand
KEPTAT  EQU $E9 ;  DS 1
;1644: char pushed;               // whether the function being defined has had a push
;1645: char leaks;                // whether it cannot be SEALED
;1646: char buried;               // whether a saved byte has gone on the stack for code that comes later
;1649: void stash() {
STASH
;1650: push A;
  PHA
;1651: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1652: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1653: pop i;
  PLA
  STA I
;1654: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1655: }
  RTS
;1658: void byname() {
BYNAME
;1659: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1660: idxlo = symlo;
  LDA SYMLO
  STA IDXLO
;1661: idxhi = symhi;
  LDA SYMHI
  STA IDXHI
;1662: idxval = 0;
  LDA #$00
  STA IDXVAL
;1663: }
  RTS
;1666: void hold() {
HOLD
;1667: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_013D
  LDA #$00
  JMP X_013D
F_013D
  LDA OPIDX
X_013D
  STA HELD
;1668: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_013E
  JSR SAVE
F_013E
;1669: }
  RTS
;1672: void save() {
SAVE
;1673: if (!held) return;
  LDA HELD
  BNE F_013F
  RTS
F_013F
;1674: stash(held);
  LDA HELD
  JSR STASH
;1675: kptlo[kept] = symlo;
  LDA SYMLO
  LDX KEPT
  STA KPTLO,X
;1676: kpthi[X] = symhi;
  LDA SYMHI
  STA KPTHI,X
;1677: kept++;
  INC KEPT
;1678: saved++;
  INC SAVED
;1679: held = 0;
  LDA #$00
  STA HELD
;1680: }
  RTS
;1683: void tokept() {
TOKEPT
;1684: X = A - 1;
  SEC
  SBC #$01
  TAX
;1685: symlo = kptlo[X];
  LDA KPTLO,X
  STA SYMLO
;1686: symhi = kpthi[X];
  LDA KPTHI,X
  STA SYMHI
;1687: }
  RTS
;1690: void unhold() {
UNHOLD
;1691: held = 0;
  LDA #$00
  STA HELD
;1692: if (!saved) return;
  LDA SAVED
  BNE F_0140
  RTS
F_0140
;1693: saved--;
  DEC SAVED
;1694: tokept(kept);
  LDA KEPT
  JSR TOKEPT
;1695: goto byname;
  JMP BYNAME
;1696: }
;1699: void store() {
STORE
;1700: push opidx;
  LDA OPIDX
  PHA
;1701: unhold();
  JSR UNHOLD
;1702: kept = 0;
  LDA #$00
  STA KEPT
;1703: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1704: pop i;
  PLA
  STA I
;1705: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_0141
  LDA #$20
  JSR UNSET
F_0141
;1706: }
  RTS
;1709: void guard() {
GUARD
;1710: keptat = 0;
  LDA #$00
  STA KEPTAT
;1711: if (kept and stacks()) {
  LDA KEPT
  BEQ F_0142
  JSR STACKS
  ORA #$00
  BEQ F_0142
;1712: do {
T_0143
;1713: keptat++;
  INC KEPTAT
;1714: shunt(#OPHA);
  LDA #$25
  JSR SHUNT
;1715: } while (keptat < kept);
C_0143
  LDA KEPTAT
  CMP KEPT
  BCC T_0143
X_0143
;1716: }
F_0142
;1717: recall();
  JSR RECALL
;1718: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1719: while (keptat) {
C_0144
  LDA KEPTAT
  BNE T_0144
  JMP X_0144
T_0144
;1720: shunt(#OPLA);
  LDA #$21
  JSR SHUNT
;1721: keptat--;
  DEC KEPTAT
;1722: }
  JMP C_0144
X_0144
;1723: goto recall;
  JMP RECALL
;1724: }
;1727: void enters() {
ENTERS
;1728: needfn();
  JSR NEEDFN
;1729: if (flags() & #INSRC and !A & #SEALED) leaks = 1;
  JSR FLAGS
  AND #$A1
  BEQ F_0145
  AND #$01
  BNE F_0145
  LDA #$01
  STA LEAKS
F_0145
;1730: }
  RTS
;1734: char stacks() {
STACKS
;1735: i = flags();
  JSR FLAGS
  STA I
;1736: if (i & #SEALED) return 0;
  LDA I
  AND #$01
  BEQ F_0146
  LDA #$00
  RTS
F_0146
;1737: if (i & #USED) {
  LDA I
  AND #$20
  BEQ F_0147
;1738: if (!i & #DIGS and !pushed or valof():-) return 1;
  LDA I
  AND #$10
  BNE F_0148
  LDA PUSHED
  BEQ T_0148
  JSR VALOF
  ORA #$00
  BPL F_0148
T_0148
  LDA #$01
  RTS
F_0148
;1739: unkept();
  JSR UNKEPT
;1740: } else if (i & #TRACED and !pushed) {
  JMP X_0147
F_0147
  LDA I
  AND #$80
  BEQ F_0149
  LDA PUSHED
  BNE F_0149
;1741: buried = 1;
  LDA #$01
  STA BURIED
;1742: return;
  RTS
;1743: } else flag(#RELIED);
F_0149
  LDA #$08
  JSR FLAG
X_0147
;1744: return 0;
  LDA #$00
  RTS
;1745: }
;1748: void dig() {
DIG
;1749: if (buried) { warn(#ATTOKN); inline "a kept subscript may lie in the way here"; }
  LDA BURIED
  BEQ F_014A
  LDA #$01
  JSR WARN
  DC "a kept subscript may lie in the "
  DC "way here",$00
F_014A
;1750: buried = 0;
  LDA #$00
  STA BURIED
;1751: if (infunc()) flag(#DIGS);
  JSR INFUNC
  ORA #$00
  BEQ F_014B
  LDA #$10
  JSR FLAG
F_014B
;1752: }
  RTS
;1755: void unkept() {
UNKEPT
;1756: warnsy(); inline "a recursion through ~ would lose a target's subscript";
  JSR WARNSY
  DC "a recursion through ~ would lose"
  DC " a target's subscript",$00
;1757: }
  RTS
;1760: void shunt() {
SHUNT
;1761: push A;
  PHA
;1762: tokept(keptat);
  LDA KEPTAT
  JSR TOKEPT
;1763: sign(1);
  LDA #$01
  JSR SIGN
;1764: kind = #INTEGR;
  LDA #$03
  STA KIND
;1765: setvar(0);
  LDA #$00
  JSR SETVAR
;1766: half(#OSTA, '>');
  LDA #$12
  LDY #$3E
  JSR HALF
;1767: pop i;
  PLA
  STA I
;1768: if (i = #OPHA) {
  LDA I
  CMP #$25
  BNE F_014C
;1769: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1770: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1771: } else {
  JMP X_014C
F_014C
;1772: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1773: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1774: }
X_014C
;1775: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;1776: }
  RTS
;1780: zeropage char live;     // whether A holds a value that such code must keep
LIVE  EQU $EA ;  DS 1
;1781: zeropage char waitng;   // whether a first argument has yet to be loaded there
WAITNG  EQU $EB ;  DS 1
;1782: char nested;            // how many subscripts are open
;1785: char litral() {
LITRAL
;1786: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_014D
;1787: getnam();
  JSR GETNAM
;1788: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_014E
  JSR FAILN
  DC "~ is not a constant",$00
F_014E
;1789: return valof();
  JSR VALOF
  RTS
;1790: }
F_014D
;1791: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_014F
  JMP SIZEOF
F_014F
;1792: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0150
  JMP IDXOF
F_0150
;1793: if (token <> #TNUMBR) { miss(); inline "a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0151
  JSR MISS
  DC "a literal or a constant",$00
F_0151
;1794: nowide();
  JSR NOWIDE
;1795: push numlo;
  LDA NUMLO
  PHA
;1796: advanc();
  JSR ADVANC
;1797: pop .;
  PLA
;1798: }
  RTS
;1801: char atwide() {
ATWIDE
;1802: if (token = '&' or A = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_0152
  CMP #$22
  BNE F_0152
T_0152
  LDA #$01
  RTS
F_0152
;1803: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_0153
  LDA NUMHI
  RTS
F_0153
;1804: return 0;
  LDA #$00
  RTS
;1805: }
;1808: void nowide() {
NOWIDE
;1809: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_0154
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_0154
;1810: }
  RTS
;1813: void narrow() {
NARROW
;1814: select (opkind) {
  LDA OPKIND
;1815: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_0156
  JMP F_0156
T_0156
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_0155
F_0156
;1816: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0157
  JMP F_0157
T_0157
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_0155
F_0157
;1817: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0158
  JMP F_0158
T_0158
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_0155
F_0158
;1818: default:
;1819: }
X_0155
;1820: }
  RTS
;1823: void factor() {
FACTOR
;1824: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0159
  JMP WIDE
F_0159
;1825: select (token) {
  LDA TOKEN
;1826: case #TNAME:
  CMP #$61
  BEQ T_015B
  JMP F_015B
T_015B
;1827: getnam();
  JSR GETNAM
;1828: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_015C
  JMP VARBLE
F_015C
;1829: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_015A
F_015B
;1830: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_015D
  CMP #$23
  BEQ T_015D
  CMP #$40
  BEQ T_015D
  CMP #$3F
  BEQ T_015D
  JMP F_015D
T_015D
  JSR LITRAL
  JSR SETLIT
  JMP X_015A
F_015D
;1831: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_015E
  CMP #$02
  BEQ T_015E
  CMP #$03
  BEQ T_015E
  JMP F_015E
T_015E
;1832: isread(token);
  LDA TOKEN
  JSR ISREAD
;1833: setreg(token);
  LDA TOKEN
  JSR SETREG
;1834: advanc();
  JSR ADVANC
  JMP X_015A
F_015E
;1835: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_015F
  CMP #$3E
  BEQ T_015F
  JMP F_015F
T_015F
  JMP BYTEOF
F_015F
;1836: case '*': goto deref;
  CMP #$2A
  BEQ T_0160
  JMP F_0160
T_0160
  JMP DEREF
F_0160
;1837: default: miss(); inline "a variable, a literal or a constant";
  JSR MISS
  DC "a variable, a literal or a const"
  DC "ant",$00
;1838: }
X_015A
;1839: }
  RTS
;1842: void term() {
TERM
;1843: nowide();
  JSR NOWIDE
;1844: live = 1;
  LDA #$01
  STA LIVE
;1845: factor();
  JSR FACTOR
;1846: goto asterm;
  JMP ASTERM
;1847: }
;1851: void asterm() {
ASTERM
;1852: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_0161
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_0161
;1853: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_0162
  JMP NARROW
F_0162
;1854: stash(opval);
  LDA OPVAL
  JSR STASH
;1855: setvar(0);
  LDA #$00
  JSR SETVAR
;1856: }
  RTS
;1859: void varble() {
VARBLE
;1860: path();
  JSR PATH
;1861: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0163
  RTS
F_0163
;1862: if (opkind = #SIMPLE or A = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_0164
  CMP #$03
  BNE F_0164
T_0164
  JSR FAILN
  DC "~ is not an array",$00
F_0164
;1863: goto subscr;
  JMP SUBSCR
;1864: }
;1867: void deref() {
DEREF
;1868: nxtnam();
  JSR NXTNAM
;1869: needvr();
  JSR NEEDVR
;1870: if (kind <> #INTEGR or flags() & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_0165
  JSR FLAGS
  AND #$02
  BEQ F_0165
T_0165
;1871: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1872: }
F_0165
;1873: if (flags() & #WRAPS) { failn(); inline "the high byte of ~ is not in page zero"; }
  JSR FLAGS
  AND #$10
  BEQ F_0166
  JSR FAILN
  DC "the high byte of ~ is not in pag"
  DC "e zero",$00
F_0166
;1874: setvar(0);
  LDA #$00
  JSR SETVAR
;1875: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1876: opform = '(';
  LDA #$28
  STA OPFORM
;1877: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1878: idxhi = 0;
  LDA #$00
  STA IDXHI
;1879: idxval = A;
  STA IDXVAL
;1880: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_0167
  JSR SUBSCR
F_0167
;1881: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0168
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0168
;1882: }
  RTS
;1885: void subscr() {
SUBSCR
;1886: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0169
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0169
;1887: nested++;
  INC NESTED
;1888: push bound();
  JSR BOUND
  PHA
;1889: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1890: stow();
  JSR STOW
;1891: advanc();
  JSR ADVANC
;1892: push live;
  LDA LIVE
  PHA
;1893: first();
  JSR FIRST
;1894: pop live;
  PLA
  STA LIVE
;1895: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_016A
  LDA OPKIND
  CMP #$07
  BEQ T_016A
  LDA OPIDX
  ORA OPFORM
  BEQ F_016A
T_016A
  JSR RECKON
  JMP X_016A
F_016A
  JSR LONE
X_016A
;1896: nested--;
  DEC NESTED
;1897: pop i;
  PLA
  STA I
;1898: within();
  JSR WITHIN
;1899: expect(']');
  LDA #$5D
  JSR EXPECT
;1900: }
  RTS
;1903: char bound() {
BOUND
;1904: if (kind < #ARRAY or unsizd()) return $FF;
  LDA KIND
  CMP #$04
  BCC T_016B
  JSR UNSIZD
  ORA #$00
  BEQ F_016B
T_016B
  LDA #$FF
  RTS
F_016B
;1905: return valof();
  JSR VALOF
  RTS
;1906: }
;1909: void within() {
WITHIN
;1910: if (!opidx) {
  LDA OPIDX
  BNE F_016C
;1911: if (i < idxval) { warn(#ATTOKN); inline "this subscript is past the end"; }
  LDA I
  CMP IDXVAL
  BCS F_016D
  LDA #$01
  JSR WARN
  DC "this subscript is past the end",$00
F_016D
;1912: return;
  RTS
;1913: }
F_016C
;1914: symlo = oplo;
  LDA OPLO
  STA SYMLO
;1915: symhi = ophi;
  LDA OPHI
  STA SYMHI
;1916: if (flags() & #STORED or !flags() & #WRAPS) return;
  JSR FLAGS
  AND #$02
  BNE T_016E
  JSR FLAGS
  AND #$10
  BNE F_016E
T_016E
  RTS
F_016E
;1917: unflag(#WRAPS);
  LDA #$10
  JSR UNFLAG
;1918: warnsy(); inline "a subscript of ~ may wrap round at $FF or $FFFF";
  JSR WARNSY
  DC "a subscript of ~ may wrap round "
  DC "at $FF or $FFFF",$00
;1919: }
  RTS
;1922: void lone() {
LONE
;1923: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1924: unstow();
  JSR UNSTOW
;1925: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1926: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_016F
  LDA IDXVAL
  STA OPIDX
  JMP X_016F
F_016F
;1927: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0170
  LDA #$61
  STA OPIDX
  JMP X_016F
F_0170
;1928: else {
;1929: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1930: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0171
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0171
;1931: }
X_016F
;1932: }
  RTS
;1935: void reckon() {
RECKON
;1936: if (waitng and opkind = #REGSTR) asterm();
  LDA WAITNG
  BEQ F_0172
  LDA OPKIND
  CMP #$08
  BNE F_0172
  JSR ASTERM
F_0172
;1937: loada();
  JSR LOADA
;1938: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_0173
  LDA #$25
  JSR EMIT
F_0173
;1939: push live;
  LDA LIVE
  PHA
;1940: load();
  JSR LOAD
;1941: rest();
  JSR REST
;1942: unstow();
  JSR UNSTOW
;1943: toidx();
  JSR TOIDX
;1944: pop live;
  PLA
  STA LIVE
;1945: if (live) resta();
  LDA LIVE
  BEQ F_0174
  JSR RESTA
F_0174
;1946: }
  RTS
;1949: void target() {
TARGET
;1950: needrw();
  JSR NEEDRW
;1951: live = 1;
  LDA #$01
  STA LIVE
;1952: goto varble;
  JMP VARBLE
;1953: }
;1956: void dest() {
DEST
;1957: live = 1;
  LDA #$01
  STA LIVE
;1958: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_0175
  JMP DEREF
F_0175
;1959: getnam();
  JSR GETNAM
;1960: goto target;
  JMP TARGET
;1961: }
;1964: void byteof() {
BYTEOF
;1965: push token;
  LDA TOKEN
  PHA
;1966: advanc();
  JSR ADVANC
;1967: wide();
  JSR WIDE
;1968: pop i;
  PLA
  STA I
;1969: pick(i);
  LDA I
  JSR PICK
;1970: }
  RTS
;1973: void wide() {
WIDE
;1974: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0176
;1975: getnam();
  JSR GETNAM
;1976: goto widevr;
  JMP WIDEVR
;1977: }
F_0176
;1978: if (token = '&' or A = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_0177
  CMP #$22
  BNE F_0177
T_0177
  JSR ADDRSS
  JMP X_0177
F_0177
  JSR DOUBLE
X_0177
;1979: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1980: }
  RTS
;1983: void widevr() {
WIDEVR
;1984: path();
  JSR PATH
;1985: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_0178
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_0178
;1986: }
  RTS
;1989: void addrss() {
ADDRSS
;1990: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_0179
;1991: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1992: addtxt();
  JSR ADDTXT
;1993: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1994: setvar(0);
  LDA #$00
  JSR SETVAR
;1995: goto advanc;
  JMP ADVANC
;1996: }
F_0179
;1997: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_017A
  JMP GETADR
F_017A
;1998: getnam();
  JSR GETNAM
;1999: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_017B
  JSR NOTVAR
F_017B
;2000: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_017C
  LDA #$00
  JSR SETVAR
  JMP X_017C
F_017C
  JSR PATH
X_017C
;2001: }
  RTS
;2004: void double() {
DOUBLE
;2005: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_017D
  JMP GETADR
F_017D
;2006: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;2007: }
  RTS
;2010: void getadr() {
GETADR
;2011: if (token <> #TNUMBR) { miss(); inline "an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_017E
  JSR MISS
  DC "an address",$00
F_017E
;2012: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;2013: oplo = numhi;
  LDA NUMHI
  STA OPLO
;2014: goto advanc;
  JMP ADVANC
;2015: }
;2019: zeropage char nkind;    // the kind of the variable or member in hand
NKIND  EQU $EC ;  DS 1
;2020: zeropage char type;     // the kind of the variables being declared
TYPE  EQU $ED ;  DS 1
;2021: char tysize;            // their size less one
;2022: char tylo, tyhi;        // and, if they are structs, the chain of their members
;2023: char taglo, taghi;      // the chain of struct types
;2024: char mbrlo, mbrhi;      // its members so far
;2025: zeropage char mbrend;   // the offset of their last byte
MBREND  EQU $EE ;  DS 1
;2028: void gettyp() {
GETTYP
;2029: tysize = 0;
  LDA #$00
  STA TYSIZE
;2030: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_017F
  LDA #$01
  STA TYPE
  JMP X_017F
F_017F
;2031: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0180
;2032: type = #INTEGR;
  LDA #$03
  STA TYPE
;2033: tysize++;
  INC TYSIZE
;2034: } else if (accept(#KSTRCT)) {
  JMP X_017F
F_0180
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0181
;2035: type = #RECORD;
  LDA #$05
  STA TYPE
;2036: getnam();
  JSR GETNAM
;2037: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;2038: } else notype();
  JMP X_017F
F_0181
  JSR NOTYPE
X_017F
;2039: }
  RTS
;2042: void notype() {
NOTYPE
;2043: miss(); inline "a type";
  JSR MISS
  DC "a type",$00
;2044: }
  RTS
;2047: void oftag() {
OFTAG
;2048: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0182
  RTS
F_0182
;2049: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_0183
  JSR FAILN
  DC "there is no struct ~",$00
F_0183
;2050: tysize = valof();
  JSR VALOF
  STA TYSIZE
;2051: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;2052: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;2053: }
  RTS
;2058: void shape(nkind) {
SHAPE
  STA NKIND
;2059: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;2060: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0184
  RTS
F_0184
;2061: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_0185
  JSR FAIL
  DC "only char can make an array",$00
F_0185
;2062: advanc();
  JSR ADVANC
;2063: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_0186
  LDA TOKEN
  CMP #$5D
  BNE F_0186
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_0186
F_0186
  JSR LITRAL
  STA NVALUE
X_0186
;2064: expect(']');
  LDA #$5D
  JSR EXPECT
;2065: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;2066: }
  RTS
;2069: void retype(i) {
RETYPE
  STA I
;2070: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;2071: grow(tylo);
  LDA TYLO
  JSR GROW
;2072: grow(tyhi);
  LDA TYHI
  JSR GROW
;2073: grow(i);
  LDA I
  JSR GROW
;2074: }
  RTS
;2078: void defstc() {
DEFSTC
;2079: unique();
  JSR UNIQUE
;2080: X = 5;
  LDA #$05
  TAX
;2081: do {
T_0187
;2082: tagnam[X] = name[X];
  LDA NAME,X
  STA TAGNAM,X
;2083: X--;
  DEX
;2084: } while (X:+);
C_0187
  TXA
  BPL T_0187
X_0187
;2085: mbrhi = 0;
  LDA #$00
  STA MBRHI
;2086: advanc();
  JSR ADVANC
;2087: do {
T_0188
;2088: gettyp();
  JSR GETTYP
;2089: oftag();
  JSR OFTAG
;2090: do defmbr(); while (comma());
T_0189
  JSR DEFMBR
C_0189
  JSR COMMA
  ORA #$00
  BNE T_0189
X_0189
;2091: semi();
  JSR SEMI
;2092: } while (!accept('}'));
C_0188
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_0188
X_0188
;2093: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;2094: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;2095: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;2096: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;2097: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;2098: retype(0);
  LDA #$00
  JSR RETYPE
;2099: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;2100: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;2101: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;2102: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;2103: goto semi;
  JMP SEMI
;2104: }
;2107: void defmbr() {
DEFMBR
;2108: anynam();
  JSR ANYNAM
;2109: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;2110: unique();
  JSR UNIQUE
;2111: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;2112: shape(type);
  LDA TYPE
  JSR SHAPE
;2113: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_018A
  LDA MBREND
  CLC
  ADC #$01
  JMP X_018A
F_018A
  LDA #$00
X_018A
  STA MBREND
;2114: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_018B
  LDA MBREND
  BNE F_018B
  JSR BIGSTC
F_018B
;2115: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;2116: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;2117: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_018C
  JSR BIGSTC
F_018C
;2118: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2119: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;2120: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;2121: }
  RTS
;2124: void bigstc() {
BIGSTC
;2125: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;2126: }
  RTS
;2130: void path() {
PATH
;2131: needvr();
  JSR NEEDVR
;2132: setvar(0);
  LDA #$00
  JSR SETVAR
;2133: while (opkind = #RECORD and accept('.')) {
C_018D
  LDA OPKIND
  CMP #$05
  BNE F_018D
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_018D
F_018D
  JMP X_018D
T_018D
;2134: anynam();
  JSR ANYNAM
;2135: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;2136: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;2137: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;2138: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_018E
  JSR FAILN
  DC "the struct has no member ~",$00
F_018E
;2139: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;2140: opkind = kind;
  LDA KIND
  STA OPKIND
;2141: }
  JMP C_018D
X_018D
;2142: }
  RTS
;2145: char unsizd() {
UNSIZD
;2146: if (flags() & #FILLED) return 0;
  JSR FLAGS
  AND #$04
  BEQ F_018F
  LDA #$00
  RTS
F_018F
;2147: return flags() & #TEXTS;
  JSR FLAGS
  AND #$08
  RTS
;2148: }
;2151: char sizeof() {
SIZEOF
;2152: nxtnam();
  JSR NXTNAM
;2153: path();
  JSR PATH
;2154: if (unsizd()) { failn(); inline "the size of ~ is not declared"; }
  JSR UNSIZD
  ORA #$00
  BEQ F_0190
  JSR FAILN
  DC "the size of ~ is not declared",$00
F_0190
;2155: if (valof() + 1) return;
  JSR VALOF
  CLC
  ADC #$01
  BEQ F_0191
  RTS
F_0191
;2156: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;2157: }
  RTS
;2160: char idxof() {
IDXOF
;2161: nxtnam();
  JSR NXTNAM
;2162: path();
  JSR PATH
;2163: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0192
  LDA SYMHI
  CMP OPHI
  BNE F_0192
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0192
;2164: return opval;
  LDA OPVAL
  RTS
;2165: }
;2168: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $EF ;  DS 1
;2171: const char infixs = "+-&|!^";
;2172: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;2175: char infix() {
INFIX
;2176: X = 0;
  LDA #$00
  TAX
;2177: while (infixs[X]) {
C_0193
  LDA INFIXS,X
  BNE T_0193
  JMP X_0193
T_0193
;2178: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_0194
  LDA INFIXO,X
  RTS
F_0194
;2179: X++;
  INX
;2180: }
  JMP C_0193
X_0193
;2181: return 0;
  LDA #$00
  RTS
;2182: }
;2185: void onterm() {
ONTERM
;2186: push A;
  PHA
;2187: advanc();
  JSR ADVANC
;2188: term();
  JSR TERM
;2189: pop i;
  PLA
  STA I
;2190: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_0195
  CLC
  ADC #$23
  JSR EMIT
F_0195
;2191: apply(i);
  LDA I
  JSR APPLY
;2192: }
  RTS
;2195: void expr() {
EXPR
;2196: live = 0;
  LDA #$00
  STA LIVE
;2197: first();
  JSR FIRST
;2198: load();
  JSR LOAD
;2199: goto rest;
  JMP REST
;2200: }
;2203: void first() {
FIRST
;2204: nowide();
  JSR NOWIDE
;2205: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0196
  LDA #$00
  JSR SETLIT
  JMP X_0196
F_0196
  JSR FACTOR
X_0196
;2206: goto narrow;
  JMP NARROW
;2207: }
;2210: void anyfst() {
ANYFST
;2211: live = 0;
  LDA #$00
  STA LIVE
;2212: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0197
  LDA #$00
  JSR SETLIT
  JMP X_0197
F_0197
  JSR FACTOR
X_0197
;2213: }
  RTS
;2216: void load() {
LOAD
;2217: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_0198
;2218: call();
  JSR CALL
;2219: goto asbyte;
  JMP ASBYTE
;2220: }
F_0198
;2221: nz = 1;
  LDA #$01
  STA NZ
;2222: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_0199
  LDA #$1B
  JSR APPLY
  JMP X_0199
F_0199
;2223: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_019A
  LDA #$00
  STA NZ
  JMP X_0199
F_019A
;2224: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_0199
;2225: }
  RTS
;2228: void rest() {
REST
;2229: while (infix()) {
C_019B
  JSR INFIX
  ORA #$00
  BNE T_019B
  JMP X_019B
T_019B
;2230: onterm(A);
  JSR ONTERM
;2231: nz = 1;
  LDA #$01
  STA NZ
;2232: }
  JMP C_019B
X_019B
;2233: }
  RTS
;2236: char anyval() {
ANYVAL
;2237: anyfst();
  JSR ANYFST
;2238: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_019C
  RTS
F_019C
;2239: load();
  JSR LOAD
;2240: rest();
  JSR REST
;2241: return 0;
  LDA #$00
  RTS
;2242: }
;2248: zeropage char reg;   // the register that is being loaded or stored
REG  EQU $F0 ;  DS 1
;2250: #define EARLY 117   // the place in stowed of an argument that waits
EARLY  EQU $75
;2253: void call() {
CALL
;2254: enters();
  JSR ENTERS
;2255: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;2256: push wanted;
  LDA WANTED
  PHA
;2257: wanted = valof();
  JSR VALOF
  STA WANTED
;2258: save();
  JSR SAVE
;2259: advanc();
  JSR ADVANC
;2260: passed = (token = ')') ? noargs() : args();
  LDA TOKEN
  CMP #$29
  BNE F_019D
  JSR NOARGS
  JMP X_019D
F_019D
  JSR ARGS
X_019D
  STA PASSED
;2261: recall();
  JSR RECALL
;2262: if (wanted:-) fits(passed); else misfit(passed ^ #INALL & #INALL);
  LDA WANTED
  BPL F_019E
  LDA PASSED
  JSR FITS
  JMP X_019E
F_019E
  LDA PASSED
  EOR #$07
  AND #$07
  JSR MISFIT
X_019E
;2263: pop wanted;
  PLA
  STA WANTED
;2264: expect(')');
  LDA #$29
  JSR EXPECT
;2265: guard();
  JSR GUARD
;2266: level--;
  DEC LEVEL
;2267: nz = 0;
  LDA #$00
  STA NZ
;2268: stale = A;
  STA STALE
;2269: }
  RTS
;2273: char noargs() {
NOARGS
;2274: handed();
  JSR HANDED
;2275: if (stale = #INTACT or regs & #INALL) return #INALL | #MORE;
  LDA STALE
  CMP #$01
  BEQ T_019F
  LDA REGS
  AND #$07
  BEQ F_019F
T_019F
  LDA #$07
  ORA #$10
  RTS
F_019F
;2276: return 0;
  LDA #$00
  RTS
;2277: }
;2280: char gap() {
GAP
;2281: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_01A0
  JSR DIGIT
  CMP #$24
  BNE F_01A0
  LDA #$2A
  JSR ACCEPT
  RTS
F_01A0
;2282: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;2283: }
;2287: char args() {
ARGS
;2288: stale = 0;
  LDA #$00
  STA STALE
;2289: if (gap()) setreg(#KA); else anyfst();
  JSR GAP
  ORA #$00
  BEQ F_01A1
  LDA #$01
  JSR SETREG
  JMP X_01A1
F_01A1
  JSR ANYFST
X_01A1
;2290: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01A2
;2291: loadyx();
  JSR LOADYX
;2292: return #ADDRES;
  LDA #$0E
  RTS
;2293: }
F_01A2
;2294: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_01A3
;2295: call();
  JSR CALL
;2296: if (token = ')' or A = ';') goto handon;
  LDA TOKEN
  CMP #$29
  BEQ T_01A4
  CMP #$3B
  BNE F_01A4
T_01A4
  JMP HANDON
F_01A4
;2297: asbyte();
  JSR ASBYTE
;2298: } else if (token = ',' and !opidx and !isreg(#KA)) {
  JMP X_01A3
F_01A3
  LDA TOKEN
  CMP #$2C
  BNE F_01A5
  LDA OPIDX
  BNE F_01A5
  LDA #$01
  JSR ISREG
  ORA #$00
  BNE F_01A5
;2299: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2300: waitng++;
  INC WAITNG
;2301: } else load();
  JMP X_01A3
F_01A5
  JSR LOAD
X_01A3
;2302: rest();
  JSR REST
;2303: if (comma()) goto later;
  JSR COMMA
  ORA #$00
  BEQ F_01A6
  JMP LATER
F_01A6
;2304: if (opkind = #REGSTR or wanted & #TAKES <> #WIDENS) return #INA;
  LDA OPKIND
  CMP #$08
  BEQ T_01A7
  LDA WANTED
  AND #$1F
  CMP #$1E
  BEQ F_01A7
T_01A7
  LDA #$01
  RTS
F_01A7
;2305: emit(#OTAX);
  LDA #$15
  JSR EMIT
;2306: goto widen;
  JMP WIDEN
;2307: }
;2310: char later() {
LATER
;2311: if (gap()) setreg(#KY); else argfac();
  JSR GAP
  ORA #$00
  BEQ F_01A8
  LDA #$03
  JSR SETREG
  JMP X_01A8
F_01A8
  JSR ARGFAC
X_01A8
;2312: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01A9
;2313: loada();
  JSR LOADA
;2314: loadyx();
  JSR LOADYX
;2315: return #INA | #ADDRES;
  LDA #$01
  ORA #$0E
  RTS
;2316: }
F_01A9
;2317: if (!isreg(#KY)) {
  LDA #$03
  JSR ISREG
  ORA #$00
  BNE F_01AA
;2318: if (opidx = #KA and waitng) {
  LDA OPIDX
  CMP #$01
  BNE F_01AB
  LDA WAITNG
  BEQ F_01AB
;2319: stash(#KA);
  LDA #$01
  JSR STASH
;2320: byname();
  JSR BYNAME
;2321: }
F_01AB
;2322: if (token <> ',' and opkind < #INTEGR and wanted & #TAKES = #TAKES) {
  LDA TOKEN
  CMP #$2C
  BEQ F_01AC
  LDA OPKIND
  CMP #$03
  BCS F_01AC
  LDA WANTED
  AND #$1F
  CMP #$1F
  BNE F_01AC
;2323: loada();
  JSR LOADA
;2324: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2325: goto widen;
  JMP WIDEN
;2326: }
F_01AC
;2327: asterm();
  JSR ASTERM
;2328: }
F_01AA
;2329: stow();
  JSR STOW
;2330: if (comma()) goto third;
  JSR COMMA
  ORA #$00
  BEQ F_01AD
  JMP THIRD
F_01AD
;2331: loada();
  JSR LOADA
;2332: loady();
  JSR LOADY
;2333: return #INA | #INY;
  LDA #$01
  ORA #$02
  RTS
;2334: }
;2337: char third() {
THIRD
;2338: nowide();
  JSR NOWIDE
;2339: push opidx;
  LDA OPIDX
  PHA
;2340: argfac();
  JSR ARGFAC
;2341: pop i;
  PLA
  STA I
;2342: if (!isreg(#KX) or i = #TNAME or A = #KA) asterm();
  LDA #$02
  JSR ISREG
  ORA #$00
  BEQ T_01AE
  LDA I
  CMP #$61
  BEQ T_01AE
  CMP #$01
  BNE F_01AE
T_01AE
  JSR ASTERM
F_01AE
;2343: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_01AF
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_01AF
;2344: loada();
  JSR LOADA
;2345: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2346: loady();
  JSR LOADY
;2347: fetch(#EARLY);
  LDA #$75
  JSR FETCH
;2348: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2349: return #INALL;
  LDA #$07
  RTS
;2350: }
;2353: void argfac() {
ARGFAC
;2354: live = 1;
  LDA #$01
  STA LIVE
;2355: factor();
  JSR FACTOR
;2356: if (opkind = #REGSTR) i = opval; else i = (opidx = #KA) ? #KA : 0;
  LDA OPKIND
  CMP #$08
  BNE F_01B0
  LDA OPVAL
  STA I
  JMP X_01B0
F_01B0
  LDA OPIDX
  CMP #$01
  BNE F_01B1
  LDA #$01
  JMP X_01B1
F_01B1
  LDA #$00
X_01B1
  STA I
X_01B0
;2357: if (!losts[i] & stale) return;
  LDX I
  LDA LOSTS,X
  AND STALE
  BNE F_01B2
  RTS
F_01B2
;2358: rname(i);
  LDA I
  JSR RNAME
;2359: warn(#AFTER); inline "an earlier argument has overwritten ~";
  LDA #$02
  JSR WARN
  DC "an earlier argument has overwrit"
  DC "ten ~",$00
;2360: }
  RTS
;2363: void loada() {
LOADA
;2364: if (!waitng) return;
  LDA WAITNG
  BNE F_01B3
  RTS
F_01B3
;2365: waitng--;
  DEC WAITNG
;2366: stow();
  JSR STOW
;2367: fetch(#EARLY);
  LDA #$75
  JSR FETCH
;2368: load();
  JSR LOAD
;2369: goto unstow;
  JMP UNSTOW
;2370: }
;2373: void loady() {
LOADY
;2374: unstow();
  JSR UNSTOW
;2375: loadin(#KY);
  LDA #$03
  JSR LOADIN
;2376: }
  RTS
;2380: void loadin(reg) {
LOADIN
  STA REG
;2381: if (opkind = #REGSTR) return;
  LDA OPKIND
  CMP #$08
  BNE F_01B4
  RTS
F_01B4
;2382: if (opidx and reg = #KX or byy()) {
  LDA OPIDX
  BEQ F_01B5
  LDA REG
  CMP #$02
  BEQ T_01B5
  JSR BYY
  ORA #$00
  BEQ F_01B5
T_01B5
;2383: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2384: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2385: emit(reg - #KX + #OTAX);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;2386: resta();
  JSR RESTA
;2387: } else apply(reg - #KX + #OLDX);
  JMP X_01B5
F_01B5
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR APPLY
X_01B5
;2388: }
  RTS
;2391: void loadyx() {
LOADYX
;2392: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;2393: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;2394: }
  RTS
;2397: char widen() {
WIDEN
;2398: setlit(0);
  LDA #$00
  JSR SETLIT
;2399: apply(#OLDY);
  LDA #$18
  JSR APPLY
;2400: return wanted & #TAKES;
  LDA WANTED
  AND #$1F
  RTS
;2401: }
;2406: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $F1 ;  DS 1
;2407: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $F2 ;  DS 1
;2408: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $F3 ;  DS 1
;2409: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $F4 ;  DS 1
;2410: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $F5 ;  DS 1
;2413: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;2414: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;2419: void cond(away) {
COND
  STA AWAY
;2420: joins = 0;
  LDA #$00
  STA JOINS
;2421: test();
  JSR TEST
;2422: while (token = #KAND or A = #KOR) {
C_01B6
  LDA TOKEN
  CMP #$04
  BEQ T_01B6
  CMP #$05
  BEQ T_01B6
  JMP X_01B6
T_01B6
;2423: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_01B7
  LDA #$54
  JMP X_01B7
F_01B7
  LDA #$46
X_01B7
  STA WAY
;2424: decide(way);
  LDA WAY
  JSR DECIDE
;2425: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_01B8
  LDA WAY
  STA JOINS
F_01B8
;2426: advanc();
  JSR ADVANC
;2427: test();
  JSR TEST
;2428: }
  JMP C_01B6
X_01B6
;2429: decide(away);
  LDA AWAY
  JSR DECIDE
;2430: if (joins) define(joins);
  LDA JOINS
  BEQ F_01B9
  LDA JOINS
  JSR DEFINE
F_01B9
;2431: }
  RTS
;2434: void test() {
TEST
;2435: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;2436: expr();
  JSR EXPR
;2437: X = 0;
  LDA #$00
  TAX
;2438: while (compar[X]) {
C_01BA
  LDA COMPAR,X
  BNE T_01BA
  JMP X_01BA
T_01BA
;2439: if (A = token) {
  CMP TOKEN
  BNE F_01BB
;2440: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;2441: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;2442: return;
  RTS
;2443: }
F_01BB
;2444: X++;
  INX
;2445: }
  JMP C_01BA
X_01BA
;2446: if (!nz) {
  LDA NZ
  BNE F_01BC
;2447: setlit(0);
  LDA #$00
  JSR SETLIT
;2448: apply(#OORA);
  LDA #$1F
  JSR APPLY
;2449: }
F_01BC
;2450: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01BD
  LDA #$01
  STA TRUTH
  JMP X_01BD
F_01BD
;2451: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01BE
  LDA #$04
  STA TRUTH
  JMP X_01BD
F_01BE
;2452: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01BF
  LDA #$05
  STA TRUTH
  JMP X_01BD
F_01BF
;2453: else { miss(); inline "+ or - after the colon of a test"; }
  JSR MISS
  DC "+ or - after the colon of a test"
  DC $00
X_01BD
;2454: }
  RTS
;2457: void decide(way) {
DECIDE
  STA WAY
;2458: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01C0
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01C0
;2459: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;2460: case #ATMOST:
  CMP #$06
  BEQ T_01C2
  JMP F_01C2
T_01C2
;2461: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;2462: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01C1
F_01C2
;2463: case #ABOVE:
  CMP #$07
  BEQ T_01C3
  JMP F_01C3
T_01C3
;2464: fresh();
  JSR FRESH
;2465: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;2466: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;2467: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_01C1
F_01C3
;2468: default:
;2469: branch(A, way);
  LDY WAY
  JSR BRANCH
;2470: }
X_01C1
;2471: }
  RTS
;2474: zeropage char post;     // the post-operator, from 0: ++ -- << >>
POST  EQU $F6 ;  DS 1
;2475: char onhigh;            // the instruction for an int's high byte
;2476: zeropage char postat;   // a place in postby
POSTAT  EQU $F7 ;  DS 1
;2479: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;2482: void postop() {
POSTOP
;2483: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;2484: if (post >= 4) { miss(); inline "= ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_01C4
  JSR MISS
  DC "= ++ -- << or >>",$00
F_01C4
;2485: }
  RTS
;2488: void modify() {
MODIFY
;2489: postop();
  JSR POSTOP
;2490: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;2491: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_01C5
  JSR BYY
  ORA #$00
  BEQ F_01C5
T_01C5
  JSR VIAA
  JMP X_01C5
F_01C5
;2492: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01C6
  JSR MODINT
  JMP X_01C5
F_01C6
;2493: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01C5
;2494: goto advanc;
  JMP ADVANC
;2495: }
;2498: void modint() {
MODINT
;2499: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;2500: case #OINC:
  CMP #$08
  BEQ T_01C8
  JMP F_01C8
T_01C8
;2501: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;2502: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01C7
F_01C8
;2503: case #ODEC:
  CMP #$09
  BEQ T_01C9
  JMP F_01C9
T_01C9
;2504: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2505: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2506: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_01C7
F_01C9
;2507: case #OASL:
  CMP #$0A
  BEQ T_01CA
  JMP F_01CA
T_01CA
;2508: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;2509: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_01C7
F_01CA
;2510: default:
;2511: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2512: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2513: }
X_01C7
;2514: }
  RTS
;2517: void carry(onhigh) {
CARRY
  STA ONHIGH
;2518: fresh();
  JSR FRESH
;2519: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2520: half(onhigh, '>');
  LDA ONHIGH
  LDY #$3E
  JSR HALF
;2521: define('E');
  LDA #$45
  JSR DEFINE
;2522: }
  RTS
;2525: void viaa() {
VIAA
;2526: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2527: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_01CB
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01CB
  INC OPVAL
F_01CB
;2528: inbyte(0);
  LDA #$00
  JSR INBYTE
;2529: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01CC
;2530: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01CD
  DEC OPVAL
  JMP X_01CD
F_01CD
  INC OPVAL
X_01CD
;2531: inbyte(4);
  LDA #$04
  JSR INBYTE
;2532: }
F_01CC
;2533: goto resta;
  JMP RESTA
;2534: }
;2537: void inbyte(postat) {
INBYTE
  STA POSTAT
;2538: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2539: if (!postat and post < 2) emit(#OCLC);
  LDA POSTAT
  BNE F_01CE
  LDA POST
  CMP #$02
  BCS F_01CE
  LDA #$23
  JSR EMIT
F_01CE
;2540: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2541: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_01CF
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01CF
F_01CF
;2542: else {
;2543: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2544: out('#');
  LDA #$23
  JSR OUT
;2545: hexlin(postby[postat], 0);
  LDX POSTAT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2546: }
X_01CF
;2547: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2548: }
  RTS
;2551: zeropage char slot;   // counts the targets of a plural assignment
SLOT  EQU $F8 ;  DS 1
;2554: void assign() {
ASSIGN
;2555: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01D0
  JMP TOREG
F_01D0
;2556: dest();
  JSR DEST
;2557: goto tovar;
  JMP TOVAR
;2558: }
;2561: void toreg() {
TOREG
;2562: reg = token;
  LDA TOKEN
  STA REG
;2563: advanc();
  JSR ADVANC
;2564: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01D1
;2565: push reg;
  LDA REG
  PHA
;2566: value();
  JSR VALUE
;2567: pop reg;
  PLA
  STA REG
;2568: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_01D2
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_01D2
;2569: given(reg);
  LDA REG
  JSR GIVEN
;2570: return;
  RTS
;2571: }
F_01D1
;2572: postop();
  JSR POSTOP
;2573: isread(reg);
  LDA REG
  JSR ISREAD
;2574: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01D3
  LDA POST
  CMP #$02
  BCC F_01D3
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01D3
F_01D3
;2575: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01D4
  LDA POST
  CMP #$02
  BCS F_01D4
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01D3
F_01D4
;2576: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01D5
  LDA POST
  CMP #$02
  BCS F_01D5
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01D3
F_01D5
;2577: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01D3
;2578: goto advanc;
  JMP ADVANC
;2579: }
;2582: void tovar() {
TOVAR
;2583: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01D6
  JMP TOINT
F_01D6
;2584: narrow();
  JSR NARROW
;2585: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01D7
;2586: hold();
  JSR HOLD
;2587: stow();
  JSR STOW
;2588: value();
  JSR VALUE
;2589: unstow();
  JSR UNSTOW
;2590: store();
  JSR STORE
;2591: } else if (token = ';') {
  JMP X_01D7
F_01D7
  LDA TOKEN
  CMP #$3B
  BNE F_01D8
;2592: handed();
  JSR HANDED
;2593: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2594: } else if (token = ',') plural();
  JMP X_01D7
F_01D8
  LDA TOKEN
  CMP #$2C
  BNE F_01D9
  JSR PLURAL
  JMP X_01D7
F_01D9
;2595: else modify();
  JSR MODIFY
X_01D7
;2596: }
  RTS
;2599: void value() {
VALUE
;2600: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_01DA
  JMP EXPR
F_01DA
;2601: save();   // before the paths part
  JSR SAVE
;2602: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2603: cond('F');
  LDA #$46
  JSR COND
;2604: expect(')');
  LDA #$29
  JSR EXPECT
;2605: expect('?');
  LDA #$3F
  JSR EXPECT
;2606: expr();
  JSR EXPR
;2607: expect(':');
  LDA #$3A
  JSR EXPECT
;2608: orelse();
  JSR ORELSE
;2609: expr();
  JSR EXPR
;2610: goto endlab;
  JMP ENDLAB
;2611: }
;2614: void toint() {
TOINT
;2615: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_01DB
  JMP MODIFY
F_01DB
;2616: stow();
  JSR STOW
;2617: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01DC
;2618: wide();
  JSR WIDE
;2619: loadyx();
  JSR LOADYX
;2620: } else {
  JMP X_01DC
F_01DC
;2621: getnam();
  JSR GETNAM
;2622: if (token = '(') {
  LDA TOKEN
  CMP #$28
  BNE F_01DD
;2623: call();
  JSR CALL
;2624: asint();
  JSR ASINT
;2625: } else {
  JMP X_01DD
F_01DD
;2626: widevr();
  JSR WIDEVR
;2627: loadyx();
  JSR LOADYX
;2628: }
X_01DD
;2629: }
X_01DC
;2630: unstow();
  JSR UNSTOW
;2631: goto storyx;
  JMP STORYX
;2632: }
;2635: void storyx() {
STORYX
;2636: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2637: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2638: }
  RTS
;2641: void plural() {
PLURAL
;2642: slot = 0;
  LDA #$00
  STA SLOT
;2643: do {
T_01DE
;2644: hold();
  JSR HOLD
;2645: save();
  JSR SAVE
;2646: unhold();
  JSR UNHOLD
;2647: stow();
  JSR STOW
;2648: if (slot = 2 or opkind = #INTEGR or !comma()) break;
  LDA SLOT
  CMP #$02
  BEQ T_01DF
  LDA OPKIND
  CMP #$03
  BEQ T_01DF
  JSR COMMA
  ORA #$00
  BNE F_01DF
T_01DF
  JMP X_01DE
F_01DF
;2649: getnam();
  JSR GETNAM
;2650: target();
  JSR TARGET
;2651: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01E0
  LDA OPKIND
  CMP #$03
  BEQ F_01E0
T_01E0
  JSR NARROW
F_01E0
;2652: slot++;
  INC SLOT
;2653: } while (slot < 3);
C_01DE
  LDA SLOT
  CMP #$03
  BCC T_01DE
X_01DE
;2654: expect('=');
  LDA #$3D
  JSR EXPECT
;2655: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01E1
  JMP NOCALL
F_01E1
;2656: getnam();
  JSR GETNAM
;2657: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01E2
  JMP NOCALL
F_01E2
;2658: call();
  JSR CALL
;2659: kept = 0;
  LDA #$00
  STA KEPT
;2660: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01E3
  LDA #$02
  JSR RESULT
F_01E3
;2661: result(#KY);
  LDA #$03
  JSR RESULT
;2662: unstow();
  JSR UNSTOW
;2663: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2664: }
  RTS
;2667: void nocall() {
NOCALL
;2668: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2669: }
  RTS
;2672: void result(reg) {
RESULT
  STA REG
;2673: unstow();
  JSR UNSTOW
;2674: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01E4
;2675: asint();
  JSR ASINT
;2676: storyx();
  JSR STORYX
;2677: } else if (!opidx) apply(reg - #KX + #OSTX);
  JMP X_01E4
F_01E4
  LDA OPIDX
  BNE F_01E5
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01E4
F_01E5
;2678: else {
;2679: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2680: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2681: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2682: resta();
  JSR RESTA
;2683: }
X_01E4
;2684: }
  RTS
;2689: void body() {
BODY
;2690: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01E6
  JMP STMT
F_01E6
;2691: stmts();
  JSR STMTS
;2692: expect('}');
  LDA #$7D
  JSR EXPECT
;2693: }
  RTS
;2696: void stmts() {
STMTS
;2697: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_01E7
  LDA TOKEN
  CMP #$7D
  BEQ F_01E7
  CMP #$00
  BEQ F_01E7
  CMP #$0C
  BEQ F_01E7
  CMP #$0D
  BNE T_01E7
F_01E7
  JMP X_01E7
T_01E7
  JSR STMT
  JMP C_01E7
X_01E7
;2698: }
  RTS
;2701: void ifst() {
IFST
;2702: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2703: arm();
  JSR ARM
;2704: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_01E8
;2705: define('F');
  LDA #$46
  JSR DEFINE
;2706: level--;
  DEC LEVEL
;2707: return;
  RTS
;2708: }
F_01E8
;2709: while (token = #KELSE) {
C_01E9
  LDA TOKEN
  CMP #$07
  BEQ T_01E9
  JMP X_01E9
T_01E9
;2710: orelse();
  JSR ORELSE
;2711: advanc();
  JSR ADVANC
;2712: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_01EA
;2713: body();
  JSR BODY
;2714: goto endlab;
  JMP ENDLAB
;2715: }
F_01EA
;2716: retest();
  JSR RETEST
;2717: arm();
  JSR ARM
;2718: }
  JMP C_01E9
X_01E9
;2719: define('F');
  LDA #$46
  JSR DEFINE
;2720: goto endlab;
  JMP ENDLAB
;2721: }
;2724: void arm() {
ARM
;2725: expect('(');
  LDA #$28
  JSR EXPECT
;2726: cond('F');
  LDA #$46
  JSR COND
;2727: expect(')');
  LDA #$29
  JSR EXPECT
;2728: goto body;
  JMP BODY
;2729: }
;2732: void stray() {
STRAY
;2733: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2734: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2735: jump('X');
  LDA #$58
  JSR JUMP
;2736: body();
  JSR BODY
;2737: goto endlab;
  JMP ENDLAB
;2738: }
;2741: void whilst() {
WHILST
;2742: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2743: define('C');
  LDA #$43
  JSR DEFINE
;2744: reads = 0;
  LDA #$00
  STA READS
;2745: expect('(');
  LDA #$28
  JSR EXPECT
;2746: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_01EB
;2747: cond('T');
  LDA #$54
  JSR COND
;2748: jump('X');
  LDA #$58
  JSR JUMP
;2749: define('T');
  LDA #$54
  JSR DEFINE
;2750: }
F_01EB
;2751: goto looped;
  JMP LOOPED
;2752: }
;2755: void forst() {
FORST
;2756: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2757: expect('(');
  LDA #$28
  JSR EXPECT
;2758: assign();
  JSR ASSIGN
;2759: semi();
  JSR SEMI
;2760: define('L');
  LDA #$4C
  JSR DEFINE
;2761: reads = 0;
  LDA #$00
  STA READS
;2762: cond('T');
  LDA #$54
  JSR COND
;2763: jump('X');
  LDA #$58
  JSR JUMP
;2764: semi();
  JSR SEMI
;2765: define('C');
  LDA #$43
  JSR DEFINE
;2766: assign();
  JSR ASSIGN
;2767: jump('L');
  LDA #$4C
  JSR JUMP
;2768: define('T');
  LDA #$54
  JSR DEFINE
;2769: goto looped;
  JMP LOOPED
;2770: }
;2773: void looped() {
LOOPED
;2774: expect(')');
  LDA #$29
  JSR EXPECT
;2775: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2776: body();
  JSR BODY
;2777: cycled();
  JSR CYCLED
;2778: jump('C');
  LDA #$43
  JSR JUMP
;2779: goto endlab;
  JMP ENDLAB
;2780: }
;2783: void dost() {
DOST
;2784: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2785: define('T');
  LDA #$54
  JSR DEFINE
;2786: body();
  JSR BODY
;2787: if (!accept(#KWHILE)) { miss(); inline "the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01EC
  JSR MISS
  DC "the while that ends a do",$00
F_01EC
;2788: define('C');
  LDA #$43
  JSR DEFINE
;2789: expect('(');
  LDA #$28
  JSR EXPECT
;2790: cond('T');
  LDA #$54
  JSR COND
;2791: expect(')');
  LDA #$29
  JSR EXPECT
;2792: semi();
  JSR SEMI
;2793: goto endlab;
  JMP ENDLAB
;2794: }
;2797: void selst() {
SELST
;2798: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2799: expect('(');
  LDA #$28
  JSR EXPECT
;2800: expr();
  JSR EXPR
;2801: expect(')');
  LDA #$29
  JSR EXPECT
;2802: expect('{');
  LDA #$7B
  JSR EXPECT
;2803: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01ED
  JSR FAIL
  DC "a select begins with a case",$00
F_01ED
;2804: while (accept(#KCASE)) {
C_01EE
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01EE
  JMP X_01EE
T_01EE
;2805: casest();
  JSR CASEST
;2806: nz = 0;
  LDA #$00
  STA NZ
;2807: }
  JMP C_01EE
X_01EE
;2808: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01EF
  JSR FAIL
  DC "a select ends with a default",$00
F_01EF
;2809: expect(':');
  LDA #$3A
  JSR EXPECT
;2810: stmts();
  JSR STMTS
;2811: expect('}');
  LDA #$7D
  JSR EXPECT
;2812: goto endlab;
  JMP ENDLAB
;2813: }
;2816: void casest() {
CASEST
;2817: retest();
  JSR RETEST
;2818: do {
T_01F0
;2819: term();
  JSR TERM
;2820: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01F1
  LDA OPHI
  ORA OPVAL
  BEQ F_01F1
T_01F1
  LDA #$22
  JSR APPLY
F_01F1
;2821: nz = 0;
  LDA #$00
  STA NZ
;2822: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2823: } while (comma());
C_01F0
  JSR COMMA
  ORA #$00
  BNE T_01F0
X_01F0
;2824: expect(':');
  LDA #$3A
  JSR EXPECT
;2825: jump('F');
  LDA #$46
  JSR JUMP
;2826: define('T');
  LDA #$54
  JSR DEFINE
;2827: stmts();
  JSR STMTS
;2828: goto orelse;
  JMP ORELSE
;2829: }
;2832: void orelse() {
ORELSE
;2833: jump('X');
  LDA #$58
  JSR JUMP
;2834: define('F');
  LDA #$46
  JSR DEFINE
;2835: }
  RTS
;2839: zeropage char opener;   // the declaration's first token
OPENER  EQU $F9 ;  DS 1
;2840: char locks;             // #LOCKED if it has const, else 0
;2841: zeropage char zpnext;   // the next free byte of page zero
ZPNEXT  EQU $FA ;  DS 1
;2842: char zplast;            // the last to use
;2843: char zpfull;            // whether zpnext has gone past $FF
;2847: void decl() {
DECL
;2848: opener = token;
  LDA TOKEN
  STA OPENER
;2849: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01F2
  JSR ADVANC
F_01F2
;2850: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01F3
  LDA #$01
  JMP X_01F3
F_01F3
  LDA #$00
X_01F3
  STA LOCKS
;2851: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01F4
  JSR ADVANC
  JMP X_01F4
F_01F4
;2852: else {
;2853: gettyp();
  JSR GETTYP
;2854: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01F5
  LDA TOKEN
  CMP #$7B
  BNE F_01F5
  JMP DEFSTC
F_01F5
;2855: oftag();
  JSR OFTAG
;2856: }
X_01F4
;2857: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01F6
;2858: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01F7
  LDA OPENER
  CMP #$1B
  BCS F_01F7
  JMP FUNCT
F_01F7
;2859: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01F8
  JSR FAILN
  DC "only a function can be void",$00
F_01F8
;2860: vardef();
  JSR VARDEF
;2861: }
F_01F6
;2862: while (comma()) if (newnam()) vardef();
C_01F9
  JSR COMMA
  ORA #$00
  BNE T_01F9
  JMP X_01F9
T_01F9
  JSR NEWNAM
  ORA #$00
  BEQ F_01FA
  JSR VARDEF
F_01FA
  JMP C_01F9
X_01F9
;2863: goto semi;
  JMP SEMI
;2864: }
;2869: char newnam() {
NEWNAM
;2870: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01FB
;2871: anynam();
  JSR ANYNAM
;2872: if (token <> ',' and A <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01FC
  CMP #$3B
  BEQ F_01FC
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01FC
;2873: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2874: return 0;
  LDA #$00
  RTS
;2875: }
F_01FB
;2876: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01FD
  LDA WORDLN
  CMP #$07
  BCC F_01FD
;2877: loose('N');
  LDA #$4E
  JSR LOOSE
;2878: X = 5;
  LDA #$05
  TAX
;2879: do {
T_01FE
;2880: word[X] = label[X];
  LDA LABEL,X
  STA WORD,X
;2881: X--;
  DEX
;2882: } while (X:+);
C_01FE
  TXA
  BPL T_01FE
X_01FE
;2883: wordln = 6;
  LDA #$06
  STA WORDLN
;2884: }
F_01FD
;2885: getnam();
  JSR GETNAM
;2886: return 1;
  LDA #$01
  RTS
;2887: }
;2890: void vardef() {
VARDEF
;2891: declar();
  JSR DECLAR
;2892: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2893: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01FF
  LDA #$00
  JSR RETYPE
F_01FF
;2894: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_0200
  LDA OPENER
  CMP #$1E
  BNE F_0200
T_0200
;2895: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_0201
  LDA #$02
  JSR SHAPE
  JMP X_0201
F_0201
  LDA TYPE
  JSR SHAPE
X_0201
;2896: } else {
  JMP X_0200
F_0200
;2897: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2898: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_0202
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_0202
;2899: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_0203
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_0203
;2900: shape(type);
  LDA TYPE
  JSR SHAPE
;2901: }
X_0200
;2902: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_0204
  JSR LOCATN
  JMP X_0204
F_0204
;2903: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_0205
  JSR INITL
  JMP X_0204
F_0205
;2904: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_0206
  LDA HEADER
  BNE F_0206
  JSR ZPAGE
F_0206
X_0204
;2905: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2906: if (nkind <> #INTEGR) return;
  LDA NKIND
  CMP #$03
  BEQ F_0207
  RTS
F_0207
;2907: outs(";#int ");
  LDY #>S_0208
  LDX #<S_0208
  JSR OUTS
;2908: putsym();
  JSR PUTSYM
;2909: goto outeol;
  JMP OUTEOL
;2910: }
;2913: void locatn() {
LOCATN
;2914: expect('=');
  LDA #$3D
  JSR EXPECT
;2915: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0209
;2916: getnam();
  JSR GETNAM
;2917: path();
  JSR PATH
;2918: if (!flags() & #STORED) nflags = flags() & #WRAPS | nflags;
  JSR FLAGS
  AND #$02
  BNE F_020A
  JSR FLAGS
  AND #$10
  ORA NFLAGS
  STA NFLAGS
F_020A
;2919: putequ();
  JSR PUTEQU
;2920: putopd();
  JSR PUTOPD
;2921: outeol();
  JSR OUTEOL
;2922: } else {
  JMP X_0209
F_0209
;2923: getadr();
  JSR GETADR
;2924: putequ();
  JSR PUTEQU
;2925: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2926: if (nkind = #EITHER or nflags & #TEXTS) i = $FF; else i = nvalue;
  LDA NKIND
  CMP #$02
  BEQ T_020B
  LDA NFLAGS
  AND #$08
  BEQ F_020B
T_020B
  LDA #$FF
  STA I
  JMP X_020B
F_020B
  LDA NVALUE
  STA I
X_020B
;2927: if (oplo + 1 < 2 and opval + i < opval) nflags = nflags | #WRAPS;
  LDA OPLO
  CLC
  ADC #$01
  CMP #$02
  BCS F_020C
  LDA OPVAL
  CLC
  ADC I
  CMP OPVAL
  BCS F_020C
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_020C
;2928: }
X_0209
;2929: }
  RTS
;2932: void zpage() {
ZPAGE
;2933: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_020D
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_020D
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_020D
T_020D
;2934: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2935: }
F_020D
;2936: putequ();
  JSR PUTEQU
;2937: allot(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR ALLOT
;2938: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2939: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_020E
  INC ZPFULL
F_020E
;2940: }
  RTS
;2943: void initl() {
INITL
;2944: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_020F
  LDA NFLAGS
  AND #$02
  BNE F_020F
T_020F
;2945: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2946: }
F_020F
;2947: advanc();
  JSR ADVANC
;2948: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_0210
;2949: double();
  JSR DOUBLE
;2950: nvalue = 0;
  LDA #$00
  STA NVALUE
;2951: append(opval);
  LDA OPVAL
  JSR APPEND
;2952: append(oplo);
  LDA OPLO
  JSR APPEND
;2953: return;
  RTS
;2954: }
F_0210
;2955: if (token = #TSTRNG or A = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_0211
  CMP #$7B
  BNE F_0211
T_0211
  LDA #$04
  STA NKIND
F_0211
;2956: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_0212
  JMP ITEM
F_0212
;2957: do item(); while (comma());
T_0213
  JSR ITEM
C_0213
  JSR COMMA
  ORA #$00
  BNE T_0213
X_0213
;2958: expect('}');
  LDA #$7D
  JSR EXPECT
;2959: }
  RTS
;2962: void item() {
ITEM
;2963: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_0214
;2964: addtxt();
  JSR ADDTXT
;2965: advanc();
  JSR ADVANC
;2966: } else append(litral());
  JMP X_0214
F_0214
  JSR LITRAL
  JSR APPEND
X_0214
;2967: }
  RTS
;2971: char ismask;           // 1 in a bitmask, and 0 in an enum
;2972: zeropage char count;   // the value of its next constant
COUNT  EQU $FB ;  DS 1
;2975: void enumst() {
ENUMST
;2976: ismask = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA ISMASK
;2977: count = A;
  STA COUNT
;2978: advanc();
  JSR ADVANC
;2979: expect('{');
  LDA #$7B
  JSR EXPECT
;2980: while () {
C_0215
;2981: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_0216
;2982: getnam();
  JSR GETNAM
;2983: declar();
  JSR DECLAR
;2984: defcon(count);
  LDA COUNT
  JSR DEFCON
;2985: }
F_0216
;2986: if (!comma()) break;
  JSR COMMA
  ORA #$00
  BNE F_0217
  JMP X_0215
F_0217
;2987: if (ismask) {
  LDA ISMASK
  BEQ F_0218
;2988: count<<;
  ASL COUNT
;2989: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_0219
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_0219
;2990: } else {
  JMP X_0218
F_0218
;2991: count++;
  INC COUNT
;2992: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_021A
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_021A
;2993: }
X_0218
;2994: }
  JMP C_0215
X_0215
;2995: expect('}');
  LDA #$7D
  JSR EXPECT
;2996: goto semi;
  JMP SEMI
;2997: }
;3000: void defdir() {
DEFDIR
;3001: nxtnam();
  JSR NXTNAM
;3002: declar();
  JSR DECLAR
;3003: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;3004: }
  RTS
;3007: void defcon(nvalue) {
DEFCON
  STA NVALUE
;3008: settle(#KONST);
  LDA #$06
  JSR SETTLE
;3009: if (header) return;
  LDA HEADER
  BEQ F_021B
  RTS
F_021B
;3010: putequ();
  JSR PUTEQU
;3011: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;3012: }
  RTS
;3015: zeropage char parno;   // the parameter in hand
PARNO  EQU $FC ;  DS 1
;3018: const char parops = {#OSTA, #OSTY, #OSTX};
;3021: const char gives = {#NOINT, 0, #NOBYTE};
;3026: void funct() {
FUNCT
;3027: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_021C
  LDA SYMHI
  BNE F_021C
T_021C
  JSR NEEDFN
F_021C
;3028: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;3029: Y = opener - #KCHAR;
  LDA OPENER
  SEC
  SBC #$18
  TAY
;3030: wanted = gives[Y];
  LDA GIVES,Y
  STA WANTED
;3031: Y = pos + 2;
  LDA POS
  CLC
  ADC #$02
  TAY
;3032: if (line[Y] = ':' and ch = '/') signat(); else wanted = wanted | #MORE;
  LDA LINE,Y
  CMP #$3A
  BNE F_021D
  LDA CH
  CMP #$2F
  BNE F_021D
  JSR SIGNAT
  JMP X_021D
F_021D
  LDA WANTED
  ORA #$10
  STA WANTED
X_021D
;3033: advanc();
  JSR ADVANC
;3034: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;3035: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_021E
  JSR PARAMS
F_021E
;3036: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;3037: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;3038: expect(')');
  LDA #$29
  JSR EXPECT
;3039: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_021F
;3040: if (header or wanted & #TAKES <> #MORE) signit();
  LDA HEADER
  BNE T_0220
  LDA WANTED
  AND #$1F
  CMP #$10
  BEQ F_0220
T_0220
  JSR SIGNIT
F_0220
;3041: goto semi;
  JMP SEMI
;3042: }
F_021F
;3043: nohead();
  JSR NOHEAD
;3044: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_0221
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_0221
;3045: locate();
  JSR LOCATE
;3046: signit();
  JSR SIGNIT
;3047: stale = (valof() & #TAKES) ? #INTACT : 0;
  JSR VALOF
  AND #$1F
  BEQ F_0222
  LDA #$01
  JMP X_0222
F_0222
  LDA #$00
X_0222
  STA STALE
;3048: fnclo = symlo;
  LDA SYMLO
  STA FNCLO
;3049: fnchi = symhi;
  LDA SYMHI
  STA FNCHI
;3050: pushed = 0; peeks = A; leaks = A;
  LDA #$00
  STA PUSHED
  STA PEEKS
  STA LEAKS
;3051: parno = 0;
  LDA #$00
  STA PARNO
;3052: do {
T_0223
;3053: setlit(parval[parno]);
  LDX PARNO
  LDA PARVAL,X
  JSR SETLIT
;3054: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;3055: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;3056: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_0224
  LDA PAROPS,X
  JSR APPLY
F_0224
;3057: parno++;
  INC PARNO
;3058: } while (parno < 3);
C_0223
  LDA PARNO
  CMP #$03
  BCC T_0223
X_0223
;3059: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;3060: body();
  JSR BODY
;3061: level--;
  DEC LEVEL
;3062: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0225
  LDA #$29
  JSR EMIT
F_0225
;3063: infunc();
  JSR INFUNC
;3064: fnchi = 0; pushed = A;
  LDA #$00
  STA FNCHI
  STA PUSHED
;3065: if (!leaks) flag(#SEALED);
  LDA LEAKS
  BNE F_0226
  LDA #$01
  JSR FLAG
F_0226
;3066: if (valof() & #INALL) peeks>>;
  JSR VALOF
  AND #$07
  BEQ F_0227
  LSR PEEKS
F_0227
;3067: if (!peeks and valof() & #PAIR = 0) sign(valof() | #MORE ^ #MORE);
  LDA PEEKS
  BNE F_0228
  JSR VALOF
  AND #$08
  CMP #$00
  BNE F_0228
  JSR VALOF
  ORA #$10
  EOR #$10
  JSR SIGN
F_0228
;3068: }
  RTS
;3071: char infunc() {
INFUNC
;3072: symlo = fnclo;
  LDA FNCLO
  STA SYMLO
;3073: symhi = fnchi;
  LDA FNCHI
  STA SYMHI
;3074: }
  RTS
;3078: void yields() {
YIELDS
;3079: wanted = #MORE;
  LDA #$10
  STA WANTED
;3080: if (infunc()) {
  JSR INFUNC
  ORA #$00
  BEQ F_0229
;3081: if (valof() & #NOBYTE) wanted = #WIDENS;
  JSR VALOF
  AND #$20
  BEQ F_022A
  LDA #$1E
  STA WANTED
  JMP X_022A
F_022A
;3082: else if (valof() & #NOINT) wanted = #INA | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_022B
  LDA #$01
  ORA #$10
  STA WANTED
F_022B
X_022A
;3083: }
F_0229
;3084: passed = args();
  JSR ARGS
  STA PASSED
;3085: if (!infunc()) return;
  JSR INFUNC
  ORA #$00
  BNE F_022C
  RTS
F_022C
;3086: if (passed & #INALL = #INALL) sign(valof() & #ANYRES);
  LDA PASSED
  AND #$07
  CMP #$07
  BNE F_022D
  JSR VALOF
  AND #$9F
  JSR SIGN
F_022D
;3087: fits(passed);
  LDA PASSED
  JSR FITS
;3088: }
  RTS
;3092: void params() {
PARAMS
;3093: parno = 0;
  LDA #$00
  STA PARNO
;3094: do {
T_022E
;3095: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_022F
;3096: getnam();
  JSR GETNAM
;3097: needvr();
  JSR NEEDVR
;3098: setvar(0);
  LDA #$00
  JSR SETVAR
;3099: if (opkind <> #INTEGR or parno = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_0230
  LDA PARNO
  CMP #$02
  BNE F_0230
T_0230
  JSR NARROW
F_0230
;3100: needrw();
  JSR NEEDRW
;3101: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0231
;3102: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;3103: parno = 2;
  LDA #$02
  STA PARNO
;3104: wanted = wanted | #WIDENS;
  LDA WANTED
  ORA #$1E
  STA WANTED
;3105: }
F_0231
;3106: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;3107: }
F_022F
;3108: parno++;
  INC PARNO
;3109: } while (parno < 3 and comma());
C_022E
  LDA PARNO
  CMP #$03
  BCS F_022E
  JSR COMMA
  ORA #$00
  BNE T_022E
F_022E
X_022E
;3110: }
  RTS
;3113: void param() {
PARAM
;3114: parval[Y] = A;
  STA PARVAL,Y
;3115: wanted = wanted | bitsof[Y];
  LDA WANTED
  ORA BITSOF,Y
  STA WANTED
;3116: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;3117: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;3118: }
  RTS
;3121: void nohead() {
NOHEAD
;3122: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_0232
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_0232
;3123: }
  RTS
;3126: void locate() {
LOCATE
;3127: if (header) return;
  LDA HEADER
  BEQ F_0233
  RTS
F_0233
;3128: if (flags() & #USED) { fail(); inline "this function or label is already defined"; }
  JSR FLAGS
  AND #$20
  BEQ F_0234
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_0234
;3129: flag(#USED);
  LDA #$20
  JSR FLAG
;3130: if (flags() & #RELIED) unkept();
  JSR FLAGS
  AND #$08
  BEQ F_0235
  JSR UNKEPT
F_0235
;3131: symlab();
  JSR SYMLAB
;3132: regs = 0;
  LDA #$00
  STA REGS
;3133: }
  RTS
;3138: void file() {
FILE
;3139: ch = #EOL;
  LDA #$0A
  STA CH
;3140: nextch();
  JSR NEXTCH
;3141: advanc();
  JSR ADVANC
;3142: if (!header) enrol();
  LDA HEADER
  BNE F_0236
  JSR ENROL
F_0236
;3143: while (token <> #TEND) stmt();
C_0237
  LDA TOKEN
  CMP #$00
  BNE T_0237
  JMP X_0237
T_0237
  JSR STMT
  JMP C_0237
X_0237
;3144: }
  RTS
;3147: void stmt() {
STMT
;3148: if (token >= #KCHAR and A < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_0238
  CMP #$20
  BCS F_0238
  JMP DECL
F_0238
;3149: if (A = #TNAME) goto named;
  CMP #$61
  BNE F_0239
  JMP NAMED
F_0239
;3150: if (A = '#') goto direct;
  CMP #$23
  BNE F_023A
  JMP DIRECT
F_023A
;3151: if (A = #KENUM or A = #KMASK) goto enumst;
  CMP #$16
  BEQ T_023B
  CMP #$17
  BNE F_023B
T_023B
  JMP ENUMST
F_023B
;3152: nohead();
  JSR NOHEAD
;3153: if (token = #KIF) goto ifst;
  LDA TOKEN
  CMP #$06
  BNE F_023C
  JMP IFST
F_023C
;3154: if (A = #KELSE) goto stray;
  CMP #$07
  BNE F_023D
  JMP STRAY
F_023D
;3155: if (A = #KWHILE) goto whilst;
  CMP #$08
  BNE F_023E
  JMP WHILST
F_023E
;3156: if (A = #KFOR) goto forst;
  CMP #$0A
  BNE F_023F
  JMP FORST
F_023F
;3157: if (A = #KDO) goto dost;
  CMP #$09
  BNE F_0240
  JMP DOST
F_0240
;3158: if (A = #KSELCT) goto selst;
  CMP #$0B
  BNE F_0241
  JMP SELST
F_0241
;3159: basic();
  JSR BASIC
;3160: goto semi;
  JMP SEMI
;3161: }
;3164: void named() {
NAMED
;3165: getnam();
  JSR GETNAM
;3166: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_0242
;3167: needfn();
  JSR NEEDFN
;3168: locate();
  JSR LOCATE
;3169: goto advanc;
  JMP ADVANC
;3170: }
F_0242
;3171: nohead();
  JSR NOHEAD
;3172: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_0243
  JSR CALL
  JMP X_0243
F_0243
;3173: else {
;3174: target();
  JSR TARGET
;3175: tovar();
  JSR TOVAR
;3176: }
X_0243
;3177: goto semi;
  JMP SEMI
;3178: }
;3181: void basic() {
BASIC
;3182: select (token) {
  LDA TOKEN
;3183: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_0245
  CMP #$02
  BEQ T_0245
  CMP #$03
  BEQ T_0245
  CMP #$2A
  BEQ T_0245
  JMP F_0245
T_0245
  JMP ASSIGN
F_0245
;3184: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_0246
  JMP F_0246
T_0246
  JMP BRKST
F_0246
;3185: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_0247
  JMP F_0247
T_0247
  JMP CONTST
F_0247
;3186: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0248
  JMP F_0248
T_0248
  JMP GOTOST
F_0248
;3187: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0249
  JMP F_0249
T_0249
  JMP RETST
F_0249
;3188: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_024A
  JMP F_024A
T_024A
T_024B
  JSR PUSHIT
C_024B
  LDA TOKEN
  CMP #$2C
  BEQ T_024B
X_024B
  JMP X_0244
F_024A
;3189: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_024C
  JMP F_024C
T_024C
T_024D
  JSR POPIT
C_024D
  LDA TOKEN
  CMP #$2C
  BEQ T_024D
X_024D
  JMP X_0244
F_024C
;3190: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_024E
  JMP F_024E
T_024E
T_024F
  JSR INLIT
C_024F
  LDA TOKEN
  CMP #$2C
  BEQ T_024F
X_024F
  JMP X_0244
F_024E
;3191: case ';': return;
  CMP #$3B
  BEQ T_0250
  JMP F_0250
T_0250
  RTS
F_0250
;3192: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_0251
  JMP F_0251
T_0251
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_0244
F_0251
;3193: default: miss(); inline "a statement";
  JSR MISS
  DC "a statement",$00
;3194: }
X_0244
;3195: }
  RTS
;3198: void brkst() {
BRKST
;3199: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;3200: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_0252
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_0252
;3201: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;3202: }
  RTS
;3205: void contst() {
CONTST
;3206: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;3207: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_0253
  JSR FAIL
  DC "continue is outside every loop",$00
F_0253
;3208: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;3209: }
  RTS
;3212: void goout() {
GOOUT
;3213: X = A;
  TAX
;3214: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;3215: spell(X);
  TXA
  JSR SPELL
;3216: advanc();
  JSR ADVANC
;3217: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;3218: }
  RTS
;3221: void gotost() {
GOTOST
;3222: nxtnam();
  JSR NXTNAM
;3223: enters();
  JSR ENTERS
;3224: handed();
  JSR HANDED
;3225: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;3226: if (flags() & #DIGS) goto dig;
  JSR FLAGS
  AND #$10
  BEQ F_0254
  JMP DIG
F_0254
;3227: }
  RTS
;3230: void retst() {
RETST
;3231: advanc();
  JSR ADVANC
;3232: if (token <> ';') yields();
  LDA TOKEN
  CMP #$3B
  BEQ F_0255
  JSR YIELDS
F_0255
;3233: emit(#ORTS);
  LDA #$29
  JSR EMIT
;3234: }
  RTS
;3237: void pushit() {
PUSHIT
;3238: pushed = 1;
  LDA #$01
  STA PUSHED
;3239: advanc();
  JSR ADVANC
;3240: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_0256
;3241: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;3242: emit(#OPHA);
  LDA #$25
  JSR EMIT
;3243: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;3244: }
F_0256
;3245: emit(#OPHA);
  LDA #$25
  JSR EMIT
;3246: }
  RTS
;3249: void popit() {
POPIT
;3250: if (!pushed) dig();
  LDA PUSHED
  BNE F_0257
  JSR DIG
F_0257
;3251: advanc();
  JSR ADVANC
;3252: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_0258
;3253: emit(#OPLA);
  LDA #$21
  JSR EMIT
;3254: return;
  RTS
;3255: }
F_0258
;3256: dest();
  JSR DEST
;3257: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0259
;3258: pull();
  JSR PULL
;3259: opval++;
  INC OPVAL
;3260: } else narrow();
  JMP X_0259
F_0259
  JSR NARROW
X_0259
;3261: goto pull;
  JMP PULL
;3262: }
;3265: void pull() {
PULL
;3266: hold();
  JSR HOLD
;3267: emit(#OPLA);
  LDA #$21
  JSR EMIT
;3268: goto store;
  JMP STORE
;3269: }
;3272: void inlit() {
INLIT
;3273: advanc();
  JSR ADVANC
;3274: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_025A
  LDA #$01
  JMP X_025A
F_025A
  LDA #$00
X_025A
  STA ISTEXT
;3275: if (istext) {
  LDA ISTEXT
  BEQ F_025B
;3276: echo();
  JSR ECHO
;3277: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_025C
  LDX TEXTLN
  LDA TEXT,X
  BNE T_025C
  JMP X_025C
C_025C
  INC TEXTLN
  JMP L_025C
T_025C
  JSR DCBYTE
  JMP C_025C
X_025C
;3278: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;3279: dcend();
  JSR DCEND
;3280: advanc();
  JSR ADVANC
;3281: } else if (atwide()) {
  JMP X_025B
F_025B
  JSR ATWIDE
  ORA #$00
  BEQ F_025D
;3282: wide();
  JSR WIDE
;3283: putdc();
  JSR PUTDC
;3284: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;3285: out(',');
  LDA #$2C
  JSR OUT
;3286: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;3287: outeol();
  JSR OUTEOL
;3288: } else {
  JMP X_025B
F_025D
;3289: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;3290: dcend();
  JSR DCEND
;3291: }
X_025B
;3292: }
  RTS
;3296: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;3297: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;3298: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;3299: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;3302: char dirwrd() {
DIRWRD
;3303: advanc();
  JSR ADVANC
;3304: Y = 0;
  LDA #$00
  TAY
;3305: i = 1;
  LDA #$01
  STA I
;3306: while (wordln and dirwds[Y]) {
C_025E
  LDA WORDLN
  BEQ F_025E
  LDA DIRWDS,Y
  BNE T_025E
F_025E
  JMP X_025E
T_025E
;3307: X = 0;
  LDA #$00
  TAX
;3308: while (dirwds[Y] = word[X]) {
C_025F
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_025F
  JMP X_025F
T_025F
;3309: if (!A) return i;
  ORA #$00
  BNE F_0260
  LDA I
  RTS
F_0260
;3310: Y++;
  INY
;3311: X++;
  INX
;3312: }
  JMP C_025F
X_025F
;3313: while (dirwds[Y]) Y++;
C_0261
  LDA DIRWDS,Y
  BNE T_0261
  JMP X_0261
T_0261
  INY
  JMP C_0261
X_0261
;3314: Y++;
  INY
;3315: i++;
  INC I
;3316: }
  JMP C_025E
X_025E
;3317: return 0;
  LDA #$00
  RTS
;3318: }
;3321: void direct() {
DIRECT
;3322: select (dirwrd()) {
  JSR DIRWRD
;3323: case #DINCL: goto includ;
  CMP #$01
  BEQ T_0263
  JMP F_0263
T_0263
  JMP INCLUD
F_0263
;3324: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0264
  JMP F_0264
T_0264
  JMP DEFDIR
F_0264
;3325: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0265
  JMP F_0265
T_0265
  JMP PRAGMA
F_0265
;3326: default: miss(); inline "include, define or pragma";
  JSR MISS
  DC "include, define or pragma",$00
;3327: }
X_0262
;3328: }
  RTS
;3332: void pragma() {
PRAGMA
;3333: select (dirwrd()) {
  JSR DIRWRD
;3334: case #DORIGN:
  CMP #$04
  BEQ T_0267
  JMP F_0267
T_0267
;3335: atadr();
  JSR ATADR
;3336: putop(#OORG);
  LDA #$26
  JSR PUTOP
;3337: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0266
F_0267
;3338: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_0268
  JMP F_0268
T_0268
  JSR ZPDIR
  JMP X_0266
F_0268
;3339: case #DASCII: ascii();
  CMP #$06
  BEQ T_0269
  JMP F_0269
T_0269
  JSR ASCII
  JMP X_0266
F_0269
;3340: case #DPAD:
  CMP #$07
  BEQ T_026A
  JMP F_026A
T_026A
;3341: advanc();
  JSR ADVANC
;3342: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0266
F_026A
;3343: case #DRAM:
  CMP #$08
  BEQ T_026B
  JMP F_026B
T_026B
;3344: ram = atadr();
  JSR ATADR
  STA RAM
;3345: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;3346: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;3347: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_0266
F_026B
;3348: case #DWRITE:
  CMP #$09
  BEQ T_026C
  JMP F_026C
T_026C
;3349: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_026D
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_026D
;3350: split = atadr();
  JSR ATADR
  STA SPLIT
;3351: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;3352: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0266
F_026C
;3353: case #DTABLE:
  CMP #$0A
  BEQ T_026E
  JMP F_026E
T_026E
;3354: echo();
  JSR ECHO
;3355: layout();
  JSR LAYOUT
;3356: advanc();
  JSR ADVANC
  JMP X_0266
F_026E
;3357: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;3358: }
X_0266
;3359: }
  RTS
;3362: char atadr() {
ATADR
;3363: advanc();
  JSR ADVANC
;3364: getadr();
  JSR GETADR
;3365: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;3366: }
;3369: void zpdir() {
ZPDIR
;3370: advanc();
  JSR ADVANC
;3371: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;3372: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_026F
  JSR LITRAL
  JMP X_026F
F_026F
  LDA #$FF
X_026F
  STA ZPLAST
;3373: zpfull = 0;
  LDA #$00
  STA ZPFULL
;3374: }
  RTS
;3377: void ascii() {
ASCII
;3378: select (dirwrd()) {
  JSR DIRWRD
;3379: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0271
  JMP F_0271
T_0271
  LDA #$80
  STA HIGHS
  JMP X_0270
F_0271
;3380: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0272
  JMP F_0272
T_0272
  LDA #$20
  STA INVERT
  JMP X_0270
F_0272
;3381: default: miss(); inline "high or invert";
  JSR MISS
  DC "high or invert",$00
;3382: }
X_0270
;3383: goto advanc;
  JMP ADVANC
;3384: }
;3392: zeropage char hash2;   // the name's second hash
HASH2  EQU $FD ;  DS 1
;3393: char bit1, bit2;       // its bits, in sieve1[hash] and sieve2[hash2]
;3396: void inisie() {
INISIE
;3397: X = 0;
  LDA #$00
  TAX
;3398: do {
T_0273
;3399: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;3400: sieve2[X] = A;
  STA SIEVE2,X
;3401: X++;
  INX
;3402: } while (X);
C_0273
  TXA
  BNE T_0273
X_0273
;3403: }
  RTS
;3407: void bits() {
BITS
;3408: mangle();
  JSR MANGLE
;3409: hash2 = 0;
  LDA #$00
  STA HASH2
;3410: X = 0;
  LDA #$00
  TAX
;3411: do {
T_0274
;3412: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_0275
  LDA #$01
  JMP X_0275
F_0275
  LDA #$00
X_0275
;3413: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;3414: X++;
  INX
;3415: } while (X < 6);
C_0274
  TXA
  CMP #$06
  BCC T_0274
X_0274
;3416: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;3417: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;3418: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;3419: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;3420: }
  RTS
;3423: void sift() {
SIFT
;3424: bits();
  JSR BITS
;3425: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;3426: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;3427: }
  RTS
;3430: char sifted() {
SIFTED
;3431: bits();
  JSR BITS
;3432: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_0276
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_0276
;3433: }
  RTS
;3436: void asmfil() {
ASMFIL
;3437: inside();
  JSR INSIDE
;3438: while (inchr() <> #EOT) asmlin(A);
C_0277
  JSR INCHR
  CMP #$00
  BNE T_0277
  JMP X_0277
T_0277
  JSR ASMLIN
  JMP C_0277
X_0277
;3439: reach = 1;
  LDA #$01
  STA REACH
;3440: goto beyond;
  JMP BEYOND
;3441: }
;3445: void asmlin(ch) {
ASMLIN
  STA CH
;3446: while (online() and ch <> ';') {
C_0278
  JSR ONLINE
  ORA #$00
  BEQ F_0278
  LDA CH
  CMP #$3B
  BNE T_0278
F_0278
  JMP X_0278
T_0278
;3447: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_0279
  JSR ASMWRD
  JMP X_0279
F_0279
;3448: else {
;3449: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_027A
T_027B
  JSR COPYCH
C_027B
  JSR ONLINE
  ORA #$00
  BEQ F_027B
  LDA CH
  CMP #$22
  BNE T_027B
F_027B
X_027B
  JMP X_027A
F_027A
;3450: else if (A = '\'') copych();
  CMP #$27
  BNE F_027C
  JSR COPYCH
F_027C
X_027A
;3451: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_027D
  JSR COPYCH
F_027D
;3452: }
X_0279
;3453: }
  JMP C_0278
X_0278
;3454: while (online()) copych();
C_027E
  JSR ONLINE
  ORA #$00
  BNE T_027E
  JMP X_027E
T_027E
  JSR COPYCH
  JMP C_027E
X_027E
;3455: goto outeol;
  JMP OUTEOL
;3456: }
;3459: char online() {
ONLINE
;3460: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_027F
  CMP #$00
  BNE F_027F
T_027F
  LDA #$00
  RTS
F_027F
;3461: return 1;
  LDA #$01
  RTS
;3462: }
;3465: void asmwrd() {
ASMWRD
;3466: wordln = 0;
  LDA #$00
  STA WORDLN
;3467: do {
T_0280
;3468: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_0281
  JSR LETTER
  JMP X_0281
F_0281
  LDA #$0A
  STA WORDLN
X_0281
;3469: copych();
  JSR COPYCH
;3470: } while (inword());
C_0280
  JSR INWORD
  ORA #$00
  BNE T_0280
X_0280
;3471: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_0282
  LDA WORD
  CMP #$41
  BCS F_0282
T_0282
  RTS
F_0282
;3472: toname();
  JSR TONAME
;3473: goto sift;
  JMP SIFT
;3474: }
;3477: char inword() {
INWORD
;3478: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_0283
  LDA CH
  CMP #$5F
  BEQ T_0283
  CMP #$2E
  BEQ T_0283
  CMP #$24
  BNE F_0283
T_0283
  LDA #$01
  RTS
F_0283
;3479: return 0;
  LDA #$00
  RTS
;3480: }
;3483: void copych() {
COPYCH
;3484: out(ch);
  LDA CH
  JSR OUT
;3485: ch = inchr();
  JSR INCHR
  STA CH
;3486: }
  RTS
;3490: zeropage char opens, closes;   // the characters around the file's name
OPENS  EQU $FE ;  DS 1
CLOSES  EQU $FF ;  DS 1
;3491: char files;                    // how many files have been included
;3494: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;3497: void includ() {
INCLUD
;3498: filnam();
  JSR FILNAM
;3499: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;3500: endlin();
  JSR ENDLIN
;3501: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;3502: addtxt();
  JSR ADDTXT
;3503: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;3504: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;3505: pop i;
  PLA
  STA I
;3506: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0284
  JSR ASMFIL
  JMP X_0284
F_0284
  LDA I
  JSR SRCFIL
X_0284
;3507: pop header;
  PLA
  STA HEADER
;3508: level--;
  DEC LEVEL
;3509: ch = #EOL;
  LDA #$0A
  STA CH
;3510: pos = 0;
  LDA #$00
  STA POS
;3511: piece = 0;
  LDA #$00
  STA PIECE
;3512: goto advanc;
  JMP ADVANC
;3513: }
;3516: void supply() {
SUPPLY
;3517: point("IPRINT");
  LDY #>S_0285
  LDX #<S_0285
  JSR POINT
;3518: nameat();
  JSR NAMEAT
;3519: lookup();
  JSR LOOKUP
;3520: if (!symhi or kind <> #CODE or flags() & #USED or flags():+ or sifted()) return;
  LDA SYMHI
  BEQ T_0286
  LDA KIND
  CMP #$07
  BNE T_0286
  JSR FLAGS
  AND #$20
  BNE T_0286
  JSR FLAGS
  ORA #$00
  BPL T_0286
  JSR SIFTED
  ORA #$00
  BEQ F_0286
T_0286
  RTS
F_0286
;3521: point("iprint.a02");
  LDY #>S_0287
  LDX #<S_0287
  JSR POINT
;3522: textat();
  JSR TEXTAT
;3523: opens = '<';
  LDA #$3C
  STA OPENS
;3524: closes = '>';
  LDA #$3E
  STA CLOSES
;3525: goto asmfil;
  JMP ASMFIL
;3526: }
;3529: char textat() {
TEXTAT
;3530: X = $FF;
  LDA #$FF
  TAX
;3531: do {
T_0288
;3532: X++;
  INX
;3533: text[X] = peek(X);
  STX R_0289
  TXA
  JSR PEEK
  LDX R_0289
  STA TEXT,X
;3534: } while (A);
C_0288
  ORA #$00
  BNE T_0288
X_0288
;3535: return X;
  TXA
  RTS
;3536: }
;3539: void filnam() {
FILNAM
;3540: opens = blanks();
  JSR BLANKS
  STA OPENS
;3541: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;3542: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_028A
  LDA #$3E
  JMP X_028A
F_028A
  LDA #$22
X_028A
  STA CLOSES
;3543: if (opens = '<' or A = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_028B
  CMP #$22
  BNE F_028B
T_028B
;3544: textln = 0;
  LDA #$00
  STA TEXTLN
;3545: while (nextch() <> closes) {
C_028C
  JSR NEXTCH
  CMP CLOSES
  BNE T_028C
  JMP X_028C
T_028C
;3546: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_028D
  LDA TEXTLN
  CMP #$3F
  BNE F_028D
T_028D
  JMP X_028C
F_028D
;3547: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;3548: textln++;
  INC TEXTLN
;3549: }
  JMP C_028C
X_028C
;3550: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;3551: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_028E
  RTS
F_028E
;3552: }
F_028B
;3553: miss(); inline "<name> or \"name\" of at most 63 characters";
  JSR MISS
  DC "<name> or ",$22,"name",$22," of at most 63 c"
  DC "haracters",$00
;3554: }
  RTS
;3557: char filtyp() {
FILTYP
;3558: i = 0;
  LDA #$00
  STA I
;3559: while (i < 20 and textln >= 4) {
C_028F
  LDA I
  CMP #$14
  BCS F_028F
  LDA TEXTLN
  CMP #$04
  BCS T_028F
F_028F
  JMP X_028F
T_028F
;3560: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;3561: Y = i;
  LDA I
  TAY
;3562: while (upper(text[X]) = ending[Y]) {
C_0290
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_0290
  JMP X_0290
T_0290
;3563: if (!A) {
  ORA #$00
  BNE F_0291
;3564: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;3565: return ending[X];
  LDA ENDING,X
  RTS
;3566: }
F_0291
;3567: X++;
  INX
;3568: Y++;
  INY
;3569: }
  JMP C_0290
X_0290
;3570: i = i + 5;
  LDA I
  CLC
  ADC #$05
  STA I
;3571: }
  JMP C_028F
X_028F
;3572: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;3573: }
  RTS
;3576: void inside() {
INSIDE
;3577: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;3578: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_0293
  JMP F_0293
T_0293
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_0292
F_0293
;3579: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0294
  JMP F_0294
T_0294
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_0292
F_0294
;3580: default: files++;
  INC FILES
;3581: }
X_0292
;3582: outs(";#begin ");
  LDY #>S_0295
  LDX #<S_0295
  JSR OUTS
;3583: out(opens);
  LDA OPENS
  JSR OUT
;3584: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;3585: out(closes);
  LDA CLOSES
  JSR OUT
;3586: goto outeol;
  JMP OUTEOL
;3587: }
;3590: void beyond() {
BEYOND
;3591: leave();
  JSR LEAVE
;3592: outln(";#end");
  LDY #>S_0296
  LDX #<S_0296
  JSR OUTLN
;3593: }
  RTS
;3596: void srcfil() {
SRCFIL
;3597: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_0297
  LDA #$01
  JMP X_0297
F_0297
  LDA #$00
X_0297
  STA HEADER
;3598: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;3599: inside();
  JSR INSIDE
;3600: fileno = files;
  LDA FILES
  STA FILENO
;3601: file();
  JSR FILE
;3602: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;3603: if (header) {
  LDA HEADER
  BEQ F_0298
;3604: ptrlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA PTRLO
;3605: ptrhi = ownhi[X];
  LDA OWNHI,X
  STA PTRHI
;3606: step(#EMORE);
  LDA #$0B
  JSR STEP
;3607: X = textat() - 3;
  JSR TEXTAT
  SEC
  SBC #$03
  TAX
;3608: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;3609: asmfil();
  JSR ASMFIL
;3610: }
F_0298
;3611: goto beyond;
  JMP BEYOND
;3612: }
;3624: void init() {
INIT
;3625: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3626: fileno = 0; header = A; level = A; serlo = A; serhi = A; missed = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
  STA MISSED
;3627: held = A; saved = A; kept = A; pushed = A; buried = A;
  STA HELD
  STA SAVED
  STA KEPT
  STA PUSHED
  STA BURIED
;3628: shelf = A; regs = A; waitng = A; fnchi = A;
  STA SHELF
  STA REGS
  STA WAITNG
  STA FNCHI
;3629: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3630: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3631: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3632: reach = 1;
  LDA #$01
  STA REACH
;3633: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3634: inikey();
  JSR INIKEY
;3635: inisym();
  JSR INISYM
;3636: goto inisie;
  JMP INISIE
;3637: }
;3640: void main() {
MAIN
;3641: outs("Source file? ");
  LDY #>S_0299
  LDX #<S_0299
  JSR OUTS
;3642: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_029A
  RTS
F_029A
;3643: open(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OPEN
;3644: outs("Output file? ");
  LDY #>S_029B
  LDX #<S_029B
  JSR OUTS
;3645: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_029C
  RTS
F_029C
;3646: create(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR CREATE
;3647: osspan();
  JSR OSSPAN
;3648: init();
  JSR INIT
;3649: tofile = 1;
  LDA #$01
  STA TOFILE
;3650: outln("  PROCESSOR 6502");
  LDY #>S_029D
  LDX #<S_029D
  JSR OUTLN
;3651: file();
  JSR FILE
;3652: supply();
  JSR SUPPLY
;3653: layout();
  JSR LAYOUT
;3654: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_029E
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_029E
;3655: outln("L_END");
  LDY #>S_029F
  LDX #<S_029F
  JSR OUTLN
;3656: review();
  JSR REVIEW
;3657: finish();
  JSR FINISH
;3658: outln("Done.");
  LDY #>S_02A0
  LDX #<S_02A0
  JSR OUTLN
;3659: }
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
;#at 0 630
R_00B8
  DS 1
;#at 0 794
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 860
S_00D0
  DC "  EQU ",$00
;#at 0 879
S_00D2
  DC " ;",$00
;#at 0 885
S_00D3
  DC "  DS ",$00
;#at 0 895
S_00D5
  DC "  DC ",$00
;#at 0 937
ORIGIN
  DS 1
;#at 0 938
FILLO
  DS 1
;#at 0 938
FILHI
  DS 1
;#at 0 1002
DONELO
  DS 1
;#at 0 1002
DONEHI
  DS 1
;#at 0 1003
PADDED
  DS 1
;#at 0 1004
RAM
  DS 1
;#at 0 1005
BASLO
  DS 1
;#at 0 1005
BASHI
  DS 1
;#at 0 1006
RAMLO
  DS 1
;#at 0 1006
RAMHI
  DS 1
;#at 0 1007
RAMEND
  DS 1
;#at 0 1008
SPLIT
  DS 1
;#at 0 1009
WBASLO
  DS 1
;#at 0 1009
WBASHI
  DS 1
;#at 0 1043
S_00E9
  DC "  EQU ",$00
;#at 0 1055
S_00EC
  DC "  ALIGN 256",$00
;#at 0 1078
S_00F1
  DC ";#at ",$00
;#at 0 1099
LABEL
  DC "L_0000",$00
;#at 0 1100
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1230
READS
  DS 1
;#at 0 1234
WATCHS
  DC $00,$01,$02,$04
;#at 0 1235
LOSTS
  DC $00,$10,$20,$40
;#at 0 1340
LACKS
  DS 1
;#at 0 1341
FNCLO
  DS 1
;#at 0 1341
FNCHI
  DS 1
;#at 0 1641
SAVED
  DS 1
;#at 0 1644
PUSHED
  DS 1
;#at 0 1645
LEAKS
  DS 1
;#at 0 1646
BURIED
  DS 1
;#at 0 1782
NESTED
  DS 1
;#at 0 2021
TYSIZE
  DS 1
;#at 0 2022
TYLO
  DS 1
;#at 0 2022
TYHI
  DS 1
;#at 0 2023
TAGLO
  DS 1
;#at 0 2023
TAGHI
  DS 1
;#at 0 2024
MBRLO
  DS 1
;#at 0 2024
MBRHI
  DS 1
;#at 0 2171
INFIXS
  DC "+-&|!^",$00
;#at 0 2172
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 2413
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 2414
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 2475
ONHIGH
  DS 1
;#at 0 2479
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2840
LOCKS
  DS 1
;#at 0 2842
ZPLAST
  DS 1
;#at 0 2843
ZPFULL
  DS 1
;#at 0 2907
S_0208
  DC ";#int ",$00
;#at 0 2971
ISMASK
  DS 1
;#at 0 3018
PAROPS
  DC $12,$14,$13
;#at 0 3021
GIVES
  DC $40,$00,$20
;#at 0 3298
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 3393
BIT1
  DS 1
;#at 0 3393
BIT2
  DS 1
;#at 0 3491
FILES
  DS 1
;#at 0 3494
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 3517
S_0285
  DC "IPRINT",$00
;#at 0 3521
S_0287
  DC "iprint.a02",$00
;#at 0 3533
R_0289
  DS 1
;#at 0 3582
S_0295
  DC ";#begin ",$00
;#at 0 3592
S_0296
  DC ";#end",$00
;#at 0 3641
S_0299
  DC "Source file? ",$00
;#at 0 3644
S_029B
  DC "Output file? ",$00
;#at 0 3650
S_029D
  DC "  PROCESSOR 6502",$00
;#at 0 3655
S_029F
  DC "L_END",$00
;#at 0 3658
S_02A0
  DC "Done.",$00
L_END
