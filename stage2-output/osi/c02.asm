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
;46: char inrow();     // reads to page1 as far as an #EOL or #EOT, but 256 characters at most, in
;48: char enter();     // enter(mark, &s): opens an included file, named as in the source by up
;51: enum {OPENED, NOFILE, TODEEP};   // eight inputs can be open
;52: void leave();     // closes the innermost, and goes on where enter() left the one before
;56: void create();    // create(&s): begins a text file that ask() named, new or not.
;58: void finish();    // completes the file, and sets tofile to 0
;62: char memlo;       // the first free page: the one after L_END, the label with which
;64: char memhi;       // the first page that is not free
;65: void osmore();    // raises memhi if it can, at the cost of slower includes. After it, an input
;69: char page1[255], page2[255], page3[255], page4[255], page5[255], page6[255];
;72: char ptrlo, ptrhi;
;73: void point();     // point(&v) or point("text"): sets the pointer
;74: char peek();      // peek(n): the byte n places after the pointer
;75: void poke();      // poke(b, n): stores b there; keeps A
;76: void step();      // step(n): moves the pointer on by n
;78: char altlo, althi;
;79: char peek2();     // peek and poke through the second pointer
;80: void poke2();
;84: #pragma zeropage $20
;85: #include "layout.h02"
;#begin "layout.h02"
;4: #define RDBASE $03   // the track being read: up to 13 pages
;5: #define WRBASE $10   // the track being written
;6: #define WRTOP  $1C   // the page after it
;7: #define DKBASE $BC   // two directories of two pages each
;9: char wrbuf[255];    // the first page of the track being written
;10: char dkmap[255];    // the same, while directory.c02 looks for room
;11: char rdkept[255];   // the states of the inputs that wait, 32 bytes for each
;13: char rdpage, rdpos; // the place of the next byte to read
;14: char rdstop;        // the value of rdpos at which this page is used up
;15: char rdchar;        // the last character read; 0 once the text has ended
;16: char rdbyte();      // the next byte, or 0 at the end; calls rdmore() for a page; keeps X
;17: char rdcopy();      // first moves plain characters from this page to page1, from X on and
;20: char wrpage, wrpos; // the place of the next byte to write
;21: void wrbyte();      // wrbyte(b): stores it; calls wrmore() after a page; keeps X
;#begin "layout.a02"
; A tool's memory map and start. See layout.h02.

; Page zero. The 32 bytes from $00 are the state of the innermost input:
; reader.c02 declares those from $15 on. C02 allots $20 to $6F.
INNAM   EQU $00
LINELO  EQU $10
LINEHI  EQU $11
RDPOS   EQU $12
RDSTOP  EQU $13
RDCHAR  EQU $14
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
DKMAP   EQU WRBUF
PAGE1   EQU $1C00
PAGE2   EQU $1D00
PAGE3   EQU $1E00
PAGE4   EQU $1F00
PAGE5   EQU $2000
PAGE6   EQU $2100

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

RDCOPY: LDY RDPOS
        DEY
RDNEXT: INY
        INX             ; one ahead, so as to be 0 at the last place of PAGE1
        BEQ RDHALT
        CPY RDSTOP
        BEQ RDHALT
        LDA (RDPTR),Y
        BMI RDHALT
        STA PAGE1-1,X
        CMP #$20
        BCS RDNEXT
RDHALT: STY RDPOS
        DEX
        LDA PAGE1-1,X
        STA RDCHAR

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
;86: #include "os65d.h02"
;#begin "os65d.h02"
;4: #define OSCR $0D    // ends a line on the disk and at the keyboard
;6: char osdriv;        // the selected drive, from 1
;7: char ostrak;        // where the system believes that its head is, in BCD
;8: char ossect;        // the sector to read or write
;9: char ospags;        // the length in pages of the sector read, or of the one to write
;10: char osmlo, osmhi;  // its address in memory
;12: char osin();        // reads a character and echoes it
;13: void osout();       // osout(c): writes a character; keeps X
;14: void osline();      // ends the line; keeps X
;15: char ospick();      // ospick(drive): selects it; returns whether it is ready
;16: void oshome();      // moves the head to track 0
;17: void osseek();      // osseek(track)
;18: void osread();      // loads the head, reads a sector and unloads the head
;19: void oswrit();      // writes one likewise
;20: void osdown();      // loads the head
;21: void oslift();      // unloads it
;22: void osbare();      // reads a sector, and does neither
;23: void ostrap();      // ostrap(low, high): sends errors to that address, after their message
;24: void osexit();      // goes to the A* prompt
;26: char oslo, oshi;    // a pointer for names, strings and directories
;27: char osget();       // osget(n): the byte n places after it; keeps X
;28: void osput();       // osput(b, n): stores b there; keeps X
;#begin "os65d.a02"
; See os65d.h02.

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
OSDOWN  EQU $2754
OSLIFT  EQU $2761
OSBARE  EQU $2967
OSUNIT  EQU $29C6
OSEXIT  EQU $2A51
OSTRAP  EQU $2A7D
OSREAD  EQU $2B1A
OSWRIT  EQU $2C3A
OSLINE  EQU $2D6A

OSPICK: JSR OSUNIT      ; which sets the carry if the drive is not ready
        LDA #$FF
        ADC #0
        RTS

OSGET:  TAY
        LDA (OSLO),Y
        RTS

OSPUT:  STA (OSLO),Y
        RTS
;#end
;#end
;87: #include <toolbox.c02>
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
;88: #include "drives.c02"
;#begin "drives.c02"
;6: #define DKLOST $FF   // in dkhead: the head may be anywhere
DKLOST  EQU $FF
;7: #define DKMAX  $76   // the innermost track
DKMAX  EQU $76
;9: zeropage char dkhome;     // the drive that was selected at the start
DKHOME  EQU $26
;10: zeropage char dkwant;     // the drive to select
DKWANT  EQU $27
;11: zeropage char dkok;       // whether it is ready
DKOK  EQU $28
;12: zeropage char dktrak;     // a track
DKTRAK  EQU $29
;13: char dkdown;              // whether the head has been left loaded
;14: char dkhead[4];           // where the heads of drives 1 to 4 are
;15: char dkdirs;              // the first page of the two buffers for directories
;16: char dkheld[1];           // whose directories the two buffers hold, or 0
;19: void dklift() {
DKLIFT
;20: dkdown = 0;
  LDA #$00
  STA DKDOWN
;21: oslift();
  JSR OSLIFT
;22: }
  RTS
