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
TOKEN  EQU $90 ;  DS 1
;47: zeropage char wordln;         // its length, up to WORDMX, if it is a word, else 0
WORDLN  EQU $91 ;  DS 1
;48: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $92 ;  DS 1
NUMHI  EQU $93 ;  DS 1
;49: zeropage char textln;         // the length of text
TEXTLN  EQU $94 ;  DS 1
;50: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $95 ;  DS 1
;57: zeropage char ch;           // the character that the scan has reached
CH  EQU $96 ;  DS 1
;58: zeropage char pos, piece;   // its column from 0: the low byte and the high
POS  EQU $97 ;  DS 1
PIECE  EQU $98 ;  DS 1
;59: zeropage char shown;        // how far the piece's comment has got
SHOWN  EQU $99 ;  DS 1
;60: zeropage char showat;       // where its first token begins
SHOWAT  EQU $9A ;  DS 1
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
  BEQ F_008F
  RTS
F_008F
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
  LDY #>S_0090
  LDX #<S_0090
  JSR OUTS
;94: X = showat;
  LDA SHOWAT
  TAX
;95: do {
T_0091
;96: if (line[X] = #EOL) break;
  LDA LINE,X
  CMP #$0A
  BNE F_0092
  JMP X_0091
F_0092
;97: out(A);
  JSR OUT
;98: X++;
  INX
;99: } while (X);
C_0091
  TXA
  BNE T_0091
X_0091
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
  BNE F_0093
  LDA #$00
  JMP X_0093
F_0093
  LDA PIECE
  CLC
  ADC #$01
X_0093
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
  BEQ T_0094
  LDA POS
  BNE F_0094
T_0094
  JSR FILL
F_0094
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
  BEQ F_0095
  LDA #$00
  RTS
F_0095
;122: nextch();
  JSR NEXTCH
;123: return 1;
  LDA #$01
  RTS
;124: }
;134: zeropage char place;    // the place that the message points at
PLACE  EQU $9B ;  DS 1
;135: zeropage char missed;   // whether its sentence follows the word "expected"
MISSED  EQU $9C ;  DS 1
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
  LDY #>S_0096
  LDX #<S_0096
  JSR OUTS
;173: if (missed) outs("expected ");
  LDA MISSED
  BEQ F_0097
  LDY #>S_0098
  LDX #<S_0098
  JSR OUTS
F_0097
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
  LDY #>S_0099
  LDX #<S_0099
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
T_009A
;212: msgnam[X] = peek(X);
  STX R_009B
  TXA
  JSR PEEK
  LDX R_009B
  STA MSGNAM,X
;213: X--;
  DEX
;214: } while (X:+);
C_009A
  TXA
  BPL T_009A
X_009A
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
  BNE F_009C
  INC I
F_009C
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
  BNE F_009D
  INC COLHI,X
F_009D
;228: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;229: outs(": ");
  LDY #>S_009E
  LDX #<S_009E
  JSR OUTS
;230: }
  RTS
;233: void tell() {
TELL
;234: i = 1;
  LDA #$01
  STA I
;235: while (peek(i)) {
C_009F
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_009F
  JMP X_009F
T_009F
;236: select (A) {
;237: case '~':
  CMP #$7E
  BEQ T_00A1
  JMP F_00A1
T_00A1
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
  JMP X_00A0
F_00A1
;241: case '^': outs(&text);
  CMP #$5E
  BEQ T_00A2
  JMP F_00A2
T_00A2
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_00A0
F_00A2
;242: default: out(A);
  JSR OUT
;243: }
X_00A0
;244: i++;
  INC I
;245: }
  JMP C_009F
X_009F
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
BASE  EQU $9D ;  DS 1
;256: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $9E ;  DS 1
SUMHI  EQU $9F ;  DS 1
;257: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $A0 ;  DS 1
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
  BCS F_00A3
  RTS
F_00A3
;268: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_00A4
  CLC
  ADC #$0A
  RTS
F_00A4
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
T_00A5
;277: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;278: if (A < numlo) {
  CMP NUMLO
  BCS F_00A6
;279: sumhi++;
  INC SUMHI
;280: if (!sumhi) break;
  LDA SUMHI
  BNE F_00A7
  JMP X_00A5
F_00A7
;281: }
F_00A6
;282: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;283: if (A < numhi) break;
  CMP NUMHI
  BCS F_00A8
  JMP X_00A5
F_00A8
;284: i--;
  DEC I
;285: } while (i);
C_00A5
  LDA I
  BNE T_00A5
X_00A5
;286: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_00A9
  JSR FAIL
  DC "a number is at most 65535",$00
F_00A9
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
T_00AA
;297: if (digit() >= base) { missed++; failh(); inline "a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_00AB
  INC MISSED
  JSR FAILH
  DC "a digit of the number's base",$00
F_00AB
;298: accrue(A);
  JSR ACCRUE
;299: nextch();
  JSR NEXTCH
;300: } while (digit() < 36);
C_00AA
  JSR DIGIT
  CMP #$24
  BCC T_00AA
X_00AA
;301: }
  RTS
;304: char unesc() {
UNESC
;305: X = 0;
  LDA #$00
  TAX
;306: while (escape[X]) {
C_00AC
  LDA ESCAPE,X
  BNE T_00AC
  JMP X_00AC
T_00AC
;307: if (A = ch) return meant[X];
  CMP CH
  BNE F_00AD
  LDA MEANT,X
  RTS
F_00AD
;308: X++;
  INX
;309: }
  JMP C_00AC
X_00AC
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
  BEQ F_00AE
  LDA CH
  RTS
F_00AE
;316: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_00AF
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_00AF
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
C_00B0
  JSR NEXTCH
  CMP QUOTE
  BNE T_00B0
  JMP X_00B0
T_00B0
;325: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_00B1
  JSR FAIL
  DC "the closing quote is missing",$00
F_00B1
;326: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00B2
  JSR BADCHR
F_00B2
;327: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_00B3
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_00B3
;328: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_00B4
  JSR UNESC
  JMP X_00B4
F_00B4
  JSR NATIVE
X_00B4
  LDX TEXTLN
  STA TEXT,X
;329: textln++;
  INC TEXTLN
;330: }
  JMP C_00B0
X_00B0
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
  BNE F_00B5
  RTS
F_00B5
;335: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_00B6
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_00B6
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
T_00B7
;346: keyby[X] = 0;
  LDA #$00
  STA KEYBY,X
;347: X--;
  DEX
;348: } while (X);
C_00B7
  TXA
  BNE T_00B7
X_00B7
;349: Y = 0;
  LDA #$00
  TAY
;350: token = 1;
  LDA #$01
  STA TOKEN
;351: do {
T_00B8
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
C_00B9
  LDA KEYWDS,Y
  BNE T_00B9
  JMP X_00B9
T_00B9
  INY
  JMP C_00B9
X_00B9
;357: Y++;
  INY
;358: token++;
  INC TOKEN
;359: } while (token < #KEYS);
C_00B8
  LDA TOKEN
  CMP #$20
  BCC T_00B8
X_00B8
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
  BNE F_00BA
;366: while (nextch() <> #EOL);
C_00BB
  JSR NEXTCH
  CMP #$0A
  BNE T_00BB
  JMP X_00BB
T_00BB
  JMP C_00BB
X_00BB
;367: return;
  RTS
;368: }
F_00BA
;369: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_00BC
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_00BC
;370: do {
T_00BD
;371: while (ch <> '*') {
C_00BE
  LDA CH
  CMP #$2A
  BNE T_00BE
  JMP X_00BE
T_00BE
;372: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_00BF
  JSR FAIL
  DC "this comment is never closed",$00
F_00BF
;373: nextch();
  JSR NEXTCH
;374: }
  JMP C_00BE
X_00BE
;375: } while (nextch() <> '/');
C_00BD
  JSR NEXTCH
  CMP #$2F
  BNE T_00BD
X_00BD
;376: goto nextch;
  JMP NEXTCH
;377: }
;380: char blanks() {
BLANKS
;381: while () {
C_00C0
;382: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_00C1
  CMP #$09
  BNE F_00C1
T_00C1
  JSR NEXTCH
  JMP X_00C1
F_00C1
;383: else if (A = '/') commnt();
  CMP #$2F
  BNE F_00C2
  JSR COMMNT
  JMP X_00C1
F_00C2
;384: else return;
  RTS
X_00C1
;385: }
  JMP C_00C0
X_00C0
;386: }
  RTS
;389: char upper() {
UPPER
;390: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_00C3
  CMP #$7B
  BCS F_00C3
  SEC
  SBC #$20
  RTS
F_00C3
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
C_00C4
  LDA TOKEN
  BNE T_00C4
  JMP X_00C4
T_00C4
;398: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;399: X = 0;
  LDA #$00
  TAX
;400: while (keywds[Y] = word[X]) {
C_00C5
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_00C5
  JMP X_00C5
T_00C5
;401: if (!A) return token;
  ORA #$00
  BNE F_00C6
  LDA TOKEN
  RTS
F_00C6
;402: Y++;
  INY
;403: X++;
  INX
;404: }
  JMP C_00C5
X_00C5
;405: token = keynxt[token];
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
;406: }
  JMP C_00C4
X_00C4
;407: return #TNAME;
  LDA #$61
  RTS
;408: }
;411: void letter() {
LETTER
;412: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_00C7
  RTS
F_00C7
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
T_00C8
;421: letter();
  JSR LETTER
;422: nextch();
  JSR NEXTCH
;423: } while (digit() < 36);
C_00C8
  JSR DIGIT
  CMP #$24
  BCC T_00C8
X_00C8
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
C_00C9
  LDA SINGLE,X
  CMP CH
  BNE T_00C9
  JMP X_00C9
T_00C9
;431: if (!A) badchr();
  ORA #$00
  BNE F_00CA
  JSR BADCHR
F_00CA
;432: X++;
  INX
;433: }
  JMP C_00C9
X_00C9
;434: token = A;
  STA TOKEN
;435: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_00CB
  JMP NEXTCH
F_00CB
;436: nextch();
  JSR NEXTCH
;437: X = 0;
  LDA #$00
  TAX
;438: while (pair1[X]) {
C_00CC
  LDA PAIR1,X
  BNE T_00CC
  JMP X_00CC
T_00CC
;439: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00CD
  LDA PAIR2,X
  CMP CH
  BNE F_00CD
;440: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;441: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00CE
  JSR FAIL
  DC "write <> for not equal",$00
F_00CE
;442: goto nextch;
  JMP NEXTCH
;443: }
F_00CD
;444: X++;
  INX
;445: }
  JMP C_00CC
X_00CC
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
C_00CF
  JSR BLANKS
  CMP #$0A
  BEQ T_00CF
  JMP X_00CF
T_00CF
  JSR NEXTCH
  JMP C_00CF
X_00CF
;454: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00D0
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
F_00D0
;459: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;460: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00D1
;461: shown++;
  INC SHOWN
;462: showat = pos;
  LDA POS
  STA SHOWAT
;463: }
F_00D1
;464: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00D2
  LDA #$0A
  JSR NUMBER
  JMP X_00D2
F_00D2
;465: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00D3
  JSR GETWRD
  JMP X_00D2
F_00D3
;466: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00D4
  LDA #$10
  JSR NUMBER
  JMP X_00D2
F_00D4
;467: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00D5
  LDA #$02
  JSR NUMBER
  JMP X_00D2
F_00D5
;468: else if (ch = '"' or A = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00D6
  CMP #$27
  BNE F_00D6
T_00D6
  JSR QUOTED
  JMP X_00D2
F_00D6
;469: else punct();
  JSR PUNCT
X_00D2
;470: }
  RTS
;473: char accept() {
ACCEPT
;474: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00D7
  LDA #$00
  RTS
F_00D7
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
  BNE F_00D8
  JMP ADVANC
F_00D8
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
T_00D9
;502: X--;
  DEX
;503: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_00DA
  LDA WORD,X
  STA NAME,X
  JMP X_00DA
F_00DA
  LDA #$00
  STA NAME,X
X_00DA
;504: } while (X);
C_00D9
  TXA
  BNE T_00D9
X_00D9
;505: }
  RTS
