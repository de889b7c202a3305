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
;81: #include "layout.h02"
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
;15: char rdbyte();      // the next byte, or 0 at the end; calls rdmore() for a page; keeps X
;17: char wrpage, wrpos; // the place of the next byte to write
;18: void wrbyte();      // wrbyte(b): stores it; calls wrmore() after a page; keeps X
;#begin "layout.a02"
; A tool's memory map and start. See layout.h02.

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
;82: #include "os65d.h02"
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
;18: void osread();      // reads a sector
;19: void oswrit();      // writes a sector
;20: void ostrap();      // ostrap(low, high): sends errors to that address, after their message
;21: void osexit();      // goes to the A* prompt
;23: char oslo, oshi;    // a pointer for names, strings and directories
;24: char osget();       // osget(n): the byte n places after it; keeps X
;25: void osput();       // osput(b, n): stores b there; keeps X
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
;83: #include <toolbox.c02>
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
;84: #include "drives.c02"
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
  BEQ F_0008
  LDA OSTRAK
  CMP #$FF
  BNE F_0008
  JSR OSHOME
F_0008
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
  BNE F_0009
  LDA DKTRAK
  CLC
  ADC #$07
  RTS
F_0009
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
;47: void dkinit() {
DKINIT
;48: dkhome = osdriv;
  LDA OSDRIV
  STA DKHOME
;49: for (dkwant = 1; dkwant < 5; dkwant++) dkhead[dkwant] = #DKLOST;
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
;50: dkdrop();
  JSR DKDROP
;51: }
  RTS
;#end
;85: #include "naming.c02"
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
;86: #include "directory.c02"
;#begin "directory.c02"
;7: #define DKDIR $08   // the directory's track
DKDIR  EQU $08
;9: zeropage char dkpage;           // the first page of the selected drive's directory
DKPAGE  EQU $2E
;10: zeropage char dkfrom, dkto;     // the first and last track of a file
DKFROM  EQU $2F
DKTO  EQU $30
;11: zeropage char dkidx;            // a place in an entry, or a track
DKIDX  EQU $31
;12: zeropage char dkchar;           // a character of an entry
DKCHAR  EQU $32
;13: zeropage char dkrun, dksize;    // where a run of free tracks begins, and its length
DKRUN  EQU $33
DKSIZE  EQU $34
;14: zeropage char dkbest;           // the length of the longest so far
DKBEST  EQU $35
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
  BEQ F_0010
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
F_0010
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
  BNE F_0011
  INC OSHI
F_0011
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
  BEQ F_0012
  EOR #$23
  RTS
F_0012
;42: return 0;
  LDA #$00
  RTS
