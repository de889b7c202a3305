  PROCESSOR 6502
;11: #include <tool.h02>
;#begin <tool.h02>
;13: #define EOL $0A   // ends every line, read or written, whatever the machine uses
;14: #define EOT $00   // follows the last line of an input
;18: void main();      // the tool itself; to return from it is to quit
;19: void quit();      // back to the system, from any depth; an unfinished output is dropped
;23: char tofile;      // 0 at first, for the console; any other value for the text output
;25: void out();       // out(c): one character, or #EOL; keeps X
;26: void outeol();    // ends the line
;27: void outs();      // outs(&s) or outs("text"): a string of up to 255 characters
;28: void outln();     // outln(&s): a string, and ends the line
;29: void outhex();    // outhex(b): two hexadecimal digits
;30: void outdec();    // outdec(0, high, low): a decimal number with no padding
;32: char ask();       // ask(&s): reads a file's name from the console into char s[15];
;37: char innam[15];        // its name on the disk, a string, for diagnostics
;38: char linelo, linehi;   // the line of the character last read, from 1, or its number
;40: char depth;            // how many inputs are open
;42: void open();      // open(&s): closes all inputs and opens the file that ask() named.
;44: char inchr();     // the next character: #EOL after each line, the last too, and then
;46: char enter();     // enter(mark, &s): opens an included file, named as in the source by up
;49: enum {OPENED, NOFILE, TODEEP};   // eight inputs can be open
;50: void leave();     // closes the innermost, and goes on where enter() left the one before
;54: void create();    // create(&s): begins a text file that ask() named, new or not.
;56: void finish();    // completes the file, and sets tofile to 0
;60: char memlo;       // the first free page: the one after L_END, the label with which
;62: char memhi;       // the first page that is not free
;65: char page1[255], page2[255], page3[255], page4[255], page5[255], page6[255];
;68: char ptrlo, ptrhi;
;69: void point();     // point(&v) or point("text"): sets the pointer
;70: char peek();      // peek(n): the byte n places after the pointer
;71: void poke();      // poke(b, n): stores b there; keeps A
;72: void step();      // step(n): moves the pointer on by n
;74: char altlo, althi;
;75: char peek2();     // peek and poke through the second pointer
;76: void poke2();
;80: #pragma zeropage $20
;81: #include "os65d.h02"
;#begin "os65d.h02"
;5: #define RDBASE $03   // the track being read: up to 13 pages
;6: #define WRBASE $10   // the track being written
;7: #define WRTOP  $1C   // the page after it
;8: #define DKBASE $BC   // two directories of two pages each
;10: #define OSCR $0D    // ends a line on the disk and at the keyboard
;12: char wrbuf[255];    // the first page of the track being written
;13: char rdkept[255];   // the states of the inputs that wait, 32 bytes for each
;15: char osdriv;        // the selected drive, from 1
;16: char ostrak;        // where the system believes that its head is, in BCD
;17: char ossect;        // the sector to read or write
;18: char ospags;        // the length in pages of the sector read, or of the one to write
;19: char osmlo, osmhi;  // its address in memory
;21: char osin();        // reads a character and echoes it
;22: void osout();       // osout(c): writes a character; keeps X
;23: void osline();      // ends the line; keeps X
;24: char ospick();      // ospick(drive): selects it; returns whether it is ready
;25: void oshome();      // moves the head to track 0
;26: void osseek();      // osseek(track)
;27: void osread();      // reads a sector
;28: void oswrit();      // writes a sector
;29: void osexit();      // goes to the A* prompt
;31: char oslo, oshi;    // a pointer for names, strings and directories
;32: char osget();       // osget(n): the byte n places after it; keeps X
;33: void osput();       // osput(b, n): stores b there; keeps X
;35: char rdpage, rdpos; // the place of the next byte to read
;36: char rdstop;        // the value of rdpos at which this page is used up
;37: char rdbyte();      // the next byte, or 0 at the end; calls rdmore() for a page; keeps X
;39: char wrpage, wrpos; // the place of the next byte to write
;40: void wrbyte();      // wrbyte(b): stores it; calls wrmore() after a page; keeps X
;#begin "os65d.a02"
; A tool's memory map and start, and its calls of OS-65D. os65d.h02 describes them.

; Page zero. The 32 bytes from $00 are the state of the innermost input:
; reader.c02 declares those from $14 on. C02 allots $20 to $6F.
INNAM   EQU $00
LINELO  EQU $10
LINEHI  EQU $11
RDPOS   EQU $12
RDSTOP  EQU $13
RDPTR   EQU $70
RDPAGE  EQU $71
WRPTR   EQU $72
WRPAGE  EQU $73
WRPOS   EQU $74
OSLO    EQU $75
OSHI    EQU $76
PTRLO   EQU $77
PTRHI   EQU $78
ALTLO   EQU $79
ALTHI   EQU $7A
TOFILE  EQU $7B
DEPTH   EQU $7C
MEMLO   EQU $7D
MEMHI   EQU $7E
OSX     EQU $7F         ; X, while C02 turns a page

; Below the system. The track being read lies from $0300 to $0FFF.
RDKEPT  EQU $0200
WRBUF   EQU $1000
PAGE1   EQU $1C00
PAGE2   EQU $1D00
PAGE3   EQU $1E00
PAGE4   EQU $1F00
PAGE5   EQU $2000
PAGE6   EQU $2100

; The system
OSMLO   EQU $FE
OSMHI   EQU $FF
OSIN    EQU $2340
OSOUT   EQU $2343
OSDRIV  EQU $265C
OSTRAK  EQU $265D
OSSECT  EQU $265E
OSPAGS  EQU $265F
OSHOME  EQU $2663
OSSEEK  EQU $26BC
OSUNIT  EQU $29C6
OSEXIT  EQU $2A51
OSREAD  EQU $2B1A
OSWRIT  EQU $2C3A
OSLINE  EQU $2D6A

        ORG $3A80       ; above every version of the system
        LDX #>L_END
        INX
        STX MEMLO
        LDA #0
        STA RDPTR
        STA WRPTR
        JSR OSINIT
        JSR MAIN
        JMP QUIT

OSPICK: JSR OSUNIT      ; which sets the carry if the drive is not ready
        LDA #$FF
        ADC #0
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
        LDA (RDPTR),Y
        RTS
RDTURN: STX OSX
        JSR RDMORE
        LDX OSX
        LDY RDPOS
        CMP #0
        BNE RDTAKE
        RTS

WRBYTE: LDY WRPOS
        STA (WRPTR),Y
        INC WRPOS
        BEQ WRTURN
        RTS
WRTURN: STX OSX
        JSR WRMORE
        LDX OSX
        RTS
