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
;134: zeropage char place;   // the place that the message points at
PLACE  EQU $9B ;  DS 1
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
  LDY #>S_0096
  LDX #<S_0096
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
  LDY #>S_0097
  LDX #<S_0097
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
T_0098
;204: msgnam[X] = peek(X);
  STX R_0099
  TXA
  JSR PEEK
  LDX R_0099
  STA MSGNAM,X
;205: X--;
  DEX
;206: } while (X:+);
C_0098
  TXA
  BPL T_0098
X_0098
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
  BNE F_009A
  INC I
F_009A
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
  BNE F_009B
  INC COLHI,X
F_009B
;220: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;221: outs(": ");
  LDY #>S_009C
  LDX #<S_009C
  JSR OUTS
;222: }
  RTS
;225: void tell() {
TELL
;226: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_009D
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_009D
  JMP X_009D
C_009D
  INC I
  JMP L_009D
T_009D
;227: select (A) {
;228: case '~':
  CMP #$7E
  BEQ T_009F
  JMP F_009F
T_009F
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
  JMP X_009E
F_009F
;232: case '^': outs(&text);
  CMP #$5E
  BEQ T_00A0
  JMP F_00A0
T_00A0
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_009E
F_00A0
;233: default: out(A);
  JSR OUT
;234: }
X_009E
;235: }
  JMP C_009D
X_009D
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
BASE  EQU $9C ;  DS 1
;246: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $9D ;  DS 1
SUMHI  EQU $9E ;  DS 1
;247: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $9F ;  DS 1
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
  BCS F_00A1
  RTS
F_00A1
;258: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_00A2
  CLC
  ADC #$0A
  RTS
F_00A2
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
T_00A3
;267: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;268: if (A < numlo) {
  CMP NUMLO
  BCS F_00A4
;269: sumhi++;
  INC SUMHI
;270: if (!sumhi) break;
  LDA SUMHI
  BNE F_00A5
  JMP X_00A3
F_00A5
;271: }
F_00A4
;272: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;273: if (A < numhi) break;
  CMP NUMHI
  BCS F_00A6
  JMP X_00A3
F_00A6
;274: i--;
  DEC I
;275: } while (i);
C_00A3
  LDA I
  BNE T_00A3
X_00A3
;276: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_00A7
  JSR FAIL
  DC "a number is at most 65535",$00
F_00A7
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
T_00A8
;287: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_00A9
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_00A9
;288: accrue(A);
  JSR ACCRUE
;289: nextch();
  JSR NEXTCH
;290: } while (digit() < 36);
C_00A8
  JSR DIGIT
  CMP #$24
  BCC T_00A8
X_00A8
;291: }
  RTS
;294: char unesc() {
UNESC
;295: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_00AA
  LDA ESCAPE,X
  BNE T_00AA
  JMP X_00AA
C_00AA
  INX
  JMP L_00AA
T_00AA
;296: if (A = ch) return meant[X];
  CMP CH
  BNE F_00AB
  LDA MEANT,X
  RTS
F_00AB
;297: }
  JMP C_00AA
X_00AA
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
  BEQ F_00AC
  LDA CH
  RTS
F_00AC
;304: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_00AD
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_00AD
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
C_00AE
  JSR NEXTCH
  CMP QUOTE
  BNE T_00AE
  JMP X_00AE
T_00AE
;313: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_00AF
  JSR FAIL
  DC "the closing quote is missing",$00
F_00AF
;314: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00B0
  JSR BADCHR
F_00B0
;315: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_00B1
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_00B1
;316: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_00B2
  JSR UNESC
  JMP X_00B2
F_00B2
  JSR NATIVE
X_00B2
  LDX TEXTLN
  STA TEXT,X
;317: textln++;
  INC TEXTLN
;318: }
  JMP C_00AE
X_00AE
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
  BNE F_00B3
  RTS
F_00B3
;323: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_00B4
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_00B4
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
T_00B5
;334: keyby[X] = 0;
  LDA #$00
  STA KEYBY,X
;335: X--;
  DEX
;336: } while (X);
C_00B5
  TXA
  BNE T_00B5
X_00B5
;337: Y = 0;
  LDA #$00
  TAY
;338: token = 1;
  LDA #$01
  STA TOKEN
;339: do {
T_00B6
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
C_00B7
  LDA KEYWDS,Y
  BNE T_00B7
  JMP X_00B7
T_00B7
  INY
  JMP C_00B7
X_00B7
;345: Y++;
  INY
;346: token++;
  INC TOKEN
;347: } while (token < #KEYS);
C_00B6
  LDA TOKEN
  CMP #$20
  BCC T_00B6
X_00B6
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
  BNE F_00B8
;354: while (nextch() <> #EOL);
C_00B9
  JSR NEXTCH
  CMP #$0A
  BNE T_00B9
  JMP X_00B9
T_00B9
  JMP C_00B9
X_00B9
;355: return;
  RTS
;356: }
F_00B8
;357: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_00BA
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_00BA
;358: do {
T_00BB
;359: while (ch <> '*') {
C_00BC
  LDA CH
  CMP #$2A
  BNE T_00BC
  JMP X_00BC
T_00BC
;360: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_00BD
  JSR FAIL
  DC "this comment is never closed",$00
F_00BD
;361: nextch();
  JSR NEXTCH
;362: }
  JMP C_00BC
X_00BC
;363: } while (nextch() <> '/');
C_00BB
  JSR NEXTCH
  CMP #$2F
  BNE T_00BB
X_00BB
;364: nextch();
  JSR NEXTCH
;365: }
  RTS
;368: char blanks() {
BLANKS
;369: while () {
C_00BE
;370: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_00BF
  CMP #$09
  BNE F_00BF
T_00BF
  JSR NEXTCH
  JMP X_00BF
F_00BF
;371: else if (A = '/') commnt();
  CMP #$2F
  BNE F_00C0
  JSR COMMNT
  JMP X_00BF
F_00C0
;372: else return;
  RTS
X_00BF
;373: }
  JMP C_00BE
X_00BE
;374: }
  RTS
;377: char upper() {
UPPER
;378: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_00C1
  CMP #$7B
  BCS F_00C1
  SEC
  SBC #$20
  RTS
F_00C1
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
L_00C2
  LDA TOKEN
  BNE T_00C2
  JMP X_00C2
C_00C2
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
  JMP L_00C2
T_00C2
;385: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;386: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_00C3
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_00C3
  JMP X_00C3
C_00C3
  INX
  JMP L_00C3
T_00C3
;387: if (!A) return token;
  ORA #$00
  BNE F_00C4
  LDA TOKEN
  RTS
F_00C4
;388: Y++;
  INY
;389: }
  JMP C_00C3
X_00C3
;390: }
  JMP C_00C2
X_00C2
;391: return #TNAME;
  LDA #$61
  RTS
;392: }
;395: void letter() {
LETTER
;396: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_00C5
  RTS
F_00C5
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
T_00C6
;405: letter();
  JSR LETTER
;406: nextch();
  JSR NEXTCH
;407: } while (digit() < 36);
C_00C6
  JSR DIGIT
  CMP #$24
  BCC T_00C6
X_00C6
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
L_00C7
  LDA SINGLE,X
  CMP CH
  BNE T_00C7
  JMP X_00C7
C_00C7
  INX
  JMP L_00C7
T_00C7
;414: if (!A) badchr();
  ORA #$00
  BNE F_00C8
  JSR BADCHR
F_00C8
;415: }
  JMP C_00C7
X_00C7
;416: token = A;
  STA TOKEN
;417: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_00C9
  JMP NEXTCH
F_00C9
;418: nextch();
  JSR NEXTCH
;419: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_00CA
  LDA PAIR1,X
  BNE T_00CA
  JMP X_00CA
C_00CA
  INX
  JMP L_00CA
T_00CA
;420: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00CB
  LDA PAIR2,X
  CMP CH
  BNE F_00CB
;421: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;422: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00CC
  JSR FAIL
  DC "write <> for not equal",$00
F_00CC
;423: goto nextch;
  JMP NEXTCH
;424: }
F_00CB
;425: }
  JMP C_00CA
X_00CA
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
C_00CD
  JSR BLANKS
  CMP #$0A
  BEQ T_00CD
  JMP X_00CD
T_00CD
  JSR NEXTCH
  JMP C_00CD
X_00CD
;434: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00CE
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
F_00CE
;439: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;440: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00CF
;441: shown++;
  INC SHOWN
;442: showat = pos;
  LDA POS
  STA SHOWAT
;443: }
F_00CF
;444: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00D0
  LDA #$0A
  JSR NUMBER
  JMP X_00D0
F_00D0
;445: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00D1
  JSR GETWRD
  JMP X_00D0
F_00D1
;446: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00D2
  LDA #$10
  JSR NUMBER
  JMP X_00D0
F_00D2
;447: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00D3
  LDA #$02
  JSR NUMBER
  JMP X_00D0
F_00D3
;448: else if (ch = '"' or A = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00D4
  CMP #$27
  BNE F_00D4
T_00D4
  JSR QUOTED
  JMP X_00D0
F_00D4
;449: else punct();
  JSR PUNCT
X_00D0
;450: }
  RTS
;453: char accept() {
ACCEPT
;454: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00D5
  LDA #$00
  RTS
F_00D5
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
  BNE F_00D6
  JMP ADVANC
F_00D6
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
T_00D7
;481: X--;
  DEX
;482: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_00D8
  LDA WORD,X
  STA NAME,X
  JMP X_00D8
F_00D8
  LDA #$00
  STA NAME,X
X_00D8
;483: } while (X);
C_00D7
  TXA
  BNE T_00D7
X_00D7
;484: }
  RTS
;487: void anynam() {
ANYNAM
;488: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00D9
  JSR FAIL
  DC "expected a name",$00
F_00D9
;489: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00DA
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00DA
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
  BEQ F_00DB
  LDA TOKEN
  CMP #$61
  BEQ F_00DB
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00DB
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
  BEQ F_00DC
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00DC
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
HASH  EQU $A0 ;  DS 1
;549: zeropage char linklo, linkhi;   // the chain in which it was looked for
LINKLO  EQU $A1 ;  DS 1
LINKHI  EQU $A2 ;  DS 1
;550: zeropage char symlo, symhi;     // its entry, if symhi is not 0
SYMLO  EQU $A3 ;  DS 1
SYMHI  EQU $A4 ;  DS 1
;551: zeropage char kind;             // the kind of that entry
KIND  EQU $A5 ;  DS 1
;552: zeropage char newlo, newhi;     // the newest entry
NEWLO  EQU $A6 ;  DS 1
NEWHI  EQU $A7 ;  DS 1
;553: zeropage char nflags, nvalue;   // its flags and value, until settle()
NFLAGS  EQU $A8 ;  DS 1
NVALUE  EQU $A9 ;  DS 1
;554: zeropage char header;           // whether the file in hand is a header
HEADER  EQU $AA ;  DS 1
;555: zeropage char fileno;           // the number of the file in hand, from 0
FILENO  EQU $AB ;  DS 1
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
T_00DD
;563: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;564: X++;
  INX
;565: } while (X:+);
C_00DD
  TXA
  BPL T_00DD
X_00DD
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
T_00DE
;607: name[X] = peek(X);
  STX R_00DF
  TXA
  JSR PEEK
  LDX R_00DF
  STA NAME,X
;608: X--;
  DEX
;609: } while (X:+);
C_00DE
  TXA
  BPL T_00DE