;43: }
;47: char dkfind() {
DKFIND
;48: dkopen();
  JSR DKOPEN
;49: do {
T_0013
;50: for (dkidx = 0; dkidx < 6; dkidx++) {
  LDA #$00
  STA DKIDX
L_0014
  LDA DKIDX
  CMP #$06
  BCC T_0014
  JMP X_0014
C_0014
  INC DKIDX
  JMP L_0014
T_0014
;51: dkchar = osget(dkidx);
  LDA DKIDX
  JSR OSGET
  STA DKCHAR
;52: if (fnchar(dkidx) <> dkchar) break;
  LDA DKIDX
  JSR FNCHAR
  CMP DKCHAR
  BEQ F_0015
  JMP X_0014
F_0015
;53: }
  JMP C_0014
X_0014
;54: if (dkidx = 6) {
  LDA DKIDX
  CMP #$06
  BNE F_0016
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
F_0016
;59: } while (dkstep());
C_0013
  JSR DKSTEP
  ORA #$00
  BNE T_0013
X_0013
;60: return 0;
  LDA #$00
  RTS
;61: }
;65: char dkslot() {
DKSLOT
;66: if (dkfind()) return 1;
  JSR DKFIND
  ORA #$00
  BEQ F_0017
  LDA #$01
  RTS
F_0017
;67: dkfrom = #DKLOST;
  LDA #$FF
  STA DKFROM
;68: dkopen();
  JSR DKOPEN
;69: while (dkused()) if (!dkstep()) return 0;
C_0018
  JSR DKUSED
  ORA #$00
  BNE T_0018
  JMP X_0018
T_0018
  JSR DKSTEP
  ORA #$00
  BNE F_0019
  LDA #$00
  RTS
F_0019
  JMP C_0018
X_0018
;70: return 1;
  LDA #$01
  RTS
;71: }
;74: char dksys() {
DKSYS
;75: if (!dkfrom or dkfrom = #DKDIR) return 1;
  LDA DKFROM
  BEQ T_001A
  LDA DKFROM
  CMP #$08
  BNE F_001A
T_001A
  LDA #$01
  RTS
F_001A
;76: return 0;
  LDA #$00
  RTS
;77: }
;80: void dktake(dkidx, dkto) {
DKTAKE
  STA DKIDX
  STY DKTO
;81: while (dkidx <= dkto) {
C_001B
  LDA DKIDX
  CMP DKTO
  BCC T_001B
  BEQ T_001B
  JMP X_001B
T_001B
;82: dkmap[dkidx] = 1;
  LDA #$01
  LDX DKIDX
  STA DKMAP,X
;83: dkidx++;
  INC DKIDX
;84: }
  JMP C_001B
X_001B
;85: }
  RTS
;88: void dkmark() {
DKMARK
;89: for (dkidx = 0; dkidx <= #DKMAX; dkidx++) dkmap[dkidx] = 0;
  LDA #$00
  STA DKIDX
L_001C
  LDA DKIDX
  CMP #$76
  BCC T_001C
  BEQ T_001C
  JMP X_001C
C_001C
  INC DKIDX
  JMP L_001C
T_001C
  LDA #$00
  LDX DKIDX
  STA DKMAP,X
  JMP C_001C
X_001C
;90: dkmap[#DKDIR] = 1;
  LDA #$01
  STA DKMAP+8
;91: dkopen();
  JSR DKOPEN
;92: do {
T_001D
;93: if (dkused() and osget(6) <> dkfrom) {
  JSR DKUSED
  ORA #$00
  BEQ F_001E
  LDA #$06
  JSR OSGET
  CMP DKFROM
  BEQ F_001E
;94: dkto = osget(7) & $7F;
  LDA #$07
  JSR OSGET
  AND #$7F
  STA DKTO
;95: dktake(osget(6), dkto);
  LDA #$06
  JSR OSGET
  LDY DKTO
  JSR DKTAKE
;96: }
F_001E
;97: } while (dkstep());
C_001D
  JSR DKSTEP
  ORA #$00
  BNE T_001D
X_001D
;98: }
  RTS
;101: char dkroom() {
DKROOM
;102: dkbest = 0;
  LDA #$00
  STA DKBEST
;103: dksize = 0;
  LDA #$00
  STA DKSIZE
;104: for (dkidx = 1; dkidx <= #DKMAX; dkidx = dknext(dkidx)) {
  LDA #$01
  STA DKIDX
L_001F
  LDA DKIDX
  CMP #$76
  BCC T_001F
  BEQ T_001F
  JMP X_001F
C_001F
  LDA DKIDX
  JSR DKNEXT
  STA DKIDX
  JMP L_001F
T_001F
;105: if (dkmap[dkidx]) dksize = 0;
  LDX DKIDX
  LDA DKMAP,X
  BEQ F_0020
  LDA #$00
  STA DKSIZE
  JMP X_0020
F_0020
;106: else {
;107: if (!dksize) dkrun = dkidx;
  LDA DKSIZE
  BNE F_0021
  LDA DKIDX
  STA DKRUN
F_0021
;108: dksize++;
  INC DKSIZE
;109: if (dksize > dkbest) {
  LDA DKSIZE
  CMP DKBEST
  BCC F_0022
  BEQ F_0022
;110: dkbest = dksize;
  LDA DKSIZE
  STA DKBEST
;111: dkfrom = dkrun;
  LDA DKRUN
  STA DKFROM
;112: dkto = dkidx;
  LDA DKIDX
  STA DKTO
;113: }
F_0022
;114: }
X_0020
;115: }
  JMP C_001F
X_001F
;116: return dkbest;
  LDA DKBEST
  RTS
;117: }
;121: char dksave(dkrun, dksize) {
DKSAVE
  STA DKRUN
  STY DKSIZE
;122: dkdrop();
  JSR DKDROP
;123: if (!dkslot()) return 0;
  JSR DKSLOT
  ORA #$00
  BNE F_0023
  LDA #$00
  RTS
F_0023
;124: if (dkfrom = dkrun and dkto > dksize) return 1;
  LDA DKFROM
  CMP DKRUN
  BNE F_0024
  LDA DKTO
  CMP DKSIZE
  BCC F_0024
  BEQ F_0024
  LDA #$01
  RTS
F_0024
;125: for (dkidx = 0; dkidx < 6; dkidx++) osput(fnchar(dkidx), dkidx);
  LDA #$00
  STA DKIDX
L_0025
  LDA DKIDX
  CMP #$06
  BCC T_0025
  JMP X_0025
C_0025
  INC DKIDX
  JMP L_0025
T_0025
  LDA DKIDX
  JSR FNCHAR
  LDY DKIDX
  JSR OSPUT
  JMP C_0025
X_0025
;126: osput(dkrun, 6);
  LDA DKRUN
  LDY #$06
  JSR OSPUT
;127: osput(dksize, 7);
  LDA DKSIZE
  LDY #$07
  JSR OSPUT
;128: dkaim(#DKDIR, oshi);
  LDA #$08
  LDY OSHI
  JSR DKAIM
;129: ossect = oshi - dkpage + 1;
  LDA OSHI
  SEC
  SBC DKPAGE
  CLC
  ADC #$01
  STA OSSECT
;130: ospags = 1;
  LDA #$01
  STA OSPAGS
;131: oswrit();
  JSR OSWRIT
;132: return 1;
  LDA #$01
  RTS
;133: }
;137: char dkfile(oshi) {
DKFILE
  STA OSHI
;138: oslo = 0;
  LDA #$00
  STA OSLO
;139: if (osget(0) - $7E < 2) {
  LDA #$00
  JSR OSGET
  SEC
  SBC #$7E
  CMP #$02
  BCS F_0026
;140: if (osget(1) - $31 < 2 or osget(1) = $3A) return 1;
  LDA #$01
  JSR OSGET
  SEC
  SBC #$31
  CMP #$02
  BCC T_0027
  LDA #$01
  JSR OSGET
  CMP #$3A
  BNE F_0027
T_0027
  LDA #$01
  RTS
F_0027
;141: }
F_0026
;142: return 0;
  LDA #$00
  RTS
;143: }
;#end
;87: #include "running.c02"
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
;11: void quit() {
QUIT
;12: dkpick(dkhome);
  LDA DKHOME
  JSR DKPICK
;13: osexit();
  JSR OSEXIT
;14: }
  RTS
;17: void fnfail() {
FNFAIL
;18: push Y, X;
  TYA
  PHA
  TXA
  PHA
;19: tofile = 0;
  LDA #$00
  STA TOFILE
;20: outs("error: ");
  LDY #>S_0028
  LDX #<S_0028
  JSR OUTS
;21: outs(&fnname);
  LDY #>FNNAME
  LDX #<FNNAME
  JSR OUTS
;22: pop oslo, oshi;
  PLA
  STA OSLO
  PLA
  STA OSHI
;23: ostext();
  JSR OSTEXT
;24: outeol();
  JSR OUTEOL
;25: quit();
  JSR QUIT
;26: }
  RTS
;#end
;88: #include "terminal.c02"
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
;10: oslen = 0;
  LDA #$00
  STA OSLEN
;11: while (osup(osin()) <> #OSCR) {
C_0029
  JSR OSIN
  JSR OSUP
  CMP #$0D
  BNE T_0029
  JMP X_0029
T_0029
;12: if (oskey = #OSBS or oskey = #OSRUB) {
  LDA OSKEY
  CMP #$08
  BEQ T_002A
  LDA OSKEY
  CMP #$7F
  BNE F_002A
T_002A
;13: if (oslen) oslen--;
  LDA OSLEN
  BEQ F_002B
  DEC OSLEN
F_002B
;14: } else if (oskey > ' ' and oslen < 15) {
  JMP X_002A
F_002A
  LDA OSKEY
  CMP #$20
  BCC F_002C
  BEQ F_002C
  LDA OSLEN
  CMP #$0F
  BCS F_002C
;15: osput(oskey, oslen);
  LDA OSKEY
  LDY OSLEN
  JSR OSPUT
;16: oslen++;
  INC OSLEN
;17: }
F_002C
X_002A
;18: }
  JMP C_0029
X_0029
;19: osput(0, oslen);
  LDA #$00
  LDY OSLEN
  JSR OSPUT
;20: osout(#EOL);
  LDA #$0A
  JSR OSOUT
;21: return oslen;
  LDA OSLEN
  RTS
;22: }
;#end
;89: #include "finding.c02"
;#begin "finding.c02"
;10: void fntype() {
FNTYPE
;11: osaim();
  JSR OSAIM
;12: if (!fnscan()) fnfail("... is too long for a name");
  JSR FNSCAN
  ORA #$00
  BNE F_002D
  LDY #>S_002E
  LDX #<S_002E
  JSR FNFAIL
F_002D
;13: if (!fnlen) fnfail("no file was named");
  LDA FNLEN
  BNE F_002F
  LDY #>S_0030
  LDX #<S_0030
  JSR FNFAIL
F_002F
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
L_0031
  LDA FNAT
  JSR OSGET
  ORA #$00
  BNE T_0031
  JMP X_0031
C_0031
  INC FNAT
  JMP L_0031
T_0031
  CMP #$2F
  BNE F_0032
  LDA FNAT
  CLC
  ADC #$01
  STA OSIDX
F_0032
  JMP C_0031
X_0031
;22: for (fnat = osidx; osup(osget(fnat)); fnat++) {
  LDA OSIDX
  STA FNAT
L_0033
  LDA FNAT
  JSR OSGET
  JSR OSUP
  ORA #$00
  BNE T_0033
  JMP X_0033
C_0033
  INC FNAT
  JMP L_0033
T_0033
;23: if (oskey = '.') {
  LDA OSKEY
  CMP #$2E
  BNE F_0034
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
F_0034
  LDA OSKEY
  SEC
  SBC #$41
  CMP #$1A
  BCC T_0035
  LDA OSKEY
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0035
T_0035
;27: if (fnlen = 5) {
  LDA FNLEN
  CMP #$05
  BNE F_0036
;28: fnname[3] = fnname[4];
  LDA FNNAME+4
  STA FNNAME+3
;29: fnlen--;
  DEC FNLEN
;30: }
F_0036
;31: fnadd(oskey);
  LDA OSKEY
  JSR FNADD
;32: }
F_0035
X_0034
;33: }
  JMP C_0033
X_0033
;34: }
  RTS
;37: char fntrak() {
FNTRAK
;38: if (fnlen <> 2 or fnname[0] - '0' > 7 or fnname[1] - '0' > 9) return 0;
  LDA FNLEN
  CMP #$02
  BNE T_0037
  LDA FNNAME
  SEC
  SBC #$30
  CMP #$07
  BEQ E_0038
  BCS T_0037
E_0038
  LDA FNNAME+1
  SEC
  SBC #$30
  CMP #$09
  BCC F_0037
  BEQ F_0037
T_0037
  LDA #$00
  RTS
F_0037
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
  BNE F_0039
  LDA DKHOME
  STA FNDRIV
F_0039
;47: if (!dkpick(fndriv)) fnfail(": its drive is not ready");
  LDA FNDRIV
  JSR DKPICK
  ORA #$00
  BNE F_003A
  LDY #>S_003B
  LDX #<S_003B
  JSR FNFAIL
F_003A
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
  BNE T_003C
  LDA FNDRIV
  BEQ F_003C
T_003C
;56: fnpick();
  JSR FNPICK
;57: if (dkfrom) return dkfrom;
  LDA DKFROM
  BEQ F_003D
  LDA DKFROM
  RTS
F_003D
;58: return dkfind();
  JSR DKFIND
  RTS
;59: }
F_003C
;60: if (dkpick(dkwant) and dkfind()) return 1;
  LDA DKWANT
  JSR DKPICK
  ORA #$00
  BEQ F_003E
  JSR DKFIND
  ORA #$00
  BEQ F_003E
  LDA #$01
  RTS
F_003E
;61: for (fndriv = 1; fndriv < 5; fndriv++) {
  LDA #$01
  STA FNDRIV
L_003F
  LDA FNDRIV
  CMP #$05
  BCC T_003F
  JMP X_003F
C_003F
  INC FNDRIV
  JMP L_003F
T_003F
;62: if (dkpick(fndriv) and dkfind()) return 1;
  LDA FNDRIV
  JSR DKPICK
  ORA #$00
  BEQ F_0040
  JSR DKFIND
  ORA #$00
  BEQ F_0040
  LDA #$01
  RTS
F_0040
;63: }
  JMP C_003F
X_003F
;64: return 0;
  LDA #$00
  RTS
;65: }
;#end
;90: #include "reader.c02"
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
  BNE F_0041
  LDA RDTRKS
  CMP #$10
  BCS F_0041
;41: rdend = 1;
  LDA #$01
  STA RDEND
;42: rdstop = rdtail;
  LDA RDTAIL
  STA RDSTOP
;43: }
F_0041
;44: }
  RTS
;47: char rdmore() {
RDMORE
;48: if (rdend) return 0;
  LDA RDEND
  BEQ F_0042
  LDA #$00
  RTS
F_0042
;49: if (rdpage + 1 < rdtop) rdpage++;
  LDA RDPAGE
  CLC
  ADC #$01
  CMP RDTOP
  BCS F_0043
  INC RDPAGE
  JMP X_0043
F_0043
;50: else if (rdtrak < rdlast) {
  LDA RDTRAK
  CMP RDLAST
  BCS F_0044
;51: rdtrak = dknext(rdtrak);
  LDA RDTRAK
  JSR DKNEXT
  STA RDTRAK
;52: if (rdtrks) rdtrks--;
  LDA RDTRKS
  BEQ F_0045
  DEC RDTRKS
F_0045
;53: rdload();
  JSR RDLOAD
;54: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;55: } else {
  JMP X_0043
F_0044
;56: if (!rdpack) return 0;
  LDA RDPACK
  BNE F_0046
  LDA #$00
  RTS
F_0046
;57: fntype(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNTYPE
;58: fnfail(" is shorter than its header says");
  LDY #>S_0047
  LDX #<S_0047
  JSR FNFAIL
;59: }
X_0043
;60: rdleft--;
  DEC RDLEFT
;61: rdcut();
  JSR RDCUT
;62: return 1;
  LDA #$01
  RTS
;63: }
;66: void rdopen() {
RDOPEN
;67: for (fnat = 0; fnat < 7; fnat++) innam[fnat] = fnname[fnat];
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
;68: rddriv = osdriv;
  LDA OSDRIV
  STA RDDRIV
;69: rdtrak = dkfrom;
  LDA DKFROM
  STA RDTRAK
;70: rdlast = dkto;
  LDA DKTO
  STA RDLAST
;71: rdload();
  JSR RDLOAD
;72: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;73: linelo = 0; linehi = A; rdpos = A; rdstop = A; rdend = A;
  LDA #$00
  STA LINELO
  STA LINEHI
  STA RDPOS
  STA RDSTOP
  STA RDEND
;74: rdchar = #EOL;
  LDA #$0A
  STA RDCHAR
;75: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;76: rdpack = dkfile(#RDBASE);
  LDA #$03
  JSR DKFILE
  STA RDPACK
;77: if (rdpack) {
  LDA RDPACK
  BEQ F_0049
;79: rdnew = osget(1);
  LDA #$01
  JSR OSGET
  STA RDNEW
;80: rdleft = osget(3) - rdnew;
  LDA #$03
  JSR OSGET
  SEC
  SBC RDNEW
  STA RDLEFT
;81: rdnew = osget(0) - 4;
  LDA #$00
  JSR OSGET
  SEC
  SBC #$04
  STA RDNEW
;82: if (osget(2) < rdnew) rdleft--;
  LDA #$02
  JSR OSGET
  CMP RDNEW
  BCS F_004A
  DEC RDLEFT
F_004A
;83: rdtail = osget(2) - rdnew + 1;
  LDA #$02
  JSR OSGET
  SEC
  SBC RDNEW
  CLC
  ADC #$01
  STA RDTAIL
;84: rdtrks = osget(4);
  LDA #$04
  JSR OSGET
  STA RDTRKS
;85: rdpos = 5;
  LDA #$05
  STA RDPOS
;86: rdcut();
  JSR RDCUT
;87: } else {
  JMP X_0049
F_0049
;88: rdtrks = $FF;
  LDA #$FF
  STA RDTRKS
;89: rdpage--;
  DEC RDPAGE
;90: }
X_0049
;91: }
  RTS
;94: char rdsome() {
RDSOME
;95: if (rdend) return rdpos ^ rdstop;
  LDA RDEND
  BEQ F_004B
  LDA RDPOS
  EOR RDSTOP
  RTS
F_004B
;96: return 1;
  LDA #$01
  RTS
;97: }
;100: char rdcode(rdnew) {
RDCODE
  STA RDNEW
;101: if (rdpack and rdnew:-) rdrun = rdnew + 1;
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
;102: else {
;103: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;104: if (rdnew = #OSCR or rdnew = #EOL or !rdnew) {
  LDA RDNEW
  CMP #$0D
  BEQ T_004D
  LDA RDNEW
  CMP #$0A
  BEQ T_004D
  LDA RDNEW
  BNE F_004D
T_004D
;105: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;106: return #EOL;
  LDA #$0A
  RTS
;107: }
F_004D
;108: }
X_004C
;109: return rdchar;
  LDA RDCHAR
  RTS
;110: }
;113: char rdline() {
RDLINE
;114: if (!rdchar or !rdsome()) return #EOT;
  LDA RDCHAR
  BEQ T_004E
  JSR RDSOME
  ORA #$00
  BNE F_004E
T_004E
  LDA #$00
  RTS
F_004E
;115: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;116: if (!rdpack) {
  LDA RDPACK
  BNE F_004F
;117: if (rdnew = #EOL and rdchar = #OSCR) rdnew = rdbyte();
  LDA RDNEW
  CMP #$0A
  BNE F_0050
  LDA RDCHAR
  CMP #$0D
  BNE F_0050
  JSR RDBYTE
  STA RDNEW
F_0050
;118: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;119: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0051
  LDA #$00
  RTS
F_0051
;120: }
F_004F
;121: linelo++;
  INC LINELO
;122: if (!linelo) linehi++;
  LDA LINELO
  BNE F_0052
  INC LINEHI
F_0052
;123: if (rdpack) {
  LDA RDPACK
  BEQ F_0053
;125: rdhigh = rdbyte();
  JSR RDBYTE
  STA RDHIGH
;126: if (rdhigh | rdnew) {
  LDA RDHIGH
  ORA RDNEW
  BEQ F_0054
;127: linehi = rdhigh;
  LDA RDHIGH
  STA LINEHI
;128: linelo = rdnew;
  LDA RDNEW
  STA LINELO
;129: }
F_0054
;130: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;131: }
F_0053
;132: rdrun = 0;
  LDA #$00
  STA RDRUN
;133: return rdcode(rdnew);
  LDA RDNEW
  JSR RDCODE
  RTS
;134: }
;136: char inchr() {
INCHR
;137: if (!rdrun) {
  LDA RDRUN
  BNE F_0055
;138: if (rdbyte():+ and A >= ' ') {
  JSR RDBYTE
  ORA #$00
  BMI F_0056
  CMP #$20
  BCC F_0056
;139: rdchar = A;
  STA RDCHAR
;140: return rdchar;
  LDA RDCHAR
  RTS
;141: }
F_0056
;142: return rdcode(A);
  JSR RDCODE
  RTS
;143: }
F_0055
;144: if (rdrun:+) return rdline();
  LDA RDRUN
  BMI F_0057
  JSR RDLINE
  RTS
F_0057
;145: rdrun++;
  INC RDRUN
;146: return rdchar;
  LDA RDCHAR
  RTS
;147: }
;#end
;91: #include "nesting.c02"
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
;92: #include "writer.c02"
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
;57: if (!dkslot()) fnfail(": the directory is full");
  JSR DKSLOT
  ORA #$00
  BNE F_006E
  LDY #>S_006F
  LDX #<S_006F
  JSR FNFAIL
F_006E
;58: if (dksys()) fnfail(" belongs to the system");
  JSR DKSYS
  ORA #$00
  BEQ F_0070
  LDY #>S_0071
  LDX #<S_0071
  JSR FNFAIL
F_0070
;59: if (depth and wrdriv = rddrv1 and dkfrom = rdtrk1) fnfail(" is the source");
  LDA DEPTH
  BEQ F_0072
  LDA WRDRIV
  CMP RDDRV1
  BNE F_0072
  LDA DKFROM
  CMP RDTRK1
  BNE F_0072
  LDY #>S_0073
  LDX #<S_0073
  JSR FNFAIL
F_0072
;60: dkmark();
  JSR DKMARK
;61: if (!dkroom()) fnfail(": the disk is full");
  JSR DKROOM
  ORA #$00
  BNE F_0074
  LDY #>S_0075
  LDX #<S_0075
  JSR FNFAIL
F_0074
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
C_0076
  LDA WRPOS
  CMP #$05
  BCC T_0076
  JMP X_0076
T_0076
  LDA #$00
  JSR WRBYTE
  JMP C_0076
X_0076
;67: }
  RTS
;69: void out(wrchar) {
OUT
  STA WRCHAR
;70: if (!tofile) {
  LDA TOFILE
  BNE F_0077
;71: if (wrchar = #EOL) osline(); else osout(wrchar);
  LDA WRCHAR
  CMP #$0A
  BNE F_0078
  JSR OSLINE
  JMP X_0078
F_0078
  LDA WRCHAR
  JSR OSOUT
X_0078
;72: return;
  RTS
;73: }
F_0077
;74: if (wrchar = wrlast and wrrun <> $80) {
  LDA WRCHAR
  CMP WRLAST
  BNE F_0079
  LDA WRRUN
  CMP #$80
  BEQ F_0079
;75: wrrun--;
  DEC WRRUN
;76: return;
  RTS
;77: }
F_0079
;78: if (wrrun) {
  LDA WRRUN
  BEQ F_007A
;79: wrbyte(wrrun);
  LDA WRRUN
  JSR WRBYTE
;80: wrrun = 0;
  LDA #$00
  STA WRRUN
;81: } else if (!wrlast) {
  JMP X_007A
F_007A
  LDA WRLAST
  BNE F_007B
;82: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;83: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;84: }
F_007B
X_007A
;85: wrlast = wrchar;
  LDA WRCHAR
  STA WRLAST
;86: if (wrchar = #EOL) {
  LDA WRCHAR
  CMP #$0A
  BNE F_007C
;87: wrlast = 0;
  LDA #$00
  STA WRLAST
;88: wrchar = #OSCR;
  LDA #$0D
  STA WRCHAR
;89: } else if (wrchar:-) wrchar = '?';
  JMP X_007C
F_007C
  LDA WRCHAR
  BPL F_007D
  LDA #$3F
  STA WRCHAR
F_007D
X_007C
;90: wrbyte(wrchar);
  LDA WRCHAR
  JSR WRBYTE
;91: }
  RTS
;94: void wrback() {
WRBACK
;95: if (!wrtrks) {
  LDA WRTRKS
  BNE F_007E
;96: wrtrak = wrfrom;
  LDA WRFROM
  STA WRTRAK
;97: wrtrks++;
  INC WRTRKS
;98: return;
  RTS
;99: }
F_007E
;100: if (wrpos or wrpage <> #WRBASE) wrnext();
  LDA WRPOS
  BNE T_007F
  LDA WRPAGE
  CMP #$10
  BEQ F_007F
T_007F
  JSR WRNEXT
F_007F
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
;107: void wrdone() {
WRDONE
;108: wrbuf[0] = $7E;
  LDA #$7E
  STA WRBUF
;109: wrbuf[1] = $31;
  LDA #$31
  STA WRBUF+1
;110: wrbuf[2] = wrpos + $79;
  LDA WRPOS
  CLC
  ADC #$79
  STA WRBUF+2
;111: if (A < $79) wrsize++;
  CMP #$79
  BCS F_0080
  INC WRSIZE
F_0080
;112: wrbuf[3] = wrsize + $31;
  LDA WRSIZE
  CLC
  ADC #$31
  STA WRBUF+3
;113: wrbuf[4] = wrtrks;
  LDA WRTRKS
  STA WRBUF+4
;114: wrpick();
  JSR WRPICK
;115: wrsave(wrfrom);
  LDA WRFROM
  JSR WRSAVE
;116: if (!dksave(wrfrom, wrtrak)) fnfail(": the directory is full");
  LDA WRFROM
  LDY WRTRAK
  JSR DKSAVE
  ORA #$00
  BNE F_0081
  LDY #>S_0082
  LDX #<S_0082
  JSR FNFAIL
F_0081
;117: tofile = 0;
  LDA #$00
  STA TOFILE
;118: }
  RTS
;120: void finish() {
FINISH
;121: tofile = 1;
  LDA #$01
  STA TOFILE
;122: if (wrlast) outeol();
  LDA WRLAST
  BEQ F_0083
  JSR OUTEOL
F_0083
;123: wrback();
  JSR WRBACK
;124: wrdone();
  JSR WRDONE
;125: }
  RTS
;#end
;94: #pragma zeropage $90   // the tool may have 80 bytes there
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
;9: enum {TEND, KA, KX, KY, KAND, KOR, KIF, KELSE, KWHILE, KDO, KFOR, KSELCT, KCASE, KDEFLT,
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
;10: KBREAK, KCONT, KGOTO, KRETRN, KPUSH, KPOP, KINLIN, KSWTCH, KENUM, KMASK,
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
;11: KCHAR, KVOID, KINT, KSTRCT, KCONST, KZPAGE, KALIAS, KALIGN, KEYS};
KCHAR  EQU $18
KVOID  EQU $19
KINT  EQU $1A
KSTRCT  EQU $1B
KCONST  EQU $1C
KZPAGE  EQU $1D
KALIAS  EQU $1E
KALIGN  EQU $1F
KEYS  EQU $20
;13: const char keywds = {"A", "X", "Y", "AND", "OR", "IF", "ELSE", "WHILE", "DO", "FOR",
;14: "SELECT", "CASE", "DEFAULT", "BREAK", "CONTINUE", "GOTO", "RETURN", "PUSH", "POP",
;15: "INLINE", "SWITCH", "ENUM", "BITMASK",
;16: "CHAR", "VOID", "INT", "STRUCT", "CONST", "ZEROPAGE", "ALIAS", "ALIGNED"};
;18: #define TNAME  'a'
TNAME  EQU $61
;19: #define TNUMBR '0'   // a character literal too
TNUMBR  EQU $30
;20: #define TSTRNG '"'
TSTRNG  EQU $22
;21: #define TINC   $80   // ++, and after it -- << >>
TINC  EQU $80
;22: #define TSHIFT $82   // <<
TSHIFT  EQU $82
;23: #define TLE    $84   // <=
TLE  EQU $84
;24: #define TGE    $85   // >=
TGE  EQU $85
;25: #define TNE    $86   // <>
TNE  EQU $86
;26: #define TSAME  $87   // ==
TSAME  EQU $87
;29: const char single = "();,=#[]{}+-&|^!<>:?*.@";
;30: const char pair1 = "+-<><><=&|!";
;31: const char pair2 = "+-<>==>=&|=";
;32: const char paired = {#TINC, $81, #TSHIFT, $83, #TLE, #TGE, #TNE, #TSAME, #KAND, #KOR, 0};
;34: zeropage char token;          // the token in hand
TOKEN  EQU $90
;35: zeropage char wordln;         // its length, up to 10, if it is a word, else 0
WORDLN  EQU $91
;36: char word[10];                // a word in upper case, filled up with zeros
;37: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $92
NUMHI  EQU $93
;38: alias char text = page1;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE1
;39: zeropage char textln;         // its length
TEXTLN  EQU $94
;40: char name[6];                 // the last name that the parser took, filled up with zeros
;41: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $95
;48: alias char line = page2;      // the piece in hand
LINE  EQU PAGE2
;49: zeropage char ch;             // the character that the scan has reached
CH  EQU $96
;50: zeropage char pos, piece;     // its column from 0: the low byte and the high
POS  EQU $97
PIECE  EQU $98
;51: zeropage char shown;          // how far the piece's comment has got:
SHOWN  EQU $99
;52: enum {BLANK, DUE, DONE};
BLANK  EQU $00
DUE  EQU $01
DONE  EQU $02
;53: zeropage char showat;         // where its first token begins
SHOWAT  EQU $9A
;57: enum {HERE, ATTOKN, AFTER, ATNAME};
HERE  EQU $00
ATTOKN  EQU $01
AFTER  EQU $02
ATNAME  EQU $03
;58: char linlo[3], linhi[3], collo[3], colhi[3];
;61: void mark() {
MARK
;62: X = A;
  TAX
;63: linlo[X] = linelo;
  LDA LINELO
  STA LINLO,X
;64: linhi[X] = linehi;
  LDA LINEHI
  STA LINHI,X
;65: collo[X] = pos;
  LDA POS
  STA COLLO,X
;66: colhi[X] = piece;
  LDA PIECE
  STA COLHI,X
;67: }
  RTS
;70: void remark() {
REMARK
;71: X = A;
  TAX
;72: linlo[Y] = linlo[X];
  LDA LINLO,X
  STA LINLO,Y
;73: linhi[Y] = linhi[X];
  LDA LINHI,X
  STA LINHI,Y
;74: collo[Y] = collo[X];
  LDA COLLO,X
  STA COLLO,Y
;75: colhi[Y] = colhi[X];
  LDA COLHI,X
  STA COLHI,Y
;76: }
  RTS
;79: void echo() {
ECHO
;80: if (shown <> #DUE) return;
  LDA SHOWN
  CMP #$01
  BEQ F_0084
  RTS
F_0084
;81: shown++;
  INC SHOWN
;82: out(';');
  LDA #$3B
  JSR OUT
;83: outdec(0, linehi, linelo);
  LDA #$00
  LDY LINEHI
  LDX LINELO
  JSR OUTDEC
;84: outs(": ");
  LDY #>S_0085
  LDX #<S_0085
  JSR OUTS
;85: while (line[showat] <> #EOL) {
C_0086
  LDX SHOWAT
  LDA LINE,X
  CMP #$0A
  BNE T_0086
  JMP X_0086
T_0086
;86: out(A);
  JSR OUT
;87: showat++;
  INC SHOWAT
;88: if (!showat) break;
  LDA SHOWAT
  BNE F_0087
  JMP X_0086
F_0087
;89: }
  JMP C_0086
X_0086
;90: outeol();
  JSR OUTEOL
;91: }
  RTS
;94: void fill() {
FILL
;95: echo();
  JSR ECHO
;96: piece = (ch = #EOL) ? 0 : piece + 1;
  LDA CH
  CMP #$0A
  BNE F_0088
  LDA #$00
  JMP X_0088
F_0088
  LDA PIECE
  CLC
  ADC #$01
X_0088
  STA PIECE
;97: shown = #BLANK;
  LDA #$00
  STA SHOWN
;98: pos = 0;
  LDA #$00
  STA POS
;99: do {
T_0089
;100: line[pos] = inchr();
  JSR INCHR
  LDX POS
  STA LINE,X
;101: if (A = #EOL or A = #EOT) break;
  CMP #$0A
  BEQ T_008A
  CMP #$00
  BNE F_008A
T_008A
  JMP X_0089
F_008A
;102: pos++;
  INC POS
;103: } while (pos);
C_0089
  LDA POS
  BNE T_0089
X_0089
;104: pos = 0;
  LDA #$00
  STA POS
;105: }
  RTS
;108: char nextch() {
NEXTCH
;109: pos++;
  INC POS
;110: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_008B
  LDA POS
  BNE F_008B
T_008B
  JSR FILL
F_008B
;111: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;112: }
  RTS
;115: char skip() {
SKIP
;116: if (A <> ch) return 0;
  CMP CH
  BEQ F_008C
  LDA #$00
  RTS
F_008C
;117: nextch();
  JSR NEXTCH
;118: return 1;
  LDA #$01
  RTS
;119: }
;129: char place;        // the place that the message points at
;130: char msgnam[15];   // the name on the disk of the file that it is in
;133: void failh() {
FAILH
;134: mark(#HERE);
  LDA #$00
  JSR MARK
;135: A = #HERE;
  LDA #$00
;136: goto failat;
  JMP FAILAT
;137: }
;140: void failn() {
FAILN
;141: A = #ATNAME;
  LDA #$03
;142: goto failat;
  JMP FAILAT
;143: }
;146: void fail() {
FAIL
;147: A = #ATTOKN;
  LDA #$01
;148: goto failat;
  JMP FAILAT
;149: }
;152: void failat(place) {
FAILAT
  STA PLACE
;153: infile();
  JSR INFILE
;154: goto failin;
  JMP FAILIN
;155: }
;158: void failin() {
FAILIN
;159: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;160: where();
  JSR WHERE
;161: outs("error: ");
  LDY #>S_008D
  LDX #<S_008D
  JSR OUTS
;162: tell();
  JSR TELL
;163: quit();
  JSR QUIT
;164: }
  RTS
;167: void warn(place) {
WARN
  STA PLACE
;168: infile();
  JSR INFILE
;169: goto warnin;
  JMP WARNIN
;170: }
;173: void warnin() {
WARNIN
;174: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;175: where();
  JSR WHERE
;176: outs("warning: ");
  LDY #>S_008E
  LDX #<S_008E
  JSR OUTS
;177: tell();
  JSR TELL
;178: step(i);
  LDA I
  JSR STEP
;179: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;180: tofile = 1;
  LDA #$01
  STA TOFILE
;181: }
  RTS
;184: void infile() {
INFILE
;185: for (X = 15; X:+; X--) msgnam[X] = innam[X];
  LDA #$0F
  TAX
L_008F
  TXA
  BPL T_008F
  JMP X_008F
C_008F
  DEX
  JMP L_008F
T_008F
  LDA INNAM,X
  STA MSGNAM,X
  JMP C_008F
X_008F
;186: }
  RTS
;189: void where() {
WHERE
;190: tofile = 0;
  LDA #$00
  STA TOFILE
;191: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;192: out(':');
  LDA #$3A
  JSR OUT
;193: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;194: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_0090
  INC I
F_0090
;195: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;196: out(':');
  LDA #$3A
  JSR OUT
;197: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;198: if (!i) colhi[X]++;
  LDA I
  BNE F_0091
  INC COLHI,X
F_0091
;199: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;200: outs(": ");
  LDY #>S_0092
  LDX #<S_0092
  JSR OUTS
;201: }
  RTS
;204: void tell() {
TELL
;205: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_0093
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_0093
  JMP X_0093
C_0093
  INC I
  JMP L_0093
T_0093
;206: select (A) {
;207: case '~':
  CMP #$7E
  BEQ T_0095
  JMP F_0095
T_0095
;208: out('\'');
  LDA #$27
  JSR OUT
;209: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;210: out('\'');
  LDA #$27
  JSR OUT
  JMP X_0094
F_0095
;211: case '^': outs(&text);
  CMP #$5E
  BEQ T_0096
  JMP F_0096
T_0096
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_0094
F_0096
;212: default: out(A);
  JSR OUT
;213: }
X_0094
;214: }
  JMP C_0093
X_0093
;215: outeol();
  JSR OUTEOL
;216: }
  RTS
;219: void badchr() {
BADCHR
;220: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;221: }
  RTS
;224: zeropage char base;           // of the number
BASE  EQU $9B
;225: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $9C
SUMHI  EQU $9D
;226: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $9E
;228: char invert, highs;           // #pragma ascii: $20 to swap the case, $80 to set bit 7
;231: const char escape = "befnrtv\"'\\";
;232: const char meant = "\b\e\f\n\r\t\v\"'\\";
;235: char digit() {
DIGIT
;236: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0097
  RTS
F_0097
;237: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_0098
  CLC
  ADC #$0A
  RTS
F_0098
;238: return 36;
  LDA #$24
  RTS
;239: }
;242: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;243: sumhi = 0;
  LDA #$00
  STA SUMHI
;244: for (i = base; i; i--) {
  LDA BASE
  STA I
L_0099
  LDA I
  BNE T_0099
  JMP X_0099
C_0099
  DEC I
  JMP L_0099
T_0099
;245: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;246: if (A < numlo) {
  CMP NUMLO
  BCS F_009A
;247: sumhi++;
  INC SUMHI
;248: if (!sumhi) break;
  LDA SUMHI
  BNE F_009B
  JMP X_0099
F_009B
;249: }
F_009A
;250: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;251: if (A < numhi) break;
  CMP NUMHI
  BCS F_009C
  JMP X_0099
F_009C
;252: }
  JMP C_0099
X_0099
;253: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_009D
  JSR FAIL
  DC "a number is at most 65535",$00
F_009D
;254: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;255: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;256: }
  RTS
;259: void number(base) {
NUMBER
  STA BASE
;260: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;261: numlo = 0;
  LDA #$00
  STA NUMLO
;262: numhi = 0;
  LDA #$00
  STA NUMHI
;263: do {
T_009E
;264: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_009F
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_009F
;265: accrue(A);
  JSR ACCRUE
;266: nextch();
  JSR NEXTCH
;267: } while (digit() < 36);
C_009E
  JSR DIGIT
  CMP #$24
  BCC T_009E
X_009E
;268: }
  RTS
;271: char unesc() {
UNESC
;272: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_00A0
  LDA ESCAPE,X
  BNE T_00A0
  JMP X_00A0
C_00A0
  INX
  JMP L_00A0
T_00A0
;273: if (A = ch) return meant[X];
  CMP CH
  BNE F_00A1
  LDA MEANT,X
  RTS
F_00A1
;274: }
  JMP C_00A0
X_00A0
;275: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;276: }
  RTS
;279: char native() {
NATIVE
;280: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_00A2
  LDA CH
  RTS
F_00A2
;281: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_00A3
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_00A3
;282: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;283: }
;286: void quoted() {
QUOTED
;287: quote = ch;
  LDA CH
  STA QUOTE
;288: textln = 0;
  LDA #$00
  STA TEXTLN
;289: while (nextch() <> quote) {
C_00A4
  JSR NEXTCH
  CMP QUOTE
  BNE T_00A4
  JMP X_00A4
T_00A4
;290: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_00A5
  JSR FAIL
  DC "the closing quote is missing",$00
F_00A5
;291: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00A6
  JSR BADCHR
F_00A6
;292: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_00A7
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_00A7
;293: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_00A8
  JSR UNESC
  JMP X_00A8
F_00A8
  JSR NATIVE
X_00A8
  LDX TEXTLN
  STA TEXT,X
;294: textln++;
  INC TEXTLN
;295: }
  JMP C_00A4
X_00A4
;296: nextch();
  JSR NEXTCH
;297: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;298: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;299: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_00A9
  RTS
F_00A9
;300: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_00AA
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_00AA
;301: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;302: numlo = text[0];
  LDA TEXT
  STA NUMLO
;303: numhi = 0;
  LDA #$00
  STA NUMHI
;304: }
  RTS
;307: char keyat[#KEYS];   // where each word begins in keywds
;310: void inikey() {
INIKEY
;311: Y = 0;
  LDA #$00
  TAY
;312: for (X = 1; X < #KEYS; X++) {
  LDA #$01
  TAX
L_00AB
  TXA
  CMP #$20
  BCC T_00AB
  JMP X_00AB
C_00AB
  INX
  JMP L_00AB
T_00AB
;313: keyat[X] = Y;
  TYA
  STA KEYAT,X
;314: while (keywds[Y]) Y++;
C_00AC
  LDA KEYWDS,Y
  BNE T_00AC
  JMP X_00AC
T_00AC
  INY
  JMP C_00AC
X_00AC
;315: Y++;
  INY
;316: }
  JMP C_00AB
X_00AB
;317: }
  RTS
;320: void commnt() {
COMMNT
;321: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;322: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_00AD
;323: while (nextch() <> #EOL);
C_00AE
  JSR NEXTCH
  CMP #$0A
  BNE T_00AE
  JMP X_00AE
T_00AE
  JMP C_00AE
X_00AE
;324: return;
  RTS
;325: }
F_00AD
;326: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_00AF
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_00AF
;327: do {
T_00B0
;328: while (ch <> '*') {
C_00B1
  LDA CH
  CMP #$2A
  BNE T_00B1
  JMP X_00B1
T_00B1
;329: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_00B2
  JSR FAIL
  DC "this comment is never closed",$00
F_00B2
;330: nextch();
  JSR NEXTCH
;331: }
  JMP C_00B1
X_00B1
;332: } while (nextch() <> '/');
C_00B0
  JSR NEXTCH
  CMP #$2F
  BNE T_00B0
X_00B0
;333: nextch();
  JSR NEXTCH
;334: }
  RTS
;337: char blanks() {
BLANKS
;338: while () {
C_00B3
;339: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_00B4
  CMP #$09
  BNE F_00B4
T_00B4
  JSR NEXTCH
  JMP X_00B4
F_00B4
;340: else if (A = '/') commnt();
  CMP #$2F
  BNE F_00B5
  JSR COMMNT
  JMP X_00B4
F_00B5
;341: else return;
  RTS
X_00B4
;342: }
  JMP C_00B3
X_00B3
;343: }
  RTS
;346: char upper() {
UPPER
;347: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_00B6
  CMP #$7B
  BCS F_00B6
  SEC
  SBC #$20
  RTS
F_00B6
;348: }
  RTS
;351: char findky() {
FINDKY
;352: for (token = #KEYS - 1; token; token--) {
  LDA #$20
  SEC
  SBC #$01
  STA TOKEN
L_00B7
  LDA TOKEN
  BNE T_00B7
  JMP X_00B7
C_00B7
  DEC TOKEN
  JMP L_00B7
T_00B7
;353: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;354: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_00B8
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_00B8
  JMP X_00B8
C_00B8
  INX
  JMP L_00B8
T_00B8
;355: if (!A) return token;
  ORA #$00
  BNE F_00B9
  LDA TOKEN
  RTS
F_00B9
;356: Y++;
  INY
;357: }
  JMP C_00B8
X_00B8
;358: }
  JMP C_00B7
X_00B7
;359: return #TNAME;
  LDA #$61
  RTS
;360: }
;363: void noword() {
NOWORD
;364: wordln = 0;
  LDA #$00
  STA WORDLN
;365: for (X = 10; X:+; X--) word[X] = 0;
  LDA #$0A
  TAX
L_00BA
  TXA
  BPL T_00BA
  JMP X_00BA
C_00BA
  DEX
  JMP L_00BA
T_00BA
  LDA #$00
  STA WORD,X
  JMP C_00BA
X_00BA
;366: }
  RTS
;369: void letter() {
LETTER
;370: if (wordln = 10) return;
  LDA WORDLN
  CMP #$0A
  BNE F_00BB
  RTS
F_00BB
;371: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;372: wordln++;
  INC WORDLN
;373: }
  RTS
;376: void getwrd() {
GETWRD
;377: noword();
  JSR NOWORD
;378: do {
T_00BC
;379: letter();
  JSR LETTER
;380: nextch();
  JSR NEXTCH
;381: } while (digit() < 36);
C_00BC
  JSR DIGIT
  CMP #$24
  BCC T_00BC
X_00BC
;382: token = findky();
  JSR FINDKY
  STA TOKEN
;383: }
  RTS
;386: void punct() {
PUNCT
;387: for (X = 0; single[X] <> ch; X++) {
  LDA #$00
  TAX
L_00BD
  LDA SINGLE,X
  CMP CH
  BNE T_00BD
  JMP X_00BD
C_00BD
  INX
  JMP L_00BD
T_00BD
;388: if (!A) badchr();
  ORA #$00
  BNE F_00BE
  JSR BADCHR
F_00BE
;389: }
  JMP C_00BD
X_00BD
;390: token = ch;
  LDA CH
  STA TOKEN
;391: nextch();
  JSR NEXTCH
;392: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_00BF
  LDA PAIR1,X
  BNE T_00BF
  JMP X_00BF
C_00BF
  INX
  JMP L_00BF
T_00BF
;393: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00C0
  LDA PAIR2,X
  CMP CH
  BNE F_00C0
;394: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;395: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00C1
  JSR FAIL
  DC "write <> for not equal",$00
F_00C1
;396: goto nextch;
  JMP NEXTCH
;397: }
F_00C0
;398: }
  JMP C_00BF
X_00BF
;399: }
  RTS
;402: void advanc() {
ADVANC
;403: echo();
  JSR ECHO
;404: mark(#AFTER);
  LDA #$02
  JSR MARK
;405: wordln = 0;
  LDA #$00
  STA WORDLN
;406: while (blanks() = #EOL) nextch();
C_00C2
  JSR BLANKS
  CMP #$0A
  BEQ T_00C2
  JMP X_00C2
T_00C2
  JSR NEXTCH
  JMP C_00C2
X_00C2
;407: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00C3
;408: token = #TEND;
  LDA #$00
  STA TOKEN
;409: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;410: return;
  RTS
;411: }
F_00C3
;412: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;413: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00C4
;414: shown++;
  INC SHOWN
;415: showat = pos;
  LDA POS
  STA SHOWAT
;416: }
F_00C4
;417: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00C5
  LDA #$0A
  JSR NUMBER
  JMP X_00C5
F_00C5
;418: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00C6
  JSR GETWRD
  JMP X_00C5
F_00C6
;419: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00C7
  LDA #$10
  JSR NUMBER
  JMP X_00C5
F_00C7
;420: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00C8
  LDA #$02
  JSR NUMBER
  JMP X_00C5
F_00C8
;421: else if (ch = '"' or ch = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00C9
  LDA CH
  CMP #$27
  BNE F_00C9
T_00C9
  JSR QUOTED
  JMP X_00C5
F_00C9
;422: else punct();
  JSR PUNCT
X_00C5
;423: }
  RTS
;426: char accept() {
ACCEPT
;427: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00CA
  LDA #$00
  RTS
F_00CA
;428: advanc();
  JSR ADVANC
;429: return 1;
  LDA #$01
  RTS
;430: }
;433: void expect() {
EXPECT
;434: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_00CB
  JMP ADVANC
F_00CB
;435: text[0] = A;
  STA TEXT
;436: text[1] = 0;
  LDA #$00
  STA TEXT+1
;437: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;438: }
  RTS
;441: void toname() {
TONAME
;442: for (X = 5; X:+; X--) name[X] = word[X];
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
  LDA WORD,X
  STA NAME,X
  JMP C_00CC
X_00CC
;443: }
  RTS
;446: void anynam() {
ANYNAM
;447: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00CD
  JSR FAIL
  DC "expected a name",$00
F_00CD
;448: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00CE
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00CE
;449: toname();
  JSR TONAME
;450: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;451: advanc();
  JSR ADVANC
;452: }
  RTS
;455: void getnam() {
GETNAM
;456: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00CF
  LDA TOKEN
  CMP #$61
  BEQ F_00CF
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00CF
;457: anynam();
  JSR ANYNAM
;458: lookup();
  JSR LOOKUP
;459: }
  RTS
;462: void endlin() {
ENDLIN
;463: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;464: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00D0
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00D0
;465: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;466: echo();
  JSR ECHO
;467: }
  RTS
;474: #define TABLE 56   // pages
TABLE  EQU $38
;480: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;484: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;486: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;487: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;488: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;489: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;490: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;491: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;492: #define TYPED  $40
TYPED  EQU $40
;493: #define TRACED $80
TRACED  EQU $80
;495: alias char headlo = page3, headhi = page4;   // the first entry for each hash
HEADLO  EQU PAGE3
HEADHI  EQU PAGE4
;496: zeropage char hash;                          // of the name
HASH  EQU $9F
;497: zeropage char linklo, linkhi;                // the chain in which it was looked for
LINKLO  EQU $A0
LINKHI  EQU $A1
;498: zeropage char symlo, symhi;                  // its entry, if symhi is not 0
SYMLO  EQU $A2
SYMHI  EQU $A3
;499: zeropage char kind;                          // the kind of that entry
KIND  EQU $A4
;500: zeropage char newlo, newhi;                  // the newest entry
NEWLO  EQU $A5
NEWHI  EQU $A6
;501: zeropage char nflags, nvalue;                // its flags and value, until settle()
NFLAGS  EQU $A7
NVALUE  EQU $A8
;502: zeropage char header;                        // whether the file in hand is a header
HEADER  EQU $A9
;503: zeropage char fileno;                        // the number of the file in hand, from 0
FILENO  EQU $AA
;506: void inisym() {
INISYM
;507: altlo = 0;
  LDA #$00
  STA ALTLO
;508: althi = memlo;
  LDA MEMLO
  STA ALTHI
;509: X = 0;
  LDA #$00
  TAX
;510: do {
T_00D1
;511: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;512: page5[X] = A;
  STA PAGE5,X
;513: page6[X] = A;
  STA PAGE6,X
;514: X++;
  INX
;515: } while (X);
C_00D1
  TXA
  BNE T_00D1
X_00D1
;516: }
  RTS
;519: char field() {
FIELD
;520: Y = A;
  TAY
;521: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;522: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;523: return peek(Y);
  TYA
  JSR PEEK
  RTS
;524: }
;527: void flag(i) {
FLAG
  STA I
;528: poke(field(#EFLAGS) | i, #EFLAGS);
  LDA #$09
  JSR FIELD
  ORA I
  LDY #$09
  JSR POKE
;529: }
  RTS
;532: void search() {
SEARCH
;533: linklo = X; symlo = A;
  TXA
  STA LINKLO
  STA SYMLO
;534: linkhi = Y; symhi = A;
  TYA
  STA LINKHI
  STA SYMHI
;535: while (symhi) {
C_00D2
  LDA SYMHI
  BNE T_00D2
  JMP X_00D2
T_00D2
;536: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;537: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00D3
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00D3
  JMP X_00D3
C_00D3
  INX
  JMP L_00D3
T_00D3
;538: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00D4
  RTS
F_00D4
;539: }
  JMP C_00D3
X_00D3
;540: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;541: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;542: }
  JMP C_00D2
X_00D2
;543: }
  RTS
;546: void mangle() {
MANGLE
;547: hash = 0;
  LDA #$00
  STA HASH
;548: for (X = 5; X:+; X--) hash = hash + hash + hash + name[X];
  LDA #$05
  TAX
L_00D5
  TXA
  BPL T_00D5
  JMP X_00D5
C_00D5
  DEX
  JMP L_00D5
T_00D5
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00D5
X_00D5
;549: }
  RTS
;552: void lookup() {
LOOKUP
;553: mangle();
  JSR MANGLE
;554: i = headlo[hash];
  LDX HASH
  LDA HEADLO,X
  STA I
;555: search(0, headhi[X], i);
  LDA #$00
  LDY HEADHI,X
  LDX I
  JSR SEARCH
;556: }
  RTS
;559: void grow() {
GROW
;560: poke2(A, 0);
  LDY #$00
  JSR POKE2
;561: altlo++;
  INC ALTLO
;562: if (altlo) return;
  LDA ALTLO
  BEQ F_00D6
  RTS
F_00D6
;563: althi++;
  INC ALTHI
;564: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00D7
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00D7
T_00D7
;565: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;566: }
F_00D7
;567: }
  RTS
;570: void entry() {
ENTRY
;571: point();
  JSR POINT
;572: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;573: newhi = althi;
  LDA ALTHI
  STA NEWHI
;574: grow(linklo);
  LDA LINKLO
  JSR GROW
;575: grow(linkhi);
  LDA LINKHI
  JSR GROW
;576: for (i = 0; i < 6; i++) grow(peek(i));
  LDA #$00
  STA I
L_00D8
  LDA I
  CMP #$06
  BCC T_00D8
  JMP X_00D8
C_00D8
  INC I
  JMP L_00D8
T_00D8
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00D8
X_00D8
;577: grow(#NOKIND);
  LDA #$00
  JSR GROW
;578: grow(0);
  LDA #$00
  JSR GROW
;579: grow(0);
  LDA #$00
  JSR GROW
;580: nflags = 0;
  LDA #$00
  STA NFLAGS
;581: nvalue = 0;
  LDA #$00
  STA NVALUE
;582: }
  RTS
;585: void trace(i) {
TRACE
  STA I
;586: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;587: grow(fileno);
  LDA FILENO
  JSR GROW
;588: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;589: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;590: if (colhi[i]) grow(0); else grow(collo[i]);
  LDX I
  LDA COLHI,X
  BEQ F_00D9
  LDA #$00
  JSR GROW
  JMP X_00D9
F_00D9
  LDX I
  LDA COLLO,X
  JSR GROW
X_00D9
;591: }
  RTS
;594: void append() {
APPEND
;595: X = A;
  TAX
;596: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00DA
;597: nvalue++;
  INC NVALUE
;598: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00DB
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00DB
;599: }
F_00DA
;600: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;601: grow(X);
  TXA
  JSR GROW
;602: }
  RTS
;605: void addtxt() {
ADDTXT
;606: for (i = 0; text[i]; i++) append(A);
  LDA #$00
  STA I
L_00DC
  LDX I
  LDA TEXT,X
  BNE T_00DC
  JMP X_00DC
C_00DC
  INC I
  JMP L_00DC
T_00DC
  JSR APPEND
  JMP C_00DC
X_00DC
;607: append(0);
  LDA #$00
  JSR APPEND
;608: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;609: }
  RTS
;612: void settle(kind) {
SETTLE
  STA KIND
;613: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;614: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;615: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;616: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;617: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;618: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;619: }
  RTS
;622: void unique() {
UNIQUE
;623: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00DD
  JSR FAILN
  DC "~ is already declared",$00
F_00DD
;624: }
  RTS
;627: void declar() {
DECLAR
;628: unique();
  JSR UNIQUE
;629: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;630: headlo[hash] = newlo;
  LDA NEWLO
  LDX HASH
  STA HEADLO,X
;631: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;632: }
  RTS
;635: char known() {
KNOWN
;636: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00DE
  LDA KIND
  RTS
F_00DE
;637: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;638: }
  RTS
;641: void needfn() {
NEEDFN
;642: if (!symhi) {
  LDA SYMHI
  BNE F_00DF
;643: declar();
  JSR DECLAR
;644: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00E0
  LDA #$03
  JSR TRACE
F_00E0
;645: settle(#CODE);
  LDA #$07
  JSR SETTLE
;646: }
F_00DF
;647: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00E1
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00E1
;648: }
  RTS
;651: void needvr() {
NEEDVR
;652: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00E2
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00E2
;653: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00E3
  LDA KIND
  CMP #$07
  BNE F_00E3
T_00E3
  JSR NOTVAR
F_00E3
;654: flag(#USED);
  LDA #$20
  JSR FLAG
;655: }
  RTS
;658: void notvar() {
NOTVAR
;659: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;660: }
  RTS
;663: void needrw() {
NEEDRW
;664: needvr();
  JSR NEEDVR
;665: if (field(#EFLAGS) & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  LDA #$09
  JSR FIELD
  AND #$01
  BEQ F_00E4
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00E4
;666: }
  RTS
;673: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;674: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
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
;675: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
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
;676: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;677: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;678: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;679: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;680: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;682: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $AB
;683: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $AC
;684: zeropage char datum;    // the byte being written
DATUM  EQU $AD
;685: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $AE
;686: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $AF
;687: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $B0
;690: void putmne(mnem) {
PUTMNE
  STA MNEM
;691: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00E5
  LDA #$01
  JMP X_00E5
F_00E5
  LDA #$00
X_00E5
  STA REACH
;692: spoil();
  JSR SPOIL
;693: out(' ');
  LDA #$20
  JSR OUT
;694: out(' ');
  LDA #$20
  JSR OUT
;695: for (X = mnem + mnem + mnem + mnem; mnems[X]; X++) out(A);
  LDA MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  TAX
L_00E6
  LDA MNEMS,X
  BNE T_00E6
  JMP X_00E6
C_00E6
  INX
  JMP L_00E6
T_00E6
  JSR OUT
  JMP C_00E6
X_00E6
;696: }
  RTS
;699: void putop() {
PUTOP
;700: putmne(A);
  JSR PUTMNE
;701: out(' ');
  LDA #$20
  JSR OUT
;702: }
  RTS
;705: void emit() {
EMIT
;706: putmne(A);
  JSR PUTMNE
;707: outeol();
  JSR OUTEOL
;708: }
  RTS
;711: void putnam() {
PUTNAM
;712: point();
  JSR POINT
;713: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
  LDA #$02
  TAX
L_00E7
  TXA
  CMP #$08
  BCS F_00E7
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00E7
F_00E7
  JMP X_00E7
C_00E7
  INX
  JMP L_00E7
T_00E7
  JSR OUT
  JMP C_00E7
X_00E7
;714: }
  RTS
;717: void putsym() {
PUTSYM
;718: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;719: }
  RTS
;722: void onsym() {
ONSYM
;723: putop(A);
  JSR PUTOP
;724: putsym();
  JSR PUTSYM
;725: putwrt();
  JSR PUTWRT
;726: outeol();
  JSR OUTEOL
;727: }
  RTS
;730: void symlab() {
SYMLAB
;731: putsym();
  JSR PUTSYM
;732: reach = 1;
  LDA #$01
  STA REACH
;733: outeol();
  JSR OUTEOL
;734: }
  RTS
;737: void putequ() {
PUTEQU
;738: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;739: outs("  EQU ");
  LDY #>S_00E8
  LDX #<S_00E8
  JSR OUTS
;740: }
  RTS
;743: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;744: out('$');
  LDA #$24
  JSR OUT
;745: if (i) outhex(i);
  LDA I
  BEQ F_00E9
  LDA I
  JSR OUTHEX
F_00E9
;746: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;747: }
  RTS
;750: void hexlin() {
HEXLIN
;751: puthex();
  JSR PUTHEX
;752: outeol();
  JSR OUTEOL
;753: }
  RTS
;756: void room(datum) {
ROOM
  STA DATUM
;757: outs("  DS ");
  LDY #>S_00EA
  LDX #<S_00EA
  JSR OUTS
;758: datum++;
  INC DATUM
;759: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00EB
  LDA #$00
  JMP X_00EB
F_00EB
  LDA #$01
X_00EB
  STA I
;760: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;761: outeol();
  JSR OUTEOL
;762: }
  RTS
;765: void putdc() {
PUTDC
;766: reach = 1;
  LDA #$01
  STA REACH
;767: outs("  DC ");
  LDY #>S_00EC
  LDX #<S_00EC
  JSR OUTS
;768: }
  RTS
;771: void unquot() {
UNQUOT
;772: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00ED
  LDA #$22
  JSR OUT
F_00ED
;773: inquot = 0;
  LDA #$00
  STA INQUOT
;774: }
  RTS
;778: char plain() {
PLAIN
;779: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00EE
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00EE
  LDA DATUM
  CMP #$22
  BEQ F_00EE
  CMP #$5C
  BEQ F_00EE
  CMP #$2A
  BEQ F_00EE
  LDA #$01
  RTS
F_00EE
;780: return 0;
  LDA #$00
  RTS
;781: }
;784: void dcbyte(datum) {
DCBYTE
  STA DATUM
;785: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00EF
  JSR DCEND
F_00EF
;786: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00F0
  JSR PUTDC
  JMP X_00F0
F_00F0
;787: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00F1
  JSR PLAIN
  ORA #$00
  BNE F_00F1
T_00F1
;788: unquot();
  JSR UNQUOT
;789: out(',');
  LDA #$2C
  JSR OUT
;790: }
F_00F1
X_00F0
;791: dcfill++;
  INC DCFILL
;792: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00F2
;793: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00F3
  LDA #$22
  JSR OUT
F_00F3
;794: inquot = 1;
  LDA #$01
  STA INQUOT
;795: out(datum);
  LDA DATUM
  JSR OUT
;796: } else puthex(datum, 0);
  JMP X_00F2
F_00F2
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00F2
;797: }
  RTS
;800: void dcend() {
DCEND
;801: unquot();
  JSR UNQUOT
;802: outeol();
  JSR OUTEOL
;803: dcfill = 0;
  LDA #$00
  STA DCFILL
;804: }
  RTS
;808: zeropage char nextlo, nexthi;   // the next entry of a walk through the table
NEXTLO  EQU $B1
NEXTHI  EQU $B2
;809: char origin;                    // the number of the file of the entry in hand
;810: char donelo, donehi;            // the first entry that has not been laid out
;811: char padded;                    // how many empty bytes end the program
;812: char ram;                       // whether there is a rambase
;813: char baslo, bashi;              // that address
;814: char ramlo, ramhi;              // the next free one
;815: char ramend;                    // whether that has gone past $FFFF
;816: char split;                     // whether there is a writebase
;817: char wbaslo, wbashi;            // that address
;821: char walk() {
WALK
;822: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00F4
  LDA NEXTHI
  CMP ALTHI
  BNE F_00F4
  LDA #$00
  RTS
F_00F4
;823: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;824: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;825: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;826: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;827: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;828: step(#EMORE);
  LDA #$0B
  JSR STEP
;829: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00F5
  LDA #$03
  JSR STEP
F_00F5
;830: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00F6
;831: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;832: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;833: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;834: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;835: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;836: step(4);
  LDA #$04
  JSR STEP
;837: }
F_00F6
;838: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;839: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00F7
;840: step(nvalue);
  LDA NVALUE
  JSR STEP
;841: step(1);
  LDA #$01
  JSR STEP
;842: }
F_00F7
;843: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;844: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;845: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;846: return 1;
  LDA #$01
  RTS
;847: }
;850: char inram(i) {
INRAM
  STA I
;851: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
  LDA I
  AND #$01
  CMP #$00
  BNE F_00F8
  LDA I
  AND #$04
  CMP #$00
  BNE F_00F8
  LDA I
  AND #$02
  BEQ F_00F8
  LDA RAM
  RTS
F_00F8
;852: return 0;
  LDA #$00
  RTS
;853: }
;856: char twofac() {
TWOFAC
;857: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00F9
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00F9
;858: }
  RTS
;861: void putwrt() {
PUTWRT
;862: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_00FA
  JSR TWOFAC
  ORA #$00
  BNE F_00FA
T_00FA
  RTS
F_00FA
;863: out('-');
  LDA #$2D
  JSR OUT
;864: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;865: out('+');
  LDA #$2B
  JSR OUT
;866: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;867: }
  RTS
;870: void rampas(i) {
RAMPAS
  STA I
;871: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;872: if (A >= i) return;
  CMP I
  BCC F_00FB
  RTS
F_00FB
;873: ramhi++;
  INC RAMHI
;874: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00FC
  INC RAMEND
F_00FC
;875: }
  RTS
;878: void atram() {
ATRAM
;879: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_00FD
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_00FD
;880: putsym();
  JSR PUTSYM
;881: outs("  EQU ");
  LDY #>S_00FE
  LDX #<S_00FE
  JSR OUTS
;882: hexlin(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR HEXLIN
;883: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;884: if (ramend) {
  LDA RAMEND
  BEQ F_00FF
;885: blame();
  JSR BLAME
;886: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;887: }
F_00FF
;888: rampas(1);
  LDA #$01
  JSR RAMPAS
;889: }
  RTS
;892: void athere() {
ATHERE
;893: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_0100
  LDY #>S_0101
  LDX #<S_0101
  JSR OUTLN
F_0100
;894: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;895: symlab();
  JSR SYMLAB
;896: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;897: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_0102
;898: room(nvalue);
  LDA NVALUE
  JSR ROOM
;899: return;
  RTS
;900: }
F_0102
;901: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;902: do {
T_0103
;903: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;904: step(1);
  LDA #$01
  JSR STEP
;905: nvalue--;
  DEC NVALUE
;906: } while (nvalue <> $FF);
C_0103
  LDA NVALUE
  CMP #$FF
  BNE T_0103
X_0103
;907: dcend();
  JSR DCEND
;908: }
  RTS
;911: void layout() {
LAYOUT
;912: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;913: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;914: while (walk()) {
C_0104
  JSR WALK
  ORA #$00
  BNE T_0104
  JMP X_0104
T_0104
;915: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_0105
  JMP C_0104
F_0105
;916: outs(";#at ");
  LDY #>S_0106
  LDX #<S_0106
  JSR OUTS
;917: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;918: out(' ');
  LDA #$20
  JSR OUT
;919: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;920: outeol();
  JSR OUTEOL
;921: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_0107
  JSR ATRAM
  JMP X_0107
F_0107
  JSR ATHERE
X_0107
;922: }
  JMP C_0104
X_0104
;923: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;924: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;925: }
  RTS
;932: #define DEEPST 20   // this keeps the compiler's recursion within the 6502's stack
DEEPST  EQU $14
;935: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;937: char fkind[#DEEPST];                    // the frames, from 1: what each is,
;938: char ownlo[#DEEPST], ownhi[#DEEPST];    // its number or entry,
;939: char tstlo[#DEEPST], tsthi[#DEEPST];    // and the number of its latest test
;940: zeropage char level;                    // the innermost frame
LEVEL  EQU $B3
;941: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $B4
SERHI  EQU $B5
;942: char label = "L_0000";                  // the label that was spelled last
;943: const char hexits = "0123456789ABCDEF";
;946: void fresh() {
FRESH
;947: serlo++;
  INC SERLO
;948: if (!serlo) serhi++;
  LDA SERLO
  BNE F_0108
  INC SERHI
F_0108
;949: }
  RTS
;952: void retest() {
RETEST
;953: fresh();
  JSR FRESH
;954: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;955: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;956: }
  RTS
;959: void begin(i) {
BEGIN
  STA I
;960: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_0109
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_0109
;961: level++;
  INC LEVEL
;962: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;963: noflow();
  JSR NOFLOW
;964: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_010A
;965: retest();
  JSR RETEST
;966: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;967: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;968: } else {
  JMP X_010A
F_010A
;969: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;970: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;971: }
X_010A
;972: }
  RTS
;975: void recall() {
RECALL
;976: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;977: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;978: }
  RTS
;981: void digits(i) {
DIGITS
  STA I
;982: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;983: X = A;
  TAX
;984: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;985: Y++;
  INY
;986: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;987: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;988: }
  RTS
;991: void spell() {
SPELL
;992: label[0] = A;
  STA LABEL
;993: select (A) {
;994: case 'T', 'F':
  CMP #$54
  BEQ T_010C
  CMP #$46
  BEQ T_010C
  JMP F_010C
T_010C
;995: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_010B
F_010C
;996: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_010D
  CMP #$43
  BEQ T_010D
  CMP #$4C
  BEQ T_010D
  JMP F_010D
T_010D
;997: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_010B
F_010D
;998: default:
;999: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1000: }
X_010B
;1001: pop i;
  PLA
  STA I
;1002: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1003: pop i;
  PLA
  STA I
;1004: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1005: }
  RTS
;1008: void loose(i) {
LOOSE
  STA I
;1009: fresh();
  JSR FRESH
;1010: spell(i);
  LDA I
  JSR SPELL
;1011: }
  RTS
;1014: void onlab() {
ONLAB
;1015: putop(A);
  JSR PUTOP
;1016: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1017: }
  RTS
;1020: void branch(mnem) {
BRANCH
  STA MNEM
;1021: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1022: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1023: depart();
  JSR DEPART
;1024: }
  RTS
;1027: void jump(i) {
JUMP
  STA I
;1028: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_010E
  LDA #$28
  LDY I
  JSR BRANCH
F_010E
;1029: }
  RTS
;1032: void define() {
DEFINE
;1033: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1034: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1035: arrive();
  JSR ARRIVE
;1036: reach = 1;
  LDA #$01
  STA REACH
;1037: }
  RTS
;1040: char around(i) {
AROUND
  STA I
;1041: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_010F
  TXA
  BEQ F_010F
  LDA FKIND,X
  CMP I
  BCC T_010F
F_010F
  JMP X_010F
C_010F
  DEX
  JMP L_010F
T_010F
  JMP C_010F
X_010F
;1042: return X;
  TXA
  RTS
;1043: }
;1046: void beglab() {
BEGLAB
;1047: begin(A);
  JSR BEGIN
;1048: advanc();
  JSR ADVANC
;1049: }
  RTS
;1052: void endlab() {
ENDLAB
;1053: define('X');
  LDA #$58
  JSR DEFINE
;1054: level--;
  DEC LEVEL
;1055: }
  RTS
;1065: #define LOSTA  $10
LOSTA  EQU $10
;1066: #define LOSTX  $20
LOSTX  EQU $20
;1067: #define ALLOFA $11
ALLOFA  EQU $11
;1069: zeropage char regs;     // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $B6
;1070: char reads;             // the lost bits of those read since the head of a loop began
;1071: char atfork[#DEEPST];   // for each frame: regs at its latest branch,
;1072: char atexit[#DEEPST];   // regs on the ways to its exit,
;1073: char needs[#DEEPST];    // and a loop's reads
;1076: const char watchs = {0, $01, $02, $04};
;1077: const char losts = {0, #LOSTA, #LOSTX, $40};
;1080: void unset() {
UNSET
;1081: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1082: }
  RTS
;1085: void given() {
GIVEN
;1086: X = A;
  TAX
;1087: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1088: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1089: }
  RTS
;1092: void spoil() {
SPOIL
;1093: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_0110
  LDA #$11
  JSR UNSET
F_0110
;1094: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_0111
  LDA MNEM
  CMP #$21
  BCC F_0111
  BEQ F_0111
T_0111
  RTS
F_0111
;1095: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_0112
  LDA #$01
  JMP X_0112
F_0112
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_0112
  TAX
;1096: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_0113
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_0113
;1097: }
  RTS
;1100: void resta() {
RESTA
;1101: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1102: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1103: }
  RTS
;1106: void rname() {
RNAME
;1107: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_0114
  LDA #$41
  JMP X_0114
F_0114
  SEC
  SBC #$02
  CLC
  ADC #$58
X_0114
  STA NAME
;1108: name[1] = 0;
  LDA #$00
  STA NAME+1
;1109: }
  RTS
;1112: void isread(i) {
ISREAD
  STA I
;1113: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_0115
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_0115
;1114: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_0116
;1115: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_0117
  LDA #$11
  JSR UNSET
F_0117
;1116: return;
  RTS
;1117: }
F_0116
;1118: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1119: rname(i);
  LDA I
  JSR RNAME
;1120: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1121: }
  RTS
;1124: void noflow() {
NOFLOW
;1125: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1126: atexit[X] = A;
  STA ATEXIT,X
;1127: }
  RTS
;1130: void depart() {
DEPART
;1131: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_0118
  RTS
F_0118
;1132: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_0119
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_0119
F_0119
;1133: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_011A
  CMP #$43
  BNE F_011A
T_011A
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_011A
X_0119
;1134: }
  RTS
;1137: void arrive() {
ARRIVE
;1138: if (!reach) regs = 0;
  LDA REACH
  BNE F_011B
  LDA #$00
  STA REGS
F_011B
;1139: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_011C
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_011C
F_011C
;1140: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_011D
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_011D
X_011C
;1141: }
  RTS
;1144: void cycled() {
CYCLED
;1145: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_011E
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_011E
;1146: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_011F
  LDA #$02
  JSR RNAME
  JMP X_011F
F_011F
  LDA #$03
  JSR RNAME
X_011F
;1147: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1148: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1149: }
F_011E
;1150: }
  RTS
;1158: alias char sieve1 = page5, sieve2 = page6;
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6
;1159: char hash2;            // the name's second hash
;1160: char bit1, bit2;       // its bits, in sieve1[hash] and sieve2[hash2]
;1161: char fillo, filhi;     // the chain of source files
;1163: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;1166: void sieved() {
SIEVED
;1167: mangle();
  JSR MANGLE
;1168: hash2 = 0;
  LDA #$00
  STA HASH2
;1169: for (X = 0; X < 6; X++) hash2 = hash2 + hash2 + hash2 ^ name[X];
  LDA #$00
  TAX
L_0120
  TXA
  CMP #$06
  BCC T_0120
  JMP X_0120
C_0120
  INX
  JMP L_0120
T_0120
  LDA HASH2
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  EOR NAME,X
  STA HASH2
  JMP C_0120
X_0120
;1170: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;1171: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;1172: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;1173: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;1174: }
  RTS
;1177: void sift() {
SIFT
;1178: toname();
  JSR TONAME
;1179: sieved();
  JSR SIEVED
;1180: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;1181: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;1182: }
  RTS
;1185: void enrol() {
ENROL
;1186: name[0] = fileno;
  LDA FILENO
  STA NAME
;1187: linklo = fillo;
  LDA FILLO
  STA LINKLO
;1188: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;1189: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1190: for (i = 0; i < 16; i++) append(innam[i]);
  LDA #$00
  STA I
L_0121
  LDA I
  CMP #$10
  BCC T_0121
  JMP X_0121
C_0121
  INC I
  JMP L_0121
T_0121
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_0121
X_0121
;1191: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;1192: fillo = newlo;
  LDA NEWLO
  STA FILLO
;1193: filhi = newhi;
  LDA NEWHI
  STA FILHI
;1194: }
  RTS
;1197: void blame() {
BLAME
;1198: for (X = 5; X:+; X--) name[X] = field(X + #ENAME);
  LDA #$05
  TAX
L_0122
  TXA
  BPL T_0122
  JMP X_0122
C_0122
  DEX
  JMP L_0122
T_0122
  STX R_0123
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_0123
  STA NAME,X
  JMP C_0122
X_0122
;1199: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;1200: while (peek(#ENAME) <> origin) {
C_0124
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_0124
  JMP X_0124
T_0124
;1201: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;1202: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;1203: ptrlo = i;
  LDA I
  STA PTRLO
;1204: }
  JMP C_0124
X_0124
;1205: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
  TAX
L_0125
  TXA
  BPL T_0125
  JMP X_0125
C_0125
  DEX
  JMP L_0125
T_0125
  STX R_0126
  TXA
  CLC
  ADC #$0B
  JSR PEEK
  LDX R_0126
  STA MSGNAM,X
  JMP C_0125
X_0125
;1206: place = #ATNAME;
  LDA #$03
  STA PLACE
;1207: }
  RTS
;1210: void review() {
REVIEW
;1211: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1212: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1213: while (walk()) {
C_0127
  JSR WALK
  ORA #$00
  BNE T_0127
  JMP X_0127
T_0127
;1214: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_0128
  LDA NFLAGS
  AND #$20
  BEQ F_0128
T_0128
  JMP C_0127
F_0128
;1215: blame();
  JSR BLAME
;1216: if (kind <> #CODE) {
  LDA KIND
  CMP #$07
  BEQ F_0129
;1217: warnin(); inline "~ is never used";
  JSR WARNIN
  DC "~ is never used",$00
;1218: continue;
  JMP C_0127
;1219: }
F_0129
;1220: sieved();
  JSR SIEVED
;1221: if (!sieve1[hash] & bit1 or !sieve2[hash2] & bit2) { warnin(); inline "~ is never defined"; }
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ T_012A
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  BNE F_012A
T_012A
  JSR WARNIN
  DC "~ is never defined",$00
F_012A
;1222: }
  JMP C_0127
X_0127
;1223: }
  RTS
;1231: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $B7
OPHI  EQU $B8
;1232: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $B9
;1233: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $BA
;1234: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $BB
;1235: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $BC
;1236: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $BD
IDXHI  EQU $BE
;1237: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $BF
;1238: alias char opbyte = oplo;
OPBYTE  EQU OPLO
;1240: char stowed[71];              // operands that wait: three targets, four arrays and a half
;1241: zeropage char shelf;          // how many bytes of it are taken
SHELF  EQU $C0
;1242: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $C1
;1243: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $C2
SAVHI  EQU $C3
;1246: void setlit(opval) {
SETLIT
  STA OPVAL
;1247: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1248: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1249: }
  RTS
;1252: void setvar() {
SETVAR
;1253: setlit(A);
  JSR SETLIT
;1254: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1255: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1256: opkind = kind;
  LDA KIND
  STA OPKIND
;1257: }
  RTS
;1260: void stow() {
STOW
;1261: Y = shelf;
  LDA SHELF
  TAY
;1262: for (X = 0; X < 9; X++) {
  LDA #$00
  TAX
L_012B
  TXA
  CMP #$09
  BCC T_012B
  JMP X_012B
C_012B
  INX
  JMP L_012B
T_012B
;1263: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1264: Y++;
  INY
;1265: }
  JMP C_012B
X_012B
;1266: shelf = Y;
  TYA
  STA SHELF
;1267: }
  RTS
;1270: void unstow() {
UNSTOW
;1271: Y = shelf;
  LDA SHELF
  TAY
;1272: for (X = 8; X:+; X--) {
  LDA #$08
  TAX
L_012C
  TXA
  BPL T_012C
  JMP X_012C
C_012C
  DEX
  JMP L_012C
T_012C
;1273: Y--;
  DEY
;1274: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1275: }
  JMP C_012C
X_012C
;1276: shelf = Y;
  TYA
  STA SHELF
;1277: }
  RTS
;1280: char iswide() {
ISWIDE
;1281: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_012D
  LDA #$01
  RTS
F_012D
;1282: return 0;
  LDA #$00
  RTS
;1283: }
;1286: void pick(i) {
PICK
  STA I
;1287: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_012E
;1288: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_012F
  INC OPVAL
F_012F
;1289: } else if (ophi) opform = i;
  JMP X_012E
F_012E
  LDA OPHI
  BEQ F_0130
  LDA I
  STA OPFORM
  JMP X_012E
F_0130
;1290: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0131
  LDA OPLO
  STA OPVAL
F_0131
X_012E
;1291: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1292: }
  RTS
;1295: void putref(datum) {
PUTREF
  STA DATUM
;1296: if (!Y) {
  TYA
  BNE F_0132
;1297: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1298: return;
  RTS
;1299: }
F_0132
;1300: putnam();
  JSR PUTNAM
;1301: if (!datum) return;
  LDA DATUM
  BNE F_0133
  RTS
F_0133
;1302: out('+');
  LDA #$2B
  JSR OUT
;1303: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1304: }
  RTS
;1307: void putopd() {
PUTOPD
;1308: if (opform and opform <> '(') out(opform);
  LDA OPFORM
  BEQ F_0134
  LDA OPFORM
  CMP #$28
  BEQ F_0134
  LDA OPFORM
  JSR OUT
F_0134
;1309: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0135
  LDA OPFORM
  BEQ F_0135
  LDA OPVAL
  BEQ F_0135
T_0135
;1310: out('(');
  LDA #$28
  JSR OUT
;1311: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1312: out(')');
  LDA #$29
  JSR OUT
;1313: } else putref(opval, ophi, oplo);
  JMP X_0135
F_0135
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0135
;1314: }
  RTS
;1317: void puthlf(i) {
PUTHLF
  STA I
;1318: stow();
  JSR STOW
;1319: pick(i);
  LDA I
  JSR PICK
;1320: putopd();
  JSR PUTOPD
;1321: unstow();
  JSR UNSTOW
;1322: }
  RTS
;1325: char idxreg() {
IDXREG
;1326: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_0136
  LDA #$03
  RTS
F_0136
;1327: return #KX;
  LDA #$02
  RTS
;1328: }
;1331: void toidx() {
TOIDX
;1332: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0137
  JSR SAVE
F_0137
;1333: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1334: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1335: }
  RTS
;1338: void index() {
INDEX
;1339: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_0138
  JMP TOIDX
F_0138
;1340: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0139
  RTS
F_0139
;1341: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_013A
  JSR SAVE
F_013A
;1342: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1343: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1344: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_013B
  LDA #$23
  JSR OUT
F_013B
;1345: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1346: outeol();
  JSR OUTEOL
;1347: }
  RTS
;1350: void apply() {
APPLY
;1351: push A;
  PHA
;1352: index();
  JSR INDEX
;1353: pop mnem;
  PLA
  STA MNEM
;1354: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1355: if (!ophi or opform = '<' or opform = '>') out('#');
  LDA OPHI
  BEQ T_013C
  LDA OPFORM
  CMP #$3C
  BEQ T_013C
  LDA OPFORM
  CMP #$3E
  BNE F_013C
T_013C
  LDA #$23
  JSR OUT
F_013C
;1356: putopd();
  JSR PUTOPD
;1357: putwrt();
  JSR PUTWRT
;1358: if (opidx) {
  LDA OPIDX
  BEQ F_013D
;1359: out(',');
  LDA #$2C
  JSR OUT
;1360: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1361: }
F_013D
;1362: outeol();
  JSR OUTEOL
;1363: }
  RTS
;1366: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1367: stow();
  JSR STOW
;1368: pick(i);
  LDA I
  JSR PICK
;1369: apply(mnem);
  LDA MNEM
  JSR APPLY
;1370: unstow();
  JSR UNSTOW
;1371: }
  RTS
;1374: char byy() {
BYY
;1375: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_013E
  LDA OPFORM
  CMP #$28
  BNE F_013E
T_013E
  LDA #$01
  RTS
F_013E
;1376: return 0;
  LDA #$00
  RTS
;1377: }
;1380: void unnamd() {
UNNAMD
;1381: loose(A);
  JSR LOOSE
;1382: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1383: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1384: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1385: }
  RTS
;1388: void stash() {
STASH
;1389: push A;
  PHA
;1390: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1391: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1392: pop i;
  PLA
  STA I
;1393: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1394: }
  RTS
;1397: void hold() {
HOLD
;1398: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_013F
  LDA #$00
  JMP X_013F
F_013F
  LDA OPIDX
X_013F
  STA HELD
;1399: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0140
  JSR SAVE
F_0140
;1400: }
  RTS
;1403: void save() {
SAVE
;1404: if (!held) return;
  LDA HELD
  BNE F_0141
  RTS
F_0141
;1405: stash(held);
  LDA HELD
  JSR STASH
;1406: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1407: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1408: held = 0;
  LDA #$00
  STA HELD
;1409: }
  RTS
;1412: void unhold() {
UNHOLD
;1413: held = 0;
  LDA #$00
  STA HELD
;1414: if (!savhi) return;
  LDA SAVHI
  BNE F_0142
  RTS
F_0142
;1415: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1416: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1417: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1418: idxval = 0;
  LDA #$00
  STA IDXVAL
;1419: savhi = A;
  STA SAVHI
;1420: }
  RTS
;1423: void store() {
STORE
;1424: push opidx;
  LDA OPIDX
  PHA
;1425: unhold();
  JSR UNHOLD
;1426: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1427: pop i;
  PLA
  STA I
;1428: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_0143
  LDA #$20
  JSR UNSET
F_0143
;1429: }
  RTS
;1433: zeropage char live;   // whether A holds a value that such code must keep
LIVE  EQU $C4
;1434: char nested;          // how many subscripts are open
;1437: char litral() {
LITRAL
;1438: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_0144
;1439: getnam();
  JSR GETNAM
;1440: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0145
  JSR FAILN
  DC "~ is not a constant",$00
F_0145
;1441: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1442: }
F_0144
;1443: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_0146
  JMP SIZEOF
F_0146
;1444: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0147
  JMP IDXOF
F_0147
;1445: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0148
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_0148
;1446: nowide();
  JSR NOWIDE
;1447: push numlo;
  LDA NUMLO
  PHA
;1448: advanc();
  JSR ADVANC
;1449: pop .;
  PLA
;1450: }
  RTS
;1453: char atwide() {
ATWIDE
;1454: if (token = '&' or token = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_0149
  LDA TOKEN
  CMP #$22
  BNE F_0149
T_0149
  LDA #$01
  RTS
F_0149
;1455: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_014A
  LDA NUMHI
  RTS
F_014A
;1456: return 0;
  LDA #$00
  RTS
;1457: }
;1460: void nowide() {
NOWIDE
;1461: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_014B
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_014B
;1462: }
  RTS
;1465: void narrow() {
NARROW
;1466: select (opkind) {
  LDA OPKIND
;1467: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_014D
  JMP F_014D
T_014D
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_014C
F_014D
;1468: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_014E
  JMP F_014E
T_014E
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_014C
F_014E
;1469: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_014F
  JMP F_014F
T_014F
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_014C
F_014F
;1470: default:
;1471: }
X_014C
;1472: }
  RTS
;1475: void factor() {
FACTOR
;1476: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0150
  JMP WIDE
F_0150
;1477: select (token) {
  LDA TOKEN
;1478: case #TNAME:
  CMP #$61
  BEQ T_0152
  JMP F_0152
T_0152
;1479: getnam();
  JSR GETNAM
;1480: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0153
  JMP VARBLE
F_0153
;1481: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0151
F_0152
;1482: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_0154
  CMP #$23
  BEQ T_0154
  CMP #$40
  BEQ T_0154
  CMP #$3F
  BEQ T_0154
  JMP F_0154
T_0154
  JSR LITRAL
  JSR SETLIT
  JMP X_0151
F_0154
;1483: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0155
  CMP #$02
  BEQ T_0155
  CMP #$03
  BEQ T_0155
  JMP F_0155
T_0155
;1484: isread(token);
  LDA TOKEN
  JSR ISREAD
;1485: setlit(token);
  LDA TOKEN
  JSR SETLIT
;1486: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1487: advanc();
  JSR ADVANC
  JMP X_0151
F_0155
;1488: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_0156
  CMP #$3E
  BEQ T_0156
  JMP F_0156
T_0156
  JMP BYTEOF
F_0156
;1489: case '*': goto deref;
  CMP #$2A
  BEQ T_0157
  JMP F_0157
T_0157
  JMP DEREF
F_0157
;1490: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1491: }
X_0151
;1492: }
  RTS
;1495: void term() {
TERM
;1496: nowide();
  JSR NOWIDE
;1497: live = 1;
  LDA #$01
  STA LIVE
;1498: factor();
  JSR FACTOR
;1499: goto asterm;
  JMP ASTERM
;1500: }
;1504: void asterm() {
ASTERM
;1505: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_0158
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_0158
;1506: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_0159
  JMP NARROW
F_0159
;1507: stash(opval);
  LDA OPVAL
  JSR STASH
;1508: setvar(0);
  LDA #$00
  JSR SETVAR
;1509: }
  RTS
;1512: void varble() {
VARBLE
;1513: path();
  JSR PATH
;1514: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_015A
  RTS
F_015A
;1515: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_015B
  LDA OPKIND
  CMP #$03
  BNE F_015B
T_015B
  JSR FAILN
  DC "~ is not an array",$00
F_015B
;1516: goto subscr;
  JMP SUBSCR
;1517: }
;1520: void deref() {
DEREF
;1521: advanc();
  JSR ADVANC
;1522: getnam();
  JSR GETNAM
;1523: needvr();
  JSR NEEDVR
;1524: if (kind <> #INTEGR or field(#EFLAGS) & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_015C
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_015C
T_015C
;1525: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1526: }
F_015C
;1527: setvar(0);
  LDA #$00
  JSR SETVAR
;1528: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1529: opform = '(';
  LDA #$28
  STA OPFORM
;1530: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1531: idxhi = 0;
  LDA #$00
  STA IDXHI
;1532: idxval = A;
  STA IDXVAL
;1533: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_015D
  JSR SUBSCR
F_015D
;1534: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_015E
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_015E
;1535: }
  RTS
;1538: void subscr() {
SUBSCR
;1539: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_015F
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_015F
;1540: nested++;
  INC NESTED
;1541: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1542: stow();
  JSR STOW
;1543: advanc();
  JSR ADVANC
;1544: push live;
  LDA LIVE
  PHA
;1545: first();
  JSR FIRST
;1546: pop live;
  PLA
  STA LIVE
;1547: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_0160
  LDA OPKIND
  CMP #$07
  BEQ T_0160
  LDA OPIDX
  ORA OPFORM
  BEQ F_0160
T_0160
  JSR RECKON
  JMP X_0160
F_0160
  JSR LONE
X_0160
;1548: nested--;
  DEC NESTED
;1549: expect(']');
  LDA #$5D
  JSR EXPECT
;1550: }
  RTS
;1553: void lone() {
LONE
;1554: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1555: unstow();
  JSR UNSTOW
;1556: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1557: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_0161
  LDA IDXVAL
  STA OPIDX
  JMP X_0161
F_0161
;1558: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0162
  LDA #$61
  STA OPIDX
  JMP X_0161
F_0162
;1559: else {
;1560: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1561: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0163
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0163
;1562: }
X_0161
;1563: }
  RTS
;1566: void reckon() {
RECKON
;1567: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_0164
  LDA #$25
  JSR EMIT
F_0164
;1568: push live;
  LDA LIVE
  PHA
;1569: load();
  JSR LOAD
;1570: rest();
  JSR REST
;1571: unstow();
  JSR UNSTOW
;1572: toidx();
  JSR TOIDX
;1573: pop live;
  PLA
  STA LIVE
;1574: if (live) resta();
  LDA LIVE
  BEQ F_0165
  JSR RESTA
F_0165
;1575: }
  RTS
;1578: void target() {
TARGET
;1579: needrw();
  JSR NEEDRW
;1580: live = 1;
  LDA #$01
  STA LIVE
;1581: goto varble;
  JMP VARBLE
;1582: }
;1585: void dest() {
DEST
;1586: live = 1;
  LDA #$01
  STA LIVE
;1587: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_0166
  JMP DEREF
F_0166
;1588: getnam();
  JSR GETNAM
;1589: goto target;
  JMP TARGET
;1590: }
;1593: void byteof() {
BYTEOF
;1594: push token;
  LDA TOKEN
  PHA
;1595: advanc();
  JSR ADVANC
;1596: wide();
  JSR WIDE
;1597: pop i;
  PLA
  STA I
;1598: pick(i);
  LDA I
  JSR PICK
;1599: }
  RTS
;1602: void wide() {
WIDE
;1603: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0167
;1604: getnam();
  JSR GETNAM
;1605: goto widevr;
  JMP WIDEVR
;1606: }
F_0167
;1607: if (token = '&' or token = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_0168
  LDA TOKEN
  CMP #$22
  BNE F_0168
T_0168
  JSR ADDRSS
  JMP X_0168
F_0168
  JSR DOUBLE
X_0168
;1608: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1609: }
  RTS
;1612: void widevr() {
WIDEVR
;1613: path();
  JSR PATH
;1614: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_0169
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_0169
;1615: }
  RTS
;1618: void addrss() {
ADDRSS
;1619: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_016A
;1620: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1621: addtxt();
  JSR ADDTXT
;1622: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1623: setvar(0);
  LDA #$00
  JSR SETVAR
;1624: goto advanc;
  JMP ADVANC
;1625: }
F_016A
;1626: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_016B
  JMP GETADR
F_016B
;1627: getnam();
  JSR GETNAM
;1628: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_016C
  JSR NOTVAR
F_016C
;1629: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_016D
  LDA #$00
  JSR SETVAR
  JMP X_016D
F_016D
  JSR PATH
X_016D
;1630: }
  RTS
;1633: void double() {
DOUBLE
;1634: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_016E
  JMP GETADR
F_016E
;1635: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;1636: }
  RTS
;1639: void getadr() {
GETADR
;1640: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_016F
  JSR FAIL
  DC "expected an address",$00
F_016F
;1641: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;1642: oplo = numhi;
  LDA NUMHI
  STA OPLO
;1643: advanc();
  JSR ADVANC
;1644: }
  RTS
;1648: char nkind;             // the kind of the variable or member in hand
;1649: char type;              // the kind of the variables being declared
;1650: char tysize;            // their size less one
;1651: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1652: char taglo, taghi;      // the chain of struct types
;1653: char tagnam[5];         // the name of the one being defined
;1654: char mbrlo, mbrhi;      // its members so far
;1655: char mbrend;            // the offset of their last byte
;1658: void gettyp() {
GETTYP
;1659: tysize = 0;
  LDA #$00
  STA TYSIZE
;1660: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0170
  LDA #$01
  STA TYPE
  JMP X_0170
F_0170
;1661: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0171
;1662: type = #INTEGR;
  LDA #$03
  STA TYPE
;1663: tysize++;
  INC TYSIZE
;1664: } else if (accept(#KSTRCT)) {
  JMP X_0170
F_0171
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0172
;1665: type = #RECORD;
  LDA #$05
  STA TYPE
;1666: getnam();
  JSR GETNAM
;1667: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;1668: } else { fail(); inline "expected a type"; }
  JMP X_0170
F_0172
  JSR FAIL
  DC "expected a type",$00
X_0170
;1669: }
  RTS
;1672: void oftag() {
OFTAG
;1673: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0173
  RTS
F_0173
;1674: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_0174
  JSR FAILN
  DC "there is no struct ~",$00
F_0174
;1675: tysize = field(#EVALUE);
  LDA #$0A
  JSR FIELD
  STA TYSIZE
;1676: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;1677: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;1678: }
  RTS
;1683: void shape(nkind) {
SHAPE
  STA NKIND
;1684: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;1685: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0175
  RTS
F_0175
;1686: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_0176
  JSR FAIL
  DC "only char can make an array",$00
F_0176
;1687: advanc();
  JSR ADVANC
;1688: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_0177
  LDA TOKEN
  CMP #$5D
  BNE F_0177
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_0177
F_0177
  JSR LITRAL
  STA NVALUE
X_0177
;1689: expect(']');
  LDA #$5D
  JSR EXPECT
;1690: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;1691: }
  RTS
;1694: void retype(i) {
RETYPE
  STA I
;1695: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;1696: grow(tylo);
  LDA TYLO
  JSR GROW
;1697: grow(tyhi);
  LDA TYHI
  JSR GROW
;1698: grow(i);
  LDA I
  JSR GROW
;1699: }
  RTS
;1703: void defstc() {
DEFSTC
;1704: unique();
  JSR UNIQUE
;1705: for (X = 5; X:+; X--) tagnam[X] = name[X];
  LDA #$05
  TAX
L_0178
  TXA
  BPL T_0178
  JMP X_0178
C_0178
  DEX
  JMP L_0178
T_0178
  LDA NAME,X
  STA TAGNAM,X
  JMP C_0178
X_0178
;1706: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1707: advanc();
  JSR ADVANC
;1708: do {
T_0179
;1709: gettyp();
  JSR GETTYP
;1710: oftag();
  JSR OFTAG
;1711: do defmbr(); while (accept(','));
T_017A
  JSR DEFMBR
C_017A
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_017A
X_017A
;1712: expect(';');
  LDA #$3B
  JSR EXPECT
;1713: } while (!accept('}'));
C_0179
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_0179
X_0179
;1714: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;1715: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;1716: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;1717: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;1718: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;1719: retype(0);
  LDA #$00
  JSR RETYPE
;1720: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;1721: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;1722: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;1723: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;1724: expect(';');
  LDA #$3B
  JSR EXPECT
;1725: }
  RTS
;1728: void defmbr() {
DEFMBR
;1729: anynam();
  JSR ANYNAM
;1730: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;1731: unique();
  JSR UNIQUE
;1732: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1733: shape(type);
  LDA TYPE
  JSR SHAPE
;1734: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_017B
  LDA MBREND
  CLC
  ADC #$01
  JMP X_017B
F_017B
  LDA #$00
X_017B
  STA MBREND
;1735: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_017C
  LDA MBREND
  BNE F_017C
  JSR BIGSTC
F_017C
;1736: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;1737: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;1738: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_017D
  JSR BIGSTC
F_017D
;1739: settle(nkind);
  LDA NKIND
  JSR SETTLE
;1740: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;1741: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;1742: }
  RTS
;1745: void bigstc() {
BIGSTC
;1746: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;1747: }
  RTS
;1751: void path() {
PATH
;1752: needvr();
  JSR NEEDVR
;1753: setvar(0);
  LDA #$00
  JSR SETVAR
;1754: while (opkind = #RECORD and accept('.')) {
C_017E
  LDA OPKIND
  CMP #$05
  BNE F_017E
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_017E
F_017E
  JMP X_017E
T_017E
;1755: anynam();
  JSR ANYNAM
;1756: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;1757: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;1758: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;1759: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_017F
  JSR FAILN
  DC "the struct has no member ~",$00
F_017F
;1760: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;1761: opkind = kind;
  LDA KIND
  STA OPKIND
;1762: }
  JMP C_017E
X_017E
;1763: }
  RTS
;1766: char sizeof() {
SIZEOF
;1767: advanc();
  JSR ADVANC
;1768: getnam();
  JSR GETNAM
;1769: path();
  JSR PATH
;1770: if (field(#EFLAGS) & #FILLED = 0 and peek(#EFLAGS) & #TEXTS) {
  LDA #$09
  JSR FIELD
  AND #$04
  CMP #$00
  BNE F_0180
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_0180
;1771: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1772: }
F_0180
;1773: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_0181
  RTS
F_0181
;1774: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;1775: }
  RTS
;1778: char idxof() {
IDXOF
;1779: advanc();
  JSR ADVANC
;1780: getnam();
  JSR GETNAM
;1781: path();
  JSR PATH
;1782: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0182
  LDA SYMHI
  CMP OPHI
  BNE F_0182
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0182
;1783: return opval;
  LDA OPVAL
  RTS
;1784: }
;1787: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $C5
;1790: const char infixs = "+-&|!^";
;1791: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1794: char infix() {
INFIX
;1795: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_0183
  LDA INFIXS,X
  BNE T_0183
  JMP X_0183
C_0183
  INX
  JMP L_0183
T_0183
;1796: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_0184
  LDA INFIXO,X
  RTS
F_0184
;1797: }
  JMP C_0183
X_0183
;1798: return 0;
  LDA #$00
  RTS
;1799: }
;1802: void onterm() {
ONTERM
;1803: push A;
  PHA
;1804: advanc();
  JSR ADVANC
;1805: term();
  JSR TERM
;1806: pop i;
  PLA
  STA I
;1807: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_0185
  CLC
  ADC #$23
  JSR EMIT
F_0185
;1808: apply(i);
  LDA I
  JSR APPLY
;1809: }
  RTS
;1812: void expr() {
EXPR
;1813: live = 0;
  LDA #$00
  STA LIVE
;1814: first();
  JSR FIRST
;1815: load();
  JSR LOAD
;1816: goto rest;
  JMP REST
;1817: }
;1820: void first() {
FIRST
;1821: nowide();
  JSR NOWIDE
;1822: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0186
  LDA #$00
  JSR SETLIT
  JMP X_0186
F_0186
  JSR FACTOR
X_0186
;1823: goto narrow;
  JMP NARROW
;1824: }
;1827: void load() {
LOAD
;1828: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_0187
  JMP CALL
F_0187
;1829: nz = 1;
  LDA #$01
  STA NZ
;1830: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_0188
  LDA #$1B
  JSR APPLY
  JMP X_0188
F_0188
;1831: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_0189
  LDA #$00
  STA NZ
  JMP X_0188
F_0189
;1832: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_0188
;1833: }
  RTS
;1836: void rest() {
REST
;1837: while (infix()) {
C_018A
  JSR INFIX
  ORA #$00
  BNE T_018A
  JMP X_018A
T_018A
;1838: onterm(A);
  JSR ONTERM
;1839: nz = 1;
  LDA #$01
  STA NZ
;1840: }
  JMP C_018A
X_018A
;1841: }
  RTS
;1844: char anyval() {
ANYVAL
;1845: live = 0;
  LDA #$00
  STA LIVE
;1846: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_018B
  LDA #$00
  JSR SETLIT
  JMP X_018B
F_018B
  JSR FACTOR
X_018B
;1847: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_018C
  RTS
F_018C
;1848: load();
  JSR LOAD
;1849: rest();
  JSR REST
;1850: return 0;
  LDA #$00
  RTS
;1851: }
;1854: void call() {
CALL
;1855: needfn();
  JSR NEEDFN
;1856: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1857: save();
  JSR SAVE
;1858: advanc();
  JSR ADVANC
;1859: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_018D
  JSR ARGS
F_018D
;1860: expect(')');
  LDA #$29
  JSR EXPECT
;1861: recall();
  JSR RECALL
;1862: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1863: level--;
  DEC LEVEL
;1864: nz = 0;
  LDA #$00
  STA NZ
;1865: }
  RTS
;1868: char gap() {
GAP
;1869: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_018E
  JSR DIGIT
  CMP #$24
  BNE F_018E
  LDA #$2A
  JSR ACCEPT
  RTS
F_018E
;1870: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;1871: }
;1874: void args() {
ARGS
;1875: if (!gap() and anyval()) goto loadyx;
  JSR GAP
  ORA #$00
  BNE F_018F
  JSR ANYVAL
  ORA #$00
  BEQ F_018F
  JMP LOADYX
F_018F
;1876: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0190
  RTS
F_0190
;1877: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0191
;1878: live = 1;
  LDA #$01
  STA LIVE
;1879: factor();
  JSR FACTOR
;1880: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_0192
  JMP LOADYX
F_0192
;1881: loady();
  JSR LOADY
;1882: }
F_0191
;1883: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0193
  RTS
F_0193
;1884: nowide();
  JSR NOWIDE
;1885: factor();
  JSR FACTOR
;1886: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_0194
  LDA OPVAL
  CMP #$02
  BNE F_0194
  RTS
F_0194
;1887: asterm();
  JSR ASTERM
;1888: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_0195
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_0195
;1889: apply(#OLDX);
  LDA #$17
  JSR APPLY
;1890: }
  RTS
;1893: void loady() {
LOADY
;1894: if (opkind = #REGSTR and opval = #KY) return;
  LDA OPKIND
  CMP #$08
  BNE F_0196
  LDA OPVAL
  CMP #$03
  BNE F_0196
  RTS
F_0196
;1895: asterm();
  JSR ASTERM
;1896: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_0197
;1897: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1898: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1899: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1900: resta();
  JSR RESTA
;1901: } else apply(#OLDY);
  JMP X_0197
F_0197
  LDA #$18
  JSR APPLY
X_0197
;1902: }
  RTS
;1905: void loadyx() {
LOADYX
;1906: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;1907: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1908: }
  RTS
;1913: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $C6
;1914: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $C7
;1915: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $C8
;1916: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $C9
;1917: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $CA
;1920: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1921: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1926: void cond(away) {
COND
  STA AWAY
;1927: joins = 0;
  LDA #$00
  STA JOINS
;1928: test();
  JSR TEST
;1929: while (token = #KAND or token = #KOR) {
C_0198
  LDA TOKEN
  CMP #$04
  BEQ T_0198
  LDA TOKEN
  CMP #$05
  BEQ T_0198
  JMP X_0198
T_0198
;1930: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_0199
  LDA #$54
  JMP X_0199
F_0199
  LDA #$46
X_0199
  STA WAY
;1931: decide(way);
  LDA WAY
  JSR DECIDE
;1932: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_019A
  LDA WAY
  STA JOINS
F_019A
;1933: advanc();
  JSR ADVANC
;1934: test();
  JSR TEST
;1935: }
  JMP C_0198
X_0198
;1936: decide(away);
  LDA AWAY
  JSR DECIDE
;1937: if (joins) define(joins);
  LDA JOINS
  BEQ F_019B
  LDA JOINS
  JSR DEFINE
F_019B
;1938: }
  RTS
;1941: void test() {
TEST
;1942: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1943: expr();
  JSR EXPR
;1944: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_019C
  LDA COMPAR,X
  BNE T_019C
  JMP X_019C
C_019C
  INX
  JMP L_019C
T_019C
;1945: if (A = token) {
  CMP TOKEN
  BNE F_019D
;1946: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1947: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1948: return;
  RTS
;1949: }
F_019D
;1950: }
  JMP C_019C
X_019C
;1951: if (!nz) {
  LDA NZ
  BNE F_019E
;1952: setlit(0);
  LDA #$00
  JSR SETLIT
;1953: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1954: }
F_019E
;1955: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_019F
  LDA #$01
  STA TRUTH
  JMP X_019F
F_019F
;1956: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01A0
  LDA #$04
  STA TRUTH
  JMP X_019F
F_01A0
;1957: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01A1
  LDA #$05
  STA TRUTH
  JMP X_019F
F_01A1
;1958: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_019F
;1959: }
  RTS
;1962: void decide(way) {
DECIDE
  STA WAY
;1963: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01A2
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01A2
;1964: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1965: case #ATMOST:
  CMP #$06
  BEQ T_01A4
  JMP F_01A4
T_01A4
;1966: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1967: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01A3
F_01A4
;1968: case #ABOVE:
  CMP #$07
  BEQ T_01A5
  JMP F_01A5
T_01A5
;1969: fresh();
  JSR FRESH
;1970: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1971: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1972: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_01A3
F_01A5
;1973: default:
;1974: branch(A, way);
  LDY WAY
  JSR BRANCH
;1975: }
X_01A3
;1976: }
  RTS
;1979: char reg;    // the register that is assigned to
;1980: char post;   // the post-operator, from 0: ++ -- << >>
;1981: char slot;   // counts the targets of a plural assignment, or is a routine's argument
;1984: void assign() {
ASSIGN
;1985: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01A6
  JMP TOREG
F_01A6
;1986: dest();
  JSR DEST
;1987: goto tovar;
  JMP TOVAR
;1988: }
;1991: void toreg() {
TOREG
;1992: reg = token;
  LDA TOKEN
  STA REG
;1993: advanc();
  JSR ADVANC
;1994: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01A7
;1995: value();
  JSR VALUE
;1996: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_01A8
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_01A8
;1997: given(reg);
  LDA REG
  JSR GIVEN
;1998: return;
  RTS
;1999: }
F_01A7
;2000: postop();
  JSR POSTOP
;2001: isread(reg);
  LDA REG
  JSR ISREAD
;2002: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01A9
  LDA POST
  CMP #$02
  BCC F_01A9
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01A9
F_01A9
;2003: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01AA
  LDA POST
  CMP #$02
  BCS F_01AA
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01A9
F_01AA
;2004: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01AB
  LDA POST
  CMP #$02
  BCS F_01AB
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01A9
F_01AB
;2005: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01A9
;2006: advanc();
  JSR ADVANC
;2007: }
  RTS
;2010: void tovar() {
TOVAR
;2011: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01AC
  JMP TOINT
F_01AC
;2012: narrow();
  JSR NARROW
;2013: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01AD
;2014: hold();
  JSR HOLD
;2015: stow();
  JSR STOW
;2016: value();
  JSR VALUE
;2017: unstow();
  JSR UNSTOW
;2018: store();
  JSR STORE
;2019: } else if (token = ';') apply(#OSTA);
  JMP X_01AD
F_01AD
  LDA TOKEN
  CMP #$3B
  BNE F_01AE
  LDA #$12
  JSR APPLY
  JMP X_01AD
F_01AE
;2020: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_01AF
  JSR PLURAL
  JMP X_01AD
F_01AF
;2021: else modify();
  JSR MODIFY
X_01AD
;2022: }
  RTS
;2025: void value() {
VALUE
;2026: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_01B0
  JMP EXPR
F_01B0
;2027: save();   // before the paths part
  JSR SAVE
;2028: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2029: cond('F');
  LDA #$46
  JSR COND
;2030: expect(')');
  LDA #$29
  JSR EXPECT
;2031: expect('?');
  LDA #$3F
  JSR EXPECT
;2032: expr();
  JSR EXPR
;2033: expect(':');
  LDA #$3A
  JSR EXPECT
;2034: jump('X');
  LDA #$58
  JSR JUMP
;2035: define('F');
  LDA #$46
  JSR DEFINE
;2036: expr();
  JSR EXPR
;2037: endlab();
  JSR ENDLAB
;2038: }
  RTS
;2041: void toint() {
TOINT
;2042: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_01B1
  JMP MODIFY
F_01B1
;2043: stow();
  JSR STOW
;2044: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01B2
;2045: wide();
  JSR WIDE
;2046: loadyx();
  JSR LOADYX
;2047: } else {
  JMP X_01B2
F_01B2
;2048: getnam();
  JSR GETNAM
;2049: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01B3
  JSR CALL
  JMP X_01B3
F_01B3
;2050: else {
;2051: widevr();
  JSR WIDEVR
;2052: loadyx();
  JSR LOADYX
;2053: }
X_01B3
;2054: }
X_01B2
;2055: unstow();
  JSR UNSTOW
;2056: goto storyx;
  JMP STORYX
;2057: }
;2060: void storyx() {
STORYX
;2061: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2062: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2063: }
  RTS
;2066: void plural() {
PLURAL
;2067: for (slot = 0; slot < 3; slot++) {
  LDA #$00
  STA SLOT
L_01B4
  LDA SLOT
  CMP #$03
  BCC T_01B4
  JMP X_01B4
C_01B4
  INC SLOT
  JMP L_01B4
T_01B4
;2068: hold();
  JSR HOLD
;2069: save();
  JSR SAVE
;2070: unhold();
  JSR UNHOLD
;2071: stow();
  JSR STOW
;2072: if (slot = 2 or opkind = #INTEGR or !accept(',')) break;
  LDA SLOT
  CMP #$02
  BEQ T_01B5
  LDA OPKIND
  CMP #$03
  BEQ T_01B5
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01B5
T_01B5
  JMP X_01B4
F_01B5
;2073: getnam();
  JSR GETNAM
;2074: target();
  JSR TARGET
;2075: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01B6
  LDA OPKIND
  CMP #$03
  BEQ F_01B6
T_01B6
  JSR NARROW
F_01B6
;2076: }
  JMP C_01B4
X_01B4
;2077: expect('=');
  LDA #$3D
  JSR EXPECT
;2078: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01B7
  JMP NOCALL
F_01B7
;2079: getnam();
  JSR GETNAM
;2080: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01B8
  JMP NOCALL
F_01B8
;2081: call();
  JSR CALL
;2082: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01B9
  LDA #$02
  JSR RESULT
F_01B9
;2083: result(#KY);
  LDA #$03
  JSR RESULT
;2084: unstow();
  JSR UNSTOW
;2085: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2086: }
  RTS
;2089: void nocall() {
NOCALL
;2090: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2091: }
  RTS
;2094: void result(reg) {
RESULT
  STA REG
;2095: unstow();
  JSR UNSTOW
;2096: if (opkind = #INTEGR) storyx();
  LDA OPKIND
  CMP #$03
  BNE F_01BA
  JSR STORYX
  JMP X_01BA
F_01BA
;2097: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_01BB
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01BA
F_01BB
;2098: else {
;2099: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2100: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2101: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2102: resta();
  JSR RESTA
;2103: }
X_01BA
;2104: }
  RTS
;2107: void postop() {
POSTOP
;2108: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;2109: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_01BC
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_01BC
;2110: }
  RTS
;2113: void modify() {
MODIFY
;2114: postop();
  JSR POSTOP
;2115: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;2116: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_01BD
  JSR BYY
  ORA #$00
  BEQ F_01BD
T_01BD
  JSR VIAA
  JMP X_01BD
F_01BD
;2117: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01BE
  JSR MODINT
  JMP X_01BD
F_01BE
;2118: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01BD
;2119: advanc();
  JSR ADVANC
;2120: }
  RTS
;2123: void modint() {
MODINT
;2124: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;2125: case #OINC:
  CMP #$08
  BEQ T_01C0
  JMP F_01C0
T_01C0
;2126: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;2127: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01BF
F_01C0
;2128: case #ODEC:
  CMP #$09
  BEQ T_01C1
  JMP F_01C1
T_01C1
;2129: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2130: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2131: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_01BF
F_01C1
;2132: case #OASL:
  CMP #$0A
  BEQ T_01C2
  JMP F_01C2
T_01C2
;2133: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;2134: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_01BF
F_01C2
;2135: default:
;2136: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2137: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2138: }
X_01BF
;2139: }
  RTS
;2142: void carry(slot) {
CARRY
  STA SLOT
;2143: fresh();
  JSR FRESH
;2144: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2145: half(slot, '>');
  LDA SLOT
  LDY #$3E
  JSR HALF
;2146: define('E');
  LDA #$45
  JSR DEFINE
;2147: }
  RTS
;2150: void viaa() {
VIAA
;2151: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2152: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_01C3
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01C3
  INC OPVAL
F_01C3
;2153: inbyte(0);
  LDA #$00
  JSR INBYTE
;2154: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01C4
;2155: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01C5
  DEC OPVAL
  JMP X_01C5
F_01C5
  INC OPVAL
X_01C5
;2156: inbyte(4);
  LDA #$04
  JSR INBYTE
;2157: }
F_01C4
;2158: resta();
  JSR RESTA
;2159: }
  RTS
;2162: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;2165: void inbyte(slot) {
INBYTE
  STA SLOT
;2166: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2167: if (!slot and post < 2) emit(#OCLC);
  LDA SLOT
  BNE F_01C6
  LDA POST
  CMP #$02
  BCS F_01C6
  LDA #$23
  JSR EMIT
F_01C6
;2168: slot = slot + post;
  LDA SLOT
  CLC
  ADC POST
  STA SLOT
;2169: if (post >= 2) emit(postby[slot]);
  LDA POST
  CMP #$02
  BCC F_01C7
  LDX SLOT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01C7
F_01C7
;2170: else {
;2171: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2172: out('#');
  LDA #$23
  JSR OUT
;2173: hexlin(postby[slot], 0);
  LDX SLOT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2174: }
X_01C7
;2175: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2176: }
  RTS
;2181: void body() {
BODY
;2182: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01C8
  JMP STMT
F_01C8
;2183: stmts();
  JSR STMTS
;2184: expect('}');
  LDA #$7D
  JSR EXPECT
;2185: }
  RTS
;2188: void stmts() {
STMTS
;2189: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_01C9
  LDA TOKEN
  CMP #$7D
  BEQ F_01C9
  CMP #$00
  BEQ F_01C9
  CMP #$0C
  BEQ F_01C9
  CMP #$0D
  BNE T_01C9
F_01C9
  JMP X_01C9
T_01C9
  JSR STMT
  JMP C_01C9
X_01C9
;2190: }
  RTS
;2193: void ifst() {
IFST
;2194: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2195: arm();
  JSR ARM
;2196: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_01CA
;2197: define('F');
  LDA #$46
  JSR DEFINE
;2198: level--;
  DEC LEVEL
;2199: return;
  RTS
;2200: }
F_01CA
;2201: while (token = #KELSE) {
C_01CB
  LDA TOKEN
  CMP #$07
  BEQ T_01CB
  JMP X_01CB
T_01CB
;2202: jump('X');
  LDA #$58
  JSR JUMP
;2203: define('F');
  LDA #$46
  JSR DEFINE
;2204: advanc();
  JSR ADVANC
;2205: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_01CC
;2206: body();
  JSR BODY
;2207: goto endlab;
  JMP ENDLAB
;2208: }
F_01CC
;2209: retest();
  JSR RETEST
;2210: arm();
  JSR ARM
;2211: }
  JMP C_01CB
X_01CB
;2212: define('F');
  LDA #$46
  JSR DEFINE
;2213: endlab();
  JSR ENDLAB
;2214: }
  RTS
;2217: void arm() {
ARM
;2218: expect('(');
  LDA #$28
  JSR EXPECT
;2219: cond('F');
  LDA #$46
  JSR COND
;2220: expect(')');
  LDA #$29
  JSR EXPECT
;2221: goto body;
  JMP BODY
;2222: }
;2225: void stray() {
STRAY
;2226: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2227: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2228: jump('X');
  LDA #$58
  JSR JUMP
;2229: body();
  JSR BODY
;2230: endlab();
  JSR ENDLAB
;2231: }
  RTS
;2234: void whilst() {
WHILST
;2235: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2236: define('C');
  LDA #$43
  JSR DEFINE
;2237: reads = 0;
  LDA #$00
  STA READS
;2238: expect('(');
  LDA #$28
  JSR EXPECT
;2239: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_01CD
;2240: cond('T');
  LDA #$54
  JSR COND
;2241: jump('X');
  LDA #$58
  JSR JUMP
;2242: define('T');
  LDA #$54
  JSR DEFINE
;2243: }
F_01CD
;2244: goto looped;
  JMP LOOPED
;2245: }
;2248: void forst() {
FORST
;2249: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2250: expect('(');
  LDA #$28
  JSR EXPECT
;2251: assign();
  JSR ASSIGN
;2252: expect(';');
  LDA #$3B
  JSR EXPECT
;2253: define('L');
  LDA #$4C
  JSR DEFINE
;2254: reads = 0;
  LDA #$00
  STA READS
;2255: cond('T');
  LDA #$54
  JSR COND
;2256: jump('X');
  LDA #$58
  JSR JUMP
;2257: expect(';');
  LDA #$3B
  JSR EXPECT
;2258: define('C');
  LDA #$43
  JSR DEFINE
;2259: assign();
  JSR ASSIGN
;2260: jump('L');
  LDA #$4C
  JSR JUMP
;2261: define('T');
  LDA #$54
  JSR DEFINE
;2262: goto looped;
  JMP LOOPED
;2263: }
;2266: void looped() {
LOOPED
;2267: expect(')');
  LDA #$29
  JSR EXPECT
;2268: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2269: body();
  JSR BODY
;2270: cycled();
  JSR CYCLED
;2271: jump('C');
  LDA #$43
  JSR JUMP
;2272: endlab();
  JSR ENDLAB
;2273: }
  RTS
;2276: void dost() {
DOST
;2277: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2278: define('T');
  LDA #$54
  JSR DEFINE
;2279: body();
  JSR BODY
;2280: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01CE
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_01CE
;2281: define('C');
  LDA #$43
  JSR DEFINE
;2282: expect('(');
  LDA #$28
  JSR EXPECT
;2283: cond('T');
  LDA #$54
  JSR COND
;2284: expect(')');
  LDA #$29
  JSR EXPECT
;2285: expect(';');
  LDA #$3B
  JSR EXPECT
;2286: endlab();
  JSR ENDLAB
;2287: }
  RTS
;2290: void selst() {
SELST
;2291: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2292: expect('(');
  LDA #$28
  JSR EXPECT
;2293: expr();
  JSR EXPR
;2294: expect(')');
  LDA #$29
  JSR EXPECT
;2295: expect('{');
  LDA #$7B
  JSR EXPECT
;2296: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01CF
  JSR FAIL
  DC "a select begins with a case",$00
F_01CF
;2297: while (accept(#KCASE)) {
C_01D0
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01D0
  JMP X_01D0
T_01D0
;2298: casest();
  JSR CASEST
;2299: nz = 0;
  LDA #$00
  STA NZ
;2300: }
  JMP C_01D0
X_01D0
;2301: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01D1
  JSR FAIL
  DC "a select ends with a default",$00
F_01D1
;2302: expect(':');
  LDA #$3A
  JSR EXPECT
;2303: stmts();
  JSR STMTS
;2304: expect('}');
  LDA #$7D
  JSR EXPECT
;2305: endlab();
  JSR ENDLAB
;2306: }
  RTS
;2309: void casest() {
CASEST
;2310: retest();
  JSR RETEST
;2311: do {
T_01D2
;2312: term();
  JSR TERM
;2313: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01D3
  LDA OPHI
  ORA OPVAL
  BEQ F_01D3
T_01D3
  LDA #$22
  JSR APPLY
F_01D3
;2314: nz = 0;
  LDA #$00
  STA NZ
;2315: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2316: } while (accept(','));
C_01D2
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01D2
X_01D2
;2317: expect(':');
  LDA #$3A
  JSR EXPECT
;2318: jump('F');
  LDA #$46
  JSR JUMP
;2319: define('T');
  LDA #$54
  JSR DEFINE
;2320: stmts();
  JSR STMTS
;2321: jump('X');
  LDA #$58
  JSR JUMP
;2322: define('F');
  LDA #$46
  JSR DEFINE
;2323: }
  RTS
;2327: char opener;         // the declaration's first token
;2328: char locks;          // #LOCKED if it has const, else 0
;2329: char count;          // the value of an enum's constant, or a number of parameters
;2330: char zpnext;         // the next free byte of page zero
;2331: char zplast = $FF;   // the last to use
;2332: char zpfull;         // whether zpnext has gone past $FF
;2336: void decl() {
DECL
;2337: opener = token;
  LDA TOKEN
  STA OPENER
;2338: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01D4
  JSR ADVANC
F_01D4
;2339: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01D5
  LDA #$01
  JMP X_01D5
F_01D5
  LDA #$00
X_01D5
  STA LOCKS
;2340: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01D6
  JSR ADVANC
  JMP X_01D6
F_01D6
;2341: else {
;2342: gettyp();
  JSR GETTYP
;2343: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01D7
  LDA TOKEN
  CMP #$7B
  BNE F_01D7
  JMP DEFSTC
F_01D7
;2344: oftag();
  JSR OFTAG
;2345: }
X_01D6
;2346: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01D8
;2347: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01D9
  LDA OPENER
  CMP #$1B
  BCS F_01D9
  JMP FUNCT
F_01D9
;2348: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01DA
  JSR FAILN
  DC "only a function can be void",$00
F_01DA
;2349: vardef();
  JSR VARDEF
;2350: }
F_01D8
;2351: while (accept(',')) if (newnam()) vardef();
C_01DB
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01DB
  JMP X_01DB
T_01DB
  JSR NEWNAM
  ORA #$00
  BEQ F_01DC
  JSR VARDEF
F_01DC
  JMP C_01DB
X_01DB
;2352: expect(';');
  LDA #$3B
  JSR EXPECT
;2353: }
  RTS
;2358: char newnam() {
NEWNAM
;2359: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01DD
;2360: anynam();
  JSR ANYNAM
;2361: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01DE
  LDA TOKEN
  CMP #$3B
  BEQ F_01DE
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01DE
;2362: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2363: return 0;
  LDA #$00
  RTS
;2364: }
F_01DD
;2365: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01DF
  LDA WORDLN
  CMP #$07
  BCC F_01DF
;2366: loose('N');
  LDA #$4E
  JSR LOOSE
;2367: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_01E0
  TXA
  BPL T_01E0
  JMP X_01E0
C_01E0
  DEX
  JMP L_01E0
T_01E0
  LDA LABEL,X
  STA WORD,X
  JMP C_01E0
X_01E0
;2368: wordln = 6;
  LDA #$06
  STA WORDLN
;2369: }
F_01DF
;2370: getnam();
  JSR GETNAM
;2371: return 1;
  LDA #$01
  RTS
;2372: }
;2375: void vardef() {
VARDEF
;2376: declar();
  JSR DECLAR
;2377: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2378: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01E1
  LDA #$00
  JSR RETYPE
F_01E1
;2379: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01E2
  LDA OPENER
  CMP #$1E
  BNE F_01E2
T_01E2
;2380: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01E3
  LDA #$02
  JSR SHAPE
  JMP X_01E3
F_01E3
  LDA TYPE
  JSR SHAPE
X_01E3
;2381: } else {
  JMP X_01E2
F_01E2
;2382: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2383: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01E4
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01E4
;2384: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01E5
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01E5
;2385: shape(type);
  LDA TYPE
  JSR SHAPE
;2386: }
X_01E2
;2387: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01E6
  JSR LOCATN
  JMP X_01E6
F_01E6
;2388: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01E7
  JSR INITL
  JMP X_01E6
F_01E7
;2389: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01E8
  LDA HEADER
  BNE F_01E8
  JSR ZPAGE
F_01E8
X_01E6
;2390: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2391: }
  RTS
;2394: void locatn() {
LOCATN
;2395: expect('=');
  LDA #$3D
  JSR EXPECT
;2396: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_01E9
;2397: getnam();
  JSR GETNAM
;2398: path();
  JSR PATH
;2399: putequ();
  JSR PUTEQU
;2400: putopd();
  JSR PUTOPD
;2401: outeol();
  JSR OUTEOL
;2402: } else {
  JMP X_01E9
F_01E9
;2403: getadr();
  JSR GETADR
;2404: putequ();
  JSR PUTEQU
;2405: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2406: }
X_01E9
;2407: }
  RTS
;2410: void zpage() {
ZPAGE
;2411: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_01EA
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_01EA
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_01EA
T_01EA
;2412: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2413: }
F_01EA
;2414: putequ();
  JSR PUTEQU
;2415: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;2416: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2417: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_01EB
  INC ZPFULL
F_01EB
;2418: }
  RTS
;2421: void initl() {
INITL
;2422: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01EC
  LDA NFLAGS
  AND #$02
  BNE F_01EC
T_01EC
;2423: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2424: }
F_01EC
;2425: advanc();
  JSR ADVANC
;2426: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01ED
;2427: double();
  JSR DOUBLE
;2428: nvalue = 0;
  LDA #$00
  STA NVALUE
;2429: append(opval);
  LDA OPVAL
  JSR APPEND
;2430: append(oplo);
  LDA OPLO
  JSR APPEND
;2431: return;
  RTS
;2432: }
F_01ED
;2433: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_01EE
  LDA TOKEN
  CMP #$7B
  BNE F_01EE
T_01EE
  LDA #$04
  STA NKIND
F_01EE
;2434: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01EF
  JMP ITEM
F_01EF
;2435: do item(); while (accept(','));
T_01F0
  JSR ITEM
C_01F0
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01F0
X_01F0
;2436: expect('}');
  LDA #$7D
  JSR EXPECT
;2437: }
  RTS
