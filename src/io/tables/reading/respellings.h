#pragma once

#include "io/tables/cells/text.h"
#include "io/tables/remarks.h"

namespace waypost::io {

/// Examples for a warning: `"yORK" as "York"`.
class Respellings {
public:
    void add(const std::string& id, const std::string& as, int line) {
        if (++count_ <= 4) examples_.push_back(inQuotes(id) + " as " + inQuotes(as));
        lines_.add(line);
    }

    void report(const std::string& text, Remarks& remarks) const {
        if (count_ > 0) remarks.push_back({lines_, text + listed(examples_, count_) + "."});
    }

private:
    std::vector<std::string> examples_;
    std::size_t count_ = 0;
    Lines lines_;
};

}  // namespace waypost::io
