  PROCESSOR 6502
;6: #include <tool.h02>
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
;7: #include <binary.h02>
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
;9: #define MOSTHI $7D   // the pages of the largest program: 32,000 bytes
MOSTHI  EQU $7D
;11: char source[15], object[15];    // the files
;12: zeropage char sizelo, sizehi;   // the bytes of code so far
SIZELO  EQU $B3 ;  DS 1
SIZEHI  EQU $B4 ;  DS 1
;13: zeropage char adrlo, adrhi;     // an address in the code
ADRLO  EQU $B5 ;  DS 1
ADRHI  EQU $B6 ;  DS 1
;14: zeropage char wlo, whi;         // work in progress
WLO  EQU $B7 ;  DS 1
WHI  EQU $B8 ;  DS 1
;17: void ahead(wlo) {
AHEAD
  STA WLO
;18: adrlo = adrlo + wlo;
  LDA ADRLO
  CLC
  ADC WLO
  STA ADRLO
;19: if (A < wlo) adrhi++;
  CMP WLO
  BCS F_0073
  INC ADRHI
F_0073
;20: }
  RTS
;23: void tell() {
TELL
;24: tofile = 0;
  LDA #$00
  STA TOFILE
;25: }
  RTS
;28: void told() {
TOLD
;29: outeol();
  JSR OUTEOL
;30: quit();
  JSR QUIT
;31: }
  RTS
;33: #include "../intcode/loader.c02"
;#begin "../intcode/loader.c02"
;5: #define CODES 1
CODES  EQU $01
;6: #define FIXES 2
FIXES  EQU $02
;7: #define THEEND $63
THEEND  EQU $63
;9: zeropage char roomlo, roomhi;   // how many bytes the code array holds
ROOMLO  EQU $B9 ;  DS 1
ROOMHI  EQU $BA ;  DS 1
;10: zeropage char ch;               // the character after the last number
CH  EQU $BB ;  DS 1
;11: zeropage char collo, colhi;     // its column
COLLO  EQU $BC ;  DS 1
COLHI  EQU $BD ;  DS 1
;12: zeropage char byte;             // the last number
BYTE  EQU $BE ;  DS 1
;13: zeropage char left;             // the bytes of the block that are still to come
LEFT  EQU $BF ;  DS 1
;14: char numat[3];                  // the line and the column of the last number
;17: void refuse() {
REFUSE
;18: push Y, X;
  TYA
  PHA
  TXA
  PHA
;19: tell();
  JSR TELL
;20: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;21: out(':');
  LDA #$3A
  JSR OUT
;22: outdec(0, numat[1], numat[0]);
  LDA #$00
  LDY NUMAT+1
  LDX NUMAT
  JSR OUTDEC
;23: out(':');
  LDA #$3A
  JSR OUT
;24: outdec(0, numat[3], numat[2]);
  LDA #$00
  LDY NUMAT+3
  LDX NUMAT+2
  JSR OUTDEC
;25: outs(": error: ");
  LDY #>S_0074
  LDX #<S_0074
  JSR OUTS
;26: pop wlo, whi;
  PLA
  STA WLO
  PLA
  STA WHI
;27: outs(0, whi, wlo);
  LDA #$00
  LDY WHI
  LDX WLO
  JSR OUTS
;28: }
  RTS
;31: void reject() {
REJECT
;32: refuse();
  JSR REFUSE
;33: told();
  JSR TOLD
;34: }
  RTS
;37: void nextch() {
NEXTCH
;38: if (ch = #EOL) {
  LDA CH
  CMP #$0A
  BNE F_0075
;39: collo = 0;
  LDA #$00
  STA COLLO
;40: colhi = A;
  STA COLHI
;41: }
F_0075
;42: collo++;
  INC COLLO
;43: if (!collo) colhi++;
  LDA COLLO
  BNE F_0076
  INC COLHI
F_0076
;44: ch = inchr();
  JSR INCHR
  STA CH
;45: }
  RTS