;2440: void item() {
ITEM
;2441: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_01F1
;2442: addtxt();
  JSR ADDTXT
;2443: advanc();
  JSR ADVANC
;2444: } else append(litral());
  JMP X_01F1
F_01F1
  JSR LITRAL
  JSR APPEND
X_01F1
;2445: }
  RTS
;2448: void enumst() {
ENUMST
;2449: opener = token;
  LDA TOKEN
  STA OPENER
;2450: count = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA COUNT
;2451: advanc();
  JSR ADVANC
;2452: expect('{');
  LDA #$7B
  JSR EXPECT
;2453: while () {
C_01F2
;2454: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01F3
;2455: getnam();
  JSR GETNAM
;2456: declar();
  JSR DECLAR
;2457: defcon(count);
  LDA COUNT
  JSR DEFCON
;2458: }
F_01F3
;2459: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01F4
  JMP X_01F2
F_01F4
;2460: if (opener = #KENUM) {
  LDA OPENER
  CMP #$16
  BNE F_01F5
;2461: count++;
  INC COUNT
;2462: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_01F6
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_01F6
;2463: } else {
  JMP X_01F5
F_01F5
;2464: count<<;
  ASL COUNT
;2465: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01F7
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01F7
;2466: }
X_01F5
;2467: }
  JMP C_01F2
