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
;46: char inrow();     // reads to page1 as far as an #EOL or #EOT, but 256 characters at most, in
;48: char enter();     // enter(mark, &s): opens an included file, named as in the source by up
;51: enum {OPENED, NOFILE, TODEEP};   // eight inputs can be open
;52: void leave();     // closes the innermost, and goes on where enter() left the one before
;56: void create();    // create(&s): begins a text file that ask() named, new or not.
;58: void finish();    // completes the file, and sets tofile to 0
;59: void osspan();    // lets a text that fills its disk go on in another file, which is asked for
;63: char memlo;       // the first free page: the one after L_END, the label with which
;65: char memhi;       // the first page that is not free
;66: void osmore();    // raises memhi if it can, at the cost of slower includes. After it, an input
;70: char page1[255], page2[255], page3[255], page4[255], page5[255], page6[255];
;73: char ptrlo, ptrhi;
;74: void point();     // point(&v) or point("text"): sets the pointer
;75: char peek();      // peek(n): the byte n places after the pointer
;76: void poke();      // poke(b, n): stores b there; keeps A
;77: void step();      // step(n): moves the pointer on by n
;79: char altlo, althi;
;80: char peek2();     // peek and poke through the second pointer
;81: void poke2();
;85: #pragma zeropage $20
;86: #include "layout.h02"
;#begin "layout.h02"
;4: #define RDBASE $03   // the track being read: up to 13 pages
;5: #define WRBASE $10   // the track being written
;6: #define WRTOP  $1C   // the page after it
;7: #define DKBASE $BC   // two directories of two pages each
;9: char wrbuf[255];    // the first page of the track being written
;10: char dkmap[255];    // the same, while directory.c02 looks for room
;11: char rdkept[255];   // the states of the inputs that wait, 32 bytes for each
;12: char rdsaid[15];    // the operator's answer
;13: char wrname[6];     // the output's name, as a string
;15: char rdpage, rdpos; // the place of the next byte to read
;16: char rdstop;        // the value of rdpos at which this page is used up
;17: char rdchar;        // the last character read; 0 once the text has ended
;18: char rdbyte();      // the next byte, or 0 at the end; calls rdmore() for a page; keeps X
;19: char rdcopy();      // first moves plain characters from this page to page1, from X on and
;22: char wrpage, wrpos; // the place of the next byte to write
;23: void wrbyte();      // wrbyte(b): stores it; calls wrmore() after a page; keeps X
;#begin "layout.a02"
; A tool's memory map and start. See layout.h02.

; Page zero. The 32 bytes from $00 are the state of the innermost input:
; reader.c02 declares those from $15 on. C02 allots $20 to $6F.
;#uses $00 $1F the state of the input
;#uses $70 $7F the pointers of tool.h02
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
;#uses $0200 $22FF the buffers and pages of tool.h02
RDKEPT  EQU $0200
RDSAID  EQU $02E0       ; the eighth input never waits
WRNAME  EQU $02F0
WRBUF   EQU $1000
DKMAP   EQU WRBUF
PAGE1   EQU $1C00
PAGE2   EQU $1D00
PAGE3   EQU $1E00
PAGE4   EQU $1F00
PAGE5   EQU $2000
PAGE6   EQU $2100
OSPAGE  EQU $2200       ; binary.h02's, and free in a tool without that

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
;87: #include "os65d.h02"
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
;88: #include <toolbox.c02>
;#begin <toolbox.c02>
;4: zeropage char osarg;           // an argument
OSARG  EQU $20 ;  DS 1
;5: zeropage char osidx;           // a place in a string, or in the powers of ten
OSIDX  EQU $21 ;  DS 1
;6: zeropage char osnlo, osnhi;    // what is left of a number
OSNLO  EQU $22 ;  DS 1
OSNHI  EQU $23 ;  DS 1
;7: zeropage char osfig;           // its next digit
OSFIG  EQU $24 ;  DS 1
;8: zeropage char osseen;          // not zero once a digit has been written
OSSEEN  EQU $25 ;  DS 1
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
;89: #include "drives.c02"
;#begin "drives.c02"
;6: #define DKLOST $FF   // in dkhead: the head may be anywhere
DKLOST  EQU $FF
;7: #define DKMAX  $76   // the innermost track
DKMAX  EQU $76
;9: zeropage char dkhome;     // the drive that was selected at the start
DKHOME  EQU $26 ;  DS 1
;10: zeropage char dkwant;     // the drive to select
DKWANT  EQU $27 ;  DS 1
;11: zeropage char dkok;       // whether it is ready
DKOK  EQU $28 ;  DS 1
;12: zeropage char dktrak;     // a track
DKTRAK  EQU $29 ;  DS 1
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
;59: dkhead[1] = #DKLOST; dkhead[2] = A; dkhead[3] = A; dkhead[4] = A;
  LDA #$FF
  STA DKHEAD+1
  STA DKHEAD+2
  STA DKHEAD+3
  STA DKHEAD+4
;60: dkdrop();
  JSR DKDROP
;61: }
  RTS
