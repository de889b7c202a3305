  PROCESSOR 6502
;7: #include <tool.h02>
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
;11: KBREAK, KCONT, KGOTO, KRETRN, KPUSH, KPOP, KINLIN, KSWTCH,
KBREAK  EQU $0E
KCONT  EQU $0F
KGOTO  EQU $10
KRETRN  EQU $11
KPUSH  EQU $12
KPOP  EQU $13
KINLIN  EQU $14
KSWTCH  EQU $15
;12: KCHAR, KVOID, KCONST, KZPAGE, KALIAS, KENUM, KINT, ., ., .,
KCHAR  EQU $16
KVOID  EQU $17
KCONST  EQU $18
KZPAGE  EQU $19
KALIAS  EQU $1A
KENUM  EQU $1B
KINT  EQU $1C
;13: KINCL, KDEFIN, KPRAGM, KORIGN, KASCII, ., ., ., ., KEYS};
KINCL  EQU $20
KDEFIN  EQU $21
KPRAGM  EQU $22
KORIGN  EQU $23
KASCII  EQU $24
KEYS  EQU $29
;15: const char keywds = {"A", "X", "Y", "AND", "OR", "IF", "ELSE", "WHILE", "DO", "FOR",
;16: "SELECT", "CASE", "DEFAULT", "BREAK", "CONTINUE", "GOTO", "RETURN", "PUSH", "POP",
;17: "INLINE", "SWITCH", "CHAR", "VOID", "CONST", "ZEROPAGE", "ALIAS", "ENUM",
;18: "INT", "STRUCT", "BITMASK", "ALIGNED", "INCLUDE", "DEFINE", "PRAGMA", "ORIGIN",
;19: "ASCII", "PADDING", "RAMBASE", "VARTABLE", "WRITEBASE"};
;21: #define TNAME  'a'
TNAME  EQU $61
;22: #define TNUMBR '0'   // a character literal too
TNUMBR  EQU $30
;23: #define TSTRNG '"'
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
;32: const char single = "();,=#[]{}+-&|^!<>:?*.@";
;33: const char pair1 = "+-<><><=&|!";
;34: const char pair2 = "+-<>==>=&|=";
;35: const char paired = {#TINC, $81, #TSHIFT, $83, #TLE, #TGE, #TNE, #TSAME, #KAND, #KOR, 0};
;37: zeropage char token;          // the token in hand
TOKEN  EQU $90
;38: zeropage char key;            // its place in keywds, or 0
KEY  EQU $91
;39: zeropage char wordln;         // its length, up to 10, if it is a word, else 0
WORDLN  EQU $92
;40: char word[10];                // a word in upper case, filled up with zeros
;41: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $93
NUMHI  EQU $94
;42: alias char text = page1;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE1
;43: zeropage char textln;         // its length
TEXTLN  EQU $95
;44: char name[6];                 // the last name that the parser took, filled up with zeros
;45: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $96
;48: char isreg() {
ISREG
;49: if (token - #KA < 3) return token;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_007E
  LDA TOKEN
  RTS
F_007E
;50: return 0;
  LDA #$00
  RTS
;51: }
;58: alias char line = page2;      // the piece in hand
LINE  EQU PAGE2
;59: zeropage char ch;             // the character that the scan has reached
CH  EQU $97
;60: zeropage char pos, piece;     // its column from 0: the low byte and the high
POS  EQU $98
PIECE  EQU $99
;61: zeropage char shown;          // how far the piece's comment has got:
SHOWN  EQU $9A
;62: enum {BLANK, DUE, DONE};
BLANK  EQU $00
DUE  EQU $01
DONE  EQU $02
;63: zeropage char showat;         // where its first token begins
SHOWAT  EQU $9B
;67: enum {HERE, ATTOKN, AFTER, ATNAME};
HERE  EQU $00
ATTOKN  EQU $01
AFTER  EQU $02
ATNAME  EQU $03
;68: char linlo[3], linhi[3], collo[3], colhi[3];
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
  BEQ F_007F
  RTS
F_007F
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
  LDY #>S_0080
  LDX #<S_0080
  JSR OUTS
;95: while (line[showat] <> #EOL) {
C_0081
  LDX SHOWAT
  LDA LINE,X
  CMP #$0A
  BNE T_0081
  JMP X_0081
T_0081
;96: out(A);
  JSR OUT
;97: showat++;
  INC SHOWAT
;98: if (!showat) break;
  LDA SHOWAT
  BNE F_0082
  JMP X_0081
F_0082
;99: }
  JMP C_0081
X_0081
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
  BNE F_0083
  LDA #$00
  JMP X_0083
F_0083
  LDA PIECE
  CLC
  ADC #$01
X_0083
  STA PIECE
;107: shown = #BLANK;
  LDA #$00
  STA SHOWN
;108: pos = 0;
  LDA #$00
  STA POS
;109: do {
T_0084
;110: line[pos] = inchr();
  JSR INCHR
  LDX POS
  STA LINE,X
;111: if (A = #EOL or A = #EOT) break;
  CMP #$0A
  BEQ T_0085
  CMP #$00
  BNE F_0085
T_0085
  JMP X_0084
F_0085
;112: pos++;
  INC POS
;113: } while (pos);
C_0084
  LDA POS
  BNE T_0084
X_0084
;114: pos = 0;
  LDA #$00
  STA POS
;115: }
  RTS
;118: char nextch() {
NEXTCH
;119: pos++;
  INC POS
;120: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_0086
  LDA POS
  BNE F_0086
T_0086
  JSR FILL
F_0086
;121: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;122: }
  RTS
;125: char skip() {
SKIP
;126: if (A <> ch) return 0;
  CMP CH
  BEQ F_0087
  LDA #$00
  RTS
F_0087
;127: nextch();
  JSR NEXTCH
;128: return 1;
  LDA #$01
  RTS
;129: }
;140: zeropage char place;   // the place that the message points at
PLACE  EQU $9C
;143: void failh() {
FAILH
;144: mark(#HERE);
  LDA #$00
  JSR MARK
;145: A = #HERE;
  LDA #$00
;146: goto failat;
  JMP FAILAT
;147: }
;150: void failn() {
FAILN
;151: A = #ATNAME;
  LDA #$03
;152: goto failat;
  JMP FAILAT
;153: }
;156: void fail() {
FAIL
;157: A = #ATTOKN;
  LDA #$01
;158: goto failat;
  JMP FAILAT
;159: }
;162: void failat(place) {
FAILAT
  STA PLACE
;163: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;164: tofile = 0;
  LDA #$00
  STA TOFILE
;165: where();
  JSR WHERE
;166: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_0088
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_0088
  JMP X_0088
C_0088
  INC I
  JMP L_0088
T_0088
;167: select (A) {
;168: case '~': out('\''); outs(&name); out('\'');
  CMP #$7E
  BEQ T_008A
  JMP F_008A
T_008A
  LDA #$27
  JSR OUT
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
  LDA #$27
  JSR OUT
  JMP X_0089
F_008A
;169: case '^': outs(&text);
  CMP #$5E
  BEQ T_008B
  JMP F_008B
T_008B
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_0089
F_008B
;170: case '%': outs(" is outside the bootstrap subset");
  CMP #$25
  BEQ T_008C
  JMP F_008C
T_008C
  LDY #>S_008D
  LDX #<S_008D
  JSR OUTS
  JMP X_0089
F_008C
;171: default: out(A);
  JSR OUT
;172: }
X_0089
;173: }
  JMP C_0088
X_0088
;174: outeol();
  JSR OUTEOL
;175: quit();
  JSR QUIT
;176: }
  RTS
;179: void where() {
WHERE
;180: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;181: out(':');
  LDA #$3A
  JSR OUT
;182: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;183: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_008E
  INC I
F_008E
;184: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;185: out(':');
  LDA #$3A
  JSR OUT
;186: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;187: if (!i) colhi[X]++;
  LDA I
  BNE F_008F
  INC COLHI,X
F_008F
;188: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;189: outs(": error: ");
  LDY #>S_0090
  LDX #<S_0090
  JSR OUTS
;190: }
  RTS
;194: void badchr() {
BADCHR
;195: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;196: }
  RTS
;198: void laterw() {
LATERW
;199: fail(); inline "this word%";
  JSR FAIL
  DC "this word%",$00
;200: }
  RTS
;202: void laterp() {
LATERP
;203: fail(); inline "this prefix operator%";
  JSR FAIL
  DC "this prefix operator%",$00
;204: }
  RTS
;206: void lateri() {
LATERI
;207: fail(); inline "a byte is 0 to 255, and a value of two bytes%";
  JSR FAIL
  DC "a byte is 0 to 255, and a value "
  DC "of two bytes%",$00
;208: }
  RTS
;210: void laters() {
LATERS
;211: fail(); inline "an expression as a subscript%";
  JSR FAIL
  DC "an expression as a subscript%",$00
;212: }
  RTS
;214: void laterv() {
LATERV
;215: fail(); inline "assigning or returning several values%";
  JSR FAIL
  DC "assigning or returning several v"
  DC "alues%",$00
;216: }
  RTS
;219: zeropage char base;           // of the number
BASE  EQU $9D
;220: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $9E
SUMHI  EQU $9F
;221: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $A0
;224: const char escape = "befnrtv\"'\\";
;225: const char meant = "\b\e\f\n\r\t\v\"'\\";
;228: char digit() {
DIGIT
;229: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0091
  RTS
F_0091
;230: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_0092
  CLC
  ADC #$0A
  RTS
F_0092
;231: return 36;
  LDA #$24
  RTS
;232: }
;235: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;236: sumhi = 0;
  LDA #$00
  STA SUMHI
;237: for (i = base; i; i--) {
  LDA BASE
  STA I
L_0093
  LDA I
  BNE T_0093
  JMP X_0093
C_0093
  DEC I
  JMP L_0093
T_0093
;238: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;239: if (A < numlo) {
  CMP NUMLO
  BCS F_0094
;240: sumhi++;
  INC SUMHI
;241: if (!sumhi) break;
  LDA SUMHI
  BNE F_0095
  JMP X_0093
F_0095
;242: }
F_0094
;243: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;244: if (A < numhi) break;
  CMP NUMHI
  BCS F_0096
  JMP X_0093
F_0096
;245: }
  JMP C_0093
X_0093
;246: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_0097
  JSR FAIL
  DC "a number is at most 65535",$00
F_0097
;247: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;248: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;249: }
  RTS
;252: void number(base) {
NUMBER
  STA BASE
;253: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;254: numlo = 0;
  LDA #$00
  STA NUMLO
;255: numhi = 0;
  LDA #$00
  STA NUMHI
;256: do {
T_0098
;257: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_0099
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_0099
;258: accrue(A);
  JSR ACCRUE
;259: nextch();
  JSR NEXTCH
;260: } while (digit() < 36);
C_0098
  JSR DIGIT
  CMP #$24
  BCC T_0098
X_0098
;261: }
  RTS
;264: char unesc() {
UNESC
;265: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_009A
  LDA ESCAPE,X
  BNE T_009A
  JMP X_009A
C_009A
  INX
  JMP L_009A
T_009A
;266: if (A = ch) return meant[X];
  CMP CH
  BNE F_009B
  LDA MEANT,X
  RTS
F_009B
;267: }
  JMP C_009A
X_009A
;268: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;269: }
  RTS
;272: void quoted() {
QUOTED
;273: quote = ch;
  LDA CH
  STA QUOTE
;274: textln = 0;
  LDA #$00
  STA TEXTLN
;275: while (nextch() <> quote) {
C_009C
  JSR NEXTCH
  CMP QUOTE
  BNE T_009C
  JMP X_009C
T_009C
;276: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_009D
  JSR FAIL
  DC "the closing quote is missing",$00
F_009D
;277: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_009E
  JSR BADCHR
F_009E
;278: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_009F
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_009F
;279: text[textln] = (skip('\\')) ? unesc() : ch;
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_00A0
  JSR UNESC
  JMP X_00A0
F_00A0
  LDA CH
X_00A0
  LDX TEXTLN
  STA TEXT,X
;280: textln++;
  INC TEXTLN
;281: }
  JMP C_009C
X_009C
;282: nextch();
  JSR NEXTCH
;283: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;284: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;285: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_00A1
  RTS
F_00A1
;286: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_00A2
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_00A2
;287: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;288: numlo = text[0];
  LDA TEXT
  STA NUMLO
;289: numhi = 0;
  LDA #$00
  STA NUMHI
;290: }
  RTS