X_01F2
;2468: expect('}');
  LDA #$7D
  JSR EXPECT
;2469: expect(';');
  LDA #$3B
  JSR EXPECT
;2470: }
  RTS
;2473: void defdir() {
DEFDIR
;2474: advanc();
  JSR ADVANC
;2475: getnam();
  JSR GETNAM
;2476: declar();
  JSR DECLAR
;2477: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;2478: }
  RTS
;2481: void defcon(nvalue) {
DEFCON
  STA NVALUE
;2482: settle(#KONST);
  LDA #$06
  JSR SETTLE
;2483: if (header) return;
  LDA HEADER
  BEQ F_01F8
  RTS
F_01F8
;2484: putequ();
  JSR PUTEQU
;2485: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2486: }
  RTS
;2489: void zpdir() {
ZPDIR
;2490: advanc();
  JSR ADVANC
;2491: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;2492: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_01F9
  JSR LITRAL
  JMP X_01F9
F_01F9
  LDA #$FF
X_01F9
  STA ZPLAST
;2493: zpfull = 0;
  LDA #$00
  STA ZPFULL
;2494: }
  RTS
;2497: char parlo[2], parhi[2];   // the variable that gets each of A, Y and X, if parhi is not 0
;2498: char parval[2];            // the offset in it
;2501: const char parops = {#OSTA, #OSTY, #OSTX};
;2505: void funct() {
FUNCT
;2506: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_01FA
  LDA SYMHI
  BNE F_01FA
T_01FA
  JSR NEEDFN
F_01FA
;2507: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;2508: advanc();
  JSR ADVANC
;2509: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;2510: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_01FB
  JSR PARAMS
F_01FB
;2511: expect(')');
  LDA #$29
  JSR EXPECT
;2512: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;2513: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_01FC
;2514: expect(';');
  LDA #$3B
  JSR EXPECT
;2515: return;
  RTS
;2516: }
F_01FC
;2517: nohead();
  JSR NOHEAD
;2518: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_01FD
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_01FD
;2519: locate();
  JSR LOCATE
;2520: for (count = 0; count < 3; count++) {
  LDA #$00
  STA COUNT
L_01FE
  LDA COUNT
  CMP #$03
  BCC T_01FE
  JMP X_01FE
C_01FE
  INC COUNT
  JMP L_01FE
T_01FE
;2521: setlit(parval[count]);
  LDX COUNT
  LDA PARVAL,X
  JSR SETLIT
;2522: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;2523: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;2524: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_01FF
  LDA PAROPS,X
  JSR APPLY
F_01FF
;2525: }
  JMP C_01FE
X_01FE
;2526: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2527: body();
  JSR BODY
;2528: level--;
  DEC LEVEL
;2529: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0200
  LDA #$29
  JSR EMIT
F_0200
;2530: }
  RTS
;2534: void params() {
PARAMS
;2535: count = 0;
  LDA #$00
  STA COUNT
;2536: do {
T_0201
;2537: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0202
;2538: getnam();
  JSR GETNAM
;2539: needvr();
  JSR NEEDVR
;2540: setvar(0);
  LDA #$00
  JSR SETVAR
;2541: if (opkind <> #INTEGR or count = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_0203
  LDA COUNT
  CMP #$02
  BNE F_0203
T_0203
  JSR NARROW
F_0203
;2542: needrw();
  JSR NEEDRW
;2543: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0204
;2544: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2545: count = 2;
  LDA #$02
  STA COUNT
;2546: }
F_0204
;2547: param(0, count);
  LDA #$00
  LDY COUNT
  JSR PARAM
;2548: }
F_0202
;2549: count++;
  INC COUNT
;2550: } while (count < 3 and accept(','));
C_0201
  LDA COUNT
  CMP #$03
  BCS F_0201
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0201
F_0201
X_0201
;2551: }
  RTS
