# Prints a made-up day of traffic over Europe, in the form in which operators have it: a row for each
# user and hour. The 64 beams differ in size and in their number of users, users come and go, and
# their demands span four orders of magnitude. Run it as: LC_ALL=C awk -v seed=1 -f traffic-day.awk

# Park and Miller's generator, because rand() differs between versions of awk.
function uniform() { state = state * 16807 % 2147483647; return state / 2147483647 }
function normal(    radius) { radius = sqrt(-2 * log(uniform())); return radius * cos(6.283185307 * uniform()) }

# Cuts a beam in two across its longer side. From orbit, a degree of latitude looks as long as one
# of longitude does.
function cut(beam, other,    share) {
  share = 0.35 + 0.3 * uniform()
  south[other] = south[beam]; west[other] = west[beam]; height[other] = height[beam]; width[other] = width[beam]
  if (width[beam] > height[beam]) {
    width[beam] *= share; west[other] += width[beam]; width[other] -= width[beam]
  } else {
    height[beam] *= share; south[other] += height[beam]; height[other] -= height[beam]
  }
}

# Beams are small where many people live, around 50 degrees north and 7 degrees east.
function people(beam,    north, east) {
  north = south[beam] + height[beam] / 2 - 50; east = west[beam] + width[beam] / 2 - 7
  return width[beam] * height[beam] / (12 + north * north + east * east / 2)
}

BEGIN {
  beams = 64
  state = 1000003 * (seed ? seed : 1) % 2147483647
  south[1] = 36; west[1] = -10; height[1] = 26; width[1] = 44
  for (count = 1; count < beams; count++) {
    fullest = 1
    for (beam = 2; beam <= count; beam++) if (people(beam) > people(fullest)) fullest = beam
    cut(fullest, count + 1)
  }
  for (beam = 1; beam <= beams; beam++) total += weight[beam] = exp(1.1 * normal())

  print "Hour,Beam Number,Latitude,Longitude,Traffic Demand in Mbps"
  for (hour = 0; hour < 24; hour++) {
    level = 1 + 0.5 * cos((hour - 19) * 6.283185307 / 24)
    for (beam = 1; beam <= beams; beam++) {
      users = int(6600 * weight[beam] / total * (0.8 + 0.4 * uniform()) + uniform())
      for (user = 0; user < users; user++) {
        # One user in twenty was there in the hour before.
        if (!((beam, user) in place) || uniform() > 0.05) {
          latitude = south[beam] + height[beam] * uniform()
          place[beam, user] = sprintf("%.5f,%.5f", latitude, west[beam] + width[beam] * uniform())
        }
        printf "%d,%d,%s,%.3f\n", hour, beam, place[beam, user], 0.01 + 10 * level * exp(1.5 * normal())
      }
    }
  }
}
