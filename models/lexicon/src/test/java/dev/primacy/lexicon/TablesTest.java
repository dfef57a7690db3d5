package dev.primacy.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import java.io.ByteArrayInputStream;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these files ~ ends a line and > is a tab. An entry is written word=phonemes@frequency. */
class TablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          Word>Freq>POS>Pronunciation~cat>12>N>K AE1 T~dog>NA>N>D AO1 G  => cat=K AE T@12~dog=D AO G
          My words~word;ipa;frequency~cat;/kæt/;1,5~dog;/dɒɡ/;20         => cat=k æ t@1.5~dog=d ɒ ɡ@20
          word,phonemes,count~cat,k a t,"1,200"~dog,d o g,925            => cat=k a t@1200~dog=d o g@925
          word pronunciation frequency~cat K AE T 12~it IH T 3           => cat=K AE T@12~it=IH T@3
          word,p1,p2,p3~cat,k,a,t~it,i,t                                 => cat=k a t~it=i t
          mot>son~chat>ʃ a~lune>l y n~roue>ʁ u                           => chat=ʃ a~lune=l y n~roue=ʁ u
          cat>k a t>12~dog>d o g>3                                       => cat=k a t@12~dog=d o g@3
          cat>12>k a t~dog>3>d o g                                       => cat=k a t@12~dog=d o g@3
          cat k a t 12.5~dog d o g 3                                     => cat=k a t@12.5~dog=d o g@3
          cat K AE T>12~dog D AO G>3                                     => cat=K AE T@12~dog=D AO G@3
          1>cat>k a t>noun~2>dig>d i g>verb                              => cat=k a t~dig=d i g
          cat>0.99>0.1>1.0>1.2>k æ t~a>ə~it>1>0.2>1>1>ɪ t                => cat=k æ t~a=ə~it=ɪ t
          cat 1.0 K AE T~dog 0.5 D AO G~it 1 IH T                        => cat=K AE T~dog=D AO G~it=IH T
          one 0.5 1 2 3~two 1.0 4 5                                      => one=1 2 3~two=4 5
          one>1 2 3>50~two>4 5>7~six>6>9                                 => one=1 2 3@50~two=4 5@7~six=6@9
          hot dog>HH AA T D AO G~vitamin B>B IY                          => hot dog=HH AA T D AO G~vitamin B=B IY
          ice  AY S~ice cream  AY S K R IY M~it  IH  T                   => ice=AY S~ice cream=AY S K R IY M~it=IH T
          ice /aɪs/~sea lion /ˈsiː ˌlaɪ.ən/                              => ice=a ɪ s~sea lion=s iː l a ɪ ə n
          chip>ˈt͡ʃʰɪp~bon>bɔ̃~ma>ma˥˩                                    => chip=t͡ʃʰ ɪ p~bon=b ɔ̃~ma=m a˥˩
          the>/ðə/, /ði/~cat>[kæt]                                       => the=ð ə~the=ð i~cat=k æ t
          `#HASH HH AE SH~#a comment~# B IY~CAT K AE T # a pet`          => #HASH=HH AE SH~CAT=K AE T
          `#word>sounds~#tag>t æ ɡ~#not an entry~cat>k æ t`              => #tag=t æ ɡ~cat=k æ t
          """)
  void readsWithoutOptions(String file, String entries) {
    Lexicon lexicon = read(file, LexiconReader.builder());
    assertThat(written(lexicon)).isEqualTo(entries);
    assertThat(lexicon.notes().get(0)).startsWith("read as ");
  }

  @Test
  void frequenciesThatCouldBeDecimalsOrThousandsAreRefused() {
    String file = "word>phonemes>count~cat>k a t>1.234~dog>d o g>2.345~it>i t>999";
    assertThatThrownBy(() -> read(file, LexiconReader.builder()))
        .hasMessageContaining("decimals or thousands");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          ortho>phon>freq~deux>d2>5~porte>pORt>7     => --phonemes characters =>       => CHARACTERS => deux=d 2@5~porte=p O R t@7
          chat>Sa>NOM>1.5~lune>lyn>NOM>2~rue>Ry>NOM>3 => --columns 1,2        => 1,2,4 => CHARACTERS => chat=S a@1.5~lune=l y n@2~rue=R y@3
          word>ipa>freq_a>freq_b~cat>kæt>1>2         => word,ipa,freq_b       => WORD,ipa,freq_b =>  => cat=k æ t@2
          k a t>cat~d o g>dog                        => --columns 2,1         => 2,1   =>            => cat=k a t~dog=d o g
          kat 22~dag 310                             => --columns 1,1,2       => 1,1,2 => CHARACTERS => kat=k a t@22~dag=d a g@310
          deux d 2~lune l y n                        => --phonemes separated  =>       => SEPARATED  => deux=d 2~lune=l y n
          ma>m a 1~ba>b a 4                          => --phonemes separated  =>       => SEPARATED  => ma=m a 1~ba=b a 4
          hot h ɒ t~hot dog h ɒ t d ɒ ɡ              => put a tab             => 1,2-  => SEPARATED  => hot=h ɒ t~hot=dog h ɒ t d ɒ ɡ
          """)
  void anUnclearFileIsRefusedAndThenReadAsTold(
      String file, String advice, String columns, Phonemes phonemes, String entries) {
    var options = LexiconReader.builder();
    assertThatThrownBy(() -> read(file, options))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining(advice);
    Optional.ofNullable(columns).ifPresent(options::columns);
    Optional.ofNullable(phonemes).ifPresent(options::phonemes);
    assertThat(written(read(file, options))).isEqualTo(entries);
  }

  @Test
  void aStrayNumberOrABadFrequencyIsReportedByLine() {
    assertThatThrownBy(() -> Lexicon.of("cat k a t", "dog d o g", "it i t 0.5"))
        .hasMessageContaining("line 3: '0.5' is a number");
    assertThatThrownBy(() -> Lexicon.of("word,phonemes,freq", "cat,k a t,1", "it,i t,many"))
        .hasMessageContaining("line 3: the frequency 'many'");
    assertThatThrownBy(() -> read("word>ipa~cat>kæt", LexiconReader.builder().columns("word,phon")))
        .hasMessageContaining("no column 'phon'");
  }

  private static Lexicon read(String file, LexiconReader.Builder options) {
    byte[] bytes = file.replace('~', '\n').replace('>', '\t').getBytes(UTF_8);
    return options.build().read(new ByteArrayInputStream(bytes), "the file");
  }

  private static String written(Lexicon lexicon) {
    return lexicon.entries().stream()
        .map(
            e ->
                e.word()
                    + "="
                    + e.pronunciation()
                    + (e.frequency().isPresent()
                        ? "@" + Numbers.text(e.frequency().getAsDouble())
                        : ""))
        .collect(Collectors.joining("~"));
  }
}