;2554: void param() {
PARAM
;2555: parval[Y] = A;
  STA PARVAL,Y
;2556: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;2557: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;2558: }
  RTS
;2561: void nohead() {
NOHEAD
;2562: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_0205
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_0205
;2563: }
  RTS
;2566: void locate() {
LOCATE
;2567: if (header) return;
  LDA HEADER
  BEQ F_0206
  RTS
F_0206
;2568: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_0207
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_0207
;2569: flag(#USED);
  LDA #$20
  JSR FLAG
;2570: symlab();
  JSR SYMLAB
;2571: regs = 0;
  LDA #$00
  STA REGS
;2572: }
  RTS
;2577: void file() {
FILE
;2578: ch = #EOL;
  LDA #$0A
  STA CH
;2579: nextch();
  JSR NEXTCH
;2580: advanc();
  JSR ADVANC
;2581: if (!header) enrol();
  LDA HEADER
  BNE F_0208
  JSR ENROL
F_0208
;2582: while (token <> #TEND) stmt();
C_0209
  LDA TOKEN
  CMP #$00
  BNE T_0209
  JMP X_0209
T_0209
  JSR STMT
  JMP C_0209
X_0209
;2583: }
  RTS
;2586: void stmt() {
STMT
;2587: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_020A
  LDA TOKEN
  CMP #$20
  BCS F_020A
  JMP DECL
F_020A
;2588: select (token) {
  LDA TOKEN
;2589: case #TNAME: goto named;
  CMP #$61
  BEQ T_020C
  JMP F_020C
T_020C
  JMP NAMED
F_020C
;2590: case '#': goto direct;
  CMP #$23
  BEQ T_020D
  JMP F_020D
T_020D
  JMP DIRECT
F_020D
;2591: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_020E
  CMP #$17
  BEQ T_020E
  JMP F_020E
T_020E
  JMP ENUMST
F_020E
;2592: default: nohead();
  JSR NOHEAD
;2593: }
X_020B
;2594: select (token) {
  LDA TOKEN
;2595: case #KIF: goto ifst;
  CMP #$06
  BEQ T_0210
  JMP F_0210
T_0210
  JMP IFST
F_0210
;2596: case #KELSE: goto stray;
  CMP #$07
  BEQ T_0211
  JMP F_0211
T_0211
  JMP STRAY
F_0211
;2597: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_0212
  JMP F_0212
T_0212
  JMP WHILST
F_0212
;2598: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_0213
  JMP F_0213
T_0213
  JMP FORST
F_0213
;2599: case #KDO: goto dost;
  CMP #$09
  BEQ T_0214
  JMP F_0214
T_0214
  JMP DOST
F_0214
;2600: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_0215
  JMP F_0215
T_0215
  JMP SELST
F_0215
;2601: default: basic();
  JSR BASIC
;2602: }
X_020F
;2603: expect(';');
  LDA #$3B
  JSR EXPECT
;2604: }
  RTS
;2607: void named() {
NAMED
;2608: getnam();
  JSR GETNAM
;2609: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_0216
;2610: needfn();
  JSR NEEDFN
;2611: locate();
  JSR LOCATE
;2612: goto advanc;
  JMP ADVANC
;2613: }
F_0216
;2614: nohead();
  JSR NOHEAD
;2615: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_0217
  JSR CALL
  JMP X_0217
F_0217
;2616: else {
;2617: target();
  JSR TARGET
;2618: tovar();
  JSR TOVAR
;2619: }
X_0217
;2620: expect(';');
  LDA #$3B
  JSR EXPECT
;2621: }
  RTS
;2624: void basic() {
BASIC
;2625: select (token) {
  LDA TOKEN
;2626: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_0219
  CMP #$02
  BEQ T_0219
  CMP #$03
  BEQ T_0219
  CMP #$2A
  BEQ T_0219
  JMP F_0219
T_0219
  JMP ASSIGN
F_0219
;2627: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_021A
  JMP F_021A
T_021A
  JMP BRKST
F_021A
;2628: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_021B
  JMP F_021B
T_021B
  JMP CONTST
F_021B
;2629: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_021C
  JMP F_021C
T_021C
  JMP GOTOST
F_021C
;2630: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_021D
  JMP F_021D
T_021D
  JMP RETST
F_021D
;2631: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_021E
  JMP F_021E
T_021E
T_021F
  JSR PUSHIT
C_021F
  LDA TOKEN
  CMP #$2C
  BEQ T_021F
X_021F
  JMP X_0218
F_021E
;2632: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0220
  JMP F_0220
T_0220
T_0221
  JSR POPIT
C_0221
  LDA TOKEN
  CMP #$2C
  BEQ T_0221
X_0221
  JMP X_0218
F_0220
;2633: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_0222
  JMP F_0222
T_0222
T_0223
  JSR INLIT
C_0223
  LDA TOKEN
  CMP #$2C
  BEQ T_0223
X_0223
  JMP X_0218
F_0222
;2634: case ';': return;
  CMP #$3B
  BEQ T_0224
  JMP F_0224
T_0224
  RTS
F_0224
;2635: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_0225
  JMP F_0225
T_0225
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_0218
F_0225
;2636: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2637: }
X_0218
;2638: }
  RTS
;2641: void brkst() {
BRKST
;2642: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;2643: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_0226
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_0226
;2644: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;2645: }
  RTS
;2648: void contst() {
CONTST
;2649: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;2650: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_0227
  JSR FAIL
  DC "continue is outside every loop",$00
F_0227
;2651: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;2652: }
  RTS
;2655: void goout() {
GOOUT
;2656: X = A;
  TAX
;2657: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;2658: spell(X);
  TXA
  JSR SPELL
;2659: advanc();
  JSR ADVANC
;2660: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;2661: }
  RTS
;2664: void gotost() {
GOTOST
;2665: advanc();
  JSR ADVANC
;2666: getnam();
  JSR GETNAM
;2667: needfn();
  JSR NEEDFN
;2668: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;2669: }
  RTS
;2672: void retst() {
RETST
;2673: advanc();
  JSR ADVANC
;2674: if (token <> ';') args();
  LDA TOKEN
  CMP #$3B
  BEQ F_0228
  JSR ARGS
F_0228
;2675: emit(#ORTS);
  LDA #$29
  JSR EMIT
;2676: }
  RTS
;2679: void pushit() {
PUSHIT
;2680: advanc();
  JSR ADVANC
;2681: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_0229
;2682: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;2683: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2684: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2685: }
F_0229
;2686: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2687: }
  RTS
;2690: void popit() {
POPIT
;2691: advanc();
  JSR ADVANC
;2692: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_022A
;2693: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2694: return;
  RTS
;2695: }
F_022A
;2696: dest();
  JSR DEST
;2697: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_022B
;2698: pull();
  JSR PULL
;2699: opval++;
  INC OPVAL
;2700: } else narrow();
  JMP X_022B