;508: void anynam() {
ANYNAM
;509: if (!wordln) { miss(); inline "a name"; }
  LDA WORDLN
  BNE F_00DB
  JSR MISS
  DC "a name",$00
F_00DB
;510: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00DC
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00DC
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
  BEQ F_00DD
  LDA TOKEN
  CMP #$61
  BEQ F_00DD
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00DD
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
  BEQ F_00DE
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00DE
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
HASH  EQU $A1 ;  DS 1
;572: zeropage char linklo, linkhi;   // the chain in which it was looked for
LINKLO  EQU $A2 ;  DS 1
LINKHI  EQU $A3 ;  DS 1
;573: zeropage char symlo, symhi;     // its entry, if symhi is not 0
SYMLO  EQU $A4 ;  DS 1
SYMHI  EQU $A5 ;  DS 1
;574: zeropage char kind;             // the kind of that entry
KIND  EQU $A6 ;  DS 1
;575: zeropage char newlo, newhi;     // the newest entry
NEWLO  EQU $A7 ;  DS 1
NEWHI  EQU $A8 ;  DS 1
;576: zeropage char nflags, nvalue;   // its flags and value, until settle()
NFLAGS  EQU $A9 ;  DS 1
NVALUE  EQU $AA ;  DS 1
;577: zeropage char header;           // whether the file in hand is a header
HEADER  EQU $AB ;  DS 1
;578: zeropage char fileno;           // the number of the file in hand, from 0
FILENO  EQU $AC ;  DS 1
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
T_00DF
;586: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;587: X++;
  INX
;588: } while (X:+);
C_00DF
  TXA
  BPL T_00DF
X_00DF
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
T_00E0
;630: name[X] = peek(X);
  STX R_00E1
  TXA
  JSR PEEK
  LDX R_00E1
  STA NAME,X
;631: X--;
  DEX
;632: } while (X:+);
C_00E0
  TXA
  BPL T_00E0
X_00E0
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
C_00E2
  LDA SYMHI
  BNE T_00E2
  JMP X_00E2
T_00E2
;640: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;641: X = 0;
  LDA #$00
  TAX
;642: while (peek(X + #ENAME) = name[X]) {
C_00E3
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00E3
  JMP X_00E3
T_00E3
;643: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00E4
  RTS
F_00E4
;644: X++;
  INX
;645: }
  JMP C_00E3
X_00E3
;646: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;647: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;648: }
  JMP C_00E2
X_00E2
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
T_00E5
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
C_00E5
  TXA
  BPL T_00E5
X_00E5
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
  BEQ F_00E6
  RTS
F_00E6
;674: althi++;
  INC ALTHI
;675: if (althi = memhi) osmore();
  LDA ALTHI
  CMP MEMHI
  BNE F_00E7
  JSR OSMORE
F_00E7
;676: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00E8
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00E8
T_00E8
;677: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;678: }
F_00E8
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
T_00E9
;690: grow(peek(i));
  LDA I
  JSR PEEK
  JSR GROW
;691: i++;
  INC I
;692: } while (i < 6);
C_00E9
  LDA I
  CMP #$06
  BCC T_00E9
X_00E9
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
  BEQ F_00EA
  LDA #$00
  JSR GROW
  JMP X_00EA
F_00EA
  LDX I
  LDA COLLO,X
  JSR GROW
X_00EA
;707: }
  RTS
;710: void append() {
APPEND
;711: X = A;
  TAX
;712: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00EB
;713: nvalue++;
  INC NVALUE
;714: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00EC
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00EC
;715: }
F_00EB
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
L_00ED
  LDX I
  LDA TEXT,X
  BNE T_00ED
  JMP X_00ED
C_00ED
  INC I
  JMP L_00ED
T_00ED
  JSR APPEND
  JMP C_00ED
X_00ED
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
  BEQ F_00EE
  JSR FAILN
  DC "~ is already declared",$00
F_00EE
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
  BEQ F_00EF
  LDA KIND
  RTS
F_00EF
;754: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;755: }
  RTS
;758: void needfn() {
NEEDFN
;759: if (!symhi) {
  LDA SYMHI
  BNE F_00F0
;760: declar();
  JSR DECLAR
;761: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00F1
  LDA #$03
  JSR TRACE
F_00F1
;762: settle(#CODE);
  LDA #$07
  JSR SETTLE
;763: }
F_00F0
;764: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00F2
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00F2
;765: }
  RTS
;768: void needvr() {
NEEDVR
;769: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00F3
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00F3
;770: if (kind = #NOKIND or A = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00F4
  CMP #$07
  BNE F_00F4
T_00F4
  JSR NOTVAR
F_00F4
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
  BEQ F_00F5
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00F5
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
REACH  EQU $AD ;  DS 1
;800: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $AE ;  DS 1
;801: zeropage char datum;    // the byte being written
DATUM  EQU $AF ;  DS 1
;802: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $B0 ;  DS 1
;803: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $B1 ;  DS 1
;804: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $B2 ;  DS 1
;807: void putmne(mnem) {
PUTMNE
  STA MNEM
;808: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00F6
  LDA #$01
  JMP X_00F6
F_00F6
  LDA #$00
X_00F6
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
T_00F7
;814: out(mnems[X]);
  LDA MNEMS,X
  JSR OUT
;815: X++;
  INX
;816: } while (mnems[X]);
C_00F7
  LDA MNEMS,X
  BNE T_00F7
X_00F7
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
L_00F8
  TXA
  CMP #$08
  BCS F_00F8
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00F8
F_00F8
  JMP X_00F8
C_00F8
  INX
  JMP L_00F8
T_00F8
  JSR OUT
  JMP C_00F8
X_00F8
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
  LDY #>S_00F9
  LDX #<S_00F9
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
  BEQ F_00FA
  LDA I
  JSR OUTHEX
F_00FA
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
  LDY #>S_00FB
  LDX #<S_00FB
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
  LDY #>S_00FC
  LDX #<S_00FC
  JSR OUTS
;886: datum++;
  INC DATUM
;887: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00FD
  LDA #$00
  JMP X_00FD
F_00FD
  LDA #$01
X_00FD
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
  LDY #>S_00FE
  LDX #<S_00FE
  JSR OUTS
;896: }
  RTS
;899: void unquot() {
UNQUOT
;900: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00FF
  LDA #$22
  JSR OUT
F_00FF
;901: inquot = 0;
  LDA #$00
  STA INQUOT
;902: }
  RTS
;906: char plain() {
PLAIN
;907: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_0100
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_0100
  LDA DATUM
  CMP #$22
  BEQ F_0100
  CMP #$5C
  BEQ F_0100
  CMP #$2A
  BEQ F_0100
  LDA #$01
  RTS
F_0100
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
  BNE F_0101
  JSR DCEND
F_0101
;914: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_0102
  JSR PUTDC
  JMP X_0102
F_0102
;915: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_0103
  JSR PLAIN
  ORA #$00
  BNE F_0103
T_0103
;916: unquot();
  JSR UNQUOT
;917: out(',');
  LDA #$2C
  JSR OUT
;918: }
F_0103
X_0102
;919: dcfill++;
  INC DCFILL
;920: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_0104
;921: if (!inquot) out('"');
  LDA INQUOT
  BNE F_0105
  LDA #$22
  JSR OUT
F_0105
;922: inquot = 1;
  LDA #$01
  STA INQUOT
;923: out(datum);
  LDA DATUM
  JSR OUT
;924: } else puthex(datum, 0);
  JMP X_0104
F_0104
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_0104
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
NEXTLO  EQU $B3 ;  DS 1
NEXTHI  EQU $B4 ;  DS 1
;937: char origin;                    // the number of the file of the entry in hand
;938: char fillo, filhi;              // the chain of source files
;942: char walk() {
WALK
;943: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_0106
  LDA NEXTHI
  CMP ALTHI
  BNE F_0106
  LDA #$00
  RTS
F_0106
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
  BEQ F_0107
  LDA #$03
  JSR STEP
F_0107
;951: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_0108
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
F_0108
;959: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;960: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_0109
;961: step(nvalue);
  LDA NVALUE
  JSR STEP
;962: step(1);
  LDA #$01
  JSR STEP
;963: }
F_0109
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
T_010A
;978: append(innam[i]);
  LDX I
  LDA INNAM,X
  JSR APPEND
;979: i++;
  INC I
;980: } while (i < 16);
C_010A
  LDA I
  CMP #$10
  BCC T_010A
X_010A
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
C_010B
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_010B
  JMP X_010B
T_010B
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
  JMP C_010B
X_010B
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
  BNE F_010C
  LDA I
  AND #$04
  CMP #$00
  BNE F_010C
  LDA I
  AND #$02
  BEQ F_010C
  LDA RAM
  RTS
F_010C
;1014: return 0;
  LDA #$00
  RTS
;1015: }
;1018: char twofac() {
TWOFAC
;1019: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_010D
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_010D
;1020: }
  RTS
;1023: void putwrt() {
PUTWRT
;1024: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_010E
  JSR TWOFAC
  ORA #$00
  BNE F_010E
T_010E
  RTS
F_010E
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
  BCC F_010F
  RTS
F_010F
;1035: ramhi++;
  INC RAMHI
;1036: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_0110
  INC RAMEND
F_0110
;1037: }
  RTS
;1040: void atram() {
ATRAM
;1041: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_0111
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_0111
;1042: putsym();
  JSR PUTSYM
;1043: outs("  EQU ");
  LDY #>S_0112
  LDX #<S_0112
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
  BEQ F_0113
;1047: blame();
  JSR BLAME
;1048: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;1049: }
F_0113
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
  BEQ F_0114
  LDY #>S_0115
  LDX #<S_0115
  JSR OUTLN
F_0114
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
  BNE F_0116
;1060: room(nvalue);
  LDA NVALUE
  JSR ROOM
;1061: return;
  RTS
;1062: }
F_0116
;1063: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;1064: do {
T_0117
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
C_0117
  LDA NVALUE
  CMP #$FF
  BNE T_0117
X_0117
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
C_0118
  JSR WALK
  ORA #$00
  BNE T_0118
  JMP X_0118
T_0118
;1077: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_0119
  JMP C_0118
F_0119
;1078: outs(";#at ");
  LDY #>S_011A
  LDX #<S_011A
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
  BEQ F_011B
  JSR ATRAM
  JMP X_011B
F_011B
  JSR ATHERE
X_011B
;1084: }
  JMP C_0118
X_0118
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
LEVEL  EQU $B5 ;  DS 1
;1098: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $B6 ;  DS 1
SERHI  EQU $B7 ;  DS 1
;1099: char label = "L_0000";                  // the label that was spelled last
;1100: const char hexits = "0123456789ABCDEF"; // the digits of its number
;1103: void fresh() {
FRESH
;1104: serlo++;
  INC SERLO
;1105: if (!serlo) serhi++;
  LDA SERLO
  BNE F_011C
  INC SERHI
F_011C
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
  BNE F_011D
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_011D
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
  BCC F_011E
;1122: retest();
  JSR RETEST
;1123: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1124: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1125: } else {
  JMP X_011E
F_011E
;1126: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1127: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1128: }
X_011E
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
  BEQ T_0120
  CMP #$46
  BEQ T_0120
  JMP F_0120
T_0120
;1152: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_011F
F_0120
;1153: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_0121
  CMP #$43
  BEQ T_0121
  CMP #$4C
  BEQ T_0121
  JMP F_0121
T_0121
;1154: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_011F
F_0121
;1155: default:
;1156: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1157: }
X_011F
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
  BEQ F_0122
  LDA #$28
  LDY I
  JSR BRANCH
F_0122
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
L_0123
  TXA
  BEQ F_0123
  LDA FKIND,X
  CMP I
  BCC T_0123
F_0123
  JMP X_0123
C_0123
  DEX
  JMP L_0123
T_0123
  JMP C_0123
X_0123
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
REGS  EQU $B8 ;  DS 1
;1229: zeropage char stale;   // the lost bits of those loaded since a list of arguments began
STALE  EQU $B9 ;  DS 1
;1230: char reads;            // the lost bits of those read since the head of a loop began
;1231: zeropage char peeks;   // the watched bits of those that a function reads or may hand on
PEEKS  EQU $BA ;  DS 1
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
  BNE F_0124
  LDA #$11
  JSR UNSET