X_00DE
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
C_00E0
  LDA SYMHI
  BNE T_00E0
  JMP X_00E0
T_00E0
;617: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;618: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00E1
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00E1
  JMP X_00E1
C_00E1
  INX
  JMP L_00E1
T_00E1
;619: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00E2
  RTS
F_00E2
;620: }
  JMP C_00E1
X_00E1
;621: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;622: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;623: }
  JMP C_00E0
X_00E0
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
T_00E3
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
C_00E3
  TXA
  BPL T_00E3
X_00E3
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
  BEQ F_00E4
  RTS
F_00E4
;649: althi++;
  INC ALTHI
;650: if (althi = memhi) osmore();
  LDA ALTHI
  CMP MEMHI
  BNE F_00E5
  JSR OSMORE
F_00E5
;651: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00E6
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00E6
T_00E6
;652: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;653: }
F_00E6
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
T_00E7
;665: grow(peek(i));
  LDA I
  JSR PEEK
  JSR GROW
;666: i++;
  INC I
;667: } while (i < 6);
C_00E7
  LDA I
  CMP #$06
  BCC T_00E7
X_00E7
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
  BEQ F_00E8
  LDA #$00
  JSR GROW
  JMP X_00E8
F_00E8
  LDX I
  LDA COLLO,X
  JSR GROW
X_00E8
;682: }
  RTS
;685: void append() {
APPEND
;686: X = A;
  TAX
;687: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00E9
;688: nvalue++;
  INC NVALUE
;689: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00EA
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00EA
;690: }
F_00E9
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
L_00EB
  LDX I
  LDA TEXT,X
  BNE T_00EB
  JMP X_00EB
C_00EB
  INC I
  JMP L_00EB
T_00EB
  JSR APPEND
  JMP C_00EB
X_00EB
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
  BEQ F_00EC
  JSR FAILN
  DC "~ is already declared",$00
F_00EC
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
  BEQ F_00ED
  LDA KIND
  RTS
F_00ED
;729: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;730: }
  RTS
;733: void needfn() {
NEEDFN
;734: if (!symhi) {
  LDA SYMHI
  BNE F_00EE
;735: declar();
  JSR DECLAR
;736: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00EF
  LDA #$03
  JSR TRACE
F_00EF
;737: settle(#CODE);
  LDA #$07
  JSR SETTLE
;738: }
F_00EE
;739: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00F0
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00F0
;740: }
  RTS
;743: void needvr() {
NEEDVR
;744: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00F1
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00F1
;745: if (kind = #NOKIND or A = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00F2
  CMP #$07
  BNE F_00F2
T_00F2
  JSR NOTVAR
F_00F2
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
  BEQ F_00F3
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00F3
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
REACH  EQU $AC ;  DS 1
;775: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $AD ;  DS 1
;776: zeropage char datum;    // the byte being written
DATUM  EQU $AE ;  DS 1
;777: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $AF ;  DS 1
;778: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $B0 ;  DS 1
;779: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $B1 ;  DS 1
;782: void putmne(mnem) {
PUTMNE
  STA MNEM
;783: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00F4
  LDA #$01
  JMP X_00F4
F_00F4
  LDA #$00
X_00F4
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
T_00F5
;789: out(mnems[X]);
  LDA MNEMS,X
  JSR OUT
;790: X++;
  INX
;791: } while (mnems[X]);
C_00F5
  LDA MNEMS,X
  BNE T_00F5
X_00F5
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
L_00F6
  TXA
  CMP #$08
  BCS F_00F6
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00F6
F_00F6
  JMP X_00F6
C_00F6
  INX
  JMP L_00F6
T_00F6
  JSR OUT
  JMP C_00F6
X_00F6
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
  LDY #>S_00F7
  LDX #<S_00F7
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
  BEQ F_00F8
  LDA I
  JSR OUTHEX
F_00F8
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
  LDY #>S_00F9
  LDX #<S_00F9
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
  LDY #>S_00FA
  LDX #<S_00FA
  JSR OUTS
;861: datum++;
  INC DATUM
;862: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00FB
  LDA #$00
  JMP X_00FB
F_00FB
  LDA #$01
X_00FB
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
  LDY #>S_00FC
  LDX #<S_00FC
  JSR OUTS
;871: }
  RTS
;874: void unquot() {
UNQUOT
;875: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00FD
  LDA #$22
  JSR OUT
F_00FD
;876: inquot = 0;
  LDA #$00
  STA INQUOT
;877: }
  RTS
;881: char plain() {
PLAIN
;882: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00FE
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00FE
  LDA DATUM
  CMP #$22
  BEQ F_00FE
  CMP #$5C
  BEQ F_00FE
  CMP #$2A
  BEQ F_00FE
  LDA #$01
  RTS
F_00FE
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
  BNE F_00FF
  JSR DCEND
F_00FF
;889: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_0100
  JSR PUTDC
  JMP X_0100
F_0100
;890: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_0101
  JSR PLAIN
  ORA #$00
  BNE F_0101
T_0101
;891: unquot();
  JSR UNQUOT
;892: out(',');
  LDA #$2C
  JSR OUT
;893: }
F_0101
X_0100
;894: dcfill++;
  INC DCFILL
;895: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_0102
;896: if (!inquot) out('"');
  LDA INQUOT
  BNE F_0103
  LDA #$22
  JSR OUT
F_0103
;897: inquot = 1;
  LDA #$01
  STA INQUOT
;898: out(datum);
  LDA DATUM
  JSR OUT
;899: } else puthex(datum, 0);
  JMP X_0102
F_0102
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_0102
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
NEXTLO  EQU $B2 ;  DS 1
NEXTHI  EQU $B3 ;  DS 1
;912: char origin;                    // the number of the file of the entry in hand
;913: char fillo, filhi;              // the chain of source files
;917: char walk() {
WALK
;918: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_0104
  LDA NEXTHI
  CMP ALTHI
  BNE F_0104
  LDA #$00
  RTS
F_0104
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
  BEQ F_0105
  LDA #$03
  JSR STEP
F_0105
;926: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_0106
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
F_0106
;934: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;935: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_0107
;936: step(nvalue);
  LDA NVALUE
  JSR STEP
;937: step(1);
  LDA #$01
  JSR STEP
;938: }
F_0107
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
T_0108
;953: append(innam[i]);
  LDX I
  LDA INNAM,X
  JSR APPEND
;954: i++;
  INC I
;955: } while (i < 16);
C_0108
  LDA I
  CMP #$10
  BCC T_0108
X_0108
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
C_0109
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_0109
  JMP X_0109
T_0109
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
  JMP C_0109
X_0109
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
  BNE F_010A
  LDA I
  AND #$04
  CMP #$00
  BNE F_010A
  LDA I
  AND #$02
  BEQ F_010A
  LDA RAM
  RTS
F_010A
;989: return 0;
  LDA #$00
  RTS
;990: }
;993: char twofac() {
TWOFAC
;994: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_010B
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_010B
;995: }
  RTS
;998: void putwrt() {
PUTWRT
;999: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_010C
  JSR TWOFAC
  ORA #$00
  BNE F_010C
T_010C
  RTS
F_010C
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
  BCC F_010D
  RTS
F_010D
;1010: ramhi++;
  INC RAMHI
;1011: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_010E
  INC RAMEND
F_010E
;1012: }
  RTS
;1015: void atram() {
ATRAM
;1016: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_010F
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_010F
;1017: putsym();
  JSR PUTSYM
;1018: outs("  EQU ");
  LDY #>S_0110
  LDX #<S_0110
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
  BEQ F_0111
;1022: blame();
  JSR BLAME
;1023: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;1024: }
F_0111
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
  BEQ F_0112
  LDY #>S_0113
  LDX #<S_0113
  JSR OUTLN
F_0112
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
  BNE F_0114
;1035: room(nvalue);
  LDA NVALUE
  JSR ROOM
;1036: return;
  RTS
;1037: }
F_0114
;1038: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;1039: do {
T_0115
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
C_0115
  LDA NVALUE
  CMP #$FF
  BNE T_0115
X_0115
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
C_0116
  JSR WALK
  ORA #$00
  BNE T_0116
  JMP X_0116
T_0116
;1052: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_0117
  JMP C_0116
F_0117
;1053: outs(";#at ");
  LDY #>S_0118
  LDX #<S_0118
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
  BEQ F_0119
  JSR ATRAM
  JMP X_0119
F_0119
  JSR ATHERE
X_0119
;1059: }
  JMP C_0116
X_0116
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
LEVEL  EQU $B4 ;  DS 1
;1073: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $B5 ;  DS 1
SERHI  EQU $B6 ;  DS 1
;1074: char label = "L_0000";                  // the label that was spelled last
;1075: const char hexits = "0123456789ABCDEF"; // the digits of its number
;1078: void fresh() {
FRESH
;1079: serlo++;
  INC SERLO
;1080: if (!serlo) serhi++;
  LDA SERLO
  BNE F_011A
  INC SERHI
F_011A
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
  BNE F_011B
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_011B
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
  BCC F_011C
;1097: retest();
  JSR RETEST
;1098: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1099: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1100: } else {
  JMP X_011C
F_011C
;1101: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1102: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1103: }
X_011C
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
  BEQ T_011E
  CMP #$46
  BEQ T_011E
  JMP F_011E
T_011E
;1127: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_011D
F_011E
;1128: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_011F
  CMP #$43
  BEQ T_011F
  CMP #$4C
  BEQ T_011F
  JMP F_011F
T_011F
;1129: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_011D
F_011F
;1130: default:
;1131: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1132: }
X_011D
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
  BEQ F_0120
  LDA #$28
  LDY I
  JSR BRANCH
F_0120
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
L_0121
  TXA
  BEQ F_0121
  LDA FKIND,X
  CMP I
  BCC T_0121
F_0121
  JMP X_0121
C_0121
  DEX
  JMP L_0121
T_0121
  JMP C_0121
X_0121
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
REGS  EQU $B7 ;  DS 1
;1204: zeropage char stale;   // the lost bits of those loaded since a list of arguments began
STALE  EQU $B8 ;  DS 1
;1205: char reads;            // the lost bits of those read since the head of a loop began
;1206: zeropage char peeks;   // the watched bits of those that a function reads or may hand on
PEEKS  EQU $B9 ;  DS 1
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
  BNE F_0122
  LDA #$11
  JSR UNSET
F_0122
;1227: if (mnem < #OTAX or A > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_0123
  CMP #$21
  BCC F_0123
  BEQ F_0123
T_0123
  RTS
F_0123
;1228: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_0124
  LDA #$01
  JMP X_0124
F_0124
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_0124
  TAX
;1229: stale = stale | losts[X];
  LDA STALE
  ORA LOSTS,X
  STA STALE
;1230: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_0125
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_0125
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
  BNE F_0126
  LDA #$41
  JMP X_0126
F_0126
  SEC
  SBC #$02
  CLC
  ADC #$58
X_0126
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
  BEQ F_0127
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_0127
;1249: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_0128
;1250: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_0129
  LDA #$11
  JSR UNSET
F_0129
;1251: return;
  RTS
;1252: }
F_0128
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
  BNE F_012A
  RTS
F_012A
;1272: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_012B
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_012B
F_012B
;1273: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_012C
  CMP #$43
  BNE F_012C
T_012C
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_012C
X_012B
;1274: }
  RTS