F_022B
  JSR NARROW
X_022B
;2701: pull();
  JSR PULL
;2702: }
  RTS
;2705: void pull() {
PULL
;2706: hold();
  JSR HOLD
;2707: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2708: store();
  JSR STORE
;2709: }
  RTS
;2712: void inlit() {
INLIT
;2713: advanc();
  JSR ADVANC
;2714: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_022C
  LDA #$01
  JMP X_022C
F_022C
  LDA #$00
X_022C
  STA ISTEXT
;2715: if (istext) {
  LDA ISTEXT
  BEQ F_022D
;2716: echo();
  JSR ECHO
;2717: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_022E
  LDX TEXTLN
  LDA TEXT,X
  BNE T_022E
  JMP X_022E
C_022E
  INC TEXTLN
  JMP L_022E
T_022E
  JSR DCBYTE
  JMP C_022E
X_022E
;2718: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2719: dcend();
  JSR DCEND
;2720: advanc();
  JSR ADVANC
;2721: } else if (atwide()) {
  JMP X_022D
F_022D
  JSR ATWIDE
  ORA #$00
  BEQ F_022F
;2722: wide();
  JSR WIDE
;2723: putdc();
  JSR PUTDC
;2724: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;2725: out(',');
  LDA #$2C
  JSR OUT
;2726: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;2727: outeol();
  JSR OUTEOL
;2728: } else {
  JMP X_022D
F_022F
;2729: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2730: dcend();
  JSR DCEND
;2731: }
X_022D
;2732: }
  RTS