;25: char dkpick(dkwant) {
DKPICK
  STA DKWANT
;26: dklift();
  JSR DKLIFT
;27: dkhead[osdriv] = ostrak;
  LDA OSTRAK
  LDX OSDRIV
  STA DKHEAD,X
;28: dkok = ospick(dkwant);
  LDA DKWANT
  JSR OSPICK
  STA DKOK
;29: ostrak = dkhead[dkwant];
  LDX DKWANT
  LDA DKHEAD,X
  STA OSTRAK
;30: if (dkok and ostrak = #DKLOST) oshome();
  LDA DKOK
  BEQ F_0008
  LDA OSTRAK
  CMP #$FF
  BNE F_0008
  JSR OSHOME
F_0008
;31: return dkok;
  LDA DKOK
  RTS
;32: }
;35: void dkaim(dktrak, osmhi) {
DKAIM
  STA DKTRAK
  STY OSMHI
;36: push osmhi;
  LDA OSMHI
  PHA
;37: osseek(dktrak);
  LDA DKTRAK
  JSR OSSEEK
;38: pop osmhi;
  PLA
  STA OSMHI
;39: osmlo = 0;
  LDA #$00
  STA OSMLO
;40: ossect = 1;
  LDA #$01
  STA OSSECT
;41: }
  RTS
;44: char dknext(dktrak) {
DKNEXT
  STA DKTRAK
;45: if (dktrak & $0F = 9) return dktrak + 7;
  LDA DKTRAK
  AND #$0F
  CMP #$09
  BNE F_0009
  LDA DKTRAK
  CLC
  ADC #$07
  RTS
F_0009
;46: return dktrak + 1;
  LDA DKTRAK
  CLC
  ADC #$01
  RTS
;47: }
;50: void dkdrop() {
DKDROP
;51: dkheld[0] = 0;
  LDA #$00
  STA DKHELD
;52: dkheld[1] = 0;
  LDA #$00
  STA DKHELD+1
;53: }
  RTS
;56: void dkinit() {
DKINIT
;57: dkhome = osdriv;
  LDA OSDRIV
  STA DKHOME
;58: dkdirs = #DKBASE;
  LDA #$BC
  STA DKDIRS
;59: for (dkwant = 1; dkwant < 5; dkwant++) dkhead[dkwant] = #DKLOST;
  LDA #$01
  STA DKWANT
L_000A
  LDA DKWANT
  CMP #$05
  BCC T_000A
  JMP X_000A
C_000A
  INC DKWANT
  JMP L_000A
T_000A
  LDA #$FF
  LDX DKWANT
  STA DKHEAD,X
  JMP C_000A
X_000A
;60: dkdrop();
  JSR DKDROP
;61: }
  RTS
;#end
;89: #include "naming.c02"
;#begin "naming.c02"
;3: zeropage char oskey;    // a character
OSKEY  EQU $2A
;4: zeropage char fndriv;   // the drive that the name gave, from 1, or 0
FNDRIV  EQU $2B
;5: zeropage char fnlen;    // the length of the name
FNLEN  EQU $2C
;6: zeropage char fnat;     // a place in the string that it comes from
FNAT  EQU $2D
;7: char fnname[6];         // the name, as a string
;10: char osup(oskey) {
OSUP
  STA OSKEY
;11: if (oskey - 'a' < 26) oskey = oskey & $DF;
  LDA OSKEY
  SEC
  SBC #$61
  CMP #$1A
  BCS F_000B
  LDA OSKEY
  AND #$DF
  STA OSKEY
F_000B
;12: return oskey;
  LDA OSKEY
  RTS
;13: }
;16: void fnadd(oskey) {
FNADD
  STA OSKEY
;17: fnname[fnlen] = oskey;
  LDA OSKEY
  LDX FNLEN
  STA FNNAME,X
;18: fnlen++;
  INC FNLEN
;19: fnname[fnlen] = 0;
  LDA #$00
  LDX FNLEN
  STA FNNAME,X
;20: }
  RTS
;23: void fnnew() {
FNNEW
;24: fnlen = 0;
  LDA #$00
  STA FNLEN
;25: fnname[0] = 0;
  LDA #$00
  STA FNNAME
;26: }
  RTS
;29: char fnscan() {
FNSCAN
;30: fnnew();
  JSR FNNEW
;31: fndriv = 0;
  LDA #$00
  STA FNDRIV
;32: fnat = 0;
  LDA #$00
  STA FNAT
;33: if (osup(osget(0)) - 'A' < 4 and osget(1) = ':') {
  LDA #$00
  JSR OSGET
  JSR OSUP
  SEC
  SBC #$41
  CMP #$04
  BCS F_000C
  LDA #$01
  JSR OSGET
  CMP #$3A
  BNE F_000C
;34: fndriv = oskey - 'A' + 1;
  LDA OSKEY
  SEC
  SBC #$41
  CLC
  ADC #$01
  STA FNDRIV
;35: fnat = 2;
  LDA #$02
  STA FNAT
;36: }
F_000C
;37: while (osup(osget(fnat))) {
C_000D
  LDA FNAT
  JSR OSGET
  JSR OSUP
  ORA #$00
  BNE T_000D
  JMP X_000D
T_000D
;38: if (fnlen = 6) return 0;
  LDA FNLEN
  CMP #$06
  BNE F_000E
  LDA #$00
  RTS
F_000E
;39: fnadd(oskey);
  LDA OSKEY
  JSR FNADD
;40: fnat++;
  INC FNAT
;41: }
  JMP C_000D
X_000D
;42: return 1;
  LDA #$01
  RTS
;43: }
;46: char fnchar(fnat) {
FNCHAR
  STA FNAT
;47: if (fnat < fnlen) return fnname[fnat];
  LDA FNAT
  CMP FNLEN
  BCS F_000F
  LDX FNAT
  LDA FNNAME,X
  RTS
F_000F
;48: return ' ';
  LDA #$20
  RTS
;49: }
;#end
;90: #include "directory.c02"
;#begin "directory.c02"
;8: #define DKDIR $08   // the directory's track
DKDIR  EQU $08
;10: zeropage char dkpage;           // the first page of the selected drive's directory
DKPAGE  EQU $2E
;11: zeropage char dkfrom, dkto;     // the first and last track of a file
DKFROM  EQU $2F
DKTO  EQU $30
;12: zeropage char dkidx;            // a place in an entry, or a track
DKIDX  EQU $31
;13: zeropage char dkchar;           // a character of an entry
DKCHAR  EQU $32
;14: zeropage char dkrun, dksize;    // where a run of free tracks begins, and its length
DKRUN  EQU $33
DKSIZE  EQU $34
;15: zeropage char dkbest;           // the length of the longest so far
DKBEST  EQU $35
;18: void dkopen() {
DKOPEN
;19: if (dkdirs <> #DKBASE) dkdrop();
  LDA DKDIRS
  CMP #$BC
  BEQ F_0010
  JSR DKDROP
F_0010
;20: dkidx = osdriv & 1;
  LDA OSDRIV
  AND #$01
  STA DKIDX
;21: dkpage = A + dkidx + dkdirs;
  CLC
  ADC DKIDX
  CLC
  ADC DKDIRS
  STA DKPAGE
;22: if (dkheld[dkidx] <> osdriv) {
  LDX DKIDX
  LDA DKHELD,X
  CMP OSDRIV
  BEQ F_0011
;23: dkheld[dkidx] = osdriv;
  LDA OSDRIV
  LDX DKIDX
  STA DKHELD,X
;24: dkaim(#DKDIR, dkpage);
  LDA #$08
  LDY DKPAGE
  JSR DKAIM
;25: osread();
  JSR OSREAD
;26: osmhi = dkpage + 1;
  LDA DKPAGE
  CLC
  ADC #$01
  STA OSMHI
;27: ossect++;
  INC OSSECT
;28: osread();
  JSR OSREAD
;29: }
F_0011
;30: oslo = 0;
  LDA #$00
  STA OSLO
;31: oshi = dkpage;
  LDA DKPAGE
  STA OSHI
;32: }
  RTS
;35: char dkstep() {
DKSTEP
;36: oslo = oslo + 8;
  LDA OSLO
  CLC
  ADC #$08
  STA OSLO
;37: if (!oslo) oshi++;
  LDA OSLO
  BNE F_0012
  INC OSHI
F_0012
;38: return oshi - dkpage - 2;
  LDA OSHI
  SEC
  SBC DKPAGE
  SEC
  SBC #$02
  RTS
;39: }
;42: char dkused() {
DKUSED
;43: if (osget(0)) return A ^ '#';
  LDA #$00
  JSR OSGET
  ORA #$00
  BEQ F_0013
  EOR #$23
  RTS
F_0013
;44: return 0;
  LDA #$00
  RTS
;45: }
;49: char dkfind() {
DKFIND
;50: dkopen();
  JSR DKOPEN
;51: do {
T_0014
;52: for (dkidx = 0; dkidx < 6; dkidx++) {
  LDA #$00
  STA DKIDX
L_0015
  LDA DKIDX
  CMP #$06
  BCC T_0015
  JMP X_0015
C_0015
  INC DKIDX
  JMP L_0015
T_0015
;53: dkchar = osget(dkidx);
  LDA DKIDX
  JSR OSGET
  STA DKCHAR
;54: if (fnchar(dkidx) <> dkchar) break;
  LDA DKIDX
  JSR FNCHAR
  CMP DKCHAR
  BEQ F_0016
  JMP X_0015
F_0016
;55: }
  JMP C_0015
X_0015
;56: if (dkidx = 6) {
  LDA DKIDX
  CMP #$06
  BNE F_0017
;57: dkfrom = osget(6);
  LDA #$06
  JSR OSGET
  STA DKFROM
;58: dkto = osget(7);
  LDA #$07
  JSR OSGET
  STA DKTO
;59: return 1;
  LDA #$01
  RTS
;60: }
F_0017
;61: } while (dkstep());
C_0014
  JSR DKSTEP
  ORA #$00
  BNE T_0014
X_0014
;62: return 0;
  LDA #$00
  RTS
;63: }
;67: char dkslot() {
DKSLOT
;68: if (dkfind()) return 1;
  JSR DKFIND
  ORA #$00
  BEQ F_0018
  LDA #$01
  RTS
F_0018
;69: dkfrom = #DKLOST;
  LDA #$FF
  STA DKFROM
;70: dkopen();
  JSR DKOPEN
;71: while (dkused()) if (!dkstep()) return 0;
C_0019
  JSR DKUSED
  ORA #$00
  BNE T_0019
  JMP X_0019
T_0019
  JSR DKSTEP
  ORA #$00
  BNE F_001A
  LDA #$00
  RTS
F_001A
  JMP C_0019
X_0019
;72: return 1;
  LDA #$01
  RTS
;73: }
;76: char dksys() {
DKSYS
;77: if (!dkfrom or dkfrom = #DKDIR) return 1;
  LDA DKFROM
  BEQ T_001B
  LDA DKFROM
  CMP #$08
  BNE F_001B
T_001B
  LDA #$01
  RTS
F_001B
;78: return 0;
  LDA #$00
  RTS
;79: }
;82: void dktake(dkidx, dkto) {
DKTAKE
  STA DKIDX
  STY DKTO
;83: while (dkidx <= dkto) {
C_001C
  LDA DKIDX
  CMP DKTO
  BCC T_001C
  BEQ T_001C
  JMP X_001C
T_001C
;84: dkmap[dkidx] = 1;
  LDA #$01
  LDX DKIDX
  STA DKMAP,X
;85: dkidx++;
  INC DKIDX
;86: }
  JMP C_001C
X_001C
;87: }
  RTS
;90: void dkmark() {
DKMARK
;91: for (dkidx = 0; dkidx <= #DKMAX; dkidx++) dkmap[dkidx] = 0;
  LDA #$00
  STA DKIDX
L_001D
  LDA DKIDX
  CMP #$76
  BCC T_001D
  BEQ T_001D
  JMP X_001D
C_001D
  INC DKIDX
  JMP L_001D
T_001D
  LDA #$00
  LDX DKIDX
  STA DKMAP,X
  JMP C_001D
X_001D
;92: dkmap[#DKDIR] = 1;
  LDA #$01
  STA DKMAP+8
;93: dkopen();
  JSR DKOPEN
;94: do {
T_001E
;95: if (dkused() and osget(6) <> dkfrom) {
  JSR DKUSED
  ORA #$00
  BEQ F_001F
  LDA #$06
  JSR OSGET
  CMP DKFROM
  BEQ F_001F
;96: dkto = osget(7) & $7F;
  LDA #$07
  JSR OSGET
  AND #$7F
  STA DKTO
;97: dktake(osget(6), dkto);
  LDA #$06
  JSR OSGET
  LDY DKTO
  JSR DKTAKE
;98: }
F_001F
;99: } while (dkstep());
C_001E
  JSR DKSTEP
  ORA #$00
  BNE T_001E
X_001E
;100: }
  RTS
;103: char dkroom() {
DKROOM
;104: dkbest = 0;
  LDA #$00
  STA DKBEST
;105: dksize = 0;
  LDA #$00
  STA DKSIZE
;106: for (dkidx = 1; dkidx <= #DKMAX; dkidx = dknext(dkidx)) {
  LDA #$01
  STA DKIDX
L_0020
  LDA DKIDX
  CMP #$76
  BCC T_0020
  BEQ T_0020
  JMP X_0020
C_0020
  LDA DKIDX
  JSR DKNEXT
  STA DKIDX
  JMP L_0020
T_0020
;107: if (dkmap[dkidx]) dksize = 0;
  LDX DKIDX
  LDA DKMAP,X
  BEQ F_0021
  LDA #$00
  STA DKSIZE
  JMP X_0021
F_0021
;108: else {
;109: if (!dksize) dkrun = dkidx;
  LDA DKSIZE
  BNE F_0022
  LDA DKIDX
  STA DKRUN
F_0022
;110: dksize++;
  INC DKSIZE
;111: if (dksize > dkbest) {
  LDA DKSIZE
  CMP DKBEST
  BCC F_0023
  BEQ F_0023
;112: dkbest = dksize;
  LDA DKSIZE
  STA DKBEST
;113: dkfrom = dkrun;
  LDA DKRUN
  STA DKFROM
;114: dkto = dkidx;
  LDA DKIDX
  STA DKTO
;115: }
F_0023
;116: }
X_0021
;117: }
  JMP C_0020
X_0020
;118: return dkbest;
  LDA DKBEST
  RTS
;119: }
;123: char dksave(dkrun, dksize) {
DKSAVE
  STA DKRUN
  STY DKSIZE
;124: dkdrop();
  JSR DKDROP
;125: if (!dkslot()) return 0;
  JSR DKSLOT
  ORA #$00
  BNE F_0024
  LDA #$00
  RTS
F_0024
;126: if (dkfrom = dkrun and dkto > dksize) return 1;
  LDA DKFROM
  CMP DKRUN
  BNE F_0025
  LDA DKTO
  CMP DKSIZE
  BCC F_0025
  BEQ F_0025
  LDA #$01
  RTS
F_0025
;127: for (dkidx = 0; dkidx < 6; dkidx++) osput(fnchar(dkidx), dkidx);
  LDA #$00
  STA DKIDX
L_0026
  LDA DKIDX
  CMP #$06
  BCC T_0026
  JMP X_0026
C_0026
  INC DKIDX
  JMP L_0026
T_0026
  LDA DKIDX
  JSR FNCHAR
  LDY DKIDX
  JSR OSPUT
  JMP C_0026
X_0026
;128: osput(dkrun, 6);
  LDA DKRUN
  LDY #$06
  JSR OSPUT
;129: osput(dksize, 7);
  LDA DKSIZE
  LDY #$07
  JSR OSPUT
;130: dkaim(#DKDIR, oshi);
  LDA #$08
  LDY OSHI
  JSR DKAIM
;131: ossect = oshi - dkpage + 1;
  LDA OSHI
  SEC
  SBC DKPAGE
  CLC
  ADC #$01
  STA OSSECT
;132: ospags = 1;
  LDA #$01
  STA OSPAGS
;133: oswrit();
  JSR OSWRIT
;134: return 1;
  LDA #$01
  RTS
;135: }
;139: char dkfile(oshi) {
DKFILE
  STA OSHI
;140: oslo = 0;
  LDA #$00
  STA OSLO
;141: if (osget(0) - $7E < 2) {
  LDA #$00
  JSR OSGET
  SEC
  SBC #$7E
  CMP #$02
  BCS F_0027
;142: if (osget(1) - $31 < 2 or osget(1) = $3A) return 1;
  LDA #$01
  JSR OSGET
  SEC
  SBC #$31
  CMP #$02
  BCC T_0028
  LDA #$01
  JSR OSGET
  CMP #$3A
  BNE F_0028
T_0028
  LDA #$01
  RTS
F_0028
;143: }
F_0027
;144: return 0;
  LDA #$00
  RTS
;145: }
;#end
;91: #include "running.c02"
;#begin "running.c02"
;4: void osinit() {
OSINIT
;5: tofile = 0;
  LDA #$00
  STA TOFILE
;6: depth = 0;
  LDA #$00
  STA DEPTH
;7: memhi = #DKBASE;
  LDA #$BC
  STA MEMHI
;8: dkinit();
  JSR DKINIT
;9: }
  RTS
;12: void osmore() {
OSMORE
;13: dkdirs = #RDBASE;
  LDA #$03
  STA DKDIRS
;14: memhi = #DKBASE + 4;
  LDA #$BC
  CLC
  ADC #$04
  STA MEMHI
;15: }
  RTS
;17: void quit() {
QUIT
;18: dkpick(dkhome);
  LDA DKHOME
  JSR DKPICK
;19: osexit();
  JSR OSEXIT
;20: }
  RTS
;23: void fnfail() {
FNFAIL
;24: push Y, X;
  TYA
  PHA
  TXA
  PHA
;25: tofile = 0;
  LDA #$00
  STA TOFILE
;26: outs("error: ");
  LDY #>S_0029
  LDX #<S_0029
  JSR OUTS
;27: outs(&fnname);
  LDY #>FNNAME
  LDX #<FNNAME
  JSR OUTS
;28: pop oslo, oshi;
  PLA
  STA OSLO
  PLA
  STA OSHI
;29: ostext();
  JSR OSTEXT
;30: outeol();
  JSR OUTEOL
;31: quit();
  JSR QUIT
;32: }
  RTS
;#end
;92: #include "terminal.c02"
;#begin "terminal.c02"
;3: #define OSBS  $08   // either of these takes back a character
OSBS  EQU $08
;4: #define OSRUB $7F
OSRUB  EQU $7F
;6: zeropage char oslen;   // how many are kept
OSLEN  EQU $36
;8: char ask() {
ASK
;9: osaim();
  JSR OSAIM
;10: dklift();
  JSR DKLIFT
;11: oslen = 0;
  LDA #$00
  STA OSLEN
;12: while (osup(osin()) <> #OSCR) {
C_002A
  JSR OSIN
  JSR OSUP
  CMP #$0D
  BNE T_002A
  JMP X_002A
T_002A
;13: if (oskey = #OSBS or oskey = #OSRUB) {
  LDA OSKEY
  CMP #$08
  BEQ T_002B
  LDA OSKEY
  CMP #$7F
  BNE F_002B
T_002B
;14: if (oslen) oslen--;
  LDA OSLEN
  BEQ F_002C
  DEC OSLEN
F_002C
;15: } else if (oskey > ' ' and oslen < 15) {
  JMP X_002B
F_002B
  LDA OSKEY
  CMP #$20
  BCC F_002D
  BEQ F_002D
  LDA OSLEN
  CMP #$0F
  BCS F_002D
;16: osput(oskey, oslen);
  LDA OSKEY
  LDY OSLEN
  JSR OSPUT
;17: oslen++;
  INC OSLEN
;18: }
F_002D
X_002B
;19: }
  JMP C_002A
X_002A
;20: osput(0, oslen);
  LDA #$00
  LDY OSLEN
  JSR OSPUT
;21: osout(#EOL);
  LDA #$0A
  JSR OSOUT
;22: return oslen;
  LDA OSLEN
  RTS
;23: }
;#end
;93: #include "finding.c02"
;#begin "finding.c02"
;10: void fntype() {
FNTYPE
;11: osaim();
  JSR OSAIM
;12: if (!fnscan()) fnfail("... is too long for a name");
  JSR FNSCAN
  ORA #$00
  BNE F_002E
  LDY #>S_002F
  LDX #<S_002F
  JSR FNFAIL
F_002E
;13: if (!fnlen) fnfail("no file was named");
  LDA FNLEN
  BNE F_0030
  LDY #>S_0031
  LDX #<S_0031
  JSR FNFAIL
F_0030
;14: }
  RTS
;17: void fnrule() {
FNRULE
;18: fnnew();
  JSR FNNEW
;19: fndriv = 0;
  LDA #$00
  STA FNDRIV
;20: osidx = 0;
  LDA #$00
  STA OSIDX
;21: for (fnat = 0; osget(fnat); fnat++) if (A = '/') osidx = fnat + 1;
  LDA #$00
  STA FNAT
L_0032
  LDA FNAT
  JSR OSGET
  ORA #$00
  BNE T_0032
  JMP X_0032
C_0032
  INC FNAT
  JMP L_0032
T_0032
  CMP #$2F
  BNE F_0033
  LDA FNAT
  CLC
  ADC #$01
  STA OSIDX
F_0033
  JMP C_0032
X_0032
;22: for (fnat = osidx; osup(osget(fnat)); fnat++) {
  LDA OSIDX
  STA FNAT
L_0034
  LDA FNAT
  JSR OSGET
  JSR OSUP
  ORA #$00
  BNE T_0034
  JMP X_0034
C_0034
  INC FNAT
  JMP L_0034
T_0034
;23: if (oskey = '.') {
  LDA OSKEY
  CMP #$2E
  BNE F_0035
;24: fnadd(osup(osget(fnat + 1)));
  LDA FNAT
  CLC
  ADC #$01
  JSR OSGET
  JSR OSUP
  JSR FNADD
;25: return;
  RTS
;26: } else if (oskey - 'A' < 26 or oskey - '0' < 10) {
F_0035
  LDA OSKEY
  SEC
  SBC #$41
  CMP #$1A
  BCC T_0036
  LDA OSKEY
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0036
T_0036
;27: if (fnlen = 5) {
  LDA FNLEN
  CMP #$05
  BNE F_0037
;28: fnname[3] = fnname[4];
  LDA FNNAME+4
  STA FNNAME+3
;29: fnlen--;
  DEC FNLEN
;30: }
F_0037
;31: fnadd(oskey);
  LDA OSKEY
  JSR FNADD
;32: }
F_0036
X_0035
;33: }
  JMP C_0034
X_0034
;34: }
  RTS
;37: char fntrak() {
FNTRAK
;38: if (fnlen <> 2 or fnname[0] - '0' > 7 or fnname[1] - '0' > 9) return 0;
  LDA FNLEN
  CMP #$02
  BNE T_0038
  LDA FNNAME
  SEC
  SBC #$30
  CMP #$07
  BEQ E_0039
  BCS T_0038
E_0039
  LDA FNNAME+1
  SEC
  SBC #$30
  CMP #$09
  BCC F_0038
  BEQ F_0038
T_0038
  LDA #$00
  RTS
F_0038
;39: A = fnname[0];
  LDA FNNAME
;40: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;41: return A + fnname[1] - '0';
  CLC
  ADC FNNAME+1
  SEC
  SBC #$30
  RTS
;42: }
;45: void fnpick() {
FNPICK
;46: if (!fndriv) fndriv = dkhome;
  LDA FNDRIV
  BNE F_003A
  LDA DKHOME
  STA FNDRIV
F_003A
;47: if (!dkpick(fndriv)) fnfail(": its drive is not ready");
  LDA FNDRIV
  JSR DKPICK
  ORA #$00
  BNE F_003B
  LDY #>S_003C
  LDX #<S_003C
  JSR FNFAIL
F_003B
;48: }
  RTS
;52: char dkseek(dkwant) {
DKSEEK
  STA DKWANT
;53: dkto = #DKMAX;
  LDA #$76
  STA DKTO
;54: dkfrom = fntrak();
  JSR FNTRAK
  STA DKFROM
;55: if (dkfrom or fndriv) {
  LDA DKFROM
  BNE T_003D
  LDA FNDRIV
  BEQ F_003D
T_003D
;56: fnpick();
  JSR FNPICK
;57: if (dkfrom) return dkfrom;
  LDA DKFROM
  BEQ F_003E
  LDA DKFROM
  RTS
F_003E
;58: return dkfind();
  JSR DKFIND
  RTS
;59: }
F_003D
;60: if (dkpick(dkwant) and dkfind()) return 1;
  LDA DKWANT
  JSR DKPICK
  ORA #$00
  BEQ F_003F
  JSR DKFIND
  ORA #$00
  BEQ F_003F
  LDA #$01
  RTS
F_003F
;61: for (fndriv = 1; fndriv < 5; fndriv++) {
  LDA #$01
  STA FNDRIV
L_0040
  LDA FNDRIV
  CMP #$05
  BCC T_0040
  JMP X_0040
C_0040
  INC FNDRIV
  JMP L_0040
T_0040
;62: if (dkpick(fndriv) and dkfind()) return 1;
  LDA FNDRIV
  JSR DKPICK
  ORA #$00
  BEQ F_0041
  JSR DKFIND
  ORA #$00
  BEQ F_0041
  LDA #$01
  RTS
F_0041
;63: }
  JMP C_0040
X_0040
;64: return 0;
  LDA #$00
  RTS
;65: }
;#end
;94: #include "reader.c02"
;#begin "reader.c02"
;11: #define RDSOL 1   // in rdrun: the next character begins a line
RDSOL  EQU $01
;14: alias char rddriv = $15;   // its drive
RDDRIV  EQU $15
;15: alias char rdtrak = $16;   // the track in the buffer
RDTRAK  EQU $16
;16: alias char rdlast = $17;   // the file's last track
RDLAST  EQU $17
;17: alias char rdtrks = $18;   // how many the header counts from this one on; many if plain
RDTRKS  EQU $18
;18: alias char rdleft = $19;   // how many pages come after this one, modulo 256
RDLEFT  EQU $19
;19: alias char rdtail = $1A;   // rdstop for the last page
RDTAIL  EQU $1A
;20: alias char rdend  = $1B;   // whether this is the last page
RDEND  EQU $1B
;21: alias char rdpack = $1C;   // whether the file is packed
RDPACK  EQU $1C
;22: alias char rdrun  = $1D;   // 256 less the repeats of rdchar still to come, or 0, or #RDSOL
RDRUN  EQU $1D
;23: alias char rdback = $1E;   // rdpage, while another input is read
RDBACK  EQU $1E
;25: zeropage char rdtop;       // the page after the track
RDTOP  EQU $37
;26: zeropage char rdnew;       // the byte just read
RDNEW  EQU $38
;27: zeropage char rdhigh;      // the high byte of a line's number
RDHIGH  EQU $39
;31: void rdload() {
RDLOAD
;32: if (!dkdown) dkpick(rddriv);
  LDA DKDOWN
  BNE F_0042
  LDA RDDRIV
  JSR DKPICK
F_0042
;33: dkaim(rdtrak, #RDBASE);
  LDA RDTRAK
  LDY #$03
  JSR DKAIM
;34: if (!dkdown) osdown();
  LDA DKDOWN
  BNE F_0043
  JSR OSDOWN
F_0043
;35: dkdown = 1;
  LDA #$01
  STA DKDOWN
;36: osbare();
  JSR OSBARE
;37: rdtop = ospags + #RDBASE;
  LDA OSPAGS
  CLC
  ADC #$03
  STA RDTOP
;38: if (rdtrak = rdlast or rdtrks < 2) dklift();
  LDA RDTRAK
  CMP RDLAST
  BEQ T_0044
  LDA RDTRKS
  CMP #$02
  BCS F_0044
T_0044
  JSR DKLIFT
F_0044
;39: }
  RTS
;42: void rdcut() {
RDCUT
;43: if (!rdleft and rdtrks < 16) {
  LDA RDLEFT
  BNE F_0045
  LDA RDTRKS
  CMP #$10
  BCS F_0045
;44: rdend = 1;
  LDA #$01
  STA RDEND
;45: rdstop = rdtail;
  LDA RDTAIL
  STA RDSTOP
;46: }
F_0045
;47: }
  RTS
;50: char rdmore() {
RDMORE
;51: if (rdend) return 0;
  LDA RDEND
  BEQ F_0046
  LDA #$00
  RTS
F_0046
;52: if (rdpage + 1 < rdtop) rdpage++;
  LDA RDPAGE
  CLC
  ADC #$01
  CMP RDTOP
  BCS F_0047
  INC RDPAGE
  JMP X_0047
F_0047
;53: else if (rdtrak < rdlast) {
  LDA RDTRAK
  CMP RDLAST
  BCS F_0048
;54: rdtrak = dknext(rdtrak);
  LDA RDTRAK
  JSR DKNEXT
  STA RDTRAK
;55: if (rdtrks) rdtrks--;
  LDA RDTRKS
  BEQ F_0049
  DEC RDTRKS
F_0049
;56: rdload();
  JSR RDLOAD
;57: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;58: } else {
  JMP X_0047
F_0048
;59: if (!rdpack) return 0;
  LDA RDPACK
  BNE F_004A
  LDA #$00
  RTS
F_004A
;60: fntype(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNTYPE
;61: fnfail(" is shorter than its header says");
  LDY #>S_004B
  LDX #<S_004B
  JSR FNFAIL
;62: }
X_0047
;63: rdleft--;
  DEC RDLEFT
;64: rdcut();
  JSR RDCUT
;65: return 1;
  LDA #$01
  RTS
;66: }
;69: void rdopen() {
RDOPEN
;70: for (fnat = 0; fnat < 7; fnat++) innam[fnat] = fnname[fnat];
  LDA #$00
  STA FNAT
L_004C
  LDA FNAT
  CMP #$07
  BCC T_004C
  JMP X_004C
C_004C
  INC FNAT
  JMP L_004C
T_004C
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA INNAM,X
  JMP C_004C
X_004C
;71: rddriv = osdriv;
  LDA OSDRIV
  STA RDDRIV
;72: rdtrak = dkfrom;
  LDA DKFROM
  STA RDTRAK
;73: rdlast = dkto;
  LDA DKTO
  STA RDLAST
;74: rdtrks = 1;
  LDA #$01
  STA RDTRKS
;75: rdload();
  JSR RDLOAD
;76: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;77: linelo = 0; linehi = A; rdpos = A; rdstop = A; rdend = A;
  LDA #$00
  STA LINELO
  STA LINEHI
  STA RDPOS
  STA RDSTOP
  STA RDEND
;78: rdchar = #EOL;
  LDA #$0A
  STA RDCHAR
;79: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;80: rdpack = dkfile(#RDBASE);
  LDA #$03
  JSR DKFILE
  STA RDPACK
;81: if (rdpack) {
  LDA RDPACK
  BEQ F_004D
;83: rdnew = osget(1);
  LDA #$01
  JSR OSGET
  STA RDNEW
;84: rdleft = osget(3) - rdnew;
  LDA #$03
  JSR OSGET
  SEC
  SBC RDNEW
  STA RDLEFT
;85: rdnew = osget(0) - 4;
  LDA #$00
  JSR OSGET
  SEC
  SBC #$04
  STA RDNEW
;86: if (osget(2) < rdnew) rdleft--;
  LDA #$02
  JSR OSGET
  CMP RDNEW
  BCS F_004E
  DEC RDLEFT
F_004E
;87: rdtail = osget(2) - rdnew + 1;
  LDA #$02
  JSR OSGET
  SEC
  SBC RDNEW
  CLC
  ADC #$01
  STA RDTAIL
;88: rdtrks = osget(4);
  LDA #$04
  JSR OSGET
  STA RDTRKS
;89: rdpos = 5;
  LDA #$05
  STA RDPOS
;90: rdcut();
  JSR RDCUT
;91: } else {
  JMP X_004D
F_004D
;92: rdtrks = $FF;
  LDA #$FF
  STA RDTRKS
;93: rdpage--;
  DEC RDPAGE
;94: }
X_004D
;95: }
  RTS
;98: char rdsome() {
RDSOME
;99: if (rdend) return rdpos ^ rdstop;
  LDA RDEND
  BEQ F_004F
  LDA RDPOS
  EOR RDSTOP
  RTS
F_004F
;100: return 1;
  LDA #$01
  RTS
;101: }
;104: char rdcode(rdnew) {
RDCODE
  STA RDNEW
;105: if (A < ' ') {
  CMP #$20
  BCS F_0050
;106: if (A = #OSCR or A = #EOL or !rdnew) {
  CMP #$0D
  BEQ T_0051
  CMP #$0A
  BEQ T_0051
  LDA RDNEW
  BNE F_0051
T_0051
;107: rdchar = A;
  STA RDCHAR
;108: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;109: return #EOL;
  LDA #$0A
  RTS
;110: }
F_0051
;111: } else if (rdnew:- and rdpack) {
  JMP X_0050
F_0050
  LDA RDNEW
  BPL F_0052
  LDA RDPACK
  BEQ F_0052
;112: rdrun = rdnew + 1;
  LDA RDNEW
  CLC
  ADC #$01
  STA RDRUN
;113: return rdchar;
  LDA RDCHAR
  RTS
;114: }
F_0052
X_0050
;115: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;116: }
  RTS
;119: void rdstep() {
RDSTEP
;120: linelo++;
  INC LINELO
;121: if (!linelo) linehi++;
  LDA LINELO
  BNE F_0053
  INC LINEHI
F_0053
;122: }
  RTS
;125: char rdflat() {
RDFLAT
;126: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;127: if (A = #EOL and rdchar = #OSCR) rdnew = rdbyte();
  CMP #$0A
  BNE F_0054
  LDA RDCHAR
  CMP #$0D
  BNE F_0054
  JSR RDBYTE
  STA RDNEW
F_0054
;128: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;129: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0055
  LDA #$00
  RTS
F_0055
;130: rdstep();
  JSR RDSTEP
;131: rdrun = 0;
  LDA #$00
  STA RDRUN
;132: return rdcode(rdnew);
  LDA RDNEW
  JSR RDCODE
  RTS
;133: }
;136: char rdline() {
RDLINE
;137: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0056
  LDA #$00
  RTS
F_0056
;138: if (rdend and !rdsome()) return #EOT;
  LDA RDEND
  BEQ F_0057
  JSR RDSOME
  ORA #$00
  BNE F_0057
  LDA #$00
  RTS
F_0057
;139: if (!rdpack) goto rdflat;
  LDA RDPACK
  BNE F_0058
  JMP RDFLAT
F_0058
;140: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;141: rdhigh = rdbyte();
  JSR RDBYTE
  STA RDHIGH
;142: if (A | rdnew) {
  ORA RDNEW
  BEQ F_0059
;143: linelo = rdnew;
  LDA RDNEW
  STA LINELO
;144: linehi = rdhigh;
  LDA RDHIGH
  STA LINEHI
;145: } else rdstep();
  JMP X_0059
F_0059
  JSR RDSTEP
X_0059
;146: rdrun = 0;
  LDA #$00
  STA RDRUN
;147: rdbyte();
  JSR RDBYTE
;148: goto rdcode;
  JMP RDCODE
;149: }
;151: char inchr() {
INCHR
;152: if (!rdrun) {
  LDA RDRUN
  BNE F_005A
;153: if (rdbyte():- or A < ' ') goto rdcode;
  JSR RDBYTE
  ORA #$00
  BMI T_005B
  CMP #$20
  BCS F_005B
T_005B
  JMP RDCODE
F_005B
;154: rdchar = A;
  STA RDCHAR
;155: return rdchar;
  LDA RDCHAR
  RTS
;156: }
F_005A
;157: if (rdrun:+) goto rdline;
  LDA RDRUN
  BMI F_005C
  JMP RDLINE
F_005C
;158: rdrun++;
  INC RDRUN
;159: return rdchar;
  LDA RDCHAR
  RTS
;160: }
;162: char inrow() {
INROW
;163: X = 0;
  LDA #$00
  TAX
;164: inchr();
  JSR INCHR
;165: while () {
C_005D
;166: page1[X] = A;
  STA PAGE1,X
;167: if (A = #EOL or A = #EOT or X = 255) return page1[X];
  CMP #$0A
  BEQ T_005E
  CMP #$00
  BEQ T_005E
  TXA
  CMP #$FF
  BNE F_005E
T_005E
  LDA PAGE1,X
  RTS
F_005E
;168: X++;
  INX
;169: if (rdrun) inchr(); else rdcode(rdcopy());
  LDA RDRUN
  BEQ F_005F
  JSR INCHR
  JMP X_005F
F_005F
  JSR RDCOPY
  JSR RDCODE
X_005F
;170: }
  JMP C_005D
X_005D
;171: }
  RTS
;#end
;95: #include "nesting.c02"
;#begin "nesting.c02"
;10: zeropage char rdmark;           // the mark before the included file's name
RDMARK  EQU $3A
;11: zeropage char rdnlo, rdnhi;     // the address of that name
RDNLO  EQU $3B
RDNHI  EQU $3C
;12: zeropage char rdslot;           // a place in rdkept
RDSLOT  EQU $3D
;13: zeropage char rdidx;            // a place in the state, which begins with innam
RDIDX  EQU $3E
;14: zeropage char rddrv1, rdtrk1;   // the drive and first track of the outermost input
RDDRV1  EQU $3F
RDTRK1  EQU $40
;15: char rdsaid[15];                // the operator's answer
;18: void rdneed() {
RDNEED
;19: if (!dkseek(dkhome)) fnfail(": there is no such file");
  LDA DKHOME
  JSR DKSEEK
  ORA #$00
  BNE F_0060
  LDY #>S_0061
  LDX #<S_0061
  JSR FNFAIL
F_0060
;20: }
  RTS
;23: void rdspot() {
RDSPOT
;24: A = depth - 1;
  LDA DEPTH
  SEC
  SBC #$01
;25: A<<; A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
  ASL
;26: rdslot = A;
  STA RDSLOT
;27: }
  RTS
;30: void rdpush() {
RDPUSH
;31: if (depth) {
  LDA DEPTH
  BEQ F_0062
;32: rdback = rdpage;
  LDA RDPAGE
  STA RDBACK
;33: rdspot();
  JSR RDSPOT
;34: for (rdidx = 0; rdidx < 32; rdidx++) {
  LDA #$00
  STA RDIDX
L_0063
  LDA RDIDX
  CMP #$20
  BCC T_0063
  JMP X_0063
C_0063
  INC RDIDX
  JMP L_0063
T_0063
;35: rdkept[rdslot] = innam[rdidx];
  LDX RDIDX
  LDA INNAM,X
  LDX RDSLOT
  STA RDKEPT,X
;36: rdslot++;
  INC RDSLOT
;37: }
  JMP C_0063
X_0063
;38: }
F_0062
;39: depth++;
  INC DEPTH
;40: rdopen();
  JSR RDOPEN
;41: }
  RTS
;43: void leave() {
LEAVE
;44: dklift();
  JSR DKLIFT
;45: depth--;
  DEC DEPTH
;46: if (!depth) return;
  LDA DEPTH
  BNE F_0064
  RTS
F_0064
;47: rdspot();
  JSR RDSPOT
;48: for (rdidx = 0; rdidx < 32; rdidx++) {
  LDA #$00
  STA RDIDX
L_0065
  LDA RDIDX
  CMP #$20
  BCC T_0065
  JMP X_0065
C_0065
  INC RDIDX
  JMP L_0065
T_0065
;49: innam[rdidx] = rdkept[rdslot];
  LDX RDSLOT
  LDA RDKEPT,X
  LDX RDIDX
  STA INNAM,X
;50: rdslot++;
  INC RDSLOT
;51: }
  JMP C_0065
X_0065
;52: rdpage = rdback;
  LDA RDBACK
  STA RDPAGE
;53: if (rdchar and rdsome()) rdload();
  LDA RDCHAR
  BEQ F_0066
  JSR RDSOME
  ORA #$00
  BEQ F_0066
  JSR RDLOAD
F_0066
;54: }
  RTS
;56: void open() {
OPEN
;57: fntype();
  JSR FNTYPE
;58: rdneed();
  JSR RDNEED
;59: rddrv1 = osdriv;
  LDA OSDRIV
  STA RDDRV1
;60: rdtrk1 = dkfrom;
  LDA DKFROM
  STA RDTRK1
;61: depth = 0;
  LDA #$00
  STA DEPTH
;62: rdpush();
  JSR RDPUSH
;63: }
  RTS
;67: char rdask() {
RDASK
;68: push tofile;
  LDA TOFILE
  PHA
;69: tofile = 0;
  LDA #$00
  STA TOFILE
;70: do {
T_0067
;71: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;72: outs(": ");
  LDY #>S_0068
  LDX #<S_0068
  JSR OUTS
;73: out(rdmark);
  LDA RDMARK
  JSR OUT
;74: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;75: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;76: ostext();
  JSR OSTEXT
;77: if (rdmark = '<') out('>'); else out(rdmark);
  LDA RDMARK
  CMP #$3C
  BNE F_0069
  LDA #$3E
  JSR OUT
  JMP X_0069
F_0069
  LDA RDMARK
  JSR OUT
X_0069
;78: outs(" is in which file? ");
  LDY #>S_006A
  LDX #<S_006A
  JSR OUTS
;79: if (!ask(&rdsaid)) break;
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_006B
  JMP X_0067
F_006B
;80: fntype(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR FNTYPE
;81: if (!fntrak()) dkdrop();
  JSR FNTRAK
  ORA #$00
  BNE F_006C
  JSR DKDROP
F_006C
;82: } while (!dkseek(rddriv));
C_0067
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BEQ T_0067
X_0067
;83: pop tofile;
  PLA
  STA TOFILE
;84: return rdsaid[0];
  LDA RDSAID
  RTS
;85: }
;87: char enter(rdmark, rdnhi, rdnlo) {
ENTER
  STA RDMARK
  STY RDNHI
  STX RDNLO
;88: if (depth = 8) return #TODEEP;
  LDA DEPTH
  CMP #$08
  BNE F_006D
  LDA #$02
  RTS
F_006D
;89: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;90: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;91: fnrule();
  JSR FNRULE
;92: if (!dkseek(rddriv)) {
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BNE F_006E
;93: if (!rdask()) return #NOFILE;
  JSR RDASK
  ORA #$00
  BNE F_006F
  LDA #$01
  RTS
F_006F
;94: }
F_006E
;95: rdpush();
  JSR RDPUSH
;96: return #OPENED;
  LDA #$00
  RTS
;97: }
;#end
;96: #include "writer.c02"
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
  BNE F_0070
;34: wrpick();
  JSR WRPICK
;35: fnfail(": the disk is full");
  LDY #>S_0071
  LDX #<S_0071
  JSR FNFAIL
;36: }
F_0070
;37: wrtrak = (wrtrks) ? dknext(wrtrak) : wrfrom;
  LDA WRTRKS
  BEQ F_0072
  LDA WRTRAK
  JSR DKNEXT
  JMP X_0072
F_0072
  LDA WRFROM
X_0072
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
  BNE F_0073
  JSR WRNEXT
F_0073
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
  BCC F_0074
  BEQ F_0074
  LDY #>S_0075
  LDX #<S_0075
  JSR FNFAIL
F_0074
;54: for (fnat = 0; fnat < 7; fnat++) wrname[fnat] = fnname[fnat];
  LDA #$00
  STA FNAT
L_0076
  LDA FNAT
  CMP #$07
  BCC T_0076
  JMP X_0076
C_0076
  INC FNAT
  JMP L_0076
T_0076
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA WRNAME,X
  JMP C_0076
X_0076
;55: fnpick();
  JSR FNPICK
;56: wrdriv = osdriv;
  LDA OSDRIV
  STA WRDRIV
;57: if (!dkslot()) fnfail(": the directory is full");
  JSR DKSLOT
  ORA #$00
  BNE F_0077
  LDY #>S_0078
  LDX #<S_0078
  JSR FNFAIL
F_0077
;58: if (dksys()) fnfail(" belongs to the system");
  JSR DKSYS
  ORA #$00
  BEQ F_0079
  LDY #>S_007A
  LDX #<S_007A
  JSR FNFAIL
F_0079
;59: if (depth and wrdriv = rddrv1 and dkfrom = rdtrk1) fnfail(" is the source");
  LDA DEPTH
  BEQ F_007B
  LDA WRDRIV
  CMP RDDRV1
  BNE F_007B
  LDA DKFROM
  CMP RDTRK1
  BNE F_007B
  LDY #>S_007C
  LDX #<S_007C
  JSR FNFAIL
F_007B
;60: dkmark();
  JSR DKMARK
;61: if (!dkroom()) fnfail(": the disk is full");
  JSR DKROOM
  ORA #$00
  BNE F_007D
  LDY #>S_007E
  LDX #<S_007E
  JSR FNFAIL
F_007D
;62: wrfrom = dkfrom;
  LDA DKFROM
  STA WRFROM
;63: wrto = dkto;
  LDA DKTO
  STA WRTO
;64: wrpage = #WRBASE;
  LDA #$10
  STA WRPAGE
;65: wrpos = 0; wrtrak = A; wrtrks = A; wrsize = A; wrlast = A; wrrun = A;
  LDA #$00
  STA WRPOS
  STA WRTRAK
  STA WRTRKS
  STA WRSIZE
  STA WRLAST
  STA WRRUN
;66: while (wrpos < 5) wrbyte(0);
C_007F
  LDA WRPOS
  CMP #$05
  BCC T_007F
  JMP X_007F
T_007F
  LDA #$00
  JSR WRBYTE
  JMP C_007F
X_007F
;67: }
  RTS
;69: void out(wrchar) {
OUT
  STA WRCHAR
;70: if (!tofile) {
  LDA TOFILE
  BNE F_0080
;71: if (wrchar = #EOL) osline(); else osout(wrchar);
  LDA WRCHAR
  CMP #$0A
  BNE F_0081
  JSR OSLINE
  JMP X_0081
F_0081
  LDA WRCHAR
  JSR OSOUT
X_0081
;72: return;
  RTS
;73: }
F_0080
;74: if (wrchar = wrlast and wrrun <> $80) {
  LDA WRCHAR
  CMP WRLAST
  BNE F_0082
  LDA WRRUN
  CMP #$80
  BEQ F_0082
;75: wrrun--;
  DEC WRRUN
;76: return;
  RTS
;77: }
F_0082
;78: if (wrrun) {
  LDA WRRUN
  BEQ F_0083
;79: wrbyte(wrrun);
  LDA WRRUN
  JSR WRBYTE
;80: wrrun = 0;
  LDA #$00
  STA WRRUN
;81: } else if (!wrlast) {
  JMP X_0083
F_0083
  LDA WRLAST
  BNE F_0084
;82: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;83: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;84: }
F_0084
X_0083
;85: wrlast = wrchar;
  LDA WRCHAR
  STA WRLAST
;86: if (A = #EOL) {
  CMP #$0A
  BNE F_0085
;87: wrlast = 0;
  LDA #$00
  STA WRLAST
;88: A = #OSCR;
  LDA #$0D
;89: } else if (A >= $80) A = '?';
  JMP X_0085
F_0085
  CMP #$80
  BCC F_0086
  LDA #$3F
F_0086
X_0085
;90: goto wrbyte;
  JMP WRBYTE
;91: }
;94: void wrback() {
WRBACK
;95: if (!wrtrks) {
  LDA WRTRKS
  BNE F_0087
;96: wrtrak = wrfrom;
  LDA WRFROM
  STA WRTRAK
;97: wrtrks++;
  INC WRTRKS
;98: return;
  RTS
;99: }
F_0087
;100: if (wrpos or wrpage <> #WRBASE) wrnext();
  LDA WRPOS
  BNE T_0088
  LDA WRPAGE
  CMP #$10
  BEQ F_0088
T_0088
  JSR WRNEXT
F_0088
;101: dkpick(wrdriv);
  LDA WRDRIV
  JSR DKPICK
;102: dkaim(wrfrom, #WRBASE);
  LDA WRFROM
  LDY #$10
  JSR DKAIM
;103: osread();
  JSR OSREAD
;104: }
  RTS
;108: void wrdone() {
WRDONE
;109: wrbuf[1] = A;
  STA WRBUF+1
;110: wrbuf[0] = $7E;
  LDA #$7E
  STA WRBUF
;111: wrbuf[2] = wrpos + $79;
  LDA WRPOS
  CLC
  ADC #$79
  STA WRBUF+2
;112: if (A < $79) wrsize++;
  CMP #$79
  BCS F_0089
  INC WRSIZE
F_0089
;113: wrbuf[3] = wrsize + wrbuf[1];
  LDA WRSIZE
  CLC
  ADC WRBUF+1
  STA WRBUF+3
;114: wrbuf[4] = wrtrks;
  LDA WRTRKS
  STA WRBUF+4
;115: wrpick();
  JSR WRPICK
;116: wrsave(wrfrom);
  LDA WRFROM
  JSR WRSAVE
;117: if (!dksave(wrfrom, wrtrak)) fnfail(": the directory is full");
  LDA WRFROM
  LDY WRTRAK
  JSR DKSAVE
  ORA #$00
  BNE F_008A
  LDY #>S_008B
  LDX #<S_008B
  JSR FNFAIL
F_008A
;118: tofile = 0;
  LDA #$00
  STA TOFILE
;119: }
  RTS
;121: void finish() {
FINISH
;122: tofile = 1;
  LDA #$01
  STA TOFILE
;123: if (wrlast) outeol();
  LDA WRLAST
  BEQ F_008C
  JSR OUTEOL
F_008C
;124: wrback();
  JSR WRBACK
;125: wrdone($31);
  LDA #$31
  JSR WRDONE
;126: }
  RTS
;#end
;98: #pragma zeropage $90   // the tool may have 80 bytes there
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
TOKEN  EQU $90
;43: zeropage char wordln;         // its length, up to WORDMX, if it is a word, else 0
WORDLN  EQU $91
;44: char word[#WORDMX];           // a word in upper case, ended by a zero
;45: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $92
NUMHI  EQU $93
;46: alias char text = page2;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE2
;47: zeropage char textln;         // its length
TEXTLN  EQU $94
;48: char name[6];                 // the last name that the parser took, filled up with zeros
;49: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $95
;56: alias char line = page1;      // the piece in hand
LINE  EQU PAGE1
;57: zeropage char ch;             // the character that the scan has reached
CH  EQU $96
;58: zeropage char pos, piece;     // its column from 0: the low byte and the high
POS  EQU $97
PIECE  EQU $98
;59: zeropage char shown;          // how far the piece's comment has got
SHOWN  EQU $99
;60: zeropage char showat;         // where its first token begins
SHOWAT  EQU $9A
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
  BEQ F_008D
  RTS
F_008D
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
  LDY #>S_008E
  LDX #<S_008E
  JSR OUTS
;95: X = showat;
  LDA SHOWAT
  TAX
;96: do {
T_008F
;97: if (line[X] = #EOL) break;
  LDA LINE,X
  CMP #$0A
  BNE F_0090
  JMP X_008F
F_0090
;98: out(A);
  JSR OUT
;99: X++;
  INX
;100: } while (X);
C_008F
  TXA
  BNE T_008F
X_008F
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
  BNE F_0091
  LDA #$00
  JMP X_0091
F_0091
  LDA PIECE
  CLC
  ADC #$01
X_0091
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
  BEQ T_0092
  LDA POS
  BNE F_0092
T_0092
  JSR FILL
F_0092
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
  BEQ F_0093
  LDA #$00
  RTS
F_0093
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
  LDY #>S_0094
  LDX #<S_0094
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
  LDY #>S_0095
  LDX #<S_0095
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
L_0096
  TXA
  BPL T_0096
  JMP X_0096
C_0096
  DEX
  JMP L_0096
T_0096
  LDA INNAM,X
  STA MSGNAM,X
  JMP C_0096
X_0096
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
  BNE F_0097
  INC I
F_0097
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
  BNE F_0098
  INC COLHI,X
F_0098
;205: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;206: outs(": ");
  LDY #>S_0099
  LDX #<S_0099
  JSR OUTS
;207: }
  RTS
;210: void tell() {
TELL
;211: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_009A
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_009A
  JMP X_009A
C_009A
  INC I
  JMP L_009A
T_009A
;212: select (A) {
;213: case '~':
  CMP #$7E
  BEQ T_009C
  JMP F_009C
T_009C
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
  JMP X_009B
F_009C
;217: case '^': outs(&text);
  CMP #$5E
  BEQ T_009D
  JMP F_009D
T_009D
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_009B
F_009D
;218: default: out(A);
  JSR OUT
;219: }
X_009B
;220: }
  JMP C_009A
X_009A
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
BASE  EQU $9B
;231: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $9C
SUMHI  EQU $9D
;232: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $9E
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
  BCS F_009E
  RTS
F_009E
;243: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_009F
  CLC
  ADC #$0A
  RTS
F_009F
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
L_00A0
  LDA I
  BNE T_00A0
  JMP X_00A0
C_00A0
  DEC I
  JMP L_00A0
T_00A0
;251: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;252: if (A < numlo) {
  CMP NUMLO
  BCS F_00A1
;253: sumhi++;
  INC SUMHI
;254: if (!sumhi) break;
  LDA SUMHI
  BNE F_00A2
  JMP X_00A0
F_00A2
;255: }
F_00A1
;256: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;257: if (A < numhi) break;
  CMP NUMHI
  BCS F_00A3
  JMP X_00A0
F_00A3
;258: }
  JMP C_00A0
X_00A0
;259: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_00A4
  JSR FAIL
  DC "a number is at most 65535",$00
F_00A4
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
T_00A5
;270: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_00A6
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_00A6
;271: accrue(A);
  JSR ACCRUE
;272: nextch();
  JSR NEXTCH
;273: } while (digit() < 36);
C_00A5
  JSR DIGIT
  CMP #$24
  BCC T_00A5
X_00A5
;274: }
  RTS
;277: char unesc() {
UNESC
;278: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_00A7
  LDA ESCAPE,X
  BNE T_00A7
  JMP X_00A7
C_00A7
  INX
  JMP L_00A7
T_00A7
;279: if (A = ch) return meant[X];
  CMP CH
  BNE F_00A8
  LDA MEANT,X
  RTS
F_00A8
;280: }
  JMP C_00A7
X_00A7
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
  BEQ F_00A9
  LDA CH
  RTS
F_00A9
;287: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_00AA
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_00AA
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
C_00AB
  JSR NEXTCH
  CMP QUOTE
  BNE T_00AB
  JMP X_00AB
T_00AB
;296: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_00AC
  JSR FAIL
  DC "the closing quote is missing",$00
F_00AC
;297: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00AD
  JSR BADCHR
F_00AD
;298: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_00AE
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_00AE
;299: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_00AF
  JSR UNESC
  JMP X_00AF
F_00AF
  JSR NATIVE
X_00AF
  LDX TEXTLN
  STA TEXT,X
;300: textln++;
  INC TEXTLN
;301: }
  JMP C_00AB
X_00AB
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
  BNE F_00B0
  RTS
F_00B0
;306: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_00B1
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_00B1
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
L_00B2
  TXA
  BNE T_00B2
  JMP X_00B2
C_00B2
  DEX
  JMP L_00B2
T_00B2
  LDA #$00
  STA KEYBY,X
  JMP C_00B2
X_00B2
;321: Y = 0;
  LDA #$00
  TAY
;322: for (token = 1; token < #KEYS; token++) {
  LDA #$01
  STA TOKEN
L_00B3
  LDA TOKEN
  CMP #$20
  BCC T_00B3
  JMP X_00B3
C_00B3
  INC TOKEN
  JMP L_00B3
T_00B3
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
C_00B4
  LDA KEYWDS,Y
  BNE T_00B4
  JMP X_00B4
T_00B4
  INY
  JMP C_00B4
X_00B4
;328: Y++;
  INY
;329: }
  JMP C_00B3
X_00B3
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
  BNE F_00B5
;336: while (nextch() <> #EOL);
C_00B6
  JSR NEXTCH
  CMP #$0A
  BNE T_00B6
  JMP X_00B6
T_00B6
  JMP C_00B6
X_00B6
;337: return;
  RTS
;338: }
F_00B5
;339: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_00B7
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_00B7
;340: do {
T_00B8
;341: while (ch <> '*') {
C_00B9
  LDA CH
  CMP #$2A
  BNE T_00B9
  JMP X_00B9
T_00B9
;342: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_00BA
  JSR FAIL
  DC "this comment is never closed",$00
F_00BA
;343: nextch();
  JSR NEXTCH
;344: }
  JMP C_00B9
X_00B9
;345: } while (nextch() <> '/');
C_00B8
  JSR NEXTCH
  CMP #$2F
  BNE T_00B8
X_00B8
;346: nextch();
  JSR NEXTCH
;347: }
  RTS
;350: char blanks() {
BLANKS
;351: while () {
C_00BB
;352: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_00BC
  CMP #$09
  BNE F_00BC
T_00BC
  JSR NEXTCH
  JMP X_00BC
F_00BC
;353: else if (A = '/') commnt();
  CMP #$2F
  BNE F_00BD
  JSR COMMNT
  JMP X_00BC
F_00BD
;354: else return;
  RTS
X_00BC
;355: }
  JMP C_00BB
X_00BB
;356: }
  RTS
;359: char upper() {
UPPER
;360: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_00BE
  CMP #$7B
  BCS F_00BE
  SEC
  SBC #$20
  RTS
F_00BE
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
L_00BF
  LDA TOKEN
  BNE T_00BF
  JMP X_00BF
C_00BF
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
  JMP L_00BF
T_00BF
;367: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;368: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_00C0
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_00C0
  JMP X_00C0
C_00C0
  INX
  JMP L_00C0
T_00C0
;369: if (!A) return token;
  ORA #$00
  BNE F_00C1
  LDA TOKEN
  RTS
F_00C1
;370: Y++;
  INY
;371: }
  JMP C_00C0
X_00C0
;372: }
  JMP C_00BF
X_00BF
;373: return #TNAME;
  LDA #$61
  RTS
;374: }
;377: void letter() {
LETTER
;378: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_00C2
  RTS
F_00C2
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
T_00C3
;387: letter();
  JSR LETTER
;388: nextch();
  JSR NEXTCH
;389: } while (digit() < 36);
C_00C3
  JSR DIGIT
  CMP #$24
  BCC T_00C3
X_00C3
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
L_00C4
  LDA SINGLE,X
  CMP CH
  BNE T_00C4
  JMP X_00C4
C_00C4
  INX
  JMP L_00C4
T_00C4
;396: if (!A) badchr();
  ORA #$00
  BNE F_00C5
  JSR BADCHR
F_00C5
;397: }
  JMP C_00C4
X_00C4
;398: token = A;
  STA TOKEN
;399: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_00C6
  JMP NEXTCH
F_00C6
;400: nextch();
  JSR NEXTCH
;401: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_00C7
  LDA PAIR1,X
  BNE T_00C7
  JMP X_00C7
C_00C7
  INX
  JMP L_00C7
T_00C7
;402: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00C8
  LDA PAIR2,X
  CMP CH
  BNE F_00C8
;403: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;404: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00C9
  JSR FAIL
  DC "write <> for not equal",$00
F_00C9
;405: goto nextch;
  JMP NEXTCH
;406: }
F_00C8
;407: }
  JMP C_00C7
X_00C7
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
C_00CA
  JSR BLANKS
  CMP #$0A
  BEQ T_00CA
  JMP X_00CA
T_00CA
  JSR NEXTCH
  JMP C_00CA
X_00CA
;416: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00CB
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
F_00CB
;421: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;422: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00CC
;423: shown++;
  INC SHOWN
;424: showat = pos;
  LDA POS
  STA SHOWAT
;425: }
F_00CC
;426: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00CD
  LDA #$0A
  JSR NUMBER
  JMP X_00CD
F_00CD
;427: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00CE
  JSR GETWRD
  JMP X_00CD
F_00CE
;428: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00CF
  LDA #$10
  JSR NUMBER
  JMP X_00CD
F_00CF
;429: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00D0
  LDA #$02
  JSR NUMBER
  JMP X_00CD
F_00D0
;430: else if (ch = '"' or ch = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00D1
  LDA CH
  CMP #$27
  BNE F_00D1
T_00D1
  JSR QUOTED
  JMP X_00CD
F_00D1
;431: else punct();
  JSR PUNCT
X_00CD
;432: }
  RTS
;435: char accept() {
ACCEPT
;436: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00D2
  LDA #$00
  RTS
F_00D2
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
  BNE F_00D3
  JMP ADVANC
F_00D3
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
T_00D4
;453: X--;
  DEX
;454: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_00D5
  LDA WORD,X
  STA NAME,X
  JMP X_00D5
F_00D5
  LDA #$00
  STA NAME,X
X_00D5
;455: } while (X);
C_00D4
  TXA
  BNE T_00D4
X_00D4
;456: }
  RTS
;459: void anynam() {
ANYNAM
;460: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00D6
  JSR FAIL
  DC "expected a name",$00
F_00D6
;461: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00D7
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00D7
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
  BEQ F_00D8
  LDA TOKEN
  CMP #$61
  BEQ F_00D8
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00D8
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
  BEQ F_00D9
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00D9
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
HASH  EQU $9F
;511: zeropage char linklo, linkhi;                // the chain in which it was looked for
LINKLO  EQU $A0
LINKHI  EQU $A1
;512: zeropage char symlo, symhi;                  // its entry, if symhi is not 0
SYMLO  EQU $A2
SYMHI  EQU $A3
;513: zeropage char kind;                          // the kind of that entry
KIND  EQU $A4
;514: zeropage char newlo, newhi;                  // the newest entry
NEWLO  EQU $A5
NEWHI  EQU $A6
;515: zeropage char nflags, nvalue;                // its flags and value, until settle()
NFLAGS  EQU $A7
NVALUE  EQU $A8
;516: zeropage char header;                        // whether the file in hand is a header
HEADER  EQU $A9
;517: zeropage char fileno;                        // the number of the file in hand, from 0
FILENO  EQU $AA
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
T_00DA
;525: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;526: X++;
  INX
;527: } while (X);
C_00DA
  TXA
  BNE T_00DA
X_00DA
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
C_00DB
  LDA SYMHI
  BNE T_00DB
  JMP X_00DB
T_00DB
;548: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;549: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00DC
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00DC
  JMP X_00DC
C_00DC
  INX
  JMP L_00DC
T_00DC
;550: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00DD
  RTS
F_00DD
;551: }
  JMP C_00DC
X_00DC
;552: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;553: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;554: }
  JMP C_00DB
X_00DB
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
L_00DE
  TXA
  BPL T_00DE
  JMP X_00DE
C_00DE
  DEX
  JMP L_00DE
T_00DE
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00DE
X_00DE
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
  BEQ F_00DF
  RTS
F_00DF
;575: althi++;
  INC ALTHI
;576: if (althi = memhi) osmore();
  LDA ALTHI
  CMP MEMHI
  BNE F_00E0
  JSR OSMORE
F_00E0
;577: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00E1
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00E1
T_00E1
;578: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;579: }
F_00E1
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
L_00E2
  LDA I
  CMP #$06
  BCC T_00E2
  JMP X_00E2
C_00E2
  INC I
  JMP L_00E2
T_00E2
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00E2
X_00E2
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
  BEQ F_00E3
  LDA #$00
  JSR GROW
  JMP X_00E3
F_00E3
  LDX I
  LDA COLLO,X
  JSR GROW
X_00E3
;604: }
  RTS