;293: char keyat[#KEYS];   // where each word begins in keywds
;296: void inikey() {
INIKEY
;297: Y = 0;
  LDA #$00
  TAY
;298: for (X = 1; X < #KEYS; X++) {
  LDA #$01
  TAX
L_00A3
  TXA
  CMP #$29
  BCC T_00A3
  JMP X_00A3
C_00A3
  INX
  JMP L_00A3
T_00A3
;299: keyat[X] = Y;
  TYA
  STA KEYAT,X
;300: while (keywds[Y]) Y++;
C_00A4
  LDA KEYWDS,Y
  BNE T_00A4
  JMP X_00A4
T_00A4
  INY
  JMP C_00A4
X_00A4
;301: Y++;
  INY
;302: }
  JMP C_00A3
X_00A3
;303: }
  RTS
;306: void commnt() {
COMMNT
;307: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;308: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_00A5
;309: while (nextch() <> #EOL);
C_00A6
  JSR NEXTCH
  CMP #$0A
  BNE T_00A6
  JMP X_00A6
T_00A6
  JMP C_00A6
X_00A6
;310: return;
  RTS
;311: }
F_00A5
;312: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_00A7
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_00A7
;313: do {
T_00A8
;314: while (ch <> '*') {
C_00A9
  LDA CH
  CMP #$2A
  BNE T_00A9
  JMP X_00A9
T_00A9
;315: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_00AA
  JSR FAIL
  DC "this comment is never closed",$00
F_00AA
;316: nextch();
  JSR NEXTCH
;317: }
  JMP C_00A9
X_00A9
;318: } while (nextch() <> '/');
C_00A8
  JSR NEXTCH
  CMP #$2F
  BNE T_00A8
X_00A8
;319: nextch();
  JSR NEXTCH
;320: }
  RTS
;323: char blanks() {
BLANKS
;324: while () {
C_00AB
;325: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_00AC
  CMP #$09
  BNE F_00AC
T_00AC
  JSR NEXTCH
  JMP X_00AC
F_00AC
;326: else if (A = '/') commnt();
  CMP #$2F
  BNE F_00AD
  JSR COMMNT
  JMP X_00AC
F_00AD
;327: else return;
  RTS
X_00AC
;328: }
  JMP C_00AB
X_00AB
;329: }
  RTS
;332: char upper() {
UPPER
;333: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_00AE
  CMP #$7B
  BCS F_00AE
  SEC
  SBC #$20
  RTS
F_00AE
;334: }
  RTS
;337: void findky() {
FINDKY
;338: for (key = #KEYS - 1; key; key--) {
  LDA #$29
  SEC
  SBC #$01
  STA KEY
L_00AF
  LDA KEY
  BNE T_00AF
  JMP X_00AF
C_00AF
  DEC KEY
  JMP L_00AF
T_00AF
;339: Y = keyat[key];
  LDX KEY
  LDA KEYAT,X
  TAY
;340: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_00B0
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_00B0
  JMP X_00B0
C_00B0
  INX
  JMP L_00B0
T_00B0
;341: if (!A) return;
  ORA #$00
  BNE F_00B1
  RTS
F_00B1
;342: Y++;
  INY
;343: }
  JMP C_00B0
X_00B0
;344: }
  JMP C_00AF
X_00AF
;345: }
  RTS
;348: void getwrd() {
GETWRD
;349: for (X = 10; X:+; X--) word[X] = 0;
  LDA #$0A
  TAX
L_00B2
  TXA
  BPL T_00B2
  JMP X_00B2
C_00B2
  DEX
  JMP L_00B2
T_00B2
  LDA #$00
  STA WORD,X
  JMP C_00B2
X_00B2
;350: do {
T_00B3
;351: if (wordln < 10) {
  LDA WORDLN
  CMP #$0A
  BCS F_00B4
;352: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;353: wordln++;
  INC WORDLN
;354: }
F_00B4
;355: nextch();
  JSR NEXTCH
;356: } while (digit() < 36);
C_00B3
  JSR DIGIT
  CMP #$24
  BCC T_00B3
X_00B3
;357: findky();
  JSR FINDKY
;358: token = (key and key < #KINCL) ? key : #TNAME;
  LDA KEY
  BEQ F_00B5
  LDA KEY
  CMP #$20
  BCS F_00B5
  LDA KEY
  JMP X_00B5
F_00B5
  LDA #$61
X_00B5
  STA TOKEN
;359: if (token - #KINT < 4) laterw();
  LDA TOKEN
  SEC
  SBC #$1C
  CMP #$04
  BCS F_00B6
  JSR LATERW
F_00B6
;360: }
  RTS
;363: void punct() {
PUNCT
;364: for (X = 0; single[X] <> ch; X++) {
  LDA #$00
  TAX
L_00B7
  LDA SINGLE,X
  CMP CH
  BNE T_00B7
  JMP X_00B7
C_00B7
  INX
  JMP L_00B7
T_00B7
;365: if (!A) badchr();
  ORA #$00
  BNE F_00B8
  JSR BADCHR
F_00B8
;366: }
  JMP C_00B7
X_00B7
;367: token = ch;
  LDA CH
  STA TOKEN
;368: nextch();
  JSR NEXTCH
;369: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_00B9
  LDA PAIR1,X
  BNE T_00B9
  JMP X_00B9
C_00B9
  INX
  JMP L_00B9
T_00B9
;370: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00BA
  LDA PAIR2,X
  CMP CH
  BNE F_00BA
;371: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;372: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00BB
  JSR FAIL
  DC "write <> for not equal",$00
F_00BB
;373: goto nextch;
  JMP NEXTCH
;374: }
F_00BA
;375: }
  JMP C_00B9
X_00B9
;376: }
  RTS
;379: void advanc() {
ADVANC
;380: echo();
  JSR ECHO
;381: mark(#AFTER);
  LDA #$02
  JSR MARK
;382: wordln = 0;
  LDA #$00
  STA WORDLN
;383: key = 0;
  LDA #$00
  STA KEY
;384: while (blanks() = #EOL) nextch();
C_00BC
  JSR BLANKS
  CMP #$0A
  BEQ T_00BC
  JMP X_00BC
T_00BC
  JSR NEXTCH
  JMP C_00BC
X_00BC
;385: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00BD
;386: token = #TEND;
  LDA #$00
  STA TOKEN
;387: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;388: return;
  RTS
;389: }
F_00BD
;390: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;391: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00BE
;392: shown++;
  INC SHOWN
;393: showat = pos;
  LDA POS
  STA SHOWAT
;394: }
F_00BE
;395: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00BF
  LDA #$0A
  JSR NUMBER
  JMP X_00BF
F_00BF
;396: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00C0
  JSR GETWRD
  JMP X_00BF
F_00C0
;397: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00C1
  LDA #$10
  JSR NUMBER
  JMP X_00BF
F_00C1
;398: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00C2
  LDA #$02
  JSR NUMBER
  JMP X_00BF
F_00C2
;399: else if (ch = '"' or ch = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00C3
  LDA CH
  CMP #$27
  BNE F_00C3
T_00C3
  JSR QUOTED
  JMP X_00BF
F_00C3
;400: else punct();
  JSR PUNCT
X_00BF
;401: }
  RTS
;404: char accept() {
ACCEPT
;405: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00C4
  LDA #$00
  RTS
F_00C4
;406: advanc();
  JSR ADVANC
;407: return 1;
  LDA #$01
  RTS
;408: }
;411: void expect() {
EXPECT
;412: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_00C5
  JMP ADVANC
F_00C5
;413: text[0] = A;
  STA TEXT
;414: text[1] = 0;
  LDA #$00
  STA TEXT+1
;415: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;416: }
  RTS
;419: void getnam() {
GETNAM
;420: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00C6
  JSR FAIL
  DC "expected a name",$00
F_00C6
;421: if (token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA TOKEN
  CMP #$61
  BEQ F_00C7
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00C7
;422: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00C8
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00C8
;423: for (X = 5; X:+; X--) name[X] = word[X];
  LDA #$05
  TAX
L_00C9
  TXA
  BPL T_00C9
  JMP X_00C9
C_00C9
  DEX
  JMP L_00C9
T_00C9
  LDA WORD,X
  STA NAME,X
  JMP C_00C9
X_00C9
;424: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;425: advanc();
  JSR ADVANC
;426: lookup();
  JSR LOOKUP
;427: }
  RTS
;430: void endlin() {
ENDLIN
;431: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;432: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00CA
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00CA
;433: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;434: echo();
  JSR ECHO
;435: }
  RTS
;442: #define TABLE 48   // pages
TABLE  EQU $30
;447: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EFILE, ELINLO, ELINHI};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EFILE  EQU $0B
ELINLO  EQU $0C
ELINHI  EQU $0D
;450: enum {NOKIND, SIMPLE, ARRAY, EITHER, KONST, CODE};
NOKIND  EQU $00
SIMPLE  EQU $01
ARRAY  EQU $02
EITHER  EQU $03
KONST  EQU $04
CODE  EQU $05
;452: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;453: #define PLACED $02   // a function or label whose place in the code is known
PLACED  EQU $02
;454: #define STORED $04   // a variable that gets its bytes after the code
STORED  EQU $04
;455: #define FILLED $08   // it has initial bytes
FILLED  EQU $08
;456: #define TEXTS  $10   // a string is among them
TEXTS  EQU $10
;458: alias char headlo = page3, headhi = page4;   // the first entry of each chain
HEADLO  EQU PAGE3
HEADHI  EQU PAGE4
;459: zeropage char hash;                          // of the name
HASH  EQU $A1
;460: zeropage char symlo, symhi;                  // its entry, if symhi is not 0
SYMLO  EQU $A2
SYMHI  EQU $A3
;461: zeropage char kind;                          // the kind of that entry
KIND  EQU $A4
;462: zeropage char newlo, newhi;                  // the newest entry
NEWLO  EQU $A5
NEWHI  EQU $A6
;463: zeropage char nflags, nvalue;                // its flags and value, until settle()
NFLAGS  EQU $A7
NVALUE  EQU $A8
;464: zeropage char fileno;                        // counts files in the order of their opening
FILENO  EQU $A9
;467: void inisym() {
INISYM
;468: altlo = 0;
  LDA #$00
  STA ALTLO
;469: althi = memlo;
  LDA MEMLO
  STA ALTHI
;470: X = 0;
  LDA #$00
  TAX
;471: do {
T_00CB
;472: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;473: X++;
  INX
;474: } while (X);
C_00CB
  TXA
  BNE T_00CB
X_00CB
;475: }
  RTS
;478: char field() {
FIELD
;479: Y = A;
  TAY
;480: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;481: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;482: return peek(Y);
  TYA
  JSR PEEK
  RTS
;483: }
;486: void lookup() {
LOOKUP
;487: hash = 0;
  LDA #$00
  STA HASH
;488: for (X = 5; X:+; X--) hash = hash + hash + hash + name[X];
  LDA #$05
  TAX
L_00CC
  TXA
  BPL T_00CC
  JMP X_00CC
C_00CC
  DEX
  JMP L_00CC
T_00CC
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00CC
X_00CC
;489: symlo = headlo[hash];
  LDX HASH
  LDA HEADLO,X
  STA SYMLO
;490: symhi = headhi[X];
  LDA HEADHI,X
  STA SYMHI
;491: while (symhi) {
C_00CD
  LDA SYMHI
  BNE T_00CD
  JMP X_00CD
T_00CD
;492: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;493: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00CE
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00CE
  JMP X_00CE
C_00CE
  INX
  JMP L_00CE
T_00CE
;494: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00CF
  RTS
F_00CF
;495: }
  JMP C_00CE
X_00CE
;496: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;497: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;498: }
  JMP C_00CD
X_00CD
;499: }
  RTS
;502: void grow() {
GROW
;503: poke2(A, 0);
  LDY #$00
  JSR POKE2
;504: altlo++;
  INC ALTLO
;505: if (altlo) return;
  LDA ALTLO
  BEQ F_00D0
  RTS
F_00D0
;506: althi++;
  INC ALTHI
;507: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00D1
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$30
  BNE F_00D1
T_00D1
;508: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;509: }
F_00D1
;510: }
  RTS
;513: void entry() {
ENTRY
;514: point();
  JSR POINT
;515: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;516: newhi = althi;
  LDA ALTHI
  STA NEWHI
;517: grow(headlo[hash]);
  LDX HASH
  LDA HEADLO,X
  JSR GROW
;518: grow(headhi[hash]);
  LDX HASH
  LDA HEADHI,X
  JSR GROW
;519: for (i = 0; i < 6; i++) grow(peek(i));
  LDA #$00
  STA I
L_00D2
  LDA I
  CMP #$06
  BCC T_00D2
  JMP X_00D2
C_00D2
  INC I
  JMP L_00D2
T_00D2
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00D2
X_00D2
;520: grow(#NOKIND);
  LDA #$00
  JSR GROW
;521: grow(0);
  LDA #$00
  JSR GROW
;522: grow(0);
  LDA #$00
  JSR GROW
;523: nflags = 0;
  LDA #$00
  STA NFLAGS
;524: nvalue = 0;
  LDA #$00
  STA NVALUE
;525: }
  RTS
;528: void keep(i) {
KEEP
  STA I
;529: nflags = nflags | #STORED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;530: grow(fileno);
  LDA FILENO
  JSR GROW
;531: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;532: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;533: }
  RTS
;536: void append() {
APPEND
;537: X = A;
  TAX
;538: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$08
  BEQ F_00D3
;539: nvalue++;
  INC NVALUE
;540: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00D4
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00D4
;541: }
F_00D3
;542: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;543: grow(X);
  TXA
  JSR GROW
;544: }
  RTS