;#end
;#end
;82: #include <toolbox.c02>
;#begin <toolbox.c02>
;4: zeropage char osarg;           // an argument
OSARG  EQU $20
;5: zeropage char osidx;           // a place in a string, or in the powers of ten
OSIDX  EQU $21
;6: zeropage char osnlo, osnhi;    // what is left of a number
OSNLO  EQU $22
OSNHI  EQU $23
;7: zeropage char osfig;           // its next digit
OSFIG  EQU $24
;8: zeropage char osseen;          // not zero once a digit has been written
OSSEEN  EQU $25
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
;83: #include "terminal.c02"
;#begin "terminal.c02"
;3: #define OSBS  $08   // either of these takes back a character
OSBS  EQU $08
;4: #define OSRUB $7F
OSRUB  EQU $7F
;6: zeropage char oskey;   // the character typed
OSKEY  EQU $26
;7: zeropage char oslen;   // how many are kept
OSLEN  EQU $27
;10: char osup(oskey) {
OSUP
  STA OSKEY
;11: if (oskey - 'a' < 26) oskey = oskey & $DF;
  LDA OSKEY
  SEC
  SBC #$61
  CMP #$1A
  BCS F_0008
  LDA OSKEY
  AND #$DF
  STA OSKEY
F_0008
;12: return oskey;
  LDA OSKEY
  RTS
;13: }
;15: char ask() {
ASK
;16: osaim();
  JSR OSAIM
;17: oslen = 0;
  LDA #$00
  STA OSLEN
;18: while (osup(osin()) <> #OSCR) {
C_0009
  JSR OSIN
  JSR OSUP
  CMP #$0D
  BNE T_0009
  JMP X_0009
T_0009
;19: if (oskey = #OSBS or oskey = #OSRUB) {
  LDA OSKEY
  CMP #$08
  BEQ T_000A
  LDA OSKEY
  CMP #$7F
  BNE F_000A
T_000A
;20: if (oslen) oslen--;
  LDA OSLEN
  BEQ F_000B
  DEC OSLEN
F_000B
;21: } else if (oskey > ' ' and oslen < 15) {
  JMP X_000A
F_000A
  LDA OSKEY
  CMP #$20
  BCC F_000C
  BEQ F_000C
  LDA OSLEN
  CMP #$0F
  BCS F_000C
;22: osput(oskey, oslen);
  LDA OSKEY
  LDY OSLEN
  JSR OSPUT
;23: oslen++;
  INC OSLEN
;24: }
F_000C
X_000A
;25: }
  JMP C_0009
X_0009
;26: osput(0, oslen);
  LDA #$00
  LDY OSLEN
  JSR OSPUT
;27: osout(#EOL);
  LDA #$0A
  JSR OSOUT
;28: return oslen;
  LDA OSLEN
  RTS
;29: }
;#end
;84: #include "drives.c02"
;#begin "drives.c02"
;6: #define DKLOST $FF   // in dkhead: the head may be anywhere
DKLOST  EQU $FF
;7: #define DKMAX  $76   // the innermost track
DKMAX  EQU $76
;9: zeropage char dkhome;     // the drive that was selected at the start
DKHOME  EQU $28
;10: zeropage char dkwant;     // the drive to select
DKWANT  EQU $29
;11: zeropage char dkok;       // whether it is ready
DKOK  EQU $2A
;12: zeropage char dktrak;     // a track
DKTRAK  EQU $2B
;13: char dkhead[4];           // where the heads of drives 1 to 4 are
;14: char dkheld[1];           // whose directories the two buffers hold, or 0
;17: char dkpick(dkwant) {
DKPICK
  STA DKWANT
;18: dkhead[osdriv] = ostrak;
  LDA OSTRAK
  LDX OSDRIV
  STA DKHEAD,X
;19: dkok = ospick(dkwant);
  LDA DKWANT
  JSR OSPICK
  STA DKOK
;20: ostrak = dkhead[dkwant];
  LDX DKWANT
  LDA DKHEAD,X
  STA OSTRAK
;21: if (dkok and ostrak = #DKLOST) oshome();
  LDA DKOK
  BEQ F_000D
  LDA OSTRAK
  CMP #$FF
  BNE F_000D
  JSR OSHOME
F_000D
;22: return dkok;
  LDA DKOK
  RTS
;23: }
;26: void dkaim(dktrak, osmhi) {
DKAIM
  STA DKTRAK
  STY OSMHI
;27: push osmhi;
  LDA OSMHI
  PHA
;28: osseek(dktrak);
  LDA DKTRAK
  JSR OSSEEK
;29: pop osmhi;
  PLA
  STA OSMHI
;30: osmlo = 0;
  LDA #$00
  STA OSMLO
;31: ossect = 1;
  LDA #$01
  STA OSSECT
;32: }
  RTS
;35: char dknext(dktrak) {
DKNEXT
  STA DKTRAK
;36: if (dktrak & $0F = 9) return dktrak + 7;
  LDA DKTRAK
  AND #$0F
  CMP #$09
  BNE F_000E
  LDA DKTRAK
  CLC
  ADC #$07
  RTS
F_000E
;37: return dktrak + 1;
  LDA DKTRAK
  CLC
  ADC #$01
  RTS
;38: }
;41: void dkdrop() {
DKDROP
;42: dkheld[0] = 0;
  LDA #$00
  STA DKHELD
;43: dkheld[1] = 0;
  LDA #$00
  STA DKHELD+1
;44: }
  RTS
;47: void osinit() {
OSINIT
;48: tofile = 0;
  LDA #$00
  STA TOFILE
;49: depth = 0;
  LDA #$00
  STA DEPTH
;50: memhi = #DKBASE;
  LDA #$BC
  STA MEMHI
;51: dkhome = osdriv;
  LDA OSDRIV
  STA DKHOME
;52: for (dkwant = 1; dkwant < 5; dkwant++) dkhead[dkwant] = #DKLOST;
  LDA #$01
  STA DKWANT
L_000F
  LDA DKWANT
  CMP #$05
  BCC T_000F
  JMP X_000F
C_000F
  INC DKWANT
  JMP L_000F
T_000F
  LDA #$FF
  LDX DKWANT
  STA DKHEAD,X
  JMP C_000F
X_000F
;53: dkdrop();
  JSR DKDROP
;54: }
  RTS
;56: void quit() {
QUIT
;57: dkpick(dkhome);
  LDA DKHOME
  JSR DKPICK
;58: osexit();
  JSR OSEXIT
;59: }
  RTS
;#end
;85: #include "naming.c02"
;#begin "naming.c02"
;9: zeropage char fndriv;   // the drive that the name gave, from 1, or 0
FNDRIV  EQU $2C
;10: zeropage char fnlen;    // the length of the name
FNLEN  EQU $2D
;11: zeropage char fnat;     // a place in the string that it comes from
FNAT  EQU $2E
;12: char fnname[6];         // the name, as a string
;15: void fnfail() {
FNFAIL
;16: push Y, X;
  TYA
  PHA
  TXA
  PHA
;17: tofile = 0;
  LDA #$00
  STA TOFILE
;18: outs("error: ");
  LDY #>S_0010
  LDX #<S_0010
  JSR OUTS
;19: outs(&fnname);
  LDY #>FNNAME
  LDX #<FNNAME
  JSR OUTS
;20: pop oslo, oshi;
  PLA
  STA OSLO
  PLA
  STA OSHI
;21: ostext();
  JSR OSTEXT
;22: outeol();
  JSR OUTEOL
;23: quit();
  JSR QUIT
;24: }
  RTS
;27: void fnadd(oskey) {
FNADD
  STA OSKEY
;28: fnname[fnlen] = oskey;
  LDA OSKEY
  LDX FNLEN
  STA FNNAME,X
;29: fnlen++;
  INC FNLEN
;30: fnname[fnlen] = 0;
  LDA #$00
  LDX FNLEN
  STA FNNAME,X
;31: }
  RTS
;34: void fnnew() {
FNNEW
;35: fnlen = 0;
  LDA #$00
  STA FNLEN
;36: fnname[0] = 0;
  LDA #$00
  STA FNNAME
;37: }
  RTS
;40: void fntype() {
FNTYPE
;41: osaim();
  JSR OSAIM
;42: fnnew();
  JSR FNNEW
;43: fndriv = 0;
  LDA #$00
  STA FNDRIV
;44: fnat = 0;
  LDA #$00
  STA FNAT
;45: if (osget(0) - 'A' < 4 and osget(1) = ':') {
  LDA #$00
  JSR OSGET
  SEC
  SBC #$41
  CMP #$04
  BCS F_0011
  LDA #$01
  JSR OSGET
  CMP #$3A
  BNE F_0011
;46: fndriv = osget(0) - 'A' + 1;
  LDA #$00
  JSR OSGET
  SEC
  SBC #$41
  CLC
  ADC #$01
  STA FNDRIV
;47: fnat = 2;
  LDA #$02
  STA FNAT
;48: }
F_0011
;49: while (osget(fnat)) {
C_0012
  LDA FNAT
  JSR OSGET
  ORA #$00
  BNE T_0012
  JMP X_0012
T_0012
;50: if (fnlen = 6) fnfail("... is too long for a name");
  LDA FNLEN
  CMP #$06
  BNE F_0013
  LDY #>S_0014
  LDX #<S_0014
  JSR FNFAIL
F_0013
;51: fnadd(osget(fnat));
  LDA FNAT
  JSR OSGET
  JSR FNADD
;52: fnat++;
  INC FNAT
;53: }
  JMP C_0012
X_0012
;54: if (!fnlen) fnfail("no file was named");
  LDA FNLEN
  BNE F_0015
  LDY #>S_0016
  LDX #<S_0016
  JSR FNFAIL
F_0015
;55: }
  RTS
;58: void fnrule() {
FNRULE
;59: fnnew();
  JSR FNNEW
;60: fndriv = 0;
  LDA #$00
  STA FNDRIV
;61: osidx = 0;
  LDA #$00
  STA OSIDX
;62: for (fnat = 0; osget(fnat); fnat++) if (A = '/') osidx = fnat + 1;
  LDA #$00
  STA FNAT
L_0017
  LDA FNAT
  JSR OSGET
  ORA #$00
  BNE T_0017
  JMP X_0017
C_0017
  INC FNAT
  JMP L_0017
T_0017
  CMP #$2F
  BNE F_0018
  LDA FNAT
  CLC
  ADC #$01
  STA OSIDX
F_0018
  JMP C_0017
X_0017
;63: for (fnat = osidx; osup(osget(fnat)); fnat++) {
  LDA OSIDX
  STA FNAT
L_0019
  LDA FNAT
  JSR OSGET
  JSR OSUP
  ORA #$00
  BNE T_0019
  JMP X_0019
C_0019
  INC FNAT
  JMP L_0019
T_0019
;64: if (oskey = '.') {
  LDA OSKEY
  CMP #$2E
  BNE F_001A
;65: fnadd(osup(osget(fnat + 1)));
  LDA FNAT
  CLC
  ADC #$01
  JSR OSGET
  JSR OSUP
  JSR FNADD
;66: return;
  RTS
;67: } else if (oskey - 'A' < 26 or oskey - '0' < 10) {
F_001A
  LDA OSKEY
  SEC
  SBC #$41
  CMP #$1A
  BCC T_001B
  LDA OSKEY
  SEC
  SBC #$30
  CMP #$0A
  BCS F_001B
T_001B
;68: if (fnlen = 5) {
  LDA FNLEN
  CMP #$05
  BNE F_001C
;69: fnname[3] = fnname[4];
  LDA FNNAME+4
  STA FNNAME+3
;70: fnlen--;
  DEC FNLEN
;71: }
F_001C
;72: fnadd(oskey);
  LDA OSKEY
  JSR FNADD
;73: }
F_001B
X_001A
;74: }
  JMP C_0019
X_0019
;75: }
  RTS
;78: char fntrak() {
FNTRAK
;79: if (fnlen <> 2 or fnname[0] - '0' > 7 or fnname[1] - '0' > 9) return 0;
  LDA FNLEN
  CMP #$02
  BNE T_001D
  LDA FNNAME
  SEC
  SBC #$30
  CMP #$07
  BEQ E_001E
  BCS T_001D
E_001E
  LDA FNNAME+1
  SEC
  SBC #$30
  CMP #$09
  BCC F_001D
  BEQ F_001D
T_001D
  LDA #$00
  RTS
F_001D
;80: A = fnname[0];
  LDA FNNAME
;81: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;82: return A + fnname[1] - '0';
  CLC
  ADC FNNAME+1
  SEC
  SBC #$30
  RTS
;83: }
;86: char fnchar(fnat) {
FNCHAR
  STA FNAT
;87: if (fnat < fnlen) return fnname[fnat];
  LDA FNAT
  CMP FNLEN
  BCS F_001F
  LDX FNAT
  LDA FNNAME,X
  RTS
F_001F
;88: return ' ';
  LDA #$20
  RTS
;89: }
;92: void fnpick() {
FNPICK
;93: if (!fndriv) fndriv = dkhome;
  LDA FNDRIV
  BNE F_0020
  LDA DKHOME
  STA FNDRIV
F_0020
;94: if (!dkpick(fndriv)) fnfail(": its drive is not ready");
  LDA FNDRIV
  JSR DKPICK
  ORA #$00
  BNE F_0021
  LDY #>S_0022
  LDX #<S_0022
  JSR FNFAIL
F_0021
;95: }
  RTS
;#end
;86: #include "directory.c02"
;#begin "directory.c02"
;7: #define DKDIR $08   // the directory's track
DKDIR  EQU $08
;9: zeropage char dkpage;           // the first page of the selected drive's directory
DKPAGE  EQU $2F
;10: zeropage char dkfrom, dkto;     // the first and last track of a file
DKFROM  EQU $30
DKTO  EQU $31
;11: zeropage char dkidx;            // a place in an entry, or a track
DKIDX  EQU $32
;12: zeropage char dkchar;           // a character of an entry
DKCHAR  EQU $33
;13: zeropage char dkrun, dksize;    // where a run of free tracks begins, and its length
DKRUN  EQU $34
DKSIZE  EQU $35
;14: zeropage char dkbest;           // the length of the longest so far
DKBEST  EQU $36
;17: void dkopen() {
DKOPEN
;18: dkidx = osdriv & 1;
  LDA OSDRIV
  AND #$01
  STA DKIDX
;19: dkpage = A + dkidx + #DKBASE;
  CLC
  ADC DKIDX
  CLC
  ADC #$BC
  STA DKPAGE
;20: if (dkheld[dkidx] <> osdriv) {
  LDX DKIDX
  LDA DKHELD,X
  CMP OSDRIV
  BEQ F_0023
;21: dkheld[dkidx] = osdriv;
  LDA OSDRIV
  LDX DKIDX
  STA DKHELD,X
;22: dkaim(#DKDIR, dkpage);
  LDA #$08
  LDY DKPAGE
  JSR DKAIM
;23: osread();
  JSR OSREAD
;24: osmhi = dkpage + 1;
  LDA DKPAGE
  CLC
  ADC #$01
  STA OSMHI
;25: ossect++;
  INC OSSECT
;26: osread();
  JSR OSREAD
;27: }
F_0023
;28: oslo = 0;
  LDA #$00
  STA OSLO
;29: oshi = dkpage;
  LDA DKPAGE
  STA OSHI
;30: }
  RTS
;33: char dkstep() {
DKSTEP
;34: oslo = oslo + 8;
  LDA OSLO
  CLC
  ADC #$08
  STA OSLO
;35: if (!oslo) oshi++;
  LDA OSLO
  BNE F_0024
  INC OSHI
F_0024
;36: return oshi - dkpage - 2;
  LDA OSHI
  SEC
  SBC DKPAGE
  SEC
  SBC #$02
  RTS
;37: }
;40: char dkused() {
DKUSED
;41: if (osget(0)) return A ^ '#';
  LDA #$00
  JSR OSGET
  ORA #$00
  BEQ F_0025
  EOR #$23
  RTS
F_0025
;42: return 0;
  LDA #$00
  RTS
;43: }
;47: char dkfind() {
DKFIND
;48: dkopen();
  JSR DKOPEN
;49: do {
T_0026
;50: for (dkidx = 0; dkidx < 6; dkidx++) {
  LDA #$00
  STA DKIDX
L_0027
  LDA DKIDX
  CMP #$06
  BCC T_0027
  JMP X_0027
C_0027
  INC DKIDX
  JMP L_0027
T_0027
;51: dkchar = osget(dkidx);
  LDA DKIDX
  JSR OSGET
  STA DKCHAR
;52: if (fnchar(dkidx) <> dkchar) break;
  LDA DKIDX
  JSR FNCHAR
  CMP DKCHAR
  BEQ F_0028
  JMP X_0027
F_0028
;53: }
  JMP C_0027
X_0027
;54: if (dkidx = 6) {
  LDA DKIDX
  CMP #$06
  BNE F_0029
;55: dkfrom = osget(6);
  LDA #$06
  JSR OSGET
  STA DKFROM
;56: dkto = osget(7);
  LDA #$07
  JSR OSGET
  STA DKTO
;57: return 1;
  LDA #$01
  RTS
;58: }
F_0029
;59: } while (dkstep());
C_0026
  JSR DKSTEP
  ORA #$00
  BNE T_0026
X_0026
;60: return 0;
  LDA #$00
  RTS
;61: }
;65: char dkseek(dkwant) {
DKSEEK
  STA DKWANT
;66: dkto = #DKMAX;
  LDA #$76
  STA DKTO
;67: dkfrom = fntrak();
  JSR FNTRAK
  STA DKFROM
;68: if (dkfrom or fndriv) {
  LDA DKFROM
  BNE T_002A
  LDA FNDRIV
  BEQ F_002A
T_002A
;69: fnpick();
  JSR FNPICK
;70: if (dkfrom) return dkfrom;
  LDA DKFROM
  BEQ F_002B
  LDA DKFROM
  RTS
F_002B
;71: return dkfind();
  JSR DKFIND
  RTS
;72: }
F_002A
;73: if (dkpick(dkwant) and dkfind()) return 1;
  LDA DKWANT
  JSR DKPICK
  ORA #$00
  BEQ F_002C
  JSR DKFIND
  ORA #$00
  BEQ F_002C
  LDA #$01
  RTS
F_002C
;74: for (fndriv = 1; fndriv < 5; fndriv++) {
  LDA #$01
  STA FNDRIV
L_002D
  LDA FNDRIV
  CMP #$05
  BCC T_002D
  JMP X_002D
C_002D
  INC FNDRIV
  JMP L_002D
T_002D
;75: if (dkpick(fndriv) and dkfind()) return 1;
  LDA FNDRIV
  JSR DKPICK
  ORA #$00
  BEQ F_002E
  JSR DKFIND
  ORA #$00
  BEQ F_002E
  LDA #$01
  RTS
F_002E
;76: }
  JMP C_002D
X_002D
;77: return 0;
  LDA #$00
  RTS
;78: }
;81: void dkslot() {
DKSLOT
;82: if (dkfind()) return;
  JSR DKFIND
  ORA #$00
  BEQ F_002F
  RTS
F_002F
;83: dkfrom = #DKLOST;
  LDA #$FF
  STA DKFROM
;84: dkopen();
  JSR DKOPEN
;85: while (dkused()) if (!dkstep()) fnfail(": the directory is full");
C_0030
  JSR DKUSED
  ORA #$00
  BNE T_0030
  JMP X_0030
T_0030
  JSR DKSTEP
  ORA #$00
  BNE F_0031
  LDY #>S_0032
  LDX #<S_0032
  JSR FNFAIL
F_0031
  JMP C_0030
X_0030
;86: }
  RTS
;90: void dkroom() {
DKROOM
;91: for (dkidx = 0; dkidx <= #DKMAX; dkidx++) wrbuf[dkidx] = 0;
  LDA #$00
  STA DKIDX
L_0033
  LDA DKIDX
  CMP #$76
  BCC T_0033
  BEQ T_0033
  JMP X_0033
C_0033
  INC DKIDX
  JMP L_0033
T_0033
  LDA #$00
  LDX DKIDX
  STA WRBUF,X
  JMP C_0033
X_0033
;92: wrbuf[#DKDIR] = 1;
  LDA #$01
  STA WRBUF+8
;93: dkopen();
  JSR DKOPEN
;94: do {
T_0034
;95: if (dkused() and osget(6) <> dkfrom) {
  JSR DKUSED
  ORA #$00
  BEQ F_0035
  LDA #$06
  JSR OSGET
  CMP DKFROM
  BEQ F_0035
;96: dkto = osget(7) & $7F;
  LDA #$07
  JSR OSGET
  AND #$7F
  STA DKTO
;97: for (dkidx = osget(6); dkidx <= dkto; dkidx++) wrbuf[dkidx] = 1;
  LDA #$06
  JSR OSGET
  STA DKIDX
L_0036
  LDA DKIDX
  CMP DKTO
  BCC T_0036
  BEQ T_0036
  JMP X_0036
C_0036
  INC DKIDX
  JMP L_0036
T_0036
  LDA #$01
  LDX DKIDX
  STA WRBUF,X
  JMP C_0036
X_0036
;98: }
F_0035
;99: } while (dkstep());
C_0034
  JSR DKSTEP
  ORA #$00
  BNE T_0034
X_0034
;100: dkbest = 0;
  LDA #$00
  STA DKBEST
;101: dksize = 0;
  LDA #$00
  STA DKSIZE
;102: for (dkidx = 1; dkidx <= #DKMAX; dkidx = dknext(dkidx)) {
  LDA #$01
  STA DKIDX
L_0037
  LDA DKIDX
  CMP #$76
  BCC T_0037
  BEQ T_0037
  JMP X_0037
C_0037
  LDA DKIDX
  JSR DKNEXT
  STA DKIDX
  JMP L_0037
T_0037
;103: if (wrbuf[dkidx]) dksize = 0;
  LDX DKIDX
  LDA WRBUF,X
  BEQ F_0038
  LDA #$00
  STA DKSIZE
  JMP X_0038
F_0038
;104: else {
;105: if (!dksize) dkrun = dkidx;
  LDA DKSIZE
  BNE F_0039
  LDA DKIDX
  STA DKRUN
F_0039
;106: dksize++;
  INC DKSIZE
;107: if (dksize > dkbest) {
  LDA DKSIZE
  CMP DKBEST
  BCC F_003A
  BEQ F_003A
;108: dkbest = dksize;
  LDA DKSIZE
  STA DKBEST
;109: dkfrom = dkrun;
  LDA DKRUN
  STA DKFROM
;110: dkto = dkidx;
  LDA DKIDX
  STA DKTO
;111: }
F_003A
;112: }
X_0038
;113: }
  JMP C_0037
X_0037
;114: if (!dkbest) fnfail(": the disk is full");
  LDA DKBEST
  BNE F_003B
  LDY #>S_003C
  LDX #<S_003C
  JSR FNFAIL
F_003B
;115: }
  RTS
;119: void dksave(dkrun, dksize) {
DKSAVE
  STA DKRUN
  STY DKSIZE
;120: dkdrop();
  JSR DKDROP
;121: dkslot();
  JSR DKSLOT
;122: if (dkfrom = dkrun and dkto > dksize) return;
  LDA DKFROM
  CMP DKRUN
  BNE F_003D
  LDA DKTO
  CMP DKSIZE
  BCC F_003D
  BEQ F_003D
  RTS
F_003D
;123: for (dkidx = 0; dkidx < 6; dkidx++) osput(fnchar(dkidx), dkidx);
  LDA #$00
  STA DKIDX
L_003E
  LDA DKIDX
  CMP #$06
  BCC T_003E
  JMP X_003E
C_003E
  INC DKIDX
  JMP L_003E
T_003E
  LDA DKIDX
  JSR FNCHAR
  LDY DKIDX
  JSR OSPUT
  JMP C_003E
X_003E
;124: osput(dkrun, 6);
  LDA DKRUN
  LDY #$06
  JSR OSPUT
;125: osput(dksize, 7);
  LDA DKSIZE
  LDY #$07
  JSR OSPUT
;126: dkaim(#DKDIR, oshi);
  LDA #$08
  LDY OSHI
  JSR DKAIM
;127: ossect = oshi - dkpage + 1;
  LDA OSHI
  SEC
  SBC DKPAGE
  CLC
  ADC #$01
  STA OSSECT
;128: ospags = 1;
  LDA #$01
  STA OSPAGS
;129: oswrit();
  JSR OSWRIT
;130: }
  RTS
;#end
;87: #include "reader.c02"
;#begin "reader.c02"
;11: #define RDSOL 1   // in rdrun: the next character begins a line
RDSOL  EQU $01
;14: alias char rddriv = $14;   // its drive
RDDRIV  EQU $14
;15: alias char rdtrak = $15;   // the track in the buffer
RDTRAK  EQU $15
;16: alias char rdlast = $16;   // the file's last track
RDLAST  EQU $16
;17: alias char rdtrks = $17;   // how many tracks the header has yet to come; many if plain
RDTRKS  EQU $17
;18: alias char rdleft = $18;   // how many pages come after this one, modulo 256
RDLEFT  EQU $18
;19: alias char rdtail = $19;   // rdstop for the last page
RDTAIL  EQU $19
;20: alias char rdend  = $1A;   // whether this is the last page
RDEND  EQU $1A
;21: alias char rdpack = $1B;   // whether the file is packed
RDPACK  EQU $1B
;22: alias char rdchar = $1C;   // the last character; 0 once the text has ended
RDCHAR  EQU $1C
;23: alias char rdrun  = $1D;   // 256 less the repeats of it still to come, or 0, or #RDSOL
RDRUN  EQU $1D
;24: alias char rdback = $1E;   // rdpage, while another input is read
RDBACK  EQU $1E
;26: zeropage char rdtop;       // the page after the track
RDTOP  EQU $37
;27: zeropage char rdnew;       // the byte just read
RDNEW  EQU $38
;28: zeropage char rdhigh;      // the high byte of a line's number
RDHIGH  EQU $39
;31: void rdload() {
RDLOAD
;32: dkpick(rddriv);
  LDA RDDRIV
  JSR DKPICK
;33: dkaim(rdtrak, #RDBASE);
  LDA RDTRAK
  LDY #$03
  JSR DKAIM
;34: osread();
  JSR OSREAD
;35: rdtop = ospags + #RDBASE;
  LDA OSPAGS
  CLC
  ADC #$03
  STA RDTOP
;36: }
  RTS
;39: void rdcut() {
RDCUT
;40: if (!rdleft and rdtrks < 16) {
  LDA RDLEFT
  BNE F_003F
  LDA RDTRKS
  CMP #$10
  BCS F_003F
;41: rdend = 1;
  LDA #$01
  STA RDEND
;42: rdstop = rdtail;
  LDA RDTAIL
  STA RDSTOP
;43: }
F_003F
;44: }
  RTS
;47: char rdmore() {
RDMORE
;48: if (rdend) return 0;
  LDA RDEND
  BEQ F_0040
  LDA #$00
  RTS
F_0040
;49: if (rdpage + 1 < rdtop) rdpage++;
  LDA RDPAGE
  CLC
  ADC #$01
  CMP RDTOP
  BCS F_0041
  INC RDPAGE
  JMP X_0041
F_0041
;50: else if (rdtrak < rdlast) {
  LDA RDTRAK
  CMP RDLAST
  BCS F_0042
;51: rdtrak = dknext(rdtrak);
  LDA RDTRAK
  JSR DKNEXT
  STA RDTRAK
;52: if (rdtrks) rdtrks--;
  LDA RDTRKS
  BEQ F_0043
  DEC RDTRKS
F_0043
;53: rdload();
  JSR RDLOAD
;54: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;55: } else {
  JMP X_0041
F_0042
;56: if (!rdpack) return 0;
  LDA RDPACK
  BNE F_0044
  LDA #$00
  RTS
F_0044
;57: fntype(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNTYPE
;58: fnfail(" is shorter than its header says");
  LDY #>S_0045
  LDX #<S_0045
  JSR FNFAIL
;59: }
X_0041
;60: rdleft--;
  DEC RDLEFT
;61: rdcut();
  JSR RDCUT
;62: return 1;
  LDA #$01
  RTS
;63: }
;67: char rdhead() {
RDHEAD
;68: oslo = 0;
  LDA #$00
  STA OSLO
;69: oshi = #RDBASE;
  LDA #$03
  STA OSHI
;70: if (osget(0) - $7E < 2) {
  LDA #$00
  JSR OSGET
  SEC
  SBC #$7E
  CMP #$02
  BCS F_0046
;71: if (osget(1) - $31 < 2 or osget(1) = $3A) return 1;
  LDA #$01
  JSR OSGET
  SEC
  SBC #$31
  CMP #$02
  BCC T_0047
  LDA #$01
  JSR OSGET
  CMP #$3A
  BNE F_0047
T_0047
  LDA #$01
  RTS
F_0047
;72: }
F_0046
;73: return 0;
  LDA #$00
  RTS
;74: }
;77: void rdopen() {
RDOPEN
;78: for (fnat = 0; fnat < 7; fnat++) innam[fnat] = fnname[fnat];
  LDA #$00
  STA FNAT
L_0048
  LDA FNAT
  CMP #$07
  BCC T_0048
  JMP X_0048
C_0048
  INC FNAT
  JMP L_0048
T_0048
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA INNAM,X
  JMP C_0048
X_0048
;79: rddriv = osdriv;
  LDA OSDRIV
  STA RDDRIV
;80: rdtrak = dkfrom;
  LDA DKFROM
  STA RDTRAK
;81: rdlast = dkto;
  LDA DKTO
  STA RDLAST
;82: rdload();
  JSR RDLOAD
;83: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;84: linelo = 0; linehi = A; rdpos = A; rdstop = A; rdend = A;
  LDA #$00
  STA LINELO
  STA LINEHI
  STA RDPOS
  STA RDSTOP
  STA RDEND
;85: rdchar = #EOL;
  LDA #$0A
  STA RDCHAR
;86: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;87: rdpack = rdhead();
  JSR RDHEAD
  STA RDPACK
;88: if (rdpack) {
  LDA RDPACK
  BEQ F_0049
;90: rdnew = osget(1);
  LDA #$01
  JSR OSGET
  STA RDNEW
;91: rdleft = osget(3) - rdnew;
  LDA #$03
  JSR OSGET
  SEC
  SBC RDNEW
  STA RDLEFT
;92: rdnew = osget(0) - 4;
  LDA #$00
  JSR OSGET
  SEC
  SBC #$04
  STA RDNEW
;93: if (osget(2) < rdnew) rdleft--;
  LDA #$02
  JSR OSGET
  CMP RDNEW
  BCS F_004A
  DEC RDLEFT
F_004A
;94: rdtail = osget(2) - rdnew + 1;
  LDA #$02
  JSR OSGET
  SEC
  SBC RDNEW
  CLC
  ADC #$01
  STA RDTAIL
;95: rdtrks = osget(4);
  LDA #$04
  JSR OSGET
  STA RDTRKS
;96: rdpos = 5;
  LDA #$05
  STA RDPOS
;97: rdcut();
  JSR RDCUT
;98: } else {
  JMP X_0049
F_0049
;99: rdtrks = $FF;
  LDA #$FF
  STA RDTRKS
;100: rdpage--;
  DEC RDPAGE
;101: }
X_0049
;102: }
  RTS
;105: char rdsome() {
RDSOME
;106: if (rdend) return rdpos ^ rdstop;
  LDA RDEND
  BEQ F_004B
  LDA RDPOS
  EOR RDSTOP
  RTS
F_004B
;107: return 1;
  LDA #$01
  RTS
;108: }
;111: char rdcode(rdnew) {
RDCODE
  STA RDNEW
;112: if (rdpack and rdnew:-) rdrun = rdnew + 1;
  LDA RDPACK
  BEQ F_004C
  LDA RDNEW
  BPL F_004C
  LDA RDNEW
  CLC
  ADC #$01
  STA RDRUN
  JMP X_004C
F_004C
;113: else {
;114: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;115: if (rdnew = #OSCR or rdnew = #EOL or !rdnew) {
  LDA RDNEW
  CMP #$0D
  BEQ T_004D
  LDA RDNEW
  CMP #$0A
  BEQ T_004D
  LDA RDNEW
  BNE F_004D
T_004D
;116: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;117: return #EOL;
  LDA #$0A
  RTS
;118: }
F_004D
;119: }
X_004C
;120: return rdchar;
  LDA RDCHAR
  RTS
;121: }
;124: char rdline() {
RDLINE
;125: if (!rdchar or !rdsome()) return #EOT;
  LDA RDCHAR
  BEQ T_004E
  JSR RDSOME
  ORA #$00
  BNE F_004E
T_004E
  LDA #$00
  RTS
F_004E
;126: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;127: if (!rdpack) {
  LDA RDPACK
  BNE F_004F
;128: if (rdnew = #EOL and rdchar = #OSCR) rdnew = rdbyte();
  LDA RDNEW
  CMP #$0A
  BNE F_0050
  LDA RDCHAR
  CMP #$0D
  BNE F_0050
  JSR RDBYTE
  STA RDNEW
F_0050
;129: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;130: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0051
  LDA #$00
  RTS
F_0051
;131: }
F_004F
;132: linelo++;
  INC LINELO
;133: if (!linelo) linehi++;
  LDA LINELO
  BNE F_0052
  INC LINEHI
F_0052
;134: if (rdpack) {
  LDA RDPACK
  BEQ F_0053
;136: rdhigh = rdbyte();
  JSR RDBYTE
  STA RDHIGH
;137: if (rdhigh | rdnew) {
  LDA RDHIGH
  ORA RDNEW
  BEQ F_0054
;138: linehi = rdhigh;
  LDA RDHIGH
  STA LINEHI
;139: linelo = rdnew;
  LDA RDNEW
  STA LINELO
;140: }
F_0054
;141: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;142: }
F_0053
;143: rdrun = 0;
  LDA #$00
  STA RDRUN
;144: return rdcode(rdnew);
  LDA RDNEW
  JSR RDCODE
  RTS
;145: }
;147: char inchr() {
INCHR
;148: if (!rdrun) {
  LDA RDRUN
  BNE F_0055
;149: if (rdbyte():+ and A >= ' ') {
  JSR RDBYTE
  ORA #$00
  BMI F_0056
  CMP #$20
  BCC F_0056
;150: rdchar = A;
  STA RDCHAR
;151: return rdchar;
  LDA RDCHAR
  RTS
;152: }
F_0056
;153: return rdcode(A);
  JSR RDCODE
  RTS
;154: }
F_0055
;155: if (rdrun:+) return rdline();
  LDA RDRUN
  BMI F_0057
  JSR RDLINE
  RTS
F_0057
;156: rdrun++;
  INC RDRUN
;157: return rdchar;
  LDA RDCHAR
  RTS
;158: }
;#end
;88: #include "nesting.c02"
;#begin "nesting.c02"
;9: zeropage char rdmark;           // the mark before the included file's name
RDMARK  EQU $3A
;10: zeropage char rdnlo, rdnhi;     // the address of that name
RDNLO  EQU $3B
RDNHI  EQU $3C
;11: zeropage char rdslot;           // a place in rdkept
RDSLOT  EQU $3D
;12: zeropage char rdidx;            // a place in the state, which begins with innam
RDIDX  EQU $3E
;13: zeropage char rddrv1, rdtrk1;   // the drive and first track of the outermost input
RDDRV1  EQU $3F
RDTRK1  EQU $40
;14: char rdsaid[15];                // the operator's answer
;17: void rdneed() {
RDNEED
;18: if (!dkseek(dkhome)) fnfail(": there is no such file");
  LDA DKHOME
  JSR DKSEEK
  ORA #$00
  BNE F_0058
  LDY #>S_0059
  LDX #<S_0059
  JSR FNFAIL
F_0058
;19: }
  RTS
;22: void rdspot() {
RDSPOT
;23: A = depth - 1;
  LDA DEPTH
  SEC
  SBC #$01
;24: A<<; A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
  ASL
;25: rdslot = A;
  STA RDSLOT
;26: }
  RTS
;29: void rdpush() {
RDPUSH
;30: if (depth) {
  LDA DEPTH
  BEQ F_005A
;31: rdback = rdpage;
  LDA RDPAGE
  STA RDBACK
;32: rdspot();
  JSR RDSPOT
;33: for (rdidx = 0; rdidx < 32; rdidx++) {
  LDA #$00
  STA RDIDX
L_005B
  LDA RDIDX
  CMP #$20
  BCC T_005B
  JMP X_005B
C_005B
  INC RDIDX
  JMP L_005B
T_005B
;34: rdkept[rdslot] = innam[rdidx];
  LDX RDIDX
  LDA INNAM,X
  LDX RDSLOT
  STA RDKEPT,X
;35: rdslot++;
  INC RDSLOT
;36: }
  JMP C_005B
X_005B
;37: }
F_005A
;38: depth++;
  INC DEPTH
;39: rdopen();
  JSR RDOPEN
;40: }
  RTS
;42: void leave() {
LEAVE
;43: depth--;
  DEC DEPTH
;44: if (!depth) return;
  LDA DEPTH
  BNE F_005C
  RTS
F_005C
;45: rdspot();
  JSR RDSPOT
;46: for (rdidx = 0; rdidx < 32; rdidx++) {
  LDA #$00
  STA RDIDX
L_005D
  LDA RDIDX
  CMP #$20
  BCC T_005D
  JMP X_005D
C_005D
  INC RDIDX
  JMP L_005D
T_005D
;47: innam[rdidx] = rdkept[rdslot];
  LDX RDSLOT
  LDA RDKEPT,X
  LDX RDIDX
  STA INNAM,X
;48: rdslot++;
  INC RDSLOT
;49: }
  JMP C_005D
X_005D
;50: rdpage = rdback;
  LDA RDBACK
  STA RDPAGE
;51: rdload();
  JSR RDLOAD
;52: }
  RTS
;54: void open() {
OPEN
;55: fntype();
  JSR FNTYPE
;56: rdneed();
  JSR RDNEED
;57: rddrv1 = osdriv;
  LDA OSDRIV
  STA RDDRV1
;58: rdtrk1 = dkfrom;
  LDA DKFROM
  STA RDTRK1
;59: depth = 0;
  LDA #$00
  STA DEPTH
;60: rdpush();
  JSR RDPUSH
;61: }
  RTS
;65: char rdask() {
RDASK
;66: push tofile;
  LDA TOFILE
  PHA
;67: tofile = 0;
  LDA #$00
  STA TOFILE
;68: do {
T_005E
;69: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;70: outs(": ");
  LDY #>S_005F
  LDX #<S_005F
  JSR OUTS
;71: out(rdmark);
  LDA RDMARK
  JSR OUT
;72: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;73: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;74: ostext();
  JSR OSTEXT
;75: if (rdmark = '<') out('>'); else out(rdmark);
  LDA RDMARK
  CMP #$3C
  BNE F_0060
  LDA #$3E
  JSR OUT
  JMP X_0060
F_0060
  LDA RDMARK
  JSR OUT
X_0060
;76: outs(" is in which file? ");
  LDY #>S_0061
  LDX #<S_0061
  JSR OUTS
;77: if (!ask(&rdsaid)) break;
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_0062
  JMP X_005E
F_0062
;78: fntype(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR FNTYPE
;79: if (!fntrak()) dkdrop();
  JSR FNTRAK
  ORA #$00
  BNE F_0063
  JSR DKDROP
F_0063
;80: } while (!dkseek(rddriv));
C_005E
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BEQ T_005E
X_005E
;81: pop tofile;
  PLA
  STA TOFILE
;82: return rdsaid[0];
  LDA RDSAID
  RTS
;83: }
;85: char enter(rdmark, rdnhi, rdnlo) {
ENTER
  STA RDMARK
  STY RDNHI
  STX RDNLO
;86: if (depth = 8) return #TODEEP;
  LDA DEPTH
  CMP #$08
  BNE F_0064
  LDA #$02
  RTS
F_0064
;87: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;88: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;89: fnrule();
  JSR FNRULE
;90: if (!dkseek(rddriv)) {
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BNE F_0065
;91: if (!rdask()) return #NOFILE;
  JSR RDASK
  ORA #$00
  BNE F_0066
  LDA #$01
  RTS
F_0066
;92: }
F_0065
;93: rdpush();
  JSR RDPUSH
;94: return #OPENED;
  LDA #$00
  RTS
;95: }
;#end
;89: #include "writer.c02"
;#begin "writer.c02"
;7: zeropage char wrdriv;           // the drive
WRDRIV  EQU $41
;8: zeropage char wrfrom, wrto;     // the run of tracks
WRFROM  EQU $42
WRTO  EQU $43
;9: zeropage char wrtrak;           // the last track written
WRTRAK  EQU $44
;10: zeropage char wrtrks;           // how many have been written
WRTRKS  EQU $45
;11: zeropage char wrsize;           // how many pages are full, modulo 256
WRSIZE  EQU $46
;12: zeropage char wrchar;           // the character to write
WRCHAR  EQU $47
;13: zeropage char wrlast;           // the one before it, or 0 at the start of a line
WRLAST  EQU $48
;14: zeropage char wrrun;            // 256 less the repeats of that one, not yet written
WRRUN  EQU $49
;15: char wrname[6];                 // the name, as a string
;18: void wrpick() {
WRPICK
;19: fntype(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNTYPE
;20: fndriv = wrdriv;
  LDA WRDRIV
  STA FNDRIV
;21: fnpick();
  JSR FNPICK
;22: }
  RTS
;25: void wrsave(dktrak) {
WRSAVE
  STA DKTRAK
;26: dkaim(dktrak, #WRBASE);
  LDA DKTRAK
  LDY #$10
  JSR DKAIM
;27: ospags = #WRTOP - #WRBASE;
  LDA #$1C
  SEC
  SBC #$10
  STA OSPAGS
;28: oswrit();
  JSR OSWRIT
;29: }
  RTS
;32: void wrnext() {
WRNEXT
;33: if (wrtrak = wrto) {
  LDA WRTRAK
  CMP WRTO
  BNE F_0067
;34: wrpick();
  JSR WRPICK
;35: fnfail(": the disk is full");
  LDY #>S_0068
  LDX #<S_0068
  JSR FNFAIL
;36: }
F_0067
;37: wrtrak = (wrtrks) ? dknext(wrtrak) : wrfrom;
  LDA WRTRKS
  BEQ F_0069
  LDA WRTRAK
  JSR DKNEXT
  JMP X_0069
F_0069
  LDA WRFROM
X_0069
  STA WRTRAK
;38: wrtrks++;
  INC WRTRKS
;39: dkpick(wrdriv);
  LDA WRDRIV
  JSR DKPICK
;40: wrsave(wrtrak);
  LDA WRTRAK
  JSR WRSAVE
;41: wrpage = #WRBASE;
  LDA #$10
  STA WRPAGE
;42: }
  RTS
;45: void wrmore() {
WRMORE
;46: wrsize++;
  INC WRSIZE
;47: wrpage++;
  INC WRPAGE
;48: if (wrpage = #WRTOP) wrnext();
  LDA WRPAGE
  CMP #$1C
  BNE F_006A
  JSR WRNEXT
F_006A
;49: }
  RTS
;51: void create() {
CREATE
;52: fntype();
  JSR FNTYPE
;53: if (fnname[0] - 'A' > 25) fnfail(": a name must begin with a letter");
  LDA FNNAME
  SEC
  SBC #$41
  CMP #$19
  BCC F_006B
  BEQ F_006B
  LDY #>S_006C
  LDX #<S_006C
  JSR FNFAIL
F_006B
;54: for (fnat = 0; fnat < 7; fnat++) wrname[fnat] = fnname[fnat];
  LDA #$00
  STA FNAT
L_006D
  LDA FNAT
  CMP #$07
  BCC T_006D
  JMP X_006D
C_006D
  INC FNAT
  JMP L_006D
T_006D
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA WRNAME,X
  JMP C_006D
X_006D
;55: fnpick();
  JSR FNPICK
;56: wrdriv = osdriv;
  LDA OSDRIV
  STA WRDRIV
;57: dkslot();
  JSR DKSLOT
;58: if (!dkfrom or dkfrom = #DKDIR) fnfail(" belongs to the system");
  LDA DKFROM
  BEQ T_006E
  LDA DKFROM
  CMP #$08
  BNE F_006E
T_006E
  LDY #>S_006F
  LDX #<S_006F
  JSR FNFAIL
F_006E
;59: if (depth and wrdriv = rddrv1 and dkfrom = rdtrk1) fnfail(" is the source");
  LDA DEPTH
  BEQ F_0070
  LDA WRDRIV
  CMP RDDRV1
  BNE F_0070
  LDA DKFROM
  CMP RDTRK1
  BNE F_0070
  LDY #>S_0071
  LDX #<S_0071
  JSR FNFAIL
F_0070
;60: dkroom();
  JSR DKROOM
;61: wrfrom = dkfrom;
  LDA DKFROM
  STA WRFROM
;62: wrto = dkto;
  LDA DKTO
  STA WRTO
;63: wrpage = #WRBASE;
  LDA #$10
  STA WRPAGE
;64: wrpos = 0; wrtrak = A; wrtrks = A; wrsize = A; wrlast = A; wrrun = A;
  LDA #$00
  STA WRPOS
  STA WRTRAK
  STA WRTRKS
  STA WRSIZE
  STA WRLAST
  STA WRRUN
;65: while (wrpos < 5) wrbyte(0);
C_0072
  LDA WRPOS
  CMP #$05
  BCC T_0072
  JMP X_0072
T_0072
  LDA #$00
  JSR WRBYTE
  JMP C_0072
X_0072
;66: }
  RTS
;68: void out(wrchar) {
OUT
  STA WRCHAR
;69: if (!tofile) {
  LDA TOFILE
  BNE F_0073
;70: if (wrchar = #EOL) osline(); else osout(wrchar);
  LDA WRCHAR
  CMP #$0A
  BNE F_0074
  JSR OSLINE
  JMP X_0074
F_0074
  LDA WRCHAR
  JSR OSOUT
X_0074
;71: return;
  RTS
;72: }
F_0073
;73: if (wrchar = wrlast and wrrun <> $80) {
  LDA WRCHAR
  CMP WRLAST
  BNE F_0075
  LDA WRRUN
  CMP #$80
  BEQ F_0075
;74: wrrun--;
  DEC WRRUN
;75: return;
  RTS
;76: }
F_0075
;77: if (wrrun) {
  LDA WRRUN
  BEQ F_0076
;78: wrbyte(wrrun);
  LDA WRRUN
  JSR WRBYTE
;79: wrrun = 0;
  LDA #$00
  STA WRRUN
;80: } else if (!wrlast) {
  JMP X_0076
F_0076
  LDA WRLAST
  BNE F_0077
;81: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;82: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;83: }
F_0077
X_0076
;84: wrlast = wrchar;
  LDA WRCHAR
  STA WRLAST
;85: if (wrchar = #EOL) {
  LDA WRCHAR
  CMP #$0A
  BNE F_0078
;86: wrlast = 0;
  LDA #$00
  STA WRLAST
;87: wrchar = #OSCR;
  LDA #$0D
  STA WRCHAR
;88: } else if (wrchar:-) wrchar = '?';
  JMP X_0078
F_0078
  LDA WRCHAR
  BPL F_0079
  LDA #$3F
  STA WRCHAR
F_0079
X_0078
;89: wrbyte(wrchar);
  LDA WRCHAR
  JSR WRBYTE
;90: }
  RTS
;93: void wrback() {
WRBACK
;94: if (!wrtrks) {
  LDA WRTRKS
  BNE F_007A
;95: wrtrak = wrfrom;
  LDA WRFROM
  STA WRTRAK
;96: wrtrks++;
  INC WRTRKS
;97: return;
  RTS
;98: }
F_007A
;99: if (wrpos or wrpage <> #WRBASE) wrnext();
  LDA WRPOS
  BNE T_007B
  LDA WRPAGE
  CMP #$10
  BEQ F_007B
T_007B
  JSR WRNEXT
F_007B
;100: dkpick(wrdriv);
  LDA WRDRIV
  JSR DKPICK
;101: dkaim(wrfrom, #WRBASE);
  LDA WRFROM
  LDY #$10
  JSR DKAIM
;102: osread();
  JSR OSREAD
;103: }
  RTS
;106: void wrdone() {
WRDONE
;107: wrbuf[0] = $7E;
  LDA #$7E
  STA WRBUF
;108: wrbuf[1] = $31;
  LDA #$31
  STA WRBUF+1
;109: wrbuf[2] = wrpos + $79;
  LDA WRPOS
  CLC
  ADC #$79
  STA WRBUF+2
;110: if (A < $79) wrsize++;
  CMP #$79
  BCS F_007C
  INC WRSIZE
F_007C
;111: wrbuf[3] = wrsize + $31;
  LDA WRSIZE
  CLC
  ADC #$31
  STA WRBUF+3
;112: wrbuf[4] = wrtrks;
  LDA WRTRKS
  STA WRBUF+4
;113: wrpick();
  JSR WRPICK
;114: wrsave(wrfrom);
  LDA WRFROM
  JSR WRSAVE
;115: dksave(wrfrom, wrtrak);
  LDA WRFROM
  LDY WRTRAK
  JSR DKSAVE
;116: tofile = 0;
  LDA #$00
  STA TOFILE
;117: }
  RTS
;119: void finish() {
FINISH
;120: tofile = 1;
  LDA #$01
  STA TOFILE
;121: if (wrlast) outeol();
  LDA WRLAST
  BEQ F_007D
  JSR OUTEOL
F_007D
;122: wrback();
  JSR WRBACK
;123: wrdone();
  JSR WRDONE
;124: }
  RTS
;#end
;91: #pragma zeropage $90   // the tool may have 80 bytes there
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
;13: enum {PIECES, RUNNER};
;15: void bincre();    // bincre(kind, &s): begins a binary file that ask() named, new or not
;16: void binorg();    // binorg(0, high, low): the address of the next byte; it costs nothing
;18: void binput();    // binput(b): one byte, and the address moves on
;19: void binend();    // completes the file
;23: char bndata[255];   // the piece that is being gathered
;25: #include "pieces.c02"
;#begin "pieces.c02"
;7: zeropage char bnkind;           // #PIECES or #RUNNER
BNKIND  EQU $90
;8: char bnlo, bnhi;                // the address of the next byte
;9: char bnatlo, bnathi;            // where the piece or block begins
;10: char bntolo, bntohi;            // the address after its last byte
;11: char bnsome;                    // the bytes in the piece; 1 once a block has any
;12: char bnbyte;                    // the byte to write
;13: char bnword;                    // where in wrbuf the loader's three words are
;14: char bnidx;                     // a place in the piece
;17: void bnsave() {
BNSAVE
;18: if (!bnsome) return;
  LDA BNSOME
  BNE F_007E
  RTS
F_007E
;19: wrbyte(bnsome);
  LDA BNSOME
  JSR WRBYTE
;20: wrbyte(bnatlo);
  LDA BNATLO
  JSR WRBYTE
;21: wrbyte(bnathi);
  LDA BNATHI
  JSR WRBYTE
;22: for (bnidx = 0; bnidx < bnsome; bnidx++) wrbyte(bndata[bnidx]);
  LDA #$00
  STA BNIDX
L_007F
  LDA BNIDX
  CMP BNSOME
  BCC T_007F
  JMP X_007F
C_007F
  INC BNIDX
  JMP L_007F
T_007F
  LDX BNIDX
  LDA BNDATA,X
  JSR WRBYTE
  JMP C_007F
X_007F
;23: bnsome = 0;
  LDA #$00
  STA BNSOME
;24: }
  RTS
;26: void bincre(bnkind, bnhi, bnlo) {
BINCRE
  STA BNKIND
  STY BNHI
  STX BNLO
;27: create(0, bnhi, bnlo);
  LDA #$00
  LDY BNHI
  LDX BNLO
  JSR CREATE
;28: bnsome = 0; bnlo = A; bnhi = A; bnatlo = A; bnathi = A; bntolo = A; bntohi = A;
  LDA #$00
  STA BNSOME
  STA BNLO
  STA BNHI
  STA BNATLO
  STA BNATHI
  STA BNTOLO
  STA BNTOHI
;29: if (bnkind = #PIECES) return;
  LDA BNKIND
  CMP #$00
  BNE F_0080
  RTS
F_0080
;30: fntype("LOADER");
  LDY #>S_0081
  LDX #<S_0081
  JSR FNTYPE
;31: rdneed();
  JSR RDNEED
;32: rdpush();
  JSR RDPUSH
;33: while (rdpack and rdsome()) wrbyte(rdbyte());
C_0082
  LDA RDPACK
  BEQ F_0082
  JSR RDSOME
  ORA #$00
  BNE T_0082
F_0082
  JMP X_0082
T_0082
  JSR RDBYTE
  JSR WRBYTE
  JMP C_0082
X_0082
;34: leave();
  JSR LEAVE
;35: if (wrsize or wrpos - 6 > 240) fnfail(" is not the loader");
  LDA WRSIZE
  BNE T_0083
  LDA WRPOS
  SEC
  SBC #$06
  CMP #$F0
  BCC F_0083
  BEQ F_0083
T_0083
  LDY #>S_0084
  LDX #<S_0084
  JSR FNFAIL
F_0083
;36: bnword = wrpos;
  LDA WRPOS
  STA BNWORD
;37: wrpos = A + 6;
  CLC
  ADC #$06
  STA WRPOS
;38: }
  RTS
;40: void binorg(bnbyte, bnhi, bnlo) {}
BINORG
  STA BNBYTE
  STY BNHI
  STX BNLO
  RTS
;43: void bnstep() {
BNSTEP
;44: bntolo++;
  INC BNTOLO
;45: if (!bntolo) bntohi++;
  LDA BNTOLO
  BNE F_0085
  INC BNTOHI
F_0085
;46: }
  RTS
;49: char bngap() {
BNGAP
;50: if (bnlo = bntolo) return bnhi ^ bntohi;
  LDA BNLO
  CMP BNTOLO
  BNE F_0086
  LDA BNHI
  EOR BNTOHI
  RTS
F_0086
;51: return 1;
  LDA #$01
  RTS
;52: }
;55: void bnfill() {
BNFILL
;56: if (bnhi = bntohi) {
  LDA BNHI
  CMP BNTOHI
  BNE F_0087
;57: if (bnlo < bntolo) goto bnback;
  LDA BNLO
  CMP BNTOLO
  BCS F_0088
  JMP BNBACK
F_0088
;58: } else if (bnhi < bntohi) {
  JMP X_0087
F_0087
  LDA BNHI
  CMP BNTOHI
  BCS F_0089
;59: bnback:
BNBACK
;60: wrpick();
  JSR WRPICK
;61: fnfail(": to be run, its origins must ascend");
  LDY #>S_008A
  LDX #<S_008A
  JSR FNFAIL
;62: }
F_0089
X_0087
;63: while (bngap()) {
C_008B
  JSR BNGAP
  ORA #$00
  BNE T_008B
  JMP X_008B
T_008B
;64: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;65: bnstep();
  JSR BNSTEP
;66: }
  JMP C_008B
X_008B
;67: }
  RTS
;69: void binput(bnbyte) {
BINPUT
  STA BNBYTE
;70: if (bnkind = #PIECES) {
  LDA BNKIND
  CMP #$00
  BNE F_008C
;71: if (bnsome = 255 or bngap()) bnsave();
  LDA BNSOME
  CMP #$FF
  BEQ T_008D
  JSR BNGAP
  ORA #$00
  BEQ F_008D
T_008D
  JSR BNSAVE
F_008D
;72: }
F_008C
;73: if (!bnsome) {
  LDA BNSOME
  BNE F_008E
;74: bnatlo = bnlo; bntolo = A;
  LDA BNLO
  STA BNATLO
  STA BNTOLO
;75: bnathi = bnhi; bntohi = A;
  LDA BNHI
  STA BNATHI
  STA BNTOHI
;76: }
F_008E
;77: if (bnkind = #PIECES) {
  LDA BNKIND
  CMP #$00
  BNE F_008F
;78: bndata[bnsome] = bnbyte;
  LDA BNBYTE
  LDX BNSOME
  STA BNDATA,X
;79: bnsome++;
  INC BNSOME
;80: } else {
  JMP X_008F
F_008F
;81: bnfill();
  JSR BNFILL
;82: wrbyte(bnbyte);
  LDA BNBYTE
  JSR WRBYTE
;83: bnsome = 1;
  LDA #$01
  STA BNSOME
;84: }
X_008F
;85: bnstep();
  JSR BNSTEP
;86: bnlo = bntolo;
  LDA BNTOLO
  STA BNLO
;87: bnhi = bntohi;
  LDA BNTOHI
  STA BNHI
;88: }
  RTS
;91: void bnnote(bnbyte) {
BNNOTE
  STA BNBYTE
;92: wrbuf[bnword] = bnbyte;
  LDA BNBYTE
  LDX BNWORD
  STA WRBUF,X
;93: bnword++;
  INC BNWORD
;94: }
  RTS
;96: void binend() {
BINEND
;97: if (bnkind = #PIECES) {
  LDA BNKIND
  CMP #$00
  BNE F_0090
;98: bnsave();
  JSR BNSAVE
;99: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;100: } else if (!bnsome) {
  JMP X_0090
F_0090
  LDA BNSOME
  BNE F_0091
;101: wrpick();
  JSR WRPICK
;102: fnfail(": there is nothing to run");
  LDY #>S_0092
  LDX #<S_0092
  JSR FNFAIL
;103: }
F_0091
X_0090
;104: wrback();
  JSR WRBACK
;105: if (bnkind = #RUNNER) {
  LDA BNKIND
  CMP #$01
  BNE F_0093
;106: if (bntolo < bnatlo) bntohi--;
  LDA BNTOLO
  CMP BNATLO
  BCS F_0094
  DEC BNTOHI
F_0094
;107: bnnote(bnatlo);
  LDA BNATLO
  JSR BNNOTE
;108: bnnote(bnathi);
  LDA BNATHI
  JSR BNNOTE
;109: bnnote(bntolo - bnatlo);
  LDA BNTOLO
  SEC
  SBC BNATLO
  JSR BNNOTE
;110: bnnote(bntohi - bnathi);
  LDA BNTOHI
  SEC
  SBC BNATHI
  JSR BNNOTE
;111: bnnote(bnatlo);
  LDA BNATLO
  JSR BNNOTE
;112: bnnote(bnathi);
  LDA BNATHI
  JSR BNNOTE
;113: }
F_0093
;114: wrdone();
  JSR WRDONE
;115: }
  RTS
;#end
;#begin <binary.a02>
; The place of binary.h02's buffer: the last page below the system.

BNDATA  EQU $2200
;#end
;#end
;14: #include "errors.c02"
;#begin "errors.c02"
;5: zeropage char report;   // whether this pass is such a repeat
REPORT  EQU $91
;6: zeropage char held;     // whether this pass has held an error back
HELD  EQU $92
;7: zeropage char writes;   // whether this pass still writes the object file
WRITES  EQU $93
;8: zeropage char errcol;   // the column of an error
ERRCOL  EQU $94
;9: char errlo, errhi;      // the address of its sentence
;12: void error(errcol) {
ERROR
  STA ERRCOL
;13: tofile = 0;
  LDA #$00
  STA TOFILE
;14: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;15: out(':');
  LDA #$3A
  JSR OUT
;16: outdec(0, linehi, linelo);
  LDA #$00
  LDY LINEHI
  LDX LINELO
  JSR OUTDEC
;17: out(':');
  LDA #$3A
  JSR OUT
;18: errcol++;
  INC ERRCOL
;19: outdec(0, 0, errcol);
  LDA #$00
  LDY #$00
  LDX ERRCOL
  JSR OUTDEC
;20: outs(": error: ");
  LDY #>S_0095
  LDX #<S_0095
  JSR OUTS
;21: }
  RTS
;24: void stop() {
STOP
;25: outln();
  JSR OUTLN
;26: quit();
  JSR QUIT
;27: }
  RTS
;30: void fail(errcol, errhi, errlo) {
FAIL
  STA ERRCOL
  STY ERRHI
  STX ERRLO
;31: error(errcol);
  LDA ERRCOL
  JSR ERROR
;32: stop(0, errhi, errlo);
  LDA #$00
  LDY ERRHI
  LDX ERRLO
  JSR STOP
;33: }
  RTS
;36: char counts() {
COUNTS
;37: held = 1;
  LDA #$01
  STA HELD
;38: writes = 0;
  LDA #$00
  STA WRITES
;39: return report;
  LDA REPORT
  RTS
;40: }
;43: void hold(errcol, errhi, errlo) {
HOLD
  STA ERRCOL
  STY ERRHI
  STX ERRLO
;44: if (counts()) fail(errcol, errhi, errlo);
  JSR COUNTS
  ORA #$00
  BEQ F_0096
  LDA ERRCOL
  LDY ERRHI
  LDX ERRLO
  JSR FAIL
F_0096
;45: }
  RTS
;#end
;15: #include "cursor.c02"
;#begin "cursor.c02"
;6: #define ENDS  ';'   // in ch, where the statement ends, with a comment or without
ENDS  EQU $3B
;7: #define TAB   $09
TAB  EQU $09
;8: #define UPPER $DF   // makes a letter a capital
UPPER  EQU $DF
;11: #define CDIGIT 1    // the first of the digits
CDIGIT  EQU $01
;12: #define CUPPER 11   // of the capitals
CUPPER  EQU $0B
;13: #define CUNDER 37   // the underscore
CUNDER  EQU $25
;14: #define CLOWER 38   // the first of the small letters, where case counts
CLOWER  EQU $26
;16: alias char text = page1;    // the line, ended by #EOL, or by 0 where it was cut
TEXT  EQU PAGE1
;17: alias char codes = page2;   // the code of each character
CODES  EQU PAGE2
;19: zeropage char at;           // the column of the very next character
AT  EQU $95
;20: zeropage char ch;           // that character, in upper case; a tab is a blank
CH  EQU $96
;21: zeropage char wanted;       // a character that is looked for, or was taken
WANTED  EQU $97
;22: zeropage char from, upto;   // the columns of the span's first character, and after its last
FROM  EQU $98
UPTO  EQU $99
;25: void number(wanted, from, upto) {
NUMBER
  STA WANTED
  STY FROM
  STX UPTO
;26: X = from;
  LDA FROM
  TAX
;27: do {
T_0097
;28: codes[X] = wanted;
  LDA WANTED
  STA CODES,X
;29: if (A) wanted++;
  ORA #$00
  BEQ F_0098
  INC WANTED
F_0098
;30: X++;
  INX
;31: } while (X <> upto);
C_0097
  TXA
  CMP UPTO
  BNE T_0097
X_0097
;32: }
  RTS
;35: void cased() {
CASED
;36: wanted = (A) ? #CLOWER : #CUPPER;
  ORA #$00
  BEQ F_0099
  LDA #$26
  JMP X_0099
F_0099
  LDA #$0B
X_0099
  STA WANTED
;37: number(A, 'a', '{');
  LDY #$61
  LDX #$7B
  JSR NUMBER
;38: }
  RTS
;41: void newcod() {
NEWCOD
;42: number(0, 0, 0);
  LDA #$00
  LDY #$00
  LDX #$00
  JSR NUMBER
;43: number(#CDIGIT, '0', ':');
  LDA #$01
  LDY #$30
  LDX #$3A
  JSR NUMBER
;44: number(#CUPPER, 'A', '[');
  LDA #$0B
  LDY #$41
  LDX #$5B
  JSR NUMBER
;45: number(#CUNDER, '_', '`');
  LDA #$25
  LDY #$5F
  LDX #$60
  JSR NUMBER
;46: cased(0);
  LDA #$00
  JSR CASED
;47: }
  RTS
;50: char getlin() {
GETLIN
;51: X = 0;
  LDA #$00
  TAX
;52: if (!inchr()) return 0;
  JSR INCHR
  ORA #$00
  BNE F_009A
  LDA #$00
  RTS
F_009A
;53: while (A <> #EOL) {
C_009B
  CMP #$0A
  BNE T_009B
  JMP X_009B
T_009B
;54: text[X] = A;
  STA TEXT,X
;55: X++;
  INX
;56: if (!X) X--;
  TXA
  BNE F_009C
  DEX
F_009C
;57: inchr();
  JSR INCHR
;58: }
  JMP C_009B
X_009B
;59: text[X] = A;
  STA TEXT,X
;60: if (X = 255) text[254] = 0;
  TXA
  CMP #$FF
  BNE F_009D
  LDA #$00
  STA TEXT+254
F_009D
;61: return 1;
  LDA #$01
  RTS
;62: }
;65: void seek(at) {
SEEK
  STA AT
;66: ch = text[A];
  TAX
  LDA TEXT,X
  STA CH
;67: if (A >= ' ') {
  CMP #$20
  BCC F_009E
;68: if (A >= 'a' and A < '{') ch = A & #UPPER;
  CMP #$61
  BCC F_009F
  CMP #$7B
  BCS F_009F
  AND #$DF
  STA CH
F_009F
;69: return;
  RTS
;70: }
F_009E
;71: if (A = #EOL) ch = #ENDS;
  CMP #$0A
  BNE F_00A0
  LDA #$3B
  STA CH
  JMP X_00A0
F_00A0
;72: else if (A = #TAB) ch = ' ';
  CMP #$09
  BNE F_00A1
  LDA #$20
  STA CH
  JMP X_00A0
F_00A1
;73: else if (!A) fail(at, "the line is too long");
  ORA #$00
  BNE F_00A2
  LDA AT
  LDY #>S_00A3
  LDX #<S_00A3
  JSR FAIL
F_00A2
X_00A0
;74: }
  RTS
;77: void next() {
NEXT
;78: A = at + 1;
  LDA AT
  CLC
  ADC #$01
;79: goto seek;
  JMP SEEK
;80: }
;83: char token() {
TOKEN
;84: if (ch <> ' ') return;
  LDA CH
  CMP #$20
  BEQ F_00A4
  RTS
F_00A4
;85: X = at;
  LDA AT
  TAX
;86: do X++; while (text[X] = ' ' or A = #TAB);
T_00A5
  INX
C_00A5
  LDA TEXT,X
  CMP #$20
  BEQ T_00A5
  CMP #$09
  BEQ T_00A5
X_00A5
;87: seek(X);
  TXA
  JSR SEEK
;88: return ch;
  LDA CH
  RTS
;89: }
;92: char column() {
COLUMN
;93: if (ch = ' ') token();
  LDA CH
  CMP #$20
  BNE F_00A6
  JSR TOKEN
F_00A6
;94: return at;
  LDA AT
  RTS
;95: }
;98: char touch() {
TOUCH
;99: if (A <> ch) return 0;
  CMP CH
  BEQ F_00A7
  LDA #$00
  RTS
F_00A7
;100: next();
  JSR NEXT
;101: return 1;
  LDA #$01
  RTS
;102: }
;105: char accept(wanted) {
ACCEPT
  STA WANTED
;106: if (token() <> wanted) return 0;
  JSR TOKEN
  CMP WANTED
  BEQ F_00A8
  LDA #$00
  RTS
F_00A8
;107: next();
  JSR NEXT
;108: return 1;
  LDA #$01
  RTS
;109: }
;112: void need(wanted) {
NEED
  STA WANTED
;113: if (touch(wanted)) return;
  LDA WANTED
  JSR TOUCH
  ORA #$00
  BEQ F_00A9
  RTS
F_00A9
;114: error(at);
  LDA AT
  JSR ERROR
;115: outs("expected ");
  LDY #>S_00AA
  LDX #<S_00AA
  JSR OUTS
;116: out(wanted);
  LDA WANTED
  JSR OUT
;117: stop("");
  LDY #>S_00AB
  LDX #<S_00AB
  JSR STOP
;118: }
  RTS
;121: void expect(wanted) {
EXPECT
  STA WANTED
;122: token();
  JSR TOKEN
;123: need(wanted);
  LDA WANTED
  JSR NEED
;124: }
  RTS
;127: char quoted(errcol) {
QUOTED
  STA ERRCOL
;128: wanted = text[at];
  LDX AT
  LDA TEXT,X
  STA WANTED
;129: if (A = #EOL) fail(errcol, "the line ends inside quotes");
  CMP #$0A
  BNE F_00AC
  LDA ERRCOL
  LDY #>S_00AD
  LDX #<S_00AD
  JSR FAIL
F_00AC
;130: next();
  JSR NEXT
;131: if (wanted - ' ' >= 95) fail(errcol, "only printable ASCII may stand in quotes");
  LDA WANTED
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00AE
  LDA ERRCOL
  LDY #>S_00AF
  LDX #<S_00AF
  JSR FAIL
F_00AE
;132: return wanted;
  LDA WANTED
  RTS
;133: }
;136: void span() {
SPAN
;137: from = at;
  LDA AT
  STA FROM
;138: X = A;
  TAX
;139: X--;
  DEX
;140: do {
T_00B0
;141: X++;
  INX
;142: Y = text[X];
  LDA TEXT,X
  TAY
;143: } while (codes[Y]);
C_00B0
  LDA CODES,Y
  BNE T_00B0
X_00B0
;144: upto = X;
  TXA
  STA UPTO
;145: goto seek;
  JMP SEEK
;146: }
;149: void word() {
WORD
;150: if (ch - 'A' < 26) goto span;
  LDA CH
  SEC
  SBC #$41
  CMP #$1A
  BCS F_00B1
  JMP SPAN
F_00B1
;151: from = at;
  LDA AT
  STA FROM
;152: upto = A;
  STA UPTO
;153: }
  RTS
;#end
;16: #include "numbers.c02"
;#begin "numbers.c02"
;7: zeropage char val0, val1, val2;   // the value
VAL0  EQU $9A
VAL1  EQU $9B
VAL2  EQU $9C
;8: zeropage char lft0, lft1, lft2;   // the left operand
LFT0  EQU $9D
LFT1  EQU $9E
LFT2  EQU $9F
;9: zeropage char big;                // set once a result has been too large
BIG  EQU $A0
;10: zeropage char swaps;              // a byte on its way between the two
SWAPS  EQU $A1
;11: char bits0, bits1, bits2;         // a multiplier, or a dividend that becomes the quotient
;12: char rest0, rest1, rest2;         // a remainder, while the divisor is tried on it
;13: char turns;                       // the bits or shifts still to do
;14: char lsign, qsign;                // in bit 7, the signs of a dividend and of the quotient
;17: void small(val0) {
SMALL
  STA VAL0
;18: val1 = 0; val2 = A;
  LDA #$00
  STA VAL1
  STA VAL2
;19: }
  RTS
;22: void copy() {
COPY
;23: lft0 = val0; lft1 = val1; lft2 = val2;
  LDA VAL0
  STA LFT0
  LDA VAL1
  STA LFT1
  LDA VAL2
  STA LFT2
;24: }
  RTS
;27: void swap() {
SWAP
;28: swaps = val0; val0 = lft0; lft0 = swaps;
  LDA VAL0
  STA SWAPS
  LDA LFT0
  STA VAL0
  LDA SWAPS
  STA LFT0
;29: swaps = val1; val1 = lft1; lft1 = swaps;
  LDA VAL1
  STA SWAPS
  LDA LFT1
  STA VAL1
  LDA SWAPS
  STA LFT1
;30: swaps = val2; val2 = lft2; lft2 = swaps;
  LDA VAL2
  STA SWAPS
  LDA LFT2
  STA VAL2
  LDA SWAPS
  STA LFT2
;31: }
  RTS
;34: void check() {
CHECK
;35: if (val2 + $40 :-) big = 1;
  LDA VAL2
  CLC
  ADC #$40
  BPL F_00B2
  LDA #$01
  STA BIG
F_00B2
;36: }
  RTS
;39: void carry() {
CARRY
;40: val1++;
  INC VAL1
;41: if (!val1) val2++;
  LDA VAL1
  BNE F_00B3
  INC VAL2
F_00B3
;42: }
  RTS
;45: void add() {
ADD
;46: val0 = val0 + lft0;
  LDA VAL0
  CLC
  ADC LFT0
  STA VAL0
;47: if (A < lft0) carry();
  CMP LFT0
  BCS F_00B4
  JSR CARRY
F_00B4
;48: val1 = val1 + lft1;
  LDA VAL1
  CLC
  ADC LFT1
  STA VAL1
;49: if (A < lft1) val2++;
  CMP LFT1
  BCS F_00B5
  INC VAL2
F_00B5
;50: val2 = val2 + lft2;
  LDA VAL2
  CLC
  ADC LFT2
  STA VAL2
;51: check();
  JSR CHECK
;52: }
  RTS
;55: void invert() {
INVERT
;56: val0 = val0 ^ $FF; val1 = val1 ^ $FF; val2 = val2 ^ $FF;
  LDA VAL0
  EOR #$FF
  STA VAL0
  LDA VAL1
  EOR #$FF
  STA VAL1
  LDA VAL2
  EOR #$FF
  STA VAL2
;57: }
  RTS
;60: void negate() {
NEGATE
;61: invert();
  JSR INVERT
;62: val0++;
  INC VAL0
;63: if (!val0) carry();
  LDA VAL0
  BNE F_00B6
  JSR CARRY
F_00B6
;64: }
  RTS
;67: void double() {
DOUBLE
;68: val2<<;
  ASL VAL2
;69: if (val1:-) val2++;
  LDA VAL1
  BPL F_00B7
  INC VAL2
F_00B7
;70: val1<<;
  ASL VAL1
;71: if (val0:-) val1++;
  LDA VAL0
  BPL F_00B8
  INC VAL1
F_00B8
;72: val0<<;
  ASL VAL0
;73: check();
  JSR CHECK
;74: }
  RTS
;77: void halve() {
HALVE
;78: val0>>;
  LSR VAL0
;79: if (val1 & 1) val0 = val0 | $80;
  LDA VAL1
  AND #$01
  BEQ F_00B9
  LDA VAL0
  ORA #$80
  STA VAL0
F_00B9
;80: val1>>;
  LSR VAL1
;81: if (val2 & 1) val1 = val1 | $80;
  LDA VAL2
  AND #$01
  BEQ F_00BA
  LDA VAL1
  ORA #$80
  STA VAL1
F_00BA
;82: val2>>;
  LSR VAL2
;83: if (val2 & $40) val2 = val2 | $80;
  LDA VAL2
  AND #$40
  BEQ F_00BB
  LDA VAL2
  ORA #$80
  STA VAL2
F_00BB
;84: }
  RTS
;87: void tobits() {
TOBITS
;88: bits0 = val0; bits1 = val1; bits2 = val2;
  LDA VAL0
  STA BITS0
  LDA VAL1
  STA BITS1
  LDA VAL2
  STA BITS2
;89: turns = 24;
  LDA #$18
  STA TURNS
;90: small(0);
  LDA #$00
  JSR SMALL
;91: }
  RTS
;94: char turn() {
TURN
;95: double();
  JSR DOUBLE
;96: Y = bits2 & $80;
  LDA BITS2
  AND #$80
  TAY
;97: bits2<<;
  ASL BITS2
;98: if (bits1:-) bits2++;
  LDA BITS1
  BPL F_00BC
  INC BITS2
F_00BC
;99: bits1<<;
  ASL BITS1
;100: if (bits0:-) bits1++;
  LDA BITS0
  BPL F_00BD
  INC BITS1
F_00BD
;101: bits0<<;
  ASL BITS0
;102: turns--;
  DEC TURNS
;103: return Y;
  TYA
  RTS
;104: }
;107: void times() {
TIMES
;108: if (val2:-) {
  LDA VAL2
  BPL F_00BE
;109: negate();
  JSR NEGATE
;110: swap();
  JSR SWAP
;111: negate();
  JSR NEGATE
;112: swap();
  JSR SWAP
;113: }
F_00BE
;114: tobits();
  JSR TOBITS
;115: while (turns) {
C_00BF
  LDA TURNS
  BNE T_00BF
  JMP X_00BF
T_00BF
;116: if (turn()) add();
  JSR TURN
  ORA #$00
  BEQ F_00C0
  JSR ADD
F_00C0
;117: }
  JMP C_00BF
X_00BF
;118: }
  RTS
;122: void divide() {
DIVIDE
;123: lsign = lft2;
  LDA LFT2
  STA LSIGN
;124: qsign = A ^ val2;
  EOR VAL2
  STA QSIGN
;125: if (val2:+) negate();
  LDA VAL2
  BMI F_00C1
  JSR NEGATE
F_00C1
;126: swap();
  JSR SWAP
;127: if (lsign:-) negate();
  LDA LSIGN
  BPL F_00C2
  JSR NEGATE
F_00C2
;128: tobits();
  JSR TOBITS
;129: while (turns) {
C_00C3
  LDA TURNS
  BNE T_00C3
  JMP X_00C3
T_00C3
;130: if (turn()) val0++;
  JSR TURN
  ORA #$00
  BEQ F_00C4
  INC VAL0
F_00C4
;131: rest0 = val0; rest1 = val1; rest2 = val2;
  LDA VAL0
  STA REST0
  LDA VAL1
  STA REST1
  LDA VAL2
  STA REST2
;132: add();
  JSR ADD
;133: if (val2:+) bits0++;
  LDA VAL2
  BMI F_00C5
  INC BITS0
  JMP X_00C5
F_00C5
;134: else {
;135: val0 = rest0; val1 = rest1; val2 = rest2;
  LDA REST0
  STA VAL0
  LDA REST1
  STA VAL1
  LDA REST2
  STA VAL2
;136: }
X_00C5
;137: }
  JMP C_00C3
X_00C3
;138: if (lsign:-) negate();
  LDA LSIGN
  BPL F_00C6
  JSR NEGATE
F_00C6
;139: big = 0;
  LDA #$00
  STA BIG
;140: }
  RTS
;143: void over() {
OVER
;144: divide();
  JSR DIVIDE
;145: val0 = bits0; val1 = bits1; val2 = bits2;
  LDA BITS0
  STA VAL0
  LDA BITS1
  STA VAL1
  LDA BITS2
  STA VAL2
;146: if (qsign:-) negate();
  LDA QSIGN
  BPL F_00C7
  JSR NEGATE
F_00C7
;147: check();
  JSR CHECK
;148: }
  RTS
;#end
;17: #include "symbols.c02"
;#begin "symbols.c02"
;12: enum {EFLAGS, EKEY, ., ., ., EVALUE, ., EPAGES};   // an entry's pages within its group
EFLAGS  EQU $00
EKEY  EQU $01
EVALUE  EQU $05
EPAGES  EQU $07
;14: #define TABLE  70    // the pages of the table, which begins at memlo
TABLE  EQU $46
;15: #define MEMORY 72    // those, and the pages of the branches' bits
MEMORY  EQU $48
;16: #define MOSTLO $C4   // at most 2,500 of its 2,560 entries are used, to keep searches short
MOSTLO  EQU $C4
;17: #define MOSTHI $09
MOSTHI  EQU $09
;20: #define FTOP   $03   // the third byte of the value plus 1, or else
FTOP  EQU $03
;21: #define FNONE  $03   //   there is no value yet
FNONE  EQU $03
;22: #define FSTAMP $0C   // 0 until a name is met that ends here, and then:
FSTAMP  EQU $0C
;23: #define FUSED  $04   //   it has been used, but no pass has defined it
FUSED  EQU $04
;24: #define FEVEN  $08   //   an even pass was the last to define it
FEVEN  EQU $08
;25: #define FODD   $0C   //   an odd one
FODD  EQU $0C
;26: #define FKEY   $F0   // four bits of the key
FKEY  EQU $F0
;29: enum {., MGOON, MLOCAL, MSEG};
MGOON  EQU $01
MLOCAL  EQU $02
MSEG  EQU $03
;31: zeropage char key0, key1, key2, key3;   // the key: three codes with a fourth in their top bits,
KEY0  EQU $A2
KEY1  EQU $A3
KEY2  EQU $A4
KEY3  EQU $A5
;32: zeropage char key4;                     // a byte, and the bits of #FKEY
KEY4  EQU $A6
;33: zeropage char taken;                    // the column of the name's next character
TAKEN  EQU $A7
;34: zeropage char entry;                    // the first page of the entry found; ptrlo is its place
ENTRY  EQU $A8
;35: zeropage char flags;                    // its #EFLAGS
FLAGS  EQU $A9
;36: zeropage char endtab;                   // the page after the table
ENDTAB  EQU $AA
;37: char usedlo, usedhi;                    // how many entries are in use
;38: char scopel, scopeh;                    // the number of the SUBROUTINE that owns local names here
;39: char lastl, lasth;                      // that of the latest. Each high byte counts in #FKEY.
;42: void newtab() {
NEWTAB
;43: if (memhi - memlo < #MEMORY) stop("error: there is too little memory");
  LDA MEMHI
  SEC
  SBC MEMLO
  CMP #$48
  BCS F_00C8
  LDY #>S_00C9
  LDX #<S_00C9
  JSR STOP
F_00C8
;44: endtab = memlo + #TABLE;
  LDA MEMLO
  CLC
  ADC #$46
  STA ENDTAB
;45: usedlo = 0; usedhi = A; ptrlo = A;
  LDA #$00
  STA USEDLO
  STA USEDHI
  STA PTRLO
;46: for (ptrhi = memlo; ptrhi <> endtab; ptrhi = ptrhi + #EPAGES) clear();
  LDA MEMLO
  STA PTRHI
L_00CA
  LDA PTRHI
  CMP ENDTAB
  BNE T_00CA
  JMP X_00CA
C_00CA
  LDA PTRHI
  CLC
  ADC #$07
  STA PTRHI
  JMP L_00CA
T_00CA
  JSR CLEAR
  JMP C_00CA
X_00CA
;47: }
  RTS
;50: void clear() {
CLEAR
;51: do {
T_00CB
;52: poke(0, 0);
  LDA #$00
  LDY #$00
  JSR POKE
;53: ptrlo++;
  INC PTRLO
;54: } while (ptrlo);
C_00CB
  LDA PTRLO
  BNE T_00CB
X_00CB
;55: }
  RTS
;58: void endscp() {
ENDSCP
;59: scopel = 0; scopeh = A;
  LDA #$00
  STA SCOPEL
  STA SCOPEH
;60: }
  RTS
;63: void newscp() {
NEWSCP
;64: endscp();
  JSR ENDSCP
;65: lastl = A; lasth = A;
  STA LASTL
  STA LASTH
;66: }
  RTS
;69: void begscp(errcol) {
BEGSCP
  STA ERRCOL
;70: lastl++;
  INC LASTL
;71: if (!lastl) {
  LDA LASTL
  BNE F_00CC
;72: lasth = lasth + $10;
  LDA LASTH
  CLC
  ADC #$10
  STA LASTH
;73: if (!A) fail(errcol, "there are more than 4095 subroutines");
  ORA #$00
  BNE F_00CD
  LDA ERRCOL
  LDY #>S_00CE
  LDX #<S_00CE
  JSR FAIL
F_00CD
;74: }
F_00CC
;75: scopel = lastl;
  LDA LASTL
  STA SCOPEL
;76: scopeh = lasth;
  LDA LASTH
  STA SCOPEH
;77: }
  RTS
;80: char onward() {
ONWARD
;81: ptrhi++;
  INC PTRHI
;82: return peek(0);
  LDA #$00
  JSR PEEK
  RTS
;83: }
;86: void append() {
APPEND
;87: ptrhi++;
  INC PTRHI
;88: poke(A, 0);
  LDY #$00
  JSR POKE
;89: }
  RTS
;92: void keep() {
KEEP
;93: ptrhi = entry;
  LDA ENTRY
  STA PTRHI
;94: poke(flags, 0);
  LDA FLAGS
  LDY #$00
  JSR POKE
;95: }
  RTS
;98: void occupy() {
OCCUPY
;99: if (usedlo = #MOSTLO and usedhi = #MOSTHI) fail(from, "the table of names is full");
  LDA USEDLO
  CMP #$C4
  BNE F_00CF
  LDA USEDHI
  CMP #$09
  BNE F_00CF
  LDA FROM
  LDY #>S_00D0
  LDX #<S_00D0
  JSR FAIL
F_00CF
;100: usedlo++;
  INC USEDLO
;101: if (!usedlo) usedhi++;
  LDA USEDLO
  BNE F_00D1
  INC USEDHI
F_00D1
;102: flags = key4 | #FNONE;
  LDA KEY4
  ORA #$03
  STA FLAGS
;103: keep();
  JSR KEEP
;104: append(key3); append(key2); append(key1); append(key0);
  LDA KEY3
  JSR APPEND
  LDA KEY2
  JSR APPEND
  LDA KEY1
  JSR APPEND
  LDA KEY0
  JSR APPEND
;105: }
  RTS
;108: void locate() {
LOCATE
;109: A<<; A<<;
  ASL
  ASL
;110: X = A;  key0 = A & $C0 | key0;
  TAX
  AND #$C0
  ORA KEY0
  STA KEY0
;111: A = X;  A<<; A<<;
  TXA
  ASL
  ASL
;112: X = A;  key1 = A & $C0 | key1;
  TAX
  AND #$C0
  ORA KEY1
  STA KEY1
;113: A = X;  A<<; A<<;
  TXA
  ASL
  ASL
;114: key2 = A & $C0 | key2;
  AND #$C0
  ORA KEY2
  STA KEY2
;116: ptrlo = A ^ key4;
  EOR KEY4
  STA PTRLO
;117: A<<; A<<;  ptrlo = A + ptrlo + key0;
  ASL
  ASL
  CLC
  ADC PTRLO
  CLC
  ADC KEY0
  STA PTRLO
;118: A<<; A<<;  ptrlo = A + ptrlo + key1;
  ASL
  ASL
  CLC
  ADC PTRLO
  CLC
  ADC KEY1
  STA PTRLO
;119: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;120: ptrlo = A + ptrlo + key3;
  CLC
  ADC PTRLO
  CLC
  ADC KEY3
  STA PTRLO
;122: while () {
C_00D2
;123: entry = memlo;
  LDA MEMLO
  STA ENTRY
;124: do {
T_00D3
;125: ptrhi = A;
  STA PTRHI
;126: flags = peek(0);
  LDA #$00
  JSR PEEK
  STA FLAGS
;127: if (!A) goto occupy;
  ORA #$00
  BNE F_00D4
  JMP OCCUPY
F_00D4
;128: if (A & #FKEY = key4 and onward() = key3 and onward() = key2) {
  AND #$F0
  CMP KEY4
  BNE F_00D5
  JSR ONWARD
  CMP KEY3
  BNE F_00D5
  JSR ONWARD
  CMP KEY2
  BNE F_00D5
;129: if (onward() = key1 and onward() = key0) return;
  JSR ONWARD
  CMP KEY1
  BNE F_00D6
  JSR ONWARD
  CMP KEY0
  BNE F_00D6
  RTS
F_00D6
;130: }
F_00D5
;131: entry = entry + #EPAGES;
  LDA ENTRY
  CLC
  ADC #$07
  STA ENTRY
;132: } while (A <> endtab);
C_00D3
  CMP ENDTAB
  BNE T_00D3
X_00D3
;133: ptrlo++;
  INC PTRLO
;134: }
  JMP C_00D2
X_00D2
;135: }
  RTS
;138: char take() {
TAKE
;139: if (X = upto) return 0;
  TXA
  CMP UPTO
  BNE F_00D7
  LDA #$00
  RTS
F_00D7
;140: Y = text[X];
  LDA TEXT,X
  TAY
;141: X++;
  INX
;142: return codes[Y];
  LDA CODES,Y
  RTS
;143: }
;146: void three() {
THREE
;147: key0 = take(); key1 = take(); key2 = take();
  JSR TAKE
  STA KEY0
  JSR TAKE
  STA KEY1
  JSR TAKE
  STA KEY2
;148: }
  RTS
;152: void marked(wanted, key4, key3) {
MARKED
  STA WANTED
  STY KEY4
  STX KEY3
;153: X = taken;
  LDA TAKEN
  TAX
;154: three();
  JSR THREE
;155: taken = X;
  TXA
  STA TAKEN
;156: locate(wanted);
  LDA WANTED
  JSR LOCATE
;157: }
  RTS
;161: void extend() {
EXTEND
;162: A = entry;
  LDA ENTRY
;163: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;164: key4 = A;
  STA KEY4
;165: marked(#MGOON, key4, ptrlo);
  LDA #$01
  LDY KEY4
  LDX PTRLO
  JSR MARKED
;166: }
  RTS
;169: void rest() {
REST
;170: while (taken <> upto) extend();
C_00D8
  LDA TAKEN
  CMP UPTO
  BNE T_00D8
  JMP X_00D8
T_00D8
  JSR EXTEND
  JMP C_00D8
X_00D8
;171: }
  RTS
;174: void find() {
FIND
;175: if (text[from] = '.') {
  LDX FROM
  LDA TEXT,X
  CMP #$2E
  BNE F_00D9
;176: X++;
  INX
;177: taken = X;
  TXA
  STA TAKEN
;178: marked(#MLOCAL, scopeh, scopel);
  LDA #$02
  LDY SCOPEH
  LDX SCOPEL
  JSR MARKED
;179: goto rest;
  JMP REST
;180: }
F_00D9
;181: wanted = take();
  JSR TAKE
  STA WANTED
;182: three();
  JSR THREE
;183: key3 = take();
  JSR TAKE
  STA KEY3
;184: key4 = take();
  JSR TAKE
  STA KEY4
;185: taken = X;
  TXA
  STA TAKEN
;186: A = key4;   // the sixth code's low four bits stay here, and the other two join the fifth
  LDA KEY4
;187: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;188: X = A;
  TAX
;189: A = key4;
  LDA KEY4
;190: A<<; A<<;
  ASL
  ASL
;191: key3 = A & $C0 | key3;
  AND #$C0
  ORA KEY3
  STA KEY3
;192: key4 = X;
  TXA
  STA KEY4
;193: locate(wanted);
  LDA WANTED
  JSR LOCATE
;194: if (taken <> upto) goto rest;
  LDA TAKEN
  CMP UPTO
  BEQ F_00DA
  JMP REST
F_00DA
;195: }
  RTS
;198: void fetch() {
FETCH
;199: ptrhi = entry + #EVALUE;
  LDA ENTRY
  CLC
  ADC #$05
  STA PTRHI
;200: val0 = peek(0);
  LDA #$00
  JSR PEEK
  STA VAL0
;201: val1 = onward();
  JSR ONWARD
  STA VAL1
;202: val2 = flags & #FTOP - 1;
  LDA FLAGS
  AND #$03
  SEC
  SBC #$01
  STA VAL2
;203: }
  RTS
;206: void store() {
STORE
;207: flags = flags | #FTOP ^ #FTOP;
  LDA FLAGS
  ORA #$03
  EOR #$03
  STA FLAGS
;208: flags = val2 + 1 | flags;
  LDA VAL2
  CLC
  ADC #$01
  ORA FLAGS
  STA FLAGS
;209: keep();
  JSR KEEP
;210: ptrhi = entry + #EVALUE;
  LDA ENTRY
  CLC
  ADC #$05
  STA PTRHI
;211: poke(val0, 0);
  LDA VAL0
  LDY #$00
  JSR POKE
;212: append(val1);
  LDA VAL1
  JSR APPEND
;213: }
  RTS
;#end
;18: #include "listing.c02"
;#begin "listing.c02"
;12: zeropage char lists;        // whether this pass writes the rows
LISTS  EQU $AB
;13: zeropage char names;        // whether it writes the names
NAMES  EQU $AC
;14: zeropage char pclo, pchi;   // the address of the next byte
PCLO  EQU $AD
PCHI  EQU $AE
;15: zeropage char dasm;         // whether the source is in the DASM dialect
DASM  EQU $AF
;16: char shown;                 // how many bytes the row has
;17: char told;                  // whether the line's text has been written
;20: void rowtop() {
ROWTOP
;21: if (!lists) return;
  LDA LISTS
  BNE F_00DB
  RTS
F_00DB
;22: outs("-- begin ");
  LDY #>S_00DC
  LDX #<S_00DC
  JSR OUTS
;23: outln(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTLN
;24: }
  RTS
;27: void row() {
ROW
;28: outhex(pchi);
  LDA PCHI
  JSR OUTHEX
;29: outhex(pclo);
  LDA PCLO
  JSR OUTHEX
;30: out(' ');
  LDA #$20
  JSR OUT
;31: shown = 0;
  LDA #$00
  STA SHOWN
;32: }
  RTS
;35: void rowbeg() {
ROWBEG
;36: told = 0;
  LDA #$00
  STA TOLD
;37: row();
  JSR ROW
;38: }
  RTS
;41: void rowend() {
ROWEND
;42: if (!told and text[0] <> #EOL) {
  LDA TOLD
  BNE F_00DD
  LDA TEXT
  CMP #$0A
  BEQ F_00DD
;43: for (X = shown + shown + shown; X < 14; X++) out(' ');
  LDA SHOWN
  CLC
  ADC SHOWN
  CLC
  ADC SHOWN
  TAX
L_00DE
  TXA
  CMP #$0E
  BCC T_00DE
  JMP X_00DE
C_00DE
  INX
  JMP L_00DE
T_00DE
  LDA #$20
  JSR OUT
  JMP C_00DE
X_00DE
;44: for (X = 0; text[X] and A <> #EOL; X++) out(A);
  LDA #$00
  TAX
L_00DF
  LDA TEXT,X
  BEQ F_00DF
  CMP #$0A
  BNE T_00DF
F_00DF
  JMP X_00DF
C_00DF
  INX
  JMP L_00DF
T_00DF
  JSR OUT
  JMP C_00DF
X_00DF
;45: }
F_00DD
;46: told = 1;
  LDA #$01
  STA TOLD
;47: outeol();
  JSR OUTEOL
;48: }
  RTS
;51: void rowbyt(swaps) {
ROWBYT
  STA SWAPS
;52: if (shown = 4) {
  LDA SHOWN
  CMP #$04
  BNE F_00E0
;53: rowend();
  JSR ROWEND
;54: row();
  JSR ROW
;55: }
F_00E0
;56: shown++;
  INC SHOWN
;57: out(' ');
  LDA #$20
  JSR OUT
;58: outhex(swaps);
  LDA SWAPS
  JSR OUTHEX
;59: }
  RTS
;62: void outnam() {
OUTNAM
;63: for (X = from; X <> upto; X++) {
  LDA FROM
  TAX
L_00E1
  TXA
  CMP UPTO
  BNE T_00E1
  JMP X_00E1
C_00E1
  INX
  JMP L_00E1
T_00E1
;64: if (dasm) out(text[X]); else outcap();
  LDA DASM
  BEQ F_00E2
  LDA TEXT,X
  JSR OUT
  JMP X_00E2
F_00E2
  JSR OUTCAP
X_00E2
;65: }
  JMP C_00E1
X_00E1
;66: }
  RTS
;69: void outcap() {
OUTCAP
;70: if (text[X] >= 'a') A = A & #UPPER;
  LDA TEXT,X
  CMP #$61
  BCC F_00E3
  AND #$DF
F_00E3
;71: out(A);
  JSR OUT
;72: }
  RTS
;75: void rownam() {
ROWNAM
;76: if (text[from] = '.') return;
  LDX FROM
  LDA TEXT,X
  CMP #$2E
  BNE F_00E4
  RTS
F_00E4
;77: outhex(val1);
  LDA VAL1
  JSR OUTHEX
;78: outhex(val0);
  LDA VAL0
  JSR OUTHEX
;79: outs("  ");
  LDY #>S_00E5
  LDX #<S_00E5
  JSR OUTS
;80: outnam();
  JSR OUTNAM
;81: outeol();
  JSR OUTEOL
;82: }
  RTS
;#end
;19: #include "layout.c02"
;#begin "layout.c02"
;9: #define MOSTP 100   // passes
MOSTP  EQU $64
;12: #define UNKNWN 1    // a name in the expression has no value yet
UNKNWN  EQU $01
;13: #define FORWRD 2    // a name in it is defined further down, and has last pass's value
FORWRD  EQU $02
;15: zeropage char doubts;           // what is doubtful about the value
DOUBTS  EQU $B0
;16: zeropage char stamp;            // #FSTAMP's bits for a symbol that this pass has defined
STAMP  EQU $B1
;17: zeropage char defcol;           // the column of a name or an operand
DEFCOL  EQU $B2
;18: zeropage char driftl, drifth;   // how far the code here has moved since the last pass
DRIFTL  EQU $B3
DRIFTH  EQU $B4
;19: zeropage char farbit;           // the latest branch's bit in the byte at the second pointer
FARBIT  EQU $B5
;20: zeropage char distlo, disthi;   // the distance that it must go
DISTLO  EQU $B6
DISTHI  EQU $B7
;21: char pass;                      // the number of this pass, from 1
;22: char strict;                    // whether a branch out of range is an error
;23: char again;                     // whether this pass has met a reason for another
;24: char shrink, willsh;            // whether this pass's distances may be too long; the next's
;25: char seen;                      // #FSTAMP's bits in the name being defined, until now
;26: char moves;                     // whether it moves with the code, as a label does
;29: void newlay() {
NEWLAY
;30: shrink = (pass) ? willsh : 1;
  LDA PASS
  BEQ F_00E6
  LDA WILLSH
  JMP X_00E6
F_00E6
  LDA #$01
X_00E6
  STA SHRINK
;31: pass++;
  INC PASS
;32: stamp = (pass & 1) ? #FODD : #FEVEN;
  LDA PASS
  AND #$01
  BEQ F_00E7
  LDA #$0C
  JMP X_00E7
F_00E7
  LDA #$08
X_00E7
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
  BEQ F_00E8
  LDA #$00
  JMP X_00E8
F_00E8
  LDA HELD
X_00E8
  STA REPORT
;41: if (again | held) return 0;
  LDA AGAIN
  ORA HELD
  BEQ F_00E9
  LDA #$00
  RTS
F_00E9
;42: return 1;
  LDA #$01
  RTS
;43: }
;46: void unsetl() {
UNSETL
;47: if (pass >= #MOSTP) fail(defcol, "this line's value still changes after 100 passes");
  LDA PASS
  CMP #$64
  BCC F_00EA
  LDA DEFCOL
  LDY #>S_00EB
  LDX #<S_00EB
  JSR FAIL
F_00EA
;48: again = 1;
  LDA #$01
  STA AGAIN
;49: writes = 0;
  LDA #$00
  STA WRITES
;50: }
  RTS
;53: void lookup() {
LOOKUP
;54: find();
  JSR FIND
;55: if (flags & #FTOP <> #FNONE) {
  LDA FLAGS
  AND #$03
  CMP #$03
  BEQ F_00EC
;56: doubts = (flags & #FSTAMP = stamp) ? 0 : #FORWRD;
  LDA FLAGS
  AND #$0C
  CMP STAMP
  BNE F_00ED
  LDA #$00
  JMP X_00ED
F_00ED
  LDA #$02
X_00ED
  STA DOUBTS
;57: goto fetch;
  JMP FETCH
;58: }
F_00EC
;59: if (!flags & #FSTAMP) {
  LDA FLAGS
  AND #$0C
  BNE F_00EE
;60: flags = flags | #FUSED;
  LDA FLAGS
  ORA #$04
  STA FLAGS
;61: keep();
  JSR KEEP
;62: }
F_00EE
;63: small(0);
  LDA #$00
  JSR SMALL
;64: doubts = #UNKNWN | #FORWRD;
  LDA #$01
  ORA #$02
  STA DOUBTS
;65: if (!counts()) return;
  JSR COUNTS
  ORA #$00
  BNE F_00EF
  RTS
F_00EF
;66: accuse();
  JSR ACCUSE
;67: outs("undefined");
  LDY #>S_00F0
  LDX #<S_00F0
  JSR OUTS
;68: if (flags & #FSTAMP <> #FUSED) outs(": it rests on itself or on an undefined name");
  LDA FLAGS
  AND #$0C
  CMP #$04
  BEQ F_00F1
  LDY #>S_00F2
  LDX #<S_00F2
  JSR OUTS
F_00F1
;69: stop("");
  LDY #>S_00F3
  LDX #<S_00F3
  JSR STOP
;70: }
  RTS
;73: void accuse() {
ACCUSE
;74: error(from);
  LDA FROM
  JSR ERROR
;75: out('\'');
  LDA #$27
  JSR OUT
;76: outnam();
  JSR OUTNAM
;77: outs("' is ");
  LDY #>S_00F4
  LDX #<S_00F4
  JSR OUTS
;78: }
  RTS
;81: void define(moves) {
DEFINE
  STA MOVES
;82: defcol = from;
  LDA FROM
  STA DEFCOL
;83: find();
  JSR FIND
;84: seen = flags & #FSTAMP;
  LDA FLAGS
  AND #$0C
  STA SEEN
;85: if (A = stamp) {
  CMP STAMP
  BNE F_00F5
;86: accuse();
  JSR ACCUSE
;87: stop("already defined");
  LDY #>S_00F6
  LDX #<S_00F6
  JSR STOP
;88: }
F_00F5
;89: if (A = #FUSED) unsetl();
  CMP #$04
  BNE F_00F7
  JSR UNSETL
F_00F7
;90: flags = flags ^ seen | stamp;
  LDA FLAGS
  EOR SEEN
  ORA STAMP
  STA FLAGS
;91: if (doubts & #UNKNWN) goto keep;
  LDA DOUBTS
  AND #$01
  BEQ F_00F8
  JMP KEEP
F_00F8
;92: if (flags & #FTOP <> #FNONE) {
  LDA FLAGS
  AND #$03
  CMP #$03
  BEQ F_00F9
;93: copy();
  JSR COPY
;94: fetch();
  JSR FETCH
;95: swap();
  JSR SWAP
;96: if (val0 <> lft0 or val1 <> lft1 or val2 <> lft2) unsetl();
  LDA VAL0
  CMP LFT0
  BNE T_00FA
  LDA VAL1
  CMP LFT1
  BNE T_00FA
  LDA VAL2
  CMP LFT2
  BEQ F_00FA
T_00FA
  JSR UNSETL
F_00FA
;97: if (moves) {
  LDA MOVES
  BEQ F_00FB
;98: driftl = val0 - lft0;
  LDA VAL0
  SEC
  SBC LFT0
  STA DRIFTL
;99: drifth = val1 - lft1;
  LDA VAL1
  SEC
  SBC LFT1
  STA DRIFTH
;100: if (val0 < lft0) drifth--;
  LDA VAL0
  CMP LFT0
  BCS F_00FC
  DEC DRIFTH
F_00FC
;101: }
F_00FB
;102: } else if (seen) {
  JMP X_00F9
F_00F9
  LDA SEEN
  BEQ F_00FD
;103: unsetl();
  JSR UNSETL
;104: if (!val1) willsh = 1;
  LDA VAL1
  BNE F_00FE
  LDA #$01
  STA WILLSH
F_00FE
;105: }
F_00FD
X_00F9
;106: store();
  JSR STORE
;107: if (names) rownam();
  LDA NAMES
  BEQ F_00FF
  JSR ROWNAM
F_00FF
;108: }
  RTS
;111: char nxtbit() {
NXTBIT
;112: farbit<<;
  ASL FARBIT
;113: if (!farbit) {
  LDA FARBIT
  BNE F_0100
;114: farbit++;
  INC FARBIT
;115: altlo++;
  INC ALTLO
;116: if (!altlo) {
  LDA ALTLO
  BNE F_0101
;117: althi++;
  INC ALTHI
;118: if (althi - memlo = #MEMORY) fail(defcol, "there are more than 4096 branches");
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$48
  BNE F_0102
  LDA DEFCOL
  LDY #>S_0103
  LDX #<S_0103
  JSR FAIL
F_0102
;119: }
F_0101
;120: if (pass = 1) poke2(0, 0);
  LDA PASS
  CMP #$01
  BNE F_0104
  LDA #$00
  LDY #$00
  JSR POKE2
F_0104
;121: }
F_0100
;122: return peek2(0) & farbit;
  LDA #$00
  JSR PEEK2
  AND FARBIT
  RTS
;123: }
;126: char beyond(swaps, lft0) {
BEYOND
  STA SWAPS
  STY LFT0
;127: lft0 = lft0 + distlo;
  LDA LFT0
  CLC
  ADC DISTLO
  STA LFT0
;128: if (A < distlo) swaps++;
  CMP DISTLO
  BCS F_0105
  INC SWAPS
F_0105
;129: if (lft0:-) swaps++;
  LDA LFT0
  BPL F_0106
  INC SWAPS
F_0106
;130: return swaps + disthi;
  LDA SWAPS
  CLC
  ADC DISTHI
  RTS
;131: }
;135: char isfar(defcol) {
ISFAR
  STA DEFCOL
;136: if (nxtbit()) return 1;
  JSR NXTBIT
  ORA #$00
  BEQ F_0107
  LDA #$01
  RTS
F_0107
;137: if (doubts & #UNKNWN) return 0;
  LDA DOUBTS
  AND #$01
  BEQ F_0108
  LDA #$00
  RTS
F_0108
;138: if (!strict | shrink) {
  LDA STRICT
  ORA SHRINK
  BNE F_0109
;139: if (doubts) beyond(drifth, driftl); else beyond(0, 0);
  LDA DOUBTS
  BEQ F_010A
  LDA DRIFTH
  LDY DRIFTL
  JSR BEYOND
  JMP X_010A
F_010A
  LDA #$00
  LDY #$00
  JSR BEYOND
X_010A
;140: if (A <> 0) {
  CMP #$00
  BEQ F_010B
;141: poke2(peek2(0) | farbit, 0);
  LDA #$00
  JSR PEEK2
  ORA FARBIT
  LDY #$00
  JSR POKE2
;142: driftl = driftl + 3;
  LDA DRIFTL
  CLC
  ADC #$03
  STA DRIFTL
;143: if (A < 3) drifth++;
  CMP #$03
  BCS F_010C
  INC DRIFTH
F_010C
;144: return 1;
  LDA #$01
  RTS
;145: }
F_010B
;146: }
F_0109
;147: if (beyond(0, 0)) {
  LDA #$00
  LDY #$00
  JSR BEYOND
  ORA #$00
  BEQ F_010D
;148: hold(defcol, "the branch is out of range: it reaches 128 bytes back and 127 ahead");
  LDA DEFCOL
  LDY #>S_010E
  LDX #<S_010E
  JSR HOLD
;149: if (!strict) unsetl();
  LDA STRICT
  BNE F_010F
  JSR UNSETL
F_010F
;150: }
F_010D
;151: return 0;
  LDA #$00
  RTS
;152: }
;#end
;20: #include "output.c02"
;#begin "output.c02"
;10: #define NOORG $FF   // in pctop: there is no origin yet
NOORG  EQU $FF
;11: #define MOSTR 255   // runs
MOSTR  EQU $FF
;13: alias char firstl = page3;   // for each run, its first address
FIRSTL  EQU PAGE3
;14: alias char firsth = page4;
FIRSTH  EQU PAGE4
;15: alias char finall = page5;   // and its last
FINALL  EQU PAGE5
;16: alias char finalh = page6;
FINALH  EQU PAGE6
;18: zeropage char pctop;                    // above pchi: 0, or 1 at $10000, or #NOORG
PCTOP  EQU $B8
;19: zeropage char herelo, herehi, heretp;   // the address at which the line began
HERELO  EQU $B9
HEREHI  EQU $BA
HERETP  EQU $BB
;20: zeropage char outcol;                   // the column of what is being emitted
OUTCOL  EQU $BC
;21: zeropage char byte;                     // the byte being emitted
BYTE  EQU $BD
;22: zeropage char inrun;                    // whether the next byte goes on with a run
INRUN  EQU $BE
;23: zeropage char spaces;                   // whether this segment only reserves space
SPACES  EQU $BF
;24: zeropage char fenced;                   // whether this run has a fence
FENCED  EQU $C0
;25: char fencel, fenceh;                    // its address
;26: char runs;                              // how many runs have ended
;27: char seglo, seghi;                      // this segment's entry; the first has none
;30: void needpc(errcol) {
NEEDPC
  STA ERRCOL
;31: if (pctop:-) fail(errcol, "there is no origin yet: put *= or ORG first");
  LDA PCTOP
  BPL F_0110
  LDA ERRCOL
  LDY #>S_0111
  LDX #<S_0111
  JSR FAIL
F_0110
;32: }
  RTS
;35: void getpc() {
GETPC
;36: val0 = pclo; val1 = pchi; val2 = pctop;
  LDA PCLO
  STA VAL0
  LDA PCHI
  STA VAL1
  LDA PCTOP
  STA VAL2
;37: doubts = 0;
  LDA #$00
  STA DOUBTS
;38: }
  RTS
;41: void setpc() {
SETPC
;42: if (inrun) {
  LDA INRUN
  BEQ F_0112
;43: inrun--;
  DEC INRUN
;44: finall[runs] = pclo - 1;
  LDA PCLO
  SEC
  SBC #$01
  LDX RUNS
  STA FINALL,X
;45: finalh[X] = (pclo) ? pchi : pchi - 1;
  STX R_0113
  LDA PCLO
  BEQ F_0114
  LDA PCHI
  JMP X_0114
F_0114
  LDA PCHI
  SEC
  SBC #$01
X_0114
  LDX R_0113
  STA FINALH,X
;46: runs++;
  INC RUNS
;47: }
F_0112
;48: pclo = val0; pchi = val1; pctop = val2;
  LDA VAL0
  STA PCLO
  LDA VAL1
  STA PCHI
  LDA VAL2
  STA PCTOP
;49: }
  RTS
;52: char ahead() {
AHEAD
;53: if (A = pchi) {
  CMP PCHI
  BNE F_0115
;54: if (Y > pclo) return 1;
  TYA
  CMP PCLO
  BCC F_0116
  BEQ F_0116
  LDA #$01
  RTS
F_0116
;55: } else if (A >= pchi) return 1;
  JMP X_0115
F_0115
  CMP PCHI
  BCC F_0117
  LDA #$01
  RTS
F_0117
X_0115
;56: return 0;
  LDA #$00
  RTS
;57: }
;60: void fence() {
FENCE
;61: if (finalh[X] < pchi) return;
  LDA FINALH,X
  CMP PCHI
  BCS F_0118
  RTS
F_0118
;62: if (A = pchi and finall[X] < pclo) return;
  CMP PCHI
  BNE F_0119
  LDA FINALL,X
  CMP PCLO
  BCS F_0119
  RTS
F_0119
;63: if (fenced and firsth[X] >= fenceh) {
  LDA FENCED
  BEQ F_011A
  LDA FIRSTH,X
  CMP FENCEH
  BCC F_011A
;64: if (A <> fenceh or firstl[X] >= fencel) return;
  CMP FENCEH
  BNE T_011B
  LDA FIRSTL,X
  CMP FENCEL
  BCC F_011B
T_011B
  RTS
F_011B
;65: }
F_011A
;66: fencel = firstl[X];
  LDA FIRSTL,X
  STA FENCEL
;67: fenceh = firsth[X];
  LDA FIRSTH,X
  STA FENCEH
;68: fenced = 1;
  LDA #$01
  STA FENCED
;69: }
  RTS
;72: void begrun() {
BEGRUN
;73: if (runs = #MOSTR) fail(outcol, "more than 255 origins have code");
  LDA RUNS
  CMP #$FF
  BNE F_011C
  LDA OUTCOL
  LDY #>S_011D
  LDX #<S_011D
  JSR FAIL
F_011C
;74: inrun++;
  INC INRUN
;75: fenced = 0;
  LDA #$00
  STA FENCED
;76: for (X = A; X <> runs; X++) fence();
  TAX
L_011E
  TXA
  CMP RUNS
  BNE T_011E
  JMP X_011E
C_011E
  INX
  JMP L_011E
T_011E
  JSR FENCE
  JMP C_011E
X_011E
;77: firstl[X] = pclo;
  LDA PCLO
  STA FIRSTL,X
;78: firsth[X] = pchi;
  LDA PCHI
  STA FIRSTH,X
;79: if (writes) binorg(0, pchi, pclo);
  LDA WRITES
  BEQ F_011F
  LDA #$00
  LDY PCHI
  LDX PCLO
  JSR BINORG
F_011F
;80: }
  RTS
;83: void clash() {
CLASH
;84: if (!counts()) return;
  JSR COUNTS
  ORA #$00
  BNE F_0120
  RTS
F_0120
;85: error(outcol);
  LDA OUTCOL
  JSR ERROR
;86: outs("origins overlap: $");
  LDY #>S_0121
  LDX #<S_0121
  JSR OUTS
;87: outhex(pchi);
  LDA PCHI
  JSR OUTHEX
;88: outhex(pclo);
  LDA PCLO
  JSR OUTHEX
;89: stop(" already holds code");
  LDY #>S_0122
  LDX #<S_0122
  JSR STOP
;90: }
  RTS
;93: void emit(byte) {
EMIT
  STA BYTE
;94: if (pctop) {
  LDA PCTOP
  BEQ F_0123
;95: needpc(outcol);
  LDA OUTCOL
  JSR NEEDPC
;96: hold(outcol, "the code runs past $FFFF");
  LDA OUTCOL
  LDY #>S_0124
  LDX #<S_0124
  JSR HOLD
;97: return;
  RTS
;98: }
F_0123
;99: if (!spaces) {
  LDA SPACES
  BNE F_0125
;100: if (!inrun) begrun();
  LDA INRUN
  BNE F_0126
  JSR BEGRUN
F_0126
;101: if (fenced and !ahead(fenceh, fencel)) clash();
  LDA FENCED
  BEQ F_0127
  LDA FENCEH
  LDY FENCEL
  JSR AHEAD
  ORA #$00
  BNE F_0127
  JSR CLASH
F_0127
;102: if (writes) binput(byte);
  LDA WRITES
  BEQ F_0128
  LDA BYTE
  JSR BINPUT
F_0128
;103: if (lists) rowbyt(byte);
  LDA LISTS
  BEQ F_0129
  LDA BYTE
  JSR ROWBYT
F_0129
;104: }
F_0125
;105: pclo++;
  INC PCLO
;106: if (pclo) return;
  LDA PCLO
  BEQ F_012A
  RTS
F_012A
;107: pchi++;
  INC PCHI
;108: if (!pchi) pctop++;
  LDA PCHI
  BNE F_012B
  INC PCTOP
F_012B
;109: }
  RTS
;112: void emit2() {
EMIT2
;113: emit(val0);
  LDA VAL0
  JSR EMIT
;114: emit(val1);
  LDA VAL1
  JSR EMIT
;115: }
  RTS
;118: void nopc() {
NOPC
;119: small(0);
  LDA #$00
  JSR SMALL
;120: val2 = #NOORG;
  LDA #$FF
  STA VAL2
;121: }
  RTS
;124: void depart() {
DEPART
;125: if (!seghi) return;
  LDA SEGHI
  BNE F_012C
  RTS
F_012C
;126: entry = A;
  STA ENTRY
;127: ptrhi = A;
  STA PTRHI
;128: ptrlo = seglo;
  LDA SEGLO
  STA PTRLO
;129: flags = peek(0) & #FKEY | stamp;
  LDA #$00
  JSR PEEK
  AND #$F0
  ORA STAMP
  STA FLAGS
;130: getpc();
  JSR GETPC
;131: store();
  JSR STORE
;132: }
  RTS
;136: void resume(spaces) {
RESUME
  STA SPACES
;137: depart();
  JSR DEPART
;138: taken = from;
  LDA FROM
  STA TAKEN
;139: marked(#MSEG, 0, 0);
  LDA #$03
  LDY #$00
  LDX #$00
  JSR MARKED
;140: rest();
  JSR REST
;141: seglo = ptrlo;
  LDA PTRLO
  STA SEGLO
;142: seghi = entry;
  LDA ENTRY
  STA SEGHI
;143: if (flags & #FSTAMP = stamp) fetch(); else nopc();
  LDA FLAGS
  AND #$0C
  CMP STAMP
  BNE F_012D
  JSR FETCH
  JMP X_012D
F_012D
  JSR NOPC
X_012D
;144: setpc();
  JSR SETPC
;145: extend();
  JSR EXTEND
;146: if (flags & #FTOP = #FNONE) {
  LDA FLAGS
  AND #$03
  CMP #$03
  BNE F_012E
;147: small(spaces);
  LDA SPACES
  JSR SMALL
;148: store();
  JSR STORE
;149: }
F_012E
;150: fetch();
  JSR FETCH
;151: spaces = val0;
  LDA VAL0
  STA SPACES
;152: }
  RTS
;155: void newout() {
NEWOUT
;156: inrun = 0; runs = A; spaces = A; seghi = A;
  LDA #$00
  STA INRUN
  STA RUNS
  STA SPACES
  STA SEGHI
;157: nopc();
  JSR NOPC
;158: setpc();
  JSR SETPC
;159: }
  RTS
;#end
;21: #include "opcodes.c02"
;#begin "opcodes.c02"
;6: enum {BARE, IMMED, ZP, ZPX, ZPY, ABS, ABSX, ABSY, INDIR, INDX, INDY, RELAT};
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
RELAT  EQU $0B
;7: #define WIDEN 3
WIDEN  EQU $03
;9: const char widths = {0, 1, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1};   // the bytes after the opcode
;12: #define IMPLY  0
IMPLY  EQU $00
;13: #define BRANCH 12
BRANCH  EQU $0C
;14: #define ALU    24
ALU  EQU $18
;15: #define STORA  36
STORA  EQU $24
;16: #define SHIFT  48
SHIFT  EQU $30
;17: #define COUNT  60
COUNT  EQU $3C
;18: #define LOADX  72
LOADX  EQU $48
;19: #define LOADY  84
LOADY  EQU $54
;20: #define STORX  96
STORX  EQU $60
;21: #define STORY  108
STORY  EQU $6C
;22: #define COMPAR 120
COMPAR  EQU $78
;23: #define TESTS  132
TESTS  EQU $84
;24: #define JUMP   144
JUMP  EQU $90
;25: #define CALL   156
CALL  EQU $9C
;27: #define NO $FF
NO  EQU $FF
;29: const char grid = {
;31: $00, #NO, #NO, #NO, #NO, #NO, #NO,  #NO,  #NO,  #NO, #NO, #NO,    // #IMPLY
;32: #NO, #NO, #NO, #NO, #NO, #NO, #NO,  #NO,  #NO,  #NO, #NO, $00,    // #BRANCH
;33: #NO, $09, $05, $15, #NO, $0D, $1D,  $19,  #NO,  $01, $11, #NO,    // #ALU
;34: #NO, #NO, $05, $15, #NO, $0D, $1D,  $19,  #NO,  $01, $11, #NO,    // #STORA
;35: $0A, #NO, $06, $16, #NO, $0E, $1E,  #NO,  #NO,  #NO, #NO, #NO,    // #SHIFT
;36: #NO, #NO, $06, $16, #NO, $0E, $1E,  #NO,  #NO,  #NO, #NO, #NO,    // #COUNT
;37: #NO, $02, $06, #NO, $16, $0E, #NO,  $1E,  #NO,  #NO, #NO, #NO,    // #LOADX
;38: #NO, $00, $04, $14, #NO, $0C, $1C,  #NO,  #NO,  #NO, #NO, #NO,    // #LOADY
;39: #NO, #NO, $06, #NO, $16, $0E, #NO,  #NO,  #NO,  #NO, #NO, #NO,    // #STORX
;40: #NO, #NO, $04, $14, #NO, $0C, #NO,  #NO,  #NO,  #NO, #NO, #NO,    // #STORY
;41: #NO, $00, $04, #NO, #NO, $0C, #NO,  #NO,  #NO,  #NO, #NO, #NO,    // #COMPAR
;42: #NO, #NO, $04, #NO, #NO, $0C, #NO,  #NO,  #NO,  #NO, #NO, #NO,    // #TESTS
;43: #NO, #NO, #NO, #NO, #NO, $0C, #NO,  #NO,  $2C,  #NO, #NO, #NO,    // #JUMP
;44: #NO, #NO, #NO, #NO, #NO, $00, #NO,  #NO,  #NO,  #NO, #NO, #NO};   // #CALL
;46: #define MNSIZE 224   // the bytes of the next table
MNSIZE  EQU $E0
;49: const char mnems = {
;50: 'L','D','A',$A0,  'S','T','A',$80,  'J','S','R',$20,  'J','M','P',$40,
;51: 'B','N','E',$D0,  'B','E','Q',$F0,  'C','M','P',$C0,  'L','D','X',$A0,
;52: 'L','D','Y',$A0,  'R','T','S',$60,  'B','C','C',$90,  'B','C','S',$B0,
;53: 'I','N','C',$E0,  'C','L','C',$18,  'A','D','C',$60,  'A','N','D',$20,
;54: 'S','E','C',$38,  'S','B','C',$E0,  'O','R','A',$00,  'E','O','R',$40,
;55: 'B','P','L',$10,  'B','M','I',$30,  'S','T','X',$80,  'S','T','Y',$80,
;56: 'D','E','C',$C0,  'T','A','X',$AA,  'T','X','A',$8A,  'T','A','Y',$A8,
;57: 'T','Y','A',$98,  'I','N','X',$E8,  'D','E','X',$CA,  'I','N','Y',$C8,
;58: 'D','E','Y',$88,  'P','H','A',$48,  'P','L','A',$68,  'A','S','L',$00,
;59: 'L','S','R',$40,  'R','O','L',$20,  'R','O','R',$60,  'C','P','X',$E0,
;60: 'C','P','Y',$C0,  'B','I','T',$20,  'B','V','C',$50,  'B','V','S',$70,
;61: 'N','O','P',$EA,  'B','R','K',$00,  'R','T','I',$40,  'P','H','P',$08,
;62: 'P','L','P',$28,  'T','S','X',$BA,  'T','X','S',$9A,  'C','L','V',$B8,
;63: 'C','L','D',$D8,  'S','E','D',$F8,  'C','L','I',$58,  'S','E','I',$78};
;66: const char kinds = {
;67: #ALU,    #STORA,  #CALL,   #JUMP,
;68: #BRANCH, #BRANCH, #ALU,    #LOADX,
;69: #LOADY,  #IMPLY,  #BRANCH, #BRANCH,
;70: #COUNT,  #IMPLY,  #ALU,    #ALU,
;71: #IMPLY,  #ALU,    #ALU,    #ALU,
;72: #BRANCH, #BRANCH, #STORX,  #STORY,
;73: #COUNT,  #IMPLY,  #IMPLY,  #IMPLY,
;74: #IMPLY,  #IMPLY,  #IMPLY,  #IMPLY,
;75: #IMPLY,  #IMPLY,  #IMPLY,  #SHIFT,
;76: #SHIFT,  #SHIFT,  #SHIFT,  #COMPAR,
;77: #COMPAR, #TESTS,  #BRANCH, #BRANCH,
;78: #IMPLY,  #IMPLY,  #IMPLY,  #IMPLY,
;79: #IMPLY,  #IMPLY,  #IMPLY,  #IMPLY,
;80: #IMPLY,  #IMPLY,  #IMPLY,  #IMPLY};
;82: zeropage char mnem;     // the place in mnems of the mnemonic found
MNEM  EQU $C1
;83: zeropage char base;     // its base
BASE  EQU $C2
;84: zeropage char family;   // its family
FAMILY  EQU $C3
;87: void recall(mnem) {
RECALL
  STA MNEM
;88: X = A + 3;
  CLC
  ADC #$03
  TAX
;89: base = mnems[X];
  LDA MNEMS,X
  STA BASE
;90: A = X;
  TXA
;91: A>>; A>>;
  LSR
  LSR
;92: family = kinds[A];
  TAX
  LDA KINDS,X
  STA FAMILY
;93: }
  RTS
;96: char ismnem() {
ISMNEM
;97: if (upto - from <> 3) return 0;
  LDA UPTO
  SEC
  SBC FROM
  CMP #$03
  BEQ F_012F
  LDA #$00
  RTS
F_012F
;98: key0 = text[from] & #UPPER;
  LDX FROM
  LDA TEXT,X
  AND #$DF
  STA KEY0
;99: X++;
  INX
;100: key1 = text[X] & #UPPER;
  LDA TEXT,X
  AND #$DF
  STA KEY1
;101: X++;
  INX
;102: key2 = text[X] & #UPPER;
  LDA TEXT,X
  AND #$DF
  STA KEY2
;103: X = 0;
  LDA #$00
  TAX
;104: do {
T_0130
;105: if (mnems[X] = key0) {
  LDA MNEMS,X
  CMP KEY0
  BNE F_0131
;106: Y = X;
  TXA
  TAY
;107: Y++;
  INY
;108: if (mnems[Y] = key1) {
  LDA MNEMS,Y
  CMP KEY1
  BNE F_0132
;109: Y++;
  INY
;110: if (mnems[Y] = key2) {
  LDA MNEMS,Y
  CMP KEY2
  BNE F_0133
;111: recall(X);
  TXA
  JSR RECALL
;112: return 1;
  LDA #$01
  RTS
;113: }
F_0133
;114: }
F_0132
;115: }
F_0131
;116: X = X + 4;
  TXA
  CLC
  ADC #$04
  TAX
;117: } while (A < #MNSIZE);
C_0130
  CMP #$E0
  BCC T_0130
X_0130
;118: return 0;
  LDA #$00
  RTS
;119: }
;122: void outmne() {
OUTMNE
;123: for (X = mnem; X - mnem < 3; X++) out(mnems[X]);
  LDA MNEM
  TAX
L_0134
  TXA
  SEC
  SBC MNEM
  CMP #$03
  BCC T_0134
  JMP X_0134
C_0134
  INX
  JMP L_0134
T_0134
  LDA MNEMS,X
  JSR OUT
  JMP C_0134
X_0134
;124: }
  RTS
;127: char has() {
HAS
;128: X = A + family;
  CLC
  ADC FAMILY
  TAX
;129: return grid[X] + 1;
  LDA GRID,X
  CLC
  ADC #$01
  RTS
;130: }
;#end
;22: #include "terms.c02"
;#begin "terms.c02"
;4: #define OSILEN 6    // the characters of a name that count in the OSI dialect
OSILEN  EQU $06
;5: #define LONGST 32   // the most that one may have in the DASM dialect
LONGST  EQU $20
;7: zeropage char termat;   // the column of the term
TERMAT  EQU $C4
;8: zeropage char radix;    // the base of its digits
RADIX  EQU $C5
;11: void oname() {
ONAME
;12: if (upto - from > #OSILEN) upto = from + #OSILEN;
  LDA UPTO
  SEC
  SBC FROM
  CMP #$06
  BCC F_0135
  BEQ F_0135
  LDA FROM
  CLC
  ADC #$06
  STA UPTO
F_0135
;13: }
  RTS
;16: void dname() {
DNAME
;17: termat = column();
  JSR COLUMN
  STA TERMAT
;18: if (ch = '.') {
  LDA CH
  CMP #$2E
  BNE F_0136
;19: next();
  JSR NEXT
;20: A = #CDIGIT;
  LDA #$01
;21: } else A = #CUPPER;
  JMP X_0136
F_0136
  LDA #$0B
X_0136
;22: if (A > codes[ch]) fail(termat, "expected a name");
  LDX CH
  CMP CODES,X
  BCC F_0137
  BEQ F_0137
  LDA TERMAT
  LDY #>S_0138
  LDX #<S_0138
  JSR FAIL
F_0137
;23: span();
  JSR SPAN
;24: from = termat;
  LDA TERMAT
  STA FROM
;25: if (upto - from > #LONGST) fail(termat, "the name is too long");
  LDA UPTO
  SEC
  SBC FROM
  CMP #$20
  BCC F_0139
  BEQ F_0139
  LDA TERMAT
  LDY #>S_013A
  LDX #<S_013A
  JSR FAIL
F_0139
;26: }
  RTS
;29: char digit() {
DIGIT
;30: wanted = codes[ch] - #CDIGIT;
  LDX CH
  LDA CODES,X
  SEC
  SBC #$01
  STA WANTED
;31: if (A >= radix) {
  CMP RADIX
  BCC F_013B
;32: error(termat);
  LDA TERMAT
  JSR ERROR
;33: outs("expected a number in base ");
  LDY #>S_013C
  LDX #<S_013C
  JSR OUTS
;34: outdec(0, 0, radix);
  LDA #$00
  LDY #$00
  LDX RADIX
  JSR OUTDEC
;35: stop("");
  LDY #>S_013D
  LDX #<S_013D
  JSR STOP
;36: }
F_013B
;37: next();
  JSR NEXT
;38: return wanted;
  LDA WANTED
  RTS
;39: }
;42: void accrue() {
ACCRUE
;43: if (radix = 16 and !val2 | val1 and val0 < 16) {
  LDA RADIX
  CMP #$10
  BNE F_013E
  LDA VAL2
  ORA VAL1
  BNE F_013E
  LDA VAL0
  CMP #$10
  BCS F_013E
;44: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;45: val0 = A;
  STA VAL0
;46: val0 = digit() | val0;
  JSR DIGIT
  ORA VAL0
  STA VAL0
;47: return;
  RTS
;48: }
F_013E
;49: big = 0;
  LDA #$00
  STA BIG
;50: copy();
  JSR COPY
;51: double();
  JSR DOUBLE
;52: if (radix > 2) {
  LDA RADIX
  CMP #$02
  BCC F_013F
  BEQ F_013F
;53: double();
  JSR DOUBLE
;54: if (radix = 10) add();
  LDA RADIX
  CMP #$0A
  BNE F_0140
  JSR ADD
F_0140
;55: double();
  JSR DOUBLE
;56: if (radix = 16) double();
  LDA RADIX
  CMP #$10
  BNE F_0141
  JSR DOUBLE
F_0141
;57: }
F_013F
;58: lft0 = digit();
  JSR DIGIT
  STA LFT0
;59: lft1 = 0; lft2 = A;
  LDA #$00
  STA LFT1
  STA LFT2
;60: add();
  JSR ADD
;61: if (!dasm) big = val2;
  LDA DASM
  BNE F_0142
  LDA VAL2
  STA BIG
F_0142
;62: if (big) fail(termat, "the number is too large");
  LDA BIG
  BEQ F_0143
  LDA TERMAT
  LDY #>S_0144
  LDX #<S_0144
  JSR FAIL
F_0143
;63: }
  RTS
;66: void digits(radix) {
DIGITS
  STA RADIX
;67: small(digit());
  JSR DIGIT
  JSR SMALL
;68: while (codes[ch]) accrue();
C_0145
  LDX CH
  LDA CODES,X
  BNE T_0145
  JMP X_0145
T_0145
  JSR ACCRUE
  JMP C_0145
X_0145
;69: }
  RTS
;72: void here() {
HERE
;73: needpc(termat);
  LDA TERMAT
  JSR NEEDPC
;74: val0 = herelo; val1 = herehi; val2 = heretp;
  LDA HERELO
  STA VAL0
  LDA HEREHI
  STA VAL1
  LDA HERETP
  STA VAL2
;75: }
  RTS
;78: void primry() {
PRIMRY
;79: if (touch('$')) digits(16);
  LDA #$24
  JSR TOUCH
  ORA #$00
  BEQ F_0146
  LDA #$10
  JSR DIGITS
  JMP X_0146
F_0146
;80: else if (ch - '0' < 10) digits(10);
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0147
  LDA #$0A
  JSR DIGITS
  JMP X_0146
F_0147
;81: else if (touch('%')) digits(2);
  LDA #$25
  JSR TOUCH
  ORA #$00
  BEQ F_0148
  LDA #$02
  JSR DIGITS
  JMP X_0146
F_0148
;82: else if (touch('*')) here();
  LDA #$2A
  JSR TOUCH
  ORA #$00
  BEQ F_0149
  JSR HERE
  JMP X_0146
F_0149
;83: else if (touch('\'')) {
  LDA #$27
  JSR TOUCH
  ORA #$00
  BEQ F_014A
;84: small(quoted(termat));
  LDA TERMAT
  JSR QUOTED
  JSR SMALL
;85: touch('\'');
  LDA #$27
  JSR TOUCH
;86: } else fail(termat, "expected a number, a name or *");
  JMP X_0146
F_014A
  LDA TERMAT
  LDY #>S_014B
  LDX #<S_014B
  JSR FAIL
X_0146
;87: }
  RTS
;#end
;23: #include "expression.c02"
;#begin "expression.c02"
;6: #define DEEPST 12   // the brackets, signs and operators that can be open, as that stack allows
DEEPST  EQU $0C
;9: #define RADDR  0
RADDR  EQU $00
;10: #define RORIG  6
RORIG  EQU $06
;11: #define RZP    12
RZP  EQU $0C
;12: #define RCOUNT 18
RCOUNT  EQU $12
;13: #define RALIGN 24
RALIGN  EQU $18
;14: #define RSHIFT 30
RSHIFT  EQU $1E
;15: #define ROBYTE 36
ROBYTE  EQU $24
;16: #define RBYTE  42
RBYTE  EQU $2A
;17: #define RWORD  48
RWORD  EQU $30
;18: #define RNAME  54
RNAME  EQU $36
;21: const char bounds = {
;22: $80,$00,$00,  $81,$00,$00,    // #RADDR
;23: $80,$00,$00,  $81,$00,$01,    // #RORIG
;24: $80,$00,$00,  $80,$01,$00,    // #RZP
;25: $80,$00,$00,  $81,$00,$00,    // #RCOUNT
;26: $80,$00,$01,  $81,$00,$00,    // #RALIGN
;27: $80,$00,$00,  $80,$00,$20,    // #RSHIFT
;28: $7F,$FF,$80,  $80,$01,$00,    // #ROBYTE, in the OSI dialect
;29: $7F,$FF,$01,  $80,$01,$00,    // #RBYTE, in the DASM dialect
;30: $7F,$00,$01,  $81,$00,$00,    // #RWORD
;31: $7F,$00,$00,  $82,$00,$00};   // #RNAME
;33: const char opers = "|^&<>+-*/%";                      // a shift has its character twice
;34: const char levels = {1, 2, 3, 4, 4, 5, 5, 6, 6, 6};   // how tightly each binds
;36: zeropage char least;    // the loosest level that the expression in hand may take
LEAST  EQU $C6
;37: zeropage char oper;     // an operator
OPER  EQU $C7
;38: zeropage char range;    // one of the ranges
RANGE  EQU $C8
;39: zeropage char valcol;   // the column of a whole expression
VALCOL  EQU $C9
;40: zeropage char parens;   // 0 in an instruction's address, where ( means indirection
PARENS  EQU $CA
;41: char prec;              // the level of the operator that comes next
;42: char rhtcol;            // the column of a right operand
;43: char nests;             // how many brackets, signs and operators are open
;46: char below() {
BELOW
;47: X = A;
  TAX
;48: if (val2 ^ $80 = bounds[X]) {
  LDA VAL2
  EOR #$80
  CMP BOUNDS,X
  BNE F_014C
;49: X++;
  INX
;50: if (val1 = bounds[X]) {
  LDA VAL1
  CMP BOUNDS,X
  BNE F_014D
;51: X++;
  INX
;52: A = val0;
  LDA VAL0
;53: }
F_014D
;54: }
F_014C
;55: if (A < bounds[X]) return 1;
  CMP BOUNDS,X
  BCS F_014E
  LDA #$01
  RTS
F_014E
;56: return 0;
  LDA #$00
  RTS
;57: }
;60: void misfit() {
MISFIT
;61: outs("the value is out of range for a");
  LDY #>S_014F
  LDX #<S_014F
  JSR OUTS
;62: select (range) {
  LDA RANGE
;63: case #RADDR, #RORIG: stop("n address");
  BEQ T_0151
  CMP #$06
  BEQ T_0151
  JMP F_0151
T_0151
  LDY #>S_0152
  LDX #<S_0152
  JSR STOP
  JMP X_0150
F_0151
;64: case #RZP: stop("n address in page zero");
  CMP #$0C
  BEQ T_0153
  JMP F_0153
T_0153
  LDY #>S_0154
  LDX #<S_0154
  JSR STOP
  JMP X_0150
F_0153
;65: case #RCOUNT, #RALIGN: stop(" size");
  CMP #$12
  BEQ T_0155
  CMP #$18
  BEQ T_0155
  JMP F_0155
T_0155
  LDY #>S_0156
  LDX #<S_0156
  JSR STOP
  JMP X_0150
F_0155
;66: case #RSHIFT: stop(" shift");
  CMP #$1E
  BEQ T_0157
  JMP F_0157
T_0157
  LDY #>S_0158
  LDX #<S_0158
  JSR STOP
  JMP X_0150
F_0157
;67: case #RWORD: stop(" word");
  CMP #$30
  BEQ T_0159
  JMP F_0159
T_0159
  LDY #>S_015A
  LDX #<S_015A
  JSR STOP
  JMP X_0150
F_0159
;68: case #RNAME: stop(" name");
  CMP #$36
  BEQ T_015B
  JMP F_015B
T_015B
  LDY #>S_015C
  LDX #<S_015C
  JSR STOP
  JMP X_0150
F_015B
;69: default: stop(" byte");
  LDY #>S_015D
  LDX #<S_015D
  JSR STOP
;70: }
X_0150
;71: }
  RTS
;74: void within(errcol, range) {
WITHIN
  STA ERRCOL
  STY RANGE
;75: if (below(range) or !below(range + 3)) {
  LDA RANGE
  JSR BELOW
  ORA #$00
  BNE T_015E
  LDA RANGE
  CLC
  ADC #$03
  JSR BELOW
  ORA #$00
  BNE F_015E
T_015E
;76: if (counts()) {
  JSR COUNTS
  ORA #$00
  BEQ F_015F
;77: error(errcol);
  LDA ERRCOL
  JSR ERROR
;78: misfit();
  JSR MISFIT
;79: }
F_015F
;80: } else if (!doubts & #UNKNWN) return;
  JMP X_015E
F_015E
  LDA DOUBTS
  AND #$01
  BNE F_0160
  RTS
F_0160
X_015E
;81: val2 = bounds[range] ^ $80;
  LDX RANGE
  LDA BOUNDS,X
  EOR #$80
  STA VAL2
;82: X++;
  INX
;83: val1 = bounds[X];
  LDA BOUNDS,X
  STA VAL1
;84: X++;
  INX
;85: val0 = bounds[X];
  LDA BOUNDS,X
  STA VAL0
;86: }
  RTS
;89: void bound(errcol) {
BOUND
  STA ERRCOL
;90: if (!big) return;
  LDA BIG
  BNE F_0161
  RTS
F_0161
;91: hold(errcol, "the value is too large");
  LDA ERRCOL
  LDY #>S_0162
  LDX #<S_0162
  JSR HOLD
;92: small(0);
  LDA #$00
  JSR SMALL
;93: }
  RTS
;96: char nozero() {
NOZERO
;97: if (val0 | val1 | val2) return;
  LDA VAL0
  ORA VAL1
  ORA VAL2
  BEQ F_0163
  RTS
F_0163
;98: hold(rhtcol, "division by zero");
  LDA RHTCOL
  LDY #>S_0164
  LDX #<S_0164
  JSR HOLD
;99: return 0;
  LDA #$00
  RTS
;100: }
;103: void shifts() {
SHIFTS
;104: within(rhtcol, #RSHIFT);
  LDA RHTCOL
  LDY #$1E
  JSR WITHIN
;105: swap();
  JSR SWAP
;106: for (turns = lft0; turns; turns--) {
  LDA LFT0
  STA TURNS
L_0165
  LDA TURNS
  BNE T_0165
  JMP X_0165
C_0165
  DEC TURNS
  JMP L_0165
T_0165
;107: if (oper = '<') double(); else halve();
  LDA OPER
  CMP #$3C
  BNE F_0166
  JSR DOUBLE
  JMP X_0166
F_0166
  JSR HALVE
X_0166
;108: }
  JMP C_0165
X_0165
;109: }
  RTS
;112: void apply() {
APPLY
;113: big = 0;
  LDA #$00
  STA BIG
;114: if (!dasm) {
  LDA DASM
  BNE F_0167
;115: lft2 = A; val2 = A;
  STA LFT2
  STA VAL2
;116: }
F_0167
;117: select (oper) {
  LDA OPER
;118: case '+': add();
  CMP #$2B
  BEQ T_0169
  JMP F_0169
T_0169
  JSR ADD
  JMP X_0168
F_0169
;119: case '-': negate(); add();
  CMP #$2D
  BEQ T_016A
  JMP F_016A
T_016A
  JSR NEGATE
  JSR ADD
  JMP X_0168
F_016A
;120: case '*': times(); if (!dasm) val2 = A;
  CMP #$2A
  BEQ T_016B
  JMP F_016B
T_016B
  JSR TIMES
  LDA DASM
  BNE F_016C
  STA VAL2
F_016C
  JMP X_0168
F_016B
;121: case '/': if (nozero()) over();
  CMP #$2F
  BEQ T_016D
  JMP F_016D
T_016D
  JSR NOZERO
  ORA #$00
  BEQ F_016E
  JSR OVER
F_016E
  JMP X_0168
F_016D
;122: case '%': if (nozero()) divide();
  CMP #$25
  BEQ T_016F
  JMP F_016F
T_016F
  JSR NOZERO
  ORA #$00
  BEQ F_0170
  JSR DIVIDE
F_0170
  JMP X_0168
F_016F
;123: case '|': val0 = val0 | lft0; val1 = val1 | lft1; val2 = val2 | lft2;
  CMP #$7C
  BEQ T_0171
  JMP F_0171
T_0171
  LDA VAL0
  ORA LFT0
  STA VAL0
  LDA VAL1
  ORA LFT1
  STA VAL1
  LDA VAL2
  ORA LFT2
  STA VAL2
  JMP X_0168
F_0171
;124: case '^': val0 = val0 ^ lft0; val1 = val1 ^ lft1; val2 = val2 ^ lft2;
  CMP #$5E
  BEQ T_0172
  JMP F_0172
T_0172
  LDA VAL0
  EOR LFT0
  STA VAL0
  LDA VAL1
  EOR LFT1
  STA VAL1
  LDA VAL2
  EOR LFT2
  STA VAL2
  JMP X_0168
F_0172
;125: case '&': val0 = val0 & lft0; val1 = val1 & lft1; val2 = val2 & lft2;
  CMP #$26
  BEQ T_0173
  JMP F_0173
T_0173
  LDA VAL0
  AND LFT0
  STA VAL0
  LDA VAL1
  AND LFT1
  STA VAL1
  LDA VAL2
  AND LFT2
  STA VAL2
  JMP X_0168
F_0173
;126: default: shifts();
  JSR SHIFTS
;127: }
X_0168
;128: if (dasm) bound(rhtcol);
  LDA DASM
  BEQ F_0174
  LDA RHTCOL
  JSR BOUND
F_0174
;129: }
  RTS
;132: void nest() {
NEST
;133: if (nests = #DEEPST) fail(at, "the expression is nested too deeply");
  LDA NESTS
  CMP #$0C
  BNE F_0175
  LDA AT
  LDY #>S_0176
  LDX #<S_0176
  JSR FAIL
F_0175
;134: nests++;
  INC NESTS
;135: }
  RTS
;138: void binary() {
BINARY
;139: push least, val0, val1, val2, doubts, ch;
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
;140: oper = A;
  STA OPER
;141: next();
  JSR NEXT
;142: if (oper = '<' or A = '>') need(oper);
  LDA OPER
  CMP #$3C
  BEQ T_0177
  CMP #$3E
  BNE F_0177
T_0177
  LDA OPER
  JSR NEED
F_0177
;143: push column();
  JSR COLUMN
  PHA
;144: nest();
  JSR NEST
;145: if (dasm) dexpr(prec + 1); else oterm();
  LDA DASM
  BEQ F_0178
  LDA PREC
  CLC
  ADC #$01
  JSR DEXPR
  JMP X_0178
F_0178
  JSR OTERM
X_0178
;146: nests--;
  DEC NESTS
;147: pop rhtcol, oper, swaps, lft2, lft1, lft0, least;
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
;148: doubts = doubts | swaps;
  LDA DOUBTS
  ORA SWAPS
  STA DOUBTS
;149: apply();
  JSR APPLY
;150: }
  RTS
;153: void oterm() {
OTERM
;154: termat = column();
  JSR COLUMN
  STA TERMAT
;155: doubts = 0;
  LDA #$00
  STA DOUBTS
;156: if (ch - 'A' < 26) {
  LDA CH
  SEC
  SBC #$41
  CMP #$1A
  BCS F_0179
;157: span();
  JSR SPAN
;158: oname();
  JSR ONAME
;159: lookup();
  JSR LOOKUP
;160: val2 = 0;
  LDA #$00
  STA VAL2
;161: } else if (touch('@')) digits(8);
  JMP X_0179
F_0179
  LDA #$40
  JSR TOUCH
  ORA #$00
  BEQ F_017A
  LDA #$08
  JSR DIGITS
  JMP X_0179
F_017A
;162: else primry();
  JSR PRIMRY
X_0179
;163: }
  RTS
;166: void oexpr() {
OEXPR
;167: if (ch = '-') {
  LDA CH
  CMP #$2D
  BNE F_017B
;168: small(0);
  LDA #$00
  JSR SMALL
;169: doubts = A;
  STA DOUBTS
;170: } else oterm();
  JMP X_017B
F_017B
  JSR OTERM
X_017B
;171: while (token() < '0') {
C_017C
  JSR TOKEN
  CMP #$30
  BCC T_017C
  JMP X_017C
T_017C
;172: if (A <> '+' and A <> '-' and A <> '*' and A <> '/') return;
  CMP #$2B
  BEQ F_017D
  CMP #$2D
  BEQ F_017D
  CMP #$2A
  BEQ F_017D
  CMP #$2F
  BEQ F_017D
  RTS
F_017D
;173: binary();
  JSR BINARY
;174: }
  JMP C_017C
X_017C
;175: }
  RTS
;179: void compnd() {
COMPND
;180: nest();
  JSR NEST
;181: push least, at, ch;
  LDA LEAST
  PHA
  LDA AT
  PHA
  LDA CH
  PHA
;182: oper = A;
  STA OPER
;183: next();
  JSR NEXT
;184: if (oper = '[' or A = '(') dexpr(1); else dterm();
  LDA OPER
  CMP #$5B
  BEQ T_017E
  CMP #$28
  BNE F_017E
T_017E
  LDA #$01
  JSR DEXPR
  JMP X_017E
F_017E
  JSR DTERM
X_017E
;185: pop oper, termat, least;
  PLA
  STA OPER
  PLA
  STA TERMAT
  PLA
  STA LEAST
;186: nests--;
  DEC NESTS
;187: select (oper) {
  LDA OPER
;188: case '[': expect(']');
  CMP #$5B
  BEQ T_0180
  JMP F_0180
T_0180
  LDA #$5D
  JSR EXPECT
  JMP X_017F
F_0180
;189: case '(': expect(')');
  CMP #$28
  BEQ T_0181
  JMP F_0181
T_0181
  LDA #$29
  JSR EXPECT
  JMP X_017F
F_0181
;190: case '-': negate(); big = 0; check(); bound(termat);
  CMP #$2D
  BEQ T_0182
  JMP F_0182
T_0182
  JSR NEGATE
  LDA #$00
  STA BIG
  JSR CHECK
  LDA TERMAT
  JSR BOUND
  JMP X_017F
F_0182
;191: case '~': invert();
  CMP #$7E
  BEQ T_0183
  JMP F_0183
T_0183
  JSR INVERT
  JMP X_017F
F_0183
;192: case '<': small(val0);
  CMP #$3C
  BEQ T_0184
  JMP F_0184
T_0184
  LDA VAL0
  JSR SMALL
  JMP X_017F
F_0184
;193: case '>': small(val1);
  CMP #$3E
  BEQ T_0185
  JMP F_0185
T_0185
  LDA VAL1
  JSR SMALL
  JMP X_017F
F_0185
;194: default:
;195: }
X_017F
;196: }
  RTS
;199: void dotted() {
DOTTED
;200: next();
  JSR NEXT
;201: if (!codes[ch]) goto here;
  LDX CH
  LDA CODES,X
  BNE F_0186
  JMP HERE
F_0186
;202: seek(termat);
  LDA TERMAT
  JSR SEEK
;203: dname();
  JSR DNAME
;204: lookup();
  JSR LOOKUP
;205: }
  RTS
;208: void dterm() {
DTERM
;209: termat = column();
  JSR COLUMN
  STA TERMAT
;210: if (codes[ch] >= #CUPPER) {
  LDX CH
  LDA CODES,X
  CMP #$0B
  BCC F_0187
;211: dname();
  JSR DNAME
;212: goto lookup;
  JMP LOOKUP
;213: }
F_0187
;214: doubts = 0;
  LDA #$00
  STA DOUBTS
;215: select (ch) {
  LDA CH
;216: case '$': primry();
  CMP #$24
  BEQ T_0189
  JMP F_0189
T_0189
  JSR PRIMRY
  JMP X_0188
F_0189
;217: case '-', '~', '<', '>', '[': compnd();
  CMP #$2D
  BEQ T_018A
  CMP #$7E
  BEQ T_018A
  CMP #$3C
  BEQ T_018A
  CMP #$3E
  BEQ T_018A
  CMP #$5B
  BEQ T_018A
  JMP F_018A
T_018A
  JSR COMPND
  JMP X_0188
F_018A
;218: case '(', '#': if (parens) compnd(); else primry();
  CMP #$28
  BEQ T_018B
  CMP #$23
  BEQ T_018B
  JMP F_018B
T_018B
  LDA PARENS
  BEQ F_018C
  JSR COMPND
  JMP X_018C
F_018C
  JSR PRIMRY
X_018C
  JMP X_0188
F_018B
;219: case '.': dotted();
  CMP #$2E
  BEQ T_018D
  JMP F_018D
T_018D
  JSR DOTTED
  JMP X_0188
F_018D
;220: case '0': digits(8);
  CMP #$30
  BEQ T_018E
  JMP F_018E
T_018E
  LDA #$08
  JSR DIGITS
  JMP X_0188
F_018E
;221: default: primry();
  JSR PRIMRY
;222: }
X_0188
;223: }
  RTS
;226: char level() {
LEVEL
;227: if (token() = #ENDS or A = ',') return 0;
  JSR TOKEN
  CMP #$3B
  BEQ T_018F
  CMP #$2C
  BNE F_018F
T_018F
  LDA #$00
  RTS
F_018F
;228: for (X = 0; opers[X]; X++) {
  LDA #$00
  TAX
L_0190
  LDA OPERS,X
  BNE T_0190
  JMP X_0190
C_0190
  INX
  JMP L_0190
T_0190
;229: if (A = ch) return levels[X];
  CMP CH
  BNE F_0191
  LDA LEVELS,X
  RTS
F_0191
;230: }
  JMP C_0190
X_0190
;231: }
  RTS
;234: void dexpr(least) {
DEXPR
  STA LEAST
;235: dterm();
  JSR DTERM
;236: while (level() >= least) {
C_0192
  JSR LEVEL
  CMP LEAST
  BCS T_0192
  JMP X_0192
T_0192
;237: prec = A;
  STA PREC
;238: binary();
  JSR BINARY
;239: }
  JMP C_0192
X_0192
;240: }
  RTS
;243: void expr(parens) {
EXPR
  STA PARENS
;244: valcol = column();
  JSR COLUMN
  STA VALCOL
;245: if (dasm) dexpr(1); else oexpr();
  LDA DASM
  BEQ F_0193
  LDA #$01
  JSR DEXPR
  JMP X_0193
F_0193
  JSR OEXPR
X_0193
;246: }
  RTS
;249: void ranged() {
RANGED
;250: push A;
  PHA
;251: expr(1);
  LDA #$01
  JSR EXPR
;252: pop range;
  PLA
  STA RANGE
;253: within(valcol, range);
  LDA VALCOL
  LDY RANGE
  JSR WITHIN
;254: }
  RTS
;257: void addres() {
ADDRES
;258: expr(0);
  LDA #$00
  JSR EXPR
;259: if (!dasm) val2 = A;
  LDA DASM
  BNE F_0194
  STA VAL2
  JMP X_0194
F_0194
;260: else if (doubts & #UNKNWN | val2) within(valcol, #RADDR);
  LDA DOUBTS
  AND #$01
  ORA VAL2
  BEQ F_0195
  LDA VALCOL
  LDY #$00
  JSR WITHIN
F_0195
X_0194
;261: }
  RTS
;265: char bytval() {
BYTVAL
;266: expr(1);
  LDA #$01
  JSR EXPR
;267: if (!doubts & #UNKNWN | val1 | val2) return val0;
  LDA DOUBTS
  AND #$01
  ORA VAL1
  ORA VAL2
  BNE F_0196
  LDA VAL0
  RTS
F_0196
;268: if (dasm) within(valcol, #RBYTE);
  LDA DASM
  BEQ F_0197
  LDA VALCOL
  LDY #$2A
  JSR WITHIN
  JMP X_0197
F_0197
;269: else {
;270: if (val2:+) val2 = 0;
  LDA VAL2
  BMI F_0198
  LDA #$00
  STA VAL2
F_0198
;271: within(valcol, #ROBYTE);
  LDA VALCOL
  LDY #$24
  JSR WITHIN
;272: }
X_0197
;273: return val0;
  LDA VAL0
  RTS
;274: }
;277: void twoval() {
TWOVAL
;278: if (dasm) ranged(#RWORD); else addres();
  LDA DASM
  BEQ F_0199
  LDA #$30
  JSR RANGED
  JMP X_0199
F_0199
  JSR ADDRES
X_0199
;279: }
  RTS
;282: void symval() {
SYMVAL
;283: if (dasm) ranged(#RNAME); else addres();
  LDA DASM
  BEQ F_019A
  LDA #$36
  JSR RANGED
  JMP X_019A
F_019A
  JSR ADDRES
X_019A
;284: }
  RTS
;#end
;24: #include "instruction.c02"
;#begin "instruction.c02"
;4: #define OPPOSE $20   // the bit in which a branch's code differs from the opposite one's
OPPOSE  EQU $20
;5: #define JMPABS $4C
JMPABS  EQU $4C
;7: zeropage char mode;     // an addressing mode
MODE  EQU $CB
;8: zeropage char opcol;    // the column of the operand
OPCOL  EQU $CC
;9: zeropage char forced;   // 1 or 2 if a suffix gives the bytes of the address, or else 0
FORCED  EQU $CD
;12: void nomode() {
NOMODE
;13: error(opcol);
  LDA OPCOL
  JSR ERROR
;14: outmne();
  JSR OUTMNE
;15: if (mode = #BARE and !forced) stop(" needs an operand");
  LDA MODE
  CMP #$00
  BNE F_019B
  LDA FORCED
  BNE F_019B
  LDY #>S_019C
  LDX #<S_019C
  JSR STOP
F_019B
;16: stop(" has no such addressing mode");
  LDY #>S_019D
  LDX #<S_019D
  JSR STOP
;17: }
  RTS
;20: void encode(mode) {
ENCODE
  STA MODE
;21: if (!has(A)) nomode();
  JSR HAS
  ORA #$00
  BNE F_019E
  JSR NOMODE
F_019E
;22: emit(A - 1 + base);
  SEC
  SBC #$01
  CLC
  ADC BASE
  JSR EMIT
;23: if (!widths[mode]) return;
  LDX MODE
  LDA WIDTHS,X
  BNE F_019F
  RTS
F_019F
;24: if (A = 1) emit(val0); else emit2();
  CMP #$01
  BNE F_01A0
  LDA VAL0
  JSR EMIT
  JMP X_01A0
F_01A0
  JSR EMIT2
X_01A0
;25: }
  RTS
;28: void refer(mode) {
REFER
  STA MODE
;29: if (widths[A] = 1 and val1 and has(mode)) within(opcol, #RZP);
  TAX
  LDA WIDTHS,X
  CMP #$01
  BNE F_01A1
  LDA VAL1
  BEQ F_01A1
  LDA MODE
  JSR HAS
  ORA #$00
  BEQ F_01A1
  LDA OPCOL
  LDY #$0C
  JSR WITHIN
F_01A1
;30: encode(mode);
  LDA MODE
  JSR ENCODE
;31: }
  RTS
;35: void either(mode) {
EITHER
  STA MODE
;36: if (forced) {
  LDA FORCED
  BEQ F_01A2
;37: if (A = 1) refer(mode); else encode(mode + #WIDEN);
  CMP #$01
  BNE F_01A3
  LDA MODE
  JSR REFER
  JMP X_01A3
F_01A3
  LDA MODE
  CLC
  ADC #$03
  JSR ENCODE
X_01A3
;38: } else if (!doubts & #UNKNWN | val1 and has(mode)) encode(mode);
  JMP X_01A2
F_01A2
  LDA DOUBTS
  AND #$01
  ORA VAL1
  BNE F_01A4
  LDA MODE
  JSR HAS
  ORA #$00
  BEQ F_01A4
  LDA MODE
  JSR ENCODE
  JMP X_01A2
F_01A4
;39: else if (has(mode + #WIDEN)) encode(mode + #WIDEN);
  LDA MODE
  CLC
  ADC #$03
  JSR HAS
  ORA #$00
  BEQ F_01A5
  LDA MODE
  CLC
  ADC #$03
  JSR ENCODE
  JMP X_01A2
F_01A5
;40: else refer(mode);
  LDA MODE
  JSR REFER
X_01A2
;41: }
  RTS
;44: void goesto() {
GOESTO
;45: needpc(outcol);
  LDA OUTCOL
  JSR NEEDPC
;46: distlo = val0 - herelo;
  LDA VAL0
  SEC
  SBC HERELO
  STA DISTLO
;47: disthi = val1 - herehi;
  LDA VAL1
  SEC
  SBC HEREHI
  STA DISTHI
;48: if (val0 < herelo) disthi--;
  LDA VAL0
  CMP HERELO
  BCS F_01A6
  DEC DISTHI
F_01A6
;49: if (distlo < 2) disthi--;
  LDA DISTLO
  CMP #$02
  BCS F_01A7
  DEC DISTHI
F_01A7
;50: distlo = distlo - 2;
  LDA DISTLO
  SEC
  SBC #$02
  STA DISTLO
;51: if (isfar(opcol)) {
  LDA OPCOL
  JSR ISFAR
  ORA #$00
  BEQ F_01A8
;52: emit(base ^ #OPPOSE);
  LDA BASE
  EOR #$20
  JSR EMIT
;53: emit(3);
  LDA #$03
  JSR EMIT
;54: emit(#JMPABS);
  LDA #$4C
  JSR EMIT
;55: emit2();
  JSR EMIT2
;56: } else {
  JMP X_01A8
F_01A8
;57: val0 = distlo;
  LDA DISTLO
  STA VAL0
;58: encode(#RELAT);
  LDA #$0B
  JSR ENCODE
;59: }
X_01A8
;60: }
  RTS
;64: void gap() {
GAP
;65: if (!dasm) token();
  LDA DASM
  BNE F_01A9
  JSR TOKEN
F_01A9
;66: }
  RTS
;69: void index(wanted) {
INDEX
  STA WANTED
;70: gap();
  JSR GAP
;71: need(wanted);
  LDA WANTED
  JSR NEED
;72: }
  RTS
;75: void indrct() {
INDRCT
;76: addres();
  JSR ADDRES
;77: if (accept(',')) {
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BEQ F_01AA
;78: index('X');
  LDA #$58
  JSR INDEX
;79: expect(')');
  LDA #$29
  JSR EXPECT
;80: refer(#INDX);
  LDA #$09
  JSR REFER
;81: return;
  RTS
;82: }
F_01AA
;83: expect(')');
  LDA #$29
  JSR EXPECT
;84: gap();
  JSR GAP
;85: if (touch(',')) {
  LDA #$2C
  JSR TOUCH
  ORA #$00
  BEQ F_01AB
;86: index('Y');
  LDA #$59
  JSR INDEX
;87: refer(#INDY);
  LDA #$0A
  JSR REFER
;88: } else refer(#INDIR);
  JMP X_01AB
F_01AB
  LDA #$08
  JSR REFER
X_01AB
;89: }
  RTS
;92: void plain() {
PLAIN
;93: addres();
  JSR ADDRES
;94: if (ch <> ',') {
  LDA CH
  CMP #$2C
  BEQ F_01AC
;95: if (family = #BRANCH and !forced) goesto(); else either(#ZP);
  LDA FAMILY
  CMP #$0C
  BNE F_01AD
  LDA FORCED
  BNE F_01AD
  JSR GOESTO
  JMP X_01AD
F_01AD
  LDA #$02
  JSR EITHER
X_01AD
;96: return;
  RTS
;97: }
F_01AC
;98: next();
  JSR NEXT
;99: gap();
  JSR GAP
;100: if (touch('X')) either(#ZPX);
  LDA #$58
  JSR TOUCH
  ORA #$00
  BEQ F_01AE
  LDA #$03
  JSR EITHER
  JMP X_01AE
F_01AE
;101: else if (touch('Y')) either(#ZPY);
  LDA #$59
  JSR TOUCH
  ORA #$00
  BEQ F_01AF
  LDA #$04
  JSR EITHER
  JMP X_01AE
F_01AF
;102: else fail(at, "expected X or Y");
  LDA AT
  LDY #>S_01B0
  LDX #<S_01B0
  JSR FAIL
X_01AE
;103: }
  RTS
;106: void oprand(forced) {
OPRAND
  STA FORCED
;107: opcol = column();
  JSR COLUMN
  STA OPCOL
;108: if (ch <> #ENDS and A <> '#' and A <> '(') plain();
  LDA CH
  CMP #$3B
  BEQ F_01B1
  CMP #$23
  BEQ F_01B1
  CMP #$28
  BEQ F_01B1
  JSR PLAIN
  JMP X_01B1
F_01B1
;109: else if (forced) nomode();
  LDA FORCED
  BEQ F_01B2
  JSR NOMODE
  JMP X_01B1
F_01B2
;110: else if (touch('#')) {
  LDA #$23
  JSR TOUCH
  ORA #$00
  BEQ F_01B3
;111: bytval();
  JSR BYTVAL
;112: encode(#IMMED);
  LDA #$01
  JSR ENCODE
;113: } else if (touch('(')) indrct();
  JMP X_01B1
F_01B3
  LDA #$28
  JSR TOUCH
  ORA #$00
  BEQ F_01B4
  JSR INDRCT
  JMP X_01B1
F_01B4
;114: else encode(#BARE);
  LDA #$00
  JSR ENCODE
X_01B1
;115: }
  RTS
;#end
;25: #include "parser.c02"
;#begin "parser.c02"
;4: enum {NODIR, DEQU, DORG, DALIGN, DSEG, DSUB, DDC, DDS, DDB, DBYTE, DDW, DWORD, DHEX,
NODIR  EQU $00
DEQU  EQU $01
DORG  EQU $02
DALIGN  EQU $03
DSEG  EQU $04
DSUB  EQU $05
DDC  EQU $06
DDS  EQU $07
DDB  EQU $08
DBYTE  EQU $09
DDW  EQU $0A
DWORD  EQU $0B
DHEX  EQU $0C
;5: DENDS, DINCL, DPROC, DEND, DDBYTE, INSTR};
DENDS  EQU $0D
DINCL  EQU $0E
DPROC  EQU $0F
DEND  EQU $10
DDBYTE  EQU $11
INSTR  EQU $12
;6: const char dirs =
;7: "EQU ORG ALIGN SEG SUBROUTINE DC DS DB BYTE DW WORD HEX ENDSUBROUTINE INCLUDE PROCESSOR END DBYTE ";
;9: zeropage char lblcol, lblend;   // the span of the line's label; empty if none is to be defined
LBLCOL  EQU $CE
LBLEND  EQU $CF
;10: zeropage char ended;            // whether the innermost file has had its END
ENDED  EQU $D0
;11: zeropage char verb;             // one of the directives, or #INSTR for a mnemonic
VERB  EQU $D1
;14: char direct() {
DIRECT
;15: verb = #NODIR;
  LDA #$00
  STA VERB
;16: for (X = 0; dirs[X]; X++) {
  LDA #$00
  TAX
L_01B5
  LDA DIRS,X
  BNE T_01B5
  JMP X_01B5
C_01B5
  INX
  JMP L_01B5
T_01B5
;17: verb++;
  INC VERB
;18: for (Y = from; text[Y] & #UPPER = dirs[X]; Y++) X++;
  LDA FROM
  TAY
L_01B6
  LDA TEXT,Y
  AND #$DF
  CMP DIRS,X
  BEQ T_01B6
  JMP X_01B6
C_01B6
  INY
  JMP L_01B6
T_01B6
  INX
  JMP C_01B6
X_01B6
;19: if (dirs[X] = ' ' and Y = upto) return verb;
  LDA DIRS,X
  CMP #$20
  BNE F_01B7
  TYA
  CMP UPTO
  BNE F_01B7
  LDA VERB
  RTS
F_01B7
;20: while (dirs[X] <> ' ') X++;
C_01B8
  LDA DIRS,X
  CMP #$20
  BNE T_01B8
  JMP X_01B8
T_01B8
  INX
  JMP C_01B8
X_01B8
;21: }
  JMP C_01B5
X_01B5
;22: return #NODIR;
  LDA #$00
  RTS
;23: }
;26: void relabl() {
RELABL
;27: upto = lblend;
  LDA LBLEND
  STA UPTO
;28: from = lblcol;
  LDA LBLCOL
  STA FROM
;29: lblend = A;
  STA LBLEND
;30: }
  RTS
;33: void label() {
LABEL
;34: if (lblcol = lblend) return;
  LDA LBLCOL
  CMP LBLEND
  BNE F_01B9
  RTS
F_01B9
;35: needpc(A);
  JSR NEEDPC
;36: relabl();
  JSR RELABL
;37: getpc();
  JSR GETPC
;38: define(1);
  LDA #$01
  JSR DEFINE
;39: }
  RTS
;42: void noverb(upto) {
NOVERB
  STA UPTO
;43: error(outcol);
  LDA OUTCOL
  JSR ERROR
;44: outs("expected an instruction or a directive");
  LDY #>S_01BA
  LDX #<S_01BA
  JSR OUTS
;45: from = lblcol;
  LDA LBLCOL
  STA FROM
;46: if (A <> upto) {
  CMP UPTO
  BEQ F_01BB
;47: outs(" after the label ");
  LDY #>S_01BC
  LDX #<S_01BC
  JSR OUTS
;48: outnam();
  JSR OUTNAM
;49: }
F_01BB
;50: stop("");
  LDY #>S_01BD
  LDX #<S_01BD
  JSR STOP
;51: }
  RTS
;54: void equate() {
EQUATE
;55: moves = (token() = '*') ? 1 : 0;
  JSR TOKEN
  CMP #$2A
  BNE F_01BE
  LDA #$01
  JMP X_01BE
F_01BE
  LDA #$00
X_01BE
  STA MOVES
;56: symval();
  JSR SYMVAL
;57: relabl();
  JSR RELABL
;58: define(moves);
  LDA MOVES
  JSR DEFINE
;59: }
  RTS
;62: void origin() {
ORIGIN
;63: expr(1);
  LDA #$01
  JSR EXPR
;64: if (doubts & #UNKNWN) fail(valcol, "an origin may use only names that have a value above it");
  LDA DOUBTS
  AND #$01
  BEQ F_01BF
  LDA VALCOL
  LDY #>S_01C0
  LDX #<S_01C0
  JSR FAIL
F_01BF
;65: within(valcol, #RORIG);
  LDA VALCOL
  LDY #$06
  JSR WITHIN
;66: setpc();
  JSR SETPC
;67: }
  RTS
;70: void words() {
WORDS
;71: do {
T_01C1
;72: outcol = column();
  JSR COLUMN
  STA OUTCOL
;73: twoval();
  JSR TWOVAL
;74: if (verb = #DDBYTE) {
  LDA VERB
  CMP #$11
  BNE F_01C2
;75: emit(val1);
  LDA VAL1
  JSR EMIT
;76: emit(val0);
  LDA VAL0
  JSR EMIT
;77: } else emit2();
  JMP X_01C2
F_01C2
  JSR EMIT2
X_01C2
;78: } while (accept(','));
C_01C1
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01C1
X_01C1
;79: }
  RTS
;82: void string(oper) {
STRING
  STA OPER
;83: while () {
C_01C3
;84: byte = quoted(outcol);
  LDA OUTCOL
  JSR QUOTED
  STA BYTE
;85: if (A = oper) {
  CMP OPER
  BNE F_01C4
;86: if (dasm or !touch(oper)) return;
  LDA DASM
  BNE T_01C5
  LDA OPER
  JSR TOUCH
  ORA #$00
  BNE F_01C5
T_01C5
  RTS
F_01C5
;87: }
F_01C4
;88: emit(byte);
  LDA BYTE
  JSR EMIT
;89: }
  JMP C_01C3
X_01C3
;90: }
  RTS
;93: void items() {
ITEMS
;94: do {
T_01C6
;95: outcol = column();
  JSR COLUMN
  STA OUTCOL
;96: oper = (dasm) ? '"' : '\'';
  LDA DASM
  BEQ F_01C7
  LDA #$22
  JMP X_01C7
F_01C7
  LDA #$27
X_01C7
  STA OPER
;97: if (touch(oper)) string(oper); else emit(bytval());
  LDA OPER
  JSR TOUCH
  ORA #$00
  BEQ F_01C8
  LDA OPER
  JSR STRING
  JMP X_01C8
F_01C8
  JSR BYTVAL
  JSR EMIT
X_01C8
;98: } while (accept(','));
C_01C6
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01C6
X_01C6
;99: }
  RTS
;#end
;26: #include "osiline.c02"
;#begin "osiline.c02"
;3: char nameto;   // the column after what counts of the line's label
;7: char beside() {
BESIDE
;8: if (accept('*')) return accept('=');
  LDA #$2A
  JSR ACCEPT
  ORA #$00
  BEQ F_01C9
  LDA #$3D
  JSR ACCEPT
  RTS
F_01C9
;9: if (ch = '=' or A = '.') return 1;
  LDA CH
  CMP #$3D
  BEQ T_01CA
  CMP #$2E
  BNE F_01CA
T_01CA
  LDA #$01
  RTS
F_01CA
;10: verb = family;
  LDA FAMILY
  STA VERB
;11: word();
  JSR WORD
;12: if (!ismnem()) return 0;
  JSR ISMNEM
  ORA #$00
  BNE F_01CB
  LDA #$00
  RTS
F_01CB
;13: if (verb = #IMPLY) return 1;
  LDA VERB
  CMP #$00
  BNE F_01CC
  LDA #$01
  RTS
F_01CC
;14: select (token()) {
  JSR TOKEN
;15: case ',', '+', '-', '/', #ENDS: return 0;
  CMP #$2C
  BEQ T_01CE
  CMP #$2B
  BEQ T_01CE
  CMP #$2D
  BEQ T_01CE
  CMP #$2F
  BEQ T_01CE
  CMP #$3B
  BEQ T_01CE
  JMP F_01CE
T_01CE
  LDA #$00
  RTS
F_01CE
;16: default: return 1;
  LDA #$01
  RTS
;17: }
X_01CD
;18: }
  RTS
;21: char isverb() {
ISVERB
;22: if (!ismnem()) return;
  JSR ISMNEM
  ORA #$00
  BNE F_01CF
  RTS
F_01CF
;23: push from, upto, mnem;
  LDA FROM
  PHA
  LDA UPTO
  PHA
  LDA MNEM
  PHA
;24: verb = beside();
  JSR BESIDE
  STA VERB
;25: pop mnem, upto, from;
  PLA
  STA MNEM
  PLA
  STA UPTO
  PLA
  STA FROM
;26: recall(mnem);
  LDA MNEM
  JSR RECALL
;27: seek(upto);
  LDA UPTO
  JSR SEEK
;28: return verb ^ 1;
  LDA VERB
  EOR #$01
  RTS
;29: }
;32: void odirec() {
ODIREC
;33: token();
  JSR TOKEN
;34: word();
  JSR WORD
;35: select (direct()) {
  JSR DIRECT
;36: case #DBYTE: items();
  CMP #$09
  BEQ T_01D1
  JMP F_01D1
T_01D1
  JSR ITEMS
  JMP X_01D0
F_01D1
;37: case #DWORD, #DDBYTE: words();
  CMP #$0B
  BEQ T_01D2
  CMP #$11
  BEQ T_01D2
  JMP F_01D2
T_01D2
  JSR WORDS
  JMP X_01D0
F_01D2
;38: case #DEND: ended++;
  CMP #$10
  BEQ T_01D3
  JMP F_01D3
T_01D3
  INC ENDED
  JMP X_01D0
F_01D3
;39: default: fail(outcol, "expected .BYTE, .WORD, .DBYTE or .END");
  LDA OUTCOL
  LDY #>S_01D4
  LDX #<S_01D4
  JSR FAIL
;40: }
X_01D0
;41: }
  RTS
;44: void oinstr() {
OINSTR
;45: opcol = column();
  JSR COLUMN
  STA OPCOL
;46: if (family = #SHIFT and touch('A') and token() <> #ENDS) seek(opcol);
  LDA FAMILY
  CMP #$30
  BNE F_01D5
  LDA #$41
  JSR TOUCH
  ORA #$00
  BEQ F_01D5
  JSR TOKEN
  CMP #$3B
  BEQ F_01D5
  LDA OPCOL
  JSR SEEK
F_01D5
;47: oprand(0);
  LDA #$00
  JSR OPRAND
;48: }
  RTS
;51: void ostmt() {
OSTMT
;52: outcol = column();
  JSR COLUMN
  STA OUTCOL
;53: if (ch = #ENDS) return;
  LDA CH
  CMP #$3B
  BNE F_01D6
  RTS
F_01D6
;54: if (touch('*')) {
  LDA #$2A
  JSR TOUCH
  ORA #$00
  BEQ F_01D7
;55: expect('=');
  LDA #$3D
  JSR EXPECT
;56: origin();
  JSR ORIGIN
;57: } else if (touch('.')) odirec();
  JMP X_01D7
F_01D7
  LDA #$2E
  JSR TOUCH
  ORA #$00
  BEQ F_01D8
  JSR ODIREC
  JMP X_01D7
F_01D8
;58: else {
;59: word();
  JSR WORD
;60: if (!ismnem()) noverb(nameto);
  JSR ISMNEM
  ORA #$00
  BNE F_01D9
  LDA NAMETO
  JSR NOVERB
F_01D9
;61: oinstr();
  JSR OINSTR
;62: }
X_01D7
;63: }
  RTS
;66: void oline() {
OLINE
;67: while (ch - '0' < 10) next();
C_01DA
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCC T_01DA
  JMP X_01DA
T_01DA
  JSR NEXT
  JMP C_01DA
X_01DA
;68: lblcol = column();
  JSR COLUMN
  STA LBLCOL
;69: outcol = A;
  STA OUTCOL
;70: word();
  JSR WORD
;71: if (isverb()) goto oinstr;
  JSR ISVERB
  ORA #$00
  BEQ F_01DB
  JMP OINSTR
F_01DB
;72: oname();
  JSR ONAME
;73: lblend = upto;
  LDA UPTO
  STA LBLEND
;74: nameto = A;
  STA NAMETO
;75: if (A <> lblcol and accept('=')) goto equate;
  CMP LBLCOL
  BEQ F_01DC
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01DC
  JMP EQUATE
F_01DC
;76: label();
  JSR LABEL
;77: ostmt();
  JSR OSTMT
;78: }
  RTS
;#end
;27: #include "dasmline.c02"
;#begin "dasmline.c02"
;4: #define LONGFN 63   // the characters of an included file's name
LONGFN  EQU $3F
;6: zeropage char suffix;   // the letter after the operation's dot, or 0
SUFFIX  EQU $D2
;7: zeropage char inclat;   // the column of the quote after the name of a file to include, or 0
INCLAT  EQU $D3
;8: char timesl, timesh;    // how often a fill is still to be emitted
;11: void blank() {
BLANK
;12: if (ch > ' ' and ch <> #ENDS) fail(at, "expected a blank");
  LDA CH
  CMP #$20
  BCC F_01DD
  BEQ F_01DD
  LDA CH
  CMP #$3B
  BEQ F_01DD
  LDA AT
  LDY #>S_01DE
  LDX #<S_01DE
  JSR FAIL
F_01DD
;13: }
  RTS
;16: void optnam() {
OPTNAM
;17: if (token() = #ENDS) span(); else dname();
  JSR TOKEN
  CMP #$3B
  BNE F_01DF
  JSR SPAN
  JMP X_01DF
F_01DF
  JSR DNAME
X_01DF
;18: }
  RTS
;21: void size() {
SIZE
;22: ranged();
  JSR RANGED
;23: timesl = val0;
  LDA VAL0
  STA TIMESL
;24: timesh = val1;
  LDA VAL1
  STA TIMESH
;25: }
  RTS
;28: void getfil() {
GETFIL
;29: if (!accept(',')) small(0);
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01E0
  LDA #$00
  JSR SMALL
  JMP X_01E0
F_01E0
;30: else if (suffix = 'W') twoval();
  LDA SUFFIX
  CMP #$57
  BNE F_01E1
  JSR TWOVAL
  JMP X_01E0
F_01E1
;31: else bytval();
  JSR BYTVAL
X_01E0
;32: }
  RTS
;35: void fill() {
FILL
;36: while (timesl | timesh) {
C_01E2
  LDA TIMESL
  ORA TIMESH
  BNE T_01E2
  JMP X_01E2
T_01E2
;37: if (suffix = 'W') emit2(); else emit(val0);
  LDA SUFFIX
  CMP #$57
  BNE F_01E3
  JSR EMIT2
  JMP X_01E3
F_01E3
  LDA VAL0
  JSR EMIT
X_01E3
;38: if (!timesl) timesh--;
  LDA TIMESL
  BNE F_01E4
  DEC TIMESH
F_01E4
;39: timesl--;
  DEC TIMESL
;40: }
  JMP C_01E2
X_01E2
;41: }
  RTS
;44: void align() {
ALIGN
;45: opcol = column();
  JSR COLUMN
  STA OPCOL
;46: size(#RALIGN);
  LDA #$18
  JSR SIZE
;47: getfil();
  JSR GETFIL
;48: needpc(opcol);
  LDA OPCOL
  JSR NEEDPC
;49: push val0;
  LDA VAL0
  PHA
;50: getpc();
  JSR GETPC
;51: copy();
  JSR COPY
;52: val0 = timesl; val1 = timesh; val2 = 0;
  LDA TIMESL
  STA VAL0
  LDA TIMESH
  STA VAL1
  LDA #$00
  STA VAL2
;53: divide();
  JSR DIVIDE
;54: if (val0 | val1) {
  LDA VAL0
  ORA VAL1
  BEQ F_01E5
;55: negate();
  JSR NEGATE
;56: lft0 = timesl; lft1 = timesh; lft2 = 0;
  LDA TIMESL
  STA LFT0
  LDA TIMESH
  STA LFT1
  LDA #$00
  STA LFT2
;57: add();
  JSR ADD
;58: }
F_01E5
;59: timesl = val0;
  LDA VAL0
  STA TIMESL
;60: timesh = val1;
  LDA VAL1
  STA TIMESH
;61: pop val0;
  PLA
  STA VAL0
;62: fill();
  JSR FILL
;63: }
  RTS
;66: void hex() {
HEX
;67: radix = 16;
  LDA #$10
  STA RADIX
;68: do {
T_01E6
;69: termat = column();
  JSR COLUMN
  STA TERMAT
;70: outcol = A;
  STA OUTCOL
;71: digit();
  JSR DIGIT
;72: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;73: byte = A;
  STA BYTE
;74: emit(digit() | byte);
  JSR DIGIT
  ORA BYTE
  JSR EMIT
;75: } while (token() <> #ENDS);
C_01E6
  JSR TOKEN
  CMP #$3B
  BNE T_01E6
X_01E6
;76: }
  RTS
;79: void includ() {
INCLUD
;80: opcol = column();
  JSR COLUMN
  STA OPCOL
;81: need('"');
  LDA #$22
  JSR NEED
;82: while (quoted(opcol) <> '"') {
C_01E7
  LDA OPCOL
  JSR QUOTED
  CMP #$22
  BNE T_01E7
  JMP X_01E7
T_01E7
;83: if (at - opcol - 1 > #LONGFN) fail(opcol, "the name is too long");
  LDA AT
  SEC
  SBC OPCOL
  SEC
  SBC #$01
  CMP #$3F
  BCC F_01E8
  BEQ F_01E8
  LDA OPCOL
  LDY #>S_01E9
  LDX #<S_01E9
  JSR FAIL
F_01E8
;84: }
  JMP C_01E7
X_01E7
;85: inclat = at - 1;
  LDA AT
  SEC
  SBC #$01
  STA INCLAT
;86: }
  RTS
;89: void proces() {
PROCES
;90: expr(1);
  LDA #$01
  JSR EXPR
;91: if (doubts & #UNKNWN | val2 or val1 <> $19 or val0 <> $66) {
  LDA DOUBTS
  AND #$01
  ORA VAL2
  BNE T_01EA
  LDA VAL1
  CMP #$19
  BNE T_01EA
  LDA VAL0
  CMP #$66
  BEQ F_01EA
T_01EA
;92: fail(valcol, "the only processor is 6502");
  LDA VALCOL
  LDY #>S_01EB
  LDX #<S_01EB
  JSR FAIL
;93: }
F_01EA
;94: }
  RTS
;97: void segmnt() {
SEGMNT
;98: optnam();
  JSR OPTNAM
;99: resume(suffix);
  LDA SUFFIX
  JSR RESUME
;100: }
  RTS
;103: void dstmt() {
DSTMT
;104: if (verb >= #DDC) label();
  LDA VERB
  CMP #$06
  BCC F_01EC
  JSR LABEL
F_01EC
;105: select (verb) {
  LDA VERB
;106: case #INSTR:
  CMP #$12
  BEQ T_01EE
  JMP F_01EE
T_01EE
;107: if (!suffix) oprand(A); else if (A = 'W') oprand(2); else oprand(1);
  LDA SUFFIX
  BNE F_01EF
  JSR OPRAND
  JMP X_01EF
F_01EF
  CMP #$57
  BNE F_01F0
  LDA #$02
  JSR OPRAND
  JMP X_01EF
F_01F0
  LDA #$01
  JSR OPRAND
X_01EF
  JMP X_01ED
F_01EE
;108: case #DEQU:
  CMP #$01
  BEQ T_01F1
  JMP F_01F1
T_01F1
;109: if (lblcol = lblend) fail(outcol, "expected a name in column 1");
  LDA LBLCOL
  CMP LBLEND
  BNE F_01F2
  LDA OUTCOL
  LDY #>S_01F3
  LDX #<S_01F3
  JSR FAIL
F_01F2
;110: equate();
  JSR EQUATE
  JMP X_01ED
F_01F1
;111: case #DDC, #DDB, #DBYTE: if (suffix = 'W') words(); else items();
  CMP #$06
  BEQ T_01F4
  CMP #$08
  BEQ T_01F4
  CMP #$09
  BEQ T_01F4
  JMP F_01F4
T_01F4
  LDA SUFFIX
  CMP #$57
  BNE F_01F5
  JSR WORDS
  JMP X_01F5
F_01F5
  JSR ITEMS
X_01F5
  JMP X_01ED
F_01F4
;112: case #DDW, #DWORD: words();
  CMP #$0A
  BEQ T_01F6
  CMP #$0B
  BEQ T_01F6
  JMP F_01F6
T_01F6
  JSR WORDS
  JMP X_01ED
F_01F6
;113: case #DDS: size(#RCOUNT); getfil(); fill();
  CMP #$07
  BEQ T_01F7
  JMP F_01F7
T_01F7
  LDA #$12
  JSR SIZE
  JSR GETFIL
  JSR FILL
  JMP X_01ED
F_01F7
;114: case #DORG: origin();
  CMP #$02
  BEQ T_01F8
  JMP F_01F8
T_01F8
  JSR ORIGIN
  JMP X_01ED
F_01F8
;115: case #DALIGN: align();
  CMP #$03
  BEQ T_01F9
  JMP F_01F9
T_01F9
  JSR ALIGN
  JMP X_01ED
F_01F9
;116: case #DSEG: segmnt();
  CMP #$04
  BEQ T_01FA
  JMP F_01FA
T_01FA
  JSR SEGMNT
  JMP X_01ED
F_01FA
;117: case #DSUB: optnam(); begscp(outcol);
  CMP #$05
  BEQ T_01FB
  JMP F_01FB
T_01FB
  JSR OPTNAM
  LDA OUTCOL
  JSR BEGSCP
  JMP X_01ED
F_01FB
;118: case #DENDS: endscp();
  CMP #$0D
  BEQ T_01FC
  JMP F_01FC
T_01FC
  JSR ENDSCP
  JMP X_01ED
F_01FC
;119: case #DHEX: hex();
  CMP #$0C
  BEQ T_01FD
  JMP F_01FD
T_01FD
  JSR HEX
  JMP X_01ED
F_01FD
;120: case #DINCL: includ();
  CMP #$0E
  BEQ T_01FE
  JMP F_01FE
T_01FE
  JSR INCLUD
  JMP X_01ED
F_01FE
;121: case #DPROC: proces();
  CMP #$0F
  BEQ T_01FF
  JMP F_01FF
T_01FF
  JSR PROCES
  JMP X_01ED
F_01FF
;122: default: ended++;
  INC ENDED
;123: }
X_01ED
;124: label();
  JSR LABEL
;125: }
  RTS
;128: char suits() {
SUITS
;129: select (suffix) {
  LDA SUFFIX
;130: case 'B', 'W': if (verb = #DDC or A = #DDS or A = #INSTR) return 1;
  CMP #$42
  BEQ T_0201
  CMP #$57
  BEQ T_0201
  JMP F_0201
T_0201
  LDA VERB
  CMP #$06
  BEQ T_0202
  CMP #$07
  BEQ T_0202
  CMP #$12
  BNE F_0202
T_0202
  LDA #$01
  RTS
F_0202
  JMP X_0200
F_0201
;131: case 'Z': if (verb = #INSTR) return 1;
  CMP #$5A
  BEQ T_0203
  JMP F_0203
T_0203
  LDA VERB
  CMP #$12
  BNE F_0204
  LDA #$01
  RTS
F_0204
  JMP X_0200
F_0203
;132: case 'U': if (verb = #DSEG) return 1;
  CMP #$55
  BEQ T_0205
  JMP F_0205
T_0205
  LDA VERB
  CMP #$04
  BNE F_0206
  LDA #$01
  RTS
F_0206
  JMP X_0200
F_0205
;133: default:
;134: }
X_0200
;135: return 0;
  LDA #$00
  RTS
;136: }
;139: void operat() {
OPERAT
;140: if (ch = '.') next();
  LDA CH
  CMP #$2E
  BNE F_0207
  JSR NEXT
F_0207
;141: word();
  JSR WORD
;142: if (ismnem()) verb = #INSTR;
  JSR ISMNEM
  ORA #$00
  BEQ F_0208
  LDA #$12
  STA VERB
  JMP X_0208
F_0208
;143: else if (!direct() or A = #DDBYTE) noverb(lblend);
  JSR DIRECT
  ORA #$00
  BEQ T_0209
  CMP #$11
  BNE F_0209
T_0209
  LDA LBLEND
  JSR NOVERB
F_0209
X_0208
;144: if (ch = '.') {
  LDA CH
  CMP #$2E
  BNE F_020A
;145: next();
  JSR NEXT
;146: suffix = ch;
  LDA CH
  STA SUFFIX
;147: if (!suits()) {
  JSR SUITS
  ORA #$00
  BNE F_020B
;148: error(outcol);
  LDA OUTCOL
  JSR ERROR
;149: outs("there is no such suffix for ");
  LDY #>S_020C
  LDX #<S_020C
  JSR OUTS
;150: for (X = from; X <> upto; X++) outcap();
  LDA FROM
  TAX
L_020D
  TXA
  CMP UPTO
  BNE T_020D
  JMP X_020D
C_020D
  INX
  JMP L_020D
T_020D
  JSR OUTCAP
  JMP C_020D
X_020D
;151: stop("");
  LDY #>S_020E
  LDX #<S_020E
  JSR STOP
;152: }
F_020B
;153: next();
  JSR NEXT
;154: }
F_020A
;155: blank();
  JSR BLANK
;156: dstmt();
  JSR DSTMT
;157: }
  RTS
;160: void dline() {
DLINE
;161: if (ch = '*') {
  LDA CH
  CMP #$2A
  BNE F_020F
;162: next();
  JSR NEXT
;163: expect('=');
  LDA #$3D
  JSR EXPECT
;164: goto origin;
  JMP ORIGIN
;165: }
F_020F
;166: lblcol = 0; lblend = A; suffix = A;
  LDA #$00
  STA LBLCOL
  STA LBLEND
  STA SUFFIX
;167: if (!at) {
  LDA AT
  BNE F_0210
;168: dname();
  JSR DNAME
;169: lblend = upto;
  LDA UPTO
  STA LBLEND
;170: if (!touch(':') and ch <> '=') blank();
  LDA #$3A
  JSR TOUCH
  ORA #$00
  BNE F_0211
  LDA CH
  CMP #$3D
  BEQ F_0211
  JSR BLANK
F_0211
;171: }
F_0210
;172: outcol = column();
  JSR COLUMN
  STA OUTCOL
;173: if (ch = #ENDS) label();
  LDA CH
  CMP #$3B
  BNE F_0212
  JSR LABEL
  JMP X_0212
F_0212
;174: else if (A = '=') {
  CMP #$3D
  BNE F_0213
;175: next();
  JSR NEXT
;176: verb = #DEQU;
  LDA #$01
  STA VERB
;177: dstmt();
  JSR DSTMT
;178: } else operat();
  JMP X_0212
F_0213
  JSR OPERAT
X_0212
;179: }
  RTS
;#end
;28: #include "pass.c02"
;#begin "pass.c02"
;6: zeropage char begun;   // whether this pass has met a statement
BEGUN  EQU $D4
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
  LDY #>S_0215
  LDX #<S_0215
  JSR QUERY
  ORA #$00
  BNE F_0214
  JSR QUIT
F_0214
;23: }
  RTS
;26: void rewind() {
REWIND
;27: if (more and pass) asksrc();
  LDA MORE
  BEQ F_0216
  LDA PASS
  BEQ F_0216
  JSR ASKSRC
F_0216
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
  BEQ T_0217
  LDY #>S_0218
  LDX #<S_0218
  JSR QUERY
  ORA #$00
  BNE F_0217
T_0217
  LDA #$00
  RTS
F_0217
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
  BNE F_0219
  RTS
F_0219
;42: if (!begun) {
  LDA BEGUN
  BNE F_021A
;43: begun++;
  INC BEGUN
;44: word();
  JSR WORD
;45: dasm = (direct() = #DPROC) ? 1 : 0;
  JSR DIRECT
  CMP #$0F
  BNE F_021B
  LDA #$01
  JMP X_021B
F_021B
  LDA #$00
X_021B
  STA DASM
;46: cased(A);
  JSR CASED
;47: seek(0);
  LDA #$00
  JSR SEEK
;48: token();
  JSR TOKEN
;49: }
F_021A
;50: if (dasm) dline(); else oline();
  LDA DASM
  BEQ F_021C
  JSR DLINE
  JMP X_021C
F_021C
  JSR OLINE
X_021C
;51: if (token() <> #ENDS) fail(at, "expected the end of the line, or ; before a comment");
  JSR TOKEN
  CMP #$3B
  BEQ F_021D
  LDA AT
  LDY #>S_021E
  LDX #<S_021E
  JSR FAIL
F_021D
;52: }
  RTS
;55: void nested() {
NESTED
;56: text[inclat] = 0;
  LDA #$00
  LDX INCLAT
  STA TEXT,X
;57: inclat = A;
  STA INCLAT
;58: point(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR POINT
;59: step(opcol + 1);
  LDA OPCOL
  CLC
  ADC #$01
  JSR STEP
;60: select (enter('"', ptrhi, ptrlo)) {
  LDA #$22
  LDY PTRHI
  LDX PTRLO
  JSR ENTER
;61: case #OPENED: rowtop();
  CMP #$00
  BEQ T_0220
  JMP F_0220
T_0220
  JSR ROWTOP
  JMP X_021F
F_0220
;62: case #TODEEP: fail(opcol, "files are included too deeply");
  CMP #$02
  BEQ T_0221
  JMP F_0221
T_0221
  LDA OPCOL
  LDY #>S_0222
  LDX #<S_0222
  JSR FAIL
  JMP X_021F
F_0221
;63: default:
;64: error(opcol);
  LDA OPCOL
  JSR ERROR
;65: outs("cannot find ");
  LDY #>S_0223
  LDX #<S_0223
  JSR OUTS
;66: stop(0, ptrhi, ptrlo);
  LDA #$00
  LDY PTRHI
  LDX PTRLO
  JSR STOP
;67: }
X_021F
;68: }
  RTS
;71: void file() {
FILE
;72: rowtop();
  JSR ROWTOP
;73: do {
T_0224
;74: while (getlin()) {
C_0225
  JSR GETLIN
  ORA #$00
  BNE T_0225
  JMP X_0225
T_0225
;75: herelo = pclo; herehi = pchi; heretp = pctop;
  LDA PCLO
  STA HERELO
  LDA PCHI
  STA HEREHI
  LDA PCTOP
  STA HERETP
;76: if (lists) rowbeg();
  LDA LISTS
  BEQ F_0226
  JSR ROWBEG
F_0226
;77: if (!ended) line();
  LDA ENDED
  BNE F_0227
  JSR LINE
F_0227
;78: if (lists) rowend();
  LDA LISTS
  BEQ F_0228
  JSR ROWEND
F_0228
;79: if (inclat) nested();
  LDA INCLAT
  BEQ F_0229
  JSR NESTED
F_0229
;80: }
  JMP C_0225
X_0225
;81: if (lists) outln("-- end");
  LDA LISTS
  BEQ F_022A
  LDY #>S_022B
  LDX #<S_022B
  JSR OUTLN
F_022A
;82: leave();
  JSR LEAVE
;83: if (depth) ended = 0;
  LDA DEPTH
  BEQ F_022C
  LDA #$00
  STA ENDED
F_022C
;84: } while (depth);
C_0224
  LDA DEPTH
  BNE T_0224
X_0224
;85: }
  RTS
;88: void onepas() {
ONEPAS
;89: begun = 0; ended = A; inclat = A; nests = A;
  LDA #$00
  STA BEGUN
  STA ENDED
  STA INCLAT
  STA NESTS
;90: newscp();
  JSR NEWSCP
;91: newlay();
  JSR NEWLAY
;92: newout();
  JSR NEWOUT
;93: do file(); while (goeson());
T_022D
  JSR FILE
C_022D
  JSR GOESON
  ORA #$00
  BNE T_022D
X_022D
;94: }
  RTS
;#end
;30: char object[15], lstnam[15];   // the files to write; either name may be empty
;31: char format;                   // the object's: #RUNNER or #PIECES
;32: char wishes;                   // whether a listing is wanted
;33: char needed;                   // how many passes the program took
;36: void prompt() {
PROMPT
;37: asksrc();
  JSR ASKSRC
;38: outs("Object file? ");
  LDY #>S_022E
  LDX #<S_022E
  JSR OUTS
;39: ask(&object);
  LDY #>OBJECT
  LDX #<OBJECT
  JSR ASK
;40: outs("Options (Listing, More sources, Pieces, Strict)? ");
  LDY #>S_022F
  LDX #<S_022F
  JSR OUTS
;41: ask(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
;42: wishes = 0; more = A; strict = A;
  LDA #$00
  STA WISHES
  STA MORE
  STA STRICT
;43: format = #RUNNER;
  LDA #$01
  STA FORMAT
;44: for (X = 0; text[X]; X++) {
  LDA #$00
  TAX
L_0230
  LDA TEXT,X
  BNE T_0230
  JMP X_0230
C_0230
  INX
  JMP L_0230
T_0230
;45: select (A) {
;46: case 'L': wishes = A;
  CMP #$4C
  BEQ T_0232
  JMP F_0232
T_0232
  STA WISHES
  JMP X_0231
F_0232
;47: case 'M': more = A;
  CMP #$4D
  BEQ T_0233
  JMP F_0233
T_0233
  STA MORE
  JMP X_0231
F_0233
;48: case 'P': format = #PIECES;
  CMP #$50
  BEQ T_0234
  JMP F_0234
T_0234
  LDA #$00
  STA FORMAT
  JMP X_0231
F_0234
;49: case 'S': strict = A;
  CMP #$53
  BEQ T_0235
  JMP F_0235
T_0235
  STA STRICT
  JMP X_0231
F_0235
;50: default: stop("error: the options are L, M, P and S");
  LDY #>S_0236
  LDX #<S_0236
  JSR STOP
;51: }
X_0231
;52: }
  JMP C_0230
X_0230
;53: if (!wishes) return;
  LDA WISHES
  BNE F_0237
  RTS
F_0237
;54: outs("Listing file? ");
  LDY #>S_0238
  LDX #<S_0238
  JSR OUTS
;55: ask(&lstnam);
  LDY #>LSTNAM
  LDX #<LSTNAM
  JSR ASK
;56: }
  RTS
;59: void passes() {
PASSES
;60: do {
T_0239
;61: rewind();
  JSR REWIND
;62: writes = (report) ? 0 : object[0];
  LDA REPORT
  BEQ F_023A
  LDA #$00
  JMP X_023A
F_023A
  LDA OBJECT
X_023A
  STA WRITES
;63: if (A) bincre(format, &object);
  ORA #$00
  BEQ F_023B
  LDA FORMAT
  LDY #>OBJECT
  LDX #<OBJECT
  JSR BINCRE
F_023B
;64: onepas();
  JSR ONEPAS
;65: } while (!endlay());
C_0239
  JSR ENDLAY
  ORA #$00
  BEQ T_0239
X_0239
;66: if (writes) binend();
  LDA WRITES
  BEQ F_023C
  JSR BINEND
F_023C
;67: writes = 0;
  LDA #$00
  STA WRITES
;68: needed = pass;
  LDA PASS
  STA NEEDED
;69: }
  RTS
;73: void list() {
LIST
;74: rewind();
  JSR REWIND
;75: if (lstnam[0]) {
  LDA LSTNAM
  BEQ F_023D
;76: create(&lstnam);
  LDY #>LSTNAM
  LDX #<LSTNAM
  JSR CREATE
;77: tofile = 1;
  LDA #$01
  STA TOFILE
;78: }
F_023D
;79: lists++;
  INC LISTS
;80: onepas();
  JSR ONEPAS
;81: lists--;
  DEC LISTS
;82: rewind();
  JSR REWIND
;83: outln("-- symbols");
  LDY #>S_023E
  LDX #<S_023E
  JSR OUTLN
;84: names++;
  INC NAMES
;85: onepas();
  JSR ONEPAS
;86: if (tofile) finish();
  LDA TOFILE
  BEQ F_023F
  JSR FINISH
F_023F
;87: }
  RTS
;89: void main() {
MAIN
;90: pass = 0; report = A; lists = A; names = A;
  LDA #$00
  STA PASS
  STA REPORT
  STA LISTS
  STA NAMES
;91: newcod();
  JSR NEWCOD
;92: newtab();
  JSR NEWTAB
;93: prompt();
  JSR PROMPT
;94: passes();
  JSR PASSES
;95: if (wishes) list();
  LDA WISHES
  BEQ F_0240
  JSR LIST
F_0240
;96: outs("Done. Passes: ");
  LDY #>S_0241
  LDX #<S_0241
  JSR OUTS
;97: outdec(0, 0, needed);
  LDA #$00
  LDY #$00
  LDX NEEDED
  JSR OUTDEC
;98: outs(". Entries for names: ");
  LDY #>S_0242
  LDX #<S_0242
  JSR OUTS
;99: outdec(0, usedhi, usedlo);
  LDA #$00
  LDY USEDHI
  LDX USEDLO
  JSR OUTDEC
;100: outln(" of 2500.");
  LDY #>S_0243
  LDX #<S_0243
  JSR OUTLN
;101: }
  RTS
;#at 4 10
OSHEX
  DC "0123456789ABCDEF",$00
;#at 4 11
OSTLO
  DC $10,$E8,$64,$0A
;#at 4 12
OSTHI
  DC $27,$03,$00,$00
;#at 6 13
DKHEAD
  DS 5
;#at 6 14
DKHELD
  DS 2
;#at 7 12
FNNAME
  DS 7
;#at 7 18
S_0010
  DC "error: ",$00
;#at 7 50
S_0014
  DC "... is too long for a name",$00
;#at 7 54
S_0016
  DC "no file was named",$00
;#at 7 94
S_0022
  DC ": its drive is not ready",$00
;#at 8 85
S_0032
  DC ": the directory is full",$00
;#at 8 114
S_003C
  DC ": the disk is full",$00
;#at 9 58
S_0045
  DC " is shorter than its header says"
  DC $00
;#at 10 14
RDSAID
  DS 16
;#at 10 18
S_0059
  DC ": there is no such file",$00
;#at 10 70
S_005F
  DC ": ",$00
;#at 10 76
S_0061
  DC " is in which file? ",$00
;#at 11 15
WRNAME
  DS 7
;#at 11 35
S_0068
  DC ": the disk is full",$00
;#at 11 53
S_006C
  DC ": a name must begin with a lette"
  DC "r",$00
;#at 11 58
S_006F
  DC " belongs to the system",$00
;#at 11 59
S_0071
  DC " is the source",$00
;#at 14 8
BNLO
  DS 1
;#at 14 8
BNHI
  DS 1
;#at 14 9
BNATLO
  DS 1
;#at 14 9
BNATHI
  DS 1
;#at 14 10
BNTOLO
  DS 1
;#at 14 10
BNTOHI
  DS 1
;#at 14 11
BNSOME
  DS 1
;#at 14 12
BNBYTE
  DS 1
;#at 14 13
BNWORD
  DS 1
;#at 14 14
BNIDX
  DS 1
;#at 14 30
S_0081
  DC "LOADER",$00
;#at 14 35
S_0084
  DC " is not the loader",$00
;#at 14 61
S_008A
  DC ": to be run, its origins must as"
  DC "cend",$00
;#at 14 102
S_0092
  DC ": there is nothing to run",$00
;#at 16 9
ERRLO
  DS 1
;#at 16 9
ERRHI
  DS 1
;#at 16 20
S_0095
  DC ": error: ",$00
;#at 17 73
S_00A3
  DC "the line is too long",$00
;#at 17 115
S_00AA
  DC "expected ",$00
;#at 17 117
S_00AB
  DC $00
;#at 17 129
S_00AD
  DC "the line ends inside quotes",$00
;#at 17 131
S_00AF
  DC "only printable ASCII may stand i"
  DC "n quotes",$00
;#at 18 11
BITS0
  DS 1
;#at 18 11
BITS1
  DS 1
;#at 18 11
BITS2
  DS 1
;#at 18 12
REST0
  DS 1
;#at 18 12
REST1
  DS 1
;#at 18 12
REST2
  DS 1
;#at 18 13
TURNS
  DS 1
;#at 18 14
LSIGN
  DS 1
;#at 18 14
QSIGN
  DS 1
;#at 19 37
USEDLO
  DS 1
;#at 19 37
USEDHI
  DS 1
;#at 19 38
SCOPEL
  DS 1
;#at 19 38
SCOPEH
  DS 1
;#at 19 39
LASTL
  DS 1
;#at 19 39
LASTH
  DS 1
;#at 19 43
S_00C9
  DC "error: there is too little memor"
  DC "y",$00
;#at 19 73
S_00CE
  DC "there are more than 4095 subrout"
  DC "ines",$00
;#at 19 99
S_00D0
  DC "the table of names is full",$00
;#at 20 16
SHOWN
  DS 1
;#at 20 17
TOLD
  DS 1
;#at 20 22
S_00DC
  DC "-- begin ",$00
;#at 20 79
S_00E5
  DC "  ",$00
;#at 21 21
PASS
  DS 1
;#at 21 22
STRICT
  DS 1
;#at 21 23
AGAIN
  DS 1
;#at 21 24
SHRINK
  DS 1
;#at 21 24
WILLSH
  DS 1
;#at 21 25
SEEN
  DS 1
;#at 21 26
MOVES
  DS 1
;#at 21 47
S_00EB
  DC "this line's value still changes "
  DC "after 100 passes",$00
;#at 21 67
S_00F0
  DC "undefined",$00
;#at 21 68
S_00F2
  DC ": it rests on itself or on an un"
  DC "defined name",$00
;#at 21 69
S_00F3
  DC $00
;#at 21 77
S_00F4
  DC "' is ",$00
;#at 21 87
S_00F6
  DC "already defined",$00
;#at 21 118
S_0103
  DC "there are more than 4096 branche"
  DC "s",$00
;#at 21 148
S_010E
  DC "the branch is out of range: it r"
  DC "eaches 128 bytes back and 127 ah"
  DC "ead",$00
;#at 22 25
FENCEL
  DS 1
;#at 22 25
FENCEH
  DS 1
;#at 22 26
RUNS
  DS 1
;#at 22 27
SEGLO
  DS 1
;#at 22 27
SEGHI
  DS 1
;#at 22 31
S_0111
  DC "there is no origin yet: put *= o"
  DC "r ORG first",$00
;#at 22 45
R_0113
  DS 1
;#at 22 73
S_011D
  DC "more than 255 origins have code",$00
;#at 22 86
S_0121
  DC "origins overlap: $",$00
;#at 22 89
S_0122
  DC " already holds code",$00
;#at 22 96
S_0124
  DC "the code runs past $FFFF",$00
;#at 23 9
WIDTHS
  DC $00,$01,$01,$01,$01,$02,$02,$02,$02,$01,$01,$01
;#at 23 29
GRID
  DC $00,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$00,$FF,$09,$05,$15,$FF,$0D,$1D,$19
  DC $FF,$01,$11,$FF,$FF,$FF,$05,$15,$FF,$0D,$1D,$19,$FF,$01,$11,$FF,$0A,$FF,$06,$16,$FF,$0E,$1E,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$06,$16
  DC $FF,$0E,$1E,$FF,$FF,$FF,$FF,$FF,$FF,$02,$06,$FF,$16,$0E,$FF,$1E,$FF,$FF,$FF,$FF,$FF,$00,$04,$14,$FF,$0C,$1C,$FF,$FF,$FF,$FF,$FF
  DC $FF,$FF,$06,$FF,$16,$0E,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$04,$14,$FF,$0C,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$00,$04,$FF,$FF,$0C,$FF,$FF
  DC $FF,$FF,$FF,$FF,$FF,$FF,$04,$FF,$FF,$0C,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$0C,$FF,$FF,$2C,$FF,$FF,$FF,$FF,$FF,$FF,$FF
  DC $FF,$00,$FF,$FF,$FF,$FF,$FF,$FF
;#at 23 49
MNEMS
  DC $4C,$44,$41,$A0,$53,$54,$41,$80,$4A,$53,$52,$20,$4A,$4D,$50,$40,$42,$4E,$45,$D0,$42,$45,$51,$F0,$43,$4D,$50,$C0,$4C,$44,$58,$A0
  DC $4C,$44,$59,$A0,$52,$54,$53,$60,$42,$43,$43,$90,$42,$43,$53,$B0,$49,$4E,$43,$E0,$43,$4C,$43,$18,$41,$44,$43,$60,$41,$4E,$44,$20
  DC $53,$45,$43,$38,$53,$42,$43,$E0,$4F,$52,$41,$00,$45,$4F,$52,$40,$42,$50,$4C,$10,$42,$4D,$49,$30,$53,$54,$58,$80,$53,$54,$59,$80
  DC $44,$45,$43,$C0,$54,$41,$58,$AA,$54,$58,$41,$8A,$54,$41,$59,$A8,$54,$59,$41,$98,$49,$4E,$58,$E8,$44,$45,$58,$CA,$49,$4E,$59,$C8
  DC $44,$45,$59,$88,$50,$48,$41,$48,$50,$4C,$41,$68,$41,$53,$4C,$00,$4C,$53,$52,$40,$52,$4F,$4C,$20,$52,$4F,$52,$60,$43,$50,$58,$E0
  DC $43,$50,$59,$C0,$42,$49,$54,$20,$42,$56,$43,$50,$42,$56,$53,$70,$4E,$4F,$50,$EA,$42,$52,$4B,$00,$52,$54,$49,$40,$50,$48,$50,$08
  DC $50,$4C,$50,$28,$54,$53,$58,$BA,$54,$58,$53,$9A,$43,$4C,$56,$B8,$43,$4C,$44,$D8,$53,$45,$44,$F8,$43,$4C,$49,$58,$53,$45,$49,$78
;#at 23 66
KINDS
  DC $18,$24,$9C,$90,$0C,$0C,$18,$48,$54,$00,$0C,$0C,$3C,$00,$18,$18,$00,$18,$18,$18,$0C,$0C,$60,$6C,$3C,$00,$00,$00,$00,$00,$00,$00
  DC $00,$00,$00,$30,$30,$30,$30,$78,$78,$84,$0C,$0C,$00,$00,$00,$00,$00,$00,$00,$00,$00,$00,$00,$00
;#at 24 22
S_0138
  DC "expected a name",$00
;#at 24 25
S_013A
  DC "the name is too long",$00
;#at 24 33
S_013C
  DC "expected a number in base ",$00
;#at 24 35
S_013D
  DC $00
;#at 24 62
S_0144
  DC "the number is too large",$00
;#at 24 86
S_014B
  DC "expected a number, a name or *",$00
;#at 25 21
BOUNDS
  DC $80,$00,$00,$81,$00,$00,$80,$00,$00,$81,$00,$01,$80,$00,$00,$80,$01,$00,$80,$00,$00,$81,$00,$00,$80,$00,$01,$81,$00,$00,$80,$00
  DC $00,$80,$00,$20,$7F,$FF,$80,$80,$01,$00,$7F,$FF,$01,$80,$01,$00,$7F,$00,$01,$81,$00,$00,$7F,$00,$00,$82,$00,$00
;#at 25 33
OPERS
  DC "|^&<>+-*/%",$00
;#at 25 34
LEVELS
  DC $01,$02,$03,$04,$04,$05,$05,$06,$06,$06
;#at 25 41
PREC
  DS 1
;#at 25 42
RHTCOL
  DS 1
;#at 25 43
NESTS
  DS 1
;#at 25 61
S_014F
  DC "the value is out of range for a",$00
;#at 25 63
S_0152
  DC "n address",$00
;#at 25 64
S_0154
  DC "n address in page zero",$00
;#at 25 65
S_0156
  DC " size",$00
;#at 25 66
S_0158
  DC " shift",$00
;#at 25 67
S_015A
  DC " word",$00
;#at 25 68
S_015C
  DC " name",$00
;#at 25 69
S_015D
  DC " byte",$00
;#at 25 91
S_0162
  DC "the value is too large",$00
;#at 25 98
S_0164
  DC "division by zero",$00
;#at 25 133
S_0176
  DC "the expression is nested too dee"
  DC "ply",$00
;#at 26 15
S_019C
  DC " needs an operand",$00
;#at 26 16
S_019D
  DC " has no such addressing mode",$00
;#at 26 102
S_01B0
  DC "expected X or Y",$00
;#at 27 6
DIRS
  DC "EQU ORG ALIGN SEG SUBROUTINE DC "
  DC "DS DB BYTE DW WORD HEX ENDSUBROU"
  DC "TINE INCLUDE PROCESSOR END DBYTE"
  DC " ",$00
;#at 27 44
S_01BA
  DC "expected an instruction or a dir"
  DC "ective",$00
;#at 27 47
S_01BC
  DC " after the label ",$00
;#at 27 50
S_01BD
  DC $00
;#at 27 64
S_01C0
  DC "an origin may use only names tha"
  DC "t have a value above it",$00
;#at 28 3
NAMETO
  DS 1
;#at 28 39
S_01D4
  DC "expected .BYTE, .WORD, .DBYTE or"
  DC " .END",$00
;#at 29 8
TIMESL
  DS 1
;#at 29 8
TIMESH
  DS 1
;#at 29 12
S_01DE
  DC "expected a blank",$00
;#at 29 83
S_01E9
  DC "the name is too long",$00
;#at 29 92
S_01EB
  DC "the only processor is 6502",$00
;#at 29 109
S_01F3
  DC "expected a name in column 1",$00
;#at 29 149
S_020C
  DC "there is no such suffix for ",$00
;#at 29 151
S_020E
  DC $00
;#at 30 7
MORE
  DS 1
;#at 30 8
SOURCE
  DS 16
;#at 30 22
S_0215
  DC "Source file? ",$00
;#at 30 33
S_0218
  DC "Next source file? ",$00
;#at 30 51
S_021E
  DC "expected the end of the line, or"
  DC " ; before a comment",$00
;#at 30 62
S_0222
  DC "files are included too deeply",$00
;#at 30 65
S_0223
  DC "cannot find ",$00
;#at 30 81
S_022B
  DC "-- end",$00
;#at 0 30
OBJECT
  DS 16
;#at 0 30
LSTNAM
  DS 16
;#at 0 31
FORMAT
  DS 1
;#at 0 32
WISHES
  DS 1
;#at 0 33
NEEDED
  DS 1
;#at 0 38
S_022E
  DC "Object file? ",$00
;#at 0 40
S_022F
  DC "Options (Listing, More sources, "
  DC "Pieces, Strict)? ",$00
;#at 0 50
S_0236
  DC "error: the options are L, M, P a"
  DC "nd S",$00
;#at 0 54
S_0238
  DC "Listing file? ",$00
;#at 0 83
S_023E
  DC "-- symbols",$00
;#at 0 96
S_0241
  DC "Done. Passes: ",$00
;#at 0 98
S_0242
  DC ". Entries for names: ",$00
;#at 0 100
S_0243
  DC " of 2500.",$00
L_END