;607: void append() {
APPEND
;608: X = A;
  TAX
;609: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00E4
;610: nvalue++;
  INC NVALUE
;611: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00E5
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00E5
;612: }
F_00E4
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
L_00E6
  LDX I
  LDA TEXT,X
  BNE T_00E6
  JMP X_00E6
C_00E6
  INC I
  JMP L_00E6
T_00E6
  JSR APPEND
  JMP C_00E6
X_00E6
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
  BEQ F_00E7
  JSR FAILN
  DC "~ is already declared",$00
F_00E7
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
  BEQ F_00E8
  LDA KIND
  RTS
F_00E8
;650: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;651: }
  RTS
;654: void needfn() {
NEEDFN
;655: if (!symhi) {
  LDA SYMHI
  BNE F_00E9
;656: declar();
  JSR DECLAR
;657: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00EA
  LDA #$03
  JSR TRACE
F_00EA
;658: settle(#CODE);
  LDA #$07
  JSR SETTLE
;659: }
F_00E9
;660: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00EB
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00EB
;661: }
  RTS
;664: void needvr() {
NEEDVR
;665: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00EC
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00EC
;666: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00ED
  LDA KIND
  CMP #$07
  BNE F_00ED
T_00ED
  JSR NOTVAR
F_00ED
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
  BEQ F_00EE
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00EE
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
REACH  EQU $AB
;696: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $AC
;697: zeropage char datum;    // the byte being written
DATUM  EQU $AD
;698: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $AE
;699: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $AF
;700: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $B0
;703: void putmne(mnem) {
PUTMNE
  STA MNEM
;704: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00EF
  LDA #$01
  JMP X_00EF
F_00EF
  LDA #$00
X_00EF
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
L_00F0
  LDA MNEMS,X
  BNE T_00F0
  JMP X_00F0
C_00F0
  INX
  JMP L_00F0
T_00F0
  JSR OUT
  JMP C_00F0
X_00F0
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
L_00F1
  TXA
  CMP #$08
  BCS F_00F1
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00F1
F_00F1
  JMP X_00F1
C_00F1
  INX
  JMP L_00F1
T_00F1
  JSR OUT
  JMP C_00F1
X_00F1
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
  LDY #>S_00F2
  LDX #<S_00F2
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
  BEQ F_00F3
  LDA I
  JSR OUTHEX
F_00F3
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
  LDY #>S_00F4
  LDX #<S_00F4
  JSR OUTS
;771: datum++;
  INC DATUM
;772: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00F5
  LDA #$00
  JMP X_00F5
F_00F5
  LDA #$01
X_00F5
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
  LDY #>S_00F6
  LDX #<S_00F6
  JSR OUTS
;781: }
  RTS
;784: void unquot() {
UNQUOT
;785: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00F7
  LDA #$22
  JSR OUT
F_00F7
;786: inquot = 0;
  LDA #$00
  STA INQUOT
;787: }
  RTS
;791: char plain() {
PLAIN
;792: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00F8
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00F8
  LDA DATUM
  CMP #$22
  BEQ F_00F8
  CMP #$5C
  BEQ F_00F8
  CMP #$2A
  BEQ F_00F8
  LDA #$01
  RTS
F_00F8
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
  BNE F_00F9
  JSR DCEND
F_00F9
;799: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00FA
  JSR PUTDC
  JMP X_00FA
F_00FA
;800: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00FB
  JSR PLAIN
  ORA #$00
  BNE F_00FB
T_00FB
;801: unquot();
  JSR UNQUOT
;802: out(',');
  LDA #$2C
  JSR OUT
;803: }
F_00FB
X_00FA
;804: dcfill++;
  INC DCFILL
;805: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00FC
;806: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00FD
  LDA #$22
  JSR OUT
F_00FD
;807: inquot = 1;
  LDA #$01
  STA INQUOT
;808: out(datum);
  LDA DATUM
  JSR OUT
;809: } else puthex(datum, 0);
  JMP X_00FC
F_00FC
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00FC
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
NEXTLO  EQU $B1
NEXTHI  EQU $B2
;822: char origin;                    // the number of the file of the entry in hand
;823: char fillo, filhi;              // the chain of source files
;827: char walk() {
WALK
;828: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00FE
  LDA NEXTHI
  CMP ALTHI
  BNE F_00FE
  LDA #$00
  RTS
F_00FE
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
  BEQ F_00FF
  LDA #$03
  JSR STEP
F_00FF
;836: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_0100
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
F_0100
;844: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;845: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_0101
;846: step(nvalue);
  LDA NVALUE
  JSR STEP
;847: step(1);
  LDA #$01
  JSR STEP
;848: }
F_0101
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
L_0102
  LDA I
  CMP #$10
  BCC T_0102
  JMP X_0102
C_0102
  INC I
  JMP L_0102
T_0102
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_0102
X_0102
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
L_0103
  TXA
  BPL T_0103
  JMP X_0103
C_0103
  DEX
  JMP L_0103
T_0103
  STX R_0104
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_0104
  STA NAME,X
  JMP C_0103
X_0103
;870: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;871: while (peek(#ENAME) <> origin) {
C_0105
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_0105
  JMP X_0105
T_0105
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
  JMP C_0105
X_0105
;876: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
  TAX
L_0106
  TXA
  BPL T_0106
  JMP X_0106
C_0106
  DEX
  JMP L_0106
T_0106
  STX R_0107
  TXA
  CLC
  ADC #$0B
  JSR PEEK
  LDX R_0107
  STA MSGNAM,X
  JMP C_0106
X_0106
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
  BNE F_0108
  LDA I
  AND #$04
  CMP #$00
  BNE F_0108
  LDA I
  AND #$02
  BEQ F_0108
  LDA RAM
  RTS
F_0108
;894: return 0;
  LDA #$00
  RTS
;895: }
;898: char twofac() {
TWOFAC
;899: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_0109
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_0109
;900: }
  RTS
;903: void putwrt() {
PUTWRT
;904: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_010A
  JSR TWOFAC
  ORA #$00
  BNE F_010A
T_010A
  RTS
F_010A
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
  BCC F_010B
  RTS
F_010B
;915: ramhi++;
  INC RAMHI
;916: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_010C
  INC RAMEND
F_010C
;917: }
  RTS
;920: void atram() {
ATRAM
;921: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_010D
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_010D
;922: putsym();
  JSR PUTSYM
;923: outs("  EQU ");
  LDY #>S_010E
  LDX #<S_010E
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
  BEQ F_010F
;927: blame();
  JSR BLAME
;928: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;929: }
F_010F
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
  BEQ F_0110
  LDY #>S_0111
  LDX #<S_0111
  JSR OUTLN
F_0110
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
  BNE F_0112
;940: room(nvalue);
  LDA NVALUE
  JSR ROOM
;941: return;
  RTS
;942: }
F_0112
;943: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;944: do {
T_0113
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
C_0113
  LDA NVALUE
  CMP #$FF
  BNE T_0113
X_0113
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
C_0114
  JSR WALK
  ORA #$00
  BNE T_0114
  JMP X_0114
T_0114
;957: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_0115
  JMP C_0114
F_0115
;958: outs(";#at ");
  LDY #>S_0116
  LDX #<S_0116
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
  BEQ F_0117
  JSR ATRAM
  JMP X_0117
F_0117
  JSR ATHERE
X_0117
;964: }
  JMP C_0114
X_0114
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
LEVEL  EQU $B3
;983: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $B4
SERHI  EQU $B5
;984: char label = "L_0000";                  // the label that was spelled last
;985: const char hexits = "0123456789ABCDEF"; // the digits of its number
;988: void fresh() {
FRESH
;989: serlo++;
  INC SERLO
;990: if (!serlo) serhi++;
  LDA SERLO
  BNE F_0118
  INC SERHI
F_0118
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
  BNE F_0119
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_0119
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
  BCC F_011A
;1007: retest();
  JSR RETEST
;1008: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1009: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1010: } else {
  JMP X_011A
F_011A
;1011: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1012: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1013: }
X_011A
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
  BEQ T_011C
  CMP #$46
  BEQ T_011C
  JMP F_011C
T_011C
;1037: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_011B
F_011C
;1038: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_011D
  CMP #$43
  BEQ T_011D
  CMP #$4C
  BEQ T_011D
  JMP F_011D
T_011D
;1039: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_011B
F_011D
;1040: default:
;1041: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1042: }
X_011B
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
  BEQ F_011E
  LDA #$28
  LDY I
  JSR BRANCH
