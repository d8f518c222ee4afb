BeforeAll {
    . $PSScriptRoot/Common.ps1
    $series = New-SlmSeries 260 -D 0 -ErrorAR 0.5 -Sigma 1 -Seed 1

    function Get-Row([double] $Shift) {
        0..259 | ForEach-Object {
            [pscustomobject]@{
                Date = ([datetime] '2000-01-01').AddDays($_).ToString('yyyy-MM-dd')
                X    = $series[$_].X + 100
                Y    = $series[$_].Y + 100 + ($_ -gt 230 ? $Shift : 0)
            }
        }
    }

    function Write-Feed([hashtable] $Groups, [string] $Into = $folder, [object[]] $Beside = @()) {
        $rows = foreach ($name in $Groups.Keys) { $Groups[$name] | Select-Object @{ Name = 'Group'; Expression = { $name } }, * }
        $null = New-Item -ItemType Directory $Into -Force
        'X', 'Y' | ForEach-Object { $rows | Select-Object (@('Group', 'Date') + $Beside + $_) | Export-Csv "$Into/$_.csv" }
    }

    function Invoke-Watch([string] $From = $folder, [hashtable] $With = @{}) {
        $null = & (Join-Path $root 'examples/Watch-Relation.ps1') -XPath "$From/X.csv" -YPath "$From/Y.csv" -LogPath "$folder/log.csv" @With 2>&1
        $LASTEXITCODE
    }

    $calm, $broken = (Get-Row 0), (Get-Row 9)
}

Describe 'Watch-Relation.ps1 over several runs' {
    BeforeEach { $folder = Join-Path $TestDrive ([guid]::NewGuid()) }

    It 'logs an alarm beside a new group' {
        Write-Feed @{ a = $broken[0..199]; c = $calm[0..199] }
        Invoke-Watch | Should -Be 0
        Write-Feed @{ a = $broken; b = $calm; c = $calm }
        Invoke-Watch | Should -Be 1
        (Import-Csv "$folder/log.csv").ForEach({ "$($_.Group) $($_.Notes)" }) -join ' ' | Should -Match 'a Alarm.* b: The monitor does not have'
    }

    It 'fails for a group that has vanished' {
        Write-Feed @{ a = $calm; b = $calm; c = $calm }
        Invoke-Watch | Should -Be 0
        Write-Feed @{ a = $calm; b = $calm }
        Invoke-Watch | Should -Be 2
    }

    It 'keeps its state when its folder is renamed' {
        Write-Feed @{ a = $broken }
        Invoke-Watch | Should -Be 1
        Move-Item $folder ($folder = "$folder-renamed")
        Invoke-Watch | Should -Be 1
        @(Get-ChildItem $folder -Filter *.json).Count | Should -Be 1
    }

    It 'keeps apart two watches that share a log and the names of their files' {
        Write-Feed @{ a = $calm[0..199] } -Into "$folder/north"
        Write-Feed @{ a = $broken } -Into "$folder/south"
        'north', 'south', 'north', 'south' | ForEach-Object { Invoke-Watch -From "$folder/$_" } | Should -Be 0, 1, 0, 1
        (Import-Csv "$folder/log.csv").N | Should -Be 200, 260, 200, 260
    }

    It 'keeps the states of two such watches when <_> is renamed' -ForEach 'north', 'south' {
        'north', 'south' | ForEach-Object { Write-Feed @{ a = $calm } -Into "$folder/$_"; $null = Invoke-Watch -From "$folder/$_" }
        Move-Item "$folder/$_" "$folder/renamed"
        Invoke-Watch -From "$folder/renamed" | Should -Be 0
        @(Get-ChildItem $folder -Filter *.json).Count | Should -Be 2
    }

    It 'still reports an alarm when a file is lost' {
        Write-Feed @{ a = $broken }
        Invoke-Watch | Should -Be 1
        Remove-Item "$folder/Y.csv"
        Invoke-Watch | Should -Be 1
    }

    It 'watches the logarithms of one column in a download of several' {
        Write-Feed @{ a = $broken } -Beside @{ Name = 'Open'; Expression = { 1 } }
        Invoke-Watch -With @{ XColumn = 'X'; YColumn = 'Y'; LogX = $true; LogY = $true } | Should -Be 1
        (Import-Csv "$folder/log.csv").Equation | Should -Match 'log\('
    }

    It 'fails for a dead feed' {
        Write-Feed @{ a = $calm }
        Invoke-Watch -With @{ StaleAfter = '7' } | Should -Be 2
        (Import-Csv "$folder/log.csv").Notes | Should -Match 'stale'
    }
}
