#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

// Translatable sentences for code that has no Qt, or whose messages are std::strings.
namespace waypost {

/// How a program with translations words its messages. Both functions are called on any thread.
struct Language {
    /// The translation with its placeholders, or nothing if there is none. `count` is -1 without a plural.
    std::string (*translate)(const char* source, const char* comment, int count);
    std::string (*number)(double number, bool grouped);
};

/// `language` must outlive its use. With null, which is the default, messages are English in every locale.
void setLanguage(const Language* language);

/// Picks from "site(s)" and "(is|are)" the forms that go with this count.
[[nodiscard]] std::string englishForm(std::string_view source, std::int64_t count);

/// A sentence in the planner's language. It is written like Qt's, so that lupdate finds it, but translated
/// only when it becomes a string, so that it can stand in a constant table.
class Message {
#ifdef Q_MOC_RUN  // Only Qt's tools read this.
    Q_DECLARE_TR_FUNCTIONS(Message)
#endif

public:
    [[nodiscard]] static constexpr Message tr(const char* source, const char* comment = nullptr) {
        return {source, comment, -1};
    }

    /// "%n" stands for the count, and "%Ln" for the count with thousands separators.
    template <class Count>
    requires std::is_integral_v<Count>
    [[nodiscard]] static constexpr Message tr(const char* source, const char* comment, Count count) {
        return {source, comment, static_cast<std::int64_t>(count)};
    }

    /// Puts texts in place of %1 to %9, all at once, so that a "%1" in a name stays as it is.
    template <class... Texts>
    [[nodiscard]] std::string arg(const Texts&... texts) const {
        return filled({std::string_view(texts)...});
    }

    operator std::string() const {
        return filled({});
    }  // NOLINT(google-explicit-constructor)

    [[nodiscard]] constexpr const char* source() const {
        return source_;
    }

private:
    constexpr Message(const char* source, const char* comment, std::int64_t count)
        : source_(source), comment_(comment), count_(count) {}

    [[nodiscard]] std::string filled(std::initializer_list<std::string_view> texts) const;

    const char* source_;
    const char* comment_;
    std::int64_t count_;
};

/// A number for a message: up to 15 digits, with thousands separators.
[[nodiscard]] std::string groupedNumber(double number);

/// The same without the separators.
[[nodiscard]] std::string ungroupedNumber(double number);

/// "a, b and c", or "a, b and 5 more" if there are `total` in all.
[[nodiscard]] std::string listed(const std::vector<std::string>& items, std::size_t total = 0);

/// Whole sentences one after another, without those that are empty.
[[nodiscard]] std::string paragraph(const std::vector<std::string>& sentences);

}  // namespace waypost