F_011E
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
L_011F
  TXA
  BEQ F_011F
  LDA FKIND,X
  CMP I
  BCC T_011F
F_011F
  JMP X_011F
C_011F
  DEX
  JMP L_011F
T_011F
  JMP C_011F
X_011F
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
REGS  EQU $B6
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
  BNE F_0120
  LDA #$11
  JSR UNSET
F_0120
;1137: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_0121
  LDA MNEM
  CMP #$21
  BCC F_0121
  BEQ F_0121
T_0121
  RTS
F_0121
;1138: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_0122
  LDA #$01
  JMP X_0122
F_0122
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_0122
  TAX
;1139: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_0123
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_0123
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
  BNE F_0124
  LDA #$41
  JMP X_0124
F_0124
  SEC
  SBC #$02
  CLC
  ADC #$58
X_0124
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
  BEQ F_0125
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_0125
;1157: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_0126
;1158: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_0127
  LDA #$11
  JSR UNSET
F_0127
;1159: return;
  RTS
;1160: }
F_0126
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
  BNE F_0128
  RTS
F_0128
;1175: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_0129
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_0129
F_0129
;1176: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_012A
  CMP #$43
  BNE F_012A
T_012A
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_012A
X_0129
;1177: }
  RTS
;1180: void arrive() {
ARRIVE
;1181: if (!reach) regs = 0;
  LDA REACH
  BNE F_012B
  LDA #$00
  STA REGS
F_012B
;1182: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_012C
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_012C
F_012C
;1183: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_012D
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_012D
X_012C
;1184: }
  RTS
