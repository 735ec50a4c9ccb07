#pragma once

#include "io/tables/cells/text.h"
#include "io/tables/remarks.h"
#include "model/message.h"

namespace waypost::io {

/// Examples for a warning: `"yORK" as "York"`.
class Respellings {
public:
    void add(const std::string& id, const std::string& as, int line) {
        if (++count_ <= 4)
            examples_.push_back(
                Message::tr("%1 as %2", "an id, and how it was read").arg(inQuotes(id), inQuotes(as)));
        lines_.add(line);
    }

    /// The examples go in the message's %1.
    void report(const Message& message, Remarks& remarks) const {
        if (count_ > 0) remarks.push_back({lines_, message.arg(listed(examples_, count_))});
    }

private:
    std::vector<std::string> examples_;
    std::size_t count_ = 0;
    Lines lines_;
};

}  // namespace waypost::io
