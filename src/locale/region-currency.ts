// Intl cannot say which currency a region uses. These are the ISO 4217 codes in use in 2026.
import { partOfIntl } from "./intl";

/** Codes that start with their region's code: a first letter, then the rest of each code that has it. */
const NATIONAL =
  "AEDFNLLMDOARSUDWGZN BAMBDDTHDIFMDNDOBRLSDTNWPYNZD CADDFHFLPNYOPRCUPVEZK DJFKKOPZD EGPRNTB " +
  "FJDKP GBPELHSIPMDNFTQYD HKDNLTGUF IDRLSNRQDRRSK JMDODPY KESGSHRMFPWRWWDYDZT LAKBPKRRDYD " +
  "MADDLGAKDMKNTOPRUURVRWKXNYRZN NADGNIOOKPRZD OMR PABENGKHPKRLNYG QAR RONSDUBWF " +
  "SARBDCRDGEKGDHPLEOSRDSPTNYPZL THBJSMTNDOPRYTDWDZS UAHGXSDYUZS VESNDUV WST YER ZARMWWG";

/** A code, then the regions that share it. */
const SHARED =
  "EURADATAXBEBGBLCYDEEAEEESFIFRGFGPGRHRICIEITLTLULVMCMEMFMQMTNLPMPTRESISKSMVAXKYT " +
  "USDASBQDGECFMGUIOMHMPPRPWSVTCTLUMVGVI XCDAGAIDMGDKNLCMSVC XOFBFBJCIGWMLNESNTG " +
  "AUDCCCXKINFNRTV XAFCFCGCMGAGQTD NZDCKNUPNTK XCGCWSX MADEH DKKFOGL GBPGGIMJE CHFLI ZARLS " +
  "XPFNCPFWF ILSPS NOKSJ";

/** The currency of the tag's region, or of its likeliest one. `XXX` prints as ¤. */
export function regionCurrency(tag: string): string {
  const { region = "ZZ" } = new (partOfIntl("Locale"))(tag).maximize();
  const national = new RegExp(`\\b${region[0]}(?:\\w\\w)*${region.slice(1)}(\\w)`).exec(NATIONAL);
  const shared = new RegExp(`\\b(\\w{3})(?:\\w\\w)*${region}`).exec(SHARED);
  return national ? region + national[1]! : (shared?.[1] ?? "XXX");
}
