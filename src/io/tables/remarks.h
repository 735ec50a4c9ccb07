#pragma once

#include "io/tables/request.h"

#include <waypost/error.h>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

// Warnings and errors of one table. The stages say what and on which lines; `Place` adds the file.
namespace waypost::io {

/// The lines that a remark is about: all are counted, the first few are kept.
class Lines {
public:
    Lines() = default;
    Lines(std::initializer_list<int> lines);

    /// Zero stands for no line.
    void add(int line);

    [[nodiscard]] const std::vector<int>& first() const { return first_; }
    [[nodiscard]] std::size_t count() const { return count_; }
    [[nodiscard]] bool empty() const { return count_ == 0; }

private:
    std::vector<int> first_;
    std::size_t count_ = 0;
    int last_ = 0;
};

struct Remark {
    Lines lines;
    std::string text;
};

using Remarks = std::vector<Remark>;

/// What the planner could answer to make a refused table readable.
struct Choice {
    enum class Subject { Sheet, Column, BlankText };

    Subject subject = Subject::Sheet;
    std::vector<std::string> options;
    Role role = Role::Value;  ///< For a column.
};

class TableError : public InputError {
public:
    explicit TableError(const std::string& cause, Lines lines = {}, std::optional<Choice> choice = {});

    [[nodiscard]] Remark remark() const { return {lines_, what()}; }
    [[nodiscard]] const std::optional<Choice>& choice() const { return choice_; }

private:
    Lines lines_;
    std::optional<Choice> choice_;
};

/// What a format counts, for messages. GeoJSON's features are read as the rows under a header.
enum class Unit { Line, Row, Feature };

struct Place {
    std::string file;
    std::string sheet;
    Unit unit = Unit::Line;

    /// As in: flows.csv, lines 3 and 7: TEXT
    [[nodiscard]] std::string describe(const Remark& remark) const;
};

}  // namespace waypost::io