;2735: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;2736: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;2737: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;2738: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;2741: char dirwrd() {
DIRWRD
;2742: advanc();
  JSR ADVANC
;2743: Y = 0;
  LDA #$00
  TAY
;2744: for (i = 1; wordln and dirwds[Y]; i++) {
  LDA #$01
  STA I
L_0230
  LDA WORDLN
  BEQ F_0230
  LDA DIRWDS,Y
  BNE T_0230
F_0230
  JMP X_0230
C_0230
  INC I
  JMP L_0230
T_0230
;2745: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0231
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0231
  JMP X_0231
C_0231
  INX
  JMP L_0231
T_0231
;2746: if (!A) return i;
  ORA #$00
  BNE F_0232
  LDA I
  RTS
F_0232
;2747: Y++;
  INY
;2748: }
  JMP C_0231
X_0231
;2749: while (dirwds[Y]) Y++;
C_0233
  LDA DIRWDS,Y
  BNE T_0233
  JMP X_0233
T_0233
  INY
  JMP C_0233
X_0233
;2750: Y++;
  INY
;2751: }
  JMP C_0230
X_0230
;2752: return 0;
  LDA #$00
  RTS
;2753: }
;2756: void direct() {
DIRECT
;2757: select (dirwrd()) {
  JSR DIRWRD
;2758: case #DINCL: goto includ;
  CMP #$01
  BEQ T_0235
  JMP F_0235
T_0235
  JMP INCLUD
F_0235
;2759: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0236
  JMP F_0236
T_0236
  JMP DEFDIR
F_0236
;2760: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0237
  JMP F_0237
T_0237
  JMP PRAGMA
F_0237
;2761: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2762: }
X_0234
;2763: }
  RTS