;1277: void arrive() {
ARRIVE
;1278: if (!reach) regs = 0;
  LDA REACH
  BNE F_012D
  LDA #$00
  STA REGS
F_012D
;1279: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_012E
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_012E
F_012E
;1280: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_012F
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_012F
X_012E
;1281: }
  RTS
;1284: void cycled() {
CYCLED
;1285: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_0130
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_0130
;1286: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_0131
  LDA #$02
  JSR RNAME
  JMP X_0131
F_0131
  LDA #$03
  JSR RNAME
X_0131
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
F_0130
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
WANTED  EQU $BA ;  DS 1
;1314: zeropage char passed;   // the arguments of that call
PASSED  EQU $BB ;  DS 1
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
  BPL F_0132
  AND I
  RTS
F_0132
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
  BNE F_0133
  RTS
F_0133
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
  BNE F_0134
  RTS
F_0134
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
  BPL F_0135
;1348: if (A & #NOBYTE) return #WIDENS;
  AND #$20
  BEQ F_0136
  LDA #$1E
  RTS
F_0136
;1349: if (valof() & #NOINT) return #INA | #INY | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_0137
  LDA #$01
  ORA #$02
  ORA #$10
  RTS
F_0137
;1350: }
F_0135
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
  BEQ F_0138
  LDA #$00
  STA I
  JMP X_0138
F_0138
;1358: else if (wanted & #INALL) i = wanted ^ #INYX & passed & #INYX;
  LDA WANTED
  AND #$07
  BEQ F_0139
  LDA WANTED
  EOR #$06
  AND PASSED
  AND #$06
  STA I
  JMP X_0138
F_0139
;1359: else i = passed;
  LDA PASSED
  STA I
X_0138
;1360: if (!lacks | i) return;
  LDA LACKS
  ORA I
  BNE F_013A
  RTS
F_013A
;1361: if (passed & #PAIR and wanted & #PAIR = 0 and wanted & #INALL) {
  LDA PASSED
  AND #$08
  BEQ F_013B
  LDA WANTED
  AND #$08
  CMP #$00
  BNE F_013B
  LDA WANTED
  AND #$07
  BEQ F_013B
;1362: warnsy(); inline "~ wants a byte here, not two";
  JSR WARNSY
  DC "~ wants a byte here, not two",$00
;1363: } else if (lacks & #INX and wanted & #PAIR) {
  JMP X_013B
F_013B
  LDA LACKS
  AND #$04
  BEQ F_013C
  LDA WANTED
  AND #$08
  BEQ F_013C
;1364: warnsy(); inline "~ wants an int or an address here";
  JSR WARNSY
  DC "~ wants an int or an address her"
  DC "e",$00
;1365: } else if (lacks) {
  JMP X_013B
F_013C
  LDA LACKS
  BEQ F_013D
;1366: warnsy(); inline "too few arguments for ~";
  JSR WARNSY
  DC "too few arguments for ~",$00
;1367: } else {
  JMP X_013B
F_013D
;1368: warnsy(); inline "too many arguments for ~";
  JSR WARNSY
  DC "too many arguments for ~",$00
;1369: }
X_013B
;1370: }
  RTS
;1374: void signit() {
SIGNIT
;1375: if (kind <> #CODE) return;
  LDA KIND
  CMP #$07
  BEQ F_013E
  RTS
F_013E
;1376: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_013F
;1377: if (A & #TAKES <> #MORE) return;
  AND #$1F
  CMP #$10
  BEQ F_0140
  RTS
F_0140
;1378: } else if (A & wanted) {
  JMP X_013F
F_013F
  AND WANTED
  BEQ F_0141
;1379: warnsy(); inline "an earlier call of ~ does not fit this";
  JSR WARNSY
  DC "an earlier call of ~ does not fi"
  DC "t this",$00
;1380: }
F_0141
X_013F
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
T_0142
;1393: advanc();
  JSR ADVANC
;1394: select (token) {
  LDA TOKEN
;1395: case #KCHAR: wanted = wanted | passed;
  CMP #$18
  BEQ T_0144
  JMP F_0144
T_0144
  LDA WANTED
  ORA PASSED
  STA WANTED
  JMP X_0143
F_0144
;1396: case #KINT: wanted = wanted | #WIDENS;
  CMP #$1A
  BEQ T_0145
  JMP F_0145
T_0145
  LDA WANTED
  ORA #$1E
  STA WANTED
  JMP X_0143
F_0145
;1397: case '&': wanted = wanted | #ADDRES;
  CMP #$26
  BEQ T_0146
  JMP F_0146
T_0146
  LDA WANTED
  ORA #$0E
  STA WANTED
  JMP X_0143
F_0146
;1398: case '.', #KVOID:
  CMP #$2E
  BEQ T_0147
  CMP #$19
  BEQ T_0147
  JMP F_0147
T_0147
  JMP X_0143
F_0147
;1399: default: notype();
  JSR NOTYPE
;1400: }
X_0143
;1401: passed<<;
  ASL PASSED
;1402: advanc();
  JSR ADVANC
;1403: } while (token = ',');
C_0142
  LDA TOKEN
  CMP #$2C
  BEQ T_0142
X_0142
;1404: if (accept('-')) {
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0148
;1405: expect('>');
  LDA #$3E
  JSR EXPECT
;1406: if (!accept(#KINT)) notype();
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BNE F_0149
  JSR NOTYPE
F_0149
;1407: wanted = #NOINT ^ $FF & wanted;
  LDA #$40
  EOR #$FF
  AND WANTED
  STA WANTED
;1408: }
F_0148
;1409: if (token <> '*' or !skip('/')) notype();
  LDA TOKEN
  CMP #$2A
  BNE T_014A
  LDA #$2F
  JSR SKIP
  ORA #$00
  BNE F_014A
T_014A
  JSR NOTYPE
F_014A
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
C_014B
  JSR WALK
  ORA #$00
  BNE T_014B
  JMP X_014B
T_014B
;1419: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_014C
  LDA NFLAGS
  AND #$20
  BEQ F_014C
T_014C
  JMP C_014B
F_014C
;1420: blame();
  JSR BLAME
;1421: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_014D
  JMP C_014B
F_014D
;1422: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_014E
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_014E
F_014E
;1423: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_014E
;1424: }
  JMP C_014B
X_014B
;1425: }
  RTS
;1429: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $BC ;  DS 1
OPHI  EQU $BD ;  DS 1
;1430: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $BE ;  DS 1
;1431: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $BF ;  DS 1
;1432: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $C0 ;  DS 1
;1433: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $C1 ;  DS 1
;1434: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $C2 ;  DS 1
IDXHI  EQU $C3 ;  DS 1
;1435: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $C4 ;  DS 1
;1436: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1438: zeropage char shelf;   // how many bytes of stowed are taken
SHELF  EQU $C5 ;  DS 1
;1439: zeropage char held;    // the register that holding.c02 has yet to save, or 0
HELD  EQU $C6 ;  DS 1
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
  BNE F_014F
  LDA OPKIND
  CMP #$08
  BNE F_014F
  RTS
F_014F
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
T_0150
;1472: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1473: Y++;
  INY
;1474: X--;
  DEX
;1475: } while (X:+);
C_0150
  TXA
  BPL T_0150
X_0150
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
T_0151
;1484: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1485: Y++;
  INY
;1486: X--;
  DEX
;1487: } while (X:+);
C_0151
  TXA
  BPL T_0151
X_0151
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
  BCS F_0152
  LDA #$01
  RTS
F_0152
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
  BNE F_0153
;1510: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0154
  INC OPVAL
F_0154
;1511: } else if (ophi) opform = i;
  JMP X_0153
F_0153
  LDA OPHI
  BEQ F_0155
  LDA I
  STA OPFORM
  JMP X_0153
F_0155
;1512: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0156
  LDA OPLO
  STA OPVAL
F_0156
X_0153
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
  BNE F_0157
;1519: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1520: return;
  RTS
;1521: }
F_0157
;1522: putnam();
  JSR PUTNAM
;1523: if (!datum) return;
  LDA DATUM
  BNE F_0158
  RTS
F_0158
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
  BEQ F_0159
  CMP #$28
  BEQ F_0159
  LDA OPFORM
  JSR OUT
F_0159
;1531: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_015A
  LDA OPFORM
  BEQ F_015A
  LDA OPVAL
  BEQ F_015A
T_015A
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
  JMP X_015A
F_015A
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_015A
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
  BNE F_015B
  LDA #$03
  RTS
F_015B
;1549: return #KX;
  LDA #$02
  RTS
