#include "io/tables/cells/text.h"
#include "tests/io/tables/table_fixtures.h"

#include <QLocale>

#include <random>

namespace waypost::io {
namespace {

using TextTable = std::vector<std::vector<std::string>>;

/// Makes a random study, and writes its tables as some program in some country might.
class RandomSaver {
public:
    explicit RandomSaver(unsigned seed) : random_(seed) {
        makeStudy();
        delimiter_ = pick<char>({',', ';', '\t', '|'});
        locale_ = QLocale(pick<const char*>({"en_US", "de_DE", "fr_FR", "de_CH", "en_IN"}));
        if (chance(2)) locale_.setNumberOptions(QLocale::OmitGroupSeparator);
    }

    [[nodiscard]] const Study& study() const { return study_; }

    std::string sitesFile() {
        TextTable table{pick<std::vector<std::string>>(
            {{"id", "name", "lat", "lon", "cost"},
             {"Code", "Bezeichnung", "Breite", "Länge", "Kosten (EUR)"},
             {"SITE_ID", "Site name", "Latitude", "Longitude", "Fixed cost"}})};
        const bool lettered = chance(3);
        const std::string currency = pick<std::string>({"", "", " €", " CHF"});
        const auto angle = [&](double degrees, const char* letters) {
            return lettered ? number(std::abs(degrees)) + "° " + letters[degrees < 0 ? 1 : 0]
                            : number(degrees);
        };
        for (const Site& site : study_.sites) {
            table.push_back({site.id, site.name, site.position ? angle(site.position->y, "NS") : "",
                             site.position ? angle(site.position->x, "EW") : "",
                             number(site.cost.value_or(0)) + currency});
        }
        return save(shuffledColumns(table, 0));
    }

    std::string flowsFile() { return save(chance(2) ? list() : matrix()); }

private:
    bool chance(unsigned oneIn) { return random_() % oneIn == 0; }
    int below(int end) { return static_cast<int>(random_() % end); }

    template <class Item>
    Item pick(const std::vector<Item>& items) {
        return items[random_() % items.size()];
    }

    template <class Item>
    void shuffle(std::vector<Item>& items, std::size_t from) {
        for (std::size_t i = from + 1; i < items.size(); ++i) {
            std::swap(items[i], items[from + random_() % (i - from + 1)]);
        }
    }

    void makeStudy() {
        const std::vector<std::string> names{"Köln", "São Paulo",   "Washington, DC",
                                             "A; B", "The \"Hub\"", "Saint-Étienne",
                                             "x|y",  "Port Louis",  "Tromsø"};
        const int count = 3 + below(12);
        const int idStyle = below(4);
        for (int i = 0; i < count; ++i) {
            const std::string name = pick(names);
            const std::string number = std::to_string(i + 1);
            const std::string id = idStyle == 0   ? number
                                   : idStyle == 1 ? "00" + number
                                   : idStyle == 2 ? "S" + number
                                                  : name + ' ' + number;
            Site& site =
                study_.sites.emplace_back(Site{.id = id, .name = name, .cost = below(4'000'000) / 4.0});
            if (i == 0 || !chance(5)) site.position = Position{95.25 + below(80), below(120) - 59.75};
        }
        // The fraction shows the decimal mark; without one, 1.200 would be a guess.
        std::vector<Flow> flows{{0, 1, 1234.5}};
        const int largest = pick<int>({50, 5000, 5'000'000});
        for (int origin = 0; origin < count; ++origin) {
            for (int destination = 0; destination < count; ++destination) {
                if (!chance(3)) flows.push_back({origin, destination, static_cast<double>(below(largest))});
            }
        }
        study_.flows = Flows(count, flows);
    }

    [[nodiscard]] std::string number(double value) const {
        return locale_.toString(value, 'f', QLocale::FloatingPointShortest).toStdString();
    }

    TextTable shuffledColumns(TextTable table, std::size_t from) {
        std::vector<std::size_t> order(table[0].size());
        std::iota(order.begin(), order.end(), 0);
        shuffle(order, from);
        for (auto& row : table) {
            const std::vector<std::string> before = row;
            for (std::size_t i = 0; i < order.size(); ++i) row[i] = before[order[i]];
        }
        return table;
    }

