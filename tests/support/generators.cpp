#include "tests/support/generators.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <random>

namespace waypost::test {
namespace {

using Random = std::mt19937;

int between(Random& random, int low, int high) {
    return std::uniform_int_distribution(low, high)(random);
}

double spread(Random& random, double sigma) {
    return std::lognormal_distribution(0.0, sigma)(random);
}

Position anywhere(Random& random) {
    return {std::uniform_real_distribution(-122.0, -75.0)(random),
            std::uniform_real_distribution(31.0, 47.0)(random)};
}

double roughKm(const Site& a, const Site& b) {
    return std::hypot((a.position->x - b.position->x) * 85, (a.position->y - b.position->y) * 111);
}

Study scatteredSites(int siteCount, Random& random) {
    Study study{.title = "Modelled", .coordinates = Coordinates::Geographic};
    for (int index = 0; index < siteCount; ++index) {
        const double size = spread(random, 1.1);
        study.sites.push_back({.id = "S" + std::to_string(index),
                               .name = "Site " + std::to_string(index),
                               .position = anywhere(random),
                               .cost = std::round(100 + 40 * size * spread(random, 0.3)),
                               .volume = size});
    }
    return study;
}

template <typename Attraction>
void connectAll(Study& study, Random& random, Attraction attraction) {
    const int siteCount = static_cast<int>(study.sites.size());
    std::vector<Flows::Row> rows(siteCount);
    for (int origin = 0; origin < siteCount; ++origin) {
        rows[origin].reserve(siteCount);
        for (int destination = 0; destination < siteCount; ++destination) {
            if (origin == destination) continue;
            const Site& from = study.sites[origin];
            const Site& to = study.sites[destination];
            const double mail =
                *from.volume * *to.volume * attraction(roughKm(from, to)) * spread(random, 0.5);
            rows[origin].push_back({origin, destination, std::ceil(mail)});
        }
    }
    study.flows = Flows(std::move(rows));
}

}  // namespace

Problem smallProblem(unsigned seed, SmallProblemShape shape) {
    Random random(seed);
    const int siteCount = between(random, 1, shape.mostSites);
    const int largest = std::array{1, 2, 9, 1000}[between(random, 0, 3)];
    const int least = shape.negativeBenefits ? -(largest + 1) / 2 : 0;
    const int linkPercent = std::array{20, 50, 100}[between(random, 0, 2)];
    const int parts = between(random, 0, 2) == 0 ? between(random, 2, 3) : 1;

    std::vector<Problem::SiteTerms> sites(siteCount);
    std::vector<Problem::Link> links;
    for (int index = 0; index < siteCount; ++index) {
        Problem::SiteTerms& site = sites[index];
        site.benefit = between(random, 0, 2) == 0 ? between(random, least, largest) : 0;
        site.cost = between(random, 0, 3 * largest);
        const int dice = shape.statuses ? between(random, 0, 9) : 9;
        site.status = dice == 0 ? Status::Required : dice == 1 ? Status::Excluded : Status::Candidate;
        for (int other = 0; other < index; ++other) {
            if (index % parts != other % parts || between(random, 1, 100) > linkPercent) continue;
            const int benefit = between(random, least, largest);
            links.push_back({index, other, benefit});
            site.sent += benefit;
            sites[other].received += benefit;
        }
    }
    return {std::move(sites), links};
}

Study siteTableStudy(int siteCount, unsigned seed) {
    Random random(seed);
    Study study = scatteredSites(siteCount, random);
    study.flows = Flows(siteCount);
    return study;
}

Study denseNationalStudy(int siteCount, unsigned seed) {
    Random random(seed);
    Study study = scatteredSites(siteCount, random);
    connectAll(study, random, [](double km) { return 1e4 / (50 + km); });
    return study;
}

Study clusteredStudy(int siteCount, unsigned seed) {
    Random random(seed);
    Study study = scatteredSites(siteCount, random);
    std::vector<Position> towns(1 + siteCount / 20);
    for (Position& town : towns) town = anywhere(random);
    std::normal_distribution offset(0.0, 0.3);
    for (Site& site : study.sites) {
        const Position town = towns[between(random, 0, static_cast<int>(towns.size()) - 1)];
        site.position = {town.x + offset(random), town.y + offset(random)};
        site.volume = std::sqrt(*site.volume);
    }
    connectAll(study, random, [](double km) { return 2e6 / ((20 + km) * (20 + km)); });
    return study;
}

Study sparsePostcodeStudy(int siteCount, int partners, unsigned seed) {
    Random random(seed);
    Study study = scatteredSites(siteCount, random);

    // Sites are numbered along a grid, so that a small step in either direction finds a neighbour.
    const int columns = static_cast<int>(std::ceil(std::sqrt(siteCount)));
    for (int index = 0; index < siteCount; ++index) {
        const int line = index / columns;
        study.sites[index].position = {-122 + 47.0 * (index % columns) / columns, 31 + 16.0 * line / columns};
    }
    std::cauchy_distribution step(0.0, 4.0);
    const auto near = [&](int place) {
        const int moved = place + static_cast<int>(std::clamp(step(random), -1e6, 1e6));
        return (moved % columns + columns) % columns;
    };
    std::vector<Flow> flows;
    for (int origin = 0; origin < siteCount; ++origin) {
        for (int count = 0; count < partners; ++count) {
            const int line = near(origin / columns);
            const int destination = (line * columns + near(origin % columns)) % siteCount;
            const double mail = 20 * *study.sites[origin].volume * *study.sites[destination].volume;
            flows.push_back({origin, destination, std::ceil(mail * spread(random, 0.5))});
        }
    }
    study.flows = Flows(siteCount, flows);
    return study;
}

}  // namespace waypost::test