;1550: }
;1553: void toidx() {
TOIDX
;1554: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_015C
  JSR SAVE
F_015C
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
  BNE F_015D
  JMP TOIDX
F_015D
;1562: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_015E
  RTS
F_015E
;1563: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_015F
  JSR SAVE
F_015F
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
  BNE F_0160
  LDA #$23
  JSR OUT
F_0160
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
  BEQ T_0161
  LDA OPFORM
  CMP #$3C
  BEQ T_0161
  CMP #$3E
  BNE F_0161
T_0161
  LDA #$23
  JSR OUT
F_0161
;1578: putopd();
  JSR PUTOPD
;1579: putwrt();
  JSR PUTWRT
;1580: if (opidx) {
  LDA OPIDX
  BEQ F_0162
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
F_0162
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
  BEQ T_0163
  LDA OPFORM
  CMP #$28
  BNE F_0163
T_0163
  LDA #$01
  RTS
F_0163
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
KEPT  EQU $C7 ;  DS 1
;1618: zeropage char keptat;      // the one of them in hand
KEPTAT  EQU $C8 ;  DS 1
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
  BNE F_0164
  LDA #$00
  JMP X_0164
F_0164
  LDA OPIDX
X_0164
  STA HELD
;1641: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0165
  JSR SAVE
F_0165
;1642: }
  RTS
;1645: void save() {
SAVE
;1646: if (!held) return;
  LDA HELD
  BNE F_0166
  RTS
F_0166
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
  BNE F_0167
  RTS
F_0167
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
  BNE F_0168
  LDA #$20
  JSR UNSET
F_0168
;1679: }
  RTS
;1682: void guard() {
GUARD
;1683: keptat = 0;
  LDA #$00
  STA KEPTAT
;1684: if (kept and stacks()) {
  LDA KEPT
  BEQ F_0169
  JSR STACKS
  ORA #$00
  BEQ F_0169
;1685: do {
T_016A
;1686: keptat++;
  INC KEPTAT
;1687: shunt(#OPHA);
  LDA #$25
  JSR SHUNT
;1688: } while (keptat < kept);
C_016A
  LDA KEPTAT
  CMP KEPT
  BCC T_016A
X_016A
;1689: }
F_0169
;1690: recall();
  JSR RECALL
;1691: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1692: while (keptat) {
C_016B
  LDA KEPTAT
  BNE T_016B
  JMP X_016B
T_016B
;1693: shunt(#OPLA);
  LDA #$21
  JSR SHUNT
;1694: keptat--;
  DEC KEPTAT
;1695: }
  JMP C_016B
X_016B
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
  BEQ F_016C
  RTS
F_016C
;1703: if (i & #USED) unkept();
  LDA I
  AND #$20
  BEQ F_016D
  JSR UNKEPT
  JMP X_016D
F_016D
;1704: else if (i & #TRACED and !pushed) return 1;
  LDA I
  AND #$80
  BEQ F_016E
  LDA PUSHED
  BNE F_016E
  LDA #$01
  RTS
F_016E
;1705: else flag(#RELIED);
  LDA #$08
  JSR FLAG
X_016D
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
  BNE F_016F
;1724: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1725: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1726: } else {
  JMP X_016F
F_016F
;1727: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1728: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1729: }
X_016F
;1730: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;1731: }
  RTS
;1735: zeropage char live;     // whether A holds a value that such code must keep
LIVE  EQU $C9 ;  DS 1
;1736: zeropage char waitng;   // whether a first argument has yet to be loaded there
WAITNG  EQU $CA ;  DS 1
;1737: char nested;            // how many subscripts are open
;1740: char litral() {
LITRAL
;1741: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_0170
;1742: getnam();
  JSR GETNAM
;1743: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0171
  JSR FAILN
  DC "~ is not a constant",$00
F_0171
;1744: return valof();
  JSR VALOF
  RTS
;1745: }
F_0170
;1746: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_0172
  JMP SIZEOF
F_0172
;1747: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0173
  JMP IDXOF
F_0173
;1748: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0174
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_0174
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
  BEQ T_0175
  CMP #$22
  BNE F_0175
T_0175
  LDA #$01
  RTS
F_0175
;1758: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_0176
  LDA NUMHI
  RTS
F_0176
;1759: return 0;
  LDA #$00
  RTS
;1760: }
;1763: void nowide() {
NOWIDE
;1764: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_0177
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_0177
;1765: }
  RTS
;1768: void narrow() {
NARROW
;1769: select (opkind) {
  LDA OPKIND
;1770: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_0179
  JMP F_0179
T_0179
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_0178
F_0179
;1771: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_017A
  JMP F_017A
T_017A
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_0178
F_017A
;1772: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_017B
  JMP F_017B
T_017B
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_0178
F_017B
;1773: default:
;1774: }
X_0178
;1775: }
  RTS
;1778: void factor() {
FACTOR
;1779: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_017C
  JMP WIDE
F_017C
;1780: select (token) {
  LDA TOKEN
;1781: case #TNAME:
  CMP #$61
  BEQ T_017E
  JMP F_017E
T_017E
;1782: getnam();
  JSR GETNAM
;1783: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_017F
  JMP VARBLE
F_017F
;1784: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_017D
F_017E
;1785: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_0180
  CMP #$23
  BEQ T_0180
  CMP #$40
  BEQ T_0180
  CMP #$3F
  BEQ T_0180
  JMP F_0180
T_0180
  JSR LITRAL
  JSR SETLIT
  JMP X_017D
F_0180
;1786: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0181
  CMP #$02
  BEQ T_0181
  CMP #$03
  BEQ T_0181
  JMP F_0181
T_0181
;1787: isread(token);
  LDA TOKEN
  JSR ISREAD
;1788: setreg(token);
  LDA TOKEN
  JSR SETREG
;1789: advanc();
  JSR ADVANC
  JMP X_017D
F_0181
;1790: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_0182
  CMP #$3E
  BEQ T_0182
  JMP F_0182
T_0182
  JMP BYTEOF
F_0182
;1791: case '*': goto deref;
  CMP #$2A
  BEQ T_0183
  JMP F_0183
T_0183
  JMP DEREF
F_0183
;1792: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1793: }
X_017D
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
  BNE F_0184
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_0184
;1808: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_0185
  JMP NARROW
F_0185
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
  BEQ F_0186
  RTS
F_0186
;1817: if (opkind = #SIMPLE or A = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_0187
  CMP #$03
  BNE F_0187
T_0187
  JSR FAILN
  DC "~ is not an array",$00
F_0187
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
  BNE T_0188
  JSR FLAGS
  AND #$02
  BEQ F_0188
T_0188
;1826: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1827: }
F_0188
;1828: if (flags() & #WRAPS) { failn(); inline "the high byte of ~ is not in page zero"; }
  JSR FLAGS
  AND #$10
  BEQ F_0189
  JSR FAILN
  DC "the high byte of ~ is not in pag"
  DC "e zero",$00
F_0189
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
  BNE F_018A
  JSR SUBSCR
F_018A
;1836: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_018B
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_018B
;1837: }
  RTS
;1840: void subscr() {
SUBSCR
;1841: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_018C
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_018C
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
  BNE T_018D
  LDA OPKIND
  CMP #$07
  BEQ T_018D
  LDA OPIDX
  ORA OPFORM
  BEQ F_018D
T_018D
  JSR RECKON
  JMP X_018D
F_018D
  JSR LONE
X_018D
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
  BCC T_018E
  JSR UNSIZD
  ORA #$00
  BEQ F_018E
T_018E
  LDA #$FF
  RTS
F_018E
;1860: return valof();
  JSR VALOF
  RTS
;1861: }
;1864: void within() {
WITHIN
;1865: if (!opidx) {
  LDA OPIDX
  BNE F_018F
;1866: if (i < idxval) { warn(#ATTOKN); inline "this subscript is past the end"; }
  LDA I
  CMP IDXVAL
  BCS F_0190
  LDA #$01
  JSR WARN
  DC "this subscript is past the end",$00
F_0190
;1867: return;
  RTS
;1868: }
F_018F
;1869: symlo = oplo;
  LDA OPLO
  STA SYMLO
;1870: symhi = ophi;
  LDA OPHI
  STA SYMHI
;1871: if (flags() & #STORED or !flags() & #WRAPS) return;
  JSR FLAGS
  AND #$02
  BNE T_0191
  JSR FLAGS
  AND #$10
  BNE F_0191
T_0191
  RTS
F_0191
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
  BNE F_0192
  LDA IDXVAL
  STA OPIDX
  JMP X_0192
F_0192
;1882: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0193
  LDA #$61
  STA OPIDX
  JMP X_0192
F_0193
;1883: else {
;1884: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1885: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0194
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0194
;1886: }
X_0192
;1887: }
  RTS
;1890: void reckon() {
RECKON
;1891: if (waitng and opkind = #REGSTR) asterm();
  LDA WAITNG
  BEQ F_0195
  LDA OPKIND
  CMP #$08
  BNE F_0195
  JSR ASTERM
F_0195
;1892: loada();
  JSR LOADA
;1893: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_0196
  LDA #$25
  JSR EMIT
F_0196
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
  BEQ F_0197
  JSR RESTA
F_0197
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
  BNE F_0198
  JMP DEREF
F_0198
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
  BNE F_0199
;1930: getnam();
  JSR GETNAM
;1931: goto widevr;
  JMP WIDEVR
;1932: }
F_0199
;1933: if (token = '&' or A = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_019A
  CMP #$22
  BNE F_019A
T_019A
  JSR ADDRSS
  JMP X_019A
F_019A
  JSR DOUBLE
X_019A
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
  BNE F_019B
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_019B
;1941: }
  RTS
;1944: void addrss() {
ADDRSS
;1945: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_019C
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
F_019C
;1952: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_019D
  JMP GETADR
F_019D
;1953: getnam();
  JSR GETNAM
;1954: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_019E
  JSR NOTVAR
F_019E
;1955: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_019F
  LDA #$00
  JSR SETVAR
  JMP X_019F
F_019F
  JSR PATH
X_019F
;1956: }
  RTS
;1959: void double() {
DOUBLE
;1960: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_01A0
  JMP GETADR
F_01A0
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
  BEQ F_01A1
  JSR FAIL
  DC "expected an address",$00
F_01A1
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
NKIND  EQU $CB ;  DS 1
;1975: zeropage char type;     // the kind of the variables being declared
TYPE  EQU $CC ;  DS 1
;1976: char tysize;            // their size less one
;1977: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1978: char taglo, taghi;      // the chain of struct types
;1979: char mbrlo, mbrhi;      // its members so far
;1980: zeropage char mbrend;   // the offset of their last byte
MBREND  EQU $CD ;  DS 1
;1983: void gettyp() {
GETTYP
;1984: tysize = 0;
  LDA #$00
  STA TYSIZE
;1985: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_01A2
  LDA #$01
  STA TYPE
  JMP X_01A2
F_01A2
;1986: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_01A3
;1987: type = #INTEGR;
  LDA #$03
  STA TYPE
;1988: tysize++;
  INC TYSIZE
;1989: } else if (accept(#KSTRCT)) {
  JMP X_01A2
F_01A3
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_01A4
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
  JMP X_01A2
F_01A4
  JSR NOTYPE
X_01A2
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
  BEQ F_01A5
  RTS
F_01A5
;2004: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_01A6
  JSR FAILN
  DC "there is no struct ~",$00
F_01A6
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
  BEQ F_01A7
  RTS
F_01A7
;2016: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_01A8
  JSR FAIL
  DC "only char can make an array",$00
F_01A8
;2017: advanc();
  JSR ADVANC
;2018: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_01A9
  LDA TOKEN
  CMP #$5D
  BNE F_01A9
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_01A9
F_01A9
  JSR LITRAL
  STA NVALUE
X_01A9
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
T_01AA
;2037: tagnam[X] = name[X];
  LDA NAME,X
  STA TAGNAM,X
;2038: X--;
  DEX
;2039: } while (X:+);
C_01AA
  TXA
  BPL T_01AA
X_01AA
;2040: mbrhi = 0;
  LDA #$00
  STA MBRHI
;2041: advanc();
  JSR ADVANC
;2042: do {
T_01AB
;2043: gettyp();
  JSR GETTYP
;2044: oftag();
  JSR OFTAG
;2045: do defmbr(); while (comma());
T_01AC
  JSR DEFMBR
C_01AC
  JSR COMMA
  ORA #$00
  BNE T_01AC
X_01AC
;2046: semi();
  JSR SEMI
;2047: } while (!accept('}'));
C_01AB
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_01AB
X_01AB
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
  BEQ F_01AD
  LDA MBREND
  CLC
  ADC #$01
  JMP X_01AD
F_01AD
  LDA #$00
X_01AD
  STA MBREND
;2069: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_01AE
  LDA MBREND
  BNE F_01AE
  JSR BIGSTC
F_01AE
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
  BCS F_01AF
  JSR BIGSTC
F_01AF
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
C_01B0
  LDA OPKIND
  CMP #$05
  BNE F_01B0
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_01B0
F_01B0
  JMP X_01B0
T_01B0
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
  BNE F_01B1
  JSR FAILN
  DC "the struct has no member ~",$00
F_01B1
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
  JMP C_01B0
X_01B0
;2097: }
  RTS
;2100: char unsizd() {
UNSIZD
;2101: if (flags() & #FILLED) return 0;
  JSR FLAGS
  AND #$04
  BEQ F_01B2
  LDA #$00
  RTS
F_01B2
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
  BEQ F_01B3
  JSR FAILN
  DC "the size of ~ is not declared",$00
F_01B3
;2110: if (valof() + 1) return;
  JSR VALOF
  CLC
  ADC #$01
  BEQ F_01B4
  RTS
F_01B4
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
  BNE F_01B5
  LDA SYMHI
  CMP OPHI
  BNE F_01B5
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_01B5
;2119: return opval;
  LDA OPVAL
  RTS
;2120: }
;2123: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $CE ;  DS 1
;2126: const char infixs = "+-&|!^";
;2127: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;2130: char infix() {
INFIX
;2131: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_01B6
  LDA INFIXS,X
  BNE T_01B6
  JMP X_01B6
C_01B6
  INX
  JMP L_01B6
T_01B6
;2132: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_01B7
  LDA INFIXO,X
  RTS
F_01B7
;2133: }
  JMP C_01B6
X_01B6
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
  BCS F_01B8
  CLC
  ADC #$23
  JSR EMIT
F_01B8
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
  BNE F_01B9
  LDA #$00
  JSR SETLIT
  JMP X_01B9
F_01B9
  JSR FACTOR
X_01B9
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
  BNE F_01BA
  LDA #$00
  JSR SETLIT
  JMP X_01BA
F_01BA
  JSR FACTOR
X_01BA
;2166: }
  RTS
;2169: void load() {
LOAD
;2170: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_01BB
;2171: call();
  JSR CALL
;2172: goto asbyte;
  JMP ASBYTE
;2173: }
F_01BB
;2174: nz = 1;
  LDA #$01
  STA NZ
;2175: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_01BC
  LDA #$1B
  JSR APPLY
  JMP X_01BC
F_01BC
;2176: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_01BD
  LDA #$00
  STA NZ
  JMP X_01BC
F_01BD
;2177: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_01BC
;2178: }
  RTS
;2181: void rest() {
REST
;2182: while (infix()) {
C_01BE
  JSR INFIX
  ORA #$00
  BNE T_01BE
  JMP X_01BE
T_01BE
;2183: onterm(A);
  JSR ONTERM
;2184: nz = 1;
  LDA #$01
  STA NZ
;2185: }
  JMP C_01BE
X_01BE
;2186: }
  RTS
;2189: char anyval() {
ANYVAL
;2190: anyfst();
  JSR ANYFST
;2191: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_01BF
  RTS
F_01BF
;2192: load();
  JSR LOAD
;2193: rest();
  JSR REST
;2194: return 0;
  LDA #$00
  RTS
;2195: }
;2201: zeropage char reg;   // the register that is being loaded or stored
REG  EQU $CF ;  DS 1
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
  BNE F_01C0
  JSR NOARGS
  JMP X_01C0
F_01C0
  JSR ARGS
X_01C0
  STA PASSED
;2214: recall();
  JSR RECALL
;2215: if (wanted:-) fits(passed); else misfit(passed ^ #INALL & #INALL);
  LDA WANTED
  BPL F_01C1
  LDA PASSED
  JSR FITS
  JMP X_01C1
F_01C1
  LDA PASSED
  EOR #$07
  AND #$07
  JSR MISFIT
X_01C1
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
  BEQ T_01C2
  LDA REGS
  AND #$07
  BEQ F_01C2
T_01C2
  LDA #$07
  ORA #$10
  RTS
F_01C2
;2229: return 0;
  LDA #$00
  RTS
;2230: }
;2233: char gap() {
GAP
;2234: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_01C3
  JSR DIGIT
  CMP #$24
  BNE F_01C3
  LDA #$2A
  JSR ACCEPT
  RTS
F_01C3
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
  BEQ F_01C4
  LDA #$01
  JSR SETREG
  JMP X_01C4
F_01C4
  JSR ANYFST
X_01C4
;2243: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01C5
;2244: loadyx();
  JSR LOADYX
;2245: return #ADDRES;
  LDA #$0E
  RTS
;2246: }
F_01C5
;2247: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_01C6
;2248: call();
  JSR CALL
;2249: if (token = ')' or A = ';') goto handon;
  LDA TOKEN
  CMP #$29
  BEQ T_01C7
  CMP #$3B
  BNE F_01C7
T_01C7
  JMP HANDON
F_01C7
;2250: asbyte();
  JSR ASBYTE
;2251: } else if (token = ',' and !opidx and !isreg(#KA)) {
  JMP X_01C6
F_01C6
  LDA TOKEN
  CMP #$2C
  BNE F_01C8
  LDA OPIDX
  BNE F_01C8
  LDA #$01
  JSR ISREG
  ORA #$00
  BNE F_01C8
;2252: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2253: waitng++;
  INC WAITNG
;2254: } else load();
  JMP X_01C6
F_01C8
  JSR LOAD
X_01C6
;2255: rest();
  JSR REST
;2256: if (comma()) goto later;
  JSR COMMA
  ORA #$00
  BEQ F_01C9
  JMP LATER
F_01C9
;2257: if (opkind = #REGSTR or wanted & #TAKES <> #WIDENS) return #INA;
  LDA OPKIND
  CMP #$08
  BEQ T_01CA
  LDA WANTED
  AND #$1F
  CMP #$1E
  BEQ F_01CA
T_01CA
  LDA #$01
  RTS
F_01CA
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
  BEQ F_01CB
  LDA #$03
  JSR SETREG
  JMP X_01CB
F_01CB
  JSR ARGFAC
X_01CB
;2265: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01CC
;2266: loada();
  JSR LOADA
;2267: loadyx();
  JSR LOADYX
;2268: return #INA | #ADDRES;
  LDA #$01
  ORA #$0E
  RTS
;2269: }
F_01CC
;2270: if (!isreg(#KY)) {
  LDA #$03
  JSR ISREG
  ORA #$00
  BNE F_01CD
;2271: if (opidx = #KA and waitng) {
  LDA OPIDX
  CMP #$01
  BNE F_01CE
  LDA WAITNG
  BEQ F_01CE
;2272: stash(#KA);
  LDA #$01
  JSR STASH
;2273: byname();
  JSR BYNAME
;2274: }
F_01CE
;2275: if (token <> ',' and opkind < #INTEGR and wanted & #TAKES = #TAKES) {
  LDA TOKEN
  CMP #$2C
  BEQ F_01CF
  LDA OPKIND
  CMP #$03
  BCS F_01CF
  LDA WANTED
  AND #$1F
  CMP #$1F
  BNE F_01CF
;2276: loada();
  JSR LOADA
;2277: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2278: goto widen;
  JMP WIDEN
;2279: }
F_01CF
;2280: asterm();
  JSR ASTERM
;2281: }
F_01CD
;2282: stow();
  JSR STOW
;2283: if (comma()) goto third;
  JSR COMMA
  ORA #$00
  BEQ F_01D0
  JMP THIRD
F_01D0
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
  BEQ T_01D1
  LDA I
  CMP #$61
  BEQ T_01D1
  CMP #$01
  BNE F_01D1
T_01D1
  JSR ASTERM
F_01D1
;2296: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_01D2
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_01D2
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
  BNE F_01D3
  LDA OPVAL
  STA I
  JMP X_01D3
F_01D3
  LDA OPIDX
  CMP #$01
  BNE F_01D4
  LDA #$01
  JMP X_01D4
F_01D4
  LDA #$00
X_01D4
  STA I
X_01D3
;2310: if (!losts[i] & stale) return;
  LDX I
  LDA LOSTS,X
  AND STALE
  BNE F_01D5
  RTS
F_01D5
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
  BNE F_01D6
  RTS
F_01D6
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
  BNE F_01D7
  RTS
F_01D7
;2335: if (opidx and reg = #KX or byy()) {
  LDA OPIDX
  BEQ F_01D8
  LDA REG
  CMP #$02
  BEQ T_01D8
  JSR BYY
  ORA #$00
  BEQ F_01D8
T_01D8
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
  JMP X_01D8
F_01D8
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR APPLY
X_01D8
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
NEGATE  EQU $D0 ;  DS 1
;2360: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $D1 ;  DS 1
;2361: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $D2 ;  DS 1
;2362: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $D3 ;  DS 1
;2363: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $D4 ;  DS 1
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
C_01D9
  LDA TOKEN
  CMP #$04
  BEQ T_01D9
  CMP #$05
  BEQ T_01D9
  JMP X_01D9
T_01D9
;2376: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_01DA
  LDA #$54
  JMP X_01DA
F_01DA
  LDA #$46
X_01DA
  STA WAY
;2377: decide(way);
  LDA WAY
  JSR DECIDE
;2378: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_01DB
  LDA WAY
  STA JOINS
F_01DB
;2379: advanc();
  JSR ADVANC
;2380: test();
  JSR TEST
;2381: }
  JMP C_01D9
X_01D9
;2382: decide(away);
  LDA AWAY
  JSR DECIDE
;2383: if (joins) define(joins);
  LDA JOINS
  BEQ F_01DC
  LDA JOINS
  JSR DEFINE
F_01DC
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
L_01DD
  LDA COMPAR,X
  BNE T_01DD
  JMP X_01DD
C_01DD
  INX
  JMP L_01DD
T_01DD
;2391: if (A = token) {
  CMP TOKEN
  BNE F_01DE
;2392: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;2393: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;2394: return;
  RTS
;2395: }
F_01DE
;2396: }
  JMP C_01DD
X_01DD
;2397: if (!nz) {
  LDA NZ
  BNE F_01DF
;2398: setlit(0);
  LDA #$00
  JSR SETLIT
;2399: apply(#OORA);
  LDA #$1F
  JSR APPLY
;2400: }
F_01DF
;2401: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01E0
  LDA #$01
  STA TRUTH
  JMP X_01E0
F_01E0
;2402: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01E1
  LDA #$04
  STA TRUTH
  JMP X_01E0
F_01E1
;2403: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01E2
  LDA #$05
  STA TRUTH
  JMP X_01E0
F_01E2
;2404: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_01E0
;2405: }
  RTS
;2408: void decide(way) {
DECIDE
  STA WAY
;2409: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01E3
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01E3
;2410: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;2411: case #ATMOST:
  CMP #$06
  BEQ T_01E5
  JMP F_01E5
T_01E5
;2412: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;2413: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01E4
F_01E5
;2414: case #ABOVE:
  CMP #$07
  BEQ T_01E6
  JMP F_01E6
T_01E6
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
  JMP X_01E4
F_01E6
;2419: default:
;2420: branch(A, way);
  LDY WAY
  JSR BRANCH
;2421: }
X_01E4
;2422: }
  RTS
;2425: zeropage char post;     // the post-operator, from 0: ++ -- << >>
POST  EQU $D5 ;  DS 1
;2426: char onhigh;            // the instruction for an int's high byte
;2427: zeropage char postat;   // a place in postby
POSTAT  EQU $D6 ;  DS 1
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
  BCC F_01E7
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_01E7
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
  BNE T_01E8
  JSR BYY
  ORA #$00
  BEQ F_01E8
T_01E8
  JSR VIAA
  JMP X_01E8
F_01E8
;2443: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01E9
  JSR MODINT
  JMP X_01E8
F_01E9
;2444: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01E8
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
  BEQ T_01EB
  JMP F_01EB
T_01EB
;2452: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;2453: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01EA
F_01EB
;2454: case #ODEC:
  CMP #$09
  BEQ T_01EC
  JMP F_01EC
T_01EC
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
  JMP X_01EA
F_01EC
;2458: case #OASL:
  CMP #$0A
  BEQ T_01ED
  JMP F_01ED
T_01ED
;2459: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;2460: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_01EA
F_01ED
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
X_01EA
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
  BNE F_01EE
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01EE
  INC OPVAL
F_01EE
;2479: inbyte(0);
  LDA #$00
  JSR INBYTE
;2480: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01EF
;2481: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01F0
  DEC OPVAL
  JMP X_01F0
F_01F0
  INC OPVAL
X_01F0
;2482: inbyte(4);
  LDA #$04
  JSR INBYTE
;2483: }
F_01EF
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
  BNE F_01F1
  LDA POST
  CMP #$02
  BCS F_01F1
  LDA #$23
  JSR EMIT
F_01F1
;2491: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2492: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_01F2
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01F2
F_01F2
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
X_01F2
;2498: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2499: }
  RTS
;2502: zeropage char slot;   // counts the targets of a plural assignment
SLOT  EQU $D7 ;  DS 1
;2505: void assign() {
ASSIGN
;2506: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01F3
  JMP TOREG
F_01F3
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
  BEQ F_01F4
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
  BEQ F_01F5
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_01F5
;2520: given(reg);
  LDA REG
  JSR GIVEN
;2521: return;
  RTS
;2522: }
F_01F4
;2523: postop();
  JSR POSTOP
;2524: isread(reg);
  LDA REG
  JSR ISREAD
;2525: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01F6
  LDA POST
  CMP #$02
  BCC F_01F6
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01F6
F_01F6
;2526: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01F7
  LDA POST
  CMP #$02
  BCS F_01F7
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01F6
F_01F7
;2527: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01F8
  LDA POST
  CMP #$02
  BCS F_01F8
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01F6
F_01F8
;2528: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01F6
;2529: goto advanc;
  JMP ADVANC
;2530: }
;2533: void tovar() {
TOVAR
;2534: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01F9
  JMP TOINT
F_01F9
;2535: narrow();
  JSR NARROW
;2536: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01FA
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
  JMP X_01FA
F_01FA
  LDA TOKEN
  CMP #$3B
  BNE F_01FB
;2543: handed();
  JSR HANDED
;2544: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2545: } else if (token = ',') plural();
  JMP X_01FA
F_01FB
  LDA TOKEN
  CMP #$2C
  BNE F_01FC
  JSR PLURAL
  JMP X_01FA
F_01FC
;2546: else modify();
  JSR MODIFY
X_01FA
;2547: }
  RTS
;2550: void value() {
VALUE
;2551: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_01FD
  JMP EXPR
F_01FD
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
  BNE F_01FE
  JMP MODIFY
F_01FE
;2567: stow();
  JSR STOW
;2568: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01FF
;2569: wide();
  JSR WIDE
;2570: loadyx();
  JSR LOADYX
;2571: } else {
  JMP X_01FF
F_01FF
;2572: getnam();
  JSR GETNAM
;2573: if (token = '(') {
  LDA TOKEN
  CMP #$28
  BNE F_0200
;2574: call();
  JSR CALL
;2575: asint();
  JSR ASINT
;2576: } else {
  JMP X_0200
F_0200
;2577: widevr();
  JSR WIDEVR
;2578: loadyx();
  JSR LOADYX
;2579: }
X_0200
;2580: }
X_01FF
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
T_0201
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
  BEQ T_0202
  LDA OPKIND
  CMP #$03
  BEQ T_0202
  JSR COMMA
  ORA #$00
  BNE F_0202
T_0202
  JMP X_0201
F_0202
;2600: getnam();
  JSR GETNAM
;2601: target();
  JSR TARGET
;2602: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_0203
  LDA OPKIND
  CMP #$03
  BEQ F_0203
T_0203
  JSR NARROW
F_0203
;2603: slot++;
  INC SLOT
;2604: } while (slot < 3);
C_0201
  LDA SLOT
  CMP #$03
  BCC T_0201
X_0201
;2605: expect('=');
  LDA #$3D
  JSR EXPECT
;2606: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_0204
  JMP NOCALL
F_0204
;2607: getnam();
  JSR GETNAM
;2608: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_0205
  JMP NOCALL
F_0205
;2609: call();
  JSR CALL
;2610: kept = 0;
  LDA #$00
  STA KEPT
;2611: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_0206
  LDA #$02
  JSR RESULT
F_0206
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
  BNE F_0207
;2626: asint();
  JSR ASINT
;2627: storyx();
  JSR STORYX
;2628: } else if (!opidx) apply(reg - #KX + #OSTX);
  JMP X_0207
F_0207
  LDA OPIDX
  BNE F_0208
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_0207
F_0208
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
X_0207
;2635: }
  RTS
;2640: void body() {
BODY
;2641: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_0209
  JMP STMT
F_0209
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
C_020A
  LDA TOKEN
  CMP #$7D
  BEQ F_020A
  CMP #$00
  BEQ F_020A
  CMP #$0C
  BEQ F_020A
  CMP #$0D
  BNE T_020A
F_020A
  JMP X_020A
T_020A
  JSR STMT
  JMP C_020A
X_020A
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
  BEQ F_020B
;2656: define('F');
  LDA #$46
  JSR DEFINE
;2657: level--;
  DEC LEVEL
;2658: return;
  RTS
;2659: }
F_020B
;2660: while (token = #KELSE) {
C_020C
  LDA TOKEN
  CMP #$07
  BEQ T_020C
  JMP X_020C
T_020C
;2661: orelse();
  JSR ORELSE
;2662: advanc();
  JSR ADVANC
;2663: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_020D
;2664: body();
  JSR BODY
;2665: goto endlab;
  JMP ENDLAB
;2666: }
F_020D
;2667: retest();
  JSR RETEST
;2668: arm();
  JSR ARM
;2669: }
  JMP C_020C
X_020C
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
  BEQ F_020E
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
F_020E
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
  BNE F_020F
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_020F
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
  BEQ F_0210
  JSR FAIL
  DC "a select begins with a case",$00
F_0210
;2755: while (accept(#KCASE)) {
C_0211
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_0211
  JMP X_0211
T_0211
;2756: casest();
  JSR CASEST
;2757: nz = 0;
  LDA #$00
  STA NZ
;2758: }
  JMP C_0211
X_0211
;2759: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_0212
  JSR FAIL
  DC "a select ends with a default",$00
F_0212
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
T_0213
;2770: term();
  JSR TERM
;2771: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_0214
  LDA OPHI
  ORA OPVAL
  BEQ F_0214
T_0214
  LDA #$22
  JSR APPLY
F_0214
;2772: nz = 0;
  LDA #$00
  STA NZ
;2773: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2774: } while (comma());
C_0213
  JSR COMMA
  ORA #$00
  BNE T_0213
X_0213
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
OPENER  EQU $D8 ;  DS 1
;2791: char locks;             // #LOCKED if it has const, else 0
;2792: zeropage char zpnext;   // the next free byte of page zero
ZPNEXT  EQU $D9 ;  DS 1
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
  BCC F_0215
  JSR ADVANC
F_0215
;2801: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_0216
  LDA #$01
  JMP X_0216
F_0216
  LDA #$00
X_0216
  STA LOCKS
;2802: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_0217
  JSR ADVANC
  JMP X_0217
F_0217
;2803: else {
;2804: gettyp();
  JSR GETTYP
;2805: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_0218
  LDA TOKEN
  CMP #$7B
  BNE F_0218
  JMP DEFSTC
F_0218
;2806: oftag();
  JSR OFTAG
;2807: }
X_0217
;2808: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_0219
;2809: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_021A
  LDA OPENER
  CMP #$1B
  BCS F_021A
  JMP FUNCT
F_021A
;2810: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_021B
  JSR FAILN
  DC "only a function can be void",$00
F_021B
;2811: vardef();
  JSR VARDEF
;2812: }
F_0219
;2813: while (comma()) if (newnam()) vardef();
C_021C
  JSR COMMA
  ORA #$00
  BNE T_021C
  JMP X_021C
T_021C
  JSR NEWNAM
  ORA #$00
  BEQ F_021D
  JSR VARDEF
F_021D
  JMP C_021C
X_021C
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
  BCS F_021E
;2822: anynam();
  JSR ANYNAM
;2823: if (token <> ',' and A <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_021F
  CMP #$3B
  BEQ F_021F
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_021F
;2824: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2825: return 0;
  LDA #$00
  RTS
;2826: }
F_021E
;2827: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_0220
  LDA WORDLN
  CMP #$07
  BCC F_0220
;2828: loose('N');
  LDA #$4E
  JSR LOOSE
;2829: X = 5;
  LDA #$05
  TAX
;2830: do {
T_0221
;2831: word[X] = label[X];
  LDA LABEL,X
  STA WORD,X
;2832: X--;
  DEX
;2833: } while (X:+);
C_0221
  TXA
  BPL T_0221
X_0221
;2834: wordln = 6;
  LDA #$06
  STA WORDLN
;2835: }
F_0220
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
  BNE F_0222
  LDA #$00
  JSR RETYPE