F_0124
;1252: if (mnem < #OTAX or A > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_0125
  CMP #$21
  BCC F_0125
  BEQ F_0125
T_0125
  RTS
F_0125
;1253: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_0126
  LDA #$01
  JMP X_0126
F_0126
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_0126
  TAX
;1254: stale = stale | losts[X];
  LDA STALE
  ORA LOSTS,X
  STA STALE
;1255: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_0127
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_0127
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
  BNE F_0128
  LDA #$41
  JMP X_0128
F_0128
  SEC
  SBC #$02
  CLC
  ADC #$58
X_0128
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
  BEQ F_0129
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_0129
;1274: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_012A
;1275: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_012B
  LDA #$11
  JSR UNSET
F_012B
;1276: return;
  RTS
;1277: }
F_012A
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
  BNE F_012C
  RTS
F_012C
;1297: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_012D
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_012D
F_012D
;1298: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_012E
  CMP #$43
  BNE F_012E
T_012E
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_012E
X_012D
;1299: }
  RTS
;1302: void arrive() {
ARRIVE
;1303: if (!reach) regs = 0;
  LDA REACH
  BNE F_012F
  LDA #$00
  STA REGS
F_012F
;1304: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_0130
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_0130
F_0130
;1305: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_0131
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_0131
X_0130
;1306: }
  RTS
;1309: void cycled() {
CYCLED
;1310: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_0132
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_0132
;1311: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_0133
  LDA #$02
  JSR RNAME
  JMP X_0133
F_0133
  LDA #$03
  JSR RNAME
X_0133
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
F_0132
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
WANTED  EQU $BB ;  DS 1
;1339: zeropage char passed;   // the arguments of that call
PASSED  EQU $BC ;  DS 1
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
  BPL F_0134
  AND I
  RTS
F_0134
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
  BNE F_0135
  RTS
F_0135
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
  BNE F_0136
  RTS
F_0136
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
  BPL F_0137
;1373: if (A & #NOBYTE) return #WIDENS;
  AND #$20
  BEQ F_0138
  LDA #$1E
  RTS
F_0138
;1374: if (valof() & #NOINT) return #INA | #INY | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_0139
  LDA #$01
  ORA #$02
  ORA #$10
  RTS
F_0139
;1375: }
F_0137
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
  BNE T_013A
  LDA WANTED
  ORA PASSED
  AND #$10
  BEQ F_013A
T_013A
  LDA #$00
  STA I
  JMP X_013A
F_013A
;1383: else if (wanted & #INALL) i = wanted ^ #INYX & passed & #INYX;
  LDA WANTED
  AND #$07
  BEQ F_013B
  LDA WANTED
  EOR #$06
  AND PASSED
  AND #$06
  STA I
  JMP X_013A
F_013B
;1384: else i = passed;
  LDA PASSED
  STA I
X_013A
;1385: if (!lacks | i) return;
  LDA LACKS
  ORA I
  BNE F_013C
  RTS
F_013C
;1386: if (passed & #PAIR and wanted & #PAIR = 0 and wanted & #INALL) {
  LDA PASSED
  AND #$08
  BEQ F_013D
  LDA WANTED
  AND #$08
  CMP #$00
  BNE F_013D
  LDA WANTED
  AND #$07
  BEQ F_013D
;1387: warnsy(); inline "~ wants a byte here, not two";
  JSR WARNSY
  DC "~ wants a byte here, not two",$00
;1388: } else if (lacks & #INX and wanted & #PAIR) {
  JMP X_013D
F_013D
  LDA LACKS
  AND #$04
  BEQ F_013E
  LDA WANTED
  AND #$08
  BEQ F_013E
;1389: warnsy(); inline "~ wants an int or an address here";
  JSR WARNSY
  DC "~ wants an int or an address her"
  DC "e",$00
;1390: } else if (lacks) {
  JMP X_013D
F_013E
  LDA LACKS
  BEQ F_013F
;1391: warnsy(); inline "too few arguments for ~";
  JSR WARNSY
  DC "too few arguments for ~",$00
;1392: } else {
  JMP X_013D
F_013F
;1393: warnsy(); inline "too many arguments for ~";
  JSR WARNSY
  DC "too many arguments for ~",$00
;1394: }
X_013D
;1395: }
  RTS
;1399: void signit() {
SIGNIT
;1400: if (kind <> #CODE) return;
  LDA KIND
  CMP #$07
  BEQ F_0140
  RTS
F_0140
;1401: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_0141
;1402: if (A & #TAKES <> #MORE) return;
  AND #$1F
  CMP #$10
  BEQ F_0142
  RTS
F_0142
;1403: } else if (A & wanted) {
  JMP X_0141
F_0141
  AND WANTED
  BEQ F_0143
;1404: warnsy(); inline "an earlier call of ~ does not fit this";
  JSR WARNSY
  DC "an earlier call of ~ does not fi"
  DC "t this",$00
;1405: }
F_0143
X_0141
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
T_0144
;1418: advanc();
  JSR ADVANC
;1419: select (token) {
  LDA TOKEN
;1420: case #KCHAR: wanted = wanted | passed;
  CMP #$18
  BEQ T_0146
  JMP F_0146
T_0146
  LDA WANTED
  ORA PASSED
  STA WANTED
  JMP X_0145
F_0146
;1421: case #KINT: wanted = wanted | #WIDENS;
  CMP #$1A
  BEQ T_0147
  JMP F_0147
T_0147
  LDA WANTED
  ORA #$1E
  STA WANTED
  JMP X_0145
F_0147
;1422: case '&': wanted = wanted | #ADDRES;
  CMP #$26
  BEQ T_0148
  JMP F_0148
T_0148
  LDA WANTED
  ORA #$0E
  STA WANTED
  JMP X_0145
F_0148
;1423: case '.', #KVOID:
  CMP #$2E
  BEQ T_0149
  CMP #$19
  BEQ T_0149
  JMP F_0149
T_0149
  JMP X_0145
F_0149
;1424: default: notype();
  JSR NOTYPE
;1425: }
X_0145
;1426: passed<<;
  ASL PASSED
;1427: advanc();
  JSR ADVANC
;1428: } while (token = ',');
C_0144
  LDA TOKEN
  CMP #$2C
  BEQ T_0144
X_0144
;1429: if (accept('-')) {
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_014A
;1430: expect('>');
  LDA #$3E
  JSR EXPECT
;1431: if (!accept(#KINT)) notype();
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BNE F_014B
  JSR NOTYPE
F_014B
;1432: wanted = #NOINT ^ $FF & wanted;
  LDA #$40
  EOR #$FF
  AND WANTED
  STA WANTED
;1433: }
F_014A
;1434: if (token <> '*' or !skip('/')) notype();
  LDA TOKEN
  CMP #$2A
  BNE T_014C
  LDA #$2F
  JSR SKIP
  ORA #$00
  BNE F_014C
T_014C
  JSR NOTYPE
F_014C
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
C_014D
  JSR WALK
  ORA #$00
  BNE T_014D
  JMP X_014D
T_014D
;1444: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_014E
  LDA NFLAGS
  AND #$20
  BEQ F_014E
T_014E
  JMP C_014D
F_014E
;1445: blame();
  JSR BLAME
;1446: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_014F
  JMP C_014D
F_014F
;1447: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_0150
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_0150
F_0150
;1448: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_0150
;1449: }
  JMP C_014D
X_014D
;1450: }
  RTS
;1454: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $BD ;  DS 1
OPHI  EQU $BE ;  DS 1
;1455: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $BF ;  DS 1
;1456: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $C0 ;  DS 1
;1457: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $C1 ;  DS 1
;1458: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $C2 ;  DS 1
;1459: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $C3 ;  DS 1
IDXHI  EQU $C4 ;  DS 1
;1460: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $C5 ;  DS 1
;1461: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1463: zeropage char shelf;   // how many bytes of stowed are taken
SHELF  EQU $C6 ;  DS 1
;1464: zeropage char held;    // the register that holding.c02 has yet to save, or 0
HELD  EQU $C7 ;  DS 1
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
  BNE F_0151
  LDA OPKIND
  CMP #$08
  BNE F_0151
  RTS
F_0151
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
T_0152
;1497: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1498: Y++;
  INY
;1499: X--;
  DEX
;1500: } while (X:+);
C_0152
  TXA
  BPL T_0152
X_0152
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
T_0153
;1509: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1510: Y++;
  INY
;1511: X--;
  DEX
;1512: } while (X:+);
C_0153
  TXA
  BPL T_0153
X_0153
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
  BCS F_0154
  LDA #$01
  RTS
F_0154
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
  BNE F_0155
;1535: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0156
  INC OPVAL
F_0156
;1536: } else if (ophi) opform = i;
  JMP X_0155
F_0155
  LDA OPHI
  BEQ F_0157
  LDA I
  STA OPFORM
  JMP X_0155
F_0157
;1537: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0158
  LDA OPLO
  STA OPVAL
F_0158
X_0155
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
  BNE F_0159
;1544: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1545: return;
  RTS
;1546: }
F_0159
;1547: putnam();
  JSR PUTNAM
;1548: if (!datum) return;
  LDA DATUM
  BNE F_015A
  RTS
F_015A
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
  BEQ F_015B
  CMP #$28
  BEQ F_015B
  LDA OPFORM
  JSR OUT
F_015B
;1556: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_015C
  LDA OPFORM
  BEQ F_015C
  LDA OPVAL
  BEQ F_015C
T_015C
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
  JMP X_015C
F_015C
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_015C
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
  BNE F_015D
  LDA #$03
  RTS
F_015D
;1574: return #KX;
  LDA #$02
  RTS