;1187: void cycled() {
CYCLED
;1188: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_012E
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_012E
;1189: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_012F
  LDA #$02
  JSR RNAME
  JMP X_012F
F_012F
  LDA #$03
  JSR RNAME
X_012F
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
F_012E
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
C_0130
  JSR WALK
  ORA #$00
  BNE T_0130
  JMP X_0130
T_0130
;1202: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_0131
  LDA NFLAGS
  AND #$20
  BEQ F_0131
T_0131
  JMP C_0130
F_0131
;1203: blame();
  JSR BLAME
;1204: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_0132
  JMP C_0130
F_0132
;1205: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_0133
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_0133
F_0133
;1206: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_0133
;1207: }
  JMP C_0130
X_0130
;1208: }
  RTS
;1216: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $B7
OPHI  EQU $B8
;1217: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $B9
;1218: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $BA
;1219: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $BB
;1220: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $BC
;1221: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $BD
IDXHI  EQU $BE
;1222: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $BF
;1223: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1225: char stowed[71];              // operands that wait: three targets, four arrays and a half
;1226: zeropage char shelf;          // how many bytes of it are taken
SHELF  EQU $C0
;1227: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $C1
;1228: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $C2
SAVHI  EQU $C3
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
L_0134
  TXA
  CMP #$09
  BCC T_0134
  JMP X_0134