F_0222
;2845: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_0223
  LDA OPENER
  CMP #$1E
  BNE F_0223
T_0223
;2846: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_0224
  LDA #$02
  JSR SHAPE
  JMP X_0224
F_0224
  LDA TYPE
  JSR SHAPE
X_0224
;2847: } else {
  JMP X_0223
F_0223
;2848: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2849: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_0225
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_0225
;2850: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_0226
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_0226
;2851: shape(type);
  LDA TYPE
  JSR SHAPE
;2852: }
X_0223
;2853: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_0227
  JSR LOCATN
  JMP X_0227
F_0227
;2854: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_0228
  JSR INITL
  JMP X_0227
F_0228
;2855: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_0229
  LDA HEADER
  BNE F_0229
  JSR ZPAGE
F_0229
X_0227
;2856: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2857: if (nkind <> #INTEGR) return;
  LDA NKIND
  CMP #$03
  BEQ F_022A
  RTS
F_022A
;2858: outs(";#int ");
  LDY #>S_022B
  LDX #<S_022B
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
  BNE F_022C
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
  JMP X_022C
F_022C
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
  BEQ T_022D
  LDA NFLAGS
  AND #$08
  BEQ F_022D
T_022D
  LDA #$FF
  STA I
  JMP X_022D
F_022D
  LDA NVALUE
  STA I
X_022D
;2877: if (oplo + 1 < 2 and opval + i < opval) nflags = nflags | #WRAPS;
  LDA OPLO
  CLC
  ADC #$01
  CMP #$02
  BCS F_022E
  LDA OPVAL
  CLC
  ADC I
  CMP OPVAL
  BCS F_022E
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_022E
;2878: }
X_022C
;2879: }
  RTS