;48: char number() {
NUMBER
;49: while (ch - '0' >= 8) {
C_0077
  LDA CH
  SEC
  SBC #$30
  CMP #$08
  BCS T_0077
  JMP X_0077
T_0077
;50: if (ch = #EOT) reject("the program stops without its end block, 143 000");
  LDA CH
  CMP #$00
  BNE F_0078
  LDY #>S_0079
  LDX #<S_0079
  JSR REJECT
F_0078
;51: nextch();
  JSR NEXTCH
;52: }
  JMP C_0077
X_0077
;53: numat[0] = linelo; numat[1] = linehi; numat[2] = collo; numat[3] = colhi;
  LDA LINELO
  STA NUMAT
  LDA LINEHI
  STA NUMAT+1
  LDA COLLO
  STA NUMAT+2
  LDA COLHI
  STA NUMAT+3
;54: byte = 0;
  LDA #$00
  STA BYTE
;55: do {
T_007A
;56: if (byte >= 32) reject("a byte is at most 377");
  LDA BYTE
  CMP #$20
  BCC F_007B
  LDY #>S_007C
  LDX #<S_007C
  JSR REJECT
F_007B
;57: A<<; A<<; A<<;
  ASL
  ASL
  ASL
;58: byte = A + ch - '0';
  CLC
  ADC CH
  SEC
  SBC #$30
  STA BYTE
;59: nextch();
  JSR NEXTCH
;60: } while (ch - '0' < 8);
C_007A
  LDA CH
  SEC
  SBC #$30
  CMP #$08
  BCC T_007A
X_007A
;61: return byte;
  LDA BYTE
  RTS
;62: }
;65: void block() {
BLOCK
;66: for (left = number(); left; left--) {
  JSR NUMBER
  STA LEFT
L_007D
  LDA LEFT
  BNE T_007D
  JMP X_007D
C_007D
  DEC LEFT
  JMP L_007D
T_007D
;67: number();
  JSR NUMBER
;68: if (sizelo = roomlo and sizehi = roomhi) {
  LDA SIZELO
  CMP ROOMLO
  BNE F_007E
  LDA SIZEHI
  CMP ROOMHI
  BNE F_007E
;69: refuse("code overflow: the code array holds ");
  LDY #>S_007F
  LDX #<S_007F
  JSR REFUSE
;70: outdec(0, roomhi, roomlo);
  LDA #$00
  LDY ROOMHI
  LDX ROOMLO
  JSR OUTDEC
;71: outs(" bytes");
  LDY #>S_0080
  LDX #<S_0080
  JSR OUTS
;72: told();
  JSR TOLD
;73: }
F_007E
;74: ptrhi = sizehi + memlo;
  LDA SIZEHI
  CLC
  ADC MEMLO
  STA PTRHI
;75: poke(byte, sizelo);
  LDA BYTE
  LDY SIZELO
  JSR POKE
;76: sizelo++;
  INC SIZELO
;77: if (!sizelo) sizehi++;
  LDA SIZELO
  BNE F_0081
  INC SIZEHI
F_0081
;78: }
  JMP C_007D
X_007D
;79: }
  RTS
;82: char incode() {
INCODE
;83: if (adrhi < sizehi or adrhi = sizehi and adrlo < sizelo) return 1;
  LDA ADRHI
  CMP SIZEHI
  BCC T_0082
  LDA ADRHI
  CMP SIZEHI
  BNE F_0082
  LDA ADRLO
  CMP SIZELO
  BCS F_0082
T_0082
  LDA #$01
  RTS
F_0082
;84: return 0;
  LDA #$00
  RTS
;85: }
;88: void fixup() {
FIXUP
;89: althi = number() + memlo;
  JSR NUMBER
  CLC
  ADC MEMLO
  STA ALTHI
;90: adrhi = byte;
  LDA BYTE
  STA ADRHI
;91: altlo = number();
  JSR NUMBER
  STA ALTLO
;92: adrlo = A;
  STA ADRLO
;93: if (incode()) ahead(1);
  JSR INCODE
  ORA #$00
  BEQ F_0083
  LDA #$01
  JSR AHEAD
F_0083
;94: if (!incode()) reject("this fix-up is for an address outside the code");
  JSR INCODE
  ORA #$00
  BNE F_0084
  LDY #>S_0085
  LDX #<S_0085
  JSR REJECT
F_0084
;95: poke2(number(), 0);
  JSR NUMBER
  LDY #$00
  JSR POKE2
;96: poke2(number(), 1);
  JSR NUMBER
  LDY #$01
  JSR POKE2
;97: }
  RTS
;100: void fixups() {
FIXUPS
;101: if (number() & 3) reject("a fix-up block's length must be a multiple of 4");
  JSR NUMBER
  AND #$03
  BEQ F_0086
  LDY #>S_0087
  LDX #<S_0087
  JSR REJECT
F_0086
;102: for (left = byte; left; left = left - 4) fixup();
  LDA BYTE
  STA LEFT
L_0088
  LDA LEFT
  BNE T_0088
  JMP X_0088
C_0088
  LDA LEFT
  SEC
  SBC #$04
  STA LEFT
  JMP L_0088
T_0088
  JSR FIXUP
  JMP C_0088
X_0088
;103: }
  RTS
;106: void readp() {
READP
;107: whi = memhi - memlo;
  LDA MEMHI
  SEC
  SBC MEMLO
  STA WHI
;108: if (roomhi >= whi) {
  LDA ROOMHI
  CMP WHI
  BCC F_0089
;109: roomhi = whi;
  LDA WHI
  STA ROOMHI
;110: roomlo = 0;
  LDA #$00
  STA ROOMLO
;111: }
F_0089
;112: open(&source);
  LDY #>SOURCE
  LDX #<SOURCE
  JSR OPEN
;113: ch = #EOL;
  LDA #$0A
  STA CH
;114: ptrlo = 0; sizelo = A; sizehi = A; numat[1] = A; numat[3] = A;
  LDA #$00
  STA PTRLO
  STA SIZELO
  STA SIZEHI
  STA NUMAT+1
  STA NUMAT+3
;115: numat[0] = 1; numat[2] = A;
  LDA #$01
  STA NUMAT
  STA NUMAT+2
;116: while (number() <> #THEEND) {
C_008A
  JSR NUMBER
  CMP #$63
  BNE T_008A
  JMP X_008A
T_008A
;117: select (byte) {
  LDA BYTE
;118: case #CODES: block();
  CMP #$01
  BEQ T_008C
  JMP F_008C
T_008C
  JSR BLOCK
  JMP X_008B
F_008C
;119: case #FIXES: fixups();
  CMP #$02
  BEQ T_008D
  JMP F_008D
T_008D
  JSR FIXUPS
  JMP X_008B
F_008D
;120: default: reject("illegal block type: it must be 1, 2 or 143");
  LDY #>S_008E
  LDX #<S_008E
  JSR REJECT
;121: }
X_008B
;122: }
  JMP C_008A
X_008A
;123: number();
  JSR NUMBER
;124: if (!sizelo | sizehi) reject("the program has no bytes");
  LDA SIZELO
  ORA SIZEHI
  BNE F_008F
  LDY #>S_0090
  LDX #<S_0090
  JSR REJECT
F_008F
;125: }
  RTS
;#end
;36: void save() {
SAVE
;37: bincre(#PIECES, &object);
  LDA #$00
  LDY #>OBJECT
  LDX #<OBJECT
  JSR BINCRE
;38: binorg(0, 0, 0);
  LDA #$00
  LDY #$00
  LDX #$00
  JSR BINORG
;39: adrlo = 0;
  LDA #$00
  STA ADRLO
;40: adrhi = 0;
  LDA #$00
  STA ADRHI
;41: while (incode()) {
C_0091
  JSR INCODE
  ORA #$00
  BNE T_0091
  JMP X_0091
T_0091
;42: ptrhi = adrhi + memlo;
  LDA ADRHI
  CLC
  ADC MEMLO
  STA PTRHI
;43: binput(peek(adrlo));
  LDA ADRLO
  JSR PEEK
  JSR BINPUT
;44: ahead(1);
  LDA #$01
  JSR AHEAD
;45: }
  JMP C_0091
X_0091
;46: binend();
  JSR BINEND
;47: }
  RTS
;50: void main() {
MAIN
;51: outs("Intcode file? ");
  LDY #>S_0092
  LDX #<S_0092
  JSR OUTS
;52: ask(&source);
  LDY #>SOURCE
  LDX #<SOURCE
  JSR ASK
;53: outs("Object file? ");
  LDY #>S_0093
  LDX #<S_0093
  JSR OUTS
;54: ask(&object);
  LDY #>OBJECT
  LDX #<OBJECT
  JSR ASK
;55: roomlo = 0;
  LDA #$00
  STA ROOMLO
;56: roomhi = #MOSTHI;
  LDA #$7D
  STA ROOMHI
;57: readp();
  JSR READP
;58: save();
  JSR SAVE
;59: outs("Done.");
  LDY #>S_0094
  LDX #<S_0094
  JSR OUTS
;60: told();
  JSR TOLD
;61: }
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
;#at 0 11
SOURCE
  DS 16
;#at 0 11
OBJECT
  DS 16
;#at 20 14
NUMAT
  DS 4
;#at 20 25
S_0074
  DC ": error: ",$00
;#at 20 50
S_0079
  DC "the program stops without its en"
  DC "d block, 143 000",$00
;#at 20 56
S_007C
  DC "a byte is at most 377",$00
;#at 20 69
S_007F
  DC "code overflow: the code array ho"
  DC "lds ",$00
;#at 20 71
S_0080
  DC " bytes",$00
;#at 20 94
S_0085
  DC "this fix-up is for an address ou"
  DC "tside the code",$00
;#at 20 101
S_0087
  DC "a fix-up block's length must be "
  DC "a multiple of 4",$00
;#at 20 120
S_008E
  DC "illegal block type: it must be 1"
  DC ", 2 or 143",$00
;#at 20 124
S_0090
  DC "the program has no bytes",$00
;#at 0 51
S_0092
  DC "Intcode file? ",$00
;#at 0 53
S_0093
  DC "Object file? ",$00
;#at 0 59
S_0094
  DC "Done.",$00
L_END
