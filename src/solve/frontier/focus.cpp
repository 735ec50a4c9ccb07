#include "solve/frontier/focus.h"

#include <condition_variable>

namespace waypost {

void followFocus(const Landscape& landscape, Board& board, std::optional<Search>& search,
                 std::stop_token stop) {
    const Control control{.stop = stop, .threads = 1};
    std::mutex mutex;
    std::condition_variable_any onlyStopWakes;

    while (!stop.stop_requested()) {
        const int size = board.focus();
        const bool moved = !search || search->bestSites().size != size;
        if (size < 0 || board.point(size).proven() || (!moved && !search->worthContinuing())) {
            std::unique_lock lock(mutex);
            onlyStopWakes.wait_for(lock, stop, std::chrono::milliseconds(15), [] { return false; });
            continue;
        }
        if (moved) search.emplace(landscape, Goal{Goal::Kind::Exactly, size});
        search->noteBestWithOneFewer(board.point(size - 1).bound);
        search->playAlone({}, control);
        board.post(*search, Board::Author::Focus);
    }
}

}  // namespace waypost