    TextTable list() {
        TextTable table{pick<std::vector<std::string>>({{"origin", "destination", "volume", "year"},
                                                        {"Von", "Nach", "Menge", "Jahr"},
                                                        {"FROM_ID", "TO_ID", "Letters per day", "Period"}})};
        double total = 0;
        for (int site = 0; site < study_.flows.siteCount(); ++site) {
            for (const Flow& flow : study_.flows.from(site)) {
                table.push_back(
                    {study_.sites[site].id, study_.sites[flow.destination].id, number(flow.volume), "2024"});
                total += flow.volume;
            }
        }
        shuffle(table, 1);
        if (chance(3)) table.push_back({"Total", "", number(total), ""});
        return shuffledColumns(table, 0);
    }

    TextTable matrix() {
        const bool turned = chance(3);
        const int count = study_.flows.siteCount();
        const std::string nothing = pick<std::string>({"0", "", "-", "N/A"});
        TextTable table{{turned ? "To / From" : pick<std::string>({"", "From/To", "id"})}};
        for (const Site& site : study_.sites) table[0].push_back(site.id);
        const bool withTotals = chance(2);
        if (withTotals) table[0].emplace_back("Total");
        std::vector<double> columnSums(count + 1);
        for (int row = 0; row < count; ++row) {
            table.push_back({study_.sites[row].id});
            double sum = 0;
            for (int column = 0; column < count; ++column) {
                const double volume =
                    turned ? study_.flows.volume(column, row) : study_.flows.volume(row, column);
                table.back().push_back(volume == 0 ? nothing : number(volume));
                sum += volume;
                columnSums[column] += volume;
            }
            columnSums[count] += sum;
            if (withTotals) table.back().push_back(number(sum));
        }
        if (withTotals) {
            table.push_back({"Sum"});
            for (const double sum : columnSums) table.back().push_back(number(sum));
        }
        shuffle(table, 1);
        return shuffledColumns(table, 1);
    }

    std::string save(TextTable table) {
        if (chance(3)) table.insert(table.begin(), {{"Table 7: mail, by district"}, {"Year", "2024"}, {}});
        if (chance(3)) table.insert(table.end(), {{}, {"Source: post office; rounded"}});
        if (chance(4)) table.insert(table.end() - 1, std::vector<std::string>{});
        const std::string indent(chance(4) ? 1 : 0, delimiter_);
        const std::string lineEnd = indent + pick<std::string>({"\n", "\r\n", "\r"});
        const bool quoteAll = chance(4);
        std::string text;
        for (const auto& row : table) {
            text += indent;
            for (const std::string& cell : row) {
                const bool quote = quoteAll || cell.find_first_of({delimiter_, '"'}) != std::string::npos;
                text += quote ? '"' + QString::fromStdString(cell).replace('"', "\"\"").toStdString() + '"'
                              : cell;
                if (&cell != &row.back()) text += delimiter_;
            }
            text += lineEnd;
        }
        const std::string encoding =
            pick<std::string>({"UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"});
        if (encoding == "windows-1252") {
            text = QString::fromStdString(text).replace(u'\u202F', u'\u00A0').toStdString();
        }
        const std::string bytes =
            encoded((encoding[0] == 'U' && chance(2) ? "\uFEFF" : "") + text, encoding.c_str());
        return chance(6) ? gzipped(bytes) : bytes;
    }

    std::mt19937 random_;
    Study study_;
    char delimiter_ = ',';
    QLocale locale_;
};

TEST(Dialects, RandomStudiesAreReadBackTheSame) {
    for (unsigned seed = 0; seed < 500; ++seed) {
        RandomSaver saver(seed);
        const std::string sites = saver.sitesFile();
        const std::string flows = saver.flowsFile();
        SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + sites + "\n" + flows);
        const Study study = readBoth(sites, flows);
        ASSERT_EQ(flowsOf(study), flowsOf(saver.study())) << warningsOf(study);
        ASSERT_TRUE(study.sites == saver.study().sites) << warningsOf(study);
        ASSERT_EQ(flowsOf(readFlows(flows)), flowsOf(saver.study())) << "without the site table";
    }
}

}  // namespace
}  // namespace waypost::io