;547: void addtxt() {
ADDTXT
;548: for (i = 0; text[i]; i++) append(A);
  LDA #$00
  STA I
L_00D5
  LDX I
  LDA TEXT,X
  BNE T_00D5
  JMP X_00D5
C_00D5
  INC I
  JMP L_00D5
T_00D5
  JSR APPEND
  JMP C_00D5
X_00D5
;549: append(0);
  LDA #$00
  JSR APPEND
;550: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
;551: }
  RTS
;554: void settle(kind) {
SETTLE
  STA KIND
;555: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;556: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;557: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;558: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;559: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;560: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;561: }
  RTS
;564: void declar() {
DECLAR
;565: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00D6
  JSR FAILN
  DC "~ is already declared",$00
F_00D6
;566: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;567: headlo[hash] = newlo;
  LDA NEWLO
  LDX HASH
  STA HEADLO,X
;568: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;569: }
  RTS
;572: char known() {
KNOWN
;573: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00D7
  LDA KIND
  RTS
F_00D7
;574: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;575: }
  RTS
;578: void needfn() {
NEEDFN
;579: if (!symhi) {
  LDA SYMHI
  BNE F_00D8
;580: declar();
  JSR DECLAR
;581: settle(#CODE);
  LDA #$05
  JSR SETTLE
;582: }
F_00D8
;583: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$05
  BEQ F_00D9
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00D9
;584: }
  RTS
;587: void needvr() {
NEEDVR
;588: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$04
  BNE F_00DA
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00DA
;589: if (kind - #SIMPLE >= 3) notvar();
  LDA KIND
  SEC
  SBC #$01
  CMP #$03
  BCC F_00DB
  JSR NOTVAR
F_00DB
;590: }
  RTS
;593: void notvar() {
NOTVAR
;594: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;595: }
  RTS
;598: void needsv() {
NEEDSV
;599: needvr();
  JSR NEEDVR
;600: if (kind = #ARRAY) { failn(); inline "~ is an array, not a simple variable"; }
  LDA KIND
  CMP #$02
  BNE F_00DC
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
F_00DC
;601: }
  RTS
;604: void needrw() {
NEEDRW
;605: needvr();
  JSR NEEDVR
;606: if (field(#EFLAGS) & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  LDA #$09
  JSR FIELD
  AND #$01
  BEQ F_00DD
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00DD
;607: }
  RTS
;613: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;614: OINC, ., ., ., OINX, ., OINY, ., OSTA, OSTX, OSTY, OTXA, ., OTAX, OTAY,
OINC  EQU $08
OINX  EQU $0C
OINY  EQU $0E
OSTA  EQU $10
OSTX  EQU $11
OSTY  EQU $12
OTXA  EQU $13
OTAX  EQU $15
OTAY  EQU $16
;615: OLDA, OLDX, OLDY, OADC, OSBC, OAND, OORA, OEOR, OCMP,
OLDA  EQU $17
OLDX  EQU $18
OLDY  EQU $19
OADC  EQU $1A
OSBC  EQU $1B
OAND  EQU $1C
OORA  EQU $1D
OEOR  EQU $1E
OCMP  EQU $1F
;616: OCLC, OSEC, OPHA, OPLA, OORG, OJSR, OJMP, ORTS};
OCLC  EQU $20
OSEC  EQU $21
OPHA  EQU $22
OPLA  EQU $23
OORG  EQU $24
OJSR  EQU $25
OJMP  EQU $26
ORTS  EQU $27
;617: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;618: "INC", "DEC", "ASL", "LSR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;619: "TXA", "TYA", "TAX", "TAY", "LDA", "LDX", "LDY", "ADC", "SBC", "AND", "ORA", "EOR",
;620: "CMP", "CLC", "SEC", "PHA", "PLA", "ORG", "JSR", "JMP", "RTS"};
;622: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $AA
;623: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $AB
;624: zeropage char datum;    // the byte being written
DATUM  EQU $AC
;625: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $AD
;626: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $AE
;627: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $AF
;630: void putmne(mnem) {
PUTMNE
  STA MNEM
;631: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$26
  BCS F_00DE
  LDA #$01
  JMP X_00DE
F_00DE
  LDA #$00
X_00DE
  STA REACH
;632: out(' ');
  LDA #$20
  JSR OUT
;633: out(' ');
  LDA #$20
  JSR OUT
;634: mnem<<;
  ASL MNEM
;635: mnem<<;
  ASL MNEM
;636: for (X = mnem; mnems[X]; X++) out(A);
  LDA MNEM
  TAX
L_00DF
  LDA MNEMS,X
  BNE T_00DF
  JMP X_00DF
C_00DF
  INX
  JMP L_00DF
T_00DF
  JSR OUT
  JMP C_00DF
X_00DF
;637: }
  RTS
;640: void putop() {
PUTOP
;641: putmne(A);
  JSR PUTMNE
;642: out(' ');
  LDA #$20
  JSR OUT
;643: }
  RTS
;646: void emit() {
EMIT
;647: putmne(A);
  JSR PUTMNE
;648: outeol();
  JSR OUTEOL
;649: }
  RTS
;652: void putnam() {
PUTNAM
;653: point();
  JSR POINT
;654: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
  LDA #$02
  TAX
L_00E0
  TXA
  CMP #$08
  BCS F_00E0
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00E0
F_00E0
  JMP X_00E0
C_00E0
  INX
  JMP L_00E0
T_00E0
  JSR OUT
  JMP C_00E0
X_00E0
;655: }
  RTS
;658: void putsym() {
PUTSYM
;659: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;660: }
  RTS
;663: void onsym() {
ONSYM
;664: putop(A);
  JSR PUTOP
;665: putsym();
  JSR PUTSYM
;666: outeol();
  JSR OUTEOL
;667: }
  RTS
;670: void symlab() {
SYMLAB
;671: putsym();
  JSR PUTSYM
;672: reach = 1;
  LDA #$01
  STA REACH
;673: outeol();
  JSR OUTEOL
;674: }
  RTS
;677: void putequ() {
PUTEQU
;678: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;679: outs("  EQU ");
  LDY #>S_00E1
  LDX #<S_00E1
  JSR OUTS
;680: }
  RTS
;683: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;684: out('$');
  LDA #$24
  JSR OUT
;685: if (i) outhex(i);
  LDA I
  BEQ F_00E2
  LDA I
  JSR OUTHEX
F_00E2
;686: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;687: }
  RTS
;690: void hexlin() {
HEXLIN
;691: puthex();
  JSR PUTHEX
;692: outeol();
  JSR OUTEOL
;693: }
  RTS
;696: void putdc() {
PUTDC
;697: reach = 1;
  LDA #$01
  STA REACH
;698: outs("  DC ");
  LDY #>S_00E3
  LDX #<S_00E3
  JSR OUTS
;699: }
  RTS
;702: void unquot() {
UNQUOT
;703: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00E4
  LDA #$22
  JSR OUT
F_00E4
;704: inquot = 0;
  LDA #$00
  STA INQUOT
;705: }
  RTS
;708: char plain() {
PLAIN
;709: if (istext and datum - ' ' < 95 and datum <> '"' and datum <> '\\') return 1;
  LDA ISTEXT
  BEQ F_00E5
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00E5
  LDA DATUM
  CMP #$22
  BEQ F_00E5
  LDA DATUM
  CMP #$5C
  BEQ F_00E5
  LDA #$01
  RTS
F_00E5
;710: return 0;
  LDA #$00
  RTS
;711: }
;714: void dcbyte(datum) {
DCBYTE
  STA DATUM
;715: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00E6
  JSR DCEND
F_00E6
;716: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00E7
  JSR PUTDC
  JMP X_00E7
F_00E7
;717: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00E8
  JSR PLAIN
  ORA #$00
  BNE F_00E8
T_00E8
;718: unquot();
  JSR UNQUOT
;719: out(',');
  LDA #$2C
  JSR OUT
;720: }
F_00E8
X_00E7
;721: dcfill++;
  INC DCFILL
;722: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00E9
;723: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00EA
  LDA #$22
  JSR OUT
F_00EA
;724: inquot = 1;
  LDA #$01
  STA INQUOT
;725: out(datum);
  LDA DATUM
  JSR OUT
;726: } else puthex(datum, 0);
  JMP X_00E9
F_00E9
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00E9
;727: }
  RTS
;730: void dcend() {
DCEND
;731: unquot();
  JSR UNQUOT
;732: outeol();
  JSR OUTEOL
;733: dcfill = 0;
  LDA #$00
  STA DCFILL
;734: }
  RTS