C_0134
  INX
  JMP L_0134
T_0134
;1248: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1249: Y++;
  INY
;1250: }
  JMP C_0134
X_0134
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
L_0135
  TXA
  BPL T_0135
  JMP X_0135
C_0135
  DEX
  JMP L_0135
T_0135
;1258: Y--;
  DEY
;1259: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1260: }
  JMP C_0135
X_0135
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
  BCS F_0136
  LDA #$01
  RTS
F_0136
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
  BNE F_0137
;1273: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0138
  INC OPVAL
F_0138
;1274: } else if (ophi) opform = i;
  JMP X_0137
F_0137
  LDA OPHI
  BEQ F_0139
  LDA I
  STA OPFORM
  JMP X_0137
F_0139
;1275: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_013A
  LDA OPLO
  STA OPVAL
F_013A
X_0137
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
  BNE F_013B
;1282: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1283: return;
  RTS
;1284: }
F_013B
;1285: putnam();
  JSR PUTNAM
;1286: if (!datum) return;
  LDA DATUM
  BNE F_013C
  RTS
F_013C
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
  BEQ F_013D
  LDA OPFORM
  CMP #$28
  BEQ F_013D
  LDA OPFORM
  JSR OUT
F_013D
;1294: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_013E
  LDA OPFORM
  BEQ F_013E
  LDA OPVAL
  BEQ F_013E
T_013E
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
  JMP X_013E
F_013E
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_013E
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
  BNE F_013F
  LDA #$03
  RTS
F_013F
;1312: return #KX;
  LDA #$02
  RTS
;1313: }
;1316: void toidx() {
TOIDX
;1317: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0140
  JSR SAVE
F_0140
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
  BNE F_0141
  JMP TOIDX
F_0141
;1325: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0142
  RTS
F_0142
;1326: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0143
  JSR SAVE
F_0143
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
  BNE F_0144
  LDA #$23
  JSR OUT
F_0144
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
  BEQ T_0145
  LDA OPFORM
  CMP #$3C
  BEQ T_0145
  LDA OPFORM
  CMP #$3E
  BNE F_0145
T_0145
  LDA #$23
  JSR OUT
F_0145
;1341: putopd();
  JSR PUTOPD
;1342: putwrt();
  JSR PUTWRT
;1343: if (opidx) {
  LDA OPIDX
  BEQ F_0146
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
F_0146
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
  BEQ T_0147
  LDA OPFORM
  CMP #$28
  BNE F_0147
T_0147
  LDA #$01
  RTS
F_0147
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
  BNE F_0148
  LDA #$00
  JMP X_0148
F_0148
  LDA OPIDX
X_0148
  STA HELD
;1384: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0149
  JSR SAVE
F_0149
;1385: }
  RTS
;1388: void save() {
SAVE
;1389: if (!held) return;
  LDA HELD
  BNE F_014A
  RTS
F_014A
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
  BNE F_014B
  RTS
F_014B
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
  BNE F_014C
  LDA #$20
  JSR UNSET
F_014C
;1414: }
  RTS
;1418: zeropage char live;   // whether A holds a value that such code must keep
LIVE  EQU $C4
;1419: char nested;          // how many subscripts are open
;1422: char litral() {
LITRAL
;1423: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_014D
;1424: getnam();
  JSR GETNAM
;1425: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_014E
  JSR FAILN
  DC "~ is not a constant",$00
F_014E
;1426: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1427: }
F_014D
;1428: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_014F
  JMP SIZEOF
F_014F
;1429: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0150
  JMP IDXOF
F_0150
;1430: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0151
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_0151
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
  BEQ T_0152
  LDA TOKEN
  CMP #$22
  BNE F_0152
T_0152
  LDA #$01
  RTS
F_0152
;1440: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_0153
  LDA NUMHI
  RTS
F_0153
;1441: return 0;
  LDA #$00
  RTS
;1442: }
;1445: void nowide() {
NOWIDE
;1446: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_0154
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_0154
;1447: }
  RTS
;1450: void narrow() {
NARROW
;1451: select (opkind) {
  LDA OPKIND
;1452: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_0156
  JMP F_0156
T_0156
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_0155
F_0156
;1453: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0157
  JMP F_0157
T_0157
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_0155
F_0157
;1454: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0158
  JMP F_0158
T_0158
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_0155
F_0158
;1455: default:
;1456: }
X_0155
;1457: }
  RTS
;1460: void factor() {
FACTOR
;1461: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0159
  JMP WIDE
F_0159
;1462: select (token) {
  LDA TOKEN
;1463: case #TNAME:
  CMP #$61
  BEQ T_015B
  JMP F_015B
T_015B
;1464: getnam();
  JSR GETNAM
;1465: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_015C
  JMP VARBLE
F_015C
;1466: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_015A
F_015B
;1467: case #TNUMBR, '#', '@', '?': setlit(litral());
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
;1468: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_015E
  CMP #$02
  BEQ T_015E
  CMP #$03
  BEQ T_015E
  JMP F_015E
T_015E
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
  JMP X_015A
F_015E
;1473: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_015F
  CMP #$3E
  BEQ T_015F
  JMP F_015F
T_015F
  JMP BYTEOF
F_015F
;1474: case '*': goto deref;
  CMP #$2A
  BEQ T_0160
  JMP F_0160
T_0160
  JMP DEREF
F_0160
;1475: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1476: }
X_015A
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
  BNE F_0161
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_0161
;1491: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_0162
  JMP NARROW
F_0162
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
  BEQ F_0163
  RTS
F_0163
;1500: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_0164
  LDA OPKIND
  CMP #$03
  BNE F_0164
T_0164
  JSR FAILN
  DC "~ is not an array",$00
F_0164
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
  BNE T_0165
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_0165
T_0165
;1510: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1511: }
F_0165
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
  BNE F_0166
  JSR SUBSCR
F_0166
;1519: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0167
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0167
;1520: }
  RTS
;1523: void subscr() {
SUBSCR
;1524: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0168
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0168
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
  BNE F_016A
  LDA IDXVAL
  STA OPIDX
  JMP X_016A
F_016A
;1543: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_016B
  LDA #$61
  STA OPIDX
  JMP X_016A
F_016B
;1544: else {
;1545: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1546: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_016C
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_016C
;1547: }
X_016A
;1548: }
  RTS
;1551: void reckon() {
RECKON
;1552: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_016D
  LDA #$25
  JSR EMIT
F_016D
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
  BEQ F_016E
  JSR RESTA
F_016E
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
  BNE F_016F
  JMP DEREF
F_016F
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
  BNE F_0170
;1589: getnam();
  JSR GETNAM
;1590: goto widevr;
  JMP WIDEVR
;1591: }
F_0170
;1592: if (token = '&' or token = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_0171
  LDA TOKEN
  CMP #$22
  BNE F_0171
T_0171
  JSR ADDRSS
  JMP X_0171
F_0171
  JSR DOUBLE
X_0171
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
  BNE F_0172
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_0172
;1600: }
  RTS
;1603: void addrss() {
ADDRSS
;1604: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_0173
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
F_0173
;1611: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0174
  JMP GETADR
F_0174
;1612: getnam();
  JSR GETNAM
;1613: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_0175
  JSR NOTVAR
F_0175
;1614: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_0176
  LDA #$00
  JSR SETVAR
  JMP X_0176
F_0176
  JSR PATH
X_0176
;1615: }
  RTS
;1618: void double() {
DOUBLE
;1619: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0177
  JMP GETADR
F_0177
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
  BEQ F_0178
  JSR FAIL
  DC "expected an address",$00
F_0178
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
  BEQ F_0179
  LDA #$01
  STA TYPE
  JMP X_0179
F_0179
;1646: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_017A
;1647: type = #INTEGR;
  LDA #$03
  STA TYPE
;1648: tysize++;
  INC TYSIZE
;1649: } else if (accept(#KSTRCT)) {
  JMP X_0179
F_017A
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_017B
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
  JMP X_0179
F_017B
  JSR FAIL
  DC "expected a type",$00
X_0179
;1654: }
  RTS
;1657: void oftag() {
OFTAG
;1658: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_017C
  RTS
F_017C
;1659: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_017D
  JSR FAILN
  DC "there is no struct ~",$00
F_017D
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
  BEQ F_017E
  RTS
F_017E
;1671: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_017F
  JSR FAIL
  DC "only char can make an array",$00
F_017F
;1672: advanc();
  JSR ADVANC
;1673: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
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
L_0181
  TXA
  BPL T_0181
  JMP X_0181
C_0181
  DEX
  JMP L_0181
T_0181
  LDA NAME,X
  STA TAGNAM,X
  JMP C_0181
X_0181
;1691: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1692: advanc();
  JSR ADVANC
;1693: do {
T_0182
;1694: gettyp();
  JSR GETTYP
;1695: oftag();
  JSR OFTAG
;1696: do defmbr(); while (accept(','));
T_0183
  JSR DEFMBR
C_0183
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0183
X_0183
;1697: expect(';');
  LDA #$3B
  JSR EXPECT
;1698: } while (!accept('}'));
C_0182
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_0182
X_0182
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
  BEQ F_0184
  LDA MBREND
  CLC
  ADC #$01
  JMP X_0184
F_0184
  LDA #$00
X_0184
  STA MBREND
;1720: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_0185
  LDA MBREND
  BNE F_0185
  JSR BIGSTC
F_0185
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
  BCS F_0186
  JSR BIGSTC
F_0186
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
  BNE F_0188
  JSR FAILN
  DC "the struct has no member ~",$00
F_0188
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
  JMP C_0187
X_0187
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
  BNE F_0189
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_0189
;1756: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1757: }
F_0189
;1758: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_018A
  RTS
F_018A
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
  BNE F_018B
  LDA SYMHI
  CMP OPHI
  BNE F_018B
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_018B
;1768: return opval;
  LDA OPVAL
  RTS
;1769: }
;1772: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $C5
;1775: const char infixs = "+-&|!^";
;1776: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1779: char infix() {
INFIX
;1780: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_018C
  LDA INFIXS,X
  BNE T_018C
  JMP X_018C
C_018C
  INX
  JMP L_018C
T_018C
;1781: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_018D
  LDA INFIXO,X
  RTS
F_018D
;1782: }
  JMP C_018C
X_018C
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
  BCS F_018E
  CLC
  ADC #$23
  JSR EMIT
F_018E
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
  BNE F_018F
  LDA #$00
  JSR SETLIT
  JMP X_018F
F_018F
  JSR FACTOR
X_018F
;1808: goto narrow;
  JMP NARROW
;1809: }
;1812: void load() {
LOAD
;1813: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_0190
  JMP CALL
F_0190
;1814: nz = 1;
  LDA #$01
  STA NZ
;1815: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_0191
  LDA #$1B
  JSR APPLY
  JMP X_0191
F_0191
;1816: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_0192
  LDA #$00
  STA NZ
  JMP X_0191
F_0192
;1817: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_0191
;1818: }
  RTS
;1821: void rest() {
REST
;1822: while (infix()) {
C_0193
  JSR INFIX
  ORA #$00
  BNE T_0193
  JMP X_0193
T_0193
;1823: onterm(A);
  JSR ONTERM
;1824: nz = 1;
  LDA #$01
  STA NZ
;1825: }
  JMP C_0193
X_0193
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
  BNE F_0194
  LDA #$00
  JSR SETLIT
  JMP X_0194
F_0194
  JSR FACTOR
X_0194
;1832: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_0195
  RTS
F_0195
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
  BEQ F_0196
  JSR ARGS
F_0196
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
  BNE F_0197
  JSR DIGIT
  CMP #$24
  BNE F_0197
  LDA #$2A
  JSR ACCEPT
  RTS
F_0197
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
  BNE F_0198
  JSR ANYVAL
  ORA #$00
  BEQ F_0198
  JMP LOADYX
F_0198
;1861: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0199
  RTS
F_0199
;1862: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_019A
;1863: live = 1;
  LDA #$01
  STA LIVE
;1864: factor();
  JSR FACTOR
;1865: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_019B
  JMP LOADYX
F_019B
;1866: loady();
  JSR LOADY
;1867: }
F_019A
;1868: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_019C
  RTS
F_019C
;1869: nowide();
  JSR NOWIDE
;1870: factor();
  JSR FACTOR
;1871: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_019D
  LDA OPVAL
  CMP #$02
  BNE F_019D
  RTS
F_019D
;1872: asterm();
  JSR ASTERM
;1873: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_019E
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_019E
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
  BNE F_019F
  LDA OPVAL
  CMP #$03
  BNE F_019F
  RTS
F_019F
;1880: asterm();
  JSR ASTERM
;1881: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_01A0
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
  JMP X_01A0
F_01A0
  LDA #$18
  JSR APPLY
X_01A0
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
NEGATE  EQU $C6
;1899: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $C7
;1900: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $C8
;1901: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $C9
;1902: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $CA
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
C_01A1
  LDA TOKEN
  CMP #$04
  BEQ T_01A1
  LDA TOKEN
  CMP #$05
  BEQ T_01A1
  JMP X_01A1
T_01A1
;1915: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_01A2
  LDA #$54
  JMP X_01A2
F_01A2
  LDA #$46
X_01A2
  STA WAY
;1916: decide(way);
  LDA WAY
  JSR DECIDE
;1917: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_01A3
  LDA WAY
  STA JOINS
F_01A3
;1918: advanc();
  JSR ADVANC
;1919: test();
  JSR TEST
;1920: }
  JMP C_01A1
X_01A1
;1921: decide(away);
  LDA AWAY
  JSR DECIDE
;1922: if (joins) define(joins);
  LDA JOINS
  BEQ F_01A4
  LDA JOINS
  JSR DEFINE
F_01A4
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
L_01A5
  LDA COMPAR,X
  BNE T_01A5
  JMP X_01A5
