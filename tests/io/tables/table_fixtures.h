#pragma once

#include "io/tables/import.h"

#include <gmock/gmock.h>

#include <map>
#include <string>

namespace waypost::io {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// Bytes that stand for the file flows.csv or sites.csv.
TableRequest flowsFile(std::string bytes);
TableRequest sitesFile(std::string bytes);

Study readFlows(const std::string& flows);
Study readFlows(const TableRequest& flows);
Study readSitesAlone(const std::string& sites);
Study readBoth(const std::string& sites, const std::string& flows);

/// The message with which the import is refused; "(no error)" if it is not.
std::string refusalOf(const ImportRequest& request);
std::string flowsRefusal(const std::string& flows);
std::string sitesRefusal(const std::string& sites);

/// "A>B:3 B>A:0.5", sorted.
std::string flowsOf(const Study& study);

/// "A B C", in the study's order.
std::string idsOf(const Study& study);

/// All of them, a line each.
std::string warningsOf(const Study& study);

const Site& siteOf(const Study& study, const std::string& id);

std::string encoded(const std::string& text, const char* encoding);
std::string gzipped(const std::string& bytes);
std::string zipped(const std::map<std::string, std::string>& files);

/// A one-sheet workbook around this XML.
std::string xlsxWithRows(const std::string& rows);
std::string odsWithRows(const std::string& rows);

}  // namespace waypost::io
