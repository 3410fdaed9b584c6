host: main.cpp
	$(CXX) -std=c++20 $(CXXFLAGS) $$(pkg-config --cflags inlay) main.cpp $(LDFLAGS) -o host
