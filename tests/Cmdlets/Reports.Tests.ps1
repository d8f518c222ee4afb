BeforeAll {
    . $PSScriptRoot/Common.ps1
    $drawn = @{ Draws = 39; Seed = 4711 }
    $oil = Import-CointegrationData -Sample Oil -From 2010
    $regions = Import-CointegrationData -Sample Gasoline -YColumn * -From 2012
    function Get-Report { $input | Export-CointegrationReport "$TestDrive/r.html" -Force -PassThru | Get-Content -Raw }
}

Describe 'The report of <Name>' -ForEach @(
    @{ Name = 'a monitor'; Asks = 'Does WTI still follow Brent'; Make = { $input | New-RelationMonitor "$TestDrive/m.json" -Force -Horizon 8 @drawn } }
    @{ Name = 'a test for a change'; Asks = 'Did the relation of WTI to Brent change'; Make = { $input | Test-RelationStability @drawn } }
    @{ Name = 'a forecast'; Asks = 'Where is WTI heading'; Make = { $input | Get-RelationForecast @drawn } }
    @{ Name = 'regimes'; Asks = 'When did WTI follow Brent'; Make = { $input | Get-RelationRegime @drawn } }
    @{ Name = 'an error correction'; Asks = 'What closes a gap'; Make = { $input | Get-ErrorCorrection -Seed 4711 } }
) {
    It 'has its own question and its seed, and neither a list of properties nor the credits of the paper' {
        $html = $oil | & $Make | Get-Report
        $html | Should -Match "(?s)<h1>$Asks.*seed 4711"
        $html | Should -Not -Match '<dl>|Mosaferi'
    }

    It 'opens with a table of its groups' {
        $regions | & $Make | Get-Report | Should -Match '(?s)</h1>\s*<div class="scroll"><table>.*<a href="#s4">WestCoast.*<section id="s0">'
    }
}

Describe 'A report' {
    It 'of several analyses has a table on top' {
        $regions | Invoke-CointegrationAnalysis @drawn | Get-Report | Should -Match '(?s)Adjusted</th>.*<a href="#s1">Gulf</a>.*<section id="s0">.*Mosaferi'
    }

    # Unicode's annex 9: after a left-to-right mark, the signs and numbers that follow keep the direction of the line.
    It 'closes each right-to-left name with a left-to-right mark' {
        $ofX, $ofY = "`u{5E9}`u{5DB}`u{5E8}", "`u{633}`u{639}`u{631} `u{627}`u{644}`u{646}`u{641}`u{637}"
        $html = Get-RegressionFit -X $oil.X -Y $oil.Y -XName "`u{202E}$ofX" -YName $ofY | Get-Report
        $html.Contains("$ofY`u{200E} = ") | Should -BeTrue
        [regex]::IsMatch($html, "$ofX(?!\u200E|</title>)") | Should -BeFalse
        [regex]::IsMatch(($html -replace '<title>.*?</title>'), '\u202E') | Should -BeFalse
    }
}
