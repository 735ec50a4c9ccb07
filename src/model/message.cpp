#include "model/message.h"

#include "model/plain_number.h"

#include <algorithm>
#include <atomic>
#include <limits>

namespace waypost {
namespace {

std::atomic<const Language*> chosenLanguage = nullptr;

}  // namespace

void setLanguage(const Language* language) {
    chosenLanguage = language;
}

std::string englishForm(std::string_view source, std::int64_t count) {
    std::string text;
    for (std::size_t close = 0; (close = source.find(')')) != std::string_view::npos;) {
        const std::size_t open = source.rfind('(', close);
        const std::string_view forms =
            open == std::string_view::npos ? std::string_view() : source.substr(open + 1, close - open - 1);
        if (const std::size_t bar = forms.find('|'); bar != std::string_view::npos) {
            text.append(source, 0, open).append(count == 1 ? forms.substr(0, bar) : forms.substr(bar + 1));
        } else if (forms == "s") {
            text.append(source, 0, open).append(count == 1 ? "" : "s");
        } else {
            text.append(source, 0, close + 1);
        }
        source.remove_prefix(close + 1);
    }
    return text.append(source);
}

std::string Message::filled(std::initializer_list<std::string_view> texts) const {
    std::string pattern;
    if (const Language* language = chosenLanguage) {
        const auto count = static_cast<int>(std::min<std::int64_t>(count_, std::numeric_limits<int>::max()));
        pattern = language->translate(source_, comment_, count);
    }
    if (pattern.empty()) pattern = count_ < 0 ? source_ : englishForm(source_, count_);

    std::string text;
    for (std::string_view rest = pattern; !rest.empty();) {
        const std::size_t place = rest.size() > 1 && rest[0] == '%' ? rest[1] - '1' : texts.size();
        std::size_t used = 2;
        if (place < texts.size()) {
            text += texts.begin()[place];
        } else if (count_ >= 0 && rest.starts_with("%n")) {
            text += std::to_string(count_);
        } else if (count_ >= 0 && rest.starts_with("%Ln")) {
            text += groupedNumber(static_cast<double>(count_));
            used = 3;
        } else {
            text += rest.front();
            used = 1;
        }
        rest.remove_prefix(used);
    }
    return text;
}

std::string groupedNumber(double number) {
    if (const Language* language = chosenLanguage) return language->number(number, true);
    std::string text = plainNumber(number);
    const std::size_t first = text.starts_with('-') ? 1 : 0;
    std::size_t end = std::min(text.find_first_not_of("0123456789", first), text.size());
    for (; end > first + 3; end -= 3) text.insert(end - 3, 1, ',');
    return text;
}

std::string ungroupedNumber(double number) {
    const Language* language = chosenLanguage;
    return language != nullptr ? language->number(number, false) : plainNumber(number);
}

std::string listed(const std::vector<std::string>& items, std::size_t total) {
    const std::size_t more = total > items.size() ? total - items.size() : 0;
    if (more == 0 && items.size() < 2) return items.empty() ? std::string() : items.front();
    std::string first;
    for (std::size_t at = 0; at + (more == 0 ? 1 : 0) < items.size(); ++at) {
        first.append(at == 0 ? "" : ", ").append(items[at]);
    }
    return more == 0 ? Message::tr("%1 and %2", "the end of a list").arg(first, items.back())
                     : Message::tr("%1 and %Ln more", "the end of a list", more).arg(first);
}

std::string paragraph(const std::vector<std::string>& sentences) {
    std::string text;
    for (const std::string& sentence : sentences) {
        text.append(text.empty() || sentence.empty() ? "" : " ").append(sentence);
    }
    return text;
}

}  // namespace waypost
