#include "framelab/readers/paths/path.h"

#include <utf8.h>

#include <algorithm>
#include <iterator>
#include <vector>

#include "framelab/base/text.h"
#include "framelab/params/link.h"
#include "framelab/readers/text/decode.h"

namespace framelab {
namespace {

// U+00C0 to U+017F, in lower case and without accents.
constexpr std::u16string_view kPlainLatin =
    u"aaaaaaæceeeeiiiiðnooooo×øuuuuyþßaaaaaaæceeeeiiiiðnooooo÷øuuuuyþy"
    u"aaaaaaccccccccddđđeeeeeeeeeegggggggghhħħiiiiiiiiiıĳĳjjkkĸllllllŀ"
    u"ŀłłnnnnnnŉŋŋooooooœœrrrrrrssssssssttttŧŧuuuuuuuuuuuuwwyyyzzzzzzſ";
// The same for the Greek, Cyrillic and Japanese letters that macOS splits, pair by pair.
constexpr std::u16string_view kPlainOthers =
    u"ΆαΈεΉηΊιΌοΎυΏωΐιάαέεήηίιΰυϊιϋυόούυώωйиѐеёеѓгїіќкѝиўу"
    u"がかぎきぐくげけごこざさじしずすぜせぞそだたぢちづつ"
    u"でてどとばはぱはびひぴひぶふぷふべへぺへぼほぽほゔう";

bool within(char32_t letter, char32_t first, char32_t last) {
  return letter >= first && letter <= last;
}

char32_t plainLetter(char32_t letter) {
  if (letter == '+' || letter == '_' || letter == 0xA0) return ' ';
  if (within(letter, 'A', 'Z')) return letter + 0x20;
  if (letter < 0xC0) return letter;
  if (letter < 0x180) return kPlainLatin[letter - 0xC0];
  if (within(letter, U'Α', U'Ϋ') || within(letter, U'А', U'Я')) letter += 0x20;
  if (within(letter, U'Ѐ', U'Џ')) letter += 0x50;
  if (within(letter, U'ァ', U'ヶ')) letter -= 0x60;  // katakana, by way of hiragana
  for (size_t i = 0; i < kPlainOthers.size(); i += 2) {
    if (letter == char32_t{kPlainOthers[i]}) return kPlainOthers[i + 1];
  }
  return letter;
}

}  // namespace

std::string_view fileNameOf(std::string_view path) { return path.substr(folderOf(path).size()); }

std::string_view folderOf(std::string_view path) {
  return path.substr(0, path.find_last_of("/\\") + 1);
}

std::string extensionOf(std::string_view path) {
  const std::string_view name = fileNameOf(path);
  return toLower(name.substr(std::min(name.rfind('.'), name.size())));
}

std::string resolvePath(std::string_view reference, std::string_view from) {
  const bool absolute = reference.starts_with('/') || reference.starts_with('\\');
  std::string path = std::string(absolute ? "" : folderOf(from)).append(reference);
  std::replace(path.begin(), path.end(), '\\', '/');

  std::vector<std::string> steps;
  for (const std::string_view step : split(path, '/')) {
    if (step == ".." && !steps.empty() && steps.back() != "..") {
      steps.pop_back();
    } else if (!step.empty() && step != ".") {
      steps.emplace_back(step);
    }
  }
  return (path.starts_with('/') ? "/" : "") + join(steps, "/");
}

std::string looseName(std::string_view name) {
  const std::string text = toUtf8(percentDecode(toUtf8(name)));
  std::string loose;
  const auto append = [&](char32_t letter) { utf8::append(letter, std::back_inserter(loose)); };
  for (auto next = text.begin(); next != text.end();) {
    const char32_t letter = plainLetter(utf8::unchecked::next(next));
    const bool accent = within(letter, 0x300, 0x36F) || within(letter, 0x3099, 0x309A);
    if (within(letter, U'가', U'힣')) {  // a Korean syllable splits by arithmetic
      const char32_t syllable = letter - U'가';
      append(0x1100 + syllable / (21 * 28));
      append(0x1161 + syllable / 28 % 21);
      if (syllable % 28 != 0) append(0x11A7 + syllable % 28);
    } else if (!accent && (letter != ' ' || !loose.ends_with(' '))) {
      append(letter);
    }
  }
  return loose;
}

}  // namespace framelab