;1575: }
;1578: void toidx() {
TOIDX
;1579: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_015E
  JSR SAVE
F_015E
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
  BNE F_015F
  JMP TOIDX
F_015F
;1587: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0160
  RTS
F_0160
;1588: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0161
  JSR SAVE
F_0161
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
  BNE F_0162
  LDA #$23
  JSR OUT
F_0162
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
  BEQ T_0163
  LDA OPFORM
  CMP #$3C
  BEQ T_0163
  CMP #$3E
  BNE F_0163
T_0163
  LDA #$23
  JSR OUT
F_0163
;1603: putopd();
  JSR PUTOPD
;1604: putwrt();
  JSR PUTWRT
;1605: if (opidx) {
  LDA OPIDX
  BEQ F_0164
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
F_0164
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
  BEQ T_0165
  LDA OPFORM
  CMP #$28
  BNE F_0165
T_0165
  LDA #$01
  RTS
F_0165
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
KEPT  EQU $C8 ;  DS 1
;1643: zeropage char keptat;      // the one of them in hand
KEPTAT  EQU $C9 ;  DS 1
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
  BNE F_0166
  LDA #$00
  JMP X_0166
F_0166
  LDA OPIDX
X_0166
  STA HELD
;1668: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0167
  JSR SAVE
F_0167
;1669: }
  RTS
;1672: void save() {
SAVE
;1673: if (!held) return;
  LDA HELD
  BNE F_0168
  RTS
F_0168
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
  BNE F_0169
  RTS
F_0169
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
  BNE F_016A
  LDA #$20
  JSR UNSET
F_016A
;1706: }
  RTS
;1709: void guard() {
GUARD
;1710: keptat = 0;
  LDA #$00
  STA KEPTAT
;1711: if (kept and stacks()) {
  LDA KEPT
  BEQ F_016B
  JSR STACKS
  ORA #$00
  BEQ F_016B
;1712: do {
T_016C
;1713: keptat++;
  INC KEPTAT
;1714: shunt(#OPHA);
  LDA #$25
  JSR SHUNT
;1715: } while (keptat < kept);
C_016C
  LDA KEPTAT
  CMP KEPT
  BCC T_016C
X_016C
;1716: }
F_016B
;1717: recall();
  JSR RECALL
;1718: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1719: while (keptat) {
C_016D
  LDA KEPTAT
  BNE T_016D
  JMP X_016D
T_016D
;1720: shunt(#OPLA);
  LDA #$21
  JSR SHUNT
;1721: keptat--;
  DEC KEPTAT
;1722: }
  JMP C_016D
X_016D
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
  BEQ F_016E
  AND #$01
  BNE F_016E
  LDA #$01
  STA LEAKS
F_016E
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
  BEQ F_016F
  LDA #$00
  RTS
F_016F
;1737: if (i & #USED) {
  LDA I
  AND #$20
  BEQ F_0170
;1738: if (!i & #DIGS and !pushed or valof():-) return 1;
  LDA I
  AND #$10
  BNE F_0171
  LDA PUSHED
  BEQ T_0171
  JSR VALOF
  ORA #$00
  BPL F_0171
T_0171
  LDA #$01
  RTS
F_0171
;1739: unkept();
  JSR UNKEPT
;1740: } else if (i & #TRACED and !pushed) {
  JMP X_0170
F_0170
  LDA I
  AND #$80
  BEQ F_0172
  LDA PUSHED
  BNE F_0172
;1741: buried = 1;
  LDA #$01
  STA BURIED
;1742: return;
  RTS
;1743: } else flag(#RELIED);
F_0172
  LDA #$08
  JSR FLAG
X_0170
;1744: return 0;
  LDA #$00
  RTS
;1745: }
;1748: void dig() {
DIG
;1749: if (buried) { warn(#ATTOKN); inline "a kept subscript may lie in the way here"; }
  LDA BURIED
  BEQ F_0173
  LDA #$01
  JSR WARN
  DC "a kept subscript may lie in the "
  DC "way here",$00
F_0173
;1750: buried = 0;
  LDA #$00
  STA BURIED
;1751: if (infunc()) flag(#DIGS);
  JSR INFUNC
  ORA #$00
  BEQ F_0174
  LDA #$10
  JSR FLAG
F_0174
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
  BNE F_0175
;1769: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1770: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1771: } else {
  JMP X_0175
F_0175
;1772: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1773: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1774: }
X_0175
;1775: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;1776: }
  RTS
;1780: zeropage char live;     // whether A holds a value that such code must keep
LIVE  EQU $CA ;  DS 1
;1781: zeropage char waitng;   // whether a first argument has yet to be loaded there
WAITNG  EQU $CB ;  DS 1
;1782: char nested;            // how many subscripts are open
;1785: char litral() {
LITRAL
;1786: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_0176
;1787: getnam();
  JSR GETNAM
;1788: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0177
  JSR FAILN
  DC "~ is not a constant",$00
F_0177
;1789: return valof();
  JSR VALOF
  RTS
;1790: }
F_0176
;1791: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_0178
  JMP SIZEOF
F_0178
;1792: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0179
  JMP IDXOF
F_0179
;1793: if (token <> #TNUMBR) { miss(); inline "a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_017A
  JSR MISS
  DC "a literal or a constant",$00
F_017A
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
  BEQ T_017B
  CMP #$22
  BNE F_017B
T_017B
  LDA #$01
  RTS
F_017B
;1803: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_017C
  LDA NUMHI
  RTS
F_017C
;1804: return 0;
  LDA #$00
  RTS
;1805: }
;1808: void nowide() {
NOWIDE
;1809: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_017D
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_017D
;1810: }
  RTS
;1813: void narrow() {
NARROW
;1814: select (opkind) {
  LDA OPKIND
;1815: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_017F
  JMP F_017F
T_017F
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_017E
F_017F
;1816: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0180
  JMP F_0180
T_0180
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_017E
F_0180
;1817: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0181
  JMP F_0181
T_0181
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_017E
F_0181
;1818: default:
;1819: }
X_017E
;1820: }
  RTS
;1823: void factor() {
FACTOR
;1824: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0182
  JMP WIDE
F_0182
;1825: select (token) {
  LDA TOKEN
;1826: case #TNAME:
  CMP #$61
  BEQ T_0184
  JMP F_0184
T_0184
;1827: getnam();
  JSR GETNAM
;1828: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0185
  JMP VARBLE
F_0185
;1829: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0183
F_0184
;1830: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_0186
  CMP #$23
  BEQ T_0186
  CMP #$40
  BEQ T_0186
  CMP #$3F
  BEQ T_0186
  JMP F_0186
T_0186
  JSR LITRAL
  JSR SETLIT
  JMP X_0183
F_0186
;1831: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0187
  CMP #$02
  BEQ T_0187
  CMP #$03
  BEQ T_0187
  JMP F_0187
T_0187
;1832: isread(token);
  LDA TOKEN
  JSR ISREAD
;1833: setreg(token);
  LDA TOKEN
  JSR SETREG
;1834: advanc();
  JSR ADVANC
  JMP X_0183
F_0187
;1835: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_0188
  CMP #$3E
  BEQ T_0188
  JMP F_0188
T_0188
  JMP BYTEOF
F_0188
;1836: case '*': goto deref;
  CMP #$2A
  BEQ T_0189
  JMP F_0189
T_0189
  JMP DEREF
F_0189
;1837: default: miss(); inline "a variable, a literal or a constant";
  JSR MISS
  DC "a variable, a literal or a const"
  DC "ant",$00
;1838: }
X_0183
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
  BNE F_018A
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_018A
;1853: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_018B
  JMP NARROW
F_018B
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
  BEQ F_018C
  RTS
F_018C
;1862: if (opkind = #SIMPLE or A = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_018D
  CMP #$03
  BNE F_018D
T_018D
  JSR FAILN
  DC "~ is not an array",$00
F_018D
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
  BNE T_018E
  JSR FLAGS
  AND #$02
  BEQ F_018E
T_018E
;1871: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1872: }
F_018E
;1873: if (flags() & #WRAPS) { failn(); inline "the high byte of ~ is not in page zero"; }
  JSR FLAGS
  AND #$10
  BEQ F_018F
  JSR FAILN
  DC "the high byte of ~ is not in pag"
  DC "e zero",$00
F_018F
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
  BNE F_0190
  JSR SUBSCR
F_0190
;1881: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0191
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0191
;1882: }
  RTS
;1885: void subscr() {
SUBSCR
;1886: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0192
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0192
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
  BNE T_0193
  LDA OPKIND
  CMP #$07
  BEQ T_0193
  LDA OPIDX
  ORA OPFORM
  BEQ F_0193
T_0193
  JSR RECKON
  JMP X_0193
F_0193
  JSR LONE
X_0193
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
  BCC T_0194
  JSR UNSIZD
  ORA #$00
  BEQ F_0194
T_0194
  LDA #$FF
  RTS
F_0194
;1905: return valof();
  JSR VALOF
  RTS
;1906: }
;1909: void within() {
WITHIN
;1910: if (!opidx) {
  LDA OPIDX
  BNE F_0195
;1911: if (i < idxval) { warn(#ATTOKN); inline "this subscript is past the end"; }
  LDA I
  CMP IDXVAL
  BCS F_0196
  LDA #$01
  JSR WARN
  DC "this subscript is past the end",$00
F_0196
;1912: return;
  RTS
;1913: }
F_0195
;1914: symlo = oplo;
  LDA OPLO
  STA SYMLO
;1915: symhi = ophi;
  LDA OPHI
  STA SYMHI
;1916: if (flags() & #STORED or !flags() & #WRAPS) return;
  JSR FLAGS
  AND #$02
  BNE T_0197
  JSR FLAGS
  AND #$10
  BNE F_0197
T_0197
  RTS
F_0197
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
  BNE F_0198
  LDA IDXVAL
  STA OPIDX
  JMP X_0198
F_0198
;1927: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0199
  LDA #$61
  STA OPIDX
  JMP X_0198
F_0199
;1928: else {
;1929: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1930: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_019A
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_019A
;1931: }
X_0198
;1932: }
  RTS
;1935: void reckon() {
RECKON
;1936: if (waitng and opkind = #REGSTR) asterm();
  LDA WAITNG
  BEQ F_019B
  LDA OPKIND
  CMP #$08
  BNE F_019B
  JSR ASTERM
F_019B
;1937: loada();
  JSR LOADA
;1938: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_019C
  LDA #$25
  JSR EMIT
F_019C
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
  BEQ F_019D
  JSR RESTA
F_019D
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
  BNE F_019E
  JMP DEREF
F_019E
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
  BNE F_019F
;1975: getnam();
  JSR GETNAM
;1976: goto widevr;
  JMP WIDEVR
;1977: }
F_019F
;1978: if (token = '&' or A = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_01A0
  CMP #$22
  BNE F_01A0
T_01A0
  JSR ADDRSS
  JMP X_01A0
F_01A0
  JSR DOUBLE
X_01A0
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
  BNE F_01A1
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_01A1
;1986: }
  RTS
;1989: void addrss() {
ADDRSS
;1990: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_01A2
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
F_01A2
;1997: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_01A3
  JMP GETADR
F_01A3
;1998: getnam();
  JSR GETNAM
;1999: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_01A4
  JSR NOTVAR
F_01A4
;2000: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_01A5
  LDA #$00
  JSR SETVAR
  JMP X_01A5
F_01A5
  JSR PATH
X_01A5
;2001: }
  RTS
;2004: void double() {
DOUBLE
;2005: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_01A6
  JMP GETADR
F_01A6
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
  BEQ F_01A7
  JSR MISS
  DC "an address",$00
F_01A7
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
NKIND  EQU $CC ;  DS 1
;2020: zeropage char type;     // the kind of the variables being declared
TYPE  EQU $CD ;  DS 1
;2021: char tysize;            // their size less one
;2022: char tylo, tyhi;        // and, if they are structs, the chain of their members
;2023: char taglo, taghi;      // the chain of struct types
;2024: char mbrlo, mbrhi;      // its members so far
;2025: zeropage char mbrend;   // the offset of their last byte
MBREND  EQU $CE ;  DS 1
;2028: void gettyp() {
GETTYP
;2029: tysize = 0;
  LDA #$00
  STA TYSIZE
;2030: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_01A8
  LDA #$01
  STA TYPE
  JMP X_01A8
F_01A8
;2031: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_01A9
;2032: type = #INTEGR;
  LDA #$03
  STA TYPE
;2033: tysize++;
  INC TYSIZE
;2034: } else if (accept(#KSTRCT)) {
  JMP X_01A8
F_01A9
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_01AA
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
  JMP X_01A8
F_01AA
  JSR NOTYPE
X_01A8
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
  BEQ F_01AB
  RTS
F_01AB
;2049: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_01AC
  JSR FAILN
  DC "there is no struct ~",$00
F_01AC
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
  BEQ F_01AD
  RTS
F_01AD
;2061: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_01AE
  JSR FAIL
  DC "only char can make an array",$00
F_01AE
;2062: advanc();
  JSR ADVANC
;2063: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_01AF
  LDA TOKEN
  CMP #$5D
  BNE F_01AF
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_01AF
F_01AF
  JSR LITRAL
  STA NVALUE
X_01AF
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
T_01B0
;2082: tagnam[X] = name[X];
  LDA NAME,X
  STA TAGNAM,X
;2083: X--;
  DEX
;2084: } while (X:+);
C_01B0
  TXA
  BPL T_01B0
X_01B0
;2085: mbrhi = 0;
  LDA #$00
  STA MBRHI
;2086: advanc();
  JSR ADVANC
;2087: do {
T_01B1
;2088: gettyp();
  JSR GETTYP
;2089: oftag();
  JSR OFTAG
;2090: do defmbr(); while (comma());
T_01B2
  JSR DEFMBR
C_01B2
  JSR COMMA
  ORA #$00
  BNE T_01B2
X_01B2
;2091: semi();
  JSR SEMI
;2092: } while (!accept('}'));
C_01B1
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_01B1
X_01B1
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
  BEQ F_01B3
  LDA MBREND
  CLC
  ADC #$01
  JMP X_01B3
F_01B3
  LDA #$00
X_01B3
  STA MBREND
;2114: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_01B4
  LDA MBREND
  BNE F_01B4
  JSR BIGSTC
F_01B4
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
  BCS F_01B5
  JSR BIGSTC
F_01B5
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
C_01B6
  LDA OPKIND
  CMP #$05
  BNE F_01B6
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_01B6
F_01B6
  JMP X_01B6
T_01B6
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
  BNE F_01B7
  JSR FAILN
  DC "the struct has no member ~",$00
F_01B7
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
  JMP C_01B6
X_01B6
;2142: }
  RTS
;2145: char unsizd() {
UNSIZD
;2146: if (flags() & #FILLED) return 0;
  JSR FLAGS
  AND #$04
  BEQ F_01B8
  LDA #$00
  RTS
F_01B8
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
  BEQ F_01B9
  JSR FAILN
  DC "the size of ~ is not declared",$00
F_01B9
;2155: if (valof() + 1) return;
  JSR VALOF
  CLC
  ADC #$01
  BEQ F_01BA
  RTS
F_01BA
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
  BNE F_01BB
  LDA SYMHI
  CMP OPHI
  BNE F_01BB
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_01BB
;2164: return opval;
  LDA OPVAL
  RTS
;2165: }
;2168: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $CF ;  DS 1
;2171: const char infixs = "+-&|!^";
;2172: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;2175: char infix() {
INFIX
;2176: X = 0;
  LDA #$00
  TAX
;2177: while (infixs[X]) {
C_01BC
  LDA INFIXS,X
  BNE T_01BC
  JMP X_01BC
T_01BC
;2178: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_01BD
  LDA INFIXO,X
  RTS
F_01BD
;2179: X++;
  INX
;2180: }
  JMP C_01BC
X_01BC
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
  BCS F_01BE
  CLC
  ADC #$23
  JSR EMIT
F_01BE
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
  BNE F_01BF
  LDA #$00
  JSR SETLIT
  JMP X_01BF
F_01BF
  JSR FACTOR
X_01BF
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
  BNE F_01C0
  LDA #$00
  JSR SETLIT
  JMP X_01C0
F_01C0
  JSR FACTOR
X_01C0
;2213: }
  RTS
;2216: void load() {
LOAD
;2217: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_01C1
;2218: call();
  JSR CALL
;2219: goto asbyte;
  JMP ASBYTE
;2220: }
F_01C1
;2221: nz = 1;
  LDA #$01
  STA NZ
;2222: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_01C2
  LDA #$1B
  JSR APPLY
  JMP X_01C2
F_01C2
;2223: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_01C3
  LDA #$00
  STA NZ
  JMP X_01C2
F_01C3
;2224: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_01C2
;2225: }
  RTS
;2228: void rest() {
REST
;2229: while (infix()) {
C_01C4
  JSR INFIX
  ORA #$00
  BNE T_01C4
  JMP X_01C4
T_01C4
;2230: onterm(A);
  JSR ONTERM
;2231: nz = 1;
  LDA #$01
  STA NZ
;2232: }
  JMP C_01C4
X_01C4
;2233: }
  RTS
;2236: char anyval() {
ANYVAL
;2237: anyfst();
  JSR ANYFST
;2238: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_01C5
  RTS
F_01C5
;2239: load();
  JSR LOAD
;2240: rest();
  JSR REST
;2241: return 0;
  LDA #$00
  RTS
;2242: }
;2248: zeropage char reg;   // the register that is being loaded or stored
REG  EQU $D0 ;  DS 1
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
  BNE F_01C6
  JSR NOARGS
  JMP X_01C6
F_01C6
  JSR ARGS
X_01C6
  STA PASSED
;2261: recall();
  JSR RECALL
;2262: if (wanted:-) fits(passed); else misfit(passed ^ #INALL & #INALL);
  LDA WANTED
  BPL F_01C7
  LDA PASSED
  JSR FITS
  JMP X_01C7
F_01C7
  LDA PASSED
  EOR #$07
  AND #$07
  JSR MISFIT
X_01C7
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
  BEQ T_01C8
  LDA REGS
  AND #$07
  BEQ F_01C8
T_01C8
  LDA #$07
  ORA #$10
  RTS
F_01C8
;2276: return 0;
  LDA #$00
  RTS
;2277: }
;2280: char gap() {
GAP
;2281: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_01C9
  JSR DIGIT
  CMP #$24
  BNE F_01C9
  LDA #$2A
  JSR ACCEPT
  RTS
F_01C9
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
  BEQ F_01CA
  LDA #$01
  JSR SETREG
  JMP X_01CA
F_01CA
  JSR ANYFST
X_01CA
;2290: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01CB
;2291: loadyx();
  JSR LOADYX
;2292: return #ADDRES;
  LDA #$0E
  RTS
;2293: }
F_01CB
;2294: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_01CC
;2295: call();
  JSR CALL
;2296: if (token = ')' or A = ';') goto handon;
  LDA TOKEN
  CMP #$29
  BEQ T_01CD
  CMP #$3B
  BNE F_01CD
T_01CD
  JMP HANDON
F_01CD
;2297: asbyte();
  JSR ASBYTE
;2298: } else if (token = ',' and !opidx and !isreg(#KA)) {
  JMP X_01CC
F_01CC
  LDA TOKEN
  CMP #$2C
  BNE F_01CE
  LDA OPIDX
  BNE F_01CE
  LDA #$01
  JSR ISREG
  ORA #$00
  BNE F_01CE
;2299: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2300: waitng++;
  INC WAITNG
;2301: } else load();
  JMP X_01CC
F_01CE
  JSR LOAD
X_01CC
;2302: rest();
  JSR REST
;2303: if (comma()) goto later;
  JSR COMMA
  ORA #$00
  BEQ F_01CF
  JMP LATER
F_01CF
;2304: if (opkind = #REGSTR or wanted & #TAKES <> #WIDENS) return #INA;
  LDA OPKIND
  CMP #$08
  BEQ T_01D0
  LDA WANTED
  AND #$1F
  CMP #$1E
  BEQ F_01D0
T_01D0
  LDA #$01
  RTS
F_01D0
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
  BEQ F_01D1
  LDA #$03
  JSR SETREG
  JMP X_01D1
F_01D1
  JSR ARGFAC
X_01D1
;2312: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01D2
;2313: loada();
  JSR LOADA
;2314: loadyx();
  JSR LOADYX
;2315: return #INA | #ADDRES;
  LDA #$01
  ORA #$0E
  RTS
;2316: }
F_01D2
;2317: if (!isreg(#KY)) {
  LDA #$03
  JSR ISREG
  ORA #$00
  BNE F_01D3
;2318: if (opidx = #KA and waitng) {
  LDA OPIDX
  CMP #$01
  BNE F_01D4
  LDA WAITNG
  BEQ F_01D4
;2319: stash(#KA);
  LDA #$01
  JSR STASH
;2320: byname();
  JSR BYNAME
;2321: }
F_01D4
;2322: if (token <> ',' and opkind < #INTEGR and wanted & #TAKES = #TAKES) {
  LDA TOKEN
  CMP #$2C
  BEQ F_01D5
  LDA OPKIND
  CMP #$03
  BCS F_01D5
  LDA WANTED
  AND #$1F
  CMP #$1F
  BNE F_01D5
;2323: loada();
  JSR LOADA
;2324: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2325: goto widen;
  JMP WIDEN
;2326: }
F_01D5
;2327: asterm();
  JSR ASTERM
;2328: }
F_01D3
;2329: stow();
  JSR STOW
;2330: if (comma()) goto third;
  JSR COMMA
  ORA #$00
  BEQ F_01D6
  JMP THIRD
F_01D6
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
  BEQ T_01D7
  LDA I
  CMP #$61
  BEQ T_01D7
  CMP #$01
  BNE F_01D7
T_01D7
  JSR ASTERM
F_01D7
;2343: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_01D8
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_01D8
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
  BNE F_01D9
  LDA OPVAL
  STA I
  JMP X_01D9
F_01D9
  LDA OPIDX
  CMP #$01
  BNE F_01DA
  LDA #$01
  JMP X_01DA
F_01DA
  LDA #$00
X_01DA
  STA I
X_01D9
;2357: if (!losts[i] & stale) return;
  LDX I
  LDA LOSTS,X
  AND STALE
  BNE F_01DB
  RTS
F_01DB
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
  BNE F_01DC
  RTS
F_01DC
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
  BNE F_01DD
  RTS
F_01DD
;2382: if (opidx and reg = #KX or byy()) {
  LDA OPIDX
  BEQ F_01DE
  LDA REG
  CMP #$02
  BEQ T_01DE
  JSR BYY
  ORA #$00
  BEQ F_01DE
T_01DE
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
  JMP X_01DE
F_01DE
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR APPLY
X_01DE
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
NEGATE  EQU $D1 ;  DS 1
;2407: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $D2 ;  DS 1
;2408: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $D3 ;  DS 1
;2409: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $D4 ;  DS 1
;2410: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $D5 ;  DS 1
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
C_01DF
  LDA TOKEN
  CMP #$04
  BEQ T_01DF
  CMP #$05
  BEQ T_01DF
  JMP X_01DF
T_01DF
;2423: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_01E0
  LDA #$54
  JMP X_01E0
F_01E0
  LDA #$46
X_01E0
  STA WAY
;2424: decide(way);
  LDA WAY
  JSR DECIDE
;2425: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_01E1
  LDA WAY
  STA JOINS
F_01E1
;2426: advanc();
  JSR ADVANC
;2427: test();
  JSR TEST
;2428: }
  JMP C_01DF
X_01DF
;2429: decide(away);
  LDA AWAY
  JSR DECIDE
;2430: if (joins) define(joins);
  LDA JOINS
  BEQ F_01E2
  LDA JOINS
  JSR DEFINE
F_01E2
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
C_01E3
  LDA COMPAR,X
  BNE T_01E3
  JMP X_01E3
T_01E3
;2439: if (A = token) {
  CMP TOKEN
  BNE F_01E4
;2440: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;2441: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;2442: return;
  RTS
;2443: }
F_01E4
;2444: X++;
  INX
;2445: }
  JMP C_01E3
X_01E3
;2446: if (!nz) {
  LDA NZ
  BNE F_01E5
;2447: setlit(0);
  LDA #$00
  JSR SETLIT
;2448: apply(#OORA);
  LDA #$1F
  JSR APPLY
;2449: }
F_01E5
;2450: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01E6
  LDA #$01
  STA TRUTH
  JMP X_01E6
F_01E6
;2451: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01E7
  LDA #$04
  STA TRUTH
  JMP X_01E6
F_01E7
;2452: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01E8
  LDA #$05
  STA TRUTH
  JMP X_01E6
F_01E8
;2453: else { miss(); inline "+ or - after the colon of a test"; }
  JSR MISS
  DC "+ or - after the colon of a test"
  DC $00
X_01E6
;2454: }
  RTS
;2457: void decide(way) {
DECIDE
  STA WAY
;2458: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01E9
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01E9
;2459: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;2460: case #ATMOST:
  CMP #$06
  BEQ T_01EB
  JMP F_01EB
T_01EB
;2461: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;2462: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01EA
F_01EB
;2463: case #ABOVE:
  CMP #$07
  BEQ T_01EC
  JMP F_01EC
T_01EC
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
  JMP X_01EA
F_01EC
;2468: default:
;2469: branch(A, way);
  LDY WAY
  JSR BRANCH
;2470: }
X_01EA
;2471: }
  RTS
;2474: zeropage char post;     // the post-operator, from 0: ++ -- << >>
POST  EQU $D6 ;  DS 1
;2475: char onhigh;            // the instruction for an int's high byte
;2476: zeropage char postat;   // a place in postby
POSTAT  EQU $D7 ;  DS 1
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
  BCC F_01ED
  JSR MISS
  DC "= ++ -- << or >>",$00
F_01ED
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
  BNE T_01EE
  JSR BYY
  ORA #$00
  BEQ F_01EE
T_01EE
  JSR VIAA
  JMP X_01EE
F_01EE
;2492: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01EF
  JSR MODINT
  JMP X_01EE
F_01EF
;2493: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01EE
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
  BEQ T_01F1
  JMP F_01F1
T_01F1
;2501: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;2502: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01F0
F_01F1
;2503: case #ODEC:
  CMP #$09
  BEQ T_01F2
  JMP F_01F2
T_01F2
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
  JMP X_01F0
F_01F2
;2507: case #OASL:
  CMP #$0A
  BEQ T_01F3
  JMP F_01F3
T_01F3
;2508: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;2509: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_01F0
F_01F3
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
X_01F0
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
  BNE F_01F4
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01F4
  INC OPVAL
F_01F4
;2528: inbyte(0);
  LDA #$00
  JSR INBYTE
;2529: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01F5
;2530: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01F6
  DEC OPVAL
  JMP X_01F6
F_01F6
  INC OPVAL
X_01F6
;2531: inbyte(4);
  LDA #$04
  JSR INBYTE
;2532: }
F_01F5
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
  BNE F_01F7
  LDA POST
  CMP #$02
  BCS F_01F7
  LDA #$23
  JSR EMIT
F_01F7
;2540: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2541: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_01F8
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01F8
F_01F8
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
X_01F8
;2547: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2548: }
  RTS
;2551: zeropage char slot;   // counts the targets of a plural assignment
SLOT  EQU $D8 ;  DS 1
;2554: void assign() {
ASSIGN
;2555: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01F9
  JMP TOREG
F_01F9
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
  BEQ F_01FA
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
  BEQ F_01FB
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_01FB
;2569: given(reg);
  LDA REG
  JSR GIVEN
;2570: return;
  RTS
;2571: }
F_01FA
;2572: postop();
  JSR POSTOP
;2573: isread(reg);
  LDA REG
  JSR ISREAD
;2574: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01FC
  LDA POST
  CMP #$02
  BCC F_01FC
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01FC
F_01FC
;2575: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01FD
  LDA POST
  CMP #$02
  BCS F_01FD
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01FC
F_01FD
;2576: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01FE
  LDA POST
  CMP #$02
  BCS F_01FE
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01FC
F_01FE
;2577: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01FC
;2578: goto advanc;
  JMP ADVANC
;2579: }
;2582: void tovar() {
TOVAR
;2583: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01FF
  JMP TOINT
F_01FF
;2584: narrow();
  JSR NARROW
;2585: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_0200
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
  JMP X_0200
F_0200
  LDA TOKEN
  CMP #$3B
  BNE F_0201
;2592: handed();
  JSR HANDED
;2593: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2594: } else if (token = ',') plural();
  JMP X_0200
F_0201
  LDA TOKEN
  CMP #$2C
  BNE F_0202
  JSR PLURAL
  JMP X_0200
F_0202
;2595: else modify();
  JSR MODIFY
X_0200
;2596: }
  RTS
;2599: void value() {
VALUE
;2600: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_0203
  JMP EXPR
F_0203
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
  BNE F_0204
  JMP MODIFY
F_0204
;2616: stow();
  JSR STOW
;2617: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_0205
;2618: wide();
  JSR WIDE
;2619: loadyx();
  JSR LOADYX
;2620: } else {
  JMP X_0205
F_0205
;2621: getnam();
  JSR GETNAM
;2622: if (token = '(') {
  LDA TOKEN
  CMP #$28
  BNE F_0206
;2623: call();
  JSR CALL
;2624: asint();
  JSR ASINT
;2625: } else {
  JMP X_0206
F_0206
;2626: widevr();
  JSR WIDEVR
;2627: loadyx();
  JSR LOADYX
;2628: }
X_0206
;2629: }
X_0205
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
T_0207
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
  BEQ T_0208
  LDA OPKIND
  CMP #$03
  BEQ T_0208
  JSR COMMA
  ORA #$00
  BNE F_0208
T_0208
  JMP X_0207
F_0208
;2649: getnam();
  JSR GETNAM
;2650: target();
  JSR TARGET
;2651: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_0209
  LDA OPKIND
  CMP #$03
  BEQ F_0209
T_0209
  JSR NARROW
F_0209
;2652: slot++;
  INC SLOT
;2653: } while (slot < 3);
C_0207
  LDA SLOT
  CMP #$03
  BCC T_0207
X_0207
;2654: expect('=');
  LDA #$3D
  JSR EXPECT
;2655: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_020A
  JMP NOCALL
F_020A
;2656: getnam();
  JSR GETNAM
;2657: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_020B
  JMP NOCALL
F_020B
;2658: call();
  JSR CALL
;2659: kept = 0;
  LDA #$00
  STA KEPT
;2660: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_020C
  LDA #$02
  JSR RESULT
F_020C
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
  BNE F_020D
;2675: asint();
  JSR ASINT
;2676: storyx();
  JSR STORYX
;2677: } else if (!opidx) apply(reg - #KX + #OSTX);
  JMP X_020D
F_020D
  LDA OPIDX
  BNE F_020E
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_020D
F_020E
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
X_020D
;2684: }
  RTS
;2689: void body() {
BODY
;2690: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_020F
  JMP STMT
F_020F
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
C_0210
  LDA TOKEN
  CMP #$7D
  BEQ F_0210
  CMP #$00
  BEQ F_0210
  CMP #$0C
  BEQ F_0210
  CMP #$0D
  BNE T_0210
F_0210
  JMP X_0210
T_0210
  JSR STMT
  JMP C_0210
X_0210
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
  BEQ F_0211
;2705: define('F');
  LDA #$46
  JSR DEFINE
;2706: level--;
  DEC LEVEL
;2707: return;
  RTS
;2708: }
F_0211
;2709: while (token = #KELSE) {
C_0212
  LDA TOKEN
  CMP #$07
  BEQ T_0212
  JMP X_0212
T_0212
;2710: orelse();
  JSR ORELSE
;2711: advanc();
  JSR ADVANC
;2712: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_0213
;2713: body();
  JSR BODY
;2714: goto endlab;
  JMP ENDLAB
;2715: }
F_0213
;2716: retest();
  JSR RETEST
;2717: arm();
  JSR ARM
;2718: }
  JMP C_0212
X_0212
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
  BEQ F_0214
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
F_0214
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
  BNE F_0215
  JSR MISS
  DC "the while that ends a do",$00
F_0215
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
  BEQ F_0216
  JSR FAIL
  DC "a select begins with a case",$00
F_0216
;2804: while (accept(#KCASE)) {
C_0217
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_0217
  JMP X_0217
T_0217
;2805: casest();
  JSR CASEST
;2806: nz = 0;
  LDA #$00
  STA NZ
;2807: }
  JMP C_0217
X_0217
;2808: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_0218
  JSR FAIL
  DC "a select ends with a default",$00
F_0218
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
T_0219
;2819: term();
  JSR TERM
;2820: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_021A
  LDA OPHI
  ORA OPVAL
  BEQ F_021A
T_021A
  LDA #$22
  JSR APPLY
F_021A
;2821: nz = 0;
  LDA #$00
  STA NZ
;2822: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2823: } while (comma());
C_0219
  JSR COMMA
  ORA #$00
  BNE T_0219
X_0219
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
OPENER  EQU $D9 ;  DS 1
;2840: char locks;             // #LOCKED if it has const, else 0
;2841: zeropage char zpnext;   // the next free byte of page zero
ZPNEXT  EQU $DA ;  DS 1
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
  BCC F_021B
  JSR ADVANC
F_021B
;2850: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_021C
  LDA #$01
  JMP X_021C
F_021C
  LDA #$00
X_021C
  STA LOCKS
;2851: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_021D
  JSR ADVANC
  JMP X_021D
F_021D
;2852: else {
;2853: gettyp();
  JSR GETTYP
;2854: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_021E
  LDA TOKEN
  CMP #$7B
  BNE F_021E
  JMP DEFSTC
F_021E
;2855: oftag();
  JSR OFTAG
;2856: }
X_021D
;2857: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_021F
;2858: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_0220
  LDA OPENER
  CMP #$1B
  BCS F_0220
  JMP FUNCT
F_0220
;2859: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_0221
  JSR FAILN
  DC "only a function can be void",$00
F_0221
;2860: vardef();
  JSR VARDEF
;2861: }
F_021F
;2862: while (comma()) if (newnam()) vardef();
C_0222
  JSR COMMA
  ORA #$00
  BNE T_0222
  JMP X_0222
T_0222
  JSR NEWNAM
  ORA #$00
  BEQ F_0223
  JSR VARDEF
F_0223
  JMP C_0222
X_0222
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
  BCS F_0224
;2871: anynam();
  JSR ANYNAM
;2872: if (token <> ',' and A <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_0225
  CMP #$3B
  BEQ F_0225
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_0225
;2873: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2874: return 0;
  LDA #$00
  RTS
;2875: }
F_0224
;2876: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_0226
  LDA WORDLN
  CMP #$07
  BCC F_0226
;2877: loose('N');
  LDA #$4E
  JSR LOOSE
;2878: X = 5;
  LDA #$05
  TAX
;2879: do {
T_0227
;2880: word[X] = label[X];
  LDA LABEL,X
  STA WORD,X
;2881: X--;
  DEX
;2882: } while (X:+);
C_0227
  TXA
  BPL T_0227
X_0227
;2883: wordln = 6;
  LDA #$06
  STA WORDLN
;2884: }
F_0226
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
  BNE F_0228
  LDA #$00
  JSR RETYPE
F_0228
;2894: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_0229
  LDA OPENER
  CMP #$1E
  BNE F_0229
T_0229
;2895: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_022A
  LDA #$02
  JSR SHAPE
  JMP X_022A
F_022A
  LDA TYPE
  JSR SHAPE
X_022A
;2896: } else {
  JMP X_0229
F_0229
;2897: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2898: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_022B
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_022B
;2899: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_022C
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_022C
;2900: shape(type);
  LDA TYPE
  JSR SHAPE
;2901: }
X_0229
;2902: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_022D
  JSR LOCATN
  JMP X_022D
F_022D
;2903: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_022E
  JSR INITL
  JMP X_022D
F_022E
;2904: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_022F
  LDA HEADER
  BNE F_022F
  JSR ZPAGE
F_022F
X_022D
;2905: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2906: if (nkind <> #INTEGR) return;
  LDA NKIND
  CMP #$03
  BEQ F_0230
  RTS
F_0230
;2907: outs(";#int ");
  LDY #>S_0231
  LDX #<S_0231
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
  BNE F_0232
;2916: getnam();
  JSR GETNAM
;2917: path();
  JSR PATH
;2918: if (!flags() & #STORED) nflags = flags() & #WRAPS | nflags;
  JSR FLAGS
  AND #$02
  BNE F_0233
  JSR FLAGS
  AND #$10
  ORA NFLAGS
  STA NFLAGS
F_0233
;2919: putequ();
  JSR PUTEQU
;2920: putopd();
  JSR PUTOPD
;2921: outeol();
  JSR OUTEOL
;2922: } else {
  JMP X_0232
F_0232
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
  BEQ T_0234
  LDA NFLAGS
  AND #$08
  BEQ F_0234
T_0234
  LDA #$FF
  STA I
  JMP X_0234
F_0234
  LDA NVALUE
  STA I
X_0234
;2927: if (oplo + 1 < 2 and opval + i < opval) nflags = nflags | #WRAPS;
  LDA OPLO
  CLC
  ADC #$01
  CMP #$02
  BCS F_0235
  LDA OPVAL
  CLC
  ADC I
  CMP OPVAL
  BCS F_0235
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_0235
;2928: }
X_0232
;2929: }
  RTS
;2932: void zpage() {
ZPAGE
;2933: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_0236
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_0236
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_0236
T_0236
;2934: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2935: }
F_0236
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
  BNE F_0237
  INC ZPFULL
F_0237
;2940: }
  RTS
;2943: void initl() {
INITL
;2944: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_0238
  LDA NFLAGS
  AND #$02
  BNE F_0238
T_0238
;2945: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2946: }
F_0238
;2947: advanc();
  JSR ADVANC
;2948: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_0239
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
F_0239
;2955: if (token = #TSTRNG or A = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_023A
  CMP #$7B
  BNE F_023A
T_023A
  LDA #$04
  STA NKIND
F_023A
;2956: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_023B
  JMP ITEM
F_023B
;2957: do item(); while (comma());
T_023C
  JSR ITEM
C_023C
  JSR COMMA
  ORA #$00
  BNE T_023C
X_023C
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
  BNE F_023D
;2964: addtxt();
  JSR ADDTXT
;2965: advanc();
  JSR ADVANC
;2966: } else append(litral());
  JMP X_023D
F_023D
  JSR LITRAL
  JSR APPEND
X_023D
;2967: }
  RTS
;2971: char ismask;           // 1 in a bitmask, and 0 in an enum
;2972: zeropage char count;   // the value of its next constant
COUNT  EQU $DB ;  DS 1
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
C_023E
;2981: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_023F
;2982: getnam();
  JSR GETNAM
;2983: declar();
  JSR DECLAR
;2984: defcon(count);
  LDA COUNT
  JSR DEFCON
;2985: }
F_023F
;2986: if (!comma()) break;
  JSR COMMA
  ORA #$00
  BNE F_0240
  JMP X_023E
