host: main.cpp
	$(CXX) -std=c++20 $(CXXFLAGS) $$(pkg-config --cflags inlay) main.cpp $(LDFLAGS) -o host

quick_host: main.cpp
	$(CXX) -std=c++20 $(CXXFLAGS) main.cpp $$(pkg-config --cflags --libs inlay-compiled) -o $@
