package hopstrap.toolchain.small;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Snapshots;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program for each rule of the grammar: what it prints, and a snapshot of its translation. */
class RulesTest {
  /** The programs that read are given this line. */
  private static final String KEYS = "hi\n";

  record Rule(String name, String prints, String text) {
    @Override
    public String toString() {
      return name;
    }
  }

  static final List<Rule> RULES =
      List.of(
          new Rule("program", "", "// The least that there can be.\nbegin end."),
          new Rule(
              "constants",
              "AA'/",
              """
              var o;
              begin
                o=65; write(o); o='A'; write(o);
                o='''; write(o); o='/'; write(o)  // not a 'text
              end;
              """),
          new Rule(
              "variables",
              "0xyz",
              """
              var o, n, t[3], big[256],
                  zp@218, page[2]@1536, over@1537;
              begin
                o=n|t[2]|big[255]+'0'; write(o);
                zp='x'; write(zp);
                page[1]='y'; write(over);
                t='z'; o=t[0]; write(o)
              end
              """),
          new Rule(
              "names",
              "ba\n",
              """
              var counter, count;
              begin
                count='a'; counted='b';
                write(counter); writeln(count)
              end
              """),
          new Rule("statements", "ab", "begin ; write('a');;\n write('b'); end"),
          new Rule(
              "arithmetic",
              "CA@cb9",
              """
              var o, n;
              begin
                n=2;
                o='A'+n; write(o); o='C'-n; write(o);
                o='A'&254; write(o); o='C'|32; write(o); o='B':32; write(o);
                o=200+113; write(o)
              end
              """),
          new Rule(
              "carry",
              "10011",
              """
              var o, cl;
              begin
                cl=1;
                o=255+ cl; o='0'+c0; write(o);
                o=254+ cl; o='0'+c0; write(o);
                o=0- cl; o='1'-c0; write(o);
                o=1- cl; o='2'-c cl; write(o);
                if cl>=1 then o='0'+c0 fi; write(o)
              end
              """),
          new Rule(
              "brackets",
              "642",
              """
              var o;
              begin
                o='9'-2-1; write(o);
                o='9'-(8-(4-1)); write(o);
                o=1|2&2+(('0')); write(o)
              end
              """),
          new Rule(
              "index",
              "cdbz",
              """
              var o, t[4], i, low@200, high@300;
              begin
                i=1; t[0]='a'; t[i]='b'; t[i+1]='c'; t[t[0]-94]=t[i]+2;
                o=t[2]; write(o); o=t[i+2]; write(o);
                o=t[i]; write(o);
                i=100; low[i]='z'; o=high; write(o)
              end
              """),
          new Rule(
              "pointer",
              "abc",
              """
              var o, p@218, q[2], page[2]@1536;
              begin
                p[0]=0; p[1]=6; q[0]=1; q[1]=6;
                @p='a'; @q=@p+1; write(page);
                o=1+@q; write(o)
              end
              """),
          new Rule(
              "conditions",
              "<#l=lg#>g1",
              """
              proc relate(n);
              begin
                if n<200 then write('<') fi;
                if n=200 then write('=') fi;
                if n<>200 then write('#') fi;
                if n<=200 then write('l') fi;
                if n>100+100 then write('>') fi;
                if n>=200 then write('g') fi
              end;
              begin
                relate(5); relate(200); relate(201);
                if 2&1 then write('0') fi; if 2|1 then write('1') fi
              end
              """),
          new Rule(
              "if",
              "a.b.c..",
              """
              proc choose(n);
              begin
                if n=1 then write('a')
                elif n=2 then write('b')
                elif n=4 then
                else write('c')
                fi;
                write('.')
              end;
              begin choose(1); choose(2); choose(3); choose(4) end
              """),
          new Rule(
              "rep",
              "012xxx-e.",
              """
              var i;
              begin
                i='0';
                rep rif i<'3' then write(i); i=i+1 per fi;
                rep write('x'); i=i-1 rif i>'0' then per fi;
                rep i=i+1
                rif i='1' then write('-') per
                elif i='3' then write('.')
                else write('e') per
                fi
              end
              """),
          new Rule(
              "per",
              "xxyxxy",
              """
              var i, j;
              begin
                rep
                  j=0;
                  rep write('x'); j=j+1; if j=1 then per fi rif 0 then fi;
                  write('y'); i=i+1
                rif i then if i<2 then per fi
                fi
              end
              """),
          new Rule(
              "procedures",
              "k8ab",
              """
              var o;
              proc key; begin return 'k' end
              proc twice(n); begin n=n+n; return n end;
              proc count; var kept; begin kept=kept+1; o=kept+96; write(o) end;
              begin
                o=key; write(o);
                o=twice(twice(2))+'0'; write(o);
                twice(1); count; count
              end
              """),
          new Rule(
              "return",
              "10",
              """
              var o;
              proc found(n);
              begin
                rep rif n=7 then return 1 elif n then n=n-1 per fi
              end;
              begin
                o=found(9)+'0'; write(o); o=found(3)+'0'; write(o);
                return 0; write('?')
              end
              """),
          new Rule(
              "nested",
              "cg",
              """
              var v;
              proc outer(n);
              var v;
                proc middle;
                  proc inner(k); begin v=n+k end;
                begin inner(2) end;
              begin middle; write(v) end;
              begin v='g'; outer('a'); write(v) end
              """),
          new Rule(
              "recursion",
              "7yn",
              """
              var o;
              proc fib(n); begin if n<2 then return n fi; return fib(n-1)+fib(n-2) end;
              proc even(n); begin if n then return odd(n-1) fi; return 'y' end;
              proc odd(n); begin if n then return even(n-1) fi; return 'n' end;
              begin
                o=fib(10); write(o); o=even(254); write(o); o=even(255); write(o)
              end
              """),
          new Rule(
              "order",
              "ab",
              """
              var o, t[2], i;
              proc next; begin i=i+1; return 'a' end;
              begin
                t[i]=next; o=t[0]; write(o);
                o=i+next; write(o)
              end
              """),
          new Rule(
              "write",
              "one; 'two\n\na\nba\nab\n",
              """
              var t[3];
              begin
                write('one; '); write('''); write(''); writel('two'); writel('');
                t[0]='a'; t[1]=155; t[2]='b'; write(t); writel(t);
                t[1]='b'; t[2]=155; writel(t)
              end
              """),
          new Rule(
              "readln",
              "hi\ny",
              """
              var t[10];
              begin
                readln(t); writel(t);
                if t[2]=155 then write('y') fi
              end
              """),
          new Rule(
              "channels",
              "kept\n",
              """
              var name[5], t[10];
              begin
                use(1); aux(8); open('D:A'); writel('kept'); close(1);
                name[0]='D'; name[1]=':'; name[2]='A'; name[3]=155;
                use(7); aux(4); open(name); readln(t); close(7);
                use(0); writel(t)
              end
              """),
          new Rule(
              "dos",
              "a",
              """
              proc quit; begin write('a'); dos end;
              begin quit; write('?') end
              """));

  static List<Rule> rules() {
    return RULES;
  }

  @ParameterizedTest
  @MethodSource("rules")
  void runs(Rule rule) {
    assertThat(Small.run(rule.text(), KEYS)).isEqualTo(rule.prints());
  }

  @ParameterizedTest
  @MethodSource("rules")
  void translates(Rule rule) {
    String text = Small.outcome(rule.text());
    assertThat(text).contains(runTime());
    Snapshots.verify(rule.name(), text.replace(runTime(), ""));
  }

  @Test
  void everyProgramCarriesTheRunTimeRoutines() {
    Snapshots.verify("run-time", runTime());
  }

  private static String runTime() {
    String text = Small.outcome("begin end");
    return text.substring(text.indexOf("\nSTART ") + 1, text.indexOf("\nVARS\n") + 1);
  }
}