C_01A5
  INX
  JMP L_01A5
T_01A5
;1930: if (A = token) {
  CMP TOKEN
  BNE F_01A6
;1931: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1932: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1933: return;
  RTS
;1934: }
F_01A6
;1935: }
  JMP C_01A5
X_01A5
;1936: if (!nz) {
  LDA NZ
  BNE F_01A7
;1937: setlit(0);
  LDA #$00
  JSR SETLIT
;1938: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1939: }
F_01A7
;1940: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01A8
  LDA #$01
  STA TRUTH
  JMP X_01A8
F_01A8
;1941: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01A9
  LDA #$04
  STA TRUTH
  JMP X_01A8
F_01A9
;1942: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01AA
  LDA #$05
  STA TRUTH
  JMP X_01A8
F_01AA
;1943: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_01A8
;1944: }
  RTS
;1947: void decide(way) {
DECIDE
  STA WAY
;1948: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01AB
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01AB
;1949: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1950: case #ATMOST:
  CMP #$06
  BEQ T_01AD
  JMP F_01AD
T_01AD
;1951: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1952: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01AC
F_01AD
;1953: case #ABOVE:
  CMP #$07
  BEQ T_01AE
  JMP F_01AE
T_01AE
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
  JMP X_01AC
F_01AE
;1958: default:
;1959: branch(A, way);
  LDY WAY
  JSR BRANCH
;1960: }
X_01AC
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
  BCC F_01AF
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_01AF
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
  BNE T_01B0
  JSR BYY
  ORA #$00
  BEQ F_01B0
T_01B0
  JSR VIAA
  JMP X_01B0
F_01B0
;1982: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01B1
  JSR MODINT
  JMP X_01B0
F_01B1
;1983: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01B0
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
  BEQ T_01B3
  JMP F_01B3
T_01B3
;1991: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;1992: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01B2
F_01B3
;1993: case #ODEC:
  CMP #$09
  BEQ T_01B4
  JMP F_01B4
T_01B4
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
  JMP X_01B2
F_01B4
;1997: case #OASL:
  CMP #$0A
  BEQ T_01B5
  JMP F_01B5
T_01B5
;1998: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;1999: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_01B2
F_01B5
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
X_01B2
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
  BNE F_01B6
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01B6
  INC OPVAL
F_01B6
;2018: inbyte(0);
  LDA #$00
  JSR INBYTE
;2019: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01B7
;2020: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01B8
  DEC OPVAL
  JMP X_01B8
F_01B8
  INC OPVAL
X_01B8
;2021: inbyte(4);
  LDA #$04
  JSR INBYTE
;2022: }
F_01B7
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
  BNE F_01B9
  LDA POST
  CMP #$02
  BCS F_01B9
  LDA #$23
  JSR EMIT
F_01B9
;2030: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2031: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_01BA
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01BA
F_01BA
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
X_01BA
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
  BCS F_01BB
  JMP TOREG
F_01BB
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
  BEQ F_01BC
;2056: value();
  JSR VALUE
;2057: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_01BD
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_01BD
;2058: given(reg);
  LDA REG
  JSR GIVEN
;2059: return;
  RTS
;2060: }
F_01BC
;2061: postop();
  JSR POSTOP
;2062: isread(reg);
  LDA REG
  JSR ISREAD
;2063: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01BE
  LDA POST
  CMP #$02
  BCC F_01BE
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01BE
F_01BE
;2064: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01BF
  LDA POST
  CMP #$02
  BCS F_01BF
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01BE
F_01BF
;2065: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01C0
  LDA POST
  CMP #$02
  BCS F_01C0
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01BE
F_01C0
;2066: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01BE
;2067: advanc();
  JSR ADVANC
;2068: }
  RTS
;2071: void tovar() {
TOVAR
;2072: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01C1
  JMP TOINT
F_01C1
;2073: narrow();
  JSR NARROW
;2074: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01C2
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
  JMP X_01C2
F_01C2
  LDA TOKEN
  CMP #$3B
  BNE F_01C3
  LDA #$12
  JSR APPLY
  JMP X_01C2
F_01C3
;2081: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_01C4
  JSR PLURAL
  JMP X_01C2
F_01C4
;2082: else modify();
  JSR MODIFY
X_01C2
;2083: }
  RTS
;2086: void value() {
VALUE
;2087: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_01C5
  JMP EXPR
F_01C5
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
  BNE F_01C6
  JMP MODIFY
F_01C6
;2104: stow();
  JSR STOW
;2105: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01C7
;2106: wide();
  JSR WIDE
;2107: loadyx();
  JSR LOADYX
;2108: } else {
  JMP X_01C7
F_01C7
;2109: getnam();
  JSR GETNAM
;2110: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01C8
  JSR CALL
  JMP X_01C8
F_01C8
;2111: else {
;2112: widevr();
  JSR WIDEVR
;2113: loadyx();
  JSR LOADYX
;2114: }
X_01C8
;2115: }
X_01C7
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
L_01C9
  LDA SLOT
  CMP #$03
  BCC T_01C9
  JMP X_01C9
C_01C9
  INC SLOT
  JMP L_01C9
T_01C9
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
  BEQ T_01CA
  LDA OPKIND
  CMP #$03
  BEQ T_01CA
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01CA
T_01CA
  JMP X_01C9
F_01CA
;2134: getnam();
  JSR GETNAM
;2135: target();
  JSR TARGET
;2136: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01CB
  LDA OPKIND
  CMP #$03
  BEQ F_01CB
T_01CB
  JSR NARROW
F_01CB
;2137: }
  JMP C_01C9
X_01C9
;2138: expect('=');
  LDA #$3D
  JSR EXPECT
;2139: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01CC
  JMP NOCALL
F_01CC
;2140: getnam();
  JSR GETNAM
;2141: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01CD
  JMP NOCALL
F_01CD
;2142: call();
  JSR CALL
;2143: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01CE
  LDA #$02
  JSR RESULT
F_01CE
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
  BNE F_01CF
  JSR STORYX
  JMP X_01CF
F_01CF
;2158: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_01D0
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01CF
F_01D0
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
X_01CF
;2165: }
  RTS
;2170: void body() {
BODY
;2171: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01D1
  JMP STMT
F_01D1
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
C_01D2
  LDA TOKEN
  CMP #$7D
  BEQ F_01D2
  CMP #$00
  BEQ F_01D2
  CMP #$0C
  BEQ F_01D2
  CMP #$0D
  BNE T_01D2
F_01D2
  JMP X_01D2
T_01D2
  JSR STMT
  JMP C_01D2
X_01D2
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
  BEQ F_01D3
;2186: define('F');
  LDA #$46
  JSR DEFINE
;2187: level--;
  DEC LEVEL
;2188: return;
  RTS
;2189: }
F_01D3
;2190: while (token = #KELSE) {
C_01D4
  LDA TOKEN
  CMP #$07
  BEQ T_01D4
  JMP X_01D4
T_01D4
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
  BNE F_01D5
;2195: body();
  JSR BODY
;2196: goto endlab;
  JMP ENDLAB
;2197: }
F_01D5
;2198: retest();
  JSR RETEST
;2199: arm();
  JSR ARM
;2200: }
  JMP C_01D4
X_01D4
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
  BEQ F_01D6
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
F_01D6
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
  BNE F_01D7
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_01D7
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
  BEQ F_01D8
  JSR FAIL
  DC "a select begins with a case",$00
F_01D8
;2286: while (accept(#KCASE)) {
C_01D9
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01D9
  JMP X_01D9
T_01D9
;2287: casest();
  JSR CASEST
;2288: nz = 0;
  LDA #$00
  STA NZ
;2289: }
  JMP C_01D9
X_01D9
;2290: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01DA
  JSR FAIL
  DC "a select ends with a default",$00
F_01DA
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
T_01DB
;2301: term();
  JSR TERM
;2302: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01DC
  LDA OPHI
  ORA OPVAL
  BEQ F_01DC
T_01DC
  LDA #$22
  JSR APPLY
F_01DC
;2303: nz = 0;
  LDA #$00
  STA NZ
;2304: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2305: } while (accept(','));
C_01DB
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01DB
X_01DB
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
  BCC F_01DD
  JSR ADVANC
F_01DD
;2327: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01DE
  LDA #$01
  JMP X_01DE
F_01DE
  LDA #$00
X_01DE
  STA LOCKS
;2328: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01DF
  JSR ADVANC
  JMP X_01DF
F_01DF
;2329: else {
;2330: gettyp();
  JSR GETTYP
;2331: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01E0
  LDA TOKEN
  CMP #$7B
  BNE F_01E0
  JMP DEFSTC
F_01E0
;2332: oftag();
  JSR OFTAG
;2333: }
X_01DF
;2334: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01E1
;2335: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01E2
  LDA OPENER
  CMP #$1B
  BCS F_01E2
  JMP FUNCT
F_01E2
;2336: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01E3
  JSR FAILN
  DC "only a function can be void",$00
F_01E3
;2337: vardef();
  JSR VARDEF
;2338: }
F_01E1
;2339: while (accept(',')) if (newnam()) vardef();
C_01E4
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01E4
  JMP X_01E4
T_01E4
  JSR NEWNAM
  ORA #$00
  BEQ F_01E5
  JSR VARDEF
F_01E5
  JMP C_01E4
X_01E4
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
  BCS F_01E6
;2348: anynam();
  JSR ANYNAM
;2349: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01E7
  LDA TOKEN
  CMP #$3B
  BEQ F_01E7
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01E7
;2350: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2351: return 0;
  LDA #$00
  RTS
;2352: }
F_01E6
;2353: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01E8
  LDA WORDLN
  CMP #$07
  BCC F_01E8
;2354: loose('N');
  LDA #$4E
  JSR LOOSE
;2355: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_01E9
  TXA
  BPL T_01E9
  JMP X_01E9
C_01E9
  DEX
  JMP L_01E9
T_01E9
  LDA LABEL,X
  STA WORD,X
  JMP C_01E9
X_01E9
;2356: wordln = 6;
  LDA #$06
  STA WORDLN
;2357: }
F_01E8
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
  BNE F_01EA
  LDA #$00
  JSR RETYPE
F_01EA
;2367: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01EB
  LDA OPENER
  CMP #$1E
  BNE F_01EB
T_01EB
;2368: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01EC
  LDA #$02
  JSR SHAPE
  JMP X_01EC
F_01EC
  LDA TYPE
  JSR SHAPE
X_01EC
;2369: } else {
  JMP X_01EB
F_01EB
;2370: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2371: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01ED
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01ED
;2372: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01EE
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01EE
;2373: shape(type);
  LDA TYPE
  JSR SHAPE
;2374: }
X_01EB
;2375: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01EF
  JSR LOCATN
  JMP X_01EF
F_01EF
;2376: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01F0
  JSR INITL
  JMP X_01EF
F_01F0
;2377: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01F1
  LDA HEADER
  BNE F_01F1
  JSR ZPAGE
F_01F1
X_01EF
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
  BNE F_01F2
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
  JMP X_01F2
F_01F2
;2391: getadr();
  JSR GETADR
;2392: putequ();
  JSR PUTEQU
;2393: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2394: }
X_01F2
;2395: }
  RTS
;2398: void zpage() {
ZPAGE
;2399: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_01F3
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_01F3
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_01F3
T_01F3
;2400: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2401: }
F_01F3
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
  BNE F_01F4
  INC ZPFULL
F_01F4
;2406: }
  RTS
;2409: void initl() {
INITL
;2410: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01F5
  LDA NFLAGS
  AND #$02
  BNE F_01F5
T_01F5
;2411: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2412: }
F_01F5
;2413: advanc();
  JSR ADVANC
;2414: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01F6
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
F_01F6
;2421: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_01F7
  LDA TOKEN
  CMP #$7B
  BNE F_01F7
T_01F7
  LDA #$04
  STA NKIND
F_01F7
;2422: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01F8
  JMP ITEM
F_01F8
;2423: do item(); while (accept(','));
T_01F9
  JSR ITEM
C_01F9
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01F9
X_01F9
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
  BNE F_01FA
;2430: addtxt();
  JSR ADDTXT
;2431: advanc();
  JSR ADVANC
;2432: } else append(litral());
  JMP X_01FA
F_01FA
  JSR LITRAL
  JSR APPEND
X_01FA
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
C_01FB
;2447: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01FC
;2448: getnam();
  JSR GETNAM
;2449: declar();
  JSR DECLAR
;2450: defcon(count);
  LDA COUNT
  JSR DEFCON
;2451: }
F_01FC
;2452: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01FD
  JMP X_01FB
F_01FD
;2453: if (ismask) {
  LDA ISMASK
  BEQ F_01FE
;2454: count<<;
  ASL COUNT
;2455: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01FF
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01FF
;2456: } else {
  JMP X_01FE
F_01FE
;2457: count++;
  INC COUNT
;2458: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_0200
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_0200
;2459: }
X_01FE
;2460: }
  JMP C_01FB
X_01FB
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
  BEQ F_0201
  RTS
F_0201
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
  BEQ T_0202
  LDA SYMHI
  BNE F_0202
T_0202
  JSR NEEDFN
F_0202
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
  BEQ F_0203
  JSR PARAMS
F_0203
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
  BEQ F_0204
;2500: expect(';');
  LDA #$3B
  JSR EXPECT
;2501: return;
  RTS
;2502: }
F_0204
;2503: nohead();
  JSR NOHEAD
;2504: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_0205
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_0205
;2505: locate();
  JSR LOCATE
;2506: for (parno = 0; parno < 3; parno++) {
  LDA #$00
  STA PARNO
L_0206
  LDA PARNO
  CMP #$03
  BCC T_0206
  JMP X_0206
C_0206
  INC PARNO
  JMP L_0206
T_0206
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
  BEQ F_0207
  LDA PAROPS,X
  JSR APPLY
F_0207
;2511: }
  JMP C_0206
X_0206
;2512: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2513: body();
  JSR BODY
;2514: level--;
  DEC LEVEL
;2515: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0208
  LDA #$29
  JSR EMIT
F_0208
;2516: }
  RTS
;2520: void params() {
PARAMS
;2521: parno = 0;
  LDA #$00
  STA PARNO
;2522: do {
T_0209
;2523: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_020A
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
  BNE T_020B
  LDA PARNO
  CMP #$02
  BNE F_020B
T_020B
  JSR NARROW
F_020B
;2528: needrw();
  JSR NEEDRW
;2529: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_020C
;2530: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2531: parno = 2;
  LDA #$02
  STA PARNO
;2532: }
F_020C
;2533: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;2534: }
F_020A
;2535: parno++;
  INC PARNO
;2536: } while (parno < 3 and accept(','));
C_0209
  LDA PARNO
  CMP #$03
  BCS F_0209
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0209
F_0209
X_0209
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
  BEQ F_020D
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_020D
;2549: }
  RTS