;740: void headng() {
HEADNG
;741: outs(";#at ");
  LDY #>S_00EB
  LDX #<S_00EB
  JSR OUTS
;742: outdec(0, 0, fileno);
  LDA #$00
  LDY #$00
  LDX FILENO
  JSR OUTDEC
;743: out(' ');
  LDA #$20
  JSR OUT
;744: outdec(0, numhi, numlo);
  LDA #$00
  LDY NUMHI
  LDX NUMLO
  JSR OUTDEC
;745: outeol();
  JSR OUTEOL
;746: putnam(0, ptrhi, ptrlo);
  LDA #$00
  LDY PTRHI
  LDX PTRLO
  JSR PUTNAM
;747: outeol();
  JSR OUTEOL
;748: if (nflags & #FILLED) return;
  LDA NFLAGS
  AND #$08
  BEQ F_00EC
  RTS
F_00EC
;749: outs("  DS ");
  LDY #>S_00ED
  LDX #<S_00ED
  JSR OUTS
;750: numlo = nvalue + 1;
  LDA NVALUE
  CLC
  ADC #$01
  STA NUMLO
;751: numhi = (numlo) ? 0 : 1;
  LDA NUMLO
  BEQ F_00EE
  LDA #$00
  JMP X_00EE
F_00EE
  LDA #$01
X_00EE
  STA NUMHI
;752: outdec(0, numhi, numlo);
  LDA #$00
  LDY NUMHI
  LDX NUMLO
  JSR OUTDEC
;753: outeol();
  JSR OUTEOL
;754: }
  RTS
;757: void values() {
VALUES
;758: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$10
  STA ISTEXT
;759: do {
T_00EF
;760: if (nflags & #STORED) dcbyte(peek(0));
  LDA NFLAGS
  AND #$04
  BEQ F_00F0
  LDA #$00
  JSR PEEK
  JSR DCBYTE
F_00F0
;761: step(1);
  LDA #$01
  JSR STEP
;762: nvalue--;
  DEC NVALUE
;763: } while (nvalue <> $FF);
C_00EF
  LDA NVALUE
  CMP #$FF
  BNE T_00EF
X_00EF
;764: if (dcfill) dcend();
  LDA DCFILL
  BEQ F_00F1
  JSR DCEND
F_00F1
;765: }
  RTS
;768: void layout() {
LAYOUT
;769: point(0, memlo, 0);
  LDA #$00
  LDY MEMLO
  LDX #$00
  JSR POINT
;770: while (ptrlo <> altlo or ptrhi <> althi) {
C_00F2
  LDA PTRLO
  CMP ALTLO
  BNE T_00F2
  LDA PTRHI
  CMP ALTHI
  BNE T_00F2
  JMP X_00F2
T_00F2
;771: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;772: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;773: if (nflags & #STORED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00F3
;774: fileno = peek(#EFILE);
  LDA #$0B
  JSR PEEK
  STA FILENO
;775: numlo = peek(#ELINLO);
  LDA #$0C
  JSR PEEK
  STA NUMLO
;776: numhi = peek(#ELINHI);
  LDA #$0D
  JSR PEEK
  STA NUMHI
;777: headng();
  JSR HEADNG
;778: step(3);
  LDA #$03
  JSR STEP
;779: }
F_00F3
;780: step(#EFILE);
  LDA #$0B
  JSR STEP
;781: if (nflags & #FILLED) values();
  LDA NFLAGS
  AND #$08
  BEQ F_00F4
  JSR VALUES
F_00F4
;782: }
  JMP C_00F2
X_00F2
;783: }
  RTS
;790: #define DEEPST 20   // this keeps the compiler's recursion within the 6502's stack
DEEPST  EQU $14
;793: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;795: char fkind[#DEEPST];                    // the frames, from 1: what each is,
;796: char ownlo[#DEEPST], ownhi[#DEEPST];    // its number or entry,
;797: char tstlo[#DEEPST], tsthi[#DEEPST];    // and the number of its latest test
;798: zeropage char level;                    // the innermost frame
LEVEL  EQU $B0
;799: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $B1
SERHI  EQU $B2
;800: char label = "L_0000";                  // the label that was spelled last
;801: const char hexits = "0123456789ABCDEF";
;804: void fresh() {
FRESH
;805: serlo++;
  INC SERLO
;806: if (!serlo) serhi++;
  LDA SERLO
  BNE F_00F5
  INC SERHI
F_00F5
;807: }
  RTS
;810: void retest() {
RETEST
;811: fresh();
  JSR FRESH
;812: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;813: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;814: }
  RTS
;817: void begin(i) {
BEGIN
  STA I
;818: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_00F6
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_00F6
;819: level++;
  INC LEVEL
;820: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;821: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_00F7
;822: retest();
  JSR RETEST
;823: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;824: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;825: } else {
  JMP X_00F7
F_00F7
;826: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;827: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;828: }
X_00F7
;829: }
  RTS
;832: void recall() {
RECALL
;833: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;834: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;835: }
  RTS
;838: void digits(i) {
DIGITS
  STA I
;839: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;840: X = A;
  TAX
;841: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;842: Y++;
  INY
;843: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;844: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;845: }
  RTS
;848: void spell() {
SPELL
;849: label[0] = A;
  STA LABEL
;850: select (A) {
;851: case 'T', 'F':
  CMP #$54
  BEQ T_00F9
  CMP #$46
  BEQ T_00F9
  JMP F_00F9
T_00F9
;852: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_00F8
F_00F9
;853: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_00FA
  CMP #$43
  BEQ T_00FA
  CMP #$4C
  BEQ T_00FA
  JMP F_00FA
T_00FA
;854: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_00F8
F_00FA
;855: default:
;856: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;857: }
X_00F8
;858: pop i;
  PLA
  STA I
;859: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;860: pop i;
  PLA
  STA I
;861: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;862: }
  RTS
;865: void loose(i) {
LOOSE
  STA I
;866: fresh();
  JSR FRESH
;867: spell(i);
  LDA I
  JSR SPELL
;868: }
  RTS
;871: void onlab() {
ONLAB
;872: putop(A);
  JSR PUTOP
;873: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;874: }
  RTS
;877: void branch(mnem) {
BRANCH
  STA MNEM
;878: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;879: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;880: }
  RTS
;883: void jump(i) {
JUMP
  STA I
;884: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_00FB
  LDA #$26
  LDY I
  JSR BRANCH
F_00FB
;885: }
  RTS
;888: void define() {
DEFINE
;889: spell(A, level);
  LDY LEVEL
  JSR SPELL
;890: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;891: reach = 1;
  LDA #$01
  STA REACH
;892: }
  RTS
;895: char around(i) {
AROUND
  STA I
;896: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_00FC
  TXA
  BEQ F_00FC
  LDA FKIND,X
  CMP I
  BCC T_00FC
F_00FC
  JMP X_00FC
C_00FC
  DEX
  JMP L_00FC
T_00FC
  JMP C_00FC
X_00FC
;897: return X;
  TXA
  RTS
;898: }
;901: void beglab() {
BEGLAB
;902: begin(A);
  JSR BEGIN
;903: advanc();
  JSR ADVANC
;904: }
  RTS
;907: void endlab() {
ENDLAB
;908: define('X');
  LDA #$58
  JSR DEFINE
;909: level--;
  DEC LEVEL
;910: }
  RTS
;918: zeropage char oplo, ophi;     // the operand's variable; ophi is 0 for a literal
OPLO  EQU $B3
OPHI  EQU $B4
;919: zeropage char opval;          // the literal, or an offset from the variable
OPVAL  EQU $B5
;920: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $B6
;921: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does
IDXLO  EQU $B7
IDXHI  EQU $B8
;922: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $B9
;923: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $BA
SAVHI  EQU $BB
;926: void noprfx() {
NOPRFX
;927: select (token) {
  LDA TOKEN
;928: case '<', '>', '@', '?', '*': laterp();
  CMP #$3C
  BEQ T_00FE
  CMP #$3E
  BEQ T_00FE
  CMP #$40
  BEQ T_00FE
  CMP #$3F
  BEQ T_00FE
  CMP #$2A
  BEQ T_00FE
  JMP F_00FE
T_00FE
  JSR LATERP
  JMP X_00FD
F_00FE
;929: default:
;930: }
X_00FD
;931: }
  RTS
;934: char litral() {
LITRAL
;935: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_00FF
;936: getnam();
  JSR GETNAM
;937: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$04
  BEQ F_0100
  JSR FAILN
  DC "~ is not a constant",$00
F_0100
;938: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;939: }
F_00FF
;940: noprfx();
  JSR NOPRFX
;941: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0101
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_0101
;942: if (numhi) lateri();
  LDA NUMHI
  BEQ F_0102
  JSR LATERI
F_0102
;943: push numlo;
  LDA NUMLO
  PHA
;944: advanc();
  JSR ADVANC
;945: pop .;
  PLA
;946: }
  RTS
;949: void setlit(opval) {
SETLIT
  STA OPVAL
;950: ophi = 0;
  LDA #$00
  STA OPHI
;951: opidx = 0;
  LDA #$00
  STA OPIDX
;952: }
  RTS
;955: void term() {
TERM
;956: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0103
;957: getnam();
  JSR GETNAM
;958: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0104
  JMP VARBLE
F_0104
;959: failn(); inline "a call can only be the first term of an expression";
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
;960: }
F_0103
;961: if (isreg()) { fail(); inline "a register after the first term%"; }
  JSR ISREG
  ORA #$00
  BEQ F_0105
  JSR FAIL
  DC "a register after the first term%"
  DC $00
F_0105
;962: if (isaddr()) lateri();
  JSR ISADDR
  ORA #$00
  BEQ F_0106
  JSR LATERI
F_0106
;963: noprfx();
  JSR NOPRFX
;964: if (token <> #TNUMBR and token <> '#') {
  LDA TOKEN
  CMP #$30
  BEQ F_0107
  LDA TOKEN
  CMP #$23
  BEQ F_0107
;965: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;966: }
F_0107
;967: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;968: }
  RTS
;971: void varble() {
VARBLE
;972: setlit(0);
  LDA #$00
  JSR SETLIT
;973: oplo = symlo;
  LDA SYMLO
  STA OPLO
;974: ophi = symhi;
  LDA SYMHI
  STA OPHI
;975: if (token <> '[') goto needsv;
  LDA TOKEN
  CMP #$5B
  BEQ F_0108
  JMP NEEDSV
F_0108
;976: needvr();
  JSR NEEDVR
;977: if (kind = #SIMPLE) { failn(); inline "~ is not an array"; }
  LDA KIND
  CMP #$01
  BNE F_0109
  JSR FAILN
  DC "~ is not an array",$00
F_0109
;978: advanc();
  JSR ADVANC
;979: subscr();
  JSR SUBSCR
;980: if (infix()) laters();
  JSR INFIX
  ORA #$00
  BEQ F_010A
  JSR LATERS
F_010A
;981: expect(']');
  LDA #$5D
  JSR EXPECT
;982: }
  RTS
;985: void subscr() {
SUBSCR
;986: if (isreg()) {
  JSR ISREG
  ORA #$00
  BEQ F_010B
;987: opidx = token;
  LDA TOKEN
  STA OPIDX
;988: advanc();
  JSR ADVANC
;989: } else if (token = #TNAME) {
  JMP X_010B
F_010B
  LDA TOKEN
  CMP #$61
  BNE F_010C
;990: opidx = token;
  LDA TOKEN
  STA OPIDX
;991: getnam();
  JSR GETNAM
;992: if (token = '(' or token = '[') laters();
  LDA TOKEN
  CMP #$28
  BEQ T_010D
  LDA TOKEN
  CMP #$5B
  BNE F_010D
T_010D
  JSR LATERS
F_010D
;993: needsv();
  JSR NEEDSV
;994: idxlo = symlo;
  LDA SYMLO
  STA IDXLO
;995: idxhi = symhi;
  LDA SYMHI
  STA IDXHI
;996: } else {
  JMP X_010B
F_010C
;997: if (token = '-') laters();
  LDA TOKEN
  CMP #$2D
  BNE F_010E
  JSR LATERS
F_010E
;998: opval = litral();
  JSR LITRAL
  STA OPVAL
;999: }
X_010B
;1000: }
  RTS
;1003: void target() {
TARGET
;1004: needrw();
  JSR NEEDRW
;1005: varble();
  JSR VARBLE
;1006: }
  RTS
;1009: char isaddr() {
ISADDR
;1010: if (token = '&' or token = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_010F
  LDA TOKEN
  CMP #$22
  BNE F_010F
T_010F
  LDA #$01
  RTS
F_010F
;1011: return 0;
  LDA #$00
  RTS
;1012: }
;1015: void unnamd() {
UNNAMD
;1016: loose(A);
  JSR LOOSE
;1017: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1018: keep(#ATTOKN);
  LDA #$01
  JSR KEEP
;1019: }
  RTS
;1022: void addrss() {
ADDRSS
;1023: if (accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BEQ F_0110
;1024: getnam();
  JSR GETNAM
;1025: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$04
  BNE F_0111
  JSR NOTVAR
F_0111
;1026: return;
  RTS
;1027: }
F_0110
;1028: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1029: addtxt();
  JSR ADDTXT
;1030: settle(#ARRAY);
  LDA #$02
  JSR SETTLE
;1031: advanc();
  JSR ADVANC
;1032: }
  RTS
;1035: void half(mnem, datum) {
HALF
  STA MNEM
  STY DATUM
;1036: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1037: out('#');
  LDA #$23
  JSR OUT
;1038: out(datum);
  LDA DATUM
  JSR OUT
;1039: putsym();
  JSR PUTSYM
;1040: outeol();
  JSR OUTEOL
;1041: }
  RTS
;1044: void index() {
INDEX
;1045: if (opidx <> #KA and opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$01
  BEQ F_0112
  LDA OPIDX
  CMP #$61
  BEQ F_0112
  RTS
F_0112
;1046: if (held = #KX) save();
  LDA HELD
  CMP #$02
  BNE F_0113
  JSR SAVE
F_0113
;1047: if (opidx = #KA) emit(#OTAX);
  LDA OPIDX
  CMP #$01
  BNE F_0114
  LDA #$15
  JSR EMIT
  JMP X_0114
F_0114
;1048: else {
;1049: putop(#OLDX);
  LDA #$18
  JSR PUTOP
;1050: putnam(0, idxhi, idxlo);
  LDA #$00
  LDY IDXHI
  LDX IDXLO
  JSR PUTNAM
;1051: outeol();
  JSR OUTEOL
;1052: }
X_0114
;1053: opidx = #KX;
  LDA #$02
  STA OPIDX
;1054: }
  RTS
;1057: void apply() {
APPLY
;1058: push A;
  PHA
;1059: index();
  JSR INDEX
;1060: pop mnem;
  PLA
  STA MNEM
;1061: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1062: if (!ophi) {
  LDA OPHI
  BNE F_0115
;1063: out('#');
  LDA #$23
  JSR OUT
;1064: hexlin(opval, 0);
  LDA OPVAL
  LDY #$00
  JSR HEXLIN
;1065: return;
  RTS
;1066: }
F_0115
;1067: putnam(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR PUTNAM
;1068: if (opval) {
  LDA OPVAL
  BEQ F_0116
;1069: out('+');
  LDA #$2B
  JSR OUT
;1070: outdec(0, 0, opval);
  LDA #$00
  LDY #$00
  LDX OPVAL
  JSR OUTDEC
;1071: }
F_0116
;1072: if (opidx) {
  LDA OPIDX
  BEQ F_0117
;1073: out(',');
  LDA #$2C
  JSR OUT
;1074: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1075: }
F_0117
;1076: outeol();
  JSR OUTEOL
;1077: }
  RTS
;1080: void hold() {
HOLD
;1081: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_0118
  LDA #$00
  JMP X_0118
F_0118
  LDA OPIDX
X_0118
  STA HELD
;1082: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0119
  JSR SAVE
F_0119
;1083: }
  RTS
;1086: void save() {
SAVE
;1087: if (!held) return;
  LDA HELD
  BNE F_011A
  RTS
F_011A
;1088: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1089: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1090: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1091: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1092: onsym(held - #KA + #OSTA);
  LDA HELD
  SEC
  SBC #$01
  CLC
  ADC #$10
  JSR ONSYM
;1093: held = 0;
  LDA #$00
  STA HELD
;1094: }
  RTS
;1097: void store() {
STORE
;1098: held = 0;
  LDA #$00
  STA HELD
;1099: if (savhi) {
  LDA SAVHI
  BEQ F_011B
;1100: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1101: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1102: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1103: savhi = 0;
  LDA #$00
  STA SAVHI
;1104: }
F_011B
;1105: apply(#OSTA);
  LDA #$10
  JSR APPLY
;1106: }
  RTS
;1109: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $BC
;1112: const char infixs = "+-&|!^";
;1113: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1116: char infix() {
INFIX
;1117: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_011C
  LDA INFIXS,X
  BNE T_011C
  JMP X_011C
C_011C
  INX
  JMP L_011C
T_011C
;1118: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_011D
  LDA INFIXO,X
  RTS
F_011D
;1119: }
  JMP C_011C
X_011C
;1120: return 0;
  LDA #$00
  RTS
;1121: }
;1124: void onterm() {
ONTERM
;1125: push A;
  PHA
;1126: term();
  JSR TERM
;1127: pop mnem;
  PLA
  STA MNEM
;1128: apply(mnem);
  LDA MNEM
  JSR APPLY
;1129: }
  RTS
;1132: void expr() {
EXPR
;1133: first();
  JSR FIRST
;1134: while (infix()) {
C_011E
  JSR INFIX
  ORA #$00
  BNE T_011E
  JMP X_011E
T_011E
;1135: push A;
  PHA
;1136: advanc();
  JSR ADVANC
;1137: pop i;
  PLA
  STA I
;1138: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1A
  CMP #$02
  BCS F_011F
  CLC
  ADC #$20
  JSR EMIT
F_011F
;1139: onterm(i);
  LDA I
  JSR ONTERM
;1140: nz = 1;
  LDA #$01
  STA NZ
;1141: }
  JMP C_011E
X_011E
;1142: }
  RTS
;1145: void first() {
FIRST
;1146: if (isreg()) {
  JSR ISREG
  ORA #$00
  BEQ F_0120
;1147: nz = token - #KA;
  LDA TOKEN
  SEC
  SBC #$01
  STA NZ
;1148: advanc();
  JSR ADVANC
;1149: if (nz) emit(nz - 1 + #OTXA);
  LDA NZ
  BEQ F_0121
  LDA NZ
  SEC
  SBC #$01
  CLC
  ADC #$13
  JSR EMIT
F_0121
;1150: return;
  RTS
;1151: }
F_0120
;1152: if (token = '-') setlit(0);
  LDA TOKEN
  CMP #$2D
  BNE F_0122
  LDA #$00
  JSR SETLIT
  JMP X_0122
F_0122
;1153: else if (token <> #TNAME) term();
  LDA TOKEN
  CMP #$61
  BEQ F_0123
  JSR TERM
  JMP X_0122
F_0123
;1154: else {
;1155: getnam();
  JSR GETNAM
;1156: if (token = '(') goto call;
  LDA TOKEN
  CMP #$28
  BNE F_0124
  JMP CALL
F_0124
;1157: varble();
  JSR VARBLE
;1158: }
X_0122
;1159: apply(#OLDA);
  LDA #$17
  JSR APPLY
;1160: nz = 1;
  LDA #$01
  STA NZ
;1161: }
  RTS
;1164: void call() {
CALL
;1165: needfn();
  JSR NEEDFN
;1166: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1167: save();
  JSR SAVE
;1168: advanc();
  JSR ADVANC
;1169: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_0125
  JSR ARGS
F_0125
;1170: expect(')');
  LDA #$29
  JSR EXPECT
;1171: recall();
  JSR RECALL
;1172: onsym(#OJSR);
  LDA #$25
  JSR ONSYM
;1173: level--;
  DEC LEVEL
;1174: nz = 0;
  LDA #$00
  STA NZ
;1175: }
  RTS
;1178: void args() {
ARGS
;1179: if (!isaddr()) {
  JSR ISADDR
  ORA #$00
  BNE F_0126
;1180: expr();
  JSR EXPR
;1181: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0127
  RTS
F_0127
;1182: }
F_0126
;1183: if (isaddr()) {
  JSR ISADDR
  ORA #$00
  BEQ F_0128
;1184: addrss();
  JSR ADDRSS
;1185: half(#OLDY, '>');
  LDA #$19
  LDY #$3E
  JSR HALF
;1186: half(#OLDX, '<');
  LDA #$18
  LDY #$3C
  JSR HALF
;1187: return;
  RTS
;1188: }
F_0128
;1189: term();
  JSR TERM
;1190: loady();
  JSR LOADY
;1191: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0129
  RTS
F_0129
;1192: term();
  JSR TERM
;1193: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_012A
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_012A
;1194: apply(#OLDX);
  LDA #$18
  JSR APPLY
;1195: }
  RTS
;1198: void loady() {
LOADY
;1199: if (opidx = #KY) {
  LDA OPIDX
  CMP #$03
  BNE F_012B
;1200: emit(#OPHA);
  LDA #$22
  JSR EMIT
;1201: apply(#OLDA);
  LDA #$17
  JSR APPLY
;1202: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1203: emit(#OPLA);
  LDA #$23
  JSR EMIT
;1204: } else apply(#OLDY);
  JMP X_012B
F_012B
  LDA #$19
  JSR APPLY
X_012B
;1205: }
  RTS
;1210: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $BD
;1211: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $BE
;1212: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $BF
;1213: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $C0
;1214: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $C1
;1217: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1218: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1223: void cond(away) {
COND
  STA AWAY
;1224: joins = 0;
  LDA #$00
  STA JOINS
;1225: test();
  JSR TEST
;1226: while (token = #KAND or token = #KOR) {
C_012C
  LDA TOKEN
  CMP #$04
  BEQ T_012C
  LDA TOKEN
  CMP #$05
  BEQ T_012C
  JMP X_012C
T_012C
;1227: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_012D
  LDA #$54
  JMP X_012D
F_012D
  LDA #$46
X_012D
  STA WAY
;1228: decide(way);
  LDA WAY
  JSR DECIDE
;1229: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_012E
  LDA WAY
  STA JOINS
F_012E
;1230: advanc();
  JSR ADVANC
;1231: test();
  JSR TEST
;1232: }
  JMP C_012C
X_012C
;1233: decide(away);
  LDA AWAY
  JSR DECIDE
;1234: if (joins) define(joins);
  LDA JOINS
  BEQ F_012F
  LDA JOINS
  JSR DEFINE
F_012F
;1235: }
  RTS
;1238: void test() {
TEST
;1239: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1240: expr();
  JSR EXPR
;1241: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_0130
  LDA COMPAR,X
  BNE T_0130
  JMP X_0130
C_0130
  INX
  JMP L_0130
T_0130
;1242: if (A = token) {
  CMP TOKEN
  BNE F_0131
;1243: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1244: advanc();
  JSR ADVANC
;1245: onterm(#OCMP);
  LDA #$1F
  JSR ONTERM
;1246: return;
  RTS
;1247: }
F_0131
;1248: }
  JMP C_0130
X_0130
;1249: if (!nz) {
  LDA NZ
  BNE F_0132
;1250: setlit(0);
  LDA #$00
  JSR SETLIT
;1251: apply(#OORA);
  LDA #$1D
  JSR APPLY
;1252: }
F_0132
;1253: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_0133
  LDA #$01
  STA TRUTH
  JMP X_0133
F_0133
;1254: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_0134
  LDA #$04
  STA TRUTH
  JMP X_0133
F_0134
;1255: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0135
  LDA #$05
  STA TRUTH
  JMP X_0133
F_0135
;1256: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_0133
;1257: }
  RTS
;1260: void decide(way) {
DECIDE
  STA WAY
;1261: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_0136
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_0136
;1262: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1263: case #ATMOST:
  CMP #$06
  BEQ T_0138
  JMP F_0138
T_0138
;1264: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1265: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_0137
F_0138
;1266: case #ABOVE:
  CMP #$07
  BEQ T_0139
  JMP F_0139
T_0139
;1267: fresh();
  JSR FRESH
;1268: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1269: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1270: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_0137
F_0139
;1271: default:
;1272: branch(A, way);
  LDY WAY
  JSR BRANCH
;1273: }
X_0137
;1274: }
  RTS
;1277: zeropage char reg;    // the register that is assigned to
REG  EQU $C2
;1278: zeropage char post;   // the post-operator, from 0: ++ -- << >>
POST  EQU $C3
;1281: void assign() {
ASSIGN
;1282: if (isreg()) goto toreg;
  JSR ISREG
  ORA #$00
  BEQ F_013A
  JMP TOREG
F_013A
;1283: getnam();
  JSR GETNAM
;1284: goto tovar;
  JMP TOVAR
;1285: }
;1288: void toreg() {
TOREG
;1289: reg = token;
  LDA TOKEN
  STA REG
;1290: advanc();
  JSR ADVANC
;1291: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_013B
;1292: value();
  JSR VALUE
;1293: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_013C
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_013C
;1294: return;
  RTS
;1295: }
F_013B
;1296: postop();
  JSR POSTOP
;1297: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_013D
  LDA POST
  CMP #$02
  BCC F_013D
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_013D
F_013D
;1298: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_013E
  LDA POST
  CMP #$02
  BCS F_013E
  LDA POST
  CLC
  ADC #$0C
  JSR EMIT
  JMP X_013D
F_013E
;1299: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_013F
  LDA POST
  CMP #$02
  BCS F_013F
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_013D
F_013F
;1300: else goto badreg;
  JMP BADREG
X_013D
;1301: advanc();
  JSR ADVANC
;1302: }
  RTS
;1305: void badreg() {
BADREG
;1306: fail(); inline "A takes only << and >>, and X and Y only ++ and --";
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
;1307: }
  RTS
;1310: void tovar() {
TOVAR
;1311: target();
  JSR TARGET
;1312: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_0140
;1313: hold();
  JSR HOLD
;1314: push oplo, ophi, opval, opidx, idxlo, idxhi;
  LDA OPLO
  PHA
  LDA OPHI
  PHA
  LDA OPVAL
  PHA
  LDA OPIDX
  PHA
  LDA IDXLO
  PHA
  LDA IDXHI
  PHA
;1315: value();
  JSR VALUE
;1316: pop idxhi, idxlo, opidx, opval, ophi, oplo;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA OPIDX
  PLA
  STA OPVAL
  PLA
  STA OPHI
  PLA
  STA OPLO
;1317: store();
  JSR STORE
;1318: } else if (token = ';') apply(#OSTA);
  JMP X_0140
F_0140
  LDA TOKEN
  CMP #$3B
  BNE F_0141
  LDA #$10
  JSR APPLY
  JMP X_0140
F_0141
;1319: else {
;1320: postop();
  JSR POSTOP
;1321: modify();
  JSR MODIFY
;1322: advanc();
  JSR ADVANC
;1323: }
X_0140
;1324: }
  RTS
;1327: void postop() {
POSTOP
;1328: if (token = ',') laterv();
  LDA TOKEN
  CMP #$2C
  BNE F_0142
  JSR LATERV
F_0142
;1329: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;1330: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_0143
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_0143
;1331: }
  RTS
;1335: void modify() {
MODIFY
;1336: if (opidx <> #KY) {
  LDA OPIDX
  CMP #$03
  BEQ F_0144
;1337: apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
;1338: return;
  RTS
;1339: }
F_0144
;1340: emit(#OPHA);
  LDA #$22
  JSR EMIT
;1341: apply(#OLDA);
  LDA #$17
  JSR APPLY
;1342: if (post >= 2) emit(post + #OINC);
  LDA POST
  CMP #$02
  BCC F_0145
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_0145
F_0145
;1343: else {
;1344: emit(#OCLC);
  LDA #$20
  JSR EMIT
;1345: putop(#OADC);
  LDA #$1A
  JSR PUTOP
;1346: if (post) outln("#$FF"); else outln("#$01");
  LDA POST
  BEQ F_0146
  LDY #>S_0147
  LDX #<S_0147
  JSR OUTLN
  JMP X_0146
F_0146
  LDY #>S_0148
  LDX #<S_0148
  JSR OUTLN
X_0146
;1347: }
X_0145
;1348: apply(#OSTA);
  LDA #$10
  JSR APPLY
;1349: emit(#OPLA);
  LDA #$23
  JSR EMIT
;1350: }
  RTS
;1353: void value() {
VALUE
;1354: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_0149
  JMP EXPR
F_0149
;1355: save();   // before the paths part
  JSR SAVE
;1356: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;1357: cond('F');
  LDA #$46
  JSR COND
;1358: expect(')');
  LDA #$29
  JSR EXPECT
;1359: expect('?');
  LDA #$3F
  JSR EXPECT
;1360: expr();
  JSR EXPR
;1361: expect(':');
  LDA #$3A
  JSR EXPECT
;1362: jump('X');
  LDA #$58
  JSR JUMP
;1363: define('F');
  LDA #$46
  JSR DEFINE
;1364: expr();
  JSR EXPR
;1365: endlab();
  JSR ENDLAB
;1366: }
  RTS
;1371: void body() {
BODY
;1372: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_014A
  JMP STMT
F_014A
;1373: stmts();
  JSR STMTS
;1374: expect('}');
  LDA #$7D
  JSR EXPECT
;1375: }
  RTS
;1378: void stmts() {
STMTS
;1379: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_014B
  LDA TOKEN
  CMP #$7D
  BEQ F_014B
  CMP #$00
  BEQ F_014B
  CMP #$0C
  BEQ F_014B
  CMP #$0D
  BNE T_014B
F_014B
  JMP X_014B
T_014B
  JSR STMT
  JMP C_014B
X_014B
;1380: }
  RTS
;1383: void ifst() {
IFST
;1384: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;1385: arm();
  JSR ARM
;1386: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_014C
;1387: define('F');
  LDA #$46
  JSR DEFINE
;1388: level--;
  DEC LEVEL
;1389: return;
  RTS
;1390: }
F_014C
;1391: while (token = #KELSE) {
C_014D
  LDA TOKEN
  CMP #$07
  BEQ T_014D
  JMP X_014D
T_014D
;1392: jump('X');
  LDA #$58
  JSR JUMP
;1393: define('F');
  LDA #$46
  JSR DEFINE
;1394: advanc();
  JSR ADVANC
;1395: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_014E
;1396: body();
  JSR BODY
;1397: goto endlab;
  JMP ENDLAB
;1398: }
F_014E
;1399: retest();
  JSR RETEST
;1400: arm();
  JSR ARM
;1401: }
  JMP C_014D
X_014D
;1402: define('F');
  LDA #$46
  JSR DEFINE
;1403: endlab();
  JSR ENDLAB
;1404: }
  RTS
;1407: void arm() {
ARM
;1408: expect('(');
  LDA #$28
  JSR EXPECT
;1409: cond('F');
  LDA #$46
  JSR COND
;1410: expect(')');
  LDA #$29
  JSR EXPECT
;1411: goto body;
  JMP BODY
;1412: }
;1415: void whilst() {
WHILST
;1416: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;1417: define('C');
  LDA #$43
  JSR DEFINE
;1418: expect('(');
  LDA #$28
  JSR EXPECT
;1419: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_014F
;1420: cond('T');
  LDA #$54
  JSR COND
;1421: jump('X');
  LDA #$58
  JSR JUMP
;1422: define('T');
  LDA #$54
  JSR DEFINE
;1423: }
F_014F
;1424: goto looped;
  JMP LOOPED
;1425: }
;1428: void forst() {
FORST
;1429: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;1430: expect('(');
  LDA #$28
  JSR EXPECT
;1431: assign();
  JSR ASSIGN
;1432: expect(';');
  LDA #$3B
  JSR EXPECT
;1433: define('L');
  LDA #$4C
  JSR DEFINE
;1434: cond('T');
  LDA #$54
  JSR COND
;1435: jump('X');
  LDA #$58
  JSR JUMP
;1436: expect(';');
  LDA #$3B
  JSR EXPECT
;1437: define('C');
  LDA #$43
  JSR DEFINE
;1438: assign();
  JSR ASSIGN
;1439: jump('L');
  LDA #$4C
  JSR JUMP
;1440: define('T');
  LDA #$54
  JSR DEFINE
;1441: goto looped;
  JMP LOOPED
;1442: }
;1445: void looped() {
LOOPED
;1446: expect(')');
  LDA #$29
  JSR EXPECT
;1447: body();
  JSR BODY
;1448: jump('C');
  LDA #$43
  JSR JUMP
;1449: endlab();
  JSR ENDLAB
;1450: }
  RTS
;1453: void dost() {
DOST
;1454: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;1455: define('T');
  LDA #$54
  JSR DEFINE
;1456: body();
  JSR BODY
;1457: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_0150
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_0150
;1458: define('C');
  LDA #$43
  JSR DEFINE
;1459: expect('(');
  LDA #$28
  JSR EXPECT
;1460: cond('T');
  LDA #$54
  JSR COND
;1461: expect(')');
  LDA #$29
  JSR EXPECT
;1462: expect(';');
  LDA #$3B
  JSR EXPECT
;1463: endlab();
  JSR ENDLAB
;1464: }
  RTS
;1467: void selst() {
SELST
;1468: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;1469: expect('(');
  LDA #$28
  JSR EXPECT
;1470: expr();
  JSR EXPR
;1471: expect(')');
  LDA #$29
  JSR EXPECT
;1472: expect('{');
  LDA #$7B
  JSR EXPECT
;1473: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_0151
  JSR FAIL
  DC "a select begins with a case",$00
F_0151
;1474: while (accept(#KCASE)) {
C_0152
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_0152
  JMP X_0152
T_0152
;1475: casest();
  JSR CASEST
;1476: nz = 0;
  LDA #$00
  STA NZ
;1477: }
  JMP C_0152
X_0152
;1478: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_0153
  JSR FAIL
  DC "a select ends with a default",$00
F_0153
;1479: expect(':');
  LDA #$3A
  JSR EXPECT
;1480: stmts();
  JSR STMTS
;1481: expect('}');
  LDA #$7D
  JSR EXPECT
;1482: endlab();
  JSR ENDLAB
;1483: }
  RTS
;1486: void casest() {
CASEST
;1487: retest();
  JSR RETEST
;1488: do {
T_0154
;1489: term();
  JSR TERM
;1490: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_0155
  LDA OPHI
  ORA OPVAL
  BEQ F_0155
T_0155
  LDA #$1F
  JSR APPLY
F_0155
;1491: nz = 0;
  LDA #$00
  STA NZ
;1492: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;1493: } while (accept(','));
C_0154
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0154
X_0154
;1494: expect(':');
  LDA #$3A
  JSR EXPECT
;1495: jump('F');
  LDA #$46
  JSR JUMP
;1496: define('T');
  LDA #$54
  JSR DEFINE
;1497: stmts();
  JSR STMTS
;1498: jump('X');
  LDA #$58
  JSR JUMP
;1499: define('F');
  LDA #$46
  JSR DEFINE
;1500: }
  RTS
;1504: zeropage char header;           // whether the file in hand is a header
HEADER  EQU $C4
;1505: zeropage char opener;           // the declaration's first token
OPENER  EQU $C5
;1506: zeropage char locks;            // #LOCKED if it has const, else 0
LOCKS  EQU $C6
;1507: zeropage char shape;            // the kind of the variable being declared
SHAPE  EQU $C7
;1508: zeropage char count;            // of parameters, or of an enum's values
COUNT  EQU $C8
;1509: zeropage char zpnext, zplast;   // the next free byte of page zero, and the last to use
ZPNEXT  EQU $C9
ZPLAST  EQU $CA
;1510: zeropage char zpfull;           // whether zpnext has gone past $FF
ZPFULL  EQU $CB
;1511: char parlo[2], parhi[2];        // the parameters
;1514: const char parops = {#OSTA, #OSTY, #OSTX};
;1518: void decl() {
DECL
;1519: opener = token;
  LDA TOKEN
  STA OPENER
;1520: if (token = #KALIAS or token = #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1A
  BEQ T_0156
  LDA TOKEN
  CMP #$19
  BNE F_0156
T_0156
  JSR ADVANC
F_0156
;1521: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0157
  LDA #$01
  JMP X_0157
F_0157
  LDA #$00
X_0157
  STA LOCKS
;1522: if (opener <> #KVOID and token <> #KCHAR) { fail(); inline "expected char"; }
  LDA OPENER
  CMP #$17
  BEQ F_0158
  LDA TOKEN
  CMP #$16
  BEQ F_0158
  JSR FAIL
  DC "expected char",$00
F_0158
;1523: advanc();
  JSR ADVANC
;1524: newnam();
  JSR NEWNAM
;1525: if (token = '(' and opener - #KCHAR < 2) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_0159
  LDA OPENER
  SEC
  SBC #$16
  CMP #$02
  BCS F_0159
  JMP FUNCT
F_0159
;1526: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$17
  BNE F_015A
  JSR FAILN
  DC "only a function can be void",$00
F_015A
;1527: vardef();
  JSR VARDEF
;1528: while (accept(',')) {
C_015B
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_015B
  JMP X_015B
T_015B
;1529: newnam();
  JSR NEWNAM
;1530: vardef();
  JSR VARDEF
;1531: }
  JMP C_015B
X_015B
;1532: expect(';');
  LDA #$3B
  JSR EXPECT
;1533: }
  RTS
;1537: void newnam() {
NEWNAM
;1538: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_015C
  LDA WORDLN
  CMP #$07
  BCC F_015C
;1539: loose('N');
  LDA #$4E
  JSR LOOSE
;1540: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_015D
  TXA
  BPL T_015D
  JMP X_015D
C_015D
  DEX
  JMP L_015D
T_015D
  LDA LABEL,X
  STA WORD,X
  JMP C_015D
X_015D
;1541: wordln = 6;
  LDA #$06
  STA WORDLN
;1542: }
F_015C
;1543: getnam();
  JSR GETNAM
;1544: }
  RTS
;1547: void vardef() {
VARDEF
;1548: declar();
  JSR DECLAR
;1549: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;1550: shape = (header or opener = #KALIAS) ? #EITHER : #SIMPLE;
  LDA HEADER
  BNE T_015E
  LDA OPENER
  CMP #$1A
  BNE F_015E
T_015E
  LDA #$03
  JMP X_015E
F_015E
  LDA #$01
X_015E
  STA SHAPE
;1551: if (shape = #SIMPLE and opener <> #KZPAGE) keep(#ATNAME);
  LDA SHAPE
  CMP #$01
  BNE F_015F
  LDA OPENER
  CMP #$19
  BEQ F_015F
  LDA #$03
  JSR KEEP
F_015F
;1552: if (accept('[')) {
  LDA #$5B
  JSR ACCEPT
  ORA #$00
  BEQ F_0160
;1553: if (shape = #SIMPLE or token <> ']') nvalue = litral();
  LDA SHAPE
  CMP #$01
  BEQ T_0161
  LDA TOKEN
  CMP #$5D
  BEQ F_0161
T_0161
  JSR LITRAL
  STA NVALUE
F_0161
;1554: expect(']');
  LDA #$5D
  JSR EXPECT
;1555: shape = #ARRAY;
  LDA #$02
  STA SHAPE
;1556: }
F_0160
;1557: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1A
  BNE F_0162
  JSR LOCATN
  JMP X_0162
F_0162
;1558: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_0163
  JSR INITL
  JMP X_0162
F_0163
;1559: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$19
  BNE F_0164
  LDA HEADER
  BNE F_0164
  JSR ZPAGE
F_0164
X_0162
;1560: settle(shape);
  LDA SHAPE
  JSR SETTLE
;1561: }
  RTS
;1564: void locatn() {
LOCATN
;1565: expect('=');
  LDA #$3D
  JSR EXPECT
;1566: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0165
;1567: getnam();
  JSR GETNAM
;1568: needvr();
  JSR NEEDVR
;1569: putequ();
  JSR PUTEQU
;1570: putsym();
  JSR PUTSYM
;1571: outeol();
  JSR OUTEOL
;1572: } else {
  JMP X_0165
F_0165
;1573: getadr();
  JSR GETADR
;1574: putequ();
  JSR PUTEQU
;1575: hexlin(oplo, ophi);
  LDA OPLO
  LDY OPHI
  JSR HEXLIN
;1576: }
X_0165
;1577: }
  RTS
;1580: void getadr() {
GETADR
;1581: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0166
  JSR FAIL
  DC "expected an address",$00
F_0166
;1582: oplo = numlo;
  LDA NUMLO
  STA OPLO
;1583: ophi = numhi;
  LDA NUMHI
  STA OPHI
;1584: advanc();
  JSR ADVANC
;1585: }
  RTS
;1588: void zpage() {
ZPAGE
;1589: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_0167
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_0167
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_0167
T_0167
;1590: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;1591: }
F_0167
;1592: putequ();
  JSR PUTEQU
;1593: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;1594: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;1595: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_0168
  INC ZPFULL
F_0168
;1596: }
  RTS
;1599: void initl() {
INITL
;1600: if (shape <> #SIMPLE or opener = #KZPAGE) {
  LDA SHAPE
  CMP #$01
  BNE T_0169
  LDA OPENER
  CMP #$19
  BNE F_0169
T_0169
;1601: fail(); inline "no initial value goes with a subscript, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, zeropage or a header",$00
;1602: }
F_0169
;1603: advanc();
  JSR ADVANC
;1604: if (token = #TSTRNG or token = '{') shape = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_016A
  LDA TOKEN
  CMP #$7B
  BNE F_016A
T_016A
  LDA #$02
  STA SHAPE
F_016A
;1605: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_016B
  JMP ITEM
F_016B
;1606: do item(); while (accept(','));
T_016C
  JSR ITEM
C_016C
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_016C
X_016C
;1607: expect('}');
  LDA #$7D
  JSR EXPECT
;1608: }
  RTS
;1611: void item() {
ITEM
;1612: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_016D
;1613: addtxt();
  JSR ADDTXT
;1614: advanc();
  JSR ADVANC
;1615: } else append(litral());
  JMP X_016D
F_016D
  JSR LITRAL
  JSR APPEND
X_016D
;1616: }
  RTS
;1619: void funct() {
FUNCT
;1620: needfn();
  JSR NEEDFN
;1621: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;1622: advanc();
  JSR ADVANC
;1623: count = 0;
  LDA #$00
  STA COUNT
;1624: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_016E
  JSR PARAMS
F_016E
;1625: expect(')');
  LDA #$29
  JSR EXPECT
;1626: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;1627: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_016F
;1628: expect(';');
  LDA #$3B
  JSR EXPECT
;1629: return;
  RTS
;1630: }
F_016F
;1631: nohead();
  JSR NOHEAD
;1632: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_0170
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_0170
;1633: locate();
  JSR LOCATE
;1634: for (i = 0; i < count; i++) {
  LDA #$00
  STA I
L_0171
  LDA I
  CMP COUNT
  BCC T_0171
  JMP X_0171
C_0171
  INC I
  JMP L_0171
T_0171
;1635: symlo = parlo[i];
  LDX I
  LDA PARLO,X
  STA SYMLO
;1636: symhi = parhi[X];
  LDA PARHI,X
  STA SYMHI
;1637: onsym(parops[X]);
  LDA PAROPS,X
  JSR ONSYM
;1638: }
  JMP C_0171
X_0171
;1639: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;1640: body();
  JSR BODY
;1641: level--;
  DEC LEVEL
;1642: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0172
  LDA #$27
  JSR EMIT
F_0172
;1643: }
  RTS
;1646: void params() {
PARAMS
;1647: do {
T_0173
;1648: getnam();
  JSR GETNAM
;1649: needsv();
  JSR NEEDSV
;1650: needrw();
  JSR NEEDRW
;1651: parlo[count] = symlo;
  LDA SYMLO
  LDX COUNT
  STA PARLO,X
;1652: parhi[X] = symhi;
  LDA SYMHI
  STA PARHI,X
;1653: count++;
  INC COUNT
;1654: } while (count < 3 and accept(','));
C_0173
  LDA COUNT
  CMP #$03
  BCS F_0173
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0173
F_0173
X_0173
;1655: }
  RTS
;1658: void nohead() {
NOHEAD
;1659: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_0174
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_0174
;1660: }
  RTS
;1663: void locate() {
LOCATE
;1664: if (header) return;
  LDA HEADER
  BEQ F_0175
  RTS
F_0175
;1665: if (field(#EFLAGS) & #PLACED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_0176
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_0176
;1666: poke(#PLACED, #EFLAGS);
  LDA #$02
  LDY #$09
  JSR POKE
;1667: symlab();
  JSR SYMLAB
;1668: }
  RTS
;1671: void enumst() {
ENUMST
;1672: advanc();
  JSR ADVANC
;1673: expect('{');
  LDA #$7B
  JSR EXPECT
;1674: count = 0;
  LDA #$00
  STA COUNT
;1675: while () {
C_0177
;1676: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_0178
;1677: getnam();
  JSR GETNAM
;1678: declar();
  JSR DECLAR
;1679: defcon(count);
  LDA COUNT
  JSR DEFCON
;1680: }
F_0178
;1681: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0179
  JMP X_0177
F_0179
;1682: count++;
  INC COUNT
;1683: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_017A
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_017A
;1684: }
  JMP C_0177
X_0177
;1685: expect('}');
  LDA #$7D
  JSR EXPECT
;1686: expect(';');
  LDA #$3B
  JSR EXPECT
;1687: }
  RTS
;1690: void defdir() {
DEFDIR
;1691: advanc();
  JSR ADVANC
;1692: getnam();
  JSR GETNAM
;1693: declar();
  JSR DECLAR
;1694: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;1695: }
  RTS
;1698: void defcon(nvalue) {
DEFCON
  STA NVALUE
;1699: settle(#KONST);
  LDA #$04
  JSR SETTLE
;1700: if (header) return;
  LDA HEADER
  BEQ F_017B
  RTS
F_017B
;1701: putequ();
  JSR PUTEQU
;1702: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;1703: }
  RTS
;1706: void zpdir() {
ZPDIR
;1707: advanc();
  JSR ADVANC
;1708: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;1709: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_017C
  JSR LITRAL
  JMP X_017C
F_017C
  LDA #$FF
X_017C
  STA ZPLAST
;1710: zpfull = 0;
  LDA #$00
  STA ZPFULL
;1711: }
  RTS
;1716: void file() {
FILE
;1717: ch = #EOL;
  LDA #$0A
  STA CH
;1718: nextch();
  JSR NEXTCH
;1719: advanc();
  JSR ADVANC
;1720: while (token <> #TEND) stmt();
C_017D
  LDA TOKEN
  CMP #$00
  BNE T_017D
  JMP X_017D
T_017D
  JSR STMT
  JMP C_017D
X_017D
;1721: }
  RTS
;1724: void stmt() {
STMT
;1725: select (token) {
  LDA TOKEN
;1726: case #TNAME: goto named;
  CMP #$61
  BEQ T_017F
  JMP F_017F
T_017F
  JMP NAMED
F_017F
;1727: case '#': goto direct;
  CMP #$23
  BEQ T_0180
  JMP F_0180
T_0180
  JMP DIRECT
F_0180
;1728: case #KCHAR, #KVOID, #KCONST, #KZPAGE, #KALIAS: goto decl;
  CMP #$16
  BEQ T_0181
  CMP #$17
  BEQ T_0181
  CMP #$18
  BEQ T_0181
  CMP #$19
  BEQ T_0181
  CMP #$1A
  BEQ T_0181
  JMP F_0181
T_0181
  JMP DECL
F_0181
;1729: case #KENUM: goto enumst;
  CMP #$1B
  BEQ T_0182
  JMP F_0182
T_0182
  JMP ENUMST
F_0182
;1730: default: nohead();
  JSR NOHEAD
;1731: }
X_017E
;1732: select (token) {
  LDA TOKEN
;1733: case #KIF: goto ifst;
  CMP #$06
  BEQ T_0184
  JMP F_0184
T_0184
  JMP IFST
F_0184
;1734: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_0185
  JMP F_0185
T_0185
  JMP WHILST
F_0185
;1735: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_0186
  JMP F_0186
T_0186
  JMP FORST
F_0186
;1736: case #KDO: goto dost;
  CMP #$09
  BEQ T_0187
  JMP F_0187
T_0187
  JMP DOST
F_0187
;1737: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_0188
  JMP F_0188
T_0188
  JMP SELST
F_0188
;1738: default: basic();
  JSR BASIC
;1739: }
X_0183
;1740: expect(';');
  LDA #$3B
  JSR EXPECT
;1741: }
  RTS
;1744: void named() {
NAMED
;1745: getnam();
  JSR GETNAM
;1746: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_0189
;1747: needfn();
  JSR NEEDFN
;1748: locate();
  JSR LOCATE
;1749: goto advanc;
  JMP ADVANC
;1750: }
F_0189
;1751: nohead();
  JSR NOHEAD
;1752: if (token = '(') call(); else tovar();
  LDA TOKEN
  CMP #$28
  BNE F_018A
  JSR CALL
  JMP X_018A
F_018A
  JSR TOVAR
X_018A
;1753: expect(';');
  LDA #$3B
  JSR EXPECT
;1754: }
  RTS
;1757: void basic() {
BASIC
;1758: select (token) {
  LDA TOKEN
;1759: case #KA, #KX, #KY: goto toreg;
  CMP #$01
  BEQ T_018C
  CMP #$02
  BEQ T_018C
  CMP #$03
  BEQ T_018C
  JMP F_018C
T_018C
  JMP TOREG
F_018C
;1760: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_018D
  JMP F_018D
T_018D
  JMP BRKST
F_018D
;1761: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_018E
  JMP F_018E
T_018E
  JMP CONTST
F_018E
;1762: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_018F
  JMP F_018F
T_018F
  JMP GOTOST
F_018F
;1763: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0190
  JMP F_0190
T_0190
  JMP RETST
F_0190
;1764: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_0191
  JMP F_0191
T_0191
T_0192
  JSR PUSHIT
C_0192
  LDA TOKEN
  CMP #$2C
  BEQ T_0192
X_0192
  JMP X_018B
F_0191
;1765: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0193
  JMP F_0193
T_0193
T_0194
  JSR POPIT
C_0194
  LDA TOKEN
  CMP #$2C
  BEQ T_0194
X_0194
  JMP X_018B
F_0193
;1766: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_0195
  JMP F_0195
T_0195
T_0196
  JSR INLIT
C_0196
  LDA TOKEN
  CMP #$2C
  BEQ T_0196
X_0196
  JMP X_018B
F_0195
;1767: case ';': return;
  CMP #$3B
  BEQ T_0197
  JMP F_0197
T_0197
  RTS
F_0197
;1768: case '*': goto laterp;
  CMP #$2A
  BEQ T_0198
  JMP F_0198
T_0198
  JMP LATERP
F_0198
;1769: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_0199
  JMP F_0199
T_0199
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_018B
F_0199
;1770: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;1771: }
X_018B
;1772: }
  RTS
;1775: void brkst() {
BRKST
;1776: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;1777: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_019A
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_019A
;1778: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;1779: }
  RTS
;1782: void contst() {
CONTST
;1783: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;1784: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_019B
  JSR FAIL
  DC "continue is outside every loop",$00
F_019B
;1785: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;1786: }
  RTS
;1789: void goout() {
GOOUT
;1790: spell();
  JSR SPELL
;1791: advanc();
  JSR ADVANC
;1792: onlab(#OJMP);
  LDA #$26
  JSR ONLAB
;1793: }
  RTS
;1796: void gotost() {
GOTOST
;1797: advanc();
  JSR ADVANC
;1798: getnam();
  JSR GETNAM
;1799: needfn();
  JSR NEEDFN
;1800: onsym(#OJMP);
  LDA #$26
  JSR ONSYM
;1801: }
  RTS
;1804: void retst() {
RETST
;1805: advanc();
  JSR ADVANC
;1806: if (token <> ';') expr();
  LDA TOKEN
  CMP #$3B
  BEQ F_019C
  JSR EXPR
F_019C
;1807: if (token = ',') laterv();
  LDA TOKEN
  CMP #$2C
  BNE F_019D
  JSR LATERV
F_019D
;1808: emit(#ORTS);
  LDA #$27
  JSR EMIT
;1809: }
  RTS
;1812: void pushit() {
PUSHIT
;1813: advanc();
  JSR ADVANC
;1814: if (isaddr()) {
  JSR ISADDR
  ORA #$00
  BEQ F_019E
;1815: addrss();
  JSR ADDRSS
;1816: half(#OLDA, '>');
  LDA #$17
  LDY #$3E
  JSR HALF
;1817: emit(#OPHA);
  LDA #$22
  JSR EMIT
;1818: half(#OLDA, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1819: } else expr();
  JMP X_019E
F_019E
  JSR EXPR
X_019E
;1820: emit(#OPHA);
  LDA #$22
  JSR EMIT
;1821: }
  RTS
;1824: void popit() {
POPIT
;1825: advanc();
  JSR ADVANC
;1826: if (accept('*') or accept('.')) {
  LDA #$2A
  JSR ACCEPT
  ORA #$00
  BNE T_019F
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BEQ F_019F
T_019F
;1827: emit(#OPLA);
  LDA #$23
  JSR EMIT
;1828: return;
  RTS
;1829: }
F_019F
;1830: getnam();
  JSR GETNAM
;1831: target();
  JSR TARGET
;1832: hold();
  JSR HOLD
;1833: emit(#OPLA);
  LDA #$23
  JSR EMIT
;1834: store();
  JSR STORE
;1835: }
  RTS
;1838: void inlit() {
INLIT
;1839: advanc();
  JSR ADVANC
;1840: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_01A0
  LDA #$01
  JMP X_01A0
F_01A0
  LDA #$00
X_01A0
  STA ISTEXT
;1841: if (istext) {
  LDA ISTEXT
  BEQ F_01A1
;1842: echo();
  JSR ECHO
;1843: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_01A2
  LDX TEXTLN
  LDA TEXT,X
  BNE T_01A2
  JMP X_01A2
C_01A2
  INC TEXTLN
  JMP L_01A2
T_01A2
  JSR DCBYTE
  JMP C_01A2
X_01A2
;1844: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;1845: dcend();
  JSR DCEND
;1846: advanc();
  JSR ADVANC
;1847: } else if (token = '&') {
  JMP X_01A1
F_01A1
  LDA TOKEN
  CMP #$26
  BNE F_01A3
;1848: addrss();
  JSR ADDRSS
;1849: putdc();
  JSR PUTDC
;1850: out('<');
  LDA #$3C
  JSR OUT
;1851: putsym();
  JSR PUTSYM
;1852: outs(",>");
  LDY #>S_01A4
  LDX #<S_01A4
  JSR OUTS
;1853: putsym();
  JSR PUTSYM
;1854: outeol();
  JSR OUTEOL
;1855: } else {
  JMP X_01A1
F_01A3
;1856: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;1857: dcend();
  JSR DCEND
;1858: }
X_01A1
;1859: }
  RTS
;1863: zeropage char opens, closes;   // the characters around the file's name
OPENS  EQU $CC
CLOSES  EQU $CD
;1864: zeropage char files;           // how many files have been included
FILES  EQU $CE
;1867: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;1870: void direct() {
DIRECT
;1871: advanc();
  JSR ADVANC
;1872: select (key) {
  LDA KEY
;1873: case #KINCL: goto includ;
  CMP #$20
  BEQ T_01A6
  JMP F_01A6
T_01A6
  JMP INCLUD
F_01A6
;1874: case #KDEFIN: goto defdir;
  CMP #$21
  BEQ T_01A7
  JMP F_01A7
T_01A7
  JMP DEFDIR
F_01A7
;1875: case #KPRAGM: goto pragma;
  CMP #$22
  BEQ T_01A8
  JMP F_01A8
T_01A8
  JMP PRAGMA
F_01A8
;1876: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;1877: }
X_01A5
;1878: }
  RTS
;1881: void pragma() {
PRAGMA
;1882: advanc();
  JSR ADVANC
;1883: if (key = #KZPAGE) goto zpdir;
  LDA KEY
  CMP #$19
  BNE F_01A9
  JMP ZPDIR
F_01A9
;1884: if (key >= #KASCII) laterw();
  LDA KEY
  CMP #$24
  BCC F_01AA
  JSR LATERW
F_01AA
;1885: if (key <> #KORIGN) { fail(); inline "there is no such pragma"; }
  LDA KEY
  CMP #$23
  BEQ F_01AB
  JSR FAIL
  DC "there is no such pragma",$00
F_01AB
;1886: advanc();
  JSR ADVANC
;1887: getadr();
  JSR GETADR
;1888: putop(#OORG);
  LDA #$24
  JSR PUTOP
;1889: hexlin(oplo, ophi);
  LDA OPLO
  LDY OPHI
  JSR HEXLIN
;1890: }
  RTS
;1893: void includ() {
INCLUD
;1894: filnam();
  JSR FILNAM
;1895: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;1896: endlin();
  JSR ENDLIN
;1897: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1898: addtxt();
  JSR ADDTXT
;1899: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;1900: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;1901: pop i;
  PLA
  STA I
;1902: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_01AC
  JSR ASMFIL
  JMP X_01AC
F_01AC
  LDA I
  JSR SRCFIL
X_01AC
;1903: pop header;
  PLA
  STA HEADER
;1904: level--;
  DEC LEVEL
;1905: ch = #EOL;
  LDA #$0A
  STA CH
;1906: pos = 0;
  LDA #$00
  STA POS
;1907: piece = 0;
  LDA #$00
  STA PIECE
;1908: advanc();
  JSR ADVANC
;1909: }
  RTS
;1912: void filnam() {
FILNAM
;1913: opens = blanks();
  JSR BLANKS
  STA OPENS
;1914: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;1915: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_01AD
  LDA #$3E
  JMP X_01AD
F_01AD
  LDA #$22
X_01AD
  STA CLOSES
;1916: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_01AE
  LDA OPENS
  CMP #$22
  BNE F_01AE
T_01AE
;1917: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_01AF
  JSR NEXTCH
  CMP CLOSES
  BNE T_01AF
  JMP X_01AF
C_01AF
  INC TEXTLN
  JMP L_01AF
T_01AF
;1918: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_01B0
  LDA TEXTLN
  CMP #$3F
  BNE F_01B0
T_01B0
  JMP X_01AF
F_01B0
;1919: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;1920: }
  JMP C_01AF
X_01AF
;1921: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;1922: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_01B1
  RTS
F_01B1
;1923: }
F_01AE
;1924: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;1925: }
  RTS
;1928: char filtyp() {
FILTYP
;1929: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_01B2
  LDA I
  CMP #$14
  BCS F_01B2
  LDA TEXTLN
  CMP #$04
  BCS T_01B2
F_01B2
  JMP X_01B2
C_01B2
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_01B2
T_01B2
;1930: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;1931: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_01B3
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_01B3
  JMP X_01B3
C_01B3
  INY
  JMP L_01B3
T_01B3
;1932: if (!A) {
  ORA #$00
  BNE F_01B4
;1933: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;1934: return ending[X];
  LDA ENDING,X
  RTS
;1935: }
F_01B4
;1936: X++;
  INX
;1937: }
  JMP C_01B3
X_01B3
;1938: }
  JMP C_01B2
X_01B2
;1939: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;1940: }
  RTS
;1943: void inside() {
INSIDE
;1944: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;1945: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_01B6
  JMP F_01B6
T_01B6
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_01B5
F_01B6
;1946: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_01B7
  JMP F_01B7
T_01B7
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_01B5
F_01B7
;1947: default: files++;
  INC FILES
;1948: }
X_01B5
;1949: outs(";#begin ");
  LDY #>S_01B8
  LDX #<S_01B8
  JSR OUTS
;1950: out(opens);
  LDA OPENS
  JSR OUT
;1951: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;1952: out(closes);
  LDA CLOSES
  JSR OUT
;1953: outeol();
  JSR OUTEOL
;1954: }
  RTS
;1957: void beyond() {
BEYOND
;1958: leave();
  JSR LEAVE
;1959: outln(";#end");
  LDY #>S_01B9
  LDX #<S_01B9
  JSR OUTLN
;1960: }
  RTS
;1963: void asmfil() {
ASMFIL
;1964: inside();
  JSR INSIDE
;1965: while (inchr() <> #EOT) out(A);
C_01BA
  JSR INCHR
  CMP #$00
  BNE T_01BA
  JMP X_01BA
T_01BA
  JSR OUT
  JMP C_01BA
X_01BA
;1966: reach = 1;
  LDA #$01
  STA REACH
;1967: beyond();
  JSR BEYOND
;1968: }
  RTS
;1971: void srcfil() {
SRCFIL
;1972: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_01BB
  LDA #$01
  JMP X_01BB
F_01BB
  LDA #$00
X_01BB
  STA HEADER
;1973: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;1974: inside();
  JSR INSIDE
;1975: fileno = files;
  LDA FILES
  STA FILENO
;1976: file();
  JSR FILE
;1977: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;1978: if (header) {
  LDA HEADER
  BEQ F_01BC
;1979: recall();
  JSR RECALL
;1980: for (X = 0; field(X + #EFILE); X++) text[X] = A;
  LDA #$00
  TAX
L_01BD
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_01BD
  JMP X_01BD
C_01BD
  INX
  JMP L_01BD
T_01BD
  STA TEXT,X
  JMP C_01BD
X_01BD
;1981: text[X] = 0;
  LDA #$00
  STA TEXT,X
;1982: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;1983: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;1984: asmfil();
  JSR ASMFIL
;1985: }
F_01BC
;1986: beyond();
  JSR BEYOND
;1987: }
  RTS
;1992: char answer[15];   // a file's name on the disk
;1996: void init() {
INIT
;1997: shown = #BLANK;
  LDA #$00
  STA SHOWN
;1998: fileno = 0; files = A; header = A;
  LDA #$00
  STA FILENO
  STA FILES
  STA HEADER
;1999: level = A; serlo = A; serhi = A;
  STA LEVEL
  STA SERLO
  STA SERHI
;2000: held = A; savhi = A;
  STA HELD
  STA SAVHI
;2001: inquot = A; dcfill = A;
  STA INQUOT
  STA DCFILL
;2002: zpnext = A; zpfull = A;
  STA ZPNEXT
  STA ZPFULL
;2003: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;2004: reach = 1;
  LDA #$01
  STA REACH
;2005: inikey();
  JSR INIKEY
;2006: inisym();
  JSR INISYM
;2007: }
  RTS
;2009: void main() {
MAIN
;2010: outs("Source file? ");
  LDY #>S_01BE
  LDX #<S_01BE
  JSR OUTS
;2011: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_01BF
  RTS
F_01BF
;2012: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;2013: outs("Output file? ");
  LDY #>S_01C0
  LDX #<S_01C0
  JSR OUTS
;2014: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_01C1
  RTS
F_01C1
;2015: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;2016: init();
  JSR INIT
;2017: tofile = 1;
  LDA #$01
  STA TOFILE
;2018: outln("  PROCESSOR 6502");
  LDY #>S_01C2
  LDX #<S_01C2
  JSR OUTLN
;2019: file();
  JSR FILE
;2020: layout();
  JSR LAYOUT
;2021: outln("L_END");
  LDY #>S_01C3
  LDX #<S_01C3
  JSR OUTLN
;2022: finish();
  JSR FINISH
;2023: outln("Done.");
  LDY #>S_01C4
  LDX #<S_01C4
  JSR OUTLN
;2024: }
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
;#at 0 15
KEYWDS
  DC "A",$00,"X",$00,"Y",$00,"AND",$00,"OR",$00,"IF",$00,"ELSE",$00,"WHILE",$00,"DO",$00,"FO"
  DC "R",$00,"SELECT",$00,"CASE",$00,"DEFAULT",$00,"BREAK",$00,"CONT"
  DC "INUE",$00,"GOTO",$00,"RETURN",$00,"PUSH",$00,"POP",$00,"INLINE"
  DC $00,"SWITCH",$00,"CHAR",$00,"VOID",$00,"CONST",$00,"ZEROPAGE"
  DC $00,"ALIAS",$00,"ENUM",$00,"INT",$00,"STRUCT",$00,"BITMASK",$00,"A"
  DC "LIGNED",$00,"INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORI"
  DC "GIN",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"VARTAB"
  DC "LE",$00,"WRITEBASE",$00
;#at 0 32
SINGLE
  DC "();,=#[]{}+-&|^!<>:?*.@",$00
;#at 0 33
PAIR1
  DC "+-<><><=&|!",$00
;#at 0 34
PAIR2
  DC "+-<>==>=&|=",$00
;#at 0 35
PAIRED
  DC $80,$81,$82,$83,$84,$85,$86,$87,$04,$05,$00
;#at 0 40
WORD
  DS 11
;#at 0 44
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
S_0080
  DC ": ",$00
;#at 0 170
S_008D
  DC " is outside the bootstrap subset"
  DC $00
;#at 0 189
S_0090
  DC ": error: ",$00
;#at 0 224
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 225
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 293
KEYAT
  DS 42
;#at 0 617
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"INX",$00,"DEX",$00,"INY",$00,"DEY",$00
  DC "STA",$00,"STX",$00,"STY",$00,"TXA",$00,"TYA",$00,"TAX",$00,"TAY",$00,"LDA",$00
  DC "LDX",$00,"LDY",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00,"EOR",$00,"CMP",$00
  DC "CLC",$00,"SEC",$00,"PHA",$00,"PLA",$00,"ORG",$00,"JSR",$00,"JMP",$00,"RTS",$00
;#at 0 679
S_00E1
  DC "  EQU ",$00
;#at 0 698
S_00E3
  DC "  DC ",$00
;#at 0 741
S_00EB
  DC ";#at ",$00
;#at 0 749
S_00ED
  DC "  DS ",$00
;#at 0 795
FKIND
  DS 21
;#at 0 796
OWNLO
  DS 21
;#at 0 796
OWNHI
  DS 21
;#at 0 797
TSTLO
  DS 21
;#at 0 797
TSTHI
  DS 21
;#at 0 800
LABEL
  DC "L_0000",$00
;#at 0 801
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1112
INFIXS
  DC "+-&|!^",$00
;#at 0 1113
INFIXO
  DC $1A,$1B,$1C,$1D,$1D,$1E
;#at 0 1217
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1218
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1346
S_0147
  DC "#$FF",$00
;#at 0 1346
S_0148
  DC "#$01",$00
;#at 0 1511
PARLO
  DS 3
;#at 0 1511
PARHI
  DS 3
;#at 0 1514
PAROPS
  DC $10,$12,$11
;#at 0 1852
S_01A4
  DC ",>",$00
;#at 0 1867
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 1949
S_01B8
  DC ";#begin ",$00
;#at 0 1959
S_01B9
  DC ";#end",$00
;#at 0 1992
ANSWER
  DS 16
;#at 0 2010
S_01BE
  DC "Source file? ",$00
;#at 0 2013
S_01C0
  DC "Output file? ",$00
;#at 0 2018
S_01C2
  DC "  PROCESSOR 6502",$00
;#at 0 2021
S_01C3
  DC "L_END",$00
;#at 0 2023
S_01C4
  DC "Done.",$00
L_END