;2882: void zpage() {
ZPAGE
;2883: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_022F
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_022F
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_022F
T_022F
;2884: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2885: }
F_022F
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
  BNE F_0230
  INC ZPFULL
F_0230
;2890: }
  RTS
;2893: void initl() {
INITL
;2894: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_0231
  LDA NFLAGS
  AND #$02
  BNE F_0231
T_0231
;2895: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2896: }
F_0231
;2897: advanc();
  JSR ADVANC
;2898: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_0232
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
F_0232
;2905: if (token = #TSTRNG or A = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_0233
  CMP #$7B
  BNE F_0233
T_0233
  LDA #$04
  STA NKIND
F_0233
;2906: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_0234
  JMP ITEM
F_0234
;2907: do item(); while (comma());
T_0235
  JSR ITEM
C_0235
  JSR COMMA
  ORA #$00
  BNE T_0235
X_0235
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
  BNE F_0236
;2914: addtxt();
  JSR ADDTXT
;2915: advanc();
  JSR ADVANC
;2916: } else append(litral());
  JMP X_0236
F_0236
  JSR LITRAL
  JSR APPEND
X_0236
;2917: }
  RTS
;2921: char ismask;           // 1 in a bitmask, and 0 in an enum
;2922: zeropage char count;   // the value of its next constant
COUNT  EQU $DA ;  DS 1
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
C_0237
;2931: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_0238
;2932: getnam();
  JSR GETNAM
;2933: declar();
  JSR DECLAR
;2934: defcon(count);
  LDA COUNT
  JSR DEFCON
