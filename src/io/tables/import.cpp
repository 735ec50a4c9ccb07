#include "io/tables/import.h"

#include "io/tables/attempt.h"
#include "model/message.h"

namespace waypost::io {
namespace {

/// Without a dialog to ask the question, the message names the option that answers it.
std::string optionFor(const Choice& choice, const ImportRequest& request, TableKind table) {
    if (table == TableKind::Distances && choice.subject != Choice::Subject::BlankText) {
        return choice.subject == Choice::Subject::Sheet ? "--distances-sheet NAME" : "--distance-column NAME";
    }
    switch (choice.subject) {
        case Choice::Subject::Sheet:
            return table == TableKind::Sites && request.flows ? "--sites-sheet NAME" : "--sheet NAME";
        case Choice::Subject::Column: return "--" + std::string(infoOf(choice.role).key) + "-column NAME";
        case Choice::Subject::BlankText: return "--no-flow-text TEXT";
    }
    return {};
}

Study studyOrThrow(const ImportRequest& request, const Study* base, const AttemptControl& control) {
    ImportAttempt attempt = attemptImport(request, base, control);
    if (attempt.study) return std::move(*attempt.study);
    const Finding& error = attempt.error.value();
    const bool isMarkInDistances = attempt.choice && error.table == TableKind::Distances &&
                                   attempt.choice->subject == Choice::Subject::BlankText;
    if (!attempt.choice || isMarkInDistances) throw InputError(error.text);
    throw InputError(paragraph(
        {error.text,
         Message::tr("On the command line: %1.").arg(optionFor(*attempt.choice, request, error.table))}));
}

}  // namespace

Study importTables(const ImportRequest& request, std::stop_token stop, const ReadProgress& progress) {
    return studyOrThrow(request, nullptr, {std::move(stop), progress, {}});
}

Study updateStudy(const Study& study, const ImportRequest& request, std::stop_token stop,
                  const ReadProgress& progress) {
    return studyOrThrow(request, &study, {std::move(stop), progress, {}});
}

Study importDistances(const Study& study, const TableRequest& distances, std::stop_token stop,
                      const ReadProgress& progress) {
    return updateStudy(study, {.distances = distances}, std::move(stop), progress);
}

}  // namespace waypost::io
