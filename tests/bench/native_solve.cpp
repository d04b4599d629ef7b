// Solves one instance natively, for comparison with the WebAssembly build.
//
//   native_solve ALGORITHM SEED WORK_LIMIT [SECONDS]
//   native_solve --algorithms                        prints their names, one a line
//
// Standard input holds integers: m τ c p, the length of the batch cost table and its entries, n,
// and τⱼ wⱼ for each job. The answer is one line of JSON, in which jobs and vehicles count from 0.

#include <chrono>
#include <iostream>
#include <string>

#include "batchyard/solver.hpp"

namespace {

using namespace batchyard;

Instance readInstance(std::istream& in) {
  Plant plant;
  std::size_t count = 0;
  in >> plant.vehicles >> plant.returnTime >> plant.capacity >> plant.batchTime >> count;
  for (std::string entry; plant.batchCost.size() < count && in >> entry;) {
    plant.batchCost.push_back(parseCost(entry));
  }
  in >> count;
  std::vector<Job> jobs(count);
  for (Job& job : jobs) in >> job.transportTime >> job.weight;
  if (!in) throw std::invalid_argument("The instance on standard input is cut short.");
  return {plant, jobs};
}

template <class Number>
void printList(const char* name, const std::vector<Number>& numbers) {
  std::cout << ",\"" << name << "\":[";
  for (std::size_t at = 0; at < numbers.size(); ++at)
    std::cout << (at > 0 ? "," : "") << numbers[at];
  std::cout << ']';
}

void run(const std::vector<std::string>& arguments) {
  const Options options{.algorithm = algorithmNamed(arguments.at(1)),
                        .workLimit = std::stoull(arguments.at(3)),
                        .seed = std::stoull(arguments.at(2))};
  const double limit = arguments.size() > 4 ? std::stod(arguments[4]) : 1e9;
  const Instance instance = readInstance(std::cin);

  const auto began = std::chrono::steady_clock::now();
  const auto seconds = [&] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
  };
  Solver solver(instance, options);
  while (seconds() < limit && solver.advance(100'000)) {
  }

  std::cout << R"({"seconds":)" << seconds() << R"(,"work":)" << solver.work() << R"(,"cost":")"
            << toString(solver.schedule().cost()) << R"(","lowerBound":")"
            << toString(solver.lowerBound()) << '"';
  printList("jobs", solver.schedule().plan.jobs);
  printList("batchEnds", solver.schedule().plan.batchEnds);
  printList("vehicleOf", solver.schedule().plan.vehicleOf);
  std::cout << "}\n";
}

}  // namespace

int main(int count, char** arguments) {
  try {
    const std::vector<std::string> words(arguments, arguments + count);
    if (words.at(1) == "--algorithms") {
      for (const Algorithm each : allAlgorithms()) std::cout << algorithmName(each) << '\n';
    } else {
      run(words);
    }
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\nUsage: native_solve ALGORITHM SEED WORK_LIMIT [SECONDS]\n";
    return 2;
  }
}