;2935: }
F_0238
;2936: if (!comma()) break;
  JSR COMMA
  ORA #$00
  BNE F_0239
  JMP X_0237
F_0239
;2937: if (ismask) {
  LDA ISMASK
  BEQ F_023A
;2938: count<<;
  ASL COUNT
;2939: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_023B
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_023B
;2940: } else {
  JMP X_023A
F_023A
;2941: count++;
  INC COUNT
;2942: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_023C
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_023C
;2943: }
X_023A
;2944: }
  JMP C_0237
X_0237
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
  BEQ F_023D
  RTS
F_023D
;2960: putequ();
  JSR PUTEQU
;2961: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2962: }
  RTS
;2965: zeropage char parno;   // the parameter in hand
PARNO  EQU $DB ;  DS 1
;2968: const char parops = {#OSTA, #OSTY, #OSTX};
;2971: const char gives = {#NOINT, 0, #NOBYTE};
;2976: void funct() {
FUNCT
;2977: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_023E
  LDA SYMHI
  BNE F_023E
T_023E
  JSR NEEDFN
F_023E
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
  BNE F_023F
  LDA CH
  CMP #$2F
  BNE F_023F
  JSR SIGNAT
  JMP X_023F
F_023F
  LDA WANTED
  ORA #$10
  STA WANTED
X_023F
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
  BEQ F_0240
  JSR PARAMS
F_0240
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
  BEQ F_0241
;2990: if (header or wanted & #TAKES <> #MORE) signit();
  LDA HEADER
  BNE T_0242
  LDA WANTED
  AND #$1F
  CMP #$10
  BEQ F_0242
T_0242
  JSR SIGNIT
F_0242
;2991: semi();
  JSR SEMI
;2992: return;
  RTS
;2993: }
F_0241
;2994: nohead();
  JSR NOHEAD
;2995: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_0243
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_0243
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
  BEQ F_0244
  LDA #$01
  JMP X_0244
F_0244
  LDA #$00
X_0244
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
T_0245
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
  BEQ F_0246
  LDA PAROPS,X
  JSR APPLY
F_0246
;3009: parno++;
  INC PARNO
;3010: } while (parno < 3);
C_0245
  LDA PARNO
  CMP #$03
  BCC T_0245
X_0245
;3011: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;3012: body();
  JSR BODY
;3013: level--;
  DEC LEVEL
;3014: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0247
  LDA #$29
  JSR EMIT
F_0247
;3015: infunc();
  JSR INFUNC
;3016: fnchi = 0;
  LDA #$00
  STA FNCHI
;3017: if (valof() & #INALL) peeks>>;
  JSR VALOF
  AND #$07
  BEQ F_0248
  LSR PEEKS
F_0248
;3018: if (!peeks and valof() & #PAIR = 0) sign(valof() | #MORE ^ #MORE);
  LDA PEEKS
  BNE F_0249
  JSR VALOF
  AND #$08
  CMP #$00
  BNE F_0249
  JSR VALOF
  ORA #$10
  EOR #$10
  JSR SIGN
F_0249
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
  BEQ F_024A
;3032: if (valof() & #NOBYTE) wanted = #WIDENS;
  JSR VALOF
  AND #$20
  BEQ F_024B
  LDA #$1E
  STA WANTED
  JMP X_024B
F_024B
;3033: else if (valof() & #NOINT) wanted = #INA | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_024C
  LDA #$01
  ORA #$10
  STA WANTED
F_024C
X_024B
;3034: }
F_024A
;3035: passed = args();
  JSR ARGS
  STA PASSED
;3036: if (!infunc()) return;
  JSR INFUNC
  ORA #$00
  BNE F_024D
  RTS
F_024D
;3037: if (passed & #INALL = #INALL) sign(valof() & #ANYRES);
  LDA PASSED
  AND #$07
  CMP #$07
  BNE F_024E
  JSR VALOF
  AND #$9F
  JSR SIGN
F_024E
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
T_024F
;3046: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0250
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
  BNE T_0251
  LDA PARNO
  CMP #$02
  BNE F_0251
T_0251
  JSR NARROW
F_0251
;3051: needrw();
  JSR NEEDRW
;3052: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0252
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
F_0252
;3057: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;3058: }
F_0250
;3059: parno++;
  INC PARNO
;3060: } while (parno < 3 and comma());
C_024F
  LDA PARNO
  CMP #$03
  BCS F_024F
  JSR COMMA
  ORA #$00
  BNE T_024F
F_024F
X_024F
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
  BEQ F_0253
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_0253
;3074: }
  RTS
;3077: void locate() {
LOCATE
;3078: if (header) return;
  LDA HEADER
  BEQ F_0254
  RTS
F_0254
;3079: if (flags() & #USED) { fail(); inline "this function or label is already defined"; }
  JSR FLAGS
  AND #$20
  BEQ F_0255
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_0255
;3080: flag(#USED);
  LDA #$20
  JSR FLAG
;3081: if (flags() & #RELIED) unkept();
  JSR FLAGS
  AND #$08
  BEQ F_0256
  JSR UNKEPT
F_0256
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
  BNE F_0257
  JSR ENROL
F_0257
;3094: while (token <> #TEND) stmt();
C_0258
  LDA TOKEN
  CMP #$00
  BNE T_0258
  JMP X_0258
T_0258
  JSR STMT
  JMP C_0258
X_0258
;3095: }
  RTS
;3098: void stmt() {
STMT
;3099: if (token >= #KCHAR and A < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_0259
  CMP #$20
  BCS F_0259
  JMP DECL
F_0259
;3100: if (A = #TNAME) goto named;
  CMP #$61
  BNE F_025A
  JMP NAMED
F_025A
;3101: if (A = '#') goto direct;
  CMP #$23
  BNE F_025B
  JMP DIRECT
F_025B
;3102: if (A = #KENUM or A = #KMASK) goto enumst;
  CMP #$16
  BEQ T_025C
  CMP #$17
  BNE F_025C
T_025C
  JMP ENUMST
F_025C
;3103: nohead();
  JSR NOHEAD
;3104: if (token = #KIF) goto ifst;
  LDA TOKEN
  CMP #$06
  BNE F_025D
  JMP IFST
F_025D
;3105: if (A = #KELSE) goto stray;
  CMP #$07
  BNE F_025E
  JMP STRAY
F_025E
;3106: if (A = #KWHILE) goto whilst;
  CMP #$08
  BNE F_025F
  JMP WHILST
F_025F
;3107: if (A = #KFOR) goto forst;
  CMP #$0A
  BNE F_0260
  JMP FORST
F_0260
;3108: if (A = #KDO) goto dost;
  CMP #$09
  BNE F_0261
  JMP DOST
F_0261
;3109: if (A = #KSELCT) goto selst;
  CMP #$0B
  BNE F_0262
  JMP SELST
F_0262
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
  BNE F_0263
;3118: needfn();
  JSR NEEDFN
;3119: locate();
  JSR LOCATE
;3120: goto advanc;
  JMP ADVANC
;3121: }
F_0263
;3122: nohead();
  JSR NOHEAD
;3123: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_0264
  JSR CALL
  JMP X_0264
F_0264
;3124: else {
;3125: target();
  JSR TARGET
;3126: tovar();
  JSR TOVAR
;3127: }
X_0264
;3128: goto semi;
  JMP SEMI
;3129: }
;3132: void basic() {
BASIC
;3133: select (token) {
  LDA TOKEN
;3134: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_0266
  CMP #$02
  BEQ T_0266
  CMP #$03
  BEQ T_0266
  CMP #$2A
  BEQ T_0266
  JMP F_0266
T_0266
  JMP ASSIGN
F_0266
;3135: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_0267
  JMP F_0267
T_0267
  JMP BRKST
F_0267
;3136: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_0268
  JMP F_0268
T_0268
  JMP CONTST
F_0268
;3137: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0269
  JMP F_0269
T_0269
  JMP GOTOST
F_0269
;3138: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_026A
  JMP F_026A
T_026A
  JMP RETST
F_026A
;3139: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_026B
  JMP F_026B
T_026B
T_026C
  JSR PUSHIT
C_026C
  LDA TOKEN
  CMP #$2C
  BEQ T_026C
X_026C
  JMP X_0265
F_026B
;3140: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_026D
  JMP F_026D
T_026D
T_026E
  JSR POPIT
C_026E
  LDA TOKEN
  CMP #$2C
  BEQ T_026E
X_026E
  JMP X_0265
F_026D
;3141: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_026F
  JMP F_026F
T_026F
T_0270
  JSR INLIT
C_0270
  LDA TOKEN
  CMP #$2C
  BEQ T_0270
X_0270
  JMP X_0265
F_026F
;3142: case ';': return;
  CMP #$3B
  BEQ T_0271
  JMP F_0271
T_0271
  RTS
F_0271
;3143: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_0272
  JMP F_0272
T_0272
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_0265
F_0272
;3144: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;3145: }
X_0265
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
  BNE F_0273
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_0273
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
  BNE F_0274
  JSR FAIL
  DC "continue is outside every loop",$00
F_0274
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
  BEQ F_0275
  JSR YIELDS
F_0275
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
  BEQ F_0276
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
F_0276
;3195: emit(#OPHA);
  LDA #$25
  JSR EMIT
;3196: }
  RTS
;3199: void popit() {
POPIT
;3200: if (!pushed and infunc()) unflag(#TIDY);
  LDA PUSHED
  BNE F_0277
  JSR INFUNC
  ORA #$00
  BEQ F_0277
  LDA #$01
  JSR UNFLAG
F_0277
;3201: advanc();
  JSR ADVANC
;3202: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_0278
;3203: emit(#OPLA);
  LDA #$21
  JSR EMIT
;3204: return;
  RTS
;3205: }
F_0278
;3206: dest();
  JSR DEST
;3207: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0279
;3208: pull();
  JSR PULL
;3209: opval++;
  INC OPVAL
;3210: } else narrow();
  JMP X_0279
F_0279
  JSR NARROW
X_0279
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
  BNE F_027A
  LDA #$01
  JMP X_027A
F_027A
  LDA #$00
X_027A
  STA ISTEXT
;3225: if (istext) {
  LDA ISTEXT
  BEQ F_027B
;3226: echo();
  JSR ECHO
;3227: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_027C
  LDX TEXTLN
  LDA TEXT,X
  BNE T_027C
  JMP X_027C
C_027C
  INC TEXTLN
  JMP L_027C
T_027C
  JSR DCBYTE
  JMP C_027C
X_027C
;3228: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;3229: dcend();
  JSR DCEND
;3230: advanc();
  JSR ADVANC
;3231: } else if (atwide()) {
  JMP X_027B
F_027B
  JSR ATWIDE
  ORA #$00
  BEQ F_027D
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
  JMP X_027B
F_027D
;3239: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;3240: dcend();
  JSR DCEND
;3241: }
X_027B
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
L_027E
  LDA WORDLN
  BEQ F_027E
  LDA DIRWDS,Y
  BNE T_027E
F_027E
  JMP X_027E
C_027E
  INC I
  JMP L_027E
T_027E
;3256: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_027F
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_027F
  JMP X_027F
C_027F
  INX
  JMP L_027F
T_027F
;3257: if (!A) return i;
  ORA #$00
  BNE F_0280
  LDA I
  RTS
F_0280
;3258: Y++;
  INY
;3259: }
  JMP C_027F
X_027F
;3260: while (dirwds[Y]) Y++;
C_0281
  LDA DIRWDS,Y
  BNE T_0281
  JMP X_0281
T_0281
  INY
  JMP C_0281
X_0281
;3261: Y++;
  INY
;3262: }
  JMP C_027E
X_027E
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
  BEQ T_0283
  JMP F_0283
T_0283
  JMP INCLUD
F_0283
;3270: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0284
  JMP F_0284
T_0284
  JMP DEFDIR
F_0284
;3271: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0285
  JMP F_0285
T_0285
  JMP PRAGMA
F_0285
;3272: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;3273: }
X_0282
;3274: }
  RTS
;3278: void pragma() {
PRAGMA
;3279: select (dirwrd()) {
  JSR DIRWRD
;3280: case #DORIGN:
  CMP #$04
  BEQ T_0287
  JMP F_0287
T_0287
;3281: atadr();
  JSR ATADR
;3282: putop(#OORG);
  LDA #$26
  JSR PUTOP
;3283: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0286
F_0287
;3284: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_0288
  JMP F_0288
T_0288
  JSR ZPDIR
  JMP X_0286
F_0288
;3285: case #DASCII: ascii();
  CMP #$06
  BEQ T_0289
  JMP F_0289
T_0289
  JSR ASCII
  JMP X_0286
F_0289
;3286: case #DPAD:
  CMP #$07
  BEQ T_028A
  JMP F_028A
T_028A
;3287: advanc();
  JSR ADVANC
;3288: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0286
F_028A
;3289: case #DRAM:
  CMP #$08
  BEQ T_028B
  JMP F_028B
T_028B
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
  JMP X_0286
F_028B
;3294: case #DWRITE:
  CMP #$09
  BEQ T_028C
  JMP F_028C
T_028C
;3295: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_028D
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_028D
;3296: split = atadr();
  JSR ATADR
  STA SPLIT
;3297: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;3298: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0286
F_028C
;3299: case #DTABLE:
  CMP #$0A
  BEQ T_028E
  JMP F_028E
T_028E
;3300: echo();
  JSR ECHO
;3301: layout();
  JSR LAYOUT
;3302: advanc();
  JSR ADVANC
  JMP X_0286
F_028E
;3303: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;3304: }
X_0286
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
  BNE F_028F
  JSR LITRAL
  JMP X_028F
F_028F
  LDA #$FF
X_028F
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
  BEQ T_0291
  JMP F_0291
T_0291
  LDA #$80
  STA HIGHS
  JMP X_0290
F_0291
;3326: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0292
  JMP F_0292
T_0292
  LDA #$20
  STA INVERT
  JMP X_0290
F_0292
;3327: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;3328: }
X_0290
;3329: advanc();
  JSR ADVANC
;3330: }
  RTS
;3338: zeropage char hash2;   // the name's second hash
HASH2  EQU $DC ;  DS 1
;3339: char bit1, bit2;       // its bits, in sieve1[hash] and sieve2[hash2]
;3342: void inisie() {
INISIE
;3343: X = 0;
  LDA #$00
  TAX
;3344: do {
T_0293
;3345: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;3346: sieve2[X] = A;
  STA SIEVE2,X
;3347: X++;
  INX
;3348: } while (X);
C_0293
  TXA
  BNE T_0293
X_0293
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
T_0294
;3358: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_0295
  LDA #$01
  JMP X_0295
F_0295
  LDA #$00
X_0295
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
C_0294
  TXA
  CMP #$06
  BCC T_0294
X_0294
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
  BEQ F_0296
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_0296
;3379: }
  RTS
;3382: void asmfil() {
ASMFIL
;3383: inside();
  JSR INSIDE
;3384: while (inchr() <> #EOT) asmlin(A);
C_0297
  JSR INCHR
  CMP #$00
  BNE T_0297
  JMP X_0297
T_0297
  JSR ASMLIN
  JMP C_0297
X_0297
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
C_0298
  JSR ONLINE
  ORA #$00
  BEQ F_0298
  LDA CH
  CMP #$3B
  BNE T_0298
F_0298
  JMP X_0298
T_0298
;3393: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_0299
  JSR ASMWRD
  JMP X_0299
F_0299
;3394: else {
;3395: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_029A
T_029B
  JSR COPYCH
C_029B
  JSR ONLINE
  ORA #$00
  BEQ F_029B
  LDA CH
  CMP #$22
  BNE T_029B
F_029B
X_029B
  JMP X_029A
F_029A
;3396: else if (A = '\'') copych();
  CMP #$27
  BNE F_029C
  JSR COPYCH
F_029C
X_029A
;3397: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_029D
  JSR COPYCH
F_029D
;3398: }
X_0299
;3399: }
  JMP C_0298
X_0298
;3400: while (online()) copych();
C_029E
  JSR ONLINE
  ORA #$00
  BNE T_029E
  JMP X_029E
T_029E
  JSR COPYCH
  JMP C_029E
X_029E
;3401: outeol();
  JSR OUTEOL
;3402: }
  RTS
;3405: char online() {
ONLINE
;3406: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_029F
  CMP #$00
  BNE F_029F
T_029F
  LDA #$00
  RTS
F_029F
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
T_02A0
;3414: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_02A1
  JSR LETTER
  JMP X_02A1
F_02A1
  LDA #$0A
  STA WORDLN
X_02A1
;3415: copych();
  JSR COPYCH
;3416: } while (inword());
C_02A0
  JSR INWORD
  ORA #$00
  BNE T_02A0
X_02A0
;3417: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_02A2
  LDA WORD
  CMP #$41
  BCS F_02A2
T_02A2
  RTS
F_02A2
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
  BCC T_02A3
  LDA CH
  CMP #$5F
  BEQ T_02A3
  CMP #$2E
  BEQ T_02A3
  CMP #$24
  BNE F_02A3
T_02A3
  LDA #$01
  RTS
F_02A3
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
OPENS  EQU $DD ;  DS 1
CLOSES  EQU $DE ;  DS 1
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
  BNE F_02A4
  JSR ASMFIL
  JMP X_02A4
F_02A4
  LDA I
  JSR SRCFIL
X_02A4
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
  LDY #>S_02A5
  LDX #<S_02A5
  JSR POINT
;3464: nameat();
  JSR NAMEAT
;3465: lookup();
  JSR LOOKUP
;3466: if (!symhi or kind <> #CODE or flags() & #USED or flags():+ or sifted()) return;
  LDA SYMHI
  BEQ T_02A6
  LDA KIND
  CMP #$07
  BNE T_02A6
  JSR FLAGS
  AND #$20
  BNE T_02A6
  JSR FLAGS
  ORA #$00
  BPL T_02A6
  JSR SIFTED
  ORA #$00
  BEQ F_02A6
T_02A6
  RTS
F_02A6
;3467: point("iprint.a02");
  LDY #>S_02A7
  LDX #<S_02A7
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
T_02A8
;3478: X++;
  INX
;3479: text[X] = peek(X);
  STX R_02A9
  TXA
  JSR PEEK
  LDX R_02A9
  STA TEXT,X
;3480: } while (A);
C_02A8
  ORA #$00
  BNE T_02A8
X_02A8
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
  BNE F_02AA
  LDA #$3E
  JMP X_02AA
F_02AA
  LDA #$22
X_02AA
  STA CLOSES
;3489: if (opens = '<' or A = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_02AB
  CMP #$22
  BNE F_02AB
T_02AB
;3490: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_02AC
  JSR NEXTCH
  CMP CLOSES
  BNE T_02AC
  JMP X_02AC
C_02AC
  INC TEXTLN
  JMP L_02AC
T_02AC
;3491: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_02AD
  LDA TEXTLN
  CMP #$3F
  BNE F_02AD
T_02AD
  JMP X_02AC
F_02AD
;3492: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;3493: }
  JMP C_02AC
X_02AC
;3494: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;3495: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_02AE
  RTS
F_02AE
;3496: }
F_02AB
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
L_02AF
  LDA I
  CMP #$14
  BCS F_02AF
  LDA TEXTLN
  CMP #$04
  BCS T_02AF
F_02AF
  JMP X_02AF
C_02AF
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_02AF
T_02AF
;3503: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;3504: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_02B0
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_02B0
  JMP X_02B0
C_02B0
  INY
  JMP L_02B0
T_02B0
;3505: if (!A) {
  ORA #$00
  BNE F_02B1
;3506: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;3507: return ending[X];
  LDA ENDING,X
  RTS
;3508: }
F_02B1
;3509: X++;
  INX
;3510: }
  JMP C_02B0
X_02B0
;3511: }
  JMP C_02AF
X_02AF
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
  BEQ T_02B3
  JMP F_02B3
T_02B3
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_02B2
F_02B3
;3519: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_02B4
  JMP F_02B4
T_02B4
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_02B2
F_02B4
;3520: default: files++;
  INC FILES
;3521: }
X_02B2
;3522: outs(";#begin ");
  LDY #>S_02B5
  LDX #<S_02B5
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
  LDY #>S_02B6
  LDX #<S_02B6
  JSR OUTLN
;3533: }
  RTS
;3536: void srcfil() {
SRCFIL
;3537: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_02B7
  LDA #$01
  JMP X_02B7
F_02B7
  LDA #$00
X_02B7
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
  BEQ F_02B8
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
F_02B8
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
  LDY #>S_02B9
  LDX #<S_02B9
  JSR OUTS
;3581: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_02BA
  RTS
F_02BA
;3582: open(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OPEN
;3583: outs("Output file? ");
  LDY #>S_02BB
  LDX #<S_02BB
  JSR OUTS
;3584: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_02BC
  RTS
F_02BC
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
  LDY #>S_02BD
  LDX #<S_02BD
  JSR OUTLN
;3590: file();
  JSR FILE
;3591: supply();
  JSR SUPPLY
;3592: layout();
  JSR LAYOUT
;3593: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_02BE
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_02BE
;3594: outln("L_END");
  LDY #>S_02BF
  LDX #<S_02BF
  JSR OUTLN
;3595: review();
  JSR REVIEW
;3596: finish();
  JSR FINISH
;3597: outln("Done.");
  LDY #>S_02C0
  LDX #<S_02C0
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
;#at 0 165
S_0096
  DC "error: ",$00
;#at 0 187
S_0097
  DC "warning: ",$00
;#at 0 204
R_0099
  DS 1
;#at 0 221
S_009C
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
R_00DF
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
S_00F7
  DC "  EQU ",$00
;#at 0 854
S_00F9
  DC " ;",$00
;#at 0 860
S_00FA
  DC "  DS ",$00
;#at 0 870
S_00FC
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
S_0110
  DC "  EQU ",$00
;#at 0 1030
S_0113
  DC "  ALIGN 256",$00
;#at 0 1053
S_0118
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
S_022B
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
S_02A5
  DC "IPRINT",$00
;#at 0 3467
S_02A7
  DC "iprint.a02",$00
;#at 0 3479
R_02A9
  DS 1
;#at 0 3522
S_02B5
  DC ";#begin ",$00
;#at 0 3532
S_02B6
  DC ";#end",$00
;#at 0 3580
S_02B9
  DC "Source file? ",$00
;#at 0 3583
S_02BB
  DC "Output file? ",$00
;#at 0 3589
S_02BD
  DC "  PROCESSOR 6502",$00
;#at 0 3594
S_02BF
  DC "L_END",$00
;#at 0 3597
S_02C0
  DC "Done.",$00
L_END