;2767: void pragma() {
PRAGMA
;2768: select (dirwrd()) {
  JSR DIRWRD
;2769: case #DORIGN:
  CMP #$04
  BEQ T_0239
  JMP F_0239
T_0239
;2770: atadr();
  JSR ATADR
;2771: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2772: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0238
F_0239
;2773: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_023A
  JMP F_023A
T_023A
  JSR ZPDIR
  JMP X_0238
F_023A
;2774: case #DASCII: ascii();
  CMP #$06
  BEQ T_023B
  JMP F_023B
T_023B
  JSR ASCII
  JMP X_0238
F_023B
;2775: case #DPAD:
  CMP #$07
  BEQ T_023C
  JMP F_023C
T_023C
;2776: advanc();
  JSR ADVANC
;2777: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0238
F_023C
;2778: case #DRAM:
  CMP #$08
  BEQ T_023D
  JMP F_023D
T_023D
;2779: ram = atadr();
  JSR ATADR
  STA RAM
;2780: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;2781: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;2782: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_0238
F_023D
;2783: case #DWRITE:
  CMP #$09
  BEQ T_023E
  JMP F_023E
T_023E
;2784: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_023F
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_023F
;2785: split = atadr();
  JSR ATADR
  STA SPLIT
;2786: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2787: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0238
F_023E
;2788: case #DTABLE:
  CMP #$0A
  BEQ T_0240
  JMP F_0240
T_0240
;2789: echo();
  JSR ECHO
;2790: layout();
  JSR LAYOUT
;2791: advanc();
  JSR ADVANC
  JMP X_0238
F_0240
;2792: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2793: }
X_0238
;2794: }
  RTS
;2797: char atadr() {
ATADR
;2798: advanc();
  JSR ADVANC
;2799: getadr();
  JSR GETADR
;2800: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;2801: }
;2804: void ascii() {
ASCII
;2805: select (dirwrd()) {
  JSR DIRWRD
;2806: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0242
  JMP F_0242
T_0242
  LDA #$80
  STA HIGHS
  JMP X_0241
F_0242
;2807: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0243
  JMP F_0243
T_0243
  LDA #$20
  STA INVERT
  JMP X_0241
F_0243
;2808: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2809: }
X_0241
;2810: advanc();
  JSR ADVANC
;2811: }
  RTS
;2815: char opens, closes;   // the characters around the file's name
;2816: char files;           // how many files have been included
;2819: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;2822: void includ() {
INCLUD
;2823: filnam();
  JSR FILNAM
;2824: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;2825: endlin();
  JSR ENDLIN
;2826: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;2827: addtxt();
  JSR ADDTXT
;2828: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;2829: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;2830: pop i;
  PLA
  STA I
;2831: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0244
  JSR ASMFIL
  JMP X_0244
F_0244
  LDA I
  JSR SRCFIL
X_0244
;2832: pop header;
  PLA
  STA HEADER
;2833: level--;
  DEC LEVEL
;2834: ch = #EOL;
  LDA #$0A
  STA CH
;2835: pos = 0;
  LDA #$00
  STA POS
;2836: piece = 0;
  LDA #$00
  STA PIECE
;2837: advanc();
  JSR ADVANC
;2838: }
  RTS
;2841: void filnam() {
FILNAM
;2842: opens = blanks();
  JSR BLANKS
  STA OPENS
;2843: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;2844: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_0245
  LDA #$3E
  JMP X_0245
F_0245
  LDA #$22
X_0245
  STA CLOSES
;2845: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0246
  LDA OPENS
  CMP #$22
  BNE F_0246
T_0246
;2846: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_0247
  JSR NEXTCH
  CMP CLOSES
  BNE T_0247
  JMP X_0247
C_0247
  INC TEXTLN
  JMP L_0247
T_0247
;2847: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_0248
  LDA TEXTLN
  CMP #$3F
  BNE F_0248
T_0248
  JMP X_0247
F_0248
;2848: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2849: }
  JMP C_0247
X_0247
;2850: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2851: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_0249
  RTS
F_0249
;2852: }
F_0246
;2853: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;2854: }
  RTS
;2857: char filtyp() {
FILTYP
;2858: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_024A
  LDA I
  CMP #$14
  BCS F_024A
  LDA TEXTLN
  CMP #$04
  BCS T_024A
F_024A
  JMP X_024A
C_024A
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_024A
T_024A
;2859: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2860: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_024B
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_024B
  JMP X_024B
C_024B
  INY
  JMP L_024B
T_024B
;2861: if (!A) {
  ORA #$00
  BNE F_024C
;2862: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2863: return ending[X];
  LDA ENDING,X
  RTS
;2864: }
F_024C
;2865: X++;
  INX
;2866: }
  JMP C_024B
X_024B
;2867: }
  JMP C_024A
X_024A
;2868: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;2869: }
  RTS
;2872: void inside() {
INSIDE
;2873: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;2874: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_024E
  JMP F_024E
T_024E
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_024D
F_024E
;2875: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_024F
  JMP F_024F
T_024F
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_024D
F_024F
;2876: default: files++;
  INC FILES
;2877: }
X_024D
;2878: outs(";#begin ");
  LDY #>S_0250
  LDX #<S_0250
  JSR OUTS
;2879: out(opens);
  LDA OPENS
  JSR OUT
;2880: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;2881: out(closes);
  LDA CLOSES
  JSR OUT
;2882: outeol();
  JSR OUTEOL
;2883: }
  RTS
;2886: void beyond() {
BEYOND
;2887: leave();
  JSR LEAVE
;2888: outln(";#end");
  LDY #>S_0251
  LDX #<S_0251
  JSR OUTLN
;2889: }
  RTS
;2892: void asmfil() {
ASMFIL
;2893: inside();
  JSR INSIDE
;2894: while (inchr() <> #EOT) {
C_0252
  JSR INCHR
  CMP #$00
  BNE T_0252
  JMP X_0252
T_0252
;2895: ch = A;
  STA CH
;2896: noword();
  JSR NOWORD
;2897: while (digit() < 36) {
C_0253
  JSR DIGIT
  CMP #$24
  BCC T_0253
  JMP X_0253
T_0253
;2898: letter();
  JSR LETTER
;2899: out(ch);
  LDA CH
  JSR OUT
;2900: ch = inchr();
  JSR INCHR
  STA CH
;2901: }
  JMP C_0253
X_0253
;2902: if (wordln - 1 < 6 and ch <> '_') sift();
  LDA WORDLN
  SEC
  SBC #$01
  CMP #$06
  BCS F_0254
  LDA CH
  CMP #$5F
  BEQ F_0254
  JSR SIFT
F_0254
;2903: for (A = ch; A <> #EOL and A <> #EOT; A = inchr()) out(A);
  LDA CH
L_0255
  CMP #$0A
  BEQ F_0255
  CMP #$00
  BNE T_0255
F_0255
  JMP X_0255
C_0255
  JSR INCHR
  JMP L_0255
T_0255
  JSR OUT
  JMP C_0255
X_0255
;2904: outeol();
  JSR OUTEOL
;2905: }
  JMP C_0252
X_0252
;2906: reach = 1;
  LDA #$01
  STA REACH
;2907: beyond();
  JSR BEYOND
;2908: }
  RTS
;2911: void srcfil() {
SRCFIL
;2912: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_0256
  LDA #$01
  JMP X_0256
F_0256
  LDA #$00
X_0256
  STA HEADER
;2913: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;2914: inside();
  JSR INSIDE
;2915: fileno = files;
  LDA FILES
  STA FILENO
;2916: file();
  JSR FILE
;2917: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;2918: if (header) {
  LDA HEADER
  BEQ F_0257
;2919: recall();
  JSR RECALL
;2920: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_0258
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_0258
  JMP X_0258
C_0258
  INX
  JMP L_0258
T_0258
  STA TEXT,X
  JMP C_0258
X_0258
;2921: text[X] = 0;
  LDA #$00
  STA TEXT,X
;2922: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;2923: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;2924: asmfil();
  JSR ASMFIL
;2925: }
F_0257
;2926: beyond();
  JSR BEYOND
;2927: }
  RTS
;2936: char answer[15];   // a file's name on the disk
;2940: void init() {
INIT
;2941: shown = #BLANK;
  LDA #$00
  STA SHOWN
;2942: fileno = 0; header = A; level = A; serlo = A; serhi = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
;2943: held = A; savhi = A; shelf = A; regs = A;
  STA HELD
  STA SAVHI
  STA SHELF
  STA REGS
;2944: inquot = A; dcfill = A;
  STA INQUOT
  STA DCFILL
;2945: reach = 1;
  LDA #$01
  STA REACH
;2946: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;2947: inikey();
  JSR INIKEY
;2948: inisym();
  JSR INISYM
;2949: }
  RTS
;2951: void main() {
MAIN
;2952: outs("Source file? ");
  LDY #>S_0259
  LDX #<S_0259
  JSR OUTS
;2953: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_025A
  RTS
F_025A
;2954: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;2955: outs("Output file? ");
  LDY #>S_025B
  LDX #<S_025B
  JSR OUTS
;2956: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_025C
  RTS
F_025C
;2957: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;2958: init();
  JSR INIT
;2959: tofile = 1;
  LDA #$01
  STA TOFILE
;2960: outln("  PROCESSOR 6502");
  LDY #>S_025D
  LDX #<S_025D
  JSR OUTLN
;2961: file();
  JSR FILE
;2962: layout();
  JSR LAYOUT
;2963: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_025E
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_025E
;2964: outln("L_END");
  LDY #>S_025F
  LDX #<S_025F
  JSR OUTLN
;2965: review();
  JSR REVIEW
;2966: finish();
  JSR FINISH
;2967: outln("Done.");
  LDY #>S_0260
  LDX #<S_0260
  JSR OUTLN
;2968: }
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
DKHEAD
  DS 5
;#at 7 14
DKHELD
  DS 2
;#at 8 7
FNNAME
  DS 7
;#at 10 20
S_0028
  DC "error: ",$00
;#at 12 12
S_002E
  DC "... is too long for a name",$00
;#at 12 13
S_0030
  DC "no file was named",$00
;#at 12 47
S_003B
  DC ": its drive is not ready",$00
;#at 13 58
S_0047
  DC " is shorter than its header says"
  DC $00
;#at 14 14
RDSAID
  DS 16
;#at 14 18
S_0059
  DC ": there is no such file",$00
;#at 14 70
S_005F
  DC ": ",$00
;#at 14 76
S_0061
  DC " is in which file? ",$00
;#at 15 15
WRNAME
  DS 7
;#at 15 35
S_0068
  DC ": the disk is full",$00
;#at 15 53
S_006C
  DC ": a name must begin with a lette"
  DC "r",$00
;#at 15 57
S_006F
  DC ": the directory is full",$00
;#at 15 58
S_0071
  DC " belongs to the system",$00
;#at 15 59
S_0073
  DC " is the source",$00
;#at 15 61
S_0075
  DC ": the disk is full",$00
;#at 15 116
S_0082
  DC ": the directory is full",$00
;#at 0 13
KEYWDS
  DC "A",$00,"X",$00,"Y",$00,"AND",$00,"OR",$00,"IF",$00,"ELSE",$00,"WHILE",$00,"DO",$00,"FO"
  DC "R",$00,"SELECT",$00,"CASE",$00,"DEFAULT",$00,"BREAK",$00,"CONT"
  DC "INUE",$00,"GOTO",$00,"RETURN",$00,"PUSH",$00,"POP",$00,"INLINE"
  DC $00,"SWITCH",$00,"ENUM",$00,"BITMASK",$00,"CHAR",$00,"VOID",$00,"I"
  DC "NT",$00,"STRUCT",$00,"CONST",$00,"ZEROPAGE",$00,"ALIAS",$00,"A"
  DC "LIGNED",$00
;#at 0 29
SINGLE
  DC "();,=#[]{}+-&|^!<>:?",$2A,".@",$00
;#at 0 30
PAIR1
  DC "+-<><><=&|!",$00
;#at 0 31
PAIR2
  DC "+-<>==>=&|=",$00
;#at 0 32
PAIRED
  DC $80,$81,$82,$83,$84,$85,$86,$87,$04,$05,$00
;#at 0 36
WORD
  DS 11
;#at 0 40
NAME
  DS 7
;#at 0 58
LINLO
  DS 4
;#at 0 58
LINHI
  DS 4
;#at 0 58
COLLO
  DS 4
;#at 0 58
COLHI
  DS 4
;#at 0 84
S_0085
  DC ": ",$00
;#at 0 129
PLACE
  DS 1
;#at 0 130
MSGNAM
  DS 16
;#at 0 161
S_008D
  DC "error: ",$00
;#at 0 176
S_008E
  DC "warning: ",$00
;#at 0 200
S_0092
  DC ": ",$00
;#at 0 228
INVERT
  DS 1
;#at 0 228
HIGHS
  DS 1
;#at 0 231
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 232
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 307
KEYAT
  DS 33
;#at 0 677
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 739
S_00E8
  DC "  EQU ",$00
;#at 0 757
S_00EA
  DC "  DS ",$00
;#at 0 767
S_00EC
  DC "  DC ",$00
;#at 0 809
ORIGIN
  DS 1
;#at 0 810
DONELO
  DS 1
;#at 0 810
DONEHI
  DS 1
;#at 0 811
PADDED
  DS 1
;#at 0 812
RAM
  DS 1
;#at 0 813
BASLO
  DS 1
;#at 0 813
BASHI
  DS 1
;#at 0 814
RAMLO
  DS 1
;#at 0 814
RAMHI
  DS 1
;#at 0 815
RAMEND
  DS 1
;#at 0 816
SPLIT
  DS 1
;#at 0 817
WBASLO
  DS 1
;#at 0 817
WBASHI
  DS 1
;#at 0 881
S_00FE
  DC "  EQU ",$00
;#at 0 893
S_0101
  DC "  ALIGN 256",$00
;#at 0 916
S_0106
  DC ";#at ",$00
;#at 0 937
FKIND
  DS 21
;#at 0 938
OWNLO
  DS 21
;#at 0 938
OWNHI
  DS 21
;#at 0 939
TSTLO
  DS 21
;#at 0 939
TSTHI
  DS 21
;#at 0 942
LABEL
  DC "L_0000",$00
;#at 0 943
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1070
READS
  DS 1
;#at 0 1071
ATFORK
  DS 21
;#at 0 1072
ATEXIT
  DS 21
;#at 0 1073
NEEDS
  DS 21
;#at 0 1076
WATCHS
  DC $00,$01,$02,$04
;#at 0 1077
LOSTS
  DC $00,$10,$20,$40
;#at 0 1159
HASH2
  DS 1
;#at 0 1160
BIT1
  DS 1
;#at 0 1160
BIT2
  DS 1
;#at 0 1161
FILLO
  DS 1
;#at 0 1161
FILHI
  DS 1
;#at 0 1163
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 1198
R_0123
  DS 1
;#at 0 1205
R_0126
  DS 1
;#at 0 1240
STOWED
  DS 72
;#at 0 1434
NESTED
  DS 1
;#at 0 1648
NKIND
  DS 1
;#at 0 1649
TYPE
  DS 1
;#at 0 1650
TYSIZE
  DS 1
;#at 0 1651
TYLO
  DS 1
;#at 0 1651
TYHI
  DS 1
;#at 0 1652
TAGLO
  DS 1
;#at 0 1652
TAGHI
  DS 1
;#at 0 1653
TAGNAM
  DS 6
;#at 0 1654
MBRLO
  DS 1
;#at 0 1654
MBRHI
  DS 1
;#at 0 1655
MBREND
  DS 1
;#at 0 1790
INFIXS
  DC "+-&|!^",$00
;#at 0 1791
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 1920
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1921
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1979
REG
  DS 1
;#at 0 1980
POST
  DS 1
;#at 0 1981
SLOT
  DS 1
;#at 0 2162
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2327
OPENER
  DS 1
;#at 0 2328
LOCKS
  DS 1
;#at 0 2329
COUNT
  DS 1
;#at 0 2330
ZPNEXT
  DS 1
;#at 0 2331
ZPLAST
  DC $FF
;#at 0 2332
ZPFULL
  DS 1
;#at 0 2497
PARLO
  DS 3
;#at 0 2497
PARHI
  DS 3
;#at 0 2498
PARVAL
  DS 3
;#at 0 2501
PAROPS
  DC $12,$14,$13
;#at 0 2737
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 2815
OPENS
  DS 1
;#at 0 2815
CLOSES
  DS 1
;#at 0 2816
FILES
  DS 1
;#at 0 2819
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 2878
S_0250
  DC ";#begin ",$00
;#at 0 2888
S_0251
  DC ";#end",$00
;#at 0 2936
ANSWER
  DS 16
;#at 0 2952
S_0259
  DC "Source file? ",$00
;#at 0 2955
S_025B
  DC "Output file? ",$00
;#at 0 2960
S_025D
  DC "  PROCESSOR 6502",$00
;#at 0 2964
S_025F
  DC "L_END",$00
;#at 0 2967
S_0260
  DC "Done.",$00
L_END