;#end
;90: #include "naming.c02"
;#begin "naming.c02"
;3: zeropage char oskey;    // a character
OSKEY  EQU $2A ;  DS 1
;4: zeropage char fndriv;   // the drive that the name gave, from 1, or 0
FNDRIV  EQU $2B ;  DS 1
;5: zeropage char fnlen;    // the length of the name
FNLEN  EQU $2C ;  DS 1
;6: zeropage char fnat;     // a place in the string that it comes from
FNAT  EQU $2D ;  DS 1
;7: char fnname[6];         // the name, as a string
;10: char osup(oskey) {
OSUP
  STA OSKEY
;11: if (oskey - 'a' < 26) oskey = oskey & $DF;
  LDA OSKEY
  SEC
  SBC #$61
  CMP #$1A
  BCS F_000A
  LDA OSKEY
  AND #$DF
  STA OSKEY
F_000A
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
  BCS F_000B
  LDA #$01
  JSR OSGET
  CMP #$3A
  BNE F_000B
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
F_000B
;37: while (osup(osget(fnat))) {
C_000C
  LDA FNAT
  JSR OSGET
  JSR OSUP
  ORA #$00
  BNE T_000C
  JMP X_000C
T_000C
;38: if (fnlen = 6) return 0;
  LDA FNLEN
  CMP #$06
  BNE F_000D
  LDA #$00
  RTS
F_000D
;39: fnadd(oskey);
  LDA OSKEY
  JSR FNADD
;40: fnat++;
  INC FNAT
;41: }
  JMP C_000C
X_000C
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
  BCS F_000E
  LDX FNAT
  LDA FNNAME,X
  RTS
F_000E
;48: return ' ';
  LDA #$20
  RTS
;49: }
;#end
;91: #include "directory.c02"
;#begin "directory.c02"
;8: #define DKDIR $08   // the directory's track
DKDIR  EQU $08
;10: zeropage char dkpage;           // the first page of the selected drive's directory
DKPAGE  EQU $2E ;  DS 1
;11: zeropage char dkfrom, dkto;     // the first and last track of a file
DKFROM  EQU $2F ;  DS 1
DKTO  EQU $30 ;  DS 1
;12: zeropage char dkidx;            // a place in an entry, or a track
DKIDX  EQU $31 ;  DS 1
;13: zeropage char dkchar;           // a character of an entry
DKCHAR  EQU $32 ;  DS 1
;14: zeropage char dkrun, dksize;    // where a run of free tracks begins, and its length
DKRUN  EQU $33 ;  DS 1
DKSIZE  EQU $34 ;  DS 1
;15: zeropage char dkbest;           // the length of the longest so far
DKBEST  EQU $35 ;  DS 1
;18: void dkopen() {
DKOPEN
;19: if (dkdirs <> #DKBASE) dkdrop();
  LDA DKDIRS
  CMP #$BC
  BEQ F_000F
  JSR DKDROP
F_000F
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
  BEQ F_0010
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
F_0010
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
  BNE F_0011
  INC OSHI
F_0011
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
  BEQ F_0012
  EOR #$23
  RTS
F_0012
;44: return 0;
  LDA #$00
  RTS
;45: }
;49: char dkfind() {
DKFIND
;50: dkopen();
  JSR DKOPEN
;51: do {
T_0013
;52: dkidx = 0;
  LDA #$00
  STA DKIDX
;53: do {
T_0014
;54: dkchar = osget(dkidx);
  LDA DKIDX
  JSR OSGET
  STA DKCHAR
;55: if (fnchar(dkidx) <> dkchar) break;
  LDA DKIDX
  JSR FNCHAR
  CMP DKCHAR
  BEQ F_0015
  JMP X_0014
F_0015
;56: dkidx++;
  INC DKIDX
;57: } while (dkidx < 6);
C_0014
  LDA DKIDX
  CMP #$06
  BCC T_0014
X_0014
;58: if (dkidx = 6) {
  LDA DKIDX
  CMP #$06
  BNE F_0016
;59: dkfrom = osget(6);
  LDA #$06
  JSR OSGET
  STA DKFROM
;60: dkto = osget(7);
  LDA #$07
  JSR OSGET
  STA DKTO
;61: return 1;
  LDA #$01
  RTS
;62: }
F_0016
;63: } while (dkstep());
C_0013
  JSR DKSTEP
  ORA #$00
  BNE T_0013
X_0013
;64: return 0;
  LDA #$00
  RTS
;65: }
;69: char dkslot() {
DKSLOT
;70: if (dkfind()) return 1;
  JSR DKFIND
  ORA #$00
  BEQ F_0017
  LDA #$01
  RTS
F_0017
;71: dkfrom = #DKLOST;
  LDA #$FF
  STA DKFROM
;72: dkopen();
  JSR DKOPEN
;73: while (dkused()) if (!dkstep()) return 0;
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
;74: return 1;
  LDA #$01
  RTS
;75: }
;78: char dksys() {
DKSYS
;79: if (!dkfrom or dkfrom = #DKDIR) return 1;
  LDA DKFROM
  BEQ T_001A
  LDA DKFROM
  CMP #$08
  BNE F_001A
T_001A
  LDA #$01
  RTS
F_001A
;80: return 0;
  LDA #$00
  RTS
;81: }
;84: void dktake(dkidx, dkto) {
DKTAKE
  STA DKIDX
  STY DKTO
;85: while (dkidx <= dkto) {
C_001B
  LDA DKIDX
  CMP DKTO
  BCC T_001B
  BEQ T_001B
  JMP X_001B
T_001B
;86: dkmap[dkidx] = 1;
  LDA #$01
  LDX DKIDX
  STA DKMAP,X
;87: dkidx++;
  INC DKIDX
;88: }
  JMP C_001B
X_001B
;89: }
  RTS
;92: void dkmark() {
DKMARK
;93: dkidx = 0;
  LDA #$00
  STA DKIDX
;94: do {
T_001C
;95: dkmap[dkidx] = 0;
  LDA #$00
  LDX DKIDX
  STA DKMAP,X
;96: dkidx++;
  INC DKIDX
;97: } while (dkidx <= #DKMAX);
C_001C
  LDA DKIDX
  CMP #$76
  BCC T_001C
  BEQ T_001C
X_001C
;98: dkmap[#DKDIR] = 1;
  LDA #$01
  STA DKMAP+8
;99: dkopen();
  JSR DKOPEN
;100: do {
T_001D
;101: if (dkused() and osget(6) <> dkfrom) {
  JSR DKUSED
  ORA #$00
  BEQ F_001E
  LDA #$06
  JSR OSGET
  CMP DKFROM
  BEQ F_001E
;102: dkto = osget(7) & $7F;
  LDA #$07
  JSR OSGET
  AND #$7F
  STA DKTO
;103: dktake(osget(6), dkto);
  LDA #$06
  JSR OSGET
  LDY DKTO
  JSR DKTAKE
;104: }
F_001E
;105: } while (dkstep());
C_001D
  JSR DKSTEP
  ORA #$00
  BNE T_001D
X_001D
;106: }
  RTS
;109: char dkroom() {
DKROOM
;110: dkbest = 0;
  LDA #$00
  STA DKBEST
;111: dksize = 0;
  LDA #$00
  STA DKSIZE
;112: dkidx = 1;
  LDA #$01
  STA DKIDX
;113: do {
T_001F
;114: if (dkmap[dkidx]) dksize = 0;
  LDX DKIDX
  LDA DKMAP,X
  BEQ F_0020
  LDA #$00
  STA DKSIZE
  JMP X_0020
F_0020
;115: else {
;116: if (!dksize) dkrun = dkidx;
  LDA DKSIZE
  BNE F_0021
  LDA DKIDX
  STA DKRUN
F_0021
;117: dksize++;
  INC DKSIZE
;118: if (dksize > dkbest) {
  LDA DKSIZE
  CMP DKBEST
  BCC F_0022
  BEQ F_0022
;119: dkbest = dksize;
  LDA DKSIZE
  STA DKBEST
;120: dkfrom = dkrun;
  LDA DKRUN
  STA DKFROM
;121: dkto = dkidx;
  LDA DKIDX
  STA DKTO
;122: }
F_0022
;123: }
X_0020
;124: dkidx = dknext(dkidx);
  LDA DKIDX
  JSR DKNEXT
  STA DKIDX
;125: } while (dkidx <= #DKMAX);
C_001F
  LDA DKIDX
  CMP #$76
  BCC T_001F
  BEQ T_001F
X_001F
;126: return dkbest;
  LDA DKBEST
  RTS
;127: }
;131: char dksave(dkrun, dksize) {
DKSAVE
  STA DKRUN
  STY DKSIZE
;132: dkdrop();
  JSR DKDROP
;133: if (!dkslot()) return 0;
  JSR DKSLOT
  ORA #$00
  BNE F_0023
  LDA #$00
  RTS
F_0023
;134: if (dkfrom = dkrun and dkto > dksize) return 1;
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
;135: dkidx = 0;
  LDA #$00
  STA DKIDX
;136: do {
T_0025
;137: osput(fnchar(dkidx), dkidx);
  LDA DKIDX
  JSR FNCHAR
  LDY DKIDX
  JSR OSPUT
;138: dkidx++;
  INC DKIDX
;139: } while (dkidx < 6);
C_0025
  LDA DKIDX
  CMP #$06
  BCC T_0025
X_0025
;140: osput(dkrun, 6);
  LDA DKRUN
  LDY #$06
  JSR OSPUT
;141: osput(dksize, 7);
  LDA DKSIZE
  LDY #$07
  JSR OSPUT
;142: dkaim(#DKDIR, oshi);
  LDA #$08
  LDY OSHI
  JSR DKAIM
;143: ossect = oshi - dkpage + 1;
  LDA OSHI
  SEC
  SBC DKPAGE
  CLC
  ADC #$01
  STA OSSECT
;144: ospags = 1;
  LDA #$01
  STA OSPAGS
;145: oswrit();
  JSR OSWRIT
;146: return 1;
  LDA #$01
  RTS
;147: }
;151: char dkfile(oshi) {
DKFILE
  STA OSHI
;152: oslo = 0;
  LDA #$00
  STA OSLO
;153: if (osget(0) - $7E < 2) {
  LDA #$00
  JSR OSGET
  SEC
  SBC #$7E
  CMP #$02
  BCS F_0026
;154: if (osget(1) - $31 < 2 or osget(1) = $3A) return 1;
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
;155: }
F_0026
;156: return 0;
  LDA #$00
  RTS
;157: }
;#end
;92: #include "running.c02"
;#begin "running.c02"
;3: zeropage char osturn;   // the page of its last track in which a text goes on elsewhere, or 0
OSTURN  EQU $36 ;  DS 1
;6: void osinit() {
OSINIT
;7: tofile = 0; depth = A; osturn = A;
  LDA #$00
  STA TOFILE
  STA DEPTH
  STA OSTURN
;8: memhi = #DKBASE;
  LDA #$BC
  STA MEMHI
;9: dkinit();
  JSR DKINIT
;10: }
  RTS
;13: void osmore() {
OSMORE
;14: dkdirs = #RDBASE;
  LDA #$03
  STA DKDIRS
;15: memhi = #DKBASE + 4;
  LDA #$BC
  CLC
  ADC #$04
  STA MEMHI
;16: }
  RTS
;18: void quit() {
QUIT
;19: dkpick(dkhome);
  LDA DKHOME
  JSR DKPICK
;20: osexit();
  JSR OSEXIT
;21: }
  RTS
;24: void fnfail() {
FNFAIL
;25: push Y, X;
  TYA
  PHA
  TXA
  PHA
;26: tofile = 0;
  LDA #$00
  STA TOFILE
;27: outs("error: ");
  LDY #>S_0028
  LDX #<S_0028
  JSR OUTS
;28: outs(&fnname);
  LDY #>FNNAME
  LDX #<FNNAME
  JSR OUTS
;29: pop oslo, oshi;
  PLA
  STA OSLO
  PLA
  STA OSHI
;30: ostext();
  JSR OSTEXT
;31: outeol();
  JSR OUTEOL
;32: quit();
  JSR QUIT
;33: }
  RTS
;#end
;93: #include "terminal.c02"
;#begin "terminal.c02"
;3: #define OSBS  $08   // either of these takes back a character
OSBS  EQU $08
;4: #define OSRUB $7F
OSRUB  EQU $7F
;6: zeropage char oslen;   // how many are kept
OSLEN  EQU $37 ;  DS 1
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
C_0029
  JSR OSIN
  JSR OSUP
  CMP #$0D
  BNE T_0029
  JMP X_0029
T_0029
;13: if (oskey = #OSBS or oskey = #OSRUB) {
  LDA OSKEY
  CMP #$08
  BEQ T_002A
  LDA OSKEY
  CMP #$7F
  BNE F_002A
T_002A
;14: if (oslen) oslen--;
  LDA OSLEN
  BEQ F_002B
  DEC OSLEN
F_002B
;15: } else if (oskey > ' ' and oslen < 15) {
  JMP X_002A
F_002A
  LDA OSKEY
  CMP #$20
  BCC F_002C
  BEQ F_002C
  LDA OSLEN
  CMP #$0F
  BCS F_002C
;16: osput(oskey, oslen);
  LDA OSKEY
  LDY OSLEN
  JSR OSPUT
;17: oslen++;
  INC OSLEN
;18: }
F_002C
X_002A
;19: }
  JMP C_0029
X_0029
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
;94: #include "finding.c02"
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
;61: fndriv = 1;
  LDA #$01
  STA FNDRIV
;62: do {
T_003F
;63: if (dkpick(fndriv) and dkfind()) return 1;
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
;64: fndriv++;
  INC FNDRIV
;65: } while (fndriv < 5);
C_003F
  LDA FNDRIV
  CMP #$05
  BCC T_003F
X_003F
;66: return 0;
  LDA #$00
  RTS
;67: }
;#end
;95: #include "reader.c02"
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
RDTOP  EQU $38 ;  DS 1
;26: zeropage char rdnew;       // the byte just read
RDNEW  EQU $39 ;  DS 1
;27: zeropage char rdhigh;      // the high byte of a line's number
RDHIGH  EQU $3A ;  DS 1
;31: void rdload() {
RDLOAD
;32: if (!dkdown) dkpick(rddriv);
  LDA DKDOWN
  BNE F_0041
  LDA RDDRIV
  JSR DKPICK
F_0041
;33: dkaim(rdtrak, #RDBASE);
  LDA RDTRAK
  LDY #$03
  JSR DKAIM
;34: if (!dkdown) osdown();
  LDA DKDOWN
  BNE F_0042
  JSR OSDOWN
F_0042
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
  BEQ T_0043
  LDA RDTRKS
  CMP #$02
  BCS F_0043
T_0043
  JSR DKLIFT
F_0043
;39: }
  RTS
;42: void rdcut() {
RDCUT
;43: if (!rdleft and rdtrks < 16) {
  LDA RDLEFT
  BNE F_0044
  LDA RDTRKS
  CMP #$10
  BCS F_0044
;44: rdend = 1;
  LDA #$01
  STA RDEND
;45: rdstop = rdtail;
  LDA RDTAIL
  STA RDSTOP
;46: }
F_0044
;47: }
  RTS
;50: char rdmore() {
RDMORE
;51: if (rdend) return 0;
  LDA RDEND
  BEQ F_0045
  LDA #$00
  RTS
F_0045
;52: if (rdpage + 1 < rdtop) rdpage++;
  LDA RDPAGE
  CLC
  ADC #$01
  CMP RDTOP
  BCS F_0046
  INC RDPAGE
  JMP X_0046
F_0046
;53: else if (rdtrak < rdlast) {
  LDA RDTRAK
  CMP RDLAST
  BCS F_0047
;54: rdtrak = dknext(rdtrak);
  LDA RDTRAK
  JSR DKNEXT
  STA RDTRAK
;55: if (rdtrks) rdtrks--;
  LDA RDTRKS
  BEQ F_0048
  DEC RDTRKS
F_0048
;56: rdload();
  JSR RDLOAD
;57: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;58: } else {
  JMP X_0046
F_0047
;59: if (!rdpack) return 0;
  LDA RDPACK
  BNE F_0049
  LDA #$00
  RTS
F_0049
;60: fntype(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNTYPE
;61: fnfail(" is shorter than its header says");
  LDY #>S_004A
  LDX #<S_004A
  JSR FNFAIL
;62: }
X_0046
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
;70: fnat = 0;
  LDA #$00
  STA FNAT
;71: do {
T_004B
;72: innam[fnat] = fnname[fnat];
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA INNAM,X
;73: fnat++;
  INC FNAT
;74: } while (fnat < 7);
C_004B
  LDA FNAT
  CMP #$07
  BCC T_004B
X_004B
;75: rddriv = osdriv;
  LDA OSDRIV
  STA RDDRIV
;76: rdtrak = dkfrom;
  LDA DKFROM
  STA RDTRAK
;77: rdlast = dkto;
  LDA DKTO
  STA RDLAST
;78: rdtrks = 1;
  LDA #$01
  STA RDTRKS
;79: rdload();
  JSR RDLOAD
;80: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;81: linelo = 0; linehi = A; rdpos = A; rdstop = A; rdend = A;
  LDA #$00
  STA LINELO
  STA LINEHI
  STA RDPOS
  STA RDSTOP
  STA RDEND
;82: rdchar = #EOL;
  LDA #$0A
  STA RDCHAR
;83: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;84: rdpack = dkfile(#RDBASE);
  LDA #$03
  JSR DKFILE
  STA RDPACK
;85: if (rdpack) {
  LDA RDPACK
  BEQ F_004C
;87: rdnew = osget(1);
  LDA #$01
  JSR OSGET
  STA RDNEW
;88: rdleft = osget(3) - rdnew;
  LDA #$03
  JSR OSGET
  SEC
  SBC RDNEW
  STA RDLEFT
;89: rdnew = osget(0) - 4;
  LDA #$00
  JSR OSGET
  SEC
  SBC #$04
  STA RDNEW
;90: if (osget(2) < rdnew) rdleft--;
  LDA #$02
  JSR OSGET
  CMP RDNEW
  BCS F_004D
  DEC RDLEFT
F_004D
;91: rdtail = osget(2) - rdnew + 1;
  LDA #$02
  JSR OSGET
  SEC
  SBC RDNEW
  CLC
  ADC #$01
  STA RDTAIL
;92: rdtrks = osget(4);
  LDA #$04
  JSR OSGET
  STA RDTRKS
;93: rdpos = 5;
  LDA #$05
  STA RDPOS
;94: rdcut();
  JSR RDCUT
;95: } else {
  JMP X_004C
F_004C
;96: rdtrks = $FF;
  LDA #$FF
  STA RDTRKS
;97: rdpage--;
  DEC RDPAGE
;98: }
X_004C
;99: }
  RTS
;102: char rdsome() {
RDSOME
;103: if (rdend) return rdpos ^ rdstop;
  LDA RDEND
  BEQ F_004E
  LDA RDPOS
  EOR RDSTOP
  RTS
F_004E
;104: return 1;
  LDA #$01
  RTS
;105: }
;108: char rdcode(rdnew) {
RDCODE
  STA RDNEW
;109: if (A < ' ') {
  CMP #$20
  BCS F_004F
;110: if (A = #OSCR or A = #EOL or !rdnew) {
  CMP #$0D
  BEQ T_0050
  CMP #$0A
  BEQ T_0050
  LDA RDNEW
  BNE F_0050
T_0050
;111: rdchar = A;
  STA RDCHAR
;112: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;113: return #EOL;
  LDA #$0A
  RTS
;114: }
F_0050
;115: } else if (rdnew:- and rdpack) {
  JMP X_004F
F_004F
  LDA RDNEW
  BPL F_0051
  LDA RDPACK
  BEQ F_0051
;116: rdrun = rdnew + 1;
  LDA RDNEW
  CLC
  ADC #$01
  STA RDRUN
;117: return rdchar;
  LDA RDCHAR
  RTS
;118: }
F_0051
X_004F
;119: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;120: }
  RTS
;123: void rdstep() {
RDSTEP
;124: linelo++;
  INC LINELO
;125: if (!linelo) linehi++;
  LDA LINELO
  BNE F_0052
  INC LINEHI
F_0052
;126: }
  RTS
;129: char rdflat() {
RDFLAT
;130: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;131: if (A = #EOL and rdchar = #OSCR) rdnew = rdbyte();
  CMP #$0A
  BNE F_0053
  LDA RDCHAR
  CMP #$0D
  BNE F_0053
  JSR RDBYTE
  STA RDNEW
F_0053
;132: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;133: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0054
  LDA #$00
  RTS
F_0054
;134: rdstep();
  JSR RDSTEP
;135: rdrun = 0;
  LDA #$00
  STA RDRUN
;136: return rdcode(rdnew);
  LDA RDNEW
  JSR RDCODE
  RTS
;137: }
;140: char rdline() {
RDLINE
;141: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0055
  LDA #$00
  RTS
F_0055
;142: if (rdend and !rdsome()) return #EOT;
  LDA RDEND
  BEQ F_0056
  JSR RDSOME
  ORA #$00
  BNE F_0056
  LDA #$00
  RTS
F_0056
;143: if (!rdpack) goto rdflat;
  LDA RDPACK
  BNE F_0057
  JMP RDFLAT
F_0057
;144: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;145: rdhigh = rdbyte();
  JSR RDBYTE
  STA RDHIGH
;146: if (A | rdnew) {
  ORA RDNEW
  BEQ F_0058
;147: linelo = rdnew;
  LDA RDNEW
  STA LINELO
;148: linehi = rdhigh;
  LDA RDHIGH
  STA LINEHI
;149: } else rdstep();
  JMP X_0058
F_0058
  JSR RDSTEP
X_0058
;150: rdrun = 0;
  LDA #$00
  STA RDRUN
;151: rdbyte();
  JSR RDBYTE
;152: goto rdcode;
  JMP RDCODE
;153: }
;155: char inchr() {
INCHR
;156: if (!rdrun) {
  LDA RDRUN
  BNE F_0059
;157: if (rdbyte():- or A < ' ') goto rdcode;
  JSR RDBYTE
  ORA #$00
  BMI T_005A
  CMP #$20
  BCS F_005A
T_005A
  JMP RDCODE
F_005A
;158: rdchar = A;
  STA RDCHAR
;159: return rdchar;
  LDA RDCHAR
  RTS
;160: }
F_0059
;161: if (rdrun:+) goto rdline;
  LDA RDRUN
  BMI F_005B
  JMP RDLINE
F_005B
;162: rdrun++;
  INC RDRUN
;163: return rdchar;
  LDA RDCHAR
  RTS
;164: }
;166: char inrow() {
INROW
;167: X = 0;
  LDA #$00
  TAX
;168: inchr();
  JSR INCHR
;169: while () {
C_005C
;170: page1[X] = A;
  STA PAGE1,X
;171: if (A = #EOL or A = #EOT or X = 255) return page1[X];
  CMP #$0A
  BEQ T_005D
  CMP #$00
  BEQ T_005D
  TXA
  CMP #$FF
  BNE F_005D
T_005D
  LDA PAGE1,X
  RTS
F_005D
;172: X++;
  INX
;173: if (rdrun) inchr(); else rdcode(rdcopy());
  LDA RDRUN
  BEQ F_005E
  JSR INCHR
  JMP X_005E
F_005E
  JSR RDCOPY
  JSR RDCODE
X_005E
;174: }
  JMP C_005C
X_005C
;175: }
  RTS
;#end
;96: #include "nesting.c02"
;#begin "nesting.c02"
;10: zeropage char rdmark;           // the mark before the included file's name
RDMARK  EQU $3B ;  DS 1
;11: zeropage char rdnlo, rdnhi;     // the address of that name
RDNLO  EQU $3C ;  DS 1
RDNHI  EQU $3D ;  DS 1
;12: zeropage char rdslot;           // a place in rdkept
RDSLOT  EQU $3E ;  DS 1
;13: zeropage char rdidx;            // a place in the state, which begins with innam
RDIDX  EQU $3F ;  DS 1
;14: zeropage char rddrv1, rdtrk1;   // the drive and first track of the outermost input
RDDRV1  EQU $40 ;  DS 1
RDTRK1  EQU $41 ;  DS 1
;17: void rdneed() {
RDNEED
;18: if (!dkseek(dkhome)) fnfail(": there is no such file");
  LDA DKHOME
  JSR DKSEEK
  ORA #$00
  BNE F_005F
  LDY #>S_0060
  LDX #<S_0060
  JSR FNFAIL
F_005F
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
  BEQ F_0061
;31: rdback = rdpage;
  LDA RDPAGE
  STA RDBACK
;32: rdspot();
  JSR RDSPOT
;33: rdidx = 0;
  LDA #$00
  STA RDIDX
;34: do {
T_0062
;35: rdkept[rdslot] = innam[rdidx];
  LDX RDIDX
  LDA INNAM,X
  LDX RDSLOT
  STA RDKEPT,X
;36: rdslot++;
  INC RDSLOT
;37: rdidx++;
  INC RDIDX
;38: } while (rdidx < 32);
C_0062
  LDA RDIDX
  CMP #$20
  BCC T_0062
X_0062
;39: }
F_0061
;40: depth++;
  INC DEPTH
;41: rdopen();
  JSR RDOPEN
;42: }
  RTS
;44: void leave() {
LEAVE
;45: dklift();
  JSR DKLIFT
;46: depth--;
  DEC DEPTH
;47: if (!depth) return;
  LDA DEPTH
  BNE F_0063
  RTS
F_0063
;48: rdspot();
  JSR RDSPOT
;49: rdidx = 0;
  LDA #$00
  STA RDIDX
;50: do {
T_0064
;51: innam[rdidx] = rdkept[rdslot];
  LDX RDSLOT
  LDA RDKEPT,X
  LDX RDIDX
  STA INNAM,X
;52: rdslot++;
  INC RDSLOT
;53: rdidx++;
  INC RDIDX
;54: } while (rdidx < 32);
C_0064
  LDA RDIDX
  CMP #$20
  BCC T_0064
X_0064
;55: rdpage = rdback;
  LDA RDBACK
  STA RDPAGE
;56: if (rdchar and rdsome()) rdload();
  LDA RDCHAR
  BEQ F_0065
  JSR RDSOME
  ORA #$00
  BEQ F_0065
  JSR RDLOAD
F_0065
;57: }
  RTS
;59: void open() {
OPEN
;60: fntype();
  JSR FNTYPE
;61: rdneed();
  JSR RDNEED
;62: rddrv1 = osdriv;
  LDA OSDRIV
  STA RDDRV1
;63: rdtrk1 = dkfrom;
  LDA DKFROM
  STA RDTRK1
;64: depth = 0;
  LDA #$00
  STA DEPTH
;65: rdpush();
  JSR RDPUSH
;66: }
  RTS
;70: char rdask() {
RDASK
;71: push tofile;
  LDA TOFILE
  PHA
;72: tofile = 0;
  LDA #$00
  STA TOFILE
;73: do {
T_0066
;74: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;75: outs(": ");
  LDY #>S_0067
  LDX #<S_0067
  JSR OUTS
;76: out(rdmark);
  LDA RDMARK
  JSR OUT
;77: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;78: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;79: ostext();
  JSR OSTEXT
;80: if (rdmark = '<') out('>'); else out(rdmark);
  LDA RDMARK
  CMP #$3C
  BNE F_0068
  LDA #$3E
  JSR OUT
  JMP X_0068
F_0068
  LDA RDMARK
  JSR OUT
X_0068
;81: outs(" is in which file? ");
  LDY #>S_0069
  LDX #<S_0069
  JSR OUTS
;82: if (!ask(&rdsaid)) break;
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_006A
  JMP X_0066
F_006A
;83: fntype(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR FNTYPE
;84: if (!fntrak()) dkdrop();
  JSR FNTRAK
  ORA #$00
  BNE F_006B
  JSR DKDROP
F_006B
;85: } while (!dkseek(rddriv));
C_0066
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BEQ T_0066
X_0066
;86: pop tofile;
  PLA
  STA TOFILE
;87: return rdsaid[0];
  LDA RDSAID
  RTS
;88: }
;90: char enter(rdmark, rdnhi, rdnlo) {
ENTER
  STA RDMARK
  STY RDNHI
  STX RDNLO
;91: if (depth = 8) return #TODEEP;
  LDA DEPTH
  CMP #$08
  BNE F_006C
  LDA #$02
  RTS
F_006C
;92: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;93: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;94: fnrule();
  JSR FNRULE
;95: if (!dkseek(rddriv)) {
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BNE F_006D
;96: if (!rdask()) return #NOFILE;
  JSR RDASK
  ORA #$00
  BNE F_006E
  LDA #$01
  RTS
F_006E
;97: }
F_006D
;98: rdpush();
  JSR RDPUSH
;99: return #OPENED;
  LDA #$00
  RTS
;100: }
;#end
;97: #include "writer.c02"
;#begin "writer.c02"
;10: zeropage char wrdriv;           // the drive
WRDRIV  EQU $42 ;  DS 1
;11: zeropage char wrfrom, wrto;     // the run of tracks
WRFROM  EQU $43 ;  DS 1
WRTO  EQU $44 ;  DS 1
;12: zeropage char wrtrak;           // the last track written
WRTRAK  EQU $45 ;  DS 1
;13: zeropage char wrtrks;           // how many have been written
WRTRKS  EQU $46 ;  DS 1
;14: zeropage char wrsize;           // how many pages are full, modulo 256
WRSIZE  EQU $47 ;  DS 1
;15: zeropage char wrchar;           // the character to write
WRCHAR  EQU $48 ;  DS 1
;16: zeropage char wrlast;           // the one before it, or 0 at the start of a line
WRLAST  EQU $49 ;  DS 1
;17: zeropage char wrrun;            // 256 less the repeats of that one, not yet written
WRRUN  EQU $4A ;  DS 1
;20: void wrpick() {
WRPICK
;21: fntype(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNTYPE
;22: fndriv = wrdriv;
  LDA WRDRIV
  STA FNDRIV
;23: fnpick();
  JSR FNPICK
;24: }
  RTS
;27: void wrsave(dktrak) {
WRSAVE
  STA DKTRAK
;28: dkaim(dktrak, #WRBASE);
  LDA DKTRAK
  LDY #$10
  JSR DKAIM
;29: ospags = #WRTOP - #WRBASE;
  LDA #$1C
  SEC
  SBC #$10
  STA OSPAGS
;30: oswrit();
  JSR OSWRIT
;31: }
  RTS
;34: void wrfull() {
WRFULL
;35: wrpick();
  JSR WRPICK
;36: fnfail(": the disk is full");
  LDY #>S_006F
  LDX #<S_006F
  JSR FNFAIL
;37: }
  RTS
;40: void wrnext() {
WRNEXT
;41: if (wrtrak = wrto) wrfull();
  LDA WRTRAK
  CMP WRTO
  BNE F_0070
  JSR WRFULL
F_0070
;42: wrtrak = (wrtrks) ? dknext(wrtrak) : wrfrom;
  LDA WRTRKS
  BEQ F_0071
  LDA WRTRAK
  JSR DKNEXT
  JMP X_0071
F_0071
  LDA WRFROM
X_0071
  STA WRTRAK
;43: wrtrks++;
  INC WRTRKS
;44: dkpick(wrdriv);
  LDA WRDRIV
  JSR DKPICK
;45: wrsave(wrtrak);
  LDA WRTRAK
  JSR WRSAVE
;46: wrpage = #WRBASE;
  LDA #$10
  STA WRPAGE
;47: }
  RTS
;50: void wrmore() {
WRMORE
;51: wrsize++;
  INC WRSIZE
;52: wrpage++;
  INC WRPAGE
;53: if (wrpage = #WRTOP) wrnext();
  LDA WRPAGE
  CMP #$1C
  BNE F_0072
  JSR WRNEXT
F_0072
;54: }
  RTS
;56: void create() {
CREATE
;57: fntype();
  JSR FNTYPE
;58: if (fnname[0] - 'A' > 25) fnfail(": a name must begin with a letter");
  LDA FNNAME
  SEC
  SBC #$41
  CMP #$19
  BCC F_0073
  BEQ F_0073
  LDY #>S_0074
  LDX #<S_0074
  JSR FNFAIL
F_0073
;59: fnat = 0;
  LDA #$00
  STA FNAT
;60: do {
T_0075
;61: wrname[fnat] = fnname[fnat];
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA WRNAME,X
;62: fnat++;
  INC FNAT
;63: } while (fnat < 7);
C_0075
  LDA FNAT
  CMP #$07
  BCC T_0075
X_0075
;64: fnpick();
  JSR FNPICK
;65: wrdriv = osdriv;
  LDA OSDRIV
  STA WRDRIV
;66: if (!dkslot()) fnfail(": the directory is full");
  JSR DKSLOT
  ORA #$00
  BNE F_0076
  LDY #>S_0077
  LDX #<S_0077
  JSR FNFAIL
F_0076
;67: if (dksys()) fnfail(" belongs to the system");
  JSR DKSYS
  ORA #$00
  BEQ F_0078
  LDY #>S_0079
  LDX #<S_0079
  JSR FNFAIL
F_0078
;68: if (depth and wrdriv = rddrv1 and dkfrom = rdtrk1) fnfail(" is the source");
  LDA DEPTH
  BEQ F_007A
  LDA WRDRIV
  CMP RDDRV1
  BNE F_007A
  LDA DKFROM
  CMP RDTRK1
  BNE F_007A
  LDY #>S_007B
  LDX #<S_007B
  JSR FNFAIL
F_007A
;69: dkmark();
  JSR DKMARK
;70: if (!dkroom()) wrfull();
  JSR DKROOM
  ORA #$00
  BNE F_007C
  JSR WRFULL
F_007C
;71: wrfrom = dkfrom;
  LDA DKFROM
  STA WRFROM
;72: wrto = dkto;
  LDA DKTO
  STA WRTO
;73: wrpage = #WRBASE;
  LDA #$10
  STA WRPAGE
;74: wrpos = 0; wrtrak = A; wrtrks = A; wrsize = A; wrlast = A; wrrun = A;
  LDA #$00
  STA WRPOS
  STA WRTRAK
  STA WRTRKS
  STA WRSIZE
  STA WRLAST
  STA WRRUN
;75: do wrbyte(0); while (wrpos < 5);
T_007D
  LDA #$00
  JSR WRBYTE
C_007D
  LDA WRPOS
  CMP #$05
  BCC T_007D
X_007D
;76: }
  RTS
;78: void out(wrchar) {
OUT
  STA WRCHAR
;79: if (!tofile) {
  LDA TOFILE
  BNE F_007E
;80: if (wrchar = #EOL) osline(); else osout(wrchar);
  LDA WRCHAR
  CMP #$0A
  BNE F_007F
  JSR OSLINE
  JMP X_007F
F_007F
  LDA WRCHAR
  JSR OSOUT
X_007F
;81: return;
  RTS
;82: }
F_007E
;83: if (wrchar = wrlast and wrrun <> $80) {
  LDA WRCHAR
  CMP WRLAST
  BNE F_0080
  LDA WRRUN
  CMP #$80
  BEQ F_0080
;84: wrrun--;
  DEC WRRUN
;85: return;
  RTS
;86: }
F_0080
;87: if (wrrun) {
  LDA WRRUN
  BEQ F_0081
;88: wrbyte(wrrun);
  LDA WRRUN
  JSR WRBYTE
;89: wrrun = 0;
  LDA #$00
  STA WRRUN
;90: } else if (!wrlast) {
  JMP X_0081
F_0081
  LDA WRLAST
  BNE F_0082
;91: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;92: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;93: }
F_0082
X_0081
;94: wrlast = wrchar;
  LDA WRCHAR
  STA WRLAST
;95: if (A = #EOL) {
  CMP #$0A
  BNE F_0083
;96: wrlast = 0;
  LDA #$00
  STA WRLAST
;97: wrbyte(#OSCR);
  LDA #$0D
  JSR WRBYTE
;98: if (wrpage = osturn and dknext(wrtrak) = wrto) goto wrgoon;
  LDA WRPAGE
  CMP OSTURN
  BNE F_0084
  LDA WRTRAK
  JSR DKNEXT
  CMP WRTO
  BNE F_0084
  JMP WRGOON
F_0084
;99: return;
  RTS
;100: }
F_0083
;101: if (A >= $80) A = '?';
  CMP #$80
  BCC F_0085
  LDA #$3F
F_0085
;102: goto wrbyte;
  JMP WRBYTE
;103: }
;105: void osspan() {
OSSPAN
;106: osturn = #WRTOP - 1;
  LDA #$1C
  SEC
  SBC #$01
  STA OSTURN
;107: }
  RTS
;111: void wrgoon() {
WRGOON
;112: push X, tofile, oslo, oshi, osidx;
  TXA
  PHA
  LDA TOFILE
  PHA
  LDA OSLO
  PHA
  LDA OSHI
  PHA
  LDA OSIDX
  PHA
;113: tofile = 0;
  LDA #$00
  STA TOFILE
;114: outs("The disk is full. Next file? ");
  LDY #>S_0086
  LDX #<S_0086
  JSR OUTS
;115: if (!ask(&rdsaid)) wrfull();
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_0087
  JSR WRFULL
F_0087
;116: finish();
  JSR FINISH
;117: create(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR CREATE
;118: if (depth) rdload();
  LDA DEPTH
  BEQ F_0088
  JSR RDLOAD
F_0088
;119: pop osidx, oshi, oslo, tofile, fnat;
  PLA
  STA OSIDX
  PLA
  STA OSHI
  PLA
  STA OSLO
  PLA
  STA TOFILE
  PLA
  STA FNAT
;120: X = fnat;
  LDA FNAT
  TAX
;121: }
  RTS
;124: void wrback() {
WRBACK
;125: if (!wrtrks) {
  LDA WRTRKS
  BNE F_0089
;126: wrtrak = wrfrom;
  LDA WRFROM
  STA WRTRAK
;127: wrtrks++;
  INC WRTRKS
;128: return;
  RTS
;129: }
F_0089
;130: if (wrpos or wrpage <> #WRBASE) wrnext();
  LDA WRPOS
  BNE T_008A
  LDA WRPAGE
  CMP #$10
  BEQ F_008A
T_008A
  JSR WRNEXT
F_008A
;131: dkpick(wrdriv);
  LDA WRDRIV
  JSR DKPICK
;132: dkaim(wrfrom, #WRBASE);
  LDA WRFROM
  LDY #$10
  JSR DKAIM
;133: osread();
  JSR OSREAD
;134: }
  RTS
;138: void wrdone() {
WRDONE
;139: wrbuf[1] = A;
  STA WRBUF+1
;140: wrbuf[0] = $7E;
  LDA #$7E
  STA WRBUF
;141: wrbuf[2] = wrpos + $79;
  LDA WRPOS
  CLC
  ADC #$79
  STA WRBUF+2
;142: if (A < $79) wrsize++;
  CMP #$79
  BCS F_008B
  INC WRSIZE
F_008B
;143: wrbuf[3] = wrsize + wrbuf[1];
  LDA WRSIZE
  CLC
  ADC WRBUF+1
  STA WRBUF+3
;144: wrbuf[4] = wrtrks;
  LDA WRTRKS
  STA WRBUF+4
;145: wrpick();
  JSR WRPICK
;146: wrsave(wrfrom);
  LDA WRFROM
  JSR WRSAVE
;147: if (!dksave(wrfrom, wrtrak)) fnfail(": the directory is full");
  LDA WRFROM
  LDY WRTRAK
  JSR DKSAVE
  ORA #$00
  BNE F_008C
  LDY #>S_008D
  LDX #<S_008D
  JSR FNFAIL
F_008C
;148: tofile = 0;
  LDA #$00
  STA TOFILE
;149: }
  RTS
;151: void finish() {
FINISH
;152: tofile = 1;
  LDA #$01
  STA TOFILE
;153: if (wrlast) outeol();
  LDA WRLAST
  BEQ F_008E
  JSR OUTEOL
F_008E
;154: wrback();
  JSR WRBACK
;155: wrdone($31);
  LDA #$31
  JSR WRDONE
;156: }
  RTS
;#end
;99: #pragma zeropage $90   // the tool may have 80 bytes there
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
;7: #include <gather.c02>
;#begin <gather.c02>
;4: zeropage char bnsome;    // the bytes in the piece
BNSOME  EQU $90 ;  DS 1
;5: zeropage char bnmove;    // whether binorg() has been called since the last of them
BNMOVE  EQU $91 ;  DS 1
;6: zeropage char bnbyte;    // the byte to write
BNBYTE  EQU $92 ;  DS 1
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
  BCS F_008F
  INC BNTOHI
F_008F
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
L_0090
  TXA
  CMP BNSOME
  BCC T_0090
  JMP X_0090
C_0090
  INX
  JMP L_0090
T_0090
  LDA BNDATA,X
  JSR WRBYTE
  JMP C_0090
X_0090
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
  BNE F_0091
  RTS
F_0091
;48: bnspan();
  JSR BNSPAN
;49: if (bnkind = #PIECES) bnwhol(); else bnsave();
  LDA BNKIND
  CMP #$00
  BNE F_0092
  JSR BNWHOL
  JMP X_0092
F_0092
  JSR BNSAVE
X_0092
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
  BNE F_0093
;58: bnlo = bntolo;
  LDA BNTOLO
  STA BNLO
;59: bnhi = bntohi;
  LDA BNTOHI
  STA BNHI
;60: }
F_0093
;61: bnmove = 0;
  LDA #$00
  STA BNMOVE
;62: if (bnsome <> 255 and bnlo = bntolo and bnhi = bntohi) return;
  LDA BNSOME
  CMP #$FF
  BEQ F_0094
  LDA BNLO
  CMP BNTOLO
  BNE F_0094
  LDA BNHI
  CMP BNTOHI
  BNE F_0094
  RTS
F_0094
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
  BNE T_0095
  LDA BNSOME
  CMP #$FF
  BNE F_0095
T_0095
  JSR BNTURN
F_0095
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
  BNE F_0096
  LDA BNANY
  RTS
F_0096
;83: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;84: return 1;
  LDA #$01
  RTS
;85: }
;#end
;9: char bnfrlo, bnfrhi;   // where the block begins
;10: char bnuplo, bnuphi;   // the address after its last byte so far
;11: char bnword;           // where in wrbuf the loader's three words are
;13: void bincre(bnkind, bnhi, bnlo) {
BINCRE
  STA BNKIND
  STY BNHI
  STX BNLO
;14: create(0, bnhi, bnlo);
  LDA #$00
  LDY BNHI
  LDX BNLO
  JSR CREATE
;15: bnnew();
  JSR BNNEW
;16: if (bnkind = #PIECES) return;
  LDA BNKIND
  CMP #$00
  BNE F_0097
  RTS
F_0097
;17: fntype("LOADER");
  LDY #>S_0098
  LDX #<S_0098
  JSR FNTYPE
;18: rdneed();
  JSR RDNEED
;19: rdpush();
  JSR RDPUSH
;20: while (rdpack and rdsome()) wrbyte(rdbyte());
C_0099
  LDA RDPACK
  BEQ F_0099
  JSR RDSOME
  ORA #$00
  BNE T_0099
F_0099
  JMP X_0099
T_0099
  JSR RDBYTE
  JSR WRBYTE
  JMP C_0099
X_0099
;21: leave();
  JSR LEAVE
;22: if (wrsize or wrpos - 6 > 240) fnfail(" is not the loader");
  LDA WRSIZE
  BNE T_009A
  LDA WRPOS
  SEC
  SBC #$06
  CMP #$F0
  BCC F_009A
  BEQ F_009A
T_009A
  LDY #>S_009B
  LDX #<S_009B
  JSR FNFAIL
F_009A
;23: bnword = wrpos;
  LDA WRPOS
  STA BNWORD
;24: wrpos = A + 6;
  CLC
  ADC #$06
  STA WRPOS
;25: }
  RTS
;28: void bnfill() {
BNFILL
;29: if (bnathi < bnuphi or A = bnuphi and bnatlo < bnuplo) {
  LDA BNATHI
  CMP BNUPHI
  BCC T_009C
  CMP BNUPHI
  BNE F_009C
  LDA BNATLO
  CMP BNUPLO
  BCS F_009C
T_009C
;30: wrpick();
  JSR WRPICK
;31: fnfail(": to be run, its origins must ascend");
  LDY #>S_009D
  LDX #<S_009D
  JSR FNFAIL
;32: }
F_009C
;33: while (bnuplo <> bnatlo or bnuphi <> bnathi) {
C_009E
  LDA BNUPLO
  CMP BNATLO
  BNE T_009E
  LDA BNUPHI
  CMP BNATHI
  BNE T_009E
  JMP X_009E
T_009E
;34: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;35: bnuplo++;
  INC BNUPLO
;36: if (!bnuplo) bnuphi++;
  LDA BNUPLO
  BNE F_009F
  INC BNUPHI
F_009F
;37: }
  JMP C_009E
X_009E
;38: }
  RTS
;40: void bnsave() {
BNSAVE
;41: if (bnany) bnfill();
  LDA BNANY
  BEQ F_00A0
  JSR BNFILL
  JMP X_00A0
F_00A0
;42: else {
;43: bnfrlo = bnatlo;
  LDA BNATLO
  STA BNFRLO
;44: bnfrhi = bnathi;
  LDA BNATHI
  STA BNFRHI
;45: }
X_00A0
;46: bnbody();
  JSR BNBODY
;47: bnuplo = bntolo;
  LDA BNTOLO
  STA BNUPLO
;48: bnuphi = bntohi;
  LDA BNTOHI
  STA BNUPHI
;49: }
  RTS
;52: void bnnote(bnbyte) {
BNNOTE
  STA BNBYTE
;53: wrbuf[bnword] = bnbyte;
  LDA BNBYTE
  LDX BNWORD
  STA WRBUF,X
;54: bnword++;
  INC BNWORD
;55: }
  RTS
;57: void binend() {
BINEND
;58: if (!bnlast()) {
  JSR BNLAST
  ORA #$00
  BNE F_00A1
;59: wrpick();
  JSR WRPICK
;60: fnfail(": there is nothing to run");
  LDY #>S_00A2
  LDX #<S_00A2
  JSR FNFAIL
;61: }
F_00A1
;62: wrback();
  JSR WRBACK
;63: if (bnkind = #RUNNER) {
  LDA BNKIND
  CMP #$01
  BNE F_00A3
;64: if (bnuplo < bnfrlo) bnuphi--;
  LDA BNUPLO
  CMP BNFRLO
  BCS F_00A4
  DEC BNUPHI
F_00A4
;65: bnnote(bnfrlo);
  LDA BNFRLO
  JSR BNNOTE
;66: bnnote(bnfrhi);
  LDA BNFRHI
  JSR BNNOTE
;67: bnnote(bnuplo - bnfrlo);
  LDA BNUPLO
  SEC
  SBC BNFRLO
  JSR BNNOTE
;68: bnnote(bnuphi - bnfrhi);
  LDA BNUPHI
  SEC
  SBC BNFRHI
  JSR BNNOTE
;69: bnnote(bnfrlo);
  LDA BNFRLO
  JSR BNNOTE
;70: bnnote(bnfrhi);
  LDA BNFRHI
  JSR BNNOTE
;71: wrdone($32);   // loader.asm says why
  LDA #$32
  JSR WRDONE
;72: } else wrdone($31);
  JMP X_00A3
F_00A3
  LDA #$31
  JSR WRDONE
X_00A3
;73: }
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
VAL0  EQU $93 ;  DS 1
VAL1  EQU $94 ;  DS 1
VAL2  EQU $95 ;  DS 1
;8: zeropage char lft0, lft1, lft2;   // the left operand
LFT0  EQU $96 ;  DS 1
LFT1  EQU $97 ;  DS 1
LFT2  EQU $98 ;  DS 1
;9: alias char val = val0;            // each of the two as an array
VAL  EQU VAL0
;10: alias char lft = lft0;
LFT  EQU LFT0
;11: zeropage char big;                // set once a result has been too large
BIG  EQU $99 ;  DS 1
;12: zeropage char swaps;              // a byte that is kept for a moment
SWAPS  EQU $9A ;  DS 1
;13: char bits0, bits1, bits2;         // a multiplier, or a dividend that becomes the quotient
;14: char rest0, rest1, rest2;         // a remainder, while the divisor is tried on it
;15: zeropage char turns;              // the bits still to do
TURNS  EQU $9B ;  DS 1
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
T_00A5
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
C_00A5
  TXA
  BPL T_00A5
X_00A5
;37: }
  RTS
;40: void check() {
CHECK
;41: if (val2 + $40 :-) big = 1;
  LDA VAL2
  CLC
  ADC #$40
  BPL F_00A6
  LDA #$01
  STA BIG
F_00A6
;42: }
  RTS
;45: void carry() {
CARRY
;46: val1++;
  INC VAL1
;47: if (!val1) val2++;
  LDA VAL1
  BNE F_00A7
  INC VAL2
F_00A7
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
  BCS F_00A8
  JSR CARRY
F_00A8
;54: val1 = val1 + lft1;
  LDA VAL1
  CLC
  ADC LFT1
  STA VAL1
;55: if (A < lft1) val2++;
  CMP LFT1
  BCS F_00A9
  INC VAL2
F_00A9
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
  BNE F_00AA
  JSR CARRY
F_00AA
;70: }
  RTS
;73: void double() {
DOUBLE
;74: val2<<;
  ASL VAL2
;75: if (val1:-) val2++;
  LDA VAL1
  BPL F_00AB
  INC VAL2
F_00AB
;76: val1<<;
  ASL VAL1
;77: if (val0:-) val1++;
  LDA VAL0
  BPL F_00AC
  INC VAL1
F_00AC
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
  BEQ F_00AD
  LDA VAL0
  ORA #$80
  STA VAL0
F_00AD
;86: val1>>;
  LSR VAL1
;87: if (val2 & 1) val1 = val1 | $80;
  LDA VAL2
  AND #$01
  BEQ F_00AE
  LDA VAL1
  ORA #$80
  STA VAL1
F_00AE
;88: val2>>;
  LSR VAL2
;89: if (val2 & $40) val2 = val2 | $80;
  LDA VAL2
  AND #$40
  BEQ F_00AF
  LDA VAL2
  ORA #$80
  STA VAL2
F_00AF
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
  BPL F_00B0
  INC BITS2
F_00B0
;105: bits1<<;
  ASL BITS1
;106: if (bits0:-) bits1++;
  LDA BITS0
  BPL F_00B1
  INC BITS1
F_00B1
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
  BPL F_00B2
;115: negate();
  JSR NEGATE
;116: swap();
  JSR SWAP
;117: negate();
  JSR NEGATE
;118: swap();
  JSR SWAP
;119: }
F_00B2
;120: tobits();
  JSR TOBITS
;121: do {
T_00B3
;122: if (turn()) add();
  JSR TURN
  ORA #$00
  BEQ F_00B4
  JSR ADD
F_00B4
;123: } while (turns);
C_00B3
  LDA TURNS
  BNE T_00B3
X_00B3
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
  BMI F_00B5
  JSR NEGATE
F_00B5
;132: swap();
  JSR SWAP
;133: if (lsign:-) negate();
  LDA LSIGN
  BPL F_00B6
  JSR NEGATE
F_00B6
;134: tobits();
  JSR TOBITS
;135: do {
T_00B7
;136: if (turn()) val0++;
  JSR TURN
  ORA #$00
  BEQ F_00B8
  INC VAL0
F_00B8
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
  BMI F_00B9
  INC BITS0
  JMP X_00B9
F_00B9
;140: else {
;141: val0 = rest0; val1 = rest1; val2 = rest2;
  LDA REST0
  STA VAL0
  LDA REST1
  STA VAL1
  LDA REST2
  STA VAL2
;142: }
X_00B9
;143: } while (turns);
C_00B7
  LDA TURNS
  BNE T_00B7
X_00B7
;144: if (lsign:-) negate();
  LDA LSIGN
  BPL F_00BA
  JSR NEGATE
F_00BA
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
  BPL F_00BB
  JSR NEGATE
F_00BB
;153: check();
  JSR CHECK
;154: }
  RTS
;#end
;15: #include "errors.c02"
;#begin "errors.c02"
;12: zeropage char report;   // whether this pass is such a repeat
REPORT  EQU $9C ;  DS 1
;13: zeropage char held;     // whether this pass has held a message back
HELD  EQU $9D ;  DS 1
;14: zeropage char writes;   // whether this pass still writes the object file
WRITES  EQU $9E ;  DS 1
;15: zeropage char errcol;   // the column of a message
ERRCOL  EQU $9F ;  DS 1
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
  LDY #>S_00BC
  LDX #<S_00BC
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
C_00BD
  JSR LETTER
  ORA #$00
  BNE T_00BD
  JMP X_00BD
T_00BD
;43: if (A = '~') outnam();
  CMP #$7E
  BNE F_00BE
  JSR OUTNAM
  JMP X_00BE
F_00BE
;44: else if (A = '^') outhex(val1);
  CMP #$5E
  BNE F_00BF
  LDA VAL1
  JSR OUTHEX
  JMP X_00BE
F_00BF
;45: else if (A = '@') outs(" a branch that was lengthened to 5 bytes: use a label");
  CMP #$40
  BNE F_00C0
  LDY #>S_00C1
  LDX #<S_00C1
  JSR OUTS
  JMP X_00BE
F_00C0
;46: else out(A);
  JSR OUT
X_00BE
;47: }
  JMP C_00BD
X_00BD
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
  LDY #>S_00C2
  LDX #<S_00C2
  JSR OUTS
;74: }
  RTS
;77: char counts() {
COUNTS
;78: if (report) return;
  LDA REPORT
  BEQ F_00C3
  RTS
F_00C3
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
  BNE F_00C4
  JMP IGNORE
F_00C4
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
T_00C5
C_00C5
  JSR LETTER
  ORA #$00
  BNE T_00C5
X_00C5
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
  BNE F_00C6
  JMP IGNORE
F_00C6
;101: where(errcol);
  LDA ERRCOL
  JSR WHERE
;102: outs(": warning: ");
  LDY #>S_00C7
  LDX #<S_00C7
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
DASM  EQU $A0 ;  DS 1
;21: zeropage char at;           // the column of the very next character
AT  EQU $A1 ;  DS 1
;22: zeropage char ch;           // that character, in upper case; a tab is a blank
CH  EQU $A2 ;  DS 1
;23: zeropage char wanted;       // a character that is looked for, or was taken
WANTED  EQU $A3 ;  DS 1
;24: zeropage char from, upto;   // the columns of the span's first character, and after its last
FROM  EQU $A4 ;  DS 1
UPTO  EQU $A5 ;  DS 1
;27: void number(wanted, from, upto) {
NUMBER
  STA WANTED
  STY FROM
  STX UPTO
;28: X = from;
  LDA FROM
  TAX
;29: do {
T_00C8
;30: codes[X] = wanted;
  LDA WANTED
  STA CODES,X
;31: if (A) wanted++;
  ORA #$00
  BEQ F_00C9
  INC WANTED
F_00C9
;32: X++;
  INX
;33: } while (X <> upto);
C_00C8
  TXA
  CMP UPTO
  BNE T_00C8
X_00C8
;34: }
  RTS
;37: void cased() {
CASED
;38: wanted = (A) ? #CLOWER : #CUPPER;
  ORA #$00
  BEQ F_00CA
  LDA #$26
  JMP X_00CA
F_00CA
  LDA #$0B
X_00CA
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
  BNE F_00CB
  RTS
F_00CB
;54: if (X = 255) {
  TXA
  CMP #$FF
  BNE F_00CC
;55: text[254] = 0;
  LDA #$00
  STA TEXT+254
;56: A = text[255];
  LDA TEXT+255
;57: while (A <> #EOL) inchr();
C_00CD
  CMP #$0A
  BNE T_00CD
  JMP X_00CD
T_00CD
  JSR INCHR
  JMP C_00CD
X_00CD
;58: }
F_00CC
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
  BCC F_00CE
;66: if (A >= 'a' and A < '{') ch = A & #UPPER;
  CMP #$61
  BCC F_00CF
  CMP #$7B
  BCS F_00CF
  AND #$DF
  STA CH
F_00CF
;67: return;
  RTS
;68: }
F_00CE
;69: if (A = #EOL) ch = #ENDS;
  CMP #$0A
  BNE F_00D0
  LDA #$3B
  STA CH
  JMP X_00D0
F_00D0
;70: else if (A = #TAB) ch = ' ';
  CMP #$09
  BNE F_00D1
  LDA #$20
  STA CH
  JMP X_00D0
F_00D1
;71: else if (!A) { fail(at); inline "the line is too long"; }
  ORA #$00
  BNE F_00D2
  LDA AT
  JSR FAIL
  DC "the line is too long",$00
F_00D2
X_00D0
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
  BEQ F_00D3
  RTS
F_00D3
;83: X = at;
  LDA AT
  TAX
;84: do X++; while (text[X] = ' ' or A = #TAB);
T_00D4
  INX
C_00D4
  LDA TEXT,X
  CMP #$20
  BEQ T_00D4
  CMP #$09
  BEQ T_00D4
X_00D4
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
  BNE F_00D5
  JSR TOKEN
F_00D5
;92: return at;
  LDA AT
  RTS
;93: }
;96: char touch() {
TOUCH
;97: if (A <> ch) return 0;
  CMP CH
  BEQ F_00D6
  LDA #$00
  RTS
F_00D6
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
  BEQ F_00D7
  RTS
F_00D7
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
  BNE F_00D8
  LDA ERRCOL
  JSR FAIL
  DC "the line ends inside quotes",$00
F_00D8
;126: next();
  JSR NEXT
;127: if (wanted - ' ' >= 95) { fail(errcol); inline "only printable ASCII may stand in quotes"; }
  LDA WANTED
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00D9
  LDA ERRCOL
  JSR FAIL
  DC "only printable ASCII may stand i"
  DC "n quotes",$00
F_00D9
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
T_00DA
;137: X++;
  INX
;138: Y = text[X];
  LDA TEXT,X
  TAY
;139: } while (codes[Y]);
C_00DA
  LDA CODES,Y
  BNE T_00DA
X_00DA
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
  BCS F_00DB
  JMP SPAN
F_00DB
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
C_00DC
  TXA
  CMP UPTO
  BNE T_00DC
  JMP X_00DC
T_00DC
;155: if (dasm or text[X] < 'a') A = text[X]; else A = A & #UPPER;
  LDA DASM
  BNE T_00DD
  LDA TEXT,X
  CMP #$61
  BCS F_00DD
T_00DD
  LDA TEXT,X
  JMP X_00DD
F_00DD
  AND #$DF
X_00DD
;156: out(A);
  JSR OUT
;157: X++;
  INX
;158: }
  JMP C_00DC
X_00DC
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
KEY0  EQU $A6 ;  DS 1
KEY1  EQU $A7 ;  DS 1
KEY2  EQU $A8 ;  DS 1
KEY3  EQU $A9 ;  DS 1
;38: zeropage char key4;                     // a byte, and the bits of #FKEY
KEY4  EQU $AA ;  DS 1
;39: zeropage char taken;                    // the column of the name's next character
TAKEN  EQU $AB ;  DS 1
;40: zeropage char entry;                    // the first page of the entry found; ptrlo is its place
ENTRY  EQU $AC ;  DS 1
;41: zeropage char flags;                    // its #EFLAGS
FLAGS  EQU $AD ;  DS 1
;42: zeropage char stamp;                    // #FODD for an entry that this pass defines
STAMP  EQU $AE ;  DS 1
;43: zeropage char endtab;                   // the page after the table
ENDTAB  EQU $AF ;  DS 1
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
L_00DE
  TXA
  CMP #$0A
  BCS F_00DE
  LDA PTRHI
  CLC
  ADC #$07
  CLC
  ADC #$02
  CMP MEMHI
  BCC T_00DE
  BEQ T_00DE
F_00DE
  JMP X_00DE
C_00DE
  INX
  JMP L_00DE
T_00DE
;55: do {
T_00DF
;56: poke(0, 0);
  LDA #$00
  LDY #$00
  JSR POKE
;57: ptrlo++;
  INC PTRLO
;58: } while (ptrlo);
C_00DF
  LDA PTRLO
  BNE T_00DF
X_00DF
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
  BCS F_00E0
  INC MOSTHI
F_00E0
;62: }
  JMP C_00DE
X_00DE
;63: endtab = ptrhi;
  LDA PTRHI
  STA ENDTAB
;64: spread = (X < 8) ? 3 : 7;
  TXA
  CMP #$08
  BCS F_00E1
  LDA #$03
  JMP X_00E1
F_00E1
  LDA #$07
X_00E1
  STA SPREAD
;65: if (X < 4) { stop(); inline "error: there is too little memory"; }
  TXA
  CMP #$04
  BCS F_00E2
  JSR STOP
  DC "error: there is too little memor"
  DC "y",$00
F_00E2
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
  BNE F_00E3
;83: lasth = lasth + $10;
  LDA LASTH
  CLC
  ADC #$10
  STA LASTH
;84: if (!A) { fail(errcol); inline "there are more than 4095 subroutines"; }
  ORA #$00
  BNE F_00E4
  LDA ERRCOL
  JSR FAIL
  DC "there are more than 4095 subrout"
  DC "ines",$00
F_00E4
;85: }
F_00E3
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
  BNE F_00E5
  LDA USEDHI
  CMP MOSTHI
  BNE F_00E5
  LDA FROM
  JSR FAIL
  DC "the table of names is full",$00
F_00E5
;111: usedlo++;
  INC USEDLO
;112: if (!usedlo) usedhi++;
  LDA USEDLO
  BNE F_00E6
  INC USEDHI
F_00E6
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
C_00E7
;137: do {
T_00E8
;138: ptrhi = A;
  STA PTRHI
;139: flags = peek(0);
  LDA #$00
  JSR PEEK
  STA FLAGS
;140: if (!A) goto occupy;
  ORA #$00
  BNE F_00E9
  JMP OCCUPY
F_00E9
;141: if (A & #FKEY = key4 and onward() = key3 and onward() = key2) {
  AND #$F0
  CMP KEY4
  BNE F_00EA
  JSR ONWARD
  CMP KEY3
  BNE F_00EA
  JSR ONWARD
  CMP KEY2
  BNE F_00EA
;142: if (onward() = key1 and onward() = key0) return;
  JSR ONWARD
  CMP KEY1
  BNE F_00EB
  JSR ONWARD
  CMP KEY0
  BNE F_00EB
  RTS
F_00EB
;143: }
F_00EA
;144: entry = entry + #EPAGES;
  LDA ENTRY
  CLC
  ADC #$07
  STA ENTRY
;145: } while (A <> endtab);
C_00E8
  CMP ENDTAB
  BNE T_00E8
X_00E8
;146: ptrlo++;
  INC PTRLO
;147: entry = memlo;
  LDA MEMLO
  STA ENTRY
;148: }
  JMP C_00E7
X_00E7
;149: }
  RTS
;152: char take() {
TAKE
;153: if (X = upto) return 0;
  TXA
  CMP UPTO
  BNE F_00EC
  LDA #$00
  RTS
F_00EC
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
C_00ED
  LDA TAKEN
  CMP UPTO
  BNE T_00ED
  JMP X_00ED
T_00ED
  JSR EXTEND
  JMP C_00ED
X_00ED
;185: }
  RTS
;188: void find() {
FIND
;189: if (text[from] = '.') {
  LDX FROM
  LDA TEXT,X
  CMP #$2E
  BNE F_00EE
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
F_00EE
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
  BEQ F_00EF
  JMP REST
F_00EF
;209: }
  RTS
;212: char isdone() {
ISDONE
;213: if (flags & #FKIND >= #KOPEN and flags & #FODD = stamp) return 1;
  LDA FLAGS
  AND #$07
  CMP #$03
  BCC F_00F0
  LDA FLAGS
  AND #$08
  CMP STAMP
  BNE F_00F0
  LDA #$01
  RTS
F_00F0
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
  BNE F_00F1
  LDA #$05
F_00F1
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
  BEQ T_00F2
  LDA VAL2
  BEQ F_00F2
T_00F2
  LDA VAL2
  CLC
  ADC #$05
  JMP X_00F2
F_00F2
  LDA #$07
X_00F2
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
LISTS  EQU $B0 ;  DS 1
;13: zeropage char names;        // whether it writes the names
NAMES  EQU $B1 ;  DS 1
;14: zeropage char pclo, pchi;   // the address of the next byte
PCLO  EQU $B2 ;  DS 1
PCHI  EQU $B3 ;  DS 1
;15: char shown;                 // how many bytes the row has
;16: char told;                  // whether the line's text has been written
;19: void rowtop() {
ROWTOP
;20: if (!lists) return;
  LDA LISTS
  BNE F_00F3
  RTS
F_00F3
;21: outs("-- begin ");
  LDY #>S_00F4
  LDX #<S_00F4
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
  BNE F_00F5
  LDA TEXT
  CMP #$0A
  BEQ F_00F5
;47: X = shown + shown + shown;
  LDA SHOWN
  CLC
  ADC SHOWN
  CLC
  ADC SHOWN
  TAX
;48: do {
T_00F6
;49: out(' ');
  LDA #$20
  JSR OUT
;50: X++;
  INX
;51: } while (X < 14);
C_00F6
  TXA
  CMP #$0E
  BCC T_00F6
X_00F6
;52: X = 0;
  LDA #$00
  TAX
;53: do {
T_00F7
;54: out(text[X]);
  LDA TEXT,X
  JSR OUT
;55: X++;
  INX
;56: } while (text[X] and A <> #EOL);
C_00F7
  LDA TEXT,X
  BEQ F_00F7
  CMP #$0A
  BNE T_00F7
F_00F7
X_00F7
;57: }
F_00F5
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
  BNE F_00F8
;65: rowend();
  JSR ROWEND
;66: row();
  JSR ROW
;67: }
F_00F8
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
  BNE F_00F9
  RTS
F_00F9
;76: outhex(val1);
  LDA VAL1
  JSR OUTHEX
;77: outhex(val0);
  LDA VAL0
  JSR OUTHEX
;78: outs("  ");
  LDY #>S_00FA
  LDX #<S_00FA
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
DOUBTS  EQU $B4 ;  DS 1
;17: zeropage char defcol;           // the column of a name or an operand
DEFCOL  EQU $B5 ;  DS 1
;18: zeropage char driftl, drifth;   // how far the code here has moved since the last pass
DRIFTL  EQU $B6 ;  DS 1
DRIFTH  EQU $B7 ;  DS 1
;19: zeropage char farbit;           // the latest branch's bit in the byte at the second pointer
FARBIT  EQU $B8 ;  DS 1
;20: zeropage char distlo, disthi;   // the distance that it must go
DISTLO  EQU $B9 ;  DS 1
DISTHI  EQU $BA ;  DS 1
;21: zeropage char pass;             // the number of this pass, from 1 to at most 255
PASS  EQU $BB ;  DS 1
;22: char strict;                    // whether a branch out of range is an error
;23: char again;                     // whether this pass has met a reason for another
;24: char shrink, willsh;            // whether this pass's distances may be too long; the next's
;25: char seen;                      // the kind of the name being defined, until now
;26: char moves;                     // whether it moves with the code, as a label does
;29: void newlay() {
NEWLAY
;30: shrink = (pass) ? willsh : 1;
  LDA PASS
  BEQ F_00FB
  LDA WILLSH
  JMP X_00FB
F_00FB
  LDA #$01
X_00FB
  STA SHRINK
;31: if (pass <> 255) pass++;
  LDA PASS
  CMP #$FF
  BEQ F_00FC
  INC PASS
F_00FC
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
  BEQ F_00FD
  LDA #$00
  JMP X_00FD
F_00FD
  LDA HELD
X_00FD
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
  BCC F_00FE
  LDA DEFCOL
  JSR FAIL
  DC "this line's value still changes "
  DC "after 100 passes",$00
F_00FE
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
  BCC F_00FF
;60: doubts = (A = #KPLACE) ? #PLACE : 0;
  CMP #$07
  BNE F_0100
  LDA #$04
  JMP X_0100
F_0100
  LDA #$00
X_0100
  STA DOUBTS
;61: if (flags & #FODD <> stamp) doubts = doubts | #FORWRD;
  LDA FLAGS
  AND #$08
  CMP STAMP
  BEQ F_0101
  LDA DOUBTS
  ORA #$02
  STA DOUBTS
F_0101
;62: goto fetch;
  JMP FETCH
;63: }
F_00FF
;64: if (A = #KPART) brand(#KUSED);
  CMP #$01
  BNE F_0102
  LDA #$02
  JSR BRAND
F_0102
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
  BNE F_0103
  RTS
F_0103
;68: if (flags & #FKIND = #KUSED) { fail(from); inline "'~' is undefined"; }
  LDA FLAGS
  AND #$07
  CMP #$02
  BNE F_0104
  LDA FROM
  JSR FAIL
  DC "'~' is undefined",$00
F_0104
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
  BEQ F_0105
  LDA FROM
  JSR FAIL
  DC "'~' is already defined",$00
F_0105
;77: seen = flags & #FKIND;
  LDA FLAGS
  AND #$07
  STA SEEN
;78: if (A = #KUSED) unsetl();
  CMP #$02
  BNE F_0106
  JSR UNSETL
F_0106
;79: if (doubts & #UNKNWN) {
  LDA DOUBTS
  AND #$01
  BEQ F_0107
;80: if (seen < #KOPEN) A = #KOPEN;
  LDA SEEN
  CMP #$03
  BCS F_0108
  LDA #$03
F_0108
;81: goto brand;
  JMP BRAND
;82: }
F_0107
;83: if (seen >= #KMINUS) {
  LDA SEEN
  CMP #$04
  BCC F_0109
;84: copy();
  JSR COPY
;85: fetch();
  JSR FETCH
;86: swap();
  JSR SWAP
;87: if (val0 <> lft0 or val1 <> lft1 or val2 <> lft2) unsetl();
  LDA VAL0
  CMP LFT0
  BNE T_010A
  LDA VAL1
  CMP LFT1
  BNE T_010A
  LDA VAL2
  CMP LFT2
  BEQ F_010A
T_010A
  JSR UNSETL
F_010A
;88: if (moves) {
  LDA MOVES
  BEQ F_010B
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
  BCS F_010C
  DEC DRIFTH
F_010C
;92: }
F_010B
;93: } else if (A <> #KPART) {
  JMP X_0109
F_0109
  CMP #$01
  BEQ F_010D
;94: unsetl();
  JSR UNSETL
;95: if (!val1) willsh = 1;
  LDA VAL1
  BNE F_010E
  LDA #$01
  STA WILLSH
F_010E
;96: }
F_010D
X_0109
;97: store(doubts & #PLACE);
  LDA DOUBTS
  AND #$04
  JSR STORE
;98: if (names) rownam();
  LDA NAMES
  BEQ F_010F
  JSR ROWNAM
F_010F
;99: }
  RTS
;102: char nxtbit() {
NXTBIT
;103: farbit<<;
  ASL FARBIT
;104: if (!farbit) {
  LDA FARBIT
  BNE F_0110
;105: farbit++;
  INC FARBIT
;106: altlo++;
  INC ALTLO
;107: if (!altlo) {
  LDA ALTLO
  BNE F_0111
;108: althi++;
  INC ALTHI
;109: if (althi - endtab = #BPAGES) { fail(defcol); inline "there are more than 4096 branches"; }
  LDA ALTHI
  SEC
  SBC ENDTAB
  CMP #$02
  BNE F_0112
  LDA DEFCOL
  JSR FAIL
  DC "there are more than 4096 branche"
  DC "s",$00
F_0112
;110: }
F_0111
;111: if (pass = 1) poke2(0, 0);
  LDA PASS
  CMP #$01
  BNE F_0113
  LDA #$00
  LDY #$00
  JSR POKE2
F_0113
;112: }
F_0110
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
  BCS F_0114
  INC SWAPS
F_0114
;120: if (lft0:-) swaps++;
  LDA LFT0
  BPL F_0115
  INC SWAPS
F_0115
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
  BEQ F_0116
  LDA #$01
  RTS
F_0116
;128: if (doubts & #UNKNWN) return 0;
  LDA DOUBTS
  AND #$01
  BEQ F_0117
  LDA #$00
  RTS
F_0117
;129: if (!strict | shrink) {
  LDA STRICT
  ORA SHRINK
  BNE F_0118
;130: if (doubts & #FORWRD) beyond(drifth, driftl); else beyond(0, 0);
  LDA DOUBTS
  AND #$02
  BEQ F_0119
  LDA DRIFTH
  LDY DRIFTL
  JSR BEYOND
  JMP X_0119
F_0119
  LDA #$00
  LDY #$00
  JSR BEYOND
X_0119
;131: if (A <> 0) {
  CMP #$00
  BEQ F_011A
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
  BCS F_011B
  INC DRIFTH
F_011B
;135: return 1;
  LDA #$01
  RTS
;136: }
F_011A
;137: }
F_0118
;138: if (beyond(0, 0)) {
  LDA #$00
  LDY #$00
  JSR BEYOND
  ORA #$00
  BEQ F_011C
;139: hold(defcol); inline "the branch is out of range: it reaches 128 bytes back and 127 ahead";
  LDA DEFCOL
  JSR HOLD
  DC "the branch is out of range: it r"
  DC "eaches 128 bytes back and 127 ah"
  DC "ead",$00
;140: if (!strict) unsetl();
  LDA STRICT
  BNE F_011D
  JSR UNSETL
F_011D
;141: }
F_011C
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
VALCOL  EQU $BC ;  DS 1
;28: zeropage char based;            // #PLACE if the sum in hand has a place for its left operand
BASED  EQU $BD ;  DS 1
;29: zeropage char window;           // the window's number. Other warnings are given in window 0.
WINDOW  EQU $BE ;  DS 1
;30: zeropage char known;            // how many of its far branches a pass has met
KNOWN  EQU $BF ;  DS 1
;31: zeropage char farwin, farno;    // the window of the next far branch, and its place there
FARWIN  EQU $C0 ;  DS 1
FARNO  EQU $C1 ;  DS 1
;32: zeropage char ranklo, rankhi;   // an address that is held against them
RANKLO  EQU $C2 ;  DS 1
RANKHI  EQU $C3 ;  DS 1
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
  BEQ T_011E
  LDA FARWIN
  SEC
  SBC WINDOW
  CMP #$00
  BNE F_011E
T_011E
  RTS
F_011E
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
  BNE F_011F
  INC KNOWN
  JMP X_011F
F_011F
;60: else if (farlo[X] = pclo and farhi[X] = pchi) return;
  LDA FARLO,X
  CMP PCLO
  BNE F_0120
  LDA FARHI,X
  CMP PCHI
  BNE F_0120
  RTS
F_0120
X_011F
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
  BNE F_0121
  JSR RECORD
F_0121
;69: farno++;
  INC FARNO
;70: if (farno <> #WIDTH) return;
  LDA FARNO
  CMP #$40
  BEQ F_0122
  RTS
F_0122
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
C_0123
  TXA
  BNE T_0123
  JMP X_0123
T_0123
;80: X--;
  DEX
;81: if (farhi[X] = rankhi) {
  LDA FARHI,X
  CMP RANKHI
  BNE F_0124
;82: if (farlo[X] < ranklo) Y++;
  LDA FARLO,X
  CMP RANKLO
  BCS F_0125
  INY
F_0125
;83: } else if (A < rankhi) Y++;
  JMP X_0124
F_0124
  CMP RANKHI
  BCS F_0126
  INY
F_0126
X_0124
;84: }
  JMP C_0123
X_0123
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
  BCC F_0127
;93: if (!val1) return ranked;
  LDA VAL1
  BNE F_0128
  LDA RANKED
  RTS
F_0128
;94: rankhi--;
  DEC RANKHI
;95: }
F_0127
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
  BPL F_0129
  LDA VAL0
  AND VAL1
  CMP #$FF
  BNE F_012A
  LDA #$20
  JMP X_012A
F_012A
  LDA #$10
X_012A
  STA WAY
F_0129
;108: if (val1:-) doubt(#MINUS);
  LDA VAL1
  BPL F_012B
  LDA #$40
  JSR DOUBT
F_012B
;109: if (val1 = val2) doubt(based);
  LDA VAL1
  CMP VAL2
  BNE F_012C
  LDA BASED
  JSR DOUBT
F_012C
;110: add();
  JSR ADD
;111: if (val2 = 1) doubt(#PAST);
  LDA VAL2
  CMP #$01
  BNE F_012D
  LDA #$80
  JSR DOUBT
F_012D
;112: if (!based) return;
  LDA BASED
  BNE F_012E
  RTS
F_012E
;113: summed = A;
  STA SUMMED
;114: if (inside() or rank(lft1, lft0) <> ranked) doubt(way);
  JSR INSIDE
  ORA #$00
  BNE T_012F
  LDA LFT1
  LDY LFT0
  JSR RANK
  CMP RANKED
  BEQ F_012F
T_012F
  LDA WAY
  JSR DOUBT
F_012F
;115: }
  RTS
;118: void caveat() {
CAVEAT
;119: if (A & doubts) { warn(valcol); inline "this counts bytes across@"; }
  AND DOUBTS
  BEQ F_0130
  LDA VALCOL
  JSR WARN
  DC "this counts bytes across@",$00
F_0130
;120: }
  RTS
;124: void target() {
TARGET
;125: if (report and doubts & #PLACE and inside()) { fail(valcol); inline "the target lies inside@"; }
  LDA REPORT
  BEQ F_0131
  LDA DOUBTS
  AND #$04
  BEQ F_0131
  JSR INSIDE
  ORA #$00
  BEQ F_0131
  LDA VALCOL
  JSR FAIL
  DC "the target lies inside@",$00
F_0131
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
PCTOP  EQU $C4 ;  DS 1
;16: zeropage char herelo, herehi, heretp;   // the address at which the line began
HERELO  EQU $C5 ;  DS 1
HEREHI  EQU $C6 ;  DS 1
HERETP  EQU $C7 ;  DS 1
;17: zeropage char outcol;                   // the column of what is being emitted
OUTCOL  EQU $C8 ;  DS 1
;18: zeropage char byte;                     // the byte being emitted
BYTE  EQU $C9 ;  DS 1
;19: zeropage char inrun;                    // whether the next byte goes on with a run
INRUN  EQU $CA ;  DS 1
;20: zeropage char spaces;                   // whether this segment only reserves space
SPACES  EQU $CB ;  DS 1
;21: zeropage char fenced;                   // whether this run has a fence
FENCED  EQU $CC ;  DS 1
;22: char fencel, fenceh;                    // its address
;23: char runs;                              // how many runs have ended
;24: char stages;                            // whether one may load over another, so that none is noted
;27: void needpc(errcol) {
NEEDPC
  STA ERRCOL
;28: if (pctop:-) {
  LDA PCTOP
  BPL F_0132
;29: fail(errcol); inline "there is no origin yet: put *= first, or PROCESSOR 6502 and ORG";
  LDA ERRCOL
  JSR FAIL
  DC "there is no origin yet: put ",$2A,"= f"
  DC "irst, or PROCESSOR 6502 and ORG",$00
;30: }
F_0132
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
  BEQ F_0133
;42: inrun--;
  DEC INRUN
;43: finall[runs] = pclo - 1;
  LDA PCLO
  SEC
  SBC #$01
  LDX RUNS
  STA FINALL,X
;44: finalh[X] = (pclo) ? pchi : pchi - 1;
  STX R_0134
  LDA PCLO
  BEQ F_0135
  LDA PCHI
  JMP X_0135
F_0135
  LDA PCHI
  SEC
  SBC #$01
X_0135
  LDX R_0134
  STA FINALH,X
;45: runs++;
  INC RUNS
;46: }
F_0133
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
  BNE F_0136
;53: if (Y > pclo) return 1;
  TYA
  CMP PCLO
  BCC F_0137
  BEQ F_0137
  LDA #$01
  RTS
F_0137
;54: } else if (A >= pchi) return 1;
  JMP X_0136
F_0136
  CMP PCHI
  BCC F_0138
  LDA #$01
  RTS
F_0138
X_0136
;55: return 0;
  LDA #$00
  RTS
;56: }
;59: void fence() {
FENCE
;60: if (finalh[X] < pchi) return;
  LDA FINALH,X
  CMP PCHI
  BCS F_0139
  RTS
F_0139
;61: if (A = pchi and finall[X] < pclo) return;
  CMP PCHI
  BNE F_013A
  LDA FINALL,X
  CMP PCLO
  BCS F_013A
  RTS
F_013A
;62: if (fenced and firsth[X] >= fenceh) {
  LDA FENCED
  BEQ F_013B
  LDA FIRSTH,X
  CMP FENCEH
  BCC F_013B
;63: if (A <> fenceh or firstl[X] >= fencel) return;
  CMP FENCEH
  BNE T_013C
  LDA FIRSTL,X
  CMP FENCEL
  BCC F_013C
T_013C
  RTS
F_013C
;64: }
F_013B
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
  BEQ F_013D
  LDA #$00
  STA RUNS
F_013D
;73: if (runs = #MOSTR) { fail(outcol); inline "more than 255 origins have code"; }
  LDA RUNS
  CMP #$FF
  BNE F_013E
  LDA OUTCOL
  JSR FAIL
  DC "more than 255 origins have code",$00
F_013E
;74: inrun++;
  INC INRUN
;75: fenced = 0;
  LDA #$00
  STA FENCED
;76: for (X = A; X <> runs; X++) fence();
  TAX
L_013F
  TXA
  CMP RUNS
  BNE T_013F
  JMP X_013F
C_013F
  INX
  JMP L_013F
T_013F
  JSR FENCE
  JMP C_013F
X_013F
;77: firstl[X] = pclo;
  LDA PCLO
  STA FIRSTL,X
;78: firsth[X] = pchi;
  LDA PCHI
  STA FIRSTH,X
;79: if (writes) binorg(0, pchi, pclo);
  LDA WRITES
  BEQ F_0140
  LDA #$00
  LDY PCHI
  LDX PCLO
  JSR BINORG
F_0140
;80: }
  RTS
;83: void clash() {
CLASH
;84: if (!counts()) return;
  JSR COUNTS
  ORA #$00
  BNE F_0141
  RTS
F_0141
;85: error(outcol);
  LDA OUTCOL
  JSR ERROR
;86: outs("origins overlap: $");
  LDY #>S_0142
  LDX #<S_0142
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
  BEQ F_0143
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
F_0143
;98: if (!spaces) {
  LDA SPACES
  BNE F_0144
;99: if (!inrun) begrun();
  LDA INRUN
  BNE F_0145
  JSR BEGRUN
F_0145
;100: if (fenced and !ahead(fenceh, fencel)) clash();
  LDA FENCED
  BEQ F_0146
  LDA FENCEH
  LDY FENCEL
  JSR AHEAD
  ORA #$00
  BNE F_0146
  JSR CLASH
F_0146
;101: if (writes) binput(byte);
  LDA WRITES
  BEQ F_0147
  LDA BYTE
  JSR BINPUT
F_0147
;102: if (lists) rowbyt(byte);
  LDA LISTS
  BEQ F_0148
  LDA BYTE
  JSR ROWBYT
F_0148
;103: }
F_0144
;104: pclo++;
  INC PCLO
;105: if (pclo) return;
  LDA PCLO
  BEQ F_0149
  RTS
F_0149
;106: pchi++;
  INC PCHI
;107: if (!pchi) pctop++;
  LDA PCHI
  BNE F_014A
  INC PCTOP
F_014A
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
  BNE F_014B
  RTS
F_014B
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
  BEQ F_014C
  JSR FETCH
  JMP X_014C
F_014C
  JSR NOPC
X_014C
;33: setpc();
  JSR SETPC
;34: extend();
  JSR EXTEND
;35: if (flags & #FKIND = #KPART) {
  LDA FLAGS
  AND #$07
  CMP #$01
  BNE F_014D
;36: small(spaces);
  LDA SPACES
  JSR SMALL
;37: store(0);
  LDA #$00
  JSR STORE
;38: }
F_014D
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
MNEM  EQU $CD ;  DS 1
;96: zeropage char base;     // its base
BASE  EQU $CE ;  DS 1
;97: zeropage char family;   // its family
FAMILY  EQU $CF ;  DS 1
;100: void newops() {
NEWOPS
;101: mnem = #MNSIZE;
  LDA #$E0
  STA MNEM
;102: do {
T_014E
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
C_014E
  CMP #$00
  BNE T_014E
X_014E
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
  BEQ F_014F
  LDA #$00
  RTS
F_014F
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
L_0150
  LDA MNEMS,X
  CMP KEY0
  BEQ T_0150
  JMP X_0150
C_0150
  INX
  JMP L_0150
T_0150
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
  BNE F_0151
  LDA MNEMS,X
  CMP KEY2
  BNE F_0151
;132: recall(X - 2);
  TXA
  SEC
  SBC #$02
  JSR RECALL
;133: return 1;
  LDA #$01
  RTS
;134: }
F_0151
;135: X++;
  INX
;136: }
  JMP C_0150
X_0150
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
T_0152
;144: out(mnems[X]);
  LDA MNEMS,X
  JSR OUT
;145: X++;
  INX
;146: } while (X - mnem < 3);
C_0152
  TXA
  SEC
  SBC MNEM
  CMP #$03
  BCC T_0152
X_0152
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
TERMAT  EQU $D0 ;  DS 1
;8: zeropage char radix;    // the base of its digits
RADIX  EQU $D1 ;  DS 1
;11: void oname() {
ONAME
;12: if (upto - from > #OSILEN) upto = from + #OSILEN;
  LDA UPTO
  SEC
  SBC FROM
  CMP #$06
  BCC F_0153
  BEQ F_0153
  LDA FROM
  CLC
  ADC #$06
  STA UPTO
F_0153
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
  BNE F_0154
;24: next();
  JSR NEXT
;25: A = #CDIGIT;
  LDA #$01
;26: } else A = #CUPPER;
  JMP X_0154
F_0154
  LDA #$0B
X_0154
;27: if (A > codes[ch]) { lacks(termat); inline "a name"; }
  LDX CH
  CMP CODES,X
  BCC F_0155
  BEQ F_0155
  LDA TERMAT
  JSR LACKS
  DC "a name",$00
F_0155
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
  BCC F_0156
  BEQ F_0156
  LDA TERMAT
  JSR TOOLNG
F_0156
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
  BCC F_0157
;37: wants(termat);
  LDA TERMAT
  JSR WANTS
;38: outs("a number in base ");
  LDY #>S_0158
  LDX #<S_0158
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
F_0157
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
  BNE F_0159
  LDA VAL2
  ORA VAL1
  BNE F_0159
  LDA VAL0
  CMP #$10
  BCS F_0159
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
F_0159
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
  BCC F_015A
  BEQ F_015A
;58: double();
  JSR DOUBLE
;59: if (radix = 10) add();
  LDA RADIX
  CMP #$0A
  BNE F_015B
  JSR ADD
F_015B
;60: double();
  JSR DOUBLE
;61: if (radix = 16) double();
  LDA RADIX
  CMP #$10
  BNE F_015C
  JSR DOUBLE
F_015C
;62: }
F_015A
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
  BNE F_015D
  LDA VAL2
  STA BIG
F_015D
;67: if (big) { fail(termat); inline "the number is too large"; }
  LDA BIG
  BEQ F_015E
  LDA TERMAT
  JSR FAIL
  DC "the number is too large",$00
F_015E
;68: }
  RTS
;71: void digits(radix) {
DIGITS
  STA RADIX
;72: small(digit());
  JSR DIGIT
  JSR SMALL
;73: while (codes[ch]) accrue();
C_015F
  LDX CH
  LDA CODES,X
  BNE T_015F
  JMP X_015F
T_015F
  JSR ACCRUE
  JMP C_015F
X_015F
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
  BEQ F_0160
  LDA #$10
  JSR DIGITS
  JMP X_0160
F_0160
;91: else if (ch - '0' < 10) digits(10);
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0161
  LDA #$0A
  JSR DIGITS
  JMP X_0160
F_0161
;92: else if (touch('%')) digits(2);
  LDA #$25
  JSR TOUCH
  ORA #$00
  BEQ F_0162
  LDA #$02
  JSR DIGITS
  JMP X_0160
F_0162
;93: else if (touch('*')) here();
  LDA #$2A
  JSR TOUCH
  ORA #$00
  BEQ F_0163
  JSR HERE
  JMP X_0160
F_0163
;94: else charac();
  JSR CHARAC
X_0160
;95: }
  RTS
;98: void charac() {
CHARAC
;99: if (!touch('\'')) { lacks(termat); inline "a number, a name or *"; }
  LDA #$27
  JSR TOUCH
  ORA #$00
  BNE F_0164
  LDA TERMAT
  JSR LACKS
  DC "a number, a name or ",$2A,$00
F_0164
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
RANGE  EQU $D2 ;  DS 1
;32: char below() {
BELOW
;33: X = A;
  TAX
;34: if (val2 ^ $80 = bounds[X]) {
  LDA VAL2
  EOR #$80
  CMP BOUNDS,X
  BNE F_0165
;35: X++;
  INX
;36: if (val1 = bounds[X]) {
  LDA VAL1
  CMP BOUNDS,X
  BNE F_0166
;37: X++;
  INX
;38: A = val0;
  LDA VAL0
;39: }
F_0166
;40: }
F_0165
;41: if (A < bounds[X]) return 1;
  CMP BOUNDS,X
  BCS F_0167
  LDA #$01
  RTS
F_0167
;42: return 0;
  LDA #$00
  RTS
;43: }
;46: void misfit() {
MISFIT
;47: outs("the value is out of range for a");
  LDY #>S_0168
  LDX #<S_0168
  JSR OUTS
;48: if (range = #RADDR or A = #RORIG) { stop(); inline "n address"; }
  LDA RANGE
  CMP #$00
  BEQ T_0169
  CMP #$06
  BNE F_0169
T_0169
  JSR STOP
  DC "n address",$00
F_0169
;49: if (A = #RZP) { stop(); inline "n address in page zero"; }
  CMP #$0C
  BNE F_016A
  JSR STOP
  DC "n address in page zero",$00
F_016A
;50: if (A = #RCOUNT or A = #RALIGN) { stop(); inline " size"; }
  CMP #$12
  BEQ T_016B
  CMP #$18
  BNE F_016B
T_016B
  JSR STOP
  DC " size",$00
F_016B
;51: if (A = #RSHIFT) { stop(); inline " shift"; }
  CMP #$1E
  BNE F_016C
  JSR STOP
  DC " shift",$00
F_016C
;52: if (A = #RWORD) { stop(); inline " word"; }
  CMP #$30
  BNE F_016D
  JSR STOP
  DC " word",$00
F_016D
;53: if (A = #RNAME) { stop(); inline " name"; }
  CMP #$36
  BNE F_016E
  JSR STOP
  DC " name",$00
F_016E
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
  BNE T_016F
  LDA RANGE
  CLC
  ADC #$03
  JSR BELOW
  ORA #$00
  BNE F_016F
T_016F
;60: if (counts()) {
  JSR COUNTS
  ORA #$00
  BEQ F_0170
;61: error(errcol);
  LDA ERRCOL
  JSR ERROR
;62: misfit();
  JSR MISFIT
;63: }
F_0170
;64: } else if (!doubts & #UNKNWN) return;
  JMP X_016F
F_016F
  LDA DOUBTS
  AND #$01
  BNE F_0171
  RTS
F_0171
X_016F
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
LEAST  EQU $D3 ;  DS 1
;12: zeropage char oper;     // an operator
OPER  EQU $D4 ;  DS 1
;13: zeropage char parens;   // 0 in an instruction's address, where ( means indirection
PARENS  EQU $D5 ;  DS 1
;14: char prec;              // the level of the operator that comes next
;15: char rhtcol;            // the column of a right operand
;16: char nests;             // how many brackets, signs and operators are open
;19: void bound(errcol) {
BOUND
  STA ERRCOL
;20: if (!big) return;
  LDA BIG
  BNE F_0172
  RTS
F_0172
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
  BEQ F_0173
  RTS
F_0173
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
C_0174
  LDA LFT0
  BNE T_0174
  JMP X_0174
T_0174
;37: if (oper = '<') double(); else halve();
  LDA OPER
  CMP #$3C
  BNE F_0175
  JSR DOUBLE
  JMP X_0175
F_0175
  JSR HALVE
X_0175
;38: lft0--;
  DEC LFT0
;39: }
  JMP C_0174
X_0174
;40: }
  RTS
;43: void apply() {
APPLY
;44: if (oper = '+') goto plus;
  LDA OPER
  CMP #$2B
  BNE F_0176
  JMP PLUS
F_0176
;45: if (A = '-') {
  CMP #$2D
  BNE F_0177
;46: negate();
  JSR NEGATE
;47: goto plus;
  JMP PLUS
;48: }
F_0177
;49: if (A = '*') {
  CMP #$2A
  BNE F_0178
;50: times();
  JSR TIMES
;51: if (!dasm) val2 = A;
  LDA DASM
  BNE F_0179
  STA VAL2
F_0179
;52: return;
  RTS
;53: }
F_0178
;54: if (A = '<' or A = '>') goto shifts;
  CMP #$3C
  BEQ T_017A
  CMP #$3E
  BNE F_017A
T_017A
  JMP SHIFTS
F_017A
;55: if (A = '/' or A = '%') {
  CMP #$2F
  BEQ T_017B
  CMP #$25
  BNE F_017B
T_017B
;56: if (!nozero()) return;
  JSR NOZERO
  ORA #$00
  BNE F_017C
  RTS
F_017C
;57: if (oper = '/') goto over;
  LDA OPER
  CMP #$2F
  BNE F_017D
  JMP OVER
F_017D
;58: goto divide;
  JMP DIVIDE
;59: }
F_017B
;60: X = 2;
  LDA #$02
  TAX
;61: do {
T_017E
;62: if (oper = '|') A = val[X] | lft[X];
  LDA OPER
  CMP #$7C
  BNE F_017F
  LDA VAL,X
  ORA LFT,X
  JMP X_017F
F_017F
;63: else if (A = '^') A = val[X] ^ lft[X];
  CMP #$5E
  BNE F_0180
  LDA VAL,X
  EOR LFT,X
  JMP X_017F
F_0180
;64: else A = val[X] & lft[X];
  LDA VAL,X
  AND LFT,X
X_017F
;65: val[X] = A;
  STA VAL,X
;66: X--;
  DEX
;67: } while (X:+);
C_017E
  TXA
  BPL T_017E
X_017E
;68: }
  RTS
;71: void nest() {
NEST
;72: if (nests = #DEEPST) { fail(at); inline "the expression is nested too deeply"; }
  LDA NESTS
  CMP #$0C
  BNE F_0181
  LDA AT
  JSR FAIL
  DC "the expression is nested too dee"
  DC "ply",$00
F_0181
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
  BEQ T_0182
  CMP #$3E
  BNE F_0182
T_0182
  LDA OPER
  JSR NEED
F_0182
;82: push column();
  JSR COLUMN
  PHA
;83: nest();
  JSR NEST
;84: if (dasm) dexpr(prec + 1); else oterm();
  LDA DASM
  BEQ F_0183
  LDA PREC
  CLC
  ADC #$01
  JSR DEXPR
  JMP X_0183
F_0183
  JSR OTERM
X_0183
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
  BEQ F_0184
;89: if (oper = '+') swap(); else based = 0;
  LDA OPER
  CMP #$2B
  BNE F_0185
  JSR SWAP
  JMP X_0185
F_0185
  LDA #$00
  STA BASED
X_0185
;90: }
F_0184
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
  BNE F_0186
;94: lft2 = A; val2 = A;
  STA LFT2
  STA VAL2
;95: }
F_0186
;96: apply();
  JSR APPLY
;97: if (dasm) bound(rhtcol);
  LDA DASM
  BEQ F_0187
  LDA RHTCOL
  JSR BOUND
F_0187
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
  BCS F_0188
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
F_0188
;111: if (touch('@')) goto octal;
  LDA #$40
  JSR TOUCH
  ORA #$00
  BEQ F_0189
  JMP OCTAL
F_0189
;112: goto primry;
  JMP PRIMRY
;113: }
;116: void oexpr() {
OEXPR
;117: if (ch = '-') {
  LDA CH
  CMP #$2D
  BNE F_018A
;118: small(0);
  LDA #$00
  JSR SMALL
;119: doubts = A;
  STA DOUBTS
;120: } else oterm();
  JMP X_018A
F_018A
  JSR OTERM
X_018A
;121: while (token() < '0') {
C_018B
  JSR TOKEN
  CMP #$30
  BCC T_018B
  JMP X_018B
T_018B
;122: if (A <> '+' and A <> '-' and A <> '*' and A <> '/') return;
  CMP #$2B
  BEQ F_018C
  CMP #$2D
  BEQ F_018C
  CMP #$2A
  BEQ F_018C
  CMP #$2F
  BEQ F_018C
  RTS
F_018C
;123: binary();
  JSR BINARY
;124: }
  JMP C_018B
X_018B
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
  BEQ T_018D
  CMP #$28
  BNE F_018D
T_018D
  LDA #$01
  JSR DEXPR
  JMP X_018D
F_018D
  JSR DTERM
X_018D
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
  BNE F_018E
  RTS
F_018E
;138: if (A = '[' or A = '(') {
  CMP #$5B
  BEQ T_018F
  CMP #$28
  BNE F_018F
T_018F
;139: A = (A = '[') ? ']' : ')';
  CMP #$5B
  BNE F_0190
  LDA #$5D
  JMP X_0190
F_0190
  LDA #$29
X_0190
;140: goto expect;
  JMP EXPECT
;141: }
F_018F
;142: doubts = doubts | #PLACE ^ #PLACE;
  LDA DOUBTS
  ORA #$04
  EOR #$04
  STA DOUBTS
;143: if (oper = '<') small(val0);
  LDA OPER
  CMP #$3C
  BNE F_0191
  LDA VAL0
  JSR SMALL
F_0191
;144: if (oper = '>') small(val1);
  LDA OPER
  CMP #$3E
  BNE F_0192
  LDA VAL1
  JSR SMALL
F_0192
;145: if (oper = '~') invert();
  LDA OPER
  CMP #$7E
  BNE F_0193
  JSR INVERT
F_0193
;146: if (oper <> '-') return;
  LDA OPER
  CMP #$2D
  BEQ F_0194
  RTS
F_0194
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
  BNE F_0195
  JMP HERE
F_0195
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
  BCC F_0196
;166: dname();
  JSR DNAME
;167: goto lookup;
  JMP LOOKUP
;168: }
F_0196
;169: doubts = 0;
  LDA #$00
  STA DOUBTS
;170: if (ch = '$') goto primry;
  LDA CH
  CMP #$24
  BNE F_0197
  JMP PRIMRY
F_0197
;171: if (A = '-' or A = '~' or A = '<' or A = '>' or A = '[') goto compnd;
  CMP #$2D
  BEQ T_0198
  CMP #$7E
  BEQ T_0198
  CMP #$3C
  BEQ T_0198
  CMP #$3E
  BEQ T_0198
  CMP #$5B
  BNE F_0198
T_0198
  JMP COMPND
F_0198
;172: if (A = '.') goto dotted;
  CMP #$2E
  BNE F_0199
  JMP DOTTED
F_0199
;173: if (A = '0') goto octal;
  CMP #$30
  BNE F_019A
  JMP OCTAL
F_019A
;174: if (A = '(' or A = '#') {
  CMP #$28
  BEQ T_019B
  CMP #$23
  BNE F_019B
T_019B
;175: if (parens) goto compnd;
  LDA PARENS
  BEQ F_019C
  JMP COMPND
F_019C
;176: }
F_019B
;177: primry();
  JSR PRIMRY
;178: }
  RTS
;181: char level() {
LEVEL
;182: if (token() = #ENDS or A = ',') return 0;
  JSR TOKEN
  CMP #$3B
  BEQ T_019D
  CMP #$2C
  BNE F_019D
T_019D
  LDA #$00
  RTS
F_019D
;183: X = 0;
  LDA #$00
  TAX
;184: do {
T_019E
;185: if (opers[X] = ch) return levels[X];
  LDA OPERS,X
  CMP CH
  BNE F_019F
  LDA LEVELS,X
  RTS
F_019F
;186: X++;
  INX
;187: } while (opers[X]);
C_019E
  LDA OPERS,X
  BNE T_019E
X_019E
;188: }
  RTS
;191: void dexpr(least) {
DEXPR
  STA LEAST
;192: dterm();
  JSR DTERM
;193: while (level() >= least) {
C_01A0
  JSR LEVEL
  CMP LEAST
  BCS T_01A0
  JMP X_01A0
T_01A0
;194: prec = A;
  STA PREC
;195: binary();
  JSR BINARY
;196: }
  JMP C_01A0
X_01A0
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
  BNE F_01A1
  JMP OEXPR
F_01A1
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
  BNE F_01A2
;218: val2 = A;
  STA VAL2
;219: if (doubts & #WRAPS = #PAST and !window) {
  LDA DOUBTS
  AND #$C0
  CMP #$80
  BNE F_01A3
  LDA WINDOW
  BNE F_01A3
;220: warn(valcol); inline "the sum wraps past $FFFF";
  LDA VALCOL
  JSR WARN
  DC "the sum wraps past $FFFF",$00
;221: }
F_01A3
;222: } else if (doubts & #UNKNWN | val2) within(valcol, #RADDR);
  JMP X_01A2
F_01A2
  LDA DOUBTS
  AND #$01
  ORA VAL2
  BEQ F_01A4
  LDA VALCOL
  LDY #$00
  JSR WITHIN
F_01A4
X_01A2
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
  BNE F_01A5
  LDA VAL0
  RTS
F_01A5
;231: if (dasm) within(valcol, #RBYTE);
  LDA DASM
  BEQ F_01A6
  LDA VALCOL
  LDY #$2A
  JSR WITHIN
  JMP X_01A6
F_01A6
;232: else {
;233: if (val2:+) val2 = 0;
  LDA VAL2
  BMI F_01A7
  LDA #$00
  STA VAL2
F_01A7
;234: within(valcol, #ROBYTE);
  LDA VALCOL
  LDY #$24
  JSR WITHIN
;235: }
X_01A6
;236: return val0;
  LDA VAL0
  RTS
;237: }
;240: void twoval() {
TWOVAL
;241: if (dasm) ranged(#RWORD); else addres();
  LDA DASM
  BEQ F_01A8
  LDA #$30
  JSR RANGED
  JMP X_01A8
F_01A8
  JSR ADDRES
X_01A8
;242: caveat(#DATUM);
  LDA #$18
  JSR CAVEAT
;243: }
  RTS
;246: void symval() {
SYMVAL
;247: if (dasm) ranged(#RNAME); else addres();
  LDA DASM
  BEQ F_01A9
  LDA #$36
  JSR RANGED
  JMP X_01A9
F_01A9
  JSR ADDRES
X_01A9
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
MODE  EQU $D6 ;  DS 1
;8: zeropage char opcol;    // the column of the operand
OPCOL  EQU $D7 ;  DS 1
;9: zeropage char forced;   // 1 or 2 if a suffix gives the bytes of the address, or else 0
FORCED  EQU $D8 ;  DS 1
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
  BNE F_01AA
  LDA FORCED
  BNE F_01AA
  JSR STOP
  DC " needs an operand",$00
F_01AA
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
  BNE F_01AB
  JSR NOMODE
F_01AB
;22: emit(A - 1 + base);
  SEC
  SBC #$01
  CLC
  ADC BASE
  JSR EMIT
;23: if (!widths[mode]) return;
  LDX MODE
  LDA WIDTHS,X
  BNE F_01AC
  RTS
F_01AC
;24: if (A = 2) goto emit2;
  CMP #$02
  BNE F_01AD
  JMP EMIT2
F_01AD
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
  BNE F_01AE
  LDA VAL1
  BEQ F_01AE
  LDA MODE
  JSR HAS
  ORA #$00
  BEQ F_01AE
  LDA OPCOL
  LDY #$0C
  JSR WITHIN
F_01AE
;31: encode(mode);
  LDA MODE
  JSR ENCODE
;32: }
  RTS
;36: char brief() {
BRIEF
;37: if (forced) return A & 1;
  LDA FORCED
  BEQ F_01AF
  AND #$01
  RTS
F_01AF
;38: if (!doubts & #UNKNWN | val1 and has(mode)) return;
  LDA DOUBTS
  AND #$01
  ORA VAL1
  BNE F_01B0
  LDA MODE
  JSR HAS
  ORA #$00
  BEQ F_01B0
  RTS
F_01B0
;39: if (has(mode + #WIDEN)) return 0;
  LDA MODE
  CLC
  ADC #$03
  JSR HAS
  ORA #$00
  BEQ F_01B1
  LDA #$00
  RTS
F_01B1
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
  BNE F_01B2
  LDA MODE
  CLC
  ADC #$03
  STA MODE
F_01B2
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
  BCS F_01B3
  DEC DISTHI
F_01B3
;55: if (distlo < 2) disthi--;
  LDA DISTLO
  CMP #$02
  BCS F_01B4
  DEC DISTHI
F_01B4
;56: distlo = distlo - 2;
  LDA DISTLO
  SEC
  SBC #$02
  STA DISTLO
;57: if (isfar(opcol)) {
  LDA OPCOL
  JSR ISFAR
  ORA #$00
  BEQ F_01B5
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
F_01B5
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
  BNE F_01B6
  JSR TOKEN
F_01B6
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
  BNE T_01B7
  LDA WINDOW
  BEQ F_01B7
T_01B7
  RTS
F_01B7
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
  BEQ F_01B8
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
F_01B8
;98: expect(')');
  LDA #$29
  JSR EXPECT
;99: gap();
  JSR GAP
;100: if (touch(',')) {
  LDA #$2C
  JSR TOUCH
  ORA #$00
  BEQ F_01B9
;101: index('Y');
  LDA #$59
  JSR INDEX
;102: viaptr(#INDY);
  LDA #$0A
  JSR VIAPTR
;103: } else viaptr(#INDIR);
  JMP X_01B9
F_01B9
  LDA #$08
  JSR VIAPTR
X_01B9
;104: }
  RTS
;107: void plain() {
PLAIN
;108: addres();
  JSR ADDRES
;109: if (ch <> ',') {
  LDA CH
  CMP #$2C
  BEQ F_01BA
;110: if (family = #BRANCH or A = #JUMP or A = #CALL) target();
  LDA FAMILY
  CMP #$0B
  BEQ T_01BB
  CMP #$84
  BEQ T_01BB
  CMP #$8F
  BNE F_01BB
T_01BB
  JSR TARGET
F_01BB
;111: caveat(#WHOLE);
  LDA #$38
  JSR CAVEAT
;112: if (family = #BRANCH and !forced) goto goesto;
  LDA FAMILY
  CMP #$0B
  BNE F_01BC
  LDA FORCED
  BNE F_01BC
  JMP GOESTO
F_01BC
;113: either(#ZP);
  LDA #$02
  JSR EITHER
;114: return;
  RTS
;115: }
F_01BA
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
  BEQ F_01BD
  LDA #$03
  JSR EITHER
  JMP X_01BD
F_01BD
;120: else if (touch('Y')) either(#ZPY);
  LDA #$59
  JSR TOUCH
  ORA #$00
  BEQ F_01BE
  LDA #$04
  JSR EITHER
  JMP X_01BD
F_01BE
;121: else { lacks(at); inline "X or Y"; }
  LDA AT
  JSR LACKS
  DC "X or Y",$00
X_01BD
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
  BEQ F_01BF
  CMP #$23
  BEQ F_01BF
  CMP #$28
  BEQ F_01BF
  JMP PLAIN
F_01BF
;128: if (forced) goto nomode;
  LDA FORCED
  BEQ F_01C0
  JMP NOMODE
F_01C0
;129: if (touch('(')) goto indrct;
  LDA #$28
  JSR TOUCH
  ORA #$00
  BEQ F_01C1
  JMP INDRCT
F_01C1
;130: if (touch('#')) {
  LDA #$23
  JSR TOUCH
  ORA #$00
  BEQ F_01C2
;131: bytval();
  JSR BYTVAL
;132: encode(#IMMED);
  LDA #$01
  JSR ENCODE
;133: } else encode(#BARE);
  JMP X_01C2
F_01C2
  LDA #$00
  JSR ENCODE
X_01C2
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
LBLCOL  EQU $D9 ;  DS 1
LBLEND  EQU $DA ;  DS 1
;10: zeropage char ended;            // whether the innermost file has had its END
ENDED  EQU $DB ;  DS 1
;11: zeropage char verb;             // one of the directives, or #INSTR for a mnemonic
VERB  EQU $DC ;  DS 1
;14: char direct() {
DIRECT
;15: verb = #NODIR;
  LDA #$00
  STA VERB
;16: X = 0;
  LDA #$00
  TAX
;17: do {
T_01C3
;18: verb++;
  INC VERB
;19: Y = from;
  LDA FROM
  TAY
;20: while (text[Y] & #UPPER = dirs[X]) {
C_01C4
  LDA TEXT,Y
  AND #$DF
  CMP DIRS,X
  BEQ T_01C4
  JMP X_01C4
T_01C4
;21: X++;
  INX
;22: Y++;
  INY
;23: }
  JMP C_01C4
X_01C4
;24: if (dirs[X] = ' ' and Y = upto) return verb;
  LDA DIRS,X
  CMP #$20
  BNE F_01C5
  TYA
  CMP UPTO
  BNE F_01C5
  LDA VERB
  RTS
F_01C5
;25: while (dirs[X] <> ' ') X++;
C_01C6
  LDA DIRS,X
  CMP #$20
  BNE T_01C6
  JMP X_01C6
T_01C6
  INX
  JMP C_01C6
X_01C6
;26: X++;
  INX
;27: } while (dirs[X]);
C_01C3
  LDA DIRS,X
  BNE T_01C3
X_01C3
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
  BNE F_01C7
  RTS
F_01C7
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
  LDY #>S_01C8
  LDX #<S_01C8
  JSR OUTS
;51: from = lblcol;
  LDA LBLCOL
  STA FROM
;52: if (A = upto) { stop(); inline ""; }
  CMP UPTO
  BNE F_01C9
  JSR STOP
  DC $00
F_01C9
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
  BNE F_01CA
  LDA #$01
  JMP X_01CA
F_01CA
  LDA #$00
X_01CA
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
  BEQ F_01CB
;68: fail(valcol); inline "an origin may use only names that have a value above it";
  LDA VALCOL
  JSR FAIL
  DC "an origin may use only names tha"
  DC "t have a value above it",$00
;69: }
F_01CB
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
T_01CC
;77: outcol = column();
  JSR COLUMN
  STA OUTCOL
;78: twoval();
  JSR TWOVAL
;79: if (verb = #DDBYTE) {
  LDA VERB
  CMP #$08
  BNE F_01CD
;80: emit(val1);
  LDA VAL1
  JSR EMIT
;81: emit(val0);
  LDA VAL0
  JSR EMIT
;82: } else emit2();
  JMP X_01CD
F_01CD
  JSR EMIT2
X_01CD
;83: } while (accept(','));
C_01CC
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01CC
X_01CC
;84: }
  RTS
;87: void string(oper) {
STRING
  STA OPER
;88: while () {
C_01CE
;89: byte = quoted(outcol);
  LDA OUTCOL
  JSR QUOTED
  STA BYTE
;90: if (A = oper) {
  CMP OPER
  BNE F_01CF
;91: if (dasm or !touch(oper)) return;
  LDA DASM
  BNE T_01D0
  LDA OPER
  JSR TOUCH
  ORA #$00
  BNE F_01D0
T_01D0
  RTS
F_01D0
;92: }
F_01CF
;93: emit(byte);
  LDA BYTE
  JSR EMIT
;94: }
  JMP C_01CE
X_01CE
;95: }
  RTS
;98: void items() {
ITEMS
;99: do {
T_01D1
;100: outcol = column();
  JSR COLUMN
  STA OUTCOL
;101: oper = (dasm) ? '"' : '\'';
  LDA DASM
  BEQ F_01D2
  LDA #$22
  JMP X_01D2
F_01D2
  LDA #$27
X_01D2
  STA OPER
;102: if (touch(oper)) string(oper); else emit(bytval());
  LDA OPER
  JSR TOUCH
  ORA #$00
  BEQ F_01D3
  LDA OPER
  JSR STRING
  JMP X_01D3
F_01D3
  JSR BYTVAL
  JSR EMIT
X_01D3
;103: } while (accept(','));
C_01D1
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01D1
X_01D1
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
  BEQ F_01D4
  LDA #$3D
  JSR ACCEPT
  RTS
F_01D4
;9: if (ch = '=' or A = '.') return 1;
  LDA CH
  CMP #$3D
  BEQ T_01D5
  CMP #$2E
  BNE F_01D5
T_01D5
  LDA #$01
  RTS
F_01D5
;10: verb = family;
  LDA FAMILY
  STA VERB
;11: word();
  JSR WORD
;12: if (!ismnem()) return 0;
  JSR ISMNEM
  ORA #$00
  BNE F_01D6
  LDA #$00
  RTS
F_01D6
;13: if (verb = #IMPLY) return 1;
  LDA VERB
  CMP #$00
  BNE F_01D7
  LDA #$01
  RTS
F_01D7
;14: if (token() = ',' or A = '+' or A = '-' or A = '/' or A = #ENDS) return 0;
  JSR TOKEN
  CMP #$2C
  BEQ T_01D8
  CMP #$2B
  BEQ T_01D8
  CMP #$2D
  BEQ T_01D8
  CMP #$2F
  BEQ T_01D8
  CMP #$3B
  BNE F_01D8
T_01D8
  LDA #$00
  RTS
F_01D8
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
  BCS F_01D9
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
F_01D9
;26: if (ch = '*' or A = '=' or A = '.') return 0;
  LDA CH
  CMP #$2A
  BEQ T_01DA
  CMP #$3D
  BEQ T_01DA
  CMP #$2E
  BNE F_01DA
T_01DA
  LDA #$00
  RTS
F_01DA
;27: return 1;
  LDA #$01
  RTS
;28: }
;31: char isverb() {
ISVERB
;32: if (!ismnem()) return;
  JSR ISMNEM
  ORA #$00
  BNE F_01DB
  RTS
F_01DB
;33: if (glance()) return;
  JSR GLANCE
  ORA #$00
  BEQ F_01DC
  RTS
F_01DC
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
  BNE F_01DD
  JMP ITEMS
F_01DD
;47: if (A = #DWORD or A = #DDBYTE) goto words;
  CMP #$05
  BEQ T_01DE
  CMP #$08
  BNE F_01DE
T_01DE
  JMP WORDS
F_01DE
;48: if (A <> #DEND) { lacks(outcol); inline ".BYTE, .WORD, .DBYTE or .END"; }
  CMP #$11
  BEQ F_01DF
  LDA OUTCOL
  JSR LACKS
  DC ".BYTE, .WORD, .DBYTE or .END",$00
F_01DF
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
  BNE F_01E0
  LDA #$41
  JSR TOUCH
  ORA #$00
  BEQ F_01E0
  JSR TOKEN
  CMP #$3B
  BEQ F_01E0
  LDA OPCOL
  JSR SEEK
F_01E0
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
  BNE F_01E1
  RTS
F_01E1
;63: if (touch('*')) {
  LDA #$2A
  JSR TOUCH
  ORA #$00
  BEQ F_01E2
;64: expect('=');
  LDA #$3D
  JSR EXPECT
;65: goto origin;
  JMP ORIGIN
;66: }
F_01E2
;67: if (touch('.')) goto odirec;
  LDA #$2E
  JSR TOUCH
  ORA #$00
  BEQ F_01E3
  JMP ODIREC
F_01E3
;68: word();
  JSR WORD
;69: if (!ismnem()) noverb(nameto);
  JSR ISMNEM
  ORA #$00
  BNE F_01E4
  LDA NAMETO
  JSR NOVERB
F_01E4
;70: goto oinstr;
  JMP OINSTR
;71: }
;74: void oline() {
OLINE
;75: while (ch - '0' < 10) next();
C_01E5
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCC T_01E5
  JMP X_01E5
T_01E5
  JSR NEXT
  JMP C_01E5
X_01E5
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
  BEQ F_01E6
  JMP OINSTR
F_01E6
;80: oname();
  JSR ONAME
;81: lblend = upto;
  LDA UPTO
  STA LBLEND
;82: nameto = A;
  STA NAMETO
;83: if (A <> lblcol and accept('=')) goto equate;
  CMP LBLCOL
  BEQ F_01E7
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01E7
  JMP EQUATE
F_01E7
;84: if (ch < #DELETE) label();   // or else that character is the first fault
  LDA CH
  CMP #$7F
  BCS F_01E8
  JSR LABEL
F_01E8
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
SUFFIX  EQU $DD ;  DS 1
;7: zeropage char inclat;   // the column of the quote after the name of a file to include, or 0
INCLAT  EQU $DE ;  DS 1
;8: char timesl, timesh;    // how often a fill is still to be emitted
;11: void blank() {
BLANK
;12: if (ch > ' ' and ch <> #ENDS) { lacks(at); inline "a blank"; }
  LDA CH
  CMP #$20
  BCC F_01E9
  BEQ F_01E9
  LDA CH
  CMP #$3B
  BEQ F_01E9
  LDA AT
  JSR LACKS
  DC "a blank",$00
F_01E9
;13: }
  RTS
;16: void optnam() {
OPTNAM
;17: if (token() = #ENDS) goto span;
  JSR TOKEN
  CMP #$3B
  BNE F_01EA
  JMP SPAN
F_01EA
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
  BNE F_01EB
  JMP SMALL
F_01EB
;40: if (suffix = 'W') goto twoval;
  LDA SUFFIX
  CMP #$57
  BNE F_01EC
  JMP TWOVAL
F_01EC
;41: goto bytval;
  JMP BYTVAL
;42: }
;45: void fill() {
FILL
;46: while (timesl | timesh) {
C_01ED
  LDA TIMESL
  ORA TIMESH
  BNE T_01ED
  JMP X_01ED
T_01ED
;47: if (suffix = 'W') emit2(); else emit(val0);
  LDA SUFFIX
  CMP #$57
  BNE F_01EE
  JSR EMIT2
  JMP X_01EE
F_01EE
  LDA VAL0
  JSR EMIT
X_01EE
;48: if (!timesl) timesh--;
  LDA TIMESL
  BNE F_01EF
  DEC TIMESH
F_01EF
;49: timesl--;
  DEC TIMESL
;50: }
  JMP C_01ED
X_01ED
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
  BEQ F_01F0
;72: negate();
  JSR NEGATE
;73: copy();
  JSR COPY
;74: gettim();
  JSR GETTIM
;75: add();
  JSR ADD
;76: }
F_01F0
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
T_01F1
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
C_01F1
  JSR TOKEN
  CMP #$3B
  BNE T_01F1
X_01F1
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
T_01F2
;100: if (at - opcol - 1 > #LONGFN) toolng(opcol);
  LDA AT
  SEC
  SBC OPCOL
  SEC
  SBC #$01
  CMP #$3F
  BCC F_01F3
  BEQ F_01F3
  LDA OPCOL
  JSR TOOLNG
F_01F3
;101: } while (quoted(opcol) <> '"');
C_01F2
  LDA OPCOL
  JSR QUOTED
  CMP #$22
  BNE T_01F2
X_01F2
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
  BNE T_01F4
  LDA VAL1
  CMP #$19
  BNE T_01F4
  LDA VAL0
  CMP #$66
  BEQ F_01F4
T_01F4
;109: fail(valcol); inline "the only processor is 6502";
  LDA VALCOL
  JSR FAIL
  DC "the only processor is 6502",$00
;110: }
F_01F4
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
  BEQ F_01F5
  CMP #$57
  BNE F_01F6
  LDA #$02
  JMP X_01F6
F_01F6
  LDA #$01
X_01F6
F_01F5
;129: oprand(A);
  JSR OPRAND
;130: }
  RTS
;133: void obey() {
OBEY
;134: if (verb = #DEQU) {
  LDA VERB
  CMP #$02
  BNE F_01F7
;135: if (lblcol <> lblend) goto equate;
  LDA LBLCOL
  CMP LBLEND
  BEQ F_01F8
  JMP EQUATE
F_01F8
;136: lacks(outcol); inline "a name in column 1";
  LDA OUTCOL
  JSR LACKS
  DC "a name in column 1",$00
;137: }
F_01F7
;138: if (A = #DDC or A = #DDB or A = #DBYTE) {
  CMP #$03
  BEQ T_01F9
  CMP #$06
  BEQ T_01F9
  CMP #$01
  BNE F_01F9
T_01F9
;139: if (suffix = 'W') goto words;
  LDA SUFFIX
  CMP #$57
  BNE F_01FA
  JMP WORDS
F_01FA
;140: goto items;
  JMP ITEMS
;141: }
F_01F9
;142: if (A = #DDW or A = #DWORD) goto words;
  CMP #$07
  BEQ T_01FB
  CMP #$05
  BNE F_01FB
T_01FB
  JMP WORDS
F_01FB
;143: if (A = #DDS) goto space;
  CMP #$04
  BNE F_01FC
  JMP SPACE
F_01FC
;144: if (A = #DORG) goto origin;
  CMP #$0A
  BNE F_01FD
  JMP ORIGIN
F_01FD
;145: if (A = #DALIGN) goto align;
  CMP #$0B
  BNE F_01FE
  JMP ALIGN
F_01FE
;146: if (A = #DSEG) goto segmnt;
  CMP #$0C
  BNE F_01FF
  JMP SEGMNT
F_01FF
;147: if (A = #DSUB) goto subrtn;
  CMP #$0D
  BNE F_0200
  JMP SUBRTN
F_0200
;148: if (A = #DENDS) goto endscp;
  CMP #$0E
  BNE F_0201
  JMP ENDSCP
F_0201
;149: if (A = #DHEX) goto hex;
  CMP #$09
  BNE F_0202
  JMP HEX
F_0202
;150: if (A = #DINCL) goto includ;
  CMP #$0F
  BNE F_0203
  JMP INCLUD
F_0203
;151: if (A = #DPROC) goto proces;
  CMP #$10
  BNE F_0204
  JMP PROCES
F_0204
;152: ended++;
  INC ENDED
;153: }
  RTS
;157: void ddirec() {
DDIREC
;158: if (verb <> #DEQU and A <> #DORG and A <> #DALIGN and A <> #DSEG and A <> #DSUB) label();
  LDA VERB
  CMP #$02
  BEQ F_0205
  CMP #$0A
  BEQ F_0205
  CMP #$0B
  BEQ F_0205
  CMP #$0C
  BEQ F_0205
  CMP #$0D
  BEQ F_0205
  JSR LABEL
F_0205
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
  BEQ T_0206
  CMP #$57
  BNE F_0206
T_0206
;167: if (X = #DDC or A = #DDS or A = #INSTR) return;
  TXA
  CMP #$03
  BEQ T_0207
  CMP #$04
  BEQ T_0207
  CMP #$12
  BNE F_0207
T_0207
  RTS
F_0207
;168: } else if (A = 'Z') {
  JMP X_0206
F_0206
  CMP #$5A
  BNE F_0208
;169: if (X = #INSTR) return;
  TXA
  CMP #$12
  BNE F_0209
  RTS
F_0209
;170: } else if (A = 'U' and X = #DSEG) return;
  JMP X_0206
F_0208
  CMP #$55
  BNE F_020A
  TXA
  CMP #$0C
  BNE F_020A
  RTS
F_020A
X_0206
;171: return 0;
  LDA #$00
  RTS
;172: }
;175: void operat() {
OPERAT
;176: if (ch = '.') next();
  LDA CH
  CMP #$2E
  BNE F_020B
  JSR NEXT
F_020B
;177: word();
  JSR WORD
;178: if (ismnem()) verb = #INSTR;
  JSR ISMNEM
  ORA #$00
  BEQ F_020C
  LDA #$12
  STA VERB
  JMP X_020C
F_020C
;179: else if (!direct() or A = #DDBYTE) noverb(lblend);
  JSR DIRECT
  ORA #$00
  BEQ T_020D
  CMP #$08
  BNE F_020D
T_020D
  LDA LBLEND
  JSR NOVERB
F_020D
X_020C
;180: if (ch = '.') {
  LDA CH
  CMP #$2E
  BNE F_020E
;181: next();
  JSR NEXT
;182: suffix = ch;
  LDA CH
  STA SUFFIX
;183: if (!suits()) {
  JSR SUITS
  ORA #$00
  BNE F_020F
;184: dasm = 0;   // so that the word is shown in capitals
  LDA #$00
  STA DASM
;185: fail(outcol); inline "there is no such suffix for ~";
  LDA OUTCOL
  JSR FAIL
  DC "there is no such suffix for ~",$00
;186: }
F_020F
;187: next();
  JSR NEXT
;188: }
F_020E
;189: blank();
  JSR BLANK
;190: if (verb = #INSTR) goto dinstr;
  LDA VERB
  CMP #$12
  BNE F_0210
  JMP DINSTR
F_0210
;191: goto ddirec;
  JMP DDIREC
;192: }
;195: void dline() {
DLINE
;196: if (ch = '*') {
  LDA CH
  CMP #$2A
  BNE F_0211
;197: next();
  JSR NEXT
;198: expect('=');
  LDA #$3D
  JSR EXPECT
;199: goto origin;
  JMP ORIGIN
;200: }
F_0211
;201: lblcol = 0; lblend = A; suffix = A;
  LDA #$00
  STA LBLCOL
  STA LBLEND
  STA SUFFIX
;202: if (!at) {
  LDA AT
  BNE F_0212
;203: dname();
  JSR DNAME
;204: lblend = upto;
  LDA UPTO
  STA LBLEND
;205: if (!touch(':') and ch <> '=') blank();
  LDA #$3A
  JSR TOUCH
  ORA #$00
  BNE F_0213
  LDA CH
  CMP #$3D
  BEQ F_0213
  JSR BLANK
F_0213
;206: }
F_0212
;207: outcol = column();
  JSR COLUMN
  STA OUTCOL
;208: if (ch = #ENDS) goto label;
  LDA CH
  CMP #$3B
  BNE F_0214
  JMP LABEL
F_0214
;209: if (A <> '=') goto operat;
  CMP #$3D
  BEQ F_0215
  JMP OPERAT
F_0215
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
BEGUN  EQU $DF ;  DS 1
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
  LDY #>S_0217
  LDX #<S_0217
  JSR QUERY
  ORA #$00
  BNE F_0216
  JSR QUIT
F_0216
;23: }
  RTS
;26: void rewind() {
REWIND
;27: if (more and pass) asksrc();
  LDA MORE
  BEQ F_0218
  LDA PASS
  BEQ F_0218
  JSR ASKSRC
F_0218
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
  BEQ T_0219
  LDY #>S_021A
  LDX #<S_021A
  JSR QUERY
  ORA #$00
  BNE F_0219
T_0219
  LDA #$00
  RTS
F_0219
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
  BNE F_021B
  RTS
F_021B
;42: if (!begun) {
  LDA BEGUN
  BNE F_021C
;43: begun++;
  INC BEGUN
;44: word();
  JSR WORD
;45: dasm = (direct() = #DPROC) ? 1 : 0;
  JSR DIRECT
  CMP #$10
  BNE F_021D
  LDA #$01
  JMP X_021D
F_021D
  LDA #$00
X_021D
  STA DASM
;46: cased(A);
  JSR CASED
;47: seek(0);
  LDA #$00
  JSR SEEK
;48: token();
  JSR TOKEN
;49: }
F_021C
;50: if (dasm) dline(); else oline();
  LDA DASM
  BEQ F_021E
  JSR DLINE
  JMP X_021E
F_021E
  JSR OLINE
X_021E
;51: if (token() <> #ENDS) { lacks(at); inline "the end of the line, or ; before a comment"; }
  JSR TOKEN
  CMP #$3B
  BEQ F_021F
  LDA AT
  JSR LACKS
  DC "the end of the line, or ; before"
  DC " a comment",$00
F_021F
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
  BNE F_0220
  JMP ROWTOP
F_0220
;63: if (A = #TODEEP) { fail(opcol); inline "files are included too deeply"; }
  CMP #$02
  BNE F_0221
  LDA OPCOL
  JSR FAIL
  DC "files are included too deeply",$00
F_0221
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
T_0222
;71: while (getlin()) {
C_0223
  JSR GETLIN
  ORA #$00
  BNE T_0223
  JMP X_0223
T_0223
;72: herelo = pclo; herehi = pchi; heretp = pctop;
  LDA PCLO
  STA HERELO
  LDA PCHI
  STA HEREHI
  LDA PCTOP
  STA HERETP
;73: if (lists) rowbeg();
  LDA LISTS
  BEQ F_0224
  JSR ROWBEG
F_0224
;74: if (!ended) line();
  LDA ENDED
  BNE F_0225
  JSR LINE
F_0225
;75: if (lists) rowend();
  LDA LISTS
  BEQ F_0226
  JSR ROWEND
F_0226
;76: if (inclat) nested();
  LDA INCLAT
  BEQ F_0227
  JSR NESTED
F_0227
;77: }
  JMP C_0223
X_0223
;78: if (lists) outln("-- end");
  LDA LISTS
  BEQ F_0228
  LDY #>S_0229
  LDX #<S_0229
  JSR OUTLN
F_0228
;79: leave();
  JSR LEAVE
;80: if (depth) ended = 0;
  LDA DEPTH
  BEQ F_022A
  LDA #$00
  STA ENDED
F_022A
;81: } while (depth);
C_0222
  LDA DEPTH
  BNE T_0222
X_0222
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
T_022B
  JSR FILE
C_022B
  JSR GOESON
  ORA #$00
  BNE T_022B
X_022B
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
  LDY #>S_022C
  LDX #<S_022C
  JSR OUTS
;42: ask(&object);
  LDY #>OBJECT
  LDX #<OBJECT
  JSR ASK
;43: outs("Options (Listing, More sources, Pieces, Strict)? ");
  LDY #>S_022D
  LDX #<S_022D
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
L_022E
  LDA TEXT,X
  BNE T_022E
  JMP X_022E
C_022E
  INX
  JMP L_022E
T_022E
;48: if (A = 'L') wishes = A;
  CMP #$4C
  BNE F_022F
  STA WISHES
  JMP X_022F
F_022F
;49: else if (A = 'M') more = A;
  CMP #$4D
  BNE F_0230
  STA MORE
  JMP X_022F
F_0230
;50: else if (A = 'O') stages = A;
  CMP #$4F
  BNE F_0231
  STA STAGES
  JMP X_022F
F_0231
;51: else if (A = 'S') strict = A;
  CMP #$53
  BNE F_0232
  STA STRICT
  JMP X_022F
F_0232
;52: else if (A = 'P') format = #PIECES;
  CMP #$50
  BNE F_0233
  LDA #$00
  STA FORMAT
  JMP X_022F
F_0233
;53: else { stop(); inline "error: the options are L, M, O, P and S"; }
  JSR STOP
  DC "error: the options are L, M, O, "
  DC "P and S",$00
X_022F
;54: }
  JMP C_022E
X_022E
;55: if (!wishes) return;
  LDA WISHES
  BNE F_0234
  RTS
F_0234
;56: outs("Listing file? ");
  LDY #>S_0235
  LDX #<S_0235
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
T_0236
;63: rewind();
  JSR REWIND
;64: writes = object[0];
  LDA OBJECT
  STA WRITES
;65: if (A) bincre(format, &object);
  ORA #$00
  BEQ F_0237
  LDA FORMAT
  LDY #>OBJECT
  LDX #<OBJECT
  JSR BINCRE
F_0237
;66: onepas();
  JSR ONEPAS
;67: } while (!endlay() or nxtwin());
C_0236
  JSR ENDLAY
  ORA #$00
  BEQ T_0236
  JSR NXTWIN
  ORA #$00
  BNE T_0236
X_0236
;68: if (writes) binend();
  LDA WRITES
  BEQ F_0238
  JSR BINEND
F_0238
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
  BEQ F_0239
;78: create(&lstnam);
  LDY #>LSTNAM
  LDX #<LSTNAM
  JSR CREATE
;79: tofile = 1;
  LDA #$01
  STA TOFILE
;80: }
F_0239
;81: lists++;
  INC LISTS
;82: onepas();
  JSR ONEPAS
;83: lists--;
  DEC LISTS
;84: rewind();
  JSR REWIND
;85: outln("-- symbols");
  LDY #>S_023A
  LDX #<S_023A
  JSR OUTLN
;86: names++;
  INC NAMES
;87: onepas();
  JSR ONEPAS
;88: if (tofile) finish();
  LDA TOFILE
  BEQ F_023B
  JSR FINISH
F_023B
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
  BEQ F_023C
  JSR LIST
F_023C
;101: outs("Done. Passes: ");
  LDY #>S_023D
  LDX #<S_023D
  JSR OUTS
;102: outdec(0, 0, needed);
  LDA #$00
  LDY #$00
  LDX NEEDED
  JSR OUTDEC
;103: outs(". Entries for names: ");
  LDY #>S_023E
  LDX #<S_023E
  JSR OUTS
;104: outdec(0, usedhi, usedlo);
  LDA #$00
  LDY USEDHI
  LDX USEDLO
  JSR OUTDEC
;105: outs(" of ");
  LDY #>S_023F
  LDX #<S_023F
  JSR OUTS
;106: outdec(0, mosthi, mostlo);
  LDA #$00
  LDY MOSTHI
  LDX MOSTLO
  JSR OUTDEC
;107: outln(".");
  LDY #>S_0240
  LDX #<S_0240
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
;#at 10 27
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
;#at 13 61
S_004A
  DC " is shorter than its header says"
  DC $00
;#at 14 18
S_0060
  DC ": there is no such file",$00
;#at 14 75
S_0067
  DC ": ",$00
;#at 14 81
S_0069
  DC " is in which file? ",$00
;#at 15 36
S_006F
  DC ": the disk is full",$00
;#at 15 58
S_0074
  DC ": a name must begin with a lette"
  DC "r",$00
;#at 15 66
S_0077
  DC ": the directory is full",$00
;#at 15 67
S_0079
  DC " belongs to the system",$00
;#at 15 68
S_007B
  DC " is the source",$00
;#at 15 114
S_0086
  DC "The disk is full. Next file? ",$00
;#at 15 147
S_008D
  DC ": the directory is full",$00
;#at 19 7
BNKIND
  DS 1
;#at 19 8
BNANY
  DS 1
;#at 19 9
BNATLO
  DS 1
;#at 19 9
BNATHI
  DS 1
;#at 19 10
BNTOLO
  DS 1
;#at 19 10
BNTOHI
  DS 1
;#at 19 11
BNLO
  DS 1
;#at 19 11
BNHI
  DS 1
;#at 18 9
BNFRLO
  DS 1
;#at 18 9
BNFRHI
  DS 1
;#at 18 10
BNUPLO
  DS 1
;#at 18 10
BNUPHI
  DS 1
;#at 18 11
BNWORD
  DS 1
;#at 18 17
S_0098
  DC "LOADER",$00
;#at 18 22
S_009B
  DC " is not the loader",$00
;#at 18 31
S_009D
  DC ": to be run, its origins must as"
  DC "cend",$00
;#at 18 60
S_00A2
  DC ": there is nothing to run",$00
;#at 21 13
BITS0
  DS 1
;#at 21 13
BITS1
  DS 1
;#at 21 13
BITS2
  DS 1
;#at 21 14
REST0
  DS 1
;#at 21 14
REST1
  DS 1
;#at 21 14
REST2
  DS 1
;#at 21 16
LSIGN
  DS 1
;#at 21 16
QSIGN
  DS 1
;#at 22 31
S_00BC
  DC ": error: ",$00
;#at 22 45
S_00C1
  DC " a branch that was lengthened to"
  DC " 5 bytes: use a label",$00
;#at 22 73
S_00C2
  DC "expected ",$00
;#at 22 102
S_00C7
  DC ": warning: ",$00
;#at 24 35
GROUPS
  DC $00,$07,$0E,$15,$1C,$23,$2A,$31
;#at 24 44
SPREAD
  DS 1
;#at 24 45
MOSTLO
  DS 1
;#at 24 45
MOSTHI
  DS 1
;#at 24 46
USEDLO
  DS 1
;#at 24 46
USEDHI
  DS 1
;#at 24 47
SCOPEL
  DS 1
;#at 24 47
SCOPEH
  DS 1
;#at 24 48
LASTL
  DS 1
;#at 24 48
LASTH
  DS 1
;#at 25 15
SHOWN
  DS 1
;#at 25 16
TOLD
  DS 1
;#at 25 21
S_00F4
  DC "-- begin ",$00
;#at 25 78
S_00FA
  DC "  ",$00
;#at 26 22
STRICT
  DS 1
;#at 26 23
AGAIN
  DS 1
;#at 26 24
SHRINK
  DS 1
;#at 26 24
WILLSH
  DS 1
;#at 26 25
SEEN
  DS 1
;#at 26 26
MOVES
  DS 1
;#at 27 33
FARLO
  DS 64
;#at 27 33
FARHI
  DS 64
;#at 27 34
RANKED
  DS 1
;#at 27 35
SUMMED
  DS 1
;#at 27 36
WAY
  DS 1
;#at 28 22
FENCEL
  DS 1
;#at 28 22
FENCEH
  DS 1
;#at 28 23
RUNS
  DS 1
;#at 28 24
STAGES
  DS 1
;#at 28 44
R_0134
  DS 1
;#at 28 86
S_0142
  DC "origins overlap: $",$00
;#at 29 4
SEGLO
  DS 1
;#at 29 4
SEGHI
  DS 1
;#at 30 9
WIDTHS
  DC $00,$01,$01,$01,$01,$02,$02,$02,$02,$01,$01
;#at 30 29
GRID
  DC $00,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$09,$05,$15,$FF,$0D,$1D,$19,$FF,$01
  DC $11,$FF,$FF,$05,$15,$FF,$0D,$1D,$19,$FF,$01,$11,$0A,$FF,$06,$16,$FF,$0E,$1E,$FF,$FF,$FF,$FF,$FF,$FF,$06,$16,$FF,$0E,$1E,$FF,$FF
  DC $FF,$FF,$FF,$02,$06,$FF,$16,$0E,$FF,$1E,$FF,$FF,$FF,$FF,$00,$04,$14,$FF,$0C,$1C,$FF,$FF,$FF,$FF,$FF,$FF,$06,$FF,$16,$0E,$FF,$FF
  DC $FF,$FF,$FF,$FF,$FF,$04,$14,$FF,$0C,$FF,$FF,$FF,$FF,$FF,$FF,$00,$04,$FF,$FF,$0C,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$04,$FF,$FF,$0C,$FF
  DC $FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$0C,$FF,$FF,$2C,$FF,$FF,$FF,$FF,$FF,$FF,$FF,$00,$FF,$FF,$FF,$FF,$FF
;#at 30 50
MNEMS
  DC $41,$44,$43,$60,$41,$4E,$44,$20,$41,$53,$4C,$00,$42,$4E,$45,$D0,$42,$45,$51,$F0,$42,$43,$43,$90,$42,$43,$53,$B0,$42,$50,$4C,$10
  DC $42,$4D,$49,$30,$42,$49,$54,$20,$42,$56,$43,$50,$42,$56,$53,$70,$42,$52,$4B,$00,$43,$4D,$50,$C0,$43,$4C,$43,$18,$43,$50,$58,$E0
  DC $43,$50,$59,$C0,$43,$4C,$56,$B8,$43,$4C,$44,$D8,$43,$4C,$49,$58,$44,$45,$43,$C0,$44,$45,$58,$CA,$44,$45,$59,$88,$45,$4F,$52,$40
  DC $49,$4E,$43,$E0,$49,$4E,$58,$E8,$49,$4E,$59,$C8,$4A,$53,$52,$20,$4A,$4D,$50,$40,$4C,$44,$41,$A0,$4C,$44,$58,$A0,$4C,$44,$59,$A0
  DC $4C,$53,$52,$40,$4E,$4F,$50,$EA,$4F,$52,$41,$00,$50,$48,$41,$48,$50,$4C,$41,$68,$50,$48,$50,$08,$50,$4C,$50,$28,$52,$54,$53,$60
  DC $52,$4F,$4C,$20,$52,$4F,$52,$60,$52,$54,$49,$40,$53,$54,$41,$80,$53,$45,$43,$38,$53,$42,$43,$E0,$53,$54,$58,$80,$53,$54,$59,$80
  DC $53,$45,$44,$F8,$53,$45,$49,$78,$54,$41,$58,$AA,$54,$58,$41,$8A,$54,$41,$59,$A8,$54,$59,$41,$98,$54,$53,$58,$BA,$54,$58,$53,$9A
  DC $00
;#at 30 73
KINDS
  DC $16,$16,$2C,$0B,$0B,$0B,$0B,$0B,$0B,$79,$0B,$0B,$00,$16,$00,$6E,$6E,$00,$00,$00,$37,$00,$00,$16,$37,$00,$00,$8F,$84,$16,$42,$4D
  DC $2C,$00,$16,$00,$00,$00,$00,$00,$2C,$2C,$00,$21,$00,$16,$58,$63,$00,$00,$00,$00,$00,$00,$00,$00
;#at 30 94
INITLS
  DS 26
;#at 31 38
S_0158
  DC "a number in base ",$00
;#at 32 17
BOUNDS
  DC $80,$00,$00,$81,$00,$00,$80,$00,$00,$81,$00,$01,$80,$00,$00,$80,$01,$00,$80,$00,$00,$81,$00,$00,$80,$00,$01,$81,$00,$00,$80,$00
  DC $00,$80,$00,$20,$7F,$FF,$80,$80,$01,$00,$7F,$FF,$01,$80,$01,$00,$7F,$00,$01,$81,$00,$00,$7F,$00,$00,$82,$00,$00
;#at 32 47
S_0168
  DC "the value is out of range for a",$00
;#at 33 8
OPERS
  DC "|^&<>+-",$2A,"/%",$00
;#at 33 9
LEVELS
  DC $01,$02,$03,$04,$04,$05,$05,$06,$06,$06
;#at 33 14
PREC
  DS 1
;#at 33 15
RHTCOL
  DS 1
;#at 33 16
NESTS
  DS 1
;#at 35 6
DIRS
  DC "BYTE EQU DC DS WORD DB DW DBYTE "
  DC "HEX ORG ALIGN SEG SUBROUTINE END"
  DC "SUBROUTINE INCLUDE PROCESSOR END"
  DC " ",$00
;#at 35 50
S_01C8
  DC "an instruction or a directive",$00
;#at 36 3
NAMETO
  DS 1
;#at 37 8
TIMESL
  DS 1
;#at 37 8
TIMESH
  DS 1
;#at 38 7
MORE
  DS 1
;#at 38 8
SOURCE
  DS 16
;#at 38 22
S_0217
  DC "Source file? ",$00
;#at 38 33
S_021A
  DC "Next source file? ",$00
;#at 38 78
S_0229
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
S_022C
  DC "Object file? ",$00
;#at 0 43
S_022D
  DC "Options (Listing, More sources, "
  DC "Pieces, Strict)? ",$00
;#at 0 56
S_0235
  DC "Listing file? ",$00
;#at 0 85
S_023A
  DC "-- symbols",$00
;#at 0 101
S_023D
  DC "Done. Passes: ",$00
;#at 0 103
S_023E
  DC ". Entries for names: ",$00
;#at 0 105
S_023F
  DC " of ",$00
;#at 0 107
S_0240
  DC ".",$00
L_END