;2552: void locate() {
LOCATE
;2553: if (header) return;
  LDA HEADER
  BEQ F_020E
  RTS
F_020E
;2554: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_020F
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_020F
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
  BNE F_0210
  JSR ENROL
F_0210
;2568: while (token <> #TEND) stmt();
C_0211
  LDA TOKEN
  CMP #$00
  BNE T_0211
  JMP X_0211
T_0211
  JSR STMT
  JMP C_0211
X_0211
;2569: }
  RTS
;2572: void stmt() {
STMT
;2573: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_0212
  LDA TOKEN
  CMP #$20
  BCS F_0212
  JMP DECL
F_0212
;2574: select (token) {
  LDA TOKEN
;2575: case #TNAME: goto named;
  CMP #$61
  BEQ T_0214
  JMP F_0214
T_0214
  JMP NAMED
F_0214
;2576: case '#': goto direct;
  CMP #$23
  BEQ T_0215
  JMP F_0215
T_0215
  JMP DIRECT
F_0215
;2577: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_0216
  CMP #$17
  BEQ T_0216
  JMP F_0216
T_0216
  JMP ENUMST
F_0216
;2578: default: nohead();
  JSR NOHEAD
;2579: }
X_0213
;2580: select (token) {
  LDA TOKEN
;2581: case #KIF: goto ifst;
  CMP #$06
  BEQ T_0218
  JMP F_0218
T_0218
  JMP IFST
F_0218
;2582: case #KELSE: goto stray;
  CMP #$07
  BEQ T_0219
  JMP F_0219
T_0219
  JMP STRAY
F_0219
;2583: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_021A
  JMP F_021A
T_021A
  JMP WHILST
F_021A
;2584: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_021B
  JMP F_021B
T_021B
  JMP FORST
F_021B
;2585: case #KDO: goto dost;
  CMP #$09
  BEQ T_021C
  JMP F_021C
T_021C
  JMP DOST
F_021C
;2586: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_021D
  JMP F_021D
T_021D
  JMP SELST
F_021D
;2587: default: basic();
  JSR BASIC
;2588: }
X_0217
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
  BNE F_021E
;2596: needfn();
  JSR NEEDFN
;2597: locate();
  JSR LOCATE
;2598: goto advanc;
  JMP ADVANC
;2599: }
F_021E
;2600: nohead();
  JSR NOHEAD
;2601: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_021F
  JSR CALL
  JMP X_021F
F_021F
;2602: else {
;2603: target();
  JSR TARGET
;2604: tovar();
  JSR TOVAR
;2605: }
X_021F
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
  BEQ T_0221
  CMP #$02
  BEQ T_0221
  CMP #$03
  BEQ T_0221
  CMP #$2A
  BEQ T_0221
  JMP F_0221
T_0221
  JMP ASSIGN
F_0221
;2613: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_0222
  JMP F_0222
T_0222
  JMP BRKST
F_0222
;2614: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_0223
  JMP F_0223
T_0223
  JMP CONTST
F_0223
;2615: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0224
  JMP F_0224
T_0224
  JMP GOTOST
F_0224
;2616: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0225
  JMP F_0225
T_0225
  JMP RETST
F_0225
;2617: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_0226
  JMP F_0226
T_0226
T_0227
  JSR PUSHIT
C_0227
  LDA TOKEN
  CMP #$2C
  BEQ T_0227
X_0227
  JMP X_0220
F_0226
;2618: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0228
  JMP F_0228
T_0228
T_0229
  JSR POPIT
C_0229
  LDA TOKEN
  CMP #$2C
  BEQ T_0229
X_0229
  JMP X_0220
F_0228
;2619: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_022A
  JMP F_022A
T_022A
T_022B
  JSR INLIT
C_022B
  LDA TOKEN
  CMP #$2C
  BEQ T_022B
X_022B
  JMP X_0220
F_022A
;2620: case ';': return;
  CMP #$3B
  BEQ T_022C
  JMP F_022C
T_022C
  RTS
F_022C
;2621: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_022D
  JMP F_022D
T_022D
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_0220
F_022D
;2622: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2623: }
X_0220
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
  BNE F_022E
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_022E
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
  BNE F_022F
  JSR FAIL
  DC "continue is outside every loop",$00
F_022F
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
  BEQ F_0230
  JSR ARGS
F_0230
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
  BEQ F_0231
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
F_0231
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
  BEQ F_0232
;2679: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2680: return;
  RTS
;2681: }
F_0232
;2682: dest();
  JSR DEST
;2683: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0233
;2684: pull();
  JSR PULL
;2685: opval++;
  INC OPVAL
;2686: } else narrow();
  JMP X_0233
F_0233
  JSR NARROW
X_0233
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
  BNE F_0234
  LDA #$01
  JMP X_0234
F_0234
  LDA #$00
X_0234
  STA ISTEXT
;2701: if (istext) {
  LDA ISTEXT
  BEQ F_0235
;2702: echo();
  JSR ECHO
;2703: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_0236
  LDX TEXTLN
  LDA TEXT,X
  BNE T_0236
  JMP X_0236
C_0236
  INC TEXTLN
  JMP L_0236
T_0236
  JSR DCBYTE
  JMP C_0236
X_0236
;2704: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2705: dcend();
  JSR DCEND
;2706: advanc();
  JSR ADVANC
;2707: } else if (atwide()) {
  JMP X_0235
F_0235
  JSR ATWIDE
  ORA #$00
  BEQ F_0237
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
  JMP X_0235
F_0237
;2715: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2716: dcend();
  JSR DCEND
;2717: }
X_0235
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
L_0238
  LDA WORDLN
  BEQ F_0238
  LDA DIRWDS,Y
  BNE T_0238
F_0238
  JMP X_0238
C_0238
  INC I
  JMP L_0238
T_0238
;2732: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0239
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0239
  JMP X_0239
C_0239
  INX
  JMP L_0239
T_0239
;2733: if (!A) return i;
  ORA #$00
  BNE F_023A
  LDA I
  RTS
F_023A
;2734: Y++;
  INY
;2735: }
  JMP C_0239
X_0239
;2736: while (dirwds[Y]) Y++;
C_023B
  LDA DIRWDS,Y
  BNE T_023B
  JMP X_023B
T_023B
  INY
  JMP C_023B
X_023B
;2737: Y++;
  INY
;2738: }
  JMP C_0238
X_0238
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
  BEQ T_023D
  JMP F_023D
T_023D
  JMP INCLUD
F_023D
;2746: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_023E
  JMP F_023E
T_023E
  JMP DEFDIR
F_023E
;2747: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_023F
  JMP F_023F
T_023F
  JMP PRAGMA
F_023F
;2748: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2749: }
X_023C
;2750: }
  RTS
;2754: void pragma() {
PRAGMA
;2755: select (dirwrd()) {
  JSR DIRWRD
;2756: case #DORIGN:
  CMP #$04
  BEQ T_0241
  JMP F_0241
T_0241
;2757: atadr();
  JSR ATADR
;2758: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2759: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0240
F_0241
;2760: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_0242
  JMP F_0242
T_0242
  JSR ZPDIR
  JMP X_0240
F_0242
;2761: case #DASCII: ascii();
  CMP #$06
  BEQ T_0243
  JMP F_0243
T_0243
  JSR ASCII
  JMP X_0240
F_0243
;2762: case #DPAD:
  CMP #$07
  BEQ T_0244
  JMP F_0244
T_0244
;2763: advanc();
  JSR ADVANC
;2764: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0240
F_0244
;2765: case #DRAM:
  CMP #$08
  BEQ T_0245
  JMP F_0245
T_0245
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
  JMP X_0240
F_0245
;2770: case #DWRITE:
  CMP #$09
  BEQ T_0246
  JMP F_0246
T_0246
;2771: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_0247
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_0247
;2772: split = atadr();
  JSR ATADR
  STA SPLIT
;2773: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2774: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0240
F_0246
;2775: case #DTABLE:
  CMP #$0A
  BEQ T_0248
  JMP F_0248
T_0248
;2776: echo();
  JSR ECHO
;2777: layout();
  JSR LAYOUT
;2778: advanc();
  JSR ADVANC
  JMP X_0240
F_0248
;2779: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2780: }
X_0240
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
  BNE F_0249
  JSR LITRAL
  JMP X_0249
F_0249
  LDA #$FF
X_0249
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
  BEQ T_024B
  JMP F_024B
T_024B
  LDA #$80
  STA HIGHS
  JMP X_024A
F_024B
;2802: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_024C
  JMP F_024C
T_024C
  LDA #$20
  STA INVERT
  JMP X_024A
F_024C
;2803: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2804: }
X_024A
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
T_024D
;2825: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;2826: sieve2[X] = A;
  STA SIEVE2,X
;2827: X++;
  INX
;2828: } while (X);
C_024D
  TXA
  BNE T_024D
X_024D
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
L_024E
  TXA
  CMP #$06
  BCC T_024E
  JMP X_024E
C_024E
  INX
  JMP L_024E
T_024E
;2837: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_024F
  LDA #$01
  JMP X_024F
F_024F
  LDA #$00
X_024F
;2838: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;2839: }
  JMP C_024E
X_024E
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
  BEQ F_0250
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_0250
;2857: }
  RTS
;2860: void asmfil() {
ASMFIL
;2861: inside();
  JSR INSIDE
;2862: while (inchr() <> #EOT) asmlin(A);
C_0251
  JSR INCHR
  CMP #$00
  BNE T_0251
  JMP X_0251
T_0251
  JSR ASMLIN
  JMP C_0251
X_0251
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
C_0252
  JSR ONLINE
  ORA #$00
  BEQ F_0252
  LDA CH
  CMP #$3B
  BNE T_0252
F_0252
  JMP X_0252
T_0252
;2871: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_0253
  JSR ASMWRD
  JMP X_0253
F_0253
;2872: else {
;2873: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_0254
T_0255
  JSR COPYCH
C_0255
  JSR ONLINE
  ORA #$00
  BEQ F_0255
  LDA CH
  CMP #$22
  BNE T_0255
F_0255
X_0255
  JMP X_0254
F_0254
;2874: else if (A = '\'') copych();
  CMP #$27
  BNE F_0256
  JSR COPYCH
F_0256
X_0254
;2875: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_0257
  JSR COPYCH
F_0257
;2876: }
X_0253
;2877: }
  JMP C_0252
X_0252
;2878: while (online()) copych();
C_0258
  JSR ONLINE
  ORA #$00
  BNE T_0258
  JMP X_0258
T_0258
  JSR COPYCH
  JMP C_0258
X_0258
;2879: outeol();
  JSR OUTEOL
;2880: }
  RTS
;2883: char online() {
ONLINE
;2884: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_0259
  CMP #$00
  BNE F_0259
T_0259
  LDA #$00
  RTS
F_0259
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
T_025A
;2892: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_025B
  JSR LETTER
  JMP X_025B
F_025B
  LDA #$0A
  STA WORDLN
X_025B
;2893: copych();
  JSR COPYCH
;2894: } while (inword());
C_025A
  JSR INWORD
  ORA #$00
  BNE T_025A
X_025A
;2895: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_025C
  LDA WORD
  CMP #$41
  BCS F_025C
T_025C
  RTS
F_025C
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
  BCC T_025D
  LDA CH
  CMP #$5F
  BEQ T_025D
  CMP #$2E
  BEQ T_025D
  CMP #$24
  BNE F_025D
T_025D
  LDA #$01
  RTS
F_025D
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
  BNE F_025E
  JSR ASMFIL
  JMP X_025E
F_025E
  LDA I
  JSR SRCFIL
X_025E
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
  BNE F_025F
  LDA #$3E
  JMP X_025F
F_025F
  LDA #$22
X_025F
  STA CLOSES
;2944: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0260
  LDA OPENS
  CMP #$22
  BNE F_0260
T_0260
;2945: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_0261
  JSR NEXTCH
  CMP CLOSES
  BNE T_0261
  JMP X_0261
C_0261
  INC TEXTLN
  JMP L_0261
T_0261
;2946: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_0262
  LDA TEXTLN
  CMP #$3F
  BNE F_0262
T_0262
  JMP X_0261
F_0262
;2947: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2948: }
  JMP C_0261
X_0261
;2949: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2950: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_0263
  RTS
F_0263
;2951: }
F_0260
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
L_0264
  LDA I
  CMP #$14
  BCS F_0264
  LDA TEXTLN
  CMP #$04
  BCS T_0264
F_0264
  JMP X_0264
C_0264
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_0264
T_0264
;2958: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2959: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_0265
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_0265
  JMP X_0265
C_0265
  INY
  JMP L_0265
T_0265
;2960: if (!A) {
  ORA #$00
  BNE F_0266
;2961: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2962: return ending[X];
  LDA ENDING,X
  RTS
;2963: }
F_0266
;2964: X++;
  INX
;2965: }
  JMP C_0265
X_0265
;2966: }
  JMP C_0264
X_0264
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
  BEQ T_0268
  JMP F_0268
T_0268
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_0267
F_0268
;2974: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0269
  JMP F_0269
T_0269
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_0267
F_0269
;2975: default: files++;
  INC FILES
;2976: }
X_0267
;2977: outs(";#begin ");
  LDY #>S_026A
  LDX #<S_026A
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
  LDY #>S_026B
  LDX #<S_026B
  JSR OUTLN
;2988: }
  RTS
;2991: void srcfil() {
SRCFIL
;2992: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_026C
  LDA #$01
  JMP X_026C
F_026C
  LDA #$00
X_026C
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
  BEQ F_026D
;2999: recall();
  JSR RECALL
;3000: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_026E
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_026E
  JMP X_026E
C_026E
  INX
  JMP L_026E
T_026E
  STA TEXT,X
  JMP C_026E
X_026E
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
F_026D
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
  LDY #>S_026F
  LDX #<S_026F
  JSR OUTS
;3037: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0270
  RTS
F_0270
;3038: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;3039: outs("Output file? ");
  LDY #>S_0271
  LDX #<S_0271
  JSR OUTS
;3040: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0272
  RTS
F_0272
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
  LDY #>S_0273
  LDX #<S_0273
  JSR OUTLN
;3045: file();
  JSR FILE
;3046: layout();
  JSR LAYOUT
;3047: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_0274
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_0274
;3048: outln("L_END");
  LDY #>S_0275
  LDX #<S_0275
  JSR OUTLN
;3049: review();
  JSR REVIEW
;3050: finish();
  JSR FINISH
;3051: outln("Done.");
  LDY #>S_0276
  LDX #<S_0276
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
;#at 7 13
DKDOWN
  DS 1
;#at 7 14
DKHEAD
  DS 5
;#at 7 15
DKDIRS
  DS 1
;#at 7 16
DKHELD
  DS 2
;#at 8 7
FNNAME
  DS 7
;#at 10 26
S_0029
  DC "error: ",$00
;#at 12 12
S_002F
  DC "... is too long for a name",$00
;#at 12 13
S_0031
  DC "no file was named",$00
;#at 12 47
S_003C
  DC ": its drive is not ready",$00
;#at 13 61
S_004B
  DC " is shorter than its header says"
  DC $00
;#at 14 15
RDSAID
  DS 16
;#at 14 19
S_0061
  DC ": there is no such file",$00
;#at 14 72
S_0068
  DC ": ",$00
;#at 14 78
S_006A
  DC " is in which file? ",$00
;#at 15 15
WRNAME
  DS 7
;#at 15 35
S_0071
  DC ": the disk is full",$00
;#at 15 53
S_0075
  DC ": a name must begin with a lette"
  DC "r",$00
;#at 15 57
S_0078
  DC ": the directory is full",$00
;#at 15 58
S_007A
  DC " belongs to the system",$00
;#at 15 59
S_007C
  DC " is the source",$00
;#at 15 61
S_007E
  DC ": the disk is full",$00
;#at 15 117
S_008B
  DC ": the directory is full",$00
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
S_008E
  DC ": ",$00
;#at 0 135
PLACE
  DS 1
;#at 0 136
MSGNAM
  DS 16
;#at 0 167
S_0094
  DC "error: ",$00
;#at 0 182
S_0095
  DC "warning: ",$00
;#at 0 206
S_0099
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
S_00F2
  DC "  EQU ",$00
;#at 0 770
S_00F4
  DC "  DS ",$00
;#at 0 780
S_00F6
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
R_0104
  DS 1
;#at 0 876
R_0107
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
S_010E
  DC "  EQU ",$00
;#at 0 935
S_0111
  DC "  ALIGN 256",$00
;#at 0 958
S_0116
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
S_026A
  DC ";#begin ",$00
;#at 0 2987
S_026B
  DC ";#end",$00
;#at 0 3016
ANSWER
  DS 16
;#at 0 3036
S_026F
  DC "Source file? ",$00
;#at 0 3039
S_0271
  DC "Output file? ",$00
;#at 0 3044
S_0273
  DC "  PROCESSOR 6502",$00
;#at 0 3048
S_0275
  DC "L_END",$00
;#at 0 3051
S_0276
  DC "Done.",$00
L_END