F_0240
;2987: if (ismask) {
  LDA ISMASK
  BEQ F_0241
;2988: count<<;
  ASL COUNT
;2989: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_0242
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_0242
;2990: } else {
  JMP X_0241
F_0241
;2991: count++;
  INC COUNT
;2992: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_0243
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_0243
;2993: }
X_0241
;2994: }
  JMP C_023E
X_023E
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
  BEQ F_0244
  RTS
F_0244
;3010: putequ();
  JSR PUTEQU
;3011: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;3012: }
  RTS
;3015: zeropage char parno;   // the parameter in hand
PARNO  EQU $DC ;  DS 1
;3018: const char parops = {#OSTA, #OSTY, #OSTX};
;3021: const char gives = {#NOINT, 0, #NOBYTE};
;3026: void funct() {
FUNCT
;3027: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_0245
  LDA SYMHI
  BNE F_0245
T_0245
  JSR NEEDFN
F_0245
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
  BNE F_0246
  LDA CH
  CMP #$2F
  BNE F_0246
  JSR SIGNAT
  JMP X_0246
F_0246
  LDA WANTED
  ORA #$10
  STA WANTED
X_0246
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
  BEQ F_0247
  JSR PARAMS
F_0247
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
  BEQ F_0248
;3040: if (header or wanted & #TAKES <> #MORE) signit();
  LDA HEADER
  BNE T_0249
  LDA WANTED
  AND #$1F
  CMP #$10
  BEQ F_0249
T_0249
  JSR SIGNIT
F_0249
;3041: goto semi;
  JMP SEMI
;3042: }
F_0248
;3043: nohead();
  JSR NOHEAD
;3044: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_024A
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_024A
;3045: locate();
  JSR LOCATE
;3046: signit();
  JSR SIGNIT
;3047: stale = (valof() & #TAKES) ? #INTACT : 0;
  JSR VALOF
  AND #$1F
  BEQ F_024B
  LDA #$01
  JMP X_024B
F_024B
  LDA #$00
X_024B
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
T_024C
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
  BEQ F_024D
  LDA PAROPS,X
  JSR APPLY
F_024D
;3057: parno++;
  INC PARNO
;3058: } while (parno < 3);
C_024C
  LDA PARNO
  CMP #$03
  BCC T_024C
X_024C
;3059: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;3060: body();
  JSR BODY
;3061: level--;
  DEC LEVEL
;3062: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_024E
  LDA #$29
  JSR EMIT
F_024E
;3063: infunc();
  JSR INFUNC
;3064: fnchi = 0; pushed = A;
  LDA #$00
  STA FNCHI
  STA PUSHED
;3065: if (!leaks) flag(#SEALED);
  LDA LEAKS
  BNE F_024F
  LDA #$01
  JSR FLAG
F_024F
;3066: if (valof() & #INALL) peeks>>;
  JSR VALOF
  AND #$07
  BEQ F_0250
  LSR PEEKS
F_0250
;3067: if (!peeks and valof() & #PAIR = 0) sign(valof() | #MORE ^ #MORE);
  LDA PEEKS
  BNE F_0251
  JSR VALOF
  AND #$08
  CMP #$00
  BNE F_0251
  JSR VALOF
  ORA #$10
  EOR #$10
  JSR SIGN
F_0251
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
  BEQ F_0252
;3081: if (valof() & #NOBYTE) wanted = #WIDENS;
  JSR VALOF
  AND #$20
  BEQ F_0253
  LDA #$1E
  STA WANTED
  JMP X_0253
F_0253
;3082: else if (valof() & #NOINT) wanted = #INA | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_0254
  LDA #$01
  ORA #$10
  STA WANTED
F_0254
X_0253
;3083: }
F_0252
;3084: passed = args();
  JSR ARGS
  STA PASSED
;3085: if (!infunc()) return;
  JSR INFUNC
  ORA #$00
  BNE F_0255
  RTS
F_0255
;3086: if (passed & #INALL = #INALL) sign(valof() & #ANYRES);
  LDA PASSED
  AND #$07
  CMP #$07
  BNE F_0256
  JSR VALOF
  AND #$9F
  JSR SIGN
F_0256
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
T_0257
;3095: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0258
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
  BNE T_0259
  LDA PARNO
  CMP #$02
  BNE F_0259
T_0259
  JSR NARROW
F_0259
;3100: needrw();
  JSR NEEDRW
;3101: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_025A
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
F_025A
;3106: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;3107: }
F_0258
;3108: parno++;
  INC PARNO
;3109: } while (parno < 3 and comma());
C_0257
  LDA PARNO
  CMP #$03
  BCS F_0257
  JSR COMMA
  ORA #$00
  BNE T_0257
F_0257
X_0257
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
  BEQ F_025B
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_025B
;3123: }
  RTS
;3126: void locate() {
LOCATE
;3127: if (header) return;
  LDA HEADER
  BEQ F_025C
  RTS
F_025C
;3128: if (flags() & #USED) { fail(); inline "this function or label is already defined"; }
  JSR FLAGS
  AND #$20
  BEQ F_025D
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_025D
;3129: flag(#USED);
  LDA #$20
  JSR FLAG
;3130: if (flags() & #RELIED) unkept();
  JSR FLAGS
  AND #$08
  BEQ F_025E
  JSR UNKEPT
F_025E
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
  BNE F_025F
  JSR ENROL
F_025F
;3143: while (token <> #TEND) stmt();
C_0260
  LDA TOKEN
  CMP #$00
  BNE T_0260
  JMP X_0260
T_0260
  JSR STMT
  JMP C_0260
X_0260
;3144: }
  RTS
;3147: void stmt() {
STMT
;3148: if (token >= #KCHAR and A < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_0261
  CMP #$20
  BCS F_0261
  JMP DECL
F_0261
;3149: if (A = #TNAME) goto named;
  CMP #$61
  BNE F_0262
  JMP NAMED
F_0262
;3150: if (A = '#') goto direct;
  CMP #$23
  BNE F_0263
  JMP DIRECT
F_0263
;3151: if (A = #KENUM or A = #KMASK) goto enumst;
  CMP #$16
  BEQ T_0264
  CMP #$17
  BNE F_0264
T_0264
  JMP ENUMST
F_0264
;3152: nohead();
  JSR NOHEAD
;3153: if (token = #KIF) goto ifst;
  LDA TOKEN
  CMP #$06
  BNE F_0265
  JMP IFST
F_0265
;3154: if (A = #KELSE) goto stray;
  CMP #$07
  BNE F_0266
  JMP STRAY
F_0266
;3155: if (A = #KWHILE) goto whilst;
  CMP #$08
  BNE F_0267
  JMP WHILST
F_0267
;3156: if (A = #KFOR) goto forst;
  CMP #$0A
  BNE F_0268
  JMP FORST
F_0268
;3157: if (A = #KDO) goto dost;
  CMP #$09
  BNE F_0269
  JMP DOST
F_0269
;3158: if (A = #KSELCT) goto selst;
  CMP #$0B
  BNE F_026A
  JMP SELST
F_026A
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
  BNE F_026B
;3167: needfn();
  JSR NEEDFN
;3168: locate();
  JSR LOCATE
;3169: goto advanc;
  JMP ADVANC
;3170: }
F_026B
;3171: nohead();
  JSR NOHEAD
;3172: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_026C
  JSR CALL
  JMP X_026C
F_026C
;3173: else {
;3174: target();
  JSR TARGET
;3175: tovar();
  JSR TOVAR
;3176: }
X_026C
;3177: goto semi;
  JMP SEMI
;3178: }
;3181: void basic() {
BASIC
;3182: select (token) {
  LDA TOKEN
;3183: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_026E
  CMP #$02
  BEQ T_026E
  CMP #$03
  BEQ T_026E
  CMP #$2A
  BEQ T_026E
  JMP F_026E
T_026E
  JMP ASSIGN
F_026E
;3184: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_026F
  JMP F_026F
T_026F
  JMP BRKST
F_026F
;3185: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_0270
  JMP F_0270
T_0270
  JMP CONTST
F_0270
;3186: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0271
  JMP F_0271
T_0271
  JMP GOTOST
F_0271
;3187: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0272
  JMP F_0272
T_0272
  JMP RETST
F_0272
;3188: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_0273
  JMP F_0273
T_0273
T_0274
  JSR PUSHIT
C_0274
  LDA TOKEN
  CMP #$2C
  BEQ T_0274
X_0274
  JMP X_026D
F_0273
;3189: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0275
  JMP F_0275
T_0275
T_0276
  JSR POPIT
C_0276
  LDA TOKEN
  CMP #$2C
  BEQ T_0276
X_0276
  JMP X_026D
F_0275
;3190: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_0277
  JMP F_0277
T_0277
T_0278
  JSR INLIT
C_0278
  LDA TOKEN
  CMP #$2C
  BEQ T_0278
X_0278
  JMP X_026D
F_0277
;3191: case ';': return;
  CMP #$3B
  BEQ T_0279
  JMP F_0279
T_0279
  RTS
F_0279
;3192: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_027A
  JMP F_027A
T_027A
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_026D
F_027A
;3193: default: miss(); inline "a statement";
  JSR MISS
  DC "a statement",$00
;3194: }
X_026D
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
  BNE F_027B
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_027B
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
  BNE F_027C
  JSR FAIL
  DC "continue is outside every loop",$00
F_027C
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
  BEQ F_027D
  JMP DIG
F_027D
;3227: }
  RTS
;3230: void retst() {
RETST
;3231: advanc();
  JSR ADVANC
;3232: if (token <> ';') yields();
  LDA TOKEN
  CMP #$3B
  BEQ F_027E
  JSR YIELDS
F_027E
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
  BEQ F_027F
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
F_027F
;3245: emit(#OPHA);
  LDA #$25
  JSR EMIT
;3246: }
  RTS
;3249: void popit() {
POPIT
;3250: if (!pushed) dig();
  LDA PUSHED
  BNE F_0280
  JSR DIG
F_0280
;3251: advanc();
  JSR ADVANC
;3252: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_0281
;3253: emit(#OPLA);
  LDA #$21
  JSR EMIT
;3254: return;
  RTS
;3255: }
F_0281
;3256: dest();
  JSR DEST
;3257: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0282
;3258: pull();
  JSR PULL
;3259: opval++;
  INC OPVAL
;3260: } else narrow();
  JMP X_0282
F_0282
  JSR NARROW
X_0282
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
  BNE F_0283
  LDA #$01
  JMP X_0283
F_0283
  LDA #$00
X_0283
  STA ISTEXT
;3275: if (istext) {
  LDA ISTEXT
  BEQ F_0284
;3276: echo();
  JSR ECHO
;3277: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_0285
  LDX TEXTLN
  LDA TEXT,X
  BNE T_0285
  JMP X_0285
C_0285
  INC TEXTLN
  JMP L_0285
T_0285
  JSR DCBYTE
  JMP C_0285
X_0285
;3278: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;3279: dcend();
  JSR DCEND
;3280: advanc();
  JSR ADVANC
;3281: } else if (atwide()) {
  JMP X_0284
F_0284
  JSR ATWIDE
  ORA #$00
  BEQ F_0286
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
  JMP X_0284
F_0286
;3289: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;3290: dcend();
  JSR DCEND
;3291: }
X_0284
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
C_0287
  LDA WORDLN
  BEQ F_0287
  LDA DIRWDS,Y
  BNE T_0287
F_0287
  JMP X_0287
T_0287
;3307: X = 0;
  LDA #$00
  TAX
;3308: while (dirwds[Y] = word[X]) {
C_0288
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0288
  JMP X_0288
T_0288
;3309: if (!A) return i;
  ORA #$00
  BNE F_0289
  LDA I
  RTS
F_0289
;3310: Y++;
  INY
;3311: X++;
  INX
;3312: }
  JMP C_0288
X_0288
;3313: while (dirwds[Y]) Y++;
C_028A
  LDA DIRWDS,Y
  BNE T_028A
  JMP X_028A
T_028A
  INY
  JMP C_028A
X_028A
;3314: Y++;
  INY
;3315: i++;
  INC I
;3316: }
  JMP C_0287
X_0287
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
  BEQ T_028C
  JMP F_028C
T_028C
  JMP INCLUD
F_028C
;3324: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_028D
  JMP F_028D
T_028D
  JMP DEFDIR
F_028D
;3325: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_028E
  JMP F_028E
T_028E
  JMP PRAGMA
F_028E
;3326: default: miss(); inline "include, define or pragma";
  JSR MISS
  DC "include, define or pragma",$00
;3327: }
X_028B
;3328: }
  RTS
;3332: void pragma() {
PRAGMA
;3333: select (dirwrd()) {
  JSR DIRWRD
;3334: case #DORIGN:
  CMP #$04
  BEQ T_0290
  JMP F_0290
T_0290
;3335: atadr();
  JSR ATADR
;3336: putop(#OORG);
  LDA #$26
  JSR PUTOP
;3337: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_028F
F_0290
;3338: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_0291
  JMP F_0291
T_0291
  JSR ZPDIR
  JMP X_028F
F_0291
;3339: case #DASCII: ascii();
  CMP #$06
  BEQ T_0292
  JMP F_0292
T_0292
  JSR ASCII
  JMP X_028F
F_0292
;3340: case #DPAD:
  CMP #$07
  BEQ T_0293
  JMP F_0293
T_0293
;3341: advanc();
  JSR ADVANC
;3342: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_028F
F_0293
;3343: case #DRAM:
  CMP #$08
  BEQ T_0294
  JMP F_0294
T_0294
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
  JMP X_028F
F_0294
;3348: case #DWRITE:
  CMP #$09
  BEQ T_0295
  JMP F_0295
T_0295
;3349: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_0296
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_0296
;3350: split = atadr();
  JSR ATADR
  STA SPLIT
;3351: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;3352: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_028F
F_0295
;3353: case #DTABLE:
  CMP #$0A
  BEQ T_0297
  JMP F_0297
T_0297
;3354: echo();
  JSR ECHO
;3355: layout();
  JSR LAYOUT
;3356: advanc();
  JSR ADVANC
  JMP X_028F
F_0297
;3357: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;3358: }
X_028F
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
  BNE F_0298
  JSR LITRAL
  JMP X_0298
F_0298
  LDA #$FF
X_0298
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
  BEQ T_029A
  JMP F_029A
T_029A
  LDA #$80
  STA HIGHS
  JMP X_0299
F_029A
;3380: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_029B
  JMP F_029B
T_029B
  LDA #$20
  STA INVERT
  JMP X_0299
F_029B
;3381: default: miss(); inline "high or invert";
  JSR MISS
  DC "high or invert",$00
;3382: }
X_0299
;3383: goto advanc;
  JMP ADVANC
;3384: }
;3392: zeropage char hash2;   // the name's second hash
HASH2  EQU $DD ;  DS 1
;3393: char bit1, bit2;       // its bits, in sieve1[hash] and sieve2[hash2]
;3396: void inisie() {
INISIE
;3397: X = 0;
  LDA #$00
  TAX
;3398: do {
T_029C
;3399: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;3400: sieve2[X] = A;
  STA SIEVE2,X
;3401: X++;
  INX
;3402: } while (X);
C_029C
  TXA
  BNE T_029C
X_029C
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
T_029D
;3412: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_029E
  LDA #$01
  JMP X_029E
F_029E
  LDA #$00
X_029E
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
C_029D
  TXA
  CMP #$06
  BCC T_029D
X_029D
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
  BEQ F_029F
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_029F
;3433: }
  RTS
;3436: void asmfil() {
ASMFIL
;3437: inside();
  JSR INSIDE
;3438: while (inchr() <> #EOT) asmlin(A);
C_02A0
  JSR INCHR
  CMP #$00
  BNE T_02A0
  JMP X_02A0
T_02A0
  JSR ASMLIN
  JMP C_02A0
X_02A0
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
C_02A1
  JSR ONLINE
  ORA #$00
  BEQ F_02A1
  LDA CH
  CMP #$3B
  BNE T_02A1
F_02A1
  JMP X_02A1
T_02A1
;3447: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_02A2
  JSR ASMWRD
  JMP X_02A2
F_02A2
;3448: else {
;3449: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_02A3
T_02A4
  JSR COPYCH
C_02A4
  JSR ONLINE
  ORA #$00
  BEQ F_02A4
  LDA CH
  CMP #$22
  BNE T_02A4
F_02A4
X_02A4
  JMP X_02A3
F_02A3
;3450: else if (A = '\'') copych();
  CMP #$27
  BNE F_02A5
  JSR COPYCH
F_02A5
X_02A3
;3451: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_02A6
  JSR COPYCH
F_02A6
;3452: }
X_02A2
;3453: }
  JMP C_02A1
X_02A1
;3454: while (online()) copych();
C_02A7
  JSR ONLINE
  ORA #$00
  BNE T_02A7
  JMP X_02A7
T_02A7
  JSR COPYCH
  JMP C_02A7
X_02A7
;3455: goto outeol;
  JMP OUTEOL
;3456: }
;3459: char online() {
ONLINE
;3460: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_02A8
  CMP #$00
  BNE F_02A8
T_02A8
  LDA #$00
  RTS
F_02A8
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
T_02A9
;3468: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_02AA
  JSR LETTER
  JMP X_02AA
F_02AA
  LDA #$0A
  STA WORDLN
X_02AA
;3469: copych();
  JSR COPYCH
;3470: } while (inword());
C_02A9
  JSR INWORD
  ORA #$00
  BNE T_02A9
X_02A9
;3471: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_02AB
  LDA WORD
  CMP #$41
  BCS F_02AB
T_02AB
  RTS
F_02AB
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
  BCC T_02AC
  LDA CH
  CMP #$5F
  BEQ T_02AC
  CMP #$2E
  BEQ T_02AC
  CMP #$24
  BNE F_02AC
T_02AC
  LDA #$01
  RTS
F_02AC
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
OPENS  EQU $DE ;  DS 1
CLOSES  EQU $DF ;  DS 1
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
  BNE F_02AD
  JSR ASMFIL
  JMP X_02AD
F_02AD
  LDA I
  JSR SRCFIL
X_02AD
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
  LDY #>S_02AE
  LDX #<S_02AE
  JSR POINT
;3518: nameat();
  JSR NAMEAT
;3519: lookup();
  JSR LOOKUP
;3520: if (!symhi or kind <> #CODE or flags() & #USED or flags():+ or sifted()) return;
  LDA SYMHI
  BEQ T_02AF
  LDA KIND
  CMP #$07
  BNE T_02AF
  JSR FLAGS
  AND #$20
  BNE T_02AF
  JSR FLAGS
  ORA #$00
  BPL T_02AF
  JSR SIFTED
  ORA #$00
  BEQ F_02AF
T_02AF
  RTS
F_02AF
;3521: point("iprint.a02");
  LDY #>S_02B0
  LDX #<S_02B0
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
T_02B1
;3532: X++;
  INX
;3533: text[X] = peek(X);
  STX R_02B2
  TXA
  JSR PEEK
  LDX R_02B2
  STA TEXT,X
;3534: } while (A);
C_02B1
  ORA #$00
  BNE T_02B1
X_02B1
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
  BNE F_02B3
  LDA #$3E
  JMP X_02B3
F_02B3
  LDA #$22
X_02B3
  STA CLOSES
;3543: if (opens = '<' or A = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_02B4
  CMP #$22
  BNE F_02B4
T_02B4
;3544: textln = 0;
  LDA #$00
  STA TEXTLN
;3545: while (nextch() <> closes) {
C_02B5
  JSR NEXTCH
  CMP CLOSES
  BNE T_02B5
  JMP X_02B5
T_02B5
;3546: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_02B6
  LDA TEXTLN
  CMP #$3F
  BNE F_02B6
T_02B6
  JMP X_02B5
F_02B6
;3547: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;3548: textln++;
  INC TEXTLN
;3549: }
  JMP C_02B5
X_02B5
;3550: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;3551: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_02B7
  RTS
F_02B7
;3552: }
F_02B4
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
C_02B8
  LDA I
  CMP #$14
  BCS F_02B8
  LDA TEXTLN
  CMP #$04
  BCS T_02B8
F_02B8
  JMP X_02B8
T_02B8
;3560: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;3561: Y = i;
  LDA I
  TAY
;3562: while (upper(text[X]) = ending[Y]) {
C_02B9
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_02B9
  JMP X_02B9
T_02B9
;3563: if (!A) {
  ORA #$00
  BNE F_02BA
;3564: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;3565: return ending[X];
  LDA ENDING,X
  RTS
;3566: }
F_02BA
;3567: X++;
  INX
;3568: Y++;
  INY
;3569: }
  JMP C_02B9
X_02B9
;3570: i = i + 5;
  LDA I
  CLC
  ADC #$05
  STA I
;3571: }
  JMP C_02B8
X_02B8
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
  BEQ T_02BC
  JMP F_02BC
T_02BC
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_02BB
F_02BC
;3579: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_02BD
  JMP F_02BD
T_02BD
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_02BB
F_02BD
;3580: default: files++;
  INC FILES
;3581: }
X_02BB
;3582: outs(";#begin ");
  LDY #>S_02BE
  LDX #<S_02BE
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
  LDY #>S_02BF
  LDX #<S_02BF
  JSR OUTLN
;3593: }
  RTS
;3596: void srcfil() {
SRCFIL
;3597: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_02C0
  LDA #$01
  JMP X_02C0
F_02C0
  LDA #$00
X_02C0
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
  BEQ F_02C1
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
F_02C1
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
  LDY #>S_02C2
  LDX #<S_02C2
  JSR OUTS
;3642: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_02C3
  RTS
F_02C3
;3643: open(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OPEN
;3644: outs("Output file? ");
  LDY #>S_02C4
  LDX #<S_02C4
  JSR OUTS
;3645: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_02C5
  RTS
F_02C5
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
  LDY #>S_02C6
  LDX #<S_02C6
  JSR OUTLN
;3651: file();
  JSR FILE
;3652: supply();
  JSR SUPPLY
;3653: layout();
  JSR LAYOUT
;3654: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_02C7
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_02C7
;3655: outln("L_END");
  LDY #>S_02C8
  LDX #<S_02C8
  JSR OUTLN
;3656: review();
  JSR REVIEW
;3657: finish();
  JSR FINISH
;3658: outln("Done.");
  LDY #>S_02C9
  LDX #<S_02C9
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
S_0090
  DC ": ",$00
;#at 0 172
S_0096
  DC "error: ",$00
;#at 0 173
S_0098
  DC "expected ",$00
;#at 0 195
S_0099
  DC "warning: ",$00
;#at 0 212
R_009B
  DS 1
;#at 0 229
S_009E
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
R_00E1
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
S_00F9
  DC "  EQU ",$00
;#at 0 879
S_00FB
  DC " ;",$00
;#at 0 885
S_00FC
  DC "  DS ",$00
;#at 0 895
S_00FE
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
S_0112
  DC "  EQU ",$00
;#at 0 1055
S_0115
  DC "  ALIGN 256",$00
;#at 0 1078
S_011A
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
S_0231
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
S_02AE
  DC "IPRINT",$00
;#at 0 3521
S_02B0
  DC "iprint.a02",$00
;#at 0 3533
R_02B2
  DS 1
;#at 0 3582
S_02BE
  DC ";#begin ",$00
;#at 0 3592
S_02BF
  DC ";#end",$00
;#at 0 3641
S_02C2
  DC "Source file? ",$00
;#at 0 3644
S_02C4
  DC "Output file? ",$00
;#at 0 3650
S_02C6
  DC "  PROCESSOR 6502",$00
;#at 0 3655
S_02C8
  DC "L_END",$00
;#at 0 3658
S_02C9
  DC "Done.",$00
L_END
